#include "read/ptf/classifier.h"

#include "base/pattern.h"
#include "base/scan.h"

#include <glib.h>

typedef enum { PLACE_MARGIN = 1, PLACE_INDENTED = 2, PLACE_ANY = 3 } LinePlace;

typedef struct {
    LineKind kind;
    LinePlace place;
    const char *pattern;
    char first;
    /* A short pattern with no operator in it is compared, not run. */
    char literal[4];
    size_t literal_length;
} Rule;

static const Rule rules[] = {
#include "line_rules.inc"
};

enum { RULE_COUNT = G_N_ELEMENTS(rules) };
G_STATIC_ASSERT(RULE_COUNT <= 32);

struct Classifier {
    guint32 candidates[2][256]; /* a bit for each rule, by indentation and first byte */
    bool needs_a_look[256];
    Pattern *patterns[RULE_COUNT];
};

Classifier *classifier_new(void)
{
    Classifier *classifier = g_new0(Classifier, 1);
    for (size_t index = 0; index < RULE_COUNT; index++) {
        const guchar first = (guchar)rules[index].first;
        classifier->needs_a_look[first] = true;
        if (rules[index].place & PLACE_MARGIN)
            classifier->candidates[false][first] |= 1U << index;
        if (rules[index].place & PLACE_INDENTED)
            classifier->candidates[true][first] |= 1U << index;
    }
    for (const char *blank = "\t\n\f\xC2\xE3"; *blank; blank++)
        classifier->needs_a_look[(guchar)*blank] = true;
    return classifier;
}

void classifier_free(Classifier *classifier)
{
    for (size_t index = 0; index < RULE_COUNT; index++)
        pattern_free(classifier->patterns[index]);
    g_free(classifier);
}

static const char *match_rule(Classifier *classifier, size_t index, Slice text)
{
    const Rule *rule = &rules[index];
    if (rule->literal_length > 0) {
        guint32 start = 0;
        guint32 literal = 0;
        guint32 mask = 0;
        memcpy(&start, text.start, sizeof start);
        memcpy(&literal, rule->literal, sizeof literal);
        memcpy(&mask, &"\xFF\xFF\xFF\xFF\0\0\0"[sizeof mask - rule->literal_length], sizeof mask);
        return (start & mask) == literal ? text.start + rule->literal_length : NULL;
    }
    Pattern **pattern = &classifier->patterns[index];
    if (!*pattern) {
        char *error = NULL;
        *pattern = pattern_new(rule->pattern, &error);
        g_assert(!error);
    }
    return pattern_match(*pattern, text);
}

/* In bytes, for a no-break space or an ideographic one; else 0. */
static size_t wide_space_length(const char *at)
{
    return memcmp(at, "\u00A0", 2) == 0 ? 2 : memcmp(at, "\u3000", 3) == 0 ? 3 : 0;
}

/* For a line that does not start with spaces and then plain text. */
G_GNUC_NO_INLINE static void classify(Classifier *classifier, Line *line)
{
    const char *first = line->text;
    /* A form feed means something only at the margin; further in it is white space. */
    for (; is_blank(*first) || (*first == '\f' && line->indent > 0) || wide_space_length(first);
         first++) {
        line->indent += *first == '\t' ? TAB_WIDTH : wide_space_length(first) == 3 ? 2 : 1;
        first += MAX(wide_space_length(first), 1) - 1;
    }
    line->text = line->marker_end = first;
    if (first == line->end)
        line->kind = LINE_BLANK;
    guint32 candidates = classifier->candidates[line->indent > 0][(guchar)*first];
    for (; candidates; candidates &= candidates - 1) {
        const size_t index = (size_t)__builtin_ctz(candidates);
        const char *marker_end = match_rule(classifier, index, (Slice){first, line->end});
        if (marker_end) {
            line->kind = rules[index].kind;
            line->marker_end = marker_end;
            return;
        }
    }
}

void classifier_read_filled(Classifier *classifier, const char *start, Line *line)
{
    const char *first = scan_past_spaces(start);
    *line = (Line){start,    first, first, scan_to(SCAN_NEWLINE, start), (size_t)(first - start),
                   LINE_TEXT};
    if (classifier->needs_a_look[(guchar)*first])
        classify(classifier, line);
}
