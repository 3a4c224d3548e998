/* Reads the QTF that ptf2qtf writes by U++'s rules, and refuses whatever U++ would not take as it
 * was meant. It shares no code with the writer. */
#pragma once

#include "base/slice.h"

#include <glib.h>
#include <stdbool.h>

typedef struct {
    GString *text;
    GString *marked; /* the text with <b>, <i>, <tt> and <a TARGET> around what has them */
    GString *layout; /* its style, and what differs from that: cell, number, margin, label... */
    char *style;
    char *label;
    char *number;
    char *link; /* the last one */
    int margin;
} QtfParagraph;

typedef struct {
    GPtrArray *paragraphs; /* without the empty ones that only keep a title with its text */
    GPtrArray *running;    /* the QTF of the header and the footer */
    const char *error;     /* NULL for well-formed QTF */
} QtfText;

QtfText qtf_read(const char *qtf, size_t length);
void qtf_text_clear(QtfText *text);

static inline const QtfParagraph *qtf_paragraph(const QtfText *text, guint index)
{
    return g_ptr_array_index(text->paragraphs, index);
}

/* Where the QTF of a .tpp file starts: past its title, and a comment under that. */
const char *qtf_after_topic_header(Slice topic);
