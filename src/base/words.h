/* Finds the row of a constant table by any of the words that the row lists. */
#pragma once

#include "base/once.h"
#include "base/slice.h"

#include <glib.h>

/* Of a word that is not empty. It looks at three bytes, so it is quick but may collide. */
static inline size_t word_quick_hash(Slice word)
{
    const size_t length = slice_length(word);
    return length * 7 + (size_t)(guchar)*word.start * 31 + (size_t)(guchar)word.end[-1] * 131 +
           (size_t)(guchar)word.start[length / 2] * 521;
}

enum { WORD_SLOTS = 1024 };

typedef struct {
    const char *word; /* within its row's list, and so followed by a space or the end */
    guint16 length;
    guint16 row;
} IndexedWord;

/* It is filled at its first use, and only read after that. */
typedef struct {
    const char *(*words_of)(size_t row); /* with spaces between; NULL past the last row */
    Once filling;
    IndexedWord slots[WORD_SLOTS];
} WordIndex;

/* NULL for a word of no row. */
const IndexedWord *word_index_find(WordIndex *index, Slice word);
