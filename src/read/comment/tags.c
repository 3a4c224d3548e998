/* The tags that start a block: Doxygen's, kernel-doc's, and a project's own. */
#include "read/comment/rewriting.h"

#include "read/comment/passages.h"

#include "source/report.h"

typedef ProseLine *Writer(Prose *prose, ProseLines lines, DocCommand command, Slice rest);

static const char *find_near(Slice rest, char closer)
{
    const Slice near = within_reach(rest);
    return slice_find(near, closer) < near.end ? slice_find(near, closer) : rest.end;
}

static ProseLine *write_paragraph(Prose *prose, ProseLines lines, DocCommand command, Slice rest)
{
    /* Between these two, a parameter's text may have several paragraphs. */
    if ((command.rule->holds_item || command.rule->releases_item) && prose->depth > prose->floor)
        prose->items[prose->depth - 1].end =
            command.rule->holds_item ? ENDS_AT_TAG : ENDS_AFTER_BLANK;
    else
        prose_finish(prose);
    return go_on_from(lines, rest.start);
}

/* A label from a name such as "thread_safety". */
static void put_alias(Prose *prose, Slice name)
{
    g_autofree char *label = g_strdelimit(slice_dup(name), "_", ' ');
    *label = g_ascii_toupper(*label);
    spell_string(prose->out, label);
}

static ProseLine *write_labelled(Prose *prose, ProseLines lines, const char *label, Slice rest)
{
    prose_enter_row(prose, lines.start, label);
    if (slice_is_empty(rest) ||
        prose_item_at(prose, &(ProseLine){.text = rest}).marker == MARKER_BULLET)
        return go_on_from(lines, rest.start);
    prose_start_paragraph(prose);
    if (slice_starts_with(rest, "@") && prose_starts_alias(prose, rest)) {
        const Slice name = command_at(rest).name;
        spell_open(prose->out, AROUND_BOLD);
        put_alias(prose, name);
        spell_string(prose->out, ":");
        spell_close(prose->out, AROUND_BOLD);
        spell_string(prose->out, " ");
        rest.start = name.end + (*name.end == ':');
    }
    return prose_write_text(prose, lines, rest.start);
}

static ProseLine *write_label(Prose *prose, ProseLines lines, DocCommand command, Slice rest)
{
    return write_labelled(prose, lines, command.rule->text, rest);
}

static ProseLine *write_alias(Prose *prose, ProseLines lines, Slice name, Slice rest)
{
    prose_finish(prose);
    prose_open_row(prose, lines.start);
    put_alias(prose, name);
    spell_term_end(prose->out);
    const char *closer =
        rest.start == name.end && slice_starts_with(rest, "{") ? find_near(rest, '}') : rest.end;
    if (closer < rest.end) {
        prose_inline(prose, (Slice){rest.start + 1, closer}, INLINE_IN_TERM);
        rest = text_after(rest, closer + 1);
        spell_string(prose->out, slice_is_empty(rest) || !is_space(rest.start[-1]) ? "" : " ");
    }
    if (!slice_is_empty(rest))
        return prose_write_text(prose, lines, rest.start);
    spell_block_end(prose->out);
    return lines.start + 1;
}

/* "\par TITLE", or "\xrefitem KEY "TITLE" "LIST" text". */
static ProseLine *write_own_label(Prose *prose, ProseLines lines, DocCommand command, Slice rest)
{
    const char *inner = prose_find_inner_tag(prose, rest);
    Slice title = slice_trim((Slice){rest.start, inner ? inner : rest.end});
    if (!command.rule->has_key) {
        rest.start = title.end;
    } else {
        rest = text_after(rest, first_word(rest).end);
        title = take_quoted(&rest);
        take_quoted(&rest);
    }
    if (!slice_is_empty(title)) {
        title.end -= slice_length(title) > 1 && title.end[-1] == ':';
        prose_finish(prose);
        prose_open_row(prose, lines.start);
        prose_inline(prose, title, INLINE_IN_TERM);
        spell_string(prose->out, " ");
        spell_close(prose->out, AROUND_TERM);
        spell_block_end(prose->out);
    }
    return go_on_from(lines, rest.start);
}

static ProseLine *write_see(Prose *prose, ProseLines lines, DocCommand command, Slice rest)
{
    const ProseLines below = {lines.start + 1, lines.end};
    if (slice_is_empty(rest) && below.start < below.end && prose_item_at(prose, below.start).marker)
        return write_label(prose, lines, command, rest);
    Remark remark = {.origin = prose->out->from, .is_kernel_doc = prose->is_kernel_doc};
    ProseLine *next = prose_take_text(prose, lines, rest.start, &remark.text);
    if (!slice_is_empty(remark.text))
        VECTOR_PUSH(prose->see_also, remark);
    return next;
}

/* Authors write "*name", "name()" and "name[]" too. */
static void check_parameters(Prose *prose, Slice names)
{
    while (names.start < names.end) {
        const Slice typed = {names.start, slice_find(names, ',')};
        const char *start = text_skip(typed, "*&#`");
        if (prose->find_parameter(prose, (Slice){start, skip_word(start, typed.end)}) == ABSENT)
            report_warning(
                prose->out->space, WARN_UNKNOWN_PARAMETER, rewriter_origin(prose->out, typed.start),
                "the declaration has no parameter '%.*s'; correct the name", BRIEFLY(typed));
        names.start = MIN(typed.end + 1, names.end);
    }
}

static Slice take_direction(Slice *rest)
{
    const Slice direction = {rest->start, find_near(*rest, ']')};
    if (direction.end == rest->end ||
        !(slice_starts_with(direction, "[in") || slice_starts_with(direction, "[out")))
        return (Slice){0};
    *rest = slice_trim((Slice){direction.end + 1, rest->end});
    return (Slice){direction.start + 1, direction.end};
}

void prose_write_parameter(Prose *prose, Slice name, ProseLines lines)
{
    const size_t floor = prose->floor;
    const Slice direction = lines.start < lines.end && lines.start->part == PART_PROSE
                                ? take_direction(&lines.start->text)
                                : (Slice){0};
    prose_enter_row(prose, NULL, "Parameters");
    prose_open_term(prose);
    spell_name(prose->out, name, NULL);
    if (direction.start) {
        spell_string(prose->out, " (");
        spell_text(prose->out, direction);
        spell_string(prose->out, ")");
    }
    prose_open_definition(prose, NULL);
    prose_write(prose, lines);
    prose_close_definition(prose, floor);
}

/* The name in "{@link name}". */
static Slice take_braced_key(Slice *rest)
{
    const Slice inside = {first_word(*rest).end, slice_find(*rest, '}')};
    *rest = text_after(*rest, inside.end + 1);
    return first_word((Slice){MIN(inside.start, inside.end), inside.end});
}

/* "a", or "a, b". */
static Slice take_key(Slice *rest)
{
    Slice key = first_word(*rest);
    if (slice_starts_with(key, "\"") &&
        slice_find((Slice){key.start + 1, rest->end}, '"') < rest->end)
        key.end = slice_find((Slice){key.start + 1, rest->end}, '"') + 1;
    else if (slice_starts_with(key, "{@") && slice_find(*rest, '}') < rest->end)
        return take_braced_key(rest);
    else if (command_sets_font(command_at(key)) || command_is(command_at(key), COMMAND_REFERENCE))
        key = first_word(text_after(*rest, key.end));
    *rest = text_after(*rest, key.end);
    key.end -= slice_length(key) > 1 && is_one_of(key.end[-1], ":,");
    rest->start += slice_starts_with(*rest, "- ") || slice_starts_with(*rest, ": ") ? 2 : 0;
    return key;
}

static ProseLine *write_keyed(Prose *prose, ProseLines lines, DocCommand command, Slice rest)
{
    const bool is_parameter = command.rule->has_parameter;
    const ProseLine *tag = lines.start;
    Slice direction = take_direction(&rest);
    if (slice_is_empty(rest) && lines.start + 1 < lines.end &&
        !prose_interrupts_text(prose, (ProseLines){lines.start + 1, lines.end}))
        rest = (++lines.start)->text;
    const Slice key = take_key(&rest);
    if (!direction.start)
        direction = take_direction(&rest);
    prose_enter_row(prose, tag, command.rule->text);
    if (slice_is_empty(key)) {
        if (is_parameter)
            report_warning(prose->out->space, WARN_UNKNOWN_PARAMETER,
                           rewriter_origin(prose->out, lines.start->text.start),
                           "this tag names no parameter; put the name after it");
        return lines.start + 1;
    }
    if (is_parameter)
        check_parameters(prose, key);
    prose_open_key(prose, tag, key, direction);
    return prose_write_text(prose, lines, rest.start);
}

static ProseLine *write_member(Prose *prose, ProseLines lines)
{
    const Slice text = lines.start->text;
    const Slice name = kernel_doc_member(text);
    const Slice rest = text_after(text, slice_find(text, ':') + 1);
    if (!prose->member_term)
        return write_alias(prose, lines, name, rest);
    prose_enter_row(prose, lines.start, prose->member_term);
    prose_open_key(prose, lines.start, name, (Slice){0});
    return prose_write_text(prose, lines, rest.start);
}

static ProseLine *write_item(Prose *prose, ProseLines lines, DocCommand command, Slice rest)
{
    (void)command;
    const size_t last = prose->depth - 1;
    if (prose->depth > prose->floor && prose->lists[last] == MARKER_BULLET &&
        prose->items[last].end == ENDS_AFTER_BLANK)
        prose_leave_items(prose, last);
    prose_start_item(prose, MARKER_BULLET,
                     (OpenItem){.indent = lines.start->indent, .end = ENDS_AFTER_BLANK});
    spell_bullet(prose->out);
    return prose_write_text(prose, lines, rest.start);
}

/* Code that has an end is marked, and does not get here. */
static ProseLine *write_unended_code(Prose *prose, ProseLines lines, DocCommand command, Slice rest)
{
    report_warning(prose->out->space, WARN_UNCLOSED_FENCE,
                   rewriter_origin(prose->out, lines.start->text.start),
                   "this code runs to the end of the comment; end it with '@%s'",
                   command.rule->text);
    lines.start->text = rest;
    prose_write_code(prose, lines, command.rule->is_code ? CODE_COLORED : CODE_PLAIN);
    return lines.end;
}

static ProseLine *write_copy(Prose *prose, ProseLines lines, DocCommand command, Slice rest)
{
    const Slice reference =
        command.rule->inherits ? (Slice){rest.start, rest.start} : reference_at(rest);
    prose_finish(prose);
    if (command.rule->inherits || !slice_is_empty(reference))
        prose_write_copy(prose, reference, command.rule->part);
    return go_on_from(lines, reference.end + (!slice_is_empty(reference) && *reference.end == '.'));
}

static ProseLine *write_overload(Prose *prose, ProseLines lines, DocCommand command, Slice rest)
{
    (void)command;
    prose_finish(prose);
    prose_start_paragraph(prose);
    prose_put_phrase(prose, "This overload differs from the others only in its parameters.");
    spell_block_end(prose->out);
    return slice_ends_with(rest, ")") || slice_ends_with(rest, "const")
               ? lines.start + 1
               : go_on_from(lines, rest.start);
}

static ProseLine *write_section(Prose *prose, ProseLines lines, DocCommand command, Slice rest)
{
    const Arguments found = command_arguments(command, MAX(rest.end, command.name.end));
    if (prose->first_level > 0 && !slice_is_empty(found.word))
        prose->name_section(prose, found.word);
    prose_write_title(prose, command.rule->level, found.text);
    return lines.start + 1;
}

static Writer *const writers[COMMAND_SECTION + 1] = {
    [COMMAND_PARAGRAPH] = write_paragraph,
    [COMMAND_LABEL] = write_label,
    [COMMAND_OWN_LABEL] = write_own_label,
    [COMMAND_KEYED] = write_keyed,
    [COMMAND_SEE] = write_see,
    [COMMAND_ITEM] = write_item,
    [COMMAND_CODE] = write_unended_code,
    [COMMAND_OTHER_OUTPUT] = write_unended_code,
    [COMMAND_COPY] = write_copy,
    [COMMAND_OVERLOAD] = write_overload,
    [COMMAND_IMAGE] = prose_write_image,
    [COMMAND_SECTION] = write_section,
};

bool prose_tag_is_row(const Prose *prose, Slice text)
{
    return command_starts_row(command_at(text)) || prose_starts_member(prose, text);
}

ProseLine *prose_write_tag(Prose *prose, ProseLines lines)
{
    const Slice text = lines.start->text;
    if (*text.start == '<')
        return prose_write_html(prose, lines);
    if (*text.start == '{')
        return write_copy(prose, lines, command_at((Slice){text.start + 1, text.end}),
                          (Slice){text.end, text.end});
    if (prose_starts_member(prose, text))
        return write_member(prose, lines);
    const char *label = prose_label_at(prose, text);
    if (label)
        return write_labelled(prose, lines, label, text_after(text, slice_find(text, ':') + 1));
    const DocCommand command = command_at(text);
    const Slice after = {command.name.end, text.end};
    const Slice rest = text_after(after, after.start + slice_starts_with(after, ":"));
    Writer *write = command_starts_block(command) ? writers[command.rule->kind] : NULL;
    return write ? write(prose, lines, command, rest)
                 : write_alias(prose, lines, command.name, rest);
}
