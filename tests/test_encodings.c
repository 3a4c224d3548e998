/* Files as editors save them. */
#include "suites.h"
#include "support/trial.h"

static const char *const samples[] = {"samples/README.ptf", "samples/site/index.apt",
                                      "samples/site/guide/stations.apt.vm", "samples/ring/ring.h"};

static const struct {
    const char *pattern; /* and what it is replaced with */
    const char *replacement;
    const char *encoding;
} forms[] = {
    {"\\A", "\xEF\xBB\xBF", NULL},
    {"\\A", "\xEF\xBB\xBF", "UTF-16LE"},
    {"\\A", "\xEF\xBB\xBF", "UTF-16BE"},
    {"\\A", "\xEF\xBB\xBF", "UTF-32LE"},
    {"\\A", "\xEF\xBB\xBF", "UTF-32BE"},
    {"\\A", "", "UTF-16LE"},
    {"\\A", "", "UTF-16BE"},
    {"\\A", "", "UTF-32LE"},
    {"\\A", "", "UTF-32BE"},
    {"\\A", "", "WINDOWS-1252"},
    {"\\n", "\r\n", NULL},
    {"\\n", "\r\n", "UTF-16LE"},
    {"\\n", "\r", NULL},
    {"\\n\\z", "", NULL},
    {"\\n", " \t \n", NULL},
    {"\\z", "\x1A", NULL},
    {"(?m)^ |\\G ", "\xC2\xA0", NULL},
};

START_TEST(a_sample_gives_the_same_in_any_form)
{
    const char *path = samples[_i / G_N_ELEMENTS(forms)];
    const size_t form = _i % G_N_ELEMENTS(forms);
    g_autofree char *text = NULL;
    ck_assert(g_file_get_contents(path, &text, NULL, NULL));
    g_autoptr(GRegex) regex = g_regex_new(forms[form].pattern, 0, 0, NULL);
    g_autofree char *changed =
        g_regex_replace_literal(regex, text, -1, 0, forms[form].replacement, 0, NULL);
    gsize length = 0;
    g_autofree char *saved =
        g_convert(changed, -1, forms[form].encoding ? forms[form].encoding : "UTF-8", "UTF-8", NULL,
                  &length, NULL);

    g_autofree char *settings = g_strdup_printf("root=samples file=%s", path);
    g_autoptr(Trial) clean = trial_run(settings, slice_of(text));
    g_autoptr(Trial) other = trial_run(settings, (Slice){saved, saved + length});
    ck_assert_str_eq(other->qtf->str, clean->qtf->str);
    const bool is_legacy =
        g_strcmp0(forms[form].encoding, "WINDOWS-1252") == 0 && !g_str_is_ascii(text);
    ck_assert_uint_eq(other->diagnostics.count, clean->diagnostics.count + is_legacy);
}
END_TEST

#define BYTES(text) text, sizeof(text) - 1

static const struct {
    const char *settings;
    const char *bytes;
    size_t length;
    const char *expected;
} inputs[] = {
    {"", BYTES(""), ""},
    {"", BYTES("\xEF\xBB\xBF"), ""},
    {"", BYTES(" a\\  \r\n b"), "p: a<br>b\n"},
    {"",
     BYTES(" \x93"
           "caf\xE9\x94 \x80"),
     "p: “café” €\n! 1:2 encoding\n"},
    {"", BYTES(" café 中\n na\xEFve"), "p: café 中 naïve\n! 2:4 encoding\n"},
    {"", BYTES(" é é \xED\xA0\x80 é é"), "p: é é í·€ é é\n! 1:6 encoding\n"},
    {"encoding=KOI8-R", BYTES(" \xC4\xC1"), "p: да\n"},
    {"encoding=KOI8-R", BYTES("\xEF\xBB\xBF да"), "p: да\n"},
    {"encoding=UTF-8", BYTES(" a\n b\xFF"), "! 2:3 encoding (error)\n"},
    {"",
     BYTES("\xFF\xFE \0a\0\n\0\0\xD8"
           "b\0"),
     "! 2:1 encoding (error)\n"},
    {"", BYTES(" \0\x2D\x4E\x87\x65\x2D\x4E \0\x87\x65\x2D\x4E\x87\x65\n\0"), "p: 中文中 文中文\n"},
    {"",
     BYTES(" a\0b\1c\33d\177e\xC2\x9B"
           "f"),
     "p: abcdef\n! 1:3 control-character\n"},
    {"", BYTES("\33[1;32m a\33[m"), "p: a\n! 1:1 control-character\n"},
    {"", BYTES(" a\n\f\n b\n\f c\fd"), "p: a\npage-break\np: b\npage-break\np: c d\n"},
    {"dialect=doxia",
     BYTES("\xC2\xA0"
           "a\n\n---\n\xC2\xA0"
           "b\n---\n"),
     "p: a\nverbatim |·b|\n"},
    {"", BYTES("\x89PNG\r\n\x1A\n"), "! 0:0 binary (error)\n"},
    {"", BYTES("\1\2\3\0\0\0\5\6 data \377\376"), "! 0:0 binary (error)\n"},
};

START_TEST(odd_bytes_are_read_or_refused)
{
    g_autoptr(Trial) trial = trial_run(
        inputs[_i].settings, (Slice){inputs[_i].bytes, inputs[_i].bytes + inputs[_i].length});
    g_autofree char *model = trial_model(trial);
    g_autofree char *problems = trial_problems(trial);
    g_autofree char *result = g_strconcat(model, problems, NULL);
    ck_assert_str_eq(result, inputs[_i].expected);
}
END_TEST

/* A search that looks only so far must stop between two characters. */
START_TEST(a_long_word_is_not_cut_within_a_character)
{
    static const char *const starts[] = {"#",       "#a",       "a::",       "a::b",
                                         "http://", "http://a", "@copydoc a"};
    g_autoptr(GString) text = g_string_new("/** See ");
    g_string_append(text, starts[_i]);
    for (size_t count = 0; count < 1000; count++)
        g_string_append(text, "é");
    g_string_append(text, " */ int a;");
    g_autoptr(Trial) trial = trial_run("file=a.h", (Slice){text->str, text->str + text->len});
    ck_assert(g_utf8_validate(trial->qtf->str, -1, NULL));
}
END_TEST

void add_encoding_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_long_word_is_not_cut_within_a_character, 0, 7);
    tcase_add_loop_test(tests, a_sample_gives_the_same_in_any_form, 0,
                        G_N_ELEMENTS(samples) * G_N_ELEMENTS(forms));
    tcase_add_loop_test(tests, odd_bytes_are_read_or_refused, 0, G_N_ELEMENTS(inputs));
}
