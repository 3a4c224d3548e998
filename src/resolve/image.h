/* Recognises an image from its bytes and tells its size. */
#pragma once

#include "base/slice.h"

#include <glib.h>

#define INCHES_PER_METRE 39.37

typedef struct {
    double width; /* in pixels; 0 when the bytes are no image */
    double height;
    double pixels_per_inch;
    double rows_per_inch;
    bool is_vector;
    const char *extension; /* of its format, with the dot */
} ImageSize;

/* PNG, JPEG, GIF, BMP or SVG. */
ImageSize image_measure(Slice bytes);

typedef struct {
    GBytes *bytes; /* NULL to embed it as it is */
    const char
        *problem; /* that is left, as what follows the figure's name in a sentence; or NULL */
} Adapted;

/* Makes an image that has been measured into one that U++ draws right. */
Adapted image_adapt(Slice bytes, ImageSize size);

ImageSize bmp_measure(Slice bytes);
Adapted bmp_adapt(Slice bytes);
ImageSize svg_measure(Slice bytes);
Adapted svg_adapt(Slice bytes);
/* Leaves `box` as it is unless `text` is a sound "viewBox". */
void svg_read_box(const char *text, double box[4]);
