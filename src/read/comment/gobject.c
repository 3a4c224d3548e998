/* gi-docgen names a symbol as other languages see it, and its name in C follows from that. */
#include "read/comment/rewriting.h"

typedef enum { SPELLED_TYPE, SPELLED_FUNCTION, SPELLED_CONSTANT, SPELLED_AS_TYPED } Spelling;

static const char *const kinds[] = {
    [SPELLED_TYPE] = "alias callback class enum error flags iface struct type property signal",
    [SPELLED_FUNCTION] = "ctor func method vfunc",
    [SPELLED_CONSTANT] = "const",
    [SPELLED_AS_TYPED] = "id"};

static void spell(GString *name, Slice path, Spelling spelling)
{
    const Slice space = {path.start, slice_find(path, '.')};
    const bool is_glib = space.end < path.end && text_is_among(space, "GLib GObject Gio GModule");
    g_string_append(name, is_glib ? "G" : "");
    for (const char *at = is_glib ? space.end : path.start; at < path.end; at++) {
        const bool starts_word = at > path.start && g_ascii_isupper(*at) && g_ascii_islower(at[-1]);
        if (spelling != SPELLED_TYPE &&
            (*at == '.' || (starts_word && spelling == SPELLED_FUNCTION)))
            g_string_append_c(name, '_');
        if (*at != '.')
            g_string_append_c(name, *at);
    }
    if (spelling == SPELLED_FUNCTION)
        g_string_ascii_down(name);
    if (spelling == SPELLED_CONSTANT)
        g_string_ascii_up(name);
}

Markup gobject_markup(const Spot *spot)
{
    const Slice rest = {text_skip((Slice){spot->at + 1, spot->ahead.end}, "`"), spot->ahead.end};
    const Slice kind = {rest.start, skip_word(rest.start, rest.end)};
    const char *bracket = slice_find(rest, ']');
    if (bracket == rest.end || bracket - kind.end < 2 || *kind.end != '@')
        return (Markup){0};
    Spelling spelling = SPELLED_TYPE;
    while (spelling <= SPELLED_AS_TYPED && !text_is_among(kind, kinds[spelling]))
        spelling++;
    const Slice path = {kind.end + 1, bracket - (bracket[-1] == '`')};
    if (spelling > SPELLED_AS_TYPED || skip_to_space(path.start, path.end) < path.end)
        return (Markup){0};
    g_autoptr(GString) name = g_string_new(NULL);
    spell(name, path, spelling);
    const LinkTarget found = spot->prose->find(spot->prose, string_slice(name), false);
    return (Markup){.kind = MARKUP_SYMBOL,
                    .content = path,
                    .spelled = arena_copy(&spot->prose->out->space->arena, string_slice(name)),
                    .end = bracket + 1,
                    .found = found};
}
