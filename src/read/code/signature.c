/* The text of a declaration, as a box shows it. */
#include "read/code/declaration.h"

#include "base/text.h"

#include <stdlib.h>

/* A box of the Code style has room for WIDEST_LINE characters. */
enum { LONGEST_VALUE = 60, WIDEST_LINE = 88, DEEPEST_INDENT = 80 };

/* The author's own line breaks and alignment are kept. */
static void append_gap(GString *text, const Token *token, size_t margin, bool keeps_lines)
{
    const bool is_as_typed =
        !token->is_expanded && !token[-1].is_expanded && token[-1].text.end <= token->text.start;
    const Slice gap = is_as_typed ? (Slice){token[-1].text.end, token->text.start}
                                  : slice_of(token->starts_line   ? "\n"
                                             : token->follows_gap ? " "
                                                                  : "");
    if (slice_is_empty(gap) || slice_equals(gap, " ") ||
        (keeps_lines && text_consists_of(gap, " "))) {
        string_append(text, gap);
    } else if (keeps_lines && slice_find(gap, '\n') < gap.end &&
               (token->starts_line || !token_is_sign(token, ",)"))) {
        const size_t indent = token->indent > margin ? token->indent - margin : 0;
        g_string_append_c(text, '\n');
        for (size_t column = 0; column < MIN(indent, DEEPEST_INDENT); column++)
            g_string_append_c(text, ' ');
    } else if (text_consists_of(gap, " \t") ||
               !(token_is_sign(token, ",);") ||
                 (token_is_sign(token - 1, "(") && is_word_byte(*gap.start)))) {
        g_string_append_c(text, ' ');
    }
}

/* `offsets` gets that of each token, and may be NULL. */
static void append_code(GString *text, Code code, bool keeps_lines, uint32_t *offsets)
{
    for (const Token *token = code.start; token && token < code.end; token++) {
        if (token > code.start)
            append_gap(text, token, code.start->indent, keeps_lines);
        if (offsets)
            offsets[token - code.start] = (uint32_t)text->len;
        string_append(text, token->text);
    }
}

char *code_text(Code code)
{
    GString *text = g_string_new(NULL);
    append_code(text, code, false, NULL);
    return g_string_free(text, FALSE);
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

static void append_a_parameter_a_line(GString *text, Code code, Code parameters, uint32_t *offsets)
{
    append_code(text, (Code){code.start, parameters.start}, true, offsets);
    while (parameters.start < parameters.end) {
        const Token *start = code_take_item(&parameters).start;
        g_string_append(text, "\n    ");
        append_code(text, (Code){start, parameters.start}, false, offsets + (start - code.start));
    }
    append_code(text, (Code){parameters.end, code.end}, false,
                offsets + (parameters.end - code.start));
}

static bool is_long(Code value)
{
    size_t length = 0;
    for (const Token *at = value.start; at < value.end && length <= LONGEST_VALUE; at++)
        length += at > value.start && at->starts_line
                      ? LONGEST_VALUE + 1
                      : slice_length(at->text) + (at > value.start && at->follows_gap);
    return length > LONGEST_VALUE;
}

static Code without_long_value(Code code)
{
    const Token *value = code_find_sign(code_without_template_heads(code), "={");
    if (value < code.end && is_long((Code){value, code.end}))
        code.end = value;
    return code;
}

Slice macro_name(Slice define)
{
    const char *start = skip_space(text_find(define, "define") + strlen("define"), define.end);
    while (slice_starts_with((Slice){start, define.end}, "\\\n"))
        start = skip_space(start + 1, define.end);
    return (Slice){start, skip_word(start, define.end)};
}

Slice macro_parameters(Slice define, const char **head_end)
{
    const Slice rest = {macro_name(define).end, define.end};
    const char *closer = slice_starts_with(rest, "(") ? slice_find(rest, ')') : NULL;
    if (head_end)
        *head_end = closer ? MIN(closer + 1, define.end) : rest.start;
    return closer ? (Slice){rest.start + 1, closer} : (Slice){0};
}

/* Takes the first off a macro's list. */
static Slice take_macro_parameter(Slice *list)
{
    const Slice one = {list->start, slice_find(*list, ',')};
    const char *name = one.start;
    while (name < one.end && !is_word_byte(*name))
        name++;
    list->start = MIN(one.end + 1, list->end);
    return (Slice){name, skip_word(name, one.end)};
}

bool macro_has_parameter(Slice define, Slice name)
{
    for (Slice list = macro_parameters(within_reach(define), NULL);
         list.start && list.start < list.end;)
        if (slices_equal(take_macro_parameter(&list), name))
            return true;
    return false;
}

static void add_piece(CodeReader *reader, PieceRole role, Slice word)
{
    const Extent extent = {(uint32_t)(word.start - reader->text->str),
                           (uint32_t)(word.end - reader->text->str)};
    if (!slice_is_empty(word))
        VECTOR_PUSH(reader->pieces, (Piece){extent, extent, .role = role});
}

/* A constant's short value is what a reader wants to know; any other body is left out. */
static void spell_macro(CodeReader *reader, Slice define)
{
    GString *text = reader->text;
    const char *head_end = NULL;
    const bool is_function = macro_parameters(define, &head_end).start != NULL;
    const Slice value = slice_trim((Slice){head_end, define.end});
    const bool shows_value = !is_function && slice_length(value) <= LONGEST_VALUE &&
                             (!value.start || slice_find(value, '\n') == value.end);
    g_autofree char *shown =
        g_strndup(define.start, (gsize)((shows_value ? define.end : head_end) - define.start));
    for (char *at = shown; (at = strstr(at, "\\\n"));)
        *at = ' ';
    g_string_set_size(text, strlen(shown));
    g_string_truncate(text,
                      (gsize)(text_collapse(text->str, text->str, slice_of(shown)) - text->str));
    add_piece(reader, PIECE_NAME, macro_name(string_slice(text)));
    for (Slice list = macro_parameters(string_slice(text), NULL);
         is_function && list.start && list.start < list.end;)
        add_piece(reader, PIECE_PARAMETER, take_macro_parameter(&list));
}

/* As far as the comment tells. */
static void spell_named(CodeReader *reader, const Symbol *claim)
{
    const Passage *passage = &claim->comments.first->passage;
    GString *text = reader->text;
    if (passage_subject(passage) == SUBJECT_MACRO)
        g_string_append(text, "#define ");
    else if (passage->name.start && passage->keyword.start)
        g_string_append_c(string_append(text, passage->keyword), ' ');
    const size_t length = text->len;
    const Slice words = passage->title.start ? passage->title : passage->name;
    if (words.start)
        string_append(text, words);
    const char *name = name_last_part(claim->typed_name);
    for (const char *at = text->str + length; *name && (at = strstr(at, name)); at++) {
        const Slice word = {at, at + strlen(name)};
        if (!is_word_byte(*word.end) && *word.end != ':' &&
            (at == text->str || !is_word_byte(at[-1]))) {
            add_piece(reader, PIECE_NAME, word);
            return;
        }
    }
}

static void spell_code(CodeReader *reader, const Declaration *declaration)
{
    Symbol *symbol = declaration->symbol;
    GString *text = reader->text;
    Code code =
        symbol->kind == SYMBOL_VARIABLE ? without_long_value(declaration->head) : declaration->head;
    /* Its only base was a macro that gives nothing. */
    if (symbol->kind == SYMBOL_RECORD && token_is_sign(code.end - 1, ":"))
        code.end--;
    const Code tail = declaration->tail;
    VECTOR_RESERVE(reader->offsets, (size_t)MAX(code.end - code.start, tail.end - tail.start) + 1);
    uint32_t *offsets = reader->offsets.items;
    append_code(text, code, true, offsets);
    if (!code_is_empty(declaration->parameters) && declaration->parameters.end < code.end &&
        is_too_wide(string_slice(text)))
        append_a_parameter_a_line(g_string_truncate(text, 0), code, declaration->parameters,
                                  offsets);
    if (!code_is_empty(code))
        declaration_find_pieces(declaration, code, reader);
    const Code list = declaration->parameters;
    if (list.start && list.end < code.end)
        symbol->signature.parameters =
            (Extent){offsets[list.start - 1 - code.start] + 1, offsets[list.end - code.start]};
    if (!code_is_empty(tail) || (symbol_is_scope(symbol) && !symbol->name))
        g_string_append(text, code_is_empty(tail) ? " { ... }" : " { ... } ");
    append_code(text, tail, false, offsets);
    const Token *name = declaration->name.start;
    if (name && !code_is_empty(tail) && name >= tail.start) {
        const char *start = text->str + offsets[name - tail.start];
        add_piece(reader, PIECE_NAME, (Slice){start, start + slice_length(name->text)});
    }
}

void declaration_make_signature(const Declaration *declaration, CodeReader *reader)
{
    Symbol *symbol = declaration->symbol;
    g_string_truncate(reader->text, 0);
    reader->pieces.count = 0;
    if (symbol->kind == SYMBOL_NAMED)
        spell_named(reader, symbol);
    else if (symbol->kind == SYMBOL_MACRO)
        spell_macro(reader, declaration->define);
    else
        spell_code(reader, declaration);
    const size_t count = reader->pieces.count;
    symbol->signature =
        (Signature){arena_copy(reader->arena, string_slice(reader->text)),
                    count ? memcpy(ARENA_NEW(reader->arena, Piece, count), reader->pieces.items,
                                   count * sizeof(Piece))
                          : NULL,
                    (uint32_t)count, symbol->signature.parameters,
                    declaration->has_semicolon &&
                        (!symbol_is_scope(symbol) || !code_is_empty(declaration->tail))};
}
