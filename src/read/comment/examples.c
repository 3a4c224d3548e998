/* The examples that comments take from other files. */
#include "read/comment/examples.h"

#include "read/comment/rewriting.h"
#include "source/files.h"

/* Doxygen is told where they are. These are the usual places, from the source's folder. */
static Source *load(Workspace *space, const char *own_folder, Slice name)
{
    enum { COST_OF_A_SEARCH = 2048 };
    if (!workspace_expand(space, COST_OF_A_SEARCH, NULL))
        return NULL;
    g_autofree char *file = slice_dup(name);
    g_auto(GStrv) others =
        g_strsplit("examples ../examples ../doc/examples ../doc/snippets", " ", -1);
    g_autoptr(GPtrArray) folders = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(folders, g_strdup(own_folder));
    for (char **other = others; *other; other++)
        g_ptr_array_add(folders, file_path_from(own_folder, *other));
    g_ptr_array_add(folders, NULL);
    return file_search(space,
                       (FileSearch){INCLUDE_SNIPPET, file, (const char *const *)folders->pdata,
                                    .may_be_missing = true});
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

bool example_is_c(Slice name)
{
    return text_has_extension(name, "c h cc hh cpp hpp cxx");
}

bool prose_put_example(Prose *prose, Markup example, bool is_code)
{
    const Slice lines = example_find(prose->out->space, prose->out->from.source->folder,
                                     example.content, example.target);
    if (slice_is_empty(lines))
        return false;
    prose_end_block(prose);
    if (is_code && example_is_c(example.content))
        rewriter_put(prose->out, "%{code}\n");
    prose_put_code(prose, lines, false);
    prose_start_paragraph(prose);
    return true;
}
