/* The images of a document that is written as PTF, as files beside it. */
#pragma once

#include "run/job.h"

/* Gives each figure the name that the text is to have for it. */
void figure_files_name(Job *job);

/* None replaces a file that is there. */
Outcome figure_files_write(Job *job, Reads *reads);
