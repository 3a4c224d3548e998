/* A declaration as the manual shows it. Each name in it is a piece, which is known by its place. */
#pragma once

#include "base/arena.h"
#include "read/comment/commands.h"

#include <stdint.h>

typedef struct Symbol Symbol;

typedef enum __attribute__((packed)) {
    PIECE_NAME,      /* that is declared, without its scope */
    PIECE_PARAMETER, /* empty where one has no name */
    PIECE_TEMPLATE_PARAMETER,
    PIECE_TYPE, /* or whatever else is named that may be one */
    PIECE_BASE,
} PieceRole;

/* Offsets in the text of a signature. */
typedef struct {
    uint32_t start;
    uint32_t end;
} Extent;

typedef struct {
    Extent word;
    Extent name; /* the word with the scopes before it and the template arguments after it */
    PieceRole role;
    Access access;   /* of a base */
    bool is_certain; /* of a base: its scope finds it, and no template argument could make it
                        another */
    Symbol *target;  /* NULL until a pass has found it, and for what the manual does not have */
} Piece;

typedef struct {
    const char *text; /* without body, comments or long initializer; empty for prose */
    Piece *pieces;    /* in the order of the text */
    uint32_t piece_count;
    Extent parameters;  /* between the parentheses of a function */
    bool has_semicolon; /* which is not in the text */
} Signature;

/* NOLINTBEGIN(bugprone-macro-parentheses): `piece` is the name that it declares. */
#define FOR_EACH_PIECE(piece, signature)                                                           \
    for (Piece *piece = (signature).pieces;                                                        \
         (piece) && (piece) < (signature).pieces + (signature).piece_count; (piece)++)
/* NOLINTEND(bugprone-macro-parentheses) */

static inline Slice signature_slice(const Signature *signature, Extent extent)
{
    return (Slice){signature->text + extent.start, signature->text + extent.end};
}

/* Without the author's line breaks and alignment, and without the semicolon. */
Signature signature_on_one_line(Arena *arena, const Signature *signature);

/* With the names that `other` gives its parameters. */
Signature signature_with_names_of(Arena *arena, const Signature *signature, const Signature *other);

/* The next parameter after `piece`, or the first if that is NULL; NULL at the end. */
const Piece *signature_next_parameter(const Signature *signature, const Piece *piece);

/* The type that an alias stands for, without what is in its template arguments; NULL for none, and
 * for a pointer or a function. */
const Piece *signature_main_type(const Signature *signature);
/* How well two lists of types agree, from worst to best. */
typedef enum {
    LIKE_NOT,
    LIKE_IN_NUMBER,
    LIKE_LOOSELY, /* but for template arguments or scopes, which an alias may make the same */
    LIKE_CLOSELY, /* one leaves out a scope that the other has */
    LIKE_EXACTLY,
} Likeness;

Likeness types_compare(const char *one, const char *other);
