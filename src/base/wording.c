#include "base/wording.h"

#include "base/text.h"

#define LANGUAGES "en|cs|de|fr|es|it|pl|pt|ru|ja|zh"

/* The translations are a language model's. No key of a style sheet can have a "=" or a bracket. */
static const char *const phrases[] = {
#include "base/phrases.inc"
};

static Slice column_of(const char *row, size_t column)
{
    Slice rest = slice_of(row);
    for (; column > 0; column--)
        rest.start = MIN(slice_find(rest, '|') + 1, rest.end);
    return (Slice){rest.start, slice_find(rest, '|')};
}

static GHashTable *new_table(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
}

void wording_set_language(Wording *wording, const char *language)
{
    g_strlcpy(wording->language, language, sizeof wording->language);
    g_clear_pointer(&wording->translated, g_hash_table_unref);
    for (size_t column = 1; !slice_is_empty(column_of(LANGUAGES, column)); column++) {
        if (g_ascii_strncasecmp(column_of(LANGUAGES, column).start, language, 2) != 0)
            continue;
        wording->translated = new_table();
        for (size_t row = 0; row < G_N_ELEMENTS(phrases); row++)
            g_hash_table_insert(wording->translated, wording_phrase(row),
                                slice_dup(column_of(phrases[row], column)));
    }
}

void wording_replace(Wording *wording, const char *english, const char *text)
{
    if (!wording->replaced)
        wording->replaced = new_table();
    g_hash_table_insert(wording->replaced, g_strdup(english), g_strdup(text));
}

void wording_clear(Wording *wording)
{
    g_clear_pointer(&wording->translated, g_hash_table_unref);
    g_clear_pointer(&wording->replaced, g_hash_table_unref);
}

const char *wording_of(const Wording *wording, const char *english)
{
    const char *text =
        wording && wording->replaced ? g_hash_table_lookup(wording->replaced, english) : NULL;
    if (!text && wording && wording->translated)
        text = g_hash_table_lookup(wording->translated, english);
    return text && strcmp(text, english) != 0 ? text : english;
}

char *wording_phrase(size_t index)
{
    return index < G_N_ELEMENTS(phrases) ? slice_dup(column_of(phrases[index], 0)) : NULL;
}

bool wording_has_phrase(const char *english)
{
    for (size_t row = 0; row < G_N_ELEMENTS(phrases); row++)
        if (slice_equals(column_of(phrases[row], 0), english))
            return true;
    return false;
}
