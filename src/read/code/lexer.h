/* Cuts C and C++ into tokens. Plain comments give none, and a directive is one. */
#pragma once

#include "base/memory.h"
#include "base/pattern.h"
#include "base/slice.h"
#include "read/listing/lexemes.h"

#include <stdint.h>

typedef struct {
    Slice text;
    const char *at;         /* in the user's file; for what a macro gives, where that is called */
    uint16_t indent;        /* of its line, in columns */
    uint16_t marker_length; /* of a doc comment's opening */
    TokenKind kind;
    char sign; /* that it is, if it is one of a single character; else 0 */
    bool starts_line : 1;
    bool follows_blank_line : 1;
    bool follows_gap : 1;
    bool is_expanded : 1;      /* a macro has given it, so its text may lie anywhere */
    bool is_final : 1;         /* it names a macro within that macro's own expansion */
    bool looks_like_macro : 1; /* all in capitals, or with the underscores of the implementation */
    bool is_qualifier : 1;     /* a keyword that is neither a type nor a name */
    bool is_basic_type : 1;
    bool is_attribute : 1; /* its parentheses hold no parameters */
} Token;

/* The last is a TOKEN_END. */
typedef VECTOR(Token) Tokens;

/* Which comments are documentation; all zero for the usual ones. */
typedef struct {
    Pattern *marker; /* picks them in place of the usual openings */
    bool takes_banners;
} DocRules;

/* Replaces what `tokens` holds. The text can be scanned, and ends in a newline. */
void lex(Slice text, DocRules rules, Tokens *tokens);

/* The same, but it leaves out all code, and so takes a fraction of the time. */
void lex_directives(Slice text, DocRules rules, Tokens *tokens);

/* The same for the code of one directive, or of a part of it. A line's end must follow somewhere.
 */
void lex_line(Slice text, Tokens *tokens);

static inline bool token_is(const Token *token, const char *text)
{
    return token_kind_is_code(token->kind) && slice_equals(token->text, text);
}

static inline __attribute__((always_inline)) bool token_is_sign(const Token *token,
                                                                const char *signs)
{
    return token->sign && is_one_of(token->sign, signs);
}

static inline bool token_is_doc(const Token *token)
{
    return token->kind == TOKEN_DOC || token->kind == TOKEN_TRAILING_DOC;
}
