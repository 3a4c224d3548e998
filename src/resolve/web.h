/* Where a link leads that names nothing in its document or set. */
#pragma once

#include "base/settings.h"
#include "resolve/set.h"

/* The whole address of the relative `target`, to be freed; NULL if it is not known where the input
 * is on the web. `set` and `self` are NULL for a document on its own, which is called `name`. */
char *web_address(const Settings *settings, const DocumentSet *set, const SetMember *self,
                  const char *name, const char *target);
