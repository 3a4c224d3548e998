/* The classes that a class derives from. */
#pragma once

#include "read/manual/catalog.h"

typedef struct {
    Code code; /* without "public" and the like */
    Access access;
    Entry *record;   /* NULL if the manual does not have it */
    bool is_certain; /* its scope finds it, and no template argument could make it another */
} Base;

/* For a loop over those of `record`, which starts with a base that is all zero. */
bool base_step(const Catalog *catalog, const Entry *record, Base *base);
