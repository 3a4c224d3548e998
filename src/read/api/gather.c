/* The pass "gather": the names of the symbols, and the ids and references in their comments. */
#include "read/api/passes.h"

#include "base/text.h"
#include "read/comment/arguments.h"
#include "read/comment/ptf_text.h"

/* The first of a name counts. Its anchor has a name that no symbol can have. */
static RefTarget *add_ref_target(Catalog *catalog, Slice name, Slice title, Symbol *symbol)
{
    if (slice_is_empty(name) || catalog_ref_target(catalog, name))
        return NULL;
    Arena *arena = &catalog->space->arena;
    RefTarget *ref = g_new0(RefTarget, 1);
    ref->symbol = symbol;
    ref->defined_at = name.start;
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
        const RefTarget ref = {.target = *(const LinkTarget *)target};
        if (!g_hash_table_contains(catalog->ref_targets, name))
            g_hash_table_insert(catalog->ref_targets, g_strdup(name), g_memdup2(&ref, sizeof ref));
    }
}

/* One that starts several lines is known for an alias within a line too. */
static void count_alias(Catalog *catalog, Slice name)
{
    const size_t uses = GPOINTER_TO_SIZE(text_look_up(catalog->aliases, name));
    g_hash_table_insert(catalog->aliases, slice_dup(name), GSIZE_TO_POINTER(uses + 1));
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
        ref->defined_at = NULL;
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
    FOR_EACH_SYMBOL (symbol, catalog->units)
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

static void add_symbol(Catalog *catalog, Symbol *symbol)
{
    if (symbol->kind == SYMBOL_RECORD && symbol->name)
        names_index_add(&catalog->records, symbol);
    if (symbol_is_described(symbol)) {
        names_index_add(&catalog->symbols, symbol);
    }
    for (const Comment *comment = symbol->comments.first; comment; comment = comment->next)
        add_comment(catalog, symbol, comment);
}

void pass_gather(Catalog *catalog, GHashTable *ids)
{
    add_groups(catalog);
    FOR_EACH_SYMBOL (symbol, catalog->units)
        add_symbol(catalog, symbol);
    if (ids)
        add_foreign(catalog, ids);
}
