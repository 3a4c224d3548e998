/* The tags of Jekyll that only stand for a link, a setting or plain text. */
#include "book/generators/generator.h"

#include "base/text.h"
#include "source/quoting.h"

typedef struct {
    Slice whole; /* no slice when there is none */
    Slice name;
    Slice argument;
} Tag;

/* "{% name argument %}" or "{{ name argument }}". */
static Tag tag_at(Slice text)
{
    enum { REACH = 500 };
    text = slice_head(text, REACH);
    const char *closer = slice_starts_with(text, "{%")   ? text_find(text, "%}")
                         : slice_starts_with(text, "{{") ? text_find(text, "}}")
                                                         : NULL;
    if (!closer || closer < text.start + 2)
        return (Tag){0};
    Slice inside = {text_skip((Slice){text.start + 2, closer}, "- \n"), closer};
    inside = slice_trim((Slice){inside.start, closer - slice_ends_with(inside, "-")});
    const Slice name = {inside.start,
                        MIN(skip_to_space(inside.start, inside.end), slice_find(inside, '|'))};
    return (Tag){{text.start, closer + 2}, name, slice_trim((Slice){name.end, inside.end})};
}

static Tag find_end(Run *run, Slice text, const char *name)
{
    for (; !run->lacks_end && (text.start = slice_find(text, '{')) < text.end; text.start++) {
        const Tag tag = text.start[1] == '%' ? tag_at(text) : (Tag){0};
        if (tag.whole.start && slice_equals(tag.name, name))
            return tag;
    }
    run->lacks_end = true;
    return (Tag){0};
}

/* Its braces are quoted, so that no later step takes them for a directive. */
static void put_raw(Run *run, Slice text)
{
    for (; (text.start = slice_find(text, '{')) < text.end; text.start++) {
        if (!is_one_of(text.start[1], "{%"))
            continue;
        run_take(run, (Slice){text.start, text.start + 1});
        rewriter_put(&run->out, (const char[]){quote_byte('{'), '\0'});
    }
}

static const char *run_block(Run *run, Tag tag, Slice rest)
{
    const bool is_raw = slice_equals(tag.name, "raw");
    const Tag end = find_end(run, rest, is_raw ? "endraw" : "endcomment");
    if (!end.whole.start)
        return NULL;
    run_take(run, (Slice){tag.whole.start, is_raw ? tag.whole.end : end.whole.start});
    if (is_raw)
        put_raw(run, (Slice){tag.whole.end, end.whole.start});
    run_take(run, end.whole);
    return end.whole.end;
}

/* Addresses are from the site's top, wherever that is served. No slice for what is not known. */
static Slice value_of(const Run *run, Tag tag)
{
    const Slice filter = slice_trim((Slice){text_skip(tag.argument, "|"), tag.argument.end});
    if (slice_length(tag.name) > 1 && is_one_of(*tag.name.start, "\"'") &&
        tag.name.end[-1] == *tag.name.start && text_is_among(filter, "relative_url absolute_url"))
        return (Slice){tag.name.start + 1, tag.name.end - 1};
    if (!slice_starts_with(tag.name, "site.") || !slice_is_empty(tag.argument))
        return (Slice){0};
    g_autofree char *key = slice_dup((Slice){tag.name.start + strlen("site."), tag.name.end});
    const char *value =
        strcmp(key, "baseurl") == 0 ? "" : datum_text(run->project->jekyll.root, key);
    if (strcmp(key, "url") == 0 && tag.whole.end[0] == '{')
        value = "";
    return value ? slice_of(value) : (Slice){0};
}

const char *liquid_run(Run *run, Slice text)
{
    const Tag tag = tag_at(text);
    if (!tag.whole.start)
        return NULL;
    if (text.start[1] == '{') {
        const Slice value = value_of(run, tag);
        if (!value.start)
            return NULL;
        run_take(run, tag.whole);
        for (const char *at = value.start; at < value.end; at++)
            rewriter_put(&run->out, (const char[]){quote_markdown_byte(*at), '\0'});
    } else if (text_is_among(tag.name, "raw comment")) {
        return run_block(run, tag, (Slice){tag.whole.end, text.end});
    } else if (slice_equals(tag.name, "link")) {
        run_take(run, tag.whole);
        rewriter_put(&run->out, "/");
        rewriter_add(&run->out, (Slice){text_skip(tag.argument, "/"), tag.argument.end});
    } else if (text_is_among(tag.name, "highlight endhighlight")) {
        run_take(run, tag.whole);
        rewriter_put(&run->out, "````");
        rewriter_add(&run->out, (Slice){tag.argument.start,
                                        skip_to_space(tag.argument.start, tag.argument.end)});
    } else {
        return NULL;
    }
    return tag.whole.end;
}
