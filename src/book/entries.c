/* The entries of the topics that a book is given. Those of declarations with no comment move into
 * the reference, by way of PTF. */
#include "book/entries.h"

#include "base/scopes.h"
#include "base/text.h"
#include "read/ptf/spelling.h"
#include "write/ptf/ptf.h"

static bool is_declaration(const Block *block)
{
    return block->kind == BLOCK_VERBATIM && block->listing_kind != LISTING_PLAIN;
}

static const char *label_of(const Document *document, size_t block)
{
    const uint32_t anchor = document->blocks.items[block].anchor;
    return anchor ? document->anchors.items[anchor - 1].label : NULL;
}

static int depth_change(BlockKind kind)
{
    return (kind == BLOCK_LIST || kind == BLOCK_QUOTE) -
           (kind == BLOCK_LIST_END || kind == BLOCK_QUOTE_END);
}

/* `ends` counts the document's ends of entries that lie behind. */
static bool ends_entry(const Document *document, size_t block, size_t *ends)
{
    while (*ends < document->entry_ends.count && document->entry_ends.items[*ends] < block)
        ++*ends;
    return *ends < document->entry_ends.count && document->entry_ends.items[*ends] == block;
}

/* The text of a class goes on to the next title or declaration. */
static TopicEntry entry_at(BookPage *page, size_t first, size_t *ends)
{
    const Document *document = page_document(page);
    const Block *blocks = document->blocks.items;
    const bool is_class = blocks[first].listing_kind == LISTING_CLASS;
    size_t end = first + 1;
    while (!is_class && end < document->blocks.count && blocks[end].listing_kind == LISTING_ITEM &&
           is_declaration(&blocks[end]) && !ends_entry(document, end, ends))
        end++;
    TopicEntry entry = {.page = page, .first = first, .text = end};
    for (int depth = 0; end < document->blocks.count; depth += depth_change(blocks[end++].kind))
        if (depth == 0 &&
            (is_declaration(&blocks[end]) || block_is_title_or_heading(blocks[end].kind) ||
             blocks[end].kind == BLOCK_RULE || blocks[end].kind == BLOCK_PAGE_BREAK ||
             blocks[end].kind == BLOCK_CONTENTS || (!is_class && ends_entry(document, end, ends))))
            break;
    entry.end = end;
    return entry;
}

/* A line that sends the reader to the declaration with that id. */
static Source *pointer_to(const Book *book, Workspace *space, const char *id)
{
    Rewriter out = rewriter_start(space, space->sources.items[0]);
    g_autofree char *target = g_strconcat(CODE_PREFIX, id, NULL);
    Slice name = name_in_id(slice_of(id));
    slice_take(&name, "Upp::");
    rewriter_mark(&out, out.original->text);
    spell_paragraph_indent(&out, 0);
    spell_string(&out, book_phrase(book, "See also"));
    spell_string(&out, " ");
    spell_name(&out, name, target);
    spell_string(&out, ".");
    return rewriter_finish(&out);
}

/* Once a text has moved, a label alone no longer says whose it is. */
static void complete_own_links(BookPage *page)
{
    Document *document = page_document(page);
    for (size_t index = 0; index < document->links.count; index++) {
        Link *link = &document->links.items[index];
        if (*link->target == '#')
            link->target =
                arena_take(&page_space(page)->arena,
                           g_strconcat("topic://", page->job.member.topic, link->target, NULL));
    }
}

static void offer_page(const Book *book, TopicEntries *entries, BookPage *page)
{
    const Document *document = page_document(page);
    Workspace *space = page_space(page);
    complete_own_links(page);
    page->job.lends_sources = true;
    g_autoptr(PtfWriter) writer = ptf_writer_new(space, document, false);
    size_t ends = 0;
    int depth = 0;
    for (size_t block = 0; block < document->blocks.count && !space->failed;) {
        if (depth > 0 || !is_declaration(&document->blocks.items[block])) {
            depth += depth_change(document->blocks.items[block++].kind);
            continue;
        }
        TopicEntry entry = entry_at(page, block, &ends);
        entry.first_text = entries->texts.count;
        Source *text = entry.end > entry.text ? ptf_compose(writer, entry.text, entry.end) : NULL;
        for (; block < entry.text; block++) {
            const char *id = label_of(document, block) ? label_of(document, block) : "";
            VECTOR_PUSH(
                entries->texts,
                (BorrowedText){id, text,
                               entry.text - entry.first > 1 ? pointer_to(book, space, id) : NULL,
                               NULL});
        }
        VECTOR_PUSH(entries->entries, entry);
        block = entry.end;
    }
}

TopicEntries entries_offer(Book *book)
{
    TopicEntries entries = {0};
    for (size_t place = 0; place < book_page_count(book); place++) {
        BookPage *page = book_page(book, place);
        if (page->is_of_group && page->job.member.document && page_document(page)->has_code_items)
            offer_page(book, &entries, page);
    }
    book->project.syntax.symbols.needs_ide_ids = entries.texts.count > 0;
    return entries;
}

static void note_move(Book *book, const BookPage *page, const char *label, const char *anchor)
{
    if (!book->rules.moved)
        book->rules.moved = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    g_hash_table_insert(book->rules.moved,
                        g_strconcat(page->job.member.topic, label ? "#" : NULL, label, NULL),
                        text_as_key(anchor));
}

/* A declaration that stays would else seem to share the text of the next entry. So one line of its
 * own text stays too, as a link. */
static void leave_pointer(const Book *book, const TopicEntry *entry, const char *anchor,
                          bool *is_removed)
{
    Document *document = page_document(entry->page);
    Arena *arena = &page_space(entry->page)->arena;
    for (size_t index = entry->text; index < entry->end; index++) {
        Block *block = &document->blocks.items[index];
        const Spans spans = document_spans(document, block);
        if (spans.start == spans.end)
            continue;
        const char *words =
            arena_take(arena, g_strconcat(book_phrase(book, "See also"), " ", anchor, NULL));
        const uint32_t link = document_add_link(
            document, (Link){.target = arena_take(arena, g_strconcat(SYMBOL_PREFIX, anchor, NULL)),
                             .block = (uint32_t)index});
        VECTOR_LAST(document->links).first_span = block->first_span;
        Span *first = &document->spans.items[block->first_span];
        for (ptrdiff_t each = 0; each < spans.end - spans.start; each++)
            first[each] = (Span){.text = words};
        *first =
            (Span){.text = words, .length = (uint32_t)strlen(words), .link = link & LINK_NUMBERS};
        *block = (Block){.at = block->at,
                         .first_span = block->first_span,
                         .kind = BLOCK_PARAGRAPH,
                         .anchor = block->anchor};
        is_removed[index] = false;
        return;
    }
}

/* Returns the anchor that has its text, or NULL if that stays. */
static const char *mark_entry(Book *book, const TopicEntry *entry, const BorrowedText *texts,
                              bool *is_removed)
{
    const Document *document = page_document(entry->page);
    const char *first = NULL;
    bool has_stayer = false;
    for (size_t block = entry->first; block < entry->text; block++) {
        const BorrowedText *text = &texts[block - entry->first];
        is_removed[block] = text->anchor != NULL;
        has_stayer |= !text->anchor;
        first = first ? first : text->anchor;
        if (text->anchor)
            note_move(book, entry->page, text->id, text->anchor);
    }
    for (size_t block = entry->text; first && block < entry->end; block++) {
        is_removed[block] = true;
        if (label_of(document, block))
            note_move(book, entry->page, label_of(document, block), first);
    }
    if (first && has_stayer)
        leave_pointer(book, entry, first, is_removed);
    return first;
}

/* Marks the titles and rules that now head nothing. Returns whether any text is left. */
static bool mark_empty_sections(Book *book, BookPage *page, bool *is_removed, const char *anchor)
{
    const Document *document = page_document(page);
    size_t next_level = 0; /* of what stays after it; text ranks below all titles */
    bool has_text = false;
    for (size_t index = document->blocks.count; index-- > 0;) {
        const Block *block = &document->blocks.items[index];
        if (is_removed[index] || block_is_in_title(block->kind))
            continue;
        const bool is_sign = block->kind == BLOCK_RULE || block->kind == BLOCK_PAGE_BREAK ||
                             block->kind == BLOCK_CONTENTS;
        const size_t level = block->kind == BLOCK_HEADING ? block->level
                             : is_sign                    ? SECTION_LEVELS
                                                          : SIZE_MAX;
        is_removed[index] = level != SIZE_MAX && next_level <= level;
        if (is_removed[index] && label_of(document, index))
            note_move(book, page, label_of(document, index), anchor);
        next_level = is_removed[index] ? next_level : level;
        has_text |= level == SIZE_MAX;
    }
    return has_text;
}

static void cut_page(Book *book, BookPage *page, bool *is_removed, const char *anchor)
{
    Conversion *conversion = &page->job.conversion;
    page->is_emptied = !mark_empty_sections(book, page, is_removed, anchor);
    if (page->is_emptied)
        note_move(book, page, NULL, anchor);
    if (request_fills_group(book->batch.request))
        return;
    document_remove_blocks(&conversion->document, is_removed);
    anchor_index_free(conversion->anchors);
    page->job.member.anchors = conversion->anchors =
        anchor_index_new(conversion->document.anchors.items, conversion->document.anchors.count);
}

void entries_take(Book *book, TopicEntries *entries)
{
    const TopicEntry *end = entries->entries.items ? &VECTOR_LAST(entries->entries) + 1 : NULL;
    for (const TopicEntry *entry = entries->entries.items; entry != end;) {
        BookPage *page = entry->page;
        bool *is_removed = g_new0(bool, page_document(page)->blocks.count);
        const char *first = NULL;
        for (; entry != end && entry->page == page; entry++) {
            const char *anchor =
                mark_entry(book, entry, entries->texts.items + entry->first_text, is_removed);
            first = first ? first : anchor;
        }
        if (first)
            cut_page(book, page, is_removed, first);
        g_free(is_removed);
    }
    /* Where the topics stay, links may lead to them. */
    if (request_fills_group(book->batch.request))
        g_clear_pointer(&book->rules.moved, g_hash_table_unref);
    g_free(entries->entries.items);
    g_free(entries->texts.items);
}
