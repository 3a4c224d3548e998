#include "write/page.h"

ImageBox image_fit(const Figure *figure, int room)
{
    /* The rest of a page is for the caption, a header and a footer. */
    const double most_height = PAGE_HEIGHT * 0.85;
    /* A window squeezes an image that is too wide for it, and keeps its height. */
    const double most_width = MAX(room * NARROW_WIDTH / PAGE_WIDTH, 1);
    const double wanted =
        figure->page_share > 0 ? figure->page_share * most_width / figure->width : DOTS_PER_INCH;
    const double dots_per_inch =
        MIN(wanted, MIN(most_width / figure->width, most_height / figure->height));
    return (ImageBox){MAX((int)(figure->width * dots_per_inch + 0.5), 1),
                      MAX((int)(figure->height * dots_per_inch + 0.5), 1)};
}
