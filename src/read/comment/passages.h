/* What a comment is about: the commands and first lines that steer it, apart from its text. */
#pragma once

#include "read/comment/code.h"

typedef enum {
    PASSAGE_TEXT,    /* for the declaration that it stands by */
    PASSAGE_SUBJECT, /* it names its own */
    PASSAGE_FILE,
    PASSAGE_NOTE, /* it stands free */
    PASSAGE_GROUP,
    /* These have no text. */
    PASSAGE_OPEN,
    PASSAGE_CLOSE,
    PASSAGE_HIDE,
    PASSAGE_SHOW,
} PassageKind;

typedef struct {
    PassageKind kind;
    size_t first_line;
    size_t end_line;
    const CommandRule *rule; /* that made it what it is, or NULL */
    Slice keyword;           /* of a subject, as typed; may be empty */
    Slice name;  /* of the subject or the group; in a PASSAGE_TEXT, what its first word may be */
    Slice title; /* of a group or a note; of a subject, its declaration */
    const char *after_name; /* where the text starts if that first word is the subject's name */
    Slice in_groups;        /* their names */
    Slice header;           /* of a class: its file, and the name to include that by */
    Access access;
    PageKind page; /* that it starts, on its first line that has a command of a page */
    bool opens;    /* a group, with "@{" */
    bool is_internal;
    bool is_kernel_doc; /* or gtk-doc, where "@word" is never a command */
} Passage;

typedef VECTOR(Passage) Passages;

static inline bool passage_hides_or_shows(const Passage *passage)
{
    return passage->kind == PASSAGE_HIDE || passage->kind == PASSAGE_SHOW;
}

static inline SubjectKind passage_subject(const Passage *passage)
{
    return passage->kind == PASSAGE_SUBJECT && passage->rule ? passage->rule->subject : SUBJECT_ANY;
}

/* The declaration that a comment stands by. The caller embeds this as its first member. */
typedef struct Neighbor Neighbor;
struct Neighbor {
    bool (*has_parameter)(const Neighbor *neighbor, Slice name);
};

/* Appends the passages of one comment, whose code is marked. Its lines go to the end of `store`. */
void passages_divide(ProseLines comment, const Neighbor *neighbor, ProseLineStore *store,
                     Passages *passages);

/* kernel_doc.c. The name in a line such as "@name: text"; no slice for another line. */
Slice kernel_doc_member(Slice text);

static inline Slice kernel_doc_member_of(const ProseLine *line)
{
    return line_is_fenced(line) ? (Slice){0} : kernel_doc_member(line->text);
}

/* Fills in what the first line says, and returns what is left of it as text. */
Slice kernel_doc_read_head(ProseLines comment, Passage *passage);
