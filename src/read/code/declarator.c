#include "read/code/declarator.h"

#include "base/text.h"

bool token_names_attribute(const Token *token)
{
    static const char *const parts[] = {"DEPRECAT", "PACKED",  "ALIGN",    "UNUSED",
                                        "ATTR",     "GUARDED", "NOEXCEPT", "packed",
                                        "aligned",  "unused",  "AVAILABLE"};
    for (size_t index = 0; index < G_N_ELEMENTS(parts) && token->looks_like_macro; index++)
        if (text_find(token->text, parts[index]))
            return true;
    return false;
}

static bool touches_next(const Token *token)
{
    return !token[1].follows_gap;
}

static bool stands_apart(const Token *token)
{
    return !touches_next(token - 1) && !touches_next(token);
}

int angle_step(const Token *first, const Token *at)
{
    if (!token_is_sign(at, "<>"))
        return 0;
    if (at == first)
        return 1;
    if (token_is_sign(at + 1, "=") && touches_next(at))
        return 0;
    if (token_is_sign(at, ">"))
        return -1;
    const bool is_shift = token_is_sign(at + 1, "<") && touches_next(at);
    const bool is_spaced = stands_apart(at) && !stands_apart(first) && !at[1].starts_line &&
                           !token_is(at - 1, "template");
    return at[-1].kind == TOKEN_WORD && !is_shift && !is_spaced;
}

const Token *code_step_over(Code code, const Token *at)
{
    const bool is_angle = token_is_sign(at, "<") && at > code.start && at[-1].kind == TOKEN_WORD &&
                          !token_is(at - 1, "operator");
    if (!is_angle && !token_is_sign(at, "([{"))
        return at + 1;
    const Token *const first = at;
    size_t brackets = 0;
    int angles = 0;
    const Token *last_closer = NULL;
    do {
        if (!token_is_sign(at, "([{)]}<>"))
            continue;
        if (token_is_sign(at, "([{"))
            brackets++;
        else if (token_is_sign(at, ")]}"))
            brackets -= brackets > 0;
        else if (is_angle && brackets == 0)
            angles += angle_step(first, at);
        last_closer = is_angle && brackets == 0 && token_is_sign(at, ">") ? at : last_closer;
    } while (++at < code.end && (brackets > 0 || angles > 0));
    /* Then one of those that seemed to open was a comparison. */
    return angles > 0 && last_closer ? last_closer + 1 : at;
}

/* Past "a::b<c>", "(a)" or "requires (a) { b; }". */
static const Token *skip_constraint(Code code, const Token *at)
{
    if (at < code.end && token_is(at, "requires")) {
        if (++at < code.end && token_is_sign(at, "("))
            at = code_step(code, at);
        return at < code.end ? code_step(code, at) : at;
    }
    for (bool is_first = true; at < code.end; is_first = false) {
        if (!is_first && !token_is(at, "::") && !token_is(at - 1, "::") && !token_is_sign(at, "<"))
            break;
        at = code_step(code, at);
    }
    return at;
}

Code code_without_template_heads(Code code)
{
    while (code.end - code.start > 1 && token_is(code.start, "template") &&
           token_is_sign(code.start + 1, "<")) {
        code.start = code_step(code, code.start + 1);
        if (code_is_empty(code) || !token_is(code.start, "requires"))
            continue;
        code.start = skip_constraint(code, code.start + 1);
        while (code.end - code.start > 2 && token_is_sign(code.start, "&|"))
            code.start = skip_constraint(code, code.start + 2);
    }
    return code;
}

Code code_with_scopes(Code code, Code name)
{
    if (name.start > code.start && token_is_sign(name.start - 1, "~"))
        name.start--;
    while (name.start - code.start >= 2 && token_is(name.start - 1, "::")) {
        const Token *scope = name.start - 2;
        for (size_t angles = 0; scope > code.start && (angles > 0 || token_is_sign(scope, ">"));
             scope--)
            angles = angles + token_is_sign(scope, ">") - token_is_sign(scope, "<");
        if (scope->kind != TOKEN_WORD || scope->is_qualifier || scope->is_basic_type)
            break;
        name.start = scope;
    }
    return name;
}

static Code inside(Code code, const Token *opener)
{
    const Token *end = code_step(code, opener);
    return (Code){opener + 1, MAX(end - token_is_sign(end - 1, ")"), opener + 1)};
}

static Declarator function_named(Code code, Code name, const Token *opener)
{
    name = code_with_scopes(code, name);
    return (Declarator){name, inside(code, opener), true, name.start > code.start};
}

static Declarator operator_at(Code code, const Token *word)
{
    const Token *opener = word + 1;
    if (code.end - opener >= 2 && token_is_sign(opener, "(") && token_is_sign(opener + 1, ")"))
        opener += 2;
    while (opener < code.end && !token_is_sign(opener, "("))
        opener++;
    if (opener == code.end)
        return token_is(code.start, "using")
                   ? (Declarator){.name = code_with_scopes(code, (Code){word, opener})}
                   : (Declarator){0};
    Declarator declarator = function_named(code, (Code){word, opener}, opener);
    declarator.has_type = true;
    return declarator;
}

static bool opens_pointer(Code code, const Token *opener)
{
    return code.end - opener > 1 && token_is_sign(opener, "(") && token_is_sign(opener + 1, "*&^");
}

/* The parentheses of "(*name)(int)", "(CALL *name)[3]" or "(name)(int)". */
static bool wraps_name(Code code, const Token *opener)
{
    const Token *after = code_step(code, opener);
    const Code group = inside(code, opener);
    if (after == code.end || opens_pointer(code, after) || code_is_empty(group) ||
        code_find_sign(group, ",") < group.end)
        return false;
    return token_is_sign(after, "(") || (token_is_sign(after, "[") && opens_pointer(code, opener));
}

static Declarator wrapped_name(Code code, const Token *opener)
{
    const Code group = inside(code, opener);
    const Token *after = code_step(code, opener);
    const Token *name = NULL;
    bool is_pointer = false;
    for (const Token *at = group.start; at < group.end && !token_is_sign(at, "["); at++) {
        if (token_is_sign(at, "(") && name == at - 1 && !opens_pointer(group, at))
            return (Declarator){{name, at}, inside(group, at), true, true};
        is_pointer = is_pointer || token_is_sign(at, "*&^");
        if (at->kind == TOKEN_WORD && !at->is_qualifier)
            name = at;
    }
    const Code parameters = token_is_sign(after, "(") ? inside(code, after) : (Code){0};
    return name ? (Declarator){{name, name + 1}, parameters, !is_pointer, true} : (Declarator){0};
}

/* What has been passed on the way through a declaration. */
typedef struct {
    const Token *name;       /* the likeliest so far */
    const Token *macro_call; /* the parenthesis of what may be a function in capitals */
    size_t words;            /* types and names, a qualified one counting once */
    size_t plain_words;      /* those that do not look like macros */
} Walk;

static bool has_type_and_name(const Walk *walk)
{
    return walk->plain_words >= 2 && walk->name && !walk->name->looks_like_macro;
}

static void pass_word(Walk *walk, Code code, const Token *word)
{
    if (word->is_qualifier || word->is_attribute)
        return;
    const bool is_macro = word->looks_like_macro;
    if (is_macro && (has_type_and_name(walk) ||
                     (walk->words >= 2 && walk->name && token_names_attribute(word))))
        return;
    const bool is_new = word == code.start || !token_is(word - 1, "::") || walk->words == 0;
    walk->words += is_new;
    walk->plain_words += is_new && !is_macro;
    walk->name = word->is_basic_type ? NULL : word;
    if (!is_macro)
        walk->macro_call = NULL;
}

/* After a function's parameters there are only qualifiers and macros, so what a type follows is
 * the call of a macro. */
static bool is_followed_by_declaration(Code code, const Token *opener)
{
    enum { REACH = 8 };
    const Token *at = code_step(code, opener);
    for (size_t count = 0; count < REACH && at < code.end && at->kind == TOKEN_WORD;
         count++, at++) {
        if (at->is_attribute || token_is_among(at, "try override final"))
            return false;
        if (at->looks_like_macro || token_is_among(at, "const volatile"))
            continue;
        /* A macro in small letters may follow a function too, but nothing follows that. */
        const bool is_called = at + 1 < code.end && token_is_sign(at + 1, "(");
        return at + 1 < code.end && !token_is_sign(at + 1, "=") &&
               (!is_called || opener == code.start + 1);
    }
    return false;
}

/* As "(int a)" and "(void)" do, unlike "(1, 2)" and "(printf)". */
static bool holds_parameters(Code group)
{
    return !code_is_empty(group) && group.start->kind == TOKEN_WORD &&
           (token_is(group.start, "void") ||
            (group.start + 1 < group.end &&
             (group.start[1].kind == TOKEN_WORD || token_is_sign(group.start + 1, "*&"))));
}

/* Returns whether the parenthesis settles the matter. */
static bool pass_parenthesis(Walk *walk, Code code, const Token *opener, Declarator *found)
{
    const Token *before = opener > code.start ? opener - 1 : NULL;
    if (before && before->is_attribute)
        return false;
    if (wraps_name(code, opener)) {
        *found = wrapped_name(code, opener);
        return true;
    }
    if (!walk->name || !before)
        return false;
    const Code name = {walk->name, walk->name + 1};
    const bool is_doubled = opener + 1 < code.end && token_is_sign(opener + 1, "(");
    if (walk->name != before && !token_is_sign(before, ">")) {
        /* As in "int name OF((int a))", unlike "int name ALIGNED(8)". */
        if (is_doubled && walk->name == before - 1)
            *found = function_named(code, name, opener + 1);
        return found->is_function;
    }
    if (!walk->name->looks_like_macro && is_followed_by_declaration(code, opener) &&
        (walk->plain_words == 1 ||
         (!holds_parameters(inside(code, opener)) &&
          code_find_sign((Code){code_step(code, opener), code.end}, "(") < code.end)))
        *walk = (Walk){0};
    else if (!walk->name->looks_like_macro)
        *found = function_named(code, name, opener);
    else if (!walk->macro_call || walk->macro_call == code.start + 1)
        walk->macro_call = opener;
    return found->is_function;
}

Declarator declarator_find(Code code)
{
    Walk walk = {0};
    Declarator found = {0};
    for (const Token *at = code.start; at < code.end; at = code_step(code, at)) {
        if (token_is(at, "operator"))
            return operator_at(code, at);
        if (at->kind == TOKEN_WORD)
            pass_word(&walk, code, at);
        else if (token_is_sign(at, "=:,;{[") && !code_opens_attribute(code, at))
            break;
        else if (token_is_sign(at, "(") && pass_parenthesis(&walk, code, at, &found))
            return found;
    }
    if (walk.macro_call && walk.macro_call[-1].kind == TOKEN_WORD &&
        (walk.macro_call > code.start + 1 || walk.words == 1))
        return function_named(code, (Code){walk.macro_call - 1, walk.macro_call}, walk.macro_call);
    if (!walk.name)
        return found;
    return (Declarator){.name = code_with_scopes(code, (Code){walk.name, walk.name + 1}),
                        .has_type = walk.words > 1};
}

Declarator declarator_find_wrapped(Code code)
{
    if (code.end - code.start < 2 || !code.start->looks_like_macro ||
        !token_is_sign(code.start + 1, "("))
        return (Declarator){0};
    const Code arguments = inside(code, code.start + 1);
    const Declarator inner =
        declarator_find((Code){arguments.start, code_find_sign(arguments, ",")});
    return inner.is_function && inner.has_type ? inner : (Declarator){0};
}

Code declarator_after_type(Code code)
{
    const Token *macro = NULL;
    for (const Token *at = code.start; at < code.end && !token_is_sign(at, "=:{");
         at = code_step(code, at)) {
        const bool is_called = at + 1 < code.end && token_is_sign(at + 1, "(");
        if (opens_pointer(code, at))
            return wrapped_name(code, at).name;
        if (at->kind != TOKEN_WORD || at->is_qualifier || at->is_attribute ||
            token_names_attribute(at) || (is_called && at->looks_like_macro))
            continue;
        if (!at->looks_like_macro)
            return (Code){at, at + 1};
        macro = macro ? macro : at;
    }
    /* A name in capitals is told from an attribute by nothing else than being alone. */
    if (!macro && code.end - code.start == 1 && code.start->kind == TOKEN_WORD &&
        !slice_starts_with(code.start->text, "__"))
        macro = code.start;
    return macro ? (Code){macro, macro + 1} : (Code){0};
}

GString *code_append_name(GString *spelled, Code name)
{
    const size_t start = spelled->len;
    bool is_operator = false;
    for (const Token *at = name.start; at < name.end;
         at = is_operator ? at + 1 : code_step(name, at)) {
        is_operator = is_operator || token_is(at, "operator");
        if (!is_operator && token_is_sign(at, "<"))
            continue;
        if (at->kind == TOKEN_WORD && spelled->len > start &&
            is_word_byte(spelled->str[spelled->len - 1]))
            g_string_append_c(spelled, ' ');
        string_append(spelled, at->text);
    }
    return spelled;
}

char *code_spell_name(Code name)
{
    return g_string_free(code_append_name(g_string_new(NULL), name), FALSE);
}
