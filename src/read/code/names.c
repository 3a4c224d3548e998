/* What kind of thing each entry is, and the names that it goes by. */
#include "read/code/outline.h"

#include "base/scopes.h"
#include "base/text.h"

typedef struct {
    Outline *outline;
    Workspace *space;
    Entry *entry;
    const char *scope;
    GString *spelled;   /* scratch */
    GHashTable *macros; /* their entries, by name */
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

/* As in "POT_NAMESPACE_START {". With arguments, a macro may as well define a function. */
static bool is_namespace_macro(Code head)
{
    if (code_is_empty(head) || !head.start->looks_like_macro)
        return false;
    const bool is_called = head.start + 1 < head.end && token_is_sign(head.start + 1, "(");
    return (is_called ? code_step(head, head.start + 1) : head.start + 1) == head.end &&
           (text_find(head.start->text, "NAMESPACE") || text_find(head.start->text, "_NS_") ||
            (!is_called &&
             (text_find(head.start->text, "BEGIN") || text_find(head.start->text, "START"))));
}

EntryKind scope_kind(Code head)
{
    if (is_namespace_macro(head))
        return ENTRY_NAMESPACE;
    const Code keyed = from_keyword(head);
    bool is_other = code_is_empty(keyed);
    if (!is_other)
        scope_name(keyed, &is_other);
    if (is_other)
        return ENTRY_UNKNOWN;
    return token_is(keyed.start, "enum")        ? ENTRY_ENUM
           : token_is(keyed.start, "namespace") ? ENTRY_NAMESPACE
                                                : ENTRY_RECORD;
}

Code scope_tag(Code head)
{
    bool is_other = false;
    const Code keyed = from_keyword(head);
    return code_is_empty(keyed) ? (Code){0} : scope_name(keyed, &is_other);
}

const char *name_last_part(const char *name)
{
    const char *last = strrchr(name, ':');
    if (!last)
        return name;
    const char *operator_word = strchr(name, ' ') ? strstr(name, "operator ") : NULL;
    const char *colons = name_last_colons((Slice){name, operator_word ? operator_word : last + 1});
    return colons ? colons + strlen("::") : name;
}

static void add_spelled(Namer *namer, Slice whole)
{
    if (!workspace_expand(namer->space, strlen(namer->scope), namer->entry->at))
        return;
    const char *name = arena_copy(&namer->space->arena, whole);
    if (!namer->entry->name)
        namer->entry->name = name;
    else if (strcmp(name, namer->entry->name) != 0)
        VECTOR_PUSH(namer->outline->aliases, name);
}

static void add_name(Namer *namer, Code own)
{
    string_append(g_string_truncate(namer->spelled, 0), slice_of(namer->scope));
    add_spelled(namer, string_slice(code_append_name(namer->spelled, own)));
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

/* NOLINTNEXTLINE(misc-no-recursion): `steps` bounds it. */
static void append_namespaces(const Namer *namer, Slice macro, size_t *steps)
{
    const Entry *define = *steps > 0 ? text_look_up(namer->macros, macro) : NULL;
    if (!define)
        return;
    --*steps;
    Slice text = within_reach(entry_macro(define));
    text.start = MIN(text_find(entry_macro(define), "define") + strlen("define"), text.end);
    Slice before[2] = {slice_of(""), slice_of("")};
    for (const char *at = text.start; at < text.end; at++) {
        const Slice word = {at, skip_word(at, text.end)};
        if (slice_is_empty(word))
            continue;
        if (slice_equals(before[0], "namespace") && !text_is_among(before[1], "inline using") &&
            skip_space(before[0].end, at) == at)
            g_string_append(
                string_append(
                    namer->spelled,
                    (Slice){
                        at,
                        text_skip(
                            (Slice){at, text.end},
                            ":_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789")}),
                "::");
        else if (!slices_equal(word, macro))
            append_namespaces(namer, word, steps);
        before[1] = before[0];
        before[0] = word;
        at = word.end;
    }
}

/* It has the name that the macro is given, or else the one in its definition, or none. */
static void name_macro_namespace(Namer *namer)
{
    size_t steps = 8;
    Entry *entry = namer->entry;
    const Code head = entry->head;
    g_string_assign(namer->spelled, namer->scope);
    if (head.end - head.start == 4 && head.start[2].kind == TOKEN_WORD)
        g_string_append(string_append(namer->spelled, head.start[2].text), "::");
    else
        append_namespaces(namer, head.start->text, &steps);
    if (namer->spelled->len == strlen(namer->scope))
        return;
    entry->scope = arena_copy(&namer->space->arena, string_slice(namer->spelled));
    add_spelled(namer, (Slice){entry->scope, strchr(entry->scope, '\0') - strlen("::")});
}

static void name_scope(Namer *namer)
{
    Entry *entry = namer->entry;
    const Code keyed = from_keyword(entry->head);
    const Code tag = scope_tag(entry->head);
    const bool is_typedef = find_keyword(entry->head, "typedef") < entry->head.end;
    if (is_typedef || !tag.start)
        add_declarators(namer, entry->tail);
    if (tag.start)
        add_name(namer, tag);
    if (!is_typedef && tag.start)
        add_declarators(namer, entry->tail);
    /* The constants of a plain enum belong to the scope around it. */
    const bool is_plain_enum =
        entry->kind == ENTRY_ENUM &&
        (keyed.start + 1 == keyed.end || !token_is_among(keyed.start + 1, "class struct"));
    if (entry->name && !is_plain_enum)
        entry->scope = arena_take(&namer->space->arena, g_strconcat(entry->name, "::", NULL));
}

static bool is_constructor(const Namer *namer, Declarator declarator)
{
    const Entry *parent = &namer->outline->entries.items[namer->entry->parent];
    if (declarator.name.end - declarator.name.start > 1)
        return true;
    const Code class = parent->kind == ENTRY_RECORD ? scope_tag(parent->head) : (Code){0};
    return class.start && slices_equal(class.end[-1].text, declarator.name.start->text);
}

static void name_declaration(Namer *namer)
{
    Entry *entry = namer->entry;
    const Code code = code_without_template_heads(entry->head);
    Declarator declarator = declarator_find(code);
    if (code_is_empty(declarator.name))
        return;
    const Declarator wrapped =
        declarator.has_type ? (Declarator){0} : declarator_find_wrapped(code);
    if (wrapped.is_function)
        declarator = wrapped;
    const bool is_type = find_keyword(code, "typedef using concept") < code.end ||
                         (!declarator.has_type &&
                          find_keyword(code, "struct class union enum namespace") < code.end);
    if (!is_type && !declarator.has_type &&
        !(declarator.is_function && is_constructor(namer, declarator)))
        return;
    entry->kind = is_type ? ENTRY_TYPE : declarator.is_function ? ENTRY_FUNCTION : ENTRY_VARIABLE;
    entry->parameters = declarator.parameters;
    add_name(namer, declarator.name);
    const Token *comma = code_find_sign(code, ",");
    if (comma < code.end && !declarator.is_function)
        add_declarators(namer, (Code){comma + 1, code.end});
}

static Slice macro_name(const Entry *entry)
{
    const Slice text = entry_macro(entry);
    const char *start = skip_space(text_find(text, "define") + strlen("define"), text.end);
    while (slice_starts_with((Slice){start, text.end}, "\\\n"))
        start = skip_space(start + 1, text.end);
    return (Slice){start, skip_word(start, text.end)};
}

static void name_macro(Namer *namer)
{
    namer->scope = "";
    const Slice name = macro_name(namer->entry);
    if (!slice_is_empty(name))
        add_spelled(namer, name);
}

static void name_entry(Namer *namer)
{
    Entry *entry = namer->entry;
    entry->scope = namer->scope;
    entry->first_alias = (uint32_t)namer->outline->aliases.count;
    if (entry->kind == ENTRY_NAMESPACE && is_namespace_macro(entry->head))
        name_macro_namespace(namer);
    else if (entry_is_scope(entry))
        name_scope(namer);
    else if (entry->kind == ENTRY_MACRO)
        name_macro(namer);
    else if (entry->kind == ENTRY_UNKNOWN)
        name_declaration(namer);
    else if (entry->kind == ENTRY_ENUMERATOR && !code_is_empty(entry->head) &&
             entry->head.start->kind == TOKEN_WORD)
        add_name(namer, (Code){entry->head.start, entry->head.start + 1});
    entry->end_alias = (uint32_t)namer->outline->aliases.count;
}

/* Any file may define the macro that another uses. Few libraries have one at all. */
static void add_macros(GHashTable *macros, Outlines outlines)
{
    FOR_EACH_ENTRY (entry, outlines)
        if (entry->kind == ENTRY_MACRO && !text_look_up(macros, macro_name(entry)))
            g_hash_table_insert(macros, slice_dup(macro_name(entry)), entry);
}

void entries_name(Outlines outlines, Workspace *space)
{
    g_autoptr(GString) spelled = g_string_new(NULL);
    g_autoptr(GHashTable) macros = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    bool has_macros = false;
    for (Outline *outline = outlines.items; outline < outlines.items + outlines.count; outline++) {
        for (size_t index = 1; index < outline->entries.count && !space->failed; index++) {
            Entry *entry = &outline->entries.items[index];
            if (!has_macros &&
                (has_macros = entry->kind == ENTRY_NAMESPACE && is_namespace_macro(entry->head)))
                add_macros(macros, outlines);
            name_entry(
                &(Namer){outline, space, entry, entry_parent(entry)->scope, spelled, macros});
        }
    }
}
