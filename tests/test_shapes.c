/* Pathological inputs convert to sound QTF or are refused. The benchmark times the same shapes. */
#include "suites.h"
#include "support/trial.h"

#include "base/limits.h"

enum { NAME, FILE_NAME, TIMES, OUTCOME, HEAD, UNIT, TAIL, FIELDS };

static GPtrArray *shapes;
static GPtrArray *finds;

static GString *build(char **fields)
{
    g_autofree char *head = g_strcompress(fields[HEAD]);
    g_autofree char *unit = g_strcompress(fields[UNIT]);
    g_autofree char *tail = g_strcompress(fields[TAIL]);
    g_auto(GStrv) halves = g_strsplit(unit, "№", -1);
    GString *input = g_string_new(head);
    for (guint64 count = g_ascii_strtoull(fields[TIMES], NULL, 10); count > 0; count--) {
        g_string_append(input, halves[0]);
        for (char **half = halves + 1; *half; half++)
            g_string_append_printf(input, "%" G_GUINT64_FORMAT "%s", count, *half);
    }
    return g_string_append(input, tail);
}

static void assert_sound(const Trial *trial, const char *name)
{
    QtfText page = qtf_read(trial->qtf->str, trial->qtf->len);
    ck_assert_msg(!page.error, "%s: %s", name, page.error);
    qtf_text_clear(&page);
}

START_TEST(a_shape_converts_or_is_refused)
{
    char **fields = g_ptr_array_index(shapes, _i);
    g_autoptr(GString) input = build(fields);
    g_autofree char *settings = g_strconcat("file=", fields[FILE_NAME], NULL);
    g_autoptr(Trial) trial = trial_run(settings, (Slice){input->str, input->str + input->len});
    g_autofree char *problems = trial_problems(trial);
    const char *outcome = trial->qtf                          ? "converts"
                          : strstr(problems, "limit (error)") ? "refused"
                                                              : problems;
    ck_assert_msg(strcmp(outcome, fields[OUTCOME]) == 0, "%s: %s", fields[NAME], outcome);
    ck_assert_uint_le(trial->diagnostics.count, 4UL * (LIMIT_WARNINGS_SHOWN + 1));
    if (!trial->qtf)
        return;
    assert_sound(trial, fields[NAME]);
    g_free(trial_output(trial, FORMAT_PTF));
    ck_assert_msg(!trial->conversion.space.failed, "%s gives no PTF", fields[NAME]);
}
END_TEST

START_TEST(a_list_too_deep_is_refused_at_its_line)
{
    g_autoptr(GString) input = g_string_new(NULL);
    for (int depth = 1; depth <= LIMIT_LIST_DEPTH + 1; depth++)
        g_string_append_printf(input, "%*s* a\n\n", depth, "");
    g_autoptr(Trial) trial = trial_run("", slice_of(input->str));
    g_autofree char *problems = trial_problems(trial);
    ck_assert_str_eq(problems, "! 257:130 limit (error)\n");
}
END_TEST

/* Each file in tests/finds once broke a fuzz target. Its extension says how it is read. */
START_TEST(a_fuzzing_find_gives_sound_qtf)
{
    const char *path = g_ptr_array_index(finds, _i / 2);
    g_autofree char *text = NULL;
    gsize length = 0;
    ck_assert(g_file_get_contents(path, &text, &length, NULL));
    g_autofree char *settings =
        g_strdup_printf("file=%s dialect=%s", path, _i % 2 ? "doxia" : "ptf");
    g_autoptr(Trial) trial = trial_run(settings, (Slice){text, text + length});
    ck_assert_msg(trial->qtf, "%s is refused", path);
    assert_sound(trial, path);
}
END_TEST

static void load_shapes(void)
{
    g_autofree char *text = NULL;
    if (!g_file_get_contents("tests/shapes.txt", &text, NULL, NULL))
        g_error("cannot read tests/shapes.txt");
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    shapes = g_ptr_array_new();
    for (char **line = lines; *line; line++) {
        if (!**line || **line == '#')
            continue;
        char **fields = g_strsplit(*line, "¦", -1);
        g_assert(g_strv_length(fields) == FIELDS);
        for (char **field = fields; *field; field++)
            g_strstrip(*field);
        g_ptr_array_add(shapes, fields);
    }
}

void add_shape_tests(TCase *tests)
{
    load_shapes();
    finds = g_ptr_array_new();
    g_autoptr(GDir) folder = g_dir_open("tests/finds", 0, NULL);
    for (const char *name; (name = g_dir_read_name(folder));)
        g_ptr_array_add(finds, g_strconcat("tests/finds/", name, NULL));
    tcase_add_loop_test(tests, a_shape_converts_or_is_refused, 0, (int)shapes->len);
    tcase_add_test(tests, a_list_too_deep_is_refused_at_its_line);
    tcase_add_loop_test(tests, a_fuzzing_find_gives_sound_qtf, 0, 2 * (int)finds->len);
}
