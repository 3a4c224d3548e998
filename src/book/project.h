/* What the settings of a project say of its book. Nothing in it tells which generator they are for.
 */
#pragma once

#include "resolve/set.h"
#include "run/globs.h"
#include "source/workspace.h"

/* One entry of the project's own list of its pages. */
typedef struct {
    const char *title;  /* may be NULL */
    const char *target; /* from the site's folder; NULL for a part, which only holds others */
    size_t depth;       /* from 0 */
    const char *at;
    bool is_made_elsewhere; /* it is no fault that it has no page */
} Listed;

typedef struct DirectiveRun DirectiveRun;
typedef struct Project Project;

/* `run` is given the text from one of its signs on. It returns where the search goes on, or NULL if
 * no directive that it knows is there. */
typedef struct {
    const char *signs;
    const char *(*run)(DirectiveRun *run, Slice text);
    /* Whether the doc comments of this source may have any; NULL if none ever do. */
    bool (*has_work_in_comments)(const Project *project, Slice source);
} DirectiveRule;

/* A file or a folder that the settings name. */
typedef struct {
    const char *path;
    const char *named_by; /* the user's path that is their file; NULL if they were only found */
    bool is_flat;
    bool is_in_list; /* which gives an order, and goes by `input_names` */
} ProjectInput;

/* Where to look if those give no header. */
typedef struct {
    const char *named_by;
    const char *folder;
    const char *at;
    const char *variable; /* whose value would have told; may be NULL */
    bool is_needless; /* every input has been found, so that it is tried only if there is no file at
                         all */
} LastResort;

/* Its strings are in the workspace's arena, and all may be NULL. */
struct Project {
    Workspace *space;
    const char *title;
    const char *folder;         /* that holds the settings */
    const char *site_folder;    /* whose pages are at the top of the site */
    const char *format_folders; /* the names of those that the site joins into one, as words */
    VECTOR(const char *) figure_folders;  /* up to a NULL */
    VECTOR(const char *) snippet_folders; /* likewise */
    VECTOR(const char *) named_files;     /* the user's paths that are settings, and so no pages */
    VECTOR(ProjectInput) inputs;          /* in their order */
    Globs input_names; /* of the files in those folders; none for the usual ones */
    LastResort last_resort;
    Exclusions exclusions;
    const char *markdown_extensions; /* beyond the usual ones, as words; "." stands for none */
    const char *source_extensions;
    const char *unpublished_key; /* in front matter, where "false" leaves a page out */
    bool has_only_listed_pages;  /* where it chooses the input; nor is any that is only included */
    const char *front_page;
    const char *encoding; /* of its pages and sources */
    SiteRules site;
    const char *listing_file; /* if it is a page by its name, though not in the book */
    VECTOR(Listed) listing;
    BookSyntax syntax;
    VECTOR(DirectiveRule) directives;
    GHashTable *values;        /* that directives may show, by name */
    GHashTable *setting_texts; /* for "@doxyconfig"; may be NULL */
    unsigned generators;       /* for discovery.c alone: a bit for each that has had its say */
};

/* Reads the settings files among the paths, and looks in and above each of the others. */
void project_read(Project *project, Workspace *space, char *const *paths, size_t count);

/* A page may tell its generator by its name, where there are no settings. */
void project_note_page(Project *project, const char *path);

/* Once all pages have been noted. */
void project_finish(Project *project);

void project_clear(Project *project);
