/* Whose the files of a group or a site are: ours to replace and to delete, or the user's. */
#pragma once

#include "run/batch.h"

/* Looks at what the outputs would replace. They have their names, and none is written yet. */
void ownership_survey(Batch *batch);

/* After that, for the text of a file in the folder that is no output of this run. */
Authorship ownership_of_other(const Batch *batch, const char *name, Slice text);

/* Whether an earlier release wrote the folder last. */
static inline bool ownership_is_inherited(const Batch *batch)
{
    return batch->newest_form == FORM_UNMARKED || batch->newest_form == FORM_NAMELESS_MARK;
}
