/* Finds what a declaration declares. Most macros stay as typed, so they are told by their looks. */
#pragma once

#include "base/text.h"
#include "read/code/lexer.h"

/* Tokens of code alone: no comments and no directives. */
typedef struct {
    const Token *start;
    const Token *end;
} Code;

typedef struct {
    Code name;       /* with its qualifiers; empty when none is found */
    Code parameters; /* inside the parentheses; no range when there are none */
    bool is_function;
    bool has_type; /* a constructor has none, nor does a call of a macro */
} Declarator;

static inline bool code_is_empty(Code code)
{
    return code.start == code.end;
}

bool token_names_attribute(const Token *token); /* a macro such as BOX_PACKED */

static inline bool token_is_among(const Token *token, const char *words)
{
    return token->kind == TOKEN_WORD && text_is_among(token->text, words);
}

/* What the token adds to the depth within the angle bracket `first`; 0 for a comparison. */
int angle_step(const Token *first, const Token *at);

/* The token after the one at `at`, or after the whole of the bracket that it opens. Angle
 * brackets count when a word stands before them, which `code` then has to include. */
const Token *code_step_over(Code code, const Token *at);

static inline const Token *code_step(Code code, const Token *at)
{
    return token_is_sign(at, "([{<") ? code_step_over(code, at) : at + 1;
}

static inline bool code_opens_attribute(Code code, const Token *at)
{
    return token_is_sign(at, "[") && at + 1 < code.end && token_is_sign(at + 1, "[");
}

Code code_without_template_heads(Code code);

/* The first of the signs outside all brackets, or the end. */
static inline __attribute__((always_inline)) const Token *code_find_sign(Code code,
                                                                         const char *signs)
{
    const Token *at = code.start;
    while (at < code.end && !token_is_sign(at, signs))
        at = code_step(code, at);
    return at;
}

/* `name`, with the "a<b>::" and the tilde that stand before it in `code`. */
Code code_with_scopes(Code code, Code name);
/* Takes the first off a list with commas. */
static inline Code code_take_item(Code *list)
{
    const Code item = {list->start, code_find_sign(*list, ",")};
    list->start = MIN(item.end + 1, list->end);
    return item;
}

Declarator declarator_find(Code code);
/* The function in "DEPRECATED(int f(void))"; it has no name if there is none. */
Declarator declarator_find_wrapped(Code code);

/* The name in what follows the body of a record or an enum, or a comma; may be empty. */
Code declarator_after_type(Code code);

/* The name with no spaces but those between words. That of the second is to be freed. */
GString *code_append_name(GString *spelled, Code name);
char *code_spell_name(Code name);
