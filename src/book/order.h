/* What the parts that order a book share. Pages and drafts are counted from 1, and 0 is none. */
#pragma once

#include "book/book.h"

/* A node, before the tree is laid out in reading order. */
typedef struct {
    const char *title;
    uint32_t page;
    uint32_t parent;
    uint32_t first;
    uint32_t last;
    uint32_t next;
    uint32_t depth;
} Draft;

/* Which page another wants above it, by "\subpage" or front matter. */
typedef struct {
    uint32_t parent;
    const char *at;   /* that says so */
    uint32_t said_in; /* the page in which that stands */
    uint32_t first_child;
    uint32_t last_child;
    uint32_t next;
    uint32_t draft; /* once it is placed */
} Kin;

typedef struct {
    Book *book;
    VECTOR(Draft) drafts; /* the first is the root */
    Kin *kin;             /* of each page, after one that is not used */
} Order;

enum { ROOT_DRAFT = 1 };

/* drafts.c. A page is added only once. The third adds all that want to be under it. */
uint32_t order_add_part(Order *order, uint32_t parent, const char *title);
uint32_t order_add_page(Order *order, uint32_t parent, uint32_t page, const char *title);
void order_add_kin(Order *order, uint32_t page);
void order_lay_out(Order *order);

/* Weights first, and then names, with 2 before 10. */
int order_compare_weights(const Placement *a, const Placement *b);
int order_compare_names(const char *a, const char *b);

/* kin.c */
void order_find_kin(Order *order);

typedef struct {
    const uint32_t *pages; /* all below it */
    size_t count;
    size_t path_length; /* with its slash */
    uint32_t index;     /* its own page, which has its place already; may be 0 */
} Folder;

/* folders.c: adds those of its pages that have no place yet. */
void order_add_folder(Order *order, uint32_t parent, Folder folder);
