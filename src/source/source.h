/* One input as clean text, and the way from a place in it back to a line of the user's file. */
#pragma once

#include "base/memory.h"
#include "base/slice.h"

#include <stdint.h>

#define STANDARD_INPUT_NAME "<stdin>"

/* A VECTOR of bytes, with SCAN_PADDING more behind them once they are sealed. */
typedef struct {
    char *items;
    size_t count;
    size_t capacity;
    bool is_mapped; /* from a file, with room for a last newline and the padding but no more */
} Bytes;

/* The end of the directive that starts `text`, or NULL if none does. */
typedef const char *DirectiveFinder(Slice text);

typedef enum { CHOICE_UNSAID, CHOICE_NO, CHOICE_YES } Choice;

/* How a book's C and C++ are read, and what of them is shown. */
typedef struct {
    VECTOR(const char *) predefined;   /* each as "NAME=VALUE" */
    VECTOR(const char *) include_path; /* from the top of the disk */
    GHashTable *expanded_names;        /* though they are not predefined; may be NULL */
    bool keeps_all_branches;
    bool follows_no_includes;
    bool expands_macros;
    bool expands_only_predefined;
    VECTOR(GPatternSpec *) excluded;
    GHashTable *excluded_names; /* those with no wildcard; may be NULL */
    Choice statics;
    bool lists_undocumented;
    bool shows_private;
    bool shows_private_virtuals;
    bool hides_internal_text;
    bool shares_text_in_groups; /* that of the first member between "@{" and "@}" */
    bool takes_banners;         /* a comment that opens with a row of stars is documentation */
    bool titles_by_tag;         /* a struct, and not by its typedef */
    bool hides_bare_members;
    bool hides_bare_classes;
    bool has_doxyfile; /* so that what Doxygen lists is listed */
    bool hides_include_lines;
    bool inherits_no_text;
    VECTOR(const char *)
    include_folders; /* from the top of the disk; a path to include starts there */
    VECTOR(const char *) omitted_lists; /* such as "todo" */
    bool joins_definitions;             /* the comment of one in a source file goes to its header */
    bool needs_ide_ids;                 /* since topics may have its texts */
} SymbolRules;

/* What the pages of a book may hold beyond their format. */
typedef struct {
    bool has_commands;      /* those of comments, and Markdown within all HTML */
    bool has_ascii_anchors; /* a title is also known by its letters without accents */
    bool marks_code_spans;  /* with their language, as "#!c" does */
    bool has_icons;         /* such as ":material-fire:" */
    bool hides_rust_lines;  /* that start with "#" */
    VECTOR(DirectiveFinder *) directives;
    GHashTable *sections; /* the names for which "@if" and "@cond" hold; may be NULL */
    VECTOR(const char *) example_folders;
    const char *title;    /* for a front page that has none; may be NULL */
    const char *brief;    /* what the project is, in a line; may be NULL */
    const char *language; /* that its settings ask for, such as "de"; may be NULL */
    SymbolRules symbols;
} BookSyntax;

typedef struct Source Source;

/* From `offset` on, a derived text was made from the text at `origin` in `source`. */
typedef struct {
    Source *source;
    uint32_t offset;
    uint32_t origin;
    uint32_t copied; /* this many bytes stand there unchanged */
} Provenance;

struct Source {
    const char *name;
    const char *folder; /* what its figures are relative to */
    /* Valid UTF-8 whose lines all end in LF, with no other controls than tab and form feed. */
    char *text;
    size_t length;
    Bytes storage;
    bool has_quoted_bytes; /* see quoting.h */
    bool lacked_line_end;
    bool has_doxia_meaning;     /* the lines of a cell flow together, and "~~" after text is text */
    bool has_doxia_macros;      /* in the comments of Markdown */
    const BookSyntax *book;     /* NULL outside one */
    const char *project_folder; /* where its snippets are looked for first; may be NULL */

    Source *original; /* that a derived text mainly came from */
    VECTOR(Provenance) provenance;

    size_t order; /* among the document's sources */
    size_t counted_to;
    size_t lines_counted;
};

typedef struct {
    Source *source;
    size_t offset;
} Place;

void bytes_free(Bytes *bytes);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Bytes, bytes_free)

void bytes_append(Bytes *bytes, Slice text);

/* Gives back the room that a source of these bytes will not need. */
void bytes_fit(Bytes *bytes);

/* Adds the padding that scanning needs, without counting it. */
void bytes_seal(Bytes *bytes);

static inline Slice bytes_slice(const Bytes *bytes)
{
    return bytes->items ? (Slice){bytes->items, bytes->items + bytes->count} : slice_of("");
}

static inline Slice source_text(const Source *source)
{
    return (Slice){source->text, source->text + source->length};
}

/* Takes `text`, and ends its last line. */
Source *source_new(const char *name, const char *folder, Bytes text);
void source_free(Source *source);

static inline bool source_contains(const Source *source, const char *at)
{
    return (uintptr_t)at - (uintptr_t)source->text <= source->length;
}

/* The place in the user's own file that `at` came from. */
Place source_trace(Source *source, const char *at);

/* From 1. It takes time in proportion to the distance from the place asked about before. */
size_t place_line(Place place);
