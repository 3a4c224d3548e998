/* The icons of Material for MkDocs, which only adorn the words beside them. */
#include "read/markdown/respelling.h"

const char *icon_find(Slice text)
{
    while ((text.start = slice_find(text, ':')) < text.end && !is_one_of(text.start[1], "mfos"))
        text.start++;
    return text.start;
}

const char *icon_respell(Phrase *phrase, const char *colon)
{
    const Slice text = phrase_near(phrase, colon + 1);
    const Slice set = {text.start, skip_word(text.start, text.end)};
    const char *end = text_skip(text, "abcdefghijklmnopqrstuvwxyz0123456789-");
    if (!phrase->respeller->source->book->has_icons || end == text.end || *end != ':' ||
        *set.end != '-' || !text_is_among(set, "material fontawesome octicons simple"))
        return NULL;
    /* One that stands alone, as a tick in a cell does, says something. */
    const char *next = text_skip((Slice){end + 1, text.end}, " ");
    if (next == end + 1 || next == text.end || !(is_word_byte(*next) || is_one_of(*next, "*[`")))
        return NULL;
    edit_replace(phrase->respeller, (Slice){colon, next}, "%s", "");
    return next;
}
