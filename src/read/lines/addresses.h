/* Finds the web and mail addresses in running text. */
#pragma once

#include "base/slice.h"

typedef struct {
    Slice text;         /* without the punctuation after it; no slice when there is none */
    const char *scheme; /* what a link needs before the text; may be empty */
} Address;

/* The first one in `text`, which can be scanned. */
Address address_find(Slice text);
