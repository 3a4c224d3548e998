/* What a symbol keeps of its tokens, beside its name and its signature. */
#include "read/code/declaration.h"

#include "base/scopes.h"
#include "base/text.h"

static const char *types_of(CodeReader *reader, Code parameters)
{
    GString *types = g_string_truncate(reader->text, 0);
    types_append(types, parameters, TYPES_IN_FULL);
    return types->len ? arena_copy(reader->arena, string_slice(types)) : "";
}

/* The tokens lie in `copy`. The lexer needs a line's end and padding. */
static Code lex_text(Slice text, Tokens *tokens, Bytes *copy)
{
    bytes_append(copy, text);
    VECTOR_PUSH(*copy, '\n');
    bytes_seal(copy);
    lex(bytes_slice(copy), (DocRules){0}, tokens);
    return (Code){tokens->items, &VECTOR_LAST(*tokens)};
}

char *types_in_text(Slice text)
{
    Tokens tokens = {0};
    g_auto(Bytes) copy = {0};
    const Code all = lex_text(text, &tokens, &copy);
    GString *types = g_string_new(NULL);
    if (!code_is_empty(all))
        types_append(types,
                     (Code){all.start + 1, MAX(code_step(all, all.start) - 1, all.start + 1)},
                     TYPES_IN_FULL);
    g_free(tokens.items);
    return g_string_free(types, FALSE);
}

static const char *respelled(Arena *arena, Slice name)
{
    g_autoptr(GString) spelled = g_string_new(NULL);
    name_respell(spelled, name, true);
    return arena_copy(arena, string_slice(spelled));
}

static const char *name_in_full(Arena *arena, Code name)
{
    g_autofree char *text = code_text(name);
    return respelled(arena, slice_of(text));
}

/* `code` starts with the parenthesis that closes the parameters. */
static Qualifiers qualifiers_in(Code code)
{
    Qualifiers found = 0;
    for (const Token *at = code.start + 1;
         at < code.end && (token_is_among(at, "const volatile") || token_is_sign(at, "&")); at++) {
        if (token_is(at, "const"))
            found |= QUALIFIED_CONST;
        else if (token_is_sign(at, "&"))
            found ^=
                found & QUALIFIED_LVALUE ? QUALIFIED_LVALUE | QUALIFIED_RVALUE : QUALIFIED_LVALUE;
    }
    return found;
}

/* "@fn" and its kin give a declaration, and the others a name. */
static void read_subject(Symbol *claim, CodeReader *reader)
{
    Arena *arena = reader->arena;
    const Passage *passage = &claim->comments.first->passage;
    if (passage->name.start) {
        const Slice typed =
            passage->title.start && slice_find(passage->title, '<') < passage->title.end
                ? passage->title
                : passage->name;
        claim->typed_name = respelled(arena, typed);
        return;
    }
    Tokens tokens = {0};
    g_auto(Bytes) copy = {0};
    const Declarator declarator =
        declarator_find(code_without_template_heads(lex_text(passage->title, &tokens, &copy)));
    claim->types = declarator.parameters.start ? types_of(reader, declarator.parameters) : NULL;
    claim->typed_name = name_in_full(arena, declarator.name);
    claim->qualifiers = declarator.parameters.start
                            ? qualifiers_in((Code){declarator.parameters.end, &VECTOR_LAST(tokens)})
                            : 0;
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
    const char *const start = left.start[-1].at;
    const char *const end = left.end->at;
    Code parameter = code_take_item(&left);
    const char *name = NULL;
    bool has_any = false;
    for (Comment *comment = declaration->symbol->comments.first; comment; comment = comment->next) {
        const char *at = comment->text.start;
        if (comment->passage.kind != PASSAGE_TEXT || at < start ||
            (at > end && !(comment->is_trailing && has_any && !code_is_empty(left))))
            continue;
        for (; !code_is_empty(left) &&
               at >= (comment->is_trailing ? left.start->at : parameter.end[-1].at);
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

static void take_function(const Declaration *declaration, CodeReader *reader)
{
    Symbol *symbol = declaration->symbol;
    const Code after = {declaration->parameters.end, declaration->head.end};
    symbol->types = types_of(reader, declaration->parameters);
    symbol->qualifiers = qualifiers_in(after);
    for (const Token *at = after.start; at < after.end; at++) {
        symbol->is_virtual |= token_is_among(at, "override final") ||
                              (at->looks_like_macro && slice_ends_with(at->text, "OVERRIDE"));
        symbol->is_deleted |= token_is(at, "delete") && token_is_sign(at - 1, "=");
    }
    symbol->may_have_other_parameters |= has_unnamed_parameter(declaration->parameters);
    if (!code_is_empty(declaration->parameters) && symbol->comments.first)
        give_comments_to_parameters(declaration, reader->arena);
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
    macro->may_have_other_parameters |= !list.start || text_find(list, "...");
    macro->is_include_guard = macro->name && is_include_guard(macro, define);
}

/* gtk-doc and kernel-doc mark the private fields of a C struct with a plain comment. */
static void withhold_marked_fields(const Symbol *record)
{
    bool is_private = false;
    Access access = ACCESS_PUBLIC;
    const char *from = record->at;
    for (Symbol *field = symbol_first_child(record); field; field = symbol_next(field)) {
        if (!field->at || field->at < from)
            continue;
        /* A real label ends what a comment has begun. */
        is_private &= field->access == access;
        access = field->access;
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

/* As an attribute or a macro, but not as a name, a parameter or a value. */
static bool says_deprecated(const Declaration *declaration)
{
    const Code head = code_without_template_heads(declaration->head);
    const Token *const end = declaration->parameters.start ? head.end : code_find_sign(head, "=");
    for (const Token *at = head.start; at < end; at++) {
        if (at == declaration->parameters.start)
            at = declaration->parameters.end;
        const bool is_name = at >= declaration->name.start && at < declaration->name.end;
        if (at->kind == TOKEN_WORD && !is_name &&
            ((at->looks_like_macro && text_find(at->text, "DEPRECATED") &&
              !text_find(at->text, "NO_DEPRECATED")) ||
             (is_one_of(*at->text.start, "d_") &&
              token_is_among(at, "deprecated __deprecated__ __deprecated") &&
              (at->looks_like_macro ||
               (at > head.start && (token_is_sign(at - 1, "[(,") || token_is(at - 1, "::")))))))
            return true;
    }
    return false;
}

static void take_head(Symbol *symbol, Code head)
{
    const Code code = code_without_template_heads(head);
    symbol->starts_with_macro = head.start->looks_like_macro;
    symbol->touches_comment = !head.start->follows_blank_line;
    symbol->is_friend = !code_is_empty(code) && token_is(code.start, "friend");
    for (const Token *at = code.start; at < code.end && at->kind == TOKEN_WORD; at++)
        symbol->is_static |= token_is(at, "static") && symbol_parent(symbol)->kind != SYMBOL_RECORD;
    for (const Token *at = code.start; symbol->kind == SYMBOL_FUNCTION && at < code.end; at++)
        symbol->is_virtual |= token_is(at, "virtual");
    symbol->is_template = code.start > head.start;
    for (const Token *at = code.start; symbol->kind == SYMBOL_TYPE && at < code.end; at++)
        symbol->is_alias |= token_is(at, "typedef") || token_is_sign(at, "=");
    if (symbol->kind == SYMBOL_NAMESPACE && !symbol->name)
        symbol->is_inner_namespace =
            symbol->starts_with_macro
                ? text_find(head.start->text, "IMPL") || text_find(head.start->text, "DETAIL")
                : token_is(head.end - 1, "namespace");
}

void declaration_take_facts(const Declaration *declaration, Workspace *space, CodeReader *reader)
{
    Symbol *symbol = declaration->symbol;
    symbol->may_have_other_parameters |=
        !declaration->parameters.start && symbol->kind != SYMBOL_MACRO;
    if (!code_is_empty(declaration->head)) {
        take_head(symbol, declaration->head);
        symbol->is_deprecated = says_deprecated(declaration);
    }
    if (declaration->name.end - declaration->name.start > 2 && !symbol_is_scope(symbol))
        symbol->typed_name = name_in_full(reader->arena, declaration->name);
    if (declaration->parameters.start)
        take_function(declaration, reader);
    else if (symbol->kind == SYMBOL_MACRO)
        take_macro(symbol, declaration->define);
    else if (symbol->kind == SYMBOL_RECORD)
        withhold_marked_fields(symbol);
    else if (symbol->kind == SYMBOL_NAMED)
        read_subject(symbol, reader);
    if ((space->settings->wants_code_reference || symbol_rules(symbol)->needs_ide_ids) &&
        symbol->name && symbol_is_understood(symbol) && symbol->kind != SYMBOL_MACRO)
        symbol->ide_id = arena_take(reader->arena, ide_id(declaration));
}
