#include "resolve/image.h"

#include "model/document.h"

#include <glib.h>
#include <stdint.h>

/* The readers give 0 past the end, so a cut-off header measures as no image. */
static uint32_t big_endian(Slice bytes, size_t offset, size_t width)
{
    uint32_t value = 0;
    for (size_t index = 0; index < width && offset + width <= slice_length(bytes); index++)
        value = value << 8 | (guchar)bytes.start[offset + index];
    return value;
}

static uint32_t little_endian(Slice bytes, size_t offset, size_t width)
{
    return GUINT32_SWAP_LE_BE(big_endian(bytes, offset, width)) >> (32 - 8 * width);
}

static bool has_tag(Slice bytes, size_t offset, const char *tag)
{
    return offset <= slice_length(bytes) &&
           slice_starts_with((Slice){bytes.start + offset, bytes.end}, tag);
}

static ImageSize measure_png(Slice bytes)
{
    enum { FIRST_CHUNK = 8, CHUNK_FRAME = 12, METRES = 1 };
    const double inches_per_metre = 39.37;
    ImageSize size = {big_endian(bytes, 16, 4), big_endian(bytes, 20, 4), 0, false};
    bool has_pixels = false;
    size_t at = FIRST_CHUNK;
    for (; at + CHUNK_FRAME <= slice_length(bytes) && !has_tag(bytes, at + 4, "IEND");
         at += CHUNK_FRAME + (size_t)big_endian(bytes, at, 4)) {
        has_pixels = has_pixels || has_tag(bytes, at + 4, "IDAT");
        if (has_tag(bytes, at + 4, "pHYs") && big_endian(bytes, at + 16, 1) == METRES)
            size.pixels_per_inch = big_endian(bytes, at + 8, 4) / inches_per_metre;
    }
    return has_tag(bytes, FIRST_CHUNK + 4, "IHDR") && has_pixels ? size : (ImageSize){0};
}

static ImageSize measure_jpeg(Slice bytes)
{
    enum { INCHES = 1, CENTIMETRES = 2 };
    ImageSize size = {0};
    for (size_t at = 2; big_endian(bytes, at, 1) == 0xFF;) {
        const uint32_t marker = big_endian(bytes, at + 1, 1);
        const bool is_frame =
            (marker & 0xF0) == 0xC0 && marker != 0xC4 && marker != 0xC8 && marker != 0xCC;
        if (is_frame) {
            size.height = big_endian(bytes, at + 5, 2);
            size.width = big_endian(bytes, at + 7, 2);
            break;
        }
        if (marker == 0xE0 && has_tag(bytes, at + 4, "JFIF")) {
            const uint32_t unit = big_endian(bytes, at + 11, 1);
            size.pixels_per_inch = big_endian(bytes, at + 12, 2) * (unit == INCHES        ? 1
                                                                    : unit == CENTIMETRES ? 2.54
                                                                                          : 0);
        }
        at += marker == 0xFF ? 1 : 2 + (size_t)big_endian(bytes, at + 2, 2);
    }
    return size;
}

static ImageSize measure_gif(Slice bytes)
{
    enum { DESCRIPTOR_END = 13, COLOUR_TABLE = 0x80 };
    const uint32_t flags = big_endian(bytes, 10, 1);
    const size_t first_block = DESCRIPTOR_END + (flags & COLOUR_TABLE ? 6U << (flags & 7) : 0);
    if (!has_tag(bytes, first_block, ",") && !has_tag(bytes, first_block, "!"))
        return (ImageSize){0};
    return (ImageSize){little_endian(bytes, 6, 2), little_endian(bytes, 8, 2), 0, false};
}

static ImageSize measure_bmp(Slice bytes)
{
    enum { OLD_HEADER = 12, SHORTEST_HEADER = 40, LONGEST_HEADER = 124 };
    const uint32_t header = little_endian(bytes, 14, 4);
    if (header == OLD_HEADER)
        return (ImageSize){little_endian(bytes, 18, 2), little_endian(bytes, 20, 2), 0, false};
    if (header < SHORTEST_HEADER || header > LONGEST_HEADER)
        return (ImageSize){0};
    const double height = (int32_t)little_endian(bytes, 22, 4); /* negative when top-down */
    return (ImageSize){(int32_t)little_endian(bytes, 18, 4), ABS(height), 0, false};
}

ImageSize image_measure(Slice bytes)
{
    static const struct {
        const char *signature;
        ImageSize (*measure)(Slice bytes);
    } formats[] = {
        {"\x89PNG\r\n\x1A\n", measure_png},
        {"\xFF\xD8\xFF", measure_jpeg},
        {"GIF87a", measure_gif},
        {"GIF89a", measure_gif},
        {"BM", measure_bmp},
        {"", svg_measure},
    };
    size_t format = 0;
    while (!slice_starts_with(bytes, formats[format].signature))
        format++;
    ImageSize size = formats[format].measure(bytes);
    if (!(size.width > 0 && size.height > 0))
        return (ImageSize){0};
    /* A density below the screen's is an editor's default, not the author's wish. */
    if (size.pixels_per_inch < SCREEN_PIXELS_PER_INCH + 1)
        size.pixels_per_inch = SCREEN_PIXELS_PER_INCH;
    return size;
}
