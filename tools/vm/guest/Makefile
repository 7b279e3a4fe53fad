# SPDX-License-Identifier: GPL-2.0-only
# The demo's programs run in a guest; tools/vm/build-programs sets the variables.

scripts := $(O)/await-glass $(O)/show-demo

all: $(patsubst %.c,$(O)/%,$(wildcard *.c)) $(scripts)

$(scripts): $(O)/%: %
	install -m 755 $< $@

$(O)/%: %.c
	$(CROSS_COMPILE)gcc -std=gnu11 -O2 -Wall -Wextra -Werror $(DEP_CFLAGS) \
		-o $@ $< $(DEP_LIBS) -lm

.PHONY: all
