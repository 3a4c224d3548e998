#include "read/manual/catalog.h"

#include "base/text.h"
#include "read/comment/arguments.h"

bool entry_is_row(const Entry *entry)
{
    return entry->kind == ENTRY_ENUMERATOR ||
           (entry->kind == ENTRY_VARIABLE && entry_parent(entry)->kind == ENTRY_RECORD);
}

RefTarget *catalog_ref_target(const Catalog *catalog, Slice name)
{
    return slice_is_empty(name) ? NULL : text_look_up(catalog->ref_targets, name);
}

const Namesakes *catalog_find(const Catalog *catalog, Slice name, const char *scope, bool is_meant)
{
    name.end -= slice_ends_with(name, "()") && !slice_ends_with(name, "operator()") ? 2 : 0;
    const Namesakes *found = names_index_find_tail(&catalog->symbols, name);
    /* No scope can supply a name that none ends in. */
    const Namesakes *exact = names_index_find(&catalog->symbols, name, found ? scope : "");
    if (exact)
        return exact;
    return found && (is_meant || strcmp(found->items->name, VECTOR_LAST(*found).name) == 0) ? found
                                                                                            : NULL;
}

/* The first of a name counts. Its anchor has a name that no symbol can have. */
static void add_ref_target(Catalog *catalog, Workspace *space, Slice name, Slice title,
                           Entry *entry)
{
    if (slice_is_empty(name) || catalog_ref_target(catalog, name))
        return;
    RefTarget *ref = g_new0(RefTarget, 1);
    ref->entry = entry;
    ref->target.title = arena_copy(&space->arena, slice_is_empty(title) ? name : title);
    ref->target.name =
        entry_is_symbol(entry)
            ? entry->name
            : arena_take(&space->arena,
                         g_strdup_printf("section:%.*s", (int)slice_length(name), name.start));
    g_hash_table_insert(catalog->ref_targets, slice_dup(name), ref);
}

void catalog_add_foreign(Catalog *catalog, const char *name, LinkTarget target)
{
    const RefTarget ref = {.target = target, .is_placed = true};
    if (!g_hash_table_contains(catalog->ref_targets, name))
        g_hash_table_insert(catalog->ref_targets, g_strdup(name), g_memdup2(&ref, sizeof ref));
}

/* One that starts several lines is known for an alias within a line too. */
static void count_alias(Catalog *catalog, Slice name)
{
    const size_t uses = GPOINTER_TO_SIZE(text_look_up(catalog->aliases, name));
    g_hash_table_insert(catalog->aliases, slice_dup(name), GSIZE_TO_POINTER(uses + 1));
}

bool catalog_has_alias(const Catalog *catalog, Slice name)
{
    enum { LEAST_USES = 3 };
    return GPOINTER_TO_SIZE(text_look_up(catalog->aliases, name)) >= LEAST_USES;
}

static void add_anchors(Catalog *catalog, Workspace *space, Entry *entry, Slice text)
{
    for (; (text.start = comment_next_sign(text)) < text.end; text.start++) {
        const DocCommand command = command_at(text);
        if (command.rule && command.rule->is_anchor)
            add_ref_target(catalog, space, command_arguments(command, text.end).word, (Slice){0},
                           entry);
    }
}

static void add_comment(Catalog *catalog, Workspace *space, Entry *entry, const Comment *comment)
{
    const ProseLines lines = comment_lines(comment);
    Entry *place = entry_is_symbol(entry) ? entry : entry->outline->entries.items;
    for (const ProseLine *line = lines.start; line < lines.end; line++) {
        const DocCommand command = command_of_line(line);
        if (command.name.start && !command.rule && !comment->passage.is_kernel_doc)
            count_alias(catalog, command.name);
        if (entry_is_symbol(entry) && !line_is_fenced(line))
            add_anchors(catalog, space, entry,
                        command.rule && !command.rule->is_anchor
                            ? (Slice){command.name.end, line->text.end}
                            : line->text);
        if (!command_is_between(command, COMMAND_SECTION, COMMAND_SECTION) ||
            command.rule->page == PAGE_MAIN)
            continue;
        const Arguments found = command_arguments(command, line->text.end);
        if (entry_is_symbol(entry) || entry->kind <= ENTRY_GROUP)
            add_ref_target(catalog, space, found.word, found.text, place);
    }
}

static void add_group(Catalog *catalog, Workspace *space, Entry *entry, GroupKind kind)
{
    const Passage *passage = &entry->comments.first->passage;
    if (passage->rule->group == kind && (kind == GROUP_DEFINED || !slice_is_empty(passage->title)))
        add_ref_target(catalog, space, passage->name, passage->title, entry);
}

/* The group that an "@addtogroup" around the entry continues, if that is in the same file. */
static Entry *group_added_to(const Catalog *catalog, const Entry *entry)
{
    const Entry *around = entry_at(entry->outline, entry->group);
    const Passage *passage = around ? &around->comments.first->passage : NULL;
    const RefTarget *ref = passage && passage->rule->group == GROUP_ADDED_TO
                               ? catalog_ref_target(catalog, passage->name)
                               : NULL;
    return ref && ref->entry != around && ref->entry->kind == ENTRY_GROUP &&
                   ref->entry->outline == entry->outline
               ? ref->entry
               : NULL;
}

/* As in Doxygen, a class stays with its file, unless that is the group's too. */
static void join_group(const Catalog *catalog, Entry *entry)
{
    for (const Comment *comment = entry->comments.first; comment && !entry->host;
         comment = comment->next) {
        const RefTarget *ref = comment->passage.in_group.start
                                   ? catalog_ref_target(catalog, comment->passage.in_group)
                                   : NULL;
        if (ref && ref->entry->kind == ENTRY_GROUP)
            entry->host = ref->entry;
    }
    if (!entry->host && entry->outline->is_in_book)
        entry->host = group_added_to(catalog, entry);
    Entry *host = entry->host;
    if (!host)
        return;
    const EntryKind around = entry_parent(entry)->kind;
    const EntryKind around_host = entry_parent(host)->kind;
    entry->is_moved = (around == ENTRY_FILE || around == ENTRY_NAMESPACE) &&
                      (around_host == ENTRY_FILE || around_host == ENTRY_NAMESPACE) &&
                      entry->kind != ENTRY_NAMESPACE &&
                      (entry->kind != ENTRY_RECORD || entry->outline == host->outline);
    *(host->last_guest ? &host->last_guest->next_guest : &host->first_guest) = entry;
    host->last_guest = entry;
}

static void chain_overload(const Catalog *catalog, Entry *entry)
{
    const Namesakes *namesakes = names_index_find(&catalog->symbols, slice_of(entry->name), "");
    Entry *last = namesakes ? VECTOR_LAST(*namesakes).entry : NULL;
    if (!last || last->outline != entry->outline || last->parent != entry->parent ||
        last->group != entry->group || last->host != entry->host ||
        strcmp(last->name, entry->name) != 0 ||
        (entry->kind != ENTRY_FUNCTION && entry->kind != ENTRY_MACRO) || last->kind != entry->kind)
        return;
    last->next_overload = entry;
    entry->is_overload = true;
}

static void add_entry(Catalog *catalog, Workspace *space, Entry *entry)
{
    if (entry->kind == ENTRY_RECORD && entry->name)
        names_index_add(&catalog->records, entry);
    if (entry_is_symbol(entry)) {
        join_group(catalog, entry);
        chain_overload(catalog, entry);
        names_index_add(&catalog->symbols, entry);
    }
    for (const Comment *comment = entry->comments.first; comment; comment = comment->next)
        add_comment(catalog, space, entry, comment);
}

Catalog catalog_new(Workspace *space, Outlines outlines)
{
    static const GroupKind group_kinds[] = {GROUP_DEFINED, GROUP_ADDED_TO};
    Catalog catalog = {names_index_new(), names_index_new(),
                       g_hash_table_new_full(text_hash, g_str_equal, g_free, g_free),
                       g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL)};
    for (size_t pass = 0; pass <= G_N_ELEMENTS(group_kinds); pass++) {
        for (Outline *outline = outlines.items; outline < outlines.items + outlines.count;
             outline++) {
            for (size_t index = 0; index < outline->entries.count; index++) {
                Entry *entry = &outline->entries.items[index];
                if (pass == G_N_ELEMENTS(group_kinds))
                    add_entry(&catalog, space, entry);
                else if (entry->kind == ENTRY_GROUP)
                    add_group(&catalog, space, entry, group_kinds[pass]);
            }
        }
    }
    return catalog;
}

void catalog_clear(Catalog *catalog)
{
    names_index_clear(&catalog->symbols);
    names_index_clear(&catalog->records);
    g_hash_table_unref(catalog->ref_targets);
    g_hash_table_unref(catalog->aliases);
}
