/* The tree of a book, as a window or a side bar shows it. */
#include "book/book.h"

#include "base/limits.h"

/* A larger book shows only what is around the page, so that its site grows in proportion. */
enum { MOST_SHOWN_WHOLE = 80, NEIGHBOURS = 20 };

typedef struct {
    const Book *book;
    const BookPage *own;
    uint32_t path[LIMIT_BOOK_DEPTH]; /* from the top down to the page's node */
} View;

static void add_post(const View *view, const char *title, uint32_t page, TreeRow post)
{
    const Book *book = view->book;
    post.title = title;
    post.address =
        arena_take(&view->own->space->arena,
                   set_address(&book->members[view->own - book->pages], &book->members[page - 1]));
    post.is_current = !post.is_part && &book->pages[page - 1] == view->own;
    VECTOR_PUSH(view->own->document->side_bar, post);
}

/* A part leads to its first page. */
static void add_node(const View *view, uint32_t node)
{
    const BookNode *shown = book_node(view->book, node);
    const BookNode *first = shown;
    while (!first->page)
        first++;
    add_post(view, shown->title, first->page,
             (TreeRow){.depth = shown->depth, .is_part = !shown->page});
}

static void add_gap(const View *view, uint32_t depth)
{
    add_post(view, "\u2026", book_contents_page(view->book),
             (TreeRow){.depth = depth, .is_part = true});
}

/* NOLINTNEXTLINE(misc-no-recursion): LIMIT_BOOK_DEPTH bounds it. */
static void add_siblings(const View *view, uint32_t middle)
{
    const Book *book = view->book;
    const uint32_t depth = book_node(book, middle)->depth;
    uint32_t node = middle;
    for (size_t step = 0; step < NEIGHBOURS && book_node(book, node)->before; step++)
        node = book_node(book, node)->before;
    if (depth == 0 && node > 1)
        add_node(view, 1);
    if (book_node(book, node)->before > (depth == 0))
        add_gap(view, depth);
    for (size_t count = 0; node && count <= (size_t)2 * NEIGHBOURS;
         count++, node = book_node(book, node)->after) {
        add_node(view, node);
        const uint32_t below = depth + 1 < LIMIT_BOOK_DEPTH ? view->path[depth + 1] : 0;
        if (node == view->path[depth] && book_first_child(book, node))
            add_siblings(view, below ? below : book_first_child(book, node));
    }
    if (node)
        add_gap(view, depth);
}

void book_add_side_bar(const Book *book, uint32_t page)
{
    View view = {book, &book->pages[page - 1], {0}};
    for (uint32_t node = view.own->node; node; node = book_node(book, node)->parent)
        view.path[book_node(book, node)->depth] = node;
    if (book->nodes.count > MOST_SHOWN_WHOLE)
        add_siblings(&view, view.path[0] ? view.path[0] : 1);
    for (uint32_t node = 1; book->nodes.count <= MOST_SHOWN_WHOLE && node <= book->nodes.count;
         node++)
        add_node(&view, node);
}

TreeRows book_tree(const Book *book)
{
    TreeRows tree = {0};
    const uint32_t contents = book_contents_page(book);
    for (const BookNode *node = book->nodes.items; node < book->nodes.items + book->nodes.count;
         node++) {
        VECTOR_PUSH(tree, (TreeRow){node->title,
                                    node->page ? book->members[node->page - 1].address : NULL,
                                    node->depth, !node->page, false});
        if (node->page == book->front && book->front != contents)
            VECTOR_PUSH(tree, (TreeRow){.title = book->members[contents - 1].title,
                                        .address = book->members[contents - 1].address});
    }
    return tree;
}
