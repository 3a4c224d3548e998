/* The declarations of one source file, each with the doc comments that belong to it. */
#pragma once

#include "read/code/declarator.h"
#include "read/code/gutter.h"
#include "read/comment/passages.h"
#include "source/workspace.h"

typedef enum __attribute__((packed)) {
    ENTRY_FILE, /* the first entry, and the parent of the outermost ones */
    ENTRY_NOTE, /* a comment that stands free */
    ENTRY_PAGE, /* of a book; it is no child of the file */
    ENTRY_GROUP,
    ENTRY_GROUP_END,
    ENTRY_NAMED, /* by a comment alone; that moves on if a declaration is found */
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

typedef enum __attribute__((packed)) { SHOWN_NOT, SHOWN_AS_ROW, SHOWN_IN_FULL } Showing;

typedef struct Outline Outline;
typedef struct ManualPage ManualPage;

typedef struct Comment Comment;
struct Comment {
    const Outline *outline; /* that it stands in, which need not be that of its entry */
    const Token *token;
    Passage passage;
    Comment *next;
};

typedef struct {
    Comment *first;
    Comment *last;
} Comments;

/* The entries of one outline refer to each other by index, where 0 is none. */
typedef uint32_t EntryIndex;

typedef struct Entry Entry;
struct Entry {
    Outline *outline;
    const char *at;
    Code head; /* the declaration before its body */
    Code tail; /* the names after a record's or an enum's body */
    Comments comments;
    uint32_t macro_length; /* of the whole "#define" */
    Access access;
    EntryKind kind;
    bool has_body : 1;
    bool has_semicolon : 1;
    bool is_documented : 1; /* itself or something in it */
    bool touches_endif : 1;
    bool is_joined : 1;         /* with its definition, which may call the parameters otherwise */
    bool is_overload : 1;       /* it is written with the first of its name */
    bool is_moved : 1;          /* it is written in its named group */
    bool is_withheld : 1;       /* by "@cond" or the like, unless a comment names it */
    bool is_hidden : 1;         /* it is private, or within something that is */
    bool is_wanted : 1;         /* a reference asks for it, or for something in it */
    bool yields_name : 1;       /* it has no comment, and a namesake has */
    bool has_public_member : 1; /* of a section */
    Showing showing;

    EntryIndex parent;
    EntryIndex first_child;
    EntryIndex last_child;
    EntryIndex next;
    EntryIndex group;       /* the innermost one that is open in its own scope */
    EntryIndex after_endif; /* past the "#if" that stands between this and its comment */
    EntryIndex after_else;  /* the first entry of another branch of that "#if" */

    /* Set by entries_name. */
    const char *name;  /* with its scopes; NULL when it has none */
    const char *scope; /* what its members' names start with */
    uint32_t first_alias;
    uint32_t end_alias;
    Code parameters;

    /* Set once all outlines are read. */
    const char *public_name; /* "Box" for the "struct _Box" that a comment calls so; or NULL */
    const char *types;       /* of its parameters, once signature_takes has needed them */
    Entry *next_overload;
    Entry *named_group;   /* the group that "@ingroup" names */
    Entry *first_grouped; /* of a group: those that name it */
    Entry *last_grouped;
    Entry *next_grouped;

    /* Only in a book, but for the first. Each may be NULL. */
    const char *link;       /* by which PTF leads to this very entry */
    Entry *owner;           /* the type that "@relates" or "@memberof" names */
    ManualPage *page;       /* that it stands on, unless that is its header's */
    ManualPage *own_page;   /* that is about it */
    ManualPage *group_page; /* of the first group that it is in */
};

typedef VECTOR(Entry *) EntryList;

typedef VECTOR(Entry) Entries;

/* What outlines are made in. Most tokens are of no use once their file is read, so the arrays serve
 * one file after the other, and what lasts is moved to the arena. */
typedef struct {
    Arena arena;
    Pattern *marker; /* may be NULL */
    Tokens tokens;
    Tokens code; /* the same without comments and directives */
    Entries entries;
} Workbench;

/* An "#include" with quotes. U++ packages have them within their namespace. */
typedef struct {
    Slice name;
    EntryIndex scope;
} Include;

struct Outline {
    Source *source;
    const char *title;
    const char *include_name; /* what a program writes to get its declarations */
    Arena *arena;
    bool is_header;  /* a program would include it */
    bool is_in_book; /* its pages then stand apart from its chapter */
    char *copy; /* of its text, with the comments' gutters erased; the text itself if it has none */
    Entries entries;
    ProseLineStore lines;
    VECTOR(const char *) aliases;
    VECTOR(Include) includes;
    /* Where another header puts a namespace around it; else NULL. The first is also NULL if that is
     * no input. */
    const Outline *main_header;
    const char *path_to_include;
};

/* Past a limit it fails the workspace. The outline must be cleared either way. */
void outline_read(Outline *outline, Workspace *space, Source *source, Workbench *bench);
void outline_clear(Outline *outline);

typedef struct {
    Outline *items;
    size_t count;
} Outlines;

/* For a loop over all entries of all outlines, in their order. It starts with NULL. */
static inline Entry *outlines_step(Outlines outlines, Entry *entry)
{
    if (entry && entry < &VECTOR_LAST(entry->outline->entries))
        return entry + 1;
    const Outline *next = entry ? entry->outline + 1 : outlines.items;
    return next < outlines.items + outlines.count ? next->entries.items : NULL;
}

/* NOLINTBEGIN(bugprone-macro-parentheses): `entry` is the name that it declares. */
#define FOR_EACH_ENTRY(entry, outlines)                                                            \
    for (Entry *entry = NULL; ((entry) = outlines_step(outlines, entry));)
/* NOLINTEND(bugprone-macro-parentheses) */

/* names.c: works out the kind and the name of each entry. */
void entries_name(Outlines outlines, Workspace *space);

/* What a head that is followed by '{' opens: a record, an enum, a namespace, or else unknown. */
EntryKind scope_kind(Code head);

/* Whether the members after that head start out private. */
bool scope_is_class(Code head);

/* The name that follows "struct" or the like in a record's head; may be empty. */
Code scope_tag(Code head);

/* comments.c */
Comment *comment_new(Outline *outline, const Token *token, Passage passage);
void comments_append(Comments *to, Comment *comment);
void comments_move(Comments *to, Comments *from);

static inline ProseLines comment_lines(const Comment *comment)
{
    ProseLine *lines = comment->outline->lines.items;
    return lines ? (ProseLines){lines + comment->passage.first_line,
                                lines + comment->passage.end_line}
                 : (ProseLines){0};
}

/* NULL for the index 0. */
static inline Entry *entry_at(const Outline *outline, size_t index)
{
    return index ? &outline->entries.items[index] : NULL;
}

static inline Slice entry_macro(const Entry *entry)
{
    return (Slice){entry->at, entry->at + entry->macro_length};
}

static inline Entry *entry_parent(const Entry *entry)
{
    return &entry->outline->entries.items[entry->parent];
}

static inline Entry *entry_first_child(const Entry *entry)
{
    return entry_at(entry->outline, entry->first_child);
}

static inline Entry *entry_next(const Entry *entry)
{
    return entry_at(entry->outline, entry->next);
}

/* The file, a note, a page or a group: text that declares nothing. */
static inline bool entry_is_prose(const Entry *entry)
{
    return entry->kind <= ENTRY_GROUP_END;
}

/* As opposed to prose, and to what only a comment names. */
static inline bool entry_is_code(const Entry *entry)
{
    return entry->kind >= ENTRY_UNKNOWN;
}

static inline bool entry_is_understood(const Entry *entry)
{
    return entry_is_code(entry) && entry->kind != ENTRY_UNKNOWN;
}

static inline bool entry_is_scope(const Entry *entry)
{
    return entry->kind == ENTRY_RECORD || entry->kind == ENTRY_ENUM ||
           entry->kind == ENTRY_NAMESPACE;
}

static inline bool entry_is_type(const Entry *entry)
{
    return entry->kind == ENTRY_TYPE || entry->kind == ENTRY_RECORD || entry->kind == ENTRY_ENUM;
}

/* Outside a class, where that keeps it to its file. */
static inline bool entry_is_static(const Entry *entry)
{
    const Code code = code_without_template_heads(entry->head);
    for (const Token *at = code.start; at < code.end && at->kind == TOKEN_WORD; at++)
        if (token_is(at, "static"))
            return entry_parent(entry)->kind != ENTRY_RECORD;
    return false;
}

/* Whether it is in a source file that the settings of a book have chosen. */
static inline bool entry_is_in_implementation(const Entry *entry)
{
    const BookSyntax *book = entry->outline->source->book;
    return book && book->symbols.joins_definitions && !entry->outline->is_header;
}

static inline bool entry_is_friend(const Entry *entry)
{
    const Code code = code_without_template_heads(entry->head);
    return !code_is_empty(code) && token_is(code.start, "friend");
}

/* Its parent, except that a friend belongs to what is around its class. */
static inline const Entry *entry_naming_scope(const Entry *entry)
{
    const Entry *scope = entry_parent(entry);
    while (scope->kind == ENTRY_RECORD && entry_is_friend(entry))
        scope = entry_parent(scope);
    return scope;
}

/* Whether it has a name and a text, of its own or within it. */
static inline bool entry_is_symbol(const Entry *entry)
{
    return entry->name && entry->is_documented &&
           (entry->kind != ENTRY_NAMESPACE || entry->comments.first);
}

static inline const char *entry_shown_name(const Entry *entry)
{
    return entry->public_name ? entry->public_name : entry->name;
}

/* What follows the last "::" of a name. */
const char *name_last_part(const char *name);
