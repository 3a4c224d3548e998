#include "read/preprocess/directives.h"

#include "base/text.h"
#include "source/decode.h"
#include "source/files.h"

/* How many files are read that are no inputs. */
enum { MOST_EXTRA_FILES = 4096 };

static Code lex_kept(Directives *all, Slice text)
{
    lex_line(text, &all->line);
    const size_t count = all->line.count;
    const Token *kept =
        memcpy(ARENA_NEW(&all->arena, Token, count), all->line.items, count * sizeof(Token));
    return (Code){kept, kept + count - 1};
}

/* The three in a row. */
static Code lex_made(Directives *all, const char *before, Slice text, const char *after)
{
    char *kept =
        arena_alloc(&all->arena, strlen(before) + slice_length(text) + strlen(after) + sizeof "\n");
    char *end = memcpy(g_stpcpy(kept, before), text.start, slice_length(text));
    end = g_stpcpy(end + slice_length(text), after);
    g_stpcpy(end, "\n");
    return lex_kept(all, (Slice){kept, end});
}

static void note_name(Directives *all, const Macro *macro)
{
    all->has_macro[word_quick_hash(macro->name) % NAME_HASHES] = true;
}

static void add_definition(Directives *all, Macro *macro)
{
    if (!macro)
        return;
    note_name(all, macro);
    Macro *first = text_look_up(all->definitions, macro->name);
    if (first) {
        macro->other = first->other;
        first->other = macro;
    } else {
        g_hash_table_insert(all->definitions, arena_copy(&all->arena, macro->name), macro);
    }
}

/* Doxygen also takes ":=".  */
Macro *directives_predefine(Directives *all, const char *definition)
{
    const char *equals = definition + strcspn(definition, "=");
    const Slice head = slice_trim(
        (Slice){definition, equals - (*equals && equals > definition && equals[-1] == ':')});
    g_autofree char *line = g_strdup_printf("%.*s %s", (int)slice_length(head), head.start,
                                            *equals                      ? equals + 1
                                            : slice_ends_with(head, ")") ? ""
                                                                         : "1");
    Macro *macro =
        macro_new(&all->arena, lex_made(all, "", slice_of(g_strdelimit(line, "\n", ' ')), ""));
    if (!macro)
        return NULL;
    macro->is_predefined = true;
    note_name(all, macro);
    macro->is_mark = !*equals && (text_find(head, "API") || text_find(head, "EXPORT"));
    return macro;
}

static Directive parse(Directives *all, Slice text)
{
    text.start = text_skip(text, "# \t\\\n");
    const Slice name = {text.start, skip_word(text.start, text.end)};
    const Slice rest = slice_trim((Slice){name.end, text.end});
    if (slice_equals(name, "define")) {
        Macro *macro = macro_new(&all->arena, lex_kept(all, rest));
        add_definition(all, macro);
        return (Directive){.macro = macro, .kind = macro ? DIRECTIVE_DEFINE : DIRECTIVE_OTHER};
    }
    const DirectiveKind kind = text_is_among(name, "if ifdef ifndef")              ? DIRECTIVE_IF
                               : text_is_among(name, "else elif elifdef elifndef") ? DIRECTIVE_ELSE
                               : slice_equals(name, "endif")                       ? DIRECTIVE_ENDIF
                               : slice_equals(name, "undef")                       ? DIRECTIVE_UNDEF
                               : slice_equals(name, "include") ? DIRECTIVE_INCLUDE
                                                               : DIRECTIVE_OTHER;
    if (kind == DIRECTIVE_OTHER || kind == DIRECTIVE_ENDIF || slice_equals(name, "else"))
        return (Directive){.kind = kind};
    if (kind == DIRECTIVE_UNDEF || !slice_ends_with(name, "def"))
        return (Directive){lex_kept(all, rest), .kind = kind};
    const Slice asked = {rest.start, skip_word(rest.start, rest.end)};
    return (Directive){
        lex_made(all, slice_ends_with(name, "ndef") ? "!defined(" : "defined(", asked, ")"),
        .kind = kind};
}

/* An "#else" or an "#endif" with no "#if" counts for nothing. */
static void link_branches(DirectiveFile *file)
{
    VECTOR(Directive *) open = {0};
    for (size_t index = 0; index < file->count; index++) {
        Directive *directive = &file->directives[index];
        const bool goes_on =
            directive->kind == DIRECTIVE_ELSE || directive->kind == DIRECTIVE_ENDIF;
        directive->next_branch = (uint32_t)file->count;
        if (goes_on && open.count == 0)
            directive->kind = DIRECTIVE_OTHER;
        else if (goes_on)
            open.items[--open.count]->next_branch = (uint32_t)index;
        if (directive->kind == DIRECTIVE_IF || directive->kind == DIRECTIVE_ELSE)
            VECTOR_PUSH(open, directive);
    }
    g_free(open.items);
}

static void read_file(Directives *all, DirectiveFile *file)
{
    lex_directives(file->text, all->doc_rules, &all->tokens);
    for (const Token *token = all->tokens.items; token->kind != TOKEN_END; token++)
        file->count += token_is_directive(token);
    Directive *next = file->directives = ARENA_NEW(&all->arena, Directive, file->count + 1);
    for (const Token *token = all->tokens.items; token->kind != TOKEN_END; token++)
        if (token_is_directive(token))
            *next++ = parse(all, token->text);
    *next = (Directive){.kind = DIRECTIVE_ENDIF};
    link_branches(file);
}

static DirectiveFile *add_file(Directives *all, const char *path, Slice text)
{
    DirectiveFile *file = ARENA_NEW(&all->arena, DirectiveFile, 1);
    *file = (DirectiveFile){arena_copy(&all->arena, slice_of(path)), .text = text};
    g_hash_table_insert(all->by_path, text_as_key(file->path), file);
    if (text.start)
        VECTOR_PUSH(all->files, file);
    return file;
}

/* It is no input, so its faults are nobody's concern: a workspace of its own takes them. */
static DirectiveFile *load(Directives *all, const char *folder, const char *name)
{
    g_autofree char *path = file_path_resolved(folder, name);
    DirectiveFile *file = g_hash_table_lookup(all->by_path, path);
    if (file)
        return file->text.start ? file : NULL;
    g_autofree char *nearby = file_path_nearby(all->space->settings, path);
    Workspace own = {.settings = all->space->settings, .name = nearby};
    Bytes bytes = {0};
    g_autofree char *real_path = own.settings->reads_files && os_status(nearby).kind == OS_FILE
                                     ? os_real_path(nearby)
                                     : NULL;
    /* What its macros give may be shown, so the root holds as for a snippet. */
    const bool is_read = real_path && file_is_below_root(own.settings, real_path) &&
                         all->files.count < g_hash_table_size(all->by_tail) + MOST_EXTRA_FILES &&
                         file_include(all->space, INCLUDE_HEADER, nearby, &bytes) == INCLUDE_READ;
    const Source *source = is_read ? decode_source(&own, nearby, bytes) : NULL;
    file = add_file(all, path,
                    source ? slice_of(arena_copy(&all->arena, source_text(source))) : (Slice){0});
    workspace_clear(&own);
    return source ? file : NULL;
}

/* "<pot/lid.h>" in a file below a folder "pot" most likely means the one in that folder. */
static DirectiveFile *load_from_own_library(Directives *all, const char *folder, const char *name)
{
    g_autofree char *top = g_strdup_printf("/%.*s/", (int)strcspn(name, "/"), name);
    g_autofree char *path = g_strconcat(folder, "/", NULL);
    char *found = strchr(name, '/') ? g_strrstr(path, top) : NULL;
    if (found)
        found[1] = '\0';
    return found ? load(all, path, name) : NULL;
}

/* With no build to ask, the inputs themselves are a good guess. */
static void find_included(Directives *all, const DirectiveFile *from, Directive *directive,
                          const SymbolRules *rules)
{
    const Slice typed = {directive->code.start->text.start, directive->code.end[-1].text.end};
    if (!is_one_of(*typed.start, "\"<") || slice_length(typed) < 3)
        return;
    g_autofree char *name = slice_dup((Slice){typed.start + 1, typed.end - 1});
    g_autofree char *folder = g_path_get_dirname(from->path);
    DirectiveFile *found = *typed.start == '"' ? load(all, folder, name) : NULL;
    for (size_t index = 0; !found && rules && index < rules->include_path.count; index++)
        found = load(all, rules->include_path.items[index], name);
    directive->is_guessed = !found;
    found = found ? found : g_hash_table_lookup(all->by_tail, name);
    directive->included = found ? found : load_from_own_library(all, folder, name);
}

static char *whole_path(const Directives *all, const Source *source)
{
    const char *current = all->space->settings->current_folder;
    return file_path_resolved(current ? current : "/", source->name);
}

/* Of several that end alike, the choice must not depend on their order. */
static void add_tails(Directives *all, DirectiveFile *file)
{
    for (const char *slash = strchr(file->path, '/'); slash; slash = strchr(slash + 1, '/')) {
        const DirectiveFile *other = g_hash_table_lookup(all->by_tail, slash + 1);
        if (!other || strcmp(file->path, other->path) < 0)
            g_hash_table_insert(all->by_tail, text_as_key(slash + 1), file);
    }
}

void directives_read(Directives *all, Workspace *space, DocRules doc_rules, Source *const *sources,
                     size_t count)
{
    *all = (Directives){.space = space,
                        .doc_rules = doc_rules,
                        .by_path = g_hash_table_new(text_hash, g_str_equal),
                        .by_tail = g_hash_table_new(text_hash, g_str_equal),
                        .definitions = g_hash_table_new(text_hash, g_str_equal)};
    for (size_t index = 0; index < count; index++) {
        g_autofree char *path = whole_path(all, sources[index]);
        add_tails(all, add_file(all, path, source_text(sources[index])));
    }
    const SymbolRules *rules = count > 0 && sources[0]->book ? &sources[0]->book->symbols : NULL;
    for (size_t index = 0; index < all->files.count; index++) {
        DirectiveFile *file = all->files.items[index];
        read_file(all, file);
        for (size_t each = 0; each < file->count; each++)
            if (file->directives[each].kind == DIRECTIVE_INCLUDE &&
                !code_is_empty(file->directives[each].code))
                find_included(all, file, &file->directives[each], rules);
    }
    g_clear_pointer(&all->tokens.items, g_free);
    all->tokens = (Tokens){0};
}

DirectiveFile *directives_of(Directives *all, const Source *source)
{
    g_autofree char *path = whole_path(all, source);
    DirectiveFile *file = g_hash_table_lookup(all->by_path, path);
    if (file && file->text.start == source->text)
        return file;
    file = ARENA_NEW(&all->arena, DirectiveFile, 1);
    *file = (DirectiveFile){"", .text = slice_of(arena_copy(&all->arena, source_text(source)))};
    read_file(all, file);
    return file;
}

void directives_clear(Directives *all)
{
    g_hash_table_unref(all->by_path);
    g_hash_table_unref(all->by_tail);
    g_hash_table_unref(all->definitions);
    g_free(all->files.items);
    g_free(all->tokens.items);
    g_free(all->line.items);
    arena_clear(&all->arena);
}
