/* The text that a template gives, as it is being written. */
#pragma once

#include "maven/values.h"
#include "source/rewriter.h"

typedef struct {
    Machine machine; /* first, so that its callbacks find the rest */
    Rewriter out;
    GString *string; /* takes the text while a string in double quotes is computed */
    GHashTable *macros;
    GHashTable *parsed; /* by where their text starts */
    GHashTable *files;
} Expansion;

/* `text` is part of the source that is being run. */
void expansion_copy(Expansion *expansion, Slice text);
void expansion_add(Expansion *expansion, Slice text);

void expansion_put_reference(Expansion *expansion, const Node *node);

/* Shows a directive as typed, and warns with `reason` unless that is NULL. */
void expansion_show(Expansion *expansion, Node *node, const char *reason);
void expansion_cut(Expansion *expansion, Node *node);

Source *expansion_finish(Expansion *expansion);
