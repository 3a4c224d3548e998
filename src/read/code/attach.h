/* Builds a unit's symbols, and gives each comment to the one that it stands by. */
#pragma once

#include "base/limits.h"
#include "read/code/declaration.h"

typedef struct {
    SymbolIndex symbol; /* for 'extern "C"', that of the scope around it */
    SymbolIndex last_declared;
    Access access;
    bool is_linkage;
} Scope;

typedef struct {
    SymbolIndex symbol;  /* 0 for braces with no title */
    SymbolIndex section; /* that symbol, or else the one around */
    SymbolIndex owner;   /* the record or enum that it is in, or 0 */
    bool is_braced;
    SymbolIndex first; /* declaration in it; 0 until there is one */
} OpenGroup;

/* A label such as "private:" lasts beyond an "#if" only from its default branch. */
typedef struct {
    size_t scope_depth;
    Access before;
    Access after;
    bool is_default;
} OpenBranch;
typedef struct {
    Unit *unit;
    Declarations *declarations;
    const Token *first_token;
    const Settings *settings;
    Scope scopes[LIMIT_SCOPE_DEPTH + 1];
    size_t depth;
    Comments waiting; /* for a declaration */
    VECTOR(OpenGroup) groups;
    SymbolIndex last_group; /* the symbol that a lone "@{" would open */
    size_t hidden_depth;
    const Token *hider; /* the outermost "@cond" */
    bool lacks_end;     /* an "@endcond" has come, and has not ended it */

    VECTOR(OpenBranch) branches; /* of each "#if" that is not decided */
    const char *condition;       /* under which they all hold; NULL or empty for none */
    size_t waiting_depth;        /* that depth, where the waiting comments stand */
    SymbolIndex doubtful;        /* the symbol that took them within a further "#if" */
    size_t doubtful_depth;
    SymbolIndex branched; /* that symbol, once an "#else" has come */

    ProseLineStore lines; /* these three are for the comment being read */
    ProseLineStore marked;
    Passages passages;
} Attacher;

/* The new symbol takes the comments that were waiting. Returns its index. */
SymbolIndex attach_declaration(Attacher *attacher, SymbolKind kind, const char *at,
                               Declaration declaration);

/* A doc comment between declarations, or within the declaration of `owner`. */
void attach_comment(Attacher *attacher, const Token *token);
void attach_inner_comment(Attacher *attacher, const Token *token, SymbolIndex owner);

/* The waiting comments stand free. */
void attach_free_waiting(Attacher *attacher);

void attach_conditional(Attacher *attacher, const Token *token);
void attach_end_scope(Attacher *attacher);
void attacher_clear(Attacher *attacher);
