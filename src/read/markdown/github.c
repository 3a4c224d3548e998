/* Where GitHub reads tables, addresses and strikethrough otherwise than md4c would. */
#include "read/markdown/respelling.h"

#include "read/lines/addresses.h"
#include "read/lines/lines.h"

/* md4c 0.4 wants three dashes in each cell, and no text right above the header. */
bool table_respell(Respeller *respeller)
{
    enum { LEAST_DASHES = 3 };
    const Slice text = line_text(&respeller->line);
    const Slice header = respeller->last_line;
    if (!text_consists_of(text, "|-: \t") || slice_find(text, '|') == text.end ||
        slice_find(text, '-') == text.end)
        return false;
    if (slice_find(header, '|') == header.end || line_count_cells(text) != line_count_cells(header))
        return false;
    if (respeller->paragraph_lines > 1)
        edit_replace(respeller, place_at(header.start), "\n%s",
                     containers_prefix(respeller, respeller->depth));
    for (Slice row = line_without_bars(text); row.start < row.end;) {
        const Slice cell = {row.start, slice_find(row, '|')};
        if (slice_length(slice_trim(cell)) < LEAST_DASHES && slice_find(cell, '-') < cell.end)
            edit_replace(respeller, place_at(slice_find(cell, '-')), "--");
        row.start = MIN(cell.end + 1, row.end);
    }
    return true;
}

static bool would_be_markup(const char *at)
{
    if (*at == '_')
        return !g_ascii_isalnum(at[-1]) || !g_ascii_isalnum(at[1]);
    if (*at != '&')
        return *at == '*' || *at == '~';
    while (g_ascii_isalnum(*++at) || *at == '#') {
    }
    return *at == ';';
}

/* Tildes are looked at anyway. */
const char *address_find_risky(Slice text)
{
    static const bool stops[256] = {
        [' '] = true, ['\n'] = true, ['_'] = true, ['*'] = true, ['&'] = true};
    /* An address may go on past the end of the text that is searched. */
    while (text.start < text.end && (text.start = slice_find(text, '/')) < text.end) {
        const char *slash = text.start;
        for (;; text.start++) {
            while (!stops[(guchar)*text.start])
                text.start++;
            if (is_space(*text.start))
                break;
            if (would_be_markup(text.start))
                return slash;
        }
    }
    return text.end;
}

const char *address_respell(Phrase *phrase, const char *slash)
{
    enum { LONGEST_HOST = 80, LONGEST_PATH = 2000 };
    Slice word = slice_head((Slice){slash, phrase->text.end}, LONGEST_PATH);
    while (word.start > phrase->text.start && slash - word.start < LONGEST_HOST &&
           (g_ascii_isalnum(word.start[-1]) || is_one_of(word.start[-1], ".-:")))
        word.start--;
    if (phrase->brackets > 0 || !(slice_starts_with(word, "www.") ||
                                  slice_ends_with((Slice){word.start, slash + 2}, "p://") ||
                                  slice_ends_with((Slice){word.start, slash + 2}, "ps://")))
        return NULL;
    word.end = skip_to_space(slash, word.end);
    if (phrase->respeller->leaf == LEAF_TABLE)
        word.end = text_find_unquoted(word, '|');
    const Slice address = address_find(word).text;
    if (!address.start || address.start > slash || address.end <= slash)
        return NULL;
    for (const char *at = slash; at < address.end; at += 1 + (*at == '\\'))
        if (would_be_markup(at))
            edit_replace(phrase->respeller, place_at(at), "\\");
    return address.end;
}

typedef enum { SIDE_SPACE, SIDE_SIGN, SIDE_WORD } Side;

static Side side_at(const char *at)
{
    const gunichar character = at ? g_utf8_get_char(at) : ' ';
    return g_unichar_isspace(character) ? SIDE_SPACE
           : (character < 0x80 ? g_ascii_ispunct((char)character) : g_unichar_ispunct(character))
               ? SIDE_SIGN
               : SIDE_WORD;
}

/* One or two pair with as many, and flank text as stars do. */
const char *tildes_respell(Phrase *phrase, const char *at)
{
    const char *end = text_skip((Slice){at, phrase->text.end}, "~");
    const size_t length = (size_t)(end - at);
    if (length > 2)
        return end;
    const Side before = side_at(g_utf8_find_prev_char(phrase->text.start, at));
    const Side after = side_at(end < phrase->text.end ? end : NULL);
    const char **openers = phrase->open_tildes;
    if (openers[length - 1] && before != SIDE_SPACE && before >= after) {
        const char *opener = g_steal_pointer(&openers[length - 1]);
        if (openers[2 - length] && openers[2 - length] > opener)
            openers[2 - length] = NULL;
        edit_replace(phrase->respeller, (Slice){opener, opener + length}, "<del>");
        edit_replace(phrase->respeller, (Slice){at, end}, "</del>");
    } else if (after != SIDE_SPACE && after >= before) {
        openers[length - 1] = at;
    }
    return end;
}
