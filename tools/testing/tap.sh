# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# TAP for the tests in shell, on the host and in a guest's Debian tree.

tests=0

# check NAME COMMAND...: the command runs under "set -e", and its output shows if it fails.
check() {
	local log status

	log=$(mktemp)
	set +e
	(
		set -eEo pipefail
		trap 'echo "failed: $BASH_COMMAND" >&2' ERR
		"${@:2}"
	) >"$log" 2>&1 </dev/null
	status=$?
	set -e
	if ((status)); then
		awk '{ print "# " $0 }' "$log"
		echo "not ok $((++tests)) - $1"
	else
		echo "ok $((++tests)) - $1"
	fi
	rm "$log"
}

same() {
	[[ $1 == "$2" ]] && return
	printf 'got:      %s\nexpected: %s\n' "$1" "$2"
	return 1
}

# refused TEXT COMMAND...: the command fails, and says TEXT.
refused() {
	local output

	if output=$("${@:2}" 2>&1); then
		echo "this succeeded: ${*:2}"
		return 1
	fi
	[[ $output == *"$1"* ]] || same "$output" "... $1 ..."
}

# Succeeds if the command does, and says nothing.
silent() {
	local output status=0

	output=$("$@" 2>&1) || status=$?
	echo "$output"
	[[ $status == 0 && -z $output ]]
}

end_of_tests() {
	echo "1..$tests"
}
