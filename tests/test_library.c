/* The public interface. tests/install.sh covers linking against an installed copy. */
#include "suites.h"
#include "support/shell.h"

#include "ptf2qtf.h"

static Ptf2qtfResult *convert(const Ptf2qtfOptions *options, const char *name, const char *text)
{
    return ptf2qtf_convert(options, name, text, strlen(text));
}

START_TEST(gives_qtf_and_diagnostics)
{
    Ptf2qtfResult *result = convert(NULL, "a.ptf", "\n é {{b}}");
    size_t length = 0;
    const char *qtf = ptf2qtf_result_qtf(result, &length);
    ck_assert_uint_eq(length, strlen(qtf));
    assert_contains(qtf, "[s0; é b]");
    const Ptf2qtfDiagnostic *first = ptf2qtf_result_diagnostic(result, 0);
    ck_assert_int_eq(first->severity, PTF2QTF_WARNING);
    ck_assert_str_eq(first->name, "broken-link");
    ck_assert_str_eq(first->file, "a.ptf");
    ck_assert(first->line == 2 && first->column == 4);
    ck_assert_ptr_null(ptf2qtf_result_diagnostic(result, 1));
    ptf2qtf_result_free(result);
}
END_TEST

START_TEST(bad_input_is_an_error_and_no_input_is_none)
{
    Ptf2qtfResult *binary = convert(NULL, NULL, "\177ELF");
    Ptf2qtfResult *huge = ptf2qtf_convert(NULL, NULL, "", (size_t)1 << 30);
    Ptf2qtfResult *empty = ptf2qtf_convert(NULL, NULL, NULL, 0);
    ck_assert_ptr_null(ptf2qtf_result_qtf(binary, NULL));
    ck_assert_int_eq(ptf2qtf_result_diagnostic(binary, 0)->severity, PTF2QTF_ERROR);
    ck_assert_str_eq(ptf2qtf_result_diagnostic(huge, 0)->name, "limit");
    ck_assert_ptr_nonnull(ptf2qtf_result_qtf(empty, NULL));
    ptf2qtf_result_free(binary);
    ptf2qtf_result_free(huge);
    ptf2qtf_result_free(empty);
}
END_TEST

START_TEST(reads_files_only_once_a_root_is_set)
{
    static const char text[] = "[tide]\n\n%{snippet|file=site/guide/settings.ini}\n";
    Ptf2qtfOptions *options = ptf2qtf_options_new();
    for (int has_root = 0; has_root < 2; has_root++) {
        Ptf2qtfResult *result = convert(options, "samples/a.ptf", text);
        ck_assert_int_eq(strstr(ptf2qtf_result_qtf(result, NULL), "@@rawimage") != NULL, has_root);
        ck_assert_int_eq(strstr(ptf2qtf_result_qtf(result, NULL), "datum") != NULL, has_root);
        ptf2qtf_result_free(result);
        ck_assert_ptr_null(ptf2qtf_options_set(options, "root", "samples"));
    }
    ptf2qtf_options_free(options);
}
END_TEST

START_TEST(a_wrong_option_is_told_and_changes_nothing)
{
    Ptf2qtfOptions *options = ptf2qtf_options_new();
    ck_assert_str_eq(ptf2qtf_options_set(options, "colour", "red"), "there is no such option");
    ck_assert_str_eq(ptf2qtf_options_set(options, "toc", "yes"), "use true or false");
    ck_assert_ptr_nonnull(ptf2qtf_options_set(options, "title", NULL));
    ck_assert_str_eq(ptf2qtf_options_set(options, "style-sheet", "[Default]\nsize=20\nbold=1\n"),
                     "line 3: in style 'Default', 'bold' must be true or false, not '1'");
    Ptf2qtfResult *after = convert(options, NULL, " a");
    Ptf2qtfResult *plain = convert(NULL, NULL, " a");
    ck_assert_str_eq(ptf2qtf_result_qtf(after, NULL), ptf2qtf_result_qtf(plain, NULL));
    ptf2qtf_result_free(after);
    ptf2qtf_result_free(plain);
    ptf2qtf_options_free(options);
}
END_TEST

static gpointer convert_often(gpointer options)
{
    char *qtf = NULL;
    for (int round = 0; round < 50; round++) {
        Ptf2qtfResult *result =
            convert(options, "a.h", "/*DOC See {{f}}:\n * - é\n */\nint f(void);\n");
        g_free(qtf);
        qtf = g_strdup(ptf2qtf_result_qtf(result, NULL));
        ptf2qtf_result_free(result);
    }
    return qtf;
}

START_TEST(threads_share_options)
{
    Ptf2qtfOptions *options = ptf2qtf_options_new();
    ptf2qtf_options_set(options, "marker", "DOC");
    GThread *threads[4];
    for (size_t index = 0; index < G_N_ELEMENTS(threads); index++)
        threads[index] = g_thread_new("test", convert_often, options);
    g_autofree char *expected = convert_often(options);
    assert_contains(expected, "[^#f^");
    for (size_t index = 0; index < G_N_ELEMENTS(threads); index++) {
        g_autofree char *qtf = g_thread_join(threads[index]);
        ck_assert_str_eq(qtf, expected);
    }
    ptf2qtf_options_free(options);
}
END_TEST

void add_library_tests(TCase *tests)
{
    tcase_add_test(tests, gives_qtf_and_diagnostics);
    tcase_add_test(tests, bad_input_is_an_error_and_no_input_is_none);
    tcase_add_test(tests, reads_files_only_once_a_root_is_set);
    tcase_add_test(tests, a_wrong_option_is_told_and_changes_nothing);
    tcase_add_test(tests, threads_share_options);
}
