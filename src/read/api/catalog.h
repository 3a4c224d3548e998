/* Every declaration of one manual, whether and where it is shown, and all that its links can lead
 * to. */
#pragma once

#include "read/api/entry.h"
#include "read/api/names_index.h"

/* A group, a section or an anchor, which "@ref" reaches by its id. */
typedef struct {
    LinkTarget target;
    Symbol *symbol; /* the group, or else the symbol or the file that it is in; NULL in a guide */
    const char *defined_at; /* the id in the command that gives it an anchor; else NULL */
} RefTarget;

/* A name that a comment or a guide asks for. */
typedef struct {
    Slice name;
    Symbol *in;    /* whose comment it is; NULL for a guide */
    bool is_owner; /* as "@memberof" names one */
} Mention;

typedef VECTOR(Mention) Mentions;

typedef struct {
    Workspace *space;
    Units units;
    bool is_book;
    NamesIndex symbols;      /* even the hidden ones, whose text may be copied */
    NamesIndex bare;         /* what has no comment, but could be shown */
    NamesIndex records;      /* documented or not, since text is inherited through them */
    GHashTable *ref_targets; /* by the name that "@ref" uses */
    GHashTable *aliases;     /* how many lines each unknown command starts */
    Mentions mentions;
    VECTOR(ManualPage *) pages; /* but for those of headers; none where symbols stay on those */
    size_t made_links;
    VECTOR(const ManualPage *) needed_pages; /* in the order of the book */
} Catalog;

/* Takes `mentions`. They are those of a book's guides, and `ids` has the LinkTarget of each id that
 * the guides have; it may be NULL. */
Catalog catalog_new(Workspace *space, Units units, Mentions mentions, GHashTable *ids);
void catalog_clear(Catalog *catalog);

/* Only if `is_meant` does a name that several symbols end in find one of them. The first finds only
 * what has a comment. */
const Namesakes *catalog_find_documented(const Catalog *catalog, Slice name, const char *scope,
                                         bool is_meant);
const Namesakes *catalog_find(const Catalog *catalog, Slice name, const char *scope, bool is_meant);

RefTarget *catalog_ref_target(const Catalog *catalog, Slice name);
Symbol *catalog_group(const Catalog *catalog, Slice name); /* where it is defined, or NULL */
bool catalog_has_alias(const Catalog *catalog, Slice name);

static inline const char *link_anchor(const char *link)
{
    return link + strlen(SYMBOL_PREFIX);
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

static inline bool symbol_has_text(const Symbol *symbol)
{
    const Comment *comment = symbol->comments.first;
    return comment && (comment->passage.first_line < comment->passage.end_line || comment->next);
}

/* With what its comments say. A friend or a macro is public wherever it stands. */
Access symbol_access(const Symbol *symbol);

/* The innermost section, or else the innermost other group, that is open around it; or NULL. */
Symbol *symbol_group_around(const Symbol *symbol, bool wants_section);
