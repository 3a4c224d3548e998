/* The classes that a class derives from. */
#pragma once

#include "read/api/catalog.h"

typedef struct {
    const Piece *piece;
    Access access;
    Symbol *record;  /* NULL if the manual does not have it */
    bool is_certain; /* its scope finds it, and no template argument could make it another */
} Base;

/* For a loop over those of `record`, which starts with a base that is all zero. */
bool base_step(const Catalog *catalog, const Symbol *record, Base *base);
