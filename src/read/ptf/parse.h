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

/* The fonts that have no brackets, and the others within brackets, are turned on and off by the
 * escapes of codes that Unicode keeps out of text, and that no document can thus have meant
 * otherwise. */
enum { PTF_FIRST_SWITCH = 0xFDD0, PTF_SWITCHES = 6 };

static inline Font ptf_switched_font(size_t place)
{
    return (const Font[PTF_SWITCHES]){FONT_STRUCK,      FONT_UNDERLINED, FONT_SUBSCRIPT,
                                      FONT_SUPERSCRIPT, FONT_BOLD,       FONT_ITALIC}[place];
}

static inline gunichar ptf_font_switch(Font font)
{
    gunichar place = 0;
    while (place + 1 < PTF_SWITCHES && ptf_switched_font(place) != font)
        place++;
    return PTF_FIRST_SWITCH + place;
}
