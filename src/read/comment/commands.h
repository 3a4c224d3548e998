/* Doxygen's commands, written with '@' or '\', and what each does. */
#pragma once

#include "base/slice.h"

typedef enum {
    /* These say what a comment is about, and are taken out before its text is read. */
    COMMAND_SUBJECT,     /* a name follows */
    COMMAND_DECLARATION, /* a declaration follows */
    COMMAND_FILE,
    COMMAND_GROUP,
    COMMAND_IN_GROUP,
    COMMAND_HIDE,
    COMMAND_SHOW,
    COMMAND_ACCESS,
    /* These start a block, anywhere in a line. */
    COMMAND_PARAGRAPH,
    COMMAND_LABEL,
    COMMAND_OWN_LABEL,
    COMMAND_KEYED, /* a name and its description */
    COMMAND_SEE,
    COMMAND_ITEM,
    COMMAND_CODE,
    COMMAND_OTHER_OUTPUT,
    COMMAND_COPY,
    COMMAND_OVERLOAD,
    COMMAND_IMAGE,
    /* This one only at the start of a line. */
    COMMAND_SECTION,
    /* These stand within text. */
    COMMAND_ITALIC,
    COMMAND_BOLD,
    COMMAND_FIXED,
    COMMAND_REFERENCE,
    COMMAND_LINK,
    COMMAND_EXAMPLE,
    COMMAND_BREAK,
    COMMAND_HIDDEN,
    COMMAND_HIDDEN_WORD,
    COMMAND_HIDDEN_LINE,
} CommandKind;

typedef struct {
    const char *names;
    CommandKind kind;
    const char *text; /* the label that it shows, or the command that ends it */
    size_t level;     /* of a section */
} CommandRule;

typedef struct {
    Slice name;              /* no slice when no '@' or '\' and word is there */
    const CommandRule *rule; /* NULL for a word that is no command */
} DocCommand;

/* At the start of `text`. */
DocCommand command_at(Slice text);

/* The next command with that name, from its sign on; NULL when there is none. */
const char *command_find(Slice text, const char *name);

static inline bool command_is_between(DocCommand command, CommandKind first, CommandKind last)
{
    return command.rule && command.rule->kind >= first && command.rule->kind <= last;
}

static inline Slice first_word(Slice text)
{
    text = slice_trim(text);
    return (Slice){text.start, skip_to_space(text.start, text.end)};
}

static inline Slice text_after(Slice text, const char *at)
{
    return slice_trim((Slice){at, text.end});
}
