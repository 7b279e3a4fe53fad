// SPDX-License-Identifier: GPL-2.0-only
/*
 * on-terminal STEP... -- PROGRAM [ARGUMENT]...
 *
 * Runs a program on a pseudo-terminal, copies its output and ends with its status, or
 * 128 plus its signal. The steps are wait=TEXT, send=BYTES, signal=NUMBER and hangup.
 */
#include <pty.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* Only so that a broken program cannot hang the tests */
#define WATCHDOG_SECONDS	120
#define EXIT_BROKEN		99

static void die(const char *reason, const char *detail)
{
	fprintf(stderr, "on-terminal: %s %s\n", reason, detail);
	exit(EXIT_BROKEN);
}

/* Copies the output up to the end of @text; if that is NULL, all of it. */
static void copy_until(int terminal, const char *text)
{
	char recent[256] = { 0 }, *last = &recent[sizeof(recent) - 2];

	while (read(terminal, last, 1) == 1) {
		putchar(*last);
		if (text && !strcmp(last + 1 - strlen(text), text))
			return;
		memmove(recent, recent + 1, sizeof(recent) - 1);
	}
	if (text)
		die("never saw", text);
}

static void finish(int terminal)
{
	struct termios settings;

	copy_until(terminal, NULL);
	if (tcgetattr(terminal, &settings) || !(settings.c_lflag & ICANON))
		die("the terminal is left in", "raw mode");
}

/* As in a login. A shell makes its background jobs ignore SIGINT, and nohup SIGHUP. */
static void reset_signals(void)
{
	sigset_t none;

	for (int number = 1; number < NSIG; number++)
		signal(number, SIG_DFL);
	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);
}

int main(int argc, char **argv)
{
	char **program = argv + 1;
	int terminal, status;
	pid_t child;

	while (*program && strcmp(*program++, "--"))
		;
	child = *program ? forkpty(&terminal, NULL, NULL, NULL) : -1;
	if (!child) {
		reset_signals();
		execvp(*program, program);
	}
	if (child <= 0)
		die("cannot run", *program ?: "nothing");

	setbuf(stdout, NULL);
	alarm(WATCHDOG_SECONDS);
	for (char **step = argv + 1; step < program - 1; step++) {
		const char *name = strsep(step, "="), *value = *step;
		int failed = 0;

		if (value && !strcmp(name, "wait")) {
			copy_until(terminal, value);
		} else if (value && !strcmp(name, "send")) {
			failed = write(terminal, value, strlen(value)) < 0;
		} else if (value && !strcmp(name, "signal")) {
			failed = kill(child, atoi(value));
		} else {
			failed = strcmp(name, "hangup") || close(terminal);
			terminal = -1;
		}
		if (failed)
			die("cannot", name);
	}
	if (terminal >= 0)
		finish(terminal);
	if (waitpid(child, &status, 0) < 0)
		die("lost", *program);
	return WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
}
