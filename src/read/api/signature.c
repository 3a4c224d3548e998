#include "read/api/signature.h"

#include "base/text.h"

/* `places` has the new offset for each old one, and is freed. */
static Signature moved(Arena *arena, const Signature *old, const GString *text, uint32_t *places)
{
    Signature signature = *old;
    signature.text = arena_copy(arena, string_slice(text));
    signature.pieces = ARENA_NEW(arena, Piece, old->piece_count + 1);
    for (size_t index = 0; index < old->piece_count; index++) {
        Piece *piece = &signature.pieces[index];
        *piece = old->pieces[index];
        piece->word = (Extent){places[piece->word.start], places[piece->word.end]};
        piece->name = (Extent){places[piece->name.start], places[piece->name.end]};
    }
    signature.parameters = (Extent){places[old->parameters.start], places[old->parameters.end]};
    g_free(places);
    return signature;
}

Signature signature_on_one_line(Arena *arena, const Signature *signature)
{
    const char *old = signature->text;
    Signature line = *signature;
    line.has_semicolon = false;
    if (!strchr(old, '\n') && !strstr(old, "  "))
        return line;
    g_autoptr(GString) text = g_string_new(NULL);
    uint32_t *places = g_new0(uint32_t, strlen(old) + 1);
    for (const char *at = old; *at; places[at - old] = (uint32_t)text->len) {
        const Slice gap = {at, at + strspn(at, " \n")};
        const bool is_at_bracket = is_one_of(*gap.end, ",);") || at == old || at[-1] == '(';
        if (slice_is_empty(gap))
            g_string_append_c(text, *at);
        else if (slice_find(gap, '\n') == gap.end || !is_at_bracket)
            g_string_append_c(text, ' ');
        at = MAX(at + 1, gap.end);
    }
    return moved(arena, &line, text, places);
}

const Piece *signature_next_parameter(const Signature *signature, const Piece *piece)
{
    for (size_t index = piece ? (size_t)(piece - signature->pieces) + 1 : 0;
         index < signature->piece_count; index++)
        if (signature->pieces[index].role == PIECE_PARAMETER)
            return &signature->pieces[index];
    return NULL;
}

const Piece *signature_main_type(const Signature *signature)
{
    const char *equals = strrchr(signature->text, '=');
    const Piece *found = NULL;
    FOR_EACH_PIECE (piece, *signature)
        if (piece->role == PIECE_TYPE &&
            (!equals || signature->text + piece->word.start > equals) &&
            (!found || piece->name.start == found->name.start))
            found = piece;
    return found && !strpbrk(signature->text + found->name.end, "*&([<") ? found : NULL;
}

static void copy_up_to(GString *text, const char *old, uint32_t *places, uint32_t *at, size_t end)
{
    for (; *at < end; places[++*at] = (uint32_t)text->len)
        g_string_append_c(text, old[*at]);
}

Signature signature_with_names_of(Arena *arena, const Signature *signature, const Signature *other)
{
    const size_t length = strlen(signature->text);
    g_autoptr(GString) text = g_string_new(NULL);
    uint32_t *places = g_new0(uint32_t, length + 1);
    Extent *names = g_new0(Extent, signature->piece_count + 1);
    uint32_t at = 0;
    for (const Piece *own = NULL, *given = NULL;
         (own = signature_next_parameter(signature, own)) &&
         (given = signature_next_parameter(other, given));) {
        const Slice name = signature_slice(other, given->word);
        if (slice_is_empty(name))
            continue;
        copy_up_to(text, signature->text, places, &at, own->word.start);
        const bool is_new = own->word.start == own->word.end;
        /* "char *" takes the name at once, and "char*" after a gap. */
        if (is_new && !(at >= 2 && is_one_of(text->str[text->len - 1], "*&") &&
                        text->str[text->len - 2] == ' '))
            g_string_append_c(text, ' ');
        names[own - signature->pieces] =
            (Extent){(uint32_t)text->len, (uint32_t)(text->len + slice_length(name))};
        string_append(text, name);
        at = own->word.end;
        places[at] = is_new ? places[at] : (uint32_t)text->len;
    }
    const uint32_t last = at;
    const uint32_t last_end = (uint32_t)text->len;
    copy_up_to(text, signature->text, places, &at, length);
    Signature named = moved(arena, signature, text, places);
    named.parameters.end = signature->parameters.end == last ? last_end : named.parameters.end;
    for (size_t index = 0; index < named.piece_count; index++)
        if (names[index].end > 0)
            named.pieces[index].word = named.pieces[index].name = names[index];
    g_free(names);
    return named;
}

static const char *past_arguments(const char *at)
{
    for (size_t depth = 1; *at && depth > 0; at++)
        depth = depth + (*at == '<') - (*at == '>');
    return at;
}

static size_t count_types(const char *list)
{
    size_t count = *list != '\0';
    for (size_t depth = 0; *list; list++) {
        depth = depth + is_one_of(*list, "<(") - (depth > 0 && is_one_of(*list, ">)"));
        count += *list == ',' && depth == 0;
    }
    return count;
}

/* A name with its scopes, or else one sign. */
static Slice take_part(const char **text)
{
    const char *start = *text;
    while (is_word_byte(**text) || **text == ':')
        ++*text;
    *text += *text == start && **text;
    return (Slice){start, *text};
}

static Likeness compare_parts(Slice one, Slice other)
{
    size_t shared = 0;
    while (shared < MIN(slice_length(one), slice_length(other)) &&
           one.end[-1 - (ptrdiff_t)shared] == other.end[-1 - (ptrdiff_t)shared])
        shared++;
    const Slice longer = slice_length(one) > slice_length(other) ? one : other;
    const Slice tail = {longer.end - shared, longer.end};
    if (tail.start == longer.start)
        return LIKE_EXACTLY;
    if (shared > 0 && shared == MIN(slice_length(one), slice_length(other)) &&
        (tail.start[-1] == ':' || *tail.start == ':'))
        return LIKE_CLOSELY;
    return slice_find(tail, ':') < tail.end ? LIKE_LOOSELY : LIKE_NOT;
}

Likeness types_compare(const char *one, const char *other)
{
    if (strcmp(one, other) == 0)
        return LIKE_EXACTLY;
    if (count_types(one) != count_types(other))
        return LIKE_NOT;
    Likeness likeness = LIKE_EXACTLY;
    const char *arguments[2] = {NULL, NULL}; /* the ends of the outermost that are open */
    while (*one || *other) {
        if (!arguments[0] && (*one == '<' || *other == '<')) {
            arguments[0] = *one == '<' ? past_arguments(one + 1) : one;
            arguments[1] = *other == '<' ? past_arguments(other + 1) : other;
        }
        const Slice part = take_part(&one);
        const Likeness own = compare_parts(part, take_part(&other));
        if (own == LIKE_NOT && !arguments[0])
            return LIKE_IN_NUMBER;
        likeness = MIN(likeness, MAX(own, LIKE_LOOSELY));
        if (own == LIKE_NOT) {
            one = arguments[0];
            other = arguments[1];
        }
        arguments[0] = arguments[0] && one < arguments[0] ? arguments[0] : NULL;
    }
    return likeness;
}
