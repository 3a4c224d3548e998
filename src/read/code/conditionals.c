/* A comment above "#if" is for what stands under it, or for what follows the "#endif". */
#include "read/code/declaration.h"

#include "base/text.h"
#include "source/report.h"

enum { SHORTEST_PART = 3, LONGEST_STEM = 5, MOST_LINES = 40, MOST_HELPERS = 8 };

static bool mentions(const char *text, Slice word)
{
    g_autofree char *lower = g_ascii_strdown(word.start, (gssize)slice_length(word));
    for (const char *at = text; (at = strstr(at, lower)); at++)
        if (at == text || !g_ascii_isalnum(at[-1]))
            return true;
    return false;
}

/* How many parts of its name, and of its parameters, the text has. */
static size_t score(const char *text, const Declaration *declaration)
{
    const char *name = name_last_part(declaration->symbol->name);
    size_t count = 0;
    for (const char *at = name; *at;) {
        Slice part = {at, at + 1};
        while (g_ascii_isalpha(*part.end) &&
               !(g_ascii_isupper(*part.end) && g_ascii_islower(part.end[-1])))
            part.end++;
        at = part.end + strspn(part.end, "_0123456789");
        part.end = MIN(part.end, part.start + LONGEST_STEM);
        count += slice_length(part) >= SHORTEST_PART && mentions(text, part);
    }
    for (const Token *token = declaration->parameters.start; token < declaration->parameters.end;
         token++)
        count += token_is_sign(token + 1, ",)") && slice_length(token->text) >= SHORTEST_PART &&
                 mentions(text, token->text);
    return count;
}

static char *text_of(const Comment *comment)
{
    GString *text = g_string_new(NULL);
    const ProseLines lines = comment_lines(comment);
    for (const ProseLine *line = lines.start; line < lines.end && line - lines.start < MOST_LINES;
         line++)
        g_string_append_c(string_append(text, line->text), ' ');
    return g_string_free(g_string_ascii_down(text), FALSE);
}

/* What only one branch declares is a helper of what both do. */
static void pass_helper(Symbol *symbol, const Symbol *after_else)
{
    if (!after_else->name || !symbol->name || strcmp(symbol->name, after_else->name) == 0)
        return;
    for (Symbol *other = symbol + 1; other < after_else && other - symbol <= MOST_HELPERS;
         other++) {
        if (!other->comments.first && g_strcmp0(other->name, after_else->name) == 0) {
            comments_move(&other->comments, &symbol->comments);
            return;
        }
    }
}

void doubt_settle(Workspace *space, const Declaration *declaration)
{
    Symbol *symbol = declaration->symbol;
    if (declaration->after_else)
        pass_helper(symbol, unit_symbol(symbol->unit, declaration->after_else));
    Symbol *after_endif = unit_symbol(symbol->unit, declaration->after_endif);
    const Comment *comment = symbol->comments.first;
    if (!after_endif || !comment || after_endif->comments.first || !symbol->name ||
        !after_endif->name || strcmp(symbol->name, after_endif->name) == 0 ||
        comment->passage.kind != PASSAGE_TEXT)
        return;
    g_autofree char *text = text_of(comment);
    const size_t own = score(text, declaration);
    const size_t other = score(text, declaration + (after_endif - symbol));
    if (other > own && (declaration->touches_endif || own == 0))
        comments_move(&after_endif->comments, &symbol->comments);
    else if (other == own && declaration->touches_endif)
        report_warning(space, WARN_DOUBTFUL_COMMENT, comment->text.start,
                       "this comment is given to '%.100s', but may be for '%.100s' after the "
                       "#endif; put it right above the one that is meant",
                       symbol->name, after_endif->name);
}
