/* Some projects, such as POCO, put a comment under its declaration and further in. Others indent
 * one that stands above in the same way, so the blank lines have to tell. */
#include "read/code/below.h"

#include "base/text.h"

typedef enum { SIDE_ABOVE, SIDE_EITHER, SIDE_BELOW, SIDES } Side;

typedef struct {
    const Token *first; /* of the last declaration; NULL after the start of a scope or a label */
    bool has_ended;
    size_t parentheses;
} Place;

static bool token_declares(const Token *token)
{
    return token_kind_is_code(token->kind) || token->kind == TOKEN_DEFINE;
}

static void pass(Place *place, const Token *token)
{
    if (!place->first || place->has_ended || token->follows_blank_line)
        place->first = token;
    place->has_ended = token->kind == TOKEN_DEFINE;
    if (!token->sign)
        return;
    place->has_ended = token_is_sign(token, ";}");
    place->parentheses += token_is_sign(token, "(");
    place->parentheses -= place->parentheses > 0 && token_is_sign(token, ")");
    if (token_is_sign(token, "{") || (token_is_sign(token, ":") && token - place->first <= 2))
        place->first = NULL;
}

/* Such a one may open or close a group. */
static bool starts_with_command(const Token *comment)
{
    return is_one_of(*text_skip(comment->text, "/*! \t\n"), "@\\");
}

/* Past the comments that go on from this one, as they do after a plain line among them. */
static Token *run_end(Token *comment)
{
    Token *end = comment + 1;
    while (end->kind == TOKEN_DOC && !end->follows_blank_line && end->indent == comment->indent)
        end++;
    return end;
}

static Side side_of(const Place *place, const Token *comment, const Token *next)
{
    if (!place->first || place->parentheses > 0 || !comment->starts_line ||
        comment->follows_blank_line || !token_declares(comment - 1) || starts_with_command(comment))
        return SIDE_ABOVE;
    if (token_is_sign(next, "{:") && !place->has_ended)
        return SIDE_BELOW;
    if (comment->indent <= place->first->indent || comment->indent <= next->indent)
        return SIDE_ABOVE;
    return next->follows_blank_line || token_is_sign(next, "}") || next->kind == TOKEN_END
               ? SIDE_BELOW
               : SIDE_EITHER;
}

static void mark_run(Token *comment)
{
    for (const Token *end = run_end(comment); comment < end; comment++)
        comment->kind = TOKEN_TRAILING_DOC;
}

void below_mark_comments(Tokens *tokens)
{
    size_t counts[SIDES] = {0};
    VECTOR(Token *) unclear = {0};
    Place place = {0};
    for (Token *token = tokens->items, *next; token->kind != TOKEN_END; token = next) {
        next = token->kind == TOKEN_DOC ? run_end(token) : token + 1;
        if (token_declares(token))
            pass(&place, token);
        if (token->kind != TOKEN_DOC)
            continue;
        const Side side = side_of(&place, token, next);
        counts[side]++;
        if (side == SIDE_BELOW)
            mark_run(token);
        else if (side == SIDE_EITHER)
            VECTOR_PUSH(unclear, token);
    }
    for (size_t index = 0; index < unclear.count && counts[SIDE_BELOW] > counts[SIDE_ABOVE];
         index++)
        mark_run(unclear.items[index]);
    g_free(unclear.items);
}
