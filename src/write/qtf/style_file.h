/* Style sheets as users write them: a key file with a group for each style. */
#pragma once

#include "base/slice.h"
#include "write/qtf/styles.h"

typedef struct {
    size_t line;
    char *message;
} StyleRemark;

typedef struct {
    StyleRemark problem; /* with no message when there is none */
    VECTOR(StyleRemark) doubts;
} StyleReport;

/* `text` has been decoded. A sheet with a problem changes nothing. */
StyleReport style_file_read(StyleSheet *sheet, Slice text);
void style_report_clear(StyleReport *report);

/* The sheet in the same format, to be freed. */
char *style_file_print(const StyleSheet *sheet);
