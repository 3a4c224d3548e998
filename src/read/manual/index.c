/* The page "reference": what the library has, and the index of its symbols by letter. */
#include "read/manual/chapter.h"

#include "base/text.h"
#include "read/manual/writing.h"

#include <stdlib.h>

typedef struct {
    const char *key; /* the end of `name` by which it is filed */
    const char *name;
    const Entry *entry;
    size_t place;
} Filed;

typedef VECTOR(Filed) FiledNames;

static void list_pages(Pen *pen, const ManualPages *pages, ExtractKind kind, const char *title)
{
    for (size_t index = 0; index < pages->count; index++) {
        if (pages->items[index]->kind != kind || pages->items[index]->parent)
            continue;
        if (title)
            prose_put_caption(&pen->prose, g_steal_pointer(&title));
        row_write_page(pen, pages->items[index]);
    }
}

static int compare_headers(const void *left, const void *right)
{
    const Outline *a = (*(const Entry *const *)left)->outline;
    const Outline *b = (*(const Entry *const *)right)->outline;
    const int order = text_compare_naturally(a->title, b->title);
    return order ? order : (a > b) - (a < b);
}

static void list_headers(Pen *pen)
{
    const Outlines outlines = pen->catalog->outlines;
    EntryList files = {0};
    for (size_t index = 0; index < outlines.count; index++)
        if (outlines.items[index].entries.items->link)
            VECTOR_PUSH(files, outlines.items[index].entries.items);
    if (!files.items)
        return;
    qsort(files.items, files.count, sizeof(Entry *), compare_headers);
    prose_put_caption(&pen->prose, "Headers");
    prose_start_paragraph(&pen->prose);
    for (size_t index = 0; index < files.count; index++) {
        rewriter_put(&pen->out, index ? ", " : "");
        prose_put_link(&pen->prose, slice_of(files.items[index]->outline->title),
                       files.items[index]->link);
    }
    prose_end_block(&pen->prose);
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
            if (entry_is_member(names->items[index].entry))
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
    order = order ? order : entry_is_member(a->entry) - entry_is_member(b->entry);
    return order ? order : (a->place > b->place) - (a->place < b->place);
}

static bool is_filed(const Entry *entry)
{
    if (!entry->name || !entry->link || entry->is_overload ||
        (entry->kind == ENTRY_NAMESPACE && entry->own_page && entry->own_page->subject != entry))
        return false;
    const char *name = name_last_part(entry->name);
    const char *around = entry_parent(entry)->name;
    return *name != '~' && !(entry->kind == ENTRY_FUNCTION && entry_is_member(entry) && around &&
                             strcmp(name, name_last_part(around)) == 0);
}

static Slice file_names(const Catalog *catalog, FiledNames *names)
{
    FOR_EACH_ENTRY (entry, catalog->outlines)
        if (is_filed(entry))
            VECTOR_PUSH(*names, (Filed){NULL, name_last_part(entry_shown_name(entry)), entry,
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

static char letter_of(const Filed *filed)
{
    return g_ascii_isalpha(*filed->key) ? g_ascii_toupper(*filed->key) : '#';
}

static bool starts_letter(const FiledNames *names, size_t index)
{
    return index == 0 || letter_of(&names->items[index]) != letter_of(&names->items[index - 1]);
}

static const char *type_around(const Entry *member)
{
    const Entry *type = entry_parent(member);
    while (!type->name && entry_is_member(type))
        type = entry_parent(type);
    return type->name ? entry_shown_name(type) : "enum";
}

static bool is_filed_by_type(const Filed *filed)
{
    return entry_is_member(filed->entry) && !entry_is_type(filed->entry);
}

/* Members of one name share a row, which links to each by its type. Returns how many it took. */
static size_t write_row(Pen *pen, const Filed *first, const Filed *end)
{
    const bool is_member = is_filed_by_type(first);
    const Slice scope = {first->entry->name, name_last_part(first->entry->name)};
    prose_open_term(&pen->prose);
    prose_put_name(&pen->prose, slice_of(first->name), first->entry->link);
    rewriter_put(&pen->out, "] ");
    if (!is_member && !slice_is_empty(scope)) {
        rewriter_put(&pen->out, "(");
        prose_put_literal(&pen->out, (Slice){scope.start, scope.end - strlen("::")});
        rewriter_put(&pen->out, ") ");
    }
    if (!is_member)
        description_write_brief(pen, first->entry, INLINE_NO_LINK | INLINE_IN_TERM);
    const Filed *each = first;
    for (; each < end && (is_member ? is_filed_by_type(each) && strcmp(each->name, first->name) == 0
                                    : strcmp(each->entry->name, first->entry->name) == 0);
         each++) {
        if (!is_member || (each > first && strcmp(each->entry->name, each[-1].entry->name) == 0))
            continue;
        if (each == first)
            prose_put_phrase(&pen->prose, "in");
        rewriter_put(&pen->out, each > first ? ", " : " ");
        prose_put_link(&pen->prose, slice_of(type_around(each->entry)), each->entry->link);
    }
    prose_close_row(&pen->prose);
    return (size_t)(each - first);
}

static void write_letters(Pen *pen, const FiledNames *names, Slice prefix)
{
    prose_start_paragraph(&pen->prose);
    for (size_t index = 0; index < names->count; index++) {
        char link[] = "{{{Letter ?}?}}\\ \\  ";
        if (starts_letter(names, index))
            rewriter_put(&pen->out, g_strdelimit(link, "?", letter_of(&names->items[index])));
    }
    prose_end_block(&pen->prose);
    if (slice_is_empty(prefix))
        return;
    prose_start_paragraph(&pen->prose);
    prose_put_phrase(&pen->prose, "Names are filed without the prefix");
    rewriter_put(&pen->out, " ");
    g_autofree char *small = g_ascii_strdown(prefix.start, (gssize)slice_length(prefix));
    prose_put_name(&pen->prose, slice_of(small), NULL);
    rewriter_put(&pen->out, ".\n\n");
}

static void write_symbols(Pen *pen)
{
    enum { FEWEST_FOR_LETTERS = 24 };
    FiledNames names = {0};
    const Slice prefix = file_names(pen->catalog, &names);
    if (!names.items)
        return;
    prose_put_stock_title(&pen->prose, 2, "Index of symbols", NULL);
    if (names.count >= FEWEST_FOR_LETTERS)
        write_letters(pen, &names, prefix);
    for (size_t index = 0; index < names.count && !pen->out.space->failed;) {
        const char letter = letter_of(&names.items[index]);
        char anchor[] = "%{symbol|name=Letter ?|listed=true}\n";
        if (starts_letter(&names, index) && names.count >= FEWEST_FOR_LETTERS) {
            rewriter_put(&pen->out, g_strdelimit(anchor, "?", letter));
            prose_put_title(&pen->prose, 3, (Slice){&letter, &letter + 1}, false);
        }
        index += write_row(pen, &names.items[index], names.items + names.count);
    }
    g_free(names.items);
}

Source *index_write(Workspace *space, const ManualPages *pages, const Catalog *catalog)
{
    Pen pen;
    pen_start(&pen, space, catalog->outlines.items->source, catalog);
    prose_put_stock_title(&pen.prose, 1, "Reference", NULL);
    list_pages(&pen, pages, EXTRACT_GROUP, "Groups");
    list_pages(&pen, pages, EXTRACT_NAMESPACE, "Namespaces");
    list_pages(&pen, pages, EXTRACT_CLASS, "Classes");
    list_headers(&pen);
    write_symbols(&pen);
    return pen_finish(&pen);
}
