/* The order that folders give: the index first, then by weight, then as the index links to its
 * pages, then by name. */
#include "book/order.h"

#include "base/text.h"
#include "resolve/links.h"

#include <stdlib.h>

/* A page, or a folder. */
typedef struct Item Item;
struct Item {
    char *name;
    BookPage *page; /* of a folder, its index */
    Item *parent;
    GPtrArray *items; /* NULL for a page */
    Placement placement;
    size_t rank; /* among the links of its folder's index; SIZE_MAX for none */
};

typedef struct {
    Book *book;
    GHashTable *folders; /* by path */
    GHashTable *items;   /* by page */
    Item *top;
    const BookNode *above; /* all that it adds */
    bool has_headers;      /* whose names stay as they are */
} Tree;

static void free_item(gpointer pointer)
{
    Item *item = pointer;
    g_free(item->name);
    g_clear_pointer(&item->items, g_ptr_array_unref);
    g_free(item);
}

static Item *add_item(Item *parent, Slice name, bool is_folder)
{
    Item *item = g_new(Item, 1);
    *item = (Item){.name = slice_dup(name),
                   .parent = parent,
                   .rank = SIZE_MAX,
                   .items = is_folder ? g_ptr_array_new_with_free_func(free_item) : NULL};
    if (parent)
        g_ptr_array_add(parent->items, item);
    return item;
}

static void add_page(Tree *tree, BookPage *page, const char *path)
{
    Item *folder = tree->top;
    const char *name = path;
    for (const char *slash; (slash = strchr(name, '/')); name = slash + 1) {
        g_autofree char *key = g_strndup(path, (gsize)(slash - path));
        Item *inner = g_hash_table_lookup(tree->folders, key);
        if (!inner)
            g_hash_table_insert(tree->folders, g_steal_pointer(&key),
                                inner = add_item(folder, (Slice){name, slash}, true));
        folder = inner;
    }
    Item *item =
        !folder->page && page_is_index(name) ? folder : add_item(folder, slice_of(name), false);
    item->page = page;
    item->placement = page->placement;
    g_hash_table_insert(tree->items, page, item);
}

static void rank_by_links(const Tree *tree, const Item *folder)
{
    const Book *book = tree->book;
    const SetMember *index = folder->page ? &folder->page->job.member : NULL;
    for (size_t rank = 0; index && index->document && rank < index->document->links.count; rank++) {
        const SetMember *member =
            links_find_page(book->batch.set, index, &index->document->links.items[rank]);
        Item *item = g_hash_table_lookup(tree->items, book_page_of(book, member));
        while (item && item->parent != folder)
            item = item->parent;
        if (item)
            item->rank = MIN(item->rank, rank);
    }
}

static size_t place_of(const Item *item)
{
    return item->page ? item->page->job.member.place + 1 : 0;
}

static int compare_items(const void *left, const void *right)
{
    const Item *a = *(const Item *const *)left;
    const Item *b = *(const Item *const *)right;
    const int by_weight = order_compare_weights(&a->placement, &b->placement);
    if (by_weight || a->rank != b->rank)
        return by_weight ? by_weight : a->rank < b->rank ? -1 : 1;
    const int by_name = text_compare_naturally(a->name, b->name);
    return by_name ? by_name : (place_of(a) > place_of(b)) - (place_of(a) < place_of(b));
}

/* The longest path that the system takes bounds the depth. NOLINTBEGIN(misc-no-recursion) */

/* A folder with no index weighs as its first page does. */
static void sort(const Tree *tree, Item *folder)
{
    for (guint index = 0; index < folder->items->len; index++)
        if (((Item *)folder->items->pdata[index])->items)
            sort(tree, folder->items->pdata[index]);
    rank_by_links(tree, folder);
    g_ptr_array_sort(folder->items, compare_items);
    if (!folder->page && folder->items->len > 0)
        folder->placement = ((const Item *)folder->items->pdata[0])->placement;
}

static const char *title_of(const Tree *tree, const Item *item)
{
    char *title = text_printable(slice_of(item->name));
    if (!tree->has_headers)
        *title = g_ascii_toupper(*g_strdelimit(title, "-_", ' '));
    return arena_take(&tree->book->project.space->arena, title);
}

/* A folder with no index and one thing in it is not worth a level. */
static void place(const Tree *tree, BookNode *parent, const Item *item)
{
    Book *book = tree->book;
    if (item->page && item->page != book->front) {
        parent =
            tree_add_page(book, parent, item->page,
                          tree->has_headers && parent != tree->above ? title_of(tree, item) : NULL);
        tree_add_subpages(book, item->page);
    } else if (!item->page && item != tree->top && item->items->len > 1) {
        parent = tree_add_part(book, parent, title_of(tree, item));
    }
    for (guint index = 0; item->items && index < item->items->len; index++)
        place(tree, parent, item->items->pdata[index]);
}

/* NOLINTEND(misc-no-recursion) */

void folders_add(Book *book, BookNode *parent, const BookPages *pages, size_t path_length,
                 BookPage *index)
{
    Tree tree = {book,
                 g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL),
                 g_hash_table_new(NULL, NULL),
                 add_item(NULL, slice_of(""), true),
                 parent,
                 pages->count > 0 && pages->items[0]->role == PAGE_HEADER};
    tree.top->page = index;
    for (size_t each = 0; each < pages->count; each++) {
        BookPage *page = pages->items[each];
        if (!page->node && !page->parent)
            add_page(&tree, page, page->job.member.page + path_length);
    }
    sort(&tree, tree.top);
    place(&tree, parent, tree.top);
    free_item(tree.top);
    g_hash_table_unref(tree.folders);
    g_hash_table_unref(tree.items);
}
