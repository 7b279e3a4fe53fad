# SPDX-License-Identifier: GPL-2.0-only
# The selftests run in a guest; tools/vm/build-programs sets the variables.

CC := $(CROSS_COMPILE)gcc
CFLAGS := -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -O2 -Wall -Werror $(DEP_CFLAGS) \
	  -isystem $(KERNEL_SOURCE)/tools/testing/selftests

library := $(patsubst lib/%.c,$(O)/%.o,$(wildcard lib/*.c))
headers := $(wildcard lib/*.h)

all: $(patsubst %.c,$(BIN)/test-%,$(wildcard *.c)) $(patsubst %.sh,$(BIN)/test-%,$(wildcard *.sh))

table := ../../st75ctl/controllers
facts := module columns rows icons start_line partial_display thermal gray_levels frame_rates \
	 frame_rate_needs_duty vop_max_microvolt vg_min_microvolt vg_headroom_microvolt \
	 vg_max_microvolt

$(O)/facts.inc: $(wildcard $(table)/st*.c) Makefile
	@mkdir -p $(O)
	set -e; for fact in $(facts); do \
		$(table)/list name $$fact >$@.new; \
		sed "s/\(.*\) \(.*\)/{ \"\1\", \"$$fact\", \"\2\" },/" $@.new; \
	done >$@.all
	cmp -s $@.all $@ || mv $@.all $@

$(O)/chips.o: lib/chips.c $(O)/facts.inc $(headers)
	$(CC) $(CFLAGS) -I$(O) -c -o $@ $<

$(O)/%.o: lib/%.c $(headers)
	@mkdir -p $(O)
	$(CC) $(CFLAGS) -c -o $@ $<

# The harness makes several functions of each test, which are slow to optimise.
$(BIN)/test-%: %.c $(library) $(headers)
	$(CC) $(CFLAGS) -O0 -s -o $@ $< $(library) $(DEP_LIBS)

$(BIN)/test-%: %.sh
	install -m 755 $< $@

.PHONY: all
.SECONDARY:
