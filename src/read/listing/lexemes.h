/* Where each kind of C and C++ lexeme ends. The text can be scanned, and ends in a newline. */
#pragma once

#include "base/scan.h"
#include "base/slice.h"
#include "base/text.h"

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

const char *lexeme_end_of_any(Slice text, TokenKind *kind);

/* The word, literal or sign at text.start. Plain words and lone signs, which most are, need no
 * call. */
SCAN_INLINE const char *lexeme_end(Slice text, TokenKind *kind)
{
    if (!is_word_byte(*text.start)) {
        *kind = TOKEN_SIGN;
        return is_one_of(*text.start, "$\"'.:-") ? lexeme_end_of_any(text, kind) : text.start + 1;
    }
    const char *end = scan_to_near(SCAN_NOT_WORD, text.start);
    *kind = TOKEN_WORD;
    return *text.start <= '9' || is_one_of(*end, "$\"'") ? lexeme_end_of_any(text, kind) : end;
}
