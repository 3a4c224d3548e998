#include "read/code/outline.h"

#include "base/limits.h"
#include "base/scan.h"
#include "base/text.h"
#include "read/code/statement.h"
#include "source/report.h"

typedef struct {
    size_t entry; /* for 'extern "C"', that of the scope around it */
    size_t last_declared;
    bool is_linkage;
} Scope;

typedef struct {
    Outline *outline;
    Workspace *space;
    Cursor cursor;
    Scope scopes[LIMIT_SCOPE_DEPTH + 1];
    size_t depth;
    Entry waiting; /* holds the comments that wait for a declaration */
} Reader;

static Entry *entry_at(const Reader *reader, size_t index)
{
    return &reader->outline->entries.items[index];
}

static void append_comments(Outline *outline, Entry *entry, size_t first, size_t last)
{
    if (!first)
        return;
    if (entry->last_comment)
        outline->comments.items[entry->last_comment].next = first;
    else
        entry->first_comment = first;
    entry->last_comment = last;
}

static void attach(Reader *reader, size_t index, size_t first, size_t last)
{
    append_comments(reader->outline, entry_at(reader, index), first, last);
    for (; first && !entry_at(reader, index)->is_documented;
         index = entry_at(reader, index)->parent)
        entry_at(reader, index)->is_documented = true;
}

/* 0 for a comment that says nothing. */
static size_t add_comment(Reader *reader, const Token *token)
{
    Outline *outline = reader->outline;
    const size_t first_line = outline->lines.count;
    gutter_strip(token, outline->source->text, outline->copy, &outline->lines);
    bool has_text = false;
    for (size_t line = first_line; line < outline->lines.count; line++)
        has_text = has_text || (!slice_is_empty(outline->lines.items[line].text) &&
                                !text_is_among(outline->lines.items[line].text, "@{ @} \\{ \\}"));
    if (!has_text)
        return 0;
    VECTOR_PUSH(outline->comments, (Comment){token, first_line, outline->lines.count, 0});
    return outline->comments.count - 1;
}

/* The new entry takes the comments that were waiting. */
static size_t add_entry(Reader *reader, Entry entry)
{
    Outline *outline = reader->outline;
    Scope *scope = &reader->scopes[reader->depth];
    const size_t index = outline->entries.count;
    entry.parent = scope->entry;
    VECTOR_PUSH(outline->entries, entry);
    Entry *parent = entry_at(reader, scope->entry);
    if (parent->last_child)
        entry_at(reader, parent->last_child)->next = index;
    else
        parent->first_child = index;
    parent->last_child = index;
    if (entry.kind != ENTRY_NOTE)
        scope->last_declared = index;
    attach(reader, index, reader->waiting.first_comment, reader->waiting.last_comment);
    reader->waiting = (Entry){0};
    return index;
}

static void free_waiting(Reader *reader)
{
    const size_t first = reader->waiting.first_comment;
    if (first)
        add_entry(reader, (Entry){.kind = ENTRY_NOTE,
                                  .at = reader->outline->comments.items[first].token->text.start});
}

static void read_doc(Reader *reader, const Token *token)
{
    const size_t comment = add_comment(reader, token);
    if (!comment)
        return;
    const ProseLines lines =
        comment_lines(reader->outline, &reader->outline->comments.items[comment]);
    const Scope *scope = &reader->scopes[reader->depth];
    if (token->kind == TOKEN_TRAILING_DOC) {
        attach(reader, scope->last_declared ? scope->last_declared : scope->entry, comment,
               comment);
        return;
    }
    if (prose_describes_file(lines)) {
        free_waiting(reader);
        attach(reader, 0, comment, comment);
        return;
    }
    const bool stands_apart = token[1].follows_blank_line || token_is_doc(token + 1);
    const bool opens_section =
        prose_starts_with_group(lines) || (stands_apart && prose_starts_with_title(lines));
    if (token->follows_blank_line || opens_section)
        free_waiting(reader);
    append_comments(reader->outline, &reader->waiting, comment, comment);
    if (opens_section)
        free_waiting(reader);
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
        add_entry(reader,
                  (Entry){.kind = ENTRY_MACRO, .at = token->text.start, .macro = token->text});
    else if (token->kind == TOKEN_DIRECTIVE
                 ? token->follows_blank_line || text_find(token->text, "include") ||
                       text_find(token->text, "once")
                 : is_include_guard(token))
        free_waiting(reader);
}

/* Comments within a declaration or a function's body are its own. */
static void take_inner_comments(Reader *reader, size_t entry, const Token *from)
{
    for (const Token *token = from; token < reader->cursor.token; token++) {
        const size_t comment = token_is_doc(token) ? add_comment(reader, token) : 0;
        attach(reader, entry, comment, comment);
    }
}

static void open_scope(Reader *reader, Statement statement, const Token *from)
{
    const EntryKind kind = scope_kind(statement.head);
    if (kind == ENTRY_UNKNOWN)
        free_waiting(reader);
    const size_t entry = kind == ENTRY_UNKNOWN ? reader->scopes[reader->depth].entry
                                               : add_entry(reader, (Entry){.kind = kind,
                                                                           .at = from->text.start,
                                                                           .head = statement.head,
                                                                           .has_body = true});
    take_inner_comments(reader, entry, from);
    if (reader->depth == LIMIT_SCOPE_DEPTH)
        report_fault(reader->space, FAULT_LIMIT, from->text.start,
                     "scopes are nested more than %d deep, which is the limit", LIMIT_SCOPE_DEPTH);
    else
        reader->scopes[++reader->depth] = (Scope){entry, 0, kind == ENTRY_UNKNOWN};
}

static void close_scope(Reader *reader)
{
    free_waiting(reader);
    cursor_advance(&reader->cursor);
    if (reader->depth == 0)
        return;
    const Scope scope = reader->scopes[reader->depth--];
    if (scope.is_linkage || entry_at(reader, scope.entry)->kind == ENTRY_NAMESPACE)
        return;
    const Token *from = reader->cursor.token;
    const Token *names = reader->cursor.code;
    while (reader->cursor.token->kind != TOKEN_END && reader->cursor.token->kind != TOKEN_DOC &&
           !token_is_sign(reader->cursor.token, ";{}"))
        cursor_advance(&reader->cursor);
    entry_at(reader, scope.entry)->tail = (Code){names, reader->cursor.code};
    entry_at(reader, scope.entry)->has_semicolon = true;
    take_inner_comments(reader, scope.entry, from);
}

static void read_statement(Reader *reader)
{
    const Token *from = reader->cursor.token;
    const bool is_enumerator =
        entry_at(reader, reader->scopes[reader->depth].entry)->kind == ENTRY_ENUM;
    const Statement statement = statement_read(&reader->cursor, is_enumerator);
    if (statement.end == STATEMENT_OPENS) {
        open_scope(reader, statement, from);
        return;
    }
    if (statement.end == STATEMENT_BARE_MACRO ||
        (code_is_empty(statement.head) && !statement.has_body)) {
        if (statement.end == STATEMENT_BARE_MACRO && reader->cursor.token->follows_blank_line)
            free_waiting(reader);
        take_inner_comments(reader, reader->scopes[reader->depth].entry, from);
        return;
    }
    const size_t entry =
        add_entry(reader, (Entry){.kind = is_enumerator ? ENTRY_ENUMERATOR : ENTRY_UNKNOWN,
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
        (token_is_doc(token) ? read_doc : read_directive)(reader, token);
        cursor_advance(&reader->cursor);
    } else if (token_is_sign(token, "}")) {
        close_scope(reader);
    } else if (!statement_skip_label(&reader->cursor)) {
        read_statement(reader);
    }
}

void outline_read(Outline *outline, Workspace *space, Source *source, Pattern *marker)
{
    *outline = (Outline){.source = source,
                         .copy = g_memdup2(source->text, source->length + SCAN_PADDING),
                         .tokens = lex(source_text(source), marker)};
    for (size_t index = 0; index < outline->tokens.count; index++)
        if (outline->tokens.items[index].kind <= TOKEN_SIGN ||
            outline->tokens.items[index].kind == TOKEN_END)
            VECTOR_PUSH(outline->code, outline->tokens.items[index]);
    VECTOR_PUSH(outline->entries, (Entry){.kind = ENTRY_FILE, .at = source->text, .scope = ""});
    VECTOR_PUSH(outline->comments, (Comment){0});

    Reader reader = {
        .outline = outline, .space = space, .cursor = {outline->tokens.items, outline->code.items}};
    while (reader.cursor.token->kind != TOKEN_END && !space->failed)
        read_next(&reader);
    free_waiting(&reader);
    entries_name(outline, space);
}

void outline_clear(Outline *outline)
{
    g_free(outline->copy);
    g_free(outline->tokens.items);
    g_free(outline->code.items);
    g_free(outline->entries.items);
    g_free(outline->comments.items);
    g_free(outline->lines.items);
    g_free(outline->aliases.items);
}
