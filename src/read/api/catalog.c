#include "read/api/catalog.h"

#include "base/scopes.h"
#include "base/text.h"
#include "read/api/pages.h"
#include "read/comment/arguments.h"
#include "read/comment/ptf_text.h"

RefTarget *catalog_ref_target(const Catalog *catalog, Slice name)
{
    return slice_is_empty(name) ? NULL : text_look_up(catalog->ref_targets, name);
}

Symbol *catalog_group(const Catalog *catalog, Slice name)
{
    const RefTarget *ref = catalog_ref_target(catalog, name);
    return ref && ref->symbol && ref->symbol->kind == SYMBOL_GROUP ? ref->symbol : NULL;
}

typedef struct {
    const Namesakes *in_scope;
    const Namesakes *by_tail;
} Finds;

static Finds find_in(const NamesIndex *index, Slice name, const char *scope, bool is_meant)
{
    name.end -= slice_ends_with(name, "()") && !slice_ends_with(name, "operator()") ? 2 : 0;
    const Namesakes *tail = names_index_find_tail(index, name);
    const bool is_clear =
        tail && (is_meant || strcmp(tail->items->name, VECTOR_LAST(*tail).name) == 0);
    /* No scope can supply a name that none ends in. */
    return (Finds){names_index_find(index, name, tail ? scope : ""), is_clear ? tail : NULL};
}

const Namesakes *catalog_find_documented(const Catalog *catalog, Slice name, const char *scope,
                                         bool is_meant)
{
    const Finds found = find_in(&catalog->symbols, name, scope, is_meant);
    return found.in_scope ? found.in_scope : found.by_tail;
}

static const Namesakes *find_any(const Catalog *catalog, Slice name, const char *scope,
                                 bool is_meant)
{
    const Finds documented = find_in(&catalog->symbols, name, scope, is_meant);
    if (documented.in_scope)
        return documented.in_scope;
    const Finds bare = find_in(&catalog->bare, name, scope, is_meant);
    const Namesakes *found = bare.in_scope || documented.by_tail ? bare.in_scope : bare.by_tail;
    const Symbol *symbol = found ? found->items->symbol : NULL;
    const bool counts = symbol && ((is_meant && catalog->is_book) ||
                                   (symbol->link && symbol->kind != SYMBOL_NAMESPACE));
    return counts ? found : documented.by_tail;
}

/* Doxygen also scopes a function by its "@memberof", and a value by its plain enum. */
const Namesakes *catalog_find(const Catalog *catalog, Slice name, const char *scope, bool is_meant)
{
    const Namesakes *found = find_any(catalog, name, scope, is_meant);
    const char *colons = found ? NULL : name_last_colons(name);
    if (!colons)
        return found;
    const Namesakes *outer = find_any(catalog, (Slice){name.start, colons}, scope, is_meant);
    const Symbol *type = outer ? outer->items->symbol : NULL;
    found = type ? find_any(catalog, (Slice){colons + strlen("::"), name.end},
                            symbol_parent(type)->scope, is_meant)
                 : NULL;
    const Symbol *symbol = found ? found->items->symbol : NULL;
    const Symbol *owner = !symbol ? NULL : symbol->owner ? symbol->owner : symbol_parent(symbol);
    return owner && g_strcmp0(owner->name, type->name) == 0 ? found : NULL;
}

const char *catalog_make_link(Catalog *catalog, const char *last_part)
{
    return arena_take(&catalog->space->arena,
                      g_strdup_printf(SYMBOL_PREFIX "@%zu:%s", ++catalog->made_links, last_part));
}

/* The first of a name counts. Its anchor has a name that no symbol can have. */
static RefTarget *add_ref_target(Catalog *catalog, Slice name, Slice title, Symbol *symbol)
{
    if (slice_is_empty(name) || catalog_ref_target(catalog, name))
        return NULL;
    Arena *arena = &catalog->space->arena;
    RefTarget *ref = g_new0(RefTarget, 1);
    ref->symbol = symbol;
    ref->target.title = arena_copy(arena, slice_is_empty(title) ? name : title);
    ref->target.name =
        symbol_is_described(symbol)
            ? symbol->name
            : arena_take(arena,
                         g_strdup_printf("section:%.*s", (int)slice_length(name), name.start));
    g_hash_table_insert(catalog->ref_targets, slice_dup(name), ref);
    return ref;
}

static void add_foreign(Catalog *catalog, GHashTable *ids)
{
    GHashTableIter each;
    gpointer name = NULL;
    gpointer target = NULL;
    for (g_hash_table_iter_init(&each, ids); g_hash_table_iter_next(&each, &name, &target);) {
        const RefTarget ref = {.target = *(const LinkTarget *)target, .is_placed = true};
        if (!g_hash_table_contains(catalog->ref_targets, name))
            g_hash_table_insert(catalog->ref_targets, g_strdup(name), g_memdup2(&ref, sizeof ref));
    }
}

void catalog_add_file(Catalog *catalog, const Unit *unit)
{
    const RefTarget ref = {{unit->symbols.items->link, unit->title}, .is_placed = true};
    for (const char *name = unit->title; name && ref.target.name;
         name = strchr(name, '/') ? strchr(name, '/') + 1 : NULL)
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

/* An anchor in a text that is no symbol's stands for the title above it, which may be NULL. */
static void add_anchor(Catalog *catalog, Symbol *symbol, Slice name, const char *title_above)
{
    if (symbol_is_described(symbol))
        add_ref_target(catalog, name, (Slice){0}, symbol);
    RefTarget *ref = title_above && !symbol_is_described(symbol)
                         ? add_ref_target(catalog, name, (Slice){0}, symbol->unit->symbols.items)
                         : NULL;
    if (ref) {
        ref->target.name = title_above;
        ref->is_placed = true;
    }
}

static void add_commands(Catalog *catalog, Symbol *symbol, Slice text, const char *title_above)
{
    for (; (text.start = comment_next_sign(text)) < text.end; text.start++) {
        const DocCommand command = command_at(text);
        const CommandRule *rule = command.rule;
        const bool mentions =
            rule && catalog->is_book && (rule->names_owner || command_links(command));
        if (!mentions && !(rule && rule->is_anchor))
            continue;
        const Slice name = command_arguments(command, text.end).word;
        if (!mentions)
            add_anchor(catalog, symbol, name, title_above);
        else if (!slice_is_empty(name))
            VECTOR_PUSH(catalog->mentions, (Mention){name, symbol, rule->names_owner});
    }
}

static void add_comment(Catalog *catalog, Symbol *symbol, const Comment *comment)
{
    const ProseLines lines = comment_lines(comment);
    ptf_text_note_anchors(catalog->space, lines);
    Symbol *place = symbol_is_described(symbol) ? symbol : symbol->unit->symbols.items;
    const RefTarget *ref =
        symbol->kind == SYMBOL_GROUP ? catalog_ref_target(catalog, comment->passage.name) : NULL;
    const char *title_above = ref ? ref->target.name
                              : symbol->kind == SYMBOL_PAGE && comment->passage.page == PAGE_MAIN
                                  ? MAIN_PAGE_NAME
                                  : NULL;
    for (const ProseLine *line = lines.start; line < lines.end; line++) {
        const DocCommand command = command_of_line(line);
        if (command.name.start && !command.rule && !comment->passage.is_kernel_doc)
            count_alias(catalog, command.name);
        if (!line_is_fenced(line))
            add_commands(catalog, symbol, line->text, title_above);
        if (!command_is(command, COMMAND_SECTION) || command.rule->page == PAGE_MAIN)
            continue;
        const Arguments found = command_arguments(command, line->text.end);
        if ((symbol_is_described(symbol) || symbol_is_prose(symbol)) &&
            (ref = add_ref_target(catalog, found.word, found.text, place)))
            title_above = ref->target.name;
    }
}

/* A definition gives the title, or else an addition that has one, or else in a book the name. */
static void add_groups(Catalog *catalog)
{
    SymbolList groups = {0};
    FOR_EACH_SYMBOL(symbol, catalog->units)
    if (symbol->kind == SYMBOL_GROUP && !symbol_is_section(symbol))
        VECTOR_PUSH(groups, symbol);
    for (size_t pass = 0; pass < (catalog->is_book ? 3U : 2U); pass++) {
        for (size_t index = 0; index < groups.count; index++) {
            const Passage *passage = &groups.items[index]->comments.first->passage;
            if (pass == (passage->rule->group == GROUP_DEFINED ? 0U
                         : slice_is_empty(passage->title)      ? 2U
                                                               : 1U))
                add_ref_target(catalog, passage->name, passage->title, groups.items[index]);
        }
    }
    g_free(groups.items);
}

/* The group that an "@addtogroup" around the symbol continues, if that is in the same file. */
static Symbol *group_added_to(const Catalog *catalog, const Symbol *symbol)
{
    const Symbol *around = unit_symbol(symbol->unit, symbol->group);
    const Passage *passage = around ? &around->comments.first->passage : NULL;
    Symbol *group = passage && passage->rule->group == GROUP_ADDED_TO
                        ? catalog_group(catalog, passage->name)
                        : NULL;
    return group && group != around && group->unit == symbol->unit ? group : NULL;
}

/* As in Doxygen, a class stays with its file, unless that is the group's too. */
static void join_group(const Catalog *catalog, Symbol *symbol)
{
    for (const Comment *comment = symbol->comments.first; comment && !symbol->named_group;
         comment = comment->next)
        if (comment->passage.in_groups.start)
            symbol->named_group = catalog_group(catalog, first_word(comment->passage.in_groups));
    if (!symbol->named_group && symbol->unit->is_in_book)
        symbol->named_group = group_added_to(catalog, symbol);
    Symbol *named_group = symbol->named_group;
    if (!named_group)
        return;
    const SymbolKind around = symbol_parent(symbol)->kind;
    const SymbolKind around_group = symbol_parent(named_group)->kind;
    symbol->is_moved = (around == SYMBOL_FILE || around == SYMBOL_NAMESPACE) &&
                       (around_group == SYMBOL_FILE || around_group == SYMBOL_NAMESPACE) &&
                       symbol->kind != SYMBOL_NAMESPACE &&
                       (symbol->kind != SYMBOL_RECORD || symbol->unit == named_group->unit);
    *(named_group->last_grouped ? &named_group->last_grouped->next_grouped
                                : &named_group->first_grouped) = symbol;
    named_group->last_grouped = symbol;
}

static void add_symbol(Catalog *catalog, Symbol *symbol)
{
    if (symbol->kind == SYMBOL_RECORD && symbol->name)
        names_index_add(&catalog->records, symbol);
    if (symbol_is_described(symbol)) {
        join_group(catalog, symbol);
        names_index_add(&catalog->symbols, symbol);
    }
    for (const Comment *comment = symbol->comments.first; comment; comment = comment->next)
        add_comment(catalog, symbol, comment);
}

/* Owners go first, since the other names may be scoped by them. */
static void follow_mentions(const Catalog *catalog, bool are_owners)
{
    for (size_t index = 0; index < catalog->mentions.count; index++) {
        const Mention *mention = &catalog->mentions.items[index];
        if (mention->is_owner != are_owners || (mention->in && mention->in->is_hidden) ||
            (!are_owners && catalog_ref_target(catalog, mention->name)))
            continue;
        const char *scope = mention->in && mention->in->scope ? mention->in->scope : "";
        const Namesakes *found = catalog_find(catalog, mention->name, scope, true);
        Symbol *symbol = found ? found->items->symbol : NULL;
        if (symbol && are_owners && mention->in && symbol->kind != SYMBOL_ENUM &&
            symbol != mention->in && (symbol_is_type(symbol) || symbol->kind == SYMBOL_NAMED))
            mention->in->owner = symbol;
        for (; symbol && !symbol->is_wanted; symbol = symbol_parent(symbol))
            symbol->is_wanted = true;
    }
}

Catalog catalog_new(Workspace *space, Units units, Mentions mentions, GHashTable *ids)
{
    Catalog catalog = {.space = space,
                       .units = units,
                       .is_book = units.count > 0 && units.items->is_in_book,
                       .symbols = names_index_new(),
                       .bare = names_index_new(),
                       .records = names_index_new(),
                       .ref_targets = g_hash_table_new_full(text_hash, g_str_equal, g_free, g_free),
                       .aliases = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL),
                       .mentions = mentions};
    add_groups(&catalog);
    FOR_EACH_SYMBOL(symbol, units)
    add_symbol(&catalog, symbol);
    if (ids)
        add_foreign(&catalog, ids);
    selection_index(&catalog);
    follow_mentions(&catalog, true);
    follow_mentions(&catalog, false);
    selection_decide(&catalog);
    /* A tooltip needs the one label that is its declaration's. */
    if (catalog.is_book && !space->settings->wants_code_reference)
        pages_arrange(&catalog);
    overloads_chain(&catalog);
    return catalog;
}

void catalog_clear(Catalog *catalog)
{
    pages_clear(catalog);
    names_index_clear(&catalog->symbols);
    names_index_clear(&catalog->bare);
    names_index_clear(&catalog->records);
    g_hash_table_unref(catalog->ref_targets);
    g_hash_table_unref(catalog->aliases);
    g_free(catalog->mentions.items);
}
