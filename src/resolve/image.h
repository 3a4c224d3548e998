/* Recognises an image from its bytes and tells its size. */
#pragma once

#include "base/slice.h"

typedef struct {
    double width; /* in pixels; 0 when the bytes are no image */
    double height;
    double pixels_per_inch;
    bool is_vector;
} ImageSize;

/* PNG, JPEG, GIF, BMP or SVG. */
ImageSize image_measure(Slice bytes);

/* svg.c */
ImageSize svg_measure(Slice bytes);
