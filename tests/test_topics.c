/* Topic++ files and groups. */
#include "suites.h"
#include "support/shell.h"

#include <zlib.h>

START_TEST(a_topic_starts_with_its_title)
{
    shell_write("a.ptf", " ---\n \"Why\\\\?\?/\" é\n\nPart\n\n {{part}}\n");
    assert_shell("ptf2qtf a.ptf -o a.tpp; ptf2qtf --to=tpp a.ptf | cmp - a.tpp; head -n 1 a.tpp",
                 "topic \"\\\"Why\\\\\\077?/\\\" é\";\n");
    assert_contains(shell_page("a.tpp"), "<a #Part>");
    assert_shell("mkdir -p App/help.tpp; ptf2qtf a.ptf -o App/help.tpp/a_en-us.tpp", "");
    assert_contains(shell_page("App/help.tpp/a_en-us.tpp"), "<a topic://App/help/a_en-us#Part>");
    assert_shell("echo ' a' >plain.apt; ptf2qtf --to=tpp plain.apt | head -n 1",
                 "topic \"plain\";\n");
}
END_TEST

START_TEST(a_group_is_flat_and_has_full_links)
{
    shell_write("in/index.apt", "Top\n\n {{top}} {{{./a b/c.html#Deep}c}}\n");
    shell_write("in/a b/c.apt", "Deep\n");
    assert_shell("ptf2qtf --lang=cs-CZ -d App/help.tpp in; ls App/help.tpp",
                 "a_b_c_cs-cz.tpp\nindex_cs-cz.tpp\n");
    assert_contains(
        shell_page("App/help.tpp/index_cs-cz.tpp"),
        "<a topic://App/help/index_cs-cz#Top>top</a> <a topic://App/help/a_b_c_cs-cz#Deep>c</a>");
    assert_shell("ptf2qtf --topic-group=plugin/x/doc -d out in", "");
    assert_contains(shell_page("out/index_en-us.tpp"), "<a topic://plugin/x/doc/index_en-us#Top>");
    assert_contains(shell("touch in/a_b_c.apt; ptf2qtf -d App/help.tpp in"), "[output-clash]");
}
END_TEST

START_TEST(all_i_keeps_topics_made_elsewhere)
{
    shell_write("in/m.ptf", "M\n");
    assert_shell(
        "mkdir -p A/g.tpp; cd A/g.tpp; touch a_en-us.tpp a_en-us.tppi z_en-us.tpp; cd ../..;"
        "ptf2qtf --includable -d A/g.tpp in; ls A/g.tpp | wc -l; cat A/g.tpp/all.i",
        "6\nTOPIC(\"a_en-us\")\r\n#include \"a_en-us.tppi\"\r\nEND_TOPIC\r\n\r\n"
        "TOPIC(\"m_en-us\")\r\n#include \"m_en-us.tppi\"\r\nEND_TOPIC\r\n\r\n");
    assert_shell("ptf2qtf --check --includable -d A/g.tpp in; echo $?; echo >A/g.tpp/all.i; "
                 "ptf2qtf --check --includable -d A/g.tpp in 2>log; echo $?",
                 "0\n1\n");
}
END_TEST

START_TEST(a_tppi_holds_the_same_qtf_compressed)
{
    shell_write("m.ptf", "Title\n\n {{title}}\n");
    assert_shell("ptf2qtf --includable -d A/g.tpp m.ptf; head -n 2 A/g.tpp/m_en-us.tppi",
                 "TITLE(\"Title\")\nCOMPRESSED\n");
    g_auto(GStrv) numbers =
        g_strsplit(shell("tail -n +3 A/g.tpp/m_en-us.tppi | tr -d '\\n'"), ",", -1);
    g_autoptr(GString) packed = g_string_new(NULL);
    for (char **number = numbers; number[1]; number++)
        g_string_append_c(packed, (char)g_ascii_strtoull(*number, NULL, 10));
    char qtf[8192] = "";
    uLongf length = sizeof qtf - 1;
    ck_assert_int_eq(uncompress((Bytef *)qtf, &length, (const Bytef *)packed->str, packed->len),
                     Z_OK);
    assert_shell("tail -n +3 A/g.tpp/m_en-us.tpp", qtf);
}
END_TEST

START_TEST(a_nested_package_has_its_whole_name)
{
    shell_write("m.ptf", "M\n\n {{m}}\n");
    shell_write("nest/App/App.upp", "");
    assert_shell("for package in plugin/foo App/Part App/lib/Deep Other; do ptf2qtf -d "
                 "nest/$package/g.tpp m.ptf;"
                 "grep -o 'topic://[^^]*' nest/$package/g.tpp/m_en-us.tpp; done",
                 "topic://plugin/foo/g/m_en-us#M\ntopic://App/Part/g/m_en-us#M\n"
                 "topic://App/lib/Deep/g/m_en-us#M\ntopic://Other/g/m_en-us#M\n");
}
END_TEST

START_TEST(a_group_stays_as_theide_would_keep_it)
{
    shell_write("in/m.ptf", "Old\n");
    shell_write("in/z.ptf", "Z\n");
    assert_shell(
        "ptf2qtf --includable -d A/g.tpp in; rm in/z.ptf A/g.tpp/z_en-us.tpp; echo New >in/m.ptf;"
        "ptf2qtf -d A/g.tpp in; head -n 1 A/g.tpp/m_en-us.tppi; grep ^TOPIC A/g.tpp/all.i",
        "TITLE(\"New\")\nTOPIC(\"m_en-us\")\r\n");
    shell_write("A/g.tpp/all.i",
                "TOPIC(\"m_en-us\")\r\n#include \"m_en-us.tppi\"\r\nEND_TOPIC\r\n\r\n");
    assert_shell("ptf2qtf --check --includable -d A/g.tpp in", "");
    assert_contains(
        shell("rm A/g.tpp/all.i; echo >A/g.tpp/m_en-us.tppi; ptf2qtf --check -d A/g.tpp in"),
        "[stale]");
}
END_TEST

START_TEST(an_all_i_outside_a_group_is_left_alone)
{
    shell_write("all.i", "int a;\n");
    assert_shell("echo A | ptf2qtf -o a.tpp; ls; cat all.i", "a.tpp\nall.i\nint a;\n");
}
END_TEST

void add_topic_tests(TCase *tests)
{
    tcase_add_test(tests, an_all_i_outside_a_group_is_left_alone);
    tcase_add_test(tests, a_nested_package_has_its_whole_name);
    tcase_add_test(tests, a_group_stays_as_theide_would_keep_it);
    shell_add_fixture(tests);
    tcase_add_test(tests, a_topic_starts_with_its_title);
    tcase_add_test(tests, a_group_is_flat_and_has_full_links);
    tcase_add_test(tests, all_i_keeps_topics_made_elsewhere);
    tcase_add_test(tests, a_tppi_holds_the_same_qtf_compressed);
}
