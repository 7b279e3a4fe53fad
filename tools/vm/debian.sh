# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# Downloads from Debian's archive through an apt state of our own, so that the
# host gains neither a suite nor an architecture.

# Prints the mirror that the host uses for its own suite plus suffix $1.
debian_mirror() {
	local mirror

	# shellcheck disable=SC2016
	mirror=$(apt-get indextargets --no-release-info --format '$(RELEASE) $(REPO_URI)' |
		awk -v suite="$(host_suite)$1" '$1 == suite && !found++ { print $2 }')
	[[ $mirror ]] || die "apt has no source for $(host_suite)$1"
	echo "$mirror"
}

# Prints the sources.list of suite $1: bookworm, or trixie-backports.
debian_sources() {
	local mirror other

	mirror=$(debian_mirror "")
	other=$mirror
	[[ $1 != bookworm ]] || other=$(debian_mirror -security)
	echo "deb $mirror ${1%-backports} main"
	echo "deb $other ${1/bookworm/bookworm-security} main"
}

# Chooses suite $1 for the functions below.
use_suite() {
	local state=$cache/apt-$1

	suite_config=$state/apt.conf
	(
		lock "$state"
		# Old releases vanish from the mirror, so the lists must be fresh.
		[[ -z $(find "$state/updated" -mmin -120 2>/dev/null) ]] || exit 0

		say "Reading the package lists of $1"
		mkdir -p "$state/lists/partial" "$state/cache/archives/partial" "$state/none"
		: >"$state/status"
		debian_sources "$1" >"$state/sources.list"
		printf 'Package: linux-*:any\nPin: release n=trixie-backports\nPin-Priority: 900\n' \
			>"$state/preferences"
		cat >"$suite_config" <<-END
			Dir::State::Lists "$state/lists";
			Dir::State::status "$state/status";
			Dir::Cache "$state/cache";
			Dir::Etc::SourceList "$state/sources.list";
			Dir::Etc::SourceParts "$state/none";
			Dir::Etc::Preferences "$state/preferences";
			Dir::Etc::PreferencesParts "$state/none";
			APT::Architectures { "$(dpkg --print-architecture)"; "arm64"; "armhf"; };
			APT::Sandbox::User "$(id -un)";
			Acquire::Languages "none";
			Acquire::Retries "3";
		END
		quietly suite_apt get update --error-on=any
		touch "$state/updated"
	)
}

suite_apt() {
	APT_CONFIG=$suite_config "apt-$1" -o Dir::Cache::pkgcache=pkgcache.bin \
		-o Dir::Cache::srcpkgcache=srcpkgcache.bin "${@:2}"
}

# Prints the last, in the order of versions, of the package names that match expression $1.
debian_newest() {
	suite_apt cache search --names-only "$1" | cut -d ' ' -f 1 | sort -V | tail -n 1 | grep . ||
		die "no package matches $1"
}

# Prints the dependencies of package $1 that match regular expression $2.
debian_depends() {
	suite_apt cache show --no-all-versions "$1" | sed -n 's/^Depends: //p' |
		tr ',|' '\n' | awk '{ print $1 }' | grep -E "$2" | sort -u ||
		die "$1 does not depend on $2"
}

# Unpacks packages $2... into directory $1.
debian_unpack() {
	local directory=$1 downloads deb

	shift
	say "Downloading and unpacking $*"
	mkdir -p "$directory"
	downloads=$(mktemp -d "$cache/download.XXXXXX")
	(cd "$downloads" && quietly suite_apt get download "$@")
	for deb in "$downloads"/*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$directory"
	done
	rm -r "$downloads"
}

# Makes program $2 start with the C library and the other libraries that tree $1 has.
run_with_libraries_of() {
	local loader

	loader=$(find "$1" -type f -name 'ld-linux*.so*' -print -quit)
	mv "$2" "$2.elf"
	printf '#!/bin/bash\nexec %q --library-path %q %q "$@"\n' \
		"$loader" "${loader%/*}" "$2.elf" >"$2"
	chmod +x "$2"
}
