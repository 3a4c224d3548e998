#include "suites.h"

#include "resolve/image.h"

#include <glib.h>

#define BYTES(text) text, sizeof(text) - 1
#define PNG_START "\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\1\0\0\0\0\x20\x08\2\0\0\0CRC!"
#define PNG_PIXELS "\0\0\0\0IDATCRC!"

static const struct {
    const char *bytes;
    size_t length;
    const char *size; /* in pixels, and pixels to the inch */
} images[] = {
    {BYTES(PNG_START PNG_PIXELS), "256x32 at 96"},
    {BYTES(PNG_START "\0\0\0\x09pHYs\0\0\x2E\x23\0\0\x2E\x23\1CRC!" PNG_PIXELS), "256x32 at 300"},
    {BYTES(PNG_START "\0\0\0\x09pHYs\0\0\x0B\x13\0\0\x0B\x13\1CRC!" PNG_PIXELS), "256x32 at 96"},
    {BYTES("\xFF\xD8\xFF\xE0\0\x10JFIF\0\1\1\1\0\x96\0\x96\0\0\xFF\xC2\0\x11\x08\0\x20\1\0"),
     "256x32 at 150"},
    {BYTES("GIF89a\0\1\x20\0\x80\0\0rgbrgb,"), "256x32 at 96"},
    {BYTES("BMsizerrrroffs\x28\0\0\0\0\1\0\0\xE0\xFF\xFF\xFF"), "256x32 at 96"},
    {BYTES("<?xml version='1.0'?>\n<!-- c --><svg width='2in' height='36pt'/>"), "192x48 at 96"},
    {BYTES("<svg width='100%' viewBox='0,0 40 10'></svg>"), "40x10 at 96"},
    {BYTES("<svg height='20' viewBox='0 0 40 10'></svg>"), "80x20 at 96"},
    {BYTES(PNG_START), "0x0 at 0"},
    {BYTES("GIF89a is the name of a format"), "0x0 at 0"},
    {BYTES("BMW is a make of car, and not a bitmap"), "0x0 at 0"},
    {BYTES("<html><svg width='1' height='1'/></html>"), "0x0 at 0"},
    {BYTES("password = <svg>"), "0x0 at 0"},
    {BYTES(""), "0x0 at 0"},
};

START_TEST(measures_an_image_and_no_other_file)
{
    const ImageSize size =
        image_measure((Slice){images[_i].bytes, images[_i].bytes + images[_i].length});
    g_autofree char *measured =
        g_strdup_printf("%.0fx%.0f at %.0f", size.width, size.height, size.pixels_per_inch);
    ck_assert_str_eq(measured, images[_i].size);
}
END_TEST

START_TEST(reads_no_further_than_a_cut_off_image_goes)
{
    for (size_t length = 1; length < images[_i].length; length++) {
        g_autofree char *part = g_memdup2(images[_i].bytes, length);
        const ImageSize size = image_measure((Slice){part, part + length});
        ck_assert((size.width > 0) == (size.height > 0));
    }
}
END_TEST

void add_image_tests(TCase *tests)
{
    tcase_add_loop_test(tests, measures_an_image_and_no_other_file, 0, G_N_ELEMENTS(images));
    tcase_add_loop_test(tests, reads_no_further_than_a_cut_off_image_goes, 0, G_N_ELEMENTS(images));
}
