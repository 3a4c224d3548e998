/* What the guides of a book say of its symbols. */
#pragma once

#include "model/document.h"
#include "read/api/catalog.h"

/* Adds the names that the guide's links ask for. */
void guide_gather_mentions(const Document *guide, Mentions *mentions);

/* Makes links of "name()", "Scope::name" and code that is a name, where that can mean one thing. */
void guide_link_symbols(Document *guide, const Catalog *catalog);
