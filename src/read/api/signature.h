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
    Access access;  /* of a base */
    Symbol *target; /* NULL until a pass has found it, and for what the manual does not have */
} Piece;

typedef struct {
    const char *text; /* without body, comments or long initializer; empty for prose */
    Piece *pieces;    /* in the order of the text */
    uint32_t piece_count;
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
