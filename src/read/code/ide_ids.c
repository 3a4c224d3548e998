/* The ids by which TheIDE knows declarations. */
#include "read/code/declaration.h"

#include "base/text.h"

#define IGNORED_WORDS "struct class union enum register"
#define BASIC_WORDS "void char short int long float double signed unsigned bool"

enum { DEEPEST_POINTERS = 8 };

/* What stands before the stars and the name of a parameter. */
typedef struct {
    const Token *named; /* the last part of a type's name */
    Code whole_name;    /* with its scopes and template arguments */
    const Token *basic; /* "char", "double" and the like, but for "int" */
    size_t longs;
    bool is_short;
    bool is_signed;
    bool is_unsigned;
    bool is_basic;
    bool is_const;
    bool is_volatile;
    bool is_dependent;
} Specifiers;

static void append_word(GString *id, Slice word)
{
    if (id->len > 0 && is_word_byte(id->str[id->len - 1]))
        g_string_append_c(id, ' ');
    string_append(id, word);
}

static void note_basic(Specifiers *found, const Token *token)
{
    found->is_basic = true;
    found->longs += token_is(token, "long");
    found->is_short |= token_is(token, "short");
    found->is_signed |= token_is(token, "signed");
    found->is_unsigned |= token_is(token, "unsigned");
    if (token_is_among(token, "void char float double bool"))
        found->basic = token;
}

/* Returns where the declarator starts. */
static const Token *read_specifiers(Specifiers *found, Code code)
{
    const Token *at = code.start;
    for (; at < code.end; at = code_step(code, at)) {
        if (token_is_sign(at, "<") && found->named)
            found->whole_name.end = code_step(code, at);
        if (token_is(at, "::") || token_is_sign(at, "<") || code_opens_attribute(code, at) ||
            (at->is_qualifier && token_is_among(at, IGNORED_WORDS)))
            continue;
        if (at->kind != TOKEN_WORD)
            break;
        if (at->is_qualifier && token_is_among(at, "const volatile typename")) {
            found->is_const |= token_is(at, "const");
            found->is_volatile |= token_is(at, "volatile");
            found->is_dependent |= token_is(at, "typename");
        } else if (at->is_basic_type && token_is_among(at, BASIC_WORDS)) {
            note_basic(found, at);
        } else if ((!found->named && !found->is_basic) || token_is(at - 1, "::")) {
            found->whole_name = (Code){found->named ? found->whole_name.start : at, at + 1};
            found->named = at;
        } else {
            break;
        }
    }
    return at;
}

/* Returns how many of its words name a type. */
static size_t append_specifiers(GString *id, const Specifiers *found, TypeSpelling spelling)
{
    const bool is_char = found->basic && token_is(found->basic, "char");
    const char *const words[] = {
        found->is_const ? "const" : NULL,
        found->is_volatile ? "volatile" : NULL,
        found->is_dependent && spelling != TYPES_IN_FULL ? "typename" : NULL,
        found->is_unsigned            ? "unsigned"
        : found->is_signed && is_char ? "signed"
                                      : NULL,
        found->is_short ? "short"
        : found->longs  ? "long"
                        : NULL,
        found->longs > 1 ? "long" : NULL,
        found->is_basic && !found->basic && !found->is_short && !found->longs ? "int" : NULL};
    enum { QUALIFIERS = 3 };
    size_t count = 0;
    for (size_t index = 0; index < G_N_ELEMENTS(words); index++) {
        if (words[index])
            append_word(id, slice_of(words[index]));
        count += words[index] && index >= QUALIFIERS;
    }
    const Token *last = found->is_basic ? found->basic : found->named;
    const bool is_whole = spelling == TYPES_IN_FULL && !found->is_basic;
    for (const Token *at = found->whole_name.start; is_whole && at < found->whole_name.end; at++) {
        if (at->kind == TOKEN_SIGN)
            string_append(id, at->text);
        else if (!at->is_qualifier || !token_is_among(at, IGNORED_WORDS " typename"))
            append_word(id, at->text);
    }
    if (last && !is_whole)
        append_word(id, last->text);
    return count + (last != NULL);
}

/* Pointers to functions nest, to DEEPEST_POINTERS. NOLINTBEGIN(misc-no-recursion) */

static void append_list(GString *id, Code list, TypeSpelling spelling, size_t depth);

static void append_group(GString *id, Code group, TypeSpelling spelling, size_t depth)
{
    g_string_append_c(id, '(');
    const Token *star = code_find_sign(group, "*&");
    if (star < group.end && (star == group.start || token_is(star - 1, "::"))) {
        for (const Token *at = star; at < group.end; at++)
            if (token_is_sign(at, "*&"))
                string_append(id, at->text);
    } else if (depth < DEEPEST_POINTERS) {
        append_list(id, group, spelling == TYPES_IN_FULL ? spelling : TYPES_SHORT, depth + 1);
    }
    g_string_append_c(id, ')');
}

static void append_parameter(GString *id, Code code, TypeSpelling spelling, size_t depth)
{
    Specifiers found = {0};
    const Token *at = read_specifiers(&found, code);
    /* The "const" of a copy is no part of a function's type. */
    const bool is_copy = code_find_sign((Code){at, code.end}, "*&[(") == code.end;
    found.is_const &= spelling != TYPES_IN_FULL || !is_copy;
    bool is_ambiguous = append_specifiers(id, &found, spelling) > 1;
    for (; at < code.end; at = code_step(code, at)) {
        const Token *end = code_step(code, at);
        if (token_is_sign(at, "(")) {
            append_group(id, (Code){at + 1, MAX(end - 1, at + 1)}, spelling, depth);
        } else if (token_is_sign(at, "[")) {
            for (const Token *part = at; part < end; part++)
                string_append(id, part->text);
        } else if (at->kind != TOKEN_WORD) {
            string_append(id, at->text);
            is_ambiguous = false;
        } else if (at->is_qualifier && token_is_among(at, "const volatile")) {
            if (spelling != TYPES_IN_FULL ||
                code_find_sign((Code){at, MIN(at + 3, code.end)}, "*&") < MIN(at + 3, code.end))
                append_word(id, at->text);
            is_ambiguous = true;
        } else if (is_ambiguous && spelling == TYPES_FOR_IDE) {
            append_word(id, at->text);
        }
    }
}

static void append_list(GString *id, Code list, TypeSpelling spelling, size_t depth)
{
    if (list.end - list.start == 1 && token_is(list.start, "void"))
        return;
    while (list.start < list.end) {
        const Code one = {list.start, code_find_sign(list, ",")};
        append_parameter(id, (Code){one.start, code_find_sign(one, "=")}, spelling, depth);
        if (one.end < list.end)
            g_string_append_c(id, ',');
        list.start = MIN(one.end + 1, list.end);
    }
}

/* NOLINTEND(misc-no-recursion) */

void types_append(GString *id, Code parameters, TypeSpelling spelling)
{
    append_list(id, parameters, spelling, 0);
}

static void append_qualifiers(GString *id, Code code)
{
    for (const Token *at = code.start;
         at < code.end && !token_is(at, "->") && !token_is(at, "requires");
         at = code_step(code, at)) {
        if (token_is_among(at, "const volatile"))
            append_word(id, at->text);
        else if (token_is_sign(at, "&"))
            g_string_append_c(id, '&');
        else if (token_is_sign(at, "=") && at + 1 < code.end &&
                 token_is_among(at + 1, "default delete"))
            string_append(g_string_append_c(id, '='), at[1].text);
    }
}

/* A record goes by its tag and not by a typedef, and an enum is never a scope. */
/* NOLINTNEXTLINE(misc-no-recursion): LIMIT_SCOPE_DEPTH bounds it. */
static void append_scope(GString *id, const Declaration *scope)
{
    const Symbol *symbol = scope->symbol;
    if (symbol->kind == SYMBOL_FILE)
        return;
    append_scope(id, scope->parent);
    const Code tag = scope_tag(scope->head);
    g_autofree char *name = tag.start ? code_spell_name(tag) : NULL;
    if (symbol->kind != SYMBOL_ENUM && (name || symbol->name))
        g_string_append(g_string_append(id, name ? name : name_last_part(symbol->name)), "::");
}

char *ide_id(const Declaration *declaration)
{
    const Symbol *symbol = declaration->symbol;
    const Code head = declaration->head;
    const Code parameters = declaration->parameters;
    GString *id = g_string_new(NULL);
    append_scope(id, declaration + (symbol_naming_scope(symbol) - symbol));
    const Code tag = symbol_is_scope(symbol) ? scope_tag(head) : (Code){0};
    g_autofree char *name = tag.start
                                ? code_spell_name(tag)
                                : g_strdup(symbol->name + strlen(symbol_parent(symbol)->scope));
    g_string_append(id, name);
    if (symbol->kind == SYMBOL_FUNCTION && parameters.start) {
        types_append(g_string_append_c(id, '('), parameters, TYPES_FOR_IDE);
        g_string_append_c(id, ')');
        append_qualifiers(id, (Code){MIN(parameters.end + 1, head.end), head.end});
    }
    return g_string_free(id, FALSE);
}
