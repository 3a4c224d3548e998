/* The images among the objects, as the bytes of a file. */
#include "read/qtf/rich.h"

#include "base/limits.h"
#include "base/text.h"
#include "source/report.h"

#include <zlib.h>

/* Each group starts with a byte that has the high bits of the seven after it. */
static void append_seven_bit(GByteArray *bytes, Slice data)
{
    unsigned high_bits = 0;
    size_t place = 0;
    for (const char *at = data.start; at < data.end; at++) {
        if ((guchar)*at < ' ')
            continue;
        const guint8 byte = (guint8)((*at & 0x7F) | (high_bits & 1) << 7);
        if (place > 0)
            g_byte_array_append(bytes, &byte, 1);
        high_bits = place > 0 ? high_bits >> 1 : (guchar)*at;
        place = (place + 1) % 8;
    }
}

static GBytes *decode(Slice data)
{
    GByteArray *bytes = g_byte_array_sized_new((guint)slice_length(data) + 3);
    if (slice_take(&data, "(")) {
        gint state = 0;
        guint saved = 0;
        g_byte_array_set_size(bytes, (guint)g_base64_decode_step(data.start, slice_length(data),
                                                                 bytes->data, &state, &saved));
    } else if (slice_take(&data, "`")) {
        for (const char *at = data.start; at < data.end; at++)
            if ((guchar)*at >= ' ' && (*at != '`' || ++at < data.end))
                g_byte_array_append(bytes, (const guint8 *)at, 1);
    } else {
        append_seven_bit(bytes, data);
    }
    return g_byte_array_free_to_bytes(bytes);
}

typedef struct {
    size_t width;
    size_t height;
    size_t channels; /* 3, or 4 with alpha */
    guint8 *pixels;
} Raster;

static void append_chunk(GByteArray *png, const char *type, const guint8 *data, size_t length)
{
    const guint32 size = GUINT32_TO_BE((guint32)length);
    g_byte_array_append(png, (const guint8 *)&size, sizeof size);
    const guint start = png->len;
    g_byte_array_append(g_byte_array_append(png, (const guint8 *)type, 4), data, (guint)length);
    const guint32 check = GUINT32_TO_BE((guint32)crc32(0, png->data + start, png->len - start));
    g_byte_array_append(png, (const guint8 *)&check, sizeof check);
}

/* U++ keeps colors multiplied by their alpha, and PNG does not. */
static void copy_row(guint8 *to, const guint8 *from, const Raster *raster)
{
    memcpy(to, from, raster->width * raster->channels);
    for (guint8 *pixel = to; raster->channels == 4 && pixel < to + 4 * raster->width; pixel += 4)
        for (size_t channel = 0; channel < 3 && pixel[3] > 0 && pixel[3] < 255; channel++)
            pixel[channel] = (guint8)MIN((pixel[channel] * 255 + pixel[3] / 2) / pixel[3], 255);
}

static GBytes *png_of(const Raster *raster)
{
    enum { RGB = 2, RGBA = 6 };
    const size_t row = raster->width * raster->channels;
    const size_t size = (row + 1) * raster->height;
    guint8 *rows = g_malloc0(size);
    for (size_t index = 0; index < raster->height; index++)
        copy_row(rows + index * (row + 1) + 1, raster->pixels + index * row, raster);
    uLongf length = compressBound((uLong)size);
    guint8 *packed = g_malloc(length);
    compress(packed, &length, rows, (uLong)size);
    g_free(rows);
    const guint8 header[13] = {[2] = (guint8)(raster->width >> 8),
                               [3] = (guint8)raster->width,
                               [6] = (guint8)(raster->height >> 8),
                               [7] = (guint8)raster->height,
                               [8] = 8,
                               [9] = raster->channels == 4 ? RGBA : RGB};
    GByteArray *png =
        g_byte_array_append(g_byte_array_new(), (const guint8 *)"\x89PNG\r\n\x1A\n", 8);
    append_chunk(png, "IHDR", header, sizeof header);
    append_chunk(png, "IDAT", packed, length);
    append_chunk(png, "IEND", header, 0);
    g_free(packed);
    return g_byte_array_free_to_bytes(png);
}

/* U++'s own format: a header with the channels and the size, and then the pixels, compressed. */
static GBytes *unpack_image(Workspace *space, GBytes *data, const char *at)
{
    enum { HEADER = 13, PACKING = 16 };
    gsize length = 0;
    const guint8 *bytes = g_bytes_get_data(data, &length);
    if (length <= HEADER)
        return NULL;
    Raster raster = {bytes[1] + 256U * bytes[2], bytes[3] + 256U * bytes[4], bytes[0] & 0x3FU,
                     NULL};
    const guint64 size = (guint64)raster.width * raster.height * raster.channels;
    if (size == 0 || raster.channels < 3 || raster.channels > 4)
        return NULL;
    if (size > LIMIT_UNPACKED_IMAGE_BYTES)
        report_fault(space, FAULT_LIMIT, at,
                     "this image has more than %d MB when it is unpacked, which is the limit",
                     LIMIT_UNPACKED_IMAGE_BYTES / MEGABYTE);
    if (space->failed || !workspace_expand(space, (size_t)size / PACKING, at))
        return NULL;
    guint8 *pixels = raster.pixels = g_malloc((size_t)size);
    uLongf unpacked = (uLongf)size;
    const int outcome = uncompress(pixels, &unpacked, bytes + HEADER, (uLong)(length - HEADER));
    GBytes *png = outcome == Z_OK && unpacked == size ? png_of(&raster) : NULL;
    g_free(pixels);
    return png;
}

bool object_is_image(const RichObject *object)
{
    return text_is_among(object->type, "image rawimage PNG PING");
}

GBytes *object_image(Workspace *space, const RichObject *object)
{
    const bool is_file = !slice_equals(object->type, "image");
    if (!object_is_image(object))
        return NULL;
    g_autoptr(GBytes) data = decode(object->data);
    return is_file ? g_steal_pointer(&data) : unpack_image(space, data, object->at);
}
