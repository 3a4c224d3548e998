#include "read/preprocess/condition.h"

#include "base/text.h"

typedef struct {
    uint64_t bits;
    bool is_unsigned;
    bool is_known;
} Value;

typedef struct {
    Code code;
    const DefinedNames *names;
    size_t depth;
    bool is_sound;
} Reader;

static const Value unknown = {0};

static Value truth_value(bool holds)
{
    return (Value){holds, false, true};
}

/* The lexer gives an operator's signs one by one. */
static bool takes(Reader *reader, const char *signs)
{
    const Token *at = reader->code.start;
    for (const char *sign = signs; *sign; sign++, at++)
        if (at == reader->code.end || at->sign != *sign)
            return false;
    reader->code.start = at;
    return true;
}

static Value read_literal(Slice text)
{
    const char *quote = slice_find(text, '\'');
    if (quote < text.end && !g_ascii_isdigit(*text.start))
        return text.end - quote == 3 ? (Value){(guchar)quote[1], false, true} : unknown;
    const bool has_prefix =
        slice_length(text) > 2 && *text.start == '0' && is_one_of(text.start[1], "xXbB");
    const int base = has_prefix           ? is_one_of(text.start[1], "xX") ? 16 : 2
                     : *text.start == '0' ? 8
                                          : 10;
    Value value = {0, false, g_ascii_isdigit(*text.start)};
    for (const char *at = text.start + (has_prefix ? 2 : 0); at < text.end; at++) {
        const int digit = g_ascii_xdigit_value(*at);
        if (digit >= 0 && digit < base)
            value.bits = value.bits * (uint64_t)base + (uint64_t)digit;
        else
            value.is_known &= is_one_of(*at, "uUlL'");
        value.is_unsigned |= is_one_of(*at, "uU");
    }
    value.is_unsigned |= value.bits > INT64_MAX;
    return value;
}

/* What is called here, such as "__has_include(<a>)", goes by its name. */
static Value read_name(Reader *reader, const Token *word)
{
    if (token_is_among(word, "true false"))
        return truth_value(token_is(word, "true"));
    const bool asks = token_is(word, "defined");
    const bool is_called = !code_is_empty(reader->code) && token_is_sign(reader->code.start, "(");
    const Token *name = asks ? reader->code.start + is_called : word;
    if (name >= reader->code.end && asks) {
        reader->is_sound = false;
        return unknown;
    }
    if (is_called || asks)
        reader->code.start = is_called ? code_step(reader->code, reader->code.start) : name + 1;
    const Truth truth = reader->names->is_defined(reader->names, name->text);
    return truth == TRUTH_UNKNOWN ? unknown : truth_value(asks && truth == TRUTH_TRUE);
}

typedef enum {
    OR,
    AND,
    BIT_OR,
    BIT_XOR,
    BIT_AND,
    EQUAL,
    UNEQUAL,
    LEFT,
    RIGHT,
    AT_MOST,
    AT_LEAST,
    LESS,
    MORE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    OPERATORS
} Operator;

/* Of two that start alike, the longer comes first. */
static const struct {
    const char *signs;
    int precedence;
} operators[OPERATORS] = {{"||", 1}, {"&&", 2}, {"|", 3},  {"^", 4},  {"&", 5},  {"==", 6},
                          {"!=", 6}, {"<<", 8}, {">>", 8}, {"<=", 7}, {">=", 7}, {"<", 7},
                          {">", 7},  {"+", 9},  {"-", 9},  {"*", 10}, {"/", 10}, {"%", 10}};

static Value divide(Operator operator, Value a, Value b)
{
    if (b.bits == 0)
        return unknown;
    if (a.is_unsigned)
        a.bits = operator== DIVIDE ? a.bits / b.bits : a.bits % b.bits;
    else if (b.bits == UINT64_MAX)
        a.bits = operator== DIVIDE ? -a.bits : 0;
    else
        a.bits = (uint64_t)(operator== DIVIDE ? (int64_t)a.bits / (int64_t)b.bits
                                              : (int64_t)a.bits % (int64_t)b.bits);
    return a;
}

static Value apply(Operator operator, Value a, Value b)
{
    const bool decides = operator== OR;
    if ((operator== OR || operator== AND) &&
        ((a.is_known && (a.bits != 0) == decides) || (b.is_known && (b.bits != 0) == decides)))
        return truth_value(decides);
    if (!a.is_known || !b.is_known)
        return unknown;
    a.is_unsigned |= b.is_unsigned && operator!= LEFT && operator!= RIGHT;
    const bool is_less = a.is_unsigned ? a.bits < b.bits : (int64_t)a.bits < (int64_t)b.bits;
    const bool is_equal = a.bits == b.bits;
    const unsigned shift = (unsigned)(b.bits % 64);
    const uint64_t results[OPERATORS] = {
        [OR] = false,
        [AND] = true,
        [BIT_OR] = a.bits | b.bits,
        [BIT_XOR] = a.bits ^ b.bits,
        [BIT_AND] = a.bits & b.bits,
        [EQUAL] = is_equal,
        [UNEQUAL] = !is_equal,
        [LEFT] = a.bits << shift,
        [RIGHT] = a.is_unsigned ? a.bits >> shift : (uint64_t)((int64_t)a.bits >> shift),
        [AT_MOST] = is_less || is_equal,
        [AT_LEAST] = !is_less,
        [LESS] = is_less,
        [MORE] = !is_less && !is_equal,
        [ADD] = a.bits + b.bits,
        [SUBTRACT] = a.bits - b.bits,
        [MULTIPLY] = a.bits * b.bits};
    const bool gives_truth = operator== OR || operator== AND ||
        operators[operator].precedence == operators[EQUAL].precedence ||
                  operators[operator].precedence == operators[LESS].precedence;
    return operator == DIVIDE || operator == REMAINDER ? divide(operator, a, b) : (Value){results[operator], a.is_unsigned && !gives_truth, true};
}

/* NOLINTBEGIN(misc-no-recursion): `depth` bounds it. */
static Value read_choice(Reader *reader);

static Value read_operand(Reader *reader)
{
    enum { DEEPEST = 200 };
    reader->is_sound &= !code_is_empty(reader->code) && reader->depth < DEEPEST;
    if (!reader->is_sound)
        return unknown;
    const Token *token = reader->code.start++;
    if (token->kind != TOKEN_SIGN)
        return token->kind == TOKEN_WORD ? read_name(reader, token) : read_literal(token->text);
    const char sign = *token->text.start;
    reader->depth++;
    Value value = sign == '(' ? read_choice(reader) : read_operand(reader);
    reader->depth--;
    reader->is_sound &= sign == '(' ? takes(reader, ")") : is_one_of(sign, "!~+-");
    value.bits = sign == '!'   ? !value.bits
                 : sign == '~' ? ~value.bits
                 : sign == '-' ? -value.bits
                               : value.bits;
    value.is_unsigned &= sign != '!';
    return value;
}

static Value read_operations(Reader *reader, int least)
{
    Value value = read_operand(reader);
    while (reader->is_sound && !code_is_empty(reader->code) &&
           !token_is_sign(reader->code.start, ")")) {
        Reader ahead = *reader;
        Operator operator= OR;
        while (operator < OPERATORS && !takes(&ahead, operators[operator].signs))
            operator++;
        if (operator== OPERATORS || operators[operator].precedence<least)
            break;
        *reader = ahead;
        value = apply(operator, value, read_operations(reader, operators[operator].precedence + 1));
    }
    return value;
}

static Value read_choice(Reader *reader)
{
    const Value test = read_operations(reader, 0);
    if (!takes(reader, "?"))
        return test;
    reader->depth++;
    const Value first = read_choice(reader);
    reader->is_sound &= takes(reader, ":");
    const Value second = read_choice(reader);
    reader->depth--;
    return !test.is_known ? unknown
                          : (Value){test.bits ? first.bits : second.bits,
                                    first.is_unsigned || second.is_unsigned,
                                    test.bits ? first.is_known : second.is_known};
}
/* NOLINTEND(misc-no-recursion) */

Truth condition_evaluate(Code code, const DefinedNames *names)
{
    Reader reader = {code, names, 0, true};
    const Value value = read_choice(&reader);
    return !reader.is_sound || !code_is_empty(reader.code) || !value.is_known ? TRUTH_UNKNOWN
           : value.bits                                                       ? TRUTH_TRUE
                                                                              : TRUTH_FALSE;
}
