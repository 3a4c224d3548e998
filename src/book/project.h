/* What the settings of a project say of its book. Nothing in it tells which generator they are for.
 */
#pragma once

#include "resolve/set.h"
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

/* `run` is given the text from its sign on. It returns where the search goes on, or NULL if no
 * directive that it knows is there. */
typedef struct {
    char sign;
    const char *(*run)(DirectiveRun *run, Slice text);
} DirectiveRule;

enum { MOST_FIGURE_FOLDERS = 4 };

/* Its strings are in the workspace's arena, and all may be NULL. */
typedef struct {
    Workspace *space;
    const char *title;
    const char *folder;         /* that holds the settings */
    const char *site_folder;    /* whose pages are at the top of the site */
    const char *format_folders; /* the names of those that the site joins into one, as words */
    const char *figure_folders[MOST_FIGURE_FOLDERS + 1];
    SiteRules site;
    const char *listing_file; /* if it is a page by its name, though not in the book */
    VECTOR(Listed) listing;
    BookSyntax syntax;
    VECTOR(DirectiveRule) directives;
    GHashTable *values;  /* that directives may show, by name */
    unsigned generators; /* for project.c alone: a bit for each that has had its say */
} Project;

/* Looks in and above each of the files and folders that the user names. */
void project_read(Project *project, Workspace *space, char *const *paths, size_t count);

/* A page may tell its generator by its name, where there are no settings. */
void project_note_page(Project *project, const char *path);

void project_clear(Project *project);
