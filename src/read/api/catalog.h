/* Every declaration of one manual, whether and where it is shown, and all that its links can lead
 * to. */
#pragma once

#include "read/api/borrowed.h"
#include "read/api/entry.h"
#include "read/api/names_index.h"

/* A group, a section or an anchor, which "@ref" reaches by its id. */
typedef struct {
    LinkTarget target;
    Symbol *symbol; /* the group, or else the symbol or the file that it is in; NULL in a guide */
    const char *defined_at; /* the id in the command that gives it an anchor; else NULL */
} RefTarget;

/* How a comment or a guide asks for a name. */
typedef enum {
    MENTION_LINK,
    MENTION_IN_PROSE, /* a name with a scope, which may as well be none of ours */
    MENTION_OWNER,
    MENTION_BASE,
    MENTION_ORIGINAL, /* whose text is copied; empty for that of a base */
} MentionKind;

typedef struct {
    Slice name;
    Symbol *in; /* whose comment it is; NULL for a guide */
    MentionKind kind;
} Mention;

typedef VECTOR(Mention) Mentions;

/* A use of "@todo" or the like. Without a comment, it stands for an attribute. */
typedef struct {
    const Symbol *symbol;
    const Comment *comment;
    size_t line;      /* in the comment */
    const char *text; /* where that starts in the line */
} ListItem;

typedef struct {
    const char *name;
    const char *title;
    bool is_ours; /* so that the title is to be translated */
    VECTOR(ListItem) items;
} ItemList;

/* A line of the class hierarchy. */
typedef struct {
    const ManualPage *class;
    size_t depth;
} Descendant;

typedef struct {
    Workspace *space;
    Units units;
    bool is_book;
    NamesIndex names;        /* even the hidden ones, whose text may be copied or inherited */
    GHashTable *ref_targets; /* by the name that "@ref" uses */
    GHashTable *aliases;     /* how many lines each unknown command starts */
    Mentions mentions;
    VECTOR(ManualPage *) pages; /* but for those of headers; none where symbols stay on those */
    size_t made_links;
    VECTOR(const ManualPage *) needed_pages; /* in the order of the book */
    VECTOR(ItemList) lists;                  /* only in a book; some may be empty */
    VECTOR(Descendant) hierarchy;
    SymbolList borrowers; /* for each borrowed text, the symbol that has it, or NULL */
} Catalog;

/* Takes `mentions`. They are those of a book's guides, and `ids` has the LinkTarget of each id that
 * the guides have. That and `texts` may be NULL. */
Catalog catalog_new(Workspace *space, Units units, Mentions mentions, GHashTable *ids,
                    const BorrowedTexts *texts);
void catalog_clear(Catalog *catalog);

RefTarget *catalog_ref_target(const Catalog *catalog, Slice name);
Symbol *catalog_group(const Catalog *catalog, Slice name); /* where it is defined, or NULL */
bool catalog_has_alias(const Catalog *catalog, Slice name);

static inline const char *link_anchor(const char *link)
{
    return link + (g_str_has_prefix(link, SYMBOL_PREFIX) ? strlen(SYMBOL_PREFIX) : 0);
}

static inline bool symbol_is_member(const Symbol *symbol)
{
    return symbol_parent(symbol)->kind == SYMBOL_RECORD ||
           symbol_parent(symbol)->kind == SYMBOL_ENUM;
}

/* Fields and enumerators are rows under their type. */
static inline bool symbol_is_field(const Symbol *symbol)
{
    return symbol->kind == SYMBOL_ENUMERATOR ||
           (symbol->kind == SYMBOL_VARIABLE && symbol_parent(symbol)->kind == SYMBOL_RECORD);
}

static inline bool symbol_is_row(const Symbol *symbol)
{
    return entry_of(symbol)->showing == SHOWN_AS_ROW || symbol_is_field(symbol);
}

/* The members of a union or struct with no name are those of the record around it. */
static inline bool symbol_is_transparent(const Symbol *symbol)
{
    return symbol->kind == SYMBOL_RECORD && !symbol->name && !symbol->comments.first &&
           symbol_parent(symbol)->kind == SYMBOL_RECORD;
}

/* Whether it is a group that "@name" opens, which is only a heading among members. */
static inline bool symbol_is_section(const Symbol *symbol)
{
    return symbol->kind == SYMBOL_GROUP &&
           symbol->comments.first->passage.rule->group == GROUP_OF_MEMBERS;
}

/* With what its comments say. A friend or a macro is public wherever it stands. */
Access symbol_access(const Symbol *symbol);

/* The innermost section, or else the innermost other group, that is open around it; or NULL. */
Symbol *symbol_group_around(const Symbol *symbol, bool wants_section);
