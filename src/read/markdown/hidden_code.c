/* Parts of code that are meant for a generator, and not for its reader. */
#include "read/markdown/respelling.h"

#include "read/lines/fences.h"

const char *language_find(Slice text)
{
    const char *mark = text_find(text, "#!");
    return mark ? mark : text.end;
}

/* As in `#!c fill()`. The span itself is passed over as any other. */
const char *language_respell(Phrase *phrase, const char *quote)
{
    const Slice near = phrase_near(phrase, quote);
    if (!phrase->respeller->source->book->marks_code_spans ||
        !slice_starts_with((Slice){text_skip(near, "`"), near.end}, "#!"))
        return NULL;
    const Slice code = code_span_at(near).code;
    const char *end =
        code.start
            ? text_skip((Slice){skip_word(code.start + strlen("#!"), code.end), code.end}, "+#")
            : NULL;
    if (end && end > code.start + strlen("#!") && end + 1 < code.end && *end == ' ')
        edit_replace(phrase->respeller, (Slice){code.start, end + 1}, "%s", "");
    return NULL;
}

bool fence_hides_lines(const Respeller *respeller, Slice opener, Slice fence)
{
    const BookSyntax *book = respeller->source->book;
    if (!book || !book->hides_rust_lines || !fence.start)
        return false;
    const Slice language = fence_language(fence, opener);
    return slice_equals((Slice){language.start, skip_word(language.start, language.end)}, "rust");
}

/* "# code" is hidden, and "##" is one "#" that is not. */
void fence_hide_line(Respeller *respeller)
{
    const Line *line = &respeller->line;
    if (*line->text != '#')
        return;
    if (line->text[1] == '#') {
        edit_replace(respeller, (Slice){line->text, line->text + 1}, "%s", "");
    } else if (is_space(line->text[1])) {
        respeller->edits.count = line->first_edit;
        edit_replace(respeller, (Slice){line->whole.start, line->whole.end + 1}, "%s", "");
    }
}
