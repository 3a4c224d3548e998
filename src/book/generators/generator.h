/* A generator of sites or manuals, whose settings fill a Project. */
#pragma once

#include "book/project.h"
#include "read/data/data.h"

typedef struct {
    Source *source;
    const char *folder;   /* in which it was looked for */
    const char *top;      /* the folder that the user named, or that holds the file */
    const char *named_by; /* the user's path, if that is this very file; else NULL */
} SettingsFile;

typedef struct {
    const char *files; /* of its settings, as words */
    /* Returns whether the book is this generator's. Only then does the rest count. */
    bool (*read)(Project *project, SettingsFile file);
    /* The rest may be NULL. This is for a file with another name, and gets no text unless the user
     * has named that. */
    bool (*is_settings)(const char *name, Slice text);
    const char *folders;         /* within each other one, in which to look too */
    const char *page_extensions; /* that no other has */
    DirectiveRule directives;
    DirectiveFinder *find_directive; /* any, whether it is run or not */
    DirectiveFinder *find_stray;     /* in another's book, one that can be nothing else */
    bool has_commands;
} Generator;

extern const Generator doxygen_generator;
extern const Generator jekyll_generator;
extern const Generator maven_generator;
extern const Generator mdbook_generator;
extern const Generator mkdocs_generator;

/* project.c. Of several settings, the first that gives a value has the say. Each may be NULL. */
void project_suggest(Project *project, const char *name, const char *version, const char *url);
void project_place(Project *project, const char *folder, const char *site_folder);
void project_list(Project *project, Listed entry);
void project_take_input(Project *project, SettingsFile file, const char *folder);

/* As a line of a .gitignore in `folder` would. */
void project_exclude(Project *project, const char *folder, const char *glob);

/* A pattern whose stars pass slashes, as one for project_exclude. In the project's arena. */
const char *project_widen_stars(Project *project, const char *pattern);

/* `name` as seen from `folder`, in the project's arena. */
const char *project_path(Project *project, const char *folder, const char *name);

/* Whether the folder holds what the user named, or lies within that. */
bool settings_concern(SettingsFile file, const char *folder);

/* Whether a path that the file gives at `at` stays within the root. If not, that is reported. */
bool settings_may_use(Project *project, SettingsFile file, const char *path, const char *at);

/* A further file. NULL if it is not there, or, with a warning, if it cannot be read. */
Source *settings_load(Project *project, SettingsFile file, const char *path);

/* Names a fault of the data with its line, and returns them. */
Data settings_check(Project *project, Data data, const char *language);
