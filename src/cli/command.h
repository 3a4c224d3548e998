/* What the command line asks for. */
#pragma once

#include "run/request.h"

enum { EXIT_USAGE = 2 };

typedef enum { ACTION_CONVERT, ACTION_HELP, ACTION_VERSION, ACTION_PRINT_STYLES } Action;

typedef enum { NOTATION_TEXT, NOTATION_JSON, NOTATION_GITHUB } Notation;

/* Its strings point into the arguments, but for the inputs, the group and the globs. */
typedef struct {
    Request request; /* first, since its functions are given this */
    Action action;
    Notation notation;
    size_t jobs; /* 0 for as many as there are processors */
    bool is_quiet;
} Command;

/* Returns NULL, or what is wrong with the usage, to be freed. Clear the command either way. */
char *command_parse(Command *command, char **arguments);
void command_clear(Command *command);

/* help.c */
const char *command_help(void);
