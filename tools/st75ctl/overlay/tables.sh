# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154
#
# Reads the data files.

declare -a preset_names controller_names parameter_names
declare -A presets controllers		# by NAME/key; NAME/ is the description
declare -A type property help		# by parameter
declare -A bone_gpio bone_pad bone_user	# by header pin

# Reads file $1, in the format of the presets, into list $2 and table $3.
read_stanzas() {
	local -n names=$2 table=$3
	local line name word words

	while IFS= read -r line; do
		case $line in
		'' | '#'*) ;;
		[[:blank:]]*)
			read -ra words <<<"$line"
			for word in "${words[@]}"; do
				table["$name/${word%%=*}"]=${word#*=}
			done
			;;
		*)
			read -r name line <<<"$line"
			names+=("$name")
			table["$name/"]=$line
			;;
		esac
	done <"$1"
}

read_tables() {
	local name a b c d

	read_stanzas "$lib/presets" preset_names presets
	read_stanzas "$lib/controllers" controller_names controllers

	while read -r name a b c; do
		[[ $name == [a-z]* ]] || continue
		parameter_names+=("$name")
		type[$name]=$a property[$name]=$b help[$name]=$c
	done <"$data/parameters"

	while read -r name a b c d; do
		[[ $name == P* ]] || continue
		bone_gpio[$name]="&gpio$a $b" bone_pad[$name]=$c bone_user[$name]=$d
	done <"$lib/beaglebone-pins"
}
