/* Running text: where it ends, which of its line ends count, and its first sentence. */
#include "read/comment/ptf_text.h"
#include "read/comment/rewriting.h"

ProseLine *prose_take_text(const Prose *prose, ProseLines lines, const char *start, Slice *text)
{
    ProseLine *line = lines.start;
    *text = text_after(line->text, start);
    if (prose_starts_tag(prose, *text) && (*text->start == '<' || command_at(*text).rule) &&
        text->start > line->text.start) {
        line->text.start = text->end = text->start;
        return line;
    }
    for (Slice part = *text;; part = line->text) {
        const char *tag = prose_find_inner_tag(prose, part);
        text->end = tag ? tag : part.end;
        if (tag)
            line->text.start = tag;
        if (tag || ++line == lines.end ||
            prose_interrupts_text(prose, (ProseLines){line, lines.end}))
            break;
    }
    *text = slice_trim(*text);
    return line;
}

static bool is_file_name(Slice line)
{
    return first_word(line).end == line.end && slice_find(line, '/') < line.end &&
           is_word_byte(*line.start) && !is_one_of(line.end[-1], ".,");
}

static bool is_field(Slice line)
{
    const Slice word = first_word(line);
    return g_ascii_isupper(*line.start) && word.end[-1] == ':' &&
           skip_word(word.start, word.end) + 1 == word.end;
}

/* Lists of files, and fields such as "Module: x", are not wrapped prose. */
static bool keeps_line_end(Slice line, Slice next)
{
    enum { SHORT = 50 };
    return (is_field(next) && (is_field(line) || is_file_name(line)) &&
            slice_length(line) < SHORT) ||
           (is_file_name(next) && (is_file_name(line) || is_field(line) || line.end[-1] == ':'));
}

ProseLine *prose_write_text(Prose *prose, ProseLines lines, const char *start)
{
    Slice text;
    ProseLine *next = prose_take_text(prose, lines, start, &text);
    text.end -= slice_ends_with(text, "::");
    for (Slice left = text, line = slice_trim(slice_take_line(&left)); left.start < left.end;) {
        const Slice below = slice_trim(slice_take_line(&left));
        if (!slice_is_empty(line) && !slice_is_empty(below) && keeps_line_end(line, below)) {
            prose_inline(prose, (Slice){text.start, line.end}, INLINE_ALL);
            prose_force_break(prose);
            text.start = below.start;
        }
        line = below;
    }
    prose_inline(prose, text, INLINE_ALL);
    spell_block_end(prose->out);
    return next;
}

void prose_write_heading(Prose *prose, size_t level, Slice text)
{
    prose_start_title(prose, level);
    const size_t length = prose->out->text.count;
    prose_inline(prose, text, INLINE_IN_TERM);
    if (slice_is_empty(slice_trim(
            (Slice){prose->out->text.items + length, bytes_slice(&prose->out->text).end})))
        prose_literal(prose, text, INLINE_IN_TERM);
    prose_end_title(prose);
}

void prose_write_title(Prose *prose, size_t hashes, Slice text)
{
    if (slice_is_empty(text))
        return;
    if (prose->first_level > 0) {
        prose_write_heading(prose, prose->first_level + hashes - 1, text);
        return;
    }
    prose_finish(prose);
    prose_start_paragraph(prose);
    spell_open(prose->out, AROUND_BOLD);
    prose_inline(prose, text, INLINE_NO_FONT | INLINE_IN_TERM);
    spell_close(prose->out, AROUND_BOLD);
    spell_block_end(prose->out);
}

bool prose_ends_sentence(Slice text, const char *at)
{
    const Slice before = {text.start, at};
    const Slice after = text_after(text, at + 1);
    return is_one_of(*at, ".!?") && at + 1 < text.end && is_space(at[1]) && at > text.start &&
           !is_space(at[-1]) && !slice_ends_with(before, "e.g") &&
           !slice_ends_with(before, "i.e") && !slice_ends_with(before, " vs") &&
           !slice_ends_with(before, "..") &&
           !(after.start < after.end && g_ascii_islower(*after.start) &&
             slice_ends_with(before, "etc"));
}

static Slice first_sentence(const Prose *prose, Slice text)
{
    const char *last_sign = text.end - !slice_is_empty(text);
    while (last_sign > text.start && !is_one_of(last_sign[-1], ".!?@\\<"))
        last_sign--;
    for (const char *at = text.start; at < last_sign;) {
        const Markup markup = markup_at(prose, text, at, INLINE_ALL);
        if (markup.kind == MARKUP_BREAK || (!markup.kind && prose_ends_sentence(text, at)))
            return (Slice){text.start, at + !markup.kind};
        at = skip_space(markup.kind ? markup.end : MAX(skip_word(at, text.end), at + 1), text.end);
    }
    return text;
}

static bool starts_with_copy(const Prose *prose, Slice text)
{
    return !slice_is_empty(text) && is_one_of(*text.start, "@\\{<") &&
           markup_at(prose, text, text.start, INLINE_ALL).kind == MARKUP_COPY;
}

/* The brief description if there is one, or else the first paragraph or what is returned. */
static ProseLine *find_summary(const Prose *prose, ProseLines lines, const char **start)
{
    ProseLine *found = NULL;
    bool follows_blank = true;
    bool is_late = false;
    for (ProseLine *line = lines.start; line < lines.end; follows_blank = line_is_blank(line++)) {
        const DocCommand command = prose->is_kernel_doc ? (DocCommand){0} : command_of_line(line);
        const CommentElement element = comment_element_at(line->text);
        if (element.command && element.command->is_brief && !line_is_fenced(line)) {
            *start = element.tag.end;
            return line;
        }
        if (command.name.end && ((command.rule && command.rule->is_brief) ||
                                 slice_equals(line->text, "@description:"))) {
            *start = command.name.end + (*command.name.end == ':');
            return line;
        }
        is_late = is_late || command_is(command, COMMAND_CODE) ||
                  (!line_is_blank(line) && prose_starts_display((ProseLines){line, lines.end}));
        if (found || is_late || line_is_blank(line))
            continue;
        const bool is_result =
            (command.rule && command.rule->summary) || prose_label_at(prose, line->text);
        if (is_result || starts_with_copy(prose, line->text) ||
            (follows_blank && line->indent < CODE_INDENT &&
             !prose_interrupts_text(prose, (ProseLines){line, lines.end}))) {
            found = line;
            *start = is_result && command.name.start ? command.name.end : line->text.start;
        }
    }
    return found;
}

bool prose_brief_has_label(const Prose *prose, ProseLines lines, const char *label)
{
    const char *start = NULL;
    const ProseLine *line = lines_are_ptf(lines) ? NULL : find_summary(prose, lines, &start);
    const CommandRule *rule = line ? command_at(line->text).rule : NULL;
    return rule && g_strcmp0(rule->text, label) == 0;
}

void prose_put_paragraph(Prose *prose, ProseLines lines, const char *start)
{
    Slice text;
    prose_take_text(prose, lines, start, &text);
    prose_inline(prose, text, INLINE_IN_TERM);
}

void prose_put_brief(Prose *prose, ProseLines lines, InlineLimits limits)
{
    enum { LONGEST = 2000 };
    if (lines_are_ptf(lines)) {
        ptf_text_put_brief(prose, lines, limits);
        return;
    }
    const char *start = NULL;
    lines.start = find_summary(prose, lines, &start);
    if (!lines.start)
        return;
    const CommandRule *rule = command_at(lines.start->text).rule;
    if (start > lines.start->text.start && rule && rule->summary && rule->text) {
        /* Only in English can the text be taken to go on with the word. */
        prose_put_phrase(prose, rule->text);
        spell_string(prose->out,
                     prose_phrase(prose, rule->text) == rule->text ? rule->summary : ": ");
    }
    /* The entry itself has the rest. */
    for (ProseLine *line = lines.start; line < lines.end; line++) {
        if (line->text.end - start <= LONGEST)
            continue;
        line->text = slice_head(line->text, (size_t)MAX(start + LONGEST - line->text.start, 0));
        lines.end = line + 1;
    }
    Slice text = text_after(lines.start->text, start);
    if (starts_with_copy(prose, text))
        text.end = markup_at(prose, text, text.start, INLINE_ALL).end;
    else
        prose_take_text(prose, lines, start, &text);
    prose_inline(prose, limits & INLINE_NO_LINK ? first_sentence(prose, text) : text, limits);
}
