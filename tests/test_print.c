/* A manual in PTF: its index, its title page, its numbers, and the links between its files. */
#include "suites.h"
#include "support/book.h"
#include "support/shell.h"

/* Prints the lines of a page of HTML that are in the styles given, without their tags. */
#define LINES(styles, file)                                                                        \
    " sed -n '/^<nav class=\"side/q; s/^<[hp][1-6]* class=\"s\\(" styles                           \
    "\\)[ \"][^>]*>//p' " file " | sed 's/<[^>]*>//g' | tr '\\n' ';';"
#define TITLES "[1-8]"
#define CONTENTS "9\\|1[0-3]"
#define INDEX "23\\|38"

static void write_manual(void)
{
    shell_write("doc/index.ptf", "  ---\n  Manual\n  ---\n  A. Author\n  ---\n  2026\n  ---\n\n"
                                 "  See {{Usage}} and {{{./more.ptf}more}}.\n");
    shell_write("doc/usage.ptf",
                "Usage\n\n  A {queue} and a {Zone}.\n\n* Part\n\n  An {\u00E9tage}.\n");
    shell_write("doc/more.ptf",
                "  ---\n  More\n  ---\n\nFirst\n\n  The {queue}, and {{{./index.ptf}home}}.\n");
    shell_write("api/q.h", "/** Opens. */\nvoid q_open(void);\n");
}

START_TEST(an_index_lists_terms_and_symbols)
{
    write_manual();
    shell_write("i.ptf", "%{index}\n");
    assert_shell("ptf2qtf doc/usage.ptf i.ptf -o a.html;" LINES(INDEX, "a.html"),
                 "\u00E9tage;queue;Zone;");
    assert_shell("cp i.ptf doc;" BOOK
                 "doc api; ptf2qtf --book --to=html -d site doc api;" LINES(INDEX, "site/i.html"),
                 "\u00E9tage;q_open;queue (First);queue (Usage);Zone;");
    assert_contains(TOPIC("i"), "Index Term: " LINK("usage") "#queue>Zone</a>\n");
}
END_TEST

START_TEST(a_printed_book_ends_in_one_index)
{
    write_manual();
    assert_shell("ptf2qtf --book doc -o a.qtf", "");
    assert_contains(shell_page("a.qtf"), "<a #.index><b>Index</b></a>");
    ck_assert(g_str_has_suffix(shell_page("a.qtf"), "Index Term: <a #usage.queue>Zone</a>\n"));
    assert_shell("printf 'Terms\\n\\n%%{index}\\n' >doc/z.ptf; ptf2qtf --book doc -o a.html; grep "
                 "-c '>Zone</a>' a.html;"
                 "grep -c 'id=\".index' a.html",
                 "1\n0\n");
}
END_TEST

START_TEST(a_printed_book_has_a_title_page)
{
    write_manual();
    assert_shell("ptf2qtf --book doc -o a.qtf; ptf2qtf --book --title=Other doc -o b.qtf", "");
    assert_contains(
        shell_page("a.qtf"),
        "Title center label=index: <b>Manual</b>\nAuthor center: A. Author\nDate center: 2026\n"
        "Heading 1 new-page: <b>Contents</b>\n");
    assert_contains(shell_page("a.qtf"), "\nDefault new-page: See ");
    assert_contains(shell_page("b.qtf"),
                    "<b>Other</b>\nAuthor center: A. Author\nDate center: 2026\n");
    assert_contains(shell_page("b.qtf"), "label=index: <b>Manual</b>\nDefault: See ");
}
END_TEST

START_TEST(chapters_count_on_with_no_gap_in_every_output)
{
    write_manual();
    assert_shell("ptf2qtf --book --number-sections doc api -o a.html;" LINES(CONTENTS, "a.html"),
                 "1 Usage;1.1 Part;2 More;2.1 First;3 Reference;3.1 q.h;Index;");
    assert_shell("ptf2qtf --book --number-sections --to=html -d site doc api;" LINES(
                     TITLES, "site/usage.html") LINES(TITLES, "site/more.html")
                     LINES(TITLES, "site/q.h.html") LINES(CONTENTS, "site/contents.html"),
                 "1 Usage;1.1 Part;2 More;2.1 First;3.1 q.h;q_open;"
                 "Manual;1\u00A0 Usage;2\u00A0 More;3\u00A0 Reference;3.1\u00A0 q.h;");
    assert_shell(BOOK "--number-sections doc api", "");
    assert_contains(TOPIC("more"), "<b>2  More</b>\n");
    assert_contains(TOPIC("more"), "2.1");
}
END_TEST

START_TEST(a_link_to_a_joined_file_stays_within_the_document)
{
    shell_write("one.ptf",
                "Same\n\n  {{{./sub/two.ptf#Same}a}} {{{./sub/two.html}b}} {{{./three.ptf}c}}\n");
    shell_write("sub/two.ptf", "  Text {{{../one.ptf}d}}.\n\nSame\n");
    assert_shell("ptf2qtf one.ptf sub/two.ptf -o a.qtf; ptf2qtf --extract one.ptf sub/two.ptf | "
                 "ptf2qtf | cmp - a.qtf",
                 "");
    assert_contains(shell_page("a.qtf"), "<a #Same-2>a</a> <a #.file2>b</a> <a ./three.ptf>c</a>\n"
                                         "Default label=.file2: Text <a #Same>d</a>.");
    assert_shell("echo ' {{{./one.ptf#Nope}e}}' >bad.ptf; ptf2qtf --check one.ptf bad.ptf" BRIEF,
                 "bad.ptf:1 broken-link\n");
}
END_TEST

START_TEST(a_link_to_a_source_that_does_not_exist_is_a_warning)
{
    shell_write("doc/a.ptf", "  {{{./b.apt}a}}\n\n  {{{./nope.ptf}b}}\n\n  {{{./other.html}c}}\n");
    shell_write("doc/b.apt", "B\n");
    assert_shell("ptf2qtf --check doc" BRIEF, "doc/a.ptf:3 broken-link\n");
}
END_TEST

START_TEST(a_font_within_a_font_is_named_as_that)
{
    assert_shell("echo ' <<a <<<b>>> c>> and <d <<e>> f>' | ptf2qtf --check 2>&1 | grep -c 'fonts "
                 "do not nest';"
                 "echo ' <<a <<b>> c' | ptf2qtf --check 2>&1 | grep -c 'close it'",
                 "2\n1\n");
}
END_TEST

void add_print_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_test(tests, an_index_lists_terms_and_symbols);
    tcase_add_test(tests, a_printed_book_ends_in_one_index);
    tcase_add_test(tests, a_printed_book_has_a_title_page);
    tcase_add_test(tests, chapters_count_on_with_no_gap_in_every_output);
    tcase_add_test(tests, a_link_to_a_joined_file_stays_within_the_document);
    tcase_add_test(tests, a_link_to_a_source_that_does_not_exist_is_a_warning);
    tcase_add_test(tests, a_font_within_a_font_is_named_as_that);
}
