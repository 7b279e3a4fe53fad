# SPDX-License-Identifier: GPL-2.0-only
#
# Builds and installs the board overlays.

O	?= ../build/dt-bindings
PREFIX	?= /usr/local
BOARDS	?= pi beaglebone
DTC	?= dtc
# Not CPP: a cross build sets that to a compiler with options for its target.
DT_CPP	?= cpp

# The Raspberry Pi's boot partition if there is one, else where the BeagleBone's
# U-Boot looks.
OVERLAY_DIR ?= $(shell for dir in /boot/firmware/overlays /boot/overlays /lib/firmware; \
		       do test -d "$(DESTDIR)$$dir" && break; done; echo $$dir)

overlays-pi		:= spi i2c i2c-gpio parallel
overlays-beaglebone	:= bone-spi bone-i2c bone-8080 bone-6800
overlays := $(foreach board,$(BOARDS),$(or $(overlays-$(board):%=st75xx-%.dtbo), \
	$(error no board '$(board)': there are pi and beaglebone)))

tool	:= ../tools/st75ctl
tables	:= $(tool)/overlay/parameter.c $(tool)/overlay/presets
libexec	:= $(DESTDIR)$(PREFIX)/libexec/st75xx

all: $(overlays:%=$(O)/%)

$(O)/%-overrides.dtsi: overlays/pi-overrides.awk $(tables) $(wildcard $(tool)/controllers/*)
	@mkdir -p $(O)
	$(tool)/controllers/list name parameter compatible | \
		awk -v overlay=$* -f $< - $(tables) >$@

$(overlays-pi:%=$(O)/st75xx-%.dts): $(O)/st75xx-%.dts: $(O)/%-overrides.dtsi

$(O)/%.dts: overlays/%.dtso $(wildcard overlays/*.dtsi)
	@mkdir -p $(O)
	$(DT_CPP) -nostdinc -undef -P -x assembler-with-cpp -I $(O) -o $@ $<

$(O)/%.dtbo: $(O)/%.dts
	$(DTC) -I dts -O dtb -o $@ $<

install: all remove-script
	install -D -m 644 -t "$(DESTDIR)$(OVERLAY_DIR)" $(overlays:%=$(O)/%)

uninstall: remove-script
	rm -f $(overlays:%="$(DESTDIR)$(OVERLAY_DIR)/%")

# An installation of the first release has "st75ctl overlay" as a script here.
remove-script:
	rm -rf "$(libexec)/st75ctl-overlay" "$(libexec)/overlay"
	if test -d "$(libexec)" && test -z "$$(ls -A "$(libexec)")"; then rmdir "$(libexec)"; fi

.PHONY: all install uninstall remove-script
.DELETE_ON_ERROR:
# The preprocessed sources are kept, for the tests and as a start for one's own overlay.
.SECONDARY:
