// SPDX-License-Identifier: GPL-2.0-only
/* /dev/fbN on a panel that has no console, and on which nobody has set a mode. */
#include <fcntl.h>
#include <linux/fb.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "lib/harness.h"

#define FRAMES	30

static int open_fbdev(const struct panel *panel, struct fb_var_screeninfo *screen)
{
	int fd = open(text("/dev/fb%d", panel->fb), O_RDWR);

	must(!ioctl(fd, FBIOGET_VSCREENINFO, screen));
	return fd;
}

BOARD_FIXTURE(fbdev);
ON(fbdev, st7567a_spi4);
ON(fbdev, st7567a_i2c);
ON(fbdev, i2c_16);
ON(fbdev, st75161_gray_spi3);

BOARD_TEST(fbdev, has_the_depth_of_the_parameter)
{
	struct picture picture;

	new_fbdev_picture(panel, &picture);
	EXPECT_EQ(atoi(read_text("/sys/module/st75xx/parameters/fbdev_bpp")),
		  format_bits(picture.format));
}

BOARD_TEST(fbdev, write)
{
	struct picture picture;

	show_noise(panel, &picture);
}

/* As dd does with its default block size on 128 columns */
BOARD_TEST(fbdev, write_line_by_line)
{
	int fd = open(text("/dev/fb%d", panel->fb), O_WRONLY);
	struct picture picture;

	new_fbdev_picture(panel, &picture);
	scribble_all(&picture);
	for (int y = 0; y < picture.height; y++)
		ASSERT_EQ(picture.pitch,
			  write(fd, picture.pixels + y * picture.pitch, picture.pitch));
	close(fd);
	expect_glass(panel, &picture);
}

/* As cat does with a file that is too long */
BOARD_TEST(fbdev, write_past_the_end)
{
	struct fb_var_screeninfo screen;
	int fd = open_fbdev(panel, &screen);
	struct picture picture;
	ssize_t size;

	new_fbdev_picture(panel, &picture);
	size = screen.yres_virtual * picture.pitch;
	picture.pixels = calloc(1, size + 1);
	scribble_all(&picture);
	EXPECT_EQ(size, write(fd, picture.pixels, size + 1));
	EXPECT_EQ(-1, write(fd, picture.pixels, 1));
	EXPECT_EQ(ENOSPC, errno);
	close(fd);
	expect_glass(panel, &picture);
}

BOARD_TEST(fbdev, last_store_before_exit)
{
	struct picture picture, mapped;
	pid_t child;
	int status;

	new_fbdev_picture(panel, &picture);
	scribble_all(&picture);

	child = fork();
	if (!child) {
		map_fbdev(panel, &mapped);
		memcpy(mapped.pixels, picture.pixels, picture.height * picture.pitch);
		_exit(0);
	}
	ASSERT_EQ(child, waitpid(child, &status, 0));
	ASSERT_EQ(0, status);

	expect_glass(panel, &picture);
	sleep_ms(3000);
	expect_glass(panel, &picture);
}

BOARD_TEST(fbdev, stores_keep_arriving)
{
	struct picture mapped;

	map_fbdev(panel, &mapped);
	for (int y = 0; y < mapped.height; y += 21) {
		put_pixel(&mapped, y, y, ~0U);
		expect_glass(panel, &mapped);
	}
	unmap_picture(&mapped);
}

BOARD_TEST(fbdev, comes_back_after_a_drm_client)
{
	struct picture picture;
	struct buffer buffer;
	struct kms kms;

	show_noise(panel, &picture);
	kms_open(&kms, panel);
	kms_plain_buffer(&kms, &buffer);
	draw_border(&buffer.picture);
	kms_set(&kms, &buffer);
	expect_glass(panel, &buffer.picture);

	unmap_picture(&buffer.picture);
	kms_close(&kms);
	expect_glass(panel, &picture);
}

/* The guest's clock counts instructions, so these counts are the same in each run. */
BOARD_FIXTURE(pace);
ON(pace, st7539_spi4);

static int frame_us(const struct panel *panel)
{
	return 1000000 / attribute_number(panel, "frame_rate_hz");
}

/* Gives the first eight rows a picture of their own for each @number up to 255. */
static void draw_number(struct picture *picture, int number)
{
	for (int bit = 0; bit < 8; bit++)
		put_pixel(picture, 0, picture->y + bit, number >> bit & 1 ? ~0U : 0);
}

BOARD_TEST(pace, stores_get_each_frame_and_no_more)
{
	long long updates = panel_counter(panel, "updates");
	long long end = now_ms() + FRAMES * frame_us(panel) / 1000;
	struct picture mapped;

	map_fbdev(panel, &mapped);
	for (int i = 1; now_ms() < end; i++) {
		draw_number(&mapped, i);
		sleep_ms(2);
	}
	updates = panel_counter(panel, "updates") - updates;
	EXPECT_GE(updates, FRAMES - 2);
	EXPECT_LE(updates, FRAMES + 1);
	expect_glass(panel, &mapped);
	unmap_picture(&mapped);
}

BOARD_TEST(pace, a_store_is_on_the_wire_within_two_frames)
{
	int frame = frame_us(panel);
	struct picture mapped;

	map_fbdev(panel, &mapped);
	for (int i = 1; i <= FRAMES; i++) {
		board_clear(panel);
		draw_number(&mapped, i);
		usleep(2 * frame);
		EXPECT_GT(board_status(panel, "wire_bytes"), 0);
		usleep(random_between(0, 2 * frame));
	}
	unmap_picture(&mapped);
}

BOARD_TEST(pace, a_program_that_waits_for_the_vsync_shows_each_frame)
{
	long long updates = panel_counter(panel, "updates"), start = now_ms();
	struct fb_var_screeninfo screen;
	int fd = open_fbdev(panel, &screen), crtc = 0;
	struct picture mapped;

	map_fbdev(panel, &mapped);
	for (int i = 1; i <= FRAMES; i++) {
		ASSERT_EQ(0, ioctl(fd, FBIO_WAITFORVSYNC, &crtc));
		draw_number(&mapped, i);
	}
	EXPECT_LE((now_ms() - start) * 1000 / frame_us(panel), FRAMES + 1);
	expect_glass(panel, &mapped);
	EXPECT_GE(panel_counter(panel, "updates") - updates, FRAMES - 1);
	unmap_picture(&mapped);
	close(fd);
}

BOARD_FIXTURE(panning);
ON(panning, st7539_spi4);

/* Returns -1 unless the guest has drm_kms_helper.drm_fbdev_overalloc=200. */
static int map_two_screens(const struct panel *panel, struct picture *mapped)
{
	struct fb_var_screeninfo screen;
	int fd;

	if (!strstr(read_text("/proc/cmdline"), "drm_fbdev_overalloc=200"))
		return -1;
	fd = open_fbdev(panel, &screen);
	must(screen.yres_virtual == 2 * screen.yres);

	new_fbdev_picture(panel, mapped);
	mapped->height *= 2;
	mapped->pixels = mmap(NULL, mapped->height * mapped->pitch, PROT_READ | PROT_WRITE,
			      MAP_SHARED, fd, 0);
	must(mapped->pixels != MAP_FAILED);
	return fd;
}

static void pan(int fd, const struct picture *picture)
{
	must(!ioctl(fd, FBIOPAN_DISPLAY, &(struct fb_var_screeninfo){ .yoffset = picture->y }));
}

BOARD_TEST(panning, the_second_screen_shows_and_stays_live)
{
	struct picture mapped;
	int fd = map_two_screens(panel, &mapped);

	if (fd < 0)
		SKIP(return, "the fbdev has one screen");
	scribble_all(&mapped);
	expect_glass(panel, &mapped);

	mapped.y = panel->height;
	pan(fd, &mapped);
	expect_glass(panel, &mapped);
	scribble_all(&mapped);
	expect_glass(panel, &mapped);
	ASSERT_EQ(mapped.pitch, pwrite(fd, mapped.pixels, mapped.pitch, mapped.y * mapped.pitch));
	expect_glass(panel, &mapped);
	unmap_picture(&mapped);
	close(fd);
}

BOARD_TEST(panning, outlives_a_new_frame_rate_and_works_through_the_screen_info)
{
	struct fb_var_screeninfo screen;
	struct picture mapped;
	int fd = map_two_screens(panel, &mapped);

	if (fd < 0)
		SKIP(return, "the fbdev has one screen");
	scribble_all(&mapped);
	mapped.y = panel->height;
	scribble_all(&mapped);
	pan(fd, &mapped);
	set_attribute(panel, "frame_rate_hz", "132");
	expect_glass(panel, &mapped);

	ASSERT_EQ(0, ioctl(fd, FBIOGET_VSCREENINFO, &screen));
	for (int i = 0; i < 3; i++) {
		mapped.y = i % 2 * panel->height;
		screen.yoffset = mapped.y;
		ASSERT_EQ(0, ioctl(fd, FBIOPUT_VSCREENINFO, &screen));
		expect_glass(panel, &mapped);
	}
	unmap_picture(&mapped);
	close(fd);
}

BOARD_TEST(panning, each_pan_is_one_whole_frame_with_or_without_a_wait)
{
	long long updates = panel_counter(panel, "updates"), start = now_ms();
	struct picture mapped;
	int fd = map_two_screens(panel, &mapped), frame = frame_us(panel), crtc = 0;

	if (fd < 0)
		SKIP(return, "the fbdev has one screen");
	for (int i = 1; i <= FRAMES; i++) {
		mapped.y = i % 2 * panel->height;
		draw_number(&mapped, i);
		usleep(frame / 4);
		pan(fd, &mapped);
		if (i > FRAMES / 2)
			ASSERT_EQ(0, ioctl(fd, FBIO_WAITFORVSYNC, &crtc));
	}
	EXPECT_LE((now_ms() - start) * 1000 / frame, FRAMES + 2);
	EXPECT_EQ(NULL, glass_mismatch(panel, &mapped));
	EXPECT_EQ(FRAMES, panel_counter(panel, "updates") - updates);
	unmap_picture(&mapped);
	close(fd);
}

TEST_HARNESS_MAIN
