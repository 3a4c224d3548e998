/* Macro lines: %{name|key=value|...}. */
#include "read/ptf/parser.h"

#include "base/scan.h"
#include "base/text.h"
#include "read/ptf/parse.h"
#include "source/decode.h"
#include "source/files.h"
#include "source/quoting.h"
#include "source/rewriter.h"
#include "source/snippet.h"

enum { MOST_KEYS = 8 };

typedef struct {
    Slice key;
    Slice value; /* with its escapes */
} Argument;

typedef struct {
    const char *at;
    Argument arguments[MOST_KEYS]; /* the first for each key that it takes */
    size_t count;
} Macro;

static const Argument *argument_of(const Macro *macro, Slice key)
{
    for (size_t index = 0; index < macro->count; index++)
        if (slices_equal(macro->arguments[index].key, key))
            return &macro->arguments[index];
    return NULL;
}

/* NULL when the argument is absent or empty. */
static const char *value_of(Parser *parser, const Macro *macro, const char *key)
{
    const Argument *argument = argument_of(macro, slice_of(key));
    if (!argument || slice_is_empty(argument->value))
        return NULL;
    char *value = parser_copy(parser, argument->value);
    char *to = value + strcspn(value, "\\");
    for (const char *from = to; *from; from++) {
        from += *from == '\\' && is_one_of(from[1], MACRO_SIGNS);
        *to++ = *from;
    }
    *to = '\0';
    return *value ? value : NULL;
}

static uint32_t number_of(Parser *parser, const Macro *macro, const char *key, uint32_t fallback)
{
    const char *value = value_of(parser, macro, key);
    /* g_ascii_string_to_unsigned goes by errno, which its wait for another thread may set. */
    const guint64 number = value && text_consists_of(slice_of(value), "0123456789")
                               ? g_ascii_strtoull(value, NULL, 10)
                               : G_MAXUINT64;
    if (value && number > UINT32_MAX)
        report_warning(parser->space, WARN_BAD_MACRO, macro->at,
                       "'%s' must be a whole number, not '%.100s'", key, value);
    return number > UINT32_MAX ? fallback : (uint32_t)number;
}

static bool says(Parser *parser, const Macro *macro, const char *key, const char *word)
{
    const char *value = value_of(parser, macro, key);
    return value && g_ascii_strcasecmp(value, word) == 0;
}

static const char *required(Parser *parser, const Macro *macro, const char *key)
{
    const char *value = value_of(parser, macro, key);
    if (!value)
        report_warning(parser->space, WARN_BAD_MACRO, macro->at,
                       "this macro is skipped; give it the argument '%s=...'", key);
    return value;
}

static void run_toc(Parser *parser, const Macro *macro)
{
    Document *document = parser->document;
    const Contents contents = {
        .at = macro->at,
        .section = number_of(parser, macro, "section", 0),
        .from_level = number_of(parser, macro, "fromDepth", 1),
        .to_level = number_of(parser, macro, "toDepth", PTF_SECTION_LEVELS),
        .lists_all_levels = !value_of(parser, macro, "toDepth"),
        .omits_symbols = says(parser, macro, "symbols", "false"),
        .omits_title = parser->in.source->book != NULL,
    };
    VECTOR_PUSH(document->contents, contents);
    if (document->blocks.count == 0 && !document->front_contents)
        document->front_contents = (uint32_t)document->contents.count;
    else
        document_add(document, BLOCK_CONTENTS, macro->at)->detail =
            (uint32_t)document->contents.count - 1;
}

/* The lists that are open count toward the other reader's limit. */
static void read_as(Parser *parser, InputKind kind, Source *source)
{
    parser->document->open_containers += parser->list_depth;
    parser->read_other(parser->space, kind, source, parser->document);
    parser->document->open_containers -= parser->list_depth;
    parser->section_level = parser_last_section_level(parser->document);
}

/* Doxia passes such a snippet on to the browser. */
static bool is_html(const char *file, Slice lines)
{
    const Slice text = slice_trim(lines);
    return text_has_extension(slice_of(file), "html htm xhtml") ||
           (!text_has_extension(slice_of(file), "apt ptf") && text.start == lines.start &&
            slice_starts_with(text, "<") && slice_ends_with(text, ">") && text_find(text, "</"));
}

static void read_html(Parser *parser, Snippet snippet)
{
    Rewriter out = rewriter_start(parser->space, snippet.source);
    rewriter_copy(&out, snippet.lines);
    read_as(parser, INPUT_HTML, rewriter_finish(&out));
}

static const char *encoding_of(Parser *parser, const Macro *macro)
{
    const char *encoding = value_of(parser, macro, "encoding");
    if (!encoding || decode_knows_encoding(encoding))
        return encoding;
    report_warning(parser->space, WARN_BAD_MACRO, macro->at, "there is no encoding '%.100s'",
                   encoding);
    return NULL;
}

static bool may_nest(Parser *parser, const Macro *macro)
{
    if (parser->include_depth == LIMIT_INCLUDE_DEPTH)
        report_fault(parser->space, FAULT_LIMIT, macro->at,
                     "snippets are nested more than %d deep, which is the limit; does one include "
                     "itself?",
                     LIMIT_INCLUDE_DEPTH);
    return parser->include_depth < LIMIT_INCLUDE_DEPTH;
}

static void run_snippet(Parser *parser, const Macro *macro)
{
    const char *url = value_of(parser, macro, "url");
    if (url && !value_of(parser, macro, "file")) {
        report_warning(parser->space, WARN_SNIPPET_URL, macro->at,
                       "'%.200s' is not fetched; save it, and name it with 'file='", url);
        return;
    }
    const char *file = required(parser, macro, "file");
    if (!file || !may_nest(parser, macro))
        return;
    const Snippet snippet = snippet_load(
        parser->space,
        (SnippetRequest){file, value_of(parser, macro, "id"), parser->in.folder, macro->at,
                         parser->project_folder, encoding_of(parser, macro)});
    if (!snippet.source)
        return;
    if (!says(parser, macro, "verbatim", "false")) {
        parser_add_verbatim(parser, macro->at, snippet.lines, true, true);
        return;
    }
    if (is_html(file, snippet.lines)) {
        read_html(parser, snippet);
        return;
    }
    parser->include_depth++;
    parse_lines(parser, snippet.source, snippet.lines);
    parser->include_depth--;
}

static void run_symbol(Parser *parser, const Macro *macro)
{
    const char *name = required(parser, macro, "name");
    const char *id = value_of(parser, macro, "id");
    const char *label = id ? arena_take(&parser->space->arena, text_printable(slice_of(id))) : NULL;
    const AnchorKind kind = says(parser, macro, "listed", "true") ? ANCHOR_LISTED : ANCHOR_SYMBOL;
    if (name)
        VECTOR_PUSH(parser->pending.anchors, (Anchor){.name = name, .label = label, .kind = kind});
    parser->document->has_code_items |= label != NULL;
}

/* Returns the id, if the macro has one. */
static const char *expect_id(Parser *parser, const Macro *macro)
{
    const char *id = value_of(parser, macro, "id");
    const char *label = id ? arena_take(&parser->space->arena, text_printable(slice_of(id))) : NULL;
    if (label)
        VECTOR_PUSH(parser->pending.anchors,
                    (Anchor){.name = label, .label = label, .kind = ANCHOR_EXPLICIT});
    return label;
}

static void run_anchor(Parser *parser, const Macro *macro)
{
    const char *name = expect_id(parser, macro) ? value_of(parser, macro, "name")
                                                : required(parser, macro, "name");
    if (name && says(parser, macro, "label", "true"))
        VECTOR_PUSH(parser->pending.anchors, (Anchor){.name = name, .kind = ANCHOR_EXPLICIT});
    else if (name)
        VECTOR_PUSH(parser->pending.title_names, name);
}

static void run_code(Parser *parser, const Macro *macro)
{
    Pending *pending = &parser->pending;
    pending->has_code = true;
    pending->declared =
        (Declared){value_of(parser, macro, "name"), value_of(parser, macro, "types"),
                   value_of(parser, macro, "marks")};
    pending->listing_kind = says(parser, macro, "item", "class")  ? LISTING_CLASS
                            : says(parser, macro, "item", "code") ? LISTING_ITEM
                                                                  : LISTING_PLAIN;
    const char *id = expect_id(parser, macro);
    if (id && pending->listing_kind && !pending->declared.name)
        pending->declared.name = colors_name_in_id(&parser->space->arena, id);
}

static void run_flow(Parser *parser, const Macro *macro)
{
    (void)macro;
    parser->pending.has_flowing_lines = true;
}

static void run_rows(Parser *parser, const Macro *macro)
{
    (void)macro;
    parser->pending.has_rows = true;
}

static void run_index(Parser *parser, const Macro *macro)
{
    document_add(parser->document, BLOCK_INDEX, macro->at);
    parser->document->index_count++;
}

static void run_quote(Parser *parser, const Macro *macro)
{
    const char *name = value_of(parser, macro, "kind");
    const QuoteKind kind = name ? quote_kind_titled(slice_of(name)) : QUOTE_PLAIN;
    if (name && kind == QUOTE_PLAIN)
        report_warning(parser->space, WARN_BAD_MACRO, macro->at,
                       "'kind' must be note, tip, important, warning or caution, not '%.100s'",
                       name);
    parse_quote(parser, macro->at, kind, number_of(parser, macro, "blocks", 1));
}

static void run_comment(Parser *parser, const Macro *macro)
{
    if (!required(parser, macro, "lines") || !may_nest(parser, macro))
        return;
    const uint32_t level = number_of(parser, macro, "level", 0);
    parser->include_depth++;
    parse_comment(parser, (CommentText){.line_count = number_of(parser, macro, "lines", 0),
                                        .section_level = MIN(level, SECTION_LEVELS),
                                        .folder = value_of(parser, macro, "folder"),
                                        .is_flush = says(parser, macro, "titles", "none"),
                                        .has_bold_titles = says(parser, macro, "titles", "bold")});
    parser->include_depth--;
}

/* The lines that follow and start with '>'. */
static void read_quoted_file(Parser *parser, InputKind kind)
{
    Rewriter out = rewriter_start(parser->space, parser->in.source);
    for (const Line *line = &parser->in.line; line->kind != LINE_END && *line->start == '>';
         parser_advance(parser))
        rewriter_copy(&out, (Slice){line->start + 1 + (line->start[1] == ' '), line->end + 1});
    Source *source = rewriter_finish(&out);
    unquote_in_place(source->text, source->length);
    source->folder = parser->in.folder;
    read_as(parser, kind, source);
}

static void run_file(Parser *parser, const Macro *macro)
{
    const char *name = required(parser, macro, "name");
    if (!name)
        return;
    g_autofree char *path = file_path_from(parser->in.source->folder, name);
    parser_end_lists(parser, 0);
    document_add_file(parser->document, arena_copy(&parser->space->arena, slice_of(path)));
    parser->in.folder = arena_take(&parser->space->arena, g_path_get_dirname(path));
    parser->in.allows_title = true;
    const char *from = value_of(parser, macro, "from");
    const InputKind kind = input_kind_from_name(from ? from : "ptf");
    if (kind == INPUT_MARKDOWN || kind == INPUT_TEXT)
        read_quoted_file(parser, kind);
    else if (kind != INPUT_PTF)
        report_warning(parser->space, WARN_BAD_MACRO, macro->at,
                       "'from' must be markdown or text, not '%.100s'", from);
}

typedef struct {
    const char *name;
    const char *keys;
    void (*run)(Parser *parser, const Macro *macro);
} MacroKind;

/* Doxia's arguments that only shape HTML are accepted, and have no effect. */
static const MacroKind macro_kinds[] = {
    {"toc", "section fromDepth toDepth symbols class id style", run_toc},
    {"snippet", "file id url verbatim source encoding debug ignoreDownloadError", run_snippet},
    {"symbol", "name id listed", run_symbol},
    {"anchor", "name label id", run_anchor},
    {"code", "name types marks item id", run_code},
    {"flow", "", run_flow},
    {"rows", "", run_rows},
    {"index", "", run_index},
    {"quote", "kind blocks", run_quote},
    {"comment", "lines level titles folder", run_comment},
    {"file", "name from", run_file},
};

/* Each of `text` has its bar before it. */
static void read_arguments(Parser *parser, const MacroKind *kind, Slice text, Macro *macro)
{
    while (text.start < text.end) {
        const Slice rest = {text.start + 1, text.end};
        text.start = text_find_unquoted(rest, '|');
        const Slice whole = slice_trim((Slice){rest.start, text.start});
        const char *equals = text_find_unquoted(whole, '=');
        const Slice key = slice_trim((Slice){whole.start, equals});
        if (slice_is_empty(whole))
            continue;
        if (equals == whole.end || !text_is_among(key, kind->keys))
            report_warning(parser->space, WARN_BAD_MACRO, whole.start,
                           "this is not a 'key=value' that '%s' takes; see ptf(5)", kind->name);
        else if (!argument_of(macro, key) && macro->count < MOST_KEYS)
            macro->arguments[macro->count++] =
                (Argument){key, slice_trim((Slice){equals + 1, whole.end})};
    }
}

static void run_macro(Parser *parser, const char *at, Slice body)
{
    const char *bar = text_find_unquoted(body, '|');
    const Slice name = slice_trim((Slice){body.start, bar});
    for (size_t index = 0; index < G_N_ELEMENTS(macro_kinds); index++) {
        if (slice_equals(name, macro_kinds[index].name)) {
            Macro macro = {.at = at};
            read_arguments(parser, &macro_kinds[index], (Slice){bar, body.end}, &macro);
            macro_kinds[index].run(parser, &macro);
            return;
        }
    }
    report_warning(parser->space, WARN_UNKNOWN_MACRO, at,
                   "the unknown macro '%.*s' is skipped; ptf(5) lists those that exist",
                   BRIEFLY(name));
}

/* The brace that closes the macro. A "${name}" in an argument has its own. */
static const char *find_macro_end(Slice text)
{
    size_t depth = 1;
    for (const char *at = text.start; (at = scan_for(SCAN_MARKUP, at, text.end)) < text.end; at++) {
        depth += *at == '{';
        if (*at == '}' && --depth == 0)
            return at;
        at += *at == '\\';
    }
    return NULL;
}

bool line_is_anchor_macro(const Line *line)
{
    return line->kind == LINE_MACRO && slice_starts_with(line_content(line), "%{anchor|") &&
           find_macro_end((Slice){line->marker_end, line->end});
}

void parse_macro(Parser *parser)
{
    const Line line = parser->in.line;
    const char *end = find_macro_end((Slice){line.marker_end, line.end});
    parser_advance(parser);
    if (!end) {
        /* The brace is unclosed as text too, which gives the warning. */
        parser_add_text(parser, BLOCK_PARAGRAPH, line_content(&line));
        return;
    }
    const size_t blocks = parser->document->blocks.count;
    run_macro(parser, line.text, (Slice){line.marker_end, end});
    parser_ignore(parser, (Slice){end + 1, line.end}, "after a macro");
    if (parser->document->blocks.count > blocks &&
        VECTOR_LAST(parser->document->blocks).kind != BLOCK_LIST_END)
        parser->in.allows_title = false;
}
