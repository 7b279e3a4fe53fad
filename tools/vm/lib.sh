# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# Paths and helpers for the scripts of the test rig.

set -euo pipefail

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
vm=$top/tools/vm
build=${ST75XX_BUILD:-$top/build}
cache=${ST75XX_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/st75xx}
PATH=$PATH:/usr/sbin:/sbin

# A calling make's variables (CHIP=, IMAGE=, its job server) are not for kbuild.
unset MAKEFLAGS MAKELEVEL MFLAGS

say() {
	printf '==> %s\n' "$*" >&2
}

die() {
	printf '%s: %s\n' "${0##*/}" "$*" >&2
	exit 1
}

# Holds the lock on directory $1 until the calling script or subshell ends.
lock() {
	local fd

	mkdir -p "${1%/*}"
	exec {fd}>"$1.lock"
	flock "$fd"
}

# Names an entry of the cache after its recipe on stdin, as several checkouts may share it.
fingerprint() {
	md5sum | cut -c 1-8
}

# Sets work to a new directory build/$1.*, which lasts until the calling script ends.
make_work_directory() {
	mkdir -p "$build"
	work=$(realpath "$(mktemp -d "$build/$1.XXXXXX")")
	trap 'rm -rf --one-file-system "$work"' EXIT
}

# Runs a command, and shows its output only if it fails.
quietly() {
	local output

	output=$("$@" 2>&1) && return
	printf '%s\n' "$output" >&2
	return 1
}

# Installs those of the named Debian packages that this machine lacks.
need() {
	local package missing=() sudo=()

	command -v dpkg-query >/dev/null || die "this needs Debian 12 or 13, with: $*"
	for package; do
		[[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
			missing+=("$package")
	done
	((${#missing[@]})) || return 0

	say "Installing Debian packages: ${missing[*]}"
	((EUID == 0)) || sudo=(sudo)
	(
		lock "$cache/install"
		quietly "${sudo[@]}" apt-get update
		quietly "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
			apt-get install -y --no-install-recommends "${missing[@]}"
	)
}

# Sets triplet, karch and qemu for Debian architecture $1, and installs its tools.
use_arch() {
	arch=$1
	case $arch in
	arm64)
		triplet=aarch64-linux-gnu karch=arm64
		qemu=(qemu-system-aarch64 -M virt -cpu cortex-a53)
		;;
	armhf)
		triplet=arm-linux-gnueabihf karch=arm
		qemu=(qemu-system-arm -M "virt,highmem=off" -cpu cortex-a15)
		;;
	*) die "no architecture '$arch': there are arm64 and armhf" ;;
	esac

	local compiler=("gcc-$triplet" "libc6-dev-$arch-cross")

	[[ $(dpkg --print-architecture) != "$arch" ]] || compiler=(gcc libc6-dev)
	need "${compiler[@]}" make qemu-system-arm device-tree-compiler kmod cpio xz-utils \
		libelf1"$([[ $(host_suite) == bookworm ]] || echo t64)" debian-archive-keyring
}

# Sets the variables with which make builds programs for the guest that use_arch chose.
use_guest_libraries() {
	local sysroot libraries

	sysroot=$("$vm/get-sysroot" "$arch")
	libraries=$sysroot/usr/lib/$triplet
	printf -v DEP_CFLAGS -- '-isystem %s ' "$sysroot"/usr/include{,/libdrm,"/$triplet"}
	DEP_LIBS="-L$libraries -Wl,-rpath-link,$libraries,--as-needed -ldrm -lfdt -ljpeg -lpng16"
	export DEP_CFLAGS DEP_LIBS
}

# controllers [FIELD=VALUE]... FIELD...: lines from st75ctl's table
controllers() {
	"$top/tools/st75ctl/controllers/list" "$@"
}

host_suite() {
	sed -n 's/^VERSION_CODENAME=//p' /etc/os-release
}

# Gets kernel $1 if need be, and sets kernel (its directory), release and arch.
use_kernel() {
	kernel=$cache/kernel-$1
	"$vm/get-kernel" "$1"
	release=$(<"$kernel/release")
	use_arch "$(<"$kernel/arch")"
}

# Runs kbuild for the kernel that use_kernel chose.
kmake() {
	local options

	mapfile -t options <"$kernel/make-options"
	make -s -j"$(nproc)" -C "$kernel/build" ARCH="$karch" CROSS_COMPILE="$triplet-" \
		CC="$triplet-gcc" "${options[@]}" "$@"
}

# Prints the files of those of the chosen kernel's own modules, and of what they need.
# Which of them are modules differs between the kernels.
stock_files() {
	{ modprobe -q -d "$kernel" -S "$release" -C /dev/null -a --show-depends "$@" || :; } |
		awk '$1 == "insmod" && !seen[$2]++ { print $2 }'
}
