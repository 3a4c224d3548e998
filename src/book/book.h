/* A book is one tree of pages. It is made once all pages are read, and each output walks it. */
#pragma once

#include "book/project.h"
#include "resolve/set.h"

typedef enum {
    PAGE_GUIDE,
    PAGE_HEADER,
    PAGE_CONTENTS, /* these two are generated */
    PAGE_SYMBOLS,
    PAGE_UNUSED, /* the index of a book that has no headers */
} PageRole;

/* What a page's front matter says of its place. The strings may be NULL. */
typedef struct {
    const char *parent; /* by its title, as the next two are */
    const char *grand_parent;
    const char *ancestor;
    const char *permalink;
    const char *at;
    double weight;
    bool has_weight;
} Placement;

/* It runs in step with a member of the set. */
typedef struct {
    Workspace *space;
    Document *document;
    Placement placement;
    const char *name; /* of its output, without extension; no other page has one like it */
    uint32_t node;    /* counted from 1 */
    PageRole role;
} BookPage;

/* Pages and nodes are counted from 1, and 0 is none. Nodes lie in reading order. */
typedef struct {
    const char *title;
    uint32_t page; /* 0 for a part, which only holds others */
    uint32_t parent;
    uint32_t before; /* its siblings */
    uint32_t after;
    uint32_t depth; /* from 0 */
} BookNode;

typedef struct {
    const Project *project;
    const char *title;
    BookPage *pages;
    SetMember *members;
    size_t count; /* the last two are the contents and the index of symbols */
    DocumentSet *set;
    SetBook rules;
    VECTOR(BookNode) nodes;
    uint32_t front;
} Book;

enum { GENERATED_PAGES = 2 };

static inline uint32_t book_contents_page(const Book *book)
{
    return (uint32_t)book->count - 1;
}

static inline uint32_t book_symbols_page(const Book *book)
{
    return (uint32_t)book->count;
}

static inline const BookNode *book_node(const Book *book, uint32_t node)
{
    return node && node <= book->nodes.count ? &book->nodes.items[node - 1] : NULL;
}

static inline uint32_t book_first_child(const Book *book, uint32_t node)
{
    return book_node(book, node + 1) && book_node(book, node + 1)->parent == node ? node + 1 : 0;
}

/* pages.c */
Placement placement_of(Workspace *space, const Source *source);

/* How one would #include the file that has this path, and `relative` within its folder. */
const char *header_title(const char *path, const char *relative);

/* The file's name stands in for a title that is NULL, or only heads the page's own contents. */
const char *page_title(Arena *arena, const char *page, const char *own_title);

/* Gives a member that has its input and page the path that its site would. */
void book_serve(const Project *project, SetMember *member, Arena *arena,
                const char *current_folder);

/* Chooses the front page, and gives each page its name. The set need not be indexed yet. */
void book_name_pages(Book *book);

/* order.c: makes the nodes, once the set is indexed. */
void book_order(Book *book);

/* ways.c. The first fills the generated pages. The others add to one page and only read the rest,
 * so threads may run them side by side. */
void book_generate(Book *book);
void book_add_ways(const Book *book, uint32_t page);

/* signposts.c */
void book_add_side_bar(const Book *book, uint32_t page);
TreeRows book_tree(const Book *book); /* with the members' own addresses */

/* binding.c: for a book that is one document. The first goes before its links are resolved. */
void book_label_pages(Book *book);
void book_bind(const Book *book, Workspace *space, Document *whole);

void book_clear(Book *book);
