/* The titles of all pages as one outline. */
#include "book/book.h"

#include "write/sections.h"

/* Deeper pages would get titles that look like text. */
enum { DEEPEST_TITLE = 3 };

bool book_is_cover(const Book *book, const BookNode *node)
{
    if (node->page != book->front || book->front == book->contents)
        return false;
    const Document *document = page_document(node->page);
    return document->blocks.count > 0 && document->blocks.items->kind == BLOCK_TITLE &&
           strcmp(book->title, node->page->job.member.title) == 0;
}

uint8_t book_title_level(const BookNode *node)
{
    return (uint8_t)MIN(node->level, DEEPEST_TITLE);
}

int book_level_shift(const Book *book, const BookNode *node)
{
    const Document *page = page_document(node->page);
    int top = SECTION_LEVELS;
    for (size_t index = 0; index < page->headings.count; index++)
        if (page->headings.items[index].block > 0)
            top = MIN(top, page->blocks.items[page->headings.items[index].block].level);
    return (book_is_cover(book, node) ? 0 : book_title_level(node)) + 1 - top;
}

/* What the contents leave out has no number, or theirs would have gaps: the titles of symbols and
 * of the parts of a reference page, with all that is under them. */
static void number_headings(const Book *book, const BookNode *node, SectionNumber *count)
{
    Document *page = page_document(node->page);
    const int shift = book_level_shift(book, node);
    size_t unnumbered_level = SIZE_MAX;
    page->title_number = node->number;
    for (size_t index = 0; index < page->headings.count; index++) {
        const Heading *heading = &page->headings.items[index];
        const size_t level = page->blocks.items[heading->block].level;
        if (heading->block == 0) {
            VECTOR_PUSH(page->numbers, node->number);
            continue;
        }
        if (level <= unnumbered_level)
            unnumbered_level = page_is_generated(node->page) || document_heads_symbol(page, heading)
                                   ? level
                                   : SIZE_MAX;
        if (unnumbered_level == SIZE_MAX)
            section_number_count(count, shifted_level(level, shift));
        VECTOR_PUSH(page->numbers, unnumbered_level == SIZE_MAX ? *count : (SectionNumber){0});
    }
    if (page->blocks.count == 0 || page->blocks.items->kind != BLOCK_TITLE)
        page->title_number = (SectionNumber){0};
}

void book_number_sections(Book *book)
{
    SectionNumber count = {0};
    for (size_t place = 0; place < book->nodes.count; place++) {
        BookNode *node = book->nodes.items[place];
        if (node->page && (node->page == book->contents || node->page->role == PAGE_TOPIC))
            continue;
        if (!node->page || !book_is_cover(book, node)) {
            section_number_count(&count, book_title_level(node));
            node->number = count;
        }
        if (node->page)
            number_headings(book, node, &count);
    }
}
