/* tree.i, by which a HelpWindow shows the pages of a book, and window.i, which is such a window. */
#pragma once

#include "base/output.h"
#include "model/document.h"

#define TREE_FILE "tree.i"
#define WINDOW_FILE "window.i"

void tree_write(Output *out, const TreeRows *tree);
void window_write(Output *out, const TreeRows *tree);

/* These take the text of a file, without a byte-order mark. */
bool tree_is_ours(Slice text);
bool window_is_ours(Slice text);

/* The names of the topics that such a file lists, in a list that ends in NULL. */
char **tree_topics(Slice text);
