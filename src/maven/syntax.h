/* A template as Velocity 1.7 parses it, with what 2.4 adds. */
#pragma once

#include "base/memory.h"
#include "base/slice.h"

#include <glib.h>

typedef enum {
    EXPRESSION_NUMBER,
    EXPRESSION_WORD, /* "true", "false", or a macro's name */
    EXPRESSION_STRING,
    EXPRESSION_LIST,
    EXPRESSION_MAP, /* keys and values in turn */
    EXPRESSION_RANGE,
    EXPRESSION_NOT,
    EXPRESSION_BINARY,
    EXPRESSION_REFERENCE, /* its parts are steps of the three kinds below */
    EXPRESSION_PROPERTY,
    EXPRESSION_CALL,
    EXPRESSION_INDEX,
} ExpressionKind;

typedef struct Expression Expression;
struct Expression {
    ExpressionKind kind;
    bool has_warned;
    Slice text;
    Slice name;        /* of an operator: its sign */
    Expression *first; /* of its parts */
    Expression *next;
    Expression *fallback; /* in "${a|b}", or of a macro's parameter */
};

typedef enum {
    NODE_TEXT,
    NODE_REFERENCE, /* with the backslashes before it */
    NODE_SHOWN,     /* a directive that is not run */
    NODE_CUT,       /* a "##" that does not look meant as a comment */
    NODE_UNCLOSED,  /* the opener of a comment or literal block */
    NODE_SET,
    NODE_CALL,
    NODE_PARSE,
    NODE_INCLUDE,
    NODE_BREAK,
    NODE_STOP,
    NODE_END,
    /* These hold the nodes up to their `next`. */
    NODE_IF,
    NODE_ELSEIF,
    NODE_ELSE,
    NODE_FOREACH,
    NODE_MACRO,
    NODE_SHOWN_BLOCK,
} NodeKind;

static inline bool node_holds_others(NodeKind kind)
{
    return kind > NODE_END;
}

typedef struct {
    NodeKind kind;
    bool is_in_fence;
    bool has_warned;
    Slice text;
    Slice name;
    Expression *arguments;
    size_t next; /* the index of its next branch, or of its end */
} Node;

typedef VECTOR(Node) Nodes;

/* What parsing may spend. When the steps are used up, nothing parses any more. */
typedef struct {
    GPtrArray *expressions; /* to be freed */
    size_t steps;
} Budget;

/* expressions.c. `text` starts at the "$" or the "(". They return NULL for what is none. */
Expression *reference_parse(Budget *budget, Slice text);
const char *arguments_parse(Budget *budget, Slice text, NodeKind kind, Expression **first);
const char *skip_identifier(Slice text);

/* directives.c */
Nodes template_parse(Budget *budget, Slice text, bool is_markdown);
