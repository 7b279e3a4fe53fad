# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# Packs a guest and runs it, on any machine. These follow use_kernel, and use $work.

# What the drivers, mainline's drivers, the share, st75ctl and the Pi need from a stock kernel
stock_modules=(drm_kms_helper drm_shmem_helper drm_client_lib regmap-i2c virtio_mmio 9pnet_virtio 9p
	       i2c-dev spi-bcm2835 i2c-bcm2835 i2c-gpio bcm2835_wdt)

archive() {
	(cd "$1" && find . | cpio --quiet -o -H newc -R 0:0)
}

unpack_stock_modules() {
	local file target

	mkdir -p "$1/lib/modules/$release"
	cp "$kernel/lib/modules/$release"/modules.{order,builtin*} "$1/lib/modules/$release"
	while read -r file; do
		target=$1/lib/modules/$release/${file##*/}
		if [[ $file == *.xz ]]; then xz -dc "$file" >"${target%.xz}"; else cp "$file" "$target"; fi
	done < <(stock_files "${stock_modules[@]}")
	depmod -b "$1" "$release"
}

make_base() {
	local root=$work/base sysroot library
	local -A loader=([arm64]=aarch64.so.1 [armhf]=armhf.so.3)

	sysroot=$("$vm/get-sysroot" "$arch")
	mkdir -p "$root"/{bin,lib,dev,proc,sys,tmp,share,var/lib}
	cp "$sysroot/bin/busybox" "$root/bin"
	cp "$sysroot/usr/lib/$triplet"/lib{drm.so.2,fdt.so.1,jpeg.so.62,png16.so.16,z.so.1} "$root/lib"
	for library in libc.so.6 libm.so.6 libgcc_s.so.1 "ld-linux-${loader[$arch]}"; do
		cp "$("$triplet-gcc" -print-file-name="$library")" "$root/lib"
	done
	unpack_stock_modules "$root"
	archive "$root"
}

# make_initramfs KERNEL COMMAND [DIRECTORY]...: their content is added to the guest's root.
make_initramfs() {
	local root=$work/root base directory

	base=$kernel/base-$({ host_suite; cat "$vm"/{guest.sh,get-sysroot}; } | fingerprint).cpio
	(
		lock "$base"
		[[ -e $base ]] || { make_base >"$base.new" && mv "$base.new" "$base"; }
	)

	mkdir -p "$root/modules"
	cp "$vm/guest/init" "$root"
	cp -r "$build/programs-$arch/bin" "$root/programs"
	cp "$top/tools/load-modules" "$root/programs"
	find "$build/modules-$1" -name '*.ko' -exec cp -t "$root/modules" {} +
	"$triplet-strip" --strip-debug "$root"/modules/*.ko
	printf '%s\n' "$2" >"$root/command"
	for directory in "${@:3}"; do
		cp -a "$directory/." "$root"
	done
	archive "$root" | cat "$base" - >"$work/initramfs"
}

# Boots the array qemu with $work/tree.dtb and kernel arguments $1. Succeeds if the command has.
# KASLR would force page-table isolation on, which slows QEMU by a third.
run_guest() {
	timeout --foreground "${ST75XX_TIMEOUT:-1800}" "${qemu[@]}" -nodefaults -display none \
		-no-reboot -serial stdio \
		-kernel "$kernel/vmlinuz" -dtb "$work/tree.dtb" -initrd "$work/initramfs" \
		-append "console=ttyAMA0 loglevel=1 log_buf_len=4M panic=-1 cryptomgr.notests kpti=0 $1" \
		</dev/null | stdbuf -oL tr -d '\r' | tee "$work/console" |
		{ grep --line-buffered -avE '^guest: |reboot: (Power down|Restarting)' || :; }

	grep -aqx 'guest: exit [0-9]*' "$work/console" ||
		die "the guest has not reported its status; its last lines: $(tail -n 3 "$work/console")"
	grep -aqx 'guest: exit 0' "$work/console" && ! grep -aq 'BUG: ' "$work/console"
}
