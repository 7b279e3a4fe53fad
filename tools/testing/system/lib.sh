# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Helpers for the tests that install the project and boot the result.

# shellcheck source=tools/vm/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../vm/lib.sh"
# shellcheck source=tools/vm/debian.sh
. "$vm/debian.sh"

system=$top/tools/testing/system
# shellcheck source=tools/testing/tap.sh
. "$top/tools/testing/tap.sh"

# Prints the packages that page $1 of the manual installs from Debian's archive.
manual_packages() {
	sed -n 's/^  *sudo apt install //p' "$top/Documentation/$1.rst" | tr ' ' '\n' |
		grep -E '^[a-z0-9][a-z0-9.+-]*$' | sort -u | xargs
}

# Writes each block of the manual that follows ".. recipe: NAME" to $work/files/recipes/NAME.
extract_recipes() {
	mkdir -p "$work/files/recipes"
	(cd "$work/files/recipes" && awk '
		/^\.\. recipe: / { name = $3; inside = 0; next }
		inside && /^[^ ]/ { name = ""; inside = 0 }
		inside { print substr($0, 3) >name }
		name && /::$/ { inside = 1 }' "$top"/Documentation/{install,recipes}.rst)
}

# Copies to root $1 those of the kernel's own modules that the guest loads.
copy_stock_modules() {
	local root=$1 directory=usr/lib/modules/$release

	mkdir -p "$root/$directory"
	cp "$kernel/$directory"/modules.{order,builtin,builtin.modinfo} "$root/$directory"
	stock_files drm_kms_helper drm_shmem_helper drm_client_lib regmap-i2c virtio-gpu |
		sed "s,.*/lib/modules/,usr/lib/modules/," |
		(cd "$kernel" && xargs cp --parents -t "$root")
	[[ -e $root/lib ]] || ln -s usr/lib "$root/lib"
	depmod -b "$root" "$release"
}

# Copies what git tracks or would track to directory $1.
copy_checkout() {
	mkdir -p "$1"
	git -C "$top" ls-files -z --cached --others --exclude-standard |
		tar -c -C "$top" --null --ignore-failed-read -T - | tar -x --no-same-owner -C "$1"
}

# boot_debian KERNEL SCRIPTS [ARGUMENT]... <PANELS: runs those in guest/ in the guest tree, with
# $work/files/installed laid over it. The arguments are the kernel's. $hdmi can name
# a device of QEMU's as a second display.
boot_debian() {
	local tree

	tree=$("$system/get-tree" guest)
	quietly "$vm/build-modules" "$1"
	quietly "$vm/build-programs" arm64 demo
	cp -t "$work/files" "$system"/guest/* "$top/tools/testing/tap.sh"
	controllers name module buses compatible >"$work/files/controllers"
	xz -dc "$(stock_files overlay)" >"$work/files/overlay.ko"
	# With the instruction counter, udev's timeouts would pass during each wait for a file.
	# In real time, a busy host looks like a lockup.
	"$vm/boot" -r -k "$1" -s "$tree" -f "$work/files" -a "${*:3}" ${hdmi:+-d "$hdmi"} \
		-a "nosoftlockup rcupdate.rcu_cpu_stall_suppress=1" "sh -e /enter $2" ||
		echo "not ok - the guest ran $2 to its end"
}

# Prints a board for each compatible on each kind of bus.
every_board() {
	local chip bus

	for bus in spi4 i2c 8080; do
		for chip in $(controllers buses=$bus name); do
			echo "${chip}_$bus $chip $bus 80x48"
		done
	done
	echo "with_otp st75161 8080 96x64 read-back +vpp=6500000"
}

# The host and each script of a guest count for themselves.
number_tests() {
	local line tests=0 status=0

	while IFS= read -r line; do
		[[ $line != "not ok "* ]] || status=1
		[[ ! $line =~ ^((not )?ok)[\ 0-9]*\ (-\ .*) ]] ||
			line="${BASH_REMATCH[1]} $((++tests)) ${BASH_REMATCH[3]}"
		printf '%s\n' "$line"
	done
	echo "1..$tests"
	return "$status"
}

# Runs function $1 with a scratch directory in $work, and makes TAP of what it prints.
run_suite() {
	if ((EUID)); then
		printf 'ok 1 # SKIP making a Debian tree needs root\n1..1\n'
		return
	fi

	need git netpbm
	make_work_directory system
	extract_recipes
	"$1" | number_tests
}
