#include "resolve/labels.h"

#include "base/text.h"

enum { LONGEST_STEM = 96, LABEL_SIZE = LONGEST_STEM + 24 };

/* A symbol keeps its signs, but for those that would end a link or pass for a repeat's number. */
static bool is_kept(const char *at, AnchorKind kind)
{
    if ((guchar)*at >= 0x80) {
        const gunichar character = g_utf8_get_char(at);
        return g_unichar_isalnum(character) || g_unichar_ismark(character);
    }
    if (kind != ANCHOR_SYMBOL)
        return g_ascii_isalnum(*at);
    return g_ascii_isgraph(*at) && *at != '#' && !(*at == '-' && g_ascii_isdigit(at[1]));
}

static size_t write_stem(char *label, const Anchor *anchor)
{
    size_t length = 0;
    bool has_gap = false;
    for (const char *at = anchor->name; *at && length < LONGEST_STEM;) {
        if (g_ascii_isalnum(*at) && !has_gap) {
            label[length++] = *at++;
            continue;
        }
        const bool kept = is_kept(at, anchor->kind);
        if (kept && has_gap && length > 0)
            label[length++] = '_';
        has_gap = !kept;
        do {
            label[length] = *at++;
            length += kept;
        } while (is_utf8_tail(*at));
    }
    if (length == 0)
        return g_strlcpy(label, "anchor", LABEL_SIZE);
    label[length] = '\0';
    return length;
}

static size_t append_repeat(char *label, size_t length, size_t repeat)
{
    label[length++] = '-';
    for (size_t rest = repeat; rest > 0; rest /= 10)
        length++;
    for (char *digit = label + length; repeat > 0; repeat /= 10)
        *--digit = (char)('0' + repeat % 10);
    return length;
}

void labels_assign(Document *document, Arena *arena)
{
    GHashTable *by_stem = g_hash_table_new(text_hash, g_str_equal);
    size_t *counts = g_new(size_t, document->anchors.count);
    for (size_t index = 0; index < document->anchors.count; index++) {
        Anchor *anchor = &document->anchors.items[index];
        const size_t first = document->blocks.items[anchor->block].anchor - 1;
        if (first != index) {
            anchor->label = document->anchors.items[first].label;
            continue;
        }
        char label[LABEL_SIZE];
        size_t length = write_stem(label, anchor);
        size_t *uses = g_hash_table_lookup(by_stem, label);
        if (uses)
            length = append_repeat(label, length, ++*uses);
        char *copy = arena_copy(arena, (Slice){label, label + length});
        if (!uses) {
            uses = &counts[g_hash_table_size(by_stem)];
            *uses = 1;
            g_hash_table_insert(by_stem, copy, uses);
        }
        anchor->label = copy;
    }
    g_free(counts);
    g_hash_table_unref(by_stem);
}
