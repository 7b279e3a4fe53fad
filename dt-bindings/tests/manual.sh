# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# The manual: its examples work, and it leaves nothing out.

boards=$top/Documentation/boards.rst
reference=$top/Documentation/devicetree.rst

dtoverlay_lines() {
	local words

	same "$(grep -E '^  dt(overlay|param)=' "$boards" | awk 'length($1) > 98')" ''
	sed -z 's/\n  dtparam=/,/g' "$boards" | sed -n 's/^  dtoverlay=st75xx-//p' | grep . >lines
	while IFS=, read -ra words; do
		pi_overlay "${words[@]}"
	done <lines
}

generator_lines() {
	local words

	sed -En 's|/lib/firmware/||; s/^  (sudo )?st75ctl overlay //p' "$boards" | grep . >lines
	while read -ra words; do
		generator "${words[@]}" >printed
	done <lines
}

example_node() {
	{
		echo '#include <dt-bindings/gpio/gpio.h>'
		echo '/dts-v1/; / { gpio: gpio { gpio-controller; #gpio-cells = <2>; };'
		sed -n '/^  display@0 {/,/^  };/p' "$reference" | grep .
		echo '};'
	} >example.dts
	preprocess example.dts | dtc -q -o example.dtb
	validate_later example.dtb
}

# Page $1 must have each line of the input as a literal.
mentions() {
	local name

	sort -u | grep . >names
	while read -r name; do
		grep -qF "\`\`$name\`\`" "$1" || fail "${1##*/} lacks $name"
	done <names
}

# The controllers are on a page of their own, and a list's first cell stands for the rest.
all_parameters() {
	local overlay

	"$controllers" name parameter | tr ' ' '\n' >chips
	for overlay in spi i2c i2c-gpio parallel; do
		pi_parameters "$overlay"
	done | grep -Fvxf chips | grep -Evx '(gray_level|slope|rate_band|rate_switch)[1-9][0-9]?' |
		mentions "$boards"
}

all_properties() {
	sed -En 's/^  (sitronix,[a-z-]+|[a-z]+-(gpios|supply)):$/\1/p' "$top"/dt-bindings/*.yaml |
		mentions "$reference"
}

# preset_row PRESET BUS WORD...
preset_row() {
	local chip=${title_of[${3#*=}]} bias=${7#*=} vop=${8#*=} row

	printf -v vop '%d.%02d V' $((vop / 1000000)) $((vop / 10000 % 100))
	row="^\`\`$1\`\` +$chip +${4#*=} +${2^^}( 0x3f)? +$bias +$vop "
	grep -Eq "$row" "$boards" || fail "no row like $row"
}

check "the dtoverlay lines apply" dtoverlay_lines
check "the generator's examples run" generator_lines
check "the example node compiles" example_node
check "every parameter is described" all_parameters
check "every property is described" all_properties
check "the table of presets is right" for_each_module preset_row
