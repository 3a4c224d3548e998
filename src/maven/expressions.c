/* Parses references, and the expressions within directives. */
#include "maven/syntax.h"

#include "base/limits.h"
#include "base/text.h"

/* NOLINTBEGIN(misc-no-recursion): the cursor bounds the depth. */

typedef struct {
    Budget *budget;
    Slice rest;
    size_t depth;
} Cursor;

/* The longer of two signs that start alike comes first. */
static const struct {
    const char *sign;
    const char *word;
    unsigned precedence;
} operators[] = {
    {"||", "or", 1}, {"&&", "and", 2}, {"==", "eq", 3}, {"!=", "ne", 3}, {"<=", "le", 4},
    {">=", "ge", 4}, {"<", "lt", 4},   {">", "gt", 4},  {"+", "", 5},    {"-", "", 5},
    {"*", "", 6},    {"/", "", 6},     {"%", "", 6},
};

static Expression *parse_binary(Cursor *cursor, unsigned least);
static Expression *parse_operand(Cursor *cursor);

static Expression *make(Cursor *cursor, ExpressionKind kind, const char *start, Expression *first)
{
    Expression *expression = g_new(Expression, 1);
    *expression = (Expression){.kind = kind, .text = {start, cursor->rest.start}, .first = first};
    g_ptr_array_add(cursor->budget->expressions, expression);
    cursor->budget->steps -= cursor->budget->steps > 0;
    return expression;
}

static Slice ahead(const Cursor *cursor)
{
    return (Slice){skip_space(cursor->rest.start, cursor->rest.end), cursor->rest.end};
}

static bool take(Cursor *cursor, const char *token)
{
    const Slice rest = ahead(cursor);
    if (!*token || !slice_starts_with(rest, token) ||
        (g_ascii_isalpha(*token) && skip_word(rest.start, rest.end) != rest.start + strlen(token)))
        return false;
    cursor->rest.start = rest.start + strlen(token);
    return true;
}

const char *skip_identifier(Slice text)
{
    const char *at = text.start;
    while (at < text.end && (g_ascii_isalpha(*at) || *at == '_' ||
                             (at > text.start && (g_ascii_isdigit(*at) || *at == '-'))))
        at++;
    return at;
}

/* Operands up to `closer`, with commas between them; in a map, colons and commas in turn. */
static bool parse_sequence(Cursor *cursor, const char *closer, Expression **last)
{
    const bool is_map = *closer == '}';
    for (size_t count = 0; !((!is_map || count % 2 == 0) && take(cursor, closer)); count++) {
        if ((count > 0 && !take(cursor, is_map && count % 2 ? ":" : ",")) ||
            !(*last = parse_operand(cursor)))
            return false;
        last = &(*last)->next;
    }
    return true;
}

static Expression *parse_step(Cursor *cursor)
{
    const Slice rest = cursor->rest;
    if (slice_starts_with(rest, "[")) {
        cursor->rest.start++;
        Expression *index = parse_operand(cursor);
        if (index && take(cursor, "]"))
            return make(cursor, EXPRESSION_INDEX, rest.start, index);
        cursor->rest = rest;
    }
    if (!slice_starts_with(rest, "."))
        return NULL;
    const Slice name = {rest.start + 1, skip_identifier((Slice){rest.start + 1, rest.end})};
    if (slice_is_empty(name))
        return NULL;
    Expression *arguments = NULL;
    bool is_call = name.end < rest.end && *name.end == '(';
    cursor->rest.start = name.end + is_call;
    is_call = is_call && parse_sequence(cursor, ")", &arguments);
    if (!is_call)
        cursor->rest.start = name.end;
    Expression *step = make(cursor, is_call ? EXPRESSION_CALL : EXPRESSION_PROPERTY, rest.start,
                            is_call ? arguments : NULL);
    step->name = name;
    return step;
}

static Expression *parse_reference(Cursor *cursor)
{
    const char *start = cursor->rest.start++;
    cursor->rest.start += slice_starts_with(cursor->rest, "!");
    const bool is_braced = slice_starts_with(cursor->rest, "{");
    cursor->rest.start += is_braced;
    const Slice name = {cursor->rest.start, skip_identifier(cursor->rest)};
    if (slice_is_empty(name))
        return NULL;
    cursor->rest.start = name.end;
    Expression *first = NULL;
    Expression **last = &first;
    for (size_t count = 0; count < LIMIT_TEMPLATE_DEPTH && (*last = parse_step(cursor)); count++)
        last = &(*last)->next;
    Expression *fallback = NULL;
    if (is_braced && slice_starts_with(cursor->rest, "|") && take(cursor, "|") &&
        !(fallback = parse_binary(cursor, 1)))
        return NULL;
    if (is_braced && !slice_starts_with(cursor->rest, "}"))
        return NULL;
    cursor->rest.start += is_braced;
    Expression *reference = make(cursor, EXPRESSION_REFERENCE, start, first);
    reference->name = name;
    reference->fallback = fallback;
    return reference;
}

/* A quote within it is doubled. */
static Expression *parse_string(Cursor *cursor)
{
    enum { BYTES_IN_A_STEP = 64 };
    const Slice rest = cursor->rest;
    const char *at = slice_find((Slice){rest.start + 1, rest.end}, *rest.start);
    while (rest.end - at > 1 && at[1] == *at)
        at = slice_find((Slice){at + 2, rest.end}, *rest.start);
    cursor->budget->steps -=
        MIN(cursor->budget->steps, (size_t)(at - rest.start) / BYTES_IN_A_STEP);
    cursor->rest.start = MIN(at + 1, rest.end);
    return at < rest.end ? make(cursor, EXPRESSION_STRING, rest.start, NULL) : NULL;
}

static Expression *parse_number(Cursor *cursor)
{
    static const char digits[] = "0123456789";
    const Slice rest = cursor->rest;
    const char *start = rest.start + (*rest.start == '-');
    const char *end = text_skip((Slice){start, rest.end}, digits);
    if (rest.end - end > 1 && *end == '.' && g_ascii_isdigit(end[1]))
        end = text_skip((Slice){end + 1, rest.end}, digits);
    cursor->rest.start = end;
    return end > start ? make(cursor, EXPRESSION_NUMBER, rest.start, NULL) : NULL;
}

static Expression *parse_collection(Cursor *cursor)
{
    const char *start = cursor->rest.start++;
    const bool is_map = *start == '{';
    if (!is_map && take(cursor, "]"))
        return make(cursor, EXPRESSION_LIST, start, NULL);
    Expression *first = NULL;
    if (is_map)
        return parse_sequence(cursor, "}", &first) ? make(cursor, EXPRESSION_MAP, start, first)
                                                   : NULL;
    first = parse_operand(cursor);
    if (first && take(cursor, "..")) {
        first->next = parse_operand(cursor);
        return first->next && take(cursor, "]") ? make(cursor, EXPRESSION_RANGE, start, first)
                                                : NULL;
    }
    return first && (take(cursor, "]") ||
                     (take(cursor, ",") && parse_sequence(cursor, "]", &first->next)))
               ? make(cursor, EXPRESSION_LIST, start, first)
               : NULL;
}

static Expression *parse_operand(Cursor *cursor)
{
    cursor->rest = ahead(cursor);
    const char *start = cursor->rest.start;
    if (slice_is_empty(cursor->rest) || cursor->depth == LIMIT_TEMPLATE_DEPTH ||
        cursor->budget->steps == 0)
        return NULL;
    if (take(cursor, "true") || take(cursor, "false"))
        return make(cursor, EXPRESSION_WORD, start, NULL);
    cursor->depth++;
    Expression *operand = *start == '$'              ? parse_reference(cursor)
                          : is_one_of(*start, "\"'") ? parse_string(cursor)
                          : is_one_of(*start, "[{")  ? parse_collection(cursor)
                                                     : parse_number(cursor);
    cursor->depth--;
    return operand;
}

static Expression *parse_unary(Cursor *cursor)
{
    const char *start = ahead(cursor).start;
    const bool is_negated = take(cursor, "!") || take(cursor, "not");
    if (!is_negated && !take(cursor, "("))
        return parse_operand(cursor);
    if (cursor->depth == LIMIT_TEMPLATE_DEPTH)
        return NULL;
    cursor->depth++;
    Expression *inner = is_negated ? parse_unary(cursor) : parse_binary(cursor, 1);
    cursor->depth--;
    if (inner && is_negated)
        return make(cursor, EXPRESSION_NOT, start, inner);
    return inner && take(cursor, ")") ? inner : NULL;
}

static const char *take_operator(Cursor *cursor, unsigned least, unsigned *precedence)
{
    for (size_t index = 0; index < G_N_ELEMENTS(operators); index++) {
        *precedence = operators[index].precedence;
        if (*precedence >= least &&
            (take(cursor, operators[index].sign) || take(cursor, operators[index].word)))
            return operators[index].sign;
    }
    return NULL;
}

static Expression *parse_binary(Cursor *cursor, unsigned least)
{
    Expression *left = parse_unary(cursor);
    unsigned precedence = 0;
    for (const char *sign; left && (sign = take_operator(cursor, least, &precedence));) {
        left->next = parse_binary(cursor, precedence + 1);
        if (!left->next)
            return NULL;
        left = make(cursor, EXPRESSION_BINARY, left->text.start, left);
        left->name = slice_of(sign);
    }
    return left;
}

Expression *reference_parse(Budget *budget, Slice text)
{
    Cursor cursor = {budget, text, 0};
    return parse_reference(&cursor);
}

/* As a macro takes them: commas are optional, and a bare word may come first. */
static bool parse_loose(Cursor *cursor, bool is_named, Expression **last)
{
    const Slice rest = ahead(cursor);
    if (is_named) {
        cursor->rest.start = skip_identifier(rest);
        if (cursor->rest.start == rest.start)
            return false;
        *last = make(cursor, EXPRESSION_WORD, rest.start, NULL);
        last = &(*last)->next;
    }
    for (; !slice_starts_with(ahead(cursor), ")"); last = &(*last)->next) {
        take(cursor, ",");
        if (!(*last = parse_operand(cursor)) ||
            (is_named && take(cursor, "=") && !((*last)->fallback = parse_operand(cursor))))
            return false;
    }
    return true;
}

const char *arguments_parse(Budget *budget, Slice text, NodeKind kind, Expression **first)
{
    Cursor cursor = {budget, {text.start + 1, text.end}, 0};
    bool is_sound = false;
    if (kind == NODE_IF || kind == NODE_ELSEIF) {
        is_sound = (*first = parse_binary(&cursor, 1)) != NULL;
    } else if (kind == NODE_SET || kind == NODE_FOREACH) {
        *first = parse_operand(&cursor);
        is_sound = *first && (*first)->kind == EXPRESSION_REFERENCE &&
                   take(&cursor, kind == NODE_SET ? "=" : "in") &&
                   ((*first)->next = parse_binary(&cursor, 1));
    } else {
        is_sound = parse_loose(&cursor, kind == NODE_MACRO, first);
    }
    return is_sound && take(&cursor, ")") ? cursor.rest.start : NULL;
}

/* NOLINTEND(misc-no-recursion) */
