/* What each page is called: in the book, on its site, and as an output. */
#include "book/book.h"

#include "base/text.h"
#include "read/markdown/front_matter.h"
#include "source/files.h"

static const char *keep(Workspace *space, const Datum *map, const char *key)
{
    return datum_text(map, key) ? arena_copy(&space->arena, slice_of(datum_text(map, key))) : NULL;
}

Placement placement_of(Workspace *space, const Source *source)
{
    static const char *const weights[] = {"nav_order", "weight", "sidebar_position", "order"};
    g_auto(Data) data = front_matter_of(source, NULL);
    const Datum *parent = datum_member(data.root, "parent");
    Placement placement = {.parent = keep(space, data.root, "parent"),
                           .grand_parent = keep(space, data.root, "grand_parent"),
                           .ancestor = keep(space, data.root, "ancestor"),
                           .permalink = keep(space, data.root, "permalink"),
                           .at = parent ? parent->at : NULL};
    for (size_t index = 0; index < G_N_ELEMENTS(weights) && !placement.has_weight; index++) {
        const char *text = datum_text(data.root, weights[index]);
        placement.has_weight = text && g_ascii_isdigit(text[*text == '-']);
        placement.weight = placement.has_weight ? g_ascii_strtod(text, NULL) : 0;
    }
    return placement;
}

const char *header_title(const char *path, const char *relative)
{
    const char *folder = g_strrstr(path, "/include/");
    if (folder || g_str_has_prefix(path, "include/"))
        return (folder ? folder + 1 : path) + strlen("include/");
    return relative + (g_str_has_prefix(relative, "src/") ? strlen("src/") : 0);
}

const char *page_title(Arena *arena, const char *page, const char *own_title)
{
    const char *name = strrchr(page, '/') ? strrchr(page, '/') + 1 : page;
    const bool says_nothing =
        !own_title ||
        (!page_is_index(name) && (text_equals_caseless(slice_of(own_title), "table of contents") ||
                                  text_equals_caseless(slice_of(own_title), "contents")));
    return says_nothing ? arena_take(arena, text_printable(slice_of(name))) : own_title;
}

void book_serve(const Project *project, SetMember *member, Arena *arena, const char *current_folder)
{
    member->served = member->page;
    if (!project->site_folder)
        return;
    g_autofree char *path = file_path_resolved(current_folder, member->input);
    g_autofree char *top = file_path_resolved(current_folder, project->site_folder);
    const char *within = file_is_below(path, top) ? path + strlen(top) : NULL;
    const char *site = within ? within : g_strrstr(path, "/site/");
    for (const char *slash = project->format_folders ? site : NULL, *next;
         slash && (next = strchr(slash + 1, '/')); slash = next)
        if (text_is_among((Slice){slash + 1, next}, project->format_folders))
            within = next;
    if (!within || !*within)
        return;
    member->served = arena_copy(arena, (Slice){within + 1, within + page_stem_length(within)});
    if (project->format_folders)
        member->page = member->served;
}

static bool is_main_page(const SetMember *member)
{
    const Match *match =
        member->anchors ? anchor_index_find_exactly(member->anchors, MAIN_PAGE_NAME) : NULL;
    return match && match->anchor->kind == ANCHOR_EXPLICIT;
}

/* The higher, the better a claim to be the front page; 0 for none. */
static unsigned claim_to_front(const SetMember *member)
{
    const bool is_top = !strchr(member->page, '/') && page_is_index(member->page);
    const bool is_site_top = !strchr(member->served, '/') && page_is_index(member->served);
    const char *name = is_top ? member->page : member->served;
    if (is_main_page(member))
        return 3;
    return !is_top && !is_site_top ? 0 : g_str_has_suffix(name, "index") ? 2 : 1;
}

/* Names are alike if they would be as topics, or on a disk that knows no case. */
/* NOLINTNEXTLINE(misc-no-recursion): each call has a longer name, and few pages have those. */
static void give_name(Book *book, GHashTable *taken, uint32_t page, const char *name)
{
    Arena *arena = &book->project->space->arena;
    g_autofree char *safe = text_safe_name(slice_of(name));
    char *key = g_ascii_strdown(safe, -1);
    const guint uses = GPOINTER_TO_UINT(g_hash_table_lookup(taken, key)) + 1;
    g_hash_table_insert(taken, key, GUINT_TO_POINTER(uses));
    book->pages[page - 1].name = name;
    if (uses > 1)
        give_name(book, taken, page, arena_take(arena, g_strdup_printf("%s-%u", name, uses)));
}

void book_name_pages(Book *book)
{
    unsigned best = 0;
    book->front = book_contents_page(book);
    bool has_headers = false;
    for (uint32_t page = 1; page <= book->count - GENERATED_PAGES; page++) {
        const bool is_guide = book->pages[page - 1].role == PAGE_GUIDE;
        const unsigned claim = is_guide ? claim_to_front(&book->members[page - 1]) : 0;
        has_headers |= !is_guide;
        book->front = claim > best ? page : book->front;
        best = MAX(best, claim);
    }
    book->pages[book->count - 2].role = PAGE_CONTENTS;
    book->pages[book->count - 1].role = has_headers ? PAGE_SYMBOLS : PAGE_UNUSED;
    book->members[book->count - 2].page = "contents";
    book->members[book->count - 1].page = "reference";
    book->members[book->count - 1].title = "Reference";
    if (!book->title)
        book->title = best ? book->members[book->front - 1].title : "Contents";
    book->members[book->count - 2].title = best ? "Contents" : book->title;
    book->rules.symbols = has_headers ? &book->members[book->count - 1] : NULL;

    g_autoptr(GHashTable) taken = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    give_name(book, taken, book->front, "index");
    for (uint32_t page = 1; page <= book->count; page++)
        if (page != book->front)
            give_name(book, taken, page, book->members[page - 1].page);
}

void book_clear(Book *book)
{
    g_free(book->nodes.items);
    g_clear_pointer(&book->set, set_free);
}
