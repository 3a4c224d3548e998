/* The forms in which a file holds a topic: with a title line, as strings of C, or compressed. */
#pragma once

#include "base/slice.h"

#include <glib.h>

typedef struct {
    char *title;       /* may be NULL */
    Slice qtf;         /* within the file, or within `unpacked` */
    GString *unpacked; /* may be NULL */
    bool is_compressed;
    const char *at;    /* in the file: where the text starts, or the fault is */
    const char *fault; /* NULL for none */
} TopicText;

/* A file in none of these forms is QTF from its first byte. */
TopicText topic_text_of(Slice file);
void topic_text_clear(TopicText *text);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(TopicText, topic_text_clear)

/* For a .tpp file, which may as well be C++. */
bool topic_text_is_one(Slice file);
