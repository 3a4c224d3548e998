#include "read/code/unit.h"

#include "base/text.h"
#include "read/code/attach.h"
#include "read/code/below.h"
#include "read/code/statement.h"
#include "source/report.h"

typedef struct {
    Attacher in;
    Workspace *space;
    Cursor cursor;
} Scanner;

static Scope *current_scope(Scanner *scanner)
{
    return &scanner->in.scopes[scanner->in.depth];
}

static Symbol *symbol_of(const Scanner *scanner, size_t index)
{
    return &scanner->in.unit->symbols.items[index];
}

static Slice directive_argument(const Token *directive)
{
    const char *end = directive->text.end;
    const char *argument =
        skip_space(skip_word(skip_space(directive->text.start + 1, end), end), end);
    return (Slice){argument, end};
}

/* An "#include" may stand between a comment and its declaration, if it touches both. */
static bool frees_comment(const Scanner *scanner, const Token *directive)
{
    const Comment *comment = scanner->in.waiting.first;
    const Token *next = directive + 1;
    while (next->kind == TOKEN_CONDITIONAL && !next->follows_blank_line)
        next++;
    const bool is_enclosed = comment && comment->text.start > scanner->in.first_token->at &&
                             !next->follows_blank_line && !token_is_doc(next);
    return directive->follows_blank_line || text_find(directive->text, "once") ||
           (text_find(directive->text, "include") && !is_enclosed);
}

static void read_directive(Scanner *scanner, const Token *token)
{
    if (token->kind == TOKEN_DEFINE)
        attach_declaration(&scanner->in, SYMBOL_MACRO, token->text.start,
                           (Declaration){.define = token->text});
    else if (token->kind == TOKEN_DIRECTIVE && scanner->in.waiting.first &&
             frees_comment(scanner, token))
        attach_free_waiting(&scanner->in);
    if (token->kind == TOKEN_CONDITIONAL)
        attach_conditional(&scanner->in, token);
    const SymbolIndex scope = current_scope(scanner)->symbol;
    const Slice name = token->kind == TOKEN_DIRECTIVE ? directive_argument(token) : slice_of("");
    if (!symbol_is_type(symbol_of(scanner, scope)) && slice_length(name) > 2 &&
        *name.start == '"' && text_find(token->text, "include"))
        VECTOR_PUSH(scanner->in.unit->includes, (Include){{name.start + 1, name.end - 1}, scope});
}

/* Comments within a declaration or a function's body are its own. */
static void take_inner_comments(Scanner *scanner, SymbolIndex symbol, const Token *from)
{
    const size_t depth = scanner->in.branches.count;
    for (const Token *token = from; token < scanner->cursor.token; token++) {
        /* Each branch has only a part of the declaration, which is then there in any case. */
        if (token->kind == TOKEN_CONDITIONAL && scanner->in.branches.count <= depth &&
            (token->marker_length == BRANCH_FOLLOWS || token->marker_length == BRANCH_CLOSES))
            symbol_of(scanner, symbol)->condition = NULL;
        if (token_is_doc(token))
            attach_inner_comment(&scanner->in, token, symbol);
        else if (token->kind == TOKEN_CONDITIONAL)
            attach_conditional(&scanner->in, token);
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

static void open_scope(Scanner *scanner, Statement statement, const Token *from)
{
    const SymbolKind kind = scope_kind(statement.head);
    if (kind == SYMBOL_UNKNOWN)
        attach_free_waiting(&scanner->in);
    const SymbolIndex symbol = kind == SYMBOL_UNKNOWN
                                   ? current_scope(scanner)->symbol
                                   : attach_declaration(&scanner->in, kind, from->at,
                                                        (Declaration){.head = statement.head});
    take_inner_comments(scanner, symbol, from);
    if (scanner->in.depth == LIMIT_SCOPE_DEPTH)
        report_fault(scanner->space, FAULT_LIMIT, from->at,
                     "scopes are nested more than %d deep, which is the limit", LIMIT_SCOPE_DEPTH);
    else
        scanner->in.scopes[++scanner->in.depth] =
            (Scope){symbol, 0,
                    kind == SYMBOL_RECORD && scope_is_class(statement.head) ? ACCESS_PRIVATE
                                                                            : ACCESS_PUBLIC,
                    kind == SYMBOL_UNKNOWN};
}

static void close_scope(Scanner *scanner)
{
    attach_end_scope(&scanner->in);
    cursor_advance(&scanner->cursor);
    if (scanner->in.depth == 0)
        return;
    const Scope scope = scanner->in.scopes[scanner->in.depth--];
    if (scope.is_linkage || symbol_of(scanner, scope.symbol)->kind == SYMBOL_NAMESPACE)
        return;
    const Token *from = scanner->cursor.token;
    const Token *names = scanner->cursor.code;
    while (scanner->cursor.token->kind != TOKEN_END && scanner->cursor.token->kind != TOKEN_DOC &&
           !token_is_sign(scanner->cursor.token, ";{}"))
        cursor_advance(&scanner->cursor);
    Declaration *declaration = &scanner->in.declarations->items[scope.symbol];
    declaration->tail = (Code){names, scanner->cursor.code};
    declaration->has_semicolon = true;
    take_inner_comments(scanner, scope.symbol, from);
}

static void read_statement(Scanner *scanner)
{
    const Token *from = scanner->cursor.token;
    const bool is_enumerator =
        symbol_of(scanner, current_scope(scanner)->symbol)->kind == SYMBOL_ENUM;
    const Statement statement = statement_read(&scanner->cursor, is_enumerator);
    if (statement.end == STATEMENT_OPENS) {
        open_scope(scanner, statement, from);
        return;
    }
    if (statement.end == STATEMENT_BARE_MACRO ||
        (code_is_empty(statement.head) && !statement.has_body)) {
        if (statement.end == STATEMENT_BARE_MACRO && scanner->cursor.token->follows_blank_line)
            attach_free_waiting(&scanner->in);
        take_inner_comments(scanner, current_scope(scanner)->symbol, from);
        return;
    }
    const SymbolIndex symbol = attach_declaration(
        &scanner->in, is_enumerator ? SYMBOL_ENUMERATOR : SYMBOL_UNKNOWN, from->at,
        (Declaration){.head = statement.head, .has_semicolon = statement.has_semicolon});
    take_inner_comments(scanner, symbol, from);
}

static void read_next(Scanner *scanner)
{
    const Token *token = scanner->cursor.token;
    if (!token_kind_is_code(token->kind)) {
        if (token_is_doc(token))
            attach_comment(&scanner->in, token);
        else
            read_directive(scanner, token);
        cursor_advance(&scanner->cursor);
    } else if (token_is_sign(token, "}")) {
        close_scope(scanner);
    } else if (!statement_skip_label(&scanner->cursor, &current_scope(scanner)->access)) {
        read_statement(scanner);
    }
}

/* Each step is taken for the whole file, since it needs the last one's results for others too. */
static void finish_symbols(Unit *unit, Workspace *space, Declaration *declarations,
                           CodeReader *reader)
{
    const size_t count = unit->symbols.capacity = unit->symbols.count;
    unit->symbols.items = g_renew(Symbol, unit->symbols.items, count);
    for (size_t index = 0; index < count; index++) {
        declarations[index].symbol = &unit->symbols.items[index];
        declarations[index].parent = &declarations[unit->symbols.items[index].parent];
        if (index > 0 && !space->failed)
            declaration_name(&declarations[index], space, reader);
    }
    for (size_t index = 0; index < count && !space->failed; index++)
        doubt_settle(space, &declarations[index]);
    for (size_t index = 0; index < count && !space->failed; index++) {
        declaration_take_facts(&declarations[index], space, reader);
        declaration_make_signature(&declarations[index], reader);
    }
}

/* `code` gets the same tokens without comments and directives. */
static Tokens read_tokens(Workspace *space, const Source *source, CodeReader *reader, Tokens *code)
{
    Tokens tokens = {0};
    lex(source_text(source), reader->doc_rules, code);
    preprocess(reader->preprocessor, space, source, code, &tokens);
    if (reader->doc_rules.marker && pattern_failure(reader->doc_rules.marker))
        report_fault(space, FAULT_LIMIT, pattern_failure(reader->doc_rules.marker),
                     "the pattern of --marker takes too long on this comment; make it simpler");
    below_mark_comments(&tokens);
    VECTOR_RESERVE(*code, tokens.count);
    Token *to = code->items;
    for (const Token *token = tokens.items; token->kind != TOKEN_END; token++)
        if (token_kind_is_code(token->kind))
            *to++ = *token;
    *to = VECTOR_LAST(tokens);
    return tokens;
}

/* Symbols are large, and moving their array needs room for two. Statements in bodies count too, so
 * the guess is bounded. */
static size_t likely_symbols(const Tokens *tokens)
{
    enum { MOST = 32 * 1024 };
    size_t count = 1;
    for (const Token *token = tokens->items; token->kind != TOKEN_END; token++)
        count += token_is_sign(token, ";") || token->kind == TOKEN_DEFINE;
    return MIN(count + count / 8, MOST);
}

/* A token takes several times the room of its text, so none is kept longer than it is needed. */
void unit_read(Unit *unit, Workspace *space, Source *source, CodeReader *reader)
{
    *unit = (Unit){.source = source,
                   .arena = reader->arena,
                   .is_header = !text_has_extension(slice_of(source->name),
                                                    "c cc cpp cxx c++ icpp dox doc txt"),
                   .is_in_book = source->book != NULL,
                   .copy = source->text};
    Tokens code = {0};
    const Tokens tokens = read_tokens(space, source, reader, &code);
    const size_t expected = likely_symbols(&tokens);
    VECTOR_RESERVE(unit->symbols, expected);
    VECTOR_PUSH(unit->symbols,
                (Symbol){.kind = SYMBOL_FILE, .unit = unit, .at = source->text, .scope = ""});

    Declarations declarations = {0};
    VECTOR_RESERVE(declarations, expected);
    VECTOR_PUSH(declarations, (Declaration){0});
    Scanner scanner = {.in = {.unit = unit,
                              .declarations = &declarations,
                              .first_token = tokens.items,
                              .settings = space->settings},
                       .space = space,
                       .cursor = {tokens.items, code.items}};
    while (scanner.cursor.token->kind != TOKEN_END && !space->failed)
        read_next(&scanner);
    attach_end_scope(&scanner.in);
    if (scanner.in.lacks_end)
        report_warning(
            space, WARN_DOUBTFUL_COMMENT, scanner.in.hider->text.start,
            "this hides the rest of the file, since the '@endcond' after it ends another "
            "'@cond'; give each its own");
    attacher_clear(&scanner.in);
    g_free(tokens.items);
    unit->lines.capacity = unit->lines.count;
    unit->lines.items = g_renew(ProseLine, unit->lines.items, unit->lines.count);
    finish_symbols(unit, space, declarations.items, reader);
    g_free(declarations.items);
    g_free(code.items);
}

CodeReader *code_reader_new(Workspace *space, Arena *arena, Source *const *sources, size_t count)
{
    g_autofree char *error = NULL;
    const char *marker = space->settings->marker;
    CodeReader *reader = g_new(CodeReader, 1);
    const DocRules rules = {marker ? pattern_new(marker, &error) : NULL,
                            count > 0 && sources[0]->book &&
                                sources[0]->book->symbols.takes_banners};
    *reader = (CodeReader){arena, rules, preprocessor_new(space, rules, sources, count),
                           .text = g_string_new(NULL)};
    return reader;
}

void code_reader_free(CodeReader *reader)
{
    pattern_free(reader->doc_rules.marker);
    preprocessor_free(reader->preprocessor);
    g_string_free(reader->text, TRUE);
    g_free(reader->offsets.items);
    g_free(reader->pieces.items);
    g_free(reader);
}
