/* What the user has taken over, copied or written stays the user's, in a group and in a site. */
#include "suites.h"
#include "support/book.h"
#include "support/shell.h"

#define FILE_OF(name) GROUP "/" name "_en-us.tpp"
#define SITE "ptf2qtf --book --to=html -d site "
#define RELEASED(version, folder)                                                                  \
    "cp -r \"$SOURCE/tests/released/groups\" old; mv old/docs .; mkdir A; mv old/" version         \
    " " folder ";"

/* Each gives a book with the pages "kept" and "gone". */
static const char *const marked_groups[] = {
    RELEASED("version4.tpp", "unused") BOOK "docs",
    RELEASED("version4.tpp", "unused") BOOK "--includable docs",
    RELEASED("version4.tpp", GROUP),
    RELEASED("version4.tpp", GROUP) "rm " GROUP "/*.tppi " GROUP "/all.i",
};

START_TEST(a_topic_without_its_mark_is_neither_replaced_nor_deleted)
{
    assert_shell(marked_groups[_i], "");
    assert_shell("sed -i '2d; s/page goes/is mine/' " FILE_OF("gone") "; cp " FILE_OF(
                     "gone") " mine;"
                             "for run in 1 2; do " BOOK "docs" BRIEF
                             "done | sed 's/.* //'; cmp mine " FILE_OF("gone"),
                 "output-clash\noutput-clash\n");
    assert_shell("rm docs/gone.ptf;" BOOK "docs;" BOOK "--check docs;" BOOK
                 "docs; cmp mine " FILE_OF("gone") ";" TREE,
                 "0 index Home;0 contents Contents;0 kept Kept;0 gone Gone;");
}
END_TEST

START_TEST(a_copy_joins_the_tree_with_or_without_the_mark)
{
    assert_shell(marked_groups[_i], "");
    assert_shell("cp " FILE_OF("gone") " " FILE_OF("x") "; sed 2d " FILE_OF("gone") " >" FILE_OF(
                     "y") ";" BOOK "docs;" BOOK "docs;" TREE,
                 "0 index Home;0 contents Contents;0 kept Kept;0 gone Gone;0 x Gone;0 y Gone;");
}
END_TEST

START_TEST(the_only_topic_of_a_plain_run_can_be_taken_over)
{
    shell_write("a.ptf", "A\n");
    assert_shell("ptf2qtf -d " GROUP
                 " a.ptf; sed -i 2d " FILE_OF("a") "; ptf2qtf -d " GROUP
                                                   " a.ptf 2>&1 | grep -c output-clash",
                 "1\n");
}
END_TEST

START_TEST(an_edited_topic_of_a_release_without_marks_is_told_by_its_tppi)
{
    assert_shell(RELEASED("version3.tpp", GROUP) "sed -i 's/page goes/is mine/' " FILE_OF(
                     "gone") ";" BOOK
                             "docs 2>&1 | grep -c output-clash; grep -c 'is mine' " FILE_OF("gone"),
                 "1\n1\n");
}
END_TEST

START_TEST(a_failed_run_does_not_mix_two_releases)
{
    assert_shell(
        RELEASED("version3.tpp", GROUP) "cp -r A before; cp docs/kept.ptf .;"
                                        "printf '\\n  {{x}}\\n' >>docs/kept.ptf;" BOOK
                                        "--strict docs 2>log; echo $?;"
                                        "diff -r A before; mv kept.ptf docs; rm docs/gone.ptf;" BOOK
                                        "-q docs;" TOPICS,
        "1\ncontents index kept\n");
}
END_TEST

static const char *const includable_runs[] = {BOOK "--includable docs",
                                              "ptf2qtf --includable -d " GROUP " docs"};

START_TEST(a_topic_that_is_taken_over_is_compiled_in_with_its_new_text)
{
    shell_write("docs/index.ptf", "Home\n");
    shell_write("docs/a.ptf", "A\n");
    assert_shell(includable_runs[_i], "");
    shell_write(FILE_OF("a"), "topic \"Mine\";\n[s0; mine&]\n");
    g_autofree char *script =
        g_strdup_printf("rm docs/a.ptf; cp " FILE_OF("a") "i old; %1$s; cp old " FILE_OF(
                            "a") "i;"
                                 "%1$s --check 2>&1 | grep -c 'a_en-us.tppi.*stale'; %1$s;"
                                 "grep TITLE " FILE_OF("a") "i; %1$s --check",
                        includable_runs[_i]);
    assert_shell(script, "1\nTITLE(\"Mine\")\n");
}
END_TEST

START_TEST(a_site_replaces_no_page_of_the_user)
{
    shell_write("docs/index.md", "# Home\n");
    shell_write("docs/a.md", "# A\n");
    shell_write("site/index.html", "<!DOCTYPE html>\nMine\n");
    assert_shell(SITE
                 "docs 2>&1 | grep -c '^site/index.html.*output-clash'; tail -n 1 site/index.html",
                 "1\nMine\n");
    assert_shell("rm site/index.html;" SITE "docs; sed -i 2d site/a.html;" SITE
                 "docs 2>&1 | grep -c '^site/a.html.*output-clash'; rm docs/a.md;" SITE
                 "docs; cd site; ls *.html",
                 "1\na.html\ncontents.html\nindex.html\n");
}
END_TEST

START_TEST(a_site_deletes_only_the_pages_that_it_made)
{
    shell_write("docs/index.md", "# Home\n");
    shell_write("docs/sub/a--> b.md", "# A\n");
    shell_write("site/mine.html", "Mine\n");
    assert_shell(
        SITE "docs;" SITE "-d site/v1 docs; cp site/sub/a* site/sub/copy.html; rm -r docs/sub;" SITE
             "--check docs 2>&1 | grep -c 'source is gone';" SITE "docs 2>&1 | grep -c deleted;"
             "cd site; find . -name '*.html' | LC_ALL=C sort",
        "1\n1\n./contents.html\n./index.html\n./mine.html\n./sub/copy.html\n"
        "./v1/contents.html\n./v1/index.html\n./v1/sub/a--> b.html\n");
}
END_TEST

START_TEST(the_site_of_a_release_without_marks_is_rebuilt_in_place)
{
    assert_shell(
        RELEASED("version4-site", "site") "rm docs/gone.ptf; cp site/kept.html site/x.html;" SITE
                                          "-q docs;" SITE "--check docs; cd site; ls *.html",
        "contents.html\nindex.html\nkept.html\nx.html\n");
}
END_TEST

START_TEST(runs_at_the_same_time_share_a_group)
{
    assert_shell("mkdir docs; for round in 1 2 3 4 5; do rm -rf A; for n in $(seq 40); do "
                 "echo \"P$n\" >docs/p$n.ptf; done;" BOOK "--includable docs; rm docs/p[12]?.ptf;"
                 "for lang in en-US en-US de-DE en-US cs-CZ; do " BOOK
                 "-q --lang=$lang docs & done;"
                 "for n in 1 2 3; do ptf2qtf docs/p$n.ptf -o " GROUP "/o$n.tpp & done;"
                 "wait; grep -c ^TOPIC " GROUP "/all.i; done | uniq",
                 "66\n");
}
END_TEST

START_TEST(a_run_removes_the_temporary_files_of_a_killed_one)
{
    shell_write("docs/a.ptf", "A\n");
    assert_shell("mkdir -p " GROUP "; cd " GROUP
                 "; touch .ptf2qtf-a1B2c3 .ptf2qtf-0123456789abcdef "
                 ".ptf2qtf-link-0123456789abcdef .ptf2qtf-inuse1; cd ../..;"
                 "flock " GROUP "/.ptf2qtf-inuse1 " BOOK "docs; ls -A " GROUP
                 " | grep ptf2qtf | LC_ALL=C sort",
                 ".ptf2qtf-inuse1\n.ptf2qtf-link-0123456789abcdef\n");
}
END_TEST

void add_ownership_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_loop_test(tests, a_topic_without_its_mark_is_neither_replaced_nor_deleted, 0,
                        G_N_ELEMENTS(marked_groups));
    tcase_add_loop_test(tests, a_copy_joins_the_tree_with_or_without_the_mark, 0,
                        G_N_ELEMENTS(marked_groups));
    tcase_add_test(tests, the_only_topic_of_a_plain_run_can_be_taken_over);
    tcase_add_test(tests, an_edited_topic_of_a_release_without_marks_is_told_by_its_tppi);
    tcase_add_test(tests, a_failed_run_does_not_mix_two_releases);
    tcase_add_loop_test(tests, a_topic_that_is_taken_over_is_compiled_in_with_its_new_text, 0,
                        G_N_ELEMENTS(includable_runs));
    tcase_add_test(tests, a_site_replaces_no_page_of_the_user);
    tcase_add_test(tests, a_site_deletes_only_the_pages_that_it_made);
    tcase_add_test(tests, the_site_of_a_release_without_marks_is_rebuilt_in_place);
    tcase_add_test(tests, runs_at_the_same_time_share_a_group);
    tcase_add_test(tests, a_run_removes_the_temporary_files_of_a_killed_one);
}
