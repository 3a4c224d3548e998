/* All pages of a book as one document, for print. */
#include "book/book.h"

#include "base/text.h"

/* Deeper pages would get titles that look like text. */
enum { DEEPEST_TITLE = 3 };

static bool starts_with_title(const Document *document)
{
    return document->blocks.count > 0 && (document->blocks.items->kind == BLOCK_TITLE ||
                                          document->blocks.items->kind == BLOCK_HEADING);
}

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
        const uint32_t own = starts_with_title(document) ? document->blocks.items->anchor : 0;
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

static uint8_t shifted_level(size_t level, const Shift *shift)
{
    return (uint8_t)CLAMP((int)level + shift->levels, 1, SECTION_LEVELS);
}

static void name_title(Document *whole, const char *name, const char *label, size_t block)
{
    document_add_heading(whole, name, block);
    VECTOR_LAST(whole->anchors).label = label;
}

static void add_title(Document *whole, Workspace *space, const BookNode *node, const char *label)
{
    const char *text = arena_copy(&space->arena, slice_of(node->title));
    document_add(whole, BLOCK_HEADING, NULL)->level = (uint8_t)MIN(node->level, DEEPEST_TITLE);
    document_add_span(whole, slice_of(text), FONT_PLAIN, 0);
    name_title(whole, text, label, whole->blocks.count - 1);
}

static void move_blocks(Document *whole, const Document *page, const Shift *shift,
                        uint8_t title_level)
{
    bool is_in_title = starts_with_title(page);
    for (size_t index = 0; index < page->blocks.count; index++) {
        Block block = page->blocks.items[index];
        is_in_title &= index == 0 || block.continues;
        block.at = NULL;
        block.first_span += shift->spans;
        block.anchor += block.anchor ? shift->anchors : 0;
        if (block.kind == BLOCK_FIGURE || block.kind == BLOCK_CONTENTS)
            block.detail += block.kind == BLOCK_FIGURE ? shift->figures : shift->contents;
        if (is_in_title || block.kind == BLOCK_HEADING)
            block.level = is_in_title ? title_level : shifted_level(block.level, shift);
        block.kind = is_in_title                ? BLOCK_HEADING
                     : block.kind <= BLOCK_DATE ? BLOCK_PARAGRAPH
                                                : block.kind;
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
        contents.from_level = shifted_level(MIN(contents.from_level, SECTION_LEVELS), shift);
        contents.to_level = shifted_level(MIN(contents.to_level, SECTION_LEVELS), shift);
        contents.first_heading += shift->headings;
        contents.end_heading += shift->headings;
        VECTOR_PUSH(whole->contents, contents);
    }
    for (size_t index = 0; index < page->symbols.count; index++)
        VECTOR_PUSH(whole->symbols, page->symbols.items[index]);
    whole->has_code_items |= page->has_code_items;
}

static void move_headings(Document *whole, BookPage *from, const Shift *shift)
{
    const Document *page = page_document(from);
    const HeadingRole inner = from->role >= PAGE_GENERATED ? HEADING_STOCK : HEADING_PLAIN;
    for (size_t index = 0; index < page->headings.count; index++) {
        const Heading heading = page->headings.items[index];
        VECTOR_PUSH(whole->headings,
                    (Heading){heading.block + shift->blocks, heading.anchor + shift->anchors,
                              heading.block == 0 ? HEADING_OF_PAGE : inner});
    }
}

/* The page's own title becomes a heading of its depth, and its other headings go under that. */
static void add_page(Document *whole, Workspace *space, const BookNode *node)
{
    Document *page = page_document(node->page);
    const SetMember *member = &node->page->job.member;
    const uint8_t level = (uint8_t)MIN(node->level, DEEPEST_TITLE);
    if (!starts_with_title(page))
        add_title(whole, space, node, member->label);
    const bool lacks_heading =
        starts_with_title(page) && (page->headings.count == 0 || page->headings.items->block > 0);
    int top = SECTION_LEVELS;
    for (size_t index = 0; index < page->headings.count; index++)
        if (page->headings.items[index].block > 0)
            top = MIN(top, page->blocks.items[page->headings.items[index].block].level);
    const Shift shift = {(uint32_t)whole->blocks.count,
                         (uint32_t)whole->spans.count,
                         (uint32_t)whole->anchors.count,
                         (uint32_t)whole->links.count,
                         (uint32_t)whole->figures.count,
                         (uint32_t)whole->contents.count,
                         (uint32_t)whole->headings.count + lacks_heading,
                         level + 1 - top};
    move_blocks(whole, page, &shift, level);
    move_references(whole, page, &shift);
    if (lacks_heading)
        name_title(whole, arena_copy(&space->arena, slice_of(member->title)), member->label,
                   shift.blocks);
    move_headings(whole, node->page, &shift);
}

void book_join_pages(const Book *book, Conversion *conversion)
{
    Workspace *space = &conversion->space;
    Document *whole = &conversion->document;
    conversion->title = book->title;
    conversion->is_resolved = true;
    document_add(whole, BLOCK_TITLE, NULL);
    document_add_span(whole, slice_of(arena_copy(&space->arena, slice_of(book->title))), FONT_PLAIN,
                      0);
    VECTOR_PUSH(whole->contents, (Contents){.from_level = 1, .to_level = 2, .omits_symbols = true});
    whole->front_contents = 1;
    for (size_t place = 0; place < book->nodes.count; place++) {
        const BookNode *node = book->nodes.items[place];
        if (node->page == book->contents)
            continue;
        if (node->level == 1)
            document_add(whole, BLOCK_PAGE_BREAK, NULL);
        if (node->page)
            add_page(whole, space, node);
        else
            add_title(whole, space, node,
                      arena_take(&space->arena, g_strdup_printf(".part%zu", place)));
        whole->contents.items->to_level =
            MAX(whole->contents.items->to_level, (uint32_t)MIN(node->level, DEEPEST_TITLE));
    }
    whole->contents.items->end_heading = (uint32_t)whole->headings.count;
}
