/* The vector code against plain definitions of what it should do. */
#include "suites.h"

#include "base/output.h"

#include <glib.h>

enum { LONGEST = 200, ROUNDS = 5000 };

START_TEST(each_mask_agrees_with_its_class)
{
    for (int byte = 0; byte < 256; byte++) {
        char block[SCAN_BLOCK];
        for (int index = 0; index < SCAN_BLOCK; index++)
            block[index] = (char)(byte + index * 17);
        ck_assert_uint_eq(scan_mask((ScanClass)_i, block), scan_mask_scalar((ScanClass)_i, block));
    }
}
END_TEST

/* The bytes after the text are random too: no result may depend on them. */
static Slice random_text(GRand *random, char buffer[LONGEST + SCAN_PADDING])
{
    static const char *const alphabets[] = {"ab  \n", "abcdefg -\n", "                \n\ta",
                                            "abcdefghijklmnop-\n", NULL};
    const char *alphabet = alphabets[g_rand_int_range(random, 0, G_N_ELEMENTS(alphabets))];
    for (size_t index = 0; index < LONGEST + SCAN_PADDING; index++)
        buffer[index] =
            (char)(alphabet ? alphabet[g_rand_int_range(random, 0, (gint32)strlen(alphabet))]
                            : g_rand_int_range(random, 0, 256));
    return (Slice){buffer, buffer + g_rand_int_range(random, 0, LONGEST)};
}

static void expect_text(GString *expected, Slice text)
{
    for (const char *at = text.start; at < text.end;) {
        const char *gap = at;
        while (at < text.end && (guchar)*at <= ' ')
            at++;
        if (at > gap)
            g_string_append(expected, memchr(gap, '\n', (size_t)(at - gap)) ? "\n " : " ");
        else
            g_string_append_c(
                g_string_append(expected, scan_includes(SCAN_QTF_UNSAFE, *gap) ? "`" : ""), *at++);
    }
}

static bool expect_lines(GString *expected, Slice text)
{
    for (const char *at = text.start; at < text.end; at++) {
        if (((guchar)*at < ' ' && *at != '\n') || (*at == ' ' && at[1] == '\n'))
            return false;
        g_string_append(expected, *at == '\n'                           ? "&"
                                  : scan_includes(SCAN_QTF_UNSAFE, *at) ? "`"
                                                                        : "");
        g_string_append_c(expected, *at);
    }
    return true;
}

static const char *first_of(ScanClass class, Slice text)
{
    while (text.start < text.end && !scan_includes(class, *text.start))
        text.start++;
    return text.start;
}

static bool is_written(const GString *expected, const char *start, const char *end)
{
    return end == start + expected->len && memcmp(start, expected->str, expected->len) == 0;
}

START_TEST(every_kernel_gives_the_defined_result)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    char buffer[LONGEST + SCAN_PADDING];
    char out[2 * LONGEST + SCAN_PADDING];
    for (int round = 0; round < ROUNDS; round++) {
        const Slice text = random_text(random, buffer);
        g_autoptr(GString) as_text = g_string_new(NULL);
        g_autoptr(GString) as_lines = g_string_new(NULL);
        expect_text(as_text, text);
        const bool is_plain = expect_lines(as_lines, text);
        for (size_t index = 0; scan_kernels(index); index++) {
            const ScanKernels *kernels = scan_kernels(index);
            ck_assert_ptr_eq(kernels->for_unusual(text.start, text.end),
                             first_of(SCAN_UNUSUAL, text));
            ck_assert(is_written(as_text, out, kernels->escape_text(out, text)));
            const char *end = kernels->escape_lines(out, text);
            ck_assert(is_plain ? is_written(as_lines, out, end) : !end);
        }
    }
}
END_TEST

START_TEST(searches_find_the_first_match)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    char buffer[LONGEST + SCAN_PADDING];
    for (int round = 0; round < ROUNDS; round++) {
        const Slice text = random_text(random, buffer);
        const char *line = text.start;
        size_t longest = 0;
        size_t word = 0;
        while (line < text.end && !(line[0] == '\n' && line[1] == '-'))
            line++;
        for (const char *at = text.start; at < text.end; at++) {
            word = (guchar)*at > ' ' ? word + 1 : 0;
            longest = MAX(longest, word);
        }
        ck_assert_ptr_eq(scan_for(SCAN_MARKUP, text.start, text.end), first_of(SCAN_MARKUP, text));
        ck_assert_ptr_eq(scan_unpadded(SCAN_MARKUP, text.start, text.end),
                         first_of(SCAN_MARKUP, text));
        ck_assert_ptr_eq(scan_for_line_starting('-', text.start, text.end),
                         MIN(line + 1, text.end));
        ck_assert_uint_eq(scan_longest_word(text), longest);
    }
}
END_TEST

START_TEST(only_short_lines_are_passed)
{
    enum { MOST = 70 };
    char text[LONGEST + SCAN_PADDING];
    for (size_t length = 0; length < LONGEST - MOST; length++) {
        memset(text, '\n', sizeof text);
        memset(text + MOST / 2, 'a', length);
        const char *stop = scan_past_short_lines((Slice){text, text + LONGEST}, MOST);
        ck_assert_ptr_eq(stop, text + (length > MOST ? MOST / 2 : LONGEST));
    }
}
END_TEST

START_TEST(text_is_copied_up_to_a_byte_of_the_class)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    g_autoptr(GString) expected = g_string_new(NULL);
    g_autoptr(GString) written = g_string_new(NULL);
    StringSink sink = string_sink(written);
    Output out = output_open(&sink.sink);
    char buffer[LONGEST + SCAN_PADDING];
    for (int round = 0; round < ROUNDS; round++) {
        const Slice text = random_text(random, buffer);
        const char *stop = first_of(SCAN_HTML_UNSAFE, text);
        g_string_append_len(expected, text.start, stop - text.start);
        ck_assert_ptr_eq(output_until(&out, SCAN_HTML_UNSAFE, text), stop);
    }
    output_close(&out);
    ck_assert(g_string_equal(written, expected));
}
END_TEST

void add_scan_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_mask_agrees_with_its_class, 0, SCAN_CLASS_COUNT);
    tcase_add_test(tests, every_kernel_gives_the_defined_result);
    tcase_add_test(tests, searches_find_the_first_match);
    tcase_add_test(tests, only_short_lines_are_passed);
    tcase_add_test(tests, text_is_copied_up_to_a_byte_of_the_class);
}
