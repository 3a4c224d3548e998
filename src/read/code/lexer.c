#include "read/code/lexer.h"

#include "base/scan.h"
#include "base/text.h"
#include "base/words.h"
#include "read/code/markers.h"
#include "read/comment/commands.h"

/* What stands before a token. */
typedef struct {
    uint32_t indent;
    bool starts_line;
    bool follows_blank_line;
} Layout;

typedef struct {
    const char *at;
    const char *end;
    DocRules rules;
    Tokens tokens;
    Layout next;
    bool line_is_empty;
    bool line_has_code;
    bool may_extend_run;  /* only white space since the last line of a doc comment */
    bool lacks_block_end; /* of code in a comment, so that none is looked for again */
} Lexer;

enum { ROW_QUALIFIER, ROW_EXPLICIT, ROW_ATTRIBUTE, ROW_BASIC_TYPE, ROWS };

static const char *keywords_of(size_t row)
{
    static const char *const rows[ROWS + 1] = {
        [ROW_QUALIFIER] =
            ("const volatile restrict static extern inline virtual friend constexpr "
             "consteval constinit mutable register typedef typename struct class union enum "
             "thread_local "
             "_Thread_local _Noreturn using namespace concept __restrict __restrict__ "
             "__extension__"),
        [ROW_EXPLICIT] = "explicit",
        [ROW_ATTRIBUTE] = ("__attribute__ __attribute __declspec alignas _Alignas _Atomic decltype "
                           "typeof __typeof__ noexcept throw asm __asm__ __asm requires _Pragma"),
        [ROW_BASIC_TYPE] =
            "void char short int long float double signed unsigned bool _Bool auto _Complex"};
    return rows[row];
}

typedef struct {
    bool looks_like_macro;
    bool is_qualifier;
    bool is_basic_type;
    bool is_attribute;
} WordClass;

static inline WordClass class_of(Slice word)
{
    static WordIndex keywords = {.words_of = keywords_of};
    if (slice_length(word) < 2)
        return (WordClass){0};
    const char *at = word.start;
    while (at < word.end && is_word_byte(*at) && (guchar)*at <= '_')
        at++;
    const IndexedWord *keyword = *word.start >= '_' ? word_index_find(&keywords, word) : NULL;
    const size_t row = keyword ? keyword->row : ROWS;
    return (WordClass){at == word.end || slice_starts_with(word, "__"), row <= ROW_EXPLICIT,
                       row == ROW_BASIC_TYPE, row == ROW_EXPLICIT || row == ROW_ATTRIBUTE};
}

static inline __attribute__((always_inline)) void push(Lexer *lexer, TokenKind kind, Slice text,
                                                       size_t marker_length)
{
    const Layout layout = lexer->next;
    lexer->next.starts_line = lexer->next.follows_blank_line = false;
    const bool follows_gap =
        lexer->tokens.count == 0 || VECTOR_LAST(lexer->tokens).text.end != text.start;
    const WordClass class = kind == TOKEN_WORD ? class_of(text) : (WordClass){0};
    const char sign = (char)(kind == TOKEN_SIGN && slice_length(text) == 1 ? *text.start : '\0');
    VECTOR_PUSH(lexer->tokens, (Token){.text = text,
                                       .at = text.start,
                                       .indent = (uint16_t)MIN(layout.indent, UINT16_MAX),
                                       .marker_length = (uint16_t)marker_length,
                                       .kind = kind,
                                       .sign = sign,
                                       .starts_line = layout.starts_line,
                                       .follows_blank_line = layout.follows_blank_line,
                                       .follows_gap = follows_gap,
                                       .looks_like_macro = class.looks_like_macro,
                                       .is_qualifier = class.is_qualifier,
                                       .is_basic_type = class.is_basic_type,
                                       .is_attribute = class.is_attribute});
}

static void start_line(Lexer *lexer)
{
    const char *tabs = MIN(scan_past_spaces(lexer->at), lexer->end);
    const char *text = text_skip((Slice){tabs, lexer->end}, " \t");
    lexer->next.indent =
        (uint32_t)text_column_after((size_t)(tabs - lexer->at), (Slice){tabs, text});
    lexer->next.starts_line = true;
    lexer->line_is_empty = true;
    lexer->line_has_code = false;
    lexer->at = text;
}

/* "///" lines that go on under a "///<" belong to it only if they line up with it. */
static bool extends_run(const Lexer *lexer, TokenKind kind)
{
    if (!lexer->may_extend_run || lexer->next.follows_blank_line)
        return false;
    const Token *run = &VECTOR_LAST(lexer->tokens);
    return kind == run->kind || (kind == TOKEN_DOC && lexer->next.indent > run->indent + 4U);
}

/* Such a comment is set like one above the next declaration, and only its opening has slipped. */
static bool closes_at_margin(Slice comment, size_t indent)
{
    const Slice before = slice_trim_end((Slice){comment.start, comment.end - strlen("*/")});
    const Slice gap = {before.end, comment.end};
    return comment.start[1] == '*' && *gap.start == '\n' &&
           slice_length(gap) <= indent + strlen("\n */");
}

/* Authors often forget the '<' of a comment that ends the line of what it describes. */
static bool ends_line_of_code(const Lexer *lexer, Slice comment)
{
    if (lexer->next.starts_line || lexer->tokens.count == 0 ||
        comment.end[strspn(comment.end, " \t")] != '\n')
        return false;
    const Token *last = &VECTOR_LAST(lexer->tokens);
    return token_kind_is_code(last->kind) && !token_is_sign(last, "{(:>") &&
           !closes_at_margin(comment, last->indent);
}

/* The command that would end the "@code" or "@verbatim" that is open at the end of `text`; or NULL.
 */
static const char *open_block_in(Slice text, const char **opener)
{
    const char *closer = NULL;
    for (; text.start < text.end; text.start++) {
        const DocCommand command =
            is_one_of(*text.start, "@\\") ? command_at(text) : (DocCommand){0};
        if (closer && command.name.start && slice_equals(command.name, closer)) {
            closer = NULL;
        } else if (!closer && command.rule && command.rule->kind == COMMAND_CODE) {
            closer = command.rule->text;
            *opener = text.start;
        }
    }
    return closer;
}

/* A comment within a block of code does not end the one around it, as Doxygen has it. That holds
 * only if the block's own end comes before any like block starts. */
static const char *end_past_code(Lexer *lexer, Slice comment)
{
    for (Slice part = {comment.start + strlen("/*"), comment.end};
         !lexer->lacks_block_end && text_find(part, "/*");) {
        const char *opener = NULL;
        const char *closer = open_block_in(part, &opener);
        if (!closer || !text_find((Slice){opener, part.end}, "/*"))
            break;
        const char *end = command_find((Slice){part.end, lexer->end}, closer);
        lexer->lacks_block_end = !end || open_block_in((Slice){part.end, end}, &opener);
        const char *last =
            lexer->lacks_block_end ? NULL : text_find((Slice){end, lexer->end}, "*/");
        if (!last)
            break;
        part = (Slice){end, comment.end = last + strlen("*/")};
    }
    return comment.end;
}

static void read_comment(Lexer *lexer, bool is_in_define)
{
    Slice comment = {lexer->at, comment_end((Slice){lexer->at, lexer->end})};
    const bool is_line = comment.start[1] == '/';
    const size_t marker =
        doc_marker_length(comment, lexer->rules.marker, lexer->rules.takes_banners);
    if (marker > 0 && !is_line)
        comment.end = end_past_code(lexer, comment);
    const bool points_back =
        marker > 0 &&
        doc_marker_points_back((Slice){MIN(comment.start + marker, comment.end), comment.end});
    const TokenKind kind = points_back || is_in_define || ends_line_of_code(lexer, comment)
                               ? TOKEN_TRAILING_DOC
                               : TOKEN_DOC;
    lexer->at = comment.end;
    if (marker > 0 && is_line && extends_run(lexer, kind) &&
        marker == VECTOR_LAST(lexer->tokens).marker_length) {
        VECTOR_LAST(lexer->tokens).text.end = comment.end;
        return;
    }
    if (marker > 0)
        push(lexer, kind, comment, marker);
    lexer->may_extend_run = marker > 0 && is_line;
}

static bool is_at_comment(const Lexer *lexer)
{
    return lexer->at[0] == '/' && (lexer->at[1] == '/' || lexer->at[1] == '*');
}

static inline bool skip_blanks(Lexer *lexer)
{
    const char *start = lexer->at;
    while (is_blank(*lexer->at) || *lexer->at == '\f')
        lexer->at++;
    if (lexer->at[0] == '\\' && lexer->at[1] == '\n')
        lexer->at += lexer->at + 2 < lexer->end ? 2 : 1;
    return lexer->at > start;
}

static void read_directive(Lexer *lexer)
{
    const char *hash = lexer->at++;
    while (skip_blanks(lexer)) {
    }
    const Slice name = {lexer->at, skip_word(lexer->at, lexer->end)};
    const bool is_conditional =
        is_one_of(*name.start, "ie") &&
        text_is_among(name, "if ifdef ifndef elif elifdef elifndef else endif");
    const TokenKind kind = is_conditional                 ? TOKEN_CONDITIONAL
                           : slice_equals(name, "define") ? TOKEN_DEFINE
                                                          : TOKEN_DIRECTIVE;
    const size_t index = lexer->tokens.count;
    Slice code = {hash, name.end};
    push(lexer, kind, code, 0);
    for (lexer->at = name.end; *lexer->at != '\n';) {
        TokenKind unused = TOKEN_SIGN;
        if (is_at_comment(lexer))
            read_comment(lexer, kind == TOKEN_DEFINE);
        else if (!skip_blanks(lexer))
            lexer->at = code.end = lexeme_end((Slice){lexer->at, lexer->end}, &unused);
    }
    lexer->tokens.items[index].text = code;
}

static void read_next(Lexer *lexer)
{
    lexer->at = scan_past_spaces(lexer->at);
    if (*lexer->at == '\n') {
        lexer->at++;
        lexer->next.follows_blank_line = lexer->next.follows_blank_line || lexer->line_is_empty;
        start_line(lexer);
        return;
    }
    if (skip_blanks(lexer))
        return;
    lexer->line_is_empty = false;
    if (is_at_comment(lexer)) {
        read_comment(lexer, false);
        return;
    }
    lexer->may_extend_run = false;
    if (*lexer->at == '#' && !lexer->line_has_code) {
        read_directive(lexer);
        return;
    }
    lexer->line_has_code = true;
    TokenKind kind = TOKEN_SIGN;
    const Slice text = {lexer->at, lexeme_end((Slice){lexer->at, lexer->end}, &kind)};
    push(lexer, kind, text, 0);
    lexer->at = text.end;
}

void lex(Slice text, DocRules rules, Tokens *tokens)
{
    enum { BYTES_PER_TOKEN = 5 };
    Lexer lexer = {.at = text.start, .end = text.end, .rules = rules, .tokens = *tokens};
    lexer.tokens.count = 0;
    VECTOR_RESERVE(lexer.tokens, slice_length(text) / BYTES_PER_TOKEN);
    start_line(&lexer);
    while (lexer.at < lexer.end)
        read_next(&lexer);
    push(&lexer, TOKEN_END, (Slice){text.end, text.end}, 0);
    *tokens = lexer.tokens;
}

/* Past code that can hide neither a comment nor the start of a line. */
static void skip_plain_code(Lexer *lexer)
{
    const char *stop = lexer->at + strcspn(lexer->at, "\n/\"'\\");
    /* A quote may be a part of the word or the number before it. */
    const char *at = stop;
    while (is_one_of(*stop, "\"'") && at > lexer->at &&
           (is_word_byte(at[-1]) || is_one_of(at[-1], "$.+-")))
        at--;
    for (TokenKind unused = TOKEN_SIGN; at < stop;)
        at = lexeme_end((Slice){at, lexer->end}, &unused);
    lexer->at = at;
}

void lex_directives(Slice text, DocRules rules, Tokens *tokens)
{
    Lexer lexer = {.at = text.start, .end = text.end, .rules = rules, .tokens = *tokens};
    lexer.tokens.count = 0;
    while (lexer.at < lexer.end) {
        TokenKind unused = TOKEN_SIGN;
        if (*lexer.at == '\n') {
            lexer.line_has_code = false;
            lexer.at++;
        } else if (lexer.at[0] == '/' && lexer.at[1] == '/') {
            lexer.at = comment_end((Slice){lexer.at, lexer.end});
        } else if (is_at_comment(&lexer)) {
            read_comment(&lexer, false);
        } else if (*lexer.at == '#' && !lexer.line_has_code) {
            read_directive(&lexer);
        } else if (!skip_blanks(&lexer)) {
            lexer.line_has_code = true;
            lexer.at = lexeme_end((Slice){lexer.at, lexer.end}, &unused);
            skip_plain_code(&lexer);
        }
    }
    push(&lexer, TOKEN_END, (Slice){text.end, text.end}, 0);
    *tokens = lexer.tokens;
}

void lex_line(Slice text, Tokens *tokens)
{
    Lexer lexer = {.at = text.start, .end = text.end, .tokens = *tokens};
    lexer.tokens.count = 0;
    while (lexer.at < lexer.end) {
        TokenKind kind = TOKEN_SIGN;
        const Slice rest = {lexer.at, lexer.end + 1};
        if (is_space(*lexer.at) || (lexer.at[0] == '\\' && lexer.at[1] == '\n')) {
            lexer.at++;
        } else if (is_at_comment(&lexer)) {
            lexer.at = MAX(comment_end(rest), lexer.at + 1);
        } else {
            lexer.at = CLAMP(lexeme_end(rest, &kind), rest.start + 1, lexer.end);
            push(&lexer, kind, (Slice){rest.start, lexer.at}, 0);
        }
    }
    push(&lexer, TOKEN_END, (Slice){text.end, text.end}, 0);
    *tokens = lexer.tokens;
}
