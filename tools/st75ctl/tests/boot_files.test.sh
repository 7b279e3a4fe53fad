# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# What setup does to config.txt and uEnv.txt.

# Makes the system that board, with its image's boot file, and sets boot.
be_a_pi() {
	printf 'raspberrypi,4-model-b\0brcm,bcm2711\0' >"$tree/compatible"
	boot=$root/boot/firmware/config.txt
	mkdir -p "${boot%/*}/overlays"
	touch "${boot%/*}"/overlays/st75xx-{spi,i2c,parallel}.dtbo
	cp "$here/fixtures/boot/config.txt" "$boot"
}

be_a_beaglebone() {
	printf 'ti,am335x-bone-black\0ti,am335x-bone\0ti,am33xx\0' >"$tree/compatible"
	boot=$root/boot/uEnv.txt
	mkdir -p "$root"/{boot,lib/firmware}
	cp "$here/fixtures/boot/uEnv.txt" "$boot"
}

# The boot file without its comments and empty lines
settings() {
	tr -d '\r' <"$boot" | grep -avE '^(#|$)'
}

# Prints file $2 as editor $1 would save it.
saved_by() {
	case $1 in
	unix) cat "$2" ;;
	crlf) sed 's/$/\r/' "$2" ;;
	notepad) printf '\xef\xbb\xbf%s' "$(sed 's/$/\r/' "$2" | head -c -2)" ;;
	no_last_newline) printf %s "$(<"$2")" ;;
	mixed) sed '3,6s/$/ \r/; 1s/$/ caf\xe9/' "$2" ;;
	dos) sed 's/$/\r/' "$2" && printf '\x1a' ;;
	empty) ;;
	esac
}

test_boot_files_come_back_byte_for_byte() {
	local board editor

	for board in pi beaglebone; do
		for editor in unix crlf notepad no_last_newline mixed dos empty; do
			"be_a_$board"
			saved_by $editor "$boot" >before
			cp before "$boot"
			works setup -y --preset jlx12864
			cmp before "$boot.st75ctl-backup"
			contains "$(settings)" st75xx-
			[[ $editor == dos ]] || cmp -n "$(wc -c <before)" before "$boot"
			[[ $editor != crlf ]] || same "$(grep -vc $'\r$' "$boot")" 0
			works setup -y --add --preset hem6432
			works setup -y --panel 1 --preset qt-2832
			works setup -y --remove --panel 1
			works setup -y --remove
			cmp before "$boot"
		done
	done
	same "$(ls -A "$root/lib/firmware")" ""
}

test_our_lines_stay_clear_of_filters_and_of_other_overlays() {
	be_a_pi
	printf '%s\n' '[pi4]' dtoverlay=other dtparam=speed=9 >"$boot"
	works setup -y --controller st7567 --size 128x64
	same "$(settings)" "[pi4]
dtoverlay=other
dtparam=speed=9
[all]
dtoverlay=st75xx-spi,st7567,width=128,height=64,spi0-0,speed=4000000,dc_pin=24
dtoverlay="
	echo gpu_mem=16 >>"$boot"
	works setup -y --remove
	same "$(<"$boot")" $'[pi4]\ndtoverlay=other\ndtparam=speed=9\n[all]\ngpu_mem=16'
}

test_a_second_run_replaces_the_first_and_a_second_panel_is_added() {
	be_a_pi
	works setup -y --preset jlx12864
	cp "$boot" first
	works setup -y --preset jlx12864
	prints "has this panel already"
	cmp first "$boot"
	works setup -y --preset qt-2832
	prints "- dtoverlay=st75xx-spi,st7567," "+ dtoverlay=st75xx-spi,st7571,"
	same "$(grep -c st75xx-spi "$boot")" 1
	works setup -y --add --preset jlx12864 --port spi0.1 --dc-pin 23
	same "$err" ""
	same "$(grep -c st75xx-spi "$boot")" 2
	refuses "--panel or --add" setup -y --preset jlx12864
	works setup -y --remove --panel 1
	contains "$(settings)" spi0-1
	lacks "$(settings)" st7571
	ends_with 2 st75ctl setup --remove --port spi0.1
	works setup -y --preset qt-2832 --bus 8080
	refuses "one parallel panel" setup -y --add --preset qt-2832 --bus 6800
}

test_a_port_is_switched_on_without_losing_chip_selects() {
	be_a_pi
	works setup -y --preset jlx12864 --port spi1.2
	works setup -y --add --preset jlx12864 --port spi1.0 --dc-pin 23
	same "$(grep -o 'spi1-.cs' "$boot")" $'spi1-3cs\nspi1-3cs'
}

test_uenv_gets_a_free_slot_and_the_overlay() {
	be_a_beaglebone
	sed -i 's/^#\(uboot_overlay_addr4=\).*/\1BB-UART1-00A0.dtbo/; s/^enable_uboot_overlays/#&/' "$boot"
	works setup -y --preset jlx12864 --reset-pin P9_12
	same "$(settings | tail -n 3)" "enable_uboot_overlays=1
enable_uboot_cape_universal=
uboot_overlay_addr5=/lib/firmware/st75xx-panel1.dtbo"
	prints "reboot"
	works overlay --board beaglebone --preset jlx12864 --reset-pin P9_12 -o expected.dtbo
	cmp expected.dtbo "$root/lib/firmware/st75xx-panel1.dtbo"
	works setup -y --add --preset hem6432
	contains "$(settings)" addr6=/lib/firmware/st75xx-panel2.dtbo
	printf '%s=x.dtbo\n' uboot_overlay_addr7 dtb_overlay >>"$boot"
	refuses "no free slot" setup -y --add --preset qt-2832 --bus 8080
}

# warns_of TEXT LINES [OPTION]...: of a panel on spi0.0 with A0 on GPIO24 and RSTB on GPIO25
warns_of() {
	printf '%b\n' "$2" >"$boot"
	works setup -y --dry-run --preset jlx12864 --reset-pin "${reset-25}" "${@:3}"
	if [[ $1 ]]; then contains "$err" "$1"; else same "$err" ""; fi
}

test_setup_warns_of_what_another_line_uses() {
	be_a_pi
	warns_of "line 2: 'gpio=17,22-25=op,dh' also uses GPIO24, GPIO25" '\ngpio=17,22-25=op,dh'
	warns_of "also uses GPIO25" 'dtoverlay=w1-gpio,gpiopin=25'
	warns_of "line 2: 'dtparam=gpio_pin=24' also" 'dtoverlay=gpio-ir\ndtparam=gpio_pin=24'
	warns_of "also uses GPIO4" dtoverlay=w1-gpio --led-pin 4
	warns_of "" 'dtoverlay=w1-gpio\ndtparam=gpiopin=17' --led-pin 4
	warns_of "also uses spi0-0" 'dtoverlay=mcp251xfd:spi0-0'
	warns_of "also uses spi0-0, GPIO24" dtoverlay=st75xx-spi,jlx12864
	warns_of "also uses GPIO2" dtparam=i2c_arm=on --led-pin 2
	warns_of "" 'dtparam=spi=on,i2c_arm=on\ndtoverlay=ads7846,penirq=17\n#gpio=25=op'
	warns_of "" '[none]\ngpio=25=op\n[all]\ndtoverlay=gpio-key,gpio=17,keycode=25'
	echo gpio=25=op >"${boot%/*}/more.txt"
	warns_of "more.txt: line 1" 'include more.txt'
	works setup -y --preset jlx12864
	works setup -y --add --preset qt-2832
	contains "$err" "panel 1 also uses spi0-0, GPIO24"

	be_a_beaglebone
	reset=P9_12 warns_of "also uses spi0-0" uboot_overlay_addr0=BB-SPIDEV0-00A0.dtbo
	reset=P9_12 warns_of "also uses P9_12" dtb_overlay=BB-W1-P9.12-00A0.dtbo
	reset=P9_12 warns_of "also uses P9_22" uboot_overlay_addr4=BB-UART2-00A0.dtbo
}

test_a_full_or_read_only_partition_loses_nothing() {
	local board limit

	for board in pi beaglebone; do
		"be_a_$board"
		# The backup just fits in 4 KiB, and the new file does not.
		printf '#%4000s\n' '' >"$boot"
		cp "$boot" before
		for limit in 0 4; do
			ends_with 1 bash -c "set -o pipefail; trap '' XFSZ
				(ulimit -f $limit; st75ctl setup -y --preset jlx12864) 2>&1 | cat"
			prints "cannot write"
			cmp before "$boot"
			same "$(find "$root" -name '.new-*' -o -name '*panel*')" ""
		done
		prints "$boot is as it was"
		echo 30 >"${boot%/*}/.write_errno"
		refuses "Read-only file system; mount" setup -y --preset jlx12864
		works setup -y --dry-run --preset jlx12864
		echo 13 >"${boot%/*}/.write_errno"
		refuses "use sudo" setup -y --preset jlx12864
		cmp before "$boot"
	done
}

test_the_boot_file_keeps_its_mode_and_its_link() {
	be_a_pi
	mv "$boot" "$boot.real"
	ln -s config.txt.real "$boot"
	chmod 600 "$boot"
	works setup -y --preset jlx12864
	[[ -L $boot ]]
	same "$(stat -c %a "$boot".real{,.st75ctl-backup})" $'600\n600'
}

# refuses_edited TEXT SED-SCRIPT
refuses_edited() {
	sed "$2" whole >"$boot"
	cp "$boot" before
	refuses "$1" setup -y --remove
	cmp before "$boot"
}

test_a_boot_file_that_setup_cannot_be_sure_of_is_left_alone() {
	be_a_pi
	works setup -y --preset jlx12864
	cp "$boot" whole
	refuses_edited "line 25: this block lacks its line" '/1 ends/d'
	refuses_edited "this mark is out of place" '/1 begins/d'
	refuses_edited "setup did not write 'gpu_mem=16'" '/1 ends/i gpu_mem=16'
	refuses_edited "UTF-16" 's/./&\x00/g'
	sed 's/^dtoverlay=st75xx/#&/' whole >"$boot"
	works setup -y --remove
	cmp "$here/fixtures/boot/config.txt" "$boot"

	mv "$boot" "$root/boot"
	refuses "is the boot partition mounted?" setup -y --preset jlx12864
	rm -r "${boot%/*}"
	works setup -y --preset jlx12864
	prints "Changed $root/boot/config.txt"
	contains "$err" "overlays/st75xx-spi.dtbo is missing"
}

test_a_boot_file_that_changes_during_the_question_is_left_alone() {
	be_a_pi
	mkfifo answers
	# shellcheck disable=SC2094 # it is a pipe
	st75ctl setup --preset jlx12864 --port spi0.0 --dc-pin 24 --reset-pin 25 --led-pin none \
		<answers 2>&1 | {
		exec 3>answers
		while read -r line && [[ $line != *'1 ends' ]]; do :; done
		echo gpu_mem=16 >>"$boot"
		echo y >&3
		cat
	} >log
	contains "$(<log)" "has changed meanwhile"
	same "$(tail -n 1 "$boot")" gpu_mem=16
}

test_lines_pasted_into_a_block_do_not_lock_it() {
	be_a_pi
	add_panel
	works setup -y --preset jlx12864
	works save --config-txt
	prints "above an empty dtoverlay="
	printf '%s\n' "$out" '# The hall display' >pasted
	sed -i '/^dtparam=com_dir/r pasted' "$boot"
	works setup -y --remove
	same "$(<"$boot")" "$(cat "$here/fixtures/boot/config.txt" - <<<'# The hall display')"
}

# adds_for PORT LINES WANTED: the port's overlay in our block, below the user's LINES
adds_for() {
	printf '%b\n' "$2" >"$boot"
	works setup -y --dry-run --preset jlx12864 --port "$1"
	same "$(sed -n 's/^  + dtoverlay=\(spi\|i2c\)/\1/p' <<<"$out")" "$3"
}

test_the_users_own_line_for_a_port_keeps_its_parameters() {
	be_a_pi
	adds_for i2c3 dtoverlay=i2c3,pins_2_3 ""
	contains "$err" "line 1" "not where the drawing has them"
	adds_for spi1.0 'dtoverlay=spi1-2cs\ndtparam=cs1_pin=5' ""
	adds_for spi1.0 '[pi4]\n[all]\ndtoverlay=spi1-1cs' ""
	same "$err" ""
	adds_for spi1.0 '[cm4]\ndtoverlay=spi1-3cs,cs0_pin=5' spi1-3cs
	contains "$err" "line 2" "undoes"
	adds_for spi1.1 dtoverlay=spi1-1cs:cs0_pin=5 spi1-2cs
	contains "$err" "undoes"
	adds_for i2c3 dtoverlay=i2c-gpio,i2c_gpio_sda=17,i2c_gpio_scl=27 i2c3
	adds_for spi0.1 dtoverlay=spi0-1cs ""
	contains "$err" "line 1: 'dtoverlay=spi0-1cs' leaves no chip select for spi0-1"
	adds_for spi0.0 dtoverlay=spi0-1cs ""
	same "$err" ""
}

test_the_overlay_is_looked_for_where_the_firmware_looks() {
	local firmware=$root/boot/firmware

	be_a_pi
	printf '%s\n' '[all]' os_prefix=current/ '[tryboot]' os_prefix=new/ >"$boot"
	works setup -y --dry-run --preset jlx12864
	same "$err" ""
	mkdir -p "$firmware/current/overlays"
	touch "$firmware/current/overlays/README"
	works setup -y --dry-run --preset jlx12864
	contains "$err" "'sudo make install OVERLAY_DIR=$firmware/current/overlays/'"
	mv "$firmware"/overlays/* "$firmware/current/overlays"
	works setup -y --dry-run --preset jlx12864
	same "$err" ""
	echo overlay_prefix=current/overlays/ >"$boot"
	works setup -y --dry-run --preset jlx12864
	same "$err" ""
}

test_setup_warns_of_other_ports_and_addresses() {
	be_a_pi
	warns_of "also uses GPIO24" dtoverlay=spi3-2cs
	warns_of "" dtoverlay=spi3-1cs
	warns_of "also uses GPIO22" dtoverlay=i2c6 --led-pin 22
	warns_of "" dtoverlay=i2c6,pins_0_1 --led-pin 22
	warns_of "also uses GPIO8" dtoverlay=uart4
	warns_of "" dtoverlay=i2c3 --port i2c3
	warns_of "also uses i2c1@3c" dtoverlay=ssd1306 --port i2c1 --addr 3c
	warns_of "also uses i2c1@3d" dtoverlay=ssd1306,address=0x3d --port i2c1 --addr 3d
	warns_of "" dtoverlay=ssd1306,address=0x3d --port i2c1 --addr 3c
	warns_of "GPIO7 is also the chip select of spi0-1" '' --led-pin 7
	warns_of "line 1: 'dtparam=audio=on' may use the same PWM" dtparam=audio=on --led-pwm 18
	warns_of "" dtparam=audio=on --led-pwm 18 --board pi5
}

test_setup_warns_of_a_panel_that_was_added_by_hand() {
	be_a_pi
	warns_of "line 1 has a panel too" dtoverlay=st75xx-i2c,hem6432 --port i2c1 --addr 3f
	warns_of "" '#dtoverlay=st75xx-i2c,hem6432'
	be_a_beaglebone
	reset=P9_12 warns_of "line 1 has a panel too" uboot_overlay_addr4=st75xx-bone-spi.dtbo
}
