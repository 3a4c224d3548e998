#include "write/mark.h"

#include "base/text.h"

#define START " Made by ptf2qtf"
#define OF_BOOK " --book"
#define BEFORE_NAME ", which may replace or delete "
#define AFTER_NAME " while this line is here. "

enum { LONGEST_NAME = 16384 };

void mark_write(Output *out, Mark mark, const char *opener, const char *closer)
{
    if (!mark.name)
        return;
    /* No escaped name can end the comment. */
    g_autofree char *name = g_uri_escape_string(mark.name, "/", TRUE);
    g_autofree char *line = g_strconcat(opener, START, mark.is_of_book ? OF_BOOK : "", BEFORE_NAME,
                                        name, AFTER_NAME, closer, "\n", NULL);
    output_slice(out, slice_of(line));
}

/* Some disks keep neither the case of a name nor the form of its accents. */
static char *key_of(const char *name)
{
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    g_autofree char *folded = g_utf8_casefold(valid, -1);
    return g_utf8_normalize(folded, -1, G_NORMALIZE_NFD);
}

static bool spells(Slice escaped, const char *name)
{
    g_autofree char *plain = g_uri_unescape_segment(escaped.start, escaped.end, NULL);
    g_autofree char *left = key_of(plain ? plain : "");
    g_autofree char *right = key_of(name);
    return strcmp(left, right) == 0;
}

Authorship mark_read(Slice line, const char *opener, const char *name)
{
    if (!slice_take(&line, opener) || !slice_take(&line, START))
        return (Authorship){FORM_FOREIGN, false};
    const bool is_of_book = slice_take(&line, OF_BOOK);
    const char *end = slice_take(&line, BEFORE_NAME) ? text_find(line, AFTER_NAME) : NULL;
    const Slice named = {line.start, end ? end : line.start};
    if (slice_equals(named, "this file"))
        return (Authorship){FORM_NAMELESS_MARK, is_of_book};
    return spells(slice_head(named, LONGEST_NAME), name) ? (Authorship){FORM_MARKED, is_of_book}
                                                         : (Authorship){FORM_FOREIGN, false};
}
