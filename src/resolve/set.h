/* Documents that are converted together and may link to each other. */
#pragma once

#include "resolve/anchors.h"
#include "source/source.h"
#include "source/workspace.h"

typedef struct {
    const char *input;
    const char *page;         /* its path within the set, without extension */
    const char *output;       /* relative to the output folder */
    const char *address;      /* what links to it are, from anywhere; NULL for relative paths */
    const Document *document; /* NULL when it could not be read */
    AnchorIndex *anchors;
    const char *topic; /* from topic_source_key, if its input is a topic of a group; else NULL */
    /* Only in a book. */
    const char *title;
    const char *served;    /* its path on the project's own site, without extension */
    const char *permalink; /* may be NULL */
    const char *label;     /* of its start, where the book is one document; else NULL */
    bool is_part_of_file;  /* a link to its input means another page, if there is one */
    bool is_generated;     /* no path leads to it */
    bool has_plain_output; /* that an address can have with no escapes */
    size_t place;          /* among the members */
} SetMember;

/* The addresses that a project's own site gives its pages, and that its links are written for. */
typedef struct {
    const char *url;         /* may be NULL */
    const char *page_ending; /* of a page's address */
    bool may_serve_folders;  /* as "a/b/" for "a/b.md" */
    bool has_made_names;     /* such as "group__keys.html", or the mere end of a page's path */
} SiteRules;

/* What makes a set a book, in which every link leads somewhere or is reported. */
typedef struct {
    SiteRules site;
    GHashTable *ref_targets;  /* the LinkTarget of each name that the headers define; may be NULL */
    const SetMember *symbols; /* the index of them, or NULL */
    const Names *unread_anchors; /* of its headers, as a Workspace has them; may be NULL */
    /* The SetMember of each topic of its group, ours or not, and of those in the package's other
     * groups that are linked to. NULL where it is written to no group. */
    GHashTable *topics;
    GHashTable *groups; /* the addresses of those groups, with their last slash */
    /* The anchor that stands for a topic, or for a label in one, whose text is now in the
     * reference. A key is that of topic_source_key, and then any '#' and label. May be NULL. */
    GHashTable *moved;
} SetBook;

/* Any number of threads may search it. */
typedef struct DocumentSet DocumentSet;

/* A set can be searched once each of these is built. Threads may build them side by side. */
typedef enum { SET_INDEX_ANCHORS, SET_INDEX_PAGES, SET_INDEX_COUNT } SetIndex;

/* The arguments and the members must outlast the set. `book` may be NULL. */
DocumentSet *set_new(const char *current_folder, const SetBook *book);
void set_add(DocumentSet *set, SetMember *member);
void set_free(DocumentSet *set);
const SetBook *set_book(const DocumentSet *set);
void set_build_index(DocumentSet *set, SetIndex kind);

size_t set_size(const DocumentSet *set);
const SetMember *set_member(const DocumentSet *set, size_t owner);
AnchorIndex *set_anchors(const DocumentSet *set);

/* The member that a path such as "../index.html" means in the member `from`, or NULL. On the web
 * a page may lack its extension, and a folder may show its README. */
const SetMember *set_find_page(const DocumentSet *set, const SetMember *from, const char *path,
                               bool is_web_style);

/* The member that was read from the topic with that address, or NULL. */
const SetMember *set_find_topic(const DocumentSet *set, const char *address);

/* What a link's path means without the extension of a page, to be freed; NULL if it is no path. */
char *page_of_link(const char *path);

/* In a book, the page whose file has this name, with or without folders; or NULL. */
const SetMember *set_find_named(const DocumentSet *set, const char *name);

/* Whether `page`, which has no extension, is what its folder shows. */
bool page_is_index(const char *page);

/* What a link in `from` has to say to reach `to`. */
const char *set_address(Arena *arena, const SetMember *from, const SetMember *to);

#define MARKDOWN_EXTENSIONS "md markdown"

/* How much of `name` is left without the extension of a PTF or APT document. */
size_t document_stem_length(const char *name);

bool page_is_markdown(const char *name); /* or its template */

/* The same, for Markdown too. */
size_t page_stem_length(const char *name);
