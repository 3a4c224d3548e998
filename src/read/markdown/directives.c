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
                       "ptf2qtf-book(5) lists those that are",
                       BRIEFLY(directive));
    respeller->has_warned_of_directive = true;
}

static void show(Respeller *respeller, Slice directive)
{
    directive_warn(respeller, directive);
    edit_replace(respeller, place_at(directive.start), "`` ");
    edit_replace(respeller, place_at(directive.end), " ``");
}

static bool is_line_of_mkdocs(const Respeller *respeller, Slice text)
{
    return (respeller->source->generators & GENERATOR_MKDOCS) &&
           ((slice_starts_with(text, "::: ") && is_word_byte(text.start[4])) ||
            slice_starts_with(text, "--8<-- "));
}

bool directive_fills_heading(Respeller *respeller, Slice heading)
{
    const bool is_directive = is_line_of_mkdocs(respeller, heading);
    if (is_directive)
        show(respeller, heading);
    return is_directive;
}

bool directive_starts(const Respeller *respeller)
{
    return is_line_of_mkdocs(respeller, line_text(&respeller->line));
}

bool directive_open(Respeller *respeller)
{
    const Slice text = slice_trim_end(line_text(&respeller->line));
    edit_replace(respeller, place_at(text.start), "<!---->%s", containers_gap(respeller));
    show(respeller, text);
    edit_replace(respeller, place_at(text.end), "\n%s",
                 containers_prefix(respeller, respeller->depth));
    return false;
}

/* Its end, or NULL. */
static const char *directive_at(const Respeller *respeller, Slice text)
{
    const Generators generators = respeller->source->generators;
    const bool is_tag = (generators & GENERATOR_JEKYLL) && slice_starts_with(text, "{%");
    const bool is_output =
        slice_starts_with(text, "{{") &&
        ((generators & GENERATOR_JEKYLL) ||
         ((generators & GENERATOR_MDBOOK) && text.start[2 + strspn(text.start + 2, " ")] == '#'));
    const char *end = is_tag || is_output ? text_find(text, is_tag ? "%}" : "}}") : NULL;
    return end ? end + 2 : NULL;
}

const char *directive_respell(Phrase *phrase, const char *brace)
{
    const char *end = directive_at(phrase->respeller, phrase_near(phrase, brace));
    if (end && slice_find((Slice){brace, end}, '`') == end)
        show(phrase->respeller, (Slice){brace, end});
    return end;
}

void directive_check_html(Respeller *respeller, Slice text)
{
    const Slice rest = {slice_find(text, '{'), text.end};
    const char *end = directive_at(respeller, rest);
    if (end)
        directive_warn(respeller, (Slice){rest.start, end});
}
