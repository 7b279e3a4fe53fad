# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154

up=$'\e[A' down=$'\e[B' right=$'\e[C' left=$'\eOD' enter=$'\r'

# tune_until STATUS STEP...: see on-terminal.c
tune_until() {
	ends_with "$1" on-terminal 'wait=] ' "${@:2}" -- st75ctl tune
}

test_tune_moves_vop_by_keys_and_saves_on_enter() {
	add_panel
	put 'bias_available=7 9 11'
	tune_until 0 "send=$right" 'wait=Vop 8.520 V' "send=$up" 'wait=Vop 8.760 V' \
		"send=$left-+$down" 'wait=Vop 8.480 V' $'send=\e[15~\e[[B' "send=$right$enter"
	prints "Vop 8.520 V  4.0 [##########--------------] 14.4  bias 1/9" "Saved in $saved"
	holds vop_microvolt=8520000 bias=9
	contains "$(<"$saved")" "vop_microvolt = 8520000"
}

test_tune_stops_at_the_ends_of_each_range() {
	add_panel st75161
	put vop_microvolt=16760000 'gray_levels=1 30'
	tune_until 0 "send=$up$right${right}BllDD$enter"
	holds vop_microvolt=16800000 bias=14 'gray_levels=0 31'
}

# Changes every value, and expects step $2 to end with status $1 and the old values.
cancels() {
	tune_until "$1" send=bbbbbLd 'wait=Vop 14.400 V' 'wait=bias 1/9  gray 13 17' "$2"
	holds vop_microvolt=15000000 bias=14 'gray_levels=12 18'
	cmp before "$fb"
	[[ ! -e $saved ]]
}

test_tune_restores_values_and_picture_however_it_is_cancelled() {
	add_panel st75161
	cp "$fb" before
	cancels 0 $'send=\e'
	prints "Cancelled"
	cancels 0 send=q
	cancels 0 $'send=\x03'
	cancels 143 signal=15
	cancels 130 signal=2
	cancels 129 hangup
}

test_tune_restores_vop_after_a_failed_write() {
	add_panel
	put bias.write_errno=5
	tune_until 1 "send=${up}b"
	prints "cannot write bias: Input/output error"
	holds vop_microvolt=8480000
}

test_tune_warns_outside_the_recommended_range() {
	add_panel
	put vop_microvolt=7200000
	tune_until 0 "send=$left" \
		'wait=Warning: at bias 1/9 the datasheet recommends at least 7.20 V' \
		'wait=(!)' send=b 'wait=Back in the recommended range' send=q
}

test_tune_sweeps_the_range_and_returns() {
	add_panel
	put vop_min_microvolt=8400000 vop_max_microvolt=8600000
	tune_until 0 send=s 'wait=Vop 8.400 V' 'wait=Vop 8.520 V' 'wait=Vop 8.600 V' \
		'wait=The sweep is over' "send=$enter"
	holds vop_microvolt=8480000
}

test_a_key_stops_the_sweep_and_does_nothing_else() {
	add_panel
	tune_until 0 "send=s${enter}+$enter"
	holds vop_microvolt=4040000
}

test_tune_draws_its_pictures() {
	add_panel
	rm -r "$device/graphics"
	tune_until 0 send=ppq
	cp "$card" tuned
	works pattern checkerboard
	cmp tuned "$card"
}

test_tune_goes_on_when_another_program_owns_the_display() {
	add_panel
	touch "$card.owned"
	tune_until 0 "send=$right$enter"
	prints "Another program owns the display"
	holds vop_microvolt=8520000
}

test_tune_keeps_the_values_that_it_cannot_save() {
	add_panel
	rmdir "$root/var/lib"
	FAKE_UID=1000 tune_until 1 "send=$right$enter"
	prints "'sudo st75ctl save card0' keeps them"
	holds vop_microvolt=8520000
}

test_tune_says_why_it_cannot_start() {
	add_panel
	refuses "needs a terminal" tune
	put vop_microvolt.write_errno=13
	refuses "video group" tune
	touch "$node/vlcd-supply"
	rm "$device/vop_microvolt"
	refuses "vlcd-supply" tune
}

test_tune_is_cancelled_by_a_signal_whatever_the_tests_inherit() {
	add_panel st75161
	cp "$fb" before
	trap '' INT HUP
	cancels 130 signal=2
	cancels 129 hangup
}

test_tune_leaves_an_ignored_signal_ignored() {
	add_panel
	ends_with 0 on-terminal 'wait=] ' signal=2 "send=$right$enter" -- \
		bash -c 'trap "" INT; exec st75ctl tune'
	holds vop_microvolt=8520000
}

test_tune_goes_on_to_the_border_and_saves_both_steps() {
	add_panel
	add_geometry
	rm -r "$device/graphics"
	tune_until 0 "send=$right"$'\t' 'wait=frame is closed' "send=$left${right}x" \
		'wait=SEG reverse  COM reverse  column offset 3' "send=$right${right}y$up$enter"
	holds vop_microvolt=8520000 seg_direction=reverse com_direction=normal column_offset=4 \
		row_offset=63
	contains "$(<"$saved")" "vop_microvolt = 8520000" "column_offset = 4"
	lacks "$out" "Tune again"
	cp "$card" tuned
	works pattern border
	cmp tuned "$card"
}

test_tune_restores_the_geometry_when_it_is_cancelled() {
	add_panel
	add_geometry
	tune_until 0 $'send=\txy'"$down" 'wait=row offset 1' $'send=\t'"$up" 'wait=Vop 8.720' send=q
	holds vop_microvolt=8480000 seg_direction=normal com_direction=reverse column_offset=0 \
		row_offset=0
}

test_tune_begins_with_the_border_on_an_external_supply() {
	add_panel
	add_geometry
	touch "$node/vlcd-supply"
	rm "$device/vop_microvolt"
	ends_with 0 on-terminal 'wait=row offset 0' "send=$right$enter" -- st75ctl tune
	holds column_offset=1
}
