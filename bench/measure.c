/* measure ROUNDS COMMAND...: runs the commands in turn, ROUNDS times over, with no shell and their
 * output discarded. Taking turns spreads the machine's moods evenly over them.
 *
 * Prints a line for each: median seconds, peak kilobytes, and exit status. */
#include <fcntl.h>
#include <glib.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

typedef struct {
    char **arguments;
    double *seconds;
    long kilobytes;
    int status;
} Subject;

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static double run_once(Subject *subject)
{
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    const double start = now();
    pid_t child = 0;
    int status = 0;
    struct rusage usage;
    if (posix_spawn(&child, subject->arguments[0], &actions, NULL, subject->arguments, environ) !=
            0 ||
        wait4(child, &status, 0, &usage) < 0)
        g_error("cannot run %s", subject->arguments[0]);
    const double seconds = now() - start;
    posix_spawn_file_actions_destroy(&actions);
    subject->kilobytes = MAX(subject->kilobytes, usage.ru_maxrss);
    subject->status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    return seconds;
}

static int compare_seconds(const void *left, const void *right)
{
    const double a = *(const double *)left;
    const double b = *(const double *)right;
    return (a > b) - (a < b);
}

int main(int count, char **arguments)
{
    const size_t rounds = count > 2 ? strtoul(arguments[1], NULL, 10) : 0;
    if (rounds == 0)
        return 2;
    const size_t subject_count = (size_t)count - 2;
    g_autofree Subject *subjects = g_new0(Subject, subject_count);
    for (size_t index = 0; index < subject_count; index++) {
        if (!g_shell_parse_argv(arguments[index + 2], NULL, &subjects[index].arguments, NULL))
            return 2;
        subjects[index].seconds = g_new(double, rounds);
    }
    for (size_t round = 0; round < rounds; round++)
        for (size_t index = 0; index < subject_count; index++)
            subjects[index].seconds[round] = run_once(&subjects[index]);
    for (Subject *subject = subjects; subject < subjects + subject_count; subject++) {
        qsort(subject->seconds, rounds, sizeof(double), compare_seconds);
        printf("%.6f %ld %d\n", subject->seconds[rounds / 2], subject->kilobytes, subject->status);
        g_strfreev(subject->arguments);
        g_free(subject->seconds);
    }
    return 0;
}
