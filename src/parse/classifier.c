#include "parse/classifier.h"

#include "base/pattern.h"
#include "base/scan.h"

#include <glib.h>

typedef enum { PLACE_MARGIN = 1, PLACE_INDENTED = 2, PLACE_ANY = 3 } LinePlace;

typedef struct {
    LineKind kind;
    LinePlace place;
    char first;
    const char *pattern;
} Rule;

static const Rule rules[] = {
#include "line_rules.inc"
};

enum { RULE_COUNT = G_N_ELEMENTS(rules) };
G_STATIC_ASSERT(RULE_COUNT <= 32);

struct Classifier {
    guint32 candidates[2][256]; /* a bit for each rule, by indentation and first byte */
    Pattern *patterns[RULE_COUNT];
};

Classifier *classifier_new(void)
{
    Classifier *classifier = g_new0(Classifier, 1);
    for (size_t index = 0; index < RULE_COUNT; index++) {
        const guchar first = (guchar)rules[index].first;
        if (rules[index].place & PLACE_MARGIN)
            classifier->candidates[false][first] |= 1U << index;
        if (rules[index].place & PLACE_INDENTED)
            classifier->candidates[true][first] |= 1U << index;
    }
    return classifier;
}

void classifier_free(Classifier *classifier)
{
    for (size_t index = 0; index < RULE_COUNT; index++)
        pattern_free(classifier->patterns[index]);
    g_free(classifier);
}

static void apply_rules(Classifier *classifier, guint32 candidates, Line *line)
{
    for (; candidates; candidates &= candidates - 1) {
        const int index = __builtin_ctz(candidates);
        Pattern **pattern = &classifier->patterns[index];
        char *error = NULL;
        if (!*pattern)
            *pattern = pattern_new(rules[index].pattern, &error);
        g_assert(!error);
        const char *marker_end = pattern_match(*pattern, (Slice){line->text, line->end});
        if (marker_end) {
            line->kind = rules[index].kind;
            line->marker_end = marker_end;
            return;
        }
    }
}

static bool is_hard_space(const char *at)
{
    return at[0] == '\xC2' && at[1] == '\xA0';
}

void classifier_read(Classifier *classifier, Slice text, Line *line)
{
    if (text.start >= text.end) {
        *line = (Line){text.end, text.end, text.end, text.end, 0, LINE_END};
        return;
    }
    const char *end = scan_for(SCAN_NEWLINE, text.start, text.end);
    const char *first = scan_for(SCAN_NOT_SPACE, text.start, text.end);
    size_t indent = (size_t)(first - text.start);
    /* A form feed means something only at the margin; further in it is white space. */
    for (; is_blank(*first) || (*first == '\f' && indent > 0) || is_hard_space(first); first++) {
        indent += *first == '\t' ? TAB_WIDTH : 1;
        first += is_hard_space(first);
    }
    *line = (Line){text.start, first, first, end, indent, first == end ? LINE_BLANK : LINE_TEXT};
    const guint32 candidates = classifier->candidates[indent > 0][(guchar)*first];
    if (candidates)
        apply_rules(classifier, candidates, line);
}
