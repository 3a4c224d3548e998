#include "read/code/statement.h"

#define ACCESS_WORDS "public private protected signals slots Q_SIGNALS Q_SLOTS"

typedef struct {
    Cursor *cursor;
    const Token *start; /* in the code */
    size_t depth;
    bool has_parameters;
    bool has_initializer;
    bool is_only_macros;
    bool was_tried_as_scope;
    bool is_in_requirement;           /* between an expression's "requires" and its braces */
    const Token *member_initializers; /* the ':' before a constructor's */
} Reader;

bool statement_skip_label(Cursor *cursor, Access *access)
{
    const Token *first = cursor->code;
    const Token *colon = first;
    while (colon < first + 2 && (token_is_among(colon, ACCESS_WORDS) || colon->looks_like_macro))
        colon++;
    /* A bit-field's width follows its colon. */
    if (colon == first || !token_is_sign(colon, ":") ||
        !(token_is_among(first, ACCESS_WORDS) || colon[1].starts_line))
        return false;
    g_autofree char *word = g_ascii_strdown(first->text.start, (gssize)slice_length(first->text));
    *access = strstr(word, "private")     ? ACCESS_PRIVATE
              : strstr(word, "protected") ? ACCESS_PROTECTED
                                          : ACCESS_PUBLIC;
    while (cursor->code <= colon && token_kind_is_code(cursor->token->kind))
        cursor_advance(cursor);
    return true;
}

static void skip_braces(Cursor *cursor)
{
    size_t depth = 0;
    do {
        depth = depth + token_is_sign(cursor->token, "{") - token_is_sign(cursor->token, "}");
        cursor_advance(cursor);
    } while (depth > 0 && cursor->token->kind != TOKEN_END);
}

/* A macro needs no semicolon, so a statement may end without one. */
static bool is_cut_off(const Reader *reader, bool is_enumerator)
{
    const Token *token = reader->cursor->token;
    const Token *last = reader->cursor->code - 1;
    if (token->kind == TOKEN_END || token_is_sign(token, "}"))
        return true;
    if (reader->depth > 0 || !token->starts_line || reader->cursor->code == reader->start)
        return false;
    if (token->kind == TOKEN_DOC)
        return !token_is_sign(last, ">,=:");
    if (reader->is_only_macros &&
        (token_is(token, QT_PROPERTY) || token_is(reader->start, QT_PROPERTY)))
        return true;
    if (!reader->is_only_macros || is_enumerator || token_is_sign(token, "({;"))
        return false;
    return token->follows_blank_line || token->kind == TOKEN_DEFINE ||
           token_is_among(token, "namespace template typedef class using " ACCESS_WORDS) ||
           (token_is(token, "extern") && token[1].kind == TOKEN_LITERAL);
}

/* Whether the sign is part of a name such as "operator<<=". */
static bool names_operator(const Reader *reader, const Token *sign)
{
    enum { LONGEST = 3 };
    const Token *at = sign;
    while (at > reader->start && sign - at < LONGEST && at->kind == TOKEN_SIGN &&
           !token_is_sign(at, "()"))
        at--;
    return token_is(at, "operator");
}

static void pass(Reader *reader)
{
    const Token *token = reader->cursor->token;
    const Token *code = reader->cursor->code;
    if (reader->depth == 0 && token_kind_is_code(token->kind)) {
        reader->is_only_macros =
            reader->is_only_macros && (token->looks_like_macro || token_is_sign(token, "("));
        reader->has_parameters = reader->has_parameters || token_is_sign(token, "(");
        if (token_is_sign(token, ":") && reader->has_parameters && !reader->has_initializer &&
            !reader->member_initializers)
            reader->member_initializers = code;
        reader->has_initializer =
            reader->has_initializer || (token_is_sign(token, "=") && !names_operator(reader, code));
    }
    if (reader->depth == 0 && token_is(token, "requires") && code > reader->start)
        reader->is_in_requirement =
            token_is(code - 1, "requires") || token_is_sign(code - 1, "&|=");
    if (token_is_sign(token, "(["))
        reader->depth++;
    else if (token_is_sign(token, ")]") && reader->depth > 0)
        reader->depth--;
    cursor_advance(reader->cursor);
}

static bool opens_scope(Reader *reader)
{
    const Code head = {reader->start, reader->cursor->code};
    const bool is_linkage = head.end - head.start == 2 && token_is(head.start, "extern");
    const bool is_first_try = !reader->was_tried_as_scope;
    reader->was_tried_as_scope = true;
    return is_first_try && (is_linkage || scope_kind(head) != SYMBOL_UNKNOWN);
}

static bool opens_body(const Reader *reader)
{
    const Token *last = reader->cursor->code - 1;
    if (reader->member_initializers)
        return token_is_sign(last, ")}") || token_is(last, "...");
    return reader->cursor->code == reader->start ||
           (reader->has_parameters && !reader->has_initializer);
}

/* The '=' of a default template argument starts no initializer. Tells whether there was a head. */
static bool skip_template_heads(Cursor *cursor)
{
    const Token *start = cursor->token;
    while (token_is(cursor->token, "template") && token_is_sign(cursor->code + 1, "<")) {
        const Token *const first = cursor->code + 1;
        int angles = 0;
        size_t brackets = 0;
        do {
            brackets = brackets + token_is_sign(cursor->token, "(") -
                       (brackets > 0 && token_is_sign(cursor->token, ")"));
            if (brackets == 0 && cursor->token->kind == TOKEN_SIGN)
                angles += angle_step(first, cursor->code);
            cursor_advance(cursor);
        } while ((angles > 0 || cursor->code == first) && cursor->token->kind != TOKEN_END &&
                 !token_is_sign(cursor->token, ";}"));
    }
    return cursor->token > start;
}

Statement statement_read(Cursor *cursor, bool is_enumerator)
{
    Reader reader = {.cursor = cursor, .start = cursor->code};
    reader.is_only_macros = !skip_template_heads(cursor);
    while (!is_cut_off(&reader, is_enumerator)) {
        const Code head = {reader.start,
                           reader.member_initializers ? reader.member_initializers : cursor->code};
        const Code whole = {reader.start, cursor->code};
        const bool is_semicolon = token_is_sign(cursor->token, ";");
        if (is_semicolon ||
            (is_enumerator && reader.depth == 0 && token_is_sign(cursor->token, ","))) {
            cursor_advance(cursor);
            return (Statement){STATEMENT_ENDED, whole, false, is_semicolon};
        }
        if (!token_is_sign(cursor->token, "{")) {
            pass(&reader);
        } else if (reader.is_in_requirement) {
            reader.is_in_requirement = reader.depth > 0;
            skip_braces(cursor);
        } else if (reader.depth == 0 && !is_enumerator && opens_scope(&reader)) {
            cursor_advance(cursor);
            return (Statement){STATEMENT_OPENS, whole, true, false};
        } else {
            const bool is_body = reader.depth == 0 && opens_body(&reader);
            skip_braces(cursor);
            if (is_body)
                return (Statement){STATEMENT_ENDED, head, true, false};
        }
    }
    const bool is_bare = reader.is_only_macros && !reader.has_parameters && !is_enumerator;
    return (Statement){is_bare ? STATEMENT_BARE_MACRO : STATEMENT_CUT_OFF,
                       {reader.start, cursor->code},
                       false,
                       false};
}
