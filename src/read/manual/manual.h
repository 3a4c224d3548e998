/* A reference manual from the doc comments of C and C++ sources. It is made as PTF, and then read
 * like any other, so converting what --extract prints gives the same manual. */
#pragma once

#include "model/document.h"
#include "read/api/borrowed.h"
#include "read/ptf/spelling.h"
#include "source/workspace.h"

typedef struct {
    Source *source;
    InputKind kind; /* what was INPUT_C is PTF once it is extracted */
} Part;

typedef VECTOR(Part) Parts;

static inline bool part_is_ptf(const Part *part)
{
    return part->kind == INPUT_PTF || part->kind == INPUT_C;
}

/* As a title or an index is, which comes from no file. */
static inline bool part_is_generated(const Part *part)
{
    return part->source->original && part->source->original->length == 0;
}

bool manual_is_source_name(const char *name);

/* Replaces the source of each part that is code with its chapter. Tells whether any has a symbol.
 */
bool manual_extract(Workspace *space, Part *parts, size_t count);

typedef enum {
    EXTRACT_PAGE, /* a comment with "@page" or "@mainpage" */
    EXTRACT_INDEX,
    EXTRACT_OVERVIEW, /* the class hierarchy, or a list of what is deprecated or the like */
    EXTRACT_GROUP,
    EXTRACT_NAMESPACE,
    EXTRACT_CLASS,
    EXTRACT_HEADER,
} ExtractKind;

/* A page of a book that its sources give. */
typedef struct {
    Source *source; /* of PTF, which no workspace owns yet */
    ExtractKind kind;
    size_t part;       /* that it is from, or mainly so */
    const char *name;  /* of a header, its title */
    const char *title; /* in a tree, or NULL for its own */
    size_t parent;     /* the extract that it stands under, or else its own place */
} Extract;

typedef struct {
    const Part *parts;
    const char *const *titles; /* of their chapters */
    size_t count;
    VECTOR(Document *) guides; /* which gain links to the symbols that they name */
    /* The LinkTarget of each id that the guides have. It gains those of the comments, and the
     * symbols that the guides ask for; of one that is left out, the target has no name. */
    GHashTable *ref_targets;
    const BorrowedTexts *texts;
    VECTOR(Extract) extracts;
} Extraction;

/* A file with no doc comment, and nothing else to show, gives no page. */
void manual_extract_pages(Workspace *space, Extraction *extraction);

/* The PTF that goes before and after the parts. The title and the contents may be NULL. */
Source *manual_front(Workspace *space, const char *title, const ContentsDepth *contents);
Source *manual_back(Workspace *space);
