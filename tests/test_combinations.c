/* The options, crossed with each other on good, warning and failing input. The seed is the loop's
 * index. */
#include "suites.h"
#include "support/shell.h"

#include <stdbool.h>

enum { SEEDS = 400 };

typedef enum { PAGE_GOOD, PAGE_WARNING, PAGE_FAILING, PAGE_KINDS } Page;

static const struct {
    const char *text; /* for printf */
    const char *diagnostic;
} pages[PAGE_KINDS] = {
    [PAGE_GOOD] = {"B\\n\\n  New text.\\n", NULL},
    [PAGE_WARNING] = {"B\\n\\n  New {{nowhere}}.\\n", "[broken-link]"},
    [PAGE_FAILING] = {"\\0\\1\\2\\0\\0\\3\\377\\0\\7", "[binary]"},
};

typedef struct {
    const char *arguments;
    const char *output_of_b; /* a pattern; NULL where no file is written */
    bool is_group;
} Mode;

static const Mode modes[] = {
    {"doc/a.ptf doc/b.ptf doc/c.h", NULL, false},
    {"doc/a.ptf doc/b.ptf doc/c.h -o out/m", "out/m", false},
    {"doc/b.ptf --includable -o out/g.tpp/b.tpp", "out/g.tpp/b.tpp*", true},
    {"doc -d out", "out/b[._]*", false},
    {"doc --includable -d out/g.tpp", "out/g.tpp/b_*", true},
    {"--book doc", NULL, false},
    {"--book doc -o out/m", "out/m", false},
    {"--book doc -d out", "out/b[._]*", false},
    {"--book doc --includable -d out/g.tpp", "out/g.tpp/b_*", true},
};

static const char *const formats[] = {"", "--to=qtf", "--to=html", "--to=json",
                                      "--to=tpp --topic-group=A/g"};

typedef struct {
    const Mode *mode;
    const char *format;
    Page page;
    bool is_strict;
    bool only_checks;
    bool has_depfile;
    bool has_run_before;
    bool keeps_old_depfile;
} Run;

static Run choose(guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    Run run = {.mode = &modes[seed % G_N_ELEMENTS(modes)]};
    run.format = formats[run.mode->is_group ? 0 : g_rand_int(random) % G_N_ELEMENTS(formats)];
    run.page = (Page)(g_rand_int(random) % PAGE_KINDS);
    run.is_strict = g_rand_boolean(random);
    run.only_checks = g_rand_int(random) % 3 == 0;
    run.has_depfile = g_rand_boolean(random);
    run.has_run_before = g_rand_boolean(random);
    run.keeps_old_depfile = g_rand_boolean(random);
    return run;
}

static bool is_refused(Run run)
{
    return run.page == PAGE_FAILING || (run.page == PAGE_WARNING && run.is_strict);
}

static int status_of(Run run)
{
    if (run.has_depfile && !run.mode->output_of_b)
        return 2;
    return is_refused(run) || (run.only_checks && run.mode->output_of_b);
}

static void assert_outputs_are_whole(Run run, const char *command)
{
    const char *check = NULL;
    if (run.only_checks || status_of(run) == 2)
        check = "diff -r old out";
    else if (!run.mode->output_of_b)
        return;
    else if (!is_refused(run))
        check = "set -- $B; grep -L 'New ' \"$1\"";
    else if (run.has_run_before)
        check = "for f in $B; do cmp $f old/${f#out/}; done";
    else
        check = "ls -d $B 2>/dev/null";
    g_autofree char *script =
        g_strdup_printf("B='%s'; %s; diff -r old out | grep '^Only in old'; find out -name '.p*'",
                        run.mode->output_of_b ? run.mode->output_of_b : "", check);
    const char *faults = shell(script);
    ck_assert_msg(!*faults, "%s:\n%s", command, faults);
}

START_TEST(a_run_has_its_status_and_its_message_and_spoils_nothing)
{
    const Run run = choose((guint32)_i);
    shell_write("doc/a.ptf", "A\n\n  Text.\n");
    shell_write("doc/b.ptf", "B\n\n  Old text.\n");
    shell_write("doc/c.h", "/** Fills. */\nvoid fill(void);\n");
    g_autofree char *plain = g_strdup_printf("ptf2qtf %s %s %s", run.mode->arguments, run.format,
                                             run.has_depfile ? "--depfile=m.d" : "");
    g_autofree char *command = g_strdup_printf("%s %s %s", plain, run.is_strict ? "--strict" : "",
                                               run.only_checks ? "--check" : "");
    g_autofree char *script = g_strdup_printf(
        "mkdir -p out/g.tpp; %s >log 2>&1; %s; cp -r out old; printf '%s' >doc/b.ptf;"
        "%s >stdout; echo status $?",
        run.has_run_before ? plain : "true", run.keeps_old_depfile ? "true" : "rm -f m.d",
        pages[run.page].text, command);
    const char *printed = shell(script);
    g_autofree char *status = g_strdup_printf("status %d\n", status_of(run));
    const char *message = status_of(run) == 2          ? "--depfile needs"
                          : pages[run.page].diagnostic ? pages[run.page].diagnostic
                          : status_of(run) == 1        ? "[stale]"
                                                       : NULL;
    ck_assert_msg(g_str_has_suffix(printed, status) && !strstr(printed, "GLib") &&
                      (message ? strstr(printed, message) != NULL : strcmp(printed, status) == 0),
                  "%s:\n%s", command, printed);
    assert_outputs_are_whole(run, command);
}
END_TEST

START_TEST(a_printed_book_that_is_refused_writes_no_depfile)
{
    shell_write("doc/a.ptf", "A\n\n  {{nowhere}}\n");
    assert_shell("ptf2qtf --strict --book --depfile=m.d -o m.qtf doc 2>log; echo $?;"
                 "grep -c broken-link log; ls",
                 "1\n1\ndoc\nlog\n");
}
END_TEST

void add_combination_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_test(tests, a_printed_book_that_is_refused_writes_no_depfile);
    tcase_add_loop_test(tests, a_run_has_its_status_and_its_message_and_spoils_nothing, 0, SEEDS);
}
