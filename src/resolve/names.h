/* The forms of an anchor's name. Each function replaces the content of its GString. */
#pragma once

#include "model/document.h"

/* Only the letters and digits, in one case and one normal form. */
void name_key(GString *key, const char *name);

/* With Doxia's ".27" and the web's "%27" read as the bytes they stand for. False if there are none,
 * or if the result is not text. */
bool name_decode(GString *decoded, const char *name);

/* How many edits turn one key into the other, judging by their starts alone. To swap two letters is
 * one. */
size_t name_distance(const char *a, const char *b);
