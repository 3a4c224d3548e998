/* The page that lengths are chosen for, and how an image fits on it. Lengths are in dots. */
#pragma once

#include "model/document.h"

/* U++'s A4 text area. */
enum { DOTS_PER_INCH = 600, PAGE_WIDTH = 3968, PAGE_HEIGHT = 6074 };

/* The text of a help window of 640 pixels, and of the narrowest that is to look right. */
enum { WINDOW_WIDTH = 3400, NARROW_WIDTH = 2800 };

/* The text of a window of 640 pixels that also shows a book's tree, with some to spare. */
enum { BESIDE_TREE_WIDTH = 2000 };

typedef struct {
    int width;
    int height;
} ImageBox;

/* For a figure that has an image. `room` is what it has on the page. */
ImageBox image_fit(const Figure *figure, int room);
