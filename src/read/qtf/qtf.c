#include "read/qtf/qtf.h"

#include "base/text.h"
#include "read/qtf/reader.h"
#include "read/qtf/topic_text.h"
#include "source/report.h"

Source *qtf_source_new(Workspace *space, const char *name, Bytes bytes)
{
    space->name = arena_copy(&space->arena, slice_of(name));
    if (bytes.count > LIMIT_INPUT_BYTES) {
        report_input_too_large(space);
        bytes_free(&bytes);
        return NULL;
    }
    return workspace_add(
        space, source_new(space->name, arena_take(&space->arena, g_path_get_dirname(name)), bytes));
}

static void build(QtfReader *reader, const char *lacking_title)
{
    Builder *builder = &reader->builder;
    const RichPart *parts = reader->rich->parts.items;
    if (lacking_title && text_has_word(slice_of(lacking_title))) {
        builder_open(builder, &(Element){.kind = ELEMENT_LINES, .block.kind = BLOCK_TITLE});
        builder_copy_text(builder, slice_of(lacking_title));
        builder_close_to(builder, 0);
        builder->title_block = 0;
    }
    reader_read_parts(reader, (RichParts){parts, parts + reader->rich->parts.count});
    builder_close_to(builder, 0);
    reader_settle_label(reader, "");
}

void qtf_read_source(Workspace *space, Source *source, Document *document)
{
    g_auto(TopicText) topic = topic_text_of(source_text(source));
    if (topic.fault) {
        report_fault(space, FAULT_QTF, topic.at, "%s", topic.fault);
        return;
    }
    const char *qtf = topic.unpacked ? arena_copy(&space->arena, topic.qtf) : topic.qtf.start;
    g_autofree char *name = g_strdelimit(g_path_get_basename(source->name), "$", '_');
    *(strrchr(name, '.') ? strrchr(name, '.') : strchr(name, '\0')) = '\0';
    Rich rich = {.name = name};
    rich_parse(&rich, space, (Slice){qtf, qtf + slice_length(topic.qtf)},
               topic.unpacked ? topic.at : NULL);
    if (!space->failed) {
        const bool shows_title = rich_infer(&rich, topic.title);
        QtfReader reader = {.rich = &rich};
        builder_start(&reader.builder, space, source, document);
        build(&reader, shows_title ? NULL : topic.title);
        builder_finish(&reader.builder);
        g_free(reader.lists.items);
    }
    rich_clear(&rich);
}
