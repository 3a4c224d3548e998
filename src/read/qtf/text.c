/* The text of a paragraph: its number, fonts, links and images. */
#include "read/qtf/reader.h"

#include "base/text.h"
#include "model/numerals.h"
#include "read/qtf/titles.h"
#include "source/report.h"

static const char *joined(QtfReader *reader, const char *prefix, const char *text)
{
    char *copy = arena_alloc(&reader->builder.space->arena, strlen(prefix) + strlen(text) + 1);
    g_stpcpy(g_stpcpy(copy, prefix), text);
    return copy;
}

static bool is_address(const char *link)
{
    const char *colon = strchr(link, ':');
    return colon ? colon[1] != ':' && g_uri_peek_scheme(link)
                 : !strchr(link, '(') && strpbrk(link, "/.#");
}

const char *reader_link_target(QtfReader *reader, const char *link)
{
    link += strspn(link, " ");
    const char *label = rich_own_label(reader->rich, link);
    if (label)
        return joined(reader, "#", label);
    if (g_str_has_prefix(link, "www."))
        return joined(reader, "http://", link);
    /* TheIDE takes any other for the id of a declaration. */
    return !*link ? NULL : is_address(link) ? link : joined(reader, CODE_PREFIX, link);
}

void reader_add_number(QtfReader *reader, const Paragraph *paragraph)
{
    const Layout *layout = &paragraph->layout;
    const size_t counters = layout_counters(layout);
    if (counters == 0 && !layout->before_number)
        return;
    const Numeral own =
        counters ? numeral_of(numbering_kind(layout->numbering[counters - 1]), paragraph->number)
                 : (Numeral){""};
    g_autofree char *text =
        g_strconcat(layout->before_number ? layout->before_number : "",
                    paragraph->numeral ? paragraph->numeral : own.text,
                    layout->after_number ? layout->after_number : "", " ", NULL);
    if (workspace_expand(reader->builder.space, strlen(text), reader->builder.at))
        builder_copy_text(&reader->builder, slice_of(text));
}

bool reader_take_figure(QtfReader *reader, uint32_t object, Figure *figure)
{
    enum { DOTS_PER_INCH = 600 };
    Workspace *space = reader->builder.space;
    const RichObject *own = &reader->rich->objects.items[object - 1];
    *figure = (Figure){.name = arena_copy(&space->arena, slice_of("image")),
                       .at = own->at,
                       .image = object_image(space, own),
                       .width = (double)own->width / DOTS_PER_INCH,
                       .height = (double)own->height / DOTS_PER_INCH};
    if (!figure->image)
        report_warning(space, WARN_MISSING_FIGURE, own->at,
                       "this object of the type '%.*s' cannot be read, so a placeholder stands for "
                       "it; replace it with an image",
                       BRIEFLY(own->type));
    return figure->image != NULL;
}

static void add_object(QtfReader *reader, uint32_t object)
{
    Figure figure;
    if (reader_take_figure(reader, object, &figure)) {
        builder_figure(&reader->builder, slice_of("image"), figure);
        return;
    }
    g_autofree char *type = text_printable(reader->rich->objects.items[object - 1].type);
    g_autofree char *words = g_strdup_printf("[%s object]", type);
    builder_copy_text(&reader->builder, slice_of(words));
}

static unsigned font_of(const Rich *rich, const Run *run, unsigned implied)
{
    return run->font & ~implied & ~(run->link ? FONT_UNDERLINED : 0U) &
           ~(rich->has_bold_code && (run->font & FONT_FIXED) ? FONT_BOLD : 0U);
}

static void add_piece(Builder *builder, Slice text, unsigned font, uint32_t link)
{
    builder_top(builder)->element.font = (uint8_t)font;
    builder_top(builder)->link = link;
    if (!slice_is_empty(text))
        builder_text(builder, text);
}

static uint32_t start_link(QtfReader *reader, const char *link)
{
    const char *target = link ? reader_link_target(reader, link) : NULL;
    builder_top(&reader->builder)->link = 0;
    if (target)
        builder_link(&reader->builder, "", slice_of(target));
    return builder_top(&reader->builder)->link;
}

/* A space at the edge of a font or a link has only what both of its sides have. */
void reader_add_text(QtfReader *reader, const RichPart *part, Slice text, unsigned implied)
{
    Builder *builder = &reader->builder;
    const Run *run = reader->rich->runs.items + part->paragraph.first_run;
    const char *gap = text.start; /* the white space from here on has not been added */
    const char *target = NULL;
    unsigned font = 0;
    uint32_t link = 0;
    builder_place(builder, part->at);
    for (const char *start = text.start; start < text.end; start = MAX(start, run->end), run++) {
        Slice words = slice_trim((Slice){start, CLAMP(run->end, start, text.end)});
        if (slice_is_empty(words))
            continue;
        const bool keeps_link = g_strcmp0(run->link, target) == 0;
        const unsigned own = font_of(reader->rich, run, implied);
        if ((font & own) == own && (keeps_link || !run->link) && !run->object)
            words.start = gap;
        add_piece(builder, (Slice){gap, words.start}, font & own, keeps_link ? link : 0);
        link = keeps_link ? link : start_link(reader, target = run->link);
        if (own == 0 && link == 0)
            words.end = MIN(run->end, text.end);
        add_piece(builder, run->object ? slice_of("") : words, run->object ? 0 : own, link);
        if (run->object)
            add_object(reader, run->object);
        font = own;
        gap = words.end;
    }
    add_piece(builder, slice_of(""), FONT_PLAIN, 0);
}
