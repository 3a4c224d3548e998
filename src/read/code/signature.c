#include "read/code/signature.h"

#include "base/text.h"
#include "read/code/ide_ids.h"

#include <stdlib.h>

/* A box of the Code style has room for WIDEST_LINE characters. */
enum { LONGEST_VALUE = 60, WIDEST_LINE = 88, DEEPEST_INDENT = 80 };

/* The author's own line breaks and alignment are kept. */
static void append_gap(GString *text, const Token *token, size_t margin, bool keeps_lines)
{
    const Slice gap = {token[-1].text.end, token->text.start};
    if (keeps_lines && slice_find(gap, '\n') < gap.end &&
        (token->starts_line || !token_is_sign(token, ",)"))) {
        const size_t indent = token->indent > margin ? token->indent - margin : 0;
        g_string_append_printf(text, "\n%*s", (int)MIN(indent, DEEPEST_INDENT), "");
    } else if (keeps_lines && text_consists_of(gap, " ")) {
        string_append(text, gap);
    } else if (!slice_is_empty(gap) &&
               (text_consists_of(gap, " \t") ||
                !(token_is_sign(token, ",);") ||
                  (token_is_sign(token - 1, "(") && is_word_byte(*gap.start))))) {
        g_string_append_c(text, ' ');
    }
}

static void append_code(GString *text, Code code, bool keeps_lines)
{
    for (const Token *token = code.start; token && token < code.end; token++) {
        if (token > code.start)
            append_gap(text, token, code.start->indent, keeps_lines);
        string_append(text, token->text);
    }
}

static bool is_too_wide(Slice text)
{
    for (const char *end; text.start < text.end; text.start = MIN(end + 1, text.end)) {
        end = slice_find(text, '\n');
        if (end - text.start >= WIDEST_LINE)
            return true;
    }
    return false;
}

static void append_a_parameter_a_line(GString *text, Code code, Code parameters)
{
    append_code(text, (Code){code.start, parameters.start}, true);
    while (parameters.start < parameters.end) {
        const Token *end = MIN(code_find_sign(parameters, ",") + 1, parameters.end);
        g_string_append(text, "\n    ");
        append_code(text, (Code){parameters.start, end}, false);
        parameters.start = end;
    }
    append_code(text, (Code){parameters.end, code.end}, false);
}

static Code without_long_value(const Symbol *symbol)
{
    Code code = symbol->head;
    if (symbol->kind != SYMBOL_VARIABLE)
        return code;
    const Token *value = code_find_sign(code_without_template_heads(code), "={");
    if (value < code.end && (code.end[-1].text.end - value->text.start > LONGEST_VALUE ||
                             slice_find((Slice){value->text.start, code.end[-1].text.end}, '\n') <
                                 code.end[-1].text.end))
        code.end = value;
    return code;
}

/* Inside the parentheses of a function-like macro; no slice for another. */
static Slice macro_parameters(Slice define, const char **head_end)
{
    const char *name = skip_word(text_skip(define, "# \t\\\n"), define.end);
    while (name < define.end && !is_word_byte(*name))
        name++;
    *head_end = skip_word(name, define.end);
    const Slice rest = {*head_end, define.end};
    if (!slice_starts_with(rest, "("))
        return (Slice){0};
    const char *closer = slice_find(rest, ')');
    *head_end = MIN(closer + 1, define.end);
    return (Slice){rest.start + 1, closer};
}

/* A constant's short value is what a reader wants to know; any other body is left out. */
static void append_macro(GString *text, Slice define)
{
    const char *head_end = NULL;
    const bool is_function = macro_parameters(define, &head_end).start != NULL;
    const Slice value = slice_trim((Slice){head_end, define.end});
    const bool shows_value = !is_function && slice_length(value) <= LONGEST_VALUE &&
                             slice_find(value, '\n') == value.end;
    g_autofree char *shown =
        g_strndup(define.start, (gsize)((shows_value ? define.end : head_end) - define.start));
    for (char *at = shown; (at = strstr(at, "\\\n"));)
        *at = ' ';
    g_string_set_size(text, strlen(shown));
    g_string_truncate(text,
                      (gsize)(text_collapse(text->str, text->str, slice_of(shown)) - text->str));
}

/* As far as the comment tells. */
static char *named_text(const Symbol *symbol)
{
    const Passage *passage = &symbol->comments.first->passage;
    GString *text = g_string_new(NULL);
    if (passage_subject(passage) == SUBJECT_MACRO)
        g_string_append(text, "#define ");
    else if (passage->name.start && passage->keyword.start)
        g_string_append_c(string_append(text, passage->keyword), ' ');
    const Slice words = passage->title.start ? passage->title : passage->name;
    if (words.start)
        string_append(text, words);
    return g_string_free(text, FALSE);
}

const char *signature_types(Arena *arena, Code parameters)
{
    g_autoptr(GString) types = g_string_new(NULL);
    ide_append_types(types, parameters, false);
    return arena_copy(arena, string_slice(types));
}

bool signature_takes(Arena *arena, Symbol *symbol, const char *types)
{
    if (!symbol->types)
        symbol->types = signature_types(arena, symbol->parameters);
    return strcmp(symbol->types, types) == 0;
}

static bool is_const(const Symbol *function)
{
    const Token *after = function->parameters.end + 1;
    return function->parameters.start && after < function->head.end && token_is(after, "const");
}

bool signatures_agree(Arena *arena, Symbol *one, Symbol *other)
{
    if (!other->types)
        other->types = signature_types(arena, other->parameters);
    return is_const(one) == is_const(other) && signature_takes(arena, one, other->types);
}

bool signature_macro_has_parameter(Slice define, Slice name)
{
    const char *head_end = NULL;
    for (Slice list = macro_parameters(within_reach(define), &head_end); list.start < list.end;) {
        const Slice one = {list.start, slice_find(list, ',')};
        if (slices_equal(slice_trim(one), name))
            return true;
        list.start = MIN(one.end + 1, list.end);
    }
    return false;
}

static char *box_text(const Symbol *symbol, bool keeps_lines)
{
    if (symbol->kind == SYMBOL_NAMED)
        return named_text(symbol);
    GString *text = g_string_new(NULL);
    if (symbol->kind == SYMBOL_MACRO)
        append_macro(text, symbol_macro(symbol));
    const Code code = without_long_value(symbol);
    append_code(text, code, true);
    if (!code_is_empty(symbol->parameters) && symbol->parameters.end < code.end &&
        is_too_wide(slice_of(text->str)))
        append_a_parameter_a_line(g_string_truncate(text, 0), code, symbol->parameters);
    if (!code_is_empty(symbol->tail) || (symbol_is_scope(symbol) && !symbol->name))
        g_string_append(text, code_is_empty(symbol->tail) ? " { ... }" : " { ... } ");
    append_code(text, symbol->tail, false);
    if (keeps_lines && symbol->has_semicolon &&
        (!symbol_is_scope(symbol) || !code_is_empty(symbol->tail)))
        g_string_append_c(text, ';');
    return g_string_free(text, FALSE);
}

char *signature_text(const Symbol *symbol, bool keeps_lines)
{
    char *text = box_text(symbol, keeps_lines);
    char *to = text;
    for (const char *at = text; *at && !keeps_lines;) {
        const Slice gap = {at, at + strspn(at, " \n")};
        if (slice_is_empty(gap))
            *to++ = *at++;
        else if (slice_find(gap, '\n') == gap.end || !(is_one_of(*gap.end, ",);") || at[-1] == '('))
            *to++ = ' ';
        at = MAX(at, gap.end);
    }
    if (!keeps_lines)
        *to = '\0';
    return text;
}

static void add_macro_parameters(Parameters *parameters, Slice define)
{
    const char *head_end = NULL;
    Slice list = macro_parameters(define, &head_end);
    /* One with no list may stand for a function. */
    if (!list.start) {
        parameters->may_have_others = true;
        return;
    }
    while (list.start < list.end) {
        const Slice one = {list.start, slice_find(list, ',')};
        const char *name = one.start;
        while (name < one.end && !is_word_byte(*name))
            name++;
        VECTOR_PUSH(parameters->names, (Slice){name, skip_word(name, one.end)});
        parameters->may_have_others |= text_find(one, "...") != NULL;
        list.start = MIN(one.end + 1, list.end);
    }
}

char *parameter_name(const Parameter *parameter)
{
    const Declarator declarator = declarator_find(parameter->code);
    if (!code_is_empty(declarator.name))
        return code_spell_name(declarator.name);
    GString *text = g_string_new(NULL);
    append_code(text, parameter->code, false);
    return g_string_free(text, FALSE);
}

static void add_parameter(Parameters *parameters, Code code, const char *next)
{
    const Declarator declarator = declarator_find(code);
    const bool is_void = code.end - code.start == 1 && token_is(code.start, "void");
    const Code name = code_is_empty(declarator.name) ? code : declarator.name;
    parameters->may_have_others |= !declarator.has_type && !is_void;
    VECTOR_PUSH(parameters->list, (Parameter){code, next});
    VECTOR_PUSH(parameters->names, (Slice){name.start->text.start, name.end[-1].text.end});
}

static void add_function_parameters(Parameters *parameters, const Symbol *symbol)
{
    /* "@param" is often used for those of a template too. */
    const Token *own = code_without_template_heads(symbol->head).start;
    for (const Token *token = symbol->head.start; token < own; token++)
        if (token->kind == TOKEN_WORD && token_is_sign(token + 1, ",>="))
            VECTOR_PUSH(parameters->names, token->text);
    Code list = symbol->parameters;
    parameters->text = (Slice){list.start[-1].text.end, list.end->text.start};
    while (list.start < list.end) {
        const Code one = {list.start, code_find_sign(list, ",")};
        list.start = MIN(one.end + 1, list.end);
        if (!code_is_empty(one))
            add_parameter(parameters, one, list.start->text.start);
    }
}

static int compare_names(const void *left, const void *right)
{
    const Slice a = *(const Slice *)left;
    const Slice b = *(const Slice *)right;
    if (slice_length(a) != slice_length(b))
        return slice_length(a) < slice_length(b) ? -1 : 1;
    return memcmp(a.start, b.start, slice_length(a));
}

void parameters_read(Parameters *parameters, const Symbol *symbol)
{
    if (parameters->symbol == symbol)
        return;
    parameters->symbol = symbol;
    parameters->list.count = parameters->names.count = 0;
    parameters->may_have_others = symbol->is_joined;
    if (symbol->kind == SYMBOL_MACRO)
        add_macro_parameters(parameters, symbol_macro(symbol));
    else if (symbol->parameters.start)
        add_function_parameters(parameters, symbol);
    else
        parameters->may_have_others = true;
    if (parameters->names.count > 1)
        qsort(parameters->names.items, parameters->names.count, sizeof(Slice), compare_names);
}

bool parameters_include(const Parameters *parameters, Slice name)
{
    return parameters->names.count > 0 &&
           bsearch(&name, parameters->names.items, parameters->names.count, sizeof name,
                   compare_names);
}

void parameters_clear(Parameters *parameters)
{
    g_free(parameters->list.items);
    g_free(parameters->names.items);
}
