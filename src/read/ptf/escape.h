/* What a backslash and the characters after it stand for. */
#pragma once

#include "base/slice.h"

#include <glib.h>

typedef enum {
    ESCAPE_NONE,  /* the backslash is text */
    ESCAPE_QUOTE, /* the next byte is text */
    ESCAPE_CODE,  /* a character by its number, or a hard space */
    ESCAPE_BREAK,
    ESCAPE_SPACED_BREAK, /* blanks stand between the backslash and the end of the line */
    ESCAPE_WINDOWS_CODE, /* from 128 to 159: a control in Latin-1, but meant as in Windows-1252 */
    ESCAPE_CONTROL,
    ESCAPE_LONE_SURROGATE,
} EscapeKind;

typedef struct {
    EscapeKind kind;
    gunichar character;
    const char *end;
} Escape;

/* `text` starts with the backslash. */
Escape escape_read(Slice text);
