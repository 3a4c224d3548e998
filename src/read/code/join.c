#include "read/code/join.h"

#include "base/text.h"
#include "read/code/names_index.h"
#include "read/code/signature.h"
#include "source/report.h"

typedef struct {
    Workspace *space;
    NamesIndex declared;
    Entry *claim; /* the ENTRY_NAMED being settled */
    const Passage *passage;
    const char *types; /* of the parameters that its declaration gives, or NULL */
} Binder;

/* Reads the declaration of "\fn" and its kin with the lexer of the sources. */
static char *read_declaration(Binder *binder, Tokens *tokens)
{
    Arena *arena = &binder->space->arena;
    const Slice title = binder->passage->title;
    const char *text =
        arena_take(arena, g_strdup_printf("%.*s\n", (int)slice_length(title), title.start));
    lex(slice_of(text), NULL, NULL, tokens);
    const Code code = code_without_template_heads((Code){tokens->items, &VECTOR_LAST(*tokens)});
    const Declarator declarator = declarator_find(code);
    binder->types =
        declarator.parameters.start ? signature_types(arena, declarator.parameters) : NULL;
    return code_spell_name(declarator.name);
}

static bool fits_kind(SubjectKind subject, const Entry *entry)
{
    static const EntryKind kinds[] = {[SUBJECT_MACRO] = ENTRY_MACRO,
                                      [SUBJECT_RECORD] = ENTRY_RECORD,
                                      [SUBJECT_ENUM] = ENTRY_ENUM,
                                      [SUBJECT_FUNCTION] = ENTRY_FUNCTION,
                                      [SUBJECT_NAMESPACE] = ENTRY_NAMESPACE};
    return kinds[subject] ? entry->kind == kinds[subject] : entry->kind != ENTRY_NAMESPACE;
}

/* A specialization has arguments after its name. */
static bool is_specialization(const Entry *entry)
{
    const Code tag = entry->kind == ENTRY_RECORD ? scope_tag(entry->head) : (Code){0};
    return tag.start && tag.end < entry->head.end && token_is_sign(tag.end, "<");
}

/* With the first three tests passed. */
enum { TOP_RANKS = 0xE0 };

/* Each test outweighs all that follow it. */
static unsigned rank(const Binder *binder, Entry *entry)
{
    const Entry *claim = binder->claim;
    const SubjectKind subject = passage_subject(binder->passage);
    const bool tests[] = {
        fits_kind(subject, entry),
        binder->types && entry->parameters.start &&
            signature_takes(&binder->space->arena, entry, binder->types),
        entry == entry_next(claim),
        !is_specialization(entry),
        (entry->kind == ENTRY_TYPE) == (subject == SUBJECT_TYPEDEF),
        entry->comments.first != NULL,
        entry->outline == claim->outline,
        entry->outline == claim->outline && entry > claim,
    };
    unsigned rank = 0;
    for (size_t index = 0; index < G_N_ELEMENTS(tests); index++)
        rank = rank << 1 | tests[index];
    return rank;
}

static Entry *choose(const Binder *binder, const Namesakes *namesakes)
{
    /* Most such comments stand right above their subject, which then no overload can outrank. */
    Entry *next = entry_next(binder->claim);
    if (namesakes && next && g_strcmp0(next->name, namesakes->items->name) == 0 &&
        rank(binder, next) >= TOP_RANKS)
        return next;
    Entry *best = NULL;
    unsigned best_rank = 0;
    for (size_t index = 0; namesakes && index < MIN(namesakes->count, MOST_OVERLOADS); index++) {
        const unsigned own = rank(binder, namesakes->items[index].entry);
        if (!best || own > best_rank) {
            best = namesakes->items[index].entry;
            best_rank = own;
        }
    }
    return best;
}

static Entry *find(const Binder *binder, const char *name)
{
    const NamesIndex *index = &binder->declared;
    Entry *best = choose(binder, names_index_find(index, slice_of(name), binder->claim->scope));
    Entry *other = choose(binder, names_index_find_tail(index, slice_of(name)));
    const SubjectKind subject = passage_subject(binder->passage);
    if (other && (!best || (fits_kind(subject, other) && !fits_kind(subject, best)) ||
                  other == entry_next(binder->claim)))
        return other;
    return best;
}

/* In GLib's style a comment on "Box" stands above "struct _Box", far from the typedef. */
static Entry *find_tagged(const Binder *binder, const char *name)
{
    g_autofree char *tag = g_strconcat("_", name, NULL);
    Entry *entry = find(binder, tag);
    if (!entry || !entry_is_scope(entry) || strcmp(name_last_part(entry->name), tag) != 0)
        return NULL;
    entry->public_name =
        arena_take(&binder->space->arena, g_strconcat(entry_parent(entry)->scope, name, NULL));
    return entry;
}

static void bind(Binder *binder)
{
    Entry *claim = binder->claim;
    Tokens tokens = {0};
    binder->passage = &claim->comments.first->passage;
    binder->types = NULL;
    g_autofree char *name = binder->passage->name.start ? slice_dup(binder->passage->name)
                                                        : read_declaration(binder, &tokens);
    Entry *subject = *name && binder->passage->is_kernel_doc ? find_tagged(binder, name) : NULL;
    if (!subject && *name)
        subject = find(binder, name);
    g_free(tokens.items);

    /* What a macro declares has no name of its own. */
    Entry *next = entry_next(claim);
    const bool is_by_macro = next && next->kind == ENTRY_UNKNOWN && !next->name &&
                             !next->comments.first && !code_is_empty(next->head) &&
                             !next->head.start->follows_blank_line;
    if (!subject && (is_by_macro || *name)) {
        subject = is_by_macro ? next : claim;
        const bool is_scoped =
            !strchr(name, ':') && passage_subject(binder->passage) != SUBJECT_MACRO;
        if (*name)
            subject->name = arena_take(&binder->space->arena,
                                       g_strconcat(is_scoped ? claim->scope : "", name, NULL));
        if (*name)
            names_index_add(&binder->declared, subject);
    }
    if (!subject && next && entry_is_code(next))
        subject = next;
    if (!subject)
        claim->kind = ENTRY_NOTE;
    else if (subject != claim)
        comments_move(&subject->comments, &claim->comments);
}

static bool is_qualified_definition(const Entry *entry)
{
    if (entry->kind != ENTRY_FUNCTION && entry->kind != ENTRY_VARIABLE)
        return false;
    const char *own = entry->name + strlen(entry->scope);
    return name_last_part(own) != own;
}

static bool is_plain_definition(const Entry *entry)
{
    return (entry->kind == ENTRY_FUNCTION || entry->kind == ENTRY_VARIABLE) &&
           entry->comments.first && entry_is_in_implementation(entry) &&
           entry_parent(entry)->kind != ENTRY_RECORD && !entry_is_static(entry);
}

/* C has no overloads, so there the types may be spelled otherwise. */
static void join_header(const Binder *binder, Entry *entry)
{
    const Namesakes *found = names_index_find(&binder->declared, slice_of(entry->name), "");
    const bool is_c = text_has_extension(slice_of(entry->outline->source->name), "c");
    for (size_t index = 0; found && index < MIN(found->count, MOST_OVERLOADS); index++) {
        Entry *other = found->items[index].entry;
        if (other->kind != entry->kind || !other->outline->is_header ||
            !(is_c || signatures_agree(&binder->space->arena, other, entry)))
            continue;
        const Entry *group = entry_at(entry->outline, entry->group);
        Passage *passage = &entry->comments.first->passage;
        if (group && !passage->in_groups.start)
            passage->in_groups = group->comments.first->passage.name;
        comments_move(&other->comments, &entry->comments);
        other->is_joined = entry->is_withheld = true;
        return;
    }
}

/* "int Pot::level() const {...}" defines what its class has declared. */
static void join_declaration(const Binder *binder, Entry *entry)
{
    const char *own = entry->name + strlen(entry->scope);
    Arena *arena = &binder->space->arena;
    const Namesakes *found = names_index_find(&binder->declared, slice_of(own), entry->scope);
    /* A definition that repeats its namespace is also indexed under the doubled name. */
    if (found && found->count == 1 && found->items->entry == entry)
        found = names_index_find(&binder->declared, slice_of(own), "");
    for (size_t index = 0; found && index < MIN(found->count, MOST_OVERLOADS); index++) {
        Entry *other = found->items[index].entry;
        if (other->kind == entry->kind && entry_parent(other)->kind == ENTRY_RECORD &&
            other != entry && signatures_agree(arena, other, entry)) {
            comments_move(&other->comments, &entry->comments);
            other->is_joined = true;
            return;
        }
    }
}

/* "name - text" and "name: text" may be plain prose, unless they stand by that name. */
static void drop_own_name(const Entry *entry)
{
    const char *name = name_last_part(entry->name);
    for (Comment *comment = entry->comments.first; comment; comment = comment->next) {
        Passage *passage = &comment->passage;
        ProseLine *first = comment_lines(comment).start;
        if (!first || passage->kind != PASSAGE_TEXT || !passage->name.start ||
            passage->first_line == passage->end_line ||
            !(slice_equals(passage->name, name) ||
              (*name == '_' && slice_equals(passage->name, name + 1))) ||
            passage->after_name < first->text.start || passage->after_name > first->text.end)
            continue;
        first->text.start = passage->after_name;
        passage->first_line += line_is_blank(first);
    }
}

static void mark_documented(Outline *outline)
{
    for (size_t index = outline->entries.count; index-- > 1;) {
        Entry *entry = &outline->entries.items[index];
        entry->is_documented |= entry->comments.first != NULL;
        entry_parent(entry)->is_documented |= entry->is_documented && entry->kind != ENTRY_PAGE;
    }
}

/* A table may call one macro hundreds of times, and one warning says as much. */
static void warn_of_nameless(Workspace *space, Outlines outlines)
{
    g_autoptr(GHashTable) macros = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    FOR_EACH_ENTRY (entry, outlines) {
        if (!entry->is_documented || entry->kind != ENTRY_UNKNOWN || entry->name)
            continue;
        const bool is_call = !code_is_empty(entry->head) && entry->head.start->looks_like_macro;
        if (!is_call || g_hash_table_add(macros, slice_dup(entry->head.start->text)))
            report_warning(space, WARN_UNKNOWN_DECLARATION, entry->at,
                           "this declaration is not understood; its comment is kept, but it has no "
                           "name to link to");
    }
}

static Slice last_word(const char *name)
{
    Slice word = slice_of(name);
    while (word.end > name && !is_word_byte(word.end[-1]))
        word.end--;
    for (word.start = word.end; word.start > name && is_word_byte(word.start[-1]);)
        word.start--;
    return (Slice){text_skip(word, "_"), word.end};
}

static void add_words(GHashTable *words, Slice text)
{
    for (; text.start < text.end; text.start++) {
        const Slice word = {text_skip(text, "_"), skip_word(text.start, text.end)};
        if (word.end > text.start && !text_look_up(words, word))
            g_hash_table_add(words, slice_dup(word));
        text.start = MIN(word.end, text.end - 1);
    }
}

/* Most declarations are never looked for. Those that are end in one of these words, less the
 * underscores at its start. */
static GHashTable *sought_words(Outlines outlines)
{
    GHashTable *words = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    FOR_EACH_ENTRY (entry, outlines) {
        const Passage *claim = entry->kind == ENTRY_NAMED ? &entry->comments.first->passage : NULL;
        if (claim)
            add_words(words, claim->name.start ? claim->name : claim->title);
        else if (entry->name && (is_qualified_definition(entry) || is_plain_definition(entry)))
            add_words(words, slice_of(name_last_part(entry->name)));
    }
    return words;
}

static bool is_sought(GHashTable *words, const Entry *entry)
{
    return entry->name &&
           (entry->first_alias < entry->end_alias || text_look_up(words, last_word(entry->name)));
}

void declarations_join(Workspace *space, Outlines outlines)
{
    Binder binder = {.space = space, .declared = names_index_new()};
    g_autoptr(GHashTable) sought = sought_words(outlines);
    FOR_EACH_ENTRY (entry, outlines)
        if (is_sought(sought, entry))
            names_index_add(&binder.declared, entry);
    FOR_EACH_ENTRY (entry, outlines) {
        binder.claim = entry;
        doubt_settle(space, entry);
        if (entry->kind == ENTRY_NAMED)
            bind(&binder);
    }
    FOR_EACH_ENTRY (entry, outlines) {
        if (entry->name)
            drop_own_name(entry);
        if (entry->comments.first && entry->name && is_qualified_definition(entry))
            join_declaration(&binder, entry);
        if (entry->name && is_plain_definition(entry))
            join_header(&binder, entry);
        if (entry->kind == ENTRY_RECORD || entry->kind == ENTRY_ENUM)
            members_distribute(entry);
    }
    for (size_t index = 0; index < outlines.count; index++)
        mark_documented(&outlines.items[index]);
    warn_of_nameless(space, outlines);
    names_index_clear(&binder.declared);
}
