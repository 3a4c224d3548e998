/* Gives each anchored paragraph a label: its first anchor's name made plain, and "-2", "-3" and so
 * on after a repeated one. A label thus changes only when one of the same name is put before it. */
#pragma once

#include "model/document.h"

void labels_assign(Document *document, Arena *arena);
