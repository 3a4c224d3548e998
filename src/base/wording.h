/* The words that ptf2qtf adds to a document, in the document's language. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* All zero is English. Each table is by the English phrase, and may be NULL. */
typedef struct {
    char language[6]; /* as "EN-US", or empty */
    GHashTable *translated;
    GHashTable *replaced; /* by a style sheet */
} Wording;

void wording_set_language(Wording *wording, const char *language);
void wording_replace(Wording *wording, const char *english, const char *text);
void wording_clear(Wording *wording);

/* `english` itself if nothing takes its place. `wording` may be NULL. */
const char *wording_of(const Wording *wording, const char *english);

/* The English phrases, each to be freed; NULL past the last. */
char *wording_phrase(size_t index);
bool wording_has_phrase(const char *english);
