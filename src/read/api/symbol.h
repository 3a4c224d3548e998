/* What a library declares, as plain data. The reader of code makes it, and the passes of catalog.c
 * complete it. */
#pragma once

#include "read/api/signature.h"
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

/* What follows the parameters of a member function. These combine. */
typedef enum __attribute__((packed)) {
    QUALIFIED_CONST = 1,
    QUALIFIED_LVALUE = 2,
    QUALIFIED_RVALUE = 4
} Qualifiers;
typedef struct Unit Unit;
typedef struct Entry Entry;

typedef struct Comment Comment;
struct Comment {
    const Unit *unit;      /* that it stands in, which need not be that of its symbol */
    Slice text;            /* with its markers */
    const char *parameter; /* that it stands by; else NULL */
    bool is_trailing;
    Passage passage;
    Comment *next;
};

typedef struct {
    Comment *first;
    Comment *last;
} Comments;

/* The symbols of one unit refer to each other by index, where 0 is none. */
typedef uint32_t SymbolIndex;

struct Symbol {
    Unit *unit;
    const char *at;
    Signature signature;
    const char *condition; /* of the "#if" around it, unless that is decided; else NULL */
    Comments comments;
    Access access;
    Qualifiers qualifiers;
    SymbolKind kind;
    bool is_static : 1; /* outside a class, where that keeps it to its file */
    bool is_friend : 1;
    bool is_virtual : 1; /* it says so, or "override" or "final" */
    bool is_deleted : 1;
    bool is_deprecated : 1;
    bool is_template : 1;
    bool is_using : 1;    /* "using a::b;" */
    bool is_property : 1; /* of Qt */
    bool is_method : 1;   /* of its owner, by "@memberof" */
    bool has_bases : 1;   /* that the manual has */
    bool is_base : 1;
    bool is_alias : 1; /* a typedef, or a "using" with "=" */
    bool has_tag : 1;  /* it is "typedef struct a {} b;", and "a" is the last of its aliases */
    bool is_specialization : 1;
    bool is_include_guard : 1;
    bool is_inner_namespace : 1; /* it has no name, or its macro says that it is for details */
    bool starts_with_macro : 1;
    bool touches_comment : 1;           /* it has code, with no blank line above */
    bool may_have_other_parameters : 1; /* one has no name or stands for many, or none is seen */
    bool is_documented : 1;             /* itself or something in it */
    bool is_withheld : 1;               /* by "@cond" or the like, unless a comment names it */

    SymbolIndex parent;
    SymbolIndex first_child;
    SymbolIndex last_child;
    SymbolIndex next;
    SymbolIndex group; /* the innermost one that is open in its own scope */

    const char *name;  /* with its scopes; NULL when it has none */
    const char *scope; /* what its members' names start with */
    uint32_t first_alias;
    uint32_t end_alias;
    const char *types; /* of its parameters, spelled so that like lists are equal; or NULL */
    const char
        *typed_name;    /* of what a SYMBOL_NAMED, a "using" or a definition refers to; or NULL */
    const char *ide_id; /* only for a code reference, and NULL if it is the name */

    /* Set once all units are read. */
    const char *public_name; /* "Box" for the "struct _Box" that a comment calls so; or NULL */
    Symbol *owner;           /* the type that "@relates" or "@memberof" names; or NULL */
    Symbol *primary;         /* the template that it specializes; or NULL */
    Symbol *companion; /* of "typedef struct a b;" that struct, and the other way round; or NULL */
    const Symbol *overridden;   /* the nearest virtual function that it replaces; or NULL */
    const Symbol *text_in_base; /* the like member of the nearest base that has a text; or NULL */
    const char *include;        /* as its comment spells it, with quotes or brackets; or NULL */
};

typedef VECTOR(Symbol *) SymbolList;

typedef VECTOR(Symbol) Symbols;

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
    Entry *entries; /* one for each symbol, while there is a catalog */
    ProseLineStore lines;
    VECTOR(const char *) aliases;
    VECTOR(Include) includes;
    /* Where another header puts a namespace around it; else NULL. The first is also NULL if that is
     * no input. */
    const Unit *main_header;
    const char *path_to_include;
};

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

/* comments.c */
Comment *comment_new(Unit *unit, Slice text, bool is_trailing, Passage passage);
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

/* Whether it is in a source file that the settings of a book have chosen. */
static inline bool symbol_is_in_implementation(const Symbol *symbol)
{
    const BookSyntax *book = symbol->unit->source->book;
    return book && book->symbols.joins_definitions && !symbol->unit->is_header;
}

/* Its parent, except that a friend belongs to what is around its class. */
static inline const Symbol *symbol_naming_scope(const Symbol *symbol)
{
    const Symbol *scope = symbol_parent(symbol);
    while (scope->kind == SYMBOL_RECORD && symbol->is_friend)
        scope = symbol_parent(scope);
    return scope;
}

/* Whether it has a name and a text, of its own or within it. */
static inline bool symbol_is_described(const Symbol *symbol)
{
    return symbol->name && symbol->is_documented &&
           (symbol->kind != SYMBOL_NAMESPACE || symbol->comments.first);
}

static inline bool symbol_has_text(const Symbol *symbol)
{
    const Comment *comment = symbol->comments.first;
    return comment && (comment->passage.first_line < comment->passage.end_line || comment->next);
}

/* Those of no book are all zero. */
static inline const SymbolRules *symbol_rules(const Symbol *symbol)
{
    static const SymbolRules none;
    const BookSyntax *book = symbol->unit->source->book;
    return book ? &book->symbols : &none;
}

static inline bool symbol_takes_text_of_base(const Symbol *symbol)
{
    return symbol->overridden && symbol->text_in_base && !symbol_has_text(symbol) &&
           !symbol_rules(symbol)->inherits_no_text;
}

static inline const char *symbol_shown_name(const Symbol *symbol)
{
    return symbol->public_name ? symbol->public_name : symbol->name;
}

/* Its labels stay those of its typedef, whatever its title. */
static inline const char *symbol_title(const Symbol *symbol)
{
    return symbol->has_tag && symbol_rules(symbol)->titles_by_tag
               ? symbol->unit->aliases.items[symbol->end_alias - 1]
               : symbol_shown_name(symbol);
}

/* What follows the last "::" of a name. */
const char *name_last_part(const char *name);

bool symbol_is_constructor(const Symbol *symbol);

/* These bounds keep the time linear in the depth of a hierarchy and the length of a declaration. */
enum { MOST_ALIASES = 4, MOST_ANCESTORS = 32, MOST_PIECES = 256 };

typedef struct {
    const Symbol *record;
    Access access; /* the most that its members have in the class that inherits them */
} Ancestor;

typedef struct {
    Ancestor items[MOST_ANCESTORS];
    size_t count;
} Ancestors;

/* The nearest first, and each once. */
Ancestors symbol_ancestors(const Symbol *record);
