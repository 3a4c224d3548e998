/* The values of a Doxyfile and of those that it includes, and the paths that they mean. */
#pragma once

#include "book/generators/generator.h"

typedef struct {
    Project *project;
    SettingsFile file;
    GStrv folders;      /* from the file's own up to the root */
    const char *start;  /* that one of them from which most of its paths exist */
    const char *home;   /* the project's own folder */
    GHashTable *values; /* for each key, an array of its words */
    VECTOR(Data) data;  /* of each file, which holds the words */
} Doxyfile;

typedef struct {
    const Datum *const *items;
    size_t count;
} Words;

Words doxyfile_words(const Doxyfile *doxyfile, const char *key);
Choice doxyfile_choice(const Doxyfile *doxyfile, const char *key);
/* Its words, less the variables that have no value. */
const char *doxyfile_text(const Doxyfile *doxyfile, const char *key);

/* The first that -D has given no value; no slice for none. */
Slice doxyfile_variable_in(const char *text, Slice *name);

/* Doxygen goes by the folder that it is run in, which may be any above the file. */
void doxyfile_choose_start(Doxyfile *doxyfile);

/* What is not found from the starting folder may be from another. NULL if there is no such path. */
const char *doxyfile_find_quietly(const Doxyfile *doxyfile, const char *text);

/* For a path that is to be read. Empty if it is outside the root, which has then been reported. */
const char *doxyfile_find_path(const Doxyfile *doxyfile, const char *text, const char *at);

void doxyfile_warn_of_missing(const Doxyfile *doxyfile, const Datum *word);
void doxyfile_load(Doxyfile *doxyfile, const Source *source);
void doxyfile_free_words(gpointer words);

/* doxygen_rules.c: how C and C++ are read, and what of them is shown. */
void doxyfile_read_rules(const Doxyfile *doxyfile);
