/* The HTML that READMEs and snippets use. Any other tag stays as typed. */
#pragma once

#include "read/builder/builder.h"

/* `text` outlives the builder, and can be scanned. Elements that it leaves open stay open. */
void html_read(Builder *builder, Slice text);

void html_read_source(Workspace *space, Source *source, Document *document);

/* Ends a heading of HTML that was never closed, which would else take in all that follows. */
void html_end_heading(Builder *builder);
