# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154

# Prints the low byte of each pixel of the 32-bit picture in file $1, a row a line.
lumas() {
	od -An -v -tu1 -w"$stride" "$1" |
		awk '{ for (x = 0; x < 127; x++) printf "%s ", $(4 * x + 1); print $(4 * x + 1) }'
}

# area LEFT TOP RIGHT BOTTOM: draws that part of the fb with # and .
area() {
	lumas "$fb" | sed -n "$(($2 + 1)),$(($4 + 1))p" | cut -d' ' -f"$(($1 + 1))-$(($3 + 1))" |
		sed 's/255/#/g; s/0/./g; s/ //g'
}

# count LUMA: how many pixels of the fb have it
count() {
	lumas "$fb" | tr ' ' '\n' | grep -cx "$1" || :
}

test_the_border_has_rulers_and_a_letter() {
	add_panel
	works pattern border
	same "$(area 0 0 9 4)" $'##########\n#...#...#.\n#.......#.\n#.........\n##........'
	same "$(area 123 62 127 63)" $'.#..#\n#####'
	same "$(area 56 24 70 24)" "#####.........."
	same "$(area 56 19 70 19)" "###############"
}

test_patterns_reach_a_16_bit_fb() {
	add_panel
	add_fb fb0 16
	works pattern ramp
	same "$(od -An -tx2 -j $((63 * stride + 2 * 64)) -N2 "$fb")" " 8410"
	works pattern checkerboard
	same "$(od -An -tx2 -j $((8 * stride + 2 * 7)) -N4 "$fb")" " 0000 ffff"
	refuses "choose from contrast, border, checkerboard, ramp" pattern plaid
}

test_show_scales_to_fit_and_centres() {
	local side

	add_panel
	for side in 2 64 300; do
		make-image png $side $side ffffffff 000000ff >halves.png
		works show halves.png
		same "$(count 255)" $((32 * 64))
		same "$(area 30 63 33 63)$(area 62 0 65 0)" "..####.."
	done
	make-image png 1000 1 ffffffff ffffffff | works show -
	same "$(count 255)" 128
}

test_show_dithers_luma_to_the_levels_of_the_glass() {
	add_panel
	make-image png 128 64 ff0000ff ff0000ff >red.png
	works show red.png
	same $((($(count 255) * 100 + 4096) / 8192)) 30
	same $(($(count 255) + $(count 0))) 8192
	touch "$node/sitronix,grayscale"
	works show red.png
	same $((($(count 85) * 100 + 4096) / 8192)) 90
	same $(($(count 85) + $(count 0))) 8192
}

test_show_gives_a_transparent_drawing_a_ground_that_shows_it() {
	local colour

	add_panel
	for colour in 000000ff ffffffff; do
		make-image png 128 64 $colour "${colour%ff}00" >logo.png
		works show logo.png
		same "$(count 255)" 4096
	done
}

test_show_draws_a_jpeg_as_it_does_the_png() {
	local kind side

	add_panel
	make-image png 64 64 ffffffff 000000ff 000000ff | works show card0
	same "$(count 255)" 1024
	cp "$fb" expected
	for kind in jpeg progressive cmyk; do
		for side in 64 1024; do
			works pattern ramp
			make-image $kind $side $side ffffffff 000000ff 000000ff | works show
			cmp expected "$fb"
		done
	done
	make-image jpeg 128 64 ff0000ff ff0000ff >red
	works show red
	same $((($(count 255) * 100 + 4096) / 8192)) 30
}

test_show_turns_a_photo_as_the_camera_was_held() {
	local orientation tiff
	# By EXIF's orientation: where the stored top left quarter of a 128x64 image shows
	local corners=('' '0 0' '127 0' '127 63' '0 63' '48 0' '79 0' '79 63' '48 63')

	add_panel
	make-image jpeg 128 64 ffffffff 000000ff 000000ff >photo.jpg
	for orientation in {1..8}; do
		tiff='II*\0\x08\0\0\0\1\0\x12\1\3\0\1\0\0\0\x0N\0\0\0'
		((orientation % 2)) || tiff='MM\0*\0\0\0\x08\0\1\1\x12\0\3\0\0\0\1\0\x0N\0\0'
		{
			printf '\xff\xd8\xff\xe1\0\x1eExif\0\0'
			# shellcheck disable=SC2059
			printf "${tiff/N/$orientation}"
			tail -c +3 photo.jpg
		} | works show
		# shellcheck disable=SC2086
		same "$(area ${corners[orientation]} ${corners[orientation]})" '#'
		same "$(count 255)" $((orientation < 5 ? 2048 : 512))
	done
}

test_show_names_another_format_and_a_command_that_converts_it() {
	local pair

	add_panel
	for pair in GIF:GIF89a BMP:BM6 WebP:RIFF1234WEBP TIFF:'II*' HEIC:1234ftypheic Netpbm:P4 \
		SVG:'<?xml?><svg>' XBM:'#define logo_width 8'; do
		echo "${pair#*:}" >"it's; a.png"
		refuses " ${pair%%:*} image" show "it's; a.png"
	done
	contains "$err" "convert 'xbm:-[0]' png:- <'it'\\''s; a.png' | st75ctl show -"
}

test_show_refuses_a_huge_image_by_its_header() {
	add_panel
	refuses "is 8001x4000, which is more than 32 megapixels" show <(
		printf '\xff\xd8\xff\xc0\0\x0b\x08\x0f\xa0\x1f\x41\1\1\x11\0'
		printf '\xff\xda\0\x08\1\1\0\0\x3f\0'
	)
	refuses "is 8001x4000, which is more than 32 megapixels" show <(
		printf '\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x1f\x41\0\0\x0f\xa0\1\0\0\0\0'
		printf '\xb0\xd2\x7c\x2b\0\0\0\1IDAT'
	)
}

test_show_leaves_the_glass_alone_if_it_cannot_draw() {
	add_panel
	cp "$fb" before
	make-image png 64 64 ffffffff 000000ff >whole.png
	head -c -30 whole.png >cut.png
	refuses "cut.png is damaged" show cut.png
	make-image jpeg 64 64 ffffffff 000000ff | head -c -30 >cut.jpg
	refuses "cannot read cut.jpg as a JPEG: Premature end" show cut.jpg
	refuses "before is neither a PNG nor a JPEG" show before
	refuses "standard input is empty" show
	refuses "Is a directory" show .
	ends_with 1 on-terminal -- st75ctl show
	prints "name a PNG or JPEG file"
	refuses "No such file" show missing.png
	touch "$card.owned"
	refuses "another program owns the display" show whole.png
	cmp before "$fb"
}

test_without_fbdev_the_picture_goes_through_drm_and_stays() {
	local expected

	add_panel
	works pattern border
	expected=$(lumas "$fb")
	rm -r "$device/graphics"
	works pattern border
	same "$(stride=576 lumas "$card")" "$expected"
	[[ -e $card.shown && -e $card.kept ]]
}

test_on_an_old_kernel_a_process_keeps_the_picture_until_the_next() {
	add_panel
	rm -r "$device/graphics"
	touch "$card.old"
	# The keeper inherits descriptor 3, so the pipe ends when it does.
	{
		trap 'rm -f "$card.shown"' EXIT
		works pattern border 3>&1
		[[ -e $card.released && $err =~ \;\ ([0-9]+)\ stays ]]
		kill -0 "${BASH_REMATCH[1]}"
	} | cat
	same "${PIPESTATUS[0]}" 0
}

test_the_command_that_converts_names_the_same_panel() {
	add_panel
	add_panel st7567a 1 spi spi0.1 soc/spi@7e204000/display@1
	echo GIF89a >logo.gif
	refuses "| st75ctl show spi0.1 -" show spi0.1 logo.gif
}
