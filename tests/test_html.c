/* The preview in HTML. */
#include "suites.h"
#include "support/shell.h"
#include "support/trial.h"

static const char *const pages[][3] = {
    {"", " <a> \\<script\\> & \"b\"\n", "<i>a</i> &lt;script&gt; &amp; &quot;b&quot;</p>"},
    {"toc=true number-sections=true", "A b\n",
     "<a href=\"#A_b\"><span class=\"number\">1</span> A b</a>"},
    {"", "A b\n", "<h1 class=\"s4\" id=\"A_b\">A b</h1>"},
    {"", "+--\n\n\ta<\n+--\n", "box\">\n\n        a&lt;\n</pre>"},
    {"file=a.md", "3) a\n   - b\n", "<li value=\"3\"><p class=\"s18\">a</p>\n<ul"},
    {"file=a.md", "<table><tr><td colspan=2>a<tr><td>b<td>c</table>\n",
     "colspan=\"2\">a</td></tr>"},
    {"file=a.md", "[a](JavaScript:x) [b](data:text/html,x) [c](<java\tscript:x>)\n", ">a b c</p>"},
    {"file=a.md", "[a](<x.html\" onclick=\"y>)\n", "<a href=\"x.html%22%20onclick=%22y\">a</a>"},
    {"file=a.md", "![a](data:image/svg+xml,%3Csvg/%3E)\n",
     "src=\"data:image/svg+xml;base64,PHN2Zy8+\">"},
    {"'style-sheet=[Term]\\ncolor=#102030'", "", ".s14{color:#102030;font-weight:bold"},
    {"'style-sheet=[Default]\\nfont=</style>'", "", "font-family:\"\\3c \\2f style\\3e \""},
    {"title=</title>", "", "<title>&lt;/title&gt;</title>"},
};

START_TEST(the_page_has_the_text_and_no_code)
{
    g_autoptr(Trial) trial = trial_run(pages[_i][0], slice_of(pages[_i][1]));
    g_autofree char *html = trial_output(trial, FORMAT_HTML);
    const char *body = strstr(html, "<body");
    ck_assert_msg(strstr(html, pages[_i][2]), "no '%s' in %s", pages[_i][2], body);
}
END_TEST

START_TEST(a_tree_is_a_linked_site)
{
    shell_write("in/index.apt", " {{{./sub/b.html#Far off}b}}\n");
    shell_write("in/sub/b.apt", "Far off\n");
    assert_shell("ptf2qtf --to=html -d out in; grep -o 'href=[^>]*' out/index.html; ptf2qtf "
                 "in/sub/b.apt -o b.html; cmp b.html out/sub/b.html",
                 "href=\"sub/b.html#Far_off\"\n");
}
END_TEST

void add_html_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_loop_test(tests, the_page_has_the_text_and_no_code, 0, G_N_ELEMENTS(pages));
    tcase_add_test(tests, a_tree_is_a_linked_site);
}
