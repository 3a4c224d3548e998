/* List numbers as U++ spells them. */
#pragma once

#include "base/output.h"
#include "model/document.h"

void numeral_write(Output *out, ListKind kind, size_t number);

/* At least the width of any of the numbers from 1 to `count`, in percent of the font's size. */
int widest_numeral(ListKind kind, size_t count);
