#include "maven/expansion.h"

#include "base/text.h"
#include "source/quoting.h"
#include "source/report.h"

/* Bounds each look along a line, which keeps the pass linear. */
enum { REACH = 256 };

void expansion_add(Expansion *expansion, Slice text)
{
    if (!expansion->string)
        rewriter_add(&expansion->out, text);
    else if (machine_spend(&expansion->machine, slice_length(text) / 64))
        string_append(expansion->string, text);
}

void expansion_copy(Expansion *expansion, Slice text)
{
    if (expansion->string)
        expansion_add(expansion, text);
    else
        rewriter_copy(&expansion->out, text);
}

static void add_quoted(Expansion *expansion, Slice text)
{
    g_autofree char *copy = slice_dup(text);
    expansion_add(expansion, quoted_value(&expansion->machine, copy).text);
}

/* In "$version.jar" the variable of -D is the longest name that ends at a dot or a dash. */
static bool put_defined_start(Expansion *expansion, const Expression *reference)
{
    GHashTable *variables = expansion->machine.space->settings->variables;
    const Slice text = {reference->name.start, reference->text.end};
    for (const char *at = text.start + MIN(slice_length(text) - 1, REACH);
         variables && text.end[-1] != '}' && at > text.start; at--) {
        g_autofree char *name = is_one_of(*at, ".-") ? slice_dup((Slice){text.start, at}) : NULL;
        const char *value = name ? g_hash_table_lookup(variables, name) : NULL;
        if (value) {
            add_quoted(expansion, slice_of(value));
            expansion_copy(expansion, (Slice){at, text.end});
            return true;
        }
    }
    return false;
}

static bool is_in_fixed_pitch(const Expansion *expansion)
{
    const Slice all = bytes_slice(&expansion->out.text);
    const size_t length = MIN(slice_length(all), REACH);
    if (expansion->machine.is_markdown) {
        size_t quotes = 0;
        for (const char *at = all.end; at > all.end - length && at[-1] != '\n'; at--)
            quotes += at[-1] == '`';
        return quotes % 2 == 1;
    }
    const char *opener = g_strrstr_len(all.end - length, (gssize)length, "<<<");
    return opener && !text_find((Slice){opener, all.end}, ">>>");
}

void expansion_put_reference(Expansion *expansion, const Node *node)
{
    Machine *machine = &expansion->machine;
    Expression *reference = node->arguments;
    const size_t slashes = (size_t)(reference->text.start - node->text.start);
    const bool is_escaped = slashes % 2 == 1;
    const bool is_quiet = reference->text.start[1] == '!';
    const Value value = reference_value(machine, reference, NULL);
    const bool has_text = !value_is_null(value) && value.kind != VALUE_TOOL &&
                          value.kind != VALUE_MODEL && value.kind != VALUE_ELEMENT;
    const Use use = is_quiet                                                        ? USE_TEST
                    : has_text || node->is_in_fence || is_in_fixed_pitch(expansion) ? USE_VALUE
                                                                                    : USE_PROSE;
    if (!expansion->string)
        rewriter_mark(&expansion->out, node->text.start);

    /* Before a reference with a value, each pair of backslashes is one, and an odd one shows it as
     * typed. With no POM to tell, one in braces is taken to have a value. */
    const bool is_known =
        has_text ||
        (slashes > 0 && (machine->pom ? reference_is_for_maven(machine, reference, USE_VALUE)
                                      : reference->text.end[-1] == '}'));
    const Slice kept = {node->text.start, node->text.start + (is_known     ? slashes / 2
                                                              : is_escaped ? slashes / 2 + 1
                                                                           : slashes)};
    if (slashes > 0)
        (is_known ? add_quoted : expansion_copy)(expansion, kept);
    if (is_escaped) {
        expansion_copy(expansion, reference->text);
        return;
    }
    if (!has_text && value.kind == VALUE_NULL && put_defined_start(expansion, reference))
        return;
    reference_report(machine, reference, value, use);
    if (has_text)
        expansion_add(expansion, value_text(machine, value));
    else if (value.kind == VALUE_UNSUPPORTED)
        add_quoted(expansion, reference->text);
    else if (!is_quiet)
        expansion_copy(expansion, reference->text);
}

void expansion_show(Expansion *expansion, Node *node, const char *reason)
{
    if (reason && !node->has_warned)
        report_warning(expansion->machine.space, WARN_TEMPLATE_DIRECTIVE, node->text.start,
                       "the directive '#%.*s' is shown as typed: %s", BRIEFLY(node->name), reason);
    node->has_warned = true;
    const Slice typed = slice_trim_end(node->text);
    if (!expansion->string)
        rewriter_mark(&expansion->out, typed.start);
    expansion_add(expansion, slice_of((const char[]){QUOTED_DIRECTIVE, '\0'}));
    add_quoted(expansion, (Slice){typed.start + 1, typed.end});
    expansion_copy(expansion, (Slice){typed.end, node->text.end});
}

/* What the cut leaves open on its line becomes text, since that slip has had its warning. */
void expansion_cut(Expansion *expansion, Node *node)
{
    if (!node->has_warned)
        report_warning(expansion->machine.space, WARN_IGNORED_TEXT, node->text.start,
                       "'##' starts a comment in a template, so the rest of this line is lost; "
                       "write '${esc.h}${esc.h}' for the signs");
    node->has_warned = true;
    Bytes *text = &expansion->out.text;
    size_t closers[2] = {0};
    for (size_t index = text->count; !expansion->string && !expansion->machine.is_markdown &&
                                     index-- > 0 && text->items[index] != '\n' &&
                                     text->count - index < REACH;) {
        char *byte = &text->items[index];
        size_t *count = &closers[is_one_of(*byte, "{}")];
        if (index > 0 && byte[-1] == '\\')
            continue;
        if (is_one_of(*byte, "}>"))
            ++*count;
        else if (is_one_of(*byte, "{<") && *count > 0)
            --*count;
        else if (is_one_of(*byte, "{<"))
            *byte = quote_byte(*byte);
    }
}

/* However it got there, "${name}" must not turn into a dollar sign and an anchor. */
Source *expansion_finish(Expansion *expansion)
{
    Source *source = rewriter_finish(&expansion->out);
    const char *const end = source->text + source->length;
    for (char *at = source->text; (at = memchr(at, '$', (size_t)(end - at))); at++) {
        char *opener = at + 1 + (at[1] == '!');
        Slice line = {opener, opener + MIN(end - opener, REACH)};
        line.end = *opener == '{' ? slice_find(line, '\n') : opener;
        size_t depth = 0;
        const char *closer = opener;
        while (closer < line.end && (depth += (size_t)((*closer == '{') - (*closer == '}'))) > 0)
            closer++;
        for (; closer < line.end && opener <= closer; opener++)
            if ((unsigned char)*opener >= ' ' && *opener != '\\' && opener[-1] != '\\')
                *opener =
                    (expansion->machine.is_markdown ? quote_markdown_byte : quote_byte)(*opener);
    }
    source->has_quoted_bytes = true;
    return source;
}
