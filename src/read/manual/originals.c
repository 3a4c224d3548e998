/* Finds the entry whose text "@copydoc" or "@inheritdoc" asks for. */
#include "read/manual/writing.h"

#include "base/text.h"
#include "read/api/bases.h"

/* The one that takes `types`, or else the first. */
static const Symbol *choose_overload(const PageWriter *writer, const Namesakes *namesakes,
                                     const char *types)
{
    const Symbol *first = NULL;
    for (size_t index = 0; namesakes && index < MIN(namesakes->count, MOST_OVERLOADS); index++) {
        Symbol *symbol = namesakes->items[index].symbol;
        if (symbol == writer->quoted || !symbol->comments.first)
            continue;
        if (!types || signature_takes(&writer->out.space->arena, symbol, types))
            return symbol;
        first = first ? first : symbol;
    }
    return first;
}

static const char *types_in(Arena *arena, Slice list)
{
    g_autofree char *line = g_strdup_printf("%.*s\n", (int)slice_length(list), list.start);
    Tokens tokens = {0};
    lex(slice_of(arena_copy(arena, slice_of(line))), NULL, NULL, &tokens);
    const Code all = {tokens.items, &VECTOR_LAST(tokens)};
    const char *types =
        code_is_empty(all)
            ? NULL
            : signature_types(
                  arena, (Code){all.start + 1, MAX(code_step(all, all.start) - 1, all.start + 1)});
    g_free(tokens.items);
    return types;
}

static const Symbol *find_named(const PageWriter *writer, Slice reference)
{
    const char *call = text_find(reference, "operator()");
    const Slice rest = {call ? call + strlen("operator()") : reference.start, reference.end};
    const Slice name = {text_skip(reference, "#:"), slice_find(rest, '(')};
    const Namesakes *found = catalog_find_documented(writer->catalog, name, writer->scope, true);
    return found ? choose_overload(writer, found,
                                   types_in(&writer->out.space->arena, (Slice){name.end, rest.end}))
                 : NULL;
}

enum { MOST_BASES = 32 };

typedef struct {
    const Symbol *records[MOST_BASES];
    size_t count;
} Lineage;

static void add_bases(const PageWriter *writer, Lineage *lineage, const Symbol *record)
{
    for (Base base = {0}; lineage->count < MOST_BASES && base_step(writer->catalog, record, &base);)
        if (base.record)
            lineage->records[lineage->count++] = base.record;
}

/* The nearest base class is asked first. */
static const Symbol *find_inherited(const PageWriter *writer)
{
    const Symbol *symbol = writer->quoted;
    if (!symbol)
        return NULL;
    const bool is_class = symbol->kind == SYMBOL_RECORD;
    Lineage lineage = {{is_class ? symbol : symbol_parent(symbol)}, 1};
    const char *types = signature_types(&writer->out.space->arena, symbol->parameters);
    for (size_t index = 0; symbol->name && index < lineage.count; index++) {
        const Symbol *record = lineage.records[index];
        g_autofree char *name =
            is_class ? g_strdup(record->name ? record->name : "")
                     : g_strconcat(record->scope, name_last_part(symbol->name), NULL);
        const Namesakes *members =
            index ? names_index_find(&writer->catalog->symbols, slice_of(name), "") : NULL;
        const Symbol *found = choose_overload(writer, members, types);
        if (found)
            return found;
        add_bases(writer, &lineage, record);
    }
    return NULL;
}

const Symbol *original_find(const PageWriter *writer, Slice reference)
{
    return slice_is_empty(reference) ? find_inherited(writer) : find_named(writer, reference);
}
