#include "read/api/signature.h"

#include "base/text.h"

/* `places` has the new offset for each old one. */
static Signature moved(Arena *arena, const Signature *old, const GString *text,
                       const uint32_t *places)
{
    Signature signature = *old;
    signature.text = arena_copy(arena, string_slice(text));
    signature.pieces = ARENA_NEW(arena, Piece, old->piece_count + 1);
    for (size_t index = 0; index < old->piece_count; index++) {
        Piece *piece = &signature.pieces[index];
        *piece = old->pieces[index];
        piece->word = (Extent){places[piece->word.start], places[piece->word.end]};
        piece->name = (Extent){places[piece->name.start], places[piece->name.end]};
    }
    return signature;
}

Signature signature_on_one_line(Arena *arena, const Signature *signature)
{
    const char *old = signature->text;
    Signature line = *signature;
    line.has_semicolon = false;
    if (!strchr(old, '\n') && !strstr(old, "  "))
        return line;
    g_autoptr(GString) text = g_string_new(NULL);
    g_autofree uint32_t *places = g_new0(uint32_t, strlen(old) + 1);
    for (const char *at = old; *at; places[at - old] = (uint32_t)text->len) {
        const Slice gap = {at, at + strspn(at, " \n")};
        const bool is_at_bracket = is_one_of(*gap.end, ",);") || at == old || at[-1] == '(';
        if (slice_is_empty(gap))
            g_string_append_c(text, *at);
        else if (slice_find(gap, '\n') == gap.end || !is_at_bracket)
            g_string_append_c(text, ' ');
        at = MAX(at + 1, gap.end);
    }
    return moved(arena, &line, text, places);
}
