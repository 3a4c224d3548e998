/* The folders of a Maven site: PROJECT/src/site/[LOCALE/]apt, and "resources" beside it. */
#pragma once

#include "source/workspace.h"

/* Tells a page of a site its project's folder. It, and any template, has Doxia's meaning. */
void site_adopt(Workspace *space, Source *source, bool is_template);

/* Where the file may be that a page in `folder` calls `name`. The list ends in NULL. */
char **site_resource_paths(const char *folder, const char *name);
