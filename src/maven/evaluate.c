/* Computes expressions. */
#include "maven/values.h"

#include "base/text.h"

#include <math.h>

/* NOLINTBEGIN(misc-no-recursion): machine_enter bounds the depth. */

static bool is_number(Value value)
{
    return value.kind == VALUE_INTEGER || value.kind == VALUE_REAL;
}

static double real_of(Value value)
{
    return value.kind == VALUE_REAL ? value.real : (double)value.number;
}

static Value read_number(Slice text)
{
    g_autofree char *digits = slice_dup(text);
    return strchr(digits, '.') ? (Value){.kind = VALUE_REAL, .real = g_ascii_strtod(digits, NULL)}
                               : integer_value(g_ascii_strtoll(digits, NULL, 10));
}

static Value read_string(Machine *machine, Slice literal)
{
    const Slice content = {literal.start + 1, literal.end - 1};
    const char quote = *literal.start;
    machine_spend(machine, slice_length(content) / 64);
    const bool has_markup =
        slice_find(content, '$') < content.end || slice_find(content, '#') < content.end;
    const Value value =
        quote == '"' && has_markup ? machine->interpolate(machine, content) : slice_value(content);
    if (slice_find(content, quote) == content.end)
        return value;
    g_autoptr(GString) text = g_string_new(NULL);
    for (const char *at = value.text.start; at < value.text.end; at++) {
        at += *at == quote && at + 1 < value.text.end && at[1] == quote;
        g_string_append_c(text, *at);
    }
    return string_value(machine, string_slice(text));
}

static Value make_collection(Machine *machine, Expression *expression)
{
    const bool is_map = expression->kind == EXPRESSION_MAP;
    const Value collection = list_value(machine, is_map ? VALUE_MAP : VALUE_LIST);
    for (Expression *part = expression->first; part;
         part = is_map ? part->next->next : part->next) {
        const Value item = evaluate(machine, part);
        if (is_map)
            map_put(machine, collection.list, item, evaluate(machine, part->next));
        else
            list_add(machine, collection.list, item);
    }
    return collection;
}

static Value make_range(Machine *machine, Expression *expression)
{
    const Value from = evaluate(machine, expression->first);
    const Value to = evaluate(machine, expression->first->next);
    if (from.kind != VALUE_INTEGER || to.kind != VALUE_INTEGER)
        return NO_VALUE;
    const Value range = list_value(machine, VALUE_LIST);
    for (gint64 number = from.number; !machine->space->failed;
         number += number < to.number ? 1 : -1) {
        list_add(machine, range.list, integer_value(number));
        if (number == to.number)
            break;
    }
    return range;
}

static Value calculate(char sign, Value a, Value b)
{
    gint64 result = 0;
    if (!is_number(a) || !is_number(b) ||
        (is_one_of(sign, "/%") && !islessgreater(real_of(b), 0.0)))
        return NO_VALUE;
    if (a.kind == VALUE_REAL || b.kind == VALUE_REAL) {
        const double x = real_of(a);
        const double y = real_of(b);
        return sign == '%' ? NO_VALUE
                           : (Value){.kind = VALUE_REAL,
                                     .real = sign == '+'   ? x + y
                                             : sign == '-' ? x - y
                                             : sign == '*' ? x * y
                                                           : x / y};
    }
    if (is_one_of(sign, "/%"))
        return a.number == G_MININT64
                   ? NO_VALUE
                   : integer_value(sign == '/' ? a.number / b.number : a.number % b.number);
    const bool overflows = sign == '+'   ? __builtin_add_overflow(a.number, b.number, &result)
                           : sign == '-' ? __builtin_sub_overflow(a.number, b.number, &result)
                                         : __builtin_mul_overflow(a.number, b.number, &result);
    return overflows ? NO_VALUE : integer_value(result);
}

/* Only numbers have an order. */
static bool compare(Machine *machine, Slice sign, Value a, Value b)
{
    if (!is_number(a) || !is_number(b))
        return is_one_of(*sign.start, "=!") && values_equal(machine, a, b) == (*sign.start == '=');
    if (real_of(a) < real_of(b))
        return is_one_of(*sign.start, "<!");
    return real_of(a) > real_of(b) ? is_one_of(*sign.start, ">!") : text_is_among(sign, "== <= >=");
}

static Value join(Machine *machine, const Expression *left, Value a, Value b)
{
    g_autoptr(GString) text = g_string_new(NULL);
    string_append(text, value_is_null(a) ? left->text : value_text(machine, a));
    string_append(text, value_is_null(b) ? left->next->text : value_text(machine, b));
    return string_value(machine, string_slice(text));
}

bool evaluate_test(Machine *machine, Expression *expression)
{
    if (expression->kind != EXPRESSION_REFERENCE) {
        /* To Velocity 1.7, a literal other than "true" is false. */
        const Value value = evaluate(machine, expression);
        return (machine->is_modern || value.kind == VALUE_BOOLEAN) && !value_is_empty(value);
    }
    const Value value = reference_value(machine, expression, NULL);
    reference_report(machine, expression, value, USE_TEST);
    return machine->is_modern || value.kind == VALUE_BOOLEAN ? !value_is_empty(value)
                                                             : !value_is_null(value);
}

static Value operate(Machine *machine, Expression *expression)
{
    Expression *left = expression->first;
    const char sign = *expression->name.start;
    if (sign == '&')
        return boolean_value(evaluate_test(machine, left) && evaluate_test(machine, left->next));
    if (sign == '|')
        return boolean_value(evaluate_test(machine, left) || evaluate_test(machine, left->next));
    const Value a = evaluate(machine, left);
    const Value b = evaluate(machine, left->next);
    if (is_one_of(sign, "=!<>"))
        return boolean_value(compare(machine, expression->name, a, b));
    return sign == '+' && (a.kind == VALUE_STRING || b.kind == VALUE_STRING)
               ? join(machine, left, a, b)
               : calculate(sign, a, b);
}

static Value compute(Machine *machine, Expression *expression)
{
    switch (expression->kind) {
    case EXPRESSION_NUMBER:
        return read_number(expression->text);
    case EXPRESSION_WORD:
        return boolean_value(*expression->text.start == 't');
    case EXPRESSION_STRING:
        return read_string(machine, expression->text);
    case EXPRESSION_LIST:
    case EXPRESSION_MAP:
        return make_collection(machine, expression);
    case EXPRESSION_RANGE:
        return make_range(machine, expression);
    case EXPRESSION_NOT:
        return boolean_value(!evaluate_test(machine, expression->first));
    case EXPRESSION_BINARY:
        return operate(machine, expression);
    default: {
        const Value value = reference_value(machine, expression, NULL);
        reference_report(machine, expression, value, USE_VALUE);
        return value;
    }
    }
}

Value evaluate(Machine *machine, Expression *expression)
{
    if (!machine_enter(machine))
        return NO_VALUE;
    const Value value = compute(machine, expression);
    machine->depth--;
    return value;
}

/* NOLINTEND(misc-no-recursion) */
