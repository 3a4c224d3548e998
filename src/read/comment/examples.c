/* The files that comments ask for: examples and images. */
#include "read/comment/rewriting.h"

#include "source/decode.h"
#include "source/files.h"

/* Doxygen is told where they are. These are the usual places, from the source's folder. */
static const char *const folders[] = {".", "examples", "../examples", "../doc/examples",
                                      "../doc/snippets"};

static Source *load(Prose *prose, Slice name)
{
    enum { COST_OF_A_SEARCH = 2048 };
    Workspace *space = prose->out->space;
    g_autofree char *file = slice_dup(name);
    if (!workspace_expand(space, COST_OF_A_SEARCH, NULL))
        return NULL;
    for (size_t index = 0; index < G_N_ELEMENTS(folders); index++) {
        g_autofree char *folder = file_path_from(prose->out->from.source->folder, folders[index]);
        g_autofree char *path =
            file_path_from(index ? folder : prose->out->from.source->folder, file);
        Bytes bytes = {0};
        if (file_include(space, INCLUDE_SNIPPET, path, &bytes) == INCLUDE_READ)
            return decode_included(space, path, bytes, NULL, NULL);
    }
    return NULL;
}

/* The lines between the two that hold "[name]"; no slice if there are none. */
static Slice find_part(Slice text, Slice name)
{
    g_autofree char *mark = g_strdup_printf("[%.*s]", (int)slice_length(name), name.start);
    const char *first = text_find(text, mark);
    if (!first)
        return (Slice){0};
    const Slice part = {slice_find((Slice){first, text.end}, '\n') + 1, text.end};
    const char *second = text_find(part, mark);
    return second ? (Slice){part.start, text_line_start(part.start, second)} : (Slice){0};
}

bool prose_put_example(Prose *prose, Markup example, bool is_code)
{
    const Source *source = load(prose, example.content);
    if (!source)
        return false;
    const Slice lines = slice_is_empty(example.target)
                            ? source_text(source)
                            : find_part(source_text(source), example.target);
    if (slice_is_empty(lines))
        return false;
    prose_end_block(prose);
    if (is_code && text_has_extension(example.content, "c h cc hh cpp hpp cxx"))
        rewriter_put(prose->out, "%{code}\n");
    prose_put_code(prose, lines, false);
    prose_start_paragraph(prose);
    return true;
}

/* "\image FORMAT FILE "CAPTION" SIZE", of which only that for HTML is meant for a screen. */
ProseLine *prose_write_image(Prose *prose, ProseLines lines, Slice rest)
{
    if (slice_starts_with(rest, "{"))
        rest = text_after(rest, first_word(rest).end);
    const Slice format = first_word(rest);
    rest = text_after(rest, format.end);
    const Slice file = first_word(rest);
    if (!slice_equals(format, "html") || slice_is_empty(file))
        return lines.start + 1;
    Slice caption = text_after(rest, file.end);
    caption =
        slice_starts_with(caption, "\"")
            ? (Slice){caption.start + 1, slice_find((Slice){caption.start + 1, caption.end}, '"')}
            : (Slice){file.end, file.end};
    g_autofree char *name = slice_dup(file);
    g_autofree char *path = file_path_from(prose->out->from.source->folder, name);
    if (prose->out->space->settings->reads_files && !strpbrk(name, "[]\\") &&
        g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
        prose_end_list(prose);
        rewriter_put(prose->out, "[");
        rewriter_copy(prose->out, file);
        rewriter_put(prose->out, "] ");
    } else {
        prose_start_paragraph(prose);
        rewriter_put(prose->out, "See the image ");
        prose_code(prose, file, INLINE_ALL);
        rewriter_put(prose->out, slice_is_empty(caption) ? "." : ": ");
    }
    prose_inline(prose, caption, INLINE_ALL);
    prose_end_block(prose);
    return lines.start + 1;
}
