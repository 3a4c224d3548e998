#include "convert/conversion.h"

#include "base/text.h"
#include "convert/guess.h"
#include "maven/site.h"
#include "maven/template.h"
#include "read/html/html.h"
#include "read/markdown/markdown.h"
#include "read/plain/plain.h"
#include "read/ptf/parse.h"
#include "read/qtf/qtf.h"
#include "read/qtf/topic_text.h"
#include "resolve/cjk.h"
#include "resolve/contents.h"
#include "resolve/figures.h"
#include "resolve/index.h"
#include "resolve/joined.h"
#include "resolve/labels.h"
#include "resolve/links.h"
#include "source/decode.h"
#include "source/report.h"
#include "write/ptf/ptf.h"

void conversion_init(Conversion *conversion, const Options *options)
{
    *conversion =
        (Conversion){.options = options, .space = {.settings = &options->settings, .name = ""}};
}

/* A file that is named as PTF is held to that, unless it plainly is Markdown. */
static InputKind kind_of_named_ptf(Workspace *space, const Source *source)
{
    const char *sign = guess_misnamed_markdown(source_text(source));
    const bool recovers = space->settings->dialect == DIALECT_PTF;
    if (sign)
        report_warning(space, WARN_MARKDOWN, sign, "this looks like Markdown, not PTF; %s",
                       recovers ? "it is read as Markdown. Name it *.md, or use --from=ptf if it "
                                  "is PTF"
                                : "it is read as Doxia reads it");
    return sign && recovers ? INPUT_MARKDOWN : INPUT_PTF;
}

static InputKind kind_of(Workspace *space, const Source *source, bool is_template)
{
    const Slice name = slice_of(source->name);
    if (manual_is_source_name(source->name) || (source->book && text_has_extension(name, "dox")))
        return INPUT_C;
    if (page_is_markdown(source->name))
        return INPUT_MARKDOWN;
    if (is_template)
        return INPUT_PTF;
    if (text_has_extension(name, "ptf apt"))
        return kind_of_named_ptf(space, source);
    return space->settings->dialect == DIALECT_DOXIA ? INPUT_PTF : guess_kind(source_text(source));
}

static bool is_named_qtf(const char *name, Slice bytes)
{
    return text_has_extension(slice_of(name), "qtf") ||
           (text_has_extension(slice_of(name), "tpp tppi") && topic_text_is_one(bytes));
}

void conversion_add(Conversion *conversion, const char *name, Bytes bytes, InputKind kind)
{
    Workspace *space = &conversion->space;
    if (kind == INPUT_BY_NAME && is_named_qtf(name, bytes_slice(&bytes)))
        kind = INPUT_QTF;
    Source *source = (kind == INPUT_QTF ? qtf_source_new : decode_source)(space, name, bytes);
    if (!source)
        return;
    const bool is_template = text_has_extension(slice_of(name), "vm") ||
                             (space->settings->variables && strcmp(name, STANDARD_INPUT_NAME) == 0);
    source->book = conversion->book;
    if (kind == INPUT_BY_NAME)
        kind = kind_of(space, source, is_template);
    const bool is_markdown_template =
        kind == INPUT_MARKDOWN && text_has_extension(slice_of(name), "vm");
    if ((kind == INPUT_PTF && is_template) || is_markdown_template)
        source = template_expand(space, source, kind);
    if (kind == INPUT_PTF || kind == INPUT_MARKDOWN)
        site_adopt(space, source, is_template);
    VECTOR_PUSH(conversion->parts, (Part){source, kind});
}

/* NOLINTNEXTLINE(misc-no-recursion): only a file that a user names runs macros from Markdown. */
static void read_other(Workspace *space, InputKind kind, Source *source, Document *document)
{
    if (kind == INPUT_MARKDOWN) {
        markdown_read(space, read_other, source, document);
    } else if (kind == INPUT_PTF) {
        Classifier *classifier = classifier_new();
        parse_source(space, (Readers){classifier, read_other}, source, document);
        classifier_free(classifier);
    } else if (kind == INPUT_QTF) {
        qtf_read_source(space, source, document);
    } else {
        (kind == INPUT_TEXT ? plain_read : html_read_source)(space, source, document);
    }
}

static bool starts_with_title(Classifier *classifier, const Part *part)
{
    return part->kind == INPUT_MARKDOWN
               ? markdown_has_title(part->source)
               : part_is_ptf(part) && parse_starts_with_title(classifier, part->source);
}

static bool has_code(const Parts *parts)
{
    for (size_t index = 0; index < parts->count; index++)
        if (parts->items[index].kind == INPUT_C)
            return true;
    return false;
}

/* Puts the generated title, contents and index around the inputs. */
static void assemble(Conversion *conversion, Classifier *classifier)
{
    Workspace *space = &conversion->space;
    Parts *parts = &conversion->parts;
    const char *title = conversion->book ? NULL : space->settings->title;
    bool has_contents = space->settings->wants_contents;
    ContentsDepth depth = {0};
    if (has_code(parts)) {
        if (manual_extract(space, parts->items, parts->count))
            VECTOR_PUSH(*parts, (Part){manual_back(space), INPUT_C});
        if (!title && !conversion->is_in_set && !starts_with_title(classifier, parts->items))
            title = wording_of(space->settings->wording, "Reference Manual");
        depth = (ContentsDepth){.to = has_contents ? 0 : 2, .omits_symbols = true};
        has_contents = true;
    }
    if (!title && !has_contents)
        return;
    VECTOR_PUSH(*parts, (Part){0});
    memmove(parts->items + 1, parts->items, (parts->count - 1) * sizeof *parts->items);
    parts->items[0] = (Part){manual_front(space, title, has_contents ? &depth : NULL), INPUT_PTF};
}

void conversion_parse(Conversion *conversion, Classifier *classifier)
{
    Workspace *space = &conversion->space;
    Document *document = &conversion->document;
    if (!space->failed)
        assemble(conversion, classifier);
    for (size_t index = 0; index < conversion->parts.count && !space->failed; index++) {
        const Part *part = &conversion->parts.items[index];
        if (conversion->parts.count > 1 && !part_is_generated(part))
            document_add_file(document, part->source->name);
        if (part_is_ptf(part))
            parse_source(space, (Readers){classifier, read_other}, part->source, document);
        else
            read_other(space, part->kind, part->source, document);
    }
    if (space->failed)
        return;
    /* A document that has contents of its own gets no second table. */
    if (space->settings->wants_contents && document->contents.count > 1 &&
        !has_code(&conversion->parts))
        document->front_contents = 0;

    if (space->settings->dialect == DIALECT_PTF)
        cjk_join_lines(space, document);
    joined_mark_starts(space, document);
    labels_assign(document, &space->arena);
    conversion->anchors = anchor_index_new(document->anchors.items, document->anchors.count);

    conversion->title = document_title(document, &space->arena);
    if (!conversion->title || !*conversion->title) {
        g_autofree char *name = g_path_get_basename(space->name);
        conversion->title = arena_take(
            &space->arena,
            text_printable((Slice){
                name, name + (conversion->book ? page_stem_length : document_stem_length)(name)}));
    }
}

void conversion_resolve(Conversion *conversion, const DocumentSet *set, const SetMember *self)
{
    Workspace *space = &conversion->space;
    if (space->failed || conversion->is_resolved)
        return;
    links_resolve(space, &conversion->document, conversion->anchors, set, self);
    contents_resolve(space, &conversion->document);
    index_resolve(space, &conversion->document, set, self);
    figures_resolve(space, &conversion->document);
}

void conversion_compose(Conversion *conversion)
{
    if (conversion->space.failed || conversion->ptf)
        return;
    g_autoptr(PtfWriter) writer = ptf_writer_new(&conversion->space, &conversion->document, true);
    conversion->ptf = ptf_compose(writer, 0, conversion->document.blocks.count);
}

void conversion_clear(Conversion *conversion)
{
    anchor_index_free(conversion->anchors);
    document_clear(&conversion->document);
    g_free(conversion->parts.items);
    workspace_clear(&conversion->space);
}
