/* The part that each name plays in a declaration. */
#include "read/code/declaration.h"

typedef struct {
    const Declaration *declaration;
    CodeReader *reader;
    Code shown;
    const Token *own;    /* after the template heads */
    Code parameters;     /* those that are still to come */
    Code parameter;      /* the next one, without its default */
    Code parameter_name; /* in that; empty if it has none */
    const Token *bases;  /* the colon before them, or the end */
    Code base;           /* the one that is being passed */
    Access access;       /* of that */
} Finder;

static Extent extent_of(const Finder *finder, Code code)
{
    const uint32_t *offsets = finder->reader->offsets.items;
    const Token *last = code.end - 1;
    return (Extent){offsets[code.start - finder->shown.start],
                    offsets[last - finder->shown.start] + (uint32_t)slice_length(last->text)};
}

static void add(const Finder *finder, PieceRole role, Extent word, Extent name)
{
    VECTOR_PUSH(finder->reader->pieces, (Piece){word, name, role, .access = finder->access});
}

static void next_parameter(Finder *finder)
{
    const Code one = code_take_item(&finder->parameters);
    finder->parameter = (Code){one.start, code_find_sign(one, "=")};
    const Declarator declarator = declarator_find(finder->parameter);
    finder->parameter_name = declarator.has_type ? declarator.name : (Code){0};
}

/* A name could be put after "int" and "char *", but not after "int[3]". */
static void end_parameter(Finder *finder, const Token *last)
{
    const bool is_void = last == finder->parameter.start && token_is(last, "void");
    if (code_is_empty(finder->parameter_name) && !is_void &&
        (last->kind == TOKEN_WORD || token_is_sign(last, "*&>"))) {
        const uint32_t end = extent_of(finder, (Code){last, last + 1}).end;
        add(finder, PIECE_PARAMETER, (Extent){end, end}, (Extent){end, end});
    }
    next_parameter(finder);
}

static void enter_base(Finder *finder, const Token *at)
{
    finder->base = (Code){at, code_find_sign((Code){at, finder->shown.end}, ",")};
    finder->access = scope_is_class(finder->shown) ? ACCESS_PRIVATE : ACCESS_PUBLIC;
    for (; at < finder->base.end && token_is_among(at, "public protected private virtual"); at++)
        if (!token_is(at, "virtual"))
            finder->access = token_is(at, "public")    ? ACCESS_PUBLIC
                             : token_is(at, "private") ? ACCESS_PRIVATE
                                                       : ACCESS_PROTECTED;
}

/* As "n" in "void (*f)(int n)", and the member in "a.b". */
static bool is_no_type(const Finder *finder, const Token *word)
{
    const Token *before = word - 1;
    if (word == finder->shown.start)
        return false;
    if (token_is_sign(before, ".") ||
        (token_is(before, "->") && before > finder->shown.start && before[-1].kind == TOKEN_WORD &&
         !before[-1].is_qualifier && !before[-1].is_attribute && !before[-1].looks_like_macro))
        return true;
    const bool follows_type =
        token_is_sign(before, "*&>") || token_is(before, "...") ||
        (before->kind == TOKEN_WORD && !before->is_qualifier && !before->looks_like_macro &&
         !token_is_among(before, "public protected private operator new"));
    return follows_type && (word + 1 == finder->shown.end || token_is_sign(word + 1, ",)=["));
}

static bool is_template_parameter(const Finder *finder, const Token *word)
{
    return word < finder->own && word > finder->shown.start && token_is_sign(word + 1, ",>=") &&
           !token_is_sign(word - 1, "=<,(") && !token_is(word - 1, "::") &&
           !token_is(word - 1, "const");
}

/* Arguments nest, so looking through them at each level would take a square of the time. */
static const Token *past_arguments(const Finder *finder, const Token *word)
{
    enum { REACH = 100 };
    const Code near = {word, MIN(finder->shown.end - word, REACH) + word};
    const Token *end =
        word + 1 < near.end && token_is_sign(word + 1, "<") ? code_step(near, word + 1) : word + 1;
    return token_is_sign(end - 1, ">") ? end : word + 1;
}

/* Where the name starts that `word` is a part of. */
static const Token *name_start(const Finder *finder, const Token *word)
{
    enum { REACH = 100 };
    const Token *const floor = word - MIN(word - finder->shown.start, REACH);
    const Code name = code_with_scopes((Code){floor, word + 1}, (Code){word, word + 1});
    return name.start - (name.start > floor && token_is(name.start - 1, "::"));
}

static void add_word(const Finder *finder, const Token *word)
{
    const Extent own = extent_of(finder, (Code){word, word + 1});
    if (word + 1 == finder->parameter_name.end) {
        add(finder, PIECE_PARAMETER, own, own);
    } else if (is_template_parameter(finder, word)) {
        add(finder, PIECE_TEMPLATE_PARAMETER, own, own);
    } else if (!is_no_type(finder, word)) {
        const Token *end = past_arguments(finder, word);
        const bool is_base = word > finder->bases && end == finder->base.end;
        add(finder, is_base ? PIECE_BASE : PIECE_TYPE, own,
            extent_of(finder, (Code){name_start(finder, word), end}));
    }
}

/* Without its scopes, and without the type that an operator converts to. */
static Code last_part(Code name)
{
    const Token *start = name.start;
    for (const Token *at = name.start; at < name.end && !token_is(at, "operator");
         at = code_step(name, at))
        start = token_is(at, "::") ? at + 1 : start;
    const bool converts = name.end - start > 1 && token_is(start, "operator") &&
                          start[1].kind == TOKEN_WORD && !token_is_among(start + 1, "new delete");
    return (Code){start, converts ? start + 1 : name.end};
}

void declaration_find_pieces(const Declaration *declaration, Code shown, CodeReader *reader)
{
    const Code own = code_without_template_heads(shown);
    Finder finder = {declaration,
                     reader,
                     shown,
                     own.start,
                     declaration->parameters,
                     .bases = declaration->symbol->kind == SYMBOL_RECORD ? code_find_sign(own, ":")
                                                                         : shown.end};
    const Code name = declaration->symbol->is_using ? (Code){0} : last_part(declaration->name);
    finder.base.end = finder.bases;
    if (!code_is_empty(finder.parameters))
        next_parameter(&finder);
    for (const Token *at = shown.start; at && at < shown.end; at++) {
        if (at > finder.base.end)
            enter_base(&finder, at);
        if (at == name.start && name.start < name.end && name.end <= shown.end) {
            add(&finder, PIECE_NAME, extent_of(&finder, name), extent_of(&finder, name));
            at = name.end - 1;
        } else if (at->kind == TOKEN_WORD && !at->is_qualifier && !at->is_basic_type &&
                   !at->is_attribute) {
            add_word(&finder, at);
        }
        while (code_is_empty(finder.parameter) && !code_is_empty(finder.parameters))
            next_parameter(&finder);
        if (at + 1 == finder.parameter.end && !code_is_empty(finder.parameter))
            end_parameter(&finder, at);
    }
}
