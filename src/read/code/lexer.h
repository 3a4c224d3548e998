/* Cuts C and C++ into tokens. Plain comments and the text under "#if 0" give none. */
#pragma once

#include "base/memory.h"
#include "base/pattern.h"
#include "base/slice.h"
#include "read/listing/lexemes.h"

#include <stdint.h>

typedef struct {
    Slice text;
    uint32_t indent;        /* of its line, in columns */
    uint16_t marker_length; /* of a doc comment's opening */
    TokenKind kind;
    bool starts_line : 1;
    bool follows_blank_line : 1;
    bool looks_like_macro : 1; /* all in capitals, or with the underscores of the implementation */
    bool is_qualifier : 1;     /* a keyword that is neither a type nor a name */
    bool is_basic_type : 1;
    bool is_attribute : 1; /* its parentheses hold no parameters */
} Token;

/* The last is a TOKEN_END. */
typedef VECTOR(Token) Tokens;

/* Replaces what `tokens` holds. `marker`, if there is one, picks the doc comments in place of the
 * usual openings. `macros` decide the conditions that they can, and one whose value is NO_TEXT, or
 * NO_CALL with its arguments, gives no token; they may be NULL. */
void lex(Slice text, Pattern *marker, GHashTable *macros, Tokens *tokens);

#define NO_TEXT ""
#define NO_CALL "()"

static inline bool token_is(const Token *token, const char *text)
{
    return token_kind_is_code(token->kind) && slice_equals(token->text, text);
}

static inline __attribute__((always_inline)) bool token_is_sign(const Token *token,
                                                                const char *signs)
{
    return token->kind == TOKEN_SIGN && slice_length(token->text) == 1 &&
           is_one_of(*token->text.start, signs);
}

static inline bool token_is_doc(const Token *token)
{
    return token->kind == TOKEN_DOC || token->kind == TOKEN_TRAILING_DOC;
}
