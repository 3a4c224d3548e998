/* A group is shared with topics that people write, and with the builds that make it. */
#include "suites.h"
#include "support/book.h"
#include "support/shell.h"

#define FILE_OF(name) GROUP "/" name "_en-us.tpp"
#define MAKE "m() { env -u MAKEFLAGS -u MFLAGS -u MAKELEVEL make -s 2>log; echo $?; sleep 0.05; };"

/* As TheIDE saves one of ours: with our styles, in its own form. */
static const char edited[] =
    "topic \"Mine\";\r\n"
    "[A+183* $$1,1#70746632717466000000000000000001:Title]\r\n[{_} \r\n[s1; Mine]]";

static void write_book(void)
{
    shell_write("docs/index.md", "# Home\n");
    shell_write("docs/a.md", "# A\n");
    shell_write("docs/b.md", "# B\n");
}

static void assert_is_kept(const char *command, const char *path, const char *text)
{
    shell_write(path, text);
    shell_write("copy", text);
    g_autofree char *script =
        g_strdup_printf("%1$s 2>log; echo $?; grep -c '^%2$s:1:1: error.*rename "
                        "it' log; cmp copy %2$s; rm %2$s; %1$s; echo $?",
                        command, path);
    assert_shell(script, "1\n1\n0\n");
}

START_TEST(a_file_that_is_not_ours_is_not_replaced)
{
    write_book();
    assert_is_kept(BOOK "docs", FILE_OF("index"), edited);
    assert_is_kept(BOOK "docs", FILE_OF("a"), "");
    assert_is_kept(BOOK "docs", GROUP "/tree.i", "// My own tree.\n");
    assert_is_kept(BOOK "docs", GROUP "/window.i", "// My own window.\n");
    assert_is_kept(BOOK "--includable docs", GROUP "/all.i", "int mine;\n");
    shell_write("Pot.h", "/** Fills it. */\nvoid fill(void);\n");
    shell_write("A/src.tpp/Pot_h_en-us.tppi", "mine");
    assert_is_kept("ptf2qtf --code-reference -d A/src.tpp Pot.h", "A/src.tpp/Pot_h_en-us.tpp",
                   edited);
}
END_TEST

START_TEST(a_file_that_is_named_is_replaced)
{
    write_book();
    shell_write(FILE_OF("a"), edited);
    assert_shell("ptf2qtf docs/a.md -o " FILE_OF("a") "; head -n 2 " FILE_OF("a"),
                 "topic \"A\";\n[{_} \n");
}
END_TEST

START_TEST(a_book_deletes_only_its_own_topics_and_says_which)
{
    write_book();
    shell_write("plain.ptf", "Plain\n");
    assert_shell(BOOK "--lang=de-DE docs;" BOOK "--includable docs; ptf2qtf -d " GROUP " plain.ptf",
                 "");
    shell_write(FILE_OF("b"), edited);
    assert_shell("rm docs/a.md docs/b.md; echo '// \"topic://A/g/plain_en-us\"' >>" GROUP
                 "/tree.i;" BOOK "docs 2>&1 | cut -d ' ' -f 1,2; rm " GROUP
                 "/[bci]*_de-de.tpp;" TOPICS "ls " GROUP "/a_en* 2>log",
                 FILE_OF("a") ":1:1: note:\na_de-de.tpp b contents index plain\n");
}
END_TEST

START_TEST(a_deletion_that_fails_is_an_error)
{
    write_book();
    assert_shell("echo '# C' >docs/c.md;" BOOK
                 "docs; cp " FILE_OF("c") " c; rm docs/c.md;" BOOK "-q docs; cp c " FILE_OF(
                     "c") "; chmod -R a+rX .; chmod 555 " GROUP,
                 "");
    assert_contains(shell_unprivileged(BOOK "docs; echo $?"),
                    "cannot be deleted: Permission denied [write]\n1\n");
}
END_TEST

static const char *const checkouts[] = {"true",
                                        "sed -i 's/$/\\r/; 1s/^/\\xef\\xbb\\xbf/' " GROUP "/*"};

START_TEST(line_ends_and_a_failed_run_leave_no_topic_behind)
{
    write_book();
    shell_write("docs/b.md", "# B\n\n[x](x.c)\n");
    assert_shell(BOOK "-q docs; echo '# New' >docs/new.md;" BOOK
                      "-q --strict docs 2>log; echo $?; rm docs/new.md docs/a.md",
                 "1\n");
    assert_shell(checkouts[_i], "");
    assert_shell(BOOK "-q docs;" TOPICS, "b contents index\n");
}
END_TEST

START_TEST(the_groups_of_each_release_are_rebuilt_in_place)
{
    g_autofree char *script =
        g_strdup_printf("cp -r \"$SOURCE/tests/released/groups\" old; mkdir A;"
                        "mv old/version%d.tpp " GROUP "; rm old/docs/gone.ptf; %s",
                        _i / 2 + 1, checkouts[_i % 2]);
    assert_shell(script, "");
    /* The first two made no books, so their topics are those of a plain tree. */
    assert_shell(BOOK "-q old/docs; echo $?;" BOOK "--check old/docs;" TOPICS,
                 _i / 2 >= 2 ? "0\ncontents index kept\n" : "0\ncontents gone index kept\n");
    assert_shell("ptf2qtf -d " GROUP " old/docs; grep -c 'Made by ptf2qtf,' " FILE_OF("kept"),
                 "1\n");
}
END_TEST

START_TEST(an_old_row_does_not_delete_an_edited_topic)
{
    assert_shell("cp -r \"$SOURCE/tests/released/groups\" old; mkdir A; mv old/version3.tpp " GROUP
                 "; rm old/docs/gone.ptf",
                 "");
    shell_write(FILE_OF("gone"), edited);
    assert_shell(BOOK "old/docs;" TOPICS, "contents gone index kept\n");
}
END_TEST

static const char *const commands[] = {BOOK, "ptf2qtf --include='*.md' -d " GROUP " "};

START_TEST(a_path_that_cannot_be_read_changes_nothing)
{
    write_book();
    g_autofree char *script = g_strdup_printf(
        "%1$s --includable --depfile=d docs; cp -r A old; cp d old.d; echo '# New' >docs/a.md;"
        "%1$s --depfile=d dosc 2>log; echo $?; %1$s --depfile=d docs dosc 2>log; echo $?; diff -r "
        "A old; cmp d old.d",
        commands[_i]);
    assert_shell(script, "1\n1\n");
}
END_TEST

static const char *const rules[] = {
    FILE_OF("index") ":\n\t@" BOOK "--strict --depfile=d docs && echo ran\n-include d\n",
    FILE_OF("index") ": docs/b.md\n\t@" BOOK "--strict docs && echo ran\n",
    GROUP "/all.i: docs/b.md\n\t@" BOOK "--strict --includable docs && echo ran\n",
    GROUP "/tree.i: docs/b.md\n\t@" BOOK "--strict --depfile=d docs && echo ran\n",
    FILE_OF("b") ":\n\t@ptf2qtf --strict --include='*.md' --depfile=d -d " GROUP
                 " docs && echo ran\n-include d\n",
};

START_TEST(make_fails_until_the_fault_is_mended)
{
    write_book();
    shell_write("Makefile", rules[_i]);
    assert_shell(MAKE "echo '[x](gone.md)' >docs/b.md; m; m; echo '# B' >docs/b.md; m; m;"
                      "echo '[x](gone.md)' >docs/b.md; echo '# Changed' >docs/index.md; m; m;"
                      "echo '# B' >docs/b.md; m; m",
                 "2\n2\nran\n0\n0\n2\n2\nran\n0\n0\n");
}
END_TEST

START_TEST(ninja_settles_with_and_without_its_own_log)
{
    write_book();
    g_autofree char *rule = g_strdup_printf(
        "rule r\n command = " BOOK
        "-q --includable --depfile=d docs && echo >>runs\n depfile = d\n%sbuild " FILE_OF(
            "index") ": r\n",
        _i ? " deps = gcc\n" : "");
    shell_write("build.ninja", rule);
    assert_shell("n() { sleep 0.05; ninja >log && ninja >log; wc -l <runs; sleep 0.05; };"
                 "n; touch docs/b.md; n; rm docs/a.md; n; echo '# C' >docs/c.md; n",
                 "1\n2\n3\n4\n");
}
END_TEST

void add_group_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_test(tests, a_file_that_is_not_ours_is_not_replaced);
    tcase_add_test(tests, a_file_that_is_named_is_replaced);
    tcase_add_test(tests, a_book_deletes_only_its_own_topics_and_says_which);
    tcase_add_test(tests, a_deletion_that_fails_is_an_error);
    tcase_add_loop_test(tests, line_ends_and_a_failed_run_leave_no_topic_behind, 0,
                        G_N_ELEMENTS(checkouts));
    tcase_add_loop_test(tests, the_groups_of_each_release_are_rebuilt_in_place, 0,
                        4 * G_N_ELEMENTS(checkouts));
    tcase_add_test(tests, an_old_row_does_not_delete_an_edited_topic);
    tcase_add_loop_test(tests, a_path_that_cannot_be_read_changes_nothing, 0,
                        G_N_ELEMENTS(commands));
    tcase_add_loop_test(tests, make_fails_until_the_fault_is_mended, 0, G_N_ELEMENTS(rules));
    tcase_add_loop_test(tests, ninja_settles_with_and_without_its_own_log, 0, 2);
}
