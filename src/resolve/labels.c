#include "resolve/labels.h"

#include "base/output.h"
#include "base/scan.h"
#include "base/text.h"

enum { LONGEST_STEM = 96, LABEL_SIZE = LONGEST_STEM + SCAN_BLOCK + PUT_ROOM };

/* A symbol keeps its signs, but for those that would end a link or pass for a repeat's number. */
static bool is_kept(const char *at, AnchorKind kind)
{
    if ((guchar)*at >= 0x80) {
        const gunichar character = g_utf8_get_char(at);
        return g_unichar_isalnum(character) || g_unichar_ismark(character);
    }
    if (kind != ANCHOR_SYMBOL && kind != ANCHOR_LISTED)
        return g_ascii_isalnum(*at);
    return g_ascii_isgraph(*at) && *at != '#' && !(*at == '-' && g_ascii_isdigit(at[1]));
}

static size_t write_stem(char *label, const Anchor *anchor)
{
    size_t length = 0;
    bool has_gap = false;
    scan_prefetch(anchor->name);
    for (const char *at = anchor->name; *at && length < LONGEST_STEM;) {
        const size_t plain = (size_t)__builtin_ctz(~scan_mask(SCAN_ALPHANUMERIC, at));
        const bool kept = plain > 0 || is_kept(at, anchor->kind);
        if (kept && has_gap && length > 0)
            label[length++] = '_';
        has_gap = !kept;
        const size_t step = plain > 0 ? plain : (size_t)(next_character(at) - at);
        memcpy(label + length, at, SCAN_BLOCK);
        length += kept ? step : 0;
        at += step;
        if (*at == ' ') {
            has_gap = true;
            at++;
        }
    }
    if (length == 0)
        return g_strlcpy(label, "anchor", LABEL_SIZE);
    label[length] = '\0';
    return length;
}

typedef struct {
    GHashTable *by_stem;
    unsigned *counts;
} Uses;

static const char *claim(const Uses *uses, Arena *arena, char *label, size_t length)
{
    unsigned *count = g_hash_table_lookup(uses->by_stem, label);
    if (count) {
        label[length] = '-';
        length = (size_t)(put_number(label + length + 1, ++*count) - label);
    }
    char *copy = arena_copy(arena, (Slice){label, label + length});
    if (!count) {
        count = &uses->counts[g_hash_table_size(uses->by_stem)];
        *count = 1;
        g_hash_table_insert(uses->by_stem, copy, count);
    }
    return copy;
}

void labels_assign(Document *document, Arena *arena)
{
    const Uses uses = {g_hash_table_new(text_hash, g_str_equal),
                       g_new(unsigned, document->anchors.count)};
    /* Prescribed labels come first, so that no other can take one. */
    for (size_t index = 0; index < document->anchors.count; index++) {
        Anchor *anchor = &document->anchors.items[index];
        if (!anchor->has_own_label || anchor->first != index)
            continue;
        const size_t length = strlen(anchor->label);
        g_autofree char *label = memcpy(g_malloc(length + PUT_ROOM), anchor->label, length + 1);
        anchor->label = claim(&uses, arena, label, length);
    }
    for (size_t index = 0; index < document->anchors.count; index++) {
        Anchor *anchor = &document->anchors.items[index];
        char label[LABEL_SIZE];
        if (anchor->first != index)
            anchor->label = document->anchors.items[anchor->first].label;
        else if (!anchor->label)
            anchor->label = claim(&uses, arena, label, write_stem(label, anchor));
    }
    g_free(uses.counts);
    g_hash_table_unref(uses.by_stem);
}
