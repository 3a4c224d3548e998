#include "read/manual/manual.h"

#include "base/text.h"
#include "read/manual/chapter.h"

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

static Outlines read_outlines(Workspace *space, const Part *parts, size_t count, Workbench *bench)
{
    g_autofree char *error = NULL;
    *bench = (Workbench){
        .marker = space->settings->marker ? pattern_new(space->settings->marker, &error) : NULL};
    Outlines outlines = {g_new0(Outline, count), 0};
    for (size_t index = 0; index < count && !space->failed; index++)
        if (parts[index].kind == INPUT_C)
            outline_read(&outlines.items[outlines.count++], space, parts[index].source, bench);
    pattern_free(bench->marker);
    g_free(bench->tokens.items);
    g_free(bench->code.items);
    g_free(bench->entries.items);
    entries_name(outlines, space);
    if (!space->failed)
        subjects_settle(space, outlines);
    return outlines;
}

static void free_outlines(Outlines outlines, Workbench *bench)
{
    arena_clear(&bench->arena);
    for (size_t index = 0; index < outlines.count; index++)
        outline_clear(&outlines.items[index]);
    g_free(outlines.items);
}

bool manual_extract(Workspace *space, Part *parts, size_t count)
{
    const size_t shared = shared_folder_length(parts, count);
    Workbench bench;
    const Outlines outlines = read_outlines(space, parts, count, &bench);
    bool has_symbols = false;
    if (!space->failed) {
        Catalog catalog = catalog_new(space, outlines);
        const Outline *outline = outlines.items;
        for (size_t index = 0; index < count && !space->failed; index++)
            if (parts[index].kind == INPUT_C)
                parts[index].source = chapter_write(
                    space, outline++, title_of(parts[index].source->name, shared), &catalog);
        has_symbols = g_hash_table_size(catalog.symbols.whole) > 0;
        catalog_clear(&catalog);
    }
    free_outlines(outlines, &bench);
    return has_symbols;
}

static void exchange_ref_targets(Catalog *catalog, GHashTable *ref_targets)
{
    GHashTableIter each;
    gpointer name = NULL;
    gpointer value = NULL;
    for (g_hash_table_iter_init(&each, ref_targets); g_hash_table_iter_next(&each, &name, &value);)
        catalog_add_foreign(catalog, name, *(const LinkTarget *)value);
    for (g_hash_table_iter_init(&each, catalog->ref_targets);
         g_hash_table_iter_next(&each, &name, &value);) {
        const RefTarget *ref = value;
        if (ref->entry)
            g_hash_table_insert(ref_targets, g_strdup(name),
                                g_memdup2(&ref->target, sizeof ref->target));
    }
}

/* A comment with no text, such as a lone "@file", is not worth a page. */
static bool has_chapter(const Outline *outline)
{
    for (size_t index = 0; index < outline->entries.count; index++) {
        const Entry *entry = &outline->entries.items[index];
        for (const Comment *comment = entry->comments.first; comment && entry->kind != ENTRY_PAGE;
             comment = comment->next)
            if (!entry->is_moved && (comment->passage.first_line < comment->passage.end_line ||
                                     entry->kind == ENTRY_GROUP))
                return true;
    }
    return false;
}

static void extract_file(Workspace *space, Reference *reference, const Catalog *catalog,
                         const Outline *outline, size_t part)
{
    for (size_t index = 1; index < outline->entries.count && !space->failed; index++) {
        Slice name = {0};
        if (outline->entries.items[index].kind != ENTRY_PAGE)
            continue;
        chapter_write_page(space, &outline->entries.items[index], catalog, &name);
        VECTOR_PUSH(reference->extracts,
                    (Extract){workspace_take_last(space), part, arena_copy(&space->arena, name)});
    }
    if (!has_chapter(outline))
        return;
    chapter_write(space, outline, reference->titles[part], catalog);
    VECTOR_PUSH(reference->extracts, (Extract){workspace_take_last(space), part, NULL});
}

void manual_extract_pages(Workspace *space, Reference *reference)
{
    Workbench bench;
    const Outlines outlines = read_outlines(space, reference->parts, reference->count, &bench);
    if (!space->failed) {
        Catalog catalog = catalog_new(space, outlines);
        exchange_ref_targets(&catalog, reference->ref_targets);
        for (size_t index = 0; index < outlines.count && !space->failed; index++)
            extract_file(space, reference, &catalog, &outlines.items[index], index);
        catalog_clear(&catalog);
    }
    free_outlines(outlines, &bench);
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
