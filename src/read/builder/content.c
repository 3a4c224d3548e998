/* What goes into elements: text, links, anchors, images and rules. */
#include "read/builder/steps.h"

#include "base/scan.h"
#include "base/text.h"
#include "read/lines/addresses.h"
#include "source/quoting.h"

static Slice copy_unquoted(Builder *builder, Slice text)
{
    builder_place(builder, text.start);
    char *copy = arena_copy(&builder->space->arena, text);
    unquote_in_place(copy, slice_length(text));
    return (Slice){copy, copy + slice_length(text)};
}

/* Once the markup has been read, a template's values get their own signs back. */
static inline Slice unquoted(Builder *builder, Slice text)
{
    return builder->source->has_quoted_bytes ? copy_unquoted(builder, text) : text;
}

static inline bool goes_on_in_source(const Builder *builder, Slice piece)
{
    const Slice next = {builder->code.end, source_text(builder->source).end};
    return piece.start == next.start ||
           (slice_length(piece) <= slice_length(next) &&
            (slice_length(piece) == 1 ? *piece.start == *next.start
                                      : memcmp(piece.start, next.start, slice_length(piece)) == 0));
}

/* md4c gives code in three pieces a line, of which only one lies in the source. */
void builder_add_code(Builder *builder, Slice piece)
{
    GString *copy = builder->code_copy;
    if (slice_is_empty(builder->code)) {
        builder_place(builder, piece.start);
        builder->code = (Slice){builder->at, builder->at};
    }
    if (copy->len == 0 && !builder->source->has_quoted_bytes && goes_on_in_source(builder, piece)) {
        builder->code.end += slice_length(piece);
        return;
    }
    if (copy->len == 0)
        string_append(copy, builder->code);
    builder->code = string_slice(string_append(copy, piece));
}

G_GNUC_NO_INLINE static void add_text(Builder *builder, Slice text)
{
    if (builder->follows_space)
        text.start = skip_space(text.start, text.end);
    if (slice_is_empty(text))
        return;
    if (builder->state == TEXT_NONE)
        builder_imply_cell(builder);
    builder_add_span(builder, text, builder_top(builder)->element.font);
}

G_GNUC_NO_INLINE static void add_unquoted(Builder *builder, Slice text)
{
    (builder->is_in_code ? builder_add_code : add_text)(builder, copy_unquoted(builder, text));
}

void builder_text(Builder *builder, Slice text)
{
    if (builder_is_hidden(builder))
        return;
    if (builder->source->has_quoted_bytes)
        add_unquoted(builder, text);
    else if (builder->is_in_code)
        builder_add_code(builder, text);
    else
        add_text(builder, text);
}

void builder_copy_text(Builder *builder, Slice text)
{
    const char *copy = builder->is_in_code ? text.start : arena_copy(&builder->space->arena, text);
    builder_text(builder, (Slice){copy, copy + slice_length(text)});
}

/* Browsers leave line ends and tabs out of an address. */
static char *copy_address(Builder *builder, const char *scheme, Slice address)
{
    address = slice_trim(unquoted(builder, address));
    workspace_expand(builder->space, slice_length(address), builder->at);
    char *copy = arena_alloc(&builder->space->arena, strlen(scheme) + slice_length(address) + 1);
    char *to = g_stpcpy(copy, scheme);
    const char *at = scan_unpadded(SCAN_LOW, address.start, address.end);
    memcpy(to, address.start, (size_t)(at - address.start));
    for (to += at - address.start; at < address.end; at++) {
        *to = *at;
        to += (guchar)*at >= ' ';
    }
    *to = '\0';
    return copy;
}

static uint32_t add_link(Builder *builder, const char *scheme, Slice target)
{
    return document_add_link(
        builder->document,
        (Link){.target = copy_address(builder, scheme, target), .is_web_style = true});
}

void builder_link(Builder *builder, const char *scheme, Slice target)
{
    if (!slice_is_empty(slice_trim(target)) && !builder_is_hidden(builder))
        builder_top(builder)->link = add_link(builder, scheme, target);
}

void builder_anchor(Builder *builder, Slice name)
{
    if (!slice_is_empty(slice_trim(name)))
        VECTOR_PUSH(builder->anchors, copy_address(builder, "", name));
}

void builder_prose(Builder *builder, Slice text)
{
    text = unquoted(builder, text);
    const Frame *top = builder_top(builder);
    const bool may_link = !top->link && !(top->element.font & FONT_FIXED) && !builder->is_in_code &&
                          !top->element.is_hidden;
    for (Address address; may_link && (address = address_find(text)).text.start;) {
        builder_text(builder, (Slice){text.start, address.text.start});
        builder_imply_cell(builder);
        builder_link(builder, address.scheme, address.text);
        builder_text(builder, address.text);
        builder_top(builder)->link = 0;
        text.start = address.text.end;
    }
    builder_text(builder, text);
}

void builder_link_verbatim(Builder *builder)
{
    Document *document = builder->document;
    Block *block = &VECTOR_LAST(document->blocks);
    Slice lines = span_text(&VECTOR_LAST(document->spans));
    if (!address_find(lines).text.start)
        return;
    lines = document_take_lines(document, &builder->space->arena);
    for (Address address; (address = address_find(lines)).text.start;) {
        document_add_span(document, (Slice){lines.start, address.text.start}, FONT_PLAIN, 0);
        document_add_span(document, address.text, FONT_PLAIN,
                          add_link(builder, address.scheme, address.text));
        lines.start = address.text.end;
    }
    document_add_span(document, lines, FONT_PLAIN, 0);
    builder_place(builder, block->at);
}

/* With no words of its own, an image goes by the name of its file. */
static Slice words_of(ImageRequest request, const char *address)
{
    if (!slice_is_empty(slice_trim(request.words)))
        return slice_trim(request.words);
    if (g_str_has_prefix(address, "data:"))
        return slice_of("image");
    Slice name = {address, address + strcspn(address, "?#")};
    while (name.end > name.start && name.end[-1] == '/')
        name.end--;
    for (name.start = name.end; name.start > address && name.start[-1] != '/';)
        name.start--;
    return slice_is_empty(slice_trim(name)) ? slice_of("image") : slice_trim(name);
}

void builder_figure(Builder *builder, Slice words, Figure figure)
{
    Document *document = builder->document;
    builder_copy_text(builder, words);
    VECTOR_LAST(document->spans).role = ROLE_IMAGE;
    figure.at = figure.at ? figure.at : builder->at;
    figure.end_span = document->spans.count;
    VECTOR_PUSH(document->figures, figure);
}

void builder_image(Builder *builder, ImageRequest request)
{
    const char *address = copy_address(builder, "", request.address);
    if (!*address || builder->is_in_code || builder_is_hidden(builder)) {
        builder_copy_text(builder, request.words);
        return;
    }
    /* GitHub shows such an image in its dark theme only, in the place of its twin. */
    if (g_str_has_suffix(address, "#gh-dark-mode-only"))
        return;
    const bool is_remote = g_str_has_prefix(address, "//") ||
                           (g_uri_peek_scheme(address) && !g_str_has_prefix(address, "data:"));
    builder_imply_cell(builder);
    const uint32_t link = builder_top(builder)->link;
    if (is_remote && !link)
        builder_link(builder, *address == '/' ? "https:" : "", slice_of(address));
    builder_figure(builder, words_of(request, address),
                   (Figure){.name = address,
                            .folder = builder->source->folder,
                            .is_web_style = true,
                            .is_remote = is_remote,
                            .page_share = request.page_share,
                            .width = request.width / SCREEN_PIXELS_PER_INCH,
                            .height = request.height / SCREEN_PIXELS_PER_INCH});
    builder_top(builder)->link = link;
}

void builder_rule(Builder *builder)
{
    if (builder_is_hidden(builder))
        return;
    builder_end_line(builder);
    if (builder_top(builder)->holds_lines || builder->table.block || builder->is_in_code)
        return;
    builder_end_text(builder);
    builder_add_block(builder, (Block){.kind = BLOCK_RULE});
    builder_place(builder, NULL);
}

bool builder_pause(Builder *builder)
{
    if (builder_top(builder)->holds_lines || builder->table.is_open || builder->is_in_code)
        return false;
    builder_end_text(builder);
    builder_place(builder, NULL);
    return true;
}

void builder_resume(Builder *builder)
{
    builder->unplaced_block = builder->document->blocks.count;
    builder->unplaced_link = builder->document->links.count;
}
