/* What the files around a book's pages say of it: its generator, title, address and order. */
#pragma once

#include "read/data/data.h"
#include "source/workspace.h"

/* One line of SUMMARY.md, of the nav in mkdocs.yml, or of the menus in site.xml. */
typedef struct {
    const char *title;  /* may be NULL */
    const char *target; /* NULL for a part, which only holds others */
    size_t depth;       /* from 0 */
    const char *at;
} Listed;

enum { MOST_SITE_FOLDERS = 4 };

/* Its strings are in the workspace's arena, and all may be NULL. */
typedef struct {
    Workspace *space;
    Generators generators;
    const char *title;
    const char *site_url;
    const char *page_ending;
    const char *folder;                              /* that holds the generator's settings */
    const char *site_folder;                         /* whose pages are at the top of the site */
    const char *site_folders[MOST_SITE_FOLDERS + 1]; /* where figures may be */
    const char *summary;                             /* the path of SUMMARY.md */
    VECTOR(Listed) listing; /* with targets as seen from the site's folder */
    Data jekyll;
} Project;

/* Looks in and above each of the files and folders that the user names. */
void project_survey(Project *project, Workspace *space, char *const *paths, size_t count);
void project_clear(Project *project);

/* listings.c. Each names a fault with its line, and keeps what came before it. */
void listing_read_summary(Project *project, Source *source);
void listing_read_nav(Project *project, const Datum *nav);
void listing_read_menus(Project *project, const Source *source);
