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

typedef struct {
    unsigned repeats; /* all numbers up to this are taken */
} Use;

/* Whether a repeat has been given that name, as the second "Foo" is "foo-1". */
static bool names_repeat(GHashTable *uses, Slice slug)
{
    const char *digits = slug.end;
    while (digits > slug.start && g_ascii_isdigit(digits[-1]))
        digits--;
    const Use *use = digits < slug.end && digits > slug.start && digits[-1] == '-' && *digits != '0'
                         ? text_look_up(uses, (Slice){slug.start, digits - 1})
                         : NULL;
    return use && g_ascii_strtoull(digits, NULL, 10) <= use->repeats;
}

/* Only the titles' own names are in the table, which so stays small where titles repeat. */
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
    const Slice own = {slug, end};
    Use *use = g_hash_table_lookup(uses, slug);
    if (!use) {
        const bool is_taken = names_repeat(uses, own);
        *(use = ARENA_NEW(arena, Use, 1)) = (Use){0};
        g_hash_table_insert(uses, is_taken ? arena_copy(arena, own) : slug, use);
        if (!is_taken)
            return slug;
    }
    /* A number is passed over if a title of its own has that name, as "Foo-1" does. */
    *end = '-';
    do
        *put_number(end + 1, ++use->repeats) = '\0';
    while (g_hash_table_contains(uses, slug));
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
