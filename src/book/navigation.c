/* The ways between pages: the contents, the index of symbols, and the links under each page. */
#include "book/book.h"

#include "resolve/contents.h"
#include "resolve/links.h"

#include <stdlib.h>

static void add_text(const BookPage *to, const char *text, uint32_t link)
{
    const char *copy = arena_copy(&to->space->arena, slice_of(text));
    document_add_span(to->document, slice_of(copy), FONT_PLAIN, link);
}

/* `page` may be 0, for plain text. */
static void add_link(const BookPage *to, const char *text, uint32_t page, const char *label)
{
    const Link link = {.target = "",
                       .block = (uint32_t)to->document->blocks.count - 1,
                       .page = page,
                       .label = label};
    add_text(to, text, page ? document_add_link(to->document, link) : 0);
}

static void add_heading(const BookPage *to, const char *title, uint8_t level, const char *label)
{
    Document *document = to->document;
    document_add(document, BLOCK_HEADING, NULL)->level = level;
    add_text(to, title, 0);
    document_add_heading(document, VECTOR_LAST(document->spans).text, document->blocks.count - 1);
    VECTOR_LAST(document->anchors).label = arena_copy(&to->space->arena, slice_of(label));
}

static void add_entry(const BookPage *to, const BookNode *node, size_t level)
{
    document_add(to->document, BLOCK_ENTRY, NULL)->level = (uint8_t)MIN(level, SECTION_LEVELS);
    add_link(to, node->title, node->page, NULL);
}

static void add_children(const Book *book, const BookPage *to)
{
    for (uint32_t child = book_first_child(book, to->node); child;
         child = book_node(book, child)->after) {
        add_entry(to, book_node(book, child), 2);
        for (uint32_t inner = book_node(book, child)->page ? 0 : book_first_child(book, child);
             inner; inner = book_node(book, inner)->after)
            add_entry(to, book_node(book, inner), 3);
    }
}

typedef struct {
    const Anchor *anchor;
    uint32_t page;
} Symbol;

static int compare_symbols(const void *left, const void *right)
{
    const Symbol *a = left;
    const Symbol *b = right;
    const int order = symbols_compare_names(a->anchor->name, b->anchor->name);
    return order                ? order
           : a->page != b->page ? (a->page > b->page) - (a->page < b->page)
                                : (a->anchor > b->anchor) - (a->anchor < b->anchor);
}

static void add_symbols(const Book *book, const BookPage *to)
{
    VECTOR(Symbol) symbols = {0};
    for (uint32_t page = 1; page <= book->count - GENERATED_PAGES; page++) {
        const Document *document = book->members[page - 1].document;
        for (size_t index = 0; document && index < document->anchors.count; index++)
            if (document->anchors.items[index].kind == ANCHOR_SYMBOL)
                VECTOR_PUSH(symbols, (Symbol){&document->anchors.items[index], page});
    }
    if (!symbols.items)
        return;
    qsort(symbols.items, symbols.count, sizeof *symbols.items, compare_symbols);
    add_heading(to, "Index of symbols", 2, "Index_of_symbols");
    for (size_t index = 0; index < symbols.count; index++) {
        const Anchor *anchor = symbols.items[index].anchor;
        const char *before = index > 0 ? symbols.items[index - 1].anchor->name : "";
        if (strcmp(before, anchor->name) == 0)
            continue;
        document_add(to->document, BLOCK_ENTRY, NULL)->continues =
            g_ascii_strncasecmp(before, anchor->name, 1) == 0;
        add_link(to, anchor->name, symbols.items[index].page, anchor->label);
    }
    g_free(symbols.items);
}

void book_generate(Book *book)
{
    const BookPage *contents = &book->pages[book_contents_page(book) - 1];
    add_heading(contents, book->members[book_contents_page(book) - 1].title, 1, "Contents");
    for (size_t index = contents->node ? 1 : 0; index < book->nodes.count; index++)
        add_entry(contents, &book->nodes.items[index], book->nodes.items[index].depth + 1);
    const BookPage *symbols = &book->pages[book_symbols_page(book) - 1];
    if (symbols->role != PAGE_SYMBOLS)
        return;
    add_heading(symbols, "Reference", 1, "Reference");
    add_children(book, symbols);
    add_symbols(book, symbols);
}

/* A page that heads others often only says so, and leaves the list to its site's side bar. */
static bool lists_its_children(const Book *book, uint32_t page)
{
    const BookPage *own = &book->pages[page - 1];
    size_t children = 0;
    for (uint32_t child = book_first_child(book, own->node); child;
         child = book_node(book, child)->after)
        children++;
    size_t linked = 0;
    for (size_t index = 0; linked * 2 < children && index < own->document->links.count; index++) {
        const SetMember *member = links_find_page(book->set, &book->members[page - 1],
                                                  &own->document->links.items[index]);
        const BookNode *node =
            member ? book_node(book, book->pages[member - book->members].node) : NULL;
        linked += node && node->parent == own->node;
    }
    return linked * 2 >= children;
}

/* The nearest node with a page, from `node` on in steps of `step`. */
static const BookNode *nearest_page(const Book *book, uint32_t node, int step)
{
    while (book_node(book, node) && !book_node(book, node)->page)
        node = (uint32_t)((int64_t)node + step);
    return book_node(book, node);
}

static void add_way(const BookPage *to, const char *before, const BookNode *node, const char *after)
{
    enum { LONGEST = 40 };
    if (!node)
        return;
    if (to->document->spans.count > VECTOR_LAST(to->document->blocks).first_span)
        add_text(to, "\u00A0\u00A0\u00A0\u00B7\u00A0\u00A0 ", 0);
    const bool is_long = g_utf8_strlen(node->title, -1) > LONGEST;
    const char *end =
        is_long ? g_utf8_offset_to_pointer(node->title, LONGEST - 1) : strchr(node->title, '\0');
    g_autofree char *text = g_strdup_printf("%s%.*s%s%s", before, (int)(end - node->title),
                                            node->title, is_long ? "\u2026" : "", after);
    add_link(to, text, node->page, NULL);
}

void book_add_ways(const Book *book, uint32_t page)
{
    const BookPage *own = &book->pages[page - 1];
    if (own->role == PAGE_GUIDE && !lists_its_children(book, page))
        add_children(book, own);
    /* The contents stand between the front page and the next, if they are not on it. */
    const uint32_t node = own->node ? own->node : 1;
    const BookNode contents = {.title = "Contents", .page = book_contents_page(book)};
    const BookNode *above = book_node(book, book_node(book, node)->parent);
    while (above && !above->page)
        above = book_node(book, above->parent);
    document_add(own->document, BLOCK_RULE, NULL);
    document_add(own->document, BLOCK_NAVIGATION, NULL);
    const BookNode *before = nearest_page(book, node - (own->node != 0), -1);
    add_way(own, "\u2190\u00A0", before && before->page == contents.page && !above ? NULL : before,
            "");
    add_way(own, "\u2191\u00A0", above ? above : page == contents.page ? NULL : &contents, "");
    add_way(own, "", nearest_page(book, node + 1, 1), "\u00A0\u2192");
}
