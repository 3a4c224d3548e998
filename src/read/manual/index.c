/* The page "reference": what the library has, and the index of its symbols by letter. */
#include "read/manual/chapter.h"

#include "base/text.h"
#include "read/manual/writing.h"

#include <stdlib.h>

typedef struct {
    const char *key; /* the end of `name` by which it is filed */
    const char *name;
    const Symbol *symbol;
    size_t place;
} Filed;

typedef VECTOR(Filed) FiledNames;

static void list_pages(PageWriter *writer, ManualPageKind kind, const char *title)
{
    for (size_t index = 0; index < writer->catalog->needed_pages.count; index++) {
        if (writer->catalog->needed_pages.items[index]->kind != kind ||
            writer->catalog->needed_pages.items[index]->parent)
            continue;
        if (title)
            prose_put_caption(&writer->prose, g_steal_pointer(&title));
        row_write_page(writer, writer->catalog->needed_pages.items[index]);
    }
}

static void put_overview(PageWriter *writer, const char *name, const char *title, size_t *count)
{
    g_autofree char *link = overview_link(name);
    if ((*count)++ == 0)
        prose_open_labelled_row(&writer->prose, "See also");
    else
        spell_string(&writer->out, ", ");
    spell_link(&writer->out, slice_of(title), link);
}

static void list_overviews(PageWriter *writer)
{
    const Catalog *catalog = writer->catalog;
    size_t count = 0;
    if (catalog->hierarchy.count > 0)
        put_overview(writer, HIERARCHY_NAME, prose_phrase(&writer->prose, HIERARCHY_TITLE), &count);
    for (size_t index = 0; index < catalog->lists.count; index++) {
        const ItemList *list = &catalog->lists.items[index];
        if (list->items.count > 0)
            put_overview(writer, list->name,
                         list->is_ours ? prose_phrase(&writer->prose, list->title) : list->title,
                         &count);
    }
    if (count > 0)
        prose_close_row(&writer->prose);
}

static int compare_headers(const void *left, const void *right)
{
    const Unit *a = (*(const Symbol *const *)left)->unit;
    const Unit *b = (*(const Symbol *const *)right)->unit;
    const int order = text_compare_naturally(a->title, b->title);
    return order ? order : (a > b) - (a < b);
}

static void list_headers(PageWriter *writer)
{
    const Units units = writer->catalog->units;
    SymbolList files = {0};
    for (size_t index = 0; index < units.count; index++)
        if (entry_of(units.items[index].symbols.items)->link)
            VECTOR_PUSH(files, units.items[index].symbols.items);
    if (!files.items)
        return;
    qsort(files.items, files.count, sizeof(Symbol *), compare_headers);
    prose_put_caption(&writer->prose, "Headers");
    prose_start_paragraph(&writer->prose);
    for (size_t index = 0; index < files.count; index++) {
        spell_string(&writer->out, index ? ", " : "");
        spell_link(&writer->out, slice_of(files.items[index]->unit->title),
                   entry_of(files.items[index])->link);
    }
    spell_block_end(&writer->out);
    g_free(files.items);
}

/* "glfw" of "glfwInit", "b2" of "b2Body" and "xkb" of "XKB_KEY"; empty for a plain word. */
static Slice first_part(const char *name)
{
    Slice part = {name, name};
    const bool is_capital = g_ascii_isupper(*name);
    while (g_ascii_isdigit(*part.end) ||
           (is_capital ? g_ascii_isupper(*part.end) : g_ascii_islower(*part.end)))
        part.end++;
    return (Slice){name, *part.end == '_' || (!is_capital && g_ascii_isupper(*part.end)) ? part.end
                                                                                         : name};
}

/* That of most names outside classes, which would else all be filed under one letter. */
static Slice find_prefix(const FiledNames *names)
{
    enum { FEWEST = 12 };
    Slice best = slice_of("");
    ptrdiff_t lead = 0;
    size_t count = 0;
    for (int pass = 0; pass < 2; pass++) {
        lead = 0;
        for (size_t index = 0; index < names->count; index++) {
            const char *name = names->items[index].name;
            if (symbol_is_member(names->items[index].symbol))
                continue;
            best = pass == 0 && lead == 0 ? first_part(name) : best;
            lead += !slice_is_empty(best) &&
                            g_ascii_strncasecmp(name, best.start, slice_length(best)) == 0
                        ? 1
                        : -1;
            lead = pass == 0 ? MAX(lead, 0) : lead;
            count += (size_t)pass;
        }
    }
    return lead > 0 && count >= FEWEST ? best : slice_of("");
}

static int compare_names(const void *left, const void *right)
{
    const Filed *a = left;
    const Filed *b = right;
    int order = g_ascii_isalpha(*a->key) - g_ascii_isalpha(*b->key);
    order = order ? order : g_ascii_strcasecmp(a->key, b->key);
    order = order ? order : strcmp(a->name, b->name);
    order = order ? order : symbol_is_member(a->symbol) - symbol_is_member(b->symbol);
    return order ? order : (a->place > b->place) - (a->place < b->place);
}

static bool is_filed(const Symbol *symbol)
{
    if (!symbol->name || !entry_of(symbol)->link ||
        (entry_of(symbol)->shares_title && !symbol_is_type(symbol)) ||
        (symbol->kind == SYMBOL_NAMESPACE && entry_of(symbol)->own_page &&
         entry_of(symbol)->own_page->symbol != symbol))
        return false;
    return *name_last_part(symbol->name) != '~' && !symbol_is_constructor(symbol);
}

static Slice file_names(const Catalog *catalog, FiledNames *names)
{
    FOR_EACH_SYMBOL (symbol, catalog->units)
        if (is_filed(symbol))
            VECTOR_PUSH(*names, (Filed){NULL, name_last_part(symbol_shown_name(symbol)), symbol,
                                        names->count});
    const Slice prefix = find_prefix(names);
    for (size_t index = 0; index < names->count; index++) {
        const char *key = names->items[index].name;
        key += g_ascii_strncasecmp(key, prefix.start, slice_length(prefix)) == 0
                   ? slice_length(prefix)
                   : 0;
        key += strspn(key, "_");
        names->items[index].key = *key ? key : names->items[index].name;
    }
    if (names->items)
        qsort(names->items, names->count, sizeof *names->items, compare_names);
    return prefix;
}

#define LETTER_ANCHOR "Letter ?"
static char letter_of(const Filed *filed)
{
    return g_ascii_isalpha(*filed->key) ? g_ascii_toupper(*filed->key) : '#';
}

static bool starts_letter(const FiledNames *names, size_t index)
{
    return index == 0 || letter_of(&names->items[index]) != letter_of(&names->items[index - 1]);
}

static const char *type_around(const Symbol *member)
{
    const Symbol *type = symbol_parent(member);
    while (!type->name && symbol_is_member(type))
        type = symbol_parent(type);
    return type->name ? symbol_shown_name(type) : "enum";
}

static bool is_filed_by_type(const Filed *filed)
{
    return symbol_is_member(filed->symbol) && !symbol_is_type(filed->symbol);
}

/* Members of one name share a row, which links to each by its type. Returns how many it took. */
static size_t write_row(PageWriter *writer, const Filed *first, const Filed *end)
{
    const bool is_member = is_filed_by_type(first);
    const Slice scope = {symbol_shown_name(first->symbol), first->name};
    prose_open_term(&writer->prose);
    spell_name(&writer->out, slice_of(first->name), entry_of(first->symbol)->link);
    spell_term_end(&writer->out);
    if (!is_member && !slice_is_empty(scope)) {
        spell_string(&writer->out, "(");
        spell_text(&writer->out, (Slice){scope.start, scope.end - strlen("::")});
        spell_string(&writer->out, ") ");
    }
    if (!is_member)
        description_write_summary(writer, first->symbol);
    const Filed *each = first;
    for (; each < end && (is_member ? is_filed_by_type(each) && strcmp(each->name, first->name) == 0
                                    : strcmp(each->symbol->name, first->symbol->name) == 0);
         each++) {
        if (!is_member || (each > first && strcmp(each->symbol->name, each[-1].symbol->name) == 0))
            continue;
        if (each == first)
            prose_put_phrase(&writer->prose, "in");
        spell_string(&writer->out, each > first ? ", " : " ");
        spell_link(&writer->out, slice_of(type_around(each->symbol)), entry_of(each->symbol)->link);
    }
    prose_close_row(&writer->prose);
    return (size_t)(each - first);
}

static void write_letters(PageWriter *writer, const FiledNames *names, Slice prefix)
{
    prose_start_paragraph(&writer->prose);
    for (size_t index = 0; index < names->count; index++) {
        const char letter = letter_of(&names->items[index]);
        char anchor[] = LETTER_ANCHOR;
        if (!starts_letter(names, index))
            continue;
        spell_link(&writer->out, (Slice){&letter, &letter + 1}, g_strdelimit(anchor, "?", letter));
        spell_hard_space(&writer->out);
        spell_hard_space(&writer->out);
        spell_string(&writer->out, " ");
    }
    spell_block_end(&writer->out);
    if (slice_is_empty(prefix))
        return;
    prose_start_paragraph(&writer->prose);
    prose_put_phrase(&writer->prose, "Names are filed without the prefix");
    spell_string(&writer->out, " ");
    g_autofree char *small = g_ascii_strdown(prefix.start, (gssize)slice_length(prefix));
    spell_name(&writer->out, slice_of(small), NULL);
    spell_string(&writer->out, ".");
    spell_block_end(&writer->out);
}

static void write_symbols(PageWriter *writer)
{
    enum { FEWEST_FOR_LETTERS = 24 };
    FiledNames names = {0};
    const Slice prefix = file_names(writer->catalog, &names);
    if (!names.items)
        return;
    prose_put_stock_title(&writer->prose, 2, "Index of symbols", NULL);
    if (names.count >= FEWEST_FOR_LETTERS)
        write_letters(writer, &names, prefix);
    for (size_t index = 0; index < names.count && !writer->out.space->failed;) {
        const char letter = letter_of(&names.items[index]);
        char anchor[] = LETTER_ANCHOR;
        if (starts_letter(&names, index) && names.count >= FEWEST_FOR_LETTERS) {
            spell_symbol(&writer->out, g_strdelimit(anchor, "?", letter), true);
            prose_put_title(&writer->prose, 3, (Slice){&letter, &letter + 1}, false);
        }
        index += write_row(writer, &names.items[index], names.items + names.count);
    }
    g_free(names.items);
}

Source *index_write(Workspace *space, const Catalog *catalog)
{
    PageWriter writer;
    writer_start(&writer, space, catalog->units.items->source, catalog);
    prose_put_stock_title(&writer.prose, 1, "Reference", NULL);
    list_pages(&writer, ABOUT_GROUP, "Groups");
    list_pages(&writer, ABOUT_NAMESPACE, "Namespaces");
    list_pages(&writer, ABOUT_CLASS, "Classes");
    list_headers(&writer);
    list_overviews(&writer);
    write_symbols(&writer);
    return writer_finish(&writer);
}
