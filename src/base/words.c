#include "base/words.h"

static inline IndexedWord *slot_of(WordIndex *index, Slice word)
{
    const size_t length = slice_length(word);
    for (size_t place = word_quick_hash(word);; place++) {
        IndexedWord *slot = &index->slots[place % WORD_SLOTS];
        if (!slot->word || (slot->length == length && memcmp(slot->word, word.start, length) == 0))
            return slot;
    }
}

static __attribute__((noinline)) void fill(WordIndex *index)
{
    const char *at = NULL;
    for (guint16 row = 0; (at = index->words_of(row)); row++) {
        for (size_t length; (length = strcspn(at, " ")) > 0; at += length + (at[length] == ' '))
            *slot_of(index, (Slice){at, at + length}) = (IndexedWord){at, (guint16)length, row};
    }
}

const IndexedWord *word_index_find(WordIndex *index, Slice word)
{
    if (once_begin(&index->filling)) {
        fill(index);
        once_end(&index->filling);
    }
    const IndexedWord *slot = slice_is_empty(word) ? NULL : slot_of(index, word);
    return slot && slot->word ? slot : NULL;
}
