/* The links of a book, and the directives of its generator. */
#include "suites.h"
#include "support/book.h"
#include "support/shell.h"

START_TEST(each_page_leads_back_up_and_on)
{
    shell_write("docs/index.md", "# Home\n");
    shell_write("docs/p/index.md", "# Part\n");
    shell_write("docs/p/a.md", "# A\n");
    shell_write("docs/p/b.md", "# B\n");
    shell_write("docs/z.md", "# Z\n");
    assert_shell(BOOK "docs", "");
    assert_contains(TOPIC("p_b"), LINK("p_a") ">\u2190\u00A0A</a>");
    assert_contains(TOPIC("p_b"), LINK("p_index") ">\u2191\u00A0Part</a>");
    assert_contains(TOPIC("p_b"), LINK("z") ">Z\u00A0\u2192</a>");
    assert_contains(TOPIC("index"), LINK("contents") ">");
}
END_TEST

START_TEST(guides_and_headers_share_their_names)
{
    shell_write("docs/use.md", "# Use {#usage}\n\n@ref fill, [it](@ref pour), `@ref fill`\n");
    shell_write("docs/b.ptf", "B\n\n {{fill}}\n");
    shell_write("inc/a.h", "/** See @ref usage and pour(). */\nvoid fill(void);\n");
    shell_write("inc/b.h", "/** Pours. */\nvoid pour(void);\n");
    assert_shell(BOOK "--strict docs inc", "");
    assert_contains(TOPIC("use"), LINK("a_h") "#fill><tt>fill</tt></a>, " LINK(
                                      "b_h") "#pour>it</a>, <tt>@ref fill</tt>");
    assert_contains(TOPIC("b"), LINK("a_h") "#fill>");
    assert_contains(TOPIC("a_h"), LINK("use") "#Use_usage>Use</a>");
    assert_contains(TOPIC("a_h"), LINK("b_h") "#pour>");
}
END_TEST

START_TEST(a_group_shows_its_bare_members_and_those_added_later)
{
    shell_write("docs/a.md", "# A\n\n@ref KEY_B\n");
    shell_write("docs/k.h", "/** @defgroup keys Keys\n @{ */\n#define KEY_A 1\n#define KEY_B 2\n"
                            "/** @} */\n#define OTHER 3\n/** @addtogroup keys\n @{ */\n"
                            "/** Late. */\nint late;\n/** @} */\n");
    assert_shell(BOOK "--strict docs; grep -c OTHER " GROUP "/k_h_en-us.tpp", "0\n");
    assert_contains(TOPIC("a"), LINK("group_keys") "#KEY_B><tt>KEY_B</tt>");
    assert_shell("ptf2qtf --book --to=html -d out docs; grep -c '<h2.*Keys' out/k.h.html", "1\n");
}
END_TEST

START_TEST(the_addresses_of_a_site_find_pages_and_figures)
{
    shell_write("docs/use/a.md", "# A\n\n[s](../../setup/#B) [t](/setup) ![f](../../img/f.svg)\n");
    shell_write("docs/setup.md", "# S\n\n## B\n");
    shell_write("docs/img/f.svg", "<svg width='10' height='10'/>");
    assert_shell(BOOK "--strict docs", "");
    assert_contains(TOPIC("use_a"), LINK("setup") "#B>s</a> " LINK("setup") ">t</a> <image");
}
END_TEST

START_TEST(a_link_that_leaves_the_book_leads_to_the_web_or_is_text)
{
    shell_write("docs/p/a.md", "# A\n\n[code](../src/x.c)\n");
    assert_shell(BOOK "docs" BRIEF BOOK "-q --strict docs 2>log; echo $?",
                 "docs/p/a.md:3 broken-link\n1\n");
    assert_contains(TOPIC("p_a"), ": code\n");
    shell_write("mkdocs.yml", "site_url: https://example.org/site/\n");
    assert_shell(BOOK "--strict docs", "");
    assert_contains(TOPIC("p_a"), "<a https://example.org/site/src/x.c>");
    assert_shell(BOOK "--strict --base-url=https://example.org/git/docs docs", "");
    assert_contains(TOPIC("p_a"), "<a https://example.org/git/docs/src/x.c>");
}
END_TEST

START_TEST(a_single_page_takes_a_base_url)
{
    shell_write("README.md", "# A\n\n[l](LICENSE) [a](#a)\n");
    assert_shell("ptf2qtf --base-url=https://example.org/r/README.md README.md -o a.qtf", "");
    assert_contains(shell_page("a.qtf"), "<a https://example.org/r/LICENSE>l</a> <a #A>a</a>");
    assert_shell("ptf2qtf --base-url=docs README.md 2>log; echo $?", "2\n");
}
END_TEST

START_TEST(mdbook_includes_files_parts_and_lines)
{
    shell_write("src/a.md",
                "# A\n\n{{#include x.txt:part}} {{#include x.txt:4}} \\{{#include x}}\n\n"
                "{{#quiz a}} {{#quiz b}}\n");
    shell_write("src/x.txt", "// ANCHOR: part\ninner\n// ANCHOR_END: part\nlast\n");
    assert_shell(BOOK "src" BRIEF, "src/a.md:3 unknown-directive\n");
    assert_contains(TOPIC("a"), "{{#include x.txt:part}}");
    shell_write("book.toml", "[book]\ntitle = 'T'\n");
    assert_shell(BOOK "src" BRIEF, "src/a.md:5 unknown-directive\n");
    assert_contains(TOPIC("a"), ": inner last {{#include x}}\n");
    assert_contains(TOPIC("a"), "<tt>{{#quiz b}}</tt>");
}
END_TEST

START_TEST(a_directive_reads_only_below_the_root)
{
    shell_write("secret", "hidden\n");
    shell_write("b/book.toml", "[book]\n");
    shell_write("b/src/a.md", "# A\n\n{{#include ../../secret}}\n");
    assert_shell(BOOK "--root=b b/src" BRIEF, "b/src/a.md:3 outside-root\n");
    assert_contains(TOPIC("a"), "{{#include ../../secret}}");
    shell_write("b/src/a.md", "{{#include a.md}}\n");
    assert_contains(shell(BOOK "--root=b b/src"), "[limit]");
}
END_TEST

START_TEST(mkdocs_includes_snippets)
{
    shell_write("mkdocs.yml", "site_name: S\n");
    shell_write("note.txt", "*one*\ntwo\n");
    shell_write("f.svg", "<svg width='10' height='10'/>");
    shell_write("docs/a.md", "# A\n\n- item\n\n  --8<-- \"note.txt\"\n\n--8<-- \"f.svg\"\n\n"
                             "## ::: tea.Pot\n\n::: tea.Cup\n");
    assert_shell(BOOK "docs" BRIEF, "docs/a.md:9 unknown-directive\n");
    assert_contains(TOPIC("a"), "<i>one</i> two\n");
    assert_contains(TOPIC("a"), "<image");
    assert_contains(TOPIC("a"), "<tt>::: tea.Pot<");
}
END_TEST

START_TEST(jekyll_has_links_raw_text_and_markdown_in_html)
{
    shell_write("_config.yml", "baseurl: /site\n");
    shell_write("docs/b.md", "# B\n");
    shell_write("docs/a.md", "# A\n\n[b]({{ site.baseurl }}{% link docs/b.md %}) "
                             "{% raw %}{{ x }}{% endraw %}\n\n<div markdown=\"1\">\n*in*\n</div>\n"
                             "```\n*code*\n```\n\n{% include x.html %}\n");
    assert_shell(BOOK "docs" BRIEF, "docs/a.md:12 unknown-directive\n");
    assert_contains(TOPIC("a"), LINK("b") ">b</a> {{ x }}\n");
    assert_contains(TOPIC("a"), "<i>in</i>");
    assert_contains(TOPIC("a"), "<tt>*code*</tt>");
    shell_write("docs/a.md", "[b]({{ '/docs/b' | relative_url }}) {{ 'é | relative_url }}\n");
    assert_shell(BOOK "-q docs", "");
    assert_contains(TOPIC("a"), LINK("b") ">b</a> <tt>{{ 'é | relative_url }}</tt>");
}
END_TEST

START_TEST(doxygen_commands_run_in_its_own_books)
{
    shell_write("docs/a.md", "@page a Title\n\n@section s Part\n\n@note Take @b care.\n\n"
                             "@code\na_b_c\n@endcode\n");
    assert_shell(BOOK "docs" BRIEF, "docs/a.md:1 unknown-directive\n");
    assert_contains(TOPIC("a"), "@note Take");
    shell_write("Doxyfile", "");
    assert_shell(BOOK "--strict docs;" TREE, "0 index Contents;0 a Title;");
    assert_contains(TOPIC("a"), "Take <b>care</b>.");
    assert_contains(TOPIC("a"), "<tt>a_b_c</tt>");
}
END_TEST

START_TEST(doxygen_reads_markdown_in_html_and_knows_pages_by_their_ends)
{
    shell_write("Doxyfile", "");
    shell_write("docs/b.md", "# B\n\n## Set up\n");
    shell_write(
        "docs/a.md",
        "# A\n\n<table>\n<tr><td>*x* @anchor cell</td>\n<td>[y](@ref cell)</td></tr>\n</table>\n\n"
        "\u201C@ref set-up \"\"\u201D [b](docs/b.md#set-up)\n");
    assert_shell(BOOK "--strict docs", "");
    assert_contains(TOPIC("a"), "<i>x</i>");
    assert_contains(TOPIC("a"), "#cell>y</a>");
    assert_contains(TOPIC("a"),
                    "\u201C" LINK("b") "#Set_up>Set up</a>\u201D " LINK("b") "#Set_up>b</a>");
    shell_write("docs/a.md", "[b](cs/b.md)\n");
    assert_shell(BOOK "docs" BRIEF, "docs/a.md:1 broken-link\n");
}
END_TEST

START_TEST(contents_leave_out_the_title_over_them)
{
    shell_write("docs/index.md", "# Home\n\n[TOC]\n\n## Part\n");
    assert_shell(BOOK "docs", "");
    assert_contains(TOPIC("index"), "#Part>Part</a>");
    ck_assert_ptr_null(strstr(TOPIC("index"), "#Home>"));
}
END_TEST

START_TEST(markdown_has_the_commands_of_comments)
{
    shell_write("Doxyfile", "");
    shell_write(
        "docs/a.md",
        "# A\n\n@verbatim\nup\n~~~~~~~~~~~~\n*down*\n@endverbatim\n\n@li Tea\nfor two\n@li Milk\n\n"
        "@cond\nSecret\n\n@cond INNER\n@endcond\n```\n@endcond\nOpen @cond x @endcond "
        "*words*\n\n@cond\nShown\n");
    assert_shell(BOOK "docs" BRIEF, "docs/a.md:22 unknown-directive\n");
    assert_contains(TOPIC("a"), "<tt>*down*</tt>");
    assert_contains(TOPIC("a"), "bullet=0: Tea for two\n");
    assert_contains(TOPIC("a"), ": Open <i>words</i>\n");
    assert_contains(TOPIC("a"), "Shown");
    ck_assert_ptr_null(strstr(TOPIC("a"), "Secret"));
}
END_TEST

START_TEST(a_page_may_show_many_settings)
{
    assert_shell("mkdir docs; seq 20000 | sed 's/.*/k&: v&/' >_config.yml;"
                 "seq 20000 | sed 's/.*/{{ site.k& }}/' >docs/a.md;" BOOK "--strict docs",
                 "");
    assert_contains(TOPIC("a"), " v19999 v20000\n");
}
END_TEST

START_TEST(indented_html_holds_markdown_and_branches_are_chosen)
{
    shell_write("Doxyfile", "");
    shell_write("docs/a.md", "# A\n\n<dl>\n    <dd>\n        *One*\n\n        Two @anchor deep\n   "
                             " </dd>\n</dl>\n\n    code\n\n"
                             "@if PRO\nPaid\n@else\n[Free](@ref deep)\n@endif\n");
    assert_shell(BOOK "--strict docs; grep -c Paid " GROUP "/a_en-us.tpp", "0\n");
    assert_contains(TOPIC("a"), "label=deep: Two");
    assert_contains(TOPIC("a"), "<tt>code</tt>");
    assert_contains(TOPIC("a"), "#deep>Free</a>");
}
END_TEST

void add_book_page_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_test(tests, each_page_leads_back_up_and_on);
    tcase_add_test(tests, guides_and_headers_share_their_names);
    tcase_add_test(tests, a_group_shows_its_bare_members_and_those_added_later);
    tcase_add_test(tests, the_addresses_of_a_site_find_pages_and_figures);
    tcase_add_test(tests, a_link_that_leaves_the_book_leads_to_the_web_or_is_text);
    tcase_add_test(tests, a_single_page_takes_a_base_url);
    tcase_add_test(tests, mdbook_includes_files_parts_and_lines);
    tcase_add_test(tests, a_directive_reads_only_below_the_root);
    tcase_add_test(tests, mkdocs_includes_snippets);
    tcase_add_test(tests, jekyll_has_links_raw_text_and_markdown_in_html);
    tcase_add_test(tests, doxygen_commands_run_in_its_own_books);
    tcase_add_test(tests, doxygen_reads_markdown_in_html_and_knows_pages_by_their_ends);
    tcase_add_test(tests, contents_leave_out_the_title_over_them);
    tcase_add_test(tests, markdown_has_the_commands_of_comments);
    tcase_add_test(tests, a_page_may_show_many_settings);
    tcase_add_test(tests, indented_html_holds_markdown_and_branches_are_chosen);
}
