/* A book as a site, as one document, and in a build. */
#include "suites.h"
#include "support/book.h"
#include "support/shell.h"

static void write_book(void)
{
    shell_write("docs/index.md", "# Home\n\n[b](b.md#part)\n");
    shell_write("docs/a.md", "# <A> &amp; \\<script>\n\n## Part\n");
    shell_write("docs/b.md", "# B\n\n## Part\n\n[own](#part)\n");
    shell_write("docs/pot.h", "/** Fills it. */\nvoid fill(void);\n");
}

START_TEST(a_site_has_a_side_bar_and_one_script)
{
    write_book();
    assert_shell(
        "ptf2qtf --book --to=html -d out docs; grep -h '<script' out/* | uniq; LC_ALL=C ls out",
        "<script defer src=\"ptf2qtf-search.js\" data-search=\"Search\"></script>\n"
        "a.html\nb.html\ncontents.html\nindex.html\npot.h.html\nptf2qtf-index.js\nptf2qtf-search."
        "js\nreference.html\n");
    assert_contains(shell("cat out/b.html"), "aria-current=\"page\">B</p>");
    assert_contains(shell("cat out/b.html"), "&amp; &lt;script&gt;</a>");
}
END_TEST

START_TEST(one_document_has_the_order_and_keeps_like_labels_apart)
{
    write_book();
    assert_shell("ptf2qtf --book --strict docs -o book.qtf", "");
    const char *page = shell_page("book.qtf");
    const char *second = strstr(page, "label=b.B");
    ck_assert_ptr_nonnull(second);
    ck_assert(strstr(page, "label=index.Home") < second &&
              second < strstr(page, "label=pot_h.fill"));
    const char *label = strstr(second + 1, "label=") + strlen("label=");
    g_autofree char *link = g_strdup_printf("<a #%.*s>own</a>", (int)strcspn(label, " :"), label);
    assert_contains(page, link);
    assert_shell("ptf2qtf --book docs --to=json | grep -o '\"label\":\"[^\"]*\"' | grep Part | "
                 "sort -u | wc -l",
                 "2\n");
}
END_TEST

START_TEST(a_page_that_is_gone_leaves_and_other_topics_stay)
{
    write_book();
    assert_shell(
        BOOK "--includable docs; echo 'topic \"Own\";' >" GROUP "/own_en-us.tpp; touch " GROUP
             "/own_en-us.tppi;" BOOK "docs;" BOOK "--check docs; echo $?; rm docs/a.md;" BOOK
             "--check docs 2>log; echo $?; grep -c 'a_en-us.tpp:.*stale' log;" BOOK "-q docs;" BOOK
             "--check docs; echo $?; cd " GROUP ";"
             "grep -c '[/\"]a_en-us' all.i tree.i; grep -c 'TOPIC(\"own' all.i; ls a_* 2>../log",
        "0\n1\n1\n0\nall.i:0\ntree.i:0\n1\n");
}
END_TEST

START_TEST(a_run_that_cannot_read_a_page_removes_nothing)
{
    write_book();
    assert_shell(BOOK "docs; cp -r " GROUP
                      " old; head -c 99 /bin/sh >docs/a.md; rm docs/pot.h;" BOOK
                      "docs 2>log; echo $?; cmp old/a_en-us.tpp " GROUP "/a_en-us.tpp;"
                      "cmp old/tree.i " GROUP "/tree.i; ls " GROUP " | grep -c pot_h",
                 "1\n1\n");
}
END_TEST

START_TEST(a_build_settles_and_follows_the_order)
{
    write_book();
    shell_write("docs/SUMMARY.md", "- [A](a.md)\n");
    shell_write("Makefile", GROUP "/index_en-us.tpp:\n\t@" BOOK "--depfile=d docs; echo ran\n"
                                  "-include d\n");
    assert_shell("m() { env -u MAKEFLAGS -u MAKELEVEL make -s; }; m; m;"
                 "find . -exec touch -d 2001-01-01 {} +; touch docs/SUMMARY.md; m; m;"
                 "find . -exec touch -d 2001-01-01 {} +; touch docs/pot.h; m; m;"
                 "find . -exec touch -d 2001-01-01 {} +; echo '# N' >docs/new.md; m; m",
                 "ran\nran\nran\nran\n");
}
END_TEST

static void write_many(void)
{
    shell("mkdir -p docs; for n in $(seq $(cat count)); do echo \"# Page $n [x](gone$n.c)\" "
          ">docs/$n.md; echo \"/** See f1(). */ int f$n();\" >docs/$n.h; done");
}

START_TEST(threads_change_nothing)
{
    shell_write("count", "40");
    write_many();
    assert_shell("for j in 1 7; do ptf2qtf --book -j$j --includable -d $j/" GROUP " docs 2>$j.log;"
                 "done; diff -r 1 7; diff 1.log 7.log; grep -c broken-link 1.log",
                 "40\n");
}
END_TEST

START_TEST(a_side_bar_does_not_grow_with_its_book)
{
    shell_write("count", "100");
    write_many();
    assert_shell("ptf2qtf -q --book --to=html -d small docs; echo 300 >count", "");
    write_many();
    assert_shell("ptf2qtf -q --book --to=html -d large docs; cmp small/50.html large/50.html", "");
}
END_TEST

/* A sanitizer reserves terabytes. */
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
#define RUNS_IN_LITTLE_MEMORY
START_TEST(a_small_book_needs_little_memory)
{
    write_book();
    assert_shell("for limit in v d; do (ulimit -$limit 60000;" BOOK "docs; echo $?); done",
                 "0\n0\n");
}
END_TEST
#endif

START_TEST(the_window_has_the_rows_of_the_tree)
{
    shell_write("docs/index.md", "# Home\n");
    shell_write("docs/a.md", "# \"A\" // ROWS\n");
    assert_shell(BOOK "docs; grep '^\t{ [0-9]' " GROUP
                      "/window.i; grep -c 'class BookWindow' " GROUP "/window.i",
                 "\t{ 0, \"topic://A/g/index_en-us\", \"Home\", false },\n"
                 "\t{ 0, \"topic://A/g/contents_en-us\", \"Contents\", true },\n"
                 "\t{ 0, \"topic://A/g/a_en-us\", \"\\\"A\\\" // ROWS\", false },\n1\n");
    assert_shell("echo >>" GROUP "/window.i;" BOOK "--check docs 2>&1 | cut -d : -f 1",
                 GROUP "/window.i\n");
}
END_TEST

START_TEST(every_output_says_whose_book_it_is)
{
    shell_write("Doxyfile", "PROJECT_NAME = \"Pot <&>\"\nPROJECT_NUMBER = 2.1\nINPUT = README.md "
                            "sub\nUSE_MDFILE_AS_MAINPAGE = README.md\n");
    shell_write("README.md", "Words.\n\n# Table of Contents\n");
    shell_write("sub/a.md", "# Use\n");
    assert_shell("ptf2qtf --book --to=html -d out Doxyfile; grep -h '<title>\\|<header' "
                 "out/index.html out/a.html",
                 "<title>Pot &lt;&amp;&gt; 2.1</title>\n<header "
                 "class=\"book\"><a href=\"index.html\">Pot &lt;&amp;&gt; 2.1</a></header>\n"
                 "<title>Use \u2013 Pot &lt;&amp;&gt; 2.1</title>\n<header class=\"book\"><a "
                 "href=\"index.html\">Pot &lt;&amp;&gt; 2.1</a></header>\n");
    assert_shell(BOOK "Doxyfile;" TREE "; grep -c '\"Whole book\", \"Pot <&> 2.1\"' " GROUP
                      "/window.i",
                 "0 index Pot <&> 2.1;0 contents Contents;0 a Use;1\n");
    shell("ptf2qtf --book -o a.qtf Doxyfile");
    assert_contains(shell_page("a.qtf"), "Title center: <b>Pot <&> 2.1</b>\n");
}
END_TEST

START_TEST(a_long_guide_of_a_site_has_contents_after_its_introduction)
{
    assert_shell(
        "mkdir docs; { printf '# Long\\n\\nIntroduction.\\n\\n'; for n in 1 2 3 4 5 6; do printf "
        "'## A%s\\n\\na\\n\\n### B\\n\\nb\\n\\n#### C\\n\\nc\\n\\n' $n; done; } >docs/long.md;"
        "head -n 16 docs/long.md >docs/short.md; sed 's/^Introduction./[a](#a1) [a](#a2) [a](#a3) "
        "[a](#a4)/' docs/long.md >docs/typed.md;"
        "ptf2qtf --book --to=html -d out docs; cd out; grep -l '^<nav>' *.html; sed -n "
        "'/<h1/,/<h2/p' long.html | sed 's/<[^>]*>//g' | xargs",
        "long.html\nLong Introduction. A1 B A2 B A3 B A4 B A5 B A6 B A1\n");
}
END_TEST

START_TEST(a_figure_is_described_by_its_caption)
{
    assert_shell("cp \"$SOURCE/samples/tide.svg\" .; echo '[tide] A <high> \"tide\"' | ptf2qtf "
                 "--from=ptf --to=html | grep -o 'alt=\"[^\"]*\"'",
                 "alt=\"A high &quot;tide&quot;\"\n");
}
END_TEST

void add_book_output_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_test(tests, a_site_has_a_side_bar_and_one_script);
    tcase_add_test(tests, one_document_has_the_order_and_keeps_like_labels_apart);
    tcase_add_test(tests, a_page_that_is_gone_leaves_and_other_topics_stay);
    tcase_add_test(tests, a_run_that_cannot_read_a_page_removes_nothing);
    tcase_add_test(tests, a_build_settles_and_follows_the_order);
#ifdef RUNS_IN_LITTLE_MEMORY
    tcase_add_test(tests, a_small_book_needs_little_memory);
#endif
    tcase_add_test(tests, threads_change_nothing);
    tcase_add_test(tests, a_side_bar_does_not_grow_with_its_book);
    tcase_add_test(tests, the_window_has_the_rows_of_the_tree);
    tcase_add_test(tests, every_output_says_whose_book_it_is);
    tcase_add_test(tests, a_long_guide_of_a_site_has_contents_after_its_introduction);
    tcase_add_test(tests, a_figure_is_described_by_its_caption);
}
