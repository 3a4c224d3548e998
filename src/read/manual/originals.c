/* Finds the entry whose text "@copydoc" or "@inheritdoc" asks for. */
#include "read/manual/writing.h"

#include "base/text.h"
#include "read/manual/bases.h"

/* The one that takes `types`, or else the first. */
static const Entry *choose_overload(const PageWriter *writer, const Namesakes *namesakes,
                                    const char *types)
{
    const Entry *first = NULL;
    for (size_t index = 0; namesakes && index < MIN(namesakes->count, MOST_OVERLOADS); index++) {
        Entry *entry = namesakes->items[index].entry;
        if (entry == writer->entry || !entry->comments.first)
            continue;
        if (!types || signature_takes(&writer->out.space->arena, entry, types))
            return entry;
        first = first ? first : entry;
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

static const Entry *find_named(const PageWriter *writer, Slice reference)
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
    const Entry *records[MOST_BASES];
    size_t count;
} Lineage;

static void add_bases(const PageWriter *writer, Lineage *lineage, const Entry *record)
{
    for (Base base = {0}; lineage->count < MOST_BASES && base_step(writer->catalog, record, &base);)
        if (base.record)
            lineage->records[lineage->count++] = base.record;
}

/* The nearest base class is asked first. */
static const Entry *find_inherited(const PageWriter *writer)
{
    const Entry *entry = writer->entry;
    if (!entry)
        return NULL;
    const bool is_class = entry->kind == ENTRY_RECORD;
    Lineage lineage = {{is_class ? entry : entry_parent(entry)}, 1};
    const char *types = signature_types(&writer->out.space->arena, entry->parameters);
    for (size_t index = 0; entry->name && index < lineage.count; index++) {
        const Entry *record = lineage.records[index];
        g_autofree char *name = is_class
                                    ? g_strdup(record->name ? record->name : "")
                                    : g_strconcat(record->scope, name_last_part(entry->name), NULL);
        const Namesakes *members =
            index ? names_index_find(&writer->catalog->symbols, slice_of(name), "") : NULL;
        const Entry *found = choose_overload(writer, members, types);
        if (found)
            return found;
        add_bases(writer, &lineage, record);
    }
    return NULL;
}

const Entry *original_find(const PageWriter *writer, Slice reference)
{
    return slice_is_empty(reference) ? find_inherited(writer) : find_named(writer, reference);
}
