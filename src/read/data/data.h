/* Settings in YAML, TOML or a Doxyfile, as a tree of texts, lists and maps. */
#pragma once

#include "base/slice.h"

#include <glib.h>

typedef enum { DATUM_TEXT, DATUM_LIST, DATUM_MAP } DatumKind;

typedef struct Datum Datum;
struct Datum {
    DatumKind kind;
    char *key;      /* in a map; else NULL */
    char *text;     /* printable, and on one line; NULL for a list or a map */
    char *lines;    /* the text as it is, if that has several; else NULL */
    const char *at; /* the start of its line */
    Datum *parent;
    Datum *first;
    Datum *last;
    Datum *next;
};

/* After a problem, the tree holds what came before it. */
typedef struct {
    GPtrArray *all;
    Datum *root; /* may be NULL */
    char *problem;
    const char *problem_at;
} Data;

Data yaml_read(Slice text);

Data toml_read(Slice text);

/* A map with a list of words for each statement, in their order, so a key may come again. That of
 * one which adds to its key ends in "+". `variables` fills in "@NAME@" and its kin; it may be NULL.
 * A faulty line costs only that line, and the first is the problem. */
Data doxyfile_read(Slice text, GHashTable *variables);

/* The first "@NAME@", "$(NAME)" or "${NAME}" in the text, or no slice. `name` gets its name. */
Slice doxyfile_find_variable(Slice text, Slice *name);

void data_clear(Data *data);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Data, data_clear)

/* `parent` is NULL for the root. `key` may be no slice, and `text` counts only for a DATUM_TEXT. */
Datum *data_add(Data *data, Datum *parent, DatumKind kind, Slice key, Slice text);

/* Both take NULL for a map that is not there, and give NULL for a key that is not. */
const Datum *datum_member(const Datum *map, const char *key);
const char *datum_text(const Datum *map, const char *key);

/* In any of the ways in which YAML says so. */
bool datum_is_false(const Datum *map, const char *key);
