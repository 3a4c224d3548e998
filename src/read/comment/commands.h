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
    COMMAND_FORMULA,
    COMMAND_LITERAL,
    COMMAND_BREAK,
    COMMAND_HIDDEN,
    COMMAND_HIDDEN_WORD,
    COMMAND_HIDDEN_LINE,
    COMMAND_BRANCH,
    COMMAND_KINDS
} CommandKind;

typedef enum {
    SUBJECT_ANY,
    SUBJECT_MACRO,
    SUBJECT_RECORD,
    SUBJECT_ENUM,
    SUBJECT_FUNCTION,
    SUBJECT_TYPEDEF,
    SUBJECT_NAMESPACE,
} SubjectKind;

typedef enum __attribute__((packed)) { ACCESS_PUBLIC, ACCESS_PROTECTED, ACCESS_PRIVATE } Access;
typedef enum {
    COPY_ALL,
    COPY_BRIEF,
    COPY_DETAILS,
    COPY_INLINE /* the brief, within text */
} CopyPart;
typedef enum { GROUP_DEFINED, GROUP_ADDED_TO, GROUP_OF_MEMBERS } GroupKind;
typedef enum { BRANCH_IF, BRANCH_IF_NOT, BRANCH_ELSE_IF, BRANCH_ELSE, BRANCH_END } BranchKind;
typedef enum { PAGE_NONE, PAGE_OWN, PAGE_MAIN, PAGE_OF_EXAMPLE } PageKind;

/* How a command goes through the file that "@dontinclude" has named. */
typedef enum { WALK_NOT, WALK_START, WALK_LINE, WALK_SKIP, WALK_SKIP_LINE, WALK_UNTIL } WalkStep;

typedef struct {
    const char *names;
    CommandKind kind;
    const char *text; /* the label that it shows, or the command that ends it */
    /* What stands between its label and its text in a summary that has nothing better; NULL if it
     * is of no use there. */
    const char *summary;
    const char *list; /* the name of the page that lists its uses; or NULL */
    union {
        size_t level; /* of a section */
        SubjectKind subject;
        Access access;
        CopyPart part;
        GroupKind group;
        BranchKind branch;
    };
    PageKind page;
    WalkStep walk;
    bool is_brief : 1;
    bool marks_doxygen : 1; /* no comment for kernel-doc starts a line with it */
    bool closes_entry : 1;  /* it belongs after the parameters */
    bool is_internal : 1;   /* first in a comment, it says so of all of it */
    bool stands_free : 1;   /* first in a comment, it parts that from any declaration */
    bool holds_item : 1;    /* the open item goes on over blank lines, until it is released */
    bool releases_item : 1;
    bool has_key : 1;       /* a word and two quoted titles follow */
    bool has_parameter : 1; /* the word after it is one, and no symbol */
    bool has_part : 1;      /* the name of a part follows that of the file */
    bool has_environment : 1;
    bool is_code : 1; /* C or C++, unless it says otherwise */
    bool is_anchor : 1;
    bool names_owner : 1;  /* the type on whose page a function belongs */
    bool makes_method : 1; /* of that type, so that it is inherited */
    bool names_base : 1;
    bool names_header : 1;
    bool inherits : 1; /* it copies from a base class, and names nothing */
    bool is_subpage : 1;
    bool is_example : 1;
    bool gives_words : 1; /* that are not known here, so it stays as typed */
    bool asks_for_contents : 1;
} CommandRule;

typedef struct {
    Slice name;              /* no slice when no '@' or '\' and word is there */
    const CommandRule *rule; /* NULL for a word that is no command */
} DocCommand;

/* At the start of `text`. */
DocCommand command_at(Slice text);

const CommandRule *command_named(Slice name); /* NULL for none */

/* Whether the command reads as a name here, as in "Closes @file" and "Adds @a to @b". It is then
 * one if a parameter is called so. `before` and `after` are the text around it. */
bool command_reads_as_name(DocCommand command, Slice before, Slice after);

/* The next command with that name, from its sign on; NULL when there is none. */
const char *command_find(Slice text, const char *name);

static inline bool command_is(DocCommand command, CommandKind kind)
{
    return command.rule && command.rule->kind == kind;
}

/* Only for the predicates below, which are all that knows the order of the kinds. */
static inline bool command_in_range(DocCommand command, CommandKind first, CommandKind last)
{
    return command.rule && command.rule->kind >= first && command.rule->kind <= last;
}

static inline bool command_steers(DocCommand command)
{
    return command_in_range(command, COMMAND_SUBJECT, COMMAND_ACCESS);
}

static inline bool command_hides_or_shows(DocCommand command)
{
    return command_in_range(command, COMMAND_HIDE, COMMAND_SHOW);
}

static inline bool command_starts_block(DocCommand command)
{
    return command_in_range(command, COMMAND_PARAGRAPH, COMMAND_SECTION);
}

static inline bool command_starts_block_within_line(DocCommand command)
{
    return command_in_range(command, COMMAND_PARAGRAPH, COMMAND_IMAGE);
}

static inline bool command_starts_row(DocCommand command)
{
    return command_in_range(command, COMMAND_LABEL, COMMAND_SEE);
}

static inline bool command_opens_verbatim(DocCommand command)
{
    return command_in_range(command, COMMAND_CODE, COMMAND_OTHER_OUTPUT);
}

static inline bool command_stands_within_text(DocCommand command)
{
    return command_in_range(command, COMMAND_ITALIC, COMMAND_BRANCH);
}

static inline bool command_sets_font(DocCommand command)
{
    return command_in_range(command, COMMAND_ITALIC, COMMAND_FIXED);
}

static inline bool command_links(DocCommand command)
{
    return command_in_range(command, COMMAND_REFERENCE, COMMAND_LINK);
}

static inline bool command_shows_nothing(DocCommand command)
{
    return command_in_range(command, COMMAND_HIDDEN, COMMAND_BRANCH);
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

/* How far a closer is looked for, which keeps the passes linear. */
static inline Slice within_reach(Slice text)
{
    enum { REACH = 600 };
    return slice_head(text, REACH);
}
