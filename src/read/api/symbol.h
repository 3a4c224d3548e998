/* The declarations of one source file, each with the doc comments that belong to it. */
#pragma once

#include "read/code/declarator.h"
#include "read/code/gutter.h"
#include "read/comment/passages.h"
#include "source/workspace.h"

typedef enum __attribute__((packed)) {
    SYMBOL_FILE, /* the first symbol, and the parent of the outermost ones */
    SYMBOL_NOTE, /* a comment that stands free */
    SYMBOL_PAGE, /* of a book; it is no child of the file */
    SYMBOL_GROUP,
    SYMBOL_GROUP_END,
    SYMBOL_NAMED, /* by a comment alone; that moves on if a declaration is found */
    SYMBOL_UNKNOWN,
    SYMBOL_FUNCTION,
    SYMBOL_VARIABLE,
    SYMBOL_TYPE,
    SYMBOL_MACRO,
    SYMBOL_ENUMERATOR,
    SYMBOL_RECORD,
    SYMBOL_ENUM,
    SYMBOL_NAMESPACE,
} SymbolKind;

typedef enum __attribute__((packed)) { SHOWN_NOT, SHOWN_AS_ROW, SHOWN_IN_FULL } Showing;

typedef struct Unit Unit;
typedef struct ManualPage ManualPage;

typedef struct Comment Comment;
struct Comment {
    const Unit *unit; /* that it stands in, which need not be that of its symbol */
    const Token *token;
    Passage passage;
    Comment *next;
};

typedef struct {
    Comment *first;
    Comment *last;
} Comments;

/* The symbols of one unit refer to each other by index, where 0 is none. */
typedef uint32_t SymbolIndex;

typedef struct Symbol Symbol;
struct Symbol {
    Unit *unit;
    const char *at;
    Code head; /* the declaration before its body */
    Code tail; /* the names after a record's or an enum's body */
    Comments comments;
    uint32_t macro_length; /* of the whole "#define" */
    Access access;
    SymbolKind kind;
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

    SymbolIndex parent;
    SymbolIndex first_child;
    SymbolIndex last_child;
    SymbolIndex next;
    SymbolIndex group;       /* the innermost one that is open in its own scope */
    SymbolIndex after_endif; /* past the "#if" that stands between this and its comment */
    SymbolIndex after_else;  /* the first symbol of another branch of that "#if" */

    /* Set by symbols_name. */
    const char *name;  /* with its scopes; NULL when it has none */
    const char *scope; /* what its members' names start with */
    uint32_t first_alias;
    uint32_t end_alias;
    Code parameters;

    /* Set once all units are read. */
    const char *public_name; /* "Box" for the "struct _Box" that a comment calls so; or NULL */
    const char *types;       /* of its parameters, once signature_takes has needed them */
    Symbol *next_overload;
    Symbol *named_group;   /* the group that "@ingroup" names */
    Symbol *first_grouped; /* of a group: those that name it */
    Symbol *last_grouped;
    Symbol *next_grouped;

    /* Only in a book, but for the first. Each may be NULL. */
    const char *link;       /* by which PTF leads to this very symbol */
    Symbol *owner;          /* the type that "@relates" or "@memberof" names */
    ManualPage *page;       /* that it stands on, unless that is its header's */
    ManualPage *own_page;   /* that is about it */
    ManualPage *group_page; /* of the first group that it is in */
};

typedef VECTOR(Symbol *) SymbolList;

typedef VECTOR(Symbol) Symbols;

/* What units are made in. Most tokens are of no use once their file is read, so the arrays serve
 * one file after the other, and what lasts is moved to the arena. */
typedef struct {
    Arena arena;
    Pattern *marker; /* may be NULL */
    Tokens tokens;
    Tokens code; /* the same without comments and directives */
    Symbols symbols;
} Workbench;

/* An "#include" with quotes. U++ packages have them within their namespace. */
typedef struct {
    Slice name;
    SymbolIndex scope;
} Include;

struct Unit {
    Source *source;
    const char *title;
    const char *include_name; /* what a program writes to get its declarations */
    Arena *arena;
    bool is_header;  /* a program would include it */
    bool is_in_book; /* its pages then stand apart from its chapter */
    char *copy; /* of its text, with the comments' gutters erased; the text itself if it has none */
    Symbols symbols;
    ProseLineStore lines;
    VECTOR(const char *) aliases;
    VECTOR(Include) includes;
    /* Where another header puts a namespace around it; else NULL. The first is also NULL if that is
     * no input. */
    const Unit *main_header;
    const char *path_to_include;
};

/* Past a limit it fails the workspace. The unit must be cleared either way. */
void unit_read(Unit *unit, Workspace *space, Source *source, Workbench *bench);
void unit_clear(Unit *unit);

typedef struct {
    Unit *items;
    size_t count;
} Units;

/* For a loop over all symbols of all units, in their order. It starts with NULL. */
static inline Symbol *units_step(Units units, Symbol *symbol)
{
    if (symbol && symbol < &VECTOR_LAST(symbol->unit->symbols))
        return symbol + 1;
    const Unit *next = symbol ? symbol->unit + 1 : units.items;
    return next < units.items + units.count ? next->symbols.items : NULL;
}

/* NOLINTBEGIN(bugprone-macro-parentheses): `symbol` is the name that it declares. */
#define FOR_EACH_SYMBOL(symbol, units)                                                             \
    for (Symbol *symbol = NULL; ((symbol) = units_step(units, symbol));)
/* NOLINTEND(bugprone-macro-parentheses) */

/* names.c: works out the kind and the name of each symbol. */
void symbols_name(Units units, Workspace *space);

/* What a head that is followed by '{' opens: a record, an enum, a namespace, or else unknown. */
SymbolKind scope_kind(Code head);

/* Whether the members after that head start out private. */
bool scope_is_class(Code head);

/* The name that follows "struct" or the like in a record's head; may be empty. */
Code scope_tag(Code head);

/* comments.c */
Comment *comment_new(Unit *unit, const Token *token, Passage passage);
void comments_append(Comments *to, Comment *comment);
void comments_move(Comments *to, Comments *from);

static inline ProseLines comment_lines(const Comment *comment)
{
    ProseLine *lines = comment->unit->lines.items;
    return lines ? (ProseLines){lines + comment->passage.first_line,
                                lines + comment->passage.end_line}
                 : (ProseLines){0};
}

/* NULL for the index 0. */
static inline Symbol *unit_symbol(const Unit *unit, size_t index)
{
    return index ? &unit->symbols.items[index] : NULL;
}

static inline Slice symbol_macro(const Symbol *symbol)
{
    return (Slice){symbol->at, symbol->at + symbol->macro_length};
}

static inline Symbol *symbol_parent(const Symbol *symbol)
{
    return &symbol->unit->symbols.items[symbol->parent];
}

static inline Symbol *symbol_first_child(const Symbol *symbol)
{
    return unit_symbol(symbol->unit, symbol->first_child);
}

static inline Symbol *symbol_next(const Symbol *symbol)
{
    return unit_symbol(symbol->unit, symbol->next);
}

/* The file, a note, a page or a group: text that declares nothing. */
static inline bool symbol_is_prose(const Symbol *symbol)
{
    return symbol->kind <= SYMBOL_GROUP_END;
}

/* As opposed to prose, and to what only a comment names. */
static inline bool symbol_is_code(const Symbol *symbol)
{
    return symbol->kind >= SYMBOL_UNKNOWN;
}

static inline bool symbol_is_understood(const Symbol *symbol)
{
    return symbol_is_code(symbol) && symbol->kind != SYMBOL_UNKNOWN;
}

static inline bool symbol_is_scope(const Symbol *symbol)
{
    return symbol->kind == SYMBOL_RECORD || symbol->kind == SYMBOL_ENUM ||
           symbol->kind == SYMBOL_NAMESPACE;
}

static inline bool symbol_is_type(const Symbol *symbol)
{
    return symbol->kind == SYMBOL_TYPE || symbol->kind == SYMBOL_RECORD ||
           symbol->kind == SYMBOL_ENUM;
}

/* Outside a class, where that keeps it to its file. */
static inline bool symbol_is_static(const Symbol *symbol)
{
    const Code code = code_without_template_heads(symbol->head);
    for (const Token *at = code.start; at < code.end && at->kind == TOKEN_WORD; at++)
        if (token_is(at, "static"))
            return symbol_parent(symbol)->kind != SYMBOL_RECORD;
    return false;
}

/* Whether it is in a source file that the settings of a book have chosen. */
static inline bool symbol_is_in_implementation(const Symbol *symbol)
{
    const BookSyntax *book = symbol->unit->source->book;
    return book && book->symbols.joins_definitions && !symbol->unit->is_header;
}

static inline bool symbol_is_friend(const Symbol *symbol)
{
    const Code code = code_without_template_heads(symbol->head);
    return !code_is_empty(code) && token_is(code.start, "friend");
}

/* Its parent, except that a friend belongs to what is around its class. */
static inline const Symbol *symbol_naming_scope(const Symbol *symbol)
{
    const Symbol *scope = symbol_parent(symbol);
    while (scope->kind == SYMBOL_RECORD && symbol_is_friend(symbol))
        scope = symbol_parent(scope);
    return scope;
}

/* Whether it has a name and a text, of its own or within it. */
static inline bool symbol_is_described(const Symbol *symbol)
{
    return symbol->name && symbol->is_documented &&
           (symbol->kind != SYMBOL_NAMESPACE || symbol->comments.first);
}

static inline const char *symbol_shown_name(const Symbol *symbol)
{
    return symbol->public_name ? symbol->public_name : symbol->name;
}

/* What follows the last "::" of a name. */
const char *name_last_part(const char *name);
