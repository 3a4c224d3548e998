/* What a book has to know of a topic that someone else has written. */
#pragma once

#include "base/slice.h"

#include <glib.h>

typedef struct {
    char *title;    /* NULL if the file does not start as a topic does */
    Slice qtf;      /* within the file's text */
    bool is_packed; /* `qtf` is the numbers of its compressed bytes, as in a .tppi file */
} TopicText;

/* For a file's text without a byte-order mark. The title is to be freed. */
TopicText topic_text_of(Slice file);

typedef struct {
    const char *at; /* NULL for none */
    const char *cause;
} QtfFault;

/* Adds the labels of its paragraphs, up to the first fault at which U++ would give up. */
QtfFault topic_find_labels(Slice qtf, GPtrArray *labels);
