#include "maven/template.h"

#include "base/text.h"
#include "source/quoting.h"
#include "source/report.h"
#include "source/rewriter.h"

/* Bounds the look ahead from each '$' and '#', which keeps the pass linear. */
enum { LONGEST_REFERENCE = 256 };

typedef struct {
    Rewriter rewriter;
    Slice text;
    const char *pending; /* the text from here on is not copied yet */
    bool lacks_comment_end;
    bool lacks_literal_end;
} Template;

static void drop(Template *template, Slice text)
{
    rewriter_copy(&template->rewriter, (Slice){template->pending, text.start});
    rewriter_mark(&template->rewriter, text.start);
    template->pending = text.end;
}

static void add_quoted(Template *template, Slice text)
{
    Bytes *out = &template->rewriter.text;
    const size_t from = out->count;
    rewriter_add(&template->rewriter, text);
    for (size_t index = from; index < out->count; index++)
        out->items[index] = quote_byte(out->items[index]);
}

static const char *show_as_typed(Template *template, Slice text)
{
    drop(template, text);
    add_quoted(template, text);
    return text.end;
}

static const char *value_of(const Template *template, Slice name)
{
    GHashTable *variables = template->rewriter.space->settings->variables;
    char key[LONGEST_REFERENCE + 1] = "";
    memcpy(key, name.start, slice_length(name));
    return variables ? g_hash_table_lookup(variables, key) : NULL;
}

static Slice near(const Template *template, const char *at)
{
    const Slice reach = {at, at + MIN(template->text.end - at, LONGEST_REFERENCE)};
    return (Slice){at, slice_find(reach, '\n')};
}

static bool is_name_byte(char byte)
{
    return g_ascii_isalnum(byte) || is_one_of(byte, "_.-");
}

/* In "$version.jar" the variable is the longest defined name that ends at a dot or a dash. */
static const char *find_bare_value(const Template *template, Slice reach, const char **end)
{
    *end = reach.start;
    while (*end < reach.end && is_name_byte(**end))
        (*end)++;
    for (const char *at = *end; at > reach.start; at--) {
        const char *value = at == *end || *at == '.' || *at == '-'
                                ? value_of(template, (Slice){reach.start, at})
                                : NULL;
        if (value) {
            *end = at;
            return value;
        }
    }
    return NULL;
}

static const char *read_reference(Template *template, const char *dollar)
{
    const Slice reach = near(template, dollar + 1 + (dollar[1] == '!'));
    const bool is_braced = *reach.start == '{';
    const char *end = NULL;
    const char *value = NULL;
    if (is_braced) {
        end = slice_find(reach, '}');
        if (end == reach.end)
            return dollar + 1;
        value = value_of(template, (Slice){reach.start + 1, end++});
    } else {
        value = find_bare_value(template, reach, &end);
    }
    if (!value && !is_braced)
        return dollar + 1;

    /* Each pair of backslashes before a reference is one, and an odd one shows it as typed. */
    const char *slashes = dollar;
    while (slashes > template->pending && slashes[-1] == '\\')
        slashes--;
    drop(template, (Slice){slashes, dollar});
    add_quoted(template, (Slice){slashes, slashes + (dollar - slashes) / 2});
    if (!value || (dollar - slashes) % 2 == 1)
        return show_as_typed(template, (Slice){dollar, end});
    drop(template, (Slice){dollar, end});
    add_quoted(template, slice_of(value));
    return end;
}

/* A comment that has its lines to itself takes them along, and so splits no paragraph. */
static const char *drop_comment(Template *template, Slice comment)
{
    Slice lines = comment;
    while (lines.start > template->pending && is_blank(lines.start[-1]))
        lines.start--;
    while (is_blank(*lines.end))
        lines.end++;
    if (*lines.end == '\n' && (lines.start == template->text.start || lines.start[-1] == '\n'))
        comment = (Slice){lines.start, lines.end + 1};
    drop(template, comment);
    return comment.end;
}

static const char *find_closer(Template *template, Slice opener, const char *closer, bool *lacks)
{
    const char *found = *lacks ? NULL : text_find((Slice){opener.end, template->text.end}, closer);
    *lacks = !found;
    if (!found)
        report_warning(template->rewriter.space, WARN_UNCLOSED_MARKUP, opener.start,
                       "'%.*s' is never closed, and is kept as text; add '%s'", BRIEFLY(opener),
                       closer);
    return found;
}

static const char *skip_arguments(const char *at, const char *end)
{
    const char *opener = skip_space(at, end);
    size_t depth = 0;
    for (const char *each = opener; each < end && *opener == '('; each++) {
        depth += *each == '(';
        if (*each == ')' && --depth == 0)
            return each + 1;
    }
    return at;
}

static const char *read_directive(Template *template, const char *hash)
{
    const Slice reach = near(template, hash + 1 + (hash[1] == '{'));
    const Slice name = {reach.start, skip_word(reach.start, reach.end)};
    const char *after_name = name.end + (hash[1] == '{' && *name.end == '}');
    const char *end = skip_arguments(after_name, reach.end);
    const bool starts_line = hash == template->text.start || hash[-1] == '\n';
    const bool is_directive =
        text_is_among(name, "else end break stop") ||
        (*skip_space(after_name, reach.end) == '(' &&
         text_is_among(name, "set if elseif foreach include parse macro define evaluate")) ||
        (starts_line && !slice_is_empty(name) && *after_name == '(');
    if (!is_directive || (!starts_line && is_word_byte(hash[-1]) && end == after_name))
        return hash + 1;
    if (hash > template->pending && hash[-1] == '\\') {
        drop(template, (Slice){hash - 1, hash});
        return hash + 1;
    }
    report_warning(template->rewriter.space, WARN_TEMPLATE_DIRECTIVE, hash,
                   "the directive '#%.*s' is not run, and is shown as typed; expand it beforehand",
                   BRIEFLY(name));
    drop(template, (Slice){hash, hash + 1});
    rewriter_put(&template->rewriter, (const char[]){QUOTED_DIRECTIVE, '\0'});
    return show_as_typed(template, (Slice){hash + 1, end});
}

static const char *read_hash(Template *template, const char *hash)
{
    const Slice rest = {hash, template->text.end};
    if (slice_starts_with(rest, "##"))
        return drop_comment(template, (Slice){hash, slice_find(rest, '\n')});
    if (slice_starts_with(rest, "#*")) {
        const char *closer =
            find_closer(template, (Slice){hash, hash + 2}, "*#", &template->lacks_comment_end);
        return closer ? drop_comment(template, (Slice){hash, closer + 2}) : hash + 2;
    }
    if (!slice_starts_with(rest, "#[["))
        return read_directive(template, hash);

    const Slice opener = {hash, hash + 3};
    const char *closer = find_closer(template, opener, "]]#", &template->lacks_literal_end);
    if (!closer)
        return opener.end;
    /* The content is still APT, but a variable in it must not turn into an anchor. */
    drop(template, opener);
    for (Slice left = {opener.end, closer}; (left.start = text_find(left, "${"));) {
        const Slice reach = near(template, left.start);
        const char *brace = slice_find(reach, '}');
        left.start = brace < MIN(reach.end, closer)
                         ? show_as_typed(template, (Slice){left.start, brace + 1})
                         : left.start + 2;
    }
    drop(template, (Slice){closer, closer + 3});
    return closer + 3;
}

Source *template_expand(Workspace *space, Source *source)
{
    Template template = {rewriter_start(space, source), source_text(source), source->text, false,
                         false};
    const char *at = source->text;
    while (at < template.text.end && !space->failed)
        at = *at == '$'   ? read_reference(&template, at)
             : *at == '#' ? read_hash(&template, at)
                          : at + 1;
    rewriter_copy(&template.rewriter, (Slice){template.pending, template.text.end});
    Source *expanded = rewriter_finish(&template.rewriter);
    expanded->has_quoted_bytes = true;
    return expanded;
}
