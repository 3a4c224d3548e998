/* BMP. U++ draws only its plainest kind right, so the others are rewritten as that. */
#include "resolve/image.h"

#include "base/limits.h"
#include "resolve/bytes.h"

enum { FILE_HEADER = 14, OLD_HEADER = 12, PLAIN_HEADER = 40, LONGEST_HEADER = 124 };
enum { PACKED_PLAIN, PACKED_RLE8, PACKED_RLE4, PACKED_FIELDS, PACKED_ALPHA_FIELDS = 6 };

typedef struct {
    Slice bytes;
    size_t header;
    size_t width;
    size_t height;
    bool is_top_down;
    uint32_t bits;
    uint32_t packing;
    size_t pixels;     /* their offset */
    uint32_t masks[4]; /* blue, green, red and alpha */
} Bitmap;

ImageSize bmp_measure(Slice bytes)
{
    const uint32_t header = little_endian(bytes, FILE_HEADER, 4);
    if (header == OLD_HEADER)
        return (ImageSize){.width = little_endian(bytes, 18, 2),
                           .height = little_endian(bytes, 20, 2)};
    if (header < PLAIN_HEADER || header > LONGEST_HEADER)
        return (ImageSize){0};
    const double height = (int32_t)little_endian(bytes, 22, 4); /* negative when top-down */
    return (ImageSize){(int32_t)little_endian(bytes, 18, 4),
                       ABS(height),
                       little_endian(bytes, 38, 4) / INCHES_PER_METRE,
                       little_endian(bytes, 42, 4) / INCHES_PER_METRE,
                       false,
                       NULL};
}

static Bitmap read_header(Slice bytes)
{
    const ImageSize size = bmp_measure(bytes);
    Bitmap map = {.bytes = bytes,
                  .header = little_endian(bytes, FILE_HEADER, 4),
                  .width = (size_t)size.width,
                  .height = (size_t)size.height,
                  .pixels = little_endian(bytes, 10, 4)};
    const bool is_old = map.header == OLD_HEADER;
    map.is_top_down = !is_old && (int32_t)little_endian(bytes, 22, 4) < 0;
    map.bits = little_endian(bytes, is_old ? 24 : 28, 2);
    map.packing = is_old ? PACKED_PLAIN : little_endian(bytes, 30, 4);
    const bool has_fields = map.packing == PACKED_FIELDS || map.packing == PACKED_ALPHA_FIELDS;
    for (size_t color = 0; color < 3; color++)
        map.masks[color] = has_fields       ? little_endian(bytes, 62 - 4 * color, 4)
                           : map.bits == 16 ? 0x1FU << (5 * color)
                                            : 0xFFU << (8 * color);
    if (has_fields && (map.header >= PLAIN_HEADER + 16 || map.packing == PACKED_ALPHA_FIELDS))
        map.masks[3] = little_endian(bytes, 66, 4);
    return map;
}

static size_t row_bytes(size_t width, size_t bits)
{
    return (width * bits + 31) / 32 * 4;
}

/* From 0 to 255. A field that is not there is full. */
static unsigned field_of(uint32_t value, uint32_t mask)
{
    return mask ? (unsigned)((guint64)(value & mask) * 255 / mask) : 255;
}

/* What is transparent lies on white. */
static void put_pixel(const Bitmap *map, guchar *pixels, size_t x, size_t y, uint32_t value)
{
    if (x >= map->width || y >= map->height)
        return;
    guchar *to =
        pixels + (map->is_top_down ? map->height - 1 - y : y) * row_bytes(map->width, 24) + 3 * x;
    const size_t entry =
        FILE_HEADER + map->header + (size_t)value * (map->header == OLD_HEADER ? 3 : 4);
    const unsigned alpha = field_of(value, map->masks[3]);
    for (size_t color = 0; color < 3; color++)
        to[color] =
            (guchar)(map->bits <= 8
                         ? little_endian(map->bytes, entry + color, 1)
                         : (field_of(value, map->masks[color]) * alpha + 255 * (255 - alpha)) /
                               255);
}

/* The one at `index` in a row that starts at `offset`. */
static uint32_t value_at(const Bitmap *map, size_t offset, size_t index)
{
    const size_t bit = index * map->bits;
    const uint32_t value = little_endian(map->bytes, offset + bit / 8, (map->bits + 7) / 8);
    return map->bits < 8 ? value >> (8 - map->bits - bit % 8) & ((1U << map->bits) - 1) : value;
}

static void unpack_runs(const Bitmap *map, guchar *pixels)
{
    enum { END_OF_LINE, END_OF_IMAGE, MOVE };
    size_t x = 0;
    size_t y = 0;
    for (size_t at = map->pixels; at + 1 < slice_length(map->bytes) && y < map->height; at += 2) {
        const size_t count = little_endian(map->bytes, at, 1);
        const size_t code = little_endian(map->bytes, at + 1, 1);
        for (size_t index = 0; index < count && x < map->width; index++)
            put_pixel(map, pixels, x++, y, value_at(map, at + 1, index % (8 / map->bits)));
        if (count > 0)
            continue;
        if (code == END_OF_IMAGE)
            return;
        if (code == END_OF_LINE) {
            x = 0;
            y++;
        } else if (code == MOVE) {
            at += 2;
            x += little_endian(map->bytes, at, 1);
            y += little_endian(map->bytes, at + 1, 1);
        } else {
            for (size_t index = 0; index < code; index++)
                put_pixel(map, pixels, x++, y, value_at(map, at + 2, index));
            at += (code * map->bits + 15) / 16 * 2;
        }
    }
}

static GBytes *rewrite(const Bitmap *map, bool has_runs)
{
    enum { START = FILE_HEADER + PLAIN_HEADER };
    const size_t size = START + row_bytes(map->width, 24) * map->height;
    const size_t fields[] = {size,         0, START,       PLAIN_HEADER, map->width, map->height,
                             1 | 24 << 16, 0, size - START};
    guchar *file = g_malloc0(size);
    file[0] = 'B';
    file[1] = 'M';
    for (size_t index = 0; index < 4 * G_N_ELEMENTS(fields); index++)
        file[2 + index] = (guchar)(fields[index / 4] >> (8 * (index % 4)));
    if (has_runs)
        unpack_runs(map, file + START);
    for (size_t y = 0; y < map->height && !has_runs; y++)
        for (size_t x = 0; x < map->width; x++)
            put_pixel(map, file + START, x, y,
                      value_at(map, map->pixels + y * row_bytes(map->width, map->bits), x));
    return g_bytes_new_take(file, size);
}

Adapted bmp_adapt(Slice bytes)
{
    const Bitmap map = read_header(bytes);
    const bool has_runs = (map.packing == PACKED_RLE8 && map.bits == 8) ||
                          (map.packing == PACKED_RLE4 && map.bits == 4);
    const bool has_fields =
        (map.packing == PACKED_FIELDS || map.packing == PACKED_ALPHA_FIELDS) && map.bits >= 16;
    const bool has_known_depth =
        map.bits == 1 || map.bits == 4 || (map.bits % 8 == 0 && map.bits > 0 && map.bits <= 32);
    if (!has_known_depth || !(has_runs || has_fields || map.packing == PACKED_PLAIN))
        return (Adapted){.problem = "is a kind of BMP that U++ cannot draw"};
    if (!has_runs && map.pixels + row_bytes(map.width, map.bits) * map.height > slice_length(bytes))
        return (Adapted){.problem = "is cut off"};
    /* U++ takes the pixels to follow the palette, wherever the header puts them. */
    const size_t listed = little_endian(bytes, 46, 4);
    const size_t colors = listed == 0 && map.bits <= 8 ? (size_t)1 << map.bits : listed;
    if (map.header >= PLAIN_HEADER && map.packing == PACKED_PLAIN && !map.is_top_down &&
        map.pixels == FILE_HEADER + map.header + 4 * colors)
        return (Adapted){0};
    if (row_bytes(map.width, 24) * map.height > LIMIT_IMAGE_BYTES)
        return (Adapted){.problem =
                             "is a kind of BMP that U++ cannot draw, and is too large to rewrite"};
    return (Adapted){.bytes = rewrite(&map, has_runs)};
}
