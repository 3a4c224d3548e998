/* Numbers in an image's bytes. Past the end they are 0, so a cut-off header measures as no image.
 */
#pragma once

#include "base/slice.h"

#include <glib.h>
#include <stdint.h>

static inline uint32_t big_endian(Slice bytes, size_t offset, size_t width)
{
    uint32_t value = 0;
    for (size_t index = 0; index < width && offset + width <= slice_length(bytes); index++)
        value = value << 8 | (guchar)bytes.start[offset + index];
    return value;
}

static inline uint32_t little_endian(Slice bytes, size_t offset, size_t width)
{
    return GUINT32_SWAP_LE_BE(big_endian(bytes, offset, width)) >> (32 - 8 * width);
}
