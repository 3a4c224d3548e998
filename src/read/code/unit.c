#include "read/api/symbol.h"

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

static Symbol *symbol_of(const Reader *reader, size_t index)
{
    return &reader->in.unit->symbols.items[index];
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
        attach_symbol(&reader->in, (Symbol){.kind = SYMBOL_MACRO,
                                            .at = token->text.start,
                                            .macro_length = (uint32_t)slice_length(token->text)});
    else if (token->kind == TOKEN_DIRECTIVE
                 ? token->follows_blank_line || text_find(token->text, "include") ||
                       text_find(token->text, "once")
                 : is_include_guard(token))
        attach_free_waiting(&reader->in);
    if (token->kind == TOKEN_CONDITIONAL)
        attach_conditional(&reader->in, token);
    const SymbolIndex scope = current_scope(reader)->symbol;
    const Slice name = token->kind == TOKEN_DIRECTIVE ? directive_argument(token) : slice_of("");
    if (!symbol_is_type(symbol_of(reader, scope)) && slice_length(name) > 2 && *name.start == '"' &&
        text_find(token->text, "include"))
        VECTOR_PUSH(reader->in.unit->includes, (Include){{name.start + 1, name.end - 1}, scope});
}

/* Comments within a declaration or a function's body are its own. */
static void take_inner_comments(Reader *reader, SymbolIndex symbol, const Token *from)
{
    for (const Token *token = from; token < reader->cursor.token; token++) {
        if (token_is_doc(token))
            attach_inner_comment(&reader->in, token, symbol);
        else if (token->kind == TOKEN_CONDITIONAL)
            attach_conditional(&reader->in, token);
    }
}

bool scope_is_class(Code head)
{
    head = code_without_template_heads(head);
    const Token *at = head.start;
    while (at < head.end && !token_is_among(at, "class struct union"))
        at = code_step(head, at);
    return at < head.end && token_is(at, "class");
}

static void open_scope(Reader *reader, Statement statement, const Token *from)
{
    const SymbolKind kind = scope_kind(statement.head);
    if (kind == SYMBOL_UNKNOWN)
        attach_free_waiting(&reader->in);
    const SymbolIndex symbol = kind == SYMBOL_UNKNOWN
                                   ? current_scope(reader)->symbol
                                   : attach_symbol(&reader->in, (Symbol){.kind = kind,
                                                                         .at = from->text.start,
                                                                         .head = statement.head,
                                                                         .has_body = true});
    take_inner_comments(reader, symbol, from);
    if (reader->in.depth == LIMIT_SCOPE_DEPTH)
        report_fault(reader->space, FAULT_LIMIT, from->text.start,
                     "scopes are nested more than %d deep, which is the limit", LIMIT_SCOPE_DEPTH);
    else
        reader->in.scopes[++reader->in.depth] =
            (Scope){symbol, 0,
                    kind == SYMBOL_RECORD && scope_is_class(statement.head) ? ACCESS_PRIVATE
                                                                            : ACCESS_PUBLIC,
                    kind == SYMBOL_UNKNOWN};
}

static void close_scope(Reader *reader)
{
    attach_end_scope(&reader->in);
    cursor_advance(&reader->cursor);
    if (reader->in.depth == 0)
        return;
    const Scope scope = reader->in.scopes[reader->in.depth--];
    if (scope.is_linkage || symbol_of(reader, scope.symbol)->kind == SYMBOL_NAMESPACE)
        return;
    const Token *from = reader->cursor.token;
    const Token *names = reader->cursor.code;
    while (reader->cursor.token->kind != TOKEN_END && reader->cursor.token->kind != TOKEN_DOC &&
           !token_is_sign(reader->cursor.token, ";{}"))
        cursor_advance(&reader->cursor);
    symbol_of(reader, scope.symbol)->tail = (Code){names, reader->cursor.code};
    symbol_of(reader, scope.symbol)->has_semicolon = true;
    take_inner_comments(reader, scope.symbol, from);
}

static void read_statement(Reader *reader)
{
    const Token *from = reader->cursor.token;
    const bool is_enumerator =
        symbol_of(reader, current_scope(reader)->symbol)->kind == SYMBOL_ENUM;
    const Statement statement = statement_read(&reader->cursor, is_enumerator);
    if (statement.end == STATEMENT_OPENS) {
        open_scope(reader, statement, from);
        return;
    }
    if (statement.end == STATEMENT_BARE_MACRO ||
        (code_is_empty(statement.head) && !statement.has_body)) {
        if (statement.end == STATEMENT_BARE_MACRO && reader->cursor.token->follows_blank_line)
            attach_free_waiting(&reader->in);
        take_inner_comments(reader, current_scope(reader)->symbol, from);
        return;
    }
    const SymbolIndex symbol = attach_symbol(
        &reader->in, (Symbol){.kind = is_enumerator ? SYMBOL_ENUMERATOR : SYMBOL_UNKNOWN,
                              .at = from->text.start,
                              .head = statement.head,
                              .has_body = statement.has_body,
                              .has_semicolon = statement.has_semicolon});
    take_inner_comments(reader, symbol, from);
}

static void read_next(Reader *reader)
{
    const Token *token = reader->cursor.token;
    if (!token_kind_is_code(token->kind)) {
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

/* With the token after it, at which a look ahead may stop. */
static Code keep_code(Arena *arena, Code code)
{
    if (!code.start)
        return code;
    const size_t count = (size_t)(code.end - code.start);
    const Token *kept =
        memcpy(ARENA_NEW(arena, Token, count + 1), code.start, (count + 1) * sizeof *kept);
    return (Code){kept, kept + count};
}

static void keep_symbols(Unit *unit, Workbench *bench)
{
    bench->symbols = unit->symbols;
    unit->symbols.items = ARENA_NEW(&bench->arena, Symbol, bench->symbols.count);
    for (size_t index = 0; index < bench->symbols.count; index++) {
        Symbol *symbol = &unit->symbols.items[index];
        *symbol = bench->symbols.items[index];
        symbol->head = keep_code(&bench->arena, symbol->head);
        symbol->tail = keep_code(&bench->arena, symbol->tail);
        for (Comment *comment = symbol->comments.first; comment; comment = comment->next)
            comment->token =
                memcpy(ARENA_NEW(&bench->arena, Token, 1), comment->token, sizeof(Token));
    }
}

static void read_tokens(Workspace *space, const Source *source, Workbench *bench)
{
    lex(source_text(source), bench->marker, source->book ? source->book->symbols.macros : NULL,
        &bench->tokens);
    if (bench->marker && pattern_failure(bench->marker))
        report_fault(space, FAULT_LIMIT, pattern_failure(bench->marker),
                     "the pattern of --marker takes too long on this comment; make it simpler");
    below_mark_comments(&bench->tokens);
    VECTOR_RESERVE(bench->code, bench->tokens.count);
    Token *code = bench->code.items;
    for (const Token *token = bench->tokens.items; token->kind != TOKEN_END; token++)
        if (token_kind_is_code(token->kind))
            *code++ = *token;
    *code = VECTOR_LAST(bench->tokens);
}

void unit_read(Unit *unit, Workspace *space, Source *source, Workbench *bench)
{
    *unit = (Unit){.source = source,
                   .arena = &bench->arena,
                   .is_header = !text_has_extension(slice_of(source->name),
                                                    "c cc cpp cxx c++ icpp dox doc txt"),
                   .is_in_book = source->book != NULL,
                   .copy = source->text,
                   .symbols = {bench->symbols.items, 0, bench->symbols.capacity}};
    read_tokens(space, source, bench);
    VECTOR_PUSH(unit->symbols,
                (Symbol){.kind = SYMBOL_FILE, .unit = unit, .at = source->text, .scope = ""});

    Reader reader = {
        .in = {.unit = unit, .first_token = bench->tokens.items, .settings = space->settings},
        .space = space,
        .cursor = {bench->tokens.items, bench->code.items}};
    while (reader.cursor.token->kind != TOKEN_END && !space->failed)
        read_next(&reader);
    attach_end_scope(&reader.in);
    if (reader.in.lacks_end)
        report_warning(
            space, WARN_DOUBTFUL_COMMENT, reader.in.hider->text.start,
            "this hides the rest of the file, since the '@endcond' after it ends another "
            "'@cond'; give each its own");
    attacher_clear(&reader.in);
    unit->lines.capacity = unit->lines.count;
    unit->lines.items = g_renew(ProseLine, unit->lines.items, unit->lines.count);
    keep_symbols(unit, bench);
}

void unit_clear(Unit *unit)
{
    g_free(unit->lines.items);
    g_free(unit->aliases.items);
    g_free(unit->includes.items);
}
