/* The output formats: their names, their files' extensions and their writers. */
#pragma once

#include "convert/conversion.h"

typedef enum {
    FORMAT_QTF,
    FORMAT_TOPIC,
    FORMAT_JSON,
    FORMAT_HTML,
    FORMAT_PTF,
    FORMAT_EXTRACT,
    FORMAT_UNKNOWN
} Format;

Format format_named(const char *name); /* as --to names it */
Format format_of_file(const char *path);
const char *format_extension(Format format); /* without its dot */

/* The last stage. `address` is the topic's own, or NULL. Writing cannot fail but in the sink. */
void conversion_write(Conversion *conversion, Format format, const char *address, Sink *sink);
