/* Topics that people write in a book's group. */
#include "suites.h"
#include "support/book.h"
#include "support/shell.h"

#define FILE_OF(name) GROUP "/" name "_en-us.tpp"

static void write_group(void)
{
    shell_write("docs/index.md", "# Home\n");
    shell_write("docs/a.md", "# A\n\n## Deep down\n");
    shell_write(FILE_OF("faq"),
                "\xEF\xBB\xBFtopic \"Caf\\303\\251 \\\"FAQ\\\"\";\r\n"
                "[ $$0,0#00000000000000000000000000000000:Default]\r\n[{_}%EN-US \r\n"
                "[s0;N1!:Upp`:`:Why`(`): Why `] not&]\r\n"
                "[s0;^x:fake:^ @@text:1&1`]``]` \1[:literal: ]]\1&]\r\n"
                "[s0;:last: End]]");
    shell_write(GROUP "/old$en-us.tpp", "topic \"\";\n[s0; Old]");
    shell_write(GROUP "/faq_de-de.tpp", "topic \"Fragen\";\n[s0; Warum]");
}

START_TEST(they_end_the_tree_and_the_contents)
{
    write_group();
    shell_write("plain.ptf", "Plain\n");
    assert_shell("ptf2qtf -d " GROUP
                 " plain.ptf; cp " FILE_OF("faq") " copy;" BOOK "--depfile=d docs;"
                                                  "cmp copy " FILE_OF("faq") "; grep -c '^  " GROUP
                                                                             "' d;" TREE,
                 "2\n0 index Home;0 contents Contents;0 a A;0 faq Caf\u00E9 \\\"FAQ\\\";0 "
                 "old$en-us old;");
    assert_contains(TOPIC("contents"), LINK("faq") "><b>Caf\u00E9 \"FAQ\"");
}
END_TEST

START_TEST(a_project_may_list_any_topic)
{
    write_group();
    shell_write("docs/SUMMARY.md", "- [Asked](topic://A/g/faq_en-us)\n"
                                   "  - [Why](topic://A/g/faq_en-us#last)\n"
                                   "  - [Old](topic://A/g/old_en-us)\n"
                                   "- [Core](topic://Core/src/String_en-us)\n"
                                   "- [Gone](topic://A/g/gone_en-us)\n"
                                   "- [Ours](topic://A/g/a_en-us)\n");
    assert_shell(
        BOOK "docs" BRIEF TREE,
        "docs/SUMMARY.md:5 bad-order\n0 index Home;0 contents Contents;0 faq Asked;1 faq#last Why;"
        "1 old$en-us Old;0 topic://Core/src/String Core;0 a Ours;");
}
END_TEST

START_TEST(nav_takes_the_title_of_a_topic)
{
    write_group();
    shell_write("mkdocs.yml", "site_name: S\nnav:\n- index.md\n- topic://A/g/faq_en-us\n- a.md\n");
    assert_contains(shell(BOOK "mkdocs.yml;" TREE), "0 faq Caf\u00E9 \\\"FAQ\\\";0 a A;");
}
END_TEST

START_TEST(links_into_the_group_are_checked)
{
    write_group();
    shell_write(
        "docs/b.md",
        "# B\n\n"
        "[1](<topic://A/g/faq_en-us#Upp::Why()>) [2](topic://A/g/faq$en-us#last)\n"
        "[3](topic://A/g/faq_de-de#any) [4](topic://B/g/x) [5](topic://A/g/a_en-us#Deep_down)\n"
        "[6](topic://A/g/faq_en-us#fake)\n"
        "[7](topic://A/g/faq_en-us#literal)\n"
        "[8](topic://A/g/faq)\n"
        "[9](topic://A/g/a_en-us#nowhere)\n");
    assert_shell(BOOK "docs" BRIEF, "docs/b.md:5 broken-link\ndocs/b.md:6 broken-link\n"
                                    "docs/b.md:7 broken-link\ndocs/b.md:8 broken-link\n");
    assert_contains(TOPIC("b"), LINK("faq") "#Upp::Why()>1");
    assert_contains(TOPIC("b"), "<a topic://A/g/faq_de-de#any>3");
    assert_lacks(TOPIC("b"), "faq>8");
}
END_TEST

static const char *const faulty[][2] = {
    {"", "1"},
    {"topic \"No end;\n[s0; x]", "1"},
    {"topic \"T\";\n[s0; x]\n]", "3"},
    {"topic \"T\";\n[s0;:label", "2"},
    {"TITLE(\"T\")\nCOMPRESSED\n1,2,3,", "2"},
};

START_TEST(a_faulty_one_is_named_and_skipped)
{
    shell_write("docs/index.md", "# Home\n");
    shell_write(FILE_OF("bad"), faulty[_i][0]);
    g_autofree char *expected = g_strdup_printf(
        FILE_OF("bad") ":%s faulty-topic\n0 index Home;0 contents Contents;", faulty[_i][1]);
    assert_shell(BOOK "--includable docs" BRIEF TREE "; grep bad " GROUP "/all.i", expected);
}
END_TEST

START_TEST(one_without_a_tppi_is_compiled_in_too)
{
    write_group();
    shell_write(GROUP "/old$en-us.tppi", "TheIDE's");
    assert_shell(BOOK "--includable docs; grep -c 'TOPIC(\"faq_en' " GROUP "/all.i; cat " GROUP
                      "/old*i",
                 "1\nTheIDE's");
    /* That form is also the one in which older topics are kept. */
    assert_shell(
        "sed -i 's/FAQ/Tips/' " FILE_OF("faq") ";" BOOK "docs; cp " FILE_OF("faq") "i " FILE_OF(
            "z") "; echo '[x](topic://A/g/z_en-us#last)' >>docs/a.md;" BOOK
                 "docs; grep -c Tips " GROUP "/tree.i",
        "2\n");
}
END_TEST

void add_written_topic_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_test(tests, they_end_the_tree_and_the_contents);
    tcase_add_test(tests, a_project_may_list_any_topic);
    tcase_add_test(tests, nav_takes_the_title_of_a_topic);
    tcase_add_test(tests, links_into_the_group_are_checked);
    tcase_add_loop_test(tests, a_faulty_one_is_named_and_skipped, 0, G_N_ELEMENTS(faulty));
    tcase_add_test(tests, one_without_a_tppi_is_compiled_in_too);
}
