/* Style sheets as users write them: a key file with a group for each style. */
#pragma once

#include "base/slice.h"
#include "write/qtf/styles.h"

/* Returns NULL, or a message to free with its line in *line. A wrong sheet changes nothing. */
char *style_file_read(StyleSheet *sheet, Slice text, size_t *line);

/* The sheet in the same format, to be freed. */
char *style_file_print(const StyleSheet *sheet);
