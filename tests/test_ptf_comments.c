/* --comments=ptf, beyond the pairs in cases/ptf_comments.txt. */
#include "suites.h"
#include "support/book.h"
#include "support/shell.h"

/* Its slips and its tabs too. */
static const char document[] =
    "First\n~~~~~\n\n  A {term}, <<<code>>>\\\n\tand a {{term}} < 3.\n\n"
    "*Second\n\n\t* One.\n\n\t    [[a]] Two.\n\n\t[]\n\n"
    "*---+---:\n|| a || b |\n*---+---:\n| 1 | 2 |\n*---+---:\nCaption\n\n"
    "----\n\ta\tb\n***\n----\n\n%{quote|kind=note}\n\n  Note.\n\n===\n\n"
    "\f\n\n[figure] Missing\n";

/* Each makes a comment of its input, with the text on the same lines as in the file. */
static const char *const gutters[] = {
    "sed '1s|^|/** |; 1!s|^| * |; $s|$|\\n */|'",
    "sed '1s|^|/**|; $s|$|\\n*/|'",
    "sed 's|^|/// |'",
    "sed 's|^|\t//! |'",
};

START_TEST(a_comment_reads_as_the_file_does)
{
    shell_write("a.ptf", document);
    g_autofree char *script = g_strdup_printf(
        "%s <a.ptf >a.h; for f in a.ptf a.h; do ptf2qtf --comments=ptf --to=html $f 2>log | "
        "sed -n '/First<\\/h/,$p' | sed 's/h[1-3] class=\"s[0-9]*\"/h/; s/<.h[1-3]>//' >$f.html;"
        "sed -n 's/^a[.a-z]*:\\([0-9]*\\):[0-9]*/\\1/p' log >$f.log; done;"
        "diff a.ptf.html a.h.html; diff a.ptf.log a.h.log; cut -d: -f1 a.h.log; grep -c Caption "
        "a.h.html",
        gutters[_i]);
    assert_shell(script, "5\n35\n1\n");
}
END_TEST

static void write_library(void)
{
    shell_write("docs/index.ptf", "Home\n\n  See {{tray}} and {{Pot::fill}}.\n");
    shell_write("include/a/pot.h",
                "namespace oven {\n/** A pot on a {tray}. Round. */\nstruct Pot {\n"
                "/**\n *   Fills it.\n *\n * Limits\n *\n *   None.\n */\nvoid fill();\n};\n}\n");
    shell_write("include/b/lid.h",
                "namespace oven {\n/** Lifts it.\n *\n * [lid]\n */\nvoid lift();\n}\n");
    shell_write("include/b/lid.svg", "<svg width='9' height='9'/>");
}

START_TEST(a_book_links_to_them_and_finds_their_figures)
{
    write_library();
    assert_shell(BOOK "--comments=ptf docs include", "");
    assert_contains(TOPIC("index"), LINK("class_oven_Pot") "#tray>tray</a>");
    assert_contains(TOPIC("class_oven_Pot"), "Heading 4 label=Limits: <b>Limits</b>\n");
    assert_contains(TOPIC("namespace_oven"), "A pot on a tray.\n");
    assert_contains(TOPIC("namespace_oven"), "<image");
}
END_TEST

START_TEST(a_link_that_the_option_would_mend_says_so)
{
    write_library();
    shell_write("a.h", "/** A {pool}.\n *\n * *Small blocks\n *\n *   Text. */\nint a;\n"
                       "/** {{pool}}, {{Small blocks}}, {{other}} */\nint b;\n");
    assert_shell(
        "ptf2qtf --check a.h 2>&1 | grep broken-link | grep -n -e --comments=ptf | cut -c1;" BOOK
        "docs include 2>&1 | grep -c \"'tray'.*--comments=ptf\"",
        "1\n2\n1\n");
}
END_TEST

START_TEST(a_suggestion_is_near_and_from_any_page)
{
    shell_write("docs/faq.ptf", "FAQ\n\n  {{Instaling}}, {{zebra}}, {{Pot::fil}}, {{FQA}}\n");
    shell_write("docs/install.ptf", "Installing\n\n%{symbol|name=oven::Pot::fill}\n  Text.\n");
    assert_shell("ptf2qtf --check --book docs 2>&1 | sed -n 's/.*; \\(.*\\) .broken-link.$/\\1/p'",
                 "did you mean 'Installing'?\nadd one in single braces\n"
                 "did you mean 'oven::Pot::fill'?\ndid you mean 'FAQ'?\n");
}
END_TEST

void add_ptf_comment_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_loop_test(tests, a_comment_reads_as_the_file_does, 0, G_N_ELEMENTS(gutters));
    tcase_add_test(tests, a_book_links_to_them_and_finds_their_figures);
    tcase_add_test(tests, a_link_that_the_option_would_mend_says_so);
    tcase_add_test(tests, a_suggestion_is_near_and_from_any_page);
}
