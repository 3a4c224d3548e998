#include "run/figure_files.h"

#include "base/text.h"
#include "source/files.h"
#include "source/report.h"

static Slice bytes_of(const Figure *figure)
{
    gsize length = 0;
    const char *bytes = g_bytes_get_data(figure->image, &length);
    return (Slice){bytes, bytes + length};
}

/* A name may lack its extension. To be freed. */
static char *path_of(const Figure *figure, const char *folder)
{
    const bool has_extension =
        text_has_extension(slice_of(figure->name), "png svg jpg jpeg gif bmp");
    g_autofree char *name = g_strconcat(figure->name, has_extension ? "" : figure->extension, NULL);
    return file_path_from(folder, name);
}

static bool is_there(const Figure *figure, const char *path)
{
    g_auto(Bytes) bytes = {0};
    return slices_equal(guard_read(path, &bytes), bytes_of(figure));
}

/* A file that the figure came from keeps its name, if that stays below the text's folder. */
static bool keeps_name(const Figure *figure, const char *folder)
{
    const char *name = figure->name;
    if (!figure->folder || strpbrk(name, figure->is_web_style ? "%?#:]\\" : ":]\\"))
        return false;
    g_autofree char *path = path_of(figure, folder);
    return is_there(figure, path) ||
           (!g_path_is_absolute(name) && !strstr(name, "..") && os_status(path).kind == OS_MISSING);
}

void figure_files_name(Job *job)
{
    Workspace *space = &job->conversion.space;
    const Document *document = &job->conversion.document;
    const char *folder =
        job->output ? arena_take(&space->arena, g_path_get_dirname(job->output)) : NULL;
    g_autofree char *file = g_path_get_basename(job->output ? job->output : "");
    g_autofree char *stem = text_safe_name((Slice){file, file + document_stem_length(file)});
    g_autoptr(GHashTable) names = g_hash_table_new(g_bytes_hash, g_bytes_equal);
    bool has_warned = job->request->only_checks;
    for (size_t index = 0; index < document->figures.count; index++) {
        Figure *figure = &document->figures.items[index];
        if (figure->image && !folder && !figure->folder && !has_warned) {
            report_warning(space, WARN_NOT_IN_PTF, figure->at,
                           "this image is written into the text; with -o it gets a file beside it");
            has_warned = true;
        }
        if (!figure->image || !folder || keeps_name(figure, folder))
            continue;
        if (!g_hash_table_contains(names, figure->image))
            g_hash_table_insert(
                names, figure->image,
                text_as_key(arena_take(&space->arena, g_strdup_printf("%s-%u%s", stem,
                                                                      g_hash_table_size(names) + 1,
                                                                      figure->extension))));
        figure->name = g_hash_table_lookup(names, figure->image);
        figure->folder = folder;
    }
}

Outcome figure_files_write(Job *job, Reads *reads)
{
    const Document *document = &job->conversion.document;
    g_autofree char *folder = job->output ? g_path_get_dirname(job->output) : NULL;
    Outcome outcome = OUTCOME_UNCHANGED;
    for (size_t index = 0; folder && index < document->figures.count && outcome != OUTCOME_FAILED;
         index++) {
        const Figure *figure = &document->figures.items[index];
        g_autofree char *path = figure->image ? path_of(figure, folder) : NULL;
        if (!path || is_there(figure, path))
            continue;
        const Guard guard = {reads, &job->conversion.space, os_name_is_taken(path)};
        outcome = target_write_whole(path, job->request->only_checks ? TARGET_CHECK : TARGET_UPDATE,
                                     guard, bytes_of(figure), &job->diagnostics);
    }
    return outcome;
}
