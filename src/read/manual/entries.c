/* One entry: its anchors, title and declaration, and then its text. */
#include "read/manual/writing.h"

#include "base/text.h"
#include "read/code/reference.h"
#include "read/code/signature.h"

static void put_symbol(Pen *pen, const char *name, const char *id)
{
    prose_put_argument(&pen->out, "%{symbol|name=", slice_of(name));
    if (id)
        prose_put_argument(&pen->out, "|id=", slice_of(id));
    rewriter_put(&pen->out, "}\n");
}

static void put_symbols(Pen *pen, const Entry *entry)
{
    pen_turn_to(pen, entry->outline);
    rewriter_mark(&pen->out, entry->outline->copy + (entry->at - entry->outline->source->text));
    g_autofree char *id = pen->is_for_ide && entry->name ? reference_id(entry) : NULL;
    if (entry->name)
        put_symbol(pen, entry_shown_name(entry), id);
    for (size_t alias = entry->first_alias; alias < entry->end_alias; alias++)
        put_symbol(pen, entry->outline->aliases.items[alias], NULL);
}

/* NULL for what anyone may use. */
static const char *restriction_of(const Entry *entry)
{
    Access access = entry->access;
    for (const Comment *comment = entry->comments.first; comment; comment = comment->next) {
        if (comment->passage.is_internal)
            return "internal";
        access = MAX(access, comment->passage.access);
    }
    return access == ACCESS_PUBLIC || entry_is_friend(entry) || entry->kind == ENTRY_MACRO ? NULL
           : access == ACCESS_PRIVATE ? "private"
                                      : "protected";
}

static bool is_type(const Entry *entry)
{
    return entry->kind == ENTRY_TYPE || entry->kind == ENTRY_RECORD || entry->kind == ENTRY_ENUM;
}

static void put_types(Pen *pen, const Entry *entry)
{
    g_autoptr(GHashTable) seen = NULL;
    for (const Token *token = entry->head.start; token < entry->head.end; token++) {
        const Token *first = token;
        while (token + 2 < entry->head.end && token_is(token + 1, "::") &&
               token[2].kind == TOKEN_WORD)
            token += 2;
        const Namesakes *found =
            first->kind == TOKEN_WORD && !first->is_qualifier &&
                    (first == entry->head.start || !token_is(first - 1, "::"))
                ? catalog_find(pen->catalog, (Slice){first->text.start, token->text.end},
                               entry_parent(entry)->scope, false)
                : NULL;
        const Named *type = found ? found->items : NULL;
        if (!type || !is_type(type->entry) || type->entry == entry ||
            (seen && g_hash_table_contains(seen, type->name)))
            continue;
        /* A short name such as "T" or "type" in another class is not the one that is meant. */
        if (entry_parent(type->entry)->kind == ENTRY_RECORD && first == token &&
            !g_str_has_prefix(entry->scope, entry_parent(type->entry)->scope))
            continue;
        prose_put_argument(&pen->out, seen ? " " : "|types=", slice_of(type->name));
        seen = seen ? seen : g_hash_table_new(text_hash, g_str_equal);
        g_hash_table_add(seen, text_as_key(type->name));
    }
}

static void write_declaration(Pen *pen, const Entry *entry)
{
    g_autofree char *declaration = signature_text(entry, !pen->is_for_ide);
    if (entry->public_name)
        put_symbol(pen, entry->name, NULL);
    rewriter_put(&pen->out, "%{code");
    if (entry->name)
        prose_put_argument(&pen->out, "|name=", slice_of(name_last_part(entry->name)));
    put_types(pen, entry);
    if (pen->is_for_ide)
        rewriter_put(&pen->out, entry->kind == ENTRY_RECORD ? "|item=class" : "|item=code");
    rewriter_put(&pen->out, "}\n");
    prose_put_box(&pen->prose, slice_of(declaration));
}

/* What has no name goes by the start of its declaration. */
static char *title_of(const Entry *entry)
{
    enum { LONGEST = 48 };
    if (entry->name)
        return g_strdup(entry_shown_name(entry));
    g_autofree char *line = signature_text(entry, false);
    if (g_utf8_strlen(line, -1) > LONGEST)
        g_strlcpy(g_utf8_offset_to_pointer(line, LONGEST - 3), "...", sizeof "...");
    return g_strdup(*line ? line : "{ ... }");
}

/* For TheIDE, a title must not have the label of its declaration, and only a class needs one. */
static void write_title(Pen *pen, const Entry *entry, size_t level)
{
    g_autofree char *title = title_of(entry);
    if (!pen->is_for_ide) {
        put_symbols(pen, entry);
        prose_put_title(&pen->prose, level, slice_of(title), true);
    } else if (entry->kind == ENTRY_RECORD && entry->name) {
        g_autofree char *words = g_strconcat("Type ", title, NULL);
        prose_put_title(&pen->prose, level, slice_of(words), false);
    }
}

void entry_write(Pen *pen, const Entry *first, size_t level)
{
    write_title(pen, first, level);
    for (const Entry *entry = first; entry && !pen->out.space->failed;
         entry = entry->next_overload) {
        const char *restriction = restriction_of(entry);
        prose_end_list(&pen->prose);
        if (entry != first || pen->is_for_ide)
            put_symbols(pen, entry);
        /* A comment that only names its subject gives no declaration. */
        if (entry->kind != ENTRY_NAMED || pen->is_for_ide ||
            entry->comments.first->passage.keyword.start)
            write_declaration(pen, entry);
        if (restriction) {
            g_autofree char *remark =
                g_strdup_printf("%c%s.", g_ascii_toupper(*restriction), restriction + 1);
            prose_put_remark(&pen->prose, remark);
        }
        description_write(pen, entry);
    }
}

void entry_write_row(Pen *pen, const Entry *entry)
{
    if (pen->is_for_ide) {
        entry_write(pen, entry, 0);
        return;
    }
    g_autofree char *declaration = signature_text(entry, false);
    put_symbols(pen, entry);
    prose_open_definition(&pen->prose, slice_of(declaration), restriction_of(entry));
    description_write(pen, entry);
    prose_close_definition(&pen->prose, 0);
}

static bool is_bare(const Entry *entry)
{
    return entry && entry->name && !entry->is_documented && entry->kind >= ENTRY_FUNCTION &&
           entry->kind <= ENTRY_MACRO && entry_parent(entry)->kind == ENTRY_FILE;
}

bool entry_is_listed(const Entry *entry)
{
    const Entry *group = entry_at(entry->outline, entry->group);
    return entry->outline->is_in_book && group && is_bare(entry) &&
           group->comments.first->passage.rule->group != GROUP_OF_MEMBERS;
}

const Entry *entries_list(Pen *pen, const Entry *first)
{
    g_autoptr(GString) code = g_string_new(NULL);
    const Entry *last = first;
    prose_end_list(&pen->prose);
    for (const Entry *entry = first; is_bare(entry); entry = entry_next(entry)) {
        g_autofree char *declaration = signature_text(entry, false);
        g_string_append_printf(code, "%s%s", entry == first ? "" : "\n", declaration);
        put_symbols(pen, last = entry);
    }
    rewriter_put(&pen->out, "%{code}\n");
    prose_put_box(&pen->prose, string_slice(code));
    return last;
}
