/* Which declaration does an entry of a topic describe? */
#include "read/api/passes.h"

#include "base/scopes.h"
#include "base/text.h"

/* Appends it without gaps and template arguments, and its scopes only if they are wanted. */
static void append_squeezed(GString *key, Slice text, bool keeps_scopes)
{
    size_t depth = 0;
    while (!slice_is_empty(text)) {
        const Slice word = {text.start, MAX(skip_word(text.start, text.end), text.start + 1)};
        const bool is_operator = keeps_scopes && slice_equals(word, "operator");
        text.start = is_operator ? text.end : word.end;
        const bool is_scope = is_word_byte(*word.start) && slice_starts_with(text, "::");
        if (is_scope && (!keeps_scopes || slice_equals(word, "Upp")))
            text.start += strlen("::");
        else if (*word.start == '<' || (*word.start == '>' && depth > 0))
            depth = *word.start == '<' ? depth + 1 : depth - 1;
        else
            for (const char *at = word.start; depth == 0 && at < text.start; at++)
                if (*at != ' ')
                    g_string_append_c(key, *at);
    }
}

/* TheIDE has spelled its ids in several ways over the years. To be freed. */
static char *key_of(const char *id)
{
    const Slice name = name_in_id(slice_of(id));
    GString *key = g_string_new(NULL);
    append_squeezed(key, name, true);
    if (*name.end == '(')
        append_squeezed(key, slice_of(name.end), false);
    g_string_replace(key, "(void)", "()", 0);
    return g_string_free(key, FALSE);
}

static void add_comment(Symbol *symbol, Source *text)
{
    Unit *unit = ARENA_NEW(symbol->unit->arena, Unit, 1);
    *unit = (Unit){.source = text, .arena = symbol->unit->arena, .copy = text->text};
    for (Slice rest = source_text(text); !slice_is_empty(rest); unit->lines.count++)
        slice_take_line(&rest);
    ProseLine *line = unit->lines.items = ARENA_NEW(unit->arena, ProseLine, unit->lines.count);
    for (Slice rest = source_text(text); !slice_is_empty(rest); line++) {
        const Slice own = slice_take_line(&rest);
        *line = (ProseLine){own, (uint32_t)(text_skip(own, " ") - own.start), PART_PTF};
    }
    comments_append(&symbol->comments, comment_new(unit, source_text(text), false,
                                                   (Passage){.end_line = unit->lines.count}));
}

static void mark_documented(Symbol *symbol)
{
    for (; !symbol->is_documented; symbol = symbol_parent(symbol))
        symbol->is_documented = true;
}

/* A class is declared in many places, but has its members in one. */
static bool is_better(const Symbol *symbol, const Symbol *held)
{
    return !held ||
           (!symbol_has_text(held) &&
            (symbol_has_text(symbol) || (symbol_is_scope(symbol) && !symbol_is_scope(held))));
}

void pass_borrow(Catalog *catalog, const BorrowedTexts *texts)
{
    g_autoptr(GHashTable) symbols = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    FOR_EACH_SYMBOL (symbol, catalog->units) {
        if (!symbol->name || !symbol_is_understood(symbol) || symbol->kind == SYMBOL_NAMESPACE)
            continue;
        g_autofree char *key = key_of(symbol->ide_id ? symbol->ide_id : symbol->name);
        if (is_better(symbol, g_hash_table_lookup(symbols, key)))
            g_hash_table_insert(symbols, g_steal_pointer(&key), symbol);
    }
    const BorrowedText *first = NULL;
    for (size_t index = 0; index < texts->count; index++) {
        const BorrowedText *entry = &texts->items[index];
        g_autofree char *key = key_of(entry->id);
        Symbol *symbol = g_hash_table_lookup(symbols, key);
        const bool takes =
            symbol && !symbol_has_text(symbol) &&
            (symbol_access(symbol) != ACCESS_PRIVATE || catalog->space->settings->wants_private);
        VECTOR_PUSH(catalog->borrowers, takes ? symbol : NULL);
        if (!takes)
            continue;
        first = first && first->text == entry->text ? first : entry;
        if (entry->text)
            add_comment(symbol, first == entry ? entry->text : first->pointer);
        mark_documented(symbol);
    }
}

void borrowing_report(const Catalog *catalog, const BorrowedTexts *texts)
{
    const Source *unseen = NULL; /* so that what points to it has to stay too */
    const Source *last = NULL;
    for (size_t index = 0; index < catalog->borrowers.count; index++) {
        BorrowedText *text = &texts->items[index];
        if (!catalog->borrowers.items[index] || (unseen && text->text == unseen))
            continue;
        const Entry *entry = entry_of(catalog->borrowers.items[index]);
        if (entry->link && entry->showing && !entry->is_hidden)
            text->anchor = arena_copy(&catalog->space->arena, slice_of(link_anchor(entry->link)));
        else if (text->text != last)
            unseen = text->text;
        last = text->text;
    }
}
