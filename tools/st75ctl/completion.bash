# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Bash completion for st75ctl, which knows the words itself. With no match, bash falls
# back on file names.

_st75ctl() {
	local word words=()

	# Bash splits --name=value into three words.
	for word in "${COMP_WORDS[@]:1:COMP_CWORD}"; do
		[[ $word == = ]] || words+=("$word")
	done
	[[ ${COMP_WORDS[COMP_CWORD]} != = ]] || words+=('')

	COMPREPLY=()
	while read -r word; do
		if [[ $word == "${words[-1]}"* ]]; then
			COMPREPLY+=("$word")
		fi
	done < <("${COMP_WORDS[0]}" --complete "${words[@]}" 2>/dev/null)
}

complete -o default -F _st75ctl st75ctl
