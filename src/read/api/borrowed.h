/* Texts from outside the sources, for declarations that have no comment. */
#pragma once

#include "source/source.h"

typedef struct {
    const char *id; /* TheIDE's, of the declaration */
    /* Of PTF. Where declarations share a text, the first that is found takes it, and the others get
     * the `pointer` of that one. Either may be NULL. */
    Source *text;
    Source *pointer;
    const char *anchor; /* the result: of the entry that now shows it, or NULL */
} BorrowedText;

typedef VECTOR(BorrowedText) BorrowedTexts;
