#include "generator.h"

Generator generator_start(const Grammar *grammar, int seed)
{
    return (Generator){g_rand_new_with_seed((guint32)seed), grammar, g_string_new(NULL), 0,
                       g_ptr_array_new_with_free_func(g_free)};
}

void generator_clear(Generator *generator)
{
    g_rand_free(generator->random);
    g_string_free(generator->text, TRUE);
    g_ptr_array_unref(generator->code);
}

static const char *pick(Generator *generator, const char *const *choices)
{
    gint32 count = 0;
    while (choices[count])
        count++;
    return choices[g_rand_int_range(generator->random, 0, count)];
}

/* NOLINTNEXTLINE(misc-no-recursion): a phrase holds no phrase. */
void generator_expand(Generator *generator, const char *template)
{
    for (const char *at = template; *at; at++) {
        if (*at == 'W') {
            g_string_append_printf(generator->text, "word%uz", generator->words++);
        } else if (*at == 'H') {
            g_string_append(generator->text, "hiddenz");
        } else if (*at == 'P') {
            for (gint32 left = g_rand_int_range(generator->random, 1, 4); left > 0; left--) {
                generator_expand(generator, pick(generator, generator->grammar->phrases));
                g_string_append(generator->text, left > 1 ? " " : "");
            }
        } else if (*at == 'C') {
            char *line = g_strdup_printf("%s word%uz", pick(generator, generator->grammar->code),
                                         generator->words++);
            g_string_append(generator->text, line);
            g_ptr_array_add(generator->code, line);
        } else {
            g_string_append_c(generator->text, *at);
        }
    }
}

void generator_add_blocks(Generator *generator, size_t count)
{
    while (count-- > 0) {
        generator_expand(generator, pick(generator, generator->grammar->blocks));
        g_string_append(generator->text, "\n\n");
    }
}
