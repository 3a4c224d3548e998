/* What TheIDE needs of a group: labels that make tooltips, and builds that ship today's help. */
#include "suites.h"
#include "support/book.h"
#include "support/shell.h"

#include <stdbool.h>

static const char kettle[] =
    "/// Heat.\nenum Power { LOW /**< Gentle. */ };\n"
    "/// Boils.\nstruct Kettle {\n/// Pours.\nvoid Fill(int ml);\n/// Litres.\nint size;\n};\n"
    "/** Limit.\n *\n * Sizes:\n *\n * | a | b |\n * |---|---|\n * | 1 | 2 |\n */\n#define MOST "
    "1700\n";

/* From the labelled line up to the next one, as TheIDE takes it. Empty if there is no such label.
 */
static char *tooltip_of(const char *page, const char *symbol)
{
    g_autofree char *pattern =
        g_strdup_printf("^.* label=%s(?:: | index=).*\\n(?:(?!.* label=).*\\n)*", symbol);
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    return g_regex_match(regex, page, 0, &match) ? g_match_info_fetch(match, 0) : g_strdup("");
}

START_TEST(each_label_of_a_symbol_is_followed_by_its_name_and_brief)
{
    static const char *const symbols[][3] = {
        {"tea::Power", "Power", "Heat."},         {"tea::LOW", "LOW", "Gentle."},
        {"tea::Kettle", "Kettle", "Boils."},      {"tea::Kettle::Fill", "Fill", "Pours."},
        {"tea::Kettle::size", "size", "Litres."}, {"MOST", "MOST", "Limit."}};
    static const char *const topics[] = {GROUP "/K_h_en-us.tpp", GROUP "/namespace_tea_en-us.tpp",
                                         GROUP "/class_tea_Kettle_en-us.tpp"};
    g_autofree char *header = g_strconcat("namespace tea {\n", kettle, "}\n", NULL);
    shell_write("K.h", header);
    assert_shell(BOOK "K.h", "");
    size_t count = 0;
    for (size_t topic = 0; topic < G_N_ELEMENTS(topics); topic++) {
        for (size_t index = 0; index < G_N_ELEMENTS(symbols); index++) {
            g_autofree char *tooltip = tooltip_of(shell_page(topics[topic]), symbols[index][0]);
            if (!*tooltip)
                continue;
            assert_contains(tooltip, symbols[index][1]);
            assert_contains(tooltip, symbols[index][2]);
            assert_lacks(tooltip, "Navigation");
            count++;
        }
    }
    ck_assert_uint_eq(count, 11);
}
END_TEST

START_TEST(an_anchor_in_the_brief_does_not_end_the_tooltip)
{
    shell_write("K.h", "/// The {limit}.\n///\n/// And {more}.\n#define MOST 1700\n");
    assert_shell(BOOK "--comments=ptf K.h", "");
    assert_contains(TOPIC("K_h"),
                    "cell=0,0 label=limit: The limit.\nDefault label=more: And more.\n");
}
END_TEST

START_TEST(no_topic_has_a_paragraph_with_negative_spacing)
{
    shell_write("K.h", kettle);
    assert_shell("ptf2qtf --code-reference -d A/src.tpp K.h; ptf2qtf K.h -o A/src.tpp/k.tpp;" BOOK
                 "K.h; ptf2qtf K.h -o k.qtf; grep -l '\\[s9[4-689]b' A/*/*.tpp k.qtf",
                 "k.qtf\n");
}
END_TEST

static const char *const namespace_runs[] = {"Tea/*.h", "Tea/Pot.h", "--book Tea",
                                             "Tea/Pot.h Tea/Lid.h Other/All.h"};

START_TEST(a_header_has_the_namespace_that_it_is_included_in)
{
    shell_write(_i < 3 ? "Tea/Tea.h" : "Other/All.h",
                "#include \"../Tea/Out.h\"\nnamespace Tea {\n#include \"../Tea/Lid.h\"\n}\n");
    shell_write("Tea/Lid.h", "#include \"Out.h\"\n#include \"Pot.h\"\n");
    shell_write("Tea/Out.h", "/// Outside.\nint out;\n");
    shell_write("Tea/Pot.h", "/// A pot.\nclass Pot {\npublic:\n/// Pours.\nvoid Pour(int "
                             "ml);\n};\n/// Most.\n#define MOST 1\n");
    g_autofree char *script = g_strdup_printf(
        "ptf2qtf --code-reference -d Tea/src.tpp %s; cat Tea/src.tpp/* | grep -c 'Tea`:`:out'",
        namespace_runs[_i]);
    assert_shell(script, "0\n");
    assert_contains(shell_page("Tea/src.tpp/Pot_h_en-us.tpp"), "label=Tea::Pot::Pour(int) ");
    assert_contains(shell_page("Tea/src.tpp/Pot_h_en-us.tpp"), "label=MOST ");
}
END_TEST

START_TEST(a_guide_links_to_it_by_its_whole_name)
{
    shell_write("Tea/Tea.h", "namespace Tea {\n#include \"Pot.h\"\n}\n");
    shell_write("Tea/Pot.h", "namespace In {\n#include \"Tea.h\"\n}\n");
    assert_shell("echo '/** A. */ int a;' >>Tea/Pot.h;" BOOK "Tea", "");
    shell_write("Tea/Pot.h", "/// A pot.\nstruct Pot {\n/// Pours.\nvoid Pour();\n};\n");
    shell_write("use.ptf", "  {{Tea::Pot::Pour}}\n");
    assert_shell(BOOK "-q --strict use.ptf Tea", "");
    assert_contains(TOPIC("use"), LINK("class_Tea_Pot") "#Tea::Pot::Pour>");
}
END_TEST

START_TEST(in_a_package_the_spelling_of_a_path_changes_nothing)
{
    shell_write("include/App/include/K.h", kettle);
    assert_shell(_i ? "touch include/App/App.upp" : "true", "");
    assert_shell("cd include; for mode in --code-reference --book; do rm -rf App/g.tpp;"
                 "ptf2qtf $mode -d \"$PWD/App/g.tpp\" \"$PWD/App/include/K.h\";"
                 "ptf2qtf --check $mode -d App/g.tpp App/include/K.h;"
                 "(cd App/include; ptf2qtf --check $mode -d ../g.tpp ./K.h); done",
                 "");
}
END_TEST

START_TEST(the_include_line_starts_at_the_nest)
{
    shell_write("plugin/pot/pot.upp", "");
    shell_write("plugin/pot/K.h", kettle);
    assert_shell("cd plugin/pot; ptf2qtf --book -d help.tpp .", "");
    assert_contains(shell_page("plugin/pot/help.tpp/class_Kettle_en-us.tpp"),
                    "#include <<a topic://plugin/pot/help/K_h_en-us#K_h>plugin/pot/K.h</a>>");
}
END_TEST

START_TEST(all_i_passes_the_check_in_either_form)
{
    shell_write("a.ptf", "A\n");
    assert_shell(BOOK "--includable a.ptf; cp " GROUP
                      "/all.i ide; tr -d '\\r' <ide | grep . >" GROUP "/all.i;" BOOK
                      "--check a.ptf;" BOOK "a.ptf; cmp ide " GROUP "/all.i",
                 "");
}
END_TEST

START_TEST(an_error_about_a_whole_file_has_a_line)
{
    shell_write("A/K.h", "int bare;\n");
    assert_shell(BOOK "A/K.h",
                 "A/K.h:1:1: error: there is no page here, and no header with a doc comment; "
                 "--undocumented lists declarations that have none [read]\n");
}
END_TEST

START_TEST(a_link_into_another_group_of_the_package_is_checked)
{
    shell_write("A/srcdoc.tpp/Old$en-us.tpp", "topic \"Old\";\n[s0;:here: x]\n");
    shell_write(
        "a.ptf",
        "  {{{topic://A/srcdoc/Old_en-us#here}a}}\n\n  {{{topic://A/srcdoc/Odl_en-us}b}}\n\n"
        "  {{{topic://A/srcdoc/Old$en-us#gone}c}}\n\n  {{{topic://A/later/x_en-us}d}} "
        "{{{topic://B/srcdoc/x_en-us}e}}\n");
    assert_shell(BOOK "a.ptf" BRIEF, "a.ptf:3 broken-link\na.ptf:5 broken-link\n");
    assert_contains(TOPIC("a"), "<a topic://A/srcdoc/Old_en-us#here>a</a>");
}
END_TEST

void add_theide_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_test(tests, each_label_of_a_symbol_is_followed_by_its_name_and_brief);
    tcase_add_test(tests, an_anchor_in_the_brief_does_not_end_the_tooltip);
    tcase_add_test(tests, no_topic_has_a_paragraph_with_negative_spacing);
    tcase_add_loop_test(tests, a_header_has_the_namespace_that_it_is_included_in, 0,
                        G_N_ELEMENTS(namespace_runs));
    tcase_add_test(tests, a_guide_links_to_it_by_its_whole_name);
    tcase_add_loop_test(tests, in_a_package_the_spelling_of_a_path_changes_nothing, 0, 2);
    tcase_add_test(tests, the_include_line_starts_at_the_nest);
    tcase_add_test(tests, all_i_passes_the_check_in_either_form);
    tcase_add_test(tests, an_error_about_a_whole_file_has_a_line);
    tcase_add_test(tests, a_link_into_another_group_of_the_package_is_checked);
}
