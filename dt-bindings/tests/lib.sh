# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154
#
# What the suites share: the boards' trees, and ways to apply, read and validate overlays.

controllers=$top/tools/st75ctl/controllers/list
kernel_bindings=$linux/Documentation/devicetree/bindings
built=$work/overlays
schemas=$work/schemas
merged=$work/merged	# trees that wait for one run of dt-validate, which is slow to start
mkdir "$merged"
queued=0

declare -A compatible_of buses_of title_of	# the first by name, the others by compatible
"$controllers" name compatible buses title >"$work/controllers"
while read -r name compatible buses title; do
	compatible_of[$name]=$compatible buses_of[$compatible]=$buses title_of[$compatible]=$title
done <"$work/controllers"

generator() {
	"$st75ctl" overlay "$@"
}

fail() {
	printf '%s\n' "$@" >&2
	exit 1
}

# The command must succeed and print nothing, as dtc and dt-schema succeed with warnings.
silent() {
	local output

	output=$("$@" 2>&1) || fail "failed: $*" "$output"
	[[ ! $output ]] || fail "$output"
}

# The command must fail with a message that holds $1, and print nothing else.
refused() {
	if "${@:2}" >stdout 2>stderr; then
		fail "accepted: ${*:2}"
	fi
	grep -qF -- "$1" stderr || fail "${*:2}: no '$1' in:" "$(<stderr)"
	[[ ! -s stdout ]] || fail "${*:2}: printed" "$(<stdout)"
}

same() {
	[[ $1 == "$2" ]] || fail "expected: $2" "got: $1"
}

preprocess() {
	cpp -nostdinc -undef -P -x assembler-with-cpp -I "$linux/include" "$1"
}

build_boards() {
	local board

	preprocess "$tests/pi.dts" | dtc -@ -o "$work/pi.dtb"
	for board in boneblack bonegreen pocketbeagle; do
		preprocess "$linux/arch/arm/boot/dts/ti/omap/am335x-$board.dts" |
			dtc -q -@ -i "$linux/arch/arm/boot/dts/ti/omap" -o "$work/$board.dtb"
		# BeagleBoard.org's 6.1 and 6.6 trees differ from mainline's in this.
		cp "$work/$board.dtb" "$work/$board-org.dtb"
		fdtput "$work/$board-org.dtb" "$(fdtget "$work/$board.dtb" /__symbols__ am33xx_pinmux)" \
			'#pinctrl-cells' 1
	done
}

# Puts our schemas where a kernel tree would have them, among those that they refer to.
build_schema() {
	mkdir "$schemas"
	(cd "$kernel_bindings" && cp --parents -t "$schemas" spi/*peripheral-props.yaml \
		display/panel/{panel-common,panel-timing,display-timings}.yaml \
		leds/backlight/{common,gpio-backlight,pwm-backlight}.yaml)
	cp "$top"/dt-bindings/*.yaml "$schemas/display"
	silent dt-mk-schema -j -o "$work/schema.json" "$schemas"
}

# Prints what our bindings and the backlight's have against the named trees.
objections() {
	dt-validate -s "$work/schema.json" -l "$schemas" "$@" 2>&1
}

valid() {
	silent objections "$@"
}

# Queues tree $1 for validation, under the name of its suite and its number there.
validate_later() {
	cp "$1" "$merged/$suite-$count-$BASHPID-$((++queued)).dtb"
}

# apply BOARD OVERLAY...: writes tree.dtb.
apply() {
	silent fdtoverlay -i "$work/$1.dtb" -o tree.dtb "${@:2}"
}

# generate TREE OPTION...: writes generated.dtbo, and tree.dtb with that applied. It may warn
# only if "warning" is set, and must then say that.
generate() {
	local board=${1%-org}

	generator --board "${board/#bone*/beaglebone}" "${@:2}" -o generated.dtbo 2>warned ||
		fail "failed: $*" "$(<warned)"
	if [[ ${warning-} ]]; then
		grep -qF -- "$warning" warned || fail "$*: no warning '$warning'"
	else
		same "$(<warned)" ''
	fi
	apply "$1" generated.dtbo
	[[ $1 != pi ]] || validate_later tree.dtb
}

# pi_overlay BUS PARAMETER...: writes tree.dtb, as a dtoverlay line would.
pi_overlay() {
	silent "${DTMERGE:-$tests/pi-merge}" "${base:-$work/pi.dtb}" tree.dtb \
		"$built/st75xx-$1.dtbo" "${@:2}"
	[[ ${unvalidated-} ]] || validate_later tree.dtb
}

# Writes tree.dtb, as the firmware would from the lines for our overlay in file $1.
apply_config_txt() {
	local line list='' words

	while read -r line; do
		((${#line} <= 98)) || fail "the firmware cuts this short: $line"
		case $line in
		dtoverlay=st75xx-*) list=${line#*-} ;;
		dtparam=*) list=${list:+$list,${line#*=}} ;;
		dtoverlay=* | '#'*) ;;
		*) fail "not for config.txt: $line" ;;
		esac
	done <"$1"
	IFS=, read -ra words <<<"$list"
	pi_overlay "${words[@]}"
}

path_of_phandle() {
	dtc -q -O dts tree.dtb | awk -v phandle="$(printf '<%#04x>;' "$1")" '
		/ \{$/ { depth++; path[depth] = $1 == "/" ? "" : path[depth - 1] "/" $1 }
		$1 == "};" { depth-- }
		$1 == "phandle" && $3 == phandle { print path[depth] }'
}

# Prints the path of the node in tree.dtb that has label $1.
labelled() {
	fdtget tree.dtb /__symbols__ "$1"
}

# Prints the properties of node $1 in tree.dtb as sorted name=value words. Cells are
# decimal and joined by commas, and a GPIO is controller:line:flags.
properties() {
	local words

	read_properties "$1"
	printf '%s\n' "${words[@]}" | sort
}

# Sets words to those, unsorted. Most of this job's time goes into starting programs, so
# it starts few.
read_properties() {
	local names values queries=() i

	fdtget -p tree.dtb "$1" >names
	mapfile -t names <names
	for i in "${names[@]}"; do
		queries+=("$1" "$i")
	done
	fdtget -t bx tree.dtb "${queries[@]}" >values
	mapfile -t values <values
	[[ ${names[*]} != *gpios* ]] || read_gpio_labels

	words=()
	for i in "${!names[@]}"; do
		[[ ${names[i]} == @(phandle|pinctrl-*|backlight) ]] ||
			add_word "${names[i]}" "${values[i]}"
	done
}

# Sets gpio_label, by phandle.
read_gpio_labels() {
	local labels=(gpio gpio{0..3}) queries=() i lines

	for i in "${labels[@]}"; do
		queries+=(/__symbols__ "$i")
	done
	fdtget -d /none tree.dtb "${queries[@]}" >paths
	mapfile -t lines <paths
	for i in "${!lines[@]}"; do
		queries[2 * i]=${lines[i]} queries[2 * i + 1]=phandle
	done
	fdtget -d 0 tree.dtb "${queries[@]}" >phandles
	mapfile -t lines <phandles
	gpio_label=()
	for i in "${!lines[@]}"; do
		((lines[i] == 0)) || gpio_label[lines[i]]=${labels[i]}
	done
}

# add_word PROPERTY BYTES, which are in hexadecimal
add_word() {
	local bytes cells=() value='' i

	read -ra bytes <<<"$2"
	if [[ $1 == @(compatible|*-direction|*icon-row) ]]; then
		same "${bytes[-1]}" 0
		unset 'bytes[-1]'
		printf -v value %b "${bytes[@]/#/\\x}"
		words+=("$1=$value")
		return
	fi
	for i in "${!bytes[@]}"; do
		cells[i / 4]=$((${cells[i / 4]-0} << 8 | 16#${bytes[i]}))
	done
	for i in "${!cells[@]}"; do
		if [[ $1 != *gpios ]]; then
			value+=,${cells[i]}
		elif ((i % 3)); then
			value+=:${cells[i]}
		else
			value+=,${gpio_label[cells[i]]-?}
		fi
	done
	words+=("$1${value/,/=}")
}

# Node $1 of tree.dtb must have just the properties in the other arguments, with its
# glass as size=WxH. A later word replaces an earlier one, and -name removes it.
panel_is() {
	local -A wanted
	local word words size matches=0

	for word in "${@:2}"; do
		if [[ $word == -* ]]; then
			unset "wanted[${word#-}]"
		else
			wanted[${word%%=*}]=$word
		fi
	done
	read_properties "$1"
	fdtget tree.dtb "$1/panel-timing" hactive "$1/panel-timing" vactive >size
	mapfile -t size <size
	words+=("size=${size[0]}x${size[1]}")

	for word in "${words[@]}"; do
		[[ ${wanted[${word%%=*}]-} != "$word" ]] || ((++matches))
	done
	((matches == ${#words[@]} && matches == ${#wanted[@]})) ||
		diff -u --label expected --label "$1" <(printf '%s\n' "${wanted[@]}" | sort) \
			<(printf '%s\n' "${words[@]}" | sort)
}

# Node $1's backlight must be the node $2, switched by GPIO $3.
backlight_is() {
	local phandle

	phandle=$(fdtget tree.dtb "$2" phandle)
	same "$(fdtget tree.dtb "$1" backlight)" "$phandle"
	same "$(properties "$2")" "compatible=gpio-backlight"$'\n'"gpios=$3"
}

# Prints a panel-timing node for glass of size $1, as WxH.
timing() {
	echo "panel-timing { hactive = <${1%x*}>; vactive = <${1#*x}>;"
	printf '%s = <0>;\n' clock-frequency {h,v}{front-porch,back-porch,sync-len}
	echo '};'
}

# Reads lines of "verdict|size|properties", and makes a node of each. The verdict is
# "valid", or text that the bindings' objection to the node must hold.
judge_nodes() {
	local verdicts=() nodes=() verdict size text i said wrong=

	{
		echo '/dts-v1/; / { g: gpio { gpio-controller; #gpio-cells = <2>; }; v: supply {};'
		while IFS='|' read -r verdict size text; do
			echo "case-${#nodes[@]} { $text"
			[[ ! $size ]] || timing "$size"
			echo '};'
			verdicts+=("$verdict") nodes+=("$size $text")
		done
		echo '};'
	} >cases.dts
	((${#nodes[@]})) || fail "no cases"
	dtc -q -o cases.dtb cases.dts
	# An objection may go on in indented lines.
	objections cases.dtb | sed -z 's/\n\t/ /g' >said

	for i in "${!nodes[@]}"; do
		said=$(sed -n "s/^[^ ]* case-$i: //p" said)
		if [[ ${verdicts[i]} == valid ]]; then
			[[ $said ]] || continue
		elif [[ $said == *"${verdicts[i]}"* ]]; then
			continue
		fi
		wrong+="${nodes[i]}: expected '${verdicts[i]}', got '${said:-valid}'"$'\n'
	done
	[[ ! $wrong ]] || fail "$wrong"
}

# Calls $1 for each known module, with its preset, its bus and its words for panel_is.
for_each_module() {
	local name chip size bus mx my bias vop more words

	while read -r name chip size bus mx my bias vop more; do
		[[ $name != \#* ]] || continue
		more="seg-direction=$mx com-direction=$my bias=$bias vop-microvolt=$vop $more"
		read -ra words <<<"$more"
		"$1" "$name" "$bus" "compatible=${compatible_of[$chip]}" "size=$size" \
			"${words[@]/#/sitronix,}"
	done <"$tests/modules"
}

# Prints the names of the parameters of the Raspberry Pi overlay for bus $1.
pi_parameters() {
	fdtget -p "$built/st75xx-$1.dtbo" /__overrides__
}

# Sets node and default, for panel_is, to what is on the Pi's bus $1 unless told otherwise.
pi_default() {
	default=("compatible=sitronix,st7567" size=128x64)
	case $1 in
	spi)
		node=spi0/display@0
		default+=(reg=0 spi-max-frequency=4000000 dc-gpios=gpio:24:0)
		;;
	i2c)
		node=i2c1/display@3c
		default+=(reg=60)
		;;
	i2c-gpio)
		node=/i2c-gpio23/display@3c
		default+=(reg=60)
		;;
	parallel)
		node=/display-parallel
		default+=("data-gpios=$(printf 'gpio:%s:0,' 5 6 12 13 16 19 20)gpio:21:0"
			  dc-gpios=gpio:24:0 wr-gpios=gpio:23:1)
		;;
	esac
}
