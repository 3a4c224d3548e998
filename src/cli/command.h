/* What the command line asks for. */
#pragma once

#include "convert/formats.h"
#include "run/globs.h"

enum { EXIT_USAGE = 2 };

typedef enum { ACTION_CONVERT, ACTION_HELP, ACTION_VERSION, ACTION_PRINT_STYLES } Action;

typedef enum { NOTATION_TEXT, NOTATION_JSON, NOTATION_GITHUB } Notation;

/* Its strings point into the arguments, but for the inputs, the group and the globs. */
typedef struct {
    Options options;
    Action action;
    VECTOR(char *) inputs;
    Globs included; /* in folders, beside what is always found */
    Globs excluded;
    const char *output;
    const char *folder;
    const char *depfile;
    const char *styles;
    char *group_folder; /* that topics are written to, or NULL */
    char *topic_list;   /* its all.i */
    char *topic_group;  /* "PACKAGE/GROUP", given or taken from the path; NULL when unknown */
    Format format;
    Notation notation;
    size_t jobs; /* 0 for as many as there are processors */
    bool has_format;
    bool is_strict;
    bool is_quiet;
    bool only_checks;
    bool is_includable;
    bool is_book;
} Command;

/* Returns NULL, or what is wrong with the usage, to be freed. Clear the command either way. */
char *command_parse(Command *command, char **arguments);
void command_clear(Command *command);

static inline size_t command_threads(const Command *command)
{
    return command->jobs ? command->jobs : g_get_num_processors();
}

/* help.c */
const char *command_help(void);
