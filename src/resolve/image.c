#include "resolve/image.h"

#include "model/document.h"
#include "resolve/bytes.h"

static bool has_tag(Slice bytes, size_t offset, const char *tag)
{
    return offset <= slice_length(bytes) &&
           slice_starts_with((Slice){bytes.start + offset, bytes.end}, tag);
}

/* With no unit, the two tell only the shape of a pixel. */
static void set_density(ImageSize *size, double across, double down, double inches_per_unit)
{
    const double unit = inches_per_unit > 0 ? inches_per_unit : MAX(MIN(across, down), 1);
    size->pixels_per_inch = across / unit;
    size->rows_per_inch = down / unit;
}

static ImageSize measure_png(Slice bytes)
{
    enum { FIRST_CHUNK = 8, CHUNK_FRAME = 12, METRES = 1 };
    ImageSize size = {.width = big_endian(bytes, 16, 4), .height = big_endian(bytes, 20, 4)};
    bool has_pixels = false;
    size_t at = FIRST_CHUNK;
    for (; at + CHUNK_FRAME <= slice_length(bytes) && !has_tag(bytes, at + 4, "IEND");
         at += CHUNK_FRAME + (size_t)big_endian(bytes, at, 4)) {
        has_pixels = has_pixels || has_tag(bytes, at + 4, "IDAT");
        if (has_tag(bytes, at + 4, "pHYs"))
            set_density(&size, big_endian(bytes, at + 8, 4), big_endian(bytes, at + 12, 4),
                        big_endian(bytes, at + 16, 1) == METRES ? INCHES_PER_METRE : 0);
    }
    return has_tag(bytes, FIRST_CHUNK + 4, "IHDR") && has_pixels ? size : (ImageSize){0};
}

/* Takes the density, unless there is one, and tells whether the image is to be turned on its side.
 */
static bool read_exif(Slice tiff, ImageSize *size)
{
    enum {
        ORIENTATION = 0x112,
        ACROSS = 0x11A,
        DOWN = 0x11B,
        UNIT = 0x128,
        ENTRY = 12,
        FIRST_TURNED = 5,
        CENTIMETRES = 3
    };
    uint32_t (*const number)(Slice, size_t, size_t) =
        has_tag(tiff, 0, "II") ? little_endian : big_endian;
    const size_t directory = number(tiff, 4, 4);
    double densities[2] = {0};
    double inches_per_unit = 1;
    bool is_turned = false;
    for (size_t index = 0; index < number(tiff, directory, 2) && index * ENTRY < slice_length(tiff);
         index++) {
        const size_t entry = directory + 2 + index * ENTRY;
        const uint32_t tag = number(tiff, entry, 2);
        const size_t offset = number(tiff, entry + 8, 4);
        if (tag == ORIENTATION)
            is_turned = number(tiff, entry + 8, 2) >= FIRST_TURNED;
        else if (tag == UNIT && number(tiff, entry + 8, 2) == CENTIMETRES)
            inches_per_unit = INCHES_PER_METRE / 100;
        else if (tag == ACROSS || tag == DOWN)
            densities[tag == DOWN] =
                (double)number(tiff, offset, 4) / MAX(number(tiff, offset + 4, 4), 1);
    }
    if (size->pixels_per_inch <= SCREEN_PIXELS_PER_INCH && densities[0] > 0)
        set_density(size, densities[0], densities[1], inches_per_unit);
    return is_turned;
}

static ImageSize measure_jpeg(Slice bytes)
{
    enum { INCHES = 1, CENTIMETRES = 2 };
    ImageSize size = {0};
    bool is_turned = false;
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
            set_density(&size, big_endian(bytes, at + 12, 2), big_endian(bytes, at + 14, 2),
                        unit == INCHES        ? 1
                        : unit == CENTIMETRES ? INCHES_PER_METRE / 100
                                              : 0);
        }
        const size_t end = MIN(at + 2 + big_endian(bytes, at + 2, 2), slice_length(bytes));
        if (marker == 0xE1 && has_tag(bytes, at + 4, "Exif") && at + 10 < end)
            is_turned = read_exif((Slice){bytes.start + at + 10, bytes.start + end}, &size);
        at += marker == 0xFF ? 1 : 2 + (size_t)big_endian(bytes, at + 2, 2);
    }
    return is_turned ? (ImageSize){size.height,          size.width, size.rows_per_inch,
                                   size.pixels_per_inch, false,      NULL}
                     : size;
}

static ImageSize measure_gif(Slice bytes)
{
    enum { DESCRIPTOR_END = 13, COLOUR_TABLE = 0x80 };
    const uint32_t flags = big_endian(bytes, 10, 1);
    const size_t first_block = DESCRIPTOR_END + (flags & COLOUR_TABLE ? 6U << (flags & 7) : 0);
    if (!has_tag(bytes, first_block, ",") && !has_tag(bytes, first_block, "!"))
        return (ImageSize){0};
    return (ImageSize){.width = little_endian(bytes, 6, 2), .height = little_endian(bytes, 8, 2)};
}

ImageSize image_measure(Slice bytes)
{
    static const struct {
        const char *signature;
        ImageSize (*measure)(Slice bytes);
        const char *extension;
    } formats[] = {
        {"\x89PNG\r\n\x1A\n", measure_png, ".png"},
        {"\xFF\xD8\xFF", measure_jpeg, ".jpg"},
        {"GIF87a", measure_gif, ".gif"},
        {"GIF89a", measure_gif, ".gif"},
        {"BM", bmp_measure, ".bmp"},
        {"", svg_measure, ".svg"},
    };
    size_t format = 0;
    while (!slice_starts_with(bytes, formats[format].signature))
        format++;
    ImageSize size = formats[format].measure(bytes);
    size.extension = formats[format].extension;
    if (!(size.width > 0 && size.height > 0))
        return (ImageSize){0};
    if (size.pixels_per_inch <= 0 || size.rows_per_inch <= 0)
        size.pixels_per_inch = size.rows_per_inch =
            MAX(MAX(size.pixels_per_inch, size.rows_per_inch), 1);
    /* A density below the screen's is an editor's default, not the author's wish. */
    const double least = MIN(size.pixels_per_inch, size.rows_per_inch);
    const double factor = least < SCREEN_PIXELS_PER_INCH + 1 ? SCREEN_PIXELS_PER_INCH / least : 1;
    size.pixels_per_inch *= factor;
    size.rows_per_inch *= factor;
    return size;
}

Adapted image_adapt(Slice bytes, ImageSize size)
{
    return size.is_vector            ? svg_adapt(bytes)
           : has_tag(bytes, 0, "BM") ? bmp_adapt(bytes)
                                     : (Adapted){0};
}
