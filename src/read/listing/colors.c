#include "read/listing/colors.h"

#include "base/output.h"
#include "base/scopes.h"
#include "base/text.h"
#include "base/words.h"
#include "read/listing/lexemes.h"

static const char *keyword_names(size_t row)
{
    return row ? NULL
               : "_Alignas _Atomic _Bool _Generic _Noreturn _Static_assert alignas alignof asm "
                 "auto bool break case catch char char16_t char32_t char8_t class co_await "
                 "co_return co_yield concept const const_cast consteval constexpr constinit "
                 "continue decltype default delete do double dynamic_cast else enum explicit "
                 "export extern false final float for friend goto if inline int long mutable "
                 "namespace new noexcept nullptr operator override private protected public "
                 "register reinterpret_cast requires restrict return short signed sizeof static "
                 "static_assert static_cast struct switch template this thread_local throw true "
                 "try typedef typeid typename union unsigned using virtual void volatile wchar_t "
                 "while";
}

typedef struct {
    Workspace *space;
    Document *document;
    GHashTable *types; /* from a last part to its symbol */
    const char *name;  /* NULL once it is found */
    const char *plain; /* the text from here on is in no span yet */
    bool is_in_include;
    const char *text;
    const char *end;
    Slice marks;  /* that are still to be read */
    Slice marked; /* by the next one; no slice once there is none */
    Slice target; /* of that; empty for the declared name */
} Painter;

bool colors_know_language(Slice name)
{
    g_autofree char *lower = g_ascii_strdown(name.start, (gssize)slice_length(name));
    return text_is_among(slice_of(lower), "c h cc cpp cxx c++ hh hpp hxx");
}

const char *colors_name_in_id(Arena *arena, const char *id)
{
    Slice name = name_in_id(slice_of(id));
    const char *colons = name_last_colons(name);
    name.start = colons ? colons + strlen("::") : name.start;
    return arena_copy(arena, name);
}

void colors_add_mark(GString *marks, size_t offset, size_t length, const char *link)
{
    if (link && strchr(link, ';'))
        return;
    char numbers[PUT_ROOM];
    char *end = put_large_number(g_stpcpy(numbers, marks->len ? ";" : ""), offset);
    end = put_large_number(g_stpcpy(end, ","), length);
    string_append(marks, (Slice){numbers, end});
    if (link)
        string_append(string_append(marks, slice_of(",")), slice_of(link));
}

static Span *add(Painter *painter, Slice text, Font font, uint32_t link)
{
    if (painter->plain < text.start)
        document_add_span(painter->document, (Slice){painter->plain, text.start}, FONT_PLAIN, 0);
    document_add_span(painter->document, text, font, link);
    painter->plain = text.end;
    return &VECTOR_LAST(painter->document->spans);
}

/* A constructor's or a tag's name may stand before the declared one, as a type or a scope. */
static const char *declared_name_end(const Painter *painter, Slice rest)
{
    const char *end = rest.start;
    for (const char *name = painter->name; name && *name; name++) {
        /* As in "operator =". */
        if (end > rest.start && !is_word_byte(*name) && *name != ' ')
            end = text_skip((Slice){end, rest.end}, " ");
        if (end == rest.end || *end++ != *name)
            return NULL;
    }
    const char *next = skip_space(end, rest.end);
    return end > rest.start && !(is_word_byte(*end) && is_word_byte(end[-1])) &&
                   !slice_starts_with((Slice){next, rest.end}, "::") && *next != '{'
               ? end
               : NULL;
}

static void add_link(Painter *painter, Slice word, const char *target)
{
    Document *document = painter->document;
    const char *at = VECTOR_LAST(document->blocks).at;
    if (workspace_expand(painter->space, strlen(target), at))
        add(painter, word, FONT_PLAIN,
            document_add_link(
                document,
                (Link){.target = target, .at = at, .block = (uint32_t)document->blocks.count - 1}));
}

static size_t take_number(Slice *mark)
{
    size_t number = 0;
    for (; mark->start < mark->end && g_ascii_isdigit(*mark->start); mark->start++)
        number = MIN(number * 10 + (size_t)(*mark->start - '0'), UINT32_MAX / 10);
    slice_take(mark, ",");
    return number;
}

/* Goes on to the first that lies in `rest`. One that cuts a character is no mark. */
static void find_mark(Painter *painter, Slice rest)
{
    while (painter->marked.start < rest.start && painter->marks.start < painter->marks.end) {
        Slice mark = {painter->marks.start, slice_find(painter->marks, ';')};
        painter->marks.start = MIN(mark.end + 1, painter->marks.end);
        const size_t offset = take_number(&mark);
        const size_t end = offset + take_number(&mark);
        const size_t length = (size_t)(rest.end - painter->text);
        if (offset < end && (end == length || (end < length && !is_utf8_tail(painter->text[end]))))
            painter->marked = (Slice){painter->text + offset, painter->text + end};
        painter->target = mark;
    }
}

static const char *read_mark(Painter *painter)
{
    painter->name = slice_is_empty(painter->target) ? NULL : painter->name;
    if (slice_is_empty(painter->target))
        add(painter, painter->marked, FONT_BOLD, 0);
    else
        add_link(painter, painter->marked, arena_copy(&painter->space->arena, painter->target));
    return painter->marked.end;
}

/* A comment or a string may hold a link. */
static void paint(Painter *painter, Slice text, SpanRole role)
{
    while (painter->marked.start > text.start && painter->marked.end <= text.end) {
        add(painter, (Slice){text.start, painter->marked.start}, FONT_PLAIN, 0)->role = role & 7U;
        text.start = read_mark(painter);
        find_mark(painter, (Slice){text.start, painter->end});
    }
    if (!slice_is_empty(text))
        add(painter, text, FONT_PLAIN, 0)->role = role & 7U;
}

static void read_word(Painter *painter, Slice word)
{
    static WordIndex keywords = {.words_of = keyword_names};
    if (word_index_find(&keywords, word)) {
        paint(painter, word, ROLE_KEYWORD);
        return;
    }
    const char *type = painter->types ? text_look_up(painter->types, word) : NULL;
    if (type)
        add_link(painter, word, type);
}

/* Returns where the next token may start. */
static const char *read_token(Painter *painter, Slice rest, bool starts_line)
{
    const char *at = rest.start;
    TokenKind kind = TOKEN_SIGN;
    const char *end = NULL;
    find_mark(painter, rest);
    if (painter->marked.start == at) {
        end = read_mark(painter);
    } else if (slice_starts_with(rest, "//") || slice_starts_with(rest, "/*")) {
        paint(painter, (Slice){at, end = comment_end(rest)}, ROLE_COMMENT);
    } else if (*at == '#' && starts_line) {
        end = skip_word(text_skip((Slice){at + 1, rest.end}, " \t"), rest.end);
        paint(painter, (Slice){at, end}, ROLE_DIRECTIVE);
        painter->is_in_include = slice_ends_with((Slice){at, end}, "include");
        return end;
    } else if (*at == '<' && painter->is_in_include) {
        paint(painter, (Slice){at, end = skip_to_space(at, rest.end)}, ROLE_STRING);
    } else if (declared_name_end(painter, rest)) {
        add(painter, (Slice){at, end = declared_name_end(painter, rest)}, FONT_BOLD, 0);
        painter->name = NULL;
    } else {
        end = lexeme_end(rest, &kind);
    }
    painter->is_in_include = false;
    if (kind == TOKEN_WORD)
        read_word(painter, (Slice){at, end});
    else if (kind == TOKEN_LITERAL && (g_ascii_isdigit(*at) || *at == '.'))
        paint(painter, (Slice){at, end}, ROLE_NUMBER);
    else if (kind == TOKEN_LITERAL && end - at > 1 && is_one_of(end[-1], "\"'"))
        paint(painter, (Slice){at, end}, ROLE_STRING);
    return end;
}

static GHashTable *index_types(Arena *arena, const char *types)
{
    GHashTable *index = g_hash_table_new(text_hash, g_str_equal);
    for (Slice left = slice_of(types);
         (left.start = skip_space(left.start, left.end)) < left.end;) {
        const Slice symbol = {left.start, skip_to_space(left.start, left.end)};
        char *copy = arena_copy(arena, symbol);
        char *colon = strrchr(copy, ':');
        g_hash_table_insert(index, colon ? colon + 1 : copy, copy);
        left.start = symbol.end;
    }
    return index;
}

void colors_apply(Workspace *space, Document *document, Declared declared)
{
    if (VECTOR_LAST(document->spans).length == 0)
        return;
    Slice rest = document_take_lines(document, &space->arena);
    Painter painter = {.space = space,
                       .document = document,
                       .types = declared.types ? index_types(&space->arena, declared.types) : NULL,
                       .name = declared.name,
                       .plain = rest.start,
                       .text = rest.start,
                       .end = rest.end,
                       .marks = slice_of(declared.marks ? declared.marks : "")};
    for (bool starts_line = true; rest.start < rest.end;) {
        const char first = *rest.start;
        rest.start = is_space(first) ? rest.start + 1 : read_token(&painter, rest, starts_line);
        starts_line = first == '\n' || (starts_line && is_space(first));
    }
    document_add_span(document, (Slice){painter.plain, rest.end}, FONT_PLAIN, 0);
    g_clear_pointer(&painter.types, g_hash_table_unref);
}
