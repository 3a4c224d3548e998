/* The examples that comments take from other files. */
#include "read/comment/examples.h"

#include "read/comment/rewriting.h"
#include "source/decode.h"
#include "source/files.h"

/* Doxygen is told where they are. These are the usual places, from the source's folder. */
static const char *const folders[] = {".", "examples", "../examples", "../doc/examples",
                                      "../doc/snippets"};

static Source *load(Workspace *space, const char *own_folder, Slice name)
{
    enum { COST_OF_A_SEARCH = 2048 };
    g_autofree char *file = slice_dup(name);
    if (!workspace_expand(space, COST_OF_A_SEARCH, NULL))
        return NULL;
    for (size_t index = 0; index < G_N_ELEMENTS(folders); index++) {
        g_autofree char *folder = file_path_from(own_folder, folders[index]);
        g_autofree char *path = file_path_from(index ? folder : own_folder, file);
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

Slice example_find(Workspace *space, const char *folder, Slice name, Slice part)
{
    const Source *source = load(space, folder, name);
    return !source                ? (Slice){0}
           : slice_is_empty(part) ? source_text(source)
                                  : find_part(source_text(source), part);
}

bool prose_put_example(Prose *prose, Markup example, bool is_code)
{
    const Slice lines = example_find(prose->out->space, prose->out->from.source->folder,
                                     example.content, example.target);
    if (slice_is_empty(lines))
        return false;
    prose_end_block(prose);
    if (is_code && text_has_extension(example.content, "c h cc hh cpp hpp cxx"))
        rewriter_put(prose->out, "%{code}\n");
    prose_put_code(prose, lines, false);
    prose_start_paragraph(prose);
    return true;
}
