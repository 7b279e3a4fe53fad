# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154

test_saved_tuning_follows_the_node_to_another_card_and_bus_number() {
	add_panel
	works set vop 9.2V
	works set icons 3
	works save
	same "$(ls -A "$root/var/lib/st75xx")" soc:spi@7e204000:display@0.conf
	same "$(stat -c %a "$saved")" 644

	rm -r "$root"/sys/{class/drm/*,devices,bus}
	add_panel st7567a 3 spi spi2.0
	add_panel st7567a 0 spi spi0.0 soc/spi@7e204000/display@1
	works restore card0
	prints "no saved tuning"
	holds writes=
	works restore card3
	device=$root/sys/devices/spi2.0 holds vop_microvolt=9200000 icons=
}

test_version_1_is_restored_and_saved_again_unchanged() {
	add_panel st75161
	write_saved "$(<"$here/fixtures/tuning/version1.conf")"
	works restore
	holds bias=12 vop_microvolt=14360000 'gray_levels=10 20' inverted=1 threshold=100 \
		dither=ordered 'frame_rate_bands_hz=46 69 73 102' refresh_interval_ms=5000
	works save
	same "$(grep -v '^#' "$saved")" "$(grep -v '^#' "$here/fixtures/tuning/version1.conf")"
}

test_version_2_is_restored_and_saved_again_unchanged() {
	add_panel
	add_geometry
	write_saved "$(<"$here/fixtures/tuning/version2.conf")"
	works restore
	holds bias=7 vop_microvolt=9200000 hardware_scroll=0 seg_direction=reverse \
		com_direction=normal column_offset=4 row_offset=32
	works save
	same "$(grep -v '^#' "$saved")" "$(grep -v '^#' "$here/fixtures/tuning/version2.conf")"
}

test_a_saved_file_does_not_override_the_overlay_with_what_was_never_tuned() {
	add_panel
	add_geometry
	printf 'reverse\0' >"$node/sitronix,seg-direction"
	printf '\0\0\0\4' >"$node/sitronix,column-offset"
	put seg_direction=reverse column_offset=4
	works save
	contains "$(<"$saved")" "version = 1"
	same "$(grep -cE 'scroll|direction|offset' "$saved")" 0

	rm "$node"/sitronix,*
	add_geometry
	put hardware_scroll=0 hardware_scroll_default=0
	works restore
	holds hardware_scroll=0 seg_direction=normal column_offset=0
}

test_restore_undoes_a_change_of_what_was_saved_untuned() {
	add_panel
	add_geometry
	put hardware_scroll=0 hardware_scroll_default=0
	works set hardware-scroll on
	works save
	contains "$(<"$saved")" "hardware_scroll = 1"
	works set com-direction Normal
	works set column_offset 0x3
	holds com_direction=normal column_offset=3
	works restore
	holds hardware_scroll=1 com_direction=reverse column_offset=0
}

test_a_saved_tuning_follows_the_node_to_a_sibling_controller() {
	add_panel st7567a
	write_saved version=1 controller=st7567 vop_microvolt=9000000
	works restore
	holds vop_microvolt=9000000
}

test_restore_takes_values_in_quotes() {
	add_panel
	write_saved 'version = "1"' "controller = 'st7567a'" 'bias="7" # x' 'dither = " ordered "'
	works restore
	holds bias=7 dither=ordered
	write_saved 'version = 1' 'controller = st7567a' 'bias = "7'
	refuses "line 3: bias is '\"7'" restore
}

test_restore_finds_an_order_that_the_ranges_allow() {
	local steep

	add_panel st75161
	steep=$(printf '75000 %.0s' {1..15})75000
	write_saved version=1 controller=st75161 vop_microvolt=12000000 \
		"vop_slopes_microvolt=$steep"
	works restore
	holds vop_microvolt=12000000 "vop_slopes_microvolt=$steep"
}

test_restore_reads_a_file_that_was_edited_on_windows() {
	add_panel
	write_saved
	printf '\xef\xbb\xbfversion = 1\r\n\r\n controller=ST7567A\r\nbias = 7 # crisper' >"$saved"
	works restore
	holds bias=7
}

test_a_damaged_file_is_named_with_its_line_and_left_alone() {
	local line

	add_panel
	for line in 'vop_microvolt = 9.2' 'vop_microvolt' 'vop = 9000000' 'bias = 9' 'icons = 1' \
		'dither = yes' 'threshold = 99999999999' 'controller = st7567a' '= 5'; do
		write_saved 'version = 1' 'controller = st7567a' 'bias = 7' "$line"
		cp "$saved" before
		refuses "$saved: line 4: " restore
		cmp before "$saved"
	done
	write_saved 'version = 3'
	refuses "line 1: version 3 needs a newer st75ctl" restore
	write_saved 'bias = 7'
	refuses "line 1: expected 'version = 1'" restore
	write_saved 'version = 1' 'controller = st7571' 'bias = 7'
	refuses "is for an st7571, but card0 is an st7567a" restore
	: >"$saved"
	refuses "line 1: the file ends without a version" restore
	head -c 64 /dev/zero >"$saved"
	refuses "line 1: a NUL byte" restore
	holds writes=
}

test_a_refused_value_leaves_the_panel_as_it_was() {
	add_panel
	write_saved 'version = 1' 'controller = st7567a' 'bias = 5' 'vop_microvolt = 9000000'
	refuses "line 4: card0 refuses vop_microvolt = 9000000; it takes 4.000 V to 8.000 V" restore
	holds bias=9 vop_microvolt=8480000
}

test_a_setting_that_the_panel_lost_does_not_cost_the_voltage() {
	add_panel
	write_saved version=1 controller=st7567a frame_rate_hz=75 vop_microvolt=9000000
	works restore
	contains "$err" "has no frame_rate_hz; skipped"
	holds vop_microvolt=9000000
}

test_save_keeps_a_file_that_it_cannot_read() {
	add_panel
	write_saved 'version = 3'
	works save
	write_saved junk
	works save
	same "$(cat "$saved".old{1,2})" $'version = 3\njunk'
	works restore
}

test_a_full_disk_leaves_the_old_file_whole() {
	add_panel
	works save
	cp "$saved" before
	put vop_microvolt=9000000
	ends_with 1 bash -c 'set -o pipefail; trap "" XFSZ; (ulimit -f 0; st75ctl save) 2>&1 | cat'
	prints "cannot write $saved" "not saved"
	cmp before "$saved"
	same "$(ls -A "${saved%/*}")" "${saved##*/}"
}

test_save_prints_device_tree_properties() {
	add_panel st75161
	put inverted=1
	works save --dts
	same "$(grep -v slopes <<<"$out")" "sitronix,bias = <14>;
sitronix,vop-microvolt = <15000000>;
sitronix,frame-rate-switch-celsius = <(-25) 0 50>;
sitronix,frame-rates-hz = <5 34 73 110>;
sitronix,gray-levels = <12 18>;
sitronix,inverted;
sitronix,refresh-interval-ms = <10000>;"
	[[ ! -e $saved ]]
}

test_save_prints_the_geometry_and_only_a_scroll_switch_that_was_changed() {
	add_panel
	add_geometry
	put hardware_scroll=0 column_offset=4
	works save --dts
	prints 'sitronix,no-hardware-scroll;
sitronix,seg-direction = "normal";
sitronix,com-direction = "reverse";
sitronix,column-offset = <4>;
sitronix,row-offset = <0>;'
	put hardware_scroll_default=0
	works save --dts
	lacks "$out" scroll
	put hardware_scroll=1
	works save --dts
	contains "$err" "only the saved tuning can"
	touch "$node/sitronix,no-hardware-scroll"
	works save --dts
	prints "/* Remove sitronix,no-hardware-scroll. */"
}

test_save_prints_lines_for_config_txt_that_give_the_same_properties() {
	local bindings=$here/../../../dt-bindings words

	add_panel st75161
	add_geometry
	write_saved "$(<"$here/fixtures/tuning/version1.conf")" hardware_scroll=0 \
		seg_direction=reverse com_direction=reverse column_offset=3 row_offset=7
	works restore
	make -s -C "$bindings" O="$PWD" "$PWD/st75xx-spi.dtbo"
	cpp -nostdinc -undef -P -x assembler-with-cpp "$bindings/tests/pi.dts" | dtc -q -@ -o pi.dtb
	works save --config-txt
	(($(wc -L <<<"$out") <= 98))
	mapfile -t words < <(sed -n 's/^dtparam=//p' <<<"$out" | tr , '\n')
	"$bindings/tests/pi-merge" pi.dtb merged.dtb st75xx-spi.dtbo "${words[@]}"
	works save --dts
	dtc -q -o source.dtb - <<<"/dts-v1/; / { $out };"
	dtc -q -s -O dts source.dtb | grep -o 'sitronix,.*' >expected
	same "$(wc -l <expected)" 13
	same "$(dtc -q -s -O dts merged.dtb | grep -v compatible | grep -o 'sitronix,.*')" "$(<expected)"

	touch "$node/sitronix,inverted"
	put inverted=0
	works save --config-txt
	prints inverted=off
}

test_damaged_copies_of_a_saved_tuning_pass_the_sanitizers() {
	ends_with 0 mutate-tuning 5000 "$here"/fixtures/tuning/*
}

test_save_names_a_tuned_setting_that_no_property_holds() {
	local form

	add_panel
	for form in --dts --config-txt; do
		put threshold=128 dither=none
		works save $form
		same "$err" ""
		put threshold=90 dither=ordered
		works save $form
		contains "$err" "threshold 90" "dither ordered" "only the saved tuning"
	done
}
