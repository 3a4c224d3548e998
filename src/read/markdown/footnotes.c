/* Footnotes are numbered by their first use, and go to the end with a way back. */
#include "read/markdown/respelling.h"

/* The name in "[^name]"; no slice for another text. */
static Slice name_at(Slice text)
{
    enum { LONGEST = 200 };
    if (!slice_starts_with(text, "[^"))
        return (Slice){0};
    Slice name = {text.start + 2, text.start + 2};
    while (name.end < text.end && slice_length(name) < LONGEST && !is_one_of(*name.end, "[] \t\n"))
        name.end++;
    return !slice_is_empty(name) && *name.end == ']' ? name : (Slice){0};
}

bool footnote_starts(const Respeller *respeller)
{
    const Slice name = name_at(line_text(&respeller->line));
    return name.start && name.end[1] == ':';
}

/* One within another ends that, since each is moved on its own. */
bool footnote_open(Respeller *respeller)
{
    Line *line = &respeller->line;
    const Slice name = name_at(line_text(line));
    while (respeller->open_note && line->containers > 0) {
        line->containers--;
        containers_close_unmatched(respeller);
    }
    VECTOR_PUSH(respeller->footnotes,
                (Footnote){.name = name, .text = {line->text, respeller->text.end}});
    respeller->open_note = (uint32_t)respeller->footnotes.count;
    const char *text = skip_space(name.end + strlen("]:"), line->whole.end);
    edit_replace(respeller, (Slice){line->text, text}, "%s", "");
    container_open(respeller, (Container){.kind = CONTAINER_FOOTNOTE, .indent = CODE_INDENT});
    line_skip_to(line, text);
    return true;
}

const char *footnote_find(Slice text)
{
    for (const char *at = text.start; (at = slice_find((Slice){at, text.end}, '^')) < text.end;
         at++)
        if (at > text.start && at[-1] == '[')
            return at - 1;
    return text.end;
}

const char *footnote_respell(Phrase *phrase, const char *bracket)
{
    Respeller *respeller = phrase->respeller;
    const Slice name = name_at((Slice){bracket, phrase->text.end});
    if (!name.start || name.end[1] == '(')
        return NULL;
    VECTOR_PUSH(respeller->footnote_uses,
                (FootnoteUse){{bracket, name.end + 1}, respeller->open_note});
    return name.end + 1;
}

static char *key_of(Slice name)
{
    return g_utf8_casefold(name.start, (gssize)slice_length(name));
}

/* Several files may make one document, so those after the first have their own names. */
static char *anchor_of(const Respeller *respeller, const Footnote *note)
{
    const size_t file = respeller->space->footnoted_sources;
    return file > 1 ? g_strdup_printf("%zu-%u", file, note->number)
                    : g_strdup_printf("%u", note->number);
}

static void respell_use(Respeller *respeller, FootnoteUse use, Footnote *note)
{
    g_autofree char *anchor = anchor_of(respeller, note);
    respeller->open_note = use.note;
    if (note->first_use) {
        edit_replace(respeller, use.text, "<sup><a href=\"#fn-%s\">%u</a></sup>", anchor,
                     note->number);
        return;
    }
    note->first_use = use.text.start;
    edit_replace(respeller, use.text, "<sup><a href=\"#fn-%s\" id=\"fnref-%s\">%u</a></sup>",
                 anchor, anchor, note->number);
}

static void respell_note(Respeller *respeller, const Footnote *note)
{
    g_autofree char *anchor = anchor_of(respeller, note);
    respeller->open_note = (uint32_t)(note - respeller->footnotes.items) + 1;
    edit_replace(respeller, place_at(note->text.start), "<li id=\"fn-%s\">\n\n", anchor);
    /* Unlike GitHub's hooked arrow, this one is in every font. */
    if (note->first_use)
        edit_replace(respeller, place_at(note->last_words ? note->last_words : note->text.end),
                     "%s<a href=\"#fnref-%s\">\u2191</a>", note->last_words ? " " : "\n", anchor);
    edit_replace(respeller, place_at(note->text.end), "\n\n</li>\n");
}

/* A note that nothing refers to is kept too, after the others. */
void footnotes_number(Respeller *respeller)
{
    if (respeller->footnotes.count == 0)
        return;
    respeller->space->footnoted_sources++;
    g_autoptr(GHashTable) by_name = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    Footnote *const first = respeller->footnotes.items;
    Footnote *const end = first + respeller->footnotes.count;
    for (Footnote *note = end; note > first; note--)
        g_hash_table_insert(by_name, key_of(note[-1].name), note - 1);
    uint32_t count = 0;
    const char *last_end = NULL;
    for (size_t index = 0; index < respeller->footnote_uses.count; index++) {
        const FootnoteUse use = respeller->footnote_uses.items[index];
        g_autofree char *key = key_of(name_at(use.text));
        Footnote *note = g_hash_table_lookup(by_name, key);
        if (!note)
            continue;
        note->number = note->number ? note->number : ++count;
        respeller->open_note = use.note;
        if (use.text.start == last_end)
            edit_replace(respeller, place_at(last_end), "<sup>,</sup>");
        respell_use(respeller, use, note);
        last_end = use.text.end;
    }
    for (Footnote *note = first; note < end; note++) {
        note->number = note->number ? note->number : ++count;
        respell_note(respeller, note);
    }
}
