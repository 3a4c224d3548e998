/* Under real make and ninja: after a change one run rebuilds, and the next does nothing. */
#include "suites.h"
#include "support/shell.h"

static const char *const builders[] = {"env -u MAKEFLAGS -u MFLAGS make -s", "ninja"};

static void write_build(const char *output, const char *input, const char *command)
{
    g_autofree char *makefile =
        g_strdup_printf("%s: %s\n\t%s --depfile=out/d && echo >>out/runs\n-include out/d\n", output,
                        input, command);
    g_autofree char *ninja =
        g_strdup_printf("builddir = out\nrule r\n command = %s --depfile=out/d && echo >>out/runs\n"
                        " depfile = out/d\n deps = gcc\nbuild %s: r %s\n",
                        command, output, input);
    shell_write("Makefile", makefile);
    shell_write("build.ninja", ninja);
    shell_write("out/runs", "");
}

/* The pause outlasts a tick of the clock that dates files. */
static void assert_one_run_after(const char *builder, const char *change)
{
    g_autofree char *script = g_strdup_printf(": >out/runs; sleep 0.05; %2$s; sleep 0.05; %1$s "
                                              ">out/log && %1$s >out/log; wc -l <out/runs",
                                              builder, change);
    ck_assert_msg(strcmp(shell(script), "1\n") == 0, "%s after '%s': %s", builder, change,
                  shell("wc -l out/runs; cat out/log out/d"));
}

START_TEST(a_missing_figure_is_awaited)
{
    shell_write("a.ptf", "[images/f]\n");
    write_build("out/a.qtf", "a.ptf", "ptf2qtf -q a.ptf -o out/a.qtf");
    assert_one_run_after(builders[_i], "true");
    assert_one_run_after(builders[_i], "mkdir images");
    assert_one_run_after(builders[_i], "echo '<svg/>' >images/f.svg");
    assert_shell("grep -c rawimage out/a.qtf", "1\n");
    assert_one_run_after(builders[_i], "rm images/f.svg");
}
END_TEST

START_TEST(a_tree_settles)
{
    shell_write("in/a.ptf", " a\n");
    shell_write("in/b.ptf", " b\n");
    write_build("out/a.qtf", "in/a.ptf in/b.ptf", "ptf2qtf -d out in");
    assert_one_run_after(builders[_i], "true");
    assert_one_run_after(builders[_i], "touch in/a.ptf");
    assert_one_run_after(builders[_i], "echo ' c' >in/b.ptf");
    assert_one_run_after(builders[_i], "echo ' d' >in/d.ptf");
    assert_one_run_after(builders[_i], "rm in/d.ptf");
}
END_TEST

START_TEST(a_tree_that_holds_the_build_settles)
{
    shell_write("a.ptf", " a\n");
    shell_write("build.ninja", "rule r\n command = ptf2qtf --depfile=d -d out .\n depfile = d\n "
                               "deps = gcc\nbuild out/a.qtf: r a.ptf\n");
    assert_contains(shell("ninja; sleep 0.05; touch log; ninja"), "no work to do");
}
END_TEST

START_TEST(names_with_quotes_and_ampersands_settle)
{
    shell_write("it's.ptf", "[R&D.svg]\n");
    shell_write("R&D.svg", "<svg/>");
    write_build("out/it's.qtf", "it's.ptf", "ptf2qtf \"it's.ptf\" -o \"out/it's.qtf\"");
    assert_one_run_after(builders[_i], "true");
    assert_one_run_after(builders[_i], "echo >>'R&D.svg'");
}
END_TEST

/* TheIDE reruns a custom step while its output is older than its one input. */
START_TEST(a_custom_step_settles)
{
    shell_write("in/a.ptf", " a\n");
    assert_shell(
        "ptf2qtf --includable -d A/g.tpp in; sleep 0.05; touch in/a.ptf; ptf2qtf -d A/g.tpp in;"
        "for file in A/g.tpp/*; do find in/a.ptf -newer $file; done",
        "");
}
END_TEST

START_TEST(the_sample_finds_depfiles_at_any_depth)
{
    shell_write("a/b/c/d.ptf", "[f.svg]\n");
    shell_write("a/b/c/f.svg", "<svg/>");
    assert_shell("m() { env -u MAKEFLAGS -u MFLAGS make -s -f \"$SOURCE/samples/ptf2qtf.mk\" $1 "
                 "a/b/c/d.qtf; echo $?; };"
                 "m; m -q; sleep 0.05; touch a/b/c/f.svg; m -q",
                 "0\n0\n1\n");
}
END_TEST

START_TEST(annotations_have_paths_from_the_top)
{
    shell_write("docs/a.apt", "%{snippet|file=part.apt|verbatim=false}\n");
    shell_write("part.apt", " {a\n");
    assert_shell("env -u GITHUB_WORKSPACE ptf2qtf --check --root=. --diagnostics=github docs/a.apt "
                 "2>&1 | cut -d , -f 1",
                 "::warning file=part.apt\n");
}
END_TEST

void add_build_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_loop_test(tests, a_missing_figure_is_awaited, 0, G_N_ELEMENTS(builders));
    tcase_add_loop_test(tests, a_tree_settles, 0, G_N_ELEMENTS(builders));
    tcase_add_loop_test(tests, names_with_quotes_and_ampersands_settle, 0, G_N_ELEMENTS(builders));
    tcase_add_test(tests, a_tree_that_holds_the_build_settles);
    tcase_add_test(tests, a_custom_step_settles);
    tcase_add_test(tests, the_sample_finds_depfiles_at_any_depth);
    tcase_add_test(tests, annotations_have_paths_from_the_top);
}
