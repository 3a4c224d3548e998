/* What a symbol keeps of its tokens, beside its name and its signature. */
#include "read/code/declaration.h"

#include "base/text.h"

static const char *types_of(Arena *arena, Code parameters)
{
    g_autoptr(GString) types = g_string_new(NULL);
    ide_append_types(types, parameters, false);
    return types->len ? arena_copy(arena, string_slice(types)) : "";
}

/* The tokens are those of a copy in the arena, since the lexer needs a line's end. */
static Code lex_text(Arena *arena, Slice text, Tokens *tokens)
{
    g_autofree char *line = g_strdup_printf("%.*s\n", (int)slice_length(text), text.start);
    lex(slice_of(arena_copy(arena, slice_of(line))), NULL, NULL, tokens);
    return (Code){tokens->items, &VECTOR_LAST(*tokens)};
}

const char *types_in_text(Arena *arena, Slice text)
{
    Tokens tokens = {0};
    const Code all = lex_text(arena, text, &tokens);
    const char *types =
        code_is_empty(all)
            ? NULL
            : types_of(arena,
                       (Code){all.start + 1, MAX(code_step(all, all.start) - 1, all.start + 1)});
    g_free(tokens.items);
    return types;
}

/* "@fn" and its kin give a declaration, and the others a name. */
static void read_subject(Symbol *claim, Arena *arena)
{
    const Passage *passage = &claim->comments.first->passage;
    if (passage->name.start) {
        claim->subject = arena_copy(arena, passage->name);
        return;
    }
    Tokens tokens = {0};
    const Declarator declarator =
        declarator_find(code_without_template_heads(lex_text(arena, passage->title, &tokens)));
    claim->types = declarator.parameters.start ? types_of(arena, declarator.parameters) : NULL;
    claim->subject = arena_take(arena, code_spell_name(declarator.name));
    g_free(tokens.items);
}

static const char *parameter_name(Arena *arena, Code parameter)
{
    const Code name = declarator_find(parameter).name;
    return arena_take(arena, code_is_empty(name) ? code_text(parameter) : code_spell_name(name));
}

/* A comment stands before its parameter, or trails it. The last one's often stands after the
 * parenthesis. */
static void give_comments_to_parameters(const Declaration *declaration, Arena *arena)
{
    Code left = declaration->parameters;
    const char *const start = left.start[-1].text.end;
    const char *const end = left.end->text.start;
    Code parameter = code_take_item(&left);
    const char *name = NULL;
    bool has_any = false;
    for (Comment *comment = declaration->symbol->comments.first; comment; comment = comment->next) {
        const char *at = comment->text.start;
        if (comment->passage.kind != PASSAGE_TEXT || at < start ||
            (at > end && !(comment->is_trailing && has_any && !code_is_empty(left))))
            continue;
        for (; !code_is_empty(left) &&
               at >= (comment->is_trailing ? left.start->text.start : parameter.end[-1].text.end);
             name = NULL)
            parameter = code_take_item(&left);
        name = name ? name : parameter_name(arena, parameter);
        comment->parameter = name;
        has_any = true;
    }
}

static bool has_unnamed_parameter(Code list)
{
    while (!code_is_empty(list)) {
        const Code one = code_take_item(&list);
        const bool is_void = one.end - one.start == 1 && token_is(one.start, "void");
        if (!code_is_empty(one) && !is_void && !declarator_find(one).has_type)
            return true;
    }
    return false;
}

static void take_function(const Declaration *declaration, Arena *arena)
{
    Symbol *symbol = declaration->symbol;
    const Token *after = declaration->parameters.end + 1;
    symbol->types = types_of(arena, declaration->parameters);
    symbol->is_const = after < declaration->head.end && token_is(after, "const");
    symbol->may_have_other_parameters = has_unnamed_parameter(declaration->parameters);
    if (!code_is_empty(declaration->parameters))
        give_comments_to_parameters(declaration, arena);
}

static bool is_include_guard(const Symbol *macro, Slice define)
{
    const char *text = macro->unit->source->text;
    const Slice before = slice_trim_end((Slice){text, macro->at});
    const Slice line = {text_line_start(text, before.end), before.end};
    return text_find(line, macro->name) &&
           (text_find(line, "ifndef") || text_find(line, "!defined")) &&
           (slice_ends_with(define, macro->name) || strstr(macro->name, "_H"));
}

/* One with no list may stand for a function. */
static void take_macro(Symbol *macro, Slice define)
{
    const Slice list = macro_parameters(define, NULL);
    macro->may_have_other_parameters = !list.start || text_find(list, "...");
    macro->is_include_guard = macro->name && is_include_guard(macro, define);
}

/* gtk-doc and kernel-doc mark the private fields of a C struct with a plain comment. */
static void withhold_marked_fields(const Symbol *record)
{
    bool is_private = false;
    const char *from = record->at;
    for (Symbol *field = symbol_first_child(record); field; field = symbol_next(field)) {
        if (!field->at || field->at < from)
            continue;
        for (Slice gap = {from, field->at}; (gap.start = text_find(gap, "/*"));) {
            gap.start = text_skip(gap, "/*< \t");
            const Slice word = {gap.start, skip_word(gap.start, gap.end)};
            if (is_one_of(word.end[*word.end == ' '], ":>") &&
                text_is_among(word, "private public"))
                is_private = slice_equals(word, "private");
        }
        field->is_withheld |= is_private;
        from = field->at;
    }
}

static void take_head(Symbol *symbol, Code head)
{
    const Code code = code_without_template_heads(head);
    symbol->starts_with_macro = head.start->looks_like_macro;
    symbol->touches_comment = !head.start->follows_blank_line;
    symbol->is_friend = !code_is_empty(code) && token_is(code.start, "friend");
    for (const Token *at = code.start; at < code.end && at->kind == TOKEN_WORD; at++)
        symbol->is_static |= token_is(at, "static") && symbol_parent(symbol)->kind != SYMBOL_RECORD;
    for (const Token *at = code.start; symbol->kind == SYMBOL_TYPE && at < code.end; at++)
        symbol->is_alias |= token_is(at, "typedef") || token_is_sign(at, "=");
    if (symbol->kind == SYMBOL_NAMESPACE && !symbol->name)
        symbol->is_inner_namespace =
            symbol->starts_with_macro
                ? text_find(head.start->text, "IMPL") || text_find(head.start->text, "DETAIL")
                : token_is(head.end - 1, "namespace");
    const Code tag = symbol->kind == SYMBOL_RECORD ? scope_tag(head) : (Code){0};
    symbol->is_specialization = tag.start && tag.end < head.end && token_is_sign(tag.end, "<");
}

void declaration_take_facts(const Declaration *declaration, Workspace *space, CodeReader *reader)
{
    Symbol *symbol = declaration->symbol;
    symbol->may_have_other_parameters = true;
    if (!code_is_empty(declaration->head))
        take_head(symbol, declaration->head);
    if (declaration->parameters.start)
        take_function(declaration, reader->arena);
    else if (symbol->kind == SYMBOL_MACRO)
        take_macro(symbol, declaration->define);
    else if (symbol->kind == SYMBOL_RECORD)
        withhold_marked_fields(symbol);
    else if (symbol->kind == SYMBOL_NAMED)
        read_subject(symbol, reader->arena);
    if (space->settings->wants_code_reference && symbol->name && symbol_is_understood(symbol) &&
        symbol->kind != SYMBOL_MACRO)
        symbol->ide_id = arena_take(reader->arena, ide_id(declaration));
}
