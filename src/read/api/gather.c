/* The pass "gather": the names of the symbols, and the ids and references in their comments. */
#include "read/api/passes.h"

#include "base/text.h"
#include "read/comment/arguments.h"
#include "read/comment/ptf_text.h"
#include "source/report.h"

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

/* `words` are a file and the name to include it by, of which either may be missing. */
static void take_include(const Catalog *catalog, Symbol *symbol, Slice words)
{
    Slice file = first_word(words);
    Slice name = first_word(text_after(words, file.end));
    name = slice_is_empty(name) ? file : name;
    const bool is_quoted = slice_starts_with(name, "\"");
    if (slice_equals(name, "\"\"") || slice_equals(name, "<>"))
        name = file.start == name.start ? slice_of(symbol->unit->include_name) : file;
    name.start = text_skip(name, "<\"");
    while (name.end > name.start && is_one_of(name.end[-1], ">\""))
        name.end--;
    if (!slice_is_empty(name))
        symbol->include = arena_take(&catalog->space->arena,
                                     g_strdup_printf(is_quoted ? "\"%.*s\"" : "<%.*s>",
                                                     (int)slice_length(name), name.start));
}

static void add_mention(Catalog *catalog, Mention mention)
{
    if (!slice_is_empty(mention.name) || mention.kind == MENTION_ORIGINAL)
        VECTOR_PUSH(catalog->mentions, mention);
}

/* The rest of the line is `text`, from the command's sign on. */
static void add_command(Catalog *catalog, Symbol *symbol, DocCommand command, Slice text)
{
    const CommandRule *rule = command.rule;
    const Slice rest = {command.name.end, text.end};
    if (command_is(command, COMMAND_COPY) &&
        (rule->inherits || !slice_is_empty(reference_at(rest))))
        add_mention(catalog, (Mention){rule->inherits ? (Slice){0} : reference_at(rest), symbol,
                                       MENTION_ORIGINAL});
    if (rule->names_base)
        add_mention(catalog,
                    (Mention){command_arguments(command, text.end).word, symbol, MENTION_BASE});
    if (!catalog->is_book)
        return;
    if (rule->names_owner || command_links(command))
        add_mention(catalog, (Mention){command_arguments(command, text.end).word, symbol,
                                       rule->names_owner ? MENTION_OWNER : MENTION_LINK});
    symbol->is_method |= rule->makes_method;
    if (rule->names_header)
        take_include(catalog, symbol, rest);
}

static void add_commands(Catalog *catalog, Symbol *symbol, ListItem place, const char *title_above)
{
    Slice text = comment_lines(place.comment).start[place.line].text;
    for (const char *start = text.start; (text.start = comment_next_sign(text)) < text.end;
         text.start++) {
        const DocCommand command = command_at(text);
        if (!command.rule)
            continue;
        if (command.rule->is_anchor)
            add_anchor(catalog, symbol, command_arguments(command, text.end).word, title_above);
        if (text.start == start || is_blank(text.start[-1]))
            lists_note(catalog, symbol, place, command, text);
        add_command(catalog, symbol, command, text);
    }
}

static void add_scoped_names(Catalog *catalog, Symbol *symbol, Slice text)
{
    for (const char *colons; (colons = text_find(text, "::"));) {
        const char *start = colons;
        while (start > text.start && is_word_byte(start[-1]))
            start--;
        const Slice name = symbol_at((Slice){start, text.end});
        add_mention(catalog, (Mention){name, symbol, MENTION_IN_PROSE});
        text.start = MAX(name.end, colons + strlen("::"));
    }
}

/* What stands between "@cpp" and "@endcpp" or "@ecpp" is most likely code, and comes out as prose.
 */
static void warn_of_unknown_block(const Catalog *catalog, const Comment *comment,
                                  const ProseLine *line, Slice closer)
{
    enum { REACH = 4000 };
    Slice name = closer;
    if (!(slice_take(&name, "end") || slice_take(&name, "e")) || slice_length(name) < 2 ||
        closer.end < line->text.end || command_named(name))
        return;
    g_autofree char *word = slice_dup(name);
    const char *start = MAX(comment_lines(comment).start->text.start,
                            closer.start - MIN(closer.start - comment->unit->copy, REACH));
    const char *opener =
        start < closer.start ? command_find((Slice){start, closer.start - 1}, word) : NULL;
    if (opener && !is_word_byte(opener[1 + strlen(word)]))
        report_warning(catalog->space, WARN_UNKNOWN_DIRECTIVE,
                       comment->unit->source->text + (opener - comment->unit->copy),
                       "'%s' and '%.*s' are unknown, so what they enclose is read as prose; "
                       "ALIASES in a Doxyfile can define them",
                       word, BRIEFLY(closer));
}

static void add_comment(Catalog *catalog, Symbol *symbol, const Comment *comment)
{
    const ProseLines lines = comment_lines(comment);
    ptf_text_note_anchors(catalog->space, lines);
    if (comment->passage.header.start && catalog->is_book)
        take_include(catalog, symbol, comment->passage.header);
    Symbol *place = symbol_is_described(symbol) ? symbol : symbol->unit->symbols.items;
    const RefTarget *ref =
        symbol->kind == SYMBOL_GROUP ? catalog_ref_target(catalog, comment->passage.name) : NULL;
    const char *title_above = ref ? ref->target.name
                              : symbol->kind == SYMBOL_PAGE && comment->passage.page == PAGE_MAIN
                                  ? MAIN_PAGE_NAME
                                  : NULL;
    if (symbol->kind == SYMBOL_PAGE && comment->passage.page == PAGE_OF_EXAMPLE)
        add_ref_target(catalog, comment->passage.name, (Slice){0}, place);
    for (const ProseLine *line = lines.start; line < lines.end; line++) {
        const DocCommand command = command_of_line(line);
        if (command.name.start && !command.rule && !comment->passage.is_kernel_doc) {
            count_alias(catalog, command.name);
            warn_of_unknown_block(catalog, comment, line, command.name);
        }
        if (!line_is_fenced(line))
            add_commands(catalog, symbol,
                         (ListItem){symbol, comment, (size_t)(line - lines.start), NULL},
                         title_above);
        if (!line_is_fenced(line) && catalog->is_book)
            add_scoped_names(catalog, symbol, line->text);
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

static bool may_be_listed(const Catalog *catalog, const Symbol *symbol)
{
    const bool is_member = symbol_is_member(symbol);
    if (!symbol->name || !symbol_is_declaration(symbol) ||
        (symbol_is_in_implementation(symbol) && !is_member && !symbol_is_grouped(symbol)))
        return false;
    return is_member || symbol->condition || catalog->is_book ||
           catalog->space->settings->wants_undocumented || symbol_group_around(symbol, true);
}

/* Text is inherited through any class, and a template may be no more than announced. */
static void add_symbol(Catalog *catalog, Symbol *symbol)
{
    const bool is_described = symbol_is_described(symbol);
    entry_to_change(symbol)->may_be_listed = !is_described && may_be_listed(catalog, symbol);
    const bool is_class =
        symbol->kind == SYMBOL_RECORD ||
        (symbol->kind == SYMBOL_TYPE && symbol->is_template && !symbol->is_friend);
    if (is_described || entry_of(symbol)->may_be_listed || (symbol->name && is_class))
        names_index_add(&catalog->names, symbol);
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
