/* What the case files do not show of the QTF: widths, spacing, styles and pages. */
#include "suites.h"
#include "support/shell.h"
#include "support/trial.h"

#include "base/limits.h"

static int number_after(const Trial *trial, const char *pattern)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    ck_assert_msg(g_regex_match(regex, trial->qtf->str, 0, &match), "no %s in %s", pattern,
                  trial->qtf->str);
    g_autofree char *digits = g_match_info_fetch(match, 1);
    return (int)g_ascii_strtoll(digits, NULL, 10);
}

START_TEST(columns_are_fitted_to_their_text)
{
    g_autoptr(Trial) trial = trial_run(
        "",
        slice_of(
            "*--+--+\n| 1 | A sentence that is a good deal longer than the number is.\n*--+--+\n"));
    ck_assert_int_gt(number_after(trial, "\\{\\{\\d+:(\\d+)") / 10,
                     number_after(trial, "\\{\\{(\\d+)"));
}
END_TEST

START_TEST(text_shrinks_before_words_break)
{
    g_autoptr(Trial) trial = trial_run(
        "", slice_of("*--+--+--+\n| mapreduce.framework.name | mapreduce.application.classpath.x | "
                     "yarn.nodemanager.resource.memory-mb\n*--+--+--+\n"));
    ck_assert_int_lt(number_after(trial, "\\[s20;\\+(\\d+)"), 75);
}
END_TEST

/* "Harbourmaster" is about 560 dots wide, and has to fit when the table has 3400. */
START_TEST(a_long_name_leaves_plain_words_their_room_in_a_window)
{
    g_autoptr(Trial) trial = trial_run(
        "", slice_of("*--+--+\n| Harbourmaster | org.example.tide.station."
                     "forecast.spring.and.neap.heights.over.chart.datum.in.metres.x\n*--+--+\n"));
    const int first = number_after(trial, "\\{\\{(\\d+)");
    const int size = number_after(trial, "\\[s20;\\+(\\d+)");
    ck_assert_int_ge(3400 * first / (first + number_after(trial, "\\{\\{\\d+:(\\d+)")),
                     560 * size / 75 + 90);
}
END_TEST

START_TEST(margins_leave_a_table_its_room_in_a_narrow_window)
{
    g_autoptr(Trial) trial =
        trial_run("", slice_of("*--+--+--+\n| Harbour | Springs | Neaps\n*--+--+--+\n"));
    ck_assert_int_gt(2800 - 2 * number_after(trial, ">(\\d+)B"), 1140);
}
END_TEST

START_TEST(eighty_columns_of_code_fit_a_window)
{
    g_autofree char *text = g_strdup_printf("+--\nshort\n%080d\n+--\n", 0);
    g_autoptr(Trial) trial = trial_run("", slice_of(text));
    ck_assert_int_le(number_after(trial, "\\[s15;\\+(\\d+)") * 80 * 602 / 1000, 3400 - 110);
}
END_TEST

START_TEST(a_lead_in_is_kept_with_its_box_and_its_title)
{
    g_autoptr(Trial) trial = trial_run("", slice_of("A\n\n Run:\n\n+--\ncode\n+--\n"));
    assert_contains(trial->qtf->str, "A&]\n[s99b1158 &]\n[s0;a0K Run`:&]\n[s98b578 &]\n{{");
}
END_TEST

START_TEST(the_hanging_indent_fits_the_widest_number)
{
    g_autoptr(GString) items = g_string_new(NULL);
    for (int count = 0; count < 100; count++)
        g_string_append(items, " [[1]] a\n");
    g_autoptr(Trial) few = trial_run("", slice_of(" [[1]] a\n"));
    g_autoptr(Trial) many = trial_run("", slice_of(items->str));
    ck_assert_int_gt(number_after(many, "i(\\d+)O9"), number_after(few, "i(\\d+)O9") + 90);
}
END_TEST

START_TEST(the_deepest_list_keeps_room_and_order)
{
    g_autoptr(GString) items = g_string_new(NULL);
    for (int depth = 1; depth <= LIMIT_LIST_DEPTH; depth++)
        g_string_append_printf(items, "%*s[[1]] a\n\n", depth, "");
    g_autoptr(Trial) trial = trial_run("", slice_of(items->str));
    QtfText page = qtf_read(trial->qtf->str, trial->qtf->len);
    ck_assert_uint_eq(page.paragraphs->len, LIMIT_LIST_DEPTH);
    for (guint index = 1; index < page.paragraphs->len; index++) {
        ck_assert_int_gt(qtf_paragraph(&page, index)->margin,
                         qtf_paragraph(&page, index - 1)->margin);
        ck_assert_int_lt(qtf_paragraph(&page, index)->margin, 2400);
        ck_assert_str_eq(qtf_paragraph(&page, index)->number, "1.");
    }
    qtf_text_clear(&page);
}
END_TEST

START_TEST(a_title_is_kept_with_what_follows)
{
    g_autoptr(Trial) trial = trial_run("", slice_of("A\n\n text\n\nB\n\n+--\ncode\n+--\n"));
    assert_contains(trial->qtf->str, "K $$4,0#70746632717466000000000000000004:Heading 1]");
    assert_contains(trial->qtf->str, "[s4;a0:A: A&]\n[s0;b58Q text&]\n");
    assert_contains(trial->qtf->str, "[s4;a0:B: B&]\n[s98b578 &]\n{{");
}
END_TEST

START_TEST(a_page_break_goes_to_what_follows)
{
    g_autoptr(Trial) trial = trial_run("", slice_of(" a\n\n\f\n b\n\n\f\n\f\n+--\nc\n+--\n"));
    g_autofree char *page = trial_page(trial);
    ck_assert_str_eq(page, "Default: a\nDefault new-page: b\nDefault new-page:\nCode framed=0,0 "
                           "new-page: <tt>c</tt>\nDefault:\n");
}
END_TEST

START_TEST(lines_follow_the_source_and_breaks_have_no_space)
{
    g_autoptr(Trial) trial = trial_run("lang=de_ch", slice_of(" one\n two\\\n three\n"));
    ck_assert(g_str_has_prefix(trial->qtf->str, "[{_}%DE-CH \n"));
    assert_contains(trial->qtf->str, "[s0;a0 one\n two&]\n[s0; three]\n");
}
END_TEST

START_TEST(a_sheet_changes_styles_and_those_that_follow_default)
{
    g_autoptr(Trial) trial = trial_run("'style-sheet=[Default]\\nfont=serif\\nsize=12\\n[Term]"
                                       "\\ncolor=#FF8000\\nspace-before=7.2\\nline-spacing=2'",
                                       slice_of(""));
    assert_contains(
        trial->qtf->str,
        "[R+100*@(255.128.0)<pdl0b60a8K $$14,14#70746632717466000000000000000014:Term]");
}
END_TEST

void add_layout_tests(TCase *tests)
{
    tcase_add_test(tests, columns_are_fitted_to_their_text);
    tcase_add_test(tests, text_shrinks_before_words_break);
    tcase_add_test(tests, a_long_name_leaves_plain_words_their_room_in_a_window);
    tcase_add_test(tests, margins_leave_a_table_its_room_in_a_narrow_window);
    tcase_add_test(tests, eighty_columns_of_code_fit_a_window);
    tcase_add_test(tests, a_lead_in_is_kept_with_its_box_and_its_title);
    tcase_add_test(tests, the_hanging_indent_fits_the_widest_number);
    tcase_add_test(tests, the_deepest_list_keeps_room_and_order);
    tcase_add_test(tests, a_title_is_kept_with_what_follows);
    tcase_add_test(tests, a_page_break_goes_to_what_follows);
    tcase_add_test(tests, lines_follow_the_source_and_breaks_have_no_space);
    tcase_add_test(tests, a_sheet_changes_styles_and_those_that_follow_default);
}
