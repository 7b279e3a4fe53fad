# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# import follows programs. For all_mean_the_same, the right bytes are a3 25 81 1a.

before_volume='cmd(0xa3); cmd(0x25); cmd(0x2f);'
with_default="$before_volume cmd(0x81); cmd(0x30);"
setter='void set_contrast(uint8_t v) { cmd(0x81); cmd(v & 0x3f); }'

test_import_follows_calls() {
	all_mean_the_same \
		"$setter void init() { $with_default set_contrast(26); }" \
		"void init() { $with_default tweak(13); } void tweak(int x) { set_contrast(2 * x); } $setter" \
		"int ev(int percent) { return percent * 63 / 100; } $setter
		 void init() { $with_default set_contrast(ev(42)); }" \
		"$setter void init(void) { $with_default } int main() { init(); set_contrast(26); for (;;); }" \
		"$setter void init(int c) { $before_volume set_contrast(c); } void setup() { init(26); }" \
		"$setter void wait_stable() { set_contrast(26); } void init() { $with_default wait_stable(); }" \
		"$setter void show_menu() { set_contrast(26); } void init() { $with_default }
		 main() { init(); show_menu(); }" \
		"void ev_cmd(int v) { cmd(0x81); cmd(v); } void init() { $with_default ev_cmd(26); }" \
		"void write_reg2(int v) { cmd(0x81); cmd(v); } void init() { $with_default write_reg2(26); }" \
		"void init() { $before_volume cmd(0x81); cmd(26); } void deinit() { cmd(0x81); cmd(0); }" \
		'init() { write_cmd(0xa3, NULL, 0); write_cmd(0x25, NULL, 0); write_cmd(0x81, "\x1a", 1); }' \
		"uint8_t level = 90; void set(uint8_t v) { if (v > 63) v = 26; cmd(0x81); cmd(v); }
		 void init() { $before_volume set(level); }" \
		"void cmd2(int a, int b) { cmd(a); cmd(b); } void init() { $before_volume cmd2(0x81, 26); }" \
		'void send_command(u8 op, u8 bits) { u8 b = op | bits; HAL_SPI_Transmit(&spi, &b, 1, 100); }
		 void init() { send_command(0xa2, 1); send_command(0x20, 5);
			       send_command(0x81, 0); send_command(0, 26); }' \
		'void cmd_ratio(u8 r) { write_cmd(0x20 | r); }
		 void init() { write_cmd(0xa3); cmd_ratio(5); write_cmd(0x81); write_cmd(26); }' \
		"static struct lcd glass = { .pin = 4, .volume = 26 }; $setter
		 void init() { struct lcd *p = &glass; $before_volume set_contrast(p->volume); }" \
		"void init() { if (open_bus() == 0) { $before_volume cmd(0x81); cmd(26); } }" \
		"int init() { if (claim_pins()) { free_all(2); return -1; } $before_volume cmd(0x81); cmd(26); }" \
		"$setter int init(lcd_t *lcd) { if (!lcd) return -1; lcd->level = 26; $before_volume
		 if (bus_open() < 0) return -EIO; set_contrast(lcd->level); return 0; }" \
		'int init() { if (cmd(0xa3) != HAL_OK) return 1; err = cmd(0x25); if (err) goto out;
		 return cmd(0x81) && cmd(26); out: return err; }'
}

test_import_lists_as_unread_only_what_would_change_the_result() {
	local init="$setter void init() { $with_default } void dim() { set_contrast(1); }"

	imports st7567 "$init void setup() { init(); }"
	prints "not read: " dim
	lacks "$out" setup
	imports st7567 "$init void demo() { init(); }"
	lacks "$out" demo
}

test_import_knows_constants_and_conditions() {
	all_mean_the_same \
		'enum { B9 = 0xa2, B7 }; typedef enum { R = 0x20 } op_t; static const u8 v = 26;
		 void init() { cmd(B7); cmd(R + 5); cmd(0x81); cmd(v); }' \
		'enum class Op : uint8_t { Low = 0xa3 }; enum class Ratio { Low = 0x25 }; constexpr int v{26};
		 void init() { cmd(static_cast<uint8_t>(Op::Low)); cmd(Ratio::Low); cmd(0x81); cmd(v); }' \
		$'#define RATIO(r) (0x20 | ((r) & 7))\n#define EV(v) do { cmd(0x81); cmd(v); } while (0)
		 void init() { cmd(B10100011); cmd(RATIO(13)); EV(26); }' \
		$'#define SEND(...) send_commands((u8[]){ __VA_ARGS__ })\nSEND(0xa3, 0x25, 0x81, 26);' \
		$'//#define BIG\n#define SMALL\n#ifdef BIG\n#define V 40\n#elif defined(SMALL)
		 #define V 26\n#endif\n'"$before_volume cmd(0x81); cmd(V);" \
		$'#define V 1\n#undef V\n#define V 26\n'"$before_volume cmd(0x81); cmd(V);" \
		"const int kind = 2; void init() { $before_volume cmd(0x81);
		 switch (kind) { case 1: cmd(40); break; case 2: case 3: cmd(26); break; default: cmd(1); } }" \
		"const bool big = false; void init() { $before_volume cmd(0x81); cmd(big ? 40 : !big ? 26 : 1); }"
}

test_import_reads_cpp_classes() {
	all_mean_the_same \
		"class Lcd : public Print { public: void begin(uint8_t v = 26); };
		 void Lcd::begin(uint8_t v) { SPI.begin(); $before_volume cmd(0x81); cmd(v); }" \
		"class Lcd { u8 v; public: Lcd() : v(26) {} void init() { $before_volume cmd(0x81); cmd(v); } };" \
		"struct Lcd { Lcd(int v) { this->level = v; } void init() { $with_default cmd(0x81); cmd(level); } };
		 Lcd lcd(26); void setup() { lcd.init(); }" \
		"struct Lcd { u8 v = 9; Lcd(u8 c = 26) : v(c) {} void init() { $with_default cmd(0x81); cmd(v); } };
		 Lcd lcd; void setup() { lcd.init(); }" \
		"struct Lcd { u8 v = 9; void init() { $with_default cmd(0x81); cmd(v); } };
		 Lcd lcd; void setup() { lcd.v = 26; lcd.init(); }" \
		"template <class B> class Lcd { void init(); static constexpr int V = 26; };
		 template <class B> void Lcd<B>::init() { $before_volume cmd(0x81); cmd(V); }"

	echo "class A { static const int V = 40; void init() { $before_volume cmd(0x81); cmd(V); } };
	      class B { static const int V = 26; void init() { $before_volume cmd(0x81); cmd(V); } };" >two.h
	refuses "A::init, B::init? Use --from" import -c st7567 two.h
	works import -c st7567 --from B::init two.h
	prints "From B::init, line 2" "<8912037>"
	refuses "no function or array named 'C::init'" import -c st7567 --from C::init two.h
}

test_import_tells_commands_from_data_without_names() {
	all_mean_the_same \
		'init() { put(0xa3, 0); put(0x25, 0); put(0x81, 0); put(26, 0); put(0x27, 1); }' \
		'init() { lcd_out(1, 0xa3); lcd_out(1, 0x25); lcd_out(0, 0xa2); lcd_out(1, 0x81); lcd_out(1, 26); }' \
		'init() { tx(LCD_C, 0xa3); tx(LCD_C, 0x25); tx(LCD_C, 0x81); tx(LCD_C, 26); tx(LCD_D, 0x27); }' \
		'void w(u8 b, bool d) { A0 = d; spi_send_data(b); } void ev(u8 v) { w(0x81, false); w(v, false); }
		 void init() { w(0xa3, false); w(0x25, false); ev(26); w(0x27, true); }' \
		'init() { DC = 0; spi_tx(0xa3); spi_tx(0x25); spi_tx(0x81); spi_tx(26); DC = 1; spi_tx(0x27); }' \
		'void f(u8 x) { RS = 0; P1 = x; } void g(u8 x) { RS = 1; P1 = x; }
		 init() { f(0xa3); f(0x25); f(0x81); f(26); g(0xa2); }' \
		'void transfer_data(u8 b, u8 a0) { gpio_put(DC, a0); shift(b); }
		 init() { transfer_data(0xa3, 0); transfer_data(0x25, 0); transfer_data(0x81, 0);
			  transfer_data(26, 0); transfer_data(0x27, 1); }' \
		'init() { u8 b[] = { 0xa3, 0x25, 0x81, 26, 0x2f, 0xaf };
		 HAL_I2C_Mem_Write(&hi2c1, 0x7e, 0x00, 1, b, sizeof(b), 100); }'
}

test_import_reads_tables() {
	all_mean_the_same \
		'const s16 seq[] = { -1, 0xa3, -2, 39, -1, 0x25, -1, 0x81, 26, -3, -1, 0xa2 };' \
		'lcd@0 { init = <0x10000a3 0x2000027>, <0x1000025 0x1000081 26>; };' \
		$'command 0xa3\ndelay 39\ncommand 0x25 # ratio\ncommand 0x81 26' \
		$'0xa3,\n0b100101, // ratio\n0x80 | 1, 26' '[0xa3, 0x25, 0x81, 26]' \
		'enum { T_END, T_CMD, T_ARG, T_WAIT };
		 u8 init[] = { T_CMD, 0xa3, T_WAIT, 39, T_CMD, 0x25, T_CMD, 0x81, T_ARG, 26, T_END };' \
		'u8 t[] = { 1, 0xa3, 1, 0x25, 2, 0x81, 26, 0 };
		 void init() { u8 *p = t, n; while ((n = *p++)) while (n--) cmd(pgm_read_byte(p++)); }' \
		'step_t steps[] = { { .op = 0xa3 }, { .op = 0x25 }, { .op = 0x81 }, { .op = 26 } };
		 void init() { for (int i = 0; i < sizeof(steps) / sizeof(steps[0]); i++) cmd(steps[i].op); }' \
		'u8 t[] = { 0xa3, 0x25, 0x81, 26 }; void init() { for (i = 0; i < n; i++) cmd(t[i]); }' \
		"u8 init_seq[] = { 0xa3, 0x25, 0x81, 0x30 }; $setter
		 void lcd_on() { for (auto b : init_seq) cmd(b); set_contrast(26); }
		 int main() { lcd_on(); }" \
		"u8 init_seq[] = { 0xa3, 0x25, 0x81, 0x30 }; $setter
		 void lcd_on() { send_commands(init_seq, 4); set_contrast(26); }"
	cannot_import "counts, tags or delays" '{ 0xe2, 0, 0xa3, 0, 0xa0, 0, 0x25, 0, 0x81, 1, 26, 0xaf, 0 }'
}

test_import_reads_python_and_rust() {
	all_mean_the_same \
		$'class L:\n def __init__(self, v=26, flip=False):\n  self.v = v\n  self.init(7)
 def init(self, bias):\n  """Sends it."""\n  for c in (0xa3 if bias == 7 else 0xa2, 0x25): self.cmd(c)
  self.write_cmd(bytes([0x81, self.v]))' \
		$'class L:\n def __init__(self, v=26):\n  self.v = v
 def init(self):\n  self.write_cmd(bytes([0xa3, 0x25, 0x81, self.v]))' \
		$'class L(Frame):\n def __init__(self, v=26):\n  super().__init__()\n  cmd([0xa3, 0x25, 0x81, v])
class M(L):\n def __init__(self):\n  super().__init__()' \
		$'def volume(v):\n\tcmd(0x81)\n\tcmd(min(v, 63))\ncmd(0xa3)\ncmd(0x25)\nvolume(v=53 // 2)' \
		$'class L:\n R = 5\n def init(self, rst=None):\n  s = [0xa3] + [0x20 | self.R]
  if rst is not None and rst:\n   s = []\n  elif not rst:\n   s += [0x81, 26]\n  self.spi.write(bytearray(s))' \
		$'_INIT = b"\\xa3\\x00\\x25\\x80\\x27" b"\\x81\\x01\\x30\\xaf\\x00"\nclass L(Display):
 def __init__(self, bus):\n  super().__init__(bus, _INIT)\n  self.contrast = 26\n @property
 def contrast(self): return 0\n @contrast.setter\n def contrast(self, v):\n  self.bus.send(0x81, bytes([v]))' \
		$'class L:\n def __init__(self):\n  self.cmd(0xa3, 0x25)\n  self.ev(9)\n def ev(self, v): self.cmd(0x81, v)
 def cmd(self, *b): self.spi.write(bytes(b))\nlcd = L()\nlcd.ev(26)\nwhile True:\n pass' \
		$'const fn ev(x: u8) -> u8 { x * 2 }\nfn init() { cmd(0xa3); cmd(0x25); cmd(0x81); cmd(ev(13)); }' \
		$'pub const R: u8 = 0b0010_0101;\nstatic SETUP: [u8; 4] = [0xa3u8, R, 0x81, 26];' \
		$'#[repr(u8)]\nenum Op { Bias = 0xa3, Volume = 0x81 }\nimpl<B: Bus> Lcd<\'_, B> {
		 fn volume(&mut self, v: u8) -> Result<(), E> { self.command(&[Op::Volume as u8, v]) }
		 pub fn init(&mut self) -> Result<(), E> { let r = 5; for &b in [0xa3, 0x20 | r].iter() {
		 self.command(&[b])?; } self.volume(26)?; Ok(()) } }'
}

test_import_takes_headers_and_several_files() {
	mkdir src inc
	echo '#include "../inc/glass.h"
	      #include "lcd.h"
	      void init() { cmd(BIAS); cmd(0x25); cmd(0x81); cmd(VOLUME); cmd(0xd9); }' >src/lcd.c
	echo '#include "lcd.h"
	      #define BIAS 0xa3' >src/lcd.h
	echo '#define VOLUME 26' >inc/glass.h
	refuses "src/lcd.c: line 3: cannot tell the value of 'VOLUME', which line 3 sends; is it in glass.h?" \
		import -c st7567 src/lcd.c
	works import -c st7567 inc/glass.h src/lcd.c
	prints "bias = <7>" "<8912037>" "Not understood, line 3 of lcd.c: 0xd9"
	refuses "No such file" import -c st7567 src/lcd.c missing.h
}

test_import_reads_names_and_signs_in_any_encoding() {
	local encoding text=$'#define 表 26\n#define 中 40\ncmd（0xa3）；　cmd(0x25); cmd(0x81); cmd(表);'

	for encoding in UTF-8 UTF-16 SHIFT_JIS GBK BIG5; do
		iconv -f UTF-8 -t $encoding <<<"$text" >code
		works import -c st7567 code
		prints "bias = <7>" "vop-microvolt = <8912037>"
	done
	all_mean_the_same 'init() { 写命令(0xa3); 写命令(0x25); 写命令(0x81); 写命令(26); 写数据(0x27); }'
}

test_import_refuses_what_could_change_a_value() {
	local rest

	for rest in 'set_contrast(22);' 'lcd.setRotation(2);' 'adjust(22);' 'apply_my_values();' \
		'lcd_load_contrast();' 'SET_CONTRAST;' 'spi_write(extra, sizeof(extra));' '(*hook)(22);' \
		'set_power_level(22);' 'float f = 10; cmd(0x20 + f / 4 * 2);' \
		'for (int i = 0; i < 2; i++) { static int r = 0x24; cmd(r++); }' \
		'set_contrast(level);' 'cmd(0x81); cmd(read_knob());' 'cmd(0xa0 | flip);' \
		'cmd(MISSING | 4);' 'cmd(op);' 'if (wide) cmd(0x27);' 'wide && cmd(0x27);' \
		'cmd(wide ? 0xa2 : 0xa3);' 'if (wide) return; cmd(0x27);' 'spi_write(0x27);' \
		'u8 r = 0x25; if (wide) r = 0x27; cmd(r);' 'u8 r = 0x25; load(&r); cmd(r);' \
		'u8 t[] = { 0x25 }; t[n] = 0x27; cmd(t[0]);' 'switch (kind) { case 1: cmd(0x27); }' \
		'int r = 0x20; while (more()) r++; cmd(r);' 'goto end; cmd(0x27); end: ;' \
		'for (int v = 0; v < 64; v++) { cmd(0x81); cmd(v); }' \
		'each(table, [](u8 b) { cmd(b); });' 'for (i = 0; i < n; i++) cmd(table[i]);' \
		'u8 r = 0x25; bitSet(r, 1); cmd(r);' 'lcd->level = 26; cmd(0x81); cmd(config->level);' \
		'struct step s = { 0x27, 5 }; cmd(s.op);' \
		'for (i = 0; i < 3; i++) { if (done()) break; cmd(0x21 + i); }'; do
		cannot_import "line 2: " "void init() { $with_default"$'\n'"$rest }"
	done
	cannot_import "line 2: " "void init() { $with_default }"$'\nmain() { init(); set_contrast(knob); }'
	cannot_import "init, task? Use --from" "void init() { $with_default } task() { init(); set_contrast(9); }"
	cannot_import "line 2: cannot tell the value of 'level'" \
		"$setter"$'\n'"void init(int level) { $with_default set_contrast(level); }"
	cannot_import "condition in line 4" \
		$'void init() { int v;\n#ifdef A\nv = 1;\n#else\nv = 2;\n#endif\ncmd(0x81); cmd(v); }'
	cannot_import "line 2: " \
		$'u8 init_seq[] = { 0xa3, 0x25, 0x81, 0x30 };\ninit() { play(init_seq); set_contrast(9); }'
	cannot_import "line 1: a reference" "void get(u8 &r) { r = 0xa3; } init() { u8 r = 0xa2; get(r); cmd(r); }"
	cannot_import "value of 'V'" $'#include "config.h"\n#ifndef V\n#define V 3\n#endif\ncmd(0x81); cmd(V);'
	cannot_import "value of 'v'" \
		"struct L { u8 v = 9; L() : v(1) {} L(u8 c) : v(c) {} void init() { cmd(0x81); cmd(v); } };"
	cannot_import "keep only one case" 'void f(u8 op) { if (wide) cmd(op); }
		init() { f(0xa3); cmd(0x25); f(0xc8); }'
	cannot_import "keep only one case" 'init() { if (wide) { cmd(0xa2); cmd(0x25); }
		else { cmd(0xa3); cmd(0x25); } }'
	cannot_import "condition in line 4" $'def init(x):\n if x:\n  v = 20\n else:\n  v = 40\n cmd([0x81, v])'
	cannot_import "line 4" $'def init():\n s = [0xa3, 0x81]\n s.append(9)\n cmd(s)'
	cannot_import "line 3: " $'def init():\n cmd(0xa3)\n lcd.contrast = 9'
	cannot_import "line 3: " $'def init():\n s = [0xa3, 0x27]\n del s[1]\n cmd(s)'
	cannot_import "line 3: " $'def init():\n cmd(0xa3)\n [cmd(b) for b in (0x81, 9)]'
	cannot_import "line 2: " $'fn init() { let mut r = 0x25;\nmatch glass { A => r = 0x27, _ => {} } cmd(r); }'
}

test_import_passes_over_what_cannot_change_a_value() {
	local rest

	for rest in 'cmd(0xb0 + page); cmd(0x10 | x >> 4); cmd(x & 15);' 'cmd(inverse ? 0xa7 : 0xa6);' \
		'if (dark) cmd(0xae);' 'if (again) cmd(0x25);' 'lcd_clear(); digitalWrite(CS, 1);' \
		'for (p = 0xb0; p < PAGES; p++) { cmd(p); write_data(buffer[p]); }' \
		'for (long i = 0; i < 100000000; i++); while (busy());' 'if (fault) while (1);' \
		'cmd(0xa0 | flip); cmd(0xa0);' 'SPI_Cmd(SPI1, ENABLE);'; do
		all_mean_the_same "void init(int page, int x, int flip) { $before_volume cmd(0x81); cmd(26); $rest }"
	done
	imports st7567 "$setter void init() { $with_default }
		int main() { init(); while (1) { if (key()) set_contrast(level++); } }"
	prints "From init" "line 2: the main loop is not followed"
}

test_import_takes_no_table_that_the_program_edits() {
	local table='u8 seq[] = { 0xa3, 0x25, 0x81, 0x30, 0x2f, 0xaf };'

	cannot_import "line 2: " "$table"$'\ninit() { seq[3] = 26; send_commands(seq, count); }'
	cannot_import "line 4: " $'def init():\n s = [0xa3, 0x25, 0x2f, 0xaf, 0x81, 9]\n s += more()\n cmd(s)'
	cannot_import "line 4: " $'def init():\n s = [0xa3, 0x25, 0x2f, 0xaf, 0x81, 9]\n s.pop()\n cmd(s)'
	cannot_import "line 2: " $'fn init() { let mut s = [0xa3, 0x25, 0x81, 9];
		s.copy_from_slice(&other); command(&s); }'
}

test_import_keeps_to_the_range_of_each_type() {
	local rest

	for rest in 'signed char trim = -6; set_contrast(constrain(32 + trim, 0, 63));' \
		'char trim = -6; set_contrast(min(32 + trim, 63));' \
		'int8_t trim = 0xfa; set_contrast(min(32 + trim, 63));' \
		'uint16_t v = 65535; v += 27; set_contrast(min(v, 63));' \
		'bool more = 4; set_contrast(25 + more);' \
		'typedef unsigned char small; small v = -1; set_contrast(v / 10 + 1);' \
		'set_contrast((unsigned char)-1 / 10 + 1);' \
		'int8_t op = 0x81; char ev = ~0xe5; cmd(op); cmd(ev);'; do
		all_mean_the_same "$setter void init() { $with_default $rest }"
	done
	cannot_import "line 1: " "fn init() { $before_volume cmd(0x81); cmd((52 as f32 / 8 * 4) as u8); }"
}

test_import_reads_chained_comparisons() {
	local start=$'def init(v=70):\n cmd([0xa3, 0x25, 0x81])\n'

	all_mean_the_same "$start cmd(v if 0 <= v <= 63 else 26)" "$start cmd(26 if 80 > v > 60 > 2 else 9)"
}

test_import_forgets_what_changes_behind_its_back() {
	local rest

	for rest in 'EEPROM.get(0, v);' 'EEPROM_readAnything(0, v);' 'std::cin >> v;' \
		'u8 &r = v; r = 26;' 'u8 t[4] = { [2] = 26, [0] = 9 }; v = t[2];'; do
		cannot_import "line 1: " "init() { u8 v = 9; $rest $before_volume cmd(0x81); cmd(v); }"
	done
	cannot_import "line 1: " "fn raise(v: &mut u8) { *v = 26; }
		fn init() { let mut v = 9; raise(&mut v); $before_volume cmd(0x81); cmd(v); }"
	cannot_import "line 6: " $'V = 9\ntry:\n from config import V\nexcept ImportError:\n pass
cmd([0xa3, 0x25, 0x81, V])'
	cannot_import "condition in line 4" $'V = 9\ntry:\n import wide\nexcept ImportError:\n V = 26
cmd([0xa3, 0x25, 0x81, V])'
}

test_import_tells_objects_and_their_members_apart() {
	local class="struct Lcd { u8 v; Lcd(u8 c) { v = c; } void init() { $before_volume cmd(0x81); cmd(v); } };"
	local base=$'class A:\n V = 9\n def __init__(self, v=0):\n  cmd([0xa3, 0x25, 0x81, v or self.V])\n'

	cannot_import "keep only one case" "$class Lcd a(9); Lcd b(26); setup() { a.init(); b.init(); }"
	cannot_import "keep only one case" "$class $setter void Lcd::dim(u8 c) { set_contrast(c); }
		Lcd a(9); Lcd b(9); setup() { a.init(); b.init(); a.dim(20); b.dim(26); }"
	cannot_import "keep only one case" "$base"$'a = A(9)\nb = A(26)'
	all_mean_the_same "$class Lcd a(26); Lcd b(26); setup() { a.init(); b.init(); }" \
		"struct Lcd { int cs; Lcd(int pin) { cs = pin; }
			      void init() { cmd(0xe2); $before_volume cmd(0x81); cmd(26); } };
		 Lcd a(9); Lcd b(10); setup() { a.init(); b.init(); }" \
		"struct Lcd { static u8 v; void init() { $before_volume cmd(0x81); cmd(v); } };
		 u8 Lcd::v = 26;" \
		"$base"$'class B(A):\n V = 26\nlcd = B()' "$base"$'class B(A):\n pass\nlcd = B(26)'
}

test_import_spreads_arguments_and_copies_values() {
	local init=$'def init(bus, v=9):\n cmd([0xa3, 0x25, 0x81, v])\n'

	all_mean_the_same "$init"$'args = (1, 26)\ninit(*args)' \
		"$init"$'def start(**options):\n init(1, **options)\nstart(v=26)' \
		"$init"$'def start(*args, v, **options):\n init(*args, **options)\nstart(1, 26, v=3)' \
		$'A = b"\\xa3\\x25\\x81\\x1a"\ndef init():\n b = bytearray(A)\n b[3] = 9\n cmd(A)' \
		"struct glass a = { .v = 26 };
		 init() { struct glass b = a; b.v = 9; $before_volume cmd(0x81); cmd(a.v); }"
	cannot_import "line " "$init"$'init(1, **saved)'
	cannot_import "line " "$init"$'def start(**options):\n options["v"] = 26\n init(1, **options)\nstart()'
}

test_import_refuses_a_brightness_that_displayio_sends() {
	cannot_import "line 2: brightness_command" $'_INIT = b"\\xa3\\x00\\x25\\x00\\x81\\x01\\x30\\xaf\\x00"
display = BusDisplay(bus, _INIT, brightness_command=0x81, brightness=0.1)'
}

test_import_loses_no_table_of_unknown_length() {
	local table='u8 seq[] = { 0xa3, 0x25, 0x81, 0x30, 0x2f, 0xaf };'

	cannot_import "line 2: " "$table"$'\ninit() { seq[3] = 26; HAL_SPI_Transmit(&spi, seq, n, 10); }'
	cannot_import "line 2: " "$table"$'\ninit() { spi_write(seq, n); cmd(0x81); cmd(26); }'
}

test_import_reads_the_literals_and_limits_of_each_language() {
	all_mean_the_same "init() { cmd(0b1010'0011); cmd(0x25); cmd(0x81); cmd(1'040 / 40); }" \
		"init() { $before_volume cmd(0x81); cmd(std::min<uint8_t>(90, 26)); }" \
		"fn init() { let v = 90; $before_volume cmd(0x81); cmd(v.min(26)); }" \
		"fn init() { let v = 2; $before_volume cmd(0x81); cmd(v.clamp(26, 63)); }" \
		$'_INIT = b"\\xa3\\x80\\n%\\x00\\x81\\x01\\x1a\\xaf\\x80\\\\"\nBusDisplay(bus, _INIT)' \
		$'def init():\n s = b"\\t\\r\\n"\n cmd([0xa3, 0x25, 0x81, s[1] + s[2] + 3])' \
		'163, 37, 129, 26, 175'
}

test_import_drops_no_command_of_a_function_that_takes_arguments() {
	cannot_import "line 2: " $'def init():\n bus.send(0x32, b"\\x00\\x01\\x02")
 bus.send(0x81, b"\\x04\\x04")' st75161
}

test_import_reads_a_python_method_for_a_command_and_its_data() {
	local class=$'class L:\n def _write(self, command, data=None):\n  self.spi.write(bytes([command]))
  if data:\n   self.dc(1)\n   self.spi.write(data)\n def init(self):\n'

	imports st75161 "$class"'  for c, d in ((0x31, None), (0x32, b"\x00\x01\x03"), (0x30, None)):
   self._write(c, d)
  self._write(0x81, b"\x04\x04")
  self._write(0xaf)'
	prints "bias = <11>" "vop-microvolt = <14000000>"
}

test_import_takes_alternative_objects_for_one() {
	all_mean_the_same "struct Lcd { Lcd(int pin) {} void init() { $before_volume cmd(0x81); cmd(26); } };
		#ifdef ESP32
		Lcd lcd(5);
		#else
		Lcd lcd(10);
		#endif
		void setup() { lcd.init(); }"
}

test_import_takes_no_member_of_another_class_for_a_global() {
	local init="struct Lcd { void init() { $before_volume cmd(0x81); cmd(v); } };"

	all_mean_the_same "struct Key { u8 v; void poll(); }; u8 v = 26; $init"
	cannot_import "value of 'v'" "struct Key { u8 v = 3; }; u8 v = 26; $init"
	cannot_import "line 2: " "u8 v = 26; struct Key { Key() { v = 3; } u8 v; }; Key key;
		setup() { $before_volume cmd(0x81); cmd(v); }"
}

test_import_sends_what_is_computed_from_a_signed_byte() {
	all_mean_the_same 'init() { int8_t op = 0xa2; cmd(op | 1); cmd(0x25); cmd(0x81); cmd(26); }'
}

test_import_takes_small_numbers_for_python_commands_too() {
	all_mean_the_same $'def _write(cmd, data=None):\n spi.write(bytes([cmd]))
def init():\n for c in (0xa3, 0x40, 0x25, 0x81, 26, 0x10, 0): _write(c)'
}

test_import_says_where_it_stops_following_a_program() {
	local start="$setter void init() { $with_default }
		int main() { init(); for (long i = 0; i < 9999999; i++) cmd(0xaf);"

	imports st7567 "$start }"
	prints "From init" "line 2: the program is not followed past here"
	cannot_import "line 2: this runs too long" "$start set_contrast(9); }"
}

test_import_takes_no_font_for_init_code() {
	cannot_import "found no init code" 'u8 glyphs[] = { 0x3e, 0x36, 0x81, 0x22, 0x30, 0x31, 0x38, 0x3c };'
}

test_import_reads_a_program_of_nearly_the_largest_size() {
	local glyphs i

	glyphs=$(printf '0x%02x, ' {0..140})
	for i in {1..1000}; do
		echo "u8 font${i}[] = { $glyphs };"
		echo "void draw$i(int page) { cmd(0xb0 + page); for (int x = 0; x < 8; x++) dat(font${i}[x]); }"
	done >large.c
	echo "void init() { $before_volume cmd(0x81); cmd(26); draw1(0); }" >>large.c
	works import -c st7567 large.c
	prints "From init, line 2001" "<8912037>"
}

test_import_marks_the_controllers_defaults() {
	imports st7571 "ab 27 81 28"
	prints "no "{bias,duty,grayscale,com-offset,seg-direction,com-direction}", so the controller's default"
	imports st7567 "a3 a0 c8 25 81 1a 2f"
	lacks "$out" default
}

test_import_names_the_controllers_that_fit() {
	local st7567="e2 a2 a0 c8 25 81 1a 2f 40 af" st7539="e2 eb c2 a1 81 60 af" wrong

	for wrong in st7539 st7571 st7545t st75161; do
		cannot_import "do not fit the $wrong, but the st7567, st7567a" "$st7567" $wrong
	done
	cannot_import "but the st7539" "$st7539" st7567
	cannot_import "but the st7545t" "21 13 c0 20 0c" st7567
	refuses "but the st7567a" import -c st7567 "$here/fixtures/import/bare-hex.txt"
	refuses "give --controller; they fit the st7539" import - <<<"$st7539"
	lacks "$err" st7567
}

test_import_refuses_programs_without_end() {
	local doubling=$'#define M0 cmd(0xa2);\n' calls='void f0() { cmd(0xa2); }' i

	for i in {1..40}; do
		doubling+="#define M$i M$((i - 1)) M$((i - 1))"$'\n'
		((i > 30)) || calls+=" void f$i() { f$((i - 1))(); f$((i - 1))(); }"
	done
	export ASAN_OPTIONS=$ASAN_OPTIONS:hard_rss_limit_mb=256
	cannot_import "macros expand too far" "${doubling}void init() { M40 }"
	cannot_import "runs too long" "$calls void init() { f30(); }"
	cannot_import "call itself" 'void init() { cmd(0xa2); again(); } void again() { init(); }'
	cannot_import "call itself" $'def init():\n init()'
	cannot_import "never ends" 'void init() { while (1) cmd(0xa2); }'
	cannot_import "runs too long" 'void init() { for (u8 i = 0; i < 256; i++) cmd(0xa2); }'
	cannot_import "nested too deeply" "cmd($(printf '1 + %.0s' {1..1000}) 1);"
	cannot_import "runs too long" $'def init():\n s = [0xa2]\n for i in range(99):\n  s += s\n  cmd(s)'
}

test_import_prints_lines_for_config_txt() {
	works import -c st7567 --config-txt - <<<"a3 a1 c8 2f 25 81 1a"
	same "$out" "# Put these after the panel's parameters, above an empty dtoverlay= line.
dtparam=st7567,seg_dir=reverse,com_dir=reverse,bias=7,vop=8912037
# Note: glass of under 132 columns may need sitronix,column-offset"
	works import -c st75161 --config-txt "$here/fixtures/import/parameters.txt"
	prints ",gray" "=-10,"
	same "$(awk 'length > 78 || !/^(# |dtparam=)/' <<<"$out")" ""
	ends_with 2 st75ctl import -c st7567 --json --config-txt -
}

test_import_gets_the_same_from_every_shape_of_the_same_bytes() {
	ends_with 0 import-shapes
}

# They are also what the fuzzer begins with.
test_import_reads_the_fixtures_of_each_language() {
	local name

	for name in class python rust fbtft mipi-dbi; do
		all_mean_the_same "$(<"$here/fixtures/import/$name.txt")"
	done
}
