/* Signals, the terminal and arguments. */
#include "os/process.h"

#include <signal.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdlib.h>
#include <unistd.h>

typedef struct Guard Guard;
struct Guard {
    uintptr_t start;
    size_t size;
    char *message;
    const Guard *next;
};

/* A signal's handler has no other way to them. They last until the process ends. */
static _Atomic(const Guard *) guards;

static void end_with_message(int number, siginfo_t *fault, void *context)
{
    (void)context;
    for (const Guard *guard = atomic_load(&guards); guard; guard = guard->next) {
        if ((uintptr_t)fault->si_addr - guard->start < guard->size) {
            (void)!write(STDERR_FILENO, guard->message, strlen(guard->message));
            _exit(EXIT_FAILURE);
        }
    }
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

void os_guard_mapping(const char *bytes, size_t size, const char *message)
{
    Guard *guard = g_new(Guard, 1);
    *guard = (Guard){(uintptr_t)bytes, size, g_strdup(message), atomic_load(&guards)};
    while (!atomic_compare_exchange_weak(&guards, &guard->next, guard)) {
    }
    struct sigaction action = {.sa_flags = SA_SIGINFO};
    action.sa_sigaction = end_with_message;
    sigaction(SIGBUS, &action, NULL);
}

char **os_start(char **arguments)
{
    /* A limit on the size of files then fails a write, as a full disk does, and is reported. */
    (void)signal(SIGXFSZ, SIG_IGN);
    return arguments;
}

bool os_errors_go_to_terminal(void)
{
    return isatty(STDERR_FILENO);
}

bool os_terminal_has_color(void)
{
    return isatty(STDERR_FILENO) && g_strcmp0(g_getenv("TERM"), "dumb") != 0;
}

char *os_path_argument(char *path)
{
    return path;
}

char **os_expand_wildcards(const char *path)
{
    char **paths = g_new0(char *, 2);
    *paths = g_strdup(path);
    return paths;
}

char *os_name_key(const char *path)
{
#ifdef __APPLE__
    g_autofree char *valid = g_utf8_make_valid(path, -1);
    g_autofree char *folded = g_utf8_casefold(valid, -1);
    return g_utf8_normalize(folded, -1, G_NORMALIZE_NFD);
#else
    return g_strdup(path);
#endif
}
