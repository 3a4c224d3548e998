/* The comment by which an output says that a later run may replace or delete it. */
#pragma once

#include "base/output.h"

typedef struct {
    const char *name; /* of the output within its folder; NULL for no mark */
    bool is_of_book;
} Mark;

/* What a file says of who wrote it. Our own forms are in the order of the releases. */
typedef enum {
    FORM_FOREIGN,
    FORM_UNMARKED,
    FORM_NAMELESS_MARK,
    FORM_MARKED,
} Form;

typedef struct {
    Form form;
    bool is_of_book;
} Authorship;

/* One line, between the signs of a comment. */
void mark_write(Output *out, Mark mark, const char *opener, const char *closer);

/* For the second line of the file `name`. The mark of another file is foreign: this is a copy. */
Authorship mark_read(Slice line, const char *opener, const char *name);
