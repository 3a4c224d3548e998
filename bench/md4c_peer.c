/* md4c_peer FILE: Markdown to HTML on standard output, as fast as md4c can be driven. */
#include <glib.h>
#include <md4c-html.h>
#include <stdio.h>

/* md4c hands over a few bytes at a time, and a call of stdio for each would handicap it. */
typedef struct {
    char bytes[96 * 1024];
    size_t count;
} Buffer;

static void flush(Buffer *buffer)
{
    (void)fwrite(buffer->bytes, 1, buffer->count, stdout);
    buffer->count = 0;
}

static void take(const MD_CHAR *html, MD_SIZE length, void *context)
{
    Buffer *buffer = context;
    if (buffer->count + length > sizeof buffer->bytes)
        flush(buffer);
    if (length > sizeof buffer->bytes) {
        (void)fwrite(html, 1, length, stdout);
    } else {
        memcpy(buffer->bytes + buffer->count, html, length);
        buffer->count += length;
    }
}

int main(int count, char **arguments)
{
    static Buffer buffer;
    g_autofree char *markdown = NULL;
    gsize length = 0;
    if (count != 2 || !g_file_get_contents(arguments[1], &markdown, &length, NULL))
        return 2;
    const int status = md_html(markdown, (MD_SIZE)length, take, &buffer, MD_FLAG_TABLES, 0);
    flush(&buffer);
    return status != 0;
}
