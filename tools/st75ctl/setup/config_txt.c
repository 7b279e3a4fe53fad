// SPDX-License-Identifier: GPL-2.0-only
/* The Raspberry Pi's config.txt. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "claims.h"
#include "file.h"
#include "loader.h"
#include "overlay/overlay.h"
#include "util.h"
#include "words.h"

#define OVERLAY		"dtoverlay="
#define PARAMETERS	"dtparam="
#define USUAL_OVERLAYS	"overlays/"
#define LAST_GPIO	27
#define INCLUDE_DEPTH	2

/* The names by which overlays take a GPIO's number */
#define PIN_PARAMETERS	"*pin pin2 pin_[ab] *gpio gpio_[rt]x i2c_gpio_s?? *irq interrupt led_pwm"
#define SPI_PARAMETERS	"spi[0-9]-[0-9] cs=*"

/* What common overlays and settings take, unless one of their parameters says otherwise */
static const struct {
	const char *names, *claims, *unless;
} usual_claims[] = {
	{ "spi=on spi spi0-?cs", "spi0", NULL },
	{ "i2c=on i2c_arm=on i2c1=on i2c_arm i2c-rtc i2c-sensor ads1?15", "i2c1", "i2c[0-9]" },
	{ "enable_uart=1", "GPIO14 GPIO15", NULL },
	{ "i2s=on hifiberry-* iqaudio-* googlevoicehat-* max98357a", "GPIO18 GPIO19 GPIO21", NULL },
	{ "uart2 uart1-pi5", "GPIO0 GPIO1", NULL },
	{ "uart3 uart2-pi5", "GPIO4 GPIO5", NULL },
	{ "uart4 uart3-pi5", "GPIO8 GPIO9", NULL },
	{ "uart5 uart4-pi5", "GPIO12 GPIO13", NULL },
	{ "ssd1306", "i2c1@3c", "address=*" },
	{ "w1-gpio*", "GPIO4", "gpiopin=*" },
	{ "gpio-shutdown gpio-key", "GPIO3", "gpio_pin=* gpio=*" },
	{ "gpio-poweroff", "GPIO26", "gpiopin=*" },
	{ "gpio-fan", "GPIO12", "gpiopin=*" },
	{ "gpio-ir gpio-ir-tx pps-gpio pwm pwm-2chan", "GPIO18", "gpio_pin=* gpiopin=* pin=*" },
	{ "pwm-2chan", "GPIO19", "pin2=*" },
	{ "audremap", "GPIO12 GPIO13", "pins_*" },
	{ "i2c-gpio st75xx-i2c-gpio", "GPIO23 GPIO24", "i2c_gpio_s* s??_pin=*" },
	{ "mcp2515-can0 enc28j60", "GPIO25", "interrupt=* int_pin=*" },
	{ "mcp2515-can0 enc28j60 w5500 fbtft mipi-dbi-spi st75xx-spi", "spi0-0", SPI_PARAMETERS },
	{ "mcp2515-can1 ads7846", "spi0-1", SPI_PARAMETERS },
	{ "pitft* piscreen* tinylcd35", "spi0-0 GPIO25", NULL },
	{ "st75xx-spi st75xx-parallel", "GPIO24", "dc_pin=* 3line* gfx-hat" },
};

static const char *find_file(void)
{
	const char *path = system_path("/boot/firmware/config.txt");
	const char *older = system_path("/boot/config.txt");

	if (exists(path))
		return path;
	/* Where the first is the place, the second only says so. */
	if (exists(older) && !exists(system_path("/boot/firmware")))
		return older;
	fail("there is no %s; is the boot partition mounted?", path);
	return NULL;
}

/* Filters add up, until the next [all]. */
static bool is_filtered(const struct boot_file *file, const struct boot_line *line)
{
	while (line > file->lines && *boot_line_code(line) != '[')
		line--;
	return *boot_line_code(line) == '[' && !same_word(boot_line_code(line), NO_FILTER);
}

/* The line up to its first parameter, which may follow a colon */
static const char *without_parameters(const struct boot_line *line)
{
	const char *code = boot_line_code(line);

	return copy_text(code, strcspn(code, ",:"));
}

/* The parameters on the line at @overlay, and on the dtparam lines that continue it */
static const char **parameters_from(const struct boot_file *file, const struct boot_line *overlay)
{
	const char *list = boot_line_code(overlay) + strlen(without_parameters(overlay));

	list += *list == ':';
	for (const struct boot_line *line = overlay + 1; line < file->lines + file->count; line++) {
		const char *code = boot_line_code(line);

		if (starts_with(code, OVERLAY))
			break;
		if (starts_with(code, PARAMETERS))
			list = join(list, ",", code + strlen(PARAMETERS));
	}
	return split_words(list);
}

static bool has_match(const char **words, const char *patterns)
{
	while (*words && !matches_any(*words, patterns))
		words++;
	return *words;
}

/*
 * The line that switches the port on, or "" if the user has one. Ours would come later, and so
 * undo that one's parameters, or take away its other chip selects.
 */
static const char *port_line(const struct boot_file *file, const char *needs, int number)
{
	const char *same_port = needs, *wide_enough = needs;
	const struct boot_line *line, *last = NULL;
	bool suffices;
	int bus, count;

	if (sscanf(needs, OVERLAY "spi%1d-%1d", &bus, &count) == 2) {
		const char *model = strstr(needs, "cs");

		same_port = format(OVERLAY "spi%d-[1-3]%s", bus, model);
		wide_enough = format(OVERLAY "spi%d-[%d-3]%s", bus, count, model);
	}
	for_each_boot_line(line, file) {
		if (line->panel == number || !matches_any(without_parameters(line), same_port))
			continue;
		if (matches_any(without_parameters(line), wide_enough))
			needs = without_parameters(line);
		last = line->panel ? last : line;
	}
	suffices = last && !is_filtered(file, last) && equal(without_parameters(last), needs);
	if (last && has_match(parameters_from(file, last), "pins_* cs?_pin=*"))
		caution("%s: line %d moves the port's pins, %s", file->path, last->number,
			suffices ? "so they are not where the drawing has them" :
				   "which the new line for the port undoes");
	return suffices ? "" : format("%s\n", needs);
}

/* The value that the file gives @name for every model, or else @usual */
static const char *value_of(const struct boot_file *file, const char *name, const char *usual)
{
	const struct boot_line *line;

	for_each_boot_line(line, file)
		if (starts_with(boot_line_code(line), name) && !is_filtered(file, line))
			usual = boot_line_code(line) + strlen(name);
	return usual;
}

/* Ubuntu has an os_prefix. It counts for overlays only if they have their README there. */
static const char *find_overlays(const struct boot_file *file)
{
	const char *top = directory_of(file->path);
	const char *overlays = value_of(file, "overlay_prefix=", USUAL_OVERLAYS);
	const char *prefix = format("%s%s%s", top, value_of(file, "os_prefix=", ""), overlays);

	return exists(format("%sREADME", prefix)) ? prefix : join(top, "", overlays);
}

static void check_installed(const struct boot_file *file, const char *lines)
{
	const char *name = strstr(lines, OVERLAY "st75xx") + strlen(OVERLAY);
	const char *prefix = find_overlays(file), *option = "";
	const char *path = format("%s%.*s.dtbo", prefix, (int)strcspn(name, ",\n"), name);

	if (!equal(prefix, join(directory_of(file->path), "", USUAL_OVERLAYS)))
		option = format(" OVERLAY_DIR=%s", shell_word(prefix));
	if (!exists(path))
		caution("%s is missing; 'sudo make install%s' puts it there", path, option);
}

/* The overlay's node has one name, so the firmware would merge two panels into one. */
static int refuse_second_parallel(const struct boot_file *file, int number)
{
	const struct boot_line *line;

	for_each_boot_line(line, file)
		if (line->panel != number &&
		    starts_with(boot_line_code(line), OVERLAY "st75xx-parallel"))
			return fail_at(file->path, line->number, "%s; %s",
				       "config.txt can have one parallel panel, and this is it",
				       "'st75ctl overlay' writes an overlay for another");
	return 0;
}

/* The empty dtoverlay line ends our overlay, so that dtparam lines added later are not its. */
static const char *compose(const struct boot_file *file, const struct description *panel,
			   int number)
{
	const char *lines = config_txt(panel), *needs = panel->port ? panel->port->needs : NULL;

	if (is_parallel(panel) && refuse_second_parallel(file, number))
		return NULL;
	check_installed(file, lines);
	if (needs)
		lines = join(port_line(file, needs, number), "", strchr(lines, '\n') + 1);
	return format(NO_FILTER "\n%s" OVERLAY "\n", lines);
}

static const char *claims_of_parameter(const char *word)
{
	const char *name = copy_text(word, strcspn(word, "=")), *value = strchr(word, '=');
	int first, second;

	if (value && matches_any(name, PIN_PARAMETERS) && parse_numbers(value + 1, &first, 1) == 1)
		return format("GPIO%d", first);
	if (sscanf(word, "pins_%2d_%2d", &first, &second) == 2)
		return format("GPIO%d GPIO%d", first, second);
	if (sscanf(word, "cs=%1d", &first) == 1)
		return format("spi0-%d", first);
	if (value && matches_any(name, "addr address"))
		return format("i2c1@%02lx", strtoul(value + 1, NULL, 0));
	return matches_any(name, "spi[0-9]-[0-9]") ? name : "";
}

/* The pins of the port that @line switches on, unless the panel is on that port too */
static const char *claims_of_port(const struct boot_file *file, const struct boot_line *line,
				  const struct description *panel)
{
	const char *ports = port_names(panel->board, ""), *claims = "";

	for (const char **name = split_words(ports); *name; name++) {
		const struct port *port = find_port(panel->board, *name);

		if (!equal(port->needs, without_parameters(line)) ||
		    has_match(parameters_from(file, line), "pins_*") ||
		    (panel->port && equal(port_controller(port), port_controller(panel->port))))
			continue;
		if (!strchr(*name, '-'))
			return *name;
		for (int select = 0; select <= port_chip_select(port); select++)
			claims = format("%s %s-%d", claims, port_controller(port), select);
	}
	return claims;
}

static const char *claims_of_line(const struct boot_file *file, const struct boot_line *line)
{
	char *code = boot_line_code(line), *colon = strchr(code, ':');
	const char *claims = "";

	if (starts_with(code, "gpio=")) {
		code += strlen("gpio=");
		for (int pin = 0; pin <= LAST_GPIO; pin++)
			if (in_list(copy_text(code, strcspn(code, "=")), pin))
				claims = format("%s GPIO%d", claims, pin);
		return claims;
	}
	if (starts_with(code, OVERLAY) || starts_with(code, PARAMETERS))
		code = strchr(code, '=') + 1;
	else if (!starts_with(code, "enable_"))
		return "";
	/* It may part an overlay from its first parameter. */
	if (colon)
		*colon = ',';

	for (const char **word = split_words(code); *word; word++) {
		claims = join(claims, " ", claims_of_parameter(*word));
		for (size_t i = 0; i < ARRAY_SIZE(usual_claims); i++)
			if (matches_any(*word, usual_claims[i].names) &&
			    !has_match(parameters_from(file, line), usual_claims[i].unless))
				claims = join(claims, " ", usual_claims[i].claims);
	}
	return claims;
}

/* SPI0 needs no line, but one can take chip selects from it. */
static bool drops_chip_select(const char *code, const struct description *panel)
{
	int count;

	return panel->port && starts_with(panel->port->name, "spi0") &&
	       sscanf(code, OVERLAY "spi0-%1dcs", &count) == 1 &&
	       count <= port_chip_select(panel->port);
}

/* The headphone jack of the models before the Pi 5 is driven by PWM. */
static bool may_take_pwm(const char *code, const struct description *panel)
{
	return is_set(panel, PARAM_LED_PWM) && !equal(panel->board->name, "pi5") &&
	       starts_with(code, PARAMETERS) && find_word("audio=on", code + strlen(PARAMETERS));
}

static void warn_of_line(const struct boot_file *file, const struct boot_line *line,
			 const struct description *panel)
{
	const char *claims = claims_of_port(file, line, panel), *code = boot_line_code(line);

	warn_of_claims(file, line, join(claims, " ", claims_of_line(file, line)), panel);
	if (drops_chip_select(code, panel))
		caution("%s: line %d: '%s' leaves no chip select for %s", file->path, line->number,
			excerpt(code), panel->port->name);
	if (may_take_pwm(code, panel))
		caution("%s: line %d: '%s' may use the same PWM as the backlight", file->path,
			line->number, excerpt(code));
}

static void warn_of_file(const struct boot_file *file, const struct description *panel, int depth)
{
	const struct boot_line *line;
	bool never_read = false;

	for_each_boot_line(line, file) {
		char *code = boot_line_code(line);
		struct boot_file included;
		const char *path;

		if (same_word(code, "[none]") || same_word(code, NO_FILTER))
			never_read = same_word(code, "[none]");
		if (line->panel || never_read)
			continue;
		warn_of_line(file, line, panel);
		if (!starts_with(code, "include ") || depth == INCLUDE_DEPTH)
			continue;
		path = join(directory_of(file->path), "", trim(code + strlen("include ")));
		if (exists(path) && !boot_file_read(&included, path))
			warn_of_file(&included, panel, depth + 1);
	}
}

static void warn_of_others(const struct boot_file *file, const struct description *panel)
{
	warn_of_file(file, panel, 0);
}

const struct loader pi_firmware = {
	.find_file = find_file,
	.own_lines = "\\[all] " PARAMETERS "* " OVERLAY " " OVERLAY "st75xx-* "
		     OVERLAY "spi[0-9]-* " OVERLAY "i2c[0-9]*",
	.compose = compose,
	.warn_of_others = warn_of_others,
};
