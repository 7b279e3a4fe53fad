# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# The tool's table of controllers says what the bindings say.

# shellcheck source=tools/st75ctl/tests/table.lib
. "$top/tools/st75ctl/tests/table.lib"

on_spi='reg = <0>; spi-max-frequency = <1000000>; dc-gpios = <&g 8 0>;'
with_reset='reset-gpios = <&g 9 1>;'

# node_is LEGAL PROPERTIES [SIZE]: a case for judge_nodes. Any objection holds a space.
node_is() {
	local verdicts=(' ' valid)

	echo "${verdicts[$1]}|${3-1x1}|compatible = \"${fact[compatible]}\";" \
		"${wiring-$on_spi $with_reset} $2"
}

# takes PROPERTY LIST SAMPLE [MORE]: at and beside the list's ends, or SAMPLE if it is "-"
takes() {
	local end value

	[[ $2 != - ]] || node_is 0 "${4-} sitronix,$1 = <$3>;"
	for value in $(for end in $(ends_of "$2"); do seq $((end - !!end)) $((end + 1)); done |
		       sort -un); do
		node_is "$(lists "$2" "$value" && echo 1 || echo 0)" "${4-} sitronix,$1 = <$value>;"
	done
}

has_word() {
	[[ ,$1, == *,$2,* ]] && echo 1 || echo 0
}

wiring_cases() {
	local address=${fact[addresses]%%,*} wiring

	wiring=$on_spi
	node_is $((!fact[needs_reset])) ''
	wiring="$on_spi $with_reset spi-3wire;"
	node_is "$(has_word "${fact[read_back]}" spi4)" 'sitronix,read-back;'
	wiring="reg = <0>; spi-max-frequency = <1000000>; $with_reset"
	node_is "$(has_word "${fact[buses]}" spi3)" ''
	wiring="reg = <${address/-/0x3c}>; $with_reset"
	node_is "$(has_word "${fact[buses]}" i2c)" ''
	node_is "$(has_word "${fact[read_back]}" i2c)" 'sitronix,read-back;'
	wiring="data-gpios = <$(printf '&g %s 0 ' {0..7})>; dc-gpios = <&g 8 0>; $with_reset"
	wiring+=' wr-gpios = <&g 11 1>; rd-gpios = <&g 12 1>;'
	node_is "$(has_word "${fact[buses]}" 8080)" ''
	node_is "$(has_word "${fact[read_back]}" 8080)" 'sitronix,read-back;'
}

value_cases() {
	local rates=1 duty rule

	[[ ${fact[frame_rates]} != - ]] || rates=0
	node_is 1 '' "${fact[columns]}x${fact[rows]}"
	node_is 0 '' "$((fact[columns] + 1))x1"
	node_is 0 '' "1x$((fact[rows] + 1))"
	node_is 1 "sitronix,vop-microvolt = <${fact[vop_min_microvolt]}>;"
	node_is 1 "sitronix,vop-microvolt = <${fact[vop_max_microvolt]}>;"
	node_is 0 "sitronix,vop-microvolt = <$((fact[vop_max_microvolt] + 1))>;"
	takes duty "${fact[duties]}" 64
	takes bias "${fact[biases]}" 9
	for rule in ${fact[duty_biases]//[\/]/ }; do
		[[ $rule != - ]] || continue
		duty=${rule%%[-,:]*}
		takes bias "${rule#*:}" 9 "sitronix,duty = <$duty>;"
	done
	takes n-line-inversion "${fact[n_lines]}" 8
	takes booster-level "${fact[booster_levels]}" 4
	takes booster-efficiency "${fact[booster_efficiencies]}" 1
	takes com-offset "${fact[com_offsets]}" 0
	takes external-ratio-permille "${fact[external_ratios]}" 5000
	node_is $((rates && !fact[frame_rate_needs_duty])) 'sitronix,frame-rate-hz = <75>;'
	((!fact[frame_rate_needs_duty])) ||
		node_is 1 "sitronix,duty = <${fact[duties]##*[-,]}>; sitronix,frame-rate-hz = <75>;"
	node_is "${fact[gray]}" 'sitronix,grayscale;'
	node_is "${fact[gray_levels]}" 'sitronix,gray-levels = <12 18>;'
	node_is "${fact[high_power]}" 'sitronix,high-power-mode;'
	node_is "${fact[thermal]}" 'sitronix,frame-rate-switch-celsius = <0 10 20>;'
	node_is "${fact[trim]}" 'sitronix,vop-trim-steps = <1>;'
}

bindings_agree() {
	{
		for_each_controller wiring_cases
		for_each_controller value_cases
	} >cases
	judge_nodes <cases
}

same_compatibles() {
	same "$("$top/tools/st75ctl/controllers/list" compatible | sort)" \
		"$(sed -sn '/^  compatible:/,/^$/s/^ *\(- \|const: \)\([a-z]*,.*\)/\2/p' \
			"$top"/dt-bindings/*.yaml | sort)"
}

check "the table and the bindings have the same controllers" same_compatibles
check "the bindings take what the table allows, and no more" bindings_agree
