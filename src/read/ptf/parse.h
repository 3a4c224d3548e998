/* From PTF or APT text to the document model. */
#pragma once

#include "read/other.h"
#include "read/ptf/classifier.h"

enum { PTF_SECTION_LEVELS = 5 };

/* What a backslash quotes in the value of a macro's argument. */
#define MACRO_SIGNS "\\|={}"

typedef struct {
    Classifier *classifier;
    OtherReader *read_other;
} Readers;

/* Appends the blocks of `source`. Past a limit it fails the workspace and stops. */
void parse_source(Workspace *space, Readers readers, Source *source, Document *document);

bool parse_starts_with_title(Classifier *classifier, const Source *source);

/* The fonts that have no brackets are turned on and off by the escapes of four codes that Unicode
 * keeps out of text, and that no document can thus have meant otherwise. */
enum { PTF_FIRST_SWITCH = 0xFDD0, PTF_SWITCHES = 4 };

static inline gunichar ptf_font_switch(Font font)
{
    return PTF_FIRST_SWITCH + (gunichar)g_bit_nth_lsf(font / FONT_STRUCK, -1);
}
