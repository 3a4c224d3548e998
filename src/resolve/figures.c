#include "resolve/figures.h"

#include "base/limits.h"
#include "resolve/image.h"
#include "source/files.h"
#include "source/report.h"

#include <stdlib.h>

/* Maven keeps the images of src/site/apt/x in src/site/resources/x. NULL for other folders. */
static char *maven_resources(const char *folder)
{
    g_autofree char *absolute = realpath(folder, NULL);
    if (!absolute)
        return NULL;
    g_autofree char *closed = g_strconcat(absolute, "/", NULL);
    const char *apt = g_strrstr(closed, "/apt/");
    if (!apt)
        return NULL;
    return g_strdup_printf("%.*s/resources/%s", (int)(apt - closed), closed, apt + strlen("/apt/"));
}

typedef struct {
    IncludeResult problem;
    bool found_no_image;
} Search;

static bool take_image(Workspace *space, Figure *figure, Bytes bytes)
{
    const ImageSize size = image_measure(bytes_slice(&bytes));
    /* Even what is not embedded was read, and a document may ask again and again. */
    workspace_expand(space, bytes.count, figure->at);
    if (!size.is_vector && size.width * size.height > LIMIT_IMAGE_PIXELS)
        report_fault(space, FAULT_LIMIT, figure->at,
                     "figure '%.200s' has more than %d million pixels, which is the limit",
                     figure->name, LIMIT_IMAGE_PIXELS / 1000000);
    if (size.width <= 0) {
        bytes_free(&bytes);
        return false;
    }
    figure->image = g_bytes_new_take(bytes.items, bytes.count);
    figure->width = size.width / size.pixels_per_inch;
    figure->height = size.height / size.pixels_per_inch;
    return true;
}

static bool load_from(Workspace *space, Figure *figure, const char *stem, Search *search)
{
    static const char *const extensions[] = {"", ".png", ".svg", ".jpg", ".jpeg", ".gif", ".bmp"};
    for (size_t index = 0; index < G_N_ELEMENTS(extensions); index++) {
        g_autofree char *path = g_strconcat(stem, extensions[index], NULL);
        Bytes bytes = {0};
        const IncludeResult result = file_include(space, INCLUDE_FIGURE, path, &bytes);
        if (result == INCLUDE_READ && take_image(space, figure, bytes))
            return true;
        if (result == INCLUDE_READ)
            search->found_no_image = true;
        else if (result != INCLUDE_MISSING)
            search->problem = result;
    }
    return false;
}

static void load(Workspace *space, Figure *figure)
{
    Search search = {INCLUDE_MISSING, false};
    g_autofree char *beside = file_path_from(figure->folder, figure->name);
    if (load_from(space, figure, beside, &search))
        return;
    g_autofree char *resources =
        space->settings->reads_files ? maven_resources(figure->folder) : NULL;
    g_autofree char *in_site = resources ? g_canonicalize_filename(figure->name, resources) : NULL;
    if (in_site && load_from(space, figure, in_site, &search))
        return;

    if (search.found_no_image)
        report_warning(space, WARN_MISSING_FIGURE, figure->at,
                       "figure '%.200s' is not a PNG, SVG, JPEG, GIF or BMP image", figure->name);
    else if (strstr(figure->name, "://"))
        report_warning(space, WARN_MISSING_FIGURE, figure->at,
                       "figure '%.200s' is not fetched; save it beside the document", figure->name);
    else
        file_report_include(space, INCLUDE_FIGURE, search.problem, figure->name, figure->at);
}

void figures_resolve(Workspace *space, Document *document)
{
    for (size_t index = 0; index < document->figures.count && !space->failed; index++)
        load(space, &document->figures.items[index]);
}
