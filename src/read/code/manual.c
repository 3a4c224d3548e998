#include "read/code/manual.h"

#include "base/text.h"
#include "read/code/chapter.h"

bool manual_is_source_name(const char *name)
{
    /* README.C++ is about the language, not in it. */
    return !(strrchr(name, '.') && slice_ends_with((Slice){name, strrchr(name, '.')}, "README")) &&
           text_has_extension(slice_of(name), "c h cc hh cpp hpp cxx hxx c++ h++ inl ipp tcc icpp");
}

/* Where the sources lie on one machine is of no use to a reader, so absolute names lose the
 * folder that they share. */
static size_t shared_folder_length(const Part *parts, size_t count)
{
    const char *first = NULL;
    size_t shared = 0;
    for (size_t index = 0; index < count; index++) {
        const char *name = parts[index].source->name;
        if (parts[index].kind != INPUT_C || *name != '/')
            continue;
        if (!first) {
            first = name;
            shared = strlen(name);
        }
        while (first[shared - 1] != '/' || strncmp(first, name, shared) != 0)
            shared--;
    }
    return shared;
}

static const char *title_of(const char *name, size_t shared)
{
    return *name == '/' ? name + shared : name;
}

bool manual_extract(Workspace *space, Part *parts, size_t count)
{
    g_autofree char *error = NULL;
    Pattern *marker = space->settings->marker ? pattern_new(space->settings->marker, &error) : NULL;
    const size_t shared = shared_folder_length(parts, count);
    Outlines outlines = {g_new0(Outline, count), 0};
    for (size_t index = 0; index < count && !space->failed; index++)
        if (parts[index].kind == INPUT_C)
            outline_read(&outlines.items[outlines.count++], space, parts[index].source, marker);
    bool has_symbols = false;
    if (!space->failed) {
        subjects_settle(space, outlines);
        Catalog catalog = catalog_new(space, outlines);
        const Outline *outline = outlines.items;
        for (size_t index = 0; index < count && !space->failed; index++)
            if (parts[index].kind == INPUT_C)
                parts[index].source = chapter_write(
                    space, outline++, title_of(parts[index].source->name, shared), &catalog);
        has_symbols = g_hash_table_size(catalog.symbols.whole) > 0;
        catalog_clear(&catalog);
    }
    for (size_t index = 0; index < outlines.count; index++)
        outline_clear(&outlines.items[index]);
    g_free(outlines.items);
    pattern_free(marker);
    return has_symbols;
}

static Rewriter start_generated(Workspace *space)
{
    return rewriter_start(space, workspace_add(space, source_new(space->name, ".", (Bytes){0})));
}

Source *manual_front(Workspace *space, const char *title, const char *contents_macro)
{
    Rewriter out = start_generated(space);
    /* Coming first, the contents go under the title block, whichever file has that. */
    if (contents_macro) {
        rewriter_put(&out, contents_macro);
        rewriter_put(&out, "\n\n");
    }
    if (title) {
        rewriter_put(&out, "  ------\n  ");
        prose_put_literal(&out, slice_of(title));
        rewriter_put(&out, "\n  ------\n\n");
    }
    return rewriter_finish(&out);
}

Source *manual_back(Workspace *space)
{
    Rewriter out = start_generated(space);
    rewriter_put(&out, "Index of symbols\n~~~~~~~~\n\n%{index}\n");
    return rewriter_finish(&out);
}
