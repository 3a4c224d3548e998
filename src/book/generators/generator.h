/* What the parts that run directives share. */
#pragma once

#include "book/directives.h"
#include "source/rewriter.h"

typedef struct Run Run;
struct Run {
    Rewriter out;
    const Project *project;
    const char *pending; /* the text from here on is not copied yet */
    Slice indent;        /* that each further line of an included text gets */
    size_t depth;
    bool has_changed;
    bool lacks_end; /* no tag from here on ends a block */
    void (*include)(Run *run, Source *source, Slice text);
};

/* Copies up to `directive`, and leaves that out. */
static inline void run_take(Run *run, Slice directive)
{
    for (Slice text = {run->pending, directive.start}; text.start < text.end;) {
        const char *end =
            slice_is_empty(run->indent) ? text.end : MIN(slice_find(text, '\n') + 1, text.end);
        rewriter_copy(&run->out, (Slice){text.start, end});
        if (end[-1] == '\n' && !slice_is_empty(run->indent))
            rewriter_add(&run->out, run->indent);
        text.start = end;
    }
    rewriter_mark(&run->out, directive.start);
    run->pending = directive.end;
}

/* Each is given the text from its sign on, and returns where the search goes on, or NULL if no
 * directive of its own is there. */
const char *mdbook_run(Run *run, Slice text);
const char *mkdocs_run(Run *run, Slice text);
const char *liquid_run(Run *run, Slice text);
