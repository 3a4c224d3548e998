#include "resolve/references.h"

#include "base/text.h"

const char *reference_name(const char *target)
{
    return g_str_has_prefix(target, REFERENCE_PREFIX) || g_str_has_prefix(target, SUBPAGE_PREFIX)
               ? strchr(target, ':') + 1
               : NULL;
}

static Referent referent_of(const SetMember *page, const Anchor *anchor)
{
    return (Referent){
        page, anchor,
        .title = anchor->kind == ANCHOR_SYMBOL ? NULL : document_title_at(page->document, anchor)};
}

static Referent find_slug(const DocumentSet *set, const SetMember *from, const char *name)
{
    const Match *own = from->anchors ? anchor_index_find_exactly(from->anchors, name) : NULL;
    const Match *match = own ? own : anchor_index_find_exactly(set_anchors(set), name);
    return match && match->anchor->kind == ANCHOR_SLUG
               ? referent_of(own ? from : set_member(set, match->owner), match->anchor)
               : (Referent){0};
}

static Referent find_target(const DocumentSet *set, const LinkTarget *target)
{
    const Match *match =
        target && target->name ? anchor_index_find_exactly(set_anchors(set), target->name) : NULL;
    return match ? (Referent){set_member(set, match->owner), match->anchor, .title = target->title}
                 : (Referent){.is_left_out = target && !target->name};
}

/* As in Doxygen, an id or a group goes before a symbol, and a page before the mere end of one. A
 * title that merely reads like the name is not meant, and its name on the web comes last. */
Referent reference_find(const DocumentSet *set, const SetMember *from, const char *name)
{
    const Match *own = from->anchors ? anchor_index_find_strictly(from->anchors, name) : NULL;
    if (own)
        return referent_of(from, own->anchor);
    GHashTable *ref_targets = set_book(set)->ref_targets;
    const LinkTarget *id = ref_targets ? g_hash_table_lookup(ref_targets, name) : NULL;
    const Referent target = find_target(set, id);
    if (target.title)
        return target;
    const Match *match = anchor_index_find_strictly(set_anchors(set), name);
    const SetMember *page = set_find_named(
        set, id && id->name && reference_name(id->name) ? reference_name(id->name) : name);
    if (page && !(match && strcmp(match->anchor->name, name) == 0))
        return (Referent){page, .title = page->title};
    if (match && !(target.page && match->anchor->kind == ANCHOR_SYMBOL))
        return referent_of(set_member(set, match->owner), match->anchor);
    const Referent slug = target.page ? target : find_slug(set, from, name);
    return slug.page ? slug : target;
}

Referent reference_find_address(const DocumentSet *set, const SetMember *from, const char *address)
{
    const Slice file = {address, address + strcspn(address, "#")};
    const Referent within = *file.end ? reference_find(set, from, file.end + 1) : (Referent){0};
    if (within.page || !slice_ends_with(file, ".html"))
        return within;
    const Slice stem = {file.start, file.end - strlen(".html")};
    g_autofree char *id = slice_dup(stem);
    if (slice_starts_with(stem, "md_"))
        return reference_find(set, from, id);
    if (text_is_among(stem, "modules topics annotated classes files globals functions namespaces"))
        return (Referent){.page = set_book(set)->symbols};
    g_autoptr(GString) name = g_string_new(NULL);
    for (const char *at = stem.start + (slice_starts_with(stem, "group__") ? strlen("group__") : 0);
         at < stem.end; at += 1 + (at[0] == '_' && at[1] == '_'))
        g_string_append_c(name, *at);
    return reference_find(set, from, name->str);
}
