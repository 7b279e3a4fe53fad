// SPDX-License-Identifier: GPL-2.0-only
/*
 * make-image png|jpeg|progressive|cmyk WIDTH HEIGHT LEFT RIGHT [BELOW]: an image on stdout
 * whose halves have two colours, as RRGGBBAA or CCMMYYKK. BELOW covers the lower half.
 */
#include <png.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <jpeglib.h>

static void write_jpeg(const char *kind, const png_image *image, unsigned char *pixels)
{
	struct jpeg_error_mgr errors;
	struct jpeg_compress_struct jpeg = { .err = jpeg_std_error(&errors) };

	jpeg_create_compress(&jpeg);
	jpeg_stdio_dest(&jpeg, stdout);
	jpeg.image_width = image->width;
	jpeg.image_height = image->height;
	jpeg.input_components = 4;
	jpeg.in_color_space = strcmp(kind, "cmyk") ? JCS_EXT_RGBA : JCS_CMYK;
	jpeg_set_defaults(&jpeg);
	jpeg_set_quality(&jpeg, 100, TRUE);
	if (!strcmp(kind, "progressive"))
		jpeg_simple_progression(&jpeg);
	jpeg_start_compress(&jpeg, TRUE);
	for (; jpeg.next_scanline < image->height; pixels += 4 * image->width)
		jpeg_write_scanlines(&jpeg, &pixels, 1);
	jpeg_finish_compress(&jpeg);
	jpeg_destroy_compress(&jpeg);
}

int main(int argc, char **argv)
{
	png_image image = { .version = PNG_IMAGE_VERSION, .format = PNG_FORMAT_RGBA };
	unsigned char *pixels;
	int written = 1;

	if (argc < 6)
		return EXIT_FAILURE;
	image.width = atoi(argv[2]);
	image.height = atoi(argv[3]);
	pixels = malloc(PNG_IMAGE_SIZE(image));
	if (!pixels)
		return EXIT_FAILURE;

	for (size_t i = 0; i < PNG_IMAGE_SIZE(image); i++) {
		const char *colour = argv[i / 4 % image.width < image.width / 2 ? 4 : 5];

		if (argv[6] && i >= PNG_IMAGE_SIZE(image) / 2)
			colour = argv[6];
		pixels[i] = strtoul(colour, NULL, 16) >> (24 - i % 4 * 8);
	}
	if (strcmp(argv[1], "png"))
		write_jpeg(argv[1], &image, pixels);
	else
		written = png_image_write_to_stdio(&image, stdout, 0, pixels, 0, NULL);
	free(pixels);
	return written ? EXIT_SUCCESS : EXIT_FAILURE;
}
