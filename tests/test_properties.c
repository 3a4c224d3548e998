/* Generated comments and Markdown: each word that is not hidden reaches the page once and in order,
 * and each line of code reaches it as it was typed. The seed is the loop's index. */
#include "suites.h"
#include "support/trial.h"

#include "base/text.h"
#include "support/generator.h"

enum { SEEDS = 300, BLOCKS = 12 };

static void assert_nothing_lost(const Generator *generator, const char *settings, const char *input)
{
    g_autoptr(Trial) trial = trial_run(settings, slice_of(input));
    ck_assert_msg(trial->qtf, "refused:\n%s", input);
    const Document *document = &trial->conversion.document;
    g_autoptr(GString) page = g_string_new(NULL);
    for (size_t index = 0; index < document->spans.count; index++)
        string_append(page, span_text(&document->spans.items[index]));
    const char *at = page->str;
    for (unsigned word = 0; word < generator->words; word++, at++) {
        g_autofree char *wanted = g_strdup_printf("word%uz", word);
        at = strstr(at, "word");
        ck_assert_msg(at && g_str_has_prefix(at, wanted), "%s is lost or moved in:\n%s", wanted,
                      input);
    }
    ck_assert_msg(!strstr(at, "word") && !strstr(page->str, "hiddenz"), "too much shows of:\n%s",
                  input);
    for (guint index = 0; index < generator->code->len; index++)
        ck_assert_msg(strstr(page->str, generator->code->pdata[index]), "'%s' is changed in:\n%s",
                      (const char *)generator->code->pdata[index], input);
}

static void try_seed(const Grammar *grammar, int seed, bool is_comment)
{
    g_auto(Generator) generator = generator_start(grammar, seed);
    generator_expand(&generator, "W\n\n");
    generator_add_blocks(&generator, BLOCKS);
    GString *text = generator.text;
    if (is_comment) {
        g_string_replace(g_string_prepend(text, "/**\n"), "\n", "\n * ", 0);
        g_string_append(text, "\n */\nint f(int file, int name, int cond, int line);\n");
    }
    assert_nothing_lost(&generator, is_comment ? "file=a.h" : "file=a.md", text->str);
}

START_TEST(a_comment_keeps_its_words_and_code)
{
    const Grammar grammar = {
        (const char *const[]){"W",
                              "W W.",
                              "`W @class W`",
                              "*W*",
                              "**W**",
                              "~~W~~",
                              "<s>W</s>",
                              "W @file and W",
                              "W @cond is W",
                              "W @line of W",
                              "@c W",
                              "\\b W",
                              "<b>W</b>",
                              "W<W>",
                              "{W}",
                              "W <!-- H --> W",
                              "[W](http://a.org)",
                              "W -> W",
                              "<<<W>>>",
                              "W & W",
                              "\\f$ W \\f$",
                              NULL},
        (const char *const[]){
            "P", "P\nP", "- P\n- P\n  P", "1. P\n2. P", "@note P\n@warning P",
            "@param name P\n@return P", "```\nC\n\nC\n```", "P:\n~~~\nC\n~~~",
            "@code\nC\nC\n@endcode P", "P @verbatim\nC\n@endverbatim", "+---\nW\nC\n+---",
            "| W | W |\n|---|---|\n| - | -- |\n| P | P |", "<ul><li>P<li>P</ul>",
            "<remarks>P</remarks>", "@latexonly H @endlatexonly",
            "<table><tr><td rowspan=2>P<td>P<tr><td>P</table>", "~~ H", "@par W\nP", NULL},
        (const char *const[]){"@class A", "@cond", "\\file b.h", "@param x", "~~ a", "<b> &amp;",
                              "@}", "@defgroup g", "| a |", "@key: b", "\\endcond", NULL}};
    try_seed(&grammar, _i, true);
}
END_TEST

START_TEST(markdown_keeps_its_words_and_code)
{
    const Grammar grammar = {
        (const char *const[]){"W",
                              "W W.",
                              "`W ~a~ W`",
                              "*W*",
                              "~~W~~",
                              "~W",
                              "(~W)",
                              "W <a> W",
                              "W<U>",
                              "W <!-- H --> W",
                              "[W](http://a.org)",
                              "http://a.org/__W__",
                              "\\*W",
                              "W <span hidden>H</span>",
                              "W <q>W</q>",
                              "$5 W",
                              "$x_W*y$",
                              "W{: .H}",
                              "{W}",
                              "W &amp; W",
                              NULL},
        (const char *const[]){"P",
                              "P\nP",
                              "- P\n- P\n  P",
                              "1. P\n\n   P",
                              "> P\nP",
                              "## P",
                              "P\n===",
                              "```\nC\n\nC\n```\t",
                              "- ~~~\n  C\n  C\n  ~~~",
                              "> ```\n> C\n> ```",
                              "W\n\n    C\n    C",
                              "P\nW|W\n-|-\nP|P",
                              "<div>\n\nP</div>",
                              "<table><tr><td>\n\nP</td></tr></table>",
                              "<script>\nH\n</script>",
                              "[H]: http://a.org",
                              "!!! tip \"W\"\n    P\n\n    ```\n    C\n    ```",
                              ":::note\nP\n:::",
                              "=== \"W\"\n    P",
                              "W\n: P\n: P",
                              "$$\nC\nC\n$$",
                              "---",
                              NULL},
        (const char *const[]){"a|b", "-|-", "~~a~~", "http://a.org/_b_", "<b> &amp;", "0. 1. 2.",
                              "!!! note", "[^a]: $b$ {#c}", "\\|", NULL}};
    try_seed(&grammar, _i, false);
}
END_TEST

void add_property_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_comment_keeps_its_words_and_code, 0, SEEDS);
    tcase_add_loop_test(tests, markdown_keeps_its_words_and_code, 0, SEEDS);
}
