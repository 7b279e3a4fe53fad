# SPDX-License-Identifier: GPL-2.0-only
#
# controllers/list name parameter compatible |
#	awk -v overlay=spi|i2c|i2c-gpio|parallel -f pi-overrides.awk - parameter.c presets
#
# Prints the __overrides__ that the Raspberry Pi overlays have in common. The overlay
# provides the labels display, timing and backlight, and a macro SET_name(value) for
# each wiring word that a preset of its bus has.

function fail(message) {
	print FILENAME ":" FNR ": " message | "cat >&2"
	exit 1
}

# The override that sets a parameter's property: to value, or to the user's if that
# is empty. A list of choices becomes a lookup, which refuses any other value.
function target(name, value,    label, text) {
	label = "display"
	text = property[name]
	if (sub(/^panel-timing\//, "", text))
		label = "timing"

	if (type[name] == "TYPE_FLAG")
		text = text "?"
	else if (type[name] != "TYPE_WORD")
		text = text ":0"

	if (value != "")
		text = text "=" value
	else if (name in choices)
		text = text "{" choices[name] "}"
	return "<&" label ">, \"" text "\""
}

# Sets a node's pin and names the node after it, so that two panels do not share one.
function pin_of(label, stem, gpios,    pin, names) {
	for (pin = 0; pin <= 27; pin++)
		names = names (pin ? "," : "") pin "=" stem "-gpio" pin
	return "<&" label ">, \"name{" names "}\",\n\t<&" label ">, \"" gpios ":4\""
}

function end_preset() {
	if (preset != "")
		print preset " = " glass (preset_bus == bus ? wiring : "") ";"
	glass = wiring = preset_bus = ""
}

function preset_word(name, value,    cells, i) {
	if (name == "bus")
		preset_bus = value
	else if (name ~ /^(speed|addr|dc_pin|reset_pin)$/)
		wiring = wiring ",\n\tSET_" name "(" value ")"
	else if (name == "controller" && value in controller)
		glass = controller[value] glass
	else if (type[name] == "TYPE_LIST")
		for (i = 0; i < split(value, cells, ","); i++)
			glass = glass ",\n\t<&display>, \"" property[name] ":" 4 * i "=" cells[i + 1] "\""
	else if (type[name] != "")
		glass = glass ",\n\t" target(name, value)
	else
		fail("cannot do " name "=" value)
}

# Takes an entry of parameter.c. Cut at its quotes, the even fields are its strings.
function parameter(entry,    field, name, i) {
	split(entry, field, "\"")
	name = field[2]
	gsub(/[ \t,]/, "", field[3])
	type[name] = field[3]
	property[name] = field[4]
	if (type[name] == "TYPE_LIST") {
		gsub(/[^0-9]/, "", field[9])
		for (i = 0; i < field[9] + 0; i++)
			print field[8] i " = <&display>, \"" field[4] ":" 4 * i "\";"
		return
	}
	if (field[7] ~ /\.choices/)
		choices[name] = field[8]
	print name " = " target(name, "") ";"
}

BEGIN {
	bus = overlay
	sub(/-.*/, "", bus)
}

NR == FNR && FILENAME !~ /\.c$/ {
	controller[$1] = "<&display>, \"compatible=" $3 "\""
	print $1 " = " controller[$1] ";"
	if ($2 != $1)
		print $2 " = " controller[$1] ";"
	next
}

FILENAME ~ /\.c$/ {
	if ($1 == "[PARAM_PORT]")
		past_the_glass = 1
	entry = ($1 ~ /^\[PARAM_/ ? "" : entry) $0
	if (!past_the_glass && /\},$/)
		parameter(entry)
	next
}

/^(#|$)/ {
	next
}

/^[ \t]/ {
	for (i = 1; i <= NF; i++) {
		if (split($i, word, "=") != 2)
			fail($i " is not name=value")
		preset_word(word[1], word[2])
	}
	next
}

{
	end_preset()
	preset = $1
}

END {
	end_preset()

	print "led_pin = <0>, \"+8\", <0>, \"+9\", " pin_of("backlight", "backlight", "gpios") ";"
	if (overlay == "i2c-gpio")
		print "sda_pin = " pin_of("bus", "i2c", "sda-gpios") ";"
}
