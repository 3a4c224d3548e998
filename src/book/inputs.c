/* Which files a book has: those that the user names, or that the settings do, less what those leave
 * out. */
#include "book/book.h"

#include "base/text.h"
#include "read/markdown/front_matter.h"
#include "source/files.h"
#include "source/report.h"

static char *resolved(const Book *book, const char *path)
{
    return file_path_resolved(book->batch.request->options.settings.current_folder, path);
}

static bool has_extension(const char *name, const char *extensions)
{
    const char *base = strrchr(name, '/') ? strrchr(name, '/') + 1 : name;
    return extensions && (strchr(base, '.') ? text_has_extension(slice_of(base), extensions)
                                            : text_is_among(slice_of("."), extensions));
}

/* Settings may name files of any language, and ones that they exclude. */
static bool settle(const Book *book, Found *found)
{
    const Project *project = &book->project;
    g_autofree char *path = resolved(book, found->path);
    g_autofree char *home =
        resolved(book, project->last_resort.folder ? project->last_resort.folder : ".");
    g_autofree char *top = g_strconcat(home, "/", NULL);
    if (!found->top && (exclusions_match(&project->exclusions, path, top) ||
                        globs_match(&book->batch.request->excluded, found->relative)))
        return false;
    found->is_asked_for &= found->top != NULL;
    if (page_stem_length(found->path) < strlen(found->path) || manual_is_source_name(found->path) ||
        found->is_asked_for)
        return true;
    found->kind =
        has_extension(found->path, project->markdown_extensions) ? INPUT_MARKDOWN : INPUT_C;
    if (found->kind == INPUT_MARKDOWN ||
        has_extension(found->path, project->source_extensions ? project->source_extensions : "dox"))
        return true;
    /* Doxygen reads a file that is named as C, unless it knows its language. */
    const bool is_named = !found->top && project->syntax.symbols.has_doxyfile;
    const bool is_foreign =
        has_extension(found->path, "py pyw java cs php php4 php5 phtml m mm d idl odl ddl f for "
                                   "f90 f95 f03 f08 vhd vhdl ice l js sql");
    if (is_named && is_foreign)
        report_warning(project->space, WARN_BAD_SETTINGS, project->last_resort.at,
                       "'%.200s' is left out, since only C and C++ are read", found->path);
    return is_named && !is_foreign;
}

static void find_chosen(Book *book, const char *settings, FoundFiles *found)
{
    Project *project = &book->project;
    const Request *request = book->batch.request;
    const size_t known = found->count;
    for (size_t index = 0; index < project->inputs.count; index++) {
        const ProjectInput *input = &project->inputs.items[index];
        const Globs *names = input->is_in_list ? &project->input_names : NULL;
        if (input->named_by == settings && os_status(input->path).kind == OS_MISSING)
            diagnostics_add_fault(&book->batch.diagnostics, FAULT_READ, settings,
                                  "there is no '%s', where its pages should be", input->path);
        else if (input->named_by == settings)
            walk_from(request,
                      (WalkStart){input->path, &project->exclusions, names, input->is_flat, true},
                      found, &book->batch.diagnostics);
    }
    size_t kept = known;
    bool has_source = false;
    for (size_t index = known; index < found->count; index++) {
        const bool is_kept = settle(book, &found->items[index]);
        has_source |= is_kept && manual_is_source_name(found->items[index].path);
        if (is_kept)
            found->items[kept++] = found->items[index];
        else
            g_free(found->items[index].path);
    }
    found->count = kept;
    const LastResort *resort = &project->last_resort;
    if (has_source || (kept > known && resort->is_needless) || resort->named_by != settings)
        return;
    report_warning(project->space, resort->variable ? WARN_UNDEFINED_VARIABLE : WARN_BAD_SETTINGS,
                   resort->at, "INPUT finds no %s, so all of '%.200s' is searched; %s%.100s%s",
                   kept > known ? "header" : "file", resort->folder,
                   resort->variable ? "give it with -D " : "correct it",
                   resort->variable ? resort->variable : "", resort->variable ? "=PATHS" : "");
    /* It is the library's own headers that are missing, and not a copy of them in one file. */
    static const char *const aside[] = {"test*/",         "example*/", "bench*/",
                                        "third*party/",   "vendor/",   "single*include/",
                                        "single*header/", "amalgam*/"};
    for (size_t index = 0; kept > known && index < G_N_ELEMENTS(aside); index++)
        exclusions_add(&project->exclusions, resolved(book, resort->folder), aside[index]);
    walk_from(request,
              (WalkStart){
                  .path = resort->folder, .exclusions = &project->exclusions, .may_be_empty = true},
              found, &book->batch.diagnostics);
}

static bool is_settings(const Project *project, const char *path)
{
    for (size_t index = 0; index < project->named_files.count; index++)
        if (project->named_files.items[index] == path)
            return true;
    return false;
}

static GHashTable *listed_paths(const Book *book)
{
    const Project *project = &book->project;
    GHashTable *paths = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    for (size_t index = 0; index < project->listing.count; index++) {
        const char *target = project->listing.items[index].target;
        g_autofree char *name =
            target ? g_uri_unescape_segment(target, target + strcspn(target, "#?"), NULL) : NULL;
        g_autofree char *path =
            name ? file_path_from(project->site_folder, name + strspn(name, "/")) : NULL;
        if (path)
            g_hash_table_add(paths, resolved(book, path));
    }
    return paths;
}

static void rank_inputs(Book *book)
{
    book->input_ranks = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    const ProjectInput *inputs = book->project.inputs.items;
    size_t count = 0;
    for (size_t index = book->project.inputs.count; index > 0; index--) {
        if (inputs[index - 1].is_in_list) {
            g_hash_table_insert(book->input_ranks, resolved(book, inputs[index - 1].path),
                                GSIZE_TO_POINTER(index));
            count++;
        }
    }
    if (count == 1)
        g_hash_table_remove_all(book->input_ranks);
}

size_t book_input_rank(const Book *book, const char *path)
{
    g_autofree char *whole = g_hash_table_size(book->input_ranks) ? resolved(book, path) : NULL;
    size_t rank = SIZE_MAX;
    for (char *end = whole ? strchr(whole, '\0') : NULL; end; end = strrchr(whole, '/')) {
        *end = '\0';
        rank = MIN(rank, GPOINTER_TO_SIZE(g_hash_table_lookup(book->input_ranks, whole)) - 1);
    }
    return rank;
}

/* The order itself is no page, and a file that is reached twice is one. The user's own paths go
 * first, since no setting may leave those out. */
void book_add_files(Book *book)
{
    Project *project = &book->project;
    const Request *request = book->batch.request;
    g_auto(FoundFiles) found = {0};
    for (size_t index = 0; index < request->inputs.count; index++)
        if (!is_settings(project, request->inputs.items[index]))
            walk_from(request,
                      (WalkStart){.path = request->inputs.items[index],
                                  .exclusions = &project->exclusions},
                      &found, &book->batch.diagnostics);
    const size_t own = found.count;
    for (size_t index = 0; index < project->named_files.count; index++)
        find_chosen(book, project->named_files.items[index], &found);
    g_autoptr(GHashTable) listed =
        project->has_only_listed_pages && project->listing_file ? listed_paths(book) : NULL;
    g_autoptr(GHashTable) seen = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    if (project->listing_file)
        g_hash_table_insert(seen, resolved(book, project->listing_file), NULL);
    for (size_t index = 0; index < found.count; index++) {
        const Found *file = &found.items[index];
        char *path = resolved(book, file->path);
        const bool is_wanted =
            index < own || !listed || file->is_asked_for || g_hash_table_contains(listed, path);
        project_note_page(project, file->path);
        BookPage *page = g_hash_table_lookup(seen, path);
        if (is_wanted && !g_hash_table_contains(seen, path))
            page = book_add_page(book, PAGE_GUIDE, file);
        if (page)
            page->is_asked_for |= file->is_asked_for;
        g_hash_table_insert(seen, path, page);
    }
    project_finish(project);
    rank_inputs(book);
}

static GHashTable *only_included_paths(const Book *book)
{
    GHashTable *paths = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) listed = listed_paths(book);
    for (size_t place = 0; place < book_page_count(book); place++) {
        const Workspace *space = page_space(book_page(book, place));
        for (size_t index = 1; index < space->sources.count; index++) {
            char *path = resolved(book, space->sources.items[index]->name);
            if (g_hash_table_contains(listed, path) ||
                strcmp(space->sources.items[index]->name, space->sources.items[0]->name) == 0)
                g_free(path);
            else
                g_hash_table_add(paths, path);
        }
    }
    return paths;
}

static bool is_unpublished(const Project *project, const Job *job)
{
    const Part *part = job->conversion.parts.items;
    g_auto(Data) data = project->unpublished_key && part && part->kind == INPUT_MARKDOWN
                            ? front_matter_of(part->source, NULL)
                            : (Data){0};
    return data.root && datum_is_false(data.root, project->unpublished_key);
}

void book_drop_pages(Book *book)
{
    Jobs *jobs = &book->batch.jobs;
    g_autoptr(GHashTable) included =
        book->project.has_only_listed_pages ? only_included_paths(book) : NULL;
    size_t kept = 0;
    for (size_t place = 0; place < jobs->count; place++) {
        Job *job = jobs->items[place];
        g_autofree char *path = included ? resolved(book, job->member.input) : NULL;
        const bool is_page =
            job->conversion.parts.count == 0 || job->conversion.parts.items->kind != INPUT_C;
        if (book_page(book, place)->is_asked_for ||
            !((path && is_page && g_hash_table_contains(included, path)) ||
              is_unpublished(&book->project, job))) {
            jobs->items[kept++] = job;
            continue;
        }
        workspace_depend_on(book->project.space, job->member.input);
        reads_add(book->batch.reads, &job->conversion.space);
        job_free(job);
    }
    jobs->count = kept;
}
