# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# Folders of init code, each with the right results in its expected.tsv.

property() {
	sed -n "s/^sitronix,$1 = [<\"]\(.*\)[>\"];\$/\1/p" <<<"$out" | grep . || echo -
}

check_folder() {
	local arguments bias vop seg com message words rows=0

	cp "$1"/* .
	while IFS=$'\t' read -r arguments bias vop seg com message; do
		[[ $arguments == -* ]] || continue
		rows=$((rows + 1))
		read -ra words <<<"$arguments"
		if [[ $message != - ]]; then
			ends_with 1 st75ctl import "${words[@]}"
			IFS=, read -ra words <<<"$message"
			contains "$err" "${words[@]}"
			continue
		fi
		works import "${words[@]}"
		same "$arguments $(property bias) $(property seg-direction) $(property com-direction)" \
			"$arguments $bias $seg $com"
		(($(property vop-microvolt) - vop <= 2000 && vop - $(property vop-microvolt) <= 2000)) ||
			die "$arguments: Vop is not $vop" "$out"
	done <expected.tsv
	((rows > 0)) || die "no rows in $1"
}

test_import_gets_the_outside_init_code_right() {
	[[ ${ST75XX_INIT_CODE-} ]] || skip "ST75XX_INIT_CODE is not set"
	check_folder "$ST75XX_INIT_CODE"
}
