// SPDX-License-Identifier: GPL-2.0-only
#include <setjmp.h>
#include <string.h>

#include "image.h"

/* These need stdio.h before them. */
#include <jerror.h>
#include <jpeglib.h>

#define MOST_REDUCTION	8
#define EXIF_MARKER	(JPEG_APP0 + 1)
#define EXIF_PREFIX	"Exif\0"
#define TIFF_HEADER	8
#define TIFF_ENTRY	12
#define TAG_ORIENTATION	0x0112

/* What turns the stored pixels upright, by EXIF's orientation */
static const struct turn {
	bool transpose, flip_x, flip_y;
} turns[] = {
	[2] = { false, true, false },
	[3] = { false, true, true },
	[4] = { false, false, true },
	[5] = { true, false, false },
	[6] = { true, true, false },
	[7] = { true, true, true },
	[8] = { true, false, true },
};

static unsigned int tiff_number(const unsigned char *tiff, size_t at, int bytes)
{
	bool big_endian = tiff[0] == 'M';
	unsigned int number = 0;

	for (int i = 0; i < bytes; i++)
		number = number << 8 | tiff[at + (big_endian ? i : bytes - 1 - i)];
	return number;
}

static unsigned int find_orientation(const unsigned char *tiff, size_t size)
{
	size_t at = tiff_number(tiff, 4, 4);
	int count;

	if (at > size - 2)
		return 0;
	count = tiff_number(tiff, at, 2);
	for (at += 2; count-- && at + TIFF_ENTRY <= size; at += TIFF_ENTRY)
		if (tiff_number(tiff, at, 2) == TAG_ORIENTATION)
			return tiff_number(tiff, at + 8, 2);
	return 0;
}

/* A camera stores its sensor's rows, and notes how it was held. */
static struct turn find_turn(j_decompress_ptr jpeg)
{
	const size_t prefix = sizeof(EXIF_PREFIX);

	for (jpeg_saved_marker_ptr marker = jpeg->marker_list; marker; marker = marker->next) {
		unsigned int index;

		if (marker->data_length < prefix + TIFF_HEADER ||
		    memcmp(marker->data, EXIF_PREFIX, prefix))
			continue;
		index = find_orientation(marker->data + prefix, marker->data_length - prefix);
		return turns[index < ARRAY_SIZE(turns) ? index : 0];
	}
	return turns[0];
}

static void give_up(j_common_ptr jpeg)
{
	longjmp(*(jmp_buf *)jpeg->client_data, 1);
}

/* libjpeg only warns of lost pixels, and fills in gray. Its other remarks cost none. */
static void judge_remark(j_common_ptr jpeg, int level)
{
	int code = jpeg->err->msg_code;

	if (code == JWRN_JPEG_EOF || code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE ||
	    code == JWRN_MUST_RESYNC)
		give_up(jpeg);
}

static int luma_at(j_decompress_ptr jpeg, const JSAMPLE *row, int x)
{
	/* Adobe's programs store the paper that is left, in place of the ink. */
	int invert = jpeg->saw_Adobe_marker ? 0 : WHITE;

	if (jpeg->out_color_space != JCS_CMYK)
		return row[x];
	row += 4 * x;
	return luma_of(row[0] ^ invert, row[1] ^ invert, row[2] ^ invert) * (row[3] ^ invert) /
	       WHITE;
}

static void read_rows(j_decompress_ptr jpeg, struct turn turn, struct image *image)
{
	JSAMPLE *row = pool_alloc(jpeg->output_width * jpeg->output_components);

	image->width = turn.transpose ? jpeg->output_height : jpeg->output_width;
	image->height = turn.transpose ? jpeg->output_width : jpeg->output_height;
	image->pixels = pool_alloc(image->width * image->height * sizeof(*image->pixels));

	for (unsigned int line = 0; line < jpeg->output_height; line++) {
		jpeg_read_scanlines(jpeg, &row, 1);
		for (unsigned int column = 0; column < jpeg->output_width; column++) {
			int x = turn.transpose ? line : column, y = turn.transpose ? column : line;

			x = turn.flip_x ? image->width - 1 - x : x;
			y = turn.flip_y ? image->height - 1 - y : y;
			image->pixels[y * image->width + x] =
				(struct pixel){ luma_at(jpeg, row, column), OPAQUE };
		}
	}
}

static int decode(j_decompress_ptr jpeg, const char *name, unsigned int side, struct image *image)
{
	jpeg_save_markers(jpeg, EXIF_MARKER, 0xffff);
	jpeg_read_header(jpeg, TRUE);
	if (check_image_size(name, jpeg->image_width, jpeg->image_height))
		return -1;

	if (jpeg->out_color_space != JCS_CMYK)
		jpeg->out_color_space = JCS_GRAYSCALE;
	/* Twice the pixels that are needed, so that each of the picture's is still a mean */
	while (jpeg->scale_denom < MOST_REDUCTION &&
	       jpeg->image_width / jpeg->scale_denom >= 4 * side &&
	       jpeg->image_height / jpeg->scale_denom >= 4 * side)
		jpeg->scale_denom *= 2;
	jpeg_start_decompress(jpeg);
	read_rows(jpeg, find_turn(jpeg), image);
	return 0;
}

int read_jpeg(FILE *file, const char *name, int side, struct image *image)
{
	struct jpeg_decompress_struct jpeg = { 0 };
	char message[JMSG_LENGTH_MAX];
	struct jpeg_error_mgr errors;
	jmp_buf escape;
	int ret;

	jpeg.err = jpeg_std_error(&errors);
	errors.error_exit = give_up;
	errors.emit_message = judge_remark;
	jpeg.client_data = &escape;
	if (setjmp(escape)) {
		errors.format_message((j_common_ptr)&jpeg, message);
		ret = fail("cannot read %s as a JPEG: %s", name, message);
	} else {
		jpeg_create_decompress(&jpeg);
		jpeg_stdio_src(&jpeg, file);
		ret = decode(&jpeg, name, side, image);
	}
	jpeg_destroy_decompress(&jpeg);
	return ret;
}
