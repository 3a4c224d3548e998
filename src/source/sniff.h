/* What a file's bytes say about their encoding. The bytes must be sealed. */
#pragma once

#include "base/slice.h"

/* The iconv name of the UTF-16 or UTF-32 form that the bytes are in, or NULL. */
const char *sniff_wide_encoding(Slice bytes);

bool sniff_is_binary(Slice bytes);

/* Whether the bytes hold at least as many UTF-8 sequences as stray bytes. */
bool sniff_is_mostly_utf8(Slice bytes);

/* The length of the valid sequence of several bytes that starts `bytes`, or 0. */
static inline size_t sniff_utf8_length(Slice bytes)
{
    const unsigned char lead = (unsigned char)bytes.start[0];
    const size_t length = lead < 0xC2 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : lead < 0xF5 ? 4 : 0;
    if (length == 0 || length > slice_length(bytes))
        return 0;
    for (size_t index = 1; index < length; index++)
        if (!is_utf8_tail(bytes.start[index]))
            return 0;
    const unsigned char second = (unsigned char)bytes.start[1];
    const bool overlong = (lead == 0xE0 && second < 0xA0) || (lead == 0xF0 && second < 0x90);
    const bool unassignable = (lead == 0xED && second > 0x9F) || (lead == 0xF4 && second > 0x8F);
    return overlong || unassignable ? 0 : length;
}
