/* The bounds past which input is refused. man/ptf2qtf.1 states them for users. */
#pragma once

enum {
    MEGABYTE = 1024 * 1024,
    LIMIT_INPUT_BYTES = 512 * MEGABYTE,
    LIMIT_LIST_DEPTH = 128,
    LIMIT_TABLE_COLUMNS = 256,
    /* md4c's time grows with the product of a paragraph's lines and its brackets. */
    LIMIT_LINES_BY_BRACKETS = 200 * 1000 * 1000,

    LIMIT_IMAGE_BYTES = 32 * MEGABYTE,
    LIMIT_IMAGE_PIXELS = 100 * 1000 * 1000,
    LIMIT_UNPACKED_IMAGE_BYTES = 64 * MEGABYTE,
    LIMIT_QTF_BRACKETS = 4096,
    LIMIT_QTF_TABLE_DEPTH = 32,
    LIMIT_INCLUDE_DEPTH = 16,
    LIMIT_BOOK_DEPTH = 12, /* deeper pages stand beside their parent */
    LIMIT_SCOPE_DEPTH = 128,
    LIMIT_TEMPLATE_DEPTH = 128,
    /* A step is a directive, an operand, an item of a list, or 64 bytes of a string. */
    LIMIT_TEMPLATE_STEPS = 5 * 1000 * 1000,
    LIMIT_POM_BYTES = 4 * MEGABYTE,
    /* What variables, snippets, figures, contents and the like may add to one document. */
    LIMIT_EXPANSION_BYTES = 256 * MEGABYTE,
    /* Further warnings of one name in one document are only counted. */
    LIMIT_WARNINGS_SHOWN = 20,
};
