/* From PTF or APT text to the document model. */
#pragma once

#include "model/document.h"
#include "read/ptf/classifier.h"
#include "source/workspace.h"

enum { PTF_SECTION_LEVELS = 5 };

/* What a backslash quotes in the value of a macro's argument. */
#define MACRO_SIGNS "\\|={}"

/* For text in another format that a document holds. */
typedef void OtherReader(Workspace *space, InputKind kind, Source *source, Document *document);

typedef struct {
    Classifier *classifier;
    OtherReader *read_other;
} Readers;

/* Appends the blocks of `source`. Past a limit it fails the workspace and stops. */
void parse_source(Workspace *space, Readers readers, Source *source, Document *document);

bool parse_starts_with_title(Classifier *classifier, const Source *source);
