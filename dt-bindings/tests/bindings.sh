# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# The schemas: their form, their examples, and their rules about wiring.

# Validates the examples of the named schemas.
examples_are_valid() {
	local schema

	for schema; do
		dt-extract-example "$schema" >example.dts
		grep -q panel-timing example.dts || fail "$schema has no example"
		preprocess example.dts >plain.dts
		# That warning is about the frame that dt-extract-example puts around each.
		silent dtc -Wno-avoid_unnecessary_addr_size -o "${schema##*/}.dtb" plain.dts
	done
	valid ./*.dtb
}

mainline_examples_are_valid() {
	local newest

	newest=$("$vm/get-source" newest 2>log) || fail "$(<log)"
	examples_are_valid "$newest"/Documentation/devicetree/bindings/*/sitronix,st75{67,71}.yaml
}

wiring_rules() {
	local dc='dc-gpios = <&g 8 0>;' reset='reset-gpios = <&g 9 1>;'
	local wr='wr-gpios = <&g 10 1>;' rd='rd-gpios = <&g 11 1>;'
	local e='e-gpios = <&g 10 0>;' rw='rw-gpios = <&g 11 0>;'
	local seven='data-gpios = <&g 0 0 &g 1 0 &g 2 0 &g 3 0 &g 4 0 &g 5 0 &g 6 0>'
	local data="$seven, <&g 7 0>;"
	local spi='reg = <0>; spi-max-frequency = <1000000>;' i2c='reg = <0x3c>;'
	local read='sitronix,read-back;' vlcd='vlcd-supply = <&v>;'
	local vpp='vpp-supply = <&v>;' program='program-gpios = <&g 12 0>;'
	local slopes='sitronix,vop-slopes-microvolt = <0 0 0 0 0 0 0 0 0 0 0 0 0 0 0'

	sed -E 's/^([^|]*)\|([^ ]*) /\1|64x32|compatible = "sitronix,\2"; /' >cases <<EOF
valid|st7567 $spi
valid|st7567 $spi $dc $reset spi-cpol; spi-cpha;
valid|st7567 $i2c sitronix,ignore-nak; sitronix,inverted; width-mm = <37>; height-mm = <27>;
valid|st7571 $i2c $reset sitronix,grayscale; sitronix,inverted; power-supply = <&v>;
valid|st7567 $data $dc $wr $rd cs-gpios = <&g 13 1>; $read
valid|st7545t $data $dc $e $rw $read
'reg' is a required|st7567 $dc
'spi-cpha' is a dependency|st7567 $spi spi-cpol;
'spi-cpol' is a dependency|st7567 $spi spi-cpha;
too short|st7567 $seven; $dc $wr
'dc-gpios' is a dependency|st7567 $data $wr
'wr-gpios' is a required|st7567 $data $dc
More than one|st7567 $data $dc $wr $e
'wr-gpios' is a dependency|st7567 $data $dc $e $rd
'e-gpios' is a dependency|st7567 $data $dc $wr $rw
'data-gpios' is a dependency|st7567 $spi $dc $wr
'data-gpios' is a dependency|st7567 $spi cs-gpios = <&g 13 1>;
reg: False|st7567 $data $dc $wr $i2c
dc-gpios: False|st7567 $spi $dc sitronix,ignore-nak;
sitronix,contrast|st7567 $spi sitronix,contrast = <1>;
sitronix,seg-direction:|st7567 $spi sitronix,seg-direction = "mirrored";
sitronix,com-direction:|st7567 $spi sitronix,com-direction = "mirrored";
valid|st7539 $spi $dc
valid|st7539 reg = <0x38>;
reg:|st7539 reg = <0x3f>;
spi-max-frequency: False|st7539 $spi
'rd-gpios' is a required|st7567 $data $dc $wr $read
'data-gpios' is a dependency|st7567 $spi $dc spi-3wire; $read
'data-gpios' is a dependency|st7545t $i2c $read
sitronix,read-back|st7571 $data $dc $wr $rd $read
valid|st7539 $spi $dc spi-3wire; $read
'spi-3wire' is a required|st7539 $spi $dc $read
'spi-3wire' is a required|st7539 $i2c $read
valid|st75161 $i2c $read
valid|st75161 $spi spi-3wire; $read
'spi-3wire' is a required|st75161 $spi $dc $read
vlcd-supply|st7567 $spi $vlcd
valid|st7571 $spi $vlcd
valid|st75161 $spi $vlcd
vlcd-supply|st7539 $spi $dc $vlcd
vlcd-supply|st7545t $spi $vlcd
vop-microvolt: False|st7571 $spi $vlcd sitronix,vop-microvolt = <9000000>;
vop-max-microvolt: False|st7571 $spi $vlcd sitronix,vop-max-microvolt = <9000000>;
valid|st75161 $spi $vlcd $slopes 0>; sitronix,vop-microvolt = <15000000>;
valid|st7571 $spi sitronix,vop-trim-steps = <(-16)>;
sitronix,vop-trim-steps|st75161 $spi sitronix,vop-trim-steps = <32>;
valid|st7571 $spi $vpp $program $reset
valid|st75161 $spi $vpp $program $reset
'program-gpios' is a dependency|st7571 $spi $vpp $reset
'vpp-supply' is a dependency|st75161 $spi $program $reset
'reset-gpios' is a dependency|st75161 $spi $vpp $program
vpp-supply|st7567 $spi $vpp $program $reset
valid|st75161 $spi $slopes 75000>; sitronix,vop-microvolt = <18000000>;
vop-microvolt:|st75161 $spi $slopes 0>; sitronix,vop-microvolt = <18000001>;
too short|st75161 $spi $slopes>;
80000|st75161 $spi $slopes 80000>;
1234|st75161 $spi $slopes 1234>;
valid|st75161 $spi sitronix,gray-levels = <0 31>; sitronix,frame-rates-hz = <46 69 73 100>;
32|st75161 $spi sitronix,gray-levels = <0 32>;
too short|st75161 $spi sitronix,frame-rates-hz = <46 69 73>;
valid|st75161 $spi sitronix,frame-rate-switch-celsius = <(-40) 0 87>;
88|st75161 $spi sitronix,frame-rate-switch-celsius = <(-40) 0 88>;
switch-celsius:|st75161 $spi sitronix,frame-rate-switch-celsius = <(-41) 0 87>;
sitronix,gray-levels|st7571 $spi sitronix,gray-levels = <10 20>;
EOF
	echo "'panel-timing' is a required||compatible = \"sitronix,st7567\"; $spi" >>cases
	judge_nodes <cases
}

check "dt-doc-validate" silent dt-doc-validate -u "$schemas" "$schemas"/display/*.yaml
check "yamllint" silent yamllint -s -c "$kernel_bindings/.yamllint" "$top"/dt-bindings/*.yaml
check "the examples are valid" examples_are_valid "$schemas"/display/!(*-common).yaml
check "mainline's examples are valid" mainline_examples_are_valid
check "good wiring is valid, and bad wiring is not" wiring_rules
