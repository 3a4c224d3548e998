#include "read/api/passes.h"

#include "base/scopes.h"
#include "base/text.h"
#include "read/api/names_index.h"
#include "source/report.h"

typedef struct {
    Workspace *space;
    NamesIndex declared;
    Symbol *claim; /* the SYMBOL_NAMED being settled */
    const Passage *passage;
} Binder;

static bool fits_kind(SubjectKind subject, const Symbol *symbol)
{
    static const SymbolKind kinds[] = {[SUBJECT_MACRO] = SYMBOL_MACRO,
                                       [SUBJECT_RECORD] = SYMBOL_RECORD,
                                       [SUBJECT_ENUM] = SYMBOL_ENUM,
                                       [SUBJECT_FUNCTION] = SYMBOL_FUNCTION,
                                       [SUBJECT_NAMESPACE] = SYMBOL_NAMESPACE};
    return kinds[subject] ? symbol->kind == kinds[subject] : symbol->kind != SYMBOL_NAMESPACE;
}

/* With the first four tests passed. */
enum { TOP_RANKS = 0x780 };

/* Each test outweighs all that follow it. */
static unsigned rank(const Binder *binder, Symbol *symbol)
{
    const Symbol *claim = binder->claim;
    const SubjectKind subject = passage_subject(binder->passage);
    const Likeness likeness = claim->types && symbol->types && symbol->kind != SYMBOL_NAMED
                                  ? types_compare(symbol->types, claim->types)
                                  : LIKE_NOT;
    const bool tests[] = {
        fits_kind(subject, symbol),
        likeness >= LIKE_LOOSELY,
        likeness >= LIKE_CLOSELY,
        symbol == symbol_next(claim),
        likeness == LIKE_EXACTLY,
        symbol->qualifiers == claim->qualifiers,
        !symbol->is_specialization,
        (symbol->kind == SYMBOL_TYPE) == (subject == SUBJECT_TYPEDEF),
        symbol->comments.first != NULL,
        symbol->unit == claim->unit,
        symbol->unit == claim->unit && symbol > claim,
    };
    unsigned rank = 0;
    for (size_t index = 0; index < G_N_ELEMENTS(tests); index++)
        rank = rank << 1 | tests[index];
    return rank;
}

static Symbol *choose(const Binder *binder, const Namesakes *namesakes)
{
    /* Most such comments stand right above their subject, which then no overload can outrank. */
    Symbol *next = symbol_next(binder->claim);
    if (namesakes && next && g_strcmp0(next->name, namesakes->items->name) == 0 &&
        rank(binder, next) >= TOP_RANKS)
        return next;
    Symbol *best = NULL;
    unsigned best_rank = 0;
    for (size_t index = 0; namesakes && index < MIN(namesakes->count, MOST_OVERLOADS); index++) {
        const unsigned own = rank(binder, namesakes->items[index].symbol);
        if (!best || own > best_rank) {
            best = namesakes->items[index].symbol;
            best_rank = own;
        }
    }
    return best;
}

static Symbol *find_as_spelled(const Binder *binder, const char *name)
{
    const NamesIndex *index = &binder->declared;
    Symbol *best = choose(binder, names_index_find(index, slice_of(name), binder->claim->scope));
    Symbol *other = choose(binder, names_index_find_tail(index, slice_of(name)));
    const SubjectKind subject = passage_subject(binder->passage);
    if (other && (!best || (fits_kind(subject, other) && !fits_kind(subject, best)) ||
                  other == symbol_next(binder->claim)))
        return other;
    return best;
}

static char *without_arguments(const char *name)
{
    GString *plain = g_string_new(NULL);
    name_respell(plain, slice_of(name), false);
    return g_string_free(plain, FALSE);
}

/* Template arguments may be a specialization's or the template's own. Doxygen scopes a value by
 * its plain enum. */
static Symbol *find(const Binder *binder, const char *name)
{
    g_autofree char *plain = without_arguments(name);
    Symbol *found = find_as_spelled(binder, name);
    found = found || strcmp(plain, name) == 0 ? found : find_as_spelled(binder, plain);
    const char *last = name_last_part(plain);
    const Namesakes *const values[] = {
        names_index_find(&binder->declared, slice_of(last), binder->claim->scope),
        names_index_find_tail(&binder->declared, slice_of(last))};
    g_autofree char *scope =
        g_strndup(plain, (gsize)MAX(last - plain - (ptrdiff_t)strlen("::"), 0));
    for (size_t which = 0; *scope && which < G_N_ELEMENTS(values); which++) {
        for (size_t index = 0;
             !found && values[which] && index < MIN(values[which]->count, MOST_OVERLOADS);
             index++) {
            Symbol *value = values[which]->items[index].symbol;
            const char *type = value->kind == SYMBOL_ENUMERATOR ? symbol_parent(value)->name : NULL;
            found = type && strcmp(name_last_part(type), name_last_part(scope)) == 0 ? value : NULL;
        }
    }
    return found;
}

/* In GLib's style a comment on "Box" stands above "struct _Box", far from the typedef. */
static Symbol *find_tagged(const Binder *binder, const char *name)
{
    g_autofree char *tag = g_strconcat("_", name, NULL);
    Symbol *symbol = find(binder, tag);
    if (!symbol || !symbol_is_scope(symbol) || strcmp(name_last_part(symbol->name), tag) != 0)
        return NULL;
    symbol->public_name =
        arena_take(&binder->space->arena, g_strconcat(symbol_parent(symbol)->scope, name, NULL));
    return symbol;
}

static void bind(Binder *binder)
{
    Symbol *claim = binder->claim;
    binder->passage = &claim->comments.first->passage;
    g_autofree char *name = without_arguments(claim->typed_name);
    Symbol *subject = *name && binder->passage->is_kernel_doc ? find_tagged(binder, name) : NULL;
    if (!subject && *name)
        subject = find(binder, claim->typed_name);

    /* What a macro declares has no name of its own. */
    Symbol *next = symbol_next(claim);
    const bool is_by_macro = next && next->kind == SYMBOL_UNKNOWN && !next->name &&
                             !next->comments.first && next->touches_comment;
    if (!subject && (is_by_macro || *name)) {
        subject = is_by_macro ? next : claim;
        const bool is_scoped =
            !strchr(name, ':') && passage_subject(binder->passage) != SUBJECT_MACRO;
        if (*name)
            subject->name = arena_take(&binder->space->arena,
                                       g_strconcat(is_scoped ? claim->scope : "", name, NULL));
        if (*name)
            names_index_add(&binder->declared, subject);
    }
    if (!subject && next && symbol_is_code(next))
        subject = next;
    if (!subject)
        claim->kind = SYMBOL_NOTE;
    else if (subject != claim)
        comments_move(&subject->comments, &claim->comments);
}

static bool is_qualified_definition(const Symbol *symbol)
{
    if (symbol->kind != SYMBOL_FUNCTION && symbol->kind != SYMBOL_VARIABLE)
        return false;
    const char *own = symbol->name + strlen(symbol->scope);
    return name_last_part(own) != own;
}

static bool is_plain_definition(const Symbol *symbol)
{
    return (symbol->kind == SYMBOL_FUNCTION || symbol->kind == SYMBOL_VARIABLE) &&
           symbol->comments.first && symbol_is_in_implementation(symbol) &&
           symbol_parent(symbol)->kind != SYMBOL_RECORD && !symbol->is_static;
}

/* Its comment may call the parameters otherwise. */
static void take_definition(Symbol *declaration, Symbol *definition)
{
    symbol_take_parameter_names(declaration, definition);
    comments_move(&declaration->comments, &definition->comments);
    declaration->may_have_other_parameters = true;
}

static bool is_in_header(const Symbol *definition, const Symbol *other)
{
    return other->kind == definition->kind && other->unit->is_header;
}

/* C has no overloads, so there the types may be spelled otherwise. */
static void join_header(const Binder *binder, Symbol *symbol)
{
    const Namesakes *found = names_index_find(&binder->declared, slice_of(symbol->name), "");
    const bool is_c = text_has_extension(slice_of(symbol->unit->source->name), "c");
    Symbol *other = is_c ? NULL : overload_choose(found, symbol, LIKE_LOOSELY, is_in_header);
    for (size_t index = 0; is_c && !other && found && index < MIN(found->count, MOST_OVERLOADS);
         index++)
        other =
            is_in_header(symbol, found->items[index].symbol) ? found->items[index].symbol : NULL;
    if (!other)
        return;
    const Symbol *group = unit_symbol(symbol->unit, symbol->group);
    Passage *passage = &symbol->comments.first->passage;
    if (group && !passage->in_groups.start)
        passage->in_groups = group->comments.first->passage.name;
    take_definition(other, symbol);
    symbol->is_withheld = true;
}

static bool is_in_class(const Symbol *definition, const Symbol *other)
{
    return other->kind == definition->kind && symbol_parent(other)->kind == SYMBOL_RECORD;
}

/* "int Pot::level() const {...}" defines what its class has declared. That may be a specialization.
 * A definition that repeats its namespace is also indexed under the doubled name. */
static void join_declaration(const Binder *binder, Symbol *symbol)
{
    const char *own = symbol->name + strlen(symbol->scope);
    const char *const names[] = {symbol->typed_name ? symbol->typed_name : own, own};
    for (size_t way = 0; way < 2 * G_N_ELEMENTS(names); way++) {
        const Namesakes *found = names_index_find(&binder->declared, slice_of(names[way / 2]),
                                                  way % 2 ? "" : symbol->scope);
        Symbol *other = overload_choose(found, symbol, LIKE_LOOSELY, is_in_class);
        if (other) {
            take_definition(other, symbol);
            return;
        }
    }
}

/* "name - text" and "name: text" may be plain prose, unless they stand by that name. */
static void drop_own_name(const Symbol *symbol)
{
    const char *name = name_last_part(symbol->name);
    for (Comment *comment = symbol->comments.first; comment; comment = comment->next) {
        Passage *passage = &comment->passage;
        ProseLine *first = comment_lines(comment).start;
        if (!first || passage->kind != PASSAGE_TEXT || !passage->name.start ||
            passage->first_line == passage->end_line ||
            !(slice_equals(passage->name, name) ||
              (*name == '_' && slice_equals(passage->name, name + 1))) ||
            passage->after_name < first->text.start || passage->after_name > first->text.end)
            continue;
        first->text.start = passage->after_name;
        passage->first_line += line_is_blank(first);
    }
}

static void mark_documented(Unit *unit)
{
    for (size_t index = unit->symbols.count; index-- > 1;) {
        Symbol *symbol = &unit->symbols.items[index];
        symbol->is_documented |= symbol->comments.first != NULL;
        symbol_parent(symbol)->is_documented |=
            symbol->is_documented && symbol->kind != SYMBOL_PAGE;
    }
}

/* A table may call one macro hundreds of times, and one warning says as much. */
static void warn_of_nameless(Workspace *space, Units units)
{
    g_autoptr(GHashTable) macros = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    FOR_EACH_SYMBOL (symbol, units) {
        if (!symbol->is_documented || symbol->kind != SYMBOL_UNKNOWN || symbol->name)
            continue;
        const Slice text = slice_of(symbol->signature.text);
        if (!symbol->starts_with_macro ||
            g_hash_table_add(macros,
                             slice_dup((Slice){text.start, skip_word(text.start, text.end)})))
            report_warning(space, WARN_UNKNOWN_DECLARATION, symbol->at,
                           "this declaration is not understood; its comment is kept, but it has no "
                           "name to link to");
    }
}

static Slice last_word(const char *name)
{
    const char *last = name_last_part(name);
    Slice word = {name, g_str_has_prefix(last, "operator") ? strchr(last, '\0')
                                                           : last + strcspn(last, "<")};
    while (word.end > name && !is_word_byte(word.end[-1]))
        word.end--;
    for (word.start = word.end; word.start > name && is_word_byte(word.start[-1]);)
        word.start--;
    return (Slice){text_skip(word, "_"), word.end};
}

static void add_words(GHashTable *words, Slice text)
{
    for (; text.start < text.end; text.start++) {
        const Slice word = {text_skip(text, "_"), skip_word(text.start, text.end)};
        if (word.end > text.start && !text_look_up(words, word))
            g_hash_table_add(words, slice_dup(word));
        text.start = MIN(word.end, text.end - 1);
    }
}

/* Most declarations are never looked for. Those that are end in one of these words, less the
 * underscores at its start. */
static GHashTable *sought_words(Units units)
{
    GHashTable *words = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    FOR_EACH_SYMBOL (symbol, units) {
        const Passage *claim =
            symbol->kind == SYMBOL_NAMED ? &symbol->comments.first->passage : NULL;
        if (claim)
            add_words(words, claim->name.start ? claim->name : claim->title);
        else if (symbol->name && (is_qualified_definition(symbol) || is_plain_definition(symbol)))
            add_words(words, slice_of(name_last_part(symbol->name)));
    }
    return words;
}

static bool is_sought(GHashTable *words, const Symbol *symbol)
{
    return symbol->name && (symbol->first_alias < symbol->end_alias ||
                            text_look_up(words, last_word(symbol->name)));
}

void pass_join(Catalog *catalog)
{
    Workspace *space = catalog->space;
    const Units units = catalog->units;
    Binder binder = {.space = space, .declared = names_index_new()};
    g_autoptr(GHashTable) sought = sought_words(units);
    FOR_EACH_SYMBOL (symbol, units)
        if (is_sought(sought, symbol))
            names_index_add(&binder.declared, symbol);
    FOR_EACH_SYMBOL (symbol, units) {
        binder.claim = symbol;
        if (symbol->kind == SYMBOL_NAMED)
            bind(&binder);
    }
    FOR_EACH_SYMBOL (symbol, units) {
        if (symbol->name)
            drop_own_name(symbol);
        if (symbol->comments.first && symbol->name && is_qualified_definition(symbol))
            join_declaration(&binder, symbol);
        if (symbol->name && is_plain_definition(symbol))
            join_header(&binder, symbol);
        if (symbol->kind == SYMBOL_RECORD || symbol->kind == SYMBOL_ENUM)
            members_distribute(symbol);
    }
    for (size_t index = 0; index < units.count; index++)
        mark_documented(&units.items[index]);
    warn_of_nameless(space, units);
    names_index_clear(&binder.declared);
}
