/* Anchors that take a macro, and the names by which links find them again. */
#include "write/ptf/writer.h"

#include "base/text.h"

void anchors_index(PtfWriter *writer)
{
    const Document *document = writer->document;
    const size_t count = document->anchors.count;
    writer->next_anchors = g_new0(uint32_t, count + 1);
    writer->by_label = g_hash_table_new(text_hash, g_str_equal);
    writer->by_name = g_hash_table_new(text_hash, g_str_equal);
    for (size_t index = count; index-- > 0;) {
        Anchor *anchor = &document->anchors.items[index];
        if (anchor->first != index) {
            writer->next_anchors[index] = writer->next_anchors[anchor->first];
            writer->next_anchors[anchor->first] = (uint32_t)index + 1;
        } else if (anchor->label) {
            g_hash_table_insert(writer->by_label, text_as_key(anchor->label), anchor);
        }
        const Anchor *later = g_hash_table_lookup(writer->by_name, anchor->name);
        if (anchor->kind != ANCHOR_SLUG && (!later || anchor->kind <= later->kind))
            g_hash_table_insert(writer->by_name, text_as_key(anchor->name), anchor);
    }
}

const Anchor *anchor_next(const PtfWriter *writer, const Block *block, const Anchor *anchor)
{
    const Anchor *anchors = writer->document->anchors.items;
    const uint32_t place = anchor ? writer->next_anchors[anchor - anchors] : block->anchor;
    return place ? &anchors[place - 1] : NULL;
}

/* The first of the block's anchors whose name leads there, or else NULL. */
static const Anchor *findable_anchor(const PtfWriter *writer, const Anchor *anchor)
{
    enum { MOST_TRIES = 16 };
    anchor = &writer->document->anchors.items[anchor->first];
    for (size_t tries = 0; anchor && tries < MOST_TRIES;
         tries++, anchor = anchor_next(writer, NULL, anchor)) {
        const Anchor *found = g_hash_table_lookup(writer->by_name, anchor->name);
        if (found && found->first == anchor->first)
            return anchor;
    }
    return NULL;
}

/* A title is an anchor by itself, and its slug is needed only if another has its name. */
bool anchor_needs_spelling(const PtfWriter *writer, const Anchor *anchor)
{
    if (anchor->kind == ANCHOR_SLUG)
        return *anchor->name != '@' && !findable_anchor(writer, anchor);
    return anchor->kind != ANCHOR_HEADING ||
           writer->document->blocks.items[anchor->block].kind != BLOCK_HEADING ||
           writer->containers.count > 0;
}

static void write_macro(PtfWriter *writer, const Anchor *anchor)
{
    Rewriter *out = &writer->out;
    const Document *document = writer->document;
    const bool is_symbol = anchor->kind == ANCHOR_SYMBOL || anchor->kind == ANCHOR_LISTED;
    const bool is_further_name = document->anchors.items[anchor->first].kind == ANCHOR_HEADING &&
                                 &document->anchors.items[anchor->first] != anchor &&
                                 document->blocks.items[anchor->block].kind == BLOCK_HEADING &&
                                 anchor->kind != ANCHOR_HEADING && writer->containers.count == 0;
    if (is_symbol || anchor->has_own_label) {
        spell_macro_open(out, is_symbol ? "symbol" : "anchor");
        spell_argument(out, "name", is_symbol ? anchor->name : NULL);
        spell_argument(out, "id", anchor->has_own_label ? anchor->label : NULL);
        spell_argument(out, "listed", anchor->kind == ANCHOR_LISTED ? "true" : NULL);
        spell_macro_close(out);
    } else {
        (is_further_name ? spell_title_name : spell_title_label)(out, anchor->name);
    }
}

void anchors_write_waiting(PtfWriter *writer)
{
    for (size_t index = 0; index < writer->waiting.count; index++)
        if (*writer->waiting.items[index]->name)
            write_macro(writer, writer->waiting.items[index]);
    writer->waiting.count = 0;
}

/* With no "./", PTF takes a path for the name of an anchor. */
static char *path_new(const char *path, const char *label)
{
    const bool is_plain = g_uri_peek_scheme(path) || *path == '/' || *path == '#' ||
                          g_str_has_prefix(path, "./") || g_str_has_prefix(path, "../");
    return g_strconcat(is_plain ? "" : "./", path, label ? "#" : NULL, label, NULL);
}

char *link_target_new(const PtfWriter *writer, const Link *link)
{
    const Anchor *anchor =
        link->label && !link->address ? g_hash_table_lookup(writer->by_label, link->label) : NULL;
    if (g_str_has_prefix(link->target, CODE_PREFIX) ||
        (!link->is_web_style && !(anchor && writer->document->files.count > 1)))
        return g_strdup(link->target);
    if (!anchor)
        return link->address ? path_new(link->address, link->label) : path_new(link->target, NULL);
    const Anchor *named = findable_anchor(writer, anchor);
    for (const Anchor *each = anchor; !named && each; each = anchor_next(writer, NULL, each))
        named = each->kind == ANCHOR_SLUG ? each : NULL;
    const char *name = (named ? named : anchor)->name;
    return g_strconcat(strpbrk(name, "/.:") && !strstr(name, "::") ? "#" : "", name, NULL);
}
