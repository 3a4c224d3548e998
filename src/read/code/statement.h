/* Where one declaration ends in the stream of tokens. */
#pragma once

#include "read/code/declaration.h"

typedef enum {
    STATEMENT_ENDED,      /* by ';', by ',' in an enum, or by its body */
    STATEMENT_CUT_OFF,    /* by something that cannot be part of it */
    STATEMENT_OPENS,      /* the '{' of a scope follows its head */
    STATEMENT_BARE_MACRO, /* such as BEGIN_DECLS, which declares nothing */
} StatementEnd;

/* A place in both of a unit's token arrays. */
typedef struct {
    const Token *token;
    const Token *code; /* the first at or after `token` */
} Cursor;

typedef struct {
    StatementEnd end;
    Code head;
    bool has_body;
    bool has_semicolon;
} Statement;

static inline void cursor_advance(Cursor *cursor)
{
    cursor->code += token_kind_is_code(cursor->token->kind);
    cursor->token++;
}

/* Reads from a token of code, and leaves the cursor after the statement or its '{'. */
Statement statement_read(Cursor *cursor, bool is_enumerator);

/* Steps over "public:" and the like, and tells whether there was one. */
bool statement_skip_label(Cursor *cursor, Access *access);
