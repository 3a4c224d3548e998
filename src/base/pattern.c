#include "base/pattern.h"

#include <glib.h>

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

enum {
    MATCH_LIMIT = 20000,
    MATCH_LIMIT_FOR_A_BYTE = 200,
    HEAP_LIMIT_KILOBYTES = 64 * 1024,
    /* Compiling to machine code takes longer than converting a small document. */
    MATCHES_BEFORE_JIT = 500,
};

struct Pattern {
    pcre2_code *code;
    pcre2_match_data *match;
    pcre2_match_context *limits;
    size_t interpreted_matches;
    bool is_jitted;
    const char *failure;
};

/* It matches characters, unless it spells one out in bytes. */
static uint32_t mode_of(const char *source)
{
    for (const char *at = source; (at = strstr(at, "\\x")); at++)
        if (is_one_of(at[2], "89ABCDEFabcdef") && g_ascii_isxdigit(at[3]))
            return PCRE2_NEVER_UTF;
    return g_utf8_validate(source, -1, NULL) && !strstr(source, "\\C") ? PCRE2_UTF
                                                                       : PCRE2_NEVER_UTF;
}

Pattern *pattern_new(const char *source, char **error)
{
    int problem = 0;
    PCRE2_SIZE offset = 0;
    pcre2_code *code = pcre2_compile((PCRE2_SPTR)source, PCRE2_ZERO_TERMINATED,
                                     PCRE2_ANCHORED | mode_of(source), &problem, &offset, NULL);
    if (!code) {
        PCRE2_UCHAR reason[128];
        pcre2_get_error_message(problem, reason, sizeof reason);
        *error = g_strdup_printf("%s at offset %zu", (const char *)reason, offset);
        return NULL;
    }
    Pattern *pattern = g_new0(Pattern, 1);
    pattern->code = code;
    pattern->match = pcre2_match_data_create(1, NULL);
    pattern->limits = pcre2_match_context_create(NULL);
    pcre2_set_heap_limit(pattern->limits, HEAP_LIMIT_KILOBYTES);
    return pattern;
}

void pattern_free(Pattern *pattern)
{
    if (!pattern)
        return;
    pcre2_match_context_free(pattern->limits);
    pcre2_match_data_free(pattern->match);
    pcre2_code_free(pattern->code);
    g_free(pattern);
}

const char *pattern_match(Pattern *pattern, Slice text)
{
    if (pattern->failure)
        return NULL;
    if (!pattern->is_jitted && ++pattern->interpreted_matches == MATCHES_BEFORE_JIT)
        pattern->is_jitted = pcre2_jit_compile(pattern->code, PCRE2_JIT_COMPLETE) == 0;
    const size_t length = slice_length(text);
    pcre2_set_match_limit(pattern->limits,
                          (uint32_t)MIN(MATCH_LIMIT + length * MATCH_LIMIT_FOR_A_BYTE, G_MAXINT32));
    int result = pattern->is_jitted ? pcre2_jit_match(pattern->code, (PCRE2_SPTR)text.start, length,
                                                      0, 0, pattern->match, pattern->limits)
                                    : PCRE2_ERROR_JIT_STACKLIMIT;
    /* Machine code has a small stack, and counts its work in another way. */
    if (result < PCRE2_ERROR_NOMATCH)
        result = pcre2_match(pattern->code, (PCRE2_SPTR)text.start, length, 0,
                             PCRE2_NO_JIT | PCRE2_NO_UTF_CHECK, pattern->match, pattern->limits);
    if (result < PCRE2_ERROR_NOMATCH)
        pattern->failure = text.start;
    const char *end = result < 0 ? NULL : text.start + pcre2_get_ovector_pointer(pattern->match)[1];
    while (end && end < text.end && is_utf8_tail(*end))
        end++;
    return end;
}

const char *pattern_failure(const Pattern *pattern)
{
    return pattern->failure;
}
