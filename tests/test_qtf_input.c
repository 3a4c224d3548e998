/* What of QTF as input is no text, and so cannot be among the cases. */
#include "suites.h"
#include "support/trial.h"

#include "base/text.h"
#include "resolve/image.h"

#include <zlib.h>

static char *model_of(const char *settings, Slice qtf)
{
    g_autoptr(Trial) trial = trial_run(settings, qtf);
    g_autofree char *model = trial_model(trial);
    g_autofree char *problems = trial_problems(trial);
    return g_strconcat(model, problems, NULL);
}

static const char *const old_texts[][3] = {
    {"", "[{0} \x9Elu\x9D]", "p: \u017Elu\u0165\n"},
    {"", "[{koi8-r} \xC4\xC1] [{_} \xC5\xBE]", "p: \u0434\u0430 \u017E\n"},
    {"", "[{A} \xE1]", "p: \u03B1\n"},
    {"encoding=ISO-8859-2", "\xBE", "p: \u017E\n"},
    {"", "a\n\xBE", "! 2:1 bad-qtf (error)\n"},
    {"", "\1a::b\n[c]\1", "p: a::b<br>[c]\n"},
};

START_TEST(old_character_sets_are_read_as_upp_reads_them)
{
    g_autofree char *settings = g_strconcat("from=qtf ", old_texts[_i][0], NULL);
    g_autofree char *model = model_of(settings, slice_of(old_texts[_i][1]));
    ck_assert_str_eq(model, old_texts[_i][2]);
}
END_TEST

static GByteArray *packed(const guint8 *bytes, size_t length)
{
    uLongf size = compressBound(length);
    GByteArray *result = g_byte_array_set_size(g_byte_array_new(), (guint)size);
    compress(result->data, &size, bytes, length);
    return g_byte_array_set_size(result, (guint)size);
}

/* Two pixels, of which the second is half transparent, in groups of seven bytes. */
static GString *image_object(guint8 width_high_byte, guint8 height_high_byte)
{
    static const guint8 pixels[] = {10, 20, 30, 255, 64, 32, 0, 128};
    const guint8 header[13] = {4, 2, width_high_byte, 1, height_high_byte};
    g_autoptr(GByteArray) data =
        g_byte_array_prepend(packed(pixels, sizeof pixels), header, sizeof header);
    GString *qtf = g_string_new("@@image:1200&600\r\n");
    for (guint start = 0; start < data->len; start += 7) {
        const gsize first = g_string_append_c(qtf, '\x80')->len - 1;
        for (guint index = start; index < MIN(start + 7, data->len); index++) {
            qtf->str[first] = (char)(qtf->str[first] | (data->data[index] >> 7) << (index - start));
            g_string_append_c(qtf, (char)(data->data[index] | 0x80));
        }
    }
    return g_string_append(qtf, "\r\n&after");
}

START_TEST(an_image_object_becomes_a_png_of_its_size)
{
    enum { PIXELS = 41 };
    g_autoptr(GString) qtf = image_object(0, 0);
    g_autoptr(Trial) trial = trial_run("from=qtf", string_slice(qtf));
    const Figure *figure = trial->conversion.document.figures.items;
    gsize length = 0;
    const char *png = g_bytes_get_data(figure->image, &length);
    ck_assert_int_eq((int)image_measure((Slice){png, png + length}).width, 2);
    guint8 row[9];
    uLongf size = sizeof row;
    ck_assert_int_eq(uncompress(row, &size, (const Bytef *)png + PIXELS, length - PIXELS), Z_OK);
    ck_assert_mem_eq(row, ((const guint8[]){0, 10, 20, 30, 255, 128, 64, 0, 128}), sizeof row);
    ck_assert_ptr_nonnull(strstr(trial->qtf->str, "@@rawimage:1200&600("));
    ck_assert_ptr_nonnull(strstr(trial->qtf->str, "after"));
}
END_TEST

START_TEST(an_image_that_is_damaged_or_too_large_is_named)
{
    g_autoptr(GString) damaged = image_object(1, 0);
    g_autofree char *model = model_of("from=qtf", string_slice(damaged));
    ck_assert_str_eq(model, "figure image\np: after\n! 1:1 missing-figure\n");
    g_autoptr(GString) large = image_object(100, 100);
    g_autofree char *refusal = model_of("from=qtf", string_slice(large));
    ck_assert_str_eq(refusal, "! 1:1 limit (error)\n");
}
END_TEST

START_TEST(a_compressed_topic_is_read)
{
    static const char qtf[] = "[s0;:here: Packed text.]";
    g_autoptr(GByteArray) data = packed((const guint8 *)qtf, strlen(qtf));
    g_autoptr(GString) file = g_string_new("TITLE(\"Old\")\r\nCOMPRESSED\r\n");
    for (guint index = 0; index < data->len; index++)
        g_string_append_printf(file, "%d,", data->data[index]);
    g_autofree char *model = model_of("file=a.tpp", string_slice(file));
    ck_assert_str_eq(model, "title: Old\np #here: Packed text.\n");
}
END_TEST

void add_qtf_input_tests(TCase *tests)
{
    tcase_add_loop_test(tests, old_character_sets_are_read_as_upp_reads_them, 0,
                        G_N_ELEMENTS(old_texts));
    tcase_add_test(tests, an_image_object_becomes_a_png_of_its_size);
    tcase_add_test(tests, an_image_that_is_damaged_or_too_large_is_named);
    tcase_add_test(tests, a_compressed_topic_is_read);
}
