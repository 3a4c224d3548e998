/* The few directives of site generators that a book runs. This is no template engine: each is a
 * file, a link or a value. */
#pragma once

#include "book/project.h"
#include "source/rewriter.h"

/* Returns the page of Markdown with them run, which may be the source itself. */
Source *directives_run(Workspace *space, const Project *project, Source *source);

/* The rest is for the generators' own rules. */

enum { DIRECTIVE_REACH = 500 };

struct DirectiveRun {
    Rewriter out;
    const Project *project;
    const char *signs;   /* with which its directives start */
    const char *pending; /* the text from here on is not copied yet */
    Slice indent;        /* that each further line of an included text gets */
    size_t depth;
    bool has_changed;
    bool lacks_end; /* no tag from here on ends a block */
};

/* Copies up to `directive`, and leaves that out. */
void directive_take(DirectiveRun *run, Slice directive);

/* The same, but its last byte stays, as text that no later step takes for a directive. */
void directive_keep_as_text(DirectiveRun *run, Slice sign);

/* Copies a part of another file, with its own directives run. */
void directive_put_text(DirectiveRun *run, Source *source, Slice text);

/* includes.c */

typedef struct {
    const char *part_start; /* what stands before a part's name, in the line that starts it */
    const char *part_end;
    bool always_hides_marks; /* and not only within a part */
    bool lone_line_runs_on;  /* to the end of the file */
} IncludeRules;

/* `spec` is the file, and after a colon what is wanted of it. What is not found stays visible. */
void directive_include(DirectiveRun *run, Slice directive, Slice spec, const char *const *folders,
                       const IncludeRules *rules);
