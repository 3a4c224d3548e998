/* Cuts a template into text, references and directives. White space goes as in Velocity 1.7. */
#include "maven/syntax.h"

#include "base/text.h"
#include "read/lines/fences.h"

typedef struct {
    size_t opener;
    size_t branch;
} OpenBlock;

typedef struct {
    Budget *budget;
    Slice text;
    const char *pending; /* the text from here on is in no node yet */
    Nodes nodes;
    VECTOR(OpenBlock) open;
    GHashTable *macros;
    size_t c_conditions; /* the open "#if" lines of C */
    char fence;          /* the first byte of the one that is open */
    Slice markdown_fence;
    bool is_markdown;
    bool lacks_comment_end;
    bool lacks_literal_end;
} Scanner;

static const struct {
    const char *names;
    NodeKind kind;
    bool has_arguments;
} directives[] = {
    {"set", NODE_SET, true},
    {"if", NODE_IF, true},
    {"elseif", NODE_ELSEIF, true},
    {"else", NODE_ELSE, false},
    {"end", NODE_END, false},
    {"foreach", NODE_FOREACH, true},
    {"macro", NODE_MACRO, true},
    {"parse", NODE_PARSE, true},
    {"include", NODE_INCLUDE, true},
    {"break", NODE_BREAK, false},
    {"stop", NODE_STOP, false},
    {"evaluate", NODE_SHOWN, true},
    {"define literal", NODE_SHOWN_BLOCK, true},
};

static void skip(Scanner *scanner, Slice text)
{
    if (scanner->pending < text.start)
        VECTOR_PUSH(scanner->nodes,
                    (Node){.kind = NODE_TEXT, .text = {scanner->pending, text.start}});
    scanner->pending = text.end;
}

static const char *add(Scanner *scanner, Node node)
{
    skip(scanner, node.text);
    node.is_in_fence = scanner->fence != '\0';
    VECTOR_PUSH(scanner->nodes, node);
    return node.text.end;
}

static const char *slashes_before(const Scanner *scanner, const char *at)
{
    while (at > scanner->pending && at[-1] == '\\')
        at--;
    return at;
}

static const char *read_reference(Scanner *scanner, const char *dollar)
{
    Expression *reference = reference_parse(scanner->budget, (Slice){dollar, scanner->text.end});
    if (!reference)
        return dollar + 1;
    return add(scanner, (Node){.kind = NODE_REFERENCE,
                               .text = {slashes_before(scanner, dollar), reference->text.end},
                               .arguments = reference});
}

static const char *past_line_end(const Scanner *scanner, const char *at)
{
    const char *end = text_skip((Slice){at, scanner->text.end}, " \t");
    return end < scanner->text.end && *end == '\n' ? end + 1 : at;
}

static bool is_fence(Slice line)
{
    return slice_starts_with(line, "---") || slice_starts_with(line, "+--");
}

/* Markdown's "## Title", between blank lines, is lost to Velocity too. */
static bool looks_like_title(const Scanner *scanner, Slice comment)
{
    const char *words = text_skip(comment, "#");
    return scanner->is_markdown && !scanner->fence && *words == ' ' && g_ascii_isupper(words[1]) &&
           !slice_ends_with(comment, ".") &&
           slice_ends_with((Slice){scanner->text.start, comment.start}, "\n\n") &&
           slice_starts_with((Slice){comment.end, scanner->text.end}, "\n\n");
}

/* Text is lost by "a##b", and by "a ## b" in an example. What follows it then stays whole. */
static const char *read_line_comment(Scanner *scanner, Slice rest)
{
    const Slice comment = {rest.start, slice_find(rest, '\n')};
    const char *before = slice_trim_end((Slice){scanner->pending, rest.start}).end;
    const bool follows_text =
        before > scanner->pending && slice_find((Slice){before, rest.start}, '\n') == rest.start;
    const bool is_glued = rest.start > scanner->text.start && !is_space(rest.start[-1]) &&
                          comment.end - rest.start > 2 && !is_space(rest.start[2]) &&
                          (follows_text || (scanner->nodes.count &&
                                            VECTOR_LAST(scanner->nodes).kind == NODE_REFERENCE));
    const Slice below = {MIN(comment.end + 1, rest.end), rest.end};
    if (!text_has_word(comment) ||
        !(is_glued || looks_like_title(scanner, comment) || (follows_text && scanner->fence))) {
        skip(scanner, (Slice){rest.start, below.start});
        return comment.end;
    }
    const bool keeps_line_end =
        is_fence(below) || slice_starts_with(below, "\n") || slice_starts_with(below, "*-");
    add(scanner,
        (Node){.kind = NODE_CUT, .text = {rest.start, keeps_line_end ? comment.end : below.start}});
    return comment.end;
}

static const char *read_enclosed(Scanner *scanner, Slice rest, bool is_literal)
{
    const char *closer = is_literal ? "]]#" : "*#";
    bool *lacks = is_literal ? &scanner->lacks_literal_end : &scanner->lacks_comment_end;
    const Slice opener = {rest.start, rest.start + strlen(closer)};
    const char *found = *lacks ? NULL : text_find((Slice){opener.end, rest.end}, closer);
    *lacks = !found;
    if (!found)
        return add(scanner,
                   (Node){.kind = NODE_UNCLOSED, .text = opener, .name = slice_of(closer)});
    if (is_literal)
        skip(scanner, opener);
    skip(scanner, (Slice){is_literal ? found : rest.start, found + strlen(closer)});
    return scanner->pending;
}

/* A block with no end, and its branches, are shown as they stand. */
static void abandon_block(Scanner *scanner, NodeKind kind)
{
    for (size_t index = VECTOR_LAST(scanner->open).opener;;
         index = scanner->nodes.items[index].next) {
        scanner->nodes.items[index].kind = kind;
        if (index == VECTOR_LAST(scanner->open).branch)
            break;
    }
    scanner->open.count--;
}

static NodeKind last_branch(const Scanner *scanner)
{
    return scanner->open.count ? scanner->nodes.items[VECTOR_LAST(scanner->open).branch].kind
                               : NODE_TEXT;
}

static const char *add_directive(Scanner *scanner, Node node)
{
    const NodeKind open = last_branch(scanner);
    const bool is_branch = node.kind == NODE_ELSEIF || node.kind == NODE_ELSE;
    if (is_branch ? open != NODE_IF && open != NODE_ELSEIF && open != NODE_SHOWN_BLOCK &&
                        !(open == NODE_FOREACH && node.kind == NODE_ELSE)
                  : node.kind == NODE_END && open == NODE_TEXT) {
        /* As in "{{{./a.html#end}the end}}". */
        if (scanner->fence ||
            (node.text.start > scanner->text.start && is_word_byte(node.text.start[-1])))
            return node.text.start + 1;
        node.kind = NODE_SHOWN;
    }
    if (is_branch && open == NODE_SHOWN_BLOCK)
        node.kind = NODE_SHOWN;
    if (node.kind == NODE_SET &&
        text_consists_of((Slice){scanner->pending, node.text.start}, " \t"))
        scanner->pending = node.text.start;
    add(scanner, node);
    const size_t index = scanner->nodes.count - 1;
    if (node.kind == NODE_END || node.kind == NODE_ELSEIF || node.kind == NODE_ELSE) {
        scanner->nodes.items[VECTOR_LAST(scanner->open).branch].next = index;
        VECTOR_LAST(scanner->open).branch = index;
        scanner->open.count -= node.kind == NODE_END;
    } else if (node_holds_others(node.kind)) {
        VECTOR_PUSH(scanner->open, (OpenBlock){index, index});
    }
    if (node.kind == NODE_MACRO && node.arguments)
        g_hash_table_add(scanner->macros, slice_dup(node.arguments->text));
    return node.text.end - (node.text.end[-1] == '\n');
}

static bool is_for_c(Scanner *scanner, Slice name, bool has_arguments)
{
    if (text_is_among(name, "ifdef ifndef") || (slice_equals(name, "if") && !has_arguments)) {
        scanner->c_conditions += scanner->fence != '\0';
        return true;
    }
    const bool is_end = slice_equals(name, "endif");
    if (is_end && scanner->c_conditions > 0)
        scanner->c_conditions--;
    else if (is_end && scanner->fence &&
             (last_branch(scanner) == NODE_IF || last_branch(scanner) == NODE_ELSE) &&
             scanner->nodes.items[VECTOR_LAST(scanner->open).opener].is_in_fence)
        abandon_block(scanner, NODE_TEXT);
    return is_end || (scanner->c_conditions > 0 && slice_equals(name, "else"));
}

/* Of what does not parse; within the line, and no further than a name and its arguments go. */
static const char *skip_brackets(Slice text)
{
    enum { REACH = 256 };
    size_t depth = 0;
    for (const char *at = text.start; at < text.end && at - text.start < REACH && *at != '\n';
         at++) {
        depth += *at == '(';
        if (*at == ')' && --depth == 0)
            return at + 1;
    }
    return text.start + 1;
}

/* With its kind, and whether a bracket has to follow. */
static Node node_named(Slice name, bool *needs_arguments)
{
    for (size_t index = 0; index < G_N_ELEMENTS(directives); index++) {
        *needs_arguments = directives[index].has_arguments;
        if (text_is_among(name, directives[index].names))
            return (Node){.kind = directives[index].kind, .name = name};
    }
    *needs_arguments = false;
    return (Node){.kind = NODE_CALL, .name = name};
}

/* Each pair of backslashes before a directive is one, and an odd one makes it text. */
static bool is_escaped(Scanner *scanner, const char *hash, Node node)
{
    const char *slashes = slashes_before(scanner, hash);
    g_autofree char *name = slashes < hash ? slice_dup(node.name) : NULL;
    if (name && (node.kind != NODE_CALL || g_hash_table_contains(scanner->macros, name)))
        skip(scanner, (Slice){slashes + (hash - slashes) / 2, hash});
    return (hash - slashes) % 2 == 1;
}

static const char *read_directive(Scanner *scanner, Slice rest)
{
    const bool is_braced = slice_starts_with(rest, "#{");
    const bool has_body = slice_starts_with(rest, "#@");
    const char *start = rest.start + 1 + (is_braced || has_body);
    Slice name = {start, skip_identifier((Slice){start, rest.end})};
    name.end = slice_find(name, '-');
    if (slice_is_empty(name) || (is_braced && !slice_starts_with((Slice){name.end, rest.end}, "}")))
        return rest.start + 1;
    bool needs_arguments = false;
    Node node = node_named(name, &needs_arguments);
    node.text = (Slice){rest.start, name.end + is_braced};
    if (is_escaped(scanner, rest.start, node))
        return node.text.end;
    const Slice after = {text_skip((Slice){node.text.end, rest.end}, " \t"), rest.end};
    const bool has_bracket =
        slice_starts_with(after, "(") && (needs_arguments || node.kind == NODE_CALL);
    const char *end =
        has_bracket ? arguments_parse(scanner->budget, after, node.kind, &node.arguments) : NULL;
    if ((!is_braced && is_for_c(scanner, name, end != NULL)) || (needs_arguments && !has_bracket) ||
        (has_bracket && !end && (scanner->fence || node.kind == NODE_CALL) &&
         node.kind != NODE_SET))
        return node.text.end;
    if (has_bracket && !end) {
        node.text.end = skip_brackets(after);
        node.kind =
            node_holds_others(node.kind) && node.kind != NODE_ELSEIF && node.kind != NODE_ELSE
                ? NODE_SHOWN_BLOCK
                : NODE_SHOWN;
    } else if (end || node.kind == NODE_ELSE || node.kind == NODE_END) {
        node.text.end = past_line_end(scanner, end ? end : node.text.end);
    }
    if (has_body && end)
        node.kind = NODE_SHOWN_BLOCK;
    return add_directive(scanner, node);
}

static void read_markdown_line(Scanner *scanner, Slice rest)
{
    const Slice line = {rest.start, slice_find(rest, '\n')};
    const Slice text = {text_skip(line, " \t>"), line.end};
    Slice *fence = &scanner->markdown_fence;
    if (!fence->start || fence_is_closed_by(*fence, text))
        *fence = fence->start ? (Slice){0} : fence_opened_by(text);
    const bool is_code = fence->start || slice_starts_with(line, "    ") || *line.start == '\t';
    scanner->fence = is_code ? '`' : '\0';
    scanner->c_conditions = is_code || slice_is_empty(text) ? scanner->c_conditions : 0;
}

static void read_line_start(Scanner *scanner, Slice line)
{
    if (scanner->is_markdown) {
        read_markdown_line(scanner, line);
    } else if (is_fence(line) && (!scanner->fence || scanner->fence == *line.start)) {
        scanner->fence = (char)(scanner->fence ? '\0' : *line.start);
        scanner->c_conditions = 0;
    }
}

Nodes template_parse(Budget *budget, Slice text, bool is_markdown)
{
    Scanner scanner = {.budget = budget,
                       .text = text,
                       .pending = text.start,
                       .is_markdown = is_markdown,
                       .macros = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL)};
    read_line_start(&scanner, text);
    for (Slice rest = text; rest.start < rest.end && budget->steps > 0;) {
        if (*rest.start == '$')
            rest.start = read_reference(&scanner, rest.start);
        else if (*rest.start == '\n')
            read_line_start(&scanner, (Slice){++rest.start, rest.end});
        else if (*rest.start != '#')
            rest.start++;
        else if (slice_starts_with(rest, "##"))
            rest.start = read_line_comment(&scanner, rest);
        else if (slice_starts_with(rest, "#*") || slice_starts_with(rest, "#[["))
            rest.start = read_enclosed(&scanner, rest, rest.start[1] == '[');
        else
            rest.start = read_directive(&scanner, rest);
    }
    skip(&scanner, (Slice){text.end, text.end});
    while (scanner.open.count > 0)
        abandon_block(&scanner, NODE_SHOWN);
    g_free(scanner.open.items);
    g_hash_table_unref(scanner.macros);
    return scanner.nodes;
}
