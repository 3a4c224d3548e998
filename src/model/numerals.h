/* List numbers as U++ spells them. */
#pragma once

#include "model/document.h"

typedef struct {
    char text[sizeof "18446744073709551615"];
} Numeral;

Numeral numeral_of(ListKind kind, size_t number);

/* At least the width of any of the numbers from 1 to `count`, in percent of the font's size. */
int widest_numeral(ListKind kind, size_t count);
