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
} Token;

/* The last is a TOKEN_END. */
typedef VECTOR(Token) Tokens;

/* `marker`, if there is one, picks the doc comments in place of the usual openings. */
Tokens lex(Slice text, Pattern *marker);

static inline bool token_is(const Token *token, const char *text)
{
    return token->kind <= TOKEN_SIGN && slice_equals(token->text, text);
}

static inline bool token_is_sign(const Token *token, const char *signs)
{
    return token->kind == TOKEN_SIGN && slice_length(token->text) == 1 &&
           is_one_of(*token->text.start, signs);
}

static inline bool token_is_doc(const Token *token)
{
    return token->kind == TOKEN_DOC || token->kind == TOKEN_TRAILING_DOC;
}
