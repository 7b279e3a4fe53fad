# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What a kernel's release, as from "uname -r", says about it and about its packages.

# Prints a release without its flavour: 6.12.25 of 6.12.25+rpt-rpi-v8, 6.1.0-18 of 6.1.0-18-armmp.
version_of() {
	[[ $1 =~ ^[0-9.]*(-(rpi|ti-r|bone)?[0-9]+)? ]]
	echo "${BASH_REMATCH[0]}"
}

# Prints the package that brings the headers with each update of kernel $1, if there is one.
headers_meta_package() {
	case $1 in
	# Raspberry Pi OS before bookworm had one package for all its kernels.
	*-v[78]+ | *-v7l+ | *.[0-9]+ | *.[0-9][0-9]+) echo raspberrypi-kernel-headers ;;
	*-rpi-*) echo "linux-headers-rpi-${1##*-rpi-}" ;;
	# Debian 12 has this series beside its own.
	6.12.*+deb12-*) echo "linux-headers-6.12-${1#*+deb12-}" ;;
	*+deb* | *+bpo*) echo "linux-headers-${1#*-}" ;;
	*.0-[0-9]*-*) echo "linux-headers-${1#*-*-}" ;;
	esac
}

# Prints the packages for the headers of kernel $1 and of its successors.
headers_packages() {
	local meta

	meta=$(headers_meta_package "$1")
	if [[ $meta == raspberrypi-* ]]; then echo "$meta"; else echo "linux-headers-$1${meta:+ $meta}"; fi
}

# 32-bit Raspberry Pi OS boots such a kernel on a Pi 4 or 5, and cannot install its headers.
is_64_bit_pi_kernel_on_32_bits() {
	[[ $1 =~ -(v8|2712)($|[+-]) && $(getconf LONG_BIT) == 32 ]]
}

explain_32_bit_system() {
	echo "st75xx: Linux $1 is 64-bit, and 32-bit Raspberry Pi OS has no headers for it."
	echo "Use the 64-bit Raspberry Pi OS, which a Pi 5 needs in any case."
	# Without the Pi 4's 32-bit kernel, which trixie has dropped, this would end all booting.
	! compgen -G '/lib/modules/*-v7l*' >/dev/null ||
		echo "On a Pi 4, 400 or CM4, you can instead add arm_64bit=0 to config.txt, and reboot."
}

# Prints the other flavours of kernel $1, and the kernels that an update has brought since.
other_kernels() {
	local index release

	for index in /lib/modules/*/modules.order; do
		release=$(basename "${index%/*}")
		[[ -e $index && $release != "$1" ]] || continue
		! { version_of "$1"; version_of "$release"; } | sort -CV || echo "$release"
	done
}
