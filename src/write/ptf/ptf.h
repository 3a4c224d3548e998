/* The document as PTF that a person would have typed, and can go on editing. */
#pragma once

#include "model/document.h"
#include "source/workspace.h"

typedef struct PtfWriter PtfWriter;

/* It warns of what PTF cannot say only if people are to keep the text. */
PtfWriter *ptf_writer_new(Workspace *space, const Document *document, bool is_kept);
void ptf_writer_free(PtfWriter *writer);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtfWriter, ptf_writer_free)

/* Writes the blocks from `first` to `end`, which are whole lists and quotes. Unlike the other
 * writers it may warn, and may fail at a limit, so its text is made before any is written. That is
 * the workspace's newest source. A figure with no folder of its own is held in the text. */
Source *ptf_compose(PtfWriter *writer, size_t first, size_t end);
