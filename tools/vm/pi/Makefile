# SPDX-License-Identifier: GPL-2.0-only
# Programs for the host; lib.sh sets O.

vpath lcd-view.c ../guest

all: $(O)/decode-wire $(O)/lcd-view

$(O)/lcd-view: LDLIBS := -lpng

$(O)/%: %.c
	gcc -std=gnu11 -O2 -Wall -Wextra -Werror -o $@ $< $(LDLIBS)

.PHONY: all
