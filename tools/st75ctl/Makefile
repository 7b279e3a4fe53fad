# SPDX-License-Identifier: GPL-2.0-only
#
#   all, install, uninstall	O=, DESTDIR=, PREFIX=, CROSS_COMPILE=, WERROR=1,
#				DEP_CFLAGS= and DEP_LIBS= in place of pkg-config
#   check			the host tests, as TAP; ST75XX_TRACES= adds recorded traffic,
#				and ST75XX_INIT_CODE= init code with an expected.tsv
#   fuzz			libFuzzer on both parsers, for FUZZ_SECONDS= each

O ?= ../../build/st75ctl
PREFIX ?= /usr/local
VERSION := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' ../../dkms.conf)

ifeq ($(origin CC),default)
CC := $(CROSS_COMPILE)gcc
endif
HOSTCC ?= gcc
FUZZ_CC ?= clang
FUZZ_SECONDS ?= 60
PKG_CONFIG ?= pkg-config

CFLAGS ?= -O2 -g
DEP_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libdrm libjpeg libpng)
# Debian 12's libfdt has no file for pkg-config.
DEP_LIBS ?= $(shell $(PKG_CONFIG) --libs libdrm libjpeg libpng) -lfdt

# Operations in a table share their signatures, as in the kernel.
base_flags := -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -iquote . \
	-DST75XX_VERSION='"$(VERSION)"' -Wall -Wextra -Wno-unused-parameter \
	$(if $(filter 1,$(WERROR)),-Werror)
sanitize := -g -fsanitize=address,undefined -fno-sanitize-recover=all

folders := commands controllers display import overlay setup
sources := $(filter-out %.mod.c,$(wildcard *.c $(folders:%=%/*.c)))
parser_sources := $(filter-out main.c help.c completion.c commands/% display/% overlay/% setup/%, \
	$(sources))
headers := $(wildcard *.h */*.h)

all: $(O)/st75ctl

$(O)/st75ctl: $(sources:%.c=$(O)/obj/%.o)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(DEP_LIBS)

$(O)/obj/%.o: %.c $(headers) $(O)/flags
	@mkdir -p $(@D)
	$(CC) $(base_flags) $(DEP_CFLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

# Changes with the settings, so that a new PREFIX or compiler rebuilds everything.
$(O)/flags: export settings = $(CC) $(base_flags) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS)
$(O)/flags: FORCE
	@mkdir -p $(@D)
	@printf '%s\n' "$$settings" | cmp -s - $@ || printf '%s\n' "$$settings" >$@

$(O)/obj/overlay/preset.o $(O)/test/overlay/preset.o: overlay/presets

installed := $(DESTDIR)$(PREFIX)

install: $(O)/st75ctl
	install -D -m 755 $< "$(installed)/bin/st75ctl"
	install -D -m 644 st75ctl.1 "$(installed)/share/man/man1/st75ctl.1"
	install -D -m 644 completion.bash "$(installed)/share/bash-completion/completions/st75ctl"

# The saved tuning in /var/lib/st75xx is the user's, and stays.
uninstall:
	rm -f "$(installed)/bin/st75ctl" "$(installed)/share/man/man1/st75ctl.1" \
		"$(installed)/share/bash-completion/completions/st75ctl"

# The tests run the tool under sanitizers, with stand-ins for the driver and libdrm.
test_objects = $(patsubst %.c,$(O)/test/%.o,$(1))
fuzz_targets := import tuning

$(O)/test/%.o: %.c $(headers)
	@mkdir -p $(@D)
	@$(HOSTCC) $(base_flags) $(DEP_CFLAGS) $(sanitize) -U_FORTIFY_SOURCE -c -o $@ $<

$(O)/test/st75ctl: $(call test_objects,$(sources) $(wildcard tests/fake_*.c))
	@$(HOSTCC) $(sanitize) -Wl,--wrap=read,--wrap=write,--wrap=ioctl,--wrap=access,--wrap=geteuid \
		-o $@ $^ $(DEP_LIBS)

$(O)/test/mutate-%: $(call test_objects,$(parser_sources) tests/mutate.c) $(O)/test/tests/fuzz_%.o
	@$(HOSTCC) $(sanitize) -o $@ $^

$(O)/test/read-value $(O)/test/import-shapes: $(O)/test/%: \
		$(call test_objects,$(parser_sources)) $(O)/test/tests/%.o
	@$(HOSTCC) $(sanitize) -o $@ $^

$(O)/test/on-terminal $(O)/test/make-image: $(O)/test/%: $(O)/test/tests/%.o
	@$(HOSTCC) $(sanitize) -o $@ $^ $(DEP_LIBS)

check: $(addprefix $(O)/test/,st75ctl on-terminal make-image read-value import-shapes $(fuzz_targets:%=mutate-%))
	@tests/run $(O)/test $(TESTS)

$(O)/fuzz/%: tests/fuzz_%.c tests/libfuzzer.c $(parser_sources) $(headers)
	@mkdir -p $@.corpus
	$(FUZZ_CC) $(base_flags) $(sanitize) -O1 -fsanitize=fuzzer -o $@ $(filter %.c,$^)

fuzz: $(fuzz_targets:%=$(O)/fuzz/%)
	for target in $(fuzz_targets); do \
		$(O)/fuzz/$$target -max_total_time=$(FUZZ_SECONDS) -timeout=10 -close_fd_mask=2 \
			-verbosity=0 -print_final_stats=1 -artifact_prefix=$(O)/fuzz/ \
			$(O)/fuzz/$$target.corpus tests/fixtures/$$target || exit; \
	done

clean:
	rm -rf $(addprefix $(O)/,st75ctl flags obj test fuzz)

.PHONY: all install uninstall check fuzz clean FORCE
.SECONDARY:
