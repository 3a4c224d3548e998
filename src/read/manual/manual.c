#include "read/manual/manual.h"

#include "base/text.h"
#include "read/api/resolver.h"
#include "read/code/includes.h"
#include "read/comment/prose.h"
#include "read/manual/chapter.h"
#include "read/manual/guides.h"
#include "source/files.h"
#include "source/package.h"

#include <stdlib.h>

bool manual_is_source_name(const char *name)
{
    /* README.C++ is about the language, not in it. */
    return !(strrchr(name, '.') && slice_ends_with((Slice){name, strrchr(name, '.')}, "README")) &&
           text_has_extension(slice_of(name), "c h cc hh cpp hpp cxx hxx c++ h++ inl ipp tcc icpp");
}

/* Where the sources lie on one machine is of no use to a reader, so absolute names lose the
 * folder that they share. */
static size_t shared_folder_length(const Part *parts, size_t count)
{
    const char *first = NULL;
    size_t shared = 0;
    for (size_t index = 0; index < count; index++) {
        const char *name = parts[index].source->name;
        if (parts[index].kind != INPUT_C || *name != '/')
            continue;
        if (!first) {
            first = name;
            shared = strlen(name);
        }
        while (first[shared - 1] != '/' || strncmp(first, name, shared) != 0)
            shared--;
    }
    return shared;
}

static const char *keep(Workspace *space, const char *text)
{
    return arena_take(&space->arena, text_printable(slice_of(text)));
}

/* In a U++ package it does not depend on how the path was spelled. */
static const char *title_of(Workspace *space, const char *name, size_t shared)
{
    g_autofree char *path = package_path_of(space, name).path;
    return keep(space, path ? path : *name == '/' ? name + shared : name);
}

/* From "pot" on in "src/pot/lid.h", if a header "pot" in there shows it to be a library's folder;
 * else NULL. */
static const char *from_library_folder(const char *whole)
{
    const char *name = g_strrstr(whole, "/src/");
    name = name ? name + strlen("/src/") : NULL;
    const char *end = name ? strchr(name, '/') : NULL;
    for (size_t is_cpp = 0; end && is_cpp < 2; is_cpp++) {
        g_autofree char *main_header =
            g_strdup_printf("%.*s/%.*s.%s", (int)(end - whole), whole, (int)(end - name), name,
                            is_cpp ? "hpp" : "h");
        if (os_status(main_header).kind == OS_FILE)
            return name;
    }
    return NULL;
}

/* Past the longest of the folders that the settings name, or else past one called "include". As in
 * Doxygen, most other headers are taken to be installed without their folders. */
static const char *include_path_in(const Unit *unit, const char *file, const char *whole)
{
    const SymbolRules *rules = symbol_rules(unit->symbols.items);
    const char *within = NULL;
    for (size_t index = 0; index < rules->include_folders.count; index++)
        if (file_is_below(whole, rules->include_folders.items[index]))
            within = MAX(within, whole + strlen(rules->include_folders.items[index]) + 1);
    const char *folder = g_strrstr(file, "/include/");
    if (!within && (folder || g_str_has_prefix(file, "include/")))
        return (folder ? folder + 1 : file) + strlen("include/");
    within = within ? within : from_library_folder(whole);
    return within ? within : strrchr(file, '/') ? strrchr(file, '/') + 1 : file;
}

static const char *include_name_of(Workspace *space, const Unit *unit)
{
    g_autofree char *file = unit->path_to_include
                                ? file_path_nearby(space->settings, unit->path_to_include)
                                : g_strdup(unit->source->name);
    const PackagePath place = package_path_of(space, file);
    g_autofree char *path = place.path;
    g_autofree char *whole = file_path_resolved(space->settings->current_folder, file);
    return keep(space, place.is_certain ? path : include_path_in(unit, file, whole));
}

static Units read_units(Workspace *space, const Part *parts, size_t count, Arena *arena)
{
    g_autofree Source **sources = g_new(Source *, count + 1);
    size_t source_count = 0;
    for (size_t index = 0; index < count; index++)
        if (parts[index].kind == INPUT_C)
            sources[source_count++] = parts[index].source;
    CodeReader *reader = code_reader_new(space, arena, sources, source_count);
    Units units = {g_new0(Unit, count), 0};
    for (; units.count < source_count && !space->failed; units.count++)
        unit_read(&units.items[units.count], space, sources[units.count], reader);
    if (!space->failed)
        includes_follow(space, units, reader);
    code_reader_free(reader);
    return units;
}

static void free_units(Units units, Arena *arena)
{
    arena_clear(arena);
    for (size_t index = 0; index < units.count; index++)
        unit_clear(&units.items[index]);
    g_free(units.items);
}

bool manual_extract(Workspace *space, Part *parts, size_t count)
{
    const size_t shared = shared_folder_length(parts, count);
    Arena arena = {0};
    const Units units = read_units(space, parts, count, &arena);
    bool has_symbols = false;
    if (!space->failed) {
        Catalog catalog = catalog_new(space, units, (Mentions){0}, NULL, NULL);
        Unit *unit = units.items;
        for (size_t index = 0; index < count && !space->failed; index++) {
            if (parts[index].kind != INPUT_C)
                continue;
            unit->title = title_of(space, parts[index].source->name, shared);
            parts[index].source = chapter_write(space, unit++, &catalog);
        }
        FOR_EACH_SYMBOL (symbol, units)
            has_symbols |= symbol_is_described(symbol) || entry_of(symbol)->link;
        catalog_clear(&catalog);
    }
    free_units(units, &arena);
    return has_symbols;
}

static void export_target(GHashTable *ref_targets, Slice name, const Symbol *symbol,
                          LinkTarget target)
{
    if (symbol)
        target.name = entry_of(symbol)->link ? link_anchor(entry_of(symbol)->link) : NULL;
    g_hash_table_insert(ref_targets, slice_dup(name), g_memdup2(&target, sizeof target));
}

static void export_targets(const Catalog *catalog, GHashTable *ref_targets)
{
    GHashTableIter each;
    gpointer name = NULL;
    gpointer value = NULL;
    for (g_hash_table_iter_init(&each, catalog->ref_targets);
         g_hash_table_iter_next(&each, &name, &value);) {
        const RefTarget *ref = value;
        if (ref->symbol)
            export_target(ref_targets, slice_of(name),
                          symbol_is_described(ref->symbol) ? ref->symbol : NULL, ref->target);
    }
    for (size_t index = 0; index < catalog->mentions.count && !catalog->mentions.items[index].in;
         index++) {
        const Slice wanted = catalog->mentions.items[index].name;
        const bool is_open = catalog->mentions.items[index].kind == MENTION_LINK &&
                             !text_look_up(ref_targets, wanted);
        const Symbol *found =
            is_open ? resolve(catalog, (Query){wanted, .is_meant = true}).symbol : NULL;
        if (found)
            export_target(ref_targets, wanted, found, (LinkTarget){0});
    }
}

static void add_extract(Workspace *space, Extraction *extraction, Extract extract)
{
    extract.source = workspace_take_last(space);
    extract.parent = extraction->extracts.count;
    VECTOR_PUSH(extraction->extracts, extract);
}

static void extract_file(Workspace *space, Extraction *extraction, const Catalog *catalog,
                         size_t part)
{
    const Unit *unit = &catalog->units.items[part];
    for (size_t index = 1; index < unit->symbols.count && !space->failed; index++) {
        Slice name = {0};
        if (unit->symbols.items[index].kind != SYMBOL_PAGE)
            continue;
        chapter_write_page(space, &unit->symbols.items[index], catalog, &name);
        add_extract(
            space, extraction,
            (Extract){.kind = EXTRACT_PAGE, .part = part, .name = arena_copy(&space->arena, name)});
    }
    if (!entry_of(unit->symbols.items)->link)
        return;
    chapter_write(space, unit, catalog);
    add_extract(space, extraction,
                (Extract){.kind = EXTRACT_HEADER, .part = part, .name = extraction->titles[part]});
}

static void extract_symbol_pages(Workspace *space, Extraction *extraction, const Catalog *catalog)
{
    static const ExtractKind kinds[] = {[ABOUT_GROUP] = EXTRACT_GROUP,
                                        [ABOUT_NAMESPACE] = EXTRACT_NAMESPACE,
                                        [ABOUT_CLASS] = EXTRACT_CLASS};
    const size_t first = extraction->extracts.count;
    for (size_t index = 0; index < catalog->needed_pages.count && !space->failed; index++) {
        const ManualPage *page = catalog->needed_pages.items[index];
        const size_t part = page->symbol ? (size_t)(page->symbol->unit - catalog->units.items) : 0;
        symbol_page_write(space, page, catalog);
        add_extract(
            space, extraction,
            (Extract){
                .kind = kinds[page->kind], .part = part, .name = page->name, .title = page->title});
        VECTOR_LAST(extraction->extracts).parent =
            first + (page->parent ? page->parent : page)->rank;
    }
    index_write(space, catalog);
    add_extract(space, extraction, (Extract){.kind = EXTRACT_INDEX, .name = "reference"});
    if (catalog->hierarchy.count > 0 && !space->failed) {
        hierarchy_write(space, catalog);
        add_extract(space, extraction, (Extract){.kind = EXTRACT_OVERVIEW, .name = HIERARCHY_NAME});
    }
    for (size_t index = 0; index < catalog->lists.count && !space->failed; index++) {
        const ItemList *list = &catalog->lists.items[index];
        if (list->items.count == 0)
            continue;
        item_list_write(space, list, catalog);
        add_extract(space, extraction, (Extract){.kind = EXTRACT_OVERVIEW, .name = list->name});
    }
}

static void extract_all(Workspace *space, Extraction *extraction, const Catalog *catalog)
{
    bool has_headers = catalog->needed_pages.count > 0;
    for (size_t part = 0; part < extraction->count && !space->failed; part++) {
        has_headers |= entry_of(catalog->units.items[part].symbols.items)->link != NULL;
        extract_file(space, extraction, catalog, part);
    }
    if (has_headers && !space->failed)
        extract_symbol_pages(space, extraction, catalog);
}

void manual_extract_pages(Workspace *space, Extraction *extraction)
{
    Arena arena = {0};
    const Units units = read_units(space, extraction->parts, extraction->count, &arena);
    if (!space->failed) {
        for (size_t part = 0; part < units.count; part++) {
            units.items[part].title = keep(space, extraction->titles[part]);
            units.items[part].include_name = include_name_of(space, &units.items[part]);
        }
        Mentions mentions = {0};
        for (size_t index = 0; index < extraction->guides.count; index++)
            guide_gather_mentions(extraction->guides.items[index], &mentions);
        Catalog catalog =
            catalog_new(space, units, mentions, extraction->ref_targets, extraction->texts);
        export_targets(&catalog, extraction->ref_targets);
        for (size_t index = 0; index < extraction->guides.count; index++)
            guide_link_symbols(extraction->guides.items[index], &catalog);
        extract_all(space, extraction, &catalog);
        catalog_clear(&catalog);
    }
    free_units(units, &arena);
}

static Rewriter start_generated(Workspace *space)
{
    return rewriter_start(space, workspace_add(space, source_new(space->name, ".", (Bytes){0})));
}

Source *manual_front(Workspace *space, const char *title, const ContentsDepth *contents)
{
    Rewriter out = start_generated(space);
    /* Coming first, the contents go under the title block, whichever file has that. */
    if (contents)
        spell_contents(&out, *contents);
    if (title)
        spell_document_title(&out, slice_of(title));
    return rewriter_finish(&out);
}

Source *manual_back(Workspace *space)
{
    Rewriter out = start_generated(space);
    prose_put_stock_title(&(Prose){.out = &out}, 1, "Index of symbols", NULL);
    spell_bare_macro(&out, "index");
    return rewriter_finish(&out);
}
