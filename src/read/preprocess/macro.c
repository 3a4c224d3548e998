/* A macro's replacement is put in front of the rest of the input and read again. The macro is
 * active until all of that has been read. Its name, met during that time, is marked as final and
 * never expanded, which is what ends recursion. */
#include "read/preprocess/macro.h"

#include "base/text.h"

enum { DEEPEST = 200, MOST_TOKENS = 200000 };

Macro *macro_new(Arena *arena, Code definition)
{
    if (code_is_empty(definition) || definition.start->kind != TOKEN_WORD)
        return NULL;
    Macro *macro = ARENA_NEW(arena, Macro, 1);
    *macro = (Macro){definition.start->text, .body = {definition.start + 1, definition.end}};
    const Token *opener = macro->body.start;
    if (opener < definition.end && token_is_sign(opener, "(") && !opener->follows_gap) {
        const Token *closer = opener;
        while (closer < definition.end && !token_is_sign(closer, ")"))
            closer++;
        macro->parameters = (Code){opener + 1, closer};
        macro->body.start = MIN(closer + 1, definition.end);
    }
    return macro;
}

typedef struct {
    Macro *macro;
    size_t floor; /* how many tokens were waiting before its own */
} Activation;

typedef struct {
    Expander *expander;
    size_t *left; /* of the budget of this call */
    size_t depth;
    Tokens waiting; /* before `rest`, with the next one last */
    Code rest;
    VECTOR(Activation) active;
} Stream;

typedef VECTOR(Tokens) Arguments;

static bool spend(const Stream *stream, size_t tokens)
{
    stream->expander->has_failed |=
        tokens > *stream->left || stream->depth + stream->active.count > DEEPEST;
    *stream->left -= MIN(tokens, *stream->left);
    return !stream->expander->has_failed;
}

static const Token *peek(const Stream *stream)
{
    return stream->waiting.count         ? &VECTOR_LAST(stream->waiting)
           : code_is_empty(stream->rest) ? NULL
                                         : stream->rest.start;
}

static void end_activations(Stream *stream)
{
    while (stream->active.count > 0 && VECTOR_LAST(stream->active).floor >= stream->waiting.count)
        stream->active.items[--stream->active.count].macro->is_active = false;
}

static Token take(Stream *stream)
{
    end_activations(stream);
    Token token = stream->waiting.count ? stream->waiting.items[--stream->waiting.count]
                                        : *stream->rest.start++;
    const bool is_within_macro = stream->depth + stream->active.count > 0;
    const Macro *macro = token.kind == TOKEN_WORD && is_within_macro
                             ? stream->expander->find(stream->expander, token.text)
                             : NULL;
    token.is_final |= macro && macro->is_active;
    return token;
}

static Code code_of(const Tokens *tokens)
{
    return (Code){tokens->items, tokens->items ? tokens->items + tokens->count : NULL};
}

static void append(Tokens *to, Code code)
{
    for (; code.start < code.end; code.start++)
        VECTOR_PUSH(*to, *code.start);
}

static bool is_variadic(const Macro *macro)
{
    return !code_is_empty(macro->parameters) && token_is(macro->parameters.end - 1, "...");
}

/* Its place in the list, or SIZE_MAX. GNU C may give the dots a name. */
static size_t parameter_of(const Macro *macro, const Token *word)
{
    size_t place = 0;
    for (const Token *at = macro->parameters.start;
         word->kind == TOKEN_WORD && at < macro->parameters.end; at++) {
        place += token_is_sign(at, ",");
        if (slices_equal(at->text, word->text) ||
            (token_is(at, "...") && token_is(word, "__VA_ARGS__")))
            return place;
    }
    return SIZE_MAX;
}

static size_t count_parameters(const Macro *macro)
{
    size_t count = 1;
    for (const Token *at = macro->parameters.start; at < macro->parameters.end; at++)
        count += token_is_sign(at, ",");
    return count;
}

/* Tells whether the parenthesis is closed before a directive or the end. */
static bool take_arguments(Stream *stream, const Macro *macro, Arguments *arguments)
{
    const size_t count = count_parameters(macro);
    take(stream);
    VECTOR_PUSH(*arguments, (Tokens){0});
    for (size_t depth = 0; peek(stream) &&
                           (token_kind_is_code(peek(stream)->kind) || token_is_doc(peek(stream))) &&
                           spend(stream, 1);) {
        const Token token = take(stream);
        if (depth == 0 && token_is_sign(&token, ")")) {
            while (arguments->count < count)
                VECTOR_PUSH(*arguments, (Tokens){0});
            return spend(stream, count);
        }
        depth = depth + token_is_sign(&token, "(") - token_is_sign(&token, ")");
        if (depth == 0 && token_is_sign(&token, ",") &&
            !(is_variadic(macro) && arguments->count == count))
            VECTOR_PUSH(*arguments, (Tokens){0});
        else
            VECTOR_PUSH(VECTOR_LAST(*arguments), token);
    }
    return false;
}

/* Appends the tokens of `text`, and frees that. */
static void append_text(const Stream *stream, Tokens *to, GString *text, bool follows_gap)
{
    enum { BYTES_PER_TOKEN = 8 };
    if (spend(stream, text->len / BYTES_PER_TOKEN)) {
        const char *kept =
            arena_copy(stream->expander->arena, string_slice(g_string_append_c(text, '\n')));
        Tokens made = {0};
        lex_line((Slice){kept, kept + text->len - 1}, &made);
        made.items->follows_gap = follows_gap;
        append(to, (Code){made.items, &VECTOR_LAST(made)});
        g_free(made.items);
    }
    g_string_free(text, TRUE);
}

static GString *stringized(Code code)
{
    GString *text = g_string_new("\"");
    for (const Token *token = code.start; token < code.end; token++) {
        g_string_append(text, token > code.start && token->follows_gap ? " " : "");
        for (const char *at = token->text.start;
             token_kind_is_code(token->kind) && at < token->text.end; at++)
            g_string_append_c(
                g_string_append(text,
                                token->kind == TOKEN_LITERAL && is_one_of(*at, "\"\\") ? "\\" : ""),
                *at);
    }
    return g_string_append_c(text, '"');
}

static bool is_paste(const Token *at, const Token *end)
{
    return end - at >= 2 && token_is_sign(at, "#") && token_is_sign(at + 1, "#") &&
           !at[1].follows_gap;
}

/* Makes one of the tokens on both sides of `joint`. */
static void paste(const Stream *stream, Tokens *tokens, size_t joint)
{
    Tokens rest = {0};
    append(&rest, (Code){tokens->items + joint + 1, tokens->items + tokens->count});
    const Token left = tokens->items[joint - 1];
    GString *text =
        string_append(string_append(g_string_new(NULL), left.text), tokens->items[joint].text);
    tokens->count = joint - 1;
    append_text(stream, tokens, text, left.follows_gap);
    append(tokens, code_of(&rest));
    g_free(rest.items);
}

/* Arguments are expanded before they are put in. NOLINTBEGIN(misc-no-recursion): DEEPEST bounds it.
 */
static void run(Stream *stream, Tokens *out, bool ends_with_waiting);
static void substitute(const Stream *stream, const Macro *macro, Code body,
                       const Arguments *arguments, Tokens *out);

/* Appends what the next part of a body gives, and returns the token after that part. */
static const Token *substitute_part(const Stream *stream, const Macro *macro, Code body,
                                    const Arguments *arguments, bool is_pasted, Tokens *out)
{
    const Token *at = body.start;
    const size_t quoted =
        token_is_sign(at, "#") && at + 1 < body.end ? parameter_of(macro, at + 1) : SIZE_MAX;
    const size_t place = parameter_of(macro, at);
    if (quoted < arguments->count) {
        append_text(stream, out, stringized(code_of(&arguments->items[quoted])), true);
        return at + 2;
    }
    if (token_is(at, "__VA_OPT__") && is_variadic(macro) && at + 1 < body.end &&
        token_is_sign(at + 1, "(")) {
        const Token *end = code_step(body, at + 1);
        Stream inner = *stream;
        inner.depth++;
        if (arguments->count > 0 && VECTOR_LAST(*arguments).count > 0)
            substitute(&inner, macro, (Code){at + 2, MAX(end - 1, at + 2)}, arguments, out);
        return end;
    }
    if (place >= arguments->count)
        VECTOR_PUSH(*out, *at);
    else if (is_pasted || is_paste(at + 1, body.end))
        append(out, code_of(&arguments->items[place]));
    else
        run(&(Stream){stream->expander, stream->left, stream->depth + stream->active.count + 1,
                      .rest = code_of(&arguments->items[place])},
            out, false);
    return at + 1;
}

/* In GNU C, ", ## __VA_ARGS__" loses its comma if there are none. */
static void substitute(const Stream *stream, const Macro *macro, Code body,
                       const Arguments *arguments, Tokens *out)
{
    bool has_left = false; /* the parts that are being pasted have given a token */
    while (body.start < body.end && spend(stream, 1 + count_parameters(macro) / 16)) {
        const bool is_pasted = is_paste(body.start, body.end - 1);
        body.start += is_pasted ? 2 : 0;
        const Token *part = body.start;
        const size_t start = out->count;
        body.start = substitute_part(stream, macro, body, arguments, is_pasted, out);
        const bool has_right = out->count > start;
        const bool follows_comma =
            is_pasted && has_left && token_is_sign(&out->items[start - 1], ",") &&
            is_variadic(macro) && parameter_of(macro, part) == arguments->count - 1;
        if (!spend(stream, out->count - start))
            return;
        if (has_right)
            out->items[start].follows_gap = part->follows_gap;
        if (follows_comma)
            out->count -= !has_right;
        else if (is_pasted && has_left && has_right)
            paste(stream, out, start);
        has_left = (has_right || (is_pasted && has_left)) && out->count > 0;
    }
}

/* Puts its replacement in front. False if it has no arguments, though it needs them. */
static bool replace(Stream *stream, Macro *macro, const Token *name)
{
    if (macro->parameters.start && !(peek(stream) && token_is_sign(peek(stream), "(")))
        return false;
    Arguments arguments = {0};
    Tokens replacement = {0};
    const bool is_whole = !macro->parameters.start || take_arguments(stream, macro, &arguments);
    if (is_whole)
        substitute(stream, macro, macro->body, &arguments, &replacement);
    if (replacement.count > 0)
        replacement.items->follows_gap = name->follows_gap;
    VECTOR_PUSH(stream->active, (Activation){macro, stream->waiting.count});
    macro->is_active = true;
    while (replacement.count > 0)
        VECTOR_PUSH(stream->waiting, replacement.items[--replacement.count]);
    while (arguments.count > 0)
        g_free(arguments.items[--arguments.count].items);
    g_free(arguments.items);
    g_free(replacement.items);
    return is_whole;
}

static bool follows_defined(const Tokens *out)
{
    const size_t skipped = out->count > 1 && token_is_sign(&VECTOR_LAST(*out), "(");
    return out->count > 0 && token_is(&out->items[out->count - 1 - skipped], "defined");
}

/* It frees what the stream holds. */
static void run(Stream *stream, Tokens *out, bool ends_with_waiting)
{
    Expander *expander = stream->expander;
    while ((ends_with_waiting ? stream->waiting.count > 0 : peek(stream) != NULL) &&
           spend(stream, 1)) {
        const Token token = take(stream);
        const bool stays = token.kind != TOKEN_WORD || token.is_final ||
                           (expander->keeps_defined && follows_defined(out));
        Macro *macro = stays ? NULL : expander->find(expander, token.text);
        if (!macro || !replace(stream, macro, &token))
            VECTOR_PUSH(*out, token);
    }
    stream->waiting.count = 0;
    end_activations(stream);
    g_free(stream->waiting.items);
    g_free(stream->active.items);
}
/* NOLINTEND(misc-no-recursion) */

const Token *macro_expand(Expander *expander, Macro *macro, Code input, Tokens *out)
{
    const size_t allowed = MIN(expander->budget, MOST_TOKENS);
    const size_t count = out->count;
    size_t left = allowed;
    Stream stream = {expander, &left, .rest = {input.start + 1, input.end}};
    expander->has_failed = false;
    const bool is_called = replace(&stream, macro, input.start);
    run(&stream, out, true);
    expander->budget -= allowed - left;
    out->count = is_called && !expander->has_failed ? out->count : count;
    return is_called && !expander->has_failed ? stream.rest.start : NULL;
}

void macros_expand(Expander *expander, Code input, Tokens *out)
{
    const size_t allowed = MIN(expander->budget, MOST_TOKENS);
    size_t left = allowed;
    expander->has_failed = false;
    run(&(Stream){expander, &left, .rest = input}, out, false);
    expander->budget -= allowed - left;
}
