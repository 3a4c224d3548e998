/* The tokens of a symbol, which last only while its file is read. */
#pragma once

#include "read/code/declarator.h"
#include "read/code/unit.h"
#include "read/preprocess/preprocess.h"

#define QT_PROPERTY "Q_PROPERTY"
/* Each symbol has one, at the same index. */
typedef struct Declaration Declaration;

struct Declaration {
    Code head;    /* before its body */
    Code tail;    /* the names after a record's or an enum's body */
    Slice define; /* of a macro, the whole directive */
    bool has_semicolon;

    SymbolIndex after_endif; /* past the "#if" that stands between this and its comment */
    SymbolIndex after_else;  /* the first of another branch of that "#if" */
    bool touches_endif;      /* no blank line stands before `after_endif` */

    /* Set once the file is read. */
    Symbol *symbol;
    const Declaration *parent;
    Code name;
    Code parameters;
};

typedef VECTOR(Declaration) Declarations;

struct CodeReader {
    Arena *arena;
    DocRules doc_rules;
    Preprocessor *preprocessor;

    /* These are for the declaration that is being spelled. */
    GString *text;
    VECTOR(uint32_t) offsets; /* in `text`, of each token of a head */
    VECTOR(Piece) pieces;
};

/* names.c: works out the kind and the name of a symbol. */
void declaration_name(Declaration *declaration, Workspace *space, CodeReader *reader);

/* What a head that is followed by '{' opens: a record, an enum, a namespace, or else unknown. */
SymbolKind scope_kind(Code head);

/* Whether the members after that head start out private. */
bool scope_is_class(Code head);

/* The name that follows "struct" or the like in a record's head; may be empty. */
Code scope_tag(Code head);

/* conditionals.c: chooses between a declaration under "#if" and the one after it. */
void doubt_settle(Workspace *space, const Declaration *declaration);

/* facts.c: all else that the symbol keeps. */
void declaration_take_facts(const Declaration *declaration, Workspace *space, CodeReader *reader);

/* signature.c */
void declaration_make_signature(const Declaration *declaration, CodeReader *reader);
char *code_text(Code code); /* on one line; to be freed */

/* Inside the parentheses of a function-like macro; no slice for another. `head_end` may be NULL. */
Slice macro_parameters(Slice define, const char **head_end);
bool macro_has_parameter(Slice define, Slice name);
Slice macro_name(Slice define);

/* pieces.c: finds the names in `shown`, whose tokens the reader has the offsets of. */
void declaration_find_pieces(const Declaration *declaration, Code shown, CodeReader *reader);

/* ide_ids.c: by which TheIDE knows a declaration that is understood. To be freed. */
char *ide_id(const Declaration *declaration);

typedef enum {
    TYPES_IN_FULL, /* so that the lists of one overload are equal, and no others */
    TYPES_SHORT,   /* as clang spells them and TheIDE shortens them */
    TYPES_FOR_IDE, /* and a name stays where TheIDE would else take a type's last word for one */
} TypeSpelling;

void types_append(GString *id, Code parameters, TypeSpelling spelling);
