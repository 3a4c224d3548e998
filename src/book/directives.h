/* The few directives of site generators that a book runs. This is no template engine: each is a
 * file, a link or a value. */
#pragma once

#include "book/project.h"
#include "read/manual/manual.h"
#include "source/rewriter.h"

/* Returns the text with them run, which may be the part's own source. */
Source *directives_run(Workspace *space, const Project *project, Part part);

/* The rest is for the generators' own rules. */

enum { DIRECTIVE_REACH = 500 };

struct DirectiveRun {
    Rewriter out;
    const Project *project;
    bool is_sign[256];   /* with which a directive may start */
    const char *pending; /* the text from here on is not copied yet */
    Slice indent;        /* that each further line of an included text gets */
    Slice gutter;        /* that starts a line of the present comment */
    size_t depth;
    const char *language; /* that is shown, once the page has named one */
    bool is_in_comments;
    bool has_changed;
    bool lacks_end; /* no tag from here on ends a block */
};

/* Copies up to `directive`, and leaves that out. */
void directive_take(DirectiveRun *run, Slice directive);

/* The same, but its last byte stays, as text that no later step takes for a directive. */
void directive_keep_as_text(DirectiveRun *run, Slice sign);

/* What a further line needs to stay in the item, the quote or the comment of a directive at `at`.
 */
Slice directive_indent(DirectiveRun *run, const char *at);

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

/* aliases.c: Doxygen's own, and "@include{doc}". They are the project's values, under the key that
 * the first gives; that is to be freed. One for the count SIZE_MAX says that a name takes any. */
char *alias_key(Slice name, size_t argument_count);
Slice alias_name_at(Slice text); /* which may have hyphens */
const char *alias_run(DirectiveRun *run, Slice text);
bool alias_may_be_in(const Project *project, Slice source);
