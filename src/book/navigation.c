/* The contents, and the links under each page. */
#include "book/book.h"

#include "resolve/links.h"
#include "write/sections.h"

static void add_text(BookPage *to, const char *text, uint32_t link)
{
    const char *copy = arena_copy(&page_space(to)->arena, slice_of(text));
    document_add_span(page_document(to), slice_of(copy), FONT_PLAIN, link);
}

/* `page` may be NULL, for plain text. */
static void add_link(BookPage *to, const char *text, const BookPage *page)
{
    Link link = {
        .target = "", .block = (uint32_t)page_document(to)->blocks.count - 1, .is_resolved = true};
    if (page)
        link_point_at(&link, &page_space(to)->arena, &to->job.member, &page->job.member, NULL);
    add_text(to, text, page ? document_add_link(page_document(to), link) : 0);
}

static void add_entry(BookPage *to, const BookNode *node, size_t level)
{
    g_autoptr(GString) text = g_string_new(NULL);
    if (to->job.request->options.appearance.numbers_sections &&
        section_is_numbered(&node->number)) {
        section_number_append(text, &node->number);
        g_string_append(text, "\u00A0 ");
    }
    document_add(page_document(to), BLOCK_ENTRY, NULL)->level = (uint8_t)MIN(level, SECTION_LEVELS);
    add_link(to, g_string_append(text, node->title)->str, node->page);
}

static void add_children(BookPage *to)
{
    for (const BookNode *child = to->node->first_child; child; child = child->next) {
        add_entry(to, child, 2);
        for (const BookNode *inner = child->page ? NULL : child->first_child; inner;
             inner = inner->next)
            add_entry(to, inner, 3);
    }
}

void book_fill_contents(Book *book)
{
    Document *document = page_document(book->contents);
    if (book->front != book->contents && strcmp(book->title, book->front->job.member.title) != 0) {
        document_add(document, BLOCK_TITLE, NULL);
        add_text(book->contents, book->title, 0);
    }
    if (book->project.syntax.brief && document->blocks.count > 0) {
        document_add(document, BLOCK_AUTHOR, NULL);
        add_text(book->contents, book->project.syntax.brief, 0);
    }
    document_add(document, BLOCK_HEADING, NULL)->level = 1;
    add_text(book->contents, book->contents->job.member.title, 0);
    document_add_heading(document, VECTOR_LAST(document->spans).text, document->blocks.count - 1);
    VECTOR_PUSH(document->numbers, (SectionNumber){0});
    VECTOR_LAST(document->anchors).label =
        arena_copy(&page_space(book->contents)->arena, slice_of("Contents"));
    if (book->project.syntax.brief && document->blocks.count == 1) {
        document_add(document, BLOCK_PARAGRAPH, NULL);
        add_text(book->contents, book->project.syntax.brief, 0);
    }
    for (size_t place = book->contents->node ? 1 : 0; place < book->nodes.count; place++)
        add_entry(book->contents, book->nodes.items[place], book->nodes.items[place]->level);
}

/* A page that heads others often only says so, and leaves the list to its site's side bar. */
static bool lists_its_children(const Book *book, BookPage *page)
{
    const Document *document = page_document(page);
    size_t children = 0;
    for (const BookNode *child = page->node->first_child; child; child = child->next)
        children++;
    size_t linked = 0;
    for (size_t index = 0; linked * 2 < children && index < document->links.count; index++) {
        const BookPage *other =
            book_page_of(book, links_find_page(book->batch.set, &page->job.member,
                                               &document->links.items[index]));
        linked += other && other->node && other->node->parent == page->node;
    }
    return linked * 2 >= children;
}

/* The nearest node with a page, from `place` on in steps of `step`; or NULL. */
static const BookNode *nearest_page(const Book *book, ptrdiff_t place, int step)
{
    for (; place >= 0 && (size_t)place < book->nodes.count; place += step)
        if (book->nodes.items[place]->page)
            return book->nodes.items[place];
    return NULL;
}

static void add_neighbour(BookPage *to, const char *before, const BookNode *node, const char *after)
{
    enum { LONGEST = 40 };
    if (!node)
        return;
    if (page_document(to)->spans.count > VECTOR_LAST(page_document(to)->blocks).first_span)
        add_text(to, "\u00A0\u00A0\u00A0\u00B7\u00A0\u00A0 ", 0);
    const bool is_long = g_utf8_strlen(node->title, -1) > LONGEST;
    const char *end =
        is_long ? g_utf8_offset_to_pointer(node->title, LONGEST - 1) : strchr(node->title, '\0');
    g_autofree char *text = g_strdup_printf("%s%.*s%s%s", before, (int)(end - node->title),
                                            node->title, is_long ? "\u2026" : "", after);
    add_link(to, text, node->page);
}

void book_add_navigation(const Book *book, BookPage *page)
{
    if (page->role == PAGE_GUIDE && !lists_its_children(book, page))
        add_children(page);
    /* The contents stand between the front page and the next, if they are not on it. */
    const BookNode *node = page->node ? page->node : book->front->node;
    const BookNode contents = {.title = book_phrase(book, "Contents"), .page = book->contents};
    const BookNode *above = node->parent;
    while (above && !above->page)
        above = above->parent;
    document_add(page_document(page), BLOCK_RULE, NULL);
    document_add(page_document(page), BLOCK_NAVIGATION, NULL);
    const BookNode *before = nearest_page(book, (ptrdiff_t)node->place - (page->node != NULL), -1);
    add_neighbour(page, "\u2190\u00A0",
                  before && before->page == book->contents && !above ? NULL : before, "");
    add_neighbour(page, "\u2191\u00A0",
                  above                    ? above
                  : page == book->contents ? NULL
                                           : &contents,
                  "");
    add_neighbour(page, "", nearest_page(book, (ptrdiff_t)node->place + 1, 1), "\u00A0\u2192");
}
