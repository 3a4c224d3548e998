/* What is left of a generator's directives, once those that are known have run, stays visible as
 * code. */
#include "read/markdown/respelling.h"

#include "source/report.h"

void directive_warn(Respeller *respeller, Slice directive)
{
    directive.end = slice_find(directive, '\n');
    if (!respeller->has_warned_of_directive)
        report_warning(respeller->space, WARN_UNKNOWN_DIRECTIVE, directive.start,
                       "'%.*s' and any like it on this page are not run, and are shown as typed; "
                       "%s",
                       BRIEFLY(directive),
                       is_one_of(*directive.start, "@\\") && !respeller->source->book->has_commands
                           ? "Doxygen's commands run only in a book that has a Doxyfile"
                           : "ptf2qtf-book(5) lists those that are");
    respeller->has_warned_of_directive = true;
}

static void show(Respeller *respeller, Slice directive)
{
    directive_warn(respeller, directive);
    edit_replace(respeller, place_at(directive.start), "`` ");
    edit_replace(respeller, place_at(directive.end), " ``");
}

/* Its end, or NULL. */
static const char *directive_at(const Respeller *respeller, Slice text)
{
    const BookSyntax *book = respeller->source->book;
    const char *end = NULL;
    for (size_t index = 0; book && index < book->directives.count && !end; index++)
        end = book->directives.items[index](text);
    return end;
}

bool directive_fills_heading(Respeller *respeller, Slice heading)
{
    const bool is_directive =
        !is_one_of(*heading.start, "{@\\") && directive_at(respeller, heading);
    if (is_directive)
        show(respeller, heading);
    return is_directive;
}

bool directive_starts(const Respeller *respeller)
{
    return directive_at(respeller, line_text(&respeller->line)) != NULL;
}

bool directive_open(Respeller *respeller)
{
    const Slice text = slice_trim_end(line_text(&respeller->line));
    edit_replace(respeller, place_at(text.start), TOKEN_NO_BLOCK "%s", containers_gap(respeller));
    show(respeller, text);
    edit_replace(respeller, place_at(text.end), "\n%s",
                 containers_prefix(respeller, respeller->depth));
    return false;
}

const char *directive_respell(Phrase *phrase, const char *brace)
{
    const char *end = directive_at(phrase->respeller, phrase_near(phrase, brace));
    if (end && slice_find((Slice){brace, end}, '`') == end)
        show(phrase->respeller, (Slice){brace, end});
    return end;
}

/* The first that starts with a brace; no slice for none. */
static Slice find_within(const Respeller *respeller, Slice text)
{
    enum { REACH = 500 };
    for (; respeller->source->book && (text.start = slice_find(text, '{')) < text.end;
         text.start++) {
        const char *end = directive_at(respeller, slice_head(text, REACH));
        if (end)
            return (Slice){text.start, end};
    }
    return (Slice){0};
}

bool directive_is_within(const Respeller *respeller, Slice text)
{
    return find_within(respeller, text).start != NULL;
}

void directive_check(Respeller *respeller, Slice text)
{
    const Slice directive =
        respeller->has_warned_of_directive ? (Slice){0} : find_within(respeller, text);
    if (directive.start)
        directive_warn(respeller, directive);
}
