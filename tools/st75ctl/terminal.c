// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "terminal.h"
#include "util.h"

#define ESCAPE		0x1b
#define CONTROL(key)	((key) & 0x1f)
/* The rest of an arrow key's sequence follows within this time, even on a serial line. */
#define SEQUENCE_MS	100

/* A blocked signal is queued even if it is ignored, as SIGINT is in a background job. */
static void leave_out_ignored(sigset_t *signals)
{
	struct sigaction action;

	for (int number = 1; number < NSIG; number++)
		if (!sigaction(number, NULL, &action) && action.sa_handler == SIG_IGN)
			sigdelset(signals, number);
}

int terminal_open(struct terminal *terminal)
{
	static const int harmless[] = { SIGCHLD, SIGCONT, SIGURG, SIGWINCH, SIGTTIN, SIGTTOU };
	struct termios raw;
	sigset_t signals;

	terminal->signal = 0;
	if (tcgetattr(STDIN_FILENO, &terminal->original))
		return fail("tune needs a terminal; in a script, use 'st75ctl set'");

	sigfillset(&signals);
	for (size_t i = 0; i < ARRAY_SIZE(harmless); i++)
		sigdelset(&signals, harmless[i]);
	leave_out_ignored(&signals);
	terminal->signal_fd = signalfd(-1, &signals, SFD_CLOEXEC);
	if (terminal->signal_fd < 0 || sigprocmask(SIG_BLOCK, &signals, NULL))
		return fail("cannot catch signals: %m");

	raw = terminal->original;
	raw.c_lflag &= ~(ICANON | ECHO | ISIG | IEXTEN);
	raw.c_iflag &= ~IXON;
	raw.c_cc[VMIN] = 1;
	raw.c_cc[VTIME] = 0;
	if (tcsetattr(STDIN_FILENO, TCSANOW, &raw))
		return fail("cannot set up the terminal: %m");
	return 0;
}

static int next_byte(struct terminal *terminal, int timeout_ms)
{
	struct pollfd sources[] = {
		{ .fd = terminal->signal_fd, .events = POLLIN },
		{ .fd = STDIN_FILENO, .events = POLLIN },
	};
	struct signalfd_siginfo info;
	unsigned char byte;
	int ready;

	do {
		ready = poll(sources, ARRAY_SIZE(sources), timeout_ms);
	} while (ready < 0 && errno == EINTR);
	if (!ready)
		return KEY_TIMEOUT;
	if (sources[0].revents && read(terminal->signal_fd, &info, sizeof(info)) == sizeof(info)) {
		terminal->signal = info.ssi_signo;
		return KEY_SIGNAL;
	}
	return ready > 0 && read(STDIN_FILENO, &byte, 1) == 1 ? byte : KEY_HANGUP;
}

static int escape_sequence(struct terminal *terminal)
{
	int byte = next_byte(terminal, SEQUENCE_MS);

	if (byte == KEY_TIMEOUT || byte == ESCAPE)
		return KEY_CANCEL;
	if (byte == '[' || byte == 'O') {
		/* Skips the parameters, up to the final byte. */
		do {
			byte = next_byte(terminal, SEQUENCE_MS);
		} while (byte >= ' ' && byte < '@');
		if (byte >= 'A' && byte <= 'D')
			return KEY_UP + byte - 'A';
		/* The Linux console sends F1 to F5 as "[[A" to "[[E". */
		if (byte == '[')
			byte = next_byte(terminal, SEQUENCE_MS);
	}
	return byte == KEY_SIGNAL || byte == KEY_HANGUP ? byte : KEY_OTHER;
}

int terminal_key(struct terminal *terminal, int timeout_ms)
{
	int byte = next_byte(terminal, timeout_ms);

	switch (byte) {
	case ESCAPE:
		return escape_sequence(terminal);
	case '\r':
	case '\n':
		return KEY_ENTER;
	case CONTROL('C'):
	case CONTROL('D'):
	case CONTROL('\\'):
		return KEY_CANCEL;
	}
	return byte;
}

int terminal_close(struct terminal *terminal)
{
	close(terminal->signal_fd);
	/* A terminal that has hung up has no settings to restore. */
	if (tcsetattr(STDIN_FILENO, TCSANOW, &terminal->original) && errno != EIO)
		return fail("cannot restore the terminal: %m");
	return 0;
}

void terminal_pass_on_signal(const struct terminal *terminal)
{
	sigset_t only;

	/* After a request to stop, there is nothing left to come back to. */
	if (!terminal->signal || terminal->signal == SIGTSTP)
		return;
	sigemptyset(&only);
	sigaddset(&only, terminal->signal);
	raise(terminal->signal);
	sigprocmask(SIG_UNBLOCK, &only, NULL);
}
