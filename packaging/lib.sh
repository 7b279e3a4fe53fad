# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# The settings of install and uninstall, which make passes in the environment.
# Documentation/install.rst describes them.

set -euo pipefail

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
PATH=$PATH:/usr/sbin:/sbin
# shellcheck source=packaging/kernels.sh
. "$top/packaging/kernels.sh"

# The calling make keeps its job server to itself; its -j and its variables carry on.
# shellcheck disable=SC2001
MAKEFLAGS=$(sed 's/ --jobserver-auth=[^ ]*//' <<<"${MAKEFLAGS-}")

: "${DESTDIR=}" "${PREFIX:=/usr/local}" "${KVER:=$(uname -r)}" "${KDIR:=/lib/modules/$KVER/build}"
: "${UDEV_DIR:=/etc/udev/rules.d}" "${MODPROBE_DIR:=/etc/modprobe.d}"
: "${MODULES:=$([[ $DESTDIR ]] && echo plain || echo dkms)}"

version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"$/\1/p' "$top/dkms.conf")
libexec=$PREFIX/libexec/st75xx
helpers=(grant-tuning is-first-panel)

die() {
	printf 'st75xx: %s\n' "$*" >&2
	exit 1
}

is_installed() {
	dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null | grep -x installed >/dev/null
}

check_settings() {
	[[ $MODULES =~ ^(dkms|plain|none)$ ]] ||
		die "MODULES is '$MODULES', but must be dkms, plain or none"
	# udev splits commands at spaces, and expands $ and % in them.
	[[ $PREFIX =~ ^/[A-Za-z0-9/._+-]*$ ]] ||
		die "PREFIX is '$PREFIX', but must be an absolute path of letters, digits and ._+-"
	[[ $UDEV_DIR == /* && $MODPROBE_DIR == /* ]] ||
		die "UDEV_DIR and MODPROBE_DIR must be absolute paths"

	if [[ $DESTDIR ]]; then
		[[ $DESTDIR == /* ]] || DESTDIR=$PWD/$DESTDIR
		return
	fi
	((EUID == 0)) || die "this needs root: use sudo, or set DESTDIR"
	! is_installed 'st75xx-*' ||
		die "the Debian packages are installed; remove them first:" \
			"sudo apt remove st75xx-dkms st75xx-tools"
}

# Runs make target $2 in directory $1 of the project.
make_in() {
	make -s --no-print-directory -C "$top/$1" DESTDIR="$DESTDIR" PREFIX="$PREFIX" "${@:2}"
}

# Removes every version, so that none is left to build for later kernels.
remove_dkms() {
	local source old

	for source in "$DESTDIR"/usr/src/st75xx-*; do
		old=${source##*/st75xx-}
		# A user's own checkout may lie there too.
		[[ -e $source/dkms.conf && ! -e $source/packaging ]] || continue
		[[ $DESTDIR || ! -d /var/lib/dkms/st75xx/$old ]] || dkms remove "st75xx/$old" --all
		rm -r "$source"
	done
}

# An image may get its kernel, and with it the index, later.
index_modules() {
	[[ ! -e $DESTDIR/lib/modules/$1/modules.dep ]] || depmod -b "${DESTDIR:-/}" "$1"
}

udev_is_running() {
	[[ -z $DESTDIR && -S /run/udev/control ]]
}
