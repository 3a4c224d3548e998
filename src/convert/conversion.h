/* One document on its way from bytes to output: the stages, in the order in which they are called.
 * After a stage has failed the workspace, the later ones do nothing. */
#pragma once

#include "convert/options.h"
#include "read/manual/manual.h"
#include "read/ptf/classifier.h"
#include "resolve/set.h"
#include "write/qtf/topic.h"

typedef struct {
    const Options *options;
    bool is_in_set;
    bool is_topic;
    bool is_resolved;       /* from the start, where it is joined from documents that are */
    const BookSyntax *book; /* that it is a page of, or NULL */
    const char *book_name;  /* that a page of a site shows, or NULL */
    Mark mark;
    Workspace space;
    Parts parts;
    Document document;
    AnchorIndex *anchors;
    const char *title;
    const Source *ptf; /* once it is composed */
} Conversion;

void conversion_init(Conversion *conversion, const Options *options);

/* Takes `bytes`. Several inputs make one document. */
void conversion_add(Conversion *conversion, const char *name, Bytes bytes, InputKind kind);

void conversion_parse(Conversion *conversion, Classifier *classifier);

/* `set` and `self` are NULL for a document on its own. */
void conversion_resolve(Conversion *conversion, const DocumentSet *set, const SetMember *self);

/* A stage for PTF alone, since writing that may give warnings. */
void conversion_compose(Conversion *conversion);

void conversion_clear(Conversion *conversion);
