/* Finds the entry whose text "@copydoc" or "@inheritdoc" asks for. */
#include "read/manual/writing.h"

#include "base/text.h"
#include "read/api/bases.h"
#include "read/code/unit.h"

/* The one that takes `types`, or else the first. */
static const Symbol *choose_overload(const PageWriter *writer, const Namesakes *namesakes,
                                     const char *types)
{
    const Symbol *first = NULL;
    for (size_t index = 0; namesakes && index < MIN(namesakes->count, MOST_OVERLOADS); index++) {
        Symbol *symbol = namesakes->items[index].symbol;
        if (symbol == writer->quoted || !symbol->comments.first)
            continue;
        if (!types || strcmp(symbol->types ? symbol->types : "", types) == 0)
            return symbol;
        first = first ? first : symbol;
    }
    return first;
}

static const Symbol *find_named(const PageWriter *writer, Slice reference)
{
    const char *call = text_find(reference, "operator()");
    const Slice rest = {call ? call + strlen("operator()") : reference.start, reference.end};
    const Slice name = {text_skip(reference, "#:"), slice_find(rest, '(')};
    const Namesakes *found = catalog_find_documented(writer->catalog, name, writer->scope, true);
    return found ? choose_overload(writer, found,
                                   types_in_text(writer->scratch, (Slice){name.end, rest.end}))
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
    const char *types = symbol->types ? symbol->types : "";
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
