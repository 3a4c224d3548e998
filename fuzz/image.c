/* Fuzzes the measuring and rewriting of images. */
#include "harness.h"

#include "resolve/image.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    enum { MOST_PIXELS = 1 << 16 };
    const char *start = size > 0 ? (const char *)data : "";
    const Slice bytes = {start, start + size};
    const ImageSize measured = image_measure(bytes);
    if (measured.width > 0 &&
        (measured.is_vector || measured.width * measured.height < MOST_PIXELS))
        g_bytes_unref(image_adapt(bytes, measured).bytes);
    return 0;
}
