#include "read/comment/ptf_text.h"

#include "read/comment/rewriting.h"
#include "read/ptf/parse.h"

static bool is_fence(Slice text)
{
    return slice_starts_with(text, "---") || slice_starts_with(text, "+--");
}

/* With nothing indented and nothing underlined, no line can be meant as a title. How verbatim text
 * is indented says nothing of that. */
static bool is_flush(ProseLines lines)
{
    char fence = '\0';
    for (const ProseLine *line = lines.start; line < lines.end; line++) {
        if (line_is_blank(line))
            continue;
        const char first = *line->text.start;
        if (is_fence(line->text) && (!fence || fence == first))
            fence = (char)(fence ? '\0' : first);
        else if (!fence && (is_blank(first) || (line > lines.start && !line_is_blank(line - 1) &&
                                                ptf_line_is_underline(line->text))))
            return false;
    }
    return true;
}

bool ptf_text_starts_with_title(ProseLines lines)
{
    const ProseLine *line = lines.start;
    while (line < lines.end &&
           (line_is_blank(line) || slice_starts_with(slice_trim(line->text), "~~")))
        line++;
    return line < lines.end && !is_one_of(*line->text.start, " \t[%=\f") && !is_fence(line->text) &&
           !slice_starts_with(line->text, "*--") && !is_flush(lines);
}

/* A reading of one comment on its own, which reports nothing and opens no file. */
typedef struct {
    Settings settings;
    Workspace space;
    Document document;
} Draft;

static void read_nothing(Workspace *space, InputKind kind, Source *source, Document *document)
{
    (void)space, (void)kind, (void)source, (void)document;
}

static void draft_read(Draft *draft, Prose *prose, ProseLines lines)
{
    *draft = (Draft){
        .settings = {.dialect = prose->out->space->settings->dialect, .only_counts_warnings = true},
        .space = {.settings = &draft->settings, .name = ""}};
    g_autofree char *macro =
        g_strdup_printf("%%{comment|lines=%td|titles=%s}\n", lines.end - lines.start,
                        is_flush(lines) ? "none" : "");
    Bytes text = {0};
    bytes_append(&text, slice_of(macro));
    for (const ProseLine *line = lines.start; line < lines.end; line++) {
        bytes_append(&text, line->text);
        bytes_append(&text, slice_of("\n"));
    }
    if (!prose->classifier)
        prose->classifier = classifier_new();
    parse_source(&draft->space, (Readers){prose->classifier, read_nothing},
                 workspace_add(&draft->space, source_new("", ".", text)), &draft->document);
}

static void draft_clear(Draft *draft)
{
    document_clear(&draft->document);
    workspace_clear(&draft->space);
}

char **ptf_text_titles(Prose *prose, ProseLines lines)
{
    Draft draft;
    draft_read(&draft, prose, lines);
    g_autoptr(GStrvBuilder) titles = g_strv_builder_new();
    for (size_t index = 0; index < draft.document.headings.count; index++)
        g_strv_builder_add(
            titles, draft.document.anchors.items[draft.document.headings.items[index].anchor].name);
    draft_clear(&draft);
    return g_strv_builder_end(titles);
}

/* The entries after a free comment go under its last title. */
static void follow_titles(Prose *prose, ProseLines lines, size_t level_above)
{
    Draft draft;
    draft_read(&draft, prose, lines);
    const Document *document = &draft.document;
    if (document->headings.count > 0) {
        const size_t last = document->blocks.items[VECTOR_LAST(document->headings).block].level;
        prose->has_title = true;
        prose->section_level = MIN(level_above + last, PTF_SECTION_LEVELS);
    }
    draft_clear(&draft);
}

void ptf_text_write(Prose *prose, ProseLines lines)
{
    Rewriter *out = prose->out;
    const bool stands_free = prose->first_level > 0;
    const size_t level =
        stands_free ? MIN(prose->first_level - 1, prose->section_level) : prose->section_level;
    const char *titles = is_flush(lines)                                                ? "none"
                         : prose->depth > 0 || (!stands_free && prose->is_for_tooltips) ? "bold"
                                                                                        : NULL;
    prose_end_list(prose);
    rewriter_mark(out, lines.start->text.start);
    spell_macro_open(out, "comment");
    spell_number_argument(out, "lines", (size_t)(lines.end - lines.start));
    spell_number_argument(out, "level", level);
    spell_argument(out, "titles", titles);
    /* A page of a book may have the comments of several folders. */
    if (strcmp(out->from.source->folder, out->original->folder) != 0)
        spell_argument(out, "folder", out->from.source->folder);
    spell_macro_close(out);
    for (const ProseLine *line = lines.start; line < lines.end; line++) {
        rewriter_copy(out, line->text);
        spell_line_end(out);
    }
    spell_line_end(out);
    if (stands_free && !titles)
        follow_titles(prose, lines, level);
}

/* The first paragraph, unless something other than titles stands before it. */
static const Block *find_opening(const Document *document)
{
    const Block *block = document->blocks.items;
    while (block != document_end(document) && block_is_title_or_heading(block->kind))
        block++;
    return block != document_end(document) && block->kind == BLOCK_PARAGRAPH ? block : NULL;
}

/* Empties `run`. Italic needs a word to start with, and a gap before that. */
static void put_run(Rewriter *out, GString *run, Font font)
{
    const Slice whole = string_slice(run);
    const Slice words = slice_trim(whole);
    const bool can_be_italic = is_word_byte(*words.start) &&
                               (words.start > whole.start || !is_word_byte(VECTOR_LAST(out->text)));
    const Enclosure enclosure = slice_is_empty(words)                   ? AROUND_NONE
                                : font & FONT_FIXED                     ? AROUND_FIXED
                                : font & FONT_BOLD                      ? AROUND_BOLD
                                : (font & FONT_ITALIC) && can_be_italic ? AROUND_ITALIC
                                                                        : AROUND_NONE;
    spell_text(out, (Slice){whole.start, words.start});
    spell_open(out, enclosure);
    spell_text(out, words);
    spell_close(out, enclosure);
    spell_text(out, (Slice){words.end, whole.end});
    g_string_truncate(run, 0);
}

/* The text of the paragraph, and beside it the font of each byte. */
static void flatten(const Document *document, const Block *line, GString *text, GString *fonts)
{
    do {
        const Spans spans = document_spans(document, line);
        for (const Span *span = spans.start; span < spans.end; span++)
            for (string_append(text, span_text(span)); fonts->len < text->len;)
                g_string_append_c(fonts, (char)span->font);
        g_string_append_c(text, ' ');
        g_string_append_c(fonts, FONT_PLAIN);
    } while (++line != document_end(document) && line->continues);
}

/* Its anchors and links stay with the entry, so only its words and fonts are repeated. */
void ptf_text_put_brief(Prose *prose, ProseLines lines, InlineLimits limits)
{
    enum { LONGEST = 2000 };
    Draft draft;
    draft_read(&draft, prose, lines);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GString) fonts = g_string_new(NULL);
    if (find_opening(&draft.document))
        flatten(&draft.document, find_opening(&draft.document), text, fonts);
    draft_clear(&draft);
    const Slice opening = slice_trim_end(slice_head(string_slice(text), LONGEST));
    g_autoptr(GString) run = g_string_new(NULL);
    for (const char *at = opening.start; at < opening.end; at++) {
        const char *font = &fonts->str[at - opening.start];
        const bool is_last =
            at + 1 == opening.end || ((limits & INLINE_NO_LINK) && !(*font & FONT_FIXED) &&
                                      prose_ends_sentence(opening, at));
        if (!is_space(*at) || run->len == 0 || !is_space(run->str[run->len - 1]))
            g_string_append_c(run, *at);
        if (is_last || font[1] != *font)
            put_run(prose->out, run, (Font)*font);
        if (is_last)
            break;
    }
}

static void note_anchor(Workspace *space, Slice name)
{
    enum { LONGEST = 100, MOST = 10000 };
    if (text_has_word(name) && slice_length(name) <= LONGEST && space->unread_anchors.count < MOST)
        VECTOR_PUSH(space->unread_anchors, arena_copy(&space->arena, name));
}

void ptf_text_note_anchors(Workspace *space, ProseLines lines)
{
    for (const ProseLine *line = lines.start; line < lines.end; line++) {
        if (line_is_fenced(line) || line_is_blank(line))
            continue;
        Slice text = line->text;
        if (line->indent == 0 && line + 2 < lines.end && line_is_blank(line + 1) &&
            line[2].indent > 0)
            note_anchor(space, text);
        while ((text.start = slice_find(text, '{')) < text.end) {
            const char *name = text_skip(text, "{");
            const char *end = slice_find((Slice){name, text.end}, '}');
            if (name == text.start + 1 && end < text.end && text.start[-1] != '\\')
                note_anchor(space, (Slice){name, end});
            text.start = end;
        }
    }
}
