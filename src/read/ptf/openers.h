/* Whether a '<' or a '{' opens markup, or is a sign that the author meant as text. */
#pragma once

#include "base/settings.h"
#include "base/slice.h"

enum { LONGEST_OPENER = 3 };

/* What looking ahead has found in one text. With it no stretch is searched over and over. */
typedef struct {
    Slice text;
    Dialect dialect;
    bool has_comments;                        /* after text */
    bool lacks_closer[2][LONGEST_OPENER + 1]; /* by brace or not, and by width */
    const char *target_end; /* the '}' after the target of the link that was judged last */
    bool is_in_generic;     /* a '<' as in Map<K, List<V>> was taken as text */
} Lookahead;

typedef enum {
    OPENER_MARKUP,
    OPENER_TEXT,     /* more of a slip that has been reported */
    OPENER_UNCLOSED, /* nothing closes it */
    OPENER_STRAY,    /* Doxia finds a closer for it, but it reads as a sign in the text */
    OPENER_NESTING,  /* the same, but only because another font stands within it */
} Verdict;

/* `opener` is one to three of the same character. */
Verdict judge_opener(Lookahead *ahead, Slice opener);

/* Whether the text starts as the argument of a template does. */
bool openers_is_type_name(Slice text);
