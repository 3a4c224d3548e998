#include "read/code/includes.h"

#include "base/limits.h"
#include "base/text.h"
#include "read/code/declaration.h"
#include "source/decode.h"
#include "source/files.h"

/* How many headers are read that are no inputs. */
enum { MOST_EXTRA_HEADERS = 256 };

typedef struct {
    const char *path;  /* from the top of the disk */
    const char *scope; /* empty, or ends in "::" */
} Inclusion;

typedef struct Header Header;
struct Header {
    const char *path;
    Unit *unit; /* NULL if it is no input */
    Inclusion *inclusions;
    size_t inclusion_count;
    Header *includer;  /* that has it within a namespace, or is in one itself */
    const char *scope; /* around it there */
    bool is_outside;   /* the includer of others has it outside all namespaces */
};

typedef struct {
    Workspace *space;
    CodeReader *reader;
    GHashTable *by_path;
    VECTOR(Header *) headers; /* the inputs first */
    VECTOR(Header *) enclosed;
    size_t input_count;
} Follower;

bool includes_may_enclose(Slice text)
{
    text.start = text_find(text, "namespace");
    return text.start && text_find(text, "include \"");
}

static const char *whole_path(const Follower *follower, const char *path)
{
    const char *current = follower->space->settings->current_folder;
    return arena_take(follower->reader->arena, file_path_resolved(current ? current : "/", path));
}

static Header *add_header(Follower *follower, const char *path)
{
    Header *header = ARENA_NEW(follower->reader->arena, Header, 1);
    *header = (Header){.path = path};
    g_hash_table_insert(follower->by_path, text_as_key(path), header);
    VECTOR_PUSH(follower->headers, header);
    return header;
}

static void take_inclusions(Follower *follower, Header *header, const Unit *unit)
{
    Arena *arena = follower->reader->arena;
    g_autofree char *folder = g_path_get_dirname(header->path);
    header->inclusions = ARENA_NEW(arena, Inclusion, unit->includes.count + 1);
    /* What a source file includes so is a matter of its own. */
    for (size_t index = 0; unit->is_header && index < unit->includes.count; index++) {
        const Include *include = &unit->includes.items[index];
        const char *scope = unit->symbols.items[include->scope].scope;
        g_autofree char *name = slice_dup(include->name);
        header->inclusions[header->inclusion_count++] =
            (Inclusion){arena_take(arena, file_path_resolved(folder, name)),
                        arena_copy(arena, slice_of(scope ? scope : ""))};
    }
}

/* It is no input, so its faults are nobody's concern: a workspace of its own takes them. */
static void read_extra(Follower *follower, Header *header, const char *path, bool must_enclose)
{
    Bytes bytes = {0};
    if (os_status(path).kind != OS_FILE ||
        file_include(follower->space, INCLUDE_HEADER, path, &bytes) != INCLUDE_READ)
        return;
    if (must_enclose && !includes_may_enclose(bytes_slice(&bytes))) {
        bytes_free(&bytes);
        return;
    }
    Workspace own = {.settings = follower->space->settings, .name = path};
    Source *source = decode_source(&own, path, bytes);
    if (source) {
        Unit unit;
        unit_read(&unit, &own, source, follower->reader);
        take_inclusions(follower, header, &unit);
        unit_clear(&unit);
    }
    workspace_clear(&own);
}

/* NULL past the limit. */
static Header *find_header(Follower *follower, const char *path, bool must_enclose)
{
    Header *header = g_hash_table_lookup(follower->by_path, path);
    if (header || follower->headers.count >= follower->input_count + MOST_EXTRA_HEADERS)
        return header;
    header = add_header(follower, path);
    g_autofree char *nearby = file_path_nearby(follower->space->settings, path);
    read_extra(follower, header, nearby, must_enclose);
    return header;
}

/* The header that is named like its folder includes the others of a package. */
static void add_main_header(Follower *follower, const Header *header)
{
    g_autofree char *folder = g_path_get_dirname(header->path);
    const char *name = strrchr(folder, '/');
    g_autofree char *path = g_strconcat(folder, name ? name : "/", ".h", NULL);
    if (!g_hash_table_contains(follower->by_path, path) && follower->space->settings->reads_files)
        find_header(follower, arena_copy(follower->reader->arena, slice_of(path)), true);
}

static void enclose(Follower *follower, Header *outer, Inclusion inclusion)
{
    Header *inner = find_header(follower, inclusion.path, false);
    if (!inner || inner->includer || inner == outer || (inner->is_outside && !*inclusion.scope))
        return;
    inner->includer = outer;
    inner->scope = inclusion.scope;
    VECTOR_PUSH(follower->enclosed, inner);
}

static void enclose_directly(Follower *follower, Header *outer)
{
    const size_t known = follower->enclosed.count;
    for (size_t index = 0; index < outer->inclusion_count; index++)
        if (*outer->inclusions[index].scope)
            enclose(follower, outer, outer->inclusions[index]);
    for (size_t index = 0; follower->enclosed.count > known && index < outer->inclusion_count;
         index++) {
        Header *inner = g_hash_table_lookup(follower->by_path, outer->inclusions[index].path);
        if (inner && !*outer->inclusions[index].scope)
            inner->is_outside = true;
    }
}

static const char *prefixed(Arena *arena, const char *scope, const char *name)
{
    return name ? arena_take(arena, g_strconcat(scope, name, NULL)) : NULL;
}

/* Headers that include each other in a circle stay as they are. */
static void rename_symbols(Workspace *space, const Header *header)
{
    g_autoptr(GString) scope = g_string_new(NULL);
    const Header *top = header;
    for (size_t depth = 0; top->includer && depth < LIMIT_SCOPE_DEPTH; depth++, top = top->includer)
        g_string_prepend(scope, top->scope);
    Unit *unit = header->unit;
    if (top->includer ||
        !workspace_expand(space, 2 * scope->len * unit->symbols.count, unit->source->text))
        return;
    unit->main_header = top->unit;
    unit->path_to_include = arena_copy(&space->arena, slice_of(top->path));
    for (size_t index = 0; index < unit->symbols.count; index++) {
        Symbol *symbol = &unit->symbols.items[index];
        symbol->scope = prefixed(&space->arena, scope->str, symbol->scope);
        if (symbol->kind == SYMBOL_MACRO)
            continue;
        symbol->name = prefixed(&space->arena, scope->str, symbol->name);
        symbol->ide_id = prefixed(&space->arena, scope->str, symbol->ide_id);
        for (size_t alias = symbol->first_alias; alias < symbol->end_alias; alias++)
            unit->aliases.items[alias] =
                prefixed(&space->arena, scope->str, unit->aliases.items[alias]);
    }
}

void includes_follow(Workspace *space, Units units, CodeReader *reader)
{
    Follower follower = {space, reader, g_hash_table_new(text_hash, g_str_equal),
                         .input_count = units.count};
    for (Unit *unit = units.items; unit < units.items + units.count; unit++) {
        Header *header = add_header(&follower, whole_path(&follower, unit->source->name));
        header->unit = unit;
        take_inclusions(&follower, header, unit);
    }
    for (const char *const *path = space->main_headers; path && *path; path++)
        find_header(&follower, whole_path(&follower, *path), true);
    for (size_t index = 0; follower.headers.items && index < units.count; index++)
        if (units.items[index].is_header)
            add_main_header(&follower, follower.headers.items[index]);
    for (size_t index = 0; index < follower.headers.count; index++)
        enclose_directly(&follower, follower.headers.items[index]);
    for (size_t next = 0; next < follower.enclosed.count; next++) {
        Header *outer = follower.enclosed.items[next];
        for (size_t index = 0; index < outer->inclusion_count; index++)
            enclose(&follower, outer, outer->inclusions[index]);
    }
    for (size_t index = 0; follower.headers.items && index < units.count; index++)
        if (follower.headers.items[index]->includer)
            rename_symbols(space, follower.headers.items[index]);
    g_hash_table_unref(follower.by_path);
    g_free(follower.headers.items);
    g_free(follower.enclosed.items);
}
