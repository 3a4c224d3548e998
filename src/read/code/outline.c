#include "read/code/outline.h"

#include "base/scan.h"
#include "base/text.h"
#include "read/code/attach.h"
#include "read/code/below.h"
#include "read/code/statement.h"
#include "source/report.h"

typedef struct {
    Attacher in;
    Workspace *space;
    Cursor cursor;
} Reader;

static Scope *current_scope(Reader *reader)
{
    return &reader->in.scopes[reader->in.depth];
}

static Entry *entry_of(const Reader *reader, size_t index)
{
    return &reader->in.outline->entries.items[index];
}

static Slice directive_argument(const Token *directive)
{
    const char *end = directive->text.end;
    const char *argument =
        skip_space(skip_word(skip_space(directive->text.start + 1, end), end), end);
    return (Slice){argument, end};
}

static bool is_include_guard(const Token *token)
{
    if (!text_find(token->text, "ifndef") || token[1].kind != TOKEN_DEFINE)
        return false;
    return slices_equal(directive_argument(token), directive_argument(token + 1)) &&
           !slice_starts_with(slice_trim(token[2].text), "#e");
}

static void read_directive(Reader *reader, const Token *token)
{
    if (token->kind == TOKEN_DEFINE)
        attach_entry(&reader->in,
                     (Entry){.kind = ENTRY_MACRO, .at = token->text.start, .macro = token->text});
    else if (token->kind == TOKEN_DIRECTIVE
                 ? token->follows_blank_line || text_find(token->text, "include") ||
                       text_find(token->text, "once")
                 : is_include_guard(token))
        attach_free_waiting(&reader->in);
    if (token->kind == TOKEN_CONDITIONAL)
        attach_conditional(&reader->in, token);
}

/* Comments within a declaration or a function's body are its own. */
static void take_inner_comments(Reader *reader, size_t entry, const Token *from)
{
    for (const Token *token = from; token < reader->cursor.token; token++) {
        if (token_is_doc(token))
            attach_inner_comment(&reader->in, token, entry);
        else if (token->kind == TOKEN_CONDITIONAL)
            attach_conditional(&reader->in, token);
    }
}

static bool is_class(Code head)
{
    head = code_without_template_heads(head);
    const Token *at = head.start;
    while (at < head.end && !token_is_among(at, "class struct union"))
        at = code_step(head, at);
    return at < head.end && token_is(at, "class");
}

static void open_scope(Reader *reader, Statement statement, const Token *from)
{
    const EntryKind kind = scope_kind(statement.head);
    if (kind == ENTRY_UNKNOWN)
        attach_free_waiting(&reader->in);
    const size_t entry = kind == ENTRY_UNKNOWN
                             ? current_scope(reader)->entry
                             : attach_entry(&reader->in, (Entry){.kind = kind,
                                                                 .at = from->text.start,
                                                                 .head = statement.head,
                                                                 .has_body = true});
    take_inner_comments(reader, entry, from);
    if (reader->in.depth == LIMIT_SCOPE_DEPTH)
        report_fault(reader->space, FAULT_LIMIT, from->text.start,
                     "scopes are nested more than %d deep, which is the limit", LIMIT_SCOPE_DEPTH);
    else
        reader->in.scopes[++reader->in.depth] = (Scope){
            entry, 0,
            kind == ENTRY_RECORD && is_class(statement.head) ? ACCESS_PRIVATE : ACCESS_PUBLIC,
            kind == ENTRY_UNKNOWN};
}

static void close_scope(Reader *reader)
{
    attach_end_scope(&reader->in);
    cursor_advance(&reader->cursor);
    if (reader->in.depth == 0)
        return;
    const Scope scope = reader->in.scopes[reader->in.depth--];
    if (scope.is_linkage || entry_of(reader, scope.entry)->kind == ENTRY_NAMESPACE)
        return;
    const Token *from = reader->cursor.token;
    const Token *names = reader->cursor.code;
    while (reader->cursor.token->kind != TOKEN_END && reader->cursor.token->kind != TOKEN_DOC &&
           !token_is_sign(reader->cursor.token, ";{}"))
        cursor_advance(&reader->cursor);
    entry_of(reader, scope.entry)->tail = (Code){names, reader->cursor.code};
    entry_of(reader, scope.entry)->has_semicolon = true;
    take_inner_comments(reader, scope.entry, from);
}

static void read_statement(Reader *reader)
{
    const Token *from = reader->cursor.token;
    const bool is_enumerator = entry_of(reader, current_scope(reader)->entry)->kind == ENTRY_ENUM;
    const Statement statement = statement_read(&reader->cursor, is_enumerator);
    if (statement.end == STATEMENT_OPENS) {
        open_scope(reader, statement, from);
        return;
    }
    if (statement.end == STATEMENT_BARE_MACRO ||
        (code_is_empty(statement.head) && !statement.has_body)) {
        if (statement.end == STATEMENT_BARE_MACRO && reader->cursor.token->follows_blank_line)
            attach_free_waiting(&reader->in);
        take_inner_comments(reader, current_scope(reader)->entry, from);
        return;
    }
    const size_t entry =
        attach_entry(&reader->in, (Entry){.kind = is_enumerator ? ENTRY_ENUMERATOR : ENTRY_UNKNOWN,
                                          .at = from->text.start,
                                          .head = statement.head,
                                          .has_body = statement.has_body,
                                          .has_semicolon = statement.has_semicolon});
    take_inner_comments(reader, entry, from);
}

static void read_next(Reader *reader)
{
    const Token *token = reader->cursor.token;
    if (token->kind > TOKEN_SIGN) {
        if (token_is_doc(token))
            attach_comment(&reader->in, token);
        else
            read_directive(reader, token);
        cursor_advance(&reader->cursor);
    } else if (token_is_sign(token, "}")) {
        close_scope(reader);
    } else if (!statement_skip_label(&reader->cursor, &current_scope(reader)->access)) {
        read_statement(reader);
    }
}

void outline_read(Outline *outline, Workspace *space, Source *source, Pattern *marker)
{
    *outline = (Outline){.source = source,
                         .is_in_book = source->generators != 0,
                         .copy = g_memdup2(source->text, source->length + SCAN_PADDING),
                         .tokens = lex(source_text(source), marker),
                         .comments = g_ptr_array_new_with_free_func(g_free)};
    if (marker && pattern_failure(marker))
        report_fault(space, FAULT_LIMIT, pattern_failure(marker),
                     "the pattern of --marker takes too long on this comment; make it simpler");
    below_mark_comments(&outline->tokens);
    for (size_t index = 0; index < outline->tokens.count; index++)
        if (outline->tokens.items[index].kind <= TOKEN_SIGN ||
            outline->tokens.items[index].kind == TOKEN_END)
            VECTOR_PUSH(outline->code, outline->tokens.items[index]);
    VECTOR_PUSH(outline->entries,
                (Entry){.kind = ENTRY_FILE, .outline = outline, .at = source->text, .scope = ""});

    Reader reader = {.in.outline = outline,
                     .space = space,
                     .cursor = {outline->tokens.items, outline->code.items}};
    while (reader.cursor.token->kind != TOKEN_END && !space->failed)
        read_next(&reader);
    attach_end_scope(&reader.in);
    if (reader.in.lacks_end)
        report_warning(
            space, WARN_DOUBTFUL_COMMENT, reader.in.hider->text.start,
            "this hides the rest of the file, since the '@endcond' after it ends another "
            "'@cond'; give each its own");
    attacher_clear(&reader.in);
    entries_name(outline, space);
}

void outline_clear(Outline *outline)
{
    g_free(outline->copy);
    g_free(outline->tokens.items);
    g_free(outline->code.items);
    g_free(outline->entries.items);
    g_clear_pointer(&outline->comments, g_ptr_array_unref);
    g_free(outline->lines.items);
    g_free(outline->aliases.items);
}
