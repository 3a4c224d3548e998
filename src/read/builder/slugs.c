#include "read/builder/steps.h"

#include "base/output.h"
#include "base/text.h"

static char *put_slug_character(char *to, const char *at)
{
    if ((guchar)*at < 0x80) {
        *to = (char)(*at == ' ' ? '-' : g_ascii_isupper(*at) ? *at | 0x20 : *at);
        return to + (g_ascii_isalnum(*to) || *to == '-' || *to == '_');
    }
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
    for (const char *at = title; *at; at = next_character(at))
        end = put_slug_character(end, at);
    *end = '\0';
    size_t *count = g_hash_table_lookup(uses, slug);
    if (count) {
        *end = '-';
        *put_number(end + 1, (unsigned)(*count)++) = '\0';
    } else {
        g_hash_table_insert(uses, slug, g_memdup2(&(size_t){1}, sizeof *count));
    }
    return slug;
}
