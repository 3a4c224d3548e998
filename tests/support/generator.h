/* Random documents from templates. In one, "W" is a word, "P" a phrase, "C" a line of code, and "H"
 * a word that is hidden. */
#pragma once

#include <glib.h>

/* Each list ends with NULL. */
typedef struct {
    const char *const *phrases;
    const char *const *blocks;
    const char *const *code;
} Grammar;

typedef struct {
    GRand *random;
    const Grammar *grammar;
    GString *text;
    unsigned words;  /* so far: "word0z", "word1z" and so on */
    GPtrArray *code; /* its lines so far */
} Generator;

Generator generator_start(const Grammar *grammar, int seed);
void generator_clear(Generator *generator);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Generator, generator_clear)

void generator_expand(Generator *generator, const char *template);
void generator_add_blocks(Generator *generator, size_t count);
