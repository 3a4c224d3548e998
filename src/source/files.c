#include "source/files.h"

#include "base/limits.h"
#include "base/scan.h"
#include "base/text.h"
#include "source/decode.h"
#include "source/report.h"

#include <errno.h>

static const struct {
    const char *noun;
    Warning missing;
    size_t limit;
} include_kinds[] = {
    [INCLUDE_SNIPPET] = {"snippet", WARN_MISSING_SNIPPET, LIMIT_EXPANSION_BYTES},
    [INCLUDE_FIGURE] = {"figure", WARN_MISSING_FIGURE, LIMIT_IMAGE_BYTES},
    [INCLUDE_TEMPLATE] = {"file", WARN_TEMPLATE_DIRECTIVE, LIMIT_EXPANSION_BYTES},
    [INCLUDE_POM] = {"POM", WARN_BAD_POM, LIMIT_POM_BYTES},
    [INCLUDE_HEADER] = {"header", WARN_MISSING_SNIPPET, LIMIT_POM_BYTES},
    [INCLUDE_SETTINGS] = {"path", WARN_TEMPLATE_DIRECTIVE, LIMIT_EXPANSION_BYTES},
};

enum { SPARE = SCAN_PADDING + 2 };

static int read_all(int descriptor, size_t limit, bool may_map, Bytes *bytes, OsStatus *status)
{
    enum { PIPE_GUESS = 64 * 1024 };
    *status = os_status_of(descriptor);
    if (status->kind == OS_FOLDER)
        return EISDIR;
    if (status->kind == OS_FILE && status->size > limit)
        return EFBIG;
    const size_t expected = status->kind == OS_FILE ? (size_t)status->size : PIPE_GUESS;
    /* Copying a large file would take a sixth of its conversion. */
    char *mapped =
        may_map && expected >= (size_t)2 * MEGABYTE ? os_map(descriptor, expected, SPARE) : NULL;
    if (mapped) {
        *bytes = (Bytes){mapped, expected, expected + SPARE, true};
        return 0;
    }
    VECTOR_RESERVE(*bytes, expected + SPARE);
    while (bytes->count <= limit) {
        VECTOR_RESERVE(*bytes, bytes->count + SPARE);
        const gssize got =
            os_read(descriptor, bytes->items + bytes->count, bytes->capacity - bytes->count);
        if (got == 0)
            return 0;
        if (got > 0)
            bytes->count += (size_t)got;
        else if (errno != EINTR)
            return errno;
    }
    return EFBIG;
}

static int read_or_free(int descriptor, size_t limit, bool may_map, Bytes *bytes, OsStatus *status)
{
    *bytes = (Bytes){0};
    const int error = read_all(descriptor, limit, may_map, bytes, status);
    if (error)
        bytes_free(bytes);
    return error;
}

int file_read_descriptor(int descriptor, size_t limit, Bytes *bytes, OsStatus *status)
{
    return read_or_free(descriptor, limit, false, bytes, status);
}

/* What a document includes is never mapped: the library reads that too, and a file that shrinks
 * under a mapping kills the process. */
static int open_and_read(const char *path, bool is_included, size_t limit, Bytes *bytes,
                         OsStatus *status)
{
    const int descriptor = os_open_to_read(path, is_included);
    if (descriptor < 0)
        return errno;
    const int error = read_or_free(descriptor, limit, !is_included, bytes, status);
    os_close(descriptor);
    return error;
}

int file_read(const char *path, size_t limit, Bytes *bytes, OsStatus *status)
{
    return open_and_read(path, false, limit, bytes, status);
}

char *file_path_from(const char *folder, const char *name)
{
    if (g_path_is_absolute(name) || strcmp(folder, ".") == 0)
        return g_strdup(name);
    return g_build_path("/", folder, name, NULL);
}

bool file_is_below(const char *real_path, const char *real_folder)
{
    return real_folder && g_str_has_prefix(real_path, real_folder) &&
           (real_path[strlen(real_folder)] == '/' || !real_path[strlen(real_folder)] ||
            g_str_has_suffix(real_folder, "/"));
}

bool file_is_below_root(const Settings *settings, const char *real_path)
{
    g_autofree char *current = settings->root ? NULL : os_real_path(".");
    return file_is_below(real_path, settings->root ? settings->root : current);
}

/* Returns the new end of `path`. */
static char *append_parts(const char *path, char *end, const char *parts)
{
    for (Slice rest = slice_of(parts), part; rest.start < rest.end;
         rest.start = MIN(part.end + 1, rest.end)) {
        part = (Slice){rest.start, slice_find(rest, '/')};
        if (slice_equals(part, "..")) {
            while (end > path && *--end != '/') {
            }
        } else if (!slice_is_empty(part) && !slice_equals(part, ".")) {
            *end++ = '/';
            memcpy(end, part.start, slice_length(part));
            end += slice_length(part);
        }
    }
    return end;
}

char *file_path_resolved(const char *folder, const char *name)
{
    char *path = g_malloc(strlen(folder) + strlen(name) + sizeof "//");
    char *end = append_parts(path, path, g_path_is_absolute(name) ? "" : folder);
    *append_parts(path, end, name) = '\0';
    return path;
}

char *file_path_nearby(const Settings *settings, const char *resolved)
{
    char *current =
        file_path_resolved(settings->current_folder ? settings->current_folder : "/", ".");
    const char *within = file_is_below(resolved, current) ? resolved + strlen(current) : "";
    g_free(current);
    if (*within)
        return g_strdup(within + 1);
    /* A drive's name has been given a slash before it. */
    return g_strdup(resolved + (*resolved && g_path_is_absolute(resolved + 1)));
}

char *file_folder_above(const char *folder)
{
    g_autofree char *last = g_path_get_basename(folder);
    if (strcmp(last, ".") == 0 || strcmp(last, "..") == 0 || os_is_link(folder))
        return file_path_from(folder, "..");
    return g_path_get_dirname(folder);
}

char **file_folders_up_to_root(const Settings *settings, const char *folder)
{
    g_autoptr(GStrvBuilder) folders = g_strv_builder_new();
    g_autofree char *each = g_strdup(folder);
    g_autofree char *below = NULL;
    while (settings->reads_files) {
        g_autofree char *real_path = os_real_path(each);
        if (!real_path || g_strcmp0(real_path, below) == 0 ||
            !file_is_below_root(settings, real_path))
            break;
        g_strv_builder_add(folders, each);
        g_autofree char *done = each;
        each = file_folder_above(done);
        g_free(below);
        below = g_steal_pointer(&real_path);
    }
    return g_strv_builder_end(folders);
}

static void note_miss(Workspace *space, IncludeKind kind, const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    if (kind != INCLUDE_POM &&
        (space->missed.count == 0 || strcmp(VECTOR_LAST(space->missed), folder) != 0))
        VECTOR_PUSH(space->missed, arena_copy(&space->arena, slice_of(folder)));
}

/* A build cannot wait for a file that is not there, but adding it changes a folder that is. */
static void depend_on_missed(Workspace *space)
{
    enum { MOST_LEVELS = 32 };
    for (size_t index = 0; index < space->missed.count; index++) {
        g_autofree char *folder = g_strdup(space->missed.items[index]);
        for (size_t level = 0; level < MOST_LEVELS && os_status(folder).kind != OS_FOLDER;
             level++) {
            g_autofree char *lacking = folder;
            folder = g_path_get_dirname(lacking);
        }
        const char *after_root = g_path_skip_root(folder);
        if ((!after_root || *after_root) && os_status(folder).kind == OS_FOLDER)
            workspace_depend_on(space, folder);
    }
    space->missed.count = 0;
}

/* The first of the folders that were looked in, to be freed; NULL for none. */
static char *list_missed(const Workspace *space)
{
    enum { MOST_NAMED = 6 };
    GString *list = g_string_new(NULL);
    size_t count = 0;
    for (size_t index = 0; index < space->missed.count && count <= MOST_NAMED; index++) {
        g_autofree char *folder = g_strdup_printf("'%.200s'", space->missed.items[index]);
        if (strstr(list->str, folder))
            continue;
        g_string_append(list, count > 0 ? ", " : "");
        g_string_append(list, count++ == MOST_NAMED ? "..." : folder);
    }
    return g_string_free(list, count == 0);
}

IncludeResult file_include(Workspace *space, IncludeKind kind, const char *path, Bytes *bytes)
{
    if (!space->settings->reads_files)
        return INCLUDE_FORBIDDEN;
    g_autofree char *real_path = os_real_path(path);
    if (!real_path && errno == EACCES)
        return INCLUDE_UNREADABLE;
    if (!real_path) {
        note_miss(space, kind, path);
        return INCLUDE_MISSING;
    }
    const bool is_confined =
        kind != INCLUDE_SETTINGS &&
        ((kind != INCLUDE_FIGURE && kind != INCLUDE_HEADER) || space->settings->root);
    if (is_confined && !file_is_below_root(space->settings, real_path))
        return INCLUDE_OUTSIDE_ROOT;
    /* Merely opening a device or a pipe can block or have effects. */
    if (os_status(real_path).kind != OS_FILE)
        return INCLUDE_NOT_REGULAR;
    OsStatus status;
    const int error = open_and_read(real_path, true, include_kinds[kind].limit, bytes, &status);
    if (error)
        return error == EFBIG ? INCLUDE_TOO_LARGE : INCLUDE_UNREADABLE;
    space->missed.count = 0;
    VECTOR_PUSH(space->read, status.identity);
    workspace_depend_on(space, path);
    return INCLUDE_READ;
}

void file_report_include(Workspace *space, IncludeKind kind, IncludeResult result, const char *name,
                         const char *at)
{
    static const char *const reasons[] = {
        [INCLUDE_MISSING] = "is not found; check its name and folder",
        [INCLUDE_FORBIDDEN] = "is not read, since no root folder is set",
        [INCLUDE_OUTSIDE_ROOT] = "is outside the root folder; move it, or widen --root=DIR",
        [INCLUDE_NOT_REGULAR] = "is not a regular file",
        [INCLUDE_UNREADABLE] = "cannot be read; check its permissions",
    };
    const char *noun = include_kinds[kind].noun;
    g_autofree char *places = result == INCLUDE_MISSING ? list_missed(space) : NULL;
    depend_on_missed(space);
    if (places)
        report_warning(space, include_kinds[kind].missing, at,
                       "%s '%.200s' is not found in %s; check its name and folder", noun, name,
                       places);
    else if (result == INCLUDE_TOO_LARGE)
        report_fault(space, FAULT_LIMIT, at, "%s '%.200s' is larger than the limit of %zu MB", noun,
                     name, include_kinds[kind].limit / MEGABYTE);
    else
        report_warning(
            space, result == INCLUDE_OUTSIDE_ROOT ? WARN_OUTSIDE_ROOT : include_kinds[kind].missing,
            at, "%s '%.200s' %s", noun, name, reasons[result]);
}

Source *file_search(Workspace *space, FileSearch search)
{
    IncludeResult problem = space->settings->reads_files ? INCLUDE_MISSING : INCLUDE_FORBIDDEN;
    for (const char *const *folder = search.folders; *folder; folder++) {
        g_autofree char *path = file_path_from(*folder, search.name);
        Bytes bytes = {0};
        const IncludeResult result = file_include(space, search.kind, path, &bytes);
        if (result == INCLUDE_READ)
            return decode_included(space, path, bytes, search.encoding, search.at);
        if (problem == INCLUDE_MISSING)
            problem = result;
    }
    if (!search.may_be_missing)
        file_report_include(space, search.kind, problem, search.name, search.at);
    return NULL;
}
