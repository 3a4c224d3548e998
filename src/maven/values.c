#include "maven/values.h"

#include "base/limits.h"
#include "base/text.h"
#include "maven/dates.h"
#include "source/quoting.h"
#include "source/report.h"

#include <math.h>

/* NOLINTBEGIN(misc-no-recursion): machine_enter bounds the depth. */

enum { BYTES_IN_A_STEP = 64, LONGEST_NAME = 255 };

static void free_list(gpointer list)
{
    g_free(((List *)list)->items);
    g_free(list);
}

void machine_start(Machine *machine)
{
    machine->budget = (Budget){g_ptr_array_new_with_free_func(g_free), LIMIT_TEMPLATE_STEPS};
    machine->variables = g_hash_table_new_full(text_hash, g_str_equal, g_free, g_free);
    machine->lists = g_ptr_array_new_with_free_func(free_list);
}

void machine_clear(Machine *machine)
{
    g_ptr_array_unref(machine->budget.expressions);
    g_hash_table_unref(machine->variables);
    g_ptr_array_unref(machine->lists);
}

bool machine_spend(Machine *machine, size_t steps)
{
    machine->budget.steps -= MIN(machine->budget.steps, steps);
    if (machine->budget.steps == 0)
        report_fault(machine->space, FAULT_LIMIT, machine->at,
                     "the template takes more than %d million steps, which is the limit",
                     LIMIT_TEMPLATE_STEPS / 1000000);
    return !machine->space->failed;
}

bool machine_enter(Machine *machine)
{
    if (machine->depth == LIMIT_TEMPLATE_DEPTH)
        report_fault(machine->space, FAULT_LIMIT, machine->at,
                     "the template is nested more than %d deep, which is the limit; does a macro, "
                     "file or value hold itself?",
                     LIMIT_TEMPLATE_DEPTH);
    if (!machine_spend(machine, 1))
        return false;
    machine->depth++;
    return true;
}

const Value *machine_variable(const Machine *machine, Slice name)
{
    char key[LONGEST_NAME + 1];
    const size_t length = MIN(slice_length(name), LONGEST_NAME);
    memcpy(key, name.start, length);
    key[length] = '\0';
    return g_hash_table_lookup(machine->variables, key);
}

void machine_assign(Machine *machine, Slice name, Value value)
{
    g_hash_table_insert(machine->variables,
                        g_strndup(name.start, MIN(slice_length(name), LONGEST_NAME)),
                        g_memdup2(&value, sizeof value));
}

static char *copy_text(Machine *machine, Slice *text)
{
    if (!machine_spend(machine, 1 + slice_length(*text) / BYTES_IN_A_STEP))
        text->end = text->start;
    char *copy = arena_copy(&machine->space->arena, *text);
    *text = (Slice){copy, copy + slice_length(*text)};
    return copy;
}

Value string_value(Machine *machine, Slice text)
{
    copy_text(machine, &text);
    return slice_value(text);
}

Value quoted_value(Machine *machine, const char *text)
{
    if (!text)
        return NO_VALUE;
    Slice quoted = slice_of(text);
    for (char *at = copy_text(machine, &quoted); *at; at++)
        *at = (machine->is_markdown ? quote_markdown_byte : quote_byte)(*at);
    return slice_value(quoted);
}

Value list_value(Machine *machine, ValueKind kind)
{
    List *list = g_new0(List, 1);
    g_ptr_array_add(machine->lists, list);
    return (Value){.kind = kind, .list = list};
}

void list_add(Machine *machine, List *list, Value item)
{
    machine_spend(machine, 1);
    VECTOR_PUSH(*list, item);
}

Value *map_find(Machine *machine, List *map, Value key)
{
    for (size_t index = 0; index + 1 < map->count && machine_spend(machine, 1); index += 2)
        if (map->items[index].kind == key.kind && values_equal(machine, map->items[index], key))
            return &map->items[index + 1];
    return NULL;
}

void map_put(Machine *machine, List *map, Value key, Value value)
{
    Value *old = map_find(machine, map, key);
    if (old) {
        *old = value;
        return;
    }
    list_add(machine, map, key);
    list_add(machine, map, value);
}

/* In the fewest digits that tell it from any other. */
static void append_real(GString *text, double real)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd(digits, sizeof digits, "%.15g", real);
    if (islessgreater(g_ascii_strtod(digits, NULL), real))
        g_ascii_formatd(digits, sizeof digits, "%.16g", real);
    if (islessgreater(g_ascii_strtod(digits, NULL), real))
        g_ascii_dtostr(digits, sizeof digits, real);
    g_string_append(g_string_append(text, digits), strpbrk(digits, ".en") ? "" : ".0");
}

static void append_items(Machine *machine, GString *text, Value value)
{
    const bool is_map = value.kind == VALUE_MAP;
    g_string_append_c(text, quote_byte(is_map ? '{' : '['));
    for (size_t index = 0; index < value.list->count && machine_enter(machine); index++) {
        const Slice item = value_text(machine, value.list->items[index]);
        g_string_append(text, index == 0 ? "" : is_map && index % 2 ? "=" : ", ");
        if (machine_spend(machine, slice_length(item) / BYTES_IN_A_STEP))
            string_append(text, item);
        machine->depth--;
    }
    g_string_append_c(text, quote_byte(is_map ? '}' : ']'));
}

Slice value_text(Machine *machine, Value value)
{
    if (value.kind == VALUE_STRING)
        return value.text;
    if (value.kind == VALUE_BOOLEAN)
        return slice_of(value.number ? "true" : "false");
    g_autoptr(GString) text = g_string_new(NULL);
    g_autofree char *date =
        value.kind == VALUE_DATE ? date_format(value.number, "EEE MMM dd HH:mm:ss z yyyy") : NULL;
    if (value.kind == VALUE_INTEGER)
        g_string_printf(text, "%" G_GINT64_FORMAT, value.number);
    else if (value.kind == VALUE_REAL)
        append_real(text, value.real);
    else if (value.kind == VALUE_LIST || value.kind == VALUE_MAP)
        append_items(machine, text, value);
    else
        g_string_append(text, date ? date : "null");
    return string_value(machine, string_slice(text)).text;
}

char *value_plain(Machine *machine, Value value)
{
    const Slice text = value_text(machine, value);
    if (!machine_spend(machine, slice_length(text) / BYTES_IN_A_STEP))
        return g_strdup("");
    char *plain = slice_dup(text);
    unquote_in_place(plain, slice_length(text));
    return plain;
}

bool values_equal(Machine *machine, Value a, Value b)
{
    if (value_is_null(a) || value_is_null(b))
        return value_is_null(a) == value_is_null(b);
    if (a.kind == VALUE_INTEGER && b.kind == VALUE_INTEGER)
        return a.number == b.number;
    g_autofree char *left = value_plain(machine, a);
    g_autofree char *right = value_plain(machine, b);
    return strcmp(left, right) == 0;
}

/* NOLINTEND(misc-no-recursion) */
