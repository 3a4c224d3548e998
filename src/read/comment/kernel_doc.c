/* The first line of a comment for kernel-doc or gtk-doc, which names its subject. */
#include "read/comment/passages.h"

#include "base/text.h"
#include "read/comment/commands.h"

Slice kernel_doc_member(Slice text)
{
    if (!slice_starts_with(text, "@"))
        return (Slice){0};
    Slice name = {text.start + 1, text.start + 1};
    while (name.end < text.end && (is_word_byte(*name.end) || is_one_of(*name.end, ".-")))
        name.end++;
    const Slice rest = {text_skip((Slice){name.end, text.end}, " \t"), text.end};
    return !slice_is_empty(name) && slice_starts_with(rest, ":") && !slice_starts_with(rest, "::")
               ? name
               : (Slice){0};
}

typedef struct {
    bool has_members;     /* any "@name:" */
    bool has_own_members; /* one with text, whose name is not a command too */
    bool has_commands;
} Tags;

static Tags find_tags(ProseLines comment)
{
    Tags tags = {0};
    for (const ProseLine *line = comment.start; line < comment.end; line++) {
        const Slice member = kernel_doc_member_of(line);
        const DocCommand command =
            line->part == PART_CODE ? (DocCommand){0} : command_at(line->text);
        tags.has_members |= member.start != NULL;
        tags.has_own_members |= member.start && !command.rule && line->text.end - member.end > 1;
        tags.has_commands |= !member.start && command.rule &&
                             (*line->text.start == '\\' || command.rule->marks_doxygen);
    }
    return tags;
}

/* Unlike "Note" and "TODO". */
static bool looks_like_symbol(Slice name)
{
    bool has_small = false;
    bool has_inner_capital = false;
    for (const char *at = name.start; at < name.end; at++) {
        if (is_one_of(*at, "_:"))
            return true;
        has_small = has_small || g_ascii_islower(*at);
        has_inner_capital = has_inner_capital || (at > name.start && g_ascii_isupper(*at));
    }
    return has_small && has_inner_capital;
}

/* With the ":property" or "::signal" of a GObject. */
static Slice name_at(Slice text)
{
    Slice name = {text.start, skip_word(text.start, text.end)};
    while (!slice_is_empty(name) && text.end - name.end > 2 && *name.end == ':' &&
           is_word_byte(name.end[1 + (name.end[1] == ':')]))
        for (name.end += 2; name.end < text.end && (is_word_byte(*name.end) || *name.end == '-');)
            name.end++;
    return slice_is_empty(name) || g_ascii_isdigit(*name.start) ? (Slice){0} : name;
}

static Slice read_subject(Slice line, Tags tags, Passage *passage)
{
    const Slice first = first_word(line);
    const bool has_keyword = text_is_among(first, "struct enum union typedef define");
    const Slice name = name_at(has_keyword ? text_after(line, first.end) : line);
    if (!name.start)
        return line;
    Slice rest = text_after(line, name.end);
    const bool is_called = slice_starts_with(rest, "()");
    rest = text_after(rest, rest.start + (is_called ? strlen("()") : 0));
    const bool has_colon = slice_starts_with(rest, ":");
    const char *dashes = text_skip(rest, "-");
    const bool has_dash = dashes > rest.start && (dashes == rest.end || is_blank(*dashes));
    if (!has_colon && !has_dash && !slice_is_empty(rest))
        return line;
    rest = text_after(rest, has_colon ? rest.start + 1 : dashes);
    const bool is_bare = slice_is_empty(rest) || (*rest.start == '(' && rest.end[-1] == ')');
    const bool is_certain =
        ((has_keyword || is_called) && (has_dash || has_colon)) ||
        (has_colon && is_bare && looks_like_symbol(name)) ||
        (tags.has_own_members && (is_called || has_keyword || looks_like_symbol(name)));
    passage->name = name;
    passage->after_name = rest.start;
    passage->is_kernel_doc |= is_certain && (tags.has_members || !tags.has_commands);
    if (!is_certain)
        return line;
    passage->kind = PASSAGE_SUBJECT;
    passage->keyword = has_keyword ? first : (Slice){0};
    passage->rule = command_named(slice_equals(passage->keyword, "define") ? slice_of("def")
                                                                           : passage->keyword);
    /* Annotations such as "(skip)" steer the tools that bind other languages. */
    return has_colon && is_bare ? (Slice){rest.end, rest.end} : rest;
}

Slice kernel_doc_read_head(ProseLines comment, Passage *passage)
{
    const Slice line = comment.start->text;
    const Tags tags = find_tags(comment);
    passage->is_kernel_doc = tags.has_own_members && !tags.has_commands;
    if (slice_starts_with(line, "SECTION:") || slice_starts_with(line, "DOC:")) {
        const Slice title = text_after(line, slice_find(line, ':') + 1);
        const bool is_about_file = *line.start == 'S' || text_has_extension(title, "h c");
        passage->kind = is_about_file ? PASSAGE_FILE : PASSAGE_NOTE;
        passage->title = is_about_file ? (Slice){0} : title;
        passage->is_kernel_doc = !tags.has_commands;
        return (Slice){line.end, line.end};
    }
    const Slice member = kernel_doc_member(line);
    if (!member.start)
        return read_subject(line, tags, passage);
    passage->name = member;
    passage->after_name = text_after(line, slice_find(line, ':') + 1).start;
    return line;
}
