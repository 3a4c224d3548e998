/* Blocks under a label: the notes of MkDocs and Docusaurus, tabs, and defined terms. */
#include "read/markdown/respelling.h"

#include "model/document.h"

static const char *const kind_names[QUOTE_KINDS] = {
    [QUOTE_NOTE] = ("note info abstract summary tldr todo example quote cite question help faq "
                    "seealso details"),
    [QUOTE_TIP] = "tip hint success check done",
    [QUOTE_IMPORTANT] = "important",
    [QUOTE_WARNING] = "warning warn attention",
    [QUOTE_CAUTION] = "caution danger error bug failure fail missing"};

typedef struct {
    Slice name; /* no slice when the line starts no note */
    QuoteKind kind;
    Slice title;
} Note;

static QuoteKind kind_named(Slice name)
{
    g_autofree char *lower = g_ascii_strdown(name.start, (gssize)slice_length(name));
    for (QuoteKind kind = QUOTE_NOTE; kind != QUOTE_KINDS; kind++)
        if (text_is_among(slice_of(lower), kind_names[kind]))
            return kind;
    return QUOTE_PLAIN;
}

static bool has_indented_body(const Respeller *respeller)
{
    const Line *line = &respeller->line;
    const char *text = text_skip((Slice){line->whole.end, respeller->text.end}, " \t\n>");
    return text < respeller->text.end &&
           text_columns((Slice){text_line_start(line->whole.end, text), text}) >=
               line->column + line->indent + CODE_INDENT;
}

/* The text within the quotes or brackets that `text` ends with; no slice if there are none. */
static Slice enclosed(Slice text)
{
    const bool is_enclosed = slice_length(text) >= 2 &&
                             text.end[-1] == (*text.start == '[' ? ']' : *text.start) &&
                             is_one_of(*text.start, "\"'[");
    return is_enclosed ? (Slice){text.start + 1, text.end - 1} : (Slice){0};
}

/* As "!!! note "Title"", "???+ tip", ":::note[Title]" and "::: {warning} Title". */
static Note note_at(const Respeller *respeller)
{
    const Slice text = slice_trim_end(line_text(&respeller->line));
    const bool is_fenced = *text.start == ':';
    const char *signs_end = text_skip(text, (const char[]){*text.start, '\0'});
    Note note = {.name.start = text_skip((Slice){signs_end, text.end}, is_fenced ? " {." : "+ ")};
    note.name.end = skip_word(note.name.start, text.end);
    if (signs_end - text.start < 3 || (signs_end - text.start > 3 && !is_fenced) ||
        slice_is_empty(note.name) || !is_one_of(*note.name.end, " \t\n[}"))
        return (Note){0};
    note.kind = kind_named(note.name);
    note.title = slice_trim((Slice){note.name.end + (*note.name.end == '}'), text.end});
    /* These only place the note on a page of HTML. */
    while (slice_starts_with(note.title, "inline") || slice_starts_with(note.title, "end ") ||
           slice_equals(note.title, "end"))
        note.title = slice_trim((Slice){skip_to_space(note.title.start, text.end), text.end});
    const Slice quoted = enclosed(note.title);
    const bool is_clear = note.kind && (is_fenced || quoted.start || slice_is_empty(note.title));
    if (!is_clear && (is_fenced || !has_indented_body(respeller)))
        return (Note){0};
    note.title = quoted.start ? slice_trim(quoted) : note.title;
    return note;
}

bool note_starts(const Respeller *respeller)
{
    return note_at(respeller).name.start != NULL;
}

/* The title stays where it is, as a paragraph whatever it starts with. */
static void respell_label(Respeller *respeller, const char *before, Slice title, const char *after)
{
    const Slice text = line_text(&respeller->line);
    const char *gap = containers_gap(respeller);
    edit_replace(respeller, (Slice){text.start, title.start}, "%s%s" TOKEN_TEXT, before, gap);
    edit_replace(respeller, (Slice){title.end, text.end}, "%s%s%s", gap, after, *after ? gap : "");
    respeller->title = title;
}

static void open_indented(Respeller *respeller, ContainerKind kind)
{
    const size_t indent = kind == CONTAINER_FENCED_NOTE ? 0 : respeller->line.indent + CODE_INDENT;
    container_open(respeller, (Container){.kind = kind, .indent = (uint16_t)indent});
}

bool note_open(Respeller *respeller)
{
    const Note note = note_at(respeller);
    const Slice text = line_text(&respeller->line);
    const char *label = quote_title(note.kind ? note.kind : QUOTE_NOTE);
    const bool has_title = !slice_is_empty(note.title) || !text_equals_caseless(note.name, label);
    g_autofree char *tag = g_strdup_printf("<blockquote " TOKEN_ALERT "=\"%s\"%s>", label,
                                           has_title ? " " TOKEN_TITLED : "");
    if (!slice_is_empty(note.title))
        respell_label(respeller, tag, note.title, "");
    else if (has_title && note.name.start)
        edit_replace(respeller, text, "%s<p>%c%.*s</p>%s", tag, g_ascii_toupper(*note.name.start),
                     (int)slice_length(note.name) - 1, note.name.start + 1,
                     containers_gap(respeller));
    else
        edit_replace(respeller, text, "%s%s", tag, containers_gap(respeller));
    open_indented(respeller, *text.start == ':' ? CONTAINER_FENCED_NOTE : CONTAINER_NOTE);
    return false;
}

/* How many containers are outside the innermost note that colons end; `depth` if there is none. */
static size_t fenced_note_place(const Respeller *respeller)
{
    for (size_t place = respeller->line.containers; place-- > 0;)
        if (respeller->containers[place].kind == CONTAINER_FENCED_NOTE)
            return place;
    return respeller->depth;
}

bool note_end_starts(const Respeller *respeller)
{
    const Slice text = slice_trim_end(line_text(&respeller->line));
    return slice_length(text) >= 3 && text_consists_of(text, ":") &&
           fenced_note_place(respeller) < respeller->depth;
}

bool note_end_open(Respeller *respeller)
{
    respeller->line.containers = fenced_note_place(respeller);
    containers_close_unmatched(respeller);
    edit_replace(respeller, line_text(&respeller->line), "%s", "");
    return false;
}

/* As "=== "Title"", with MkDocs' "===+" and "===!". */
static Slice tab_title(const Line *line)
{
    const Slice text = slice_trim_end(line_text(line));
    return slice_starts_with(text, "===") && text.start[3] != '='
               ? enclosed((Slice){text_skip(text, "=+! "), text.end})
               : (Slice){0};
}

bool tab_starts(const Respeller *respeller)
{
    const Slice title = tab_title(&respeller->line);
    return title.start && title.start[-1] == '"' && !slice_is_empty(slice_trim(title));
}

bool tab_open(Respeller *respeller)
{
    respell_label(respeller, "<dl><dt>", tab_title(&respeller->line), "<dd>");
    open_indented(respeller, CONTAINER_TAB);
    return false;
}

static bool follows_term(const Respeller *respeller)
{
    enum { LONGEST = 200 };
    return respeller->paragraph_lines == 1 && respeller->leaf != LEAF_TABLE &&
           respeller->paragraph_depth == respeller->line.containers &&
           slice_length(respeller->paragraph) <= LONGEST &&
           line_follows(&respeller->line, respeller->paragraph.end, 2);
}

bool meaning_starts(const Respeller *respeller)
{
    const Line *line = &respeller->line;
    const bool follows_meaning = line->containers < respeller->depth &&
                                 respeller->containers[line->containers].kind == CONTAINER_MEANING;
    return line_starts_meaning(line) && (follows_meaning || follows_term(respeller));
}

bool meaning_open(Respeller *respeller)
{
    Line *line = &respeller->line;
    const char *gap = containers_gap(respeller);
    const Slice marker = {line->text, skip_space(line->text + 1, line->whole.end)};
    const size_t column = line->column;
    if (follows_term(respeller))
        edit_replace(respeller, place_at(respeller->paragraph.start), "<dl><dt>%s" TOKEN_TEXT, gap);
    edit_replace(respeller, marker, "<dd>%s", gap);
    line_skip_to(line, marker.end);
    container_open(respeller, (Container){.kind = CONTAINER_MEANING,
                                          .indent = (uint16_t)MIN(line->column - column,
                                                                  2 * CODE_INDENT - 1)});
    return true;
}
