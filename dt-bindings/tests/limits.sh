# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# The controllers' limits. The bindings and the generator must both keep to this table.

# controller[,duty] option: legal values / illegal values. A flag's value is "on".
limits='
st7567		width		1 132		/ 0 133
st7567a		height		1 64		/ 0 65
st7539		width		192		/ 193
st7539		height		64		/ 65
st7545t		width		102		/ 103
st7545t		height		65		/ 66
st7571		width		128		/ 129
st7571		height		128		/ 129
st75161		width		160		/ 161
st75161		height		160		/ 161
st7567		col-offset	131		/ 132
st7567		row-offset	63		/ 64
st7539		col-offset	191		/ 192
st7545t		row-offset	64		/ 65
st7571		row-offset	127		/ 128
st75161		col-offset	159		/ 160
st7571		com-offset	0 112		/ 128
st75161		com-offset			/ 0
st7567		rotate		0 270		/ 45
st7567		refresh-ms	0 100 86400000	/ 99 86400001
st7567		duty		32 48 54 64	/ 16 33
st7567a		duty		8 16 54		/ 9 65
st7539		duty		9 64		/ 8 65
st7545t		duty		65		/ 64
st7571		duty		16 128		/ 15 129
st75161		duty		32 160		/ 31 161
st7567		bias		7 9		/ 6 8
st7567,64	bias		7 9		/ 8
st7567,54	bias		6 8		/ 7
st7567,48	bias		6 8		/ 9
st7567,32	bias		5 6		/ 4 7
st7567a		bias		7 9		/ 8
st7567a,32	bias		4 8 9		/ 3 10
st7539		bias		6 9		/ 5 10
st7545t		bias		4 11		/ 3 12
st7571		bias		5 12		/ 4 13
st75161		bias		9 14		/ 8 15
st7567a		vop		13650000	/ 13650001
st7539		vop		11500000	/ 11500001
st7545t		vop		6780000 10560000 / 6779999 10560001
st7571		vop		13990000	/ 13990001
st75161		vop		7000000 16800000 / 6999999 16800001
st7567,64	frame-rate			/ 75
st7567a		frame-rate			/ 75
st7567a,64	frame-rate	75		/
st7539		frame-rate	75		/
st7545t		frame-rate			/ 75
st7571		frame-rate	75		/
st75161		frame-rate	75		/
st7567		n-line				/ 8
st7567a		n-line		1 32		/ 0 33
st7539		n-line				/ 8
st7571		n-line		3 33		/ 2 34
st75161		n-line		2 32		/ 1 33
st7567		booster		4 5		/ 3 6
st7567a		booster		4 5		/ 8
st7571		booster				/ 8
st75161		booster		8 10		/ 9
st7567a		efficiency			/ 1
st7571		efficiency	1 4		/ 0 5
st75161		efficiency	0 3		/ 4
st7567a		gray				/ on
st7539		gray				/ on
st7545t		gray				/ on
st7571		gray		on		/
st75161		gray		on		/
st7571		vop-trim	0 15		/ 16
st75161		vop-trim	31		/ 32
st7567		vop-trim			/ 0
st7567		high-power			/ on
st7567a		high-power	on		/
'

# Calls $1 with: legal|illegal, controller, duty or "", option, value.
for_each_limit() {
	local chip duty option values value verdict

	while read -r chip option values; do
		IFS=, read -r chip duty <<<"$chip"
		verdict=legal
		for value in $values; do
			if [[ $value == / ]]; then
				verdict=illegal
			else
				"$1" "$verdict" "$chip" "$duty" "$option" "$value"
			fi
		done
	done <<<"$limits"
}

generator_verdict() {
	local command=(generator --properties --controller "$2" --width 1 --height 1
		       ${3:+--duty "$3"} "--$4")

	[[ $5 == on ]] || command+=("$5")
	if [[ $1 == legal ]]; then
		"${command[@]}" >properties
	else
		refused "--$4" "${command[@]}"
	fi
}

limit_node() {
	local size=1x1 verdict=valid text="" property

	property=$(awk -F '"' -v name="${4//-/_}" '$2 == name { print $4 }' \
		"$top/tools/st75ctl/overlay/parameter.c")
	case $4 in
	width) size=$5x1 ;;
	height) size=1x$5 ;;
	*) text="$property = <$5>;" ;;
	esac
	[[ $1 == legal ]] || verdict=${property#*/}
	echo "$verdict|$size|compatible = \"${compatible_of[$2]}\"; reg = <0x3c>;" \
		"${3:+sitronix,duty = <$3>;} ${text/ = <on>/}"
}

bindings_keep_limits() {
	for_each_limit limit_node | judge_nodes
}

check "the bindings keep to them" bindings_keep_limits
check "the generator keeps to them" for_each_limit generator_verdict
