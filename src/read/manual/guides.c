#include "read/manual/guides.h"

#include "base/text.h"
#include "read/api/resolver.h"
#include "read/comment/prose.h"

void guide_gather_mentions(const Document *guide, Mentions *mentions)
{
    for (size_t index = 0; index < guide->links.count; index++) {
        const Link *link = &guide->links.items[index];
        const bool is_reference = g_str_has_prefix(link->target, REFERENCE_PREFIX);
        if (is_reference || !link->is_web_style)
            VECTOR_PUSH(*mentions,
                        (Mention){.name = slice_of(link->target +
                                                   (is_reference ? strlen(REFERENCE_PREFIX) : 0))});
    }
    for (size_t index = 0; index < guide->spans.count; index++) {
        const Slice name = span_text(&guide->spans.items[index]);
        if ((guide->spans.items[index].font & FONT_FIXED) && text_find(name, "::") &&
            symbol_at(name).end == name.end)
            VECTOR_PUSH(*mentions, (Mention){name, NULL, MENTION_IN_PROSE});
    }
}

static bool is_plain_word(Slice name)
{
    return text_consists_of(name, "abcdefghijklmnopqrstuvwxyz");
}

/* A word in fixed pitch, such as "open", is seldom the member of that name. */
static bool may_mean(const Query *query, const Symbol *symbol)
{
    const Slice name = query->text;
    const bool is_call = slice_ends_with(name, "()");
    if (entry_of(symbol)->is_hidden)
        return false;
    if (slice_find(name, ':') < name.end)
        return true;
    if (is_call)
        return symbol->kind == SYMBOL_FUNCTION || symbol->kind == SYMBOL_MACRO ||
               symbol->kind == SYMBOL_NAMED || symbol_is_type(symbol);
    return symbol->kind == SYMBOL_MACRO || symbol->kind == SYMBOL_NAMED ||
           ((symbol_is_type(symbol) || symbol->kind == SYMBOL_FUNCTION) &&
            !(symbol_is_member(symbol) && is_plain_word(name)));
}

/* NULL for none. */
static const char *link_for(const Catalog *catalog, Slice name)
{
    const Symbol *symbol = resolve(catalog, (Query){name, .accepts = may_mean}).symbol;
    return symbol ? entry_of(symbol)->link : NULL;
}

/* The next name in prose that can only be code; no slice if there is none. */
static Slice next_name(Slice text, const char *from)
{
    for (const char *at = from; at < text.end;) {
        const Slice name = symbol_at((Slice){at, text.end});
        const bool is_code = slice_ends_with(name, "()") || slice_find(name, ':') < name.end;
        if (is_code && !(at > text.start && is_one_of(at[-1], ".>:/\\$@")))
            return name;
        at = MAX(MAX(name.end, skip_word(at, text.end)), at + 1);
    }
    return (Slice){0};
}

typedef struct {
    Document *guide;
    const Catalog *catalog;
    size_t block;
} Linker;

/* Adds `span` up to the name, and then the name as a link. What is left stays in `span`. */
static void add_link(const Linker *linker, Span *span, Slice name, const char *link)
{
    Document *guide = linker->guide;
    if (name.start > span->text)
        document_add_span(guide, (Slice){span->text, name.start}, span->font, 0);
    document_add_span(
        guide, name, span->font,
        document_add_link(guide, (Link){.target = link, .block = (uint32_t)linker->block}));
    span->length -= (uint32_t)(name.end - span->text);
    span->text = name.end;
}

static void add_span(const Linker *linker, Span span, bool may_link)
{
    const Slice text = span_text(&span);
    const char *link = NULL;
    if (may_link && (span.font & FONT_FIXED)) {
        const Slice name = slice_trim(text);
        if (!slice_is_empty(name) && symbol_with_arguments_at(name).end == name.end &&
            (link = link_for(linker->catalog, name)))
            add_link(linker, &span, name, link);
    } else if (may_link && (slice_find(text, '(') < text.end || text_find(text, "::"))) {
        for (Slice name = next_name(text, text.start); name.start; name = next_name(text, name.end))
            if ((link = link_for(linker->catalog, name)))
                add_link(linker, &span, name, link);
    }
    if (span.length > 0 || span.text == text.start)
        VECTOR_PUSH(linker->guide->spans, span);
}

static bool holds_prose(const Block *block)
{
    return block->kind == BLOCK_PARAGRAPH || block->kind == BLOCK_ITEM ||
           block->kind == BLOCK_TERM || block->kind == BLOCK_CAPTION ||
           (block->kind == BLOCK_CELL && block->cell_line != CELL_CODE);
}

/* Spans are cut, so all that counts them is told where each has gone. */
void guide_link_symbols(Document *guide, const Catalog *catalog)
{
    const size_t span_count = guide->spans.count;
    const size_t link_count = guide->links.count;
    if (span_count == 0 || link_count + span_count > LINK_NUMBERS / 2)
        return;
    g_autofree Span *spans = g_steal_pointer(&guide->spans.items);
    uint32_t *places = g_new(uint32_t, span_count + 1);
    guide->spans.count = guide->spans.capacity = 0;
    Linker linker = {guide, catalog, 0};
    for (size_t index = 0; index < span_count; index++) {
        while (linker.block + 1 < guide->blocks.count &&
               guide->blocks.items[linker.block + 1].first_span <= index)
            linker.block++;
        places[index] = (uint32_t)guide->spans.count;
        add_span(&linker, spans[index],
                 !spans[index].link && spans[index].role == ROLE_TEXT &&
                     guide->links.count < LINK_NUMBERS / 2 &&
                     holds_prose(&guide->blocks.items[linker.block]));
    }
    places[span_count] = (uint32_t)guide->spans.count;
    for (size_t index = 0; index < guide->blocks.count; index++)
        guide->blocks.items[index].first_span =
            places[MIN(guide->blocks.items[index].first_span, span_count)];
    for (size_t index = 0; index < link_count; index++)
        guide->links.items[index].first_span =
            places[MIN(guide->links.items[index].first_span, span_count)];
    for (size_t index = 0; index < guide->figures.count; index++)
        guide->figures.items[index].end_span =
            places[MIN(guide->figures.items[index].end_span, span_count)];
    g_free(places);
}
