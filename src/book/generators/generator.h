/* A generator of sites or manuals, whose settings fill a Project. */
#pragma once

#include "book/project.h"
#include "read/data/data.h"

typedef struct {
    Source *source;
    const char *folder; /* in which it was looked for */
    const char *top;    /* the folder that the user named, or that holds the file */
} SettingsFile;

typedef struct {
    const char *files; /* of its settings, as words */
    /* Returns whether the book is this generator's. Only then does the rest count. */
    bool (*read)(Project *project, SettingsFile file);
    const char *page_extensions; /* that no other has; may be NULL, as the rest may */
    DirectiveRule directives;
    DirectiveFinder *find_directive; /* any, whether it is run or not */
    bool has_commands;
} Generator;

extern const Generator doxygen_generator;
extern const Generator jekyll_generator;
extern const Generator maven_generator;
extern const Generator mdbook_generator;
extern const Generator mkdocs_generator;

/* project.c. Of several settings, the first that gives a value has the say. Each may be NULL. */
void project_suggest(Project *project, const char *title, const char *url);
void project_place(Project *project, const char *folder, const char *site_folder);
void project_list(Project *project, Listed entry);

/* `name` as seen from `folder`, in the project's arena. */
const char *project_path(Project *project, const char *folder, const char *name);

/* Whether the folder holds what the user named, or lies within that. */
bool settings_concern(SettingsFile file, const char *folder);

/* Whether a path that the file gives at `at` stays within the root. If not, that is reported. */
bool settings_may_use(Project *project, SettingsFile file, const char *path, const char *at);

/* A further file. NULL if it is not there, or, with a warning, if it cannot be read. */
Source *settings_load(Project *project, SettingsFile file, const char *path);

/* A fault is named with its line, and what came before it is kept. */
Data settings_read_yaml(Project *project, const Source *source);
