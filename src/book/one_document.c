/* All pages of a book as one document, for print. */
#include "book/book.h"

#include "base/text.h"
#include "resolve/index.h"
#include "write/sections.h"

void book_label_pages(Book *book)
{
    for (size_t place = 0; place < book_page_count(book); place++) {
        BookPage *page = book_page(book, place);
        const Document *document = page_document(page);
        Arena *arena = &page_space(page)->arena;
        g_autofree char *stem = text_safe_name(slice_of(page->name));
        for (size_t each = 0; page != book->reference && each < document->anchors.count; each++) {
            Anchor *anchor = &document->anchors.items[each];
            anchor->label = arena_take(arena, g_strconcat(stem, ".", anchor->label, NULL));
        }
        const uint32_t own =
            document_starts_with_title(document) ? document->blocks.items->anchor : 0;
        page->job.member.label =
            own ? document->anchors.items[own - 1].label : arena_copy(arena, slice_of(stem));
    }
}

/* Where a page's own arrays start in those of the whole. */
typedef struct {
    uint32_t blocks;
    uint32_t spans;
    uint32_t anchors;
    uint32_t links;
    uint32_t figures;
    uint32_t contents;
    uint32_t headings;
    int levels; /* by which its headings move */
} Shift;

static void name_title(Document *whole, const char *name, const char *label, size_t block,
                       SectionNumber number)
{
    document_add_heading(whole, name, block);
    VECTOR_LAST(whole->anchors).label = label;
    VECTOR_LAST(whole->headings).role = HEADING_OF_PAGE;
    VECTOR_PUSH(whole->numbers, number);
}

static void add_title(Document *whole, Workspace *space, const BookNode *node, const char *label)
{
    const char *text = arena_copy(&space->arena, slice_of(node->title));
    document_add(whole, BLOCK_HEADING, NULL)->level = book_title_level(node);
    document_add_span(whole, slice_of(text), FONT_PLAIN, 0);
    name_title(whole, text, label, whole->blocks.count - 1, node->number);
}

/* With a `title_level` of 0, the title block stays one. */
static void move_blocks(Document *whole, const Document *page, const Shift *shift,
                        uint8_t title_level)
{
    bool is_in_title = document_starts_with_title(page) && title_level > 0;
    bool is_on_title_page = title_level == 0;
    for (size_t index = 0; index < page->blocks.count; index++) {
        Block block = page->blocks.items[index];
        is_in_title &= index == 0 || block.continues;
        is_on_title_page &= block_is_in_title(block.kind);
        block.at = NULL;
        block.first_span += shift->spans;
        block.anchor += block.anchor ? shift->anchors : 0;
        if (block.kind == BLOCK_FIGURE || block.kind == BLOCK_CONTENTS)
            block.detail += block.kind == BLOCK_FIGURE ? shift->figures : shift->contents;
        if (is_in_title || block.kind == BLOCK_HEADING)
            block.level = is_in_title ? title_level : shifted_level(block.level, shift->levels);
        if (is_in_title || (block_is_in_title(block.kind) && !is_on_title_page))
            block.kind = is_in_title ? BLOCK_HEADING : BLOCK_PARAGRAPH;
        VECTOR_PUSH(whole->blocks, block);
    }
    for (size_t index = 0; index < page->spans.count; index++) {
        Span span = page->spans.items[index];
        span.link =
            span.link ? ((span.link - 1U + shift->links) % LINK_NUMBERS + 1) & LINK_NUMBERS : 0;
        VECTOR_PUSH(whole->spans, span);
    }
}

static void move_references(Document *whole, Document *page, const Shift *shift)
{
    for (size_t index = 0; index < page->anchors.count; index++) {
        VECTOR_PUSH(whole->anchors, page->anchors.items[index]);
        VECTOR_LAST(whole->anchors).block += shift->blocks;
        VECTOR_LAST(whole->anchors).first += shift->anchors;
    }
    for (size_t index = 0; index < page->links.count; index++) {
        VECTOR_PUSH(whole->links, page->links.items[index]);
        VECTOR_LAST(whole->links).first_span += shift->spans;
    }
    for (size_t index = 0; index < page->figures.count; index++) {
        VECTOR_PUSH(whole->figures, page->figures.items[index]);
        VECTOR_LAST(whole->figures).end_span += shift->spans;
        page->figures.items[index].image = NULL;
    }
    for (size_t index = 0; index < page->contents.count; index++) {
        Contents contents = page->contents.items[index];
        contents.from_level =
            shifted_level(MIN(contents.from_level, SECTION_LEVELS), shift->levels);
        contents.to_level = shifted_level(MIN(contents.to_level, SECTION_LEVELS), shift->levels);
        contents.first_heading += shift->headings;
        contents.end_heading += shift->headings;
        VECTOR_PUSH(whole->contents, contents);
    }
    whole->index_count += page->index_count;
    whole->has_code_items |= page->has_code_items;
}

static void move_headings(Document *whole, const Document *page, const Shift *shift)
{
    for (size_t index = 0; index < page->headings.count; index++) {
        const Heading heading = page->headings.items[index];
        const SectionNumber number = page->numbers.items[index];
        const HeadingRole role = heading.block == 0 && section_is_numbered(&number)
                                     ? HEADING_OF_PAGE
                                 : section_is_numbered(&number) ? HEADING_PLAIN
                                                                : HEADING_STOCK;
        VECTOR_PUSH(whole->headings, (Heading){heading.block + shift->blocks,
                                               heading.anchor + shift->anchors, role});
        VECTOR_PUSH(whole->numbers, number);
    }
}

/* The page's own title becomes a heading of its depth, and its other headings go under that. */
static void add_page(Document *whole, Workspace *space, const Book *book, const BookNode *node)
{
    Document *page = page_document(node->page);
    const SetMember *member = &node->page->job.member;
    const bool is_cover = book_is_cover(book, node);
    if (!document_starts_with_title(page))
        add_title(whole, space, node, member->label);
    const bool lacks_heading = document_starts_with_title(page) &&
                               (page->headings.count == 0 || page->headings.items->block > 0);
    const Shift shift = {(uint32_t)whole->blocks.count,
                         (uint32_t)whole->spans.count,
                         (uint32_t)whole->anchors.count,
                         (uint32_t)whole->links.count,
                         (uint32_t)whole->figures.count,
                         (uint32_t)whole->contents.count,
                         (uint32_t)whole->headings.count + lacks_heading,
                         book_level_shift(book, node)};
    move_blocks(whole, page, &shift, is_cover ? 0 : book_title_level(node));
    move_references(whole, page, &shift);
    if (lacks_heading)
        name_title(whole, arena_copy(&space->arena, slice_of(member->title)), member->label,
                   shift.blocks, node->number);
    move_headings(whole, page, &shift);
    if (is_cover)
        whole->headings.items->role = HEADING_STOCK;
}

/* Moves the author and the date of a front page that is a chapter. Its spans stay, but empty. */
static void take_credits(Document *whole, Document *front)
{
    size_t first = 0;
    while (first < front->blocks.count && front->blocks.items[first].kind == BLOCK_TITLE)
        first++;
    size_t end = first;
    for (; first > 0 && end < front->blocks.count &&
           block_is_in_title(front->blocks.items[end].kind) && !front->blocks.items[end].anchor;
         end++) {
        const Block *line = &front->blocks.items[end];
        const Spans spans = document_spans(front, line);
        document_add(whole, line->kind, NULL)->continues = line->continues;
        for (size_t span = line->first_span; front->spans.items + span < spans.end; span++) {
            VECTOR_PUSH(whole->spans, front->spans.items[span]);
            front->spans.items[span] = (Span){.text = front->spans.items[span].text};
        }
    }
    if (end == first)
        return;
    front->blocks.count -= end - first;
    memmove(front->blocks.items + first, front->blocks.items + end,
            (front->blocks.count - first) * sizeof(Block));
    for (size_t index = 0; index < front->headings.count; index++)
        front->headings.items[index].block -=
            front->headings.items[index].block >= end ? (uint32_t)(end - first) : 0;
}

static void add_title_page(Document *whole, Workspace *space, const Book *book)
{
    document_add(whole, BLOCK_TITLE, NULL);
    document_add_span(whole, slice_of(arena_copy(&space->arena, slice_of(book->title))), FONT_PLAIN,
                      0);
    if (book->front != book->contents)
        take_credits(whole, page_document(book->front));
}

/* The reference has an index of its own, so symbols alone do not call for another. */
static void add_index(Document *whole, Workspace *space)
{
    bool has_terms = false;
    for (size_t index = 0; index < whole->anchors.count; index++)
        has_terms |= whole->anchors.items[index].is_term;
    if (whole->index_count > 0 || !has_terms)
        return;
    document_add(whole, BLOCK_PAGE_BREAK, NULL);
    add_title(whole, space,
              &(BookNode){.title = wording_of(space->settings->wording, "Index"), .level = 1},
              arena_copy(&space->arena, slice_of(".index")));
    document_add(whole, BLOCK_INDEX, NULL);
    whole->index_count++;
}

void book_join_pages(const Book *book, Conversion *conversion)
{
    Workspace *space = &conversion->space;
    Document *whole = &conversion->document;
    conversion->title = book->title;
    conversion->is_resolved = true;
    if (!book_is_cover(book, book->front->node))
        add_title_page(whole, space, book);
    VECTOR_PUSH(whole->contents, (Contents){.from_level = 1, .to_level = 2, .omits_symbols = true});
    whole->front_contents = 1;
    whole->has_title_page = true;
    for (size_t place = 0; place < book->nodes.count; place++) {
        const BookNode *node = book->nodes.items[place];
        if (node->page == book->contents)
            continue;
        if (node->level == 1 && !book_is_cover(book, node))
            document_add(whole, BLOCK_PAGE_BREAK, NULL);
        if (node->page)
            add_page(whole, space, book, node);
        else
            add_title(whole, space, node,
                      arena_take(&space->arena, g_strdup_printf(".part%zu", place)));
        whole->contents.items->to_level =
            MAX(whole->contents.items->to_level, book_title_level(node));
    }
    add_index(whole, space);
    index_resolve(space, whole, NULL, NULL);
    whole->contents.items->end_heading = (uint32_t)whole->headings.count;
}
