/* What kind of thing each symbol is, and the names that it goes by. */
#include "read/code/declaration.h"

#include "base/scopes.h"
#include "base/text.h"

typedef struct {
    Unit *unit;
    Workspace *space;
    Symbol *symbol;
    const char *scope;
    Declaration *declaration;
    GString *spelled; /* scratch */
} Namer;

static const Token *find_keyword(Code code, const char *words)
{
    const Token *at = code.start;
    while (at < code.end && !(at->is_qualifier && token_is_among(at, words)))
        at = code_step(code, at);
    return at;
}

/* Before a name in capitals, "Pot_API" and "_PotExport" are macros too. */
static bool may_be_export_macro(const Token *token)
{
    return token->looks_like_macro || slice_ends_with(token->text, "_API") ||
           slice_ends_with(token->text, "_EXPORT") || slice_ends_with(token->text, "Export");
}

/* The name in a head from its keyword on. `*is_other` is set when the head is not a scope's. */
static Code scope_name(Code head, bool *is_other)
{
    Code name = {0};
    for (const Token *at = head.start + 1; at < head.end && !token_is_sign(at, ":");
         at = code_step(head, at)) {
        const bool is_called = at + 1 < head.end && token_is_sign(at + 1, "(");
        if (at->kind == TOKEN_WORD && is_called && !at->looks_like_macro && !at->is_attribute)
            *is_other = true;
        *is_other = *is_other || token_is_sign(at, "*&=");
        const bool is_later_macro =
            name.start && at->looks_like_macro && !token_is(at - 1, "::") &&
            (token_is(head.start, "namespace") || !may_be_export_macro(name.start));
        if (at->kind == TOKEN_WORD && !is_called && !is_later_macro &&
            !token_is_among(at, "class struct final inline"))
            name = (Code){name.start && token_is(at - 1, "::") ? name.start : at, at + 1};
    }
    return name;
}

static Code from_keyword(Code head)
{
    head = code_without_template_heads(head);
    return (Code){find_keyword(head, "struct class union enum namespace"), head.end};
}

static bool names_namespace(const Token *macro)
{
    return text_find(macro->text, "NAMESPACE") || text_find(macro->text, "_NS_");
}

/* As in "POT_NAMESPACE_START {" and "POT_BEGIN(v2) {", where no input defines the macro. */
static bool is_namespace_macro(Code head)
{
    if (code_is_empty(head) || !head.start->looks_like_macro)
        return false;
    const bool is_called = head.start + 1 < head.end && token_is_sign(head.start + 1, "(");
    return (is_called ? code_step(head, head.start + 1) : head.start + 1) == head.end &&
           (names_namespace(head.start) || text_find(head.start->text, "BEGIN") ||
            (!is_called && text_find(head.start->text, "START")));
}

/* An inline one that a macro opens holds a version, which no user types. */
static bool is_version_namespace(Code head)
{
    return head.end - head.start > 2 && head.start->is_expanded && token_is(head.start, "inline") &&
           token_is(head.start + 1, "namespace");
}

SymbolKind scope_kind(Code head)
{
    if (is_namespace_macro(head) || is_version_namespace(head))
        return SYMBOL_NAMESPACE;
    const Code keyed = from_keyword(head);
    bool is_other = code_is_empty(keyed);
    if (!is_other)
        scope_name(keyed, &is_other);
    if (is_other)
        return SYMBOL_UNKNOWN;
    return token_is(keyed.start, "enum")        ? SYMBOL_ENUM
           : token_is(keyed.start, "namespace") ? SYMBOL_NAMESPACE
                                                : SYMBOL_RECORD;
}

Code scope_tag(Code head)
{
    bool is_other = false;
    const Code keyed = from_keyword(head);
    return code_is_empty(keyed) ? (Code){0} : scope_name(keyed, &is_other);
}

static void add_spelled(Namer *namer, Slice whole)
{
    if (!workspace_expand(namer->space, strlen(namer->scope), namer->symbol->at))
        return;
    const char *name = arena_copy(&namer->space->arena, whole);
    if (!namer->symbol->name)
        namer->symbol->name = name;
    else if (strcmp(name, namer->symbol->name) != 0)
        VECTOR_PUSH(namer->unit->aliases, name);
}

static void add_name(Namer *namer, Code own)
{
    if (!namer->symbol->name)
        namer->declaration->name = own;
    string_append(g_string_truncate(namer->spelled, 0), slice_of(namer->scope));
    add_spelled(namer, string_slice(code_append_name(namer->spelled, own)));
}

/* The arguments of a specialization are part of its name. */
static void add_type_name(Namer *namer, Code own)
{
    const Code head = namer->declaration->head;
    if (namer->symbol->name || own.end >= head.end || !token_is_sign(own.end, "<")) {
        add_name(namer, own);
        return;
    }
    namer->declaration->name = own;
    namer->symbol->is_specialization = true;
    g_autofree char *arguments = code_text((Code){own.end, code_step(head, own.end)});
    name_respell(code_append_name(g_string_assign(namer->spelled, namer->scope), own),
                 slice_of(arguments), true);
    add_spelled(namer, string_slice(namer->spelled));
}

/* Each of "a, *b, c[2]". */
static void add_declarators(Namer *namer, Code list)
{
    while (list.start < list.end) {
        const Code one = {list.start, code_find_sign(list, ",")};
        const Code name = declarator_after_type(one);
        if (!code_is_empty(name))
            add_name(namer, name);
        list.start = MIN(one.end + 1, list.end);
    }
}

/* It has the name that the macro is given, or none. */
static void name_macro_namespace(Namer *namer)
{
    Symbol *symbol = namer->symbol;
    const Code head = namer->declaration->head;
    if (head.end - head.start != 4 || head.start[2].kind != TOKEN_WORD ||
        !names_namespace(head.start))
        return;
    add_name(namer, (Code){head.start + 2, head.start + 3});
    symbol->scope = symbol->name
                        ? arena_take(&namer->space->arena, g_strconcat(symbol->name, "::", NULL))
                        : symbol->scope;
}

static void name_scope(Namer *namer)
{
    Symbol *symbol = namer->symbol;
    const Code keyed = from_keyword(namer->declaration->head);
    const Code tag = scope_tag(namer->declaration->head);
    if (is_version_namespace(namer->declaration->head))
        return;
    const bool is_typedef =
        find_keyword(namer->declaration->head, "typedef") < namer->declaration->head.end;
    if (is_typedef || !tag.start)
        add_declarators(namer, namer->declaration->tail);
    const size_t aliases = namer->unit->aliases.count;
    if (tag.start)
        add_type_name(namer, tag);
    symbol->has_tag = namer->unit->aliases.count > aliases;
    if (!is_typedef && tag.start)
        add_declarators(namer, namer->declaration->tail);
    /* The constants of a plain enum belong to the scope around it. */
    const bool is_plain_enum =
        symbol->kind == SYMBOL_ENUM &&
        (keyed.start + 1 == keyed.end || !token_is_among(keyed.start + 1, "class struct"));
    if (symbol->name && !is_plain_enum)
        symbol->scope = arena_take(&namer->space->arena, g_strconcat(symbol->name, "::", NULL));
}

static bool is_constructor(const Namer *namer, Declarator declarator)
{
    const Declaration *parent = namer->declaration->parent;
    if (declarator.name.end - declarator.name.start > 1)
        return true;
    const Code class = parent->symbol->kind == SYMBOL_RECORD ? scope_tag(parent->head) : (Code){0};
    return class.start && slices_equal(class.end[-1].text, declarator.name.start->text);
}

/* As in "box(T *) -> box<T *>". */
static bool is_deduction_guide(Code code, Declarator declarator)
{
    const Token *arrow = declarator.parameters.start ? declarator.parameters.end + 1 : code.end;
    return code.end - arrow > 1 && token_is(arrow, "->");
}

/* "Q_PROPERTY(int size READ size)" is public wherever it stands. */
static void name_property(Namer *namer, Code code)
{
    for (const Token *at = code.start + 3; at < code.end && !namer->symbol->name; at++) {
        if (!token_is_among(at, "READ MEMBER") || at[-1].kind != TOKEN_WORD)
            continue;
        add_name(namer, (Code){at - 1, at});
        namer->symbol->kind = SYMBOL_VARIABLE;
        namer->symbol->access = ACCESS_PUBLIC;
        namer->symbol->is_property = true;
    }
}

/* "using a::b" declares "b". */
static void name_using(Namer *namer, Code name)
{
    g_autofree char *whole = code_spell_name(name);
    namer->declaration->name = name;
    namer->symbol->is_using = true;
    add_spelled(namer, string_slice(g_string_append(g_string_assign(namer->spelled, namer->scope),
                                                    name_last_part(whole))));
}

static void name_declaration(Namer *namer)
{
    Symbol *symbol = namer->symbol;
    const Code code = code_without_template_heads(namer->declaration->head);
    if (code.end - code.start > 3 && token_is(code.start, QT_PROPERTY)) {
        name_property(namer, code);
        return;
    }
    Declarator declarator = declarator_find(code);
    const Token *first = code.start + (code.end - code.start > 1 && token_is(code.start, "export"));
    if (code_is_empty(declarator.name) ||
        (first > code.start && token_is_among(first, "module import")))
        return;
    const Declarator wrapped =
        declarator.has_type ? (Declarator){0} : declarator_find_wrapped(code);
    if (wrapped.is_function)
        declarator = wrapped;
    const bool is_type = find_keyword(code, "typedef using concept") < code.end ||
                         (!declarator.has_type &&
                          find_keyword(code, "struct class union enum namespace") < code.end);
    if (!is_type && !declarator.has_type &&
        !(declarator.is_function &&
          (is_constructor(namer, declarator) || is_deduction_guide(code, declarator))))
        return;
    symbol->kind = is_type                  ? SYMBOL_TYPE
                   : declarator.is_function ? SYMBOL_FUNCTION
                                            : SYMBOL_VARIABLE;
    namer->declaration->parameters = declarator.parameters;
    const bool is_using = token_is(code.start, "using") &&
                          !token_is_among(code.start + 1, "namespace enum") &&
                          code_find_sign(declarator.name, "=") == declarator.name.end &&
                          declarator.name.end - declarator.name.start > 2;
    (is_using ? name_using : is_type ? add_type_name : add_name)(namer, declarator.name);
    symbol->is_specialization |= declarator.is_function && token_is_sign(declarator.name.end, "<");
    const Token *comma = code_find_sign(code, ",");
    if (comma < code.end && !declarator.is_function)
        add_declarators(namer, (Code){comma + 1, code.end});
}

static void name_macro(Namer *namer)
{
    namer->scope = "";
    const Slice name = macro_name(namer->declaration->define);
    if (!slice_is_empty(name))
        add_spelled(namer, name);
}

void declaration_name(Declaration *declaration, Workspace *space, CodeReader *reader)
{
    Symbol *symbol = declaration->symbol;
    Namer *namer = &(Namer){symbol->unit, space,       symbol, symbol_parent(symbol)->scope,
                            declaration,  reader->text};
    symbol->scope = namer->scope;
    symbol->first_alias = (uint32_t)namer->unit->aliases.count;
    if (symbol->kind == SYMBOL_NAMESPACE && is_namespace_macro(namer->declaration->head))
        name_macro_namespace(namer);
    else if (symbol_is_scope(symbol))
        name_scope(namer);
    else if (symbol->kind == SYMBOL_MACRO)
        name_macro(namer);
    else if (symbol->kind == SYMBOL_UNKNOWN)
        name_declaration(namer);
    else if (symbol->kind == SYMBOL_ENUMERATOR && !code_is_empty(namer->declaration->head) &&
             namer->declaration->head.start->kind == TOKEN_WORD)
        add_name(namer, (Code){namer->declaration->head.start, namer->declaration->head.start + 1});
    symbol->end_alias = (uint32_t)namer->unit->aliases.count;
}
