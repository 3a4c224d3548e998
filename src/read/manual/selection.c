/* Which declarations are shown: in full, as a row, or not at all. */
#include "read/manual/catalog.h"

#include "base/limits.h"
#include "base/scopes.h"
#include "base/text.h"
#include "read/code/signature.h"

Access entry_access(const Entry *entry)
{
    if (entry->kind == ENTRY_MACRO || entry_is_friend(entry))
        return ACCESS_PUBLIC;
    Access access = entry->access;
    for (const Comment *comment = entry->comments.first; comment; comment = comment->next)
        access = MAX(access, comment->passage.access);
    return access;
}

Entry *entry_group_around(const Entry *entry, bool wants_section)
{
    Entry *group = entry_at(entry->outline, entry->group);
    for (size_t step = 0; group && !wants_section && entry_is_section(group); step++)
        group = step < LIMIT_SCOPE_DEPTH ? entry_at(group->outline, group->group) : NULL;
    return group && entry_is_section(group) == wants_section ? group : NULL;
}

static bool is_inner_namespace(const Entry *entry)
{
    if (!entry->name)
        return entry->head.start->looks_like_macro
                   ? text_find(entry->head.start->text, "IMPL") ||
                         text_find(entry->head.start->text, "DETAIL")
                   : token_is(entry->head.end - 1, "namespace");
    for (const char *at = entry->name + strlen(entry_parent(entry)->scope); *at;) {
        const Slice part = {at, at + strcspn(at, ":")};
        g_autofree char *word = g_ascii_strdown(at, (gssize)slice_length(part));
        g_strstrip(g_strdelimit(word, "_", ' '));
        if (text_is_among(slice_of(strrchr(word, ' ') ? strrchr(word, ' ') + 1 : word),
                          "detail details internal internals impl priv private"))
            return true;
        at = part.end + strspn(part.end, ":");
    }
    return false;
}

static bool is_excluded(const SymbolRules *rules, const Entry *entry)
{
    const char *tails[MOST_TAILS + 1] = {entry->name};
    const size_t count =
        entry->name && rules->excluded.count ? 1 + name_tails(entry->name, tails + 1) : 0;
    for (size_t tail = 0; tail < count; tail++)
        for (size_t index = 0; index < rules->excluded.count; index++)
            if (g_pattern_match_string(rules->excluded.items[index], tails[tail]))
                return true;
    return false;
}

static bool is_grouped(const Entry *entry)
{
    for (const Comment *comment = entry->comments.first; comment; comment = comment->next)
        if (comment->passage.in_groups.start)
            return true;
    return entry_group_around(entry, false) != NULL;
}

/* A source file that has groups says by them what is for users, unless it is documented itself. */
static bool is_local(const SymbolRules *rules, const Entry *entry, bool file_has_groups)
{
    if (!entry_is_code(entry) || entry->kind == ENTRY_NAMESPACE || entry_is_member(entry))
        return false;
    const bool is_in_source = entry_is_in_implementation(entry);
    if (rules->statics != CHOICE_YES && (is_in_source || rules->statics == CHOICE_NO) &&
        entry_is_static(entry))
        return true;
    return is_in_source && file_has_groups && !is_grouped(entry) && !rules->lists_undocumented &&
           !entry->outline->entries.items->comments.first;
}

/* A macro knows no scope. */
static bool is_hidden(const Catalog *catalog, const Entry *entry, bool file_has_groups)
{
    const SymbolRules *rules = &entry->outline->source->book->symbols;
    if (entry->kind == ENTRY_FILE || entry->kind == ENTRY_PAGE)
        return false;
    if ((entry_parent(entry)->is_hidden &&
         (entry->kind != ENTRY_MACRO || entry_is_member(entry))) ||
        is_excluded(rules, entry))
        return true;
    return !catalog->space->settings->wants_private &&
           ((entry_access(entry) == ACCESS_PRIVATE && !rules->shows_private) ||
            (entry->kind == ENTRY_NAMESPACE && is_inner_namespace(entry)) ||
            is_local(rules, entry, file_has_groups));
}

/* Its comments may have gone to a header by now. */
static bool has_groups(const Entry *file)
{
    const Slice text = source_text(file->outline->source);
    return entry_is_in_implementation(file) &&
           (command_find(text, "ingroup") || command_find(text, "addtogroup"));
}

/* gtk-doc and kernel-doc mark the private fields of a C struct with a plain comment. */
static void withhold_marked_fields(const Entry *record)
{
    bool is_private = false;
    const char *from = record->at;
    for (Entry *field = entry_first_child(record); field; field = entry_next(field)) {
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

static bool is_include_guard(const Entry *macro)
{
    const char *text = macro->outline->source->text;
    const Slice before = slice_trim_end((Slice){text, macro->at});
    const Slice line = {text_line_start(text, before.end), before.end};
    return text_find(line, macro->name) &&
           (text_find(line, "ifndef") || text_find(line, "!defined")) &&
           (slice_ends_with(entry_macro(macro), macro->name) || strstr(macro->name, "_H"));
}

/* Unlike "class Pot;" and "using namespace std;". */
static bool names_a_type(const Entry *entry)
{
    const Code code = code_without_template_heads(entry->head);
    for (const Token *at = code.start; at < code.end; at++)
        if (token_is(at, "typedef") || token_is_sign(at, "="))
            return true;
    return false;
}

/* Whether a row for it would tell of something that is not declared elsewhere. */
static bool is_declaration(const Entry *entry)
{
    if (!entry->name)
        return entry->first_child && (entry->kind == ENTRY_ENUM || entry_is_transparent(entry));
    if (entry->kind == ENTRY_MACRO)
        return !entry_is_member(entry) && !is_include_guard(entry);
    const char *own = entry->name + strlen(entry_parent(entry)->scope);
    return entry_is_understood(entry) && (name_last_part(own) == own || entry_is_scope(entry)) &&
           (entry->kind != ENTRY_TYPE || names_a_type(entry));
}

void selection_index(Catalog *catalog)
{
    const Settings *settings = catalog->space->settings;
    bool file_has_groups = false;
    FOR_EACH_ENTRY (entry, catalog->outlines) {
        file_has_groups = entry->kind == ENTRY_FILE ? has_groups(entry) : file_has_groups;
        entry->is_hidden = catalog->is_book && is_hidden(catalog, entry, file_has_groups);
        if (entry->kind == ENTRY_RECORD)
            withhold_marked_fields(entry);
        const bool may_show =
            catalog->is_book || settings->wants_undocumented || entry_is_member(entry);
        if (may_show && entry->name && !entry_is_symbol(entry) && is_declaration(entry) &&
            !(entry_is_in_implementation(entry) && !entry_is_member(entry) && !is_grouped(entry)))
            names_index_add(&catalog->bare, entry);
    }
}

static bool is_same_thing(Arena *arena, Entry *entry, Entry *other)
{
    if (entry->kind == ENTRY_FUNCTION && other->kind == ENTRY_FUNCTION)
        return signatures_agree(arena, entry, other);
    return entry->kind == other->kind || other->kind == ENTRY_NAMED ||
           (entry->kind == ENTRY_TYPE && entry_is_type(other));
}

/* As a definition, another branch of an "#if", or the typedef of a struct repeats one. A group
 * shows all that its own file puts between its braces. */
static bool is_repeat(const Catalog *catalog, Entry *entry)
{
    const bool is_in_group =
        catalog->is_book && !entry_is_member(entry) && entry_group_around(entry, false);
    const NamesIndex *const indexes[] = {&catalog->symbols, &catalog->bare};
    for (size_t which = 0; entry->name && which < G_N_ELEMENTS(indexes); which++) {
        const Namesakes *all = names_index_find(indexes[which], slice_of(entry->name), "");
        for (size_t index = 0; all && index < MIN(all->count, MOST_OVERLOADS); index++) {
            Entry *other = all->items[index].entry;
            const bool counts = other->is_documented ? !other->is_hidden
                                                     : other->showing || other->kind > entry->kind;
            if (is_in_group && other->outline == entry->outline)
                continue;
            entry->yields_name |= counts && other->is_documented;
            if (counts && is_same_thing(&catalog->space->arena, entry, other))
                return true;
        }
    }
    return false;
}

/* Such a line only grants access to a function that has its entry outside the class. */
static bool befriends_documented(const Catalog *catalog, Entry *entry)
{
    if (!entry_is_friend(entry) || entry->kind != ENTRY_FUNCTION || !entry->name)
        return false;
    const Slice own = slice_of(entry->name + strlen(entry_parent(entry)->scope));
    const Namesakes *all = text_look_up_joined(catalog->symbols.whole,
                                               slice_of(entry_naming_scope(entry)->scope), own);
    for (size_t index = 0; all && index < MIN(all->count, MOST_OVERLOADS); index++)
        if (!all->items[index].entry->is_hidden &&
            is_same_thing(&catalog->space->arena, entry, all->items[index].entry))
            return true;
    return false;
}

static bool is_listed(const Catalog *catalog, Entry *entry)
{
    const Settings *settings = catalog->space->settings;
    const SymbolRules *rules =
        catalog->is_book ? &entry->outline->source->book->symbols : &(SymbolRules){0};
    const bool lists_all = settings->wants_undocumented || rules->lists_undocumented;
    const bool lists_members =
        lists_all || !rules->hides_bare_members || entry->kind == ENTRY_ENUMERATOR || !entry->name;
    const bool is_asked_for =
        entry_is_member(entry)
            ? entry_parent(entry)->showing != SHOWN_NOT && (lists_members || entry->is_wanted)
            : entry->is_wanted || (lists_all && entry->outline->is_header) ||
                  (catalog->is_book && lists_members && entry_group_around(entry, false));
    const bool wants_all =
        catalog->is_book && lists_all && (settings->wants_private || rules->shows_private);
    /* Among private members, only a friend that is an operator is likely to be for users. */
    const bool is_private =
        entry_is_friend(entry) && entry->name && !strstr(entry->name, "operator")
            ? entry->access == ACCESS_PRIVATE
            : entry_access(entry) == ACCESS_PRIVATE;
    return is_asked_for && !entry->is_withheld && entry->kind != ENTRY_NAMESPACE &&
           (wants_all || !is_private) && is_declaration(entry) && !is_repeat(catalog, entry) &&
           !befriends_documented(catalog, entry);
}

static size_t count_namesakes(const NamesIndex *index, const char *name)
{
    const Namesakes *all = names_index_find(index, slice_of(name), "");
    return all ? all->count : 0;
}

static const char *link_of(Catalog *catalog, const Entry *entry)
{
    const bool is_row = entry->showing == SHOWN_AS_ROW;
    if (!entry->name || (is_row && catalog->space->settings->wants_code_reference))
        return NULL;
    const char *name = entry_shown_name(entry);
    if (!catalog->is_book)
        return entry->yields_name ? NULL : name;
    return count_namesakes(&catalog->symbols, name) + count_namesakes(&catalog->bare, name) == 1
               ? arena_take(&catalog->space->arena, g_strconcat(SYMBOL_PREFIX, name, NULL))
               : catalog_make_link(catalog, name_last_part(name));
}

/* A type that is only asked for would else be a row with all its members in it. */
static bool needs_title(const Catalog *catalog, const Entry *entry)
{
    return entry_is_scope(entry) && entry->name && entry->first_child && !entry_is_member(entry) &&
           !catalog->space->settings->wants_code_reference;
}

void selection_decide(Catalog *catalog)
{
    FOR_EACH_ENTRY (entry, catalog->outlines) {
        if (entry->is_hidden || entry->kind == ENTRY_FILE)
            continue;
        if (entry->is_documented)
            entry->showing =
                entry->kind != ENTRY_NAMESPACE || entry->comments.first ? SHOWN_IN_FULL : SHOWN_NOT;
        else if (is_listed(catalog, entry))
            entry->showing = needs_title(catalog, entry) ? SHOWN_IN_FULL : SHOWN_AS_ROW;
        if (entry->showing)
            entry->link = link_of(catalog, entry);
    }
}
