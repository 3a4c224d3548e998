/* The declarations of one source file, each with the doc comments that belong to it. */
#pragma once

#include "read/code/declarator.h"
#include "read/code/gutter.h"
#include "source/workspace.h"

typedef enum {
    ENTRY_FILE, /* the first entry, and the parent of the outermost ones */
    ENTRY_NOTE, /* a comment that stands free */
    ENTRY_UNKNOWN,
    ENTRY_FUNCTION,
    ENTRY_VARIABLE,
    ENTRY_TYPE,
    ENTRY_MACRO,
    ENTRY_ENUMERATOR,
    ENTRY_RECORD,
    ENTRY_ENUM,
    ENTRY_NAMESPACE,
} EntryKind;

/* Entries and comments refer to each other by index, where 0 is none. */
typedef struct {
    const Token *token;
    size_t first_line;
    size_t end_line;
    size_t next;
} Comment;

typedef struct {
    EntryKind kind;
    const char *at;
    Code head;   /* the declaration before its body */
    Code tail;   /* the names after a record's or an enum's body */
    Slice macro; /* the whole "#define" */
    bool has_body;
    bool has_semicolon;
    bool is_documented; /* itself or something in it */

    size_t parent;
    size_t first_child;
    size_t last_child;
    size_t next;
    size_t first_comment;
    size_t last_comment;

    /* Set by entries_name. */
    const char *name;  /* with its scopes; NULL when it has none */
    const char *scope; /* what its members' names start with */
    size_t first_alias;
    size_t end_alias;
    Code parameters;
} Entry;

typedef struct {
    Source *source;
    char *copy; /* of its text, with the comments' gutters erased */
    Tokens tokens;
    Tokens code; /* the same without comments and directives */
    VECTOR(Entry) entries;
    VECTOR(Comment) comments;
    ProseLineStore lines;
    VECTOR(const char *) aliases;
} Outline;

/* Past a limit it fails the workspace. The outline must be cleared either way. */
void outline_read(Outline *outline, Workspace *space, Source *source, Pattern *marker);
void outline_clear(Outline *outline);

/* names.c: works out the kind and the name of each documented entry. */
void entries_name(Outline *outline, Workspace *space);

/* What a head that is followed by '{' opens: a record, an enum, a namespace, or else unknown. */
EntryKind scope_kind(Code head);

static inline ProseLines comment_lines(const Outline *outline, const Comment *comment)
{
    return (ProseLines){outline->lines.items + comment->first_line,
                        outline->lines.items + comment->end_line};
}
