/* What each page is called: in the book, on its site, and as an output. */
#include "book/book.h"

#include "base/text.h"
#include "read/markdown/front_matter.h"
#include "source/files.h"

static const char *keep(Workspace *space, const Datum *map, const char *key)
{
    return datum_text(map, key) ? arena_copy(&space->arena, slice_of(datum_text(map, key))) : NULL;
}

static void read_front_matter(BookPage *page, const Source *source)
{
    static const char *const weights[] = {"nav_order", "weight", "sidebar_position", "order"};
    Workspace *space = page_space(page);
    g_auto(Data) data = front_matter_of(source, NULL);
    const Datum *parent = datum_member(data.root, "parent");
    Placement *placement = &page->placement;
    *placement = (Placement){.parent = keep(space, data.root, "parent"),
                             .grand_parent = keep(space, data.root, "grand_parent"),
                             .ancestor = keep(space, data.root, "ancestor"),
                             .at = parent ? parent->at : NULL};
    page->job.member.permalink = keep(space, data.root, "permalink");
    for (size_t index = 0; index < G_N_ELEMENTS(weights) && !placement->has_weight; index++) {
        const char *text = datum_text(data.root, weights[index]);
        placement->has_weight = text && g_ascii_isdigit(text[*text == '-']);
        placement->weight = placement->has_weight ? g_ascii_strtod(text, NULL) : 0;
    }
}

static bool heads_contents(const char *title)
{
    return text_equals_caseless(slice_of(title), "table of contents") ||
           text_equals_caseless(slice_of(title), "contents");
}

/* The file's name stands in for a title that is NULL, or only heads the page's own contents. */
static const char *page_title(Arena *arena, const char *page, const char *own_title)
{
    const char *name = strrchr(page, '/') ? strrchr(page, '/') + 1 : page;
    const bool says_nothing = !own_title || (!page_is_index(name) && heads_contents(own_title));
    return says_nothing ? arena_take(arena, text_printable(slice_of(name))) : own_title;
}

/* Gives the member the path that its site would. */
static void serve(const Project *project, SetMember *member, Arena *arena,
                  const char *current_folder)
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

static void describe(Batch *batch, size_t place, Classifier *classifier)
{
    (void)classifier;
    const Book *book = (const Book *)batch;
    BookPage *page = book_page(book, place);
    SetMember *member = &page->job.member;
    const Conversion *conversion = &page->job.conversion;
    Arena *arena = &page_space(page)->arena;
    if (!member->served)
        serve(&book->project, member, arena, batch->request->options.settings.current_folder);
    member->title = page_title(arena, member->page, member->document ? conversion->title : NULL);
    if (member->document && VECTOR_LAST(conversion->parts).kind == INPUT_MARKDOWN)
        read_front_matter(page, VECTOR_LAST(conversion->parts).source);
    const size_t rank = page->role == PAGE_GUIDE && !page->placement.has_weight
                            ? book_input_rank(book, member->input)
                            : SIZE_MAX;
    if (rank != SIZE_MAX) {
        page->placement.weight = (double)rank;
        page->placement.has_weight = true;
    }
}

static bool is_main_page(const SetMember *member)
{
    for (size_t index = 0; member->document && index < member->document->anchors.count; index++) {
        const Anchor *anchor = &member->document->anchors.items[index];
        if (anchor->kind == ANCHOR_EXPLICIT && strcmp(anchor->name, MAIN_PAGE_NAME) == 0)
            return true;
    }
    return false;
}

static bool is_named_front(const Book *book, const SetMember *member)
{
    const char *name = book->project.front_page;
    if (!name || member->is_part_of_file)
        return false;
    const char *current_folder = book->batch.request->options.settings.current_folder;
    g_autofree char *wanted = os_status(name).kind == OS_FILE
                                  ? file_path_resolved(current_folder, name)
                                  : g_strconcat("/", name, NULL);
    g_autofree char *path = file_path_resolved(current_folder, member->input);
    return g_str_has_suffix(path, wanted);
}

/* The higher, the better a claim to be the front page; 0 for none. */
static unsigned claim_to_front(const Book *book, const SetMember *member)
{
    const bool is_top = !strchr(member->page, '/') && page_is_index(member->page);
    const bool is_site_top = !strchr(member->served, '/') && page_is_index(member->served);
    const char *name = is_top ? member->page : member->served;
    if (is_named_front(book, member))
        return 4;
    if (is_main_page(member))
        return 3;
    return !is_top && !is_site_top ? 0 : g_str_has_suffix(name, "index") ? 2 : 1;
}

/* Names are alike if they would be as topics, or on a disk that knows no case. */
/* NOLINTNEXTLINE(misc-no-recursion): each call has a longer name, and few pages have those. */
static void give_name(GHashTable *taken, BookPage *page, const char *name)
{
    g_autofree char *safe = text_safe_name(slice_of(name));
    char *key = g_ascii_strdown(safe, -1);
    const guint uses = GPOINTER_TO_UINT(g_hash_table_lookup(taken, key)) + 1;
    g_hash_table_insert(taken, key, GUINT_TO_POINTER(uses));
    page->name = name;
    if (uses > 1)
        give_name(taken, page,
                  arena_take(&page_space(page)->arena, g_strdup_printf("%s-%u", name, uses)));
}

static BookPage *add_contents(Book *book, const char *title)
{
    BookPage *page = book_add_page(book, PAGE_GENERATED, NULL);
    page->job.member.page = "contents";
    page->job.member.title = page->job.conversion.title = title;
    page->job.conversion.anchors = anchor_index_new(NULL, 0);
    page_space(page)->name = book->own->conversion.space.name;
    return page;
}

/* Of the first path that is a U++ package, or NULL. */
static const char *package_name(const Book *book)
{
    const Request *request = book->batch.request;
    for (size_t index = 0; index < request->inputs.count; index++) {
        g_autofree char *folder = os_absolute_path(request->inputs.items[index]);
        g_autofree char *name = g_path_get_basename(folder);
        g_autofree char *file = g_strconcat(folder, "/", name, ".upp", NULL);
        if (os_status(file).kind == OS_FILE)
            return arena_take(&book->project.space->arena, text_printable(slice_of(name)));
    }
    return NULL;
}

static void name_book(Book *book)
{
    SetMember *front = book->front ? &book->front->job.member : NULL;
    const bool is_titled =
        front && !page_is_index(front->title) && !heads_contents(front->title) &&
        !text_equals_caseless(slice_of(front->title), book_phrase(book, "Contents"));
    book->name = book->project.syntax.title ? book->project.syntax.title
                 : is_titled                ? front->title
                                            : package_name(book);
    if (front && !is_titled && book->name)
        front->title = book->front->job.conversion.title = book->name;
    book->title = book->name ? book->name : front ? front->title : book_phrase(book, "Contents");
}

void book_name_pages(Book *book)
{
    const Request *request = book->batch.request;
    request->run_tasks(&book->batch, describe, book_page_count(book), NULL);
    unsigned best = 0;
    for (size_t place = 0; place < book_page_count(book); place++) {
        BookPage *page = book_page(book, place);
        const unsigned claim =
            page->role == PAGE_GUIDE ? claim_to_front(book, &page->job.member) : 0;
        book->front = claim > best ? page : book->front;
        best = MAX(best, claim);
    }
    name_book(book);
    book->contents = add_contents(book, book->front ? book_phrase(book, "Contents") : book->title);
    book->front = book->front ? book->front : book->contents;
    book->rules.site = book->project.site;
    /* With headers and no site, the guides were most likely written for Doxygen. */
    book->rules.site.has_made_names |= book->reference && !book->project.site_folder;
    book->rules.symbols = book->reference ? &book->reference->job.member : NULL;

    g_autoptr(GHashTable) taken = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    give_name(taken, book->front, "index");
    /* Our own names yield to those of the user's files. */
    for (int turn = 0; turn < 2; turn++) {
        for (size_t place = 0; place < book_page_count(book); place++) {
            BookPage *page = book_page(book, place);
            if (page != book->front && (page_is_generated(page)) == turn)
                give_name(taken, page, page->job.member.page);
        }
    }
}
