// SPDX-License-Identifier: GPL-2.0-only
/*
 * How often and how soon a program's pictures reach the controller, on a bus
 * that takes its time. Every picture changes every byte of a mono RAM.
 */
#include <time.h>

#include "bench.h"

#define RATE_MS		2000
/* The fbdev's programs draw several pictures in each frame. */
#define DRAW_MS		3
#define TRIALS		16
#define TRIAL_MS	250

struct program {
	const struct panel *panel;
	struct kms kms;
	struct buffer buffers[2];
	struct picture picture;
	int count;
	/* When the newest picture was handed over, or its first store made */
	long long shown_ns;
};

static long long now_ns(void)
{
	struct timespec now;

	must(!clock_gettime(CLOCK_MONOTONIC, &now));
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

/* Columns differ and pages do too, so that no picture is another one scrolled. */
static void draw(struct program *program, struct picture *picture)
{
	int count = ++program->count;

	for (int y = 0; y < picture->height; y++) {
		uint32_t *row = (uint32_t *)(picture->pixels + y * picture->pitch);

		for (int x = 0; x < picture->width; x++)
			row[x] = -((count + x * (2 * (y / 8) + 1)) >> y % 8 & 1);
	}
}

static void flip(struct program *program)
{
	struct buffer *back = &program->buffers[program->count % 2];

	draw(program, &back->picture);
	program->shown_ns = now_ns();
	kms_flip(&program->kms, back);
}

static void write_picture(struct program *program)
{
	draw(program, &program->picture);
	program->shown_ns = now_ns();
	write_fbdev(program->panel, &program->picture);
	sleep_ms(DRAW_MS);
}

static void store_picture(struct program *program)
{
	program->shown_ns = now_ns();
	draw(program, &program->picture);
	sleep_ms(DRAW_MS);
}

static void measure(struct program *program, const char *way, void (*show)(struct program *))
{
	const struct panel *panel = program->panel;
	long long start, changes, rate_ns, total_ns = 0, worst_ns = 0;
	struct meter meter;

	meter_start(&meter, panel);
	for (start = now_ns(); now_ns() - start < RATE_MS * 1000000LL;)
		show(program);
	changes = board_status(panel, "ram_changes");
	rate_ns = now_ns() - start;

	meter_start(&meter, panel);
	seed_random("pace");
	for (int i = 0; i < TRIALS; i++) {
		long long delay_ns;

		board_control(panel, "clear");
		show(program);
		usleep(TRIAL_MS * 1000 + random_between(0, 20000));
		delay_ns = board_status(panel, "first_transfer_ns") - program->shown_ns;
		if (delay_ns < 0)
			fail("%s sends nothing for a %s", panel->name, way);
		total_ns += delay_ns;
		worst_ns = MAX(worst_ns, delay_ns);
	}
	printf("pace %s %s %s %d %lld %lld %lld %lld\n", driver_name(panel), panel->name, way,
	       program->kms.mode.vrefresh, changes / (panel->width * panel->height / 8), rate_ns,
	       total_ns / TRIALS, worst_ns);
}

void run_pace(const struct panel *panel)
{
	struct program program = { panel };

	board_control(panel, "takes-time 1");
	kms_open(&program.kms, panel);
	kms_plain_buffer(&program.kms, &program.buffers[0]);
	kms_plain_buffer(&program.kms, &program.buffers[1]);
	kms_set(&program.kms, &program.buffers[1]);
	measure(&program, "flip", flip);
	unmap_picture(&program.buffers[0].picture);
	unmap_picture(&program.buffers[1].picture);
	kms_close(&program.kms);

	new_fbdev_picture(panel, &program.picture);
	measure(&program, "write", write_picture);
	free(program.picture.pixels);

	map_fbdev(panel, &program.picture);
	measure(&program, "mmap", store_picture);
	unmap_picture(&program.picture);
	board_control(panel, "takes-time 0");
}
