/* What becomes of a macro where code uses it: it is expanded, left out, or stays as typed. */
#include "read/preprocess/state.h"

#include "base/text.h"
#include "source/report.h"

enum { MOST_DEFINITIONS = 64, DEEPEST = 16 };

/* Such as "const" and "override", which headers define away for old compilers. */
static bool may_be_keyword(Slice name)
{
    const char *at = name.start;
    while (at < name.end && *at >= 'a' && *at <= 'z')
        at++;
    return at == name.end || slice_equals(name, "thread_local") ||
           slice_equals(name, "static_assert");
}

static Macro *first_definition(const Preprocessor *preprocessor, Slice name)
{
    Macro *macro = g_hash_table_size(preprocessor->predefined)
                       ? text_look_up(preprocessor->predefined, name)
                       : NULL;
    return macro || may_be_keyword(name) ? macro
                                         : text_look_up(preprocessor->directives.definitions, name);
}

/* NOLINTBEGIN(misc-no-recursion): DEEPEST bounds it. */
static Nature nature_of(const Preprocessor *preprocessor, Macro *macro, size_t depth);

static Nature nature_within(const Preprocessor *preprocessor, const Token *word, size_t depth)
{
    return nature_of(preprocessor, first_definition(preprocessor, word->text), depth + 1);
}

/* What deprecates is worth seeing. */
static const Token *skip_mark(const Preprocessor *preprocessor, Code code, size_t depth)
{
    const Token *at = code.start;
    const bool is_called = at + 1 < code.end && token_is_sign(at + 1, "([");
    const bool is_attribute =
        is_called && (token_is_among(at, "__attribute__ __attribute __declspec _Pragma __pragma") ||
                      token_is_sign(at, "["));
    const bool is_mark =
        token_is_among(at, "extern __cdecl __stdcall __fastcall __extension__ WINAPI") ||
        token_is(at, "\"C\"") ||
        (at->kind == TOKEN_WORD && nature_within(preprocessor, at, depth) == NATURE_MARK);
    const Token *end = is_attribute || (is_mark && is_called)
                           ? code_step(code, at + (at->kind == TOKEN_WORD))
                           : at + 1;
    for (; at < end; at++)
        if (text_find(at->text, "deprecated") || text_find(at->text, "DEPRECATED"))
            return NULL;
    return is_attribute || is_mark ? end : NULL;
}

static Nature nature_of_body(const Preprocessor *preprocessor, const Macro *macro, size_t depth)
{
    ptrdiff_t braces = 0;
    for (const Token *at = macro->body.start; at < macro->body.end; at++) {
        braces += token_is_sign(at, "{") - token_is_sign(at, "}");
        if ((token_is(at, "namespace") && !(at > macro->body.start && token_is(at - 1, "using"))) ||
            (at->looks_like_macro && nature_within(preprocessor, at, depth) == NATURE_SCOPE))
            return NATURE_SCOPE;
    }
    Code left = macro->body;
    while (left.start && left.start < left.end)
        left.start = skip_mark(preprocessor, left, depth);
    return braces != 0 ? NATURE_SCOPE : left.start || macro->is_mark ? NATURE_MARK : NATURE_PLAIN;
}

/* One with arguments that only ever gives nothing may be there to declare something. */
static Nature nature_of(const Preprocessor *preprocessor, Macro *macro, size_t depth)
{
    if (!macro || depth == DEEPEST)
        return NATURE_PLAIN;
    if (macro->nature != NATURE_UNSEEN)
        return macro->nature;
    macro->nature = NATURE_PLAIN;
    bool are_marks = !text_find(macro->name, "DEPRECATED") || macro->is_predefined;
    bool says_something = !macro->parameters.start || macro->is_predefined;
    bool is_scope = false;
    for (const Macro *each = macro; each; each = each->other) {
        const Nature own = nature_of_body(preprocessor, each, depth);
        are_marks &= own == NATURE_MARK;
        is_scope |= own == NATURE_SCOPE;
        says_something |= !code_is_empty(each->body);
    }
    macro->nature = is_scope                      ? NATURE_SCOPE
                    : are_marks && says_something ? NATURE_MARK
                                                  : NATURE_PLAIN;
    return macro->nature;
}
/* NOLINTEND(misc-no-recursion) */

static int compare_bodies(const Macro *one, const Macro *other)
{
    const Code a = one->body;
    const Code b = other->body;
    int order = (a.end - a.start > b.end - b.start) - (a.end - a.start < b.end - b.start);
    for (ptrdiff_t index = 0; order == 0 && index < a.end - a.start; index++) {
        const Slice left = a.start[index].text;
        const Slice right = b.start[index].text;
        order = memcmp(left.start, right.start, MIN(slice_length(left), slice_length(right)));
        order = order ? order : (int)slice_length(left) - (int)slice_length(right);
    }
    return order;
}

/* A file need not include the macros that it uses. Then the longest definition counts, whatever the
 * order of the files. */
static Macro *best_definition(const Preprocessor *preprocessor, Slice name)
{
    Macro *best = preprocessor_binding(preprocessor, name).macro;
    if (best && (best->is_predefined || !may_be_keyword(name)))
        return best;
    best = NULL;
    size_t count = 0;
    for (Macro *each = first_definition(preprocessor, name); each; each = each->other) {
        if (++count > MOST_DEFINITIONS)
            return NULL;
        best = !best || compare_bodies(each, best) > 0 ? each : best;
    }
    return best;
}

static Macro *expanded_by_doxygen(const Preprocessor *preprocessor, Slice name)
{
    const SymbolRules *rules = preprocessor->rules;
    Macro *macro = rules->expands_macros && preprocessor_follows_doxygen(preprocessor)
                       ? preprocessor_binding(preprocessor, name).macro
                       : NULL;
    return macro && (!rules->expands_only_predefined || macro->is_predefined ||
                     (rules->expanded_names && text_look_up(rules->expanded_names, name)))
               ? macro
               : NULL;
}

static Macro *find_inner(Expander *expander, Slice name)
{
    const Preprocessor *preprocessor = (const Preprocessor *)expander;
    return preprocessor->expands_all ? best_definition(preprocessor, name)
                                     : expanded_by_doxygen(preprocessor, name);
}

void preprocessor_drop(Preprocessor *preprocessor, const Token *token)
{
    Token *dropped = &preprocessor->dropped;
    dropped->follows_gap = dropped->at ? dropped->follows_gap : token->follows_gap;
    dropped->at = token->at;
    dropped->starts_line |= token->starts_line;
    dropped->follows_blank_line |= token->follows_blank_line;
}

/* Of the last token that was put out. */
static inline void follow_bracket(Preprocessor *preprocessor, const Token *token)
{
    const Token *last = token - (token > preprocessor->out->items);
    const char sign = token->sign;
    preprocessor->open_brackets += is_one_of(sign, "({") - is_one_of(sign, ")}");
    if (sign == '{' && (preprocessor->body_depth > 0 || token_is_sign(last, ")") ||
                        token_is_among(last, "const noexcept override")))
        preprocessor->body_depth++;
    preprocessor->body_depth -= sign == '}' && preprocessor->body_depth > 0;
}

static inline __attribute__((always_inline)) void put(Preprocessor *preprocessor,
                                                      const Token *given)
{
    VECTOR_PUSH(*preprocessor->out, *given);
    Token *token = &VECTOR_LAST(*preprocessor->out);
    if (preprocessor->dropped.at) {
        token->starts_line |= preprocessor->dropped.starts_line;
        token->follows_blank_line |= preprocessor->dropped.follows_blank_line;
        token->follows_gap |= preprocessor->dropped.follows_gap;
        preprocessor->dropped = (Token){0};
    }
    if (token_is_sign(given, "(){}"))
        follow_bracket(preprocessor, token);
}

void preprocessor_put(Preprocessor *preprocessor, Token token)
{
    put(preprocessor, &token);
}

static const Token *skip_call(Code code)
{
    enum { REACH = 2000 };
    code.end = code.start + MIN(code.end - code.start, REACH);
    return code.start + 1 < code.end && token_is_sign(code.start + 1, "(")
               ? code_step(code, code.start + 1)
               : code.start + 1;
}

/* Such a call is all of a declaration, which could not be understood as it stands. */
static bool is_whole_statement(const Preprocessor *preprocessor, Code code)
{
    const Token *last = preprocessor->out->count ? &VECTOR_LAST(*preprocessor->out) : NULL;
    if (preprocessor->body_depth > 0 || !code.start->looks_like_macro ||
        (last && token_kind_is_code(last->kind) && !token_is_sign(last, ";{}>") &&
         !(token_is_sign(last, ":") && code.start->starts_line)))
        return false;
    const Token *after = skip_call(code);
    return after > code.start + 1 &&
           (token_is_sign(after, ";") || (!token_is_sign(after, "{,") &&
                                          (token_is_doc(after) || after->follows_blank_line ||
                                           token_is_sign(after, "}") || after->kind == TOKEN_END)));
}

/* One that starts with something private would give its comment to that, where nobody reads it. */
static bool may_declare(const Macro *macro)
{
    return !code_is_empty(macro->body) && !token_is(macro->body.start, "private");
}

/* A name that is made from the line's number, as for a static assertion, is for no user. */
static bool has_made_up_name(const Tokens *tokens)
{
    for (size_t index = 0; index < tokens->count; index++) {
        const Slice word = tokens->items[index].text;
        if (*word.start != '_' &&
            (slice_ends_with(word, "__LINE__") || slice_ends_with(word, "__COUNTER__")))
            return true;
    }
    return false;
}

/* Returns the first token that it did not need, or NULL if the macro stays. */
static const Token *expand(Preprocessor *preprocessor, Macro *macro, Code code, bool expands_all)
{
    Expander *expander = &preprocessor->expander;
    Tokens given = {0};
    expander->find = find_inner;
    expander->keeps_defined = false;
    preprocessor->expands_all = expands_all;
    const Token *end = macro->is_too_large ? NULL : macro_expand(expander, macro, code, &given);
    if (!macro->is_too_large && expander->has_failed)
        report_warning(preprocessor->space, WARN_LARGE_MACRO, code.start->at,
                       "the macro '%.*s' expands too far, so it stays as typed; predefine it as "
                       "something shorter",
                       BRIEFLY(macro->name));
    macro->is_too_large |= expander->has_failed;
    end = has_made_up_name(&given) ? NULL : end;
    if (end)
        preprocessor_drop(preprocessor, code.start);
    for (size_t index = 0; end && index < given.count; index++) {
        Token token = given.items[index];
        if (!token_is_doc(&token)) {
            token.at = code.start->at;
            token.indent = code.start->indent;
            token.is_expanded = true;
            token.is_final = token.starts_line = token.follows_blank_line = false;
        }
        preprocessor_put(preprocessor, token);
    }
    g_free(given.items);
    return end;
}

/* Returns the first token that is left, or NULL if the word stays. */
static const Token *use(Preprocessor *preprocessor, Code code)
{
    const Slice name = code.start->text;
    Macro *any = first_definition(preprocessor, name);
    if (!any && !preprocessor->rules->expands_macros)
        return NULL;
    const Nature nature = nature_of(preprocessor, any, 0);
    if (any && nature == NATURE_MARK &&
        (!any->parameters.start || token_is_sign(code.start + 1, "("))) {
        preprocessor_drop(preprocessor, code.start);
        return any->parameters.start ? skip_call(code) : code.start + 1;
    }
    Macro *macro = preprocessor->body_depth > 0 ? NULL : expanded_by_doxygen(preprocessor, name);
    if (macro)
        return expand(preprocessor, macro, code, nature == NATURE_SCOPE);
    macro = (nature == NATURE_SCOPE && preprocessor->body_depth == 0) ||
                    is_whole_statement(preprocessor, code)
                ? best_definition(preprocessor, name)
                : NULL;
    return macro && (nature == NATURE_SCOPE || may_declare(macro))
               ? expand(preprocessor, macro, code, true)
               : NULL;
}

void preprocessor_emit(Preprocessor *preprocessor, Code code, bool keeps_code)
{
    while (code.start < code.end) {
        const Token *end =
            code.start->kind == TOKEN_WORD && keeps_code &&
                    directives_may_define(&preprocessor->directives, code.start->text)
                ? use(preprocessor, code)
                : NULL;
        if (!end && (keeps_code || token_is_doc(code.start)))
            put(preprocessor, code.start);
        code.start = end ? end : code.start + 1;
    }
}
