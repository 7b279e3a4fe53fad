// SPDX-License-Identifier: GPL-2.0-only
/* The vocabulary of init code. */
#include <ctype.h>

#include "tokens.h"

/* Longer names are cut, which only hides the words at their end. */
#define NAME_LIMIT	64

/*
 * Parts of a name in lower case. "_" is the edge of a word, "^" and "$" those of the name.
 * The escapes are the same Chinese words in GBK.
 */
static const struct words {
	enum hint hint;
	const char *parts;
} vocabulary[] = {
	{ HINT_COMMAND, "cmd_ _cmd command comm_ _comd_ _instr_ instruction writecom_ comwrite_" },
	{ HINT_COMMAND, "_wrcom_ _writec_ sendcom_ 命令 指令 \xc3\xfc\xc1\xee" },
	{ HINT_DATA, "data_ _data _dat_ writedat_ _wrdat_ _writed_ 数据 \xca\xfd\xbe\xdd" },
	{ HINT_ARGUMENT, "sendarg_ send_arg_ write_arg_ _arg_$" },
	{ HINT_ROLE_LAST, "cmd_$ command_$ comm_$ data_$ dat_$ _arg_$ instruction_$ cmd_mode_$" },
	{ HINT_ROLE_LAST, "command_mode_$ data_mode_$" },
	{ HINT_WRITES, "writ _wr_ _w_ send transfer transmit _tx_ xfer shift_out _put_ _out_" },
	{ HINT_DELAY, "delay _dly _wait sleep_ms sleep_us _msleep _usleep _pause busy _nop_" },
	{ HINT_DELAY, "^_sleep_$ _yield 延时" },
	{ HINT_INIT, "init _ini_ _begin_ setup _start_$ startup 初始化" },
	{ HINT_SETTING, "contrast kontrast volume _vol_ _vop bias _ratio regul resist _ev_ _rr_" },
	{ HINT_SETTING, "volt vlcd _pm_ _pot bright rotat flip mirror orient direction _dir_" },
	{ HINT_SETTING, "_scan _duty _seg_ gray grey setting _level_ dark intens _gain_ _tune_" },
	{ HINT_PICTURE, "clear clr _cls clean erase blank fill draw show update flush refresh" },
	{ HINT_PICTURE, "render paint _text _str _char _puts pixel cursor goto locate _home" },
	{ HINT_PICTURE, "address _page _col _row _line _pos xy_ _x_ _y_ logo splash image bitmap" },
	{ HINT_PICTURE, "bmp font _rect _box invert inverse _display_$ display_on display_off" },
	{ HINT_PICTURE, "_power _sleep _wake scroll window" },
	{ HINT_FOREIGN, "gpio _pin _io_ digital analog_write _cs_ _ce_ _ss_ _rst_ _res_ _clk_" },
	{ HINT_FOREIGN, "_sck_ _scl_ _sda_ pwm ledc _led_ _bl_ light print _log _dbg debug" },
	{ HINT_FOREIGN, "_trace assert _error _warn _info_ uart _rcc_ nvic _tim_ timer eeprom" },
	{ HINT_FOREIGN, "watchdog spi_setting" },
	{ HINT_HARMLESS, "spi i2c _twi _bus_ _dma _port serial _clock _irq interrupt critical" },
	{ HINT_HARMLESS, "_mem alloc _free lock mutex _sem select reset enable disable release" },
	{ HINT_HARMLESS, "_on_ _off_ _high_ _low_ ^_value_$ _start _stop_ _end_ _open_ _close_" },
	{ HINT_HARMLESS, "_bit _get_ _is_ _read _check _millis_ _tick _exit_ frame _ok_ _err_" },
	{ HINT_A0, "_a0_ _dc_ _rs_ _cd_ _dcx_ _dcpin _rspin _cdpin" },
	{ HINT_LOW, "_low_ _lo_ _l_ clr clear _reset _off_ _false_ _0_ cmd_$ command_$" },
	{ HINT_HIGH, "_high_ _hi_ _h_ _set _on_ _true_ _1_ data_$" },
	{ HINT_STATUS, "_err _ret_ _rc_ _res_ _result _status _ok_ _fail success _fd_ _null" },
	{ HINT_SUCCESS, "_ok_$ success_$ no_error_$" },
	{ HINT_EXTRA, "_addr _timeout _delay _wait _ms_ _port_ _handle _channel _dev_ _fd_" },
	{ HINT_BUFFER, "_buf _table _seq _list _array cmds_ commands_ _data_ _bytes_" },
	{ HINT_FILLS, "_mem read _get_ _copy cpy _pack _recv" },
	{ HINT_PIXELS, "_buf _fb_ _ram_ _data_" },
	{ HINT_END, "_end_$ _eof_$" },
	{ HINT_INTEGER, "^_int_ ^_uint_ ^_u_$ ^_long_$ ^_short_$ ^_unsigned_$ ^_bool_$" },
};

/* Whole names, as their digits count */
static const struct words types[] = {
	{ HINT_CHAR | HINT_UNSIGNED, "uchar,uint8_t,uint8,u8,byte,BYTE,INT8U,UBYTE" },
	{ HINT_CHAR | HINT_SIGNED, "int8_t,i8,s8" }, { HINT_CHAR, "char" },
	{ HINT_SIGNED, "signed" }, { HINT_UNSIGNED, "unsigned" }, { HINT_SHORT, "uint16_t,u16" },
	{ HINT_BOOL, "bool" }, { HINT_REAL, "float,double,f32,f64" },
};

/* These have other meanings too, as in set_com(), so they need a word for writing. */
static const char weak_command_parts[] = "_com_ _ins_ _inst_ _reg_ _c_ _i_ _ctrl_ _control_";
static const char weak_data_parts[] = "_para_ _param _d_ _ram_";

/* Digits only count in "a0" and "i2c", and as the level in "RS_1". */
static bool is_word_character(const char *name, int i)
{
	bool alone = !isalnum((unsigned char)name[i + 1]);

	if (!isdigit((unsigned char)name[i]))
		return name[i] != '_';
	if (!i || name[i - 1] == '_')
		return !name[i + 1];
	return (tolower(name[i - 1] & 0x7f) == 'a' && name[i] == '0' && alone) ||
	       !strncasecmp(name + i - 1, "i2c", 3);
}

static void split_into_words(const char *text, char *out)
{
	const unsigned char *name = (const unsigned char *)text;

	out = stpcpy(out, "^_");
	for (int i = 0; name[i] && i < NAME_LIMIT; i++) {
		bool in_word = is_word_character(text, i);
		/* "writeCmd" and "LCDWrite" have two words each. */
		bool begins_word = i && isupper(name[i]) && isalpha(name[i - 1]) &&
				   (islower(name[i - 1]) || islower(name[i + 1]));

		if ((begins_word || !in_word) && out[-1] != '_')
			*out++ = '_';
		if (in_word)
			*out++ = tolower(name[i]);
	}
	stpcpy(out, out[-1] == '_' ? "$" : "_$");
}

static bool has_any(const char *words, const char *parts)
{
	for (size_t length; (length = strcspn(parts, " ")); parts += length + !!parts[length])
		if (memmem(words, strlen(words), parts, length))
			return true;
	return false;
}

unsigned int hints_of(struct symbol *symbol)
{
	const char *name = symbol->text;
	char words[2 * NAME_LIMIT + sizeof("^__$")];
	unsigned int hints = 0;

	if (symbol->has_hints)
		return symbol->hints;
	symbol->has_hints = true;
	if (strpbrk(name, "\"'") || (isdigit((unsigned char)*name) && name[1]))
		return 0;
	split_into_words(name, words);
	for (size_t i = 0; i < ARRAY_SIZE(vocabulary); i++)
		if (has_any(words, vocabulary[i].parts))
			hints |= vocabulary[i].hint;
	if (has_any(words, "deinit de_init uninit"))
		hints &= ~HINT_INIT;
	if (has_any(words, "enable disable _flag_ _is_"))
		hints &= ~HINT_WRITES;
	if (hints & HINT_WRITES)
		hints &= ~HINT_FILLS;
	if (hints & HINT_WRITES && !(hints & (HINT_ROLE | HINT_FOREIGN)))
		hints |= (has_any(words, weak_command_parts) ? HINT_COMMAND : 0) |
			 (has_any(words, weak_data_parts) ? HINT_DATA : 0);
	for (size_t i = 0; i < ARRAY_SIZE(types); i++)
		hints |= word_in_list(types[i].parts, name) ? types[i].hint : 0;
	symbol->hints = hints;
	return hints;
}

unsigned int token_hints(const struct token *token)
{
	return hints_of(token->symbol) | (token->origin ? hints_of(token->origin) : 0);
}
