/* A book is one tree of pages. It is made once all pages are read, and each output walks it. */
#pragma once

#include "book/project.h"
#include "run/batch.h"

typedef enum {
    PAGE_GUIDE,
    PAGE_HEADER,
    PAGE_GENERATED, /* the contents and the reference */
    PAGE_OVERVIEW,  /* of the reference, such as its class hierarchy */
    PAGE_GROUP,
    PAGE_NAMESPACE,
    PAGE_CLASS,
    PAGE_TOPIC, /* not ours to write, and so not among the jobs */
} PageRole;

/* What a page's front matter says of its place. The strings may be NULL. */
typedef struct {
    const char *parent; /* by its title, as the next two are */
    const char *grand_parent;
    const char *ancestor;
    const char *at;
    double weight;
    bool has_weight;
} Placement;

typedef struct BookPage BookPage;
typedef struct BookNode BookNode;

struct BookPage {
    Job job; /* first, since the batch and the set know only that */
    PageRole role;
    bool is_asked_for; /* by the user, so that no setting leaves it out */
    bool is_of_group;  /* it is a topic of a group that the user names */
    bool is_emptied;   /* the reference has all of its text */
    Placement placement;
    const char *name;      /* of its output, without extension; no other page has one like it */
    const char *row_title; /* in the tree, or NULL for its own */
    BookNode *node;        /* NULL until it has its place */
    const char *qtf;       /* of a topic that is not ours */
    Slice search_entry;    /* in a site */

    /* As "@subpage", front matter or the reference would have it. */
    BookPage *parent;
    BookPage *first_subpage;
    BookPage *last_subpage;
    BookPage *next_subpage;
    const char *parent_at; /* that says so */
    BookPage *said_in;
};

struct BookNode {
    const char *title;
    BookPage *page;   /* NULL for a part, which only holds others */
    BookNode *parent; /* the root for the outermost */
    BookNode *first_child;
    BookNode *last_child;
    BookNode *previous; /* its siblings */
    BookNode *next;
    size_t level; /* 1 for the outermost */
    size_t place; /* in reading order */
    SectionNumber number;
};

typedef struct {
    Batch batch; /* first, since tasks are given that; its jobs are the pages */
    Job *own;    /* which reads the settings, and the headers as a whole */
    Project project;
    GHashTable *input_ranks; /* from 1, by path from the top of the disk */
    SetBook rules;
    const char *name;  /* the project's, with its version; NULL if nothing tells it */
    const char *title; /* that, or else a word that stands for it */
    BookPage *front;
    BookPage *contents;                /* which may be the front page */
    BookPage *reference;               /* NULL without headers */
    VECTOR(BookPage *) written_topics; /* by hand, in its group and language */
    VECTOR(BookPage *) named_topics;   /* of other groups, which it links to where they lie */
    BookNode root;
    VECTOR(BookNode *) nodes; /* in reading order, from the front page on */
} Book;

static inline const char *book_phrase(const Book *book, const char *english)
{
    return wording_of(book->batch.request->options.settings.wording, english);
}

/* Whether it stands for no one file of the user's. */
static inline bool page_is_generated(const BookPage *page)
{
    return page->role != PAGE_GUIDE && page->role != PAGE_HEADER;
}

static inline size_t book_page_count(const Book *book)
{
    return book->batch.jobs.count;
}

static inline BookPage *book_page(const Book *book, size_t place)
{
    return (BookPage *)book->batch.jobs.items[place];
}

/* NULL for NULL. */
static inline BookPage *book_page_of(const Book *book, const SetMember *member)
{
    return member ? book_page(book, member->place) : NULL;
}

static inline Workspace *page_space(BookPage *page)
{
    return &page->job.conversion.space;
}

static inline Document *page_document(BookPage *page)
{
    return &page->job.conversion.document;
}

static inline void page_add_subpage(BookPage *parent, BookPage *page)
{
    page->parent = parent;
    *(parent->last_subpage ? &parent->last_subpage->next_subpage : &parent->first_subpage) = page;
    parent->last_subpage = page;
}

/* The steps of build.c, each with its file. */

/* inputs.c. The second is for what is known only once they are loaded. */
void book_add_files(Book *book);
void book_drop_pages(Book *book);

/* Its place among the inputs that the settings name; SIZE_MAX for none. */
size_t book_input_rank(const Book *book, const char *path);

/* reading.c */
void book_read_guides(Book *book);
void book_read_headers(Book *book);
BookPage *book_add_page(Book *book, PageRole role, const Found *found); /* which may be NULL */

/* names.c: adds the contents, chooses the front page, and names each page. */
void book_name_pages(Book *book);

/* topics.c. The first takes those out of the pages that are not to be written. The last gives each
 * that was written by hand its .tppi, if that is wanted. */
void book_set_topics_aside(Book *book);
void book_read_topics(Book *book);
BookPage *book_add_topic(Book *book, const char *path, const char *address);
BookPage *book_topic_of(const Book *book, const SetMember *member); /* ours or not */
void book_pack_topics(Book *book);

/* order.c */
void book_order(Book *book);

/* sections.c: the ranks and the numbers that titles have in print, and so in every output. */
void book_number_sections(Book *book);
bool book_is_cover(const Book *book, const BookNode *node); /* its title is the book's own */
uint8_t book_title_level(const BookNode *node);
int book_level_shift(const Book *book, const BookNode *node); /* for the other headings */

static inline bool document_starts_with_title(const Document *document)
{
    return document->blocks.count > 0 && (document->blocks.items->kind == BLOCK_TITLE ||
                                          document->blocks.items->kind == BLOCK_HEADING);
}

static inline uint8_t shifted_level(size_t level, int shift)
{
    return (uint8_t)CLAMP((int)level + shift, 1, SECTION_LEVELS);
}

/* navigation.c. The second changes only its page, so threads may run it side by side. */
void book_fill_contents(Book *book);
void book_add_navigation(const Book *book, BookPage *page);

/* side_bar.c */
void book_add_side_bar(const Book *book, BookPage *page);
TreeRows book_tree_rows(const Book *book);

/* site.c. The first, too, changes only its page. */
void book_prepare_site_page(const Book *book, BookPage *page);
void book_write_search(Book *book);

/* one_document.c. The first goes before links are resolved. */
void book_label_pages(Book *book);
void book_join_pages(const Book *book, Conversion *conversion);
