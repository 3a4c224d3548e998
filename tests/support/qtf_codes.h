/* The formatting codes, for the test reader of QTF. */
#pragma once

#include <glib.h>
#include <stdbool.h>

enum { QTF_COUNTERS = 8, QTF_STYLES = 100 };

/* Its strings are in the scanner's chunk, and are NULL when not set. */
typedef struct {
    const char *style;
    const char *link;
    const char *label;
    const char *index_entry;
    const char *before_number;
    const char *after_number;
    char levels[QTF_COUNTERS + 1];
    char bullet;
    char align;
    int margin;
    bool restarts;
    bool is_bold;
    bool is_italic;
    bool is_struck;
    bool is_raised;
    bool is_lowered;
    bool is_fixed;
    bool breaks_page;
    bool has_ruler;
} QtfFormat;

typedef struct {
    int columns;
    int header_rows;
    int cell;
    bool is_framed;
    bool breaks_page;
} QtfTable;

typedef struct {
    const char *at;
    const char *error;
    GStringChunk *strings;
    QtfFormat styles[QTF_STYLES];
} QtfScanner;

bool qtf_take(QtfScanner *scanner, const char *text);
int qtf_take_number(QtfScanner *scanner);
const char *qtf_take_until(QtfScanner *scanner, const char *delimiter);

/* Both read up to and with the space that ends the codes. */
void qtf_take_format(QtfScanner *scanner, QtfFormat *format);
void qtf_take_table_format(QtfScanner *scanner, QtfTable *table);

/* Advances the counters as the format says, and returns the number shown, to be freed. */
char *qtf_next_number(int counters[QTF_COUNTERS], const QtfFormat *format);
