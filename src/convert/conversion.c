#include "convert/conversion.h"

#include "base/text.h"
#include "read/ptf/parse.h"
#include "read/text/markdown.h"
#include "resolve/contents.h"
#include "resolve/figures.h"
#include "resolve/labels.h"
#include "resolve/links.h"
#include "source/decode.h"
#include "source/template.h"
#include "write/json/json.h"
#include "write/qtf/topic.h"

void conversion_init(Conversion *conversion, const Options *options)
{
    *conversion =
        (Conversion){.options = options, .space = {.settings = &options->settings, .name = ""}};
}

void conversion_add(Conversion *conversion, const char *name, Bytes bytes, InputKind kind)
{
    Workspace *space = &conversion->space;
    Source *source = decode_source(space, name, bytes);
    if (!source)
        return;
    const bool is_code = kind == INPUT_C || (kind == INPUT_BY_NAME && manual_is_source_name(name));
    const bool is_template = text_has_extension(slice_of(name), "vm") ||
                             (space->settings->variables && strcmp(name, STANDARD_INPUT_NAME) == 0);
    if (!is_code && is_template)
        source = template_expand(space, source);
    else if (!is_code && kind == INPUT_BY_NAME)
        source = markdown_recover(space, source);
    VECTOR_PUSH(conversion->parts, (Part){source, is_code});
}

static bool has_code(const Parts *parts)
{
    for (size_t index = 0; index < parts->count; index++)
        if (parts->items[index].is_code)
            return true;
    return false;
}

/* Puts the generated title, contents and index around the inputs. */
static void assemble(Conversion *conversion, Classifier *classifier)
{
    Workspace *space = &conversion->space;
    Parts *parts = &conversion->parts;
    const char *title = space->settings->title;
    const char *contents = space->settings->wants_contents ? "%{toc}" : NULL;
    if (has_code(parts)) {
        if (manual_extract(space, parts->items, parts->count))
            VECTOR_PUSH(*parts, (Part){manual_back(space), true});
        if (!title && !conversion->is_in_set &&
            !parse_starts_with_title(classifier, parts->items[0].source))
            title = "Reference Manual";
        contents = contents ? contents : "%{toc|toDepth=2}";
    }
    if (!title && !contents)
        return;
    VECTOR_PUSH(*parts, (Part){0});
    memmove(parts->items + 1, parts->items, (parts->count - 1) * sizeof *parts->items);
    parts->items[0] = (Part){manual_front(space, title, contents), false};
}

void conversion_parse(Conversion *conversion, Classifier *classifier)
{
    Workspace *space = &conversion->space;
    Document *document = &conversion->document;
    if (!space->failed)
        assemble(conversion, classifier);
    for (size_t index = 0; index < conversion->parts.count && !space->failed; index++)
        parse_source(space, classifier, conversion->parts.items[index].source, document);
    if (space->failed)
        return;
    /* A document that has contents of its own gets no second table. */
    if (space->settings->wants_contents && document->contents.count > 1 &&
        !has_code(&conversion->parts))
        document->front_contents = 0;

    labels_assign(document, &space->arena);
    conversion->anchors = anchor_index_new();
    anchor_index_add(conversion->anchors, document, 0);
    anchor_index_seal(conversion->anchors);
    conversion->title = document_title(document, &space->arena);
    if (!conversion->title || !*conversion->title) {
        g_autofree char *name = g_path_get_basename(space->name);
        conversion->title = arena_take(
            &space->arena, text_printable((Slice){name, name + document_stem_length(name)}));
    }
}

void conversion_resolve(Conversion *conversion, const DocumentSet *set, const SetMember *self)
{
    Workspace *space = &conversion->space;
    if (space->failed)
        return;
    links_resolve(space, &conversion->document, conversion->anchors, set, self);
    contents_resolve(space, &conversion->document);
    figures_resolve(space, &conversion->document);
}

/* The macro gives each input what it had as a file: its own folder, title block and lists. */
static void write_file_macro(Output *out, const char *name)
{
    g_autofree char *printable = text_printable(slice_of(name));
    output_text(out, "%{file|name=");
    for (const char *at = printable; *at; at++) {
        output_text(out, is_one_of(*at, MACRO_SIGNS) ? "\\" : "");
        output_byte(out, *at);
    }
    output_text(out, "}\n\n");
}

static void write_ptf(Output *out, const Parts *parts)
{
    for (size_t index = 0; index < parts->count; index++) {
        const Source *source = parts->items[index].source;
        const bool is_generated = source->original && source->original->length == 0;
        if (!is_generated && parts->count > 1)
            write_file_macro(out, source->name);
        output_slice(out, source_text(source));
        if (!is_generated && !parts->items[index].is_code && index + 1 < parts->count)
            output_byte(out, '\n');
    }
}

void conversion_write(Conversion *conversion, Format format, const char *address, Sink *sink)
{
    Output out = output_open(sink);
    if (address)
        address = arena_copy(&conversion->space.arena, slice_of(address));
    if (format == FORMAT_TOPIC)
        topic_write_header(&out, conversion->title);
    if (format == FORMAT_JSON)
        json_write(&out, &conversion->document, &conversion->space);
    else if (format == FORMAT_PTF)
        write_ptf(&out, &conversion->parts);
    else
        qtf_write(&out, &conversion->document, &conversion->options->appearance,
                  (Identity){conversion->title, address});
    output_close(&out);
}

void conversion_clear(Conversion *conversion)
{
    anchor_index_free(conversion->anchors);
    document_clear(&conversion->document);
    g_free(conversion->parts.items);
    workspace_clear(&conversion->space);
}
