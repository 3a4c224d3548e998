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
    {BYTES(
         "\xFF\xD8\xFF\xE1\0\x36"
         "Exif\0\0MM\0*\0\0\0\x08\0\2\1\x12\0\3\0\0\0\1\0\6\0\0\1\x1A\0\5\0\0\0\1\0\0\0\x26\0\0\0\0"
         "\0\0\1\x2C\0\0\0\1\xFF\xC0\0\x11\x08\0\x20\1\0"),
     "32x256 at 300"},
    {BYTES(PNG_START "\0\0\0\x09pHYs\0\0\x2E\x23\0\0\x17\x12\1CRC!" PNG_PIXELS),
     "256x32 at 300 by 150"},
    {BYTES("BMsizerrrroffs\x28\0\0\0\0\1\0\0\x20\0\0\0plbipacksize\x23\x2E\0\0\x23\x2E\0\0"),
     "256x32 at 300"},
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
        g_strdup_printf(size.pixels_per_inch - size.rows_per_inch > 1 ? "%.0fx%.0f at %.0f by %.0f"
                                                                      : "%.0fx%.0f at %.0f",
                        size.width, size.height, size.pixels_per_inch, size.rows_per_inch);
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

#define BMP(offset, height, bits, packing)                                                         \
    "BM\0\0\0\0\0\0\0\0" offset "\0\0\0\x28\0\0\0\1\0\0\0" height "\1\0" bits "\0" packing         \
    "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\2\0\0\0\0\0\0\0"

/* Each is a red pixel above a blue one. */
static const struct {
    const char *bytes;
    size_t length;
} bitmaps[] = {
    {BYTES(BMP("\x36", "\xFE\xFF\xFF\xFF", "\x18", "\0") "\0\0\xFF\0\xFF\0\0\0")},
    {BYTES(BMP("\x42", "\2\0\0\0", "\x10",
               "\3") "\0\xF8\0\0\xE0\7\0\0\x1F\0\0\0\x1F\0\0\0\0\xF8\0\0")},
    {BYTES(BMP("\x3E", "\2\0\0\0", "\x08", "\1") "\xFF\0\0\0\0\0\xFF\0\1\0\0\0\1\1\0\1")},
    {BYTES("BM\0\0\0\0\0\0\0\0\x20\0\0\0\x0C\0\0\0\1\0\2\0\1\0\1\0\xFF\0\0\0\0\xFF\0\0\0\0\x80\0\0"
           "\0")},
};

static Adapted adapted(Slice bytes)
{
    return image_adapt(bytes, image_measure(bytes));
}

START_TEST(an_unusual_bmp_becomes_a_plain_one)
{
    g_autoptr(GBytes) plain =
        adapted((Slice){bitmaps[_i].bytes, bitmaps[_i].bytes + bitmaps[_i].length}).bytes;
    ck_assert_ptr_nonnull(plain);
    gsize size = 0;
    const char *bytes = g_bytes_get_data(plain, &size);
    ck_assert_uint_eq(size, 62);
    ck_assert_mem_eq(bytes + 54, "\xFF\0\0\0\0\0\xFF\0", 8);
    ck_assert_ptr_null(adapted((Slice){bytes, bytes + size}).bytes);
    ck_assert_str_eq(adapted((Slice){bytes, bytes + size - 1}).problem, "is cut off");
}
END_TEST

START_TEST(an_svg_shows_its_view_box_and_what_is_in_links)
{
    g_autoptr(GBytes) bytes =
        adapted(
            slice_of(
                "<svg xmlns='x' viewBox='1 2 40 10'><switch><foreignObject/><a><circle cx='50%'/>"
                "</a><text>no</text></switch><script>x</script></svg>"))
            .bytes;
    g_autofree char *text = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    ck_assert_str_eq(strstr(text, " x="),
                     " x=\"1\" y=\"2\" width=\"40\" height=\"10\"/><g><g><circle "
                     "cx=\"20\"></circle></g></g></svg>");
    ck_assert_ptr_nonnull(adapted(slice_of("<svg><image/></svg>")).problem);
    ck_assert_ptr_nonnull(adapted(slice_of("<svg><g style='marker-end: url(#a)'/></svg>")).problem);
    ck_assert_ptr_null(adapted(slice_of("<svg><g style='marker:none'/></svg>")).problem);
}
END_TEST

void add_image_tests(TCase *tests)
{
    tcase_add_loop_test(tests, an_unusual_bmp_becomes_a_plain_one, 0, G_N_ELEMENTS(bitmaps));
    tcase_add_test(tests, an_svg_shows_its_view_box_and_what_is_in_links);
    tcase_add_loop_test(tests, measures_an_image_and_no_other_file, 0, G_N_ELEMENTS(images));
    tcase_add_loop_test(tests, reads_no_further_than_a_cut_off_image_goes, 0, G_N_ELEMENTS(images));
}
