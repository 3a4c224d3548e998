/* The tree of a book, as a window or a side bar shows it. */
#include "book/book.h"

/* A larger book shows only what is around the page, so that its site grows in proportion. */
enum { MOST_SHOWN_WHOLE = 80, NEIGHBOURS = 20 };

/* A part leads to its first page. */
static void add_row(BookPage *to, const BookNode *node)
{
    const BookNode *first = node;
    while (!first->page)
        first = first->first_child;
    const char *address =
        set_address(&page_space(to)->arena, &to->job.member, &first->page->job.member);
    VECTOR_PUSH(page_document(to)->side_bar,
                (TreeRow){node->title, address, (uint32_t)node->level - 1, !node->page,
                          node->page == to, false});
}

static void add_gap(const Book *book, BookPage *to, size_t level)
{
    BookNode contents = {.page = book->contents};
    add_row(to, &(BookNode){.title = "\u2026", .first_child = &contents, .level = level});
}

/* The child of `parent` that is or holds the page; NULL if there is none. */
static const BookNode *child_toward(const BookNode *parent, const BookPage *page)
{
    const BookNode *node = page->node;
    while (node && node->parent != parent)
        node = node->parent;
    return node;
}

/* NOLINTNEXTLINE(misc-no-recursion): LIMIT_BOOK_DEPTH bounds it. */
static void add_children(const Book *book, BookPage *to, const BookNode *parent)
{
    const BookNode *open = child_toward(parent, to);
    const BookNode *node = open ? open : parent->first_child;
    for (size_t step = 0; step < NEIGHBOURS && node->previous; step++)
        node = node->previous;
    if (parent == &book->root && node->previous)
        add_row(to, book->front->node);
    if (node->previous && node->previous != book->front->node)
        add_gap(book, to, node->level);
    for (size_t count = 0; node && count <= (size_t)2 * NEIGHBOURS; count++, node = node->next) {
        add_row(to, node);
        if (node == open && node->first_child)
            add_children(book, to, node);
    }
    if (node)
        add_gap(book, to, node->level);
}

void book_add_side_bar(const Book *book, BookPage *page)
{
    if (book->nodes.count > MOST_SHOWN_WHOLE)
        add_children(book, page, &book->root);
    else
        for (size_t place = 0; place < book->nodes.count; place++)
            add_row(page, book->nodes.items[place]);
}

TreeRows book_tree_rows(const Book *book)
{
    TreeRows rows = {0};
    const SetMember *contents = &book->contents->job.member;
    for (size_t place = 0; place < book->nodes.count; place++) {
        const BookNode *node = book->nodes.items[place];
        VECTOR_PUSH(rows, (TreeRow){node->title, node->page ? node->page->job.member.address : NULL,
                                    (uint32_t)node->level - 1, !node->page, false,
                                    node->page && node->page->role == PAGE_GENERATED});
        if (node->page == book->front && book->front != book->contents)
            VECTOR_PUSH(rows, (TreeRow){.title = contents->title,
                                        .address = contents->address,
                                        .only_lists = true});
    }
    return rows;
}
