# SPDX-License-Identifier: GPL-2.0-only
# The program runs in a guest; tools/bench/build sets the variables.

library := ../../testing/selftests/lib

# chips.c needs the table that the selftests generate, and the workloads do not.
$(O)/bench-traffic: $(filter-out %/chips.c,$(wildcard *.[ch] $(library)/*.[ch]))
	$(CROSS_COMPILE)gcc -std=gnu11 -D_GNU_SOURCE -O2 -Wall -Werror -I$(library) $(DEP_CFLAGS) \
		-o $@ $(filter %.c,$^) $(DEP_LIBS)
