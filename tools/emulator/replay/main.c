// SPDX-License-Identifier: GPL-2.0-only
/* lcd-replay: shows what a model makes of recorded bus traffic. */
#include <err.h>
#include <getopt.h>
#include <stdlib.h>

#include "trace.h"

#define TEXT_SIZE	8192
#define MAX_NUMBER	9999

static const char usage[] =
	"Usage: lcd-replay --chip NAME --size WIDTHxHEIGHT [OPTION]... TRACE\n"
	"Plays TRACE to an emulated module, and prints its status and violations.\n"
	"\n"
	"  --chip NAME     one of those that --help lists last\n"
	"  --size WxH      the glass, in pixels\n"
	"  --column N      the RAM column where the glass begins\n"
	"  --row N         the RAM row where it begins, at start line 0\n"
	"  --mx 0|1        the SEG direction that the glass was made for\n"
	"  --my 0|1        the COM direction\n"
	"  --duty N        the rows that it multiplexes, without icons\n"
	"  --com-offset N  the ST7571's COM0\n"
	"  --pbm FILE      write the glass as a PBM; a gray pixel counts from level 2\n"
	"  --pgm FILE      write it as a PGM; a driven pixel is black in both\n"
	"  --help\n"
	"\n"
	"The lines of a trace, which also tell the bus:\n"
	"  C xx ...        bytes with A0 low\n"
	"  D xx ...        bytes with A0 high\n"
	"  I aa xx ...     an I2C write to address aa\n"
	"  R 0|1           the level of the reset pin\n"
	"  W ms            a delay\n"
	"  # ...           a comment\n"
	"\n"
	"The exit status is 1 after a violation, and 2 for bad input.\n";

struct options {
	struct lcd_config config;
	const char *trace, *pbm, *pgm;
};

/* Returns what follows the digits, or NULL. */
static const char *scan_number(const char *text, unsigned int limit, unsigned int *number)
{
	size_t digits = strspn(text, "0123456789");
	unsigned long value = strtoul(text, NULL, 10);

	*number = value;
	return digits && value <= limit ? text + digits : NULL;
}

static unsigned int number_argument(const char *option, unsigned int limit)
{
	unsigned int number;
	const char *rest = scan_number(optarg, limit, &number);

	if (!rest || *rest)
		errx(EXIT_BAD_INPUT, "--%s needs a number from 0 to %u, not \"%s\"",
		     option, limit, optarg);
	return number;
}

static void size_argument(struct lcd_glass *glass)
{
	const char *rest = scan_number(optarg, MAX_NUMBER, &glass->width);

	rest = rest && *rest == 'x' ? scan_number(rest + 1, MAX_NUMBER, &glass->height) : NULL;
	if (!rest || *rest)
		errx(EXIT_BAD_INPUT, "--size needs WIDTHxHEIGHT, not \"%s\"", optarg);
}

static void print_help(void)
{
	unsigned int i;

	printf("%s\nChips:", usage);
	for (i = 0; lcd_chip_name(i); i++)
		printf(" %s", lcd_chip_name(i));
	printf("\n");
}

static void parse_options(int argc, char **argv, struct options *options)
{
	enum { CHIP, SIZE, COLUMN, ROW, MX, MY, DUTY, COM_OFFSET, PBM, PGM, HELP };
	static const struct option known[] = {
		{ "chip", required_argument, NULL, CHIP },
		{ "size", required_argument, NULL, SIZE },
		{ "column", required_argument, NULL, COLUMN },
		{ "row", required_argument, NULL, ROW },
		{ "mx", required_argument, NULL, MX },
		{ "my", required_argument, NULL, MY },
		{ "duty", required_argument, NULL, DUTY },
		{ "com-offset", required_argument, NULL, COM_OFFSET },
		{ "pbm", required_argument, NULL, PBM },
		{ "pgm", required_argument, NULL, PGM },
		{ "help", no_argument, NULL, HELP },
		{ }
	};
	struct lcd_glass *glass = &options->config.glass;
	bool has_size = false;
	int option, index;

	while ((option = getopt_long(argc, argv, "", known, &index)) != -1) {
		switch (option) {
		case CHIP:
			options->config.chip = optarg;
			break;
		case SIZE:
			size_argument(glass);
			has_size = true;
			break;
		case COLUMN:
			glass->column = number_argument(known[index].name, MAX_NUMBER);
			break;
		case ROW:
			glass->row = number_argument(known[index].name, MAX_NUMBER);
			break;
		case MX:
			glass->seg_reverse = number_argument(known[index].name, 1);
			break;
		case MY:
			glass->com_reverse = number_argument(known[index].name, 1);
			break;
		case DUTY:
			glass->duty = number_argument(known[index].name, MAX_NUMBER);
			break;
		case COM_OFFSET:
			glass->com_offset = number_argument(known[index].name, MAX_NUMBER);
			break;
		case PBM:
			options->pbm = optarg;
			break;
		case PGM:
			options->pgm = optarg;
			break;
		case HELP:
			print_help();
			exit(EXIT_SUCCESS);
		default:
			errx(EXIT_BAD_INPUT, "see --help");
		}
	}

	if (!options->config.chip || !has_size || optind != argc - 1)
		errx(EXIT_BAD_INPUT, "--chip, --size and one trace are required; see --help");
	options->trace = argv[optind];
}

static void write_picture(const char *path, const struct lcd *lcd, const struct lcd_glass *glass,
			  bool gray)
{
	FILE *file = fopen(path, "w");
	unsigned int x, y;

	if (!file)
		err(EXIT_BAD_INPUT, "%s", path);

	fprintf(file, gray ? "P2\n%u %u\n3\n" : "P1\n%u %u\n", glass->width, glass->height);
	for (y = 0; y < glass->height; y++) {
		for (x = 0; x < glass->width; x++) {
			unsigned int level = lcd_pixel(lcd, x, y);

			fprintf(file, "%u%c", gray ? 3 - level : level / 2,
				x + 1 < glass->width ? ' ' : '\n');
		}
	}
	if (ferror(file) || fclose(file))
		err(EXIT_BAD_INPUT, "%s", path);
}

/* Returns whether there was no violation. */
static bool print_report(const struct lcd *lcd)
{
	char text[TEXT_SIZE];
	const char *line;
	bool clean;

	lcd_print_status(lcd, text, sizeof(text));
	fputs(text, stdout);

	clean = !lcd_print_violations(lcd, text, sizeof(text));
	for (line = strtok(text, "\n"); line; line = strtok(NULL, "\n"))
		printf("violation: %s\n", line);
	return clean;
}

int main(int argc, char **argv)
{
	struct options options = { };
	struct trace trace;
	const char *error;
	struct lcd *lcd;
	bool clean;

	parse_options(argc, argv, &options);
	trace_load(&trace, options.trace);
	trace_find_wiring(&trace, &options.config);

	lcd = calloc(1, lcd_size());
	if (!lcd)
		err(EXIT_BAD_INPUT, "cannot hold the module");
	error = lcd_init(lcd, &options.config);
	if (error)
		errx(EXIT_BAD_INPUT, "%s: %s", options.config.chip, error);

	trace_play(&trace, lcd);
	if (options.pbm)
		write_picture(options.pbm, lcd, &options.config.glass, false);
	if (options.pgm)
		write_picture(options.pgm, lcd, &options.config.glass, true);
	clean = print_report(lcd);

	trace_free(&trace);
	free(lcd);
	return clean ? EXIT_SUCCESS : EXIT_FAILURE;
}
