#include "resolve/index.h"

#include "base/text.h"
#include "resolve/links.h"
#include "resolve/names.h"

#include <stdlib.h>

/* What an entry takes in the output, beside its text and label. */
enum { BYTES_PER_ENTRY = 32 };

typedef struct {
    const char *key;
    const Anchor *anchor;
    const char *section;
    const SetMember *page; /* NULL outside a book */
} Candidate;

typedef VECTOR(Candidate) Candidates;

/* A term is filed by its letters, whatever their accents, and a symbol as it is spelled. */
static const char *key_of(Arena *arena, const Anchor *anchor, GString *scratch)
{
    if (!anchor->is_term || (g_str_is_ascii(anchor->name) && g_ascii_isalnum(*anchor->name)))
        return anchor->name;
    name_key(scratch, anchor->name);
    return scratch->len > 0 ? arena_copy(arena, string_slice(scratch)) : anchor->name;
}

/* Of another page only the anchors may be read, since it may have been written by now. */
static void gather(Candidates *all, Arena *arena, const Document *document, const SetMember *page)
{
    g_autoptr(GString) scratch = g_string_new(NULL);
    const char *section = page ? page->title : NULL;
    for (size_t index = 0; index < document->anchors.count; index++) {
        const Anchor *anchor = &document->anchors.items[index];
        if (anchor->kind == ANCHOR_HEADING)
            section = anchor->name;
        else if (anchor->kind == ANCHOR_SYMBOL || (anchor->is_term && *anchor->name))
            VECTOR_PUSH(*all, (Candidate){key_of(arena, anchor, scratch), anchor, section, page});
    }
}

/* By the alphabet, and only then by case. */
static int compare_names(const char *a, const char *b)
{
    /* Neighbours share their scopes and prefixes. */
    while (*a && *a == *b)
        a++, b++;
    const int order = g_ascii_strcasecmp(a, b);
    return order ? order : strcmp(a, b);
}

/* Ties keep the document's order, so the first overload of a name is the one listed. */
static int compare_candidates(const void *left, const void *right)
{
    const Candidate *a = left;
    const Candidate *b = right;
    int order = compare_names(a->key, b->key);
    order = order ? order : a->anchor->is_term - b->anchor->is_term;
    if (order || a->page != b->page)
        return order ? order : a->page->place < b->page->place ? -1 : 1;
    return (a->anchor > b->anchor) - (a->anchor < b->anchor);
}

static bool are_namesakes(const Candidate *a, const Candidate *b)
{
    return a->anchor->is_term == b->anchor->is_term &&
           strcmp(a->anchor->name, b->anchor->name) == 0;
}

/* A symbol is listed once, and a term once for each section that has it. */
static void drop_repeats(Candidates *all)
{
    size_t kept = 0;
    for (size_t index = 0; index < all->count; index++) {
        const Candidate *each = &all->items[index];
        const Candidate *last = kept > 0 ? &all->items[kept - 1] : NULL;
        if (!last || !are_namesakes(last, each) ||
            (each->anchor->is_term && last->section != each->section))
            all->items[kept++] = *each;
    }
    all->count = kept;
}

/* A writer scans past the end of a text, where the thread of another page may be at work. */
static const char *own_copy(Arena *arena, const Candidate *candidate, const char *text)
{
    return candidate->page && text ? arena_copy(arena, slice_of(text)) : text;
}

static IndexEntry entry_of(Arena *arena, const Candidates *all, size_t index, const SetMember *self)
{
    const Candidate *each = &all->items[index];
    const bool has_namesake = (index > 0 && are_namesakes(each - 1, each)) ||
                              (index + 1 < all->count && are_namesakes(each, each + 1));
    Link link = {.label = each->anchor->label};
    if (each->page)
        link_point_at(&link, arena, self, each->page, each->anchor->label);
    return (IndexEntry){own_copy(arena, each, each->anchor->name),
                        own_copy(arena, each, has_namesake ? each->section : NULL),
                        link.address,
                        link.label,
                        each->anchor->is_term,
                        index > 0 && g_unichar_tolower(g_utf8_get_char(each->key)) !=
                                         g_unichar_tolower(g_utf8_get_char(each[-1].key))};
}

void index_resolve(Workspace *space, Document *document, const DocumentSet *set,
                   const SetMember *self)
{
    /* The pages of a book for print get theirs once they are joined. */
    if (document->index_count == 0 || (self && self->label))
        return;
    Candidates all = {0};
    if (!set_book(set))
        gather(&all, &space->arena, document, NULL);
    for (size_t place = 0; set_book(set) && place < set_size(set); place++)
        if (set_member(set, place)->document)
            gather(&all, &space->arena, set_member(set, place)->document, set_member(set, place));
    if (!all.items)
        return;
    qsort(all.items, all.count, sizeof *all.items, compare_candidates);
    drop_repeats(&all);
    size_t bytes = 0;
    for (size_t index = 0; index < all.count; index++) {
        const IndexEntry entry = entry_of(&space->arena, &all, index, self);
        VECTOR_PUSH(document->index, entry);
        bytes += BYTES_PER_ENTRY + 2 * strlen(all.items[index].anchor->name) +
                 (entry.section ? strlen(entry.section) : 0);
    }
    g_free(all.items);
    workspace_expand(space, bytes * document->index_count, NULL);
}
