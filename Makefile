# SPDX-License-Identifier: GPL-2.0-only
# "make help" lists the targets. The kernel's build system reads Kbuild instead.

KVER ?= $(shell uname -r)
KDIR ?= /lib/modules/$(KVER)/build

modules:
	@test -d "$(KDIR)" || packaging/missing-headers "$(KVER)" "$(KDIR)"
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

load:
	tools/load-modules drivers/gpu/drm/st75xx $(if $(FBDEV_BPP),fbdev_bpp=$(FBDEV_BPP))

# Variables on make's command line reach these scripts through the environment.
install uninstall:
	@packaging/$@

deb:
	@packaging/build-debs

# These reach the script through the environment, where they stay text.
unexport IMAGE
demo: export ST75XX_IMAGE := $(value IMAGE)
demo: export ST75XX_CHIP := $(CHIP)
demo: export ST75XX_BUS := $(BUS)
demo: export ST75XX_BOARD := $(BOARD)
demo:
	@tools/vm/demo

test:
	@tools/testing/run-tests quick

test-long:
	@tools/testing/run-tests long

bench:
	@tools/bench/run

clean:
	rm -rf build Module.symvers modules.order .Module.symvers.cmd .modules.order.cmd
	find drivers -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' \
		-o -name '.*.cmd' -o -name modules.order \) -delete

help:
	@echo 'On a board:'
	@echo '  make             build the modules for the running kernel, or for KDIR'
	@echo '  make load        load them without installing; FBDEV_BPP=16 for a 16-bit fbdev'
	@echo '  make install     the modules through DKMS, the overlays, st75ctl and the udev rules;'
	@echo '                   DESTDIR= and CROSS_COMPILE= for an image'
	@echo '  make uninstall   remove all that again, but keep the saved tuning'
	@echo '  make deb         the same as Debian packages, in build/deb'
	@echo 'On a PC with Debian 12 or 13:'
	@echo '  make demo        show a picture on an emulated panel; CHIP=, BUS=, IMAGE=,'
	@echo '                   and BOARD=pi for a Raspberry Pi 3 with our overlay'
	@echo '  make test        the linters and the tests'
	@echo '  make test-long   the slow tests'
	@echo '  make bench       bytes on the wire, beside mainline'
	@echo '  make clean       remove what was built; downloads stay in ~/.cache/st75xx'

.PHONY: modules load install uninstall deb demo test test-long bench clean help
.NOTPARALLEL:
