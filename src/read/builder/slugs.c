#include "read/builder/steps.h"

#include "base/output.h"
#include "base/text.h"

/* A title's letters follow no pattern, so these take no branch. */
static char *put_ascii(char *to, char byte)
{
    *to = (char)(byte + (byte >= 'A' && byte <= 'Z') * ('a' - 'A') + (byte == ' ') * ('-' - ' '));
    return to + (is_word_byte(byte) | (*to == '-'));
}

static char *put_other(char *to, const char *at)
{
    const gunichar character = g_utf8_get_char(at);
    const bool is_kept = g_unichar_isalnum(character) || g_unichar_ismark(character);
    return is_kept ? to + g_unichar_to_utf8(g_unichar_tolower(character), to) : to;
}

const char *slug_new(GHashTable *uses, Arena *arena, const char *title)
{
    enum { NUMBER_ROOM = 12 };
    /* A small letter may take half as many bytes again as its capital. */
    char *slug = arena_alloc(arena, strlen(title) * 3 / 2 + NUMBER_ROOM);
    char *end = slug;
    for (const char *at = title; *at; at++)
        if ((guchar)*at < 0x80)
            end = put_ascii(end, *at);
        else if (!is_utf8_tail(*at))
            end = put_other(end, at);
    *end = '\0';
    /* A number is passed over if a title of its own has that name, as "Foo-1" does. */
    const size_t length = (size_t)(end - slug);
    gpointer first = NULL;
    gpointer repeats = NULL;
    if (g_hash_table_lookup_extended(uses, slug, &first, &repeats)) {
        unsigned count = GPOINTER_TO_UINT(repeats);
        slug[length] = '-';
        do
            *put_number(slug + length + 1, ++count) = '\0';
        while (g_hash_table_contains(uses, slug));
        g_hash_table_insert(uses, first, GUINT_TO_POINTER(count));
    }
    g_hash_table_insert(uses, slug, NULL);
    return slug;
}

char *slug_without_accents(const char *title)
{
    GString *plain = g_string_new(NULL);
    bool differs = false;
    for (const char *at = title; *at; at = next_character(at)) {
        gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
        const gunichar character = g_utf8_get_char(at);
        const gsize count = g_unichar_fully_decompose(character, TRUE, parts, G_N_ELEMENTS(parts));
        differs |=
            character >= 0x80 && (g_unichar_isalnum(character) || g_unichar_ismark(character));
        for (gsize index = 0; index < count; index++)
            if (parts[index] < 0x80)
                g_string_append_c(plain, (char)parts[index]);
    }
    return g_string_free(plain, !differs || !text_has_word(string_slice(plain)));
}
