#include "read/comment/conditions.h"

#include "base/logic.h"
#include "base/text.h"
#include "read/comment/arguments.h"

bool condition_holds(Slice condition, const BookSyntax *book)
{
    return logic_evaluate(condition, book ? book->sections : NULL, TRUTH_FALSE) == TRUTH_TRUE;
}

static bool opens(const CommandRule *rule)
{
    return rule->kind == COMMAND_HIDE ||
           (rule->kind == COMMAND_BRANCH && rule->branch <= BRANCH_IF_NOT);
}

static bool closes(const CommandRule *rule)
{
    return rule->kind == COMMAND_SHOW ||
           (rule->kind == COMMAND_BRANCH && rule->branch == BRANCH_END);
}

static bool is_taken(const CommandRule *rule, Slice condition, const BookSyntax *book)
{
    if (rule->kind == COMMAND_BRANCH && rule->branch == BRANCH_ELSE)
        return true;
    return condition_holds(condition, book) !=
           (rule->kind == COMMAND_BRANCH && rule->branch == BRANCH_IF_NOT);
}

const char *condition_skip(DocCommand command, const char *end, const BookSyntax *book)
{
    const CommandRule *rule = command.rule;
    const Arguments own = command_arguments(command, end);
    if (closes(rule) || (opens(rule) && is_taken(rule, own.word, book)))
        return own.end;
    size_t depth = 0;
    for (const char *at = own.end; at < end; at++) {
        const DocCommand next =
            is_one_of(*at, "@\\") ? command_at((Slice){at, end}) : (DocCommand){0};
        if (rule->kind == COMMAND_BRANCH ? !command_is(next, COMMAND_BRANCH)
                                         : !command_hides_or_shows(next))
            continue;
        const Arguments found = command_arguments(next, end);
        if (depth == 0 && !opens(next.rule) &&
            (closes(next.rule) || (opens(rule) && is_taken(next.rule, found.word, book))))
            return found.end;
        depth = depth + opens(next.rule) - closes(next.rule);
    }
    return NULL;
}

/* Returns the end of what is left out, if that is past the line; else `hidden_end`. */
static const char *blank_branches(Slice line, char *text, Slice comment, const char *hidden_end,
                                  const BookSyntax *book)
{
    for (const char *at = MAX(line.start, hidden_end);
         at < line.end && (at = comment_next_sign((Slice){at, line.end})) < line.end;
         at = MAX(at + 1, hidden_end)) {
        const DocCommand command = command_at((Slice){at, line.end});
        if (!command_is(command, COMMAND_BRANCH) || (at > line.start && is_word_byte(at[-1])))
            continue;
        if (!(hidden_end = condition_skip(command, comment.end, book)))
            return NULL;
        for (char *byte = text + (at - text); byte < hidden_end; byte++)
            *byte = *byte == '\n' ? '\n' : ' ';
    }
    return hidden_end;
}

void comment_drop_branches(ProseLineStore *lines, char *text, const BookSyntax *book)
{
    const Slice comment = {lines->items->text.start, VECTOR_LAST(*lines).text.end};
    if (!command_find(comment, "endif"))
        return;
    const char *hidden_end = comment.start;
    size_t kept = 0;
    for (size_t index = 0; index < lines->count; index++) {
        ProseLine line = lines->items[index];
        if (hidden_end && !line_is_fenced(&line))
            hidden_end = blank_branches(line.text, text, comment, hidden_end, book);
        const bool is_touched = hidden_end && hidden_end > line.text.start;
        line.text = is_touched || !line_is_fenced(&line) ? slice_trim(line.text) : line.text;
        if (!is_touched || !slice_is_empty(line.text))
            lines->items[kept++] = line;
    }
    lines->count = kept;
}

/* In kernel-doc it may be a parameter. */
static const char *find_word(const ProseLine *line, const char *name)
{
    for (Slice left = line->text;
         !line_is_fenced(line) && (left.start = comment_next_sign(left)) < left.end; left.start++) {
        const DocCommand command = command_at(left);
        if (command.rule && slice_equals(command.name, name) &&
            (left.start == line->text.start || is_blank(left.start[-1])) &&
            (command.name.end == left.end || is_blank(*command.name.end)))
            return left.start;
    }
    return NULL;
}

void comment_drop_internal(ProseLineStore *lines, char *text)
{
    bool is_internal = false;
    for (ProseLine *line = lines->items; line && line < lines->items + lines->count; line++) {
        const DocCommand command = command_of_line(line);
        is_internal &= !command_is(command, COMMAND_SECTION);
        const char *start = is_internal ? line->text.start : find_word(line, "internal");
        const bool steers = command_steers(command) || text_is_among(line->text, "@{ @} \\{ \\}");
        if (!start || (is_internal && steers))
            continue;
        const char *end = find_word(line, "endinternal");
        is_internal = !end;
        end = end ? end + strlen("@endinternal") : line->text.end;
        const Slice rest = text_after(line->text, MIN(start + strlen("@internal"), line->text.end));
        end = start > line->text.start || !command_steers(command_at(rest)) ? end : rest.start;
        memset(text + (start - text), ' ', (size_t)MAX(end - start, 0));
        line->text = slice_trim(line->text);
        line->part = PART_PROSE;
    }
}
