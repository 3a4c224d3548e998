/* Pairs of input and expected result, from the files in tests/cases:
 *
 *     %%% what the case shows | option=value ...
 *     the input
 *     %%% gives
 *     the result, and then the diagnostics
 */
#include "source/report.h"
#include "suites.h"
#include "support/trial.h"

typedef struct {
    char *name;
    char *settings;
    char *input;
    char *expected;
    char *(*describe)(Trial *trial);
} Case;

static VECTOR(Case) cases;

static void load(const char *file, char *(*describe)(Trial *trial))
{
    g_autofree char *path = g_strconcat("tests/cases/", file, NULL);
    g_autofree char *text = NULL;
    if (!g_file_get_contents(path, &text, NULL, NULL))
        g_error("cannot read %s", path);
    g_auto(GStrv) parts = g_regex_split_simple("^%%% (.*)\\n", text, G_REGEX_MULTILINE, 0);
    for (char **part = parts + 1; *part; part += 4) {
        const char *bar = strstr(part[0], " | ");
        g_assert(part[1] && g_strcmp0(part[2], "gives") == 0 && part[3]);
        VECTOR_PUSH(cases,
                    (Case){g_strconcat(path, ": ", part[0], NULL), g_strdup(bar ? bar + 3 : ""),
                           g_strdup(part[1]), g_strdup(g_strchomp(part[3])), describe});
    }
}

/* What --extract prints must give the very manual that the source gives. */
static void assert_extract_round_trips(Trial *trial, const Case *test)
{
    g_autofree char *ptf = trial_output(trial, FORMAT_EXTRACT);
    g_autoptr(Trial) again = trial_run("", slice_of(ptf));
    ck_assert_msg(g_string_equal(trial->qtf, again->qtf), "%s: this gives another manual:\n%s",
                  test->name, ptf);
}

START_TEST(gives_its_expected_result)
{
    const Case *test = &cases.items[_i];
    g_autoptr(Trial) trial = trial_run(test->settings, slice_of(test->input));
    g_autofree char *description = test->describe(trial);
    g_autofree char *problems = trial_problems(trial);
    g_autofree char *result = g_strchomp(g_strconcat(description, problems, NULL));
    ck_assert_msg(strcmp(result, test->expected) == 0, "%s\n--- expected\n%s\n--- got\n%s\n--- end",
                  test->name, test->expected, result);
    if (!trial->qtf)
        return;
    QtfText text = qtf_read(trial->qtf->str, trial->qtf->len);
    ck_assert_msg(!text.error, "%s: %s", test->name, text.error);
    qtf_text_clear(&text);
    if (strstr(test->settings, "file=a.h"))
        assert_extract_round_trips(trial, test);
}
END_TEST

static void add_cases(TCase *tests, const char *files, char *(*describe)(Trial *trial))
{
    const int first = (int)cases.count;
    g_auto(GStrv) names = g_strsplit(files, " ", -1);
    for (char **name = names; *name; name++)
        load(*name, describe);
    tcase_add_loop_test(tests, gives_its_expected_result, first, (int)cases.count);
}

static char *describe_model(Trial *trial)
{
    return trial_model(trial);
}

static char *describe_page(Trial *trial)
{
    return trial_page(trial);
}

void add_parser_cases(TCase *tests)
{
    add_cases(tests,
              "blocks.txt lists.txt tables.txt inline.txt links.txt slips.txt templates.txt "
              "markdown.txt plain.txt qtf.txt",
              describe_model);
}

/* What writing it has to say comes after what reading had. */
static char *describe_ptf(Trial *trial)
{
    char *ptf = trial_output(trial, FORMAT_PTF);
    report_take(&trial->conversion.space, &trial->diagnostics);
    return ptf;
}

void add_writer_cases(TCase *tests)
{
    add_cases(tests, "writer.txt", describe_page);
    add_cases(tests, "ptf_output.txt", describe_ptf);
}

/* Without the title and the index, which every manual has and writer.txt shows. */
static char *describe_chapter(Trial *trial)
{
    g_autofree char *model = trial_model(trial);
    GString *chapter = g_string_new(model);
    g_string_replace(chapter, "title: Reference Manual\nh1 #a_h: a.h\n", "", 1);
    g_string_replace(chapter, "h1 #Index_of_symbols: Index of symbols\nindex\n", "", 1);
    return g_string_free(chapter, FALSE);
}

void add_extractor_cases(TCase *tests)
{
    add_cases(tests,
              "comments.txt declarations.txt prose.txt subjects.txt tags.txt ptf_comments.txt",
              describe_chapter);
}
