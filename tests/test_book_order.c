/* Which pages a book has, and in what order. */
#include "suites.h"
#include "support/book.h"
#include "support/shell.h"

static void write_pages(void)
{
    shell_write("docs/index.md", "# Home\n\nText.\n");
    shell_write("docs/a.md", "# A\n\nText.\n");
    shell_write("docs/b.md", "# B\n\nText.\n");
    shell_write("docs/c.md", "# C\n\nText.\n");
}

START_TEST(folders_give_the_index_then_its_links_then_names)
{
    shell_write("docs/README.md", "# Home\n\n[z](z.html) and [deep](part/10.md)\n");
    shell_write("docs/z.ptf", "Z\n");
    shell_write("docs/a.apt", "A\n");
    shell_write("docs/part/10.md", "# Ten\n");
    shell_write("docs/part/2.md", "# Two\n");
    assert_shell(BOOK "docs;" TREE, "0 index Home;0 contents Contents;0 z Z;0  Part;"
                                    "1 part_2 Two;1 part_10 Ten;0 a A;");
}
END_TEST

START_TEST(a_book_with_no_index_gets_its_contents_for_one)
{
    shell_write("docs/a.md", "# A\n");
    assert_shell(BOOK "--title=Guide docs;" TREE, "0 index Guide;0 a A;");
    assert_contains(TOPIC("index"), "Contents 1: " LINK("a") ">");
}
END_TEST

START_TEST(summary_gives_the_order_and_unlisted_pages_follow)
{
    write_pages();
    shell_write("docs/SUMMARY.md",
                "# Summary\n\n[Start](index.md)\n\n# Part\n\n- [Sea](c.md)\n"
                "  - [Bee](b.md)\n- [Draft]()\n- [Gone](gone.md)\n- [Slip(a.md)\n");
    assert_shell(BOOK "docs" BRIEF TREE,
                 "docs/SUMMARY.md:10 bad-order\ndocs/SUMMARY.md:11 bad-order\n"
                 "0 index Home;0 contents Contents;0  Part;1 c Sea;2 b Bee;0 a A;");
}
END_TEST

START_TEST(the_nav_of_mkdocs_gives_the_order)
{
    write_pages();
    shell_write("mkdocs.yml", "site_name: S\nnav:\n  - index.md\n  - More:\n    - Sea: c.md\n"
                              "    - a.md\n    - Web: https://example.org\n  - gone.md\n");
    assert_shell(BOOK "--depfile=d docs" BRIEF "grep -c '^mkdocs.yml:' d;" TREE,
                 "mkdocs.yml:8 bad-order\n1\n"
                 "0 index Home;0 contents Contents;0  More;1 c Sea;1 a A;0 b B;");
}
END_TEST

START_TEST(settings_outside_the_root_are_not_read)
{
    write_pages();
    shell_write("mkdocs.yml", "nav:\n  - c.md\n");
    assert_shell(BOOK "--root=docs docs;" TREE,
                 "0 index Home;0 contents Contents;0 a A;0 b B;0 c C;");
}
END_TEST

START_TEST(no_path_of_the_settings_leaves_the_root)
{
    shell_write("SUMMARY.md", "- [Secret](x/b/b.md)\n");
    shell_write("x/b/a.md", "# A\n");
    shell_write("x/b/b.md", "# B\n");
    shell_write("x/b/book.toml", "[book]\nsrc = '../..'\n");
    assert_shell(BOOK "--root=x/b x/b" BRIEF TREE,
                 "x/b/book.toml:2 outside-root\n0 index Contents;0 a A;0 b B;");
    shell_write("f.svg", "<svg/>");
    shell_write("x/b/a.md", "![f](/f.svg)\n");
    shell_write("x/b/mkdocs.yml", "docs_dir: ../..\n");
    assert_shell("cd x/b; rm book.toml;" BOOK "." BRIEF,
                 "mkdocs.yml:1 outside-root\n./a.md:1 missing-figure\n");
}
END_TEST

START_TEST(a_generator_is_not_known_by_a_part_of_a_path)
{
    shell_write("pom.xml", "<project><name>Maven's</name></project>\n");
    shell_write("src/site/site.xml",
                "<site><body><menu name='M'><item name='X' href='x.html'/></menu></body></site>\n");
    shell_write("chapters/one.md", "# One\n");
    assert_shell(BOOK "chapters;" TREE, "0 index Contents;0 one One;");
    shell_write("src/site/apt/two.apt", "Two\n");
    assert_shell("rm src/site/site.xml;" BOOK "-q src/site;" TREE, "0 index Maven's;0 two Two;");
}
END_TEST

START_TEST(the_menus_of_a_maven_site_give_the_order)
{
    shell_write("src/site/apt/index.apt", "Home\n");
    shell_write("src/site/apt/a.apt.vm", "A\n");
    shell_write("src/site/markdown/b.md.vm", "# B\n\n[a](a.html)\n");
    shell_write("src/site/site.xml",
                "<?xml version='1.0' encoding='ISO-8859-2'?><site><body>\n<menu "
                "name='U\276it'>\n<item name='Bee' href='b.html'>\n"
                "<item name='Ay' href='a.html'/></item>\n<item name='G' href='plugin-info.html'/>\n"
                "</menu><menu ref='reports'/></body></site>\n");
    assert_shell(BOOK "src/site;" TREE,
                 "0 index Home;0 contents Contents;0  U\u017Eit;1 b Bee;2 a Ay;");
    assert_contains(TOPIC("b"), LINK("a") ">a</a>");
}
END_TEST

START_TEST(faulty_settings_are_named_and_leave_the_book_whole)
{
    write_pages();
    shell_write("mkdocs.yml", "site_name: S\nnav:\n  - c.md\n  - 'b.md\n");
    assert_shell(BOOK "docs" BRIEF "ls " GROUP "/*.tpp | wc -l", "mkdocs.yml:4 bad-settings\n5\n");
    shell_write("docs/site.xml", "<site><body>\n<menu name='M'>\n</body></site>\n");
    assert_shell("rm mkdocs.yml;" BOOK "docs" BRIEF "ls " GROUP "/*.tpp | wc -l",
                 "docs/site.xml:3 bad-settings\n5\n");
}
END_TEST

START_TEST(subpages_give_the_order_and_a_circle_is_cut)
{
    shell_write("docs/all.dox",
                "/** \\mainpage Home\n \\subpage two */\n"
                "/** \\page one One\n Text. */\n"
                "/** \\page two Two\n \\subpage one */\n"
                "/** \\page x X\n \\subpage y */\n/** \\page y Y\n \\subpage x */\n");
    assert_shell(BOOK "docs" BRIEF TREE,
                 "docs/all.dox:10 bad-order\n"
                 "0 index Home;0 contents Contents;0 two Two;1 one One;0 x X;1 y Y;");
}
END_TEST

START_TEST(front_matter_gives_parents_and_weights)
{
    shell_write("docs/a.md", "---\ntitle: A\nparent: C\nnav_order: 10\n---\n");
    shell_write("docs/b.md", "---\ntitle: B\nparent: C\nnav_order: 2\n---\n");
    shell_write("docs/c.md", "+++\ntitle = 'C'\nweight = 5\n+++\n");
    shell_write("docs/d.md", "---\ntitle: D\nweight: 1\nparent: Nobody\n---\n");
    assert_shell(BOOK "docs" BRIEF TREE,
                 "docs/d.md:4 bad-order\n0 index Contents;0 d D;0 c C;1 b B;1 a A;");
    assert_contains(TOPIC("c"), LINK("b") ">B</a>");
}
END_TEST

START_TEST(headers_with_comments_are_the_reference)
{
    shell_write("x/include/tea/pot.h", "/** Fills it. */\nvoid fill(void);\n");
    shell_write("x/include/tea/bare.h", "/** @file */\n// Plain.\nvoid bare(void);\n");
    assert_shell(BOOK "x/include/tea;" TREE,
                 "0 index Contents;0 reference Reference;1 tea_pot_h tea/pot.h;");
    assert_contains(TOPIC("reference"), LINK("tea_pot_h") "#fill>");
}
END_TEST

START_TEST(pages_that_would_share_a_name_all_stay)
{
    shell_write("docs/index.md", "# One\n");
    shell_write("docs/index.ptf", "Two\n");
    shell_write("docs/contents.md", "# Three\n");
    assert_shell(BOOK "docs; ls " GROUP "/*.tpp | wc -l", "4\n");
}
END_TEST

START_TEST(a_title_is_shown_once_and_stays_text)
{
    shell_write("docs/index.apt", " ---\n \\\\ \"[* a]\"\n ---\n\n\\\\ \"[* a]\"\n\n Text.\n");
    assert_shell(BOOK "docs; grep -c -F '\"\\\\ \\\"[* a]\\\"\" },' " GROUP "/tree.i", "1\n");
    ck_assert_ptr_null(strstr(TOPIC("index"), "Heading"));
}
END_TEST

void add_book_order_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_test(tests, folders_give_the_index_then_its_links_then_names);
    tcase_add_test(tests, a_book_with_no_index_gets_its_contents_for_one);
    tcase_add_test(tests, summary_gives_the_order_and_unlisted_pages_follow);
    tcase_add_test(tests, the_nav_of_mkdocs_gives_the_order);
    tcase_add_test(tests, settings_outside_the_root_are_not_read);
    tcase_add_test(tests, no_path_of_the_settings_leaves_the_root);
    tcase_add_test(tests, a_generator_is_not_known_by_a_part_of_a_path);
    tcase_add_test(tests, the_menus_of_a_maven_site_give_the_order);
    tcase_add_test(tests, faulty_settings_are_named_and_leave_the_book_whole);
    tcase_add_test(tests, subpages_give_the_order_and_a_circle_is_cut);
    tcase_add_test(tests, front_matter_gives_parents_and_weights);
    tcase_add_test(tests, headers_with_comments_are_the_reference);
    tcase_add_test(tests, pages_that_would_share_a_name_all_stay);
    tcase_add_test(tests, a_title_is_shown_once_and_stays_text);
}
