/* The order of a book: the front page, what the project lists, the other guides, the reference, the
 * topics that describe declarations, and those of its own group that were written by hand. */
#include "book/order.h"

#include "base/limits.h"
#include "base/text.h"
#include "resolve/topics.h"
#include "source/files.h"
#include "source/report.h"

static bool follows_reference(const Book *book, BookPage *page)
{
    return book->reference && page->is_of_group && page_document(page)->has_code_items;
}

/* Those of the reference that stand under another are left to that. */
static BookPages pages_of(const Book *book, PageRole role)
{
    BookPages pages = {0};
    for (size_t place = 0; place < book_page_count(book); place++)
        if (book_page(book, place)->role == role &&
            !follows_reference(book, book_page(book, place)) &&
            (role == PAGE_GUIDE ||
             (!book_page(book, place)->parent && !book_page(book, place)->node)))
            VECTOR_PUSH(pages, book_page(book, place));
    return pages;
}

/* A row for a label, or for another group, gets a page that only stands for its address. */
static BookPage *find_listed_topic(Book *book, const Listed *entry)
{
    if (!topic_is_in_group(&book->rules, entry->target))
        return book_add_topic(book, "", entry->target);
    const SetMember *member = topic_find(&book->rules, entry->target);
    const char *name = strchr(entry->target, '#');
    const char *label = !member || !name  ? NULL
                        : member->anchors ? topic_find_label(member, name + 1)
                                          : name + 1;
    if (!member || (name && !label))
        report_warning(book->project.space, WARN_BAD_ORDER, entry->at,
                       "the group has no %s '%.200s'; correct or remove this entry",
                       member ? "label" : "topic", entry->target);
    if (!member)
        return NULL;
    if (!label)
        return book_topic_of(book, member);
    g_autofree char *address = g_strconcat(member->address, "#", label, NULL);
    BookPage *part = book_add_topic(book, "", address);
    part->job.member.title = member->title;
    return part;
}

static BookPage *find_listed(Book *book, const Listed *entry)
{
    if (entry->target && book->rules.topics && g_str_has_prefix(entry->target, "topic://"))
        return find_listed_topic(book, entry);
    if (!entry->target || g_uri_peek_scheme(entry->target))
        return NULL;
    g_autofree char *file = file_path_from(book->project.site_folder, "listing");
    g_autofree char *path = g_strndup(entry->target, strcspn(entry->target, "#?"));
    const SetMember listing = {.input = file, .page = "../listing", .served = "listing"};
    return book_page_of(book, set_find_page(book->batch.set, &listing, path, true));
}

/* An entry may lead to the web, to another project's site, or to a file that was not asked for. */
static void check_entry(const Project *project, const Listed *entry)
{
    const char *target = entry->target;
    if (g_uri_peek_scheme(target) || strpbrk(target, "$*") || g_str_has_prefix(target, "//"))
        return;
    g_autofree char *path = g_uri_unescape_segment(target, target + strcspn(target, "#?"), NULL);
    g_autofree char *file =
        file_path_from(project->site_folder, path ? path + (*path == '/') : target);
    const bool is_elsewhere = (g_str_has_prefix(target, "../") || *target == '/') &&
                              page_stem_length(file) == strlen(file);
    if (!is_elsewhere && os_status(file).kind == OS_FILE &&
        page_stem_length(file) == strlen(file) && !manual_is_source_name(file))
        report_warning(project->space, WARN_BAD_ORDER, entry->at,
                       "'%.200s' is left out, since its extension is not that of a page; rename it",
                       target);
    if (!is_elsewhere && !entry->is_made_elsewhere && os_status(file).kind == OS_MISSING)
        report_warning(project->space, WARN_BAD_ORDER, entry->at,
                       "this entry names no page, since there is no '%.200s'; correct or remove it",
                       target);
}

/* An entry such as "guide/" stands for all of that folder. */
static void add_listed_folder(Book *book, const char *folder, BookNode *node,
                              const BookPages *guides)
{
    BookPages pages = {0};
    size_t path_length = 0;
    for (size_t index = 0; index < guides->count; index++) {
        const SetMember *member = &guides->items[index]->job.member;
        if (!g_str_has_prefix(member->served, folder) ||
            !g_str_has_suffix(member->page, member->served + strlen(folder)))
            continue;
        VECTOR_PUSH(pages, guides->items[index]);
        path_length = strlen(member->page) - strlen(member->served + strlen(folder));
    }
    folders_add(book, node, &pages, path_length, node->page);
    g_free(pages.items);
}

static void add_listing(Book *book, const BookPages *guides)
{
    enum { MOST_FOLDERS = 200 };
    const Project *project = &book->project;
    BookNode *parents[LIMIT_BOOK_DEPTH + 1] = {&book->root};
    const size_t count = project->listing.count;
    BookNode **nodes = g_new(BookNode *, count);
    for (size_t index = 0, deepest = 0; index < count; index++) {
        const Listed *entry = &project->listing.items[index];
        const size_t depth = MIN(MIN(entry->depth, deepest), LIMIT_BOOK_DEPTH - 1);
        BookPage *page = find_listed(book, entry);
        if (!page && entry->target)
            check_entry(project, entry);
        parents[depth + 1] = nodes[index] =
            page && !page->node
                ? tree_add_page(book, parents[depth], page, entry->title)
                : tree_add_part(book, parents[depth],
                                entry->title ? entry->title : book_phrase(book, "More"));
        deepest = depth + 1;
    }
    for (size_t index = 0, folders = 0; index < count; index++) {
        const char *target = project->listing.items[index].target;
        if (nodes[index]->page)
            tree_add_subpages(book, nodes[index]->page);
        if (target && g_str_has_suffix(target, "/") && !g_uri_peek_scheme(target) &&
            folders++ < MOST_FOLDERS)
            add_listed_folder(book, target, nodes[index], guides);
    }
    g_free(nodes);
}

/* Of the folders that all of them are in. */
static size_t shared_path_length(const BookPages *pages)
{
    const char *first = pages->count ? pages->items[0]->job.member.page : "";
    size_t length = strlen(first);
    for (size_t index = 0; index < pages->count; index++)
        while (length > 0 && (first[length - 1] != '/' ||
                              strncmp(first, pages->items[index]->job.member.page, length) != 0))
            length--;
    return length;
}

/* A heading is left out if it would hold only one row, or all of them. */
static void add_reference(Book *book)
{
    static const struct {
        PageRole role;
        const char *title;
    } kinds[] = {{PAGE_GROUP, "Groups"},
                 {PAGE_NAMESPACE, "Namespaces"},
                 {PAGE_CLASS, "Classes"},
                 {PAGE_HEADER, "Headers"}};
    BookNode *reference = tree_add_page(book, &book->root, book->reference, NULL);
    for (size_t kind = 0; kind < G_N_ELEMENTS(kinds); kind++) {
        const bool are_headers = kinds[kind].role == PAGE_HEADER;
        const BookPages pages = pages_of(book, kinds[kind].role);
        BookNode *parent =
            pages.count > 1 && (reference->first_child || !are_headers)
                ? tree_add_part(book, reference, book_phrase(book, kinds[kind].title))
                : reference;
        for (size_t index = 0; index < pages.count && !are_headers; index++) {
            tree_add_page(book, parent, pages.items[index], NULL);
            tree_add_subpages(book, pages.items[index]);
        }
        if (are_headers)
            folders_add(book, parent, &pages, shared_path_length(&pages), NULL);
        g_free(pages.items);
    }
    const BookPages overviews = pages_of(book, PAGE_OVERVIEW);
    for (size_t index = 0; index < overviews.count; index++)
        tree_add_page(book, reference, overviews.items[index], NULL);
    g_free(overviews.items);
}

static void add_topics(Book *book, BookNode *parent, bool are_after_reference)
{
    for (size_t place = 0; are_after_reference && place < book_page_count(book); place++)
        if (follows_reference(book, book_page(book, place)))
            tree_add_page(book, parent, book_page(book, place), NULL);
    for (size_t index = 0; index < book->named_topics.count; index++) {
        BookPage *topic = book->named_topics.items[index];
        if (!topic->is_emptied && topic->job.member.document &&
            follows_reference(book, topic) == are_after_reference)
            tree_add_page(book, parent, topic, NULL);
    }
}

void book_order(Book *book)
{
    const BookPages guides = pages_of(book, PAGE_GUIDE);
    subpages_find(book);
    tree_add_page(book, &book->root, book->front, NULL);
    add_listing(book, &guides);
    tree_add_subpages(book, book->front);
    folders_add(book, &book->root, &guides, 0, book->front);
    add_topics(book, &book->root, false);
    if (book->reference)
        add_reference(book);
    add_topics(book, tree_add_part(book, &book->root, book_phrase(book, "More")), true);
    for (size_t index = 0; index < book->written_topics.count; index++)
        tree_add_page(book, &book->root, book->written_topics.items[index], NULL);
    tree_finish(book);
    g_free(guides.items);
}
