/* The tree of a book as it grows. */
#include "book/order.h"

#include "base/limits.h"

static void append_child(BookNode *parent, BookNode *node)
{
    node->previous = parent->last_child;
    node->next = NULL;
    *(parent->last_child ? &parent->last_child->next : &parent->first_child) = node;
    parent->last_child = node;
}

BookNode *tree_add_part(Book *book, BookNode *parent, const char *title)
{
    if (parent->level == LIMIT_BOOK_DEPTH)
        parent = parent->parent;
    BookNode *node = ARENA_NEW(&book->project.space->arena, BookNode, 1);
    *node = (BookNode){.title = title, .parent = parent, .level = parent->level + 1};
    append_child(parent, node);
    return node;
}

BookNode *tree_add_page(Book *book, BookNode *parent, BookPage *page, const char *title)
{
    if (!page->node) {
        page->node = tree_add_part(book, parent,
                                   title             ? title
                                   : page->row_title ? page->row_title
                                                     : page->job.member.title);
        page->node->page = page;
    }
    return page->node;
}

/* A chain of subpages may be as long as the book, so this walks it with no recursion. The front
 * page's own stand beside it, where they need not be unfolded. */
void tree_add_subpages(Book *book, BookPage *page)
{
    for (BookPage *each = page->first_subpage; each;) {
        const bool is_new = !each->node;
        tree_add_page(book, each->parent == book->front ? &book->root : each->parent->node, each,
                      NULL);
        if (is_new && each->first_subpage) {
            each = each->first_subpage;
            continue;
        }
        while (each != page && !each->next_subpage)
            each = each->parent;
        each = each == page ? NULL : each->next_subpage;
    }
}

/* NOLINTNEXTLINE(misc-no-recursion): LIMIT_BOOK_DEPTH bounds it. */
static void list_children(Book *book, BookNode *parent)
{
    BookNode *node = parent->first_child;
    parent->first_child = parent->last_child = NULL;
    for (BookNode *next; node; node = next) {
        next = node->next;
        node->place = book->nodes.count;
        VECTOR_PUSH(book->nodes, node);
        list_children(book, node);
        if (node->page || node->first_child)
            append_child(parent, node);
        else
            book->nodes.count--;
    }
}

void tree_finish(Book *book)
{
    list_children(book, &book->root);
}

int order_compare_weights(const Placement *a, const Placement *b)
{
    if (a->has_weight != b->has_weight)
        return a->has_weight ? -1 : 1;
    return (a->weight > b->weight) - (a->weight < b->weight);
}
