#include "resolve/figures.h"

#include "base/limits.h"
#include "maven/site.h"
#include "resolve/image.h"
#include "source/files.h"
#include "source/report.h"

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
    figure->extension = size.extension;
    const Adapted adapted = space->failed || space->settings->writes_ptf
                                ? (Adapted){0}
                                : image_adapt(bytes_slice(&bytes), size);
    if (adapted.problem && !space->settings->is_for_other_viewer)
        report_warning(space, WARN_FAULTY_FIGURE, figure->at, "figure '%.200s' %s; save it as PNG",
                       figure->name, adapted.problem);
    figure->image = adapted.bytes ? adapted.bytes : g_bytes_new_take(bytes.items, bytes.count);
    if (adapted.bytes) {
        workspace_expand(space, MAX(g_bytes_get_size(adapted.bytes), bytes.count) - bytes.count,
                         figure->at);
        bytes_free(&bytes);
    }
    const double width = size.width / size.pixels_per_inch;
    const double height = size.height / size.rows_per_inch;
    /* A size that the author asks for is a box to fit in, so the image keeps its shape. */
    double scale = figure->width > 0 ? figure->width / width : figure->height / height;
    if (figure->height > 0)
        scale = MIN(scale, figure->height / height);
    figure->width = scale > 0 ? width * scale : width;
    figure->height = scale > 0 ? height * scale : height;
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

/* "data:TYPE;base64,DATA" or "data:TYPE,ESCAPED". */
static bool load_from_address(Workspace *space, Figure *figure)
{
    const char *comma = strchr(figure->name, ',');
    if (!comma)
        return false;
    g_autofree char *data = g_uri_unescape_string(comma + 1, NULL);
    gsize length = data ? strlen(data) : 0;
    if (length > 1 && slice_ends_with((Slice){figure->name, comma}, ";base64"))
        g_base64_decode_inplace(data, &length);
    return take_image(space, figure, (Bytes){g_steal_pointer(&data), length, length, false});
}

static bool load_from_document(Workspace *space, Figure *figure)
{
    gsize length = 0;
    char *data = g_bytes_unref_to_data(g_steal_pointer(&figure->image), &length);
    return take_image(space, figure, (Bytes){data, length, length, false});
}

/* A web address has escapes, may have a query, and starts from the top of its project. */
static char *file_name_of(const Figure *figure)
{
    if (!figure->is_web_style)
        return g_strdup(figure->name);
    const char *start = figure->name + strspn(figure->name, "/");
    const char *end = start + strcspn(start, "?#");
    char *name = g_uri_unescape_segment(start, end, NULL);
    return name ? name : g_strndup(start, (gsize)(end - start));
}

/* A site has its own top, may lie in a folder of its host, and may serve a page as a folder. */
static bool load_as_served(Workspace *space, Figure *figure, const char *name, Search *search)
{
    g_autofree char *from_folder =
        g_str_has_prefix(name, "../") ? file_path_from(figure->folder, name + strlen("../")) : NULL;
    if (from_folder && load_from(space, figure, from_folder, search))
        return true;
    while (g_str_has_prefix(name, "../"))
        name += strlen("../");
    const char *inner = *figure->name == '/' ? strchr(name, '/') : NULL;
    for (const char *const *folder = space->site_folders; *folder; folder++) {
        g_autofree char *whole = g_strconcat(*folder, "/", name, NULL);
        g_autofree char *part = inner ? g_strconcat(*folder, inner, NULL) : NULL;
        if (load_from(space, figure, whole, search) ||
            (part && load_from(space, figure, part, search)))
            return true;
    }
    return false;
}

static bool load_from_files(Workspace *space, Figure *figure, Search *search)
{
    g_autofree char *name = file_name_of(figure);
    g_autofree char *beside = file_path_from(figure->folder, name);
    if (load_from(space, figure, beside, search))
        return true;
    /* A page of a book may hold the text of files in other folders. */
    const Source *source = space->site_folders ? workspace_place(space, figure->at).source : NULL;
    g_autofree char *by_source = source ? file_path_from(source->folder, name) : NULL;
    if (source && strcmp(by_source, beside) != 0 && load_from(space, figure, by_source, search))
        return true;
    const char *root = space->settings->root;
    g_autofree char *from_top = file_path_from(root ? root : ".", name);
    if (figure->is_web_style && *figure->name == '/' && load_from(space, figure, from_top, search))
        return true;
    g_auto(GStrv) in_site = site_resource_paths(figure->folder, name);
    for (char **path = in_site; *path; path++)
        if (load_from(space, figure, *path, search))
            return true;
    return space->site_folders && load_as_served(space, figure, name, search);
}

static void load(Workspace *space, Figure *figure)
{
    const bool is_data = g_str_has_prefix(figure->name, "data:");
    Search search = {INCLUDE_MISSING, is_data || figure->image};
    if (figure->is_remote || (figure->image ? load_from_document(space, figure)
                              : is_data     ? load_from_address(space, figure)
                                            : load_from_files(space, figure, &search)))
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
