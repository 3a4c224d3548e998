/* Generated documents go to PTF and to QTF, and come back the same. The seed is the loop's index.
 */
#include "suites.h"
#include "support/generator.h"
#include "support/trial.h"

#include "base/text.h"

enum { SEEDS = 400, BLOCKS = 10 };

static const char *const code[] = {"a &b; [c] `d` _e_", "  {{ :: }} ++ -- ||", "$$ @@ ^^ \\", NULL};

static char *without_line_ends(const GString *qtf)
{
    GString *plain = g_string_new(qtf->str);
    g_string_replace(plain, "\n", "", 0);
    return g_string_free(plain, FALSE);
}

static GString *generate(const Grammar *grammar, int seed)
{
    g_auto(Generator) generator = generator_start(grammar, seed);
    generator_expand(&generator, "W\n\n");
    generator_add_blocks(&generator, BLOCKS);
    return g_string_new(generator.text->str);
}

START_TEST(written_ptf_gives_the_same_qtf_and_itself_again)
{
    const Grammar grammar = {
        (const char *const[]){"W",
                              "W W W W W",
                              "<W>",
                              "<<W>>",
                              "<<<W>>>",
                              "W<\\uFDD4W\\uFDD4>",
                              "<<<a\\<W\\>>>>",
                              "<<\\<W\\>\\>>>",
                              "W\\uFDD5T\\uFDD5",
                              "W\\uFDD5W-\\uFDD5=",
                              "<\\=W>",
                              "\\* W",
                              "\\[W\\]",
                              "\\--- W",
                              "\\=== W",
                              "\\+-- W",
                              "W\\~\\~W",
                              "\\\\",
                              "\\\\x41",
                              "a\\\\b",
                              "W\\|W",
                              "\\{W\\}",
                              "W\\ W",
                              "W\\xA0",
                              "{W}",
                              "{W <W>}",
                              "$\\{W\\}",
                              "{{http://a.org/W}}",
                              "{{{http://a.org/\\}\\|\\]}W <<W>>\\}}}",
                              "W \\> W",
                              "\\uFDD0W\\uFDD0",
                              "%\\{toc\\}",
                              "\u6F22\u5B57\u6F22\u5B57\u3002\u6F22 \u5B57",
                              "\\u3000W",
                              NULL},
        (const char *const[]){
            "  P P P P", "  P\\\n  P\\\n  \\\n  P", "W P\n~~~\n\n* P",
            "  * P\n\n    P\n\n      [[a]] P P P\n\n  * P\n\n  []",
            "  [P] P\n\n----\nC\n----\n\n  [P]\n\n  []", "+---\nC\n\nC\n+---",
            "%{code}\n+---\nint x = 1; // C\n+---",
            ("*---+---:\n|| P | P P P |\n*---*---+\n| P | P |\n| P | |\n*---+---+\n*---+---+\n"
             "| | P |\n*---+---+\nW P"),
            "*---+---+\n W P | P\n*---+---+", "===", "\f", "%{toc|toDepth=1}",
            "%{rows}\n  [W] P\n\n  []", "%{anchor|id=W(a b)}\n  P",
            "%{quote|kind=tip|blocks=3}\n  P\n\n    * P\n\n----\nC\n----\n\n    []",
            "%{quote}\n  P", NULL},
        code};
    g_autoptr(GString) source = generate(&grammar, _i);
    g_autoptr(Trial) first = trial_run("", string_slice(source));
    g_autofree char *ptf = trial_output(first, FORMAT_PTF);
    g_autoptr(Trial) second = trial_run("", slice_of(ptf));
    g_autofree char *problems = trial_problems(second);
    ck_assert_msg(!*problems, "%s in:\n%s", problems, ptf);
    g_autofree char *before = without_line_ends(first->qtf);
    g_autofree char *after = without_line_ends(second->qtf);
    ck_assert_msg(strcmp(before, after) == 0, "another page from:\n%s\n--- than from:\n%s", ptf,
                  source->str);
    g_autofree char *again = trial_output(second, FORMAT_PTF);
    ck_assert_str_eq(again, ptf);
    for (Slice rest = slice_of(ptf); !slice_is_empty(rest);) {
        const Slice line = slice_take_line(&rest);
        ck_assert_msg(text_screen_width(line) <= 78 || line.end[-1] == '|' || *line.start == '*',
                      "too long: %.*s", (int)slice_length(line), line.start);
    }
}
END_TEST

START_TEST(written_qtf_is_read_as_the_same_document)
{
    const Grammar grammar = {
        (const char *const[]){"W", "W W W", "W <<<W>>> W", "W \\uFDD0W\\uFDD0 W",
                              "W\\uFDD3W\\uFDD3", "a::b -- c++ \\[W\\] &_` \\\\ $$ @@ ^^", "W\\ W",
                              "{{{http://a.org/^`W}W W}} W", "\u017Dlu\u0165 W", NULL},
        (const char *const[]){
            "  P <W> P <<W>>", "  P\\\n  P\\\n  \\\n  P", "W P\n~~~\n\n* P\n\n  P", "  {W} P",
            "  * P\n\n    P\n\n      [[a]] P\\\n  P\n\n      [[b]] P\n\n  * P\n\n  []\n\n  P",
            "  [[i]] P\n\n+---\nC\n+---\n\n  [[ii]] P\n\n  []",
            "  [P] P\n\n----\nC\n\nC\n----\n\n  [P] P\n\n    * P\n\n  []\n\n P",
            "+---\nC\n\nC\n+---", "----\nC\n----",
            ("*---+---:\n|| P || P |\n*---*---+\n| P | P |\n| P | |\n*---+---+\n"
             "| | P |\n*---+---+\nW P"),
            "*---+---+\n W P | P\n*---+---+", "===", "\f\n  P",
            "%{rows}\n  [W] P\n\n  [W] P\n\n  []\n\n P", "%{anchor|id=W(a:b)}\n  P",
            "%{code|item=code|id=A::W()}\n----\nint f();\n----",
            "%{quote|kind=tip|blocks=2}\n  P\n\n    * P\n\n    []", "%{quote}\n  P", NULL},
        code};
    g_autoptr(GString) source = generate(&grammar, _i);
    g_autoptr(Trial) written = trial_run("", string_slice(source));
    g_autoptr(Trial) read = trial_run("from=qtf", string_slice(written->qtf));
    g_autofree char *problems = trial_problems(read);
    ck_assert_str_eq(problems, "");
    g_autofree char *before = trial_model(written);
    /* QTF tells each item's number, which PTF leaves to its list. */
    g_autofree char *numbered = trial_model(read);
    g_autoptr(GRegex) number = g_regex_new("item [0-9]+", 0, 0, NULL);
    g_autofree char *after = g_regex_replace_literal(number, numbered, -1, 0, "item", 0, NULL);
    ck_assert_msg(strcmp(before, after) == 0, "%s\n--- is read as:\n%s", before, after);
}
END_TEST

void add_round_trip_tests(TCase *tests)
{
    tcase_add_loop_test(tests, written_ptf_gives_the_same_qtf_and_itself_again, 0, SEEDS);
    tcase_add_loop_test(tests, written_qtf_is_read_as_the_same_document, 0, SEEDS);
}
