#include "resolve/anchors.h"

#include "base/once.h"
#include "base/scopes.h"
#include "base/text.h"
#include "resolve/names.h"

/* From a spelling to the best anchor for it, in the order in which spellings first appeared. */
typedef struct {
    GHashTable *places; /* counted from 1 */
    VECTOR(Match) matches;
} Spellings;

struct AnchorIndex {
    const Anchor *first;
    size_t first_count;
    Once start; /* most pages of a book are never searched */
    Spellings names;
    Spellings tails; /* "b::c" and "c" of the symbol "a::b::c" */
    Spellings keys;
    Once completion; /* the last two are filled in only once a name is not found as it is */
    Arena arena;
};

AnchorIndex *anchor_index_new(const Anchor *anchors, size_t count)
{
    AnchorIndex *index = g_new(AnchorIndex, 1);
    *index = (AnchorIndex){anchors, count, .start = {0}};
    return index;
}

static void spellings_clear(Spellings *spellings)
{
    g_clear_pointer(&spellings->places, g_hash_table_unref);
    g_free(spellings->matches.items);
}

void anchor_index_free(AnchorIndex *index)
{
    if (!index)
        return;
    spellings_clear(&index->names);
    spellings_clear(&index->tails);
    spellings_clear(&index->keys);
    arena_clear(&index->arena);
    g_free(index);
}

static Match *lookup(const Spellings *spellings, const char *spelling)
{
    if (!spellings->places)
        return NULL;
    const size_t place = GPOINTER_TO_SIZE(g_hash_table_lookup(spellings->places, spelling));
    return place ? &spellings->matches.items[place - 1] : NULL;
}

/* Overloads of a function are one target, as are the anchors of one paragraph. */
static bool is_same_target(const Match *a, const Match *b)
{
    return a->owner == b->owner &&
           (a->anchor->block == b->anchor->block ||
            ((a->anchor->kind == ANCHOR_SYMBOL || a->anchor->kind == ANCHOR_LISTED) &&
             strcmp(a->anchor->name, b->anchor->name) == 0));
}

/* The spelling must last as long as the index. */
static void claim(Spellings *spellings, const char *spelling, Match match)
{
    Match *held = lookup(spellings, spelling);
    match.spelling = spelling;
    if (!held) {
        if (!spellings->places)
            spellings->places = g_hash_table_new(text_hash, g_str_equal);
        VECTOR_PUSH(spellings->matches, match);
        g_hash_table_insert(spellings->places, text_as_key(spelling),
                            GSIZE_TO_POINTER(spellings->matches.count));
    } else if (match.anchor->kind < held->anchor->kind) {
        *held = match;
    } else if (match.anchor->kind == held->anchor->kind && !held->is_ambiguous &&
               !is_same_target(held, &match)) {
        held->is_ambiguous = true;
        held->other_owner = match.owner;
    }
}

static void add(AnchorIndex *index, const Anchor *anchors, size_t count, size_t owner)
{
    VECTOR_RESERVE(index->names.matches, index->names.matches.count + count);
    for (size_t each = 0; each < count; each++)
        claim(&index->names, anchors[each].name, (Match){.anchor = &anchors[each], .owner = owner});
}

static void start(AnchorIndex *index)
{
    if (!once_begin(&index->start))
        return;
    add(index, index->first, index->first_count, 0);
    once_end(&index->start);
}

void anchor_index_add(AnchorIndex *index, const Document *document, size_t owner)
{
    start(index);
    add(index, document->anchors.items, document->anchors.count, owner);
}

static void complete(AnchorIndex *index)
{
    start(index);
    if (!once_begin(&index->completion))
        return;
    g_autoptr(GString) key = g_string_new(NULL);
    for (size_t each = 0; each < index->names.matches.count; each++) {
        const Match match = index->names.matches.items[each];
        name_key(key, match.anchor->name);
        if (key->len > 0)
            claim(&index->keys, arena_copy(&index->arena, string_slice(key)), match);
        const char *tails[MOST_TAILS];
        const bool has_tails =
            match.anchor->kind == ANCHOR_SYMBOL || match.anchor->kind == ANCHOR_LISTED;
        for (size_t count = has_tails ? name_tails(match.anchor->name, tails) : 0; count > 0;)
            claim(&index->tails, tails[--count], match);
    }
    once_end(&index->completion);
}

static const Match *find_exact(AnchorIndex *index, const char *name, const char *scope)
{
    start(index);
    const size_t place =
        scope && index->names.places
            ? GPOINTER_TO_SIZE(name_look_up_in_scope(index->names.places, slice_of(name), scope))
            : 0;
    const Match *match =
        place ? &index->names.matches.items[place - 1] : lookup(&index->names, name);
    if (!match)
        complete(index);
    return match ? match : lookup(&index->tails, name);
}

static const Match *find_loosely(const AnchorIndex *index, const char *name, GString *scratch)
{
    g_strdelimit(g_string_assign(scratch, name)->str, "_", ' ');
    const Match *match = lookup(&index->names, scratch->str);
    if (match)
        return match;
    name_key(scratch, name);
    match = lookup(&index->keys, scratch->str);
    /* Doxia puts an 'a' before a name that starts with no letter. */
    if (!match && name[0] == 'a' && !g_ascii_isalpha(name[1]))
        match = lookup(&index->keys, scratch->str + 1);
    return match;
}

const Match *anchor_index_find(AnchorIndex *index, const char *name, const char *scope)
{
    const Match *match = find_exact(index, name, scope);
    if (match)
        return match;
    g_autoptr(GString) scratch = g_string_sized_new(127);
    g_autoptr(GString) respelled = g_string_sized_new(127);
    if (g_str_has_suffix(name, "()")) {
        g_string_append_len(respelled, name, (gssize)strlen(name) - 2);
        match = find_exact(index, respelled->str, scope);
    } else if (name_decode(respelled, name)) {
        match = lookup(&index->names, respelled->str);
        match = match ? match : find_loosely(index, respelled->str, scratch);
    }
    return match ? match : find_loosely(index, name, scratch);
}

const Match *anchor_index_find_exactly(AnchorIndex *index, const char *name)
{
    start(index);
    return lookup(&index->names, name);
}

const Match *anchor_index_find_strictly(AnchorIndex *index, const char *name)
{
    const bool is_called = g_str_has_suffix(name, "()") && !g_str_has_suffix(name, "operator()");
    g_autofree char *plain = is_called ? g_strndup(name, strlen(name) - strlen("()")) : NULL;
    const Match *match = find_exact(index, plain ? plain : name, NULL);
    return match && (match->anchor->kind == ANCHOR_SYMBOL || match->anchor->kind == ANCHOR_EXPLICIT)
               ? match
               : NULL;
}

/* As it is written in a link, if it can be: what the extractor makes up starts with "@". */
static const char *typed_name(const Anchor *anchor)
{
    return *anchor->name == '@' ? NULL : anchor->name;
}

typedef struct {
    const char *key;
    const char *nearest;
    size_t least;
    size_t budget; /* of comparisons, each of which is slow */
} Guess;

static void weigh(Guess *guess, const char *key, const Anchor *anchor)
{
    const size_t length = strlen(key);
    const size_t wanted = strlen(guess->key);
    const size_t bound = MIN(guess->least, MAX(length, wanted) / 4 + 2);
    if (MAX(length, wanted) - MIN(length, wanted) >= bound || guess->budget == 0 ||
        !typed_name(anchor))
        return;
    guess->budget--;
    const size_t distance = name_distance(guess->key, key);
    if (distance < bound && distance < MIN(length, wanted))
        *guess = (Guess){guess->key, typed_name(anchor), distance, guess->budget};
}

const char *anchor_index_nearest(AnchorIndex *index, const char *name)
{
    enum { MOST_COMPARISONS = 10000, MOST_CANDIDATES = 200000, SHORTEST_WORD = 5 };
    complete(index);
    g_autoptr(GString) wanted = g_string_new(NULL);
    g_autoptr(GString) key = g_string_new(NULL);
    name_key(wanted, name);
    Guess guess = {wanted->str, NULL, SIZE_MAX, MOST_COMPARISONS};
    for (size_t each = 0; each < MIN(index->keys.matches.count, MOST_CANDIDATES); each++)
        weigh(&guess, index->keys.matches.items[each].spelling,
              index->keys.matches.items[each].anchor);
    for (size_t each = 0; each < MIN(index->tails.matches.count, MOST_COMPARISONS); each++) {
        name_key(key, index->tails.matches.items[each].spelling);
        weigh(&guess, key->str, index->tails.matches.items[each].anchor);
    }
    const bool lacks_guess = !guess.nearest;
    for (size_t each = 0; lacks_guess && each < MIN(index->keys.matches.count, MOST_COMPARISONS);
         each++) {
        const Anchor *anchor = index->keys.matches.items[each].anchor;
        g_autofree char *first_word = g_strndup(anchor->name, strcspn(anchor->name, " "));
        name_key(key, first_word);
        if (key->len >= SHORTEST_WORD)
            weigh(&guess, key->str, anchor);
    }
    return guess.nearest;
}
