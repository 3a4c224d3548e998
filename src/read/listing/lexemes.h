/* Where each kind of C and C++ lexeme ends. The text is a source's, so it ends in a newline. */
#pragma once

#include "base/slice.h"

/* A lexeme is one of the first three. The lexer of sources tells the others apart. */
typedef enum __attribute__((packed)) {
    TOKEN_WORD,
    TOKEN_LITERAL,
    TOKEN_SIGN, /* one character, or "::", "->" or "..." */
    TOKEN_DEFINE,
    TOKEN_CONDITIONAL,
    TOKEN_DIRECTIVE,
    TOKEN_DOC, /* a block comment, or a run of line comments */
    TOKEN_TRAILING_DOC,
    TOKEN_END,
} TokenKind;

/* As opposed to a directive, a comment or the end. */
static inline bool token_kind_is_code(TokenKind kind)
{
    return kind <= TOKEN_SIGN;
}

/* The comment at text.start. A line comment ends before its newline. */
const char *comment_end(Slice text);

/* The word, literal or sign at text.start. */
const char *lexeme_end(Slice text, TokenKind *kind);
