/* Documents that are converted together and may link to each other. */
#pragma once

#include "resolve/anchors.h"

typedef struct {
    const char *input;
    const char *page;         /* its path within the set, without extension */
    const char *output;       /* relative to the output folder */
    const char *address;      /* what links to it are, from anywhere; NULL for relative paths */
    const Document *document; /* NULL when it could not be read */
    AnchorIndex *anchors;
} SetMember;

/* Any number of threads may search it. */
typedef struct DocumentSet DocumentSet;

/* A set can be searched once each of these is built. Threads may build them side by side. */
typedef enum { SET_INDEX_ANCHORS, SET_INDEX_PAGES, SET_INDEX_COUNT } SetIndex;

/* The set and its members last until the process ends. */
DocumentSet *set_new(const SetMember *members, size_t count);
void set_build_index(DocumentSet *set, SetIndex kind);

const SetMember *set_member(const DocumentSet *set, size_t owner);
AnchorIndex *set_anchors(const DocumentSet *set);

/* The member that a path such as "../index.html" means in the member `from`, or NULL. On the web
 * a page may lack its extension, and a folder may show its README. */
const SetMember *set_find_page(const DocumentSet *set, const SetMember *from, const char *path,
                               bool is_web_style);

/* What a link in `from` has to say to reach `to`, to be freed. */
char *set_address(const SetMember *from, const SetMember *to);

#define MARKDOWN_EXTENSIONS "md markdown"

/* How much of `name` is left without the extension of a PTF or APT document. */
size_t document_stem_length(const char *name);

bool page_is_markdown(const char *name); /* or its template */

/* The same, for Markdown too. */
size_t page_stem_length(const char *name);
