/* The pass "overloads", and how two functions of one name are told apart. */
#include "read/api/passes.h"

#include "base/text.h"
#include "read/api/resolver.h"

/* Templates may differ only in what they require, and specializations in their arguments. */
static bool differ_beyond_types(const Symbol *one, const Symbol *other)
{
    const bool cannot_repeat = symbol_is_member(one)
                                   ? one->is_template || other->is_template
                                   : one->is_specialization || other->is_specialization;
    return symbol_parent(one) == symbol_parent(other) && cannot_repeat &&
           strcmp(one->signature.text, other->signature.text) != 0;
}

Likeness functions_compare(const Symbol *one, const Symbol *other)
{
    if (one->qualifiers != other->qualifiers || differ_beyond_types(one, other))
        return LIKE_NOT;
    const Likeness likeness =
        types_compare(one->types ? one->types : "", other->types ? other->types : "");
    /* A class declares each of its functions once. */
    const bool are_siblings = symbol_parent(one) == symbol_parent(other) && symbol_is_member(one);
    return are_siblings && likeness == LIKE_CLOSELY ? LIKE_LOOSELY : likeness;
}

Symbol *overload_choose(const Namesakes *all, const Symbol *wanted, Likeness least,
                        bool (*accepts)(const Symbol *wanted, const Symbol *other))
{
    Symbol *best = NULL;
    Likeness best_likeness = LIKE_NOT;
    bool is_tied = false;
    for (size_t index = 0; all && index < MIN(all->count, MOST_OVERLOADS); index++) {
        Symbol *other = all->items[index].symbol;
        const Likeness own =
            other != wanted && accepts(wanted, other) ? functions_compare(wanted, other) : LIKE_NOT;
        is_tied = own == best_likeness || (is_tied && own < best_likeness);
        best = own > best_likeness ? other : best;
        best_likeness = MAX(best_likeness, own);
    }
    return best_likeness >= least && (best_likeness >= LIKE_CLOSELY || !is_tied) ? best : NULL;
}

/* After "@param" or "@p", in backquotes, or as kernel-doc has it. */
static bool describes_parameter(const Symbol *symbol, Slice name)
{
    g_autofree char *word = slice_dup(name);
    for (const Comment *comment = symbol->comments.first; comment && *word;
         comment = comment->next) {
        for (Slice left = comment->text; (left.start = text_find(left, word)); left.start++) {
            const Slice before = slice_trim_end((Slice){comment->text.start, left.start});
            if (!is_word_byte(left.start[strlen(word)]) && !is_word_byte(left.start[-1]) &&
                (slice_ends_with(before, "param") || is_one_of(before.end[-1], "]@`") ||
                 (is_one_of(before.end[-1], "ap") && is_one_of(before.end[-2], "@\\"))))
                return true;
        }
    }
    return false;
}

void symbol_take_parameter_names(Symbol *symbol, const Symbol *other)
{
    enum { MOST_PARAMETERS = 64 };
    const Piece *own = NULL;
    const Piece *given = NULL;
    bool is_needed = false;
    for (size_t count = 0; count < MOST_PARAMETERS; count++) {
        own = signature_next_parameter(&symbol->signature, own);
        given = signature_next_parameter(&other->signature, given);
        if (!own || !given)
            break;
        const Slice own_name = signature_slice(&symbol->signature, own->word);
        const Slice name = signature_slice(&other->signature, given->word);
        if (slices_equal(own_name, name))
            continue;
        if (describes_parameter(symbol, own_name))
            return;
        is_needed = is_needed || describes_parameter(other, name);
    }
    if (is_needed && !own && !given)
        symbol->signature =
            signature_with_names_of(symbol->unit->arena, &symbol->signature, &other->signature);
}

static bool is_of_one_kind(const Symbol *wanted, const Symbol *other)
{
    return wanted->kind == other->kind && !other->is_friend;
}

/* Where the base is a template, only "override" tells that the types are the same. */
static void find_in_bases(const Catalog *catalog, Symbol *member)
{
    const Ancestors ancestors = symbol_ancestors(symbol_parent(member));
    const Symbol *nearest = NULL;
    for (size_t index = 0; index < ancestors.count && !(member->overridden && member->text_in_base);
         index++) {
        const Symbol *base = ancestors.items[index].record;
        const Likeness least = !member->is_virtual                          ? LIKE_CLOSELY
                               : base->is_template                          ? LIKE_IN_NUMBER
                               : strstr(member->signature.text, "override") ? LIKE_LOOSELY
                                                                            : LIKE_CLOSELY;
        const Symbol *like =
            overload_choose(resolve_member(catalog, base, slice_of(name_last_part(member->name))),
                            member, least, is_of_one_kind);
        if (!like)
            continue;
        nearest = nearest ? nearest : like;
        member->overridden = like->is_virtual ? nearest : member->overridden;
        if (!member->text_in_base && symbol_has_text(like))
            member->text_in_base = like;
    }
}

static void find_described_base(Symbol *record)
{
    const Ancestors ancestors = symbol_ancestors(record);
    for (size_t index = ancestors.count; index-- > 0;)
        if (symbol_has_text(ancestors.items[index].record))
            record->text_in_base = ancestors.items[index].record;
}

void pass_overloads(Catalog *catalog)
{
    FOR_EACH_SYMBOL (symbol, catalog->units) {
        if (symbol->has_bases)
            find_described_base(symbol);
        else if (symbol->name && symbol_parent(symbol)->has_bases && !symbol->is_friend &&
                 symbol_is_understood(symbol))
            find_in_bases(catalog, symbol);
        if (symbol_takes_text_of_base(symbol))
            symbol_take_parameter_names(symbol, symbol->text_in_base);
    }
    for (size_t index = 0; index < catalog->mentions.count; index++) {
        const Mention *mention = &catalog->mentions.items[index];
        const Symbol *original =
            mention->kind == MENTION_ORIGINAL
                ? resolve_original(catalog, mention->in, mention->in, mention->name)
                : NULL;
        if (original && original->types && mention->in->types &&
            types_compare(original->types, mention->in->types) >= LIKE_CLOSELY)
            symbol_take_parameter_names(mention->in, original);
    }
}
