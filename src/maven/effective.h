/* What Maven's model holds beyond the text of a POM. */
#pragma once

#include "maven/pom.h"

/* Whether the profile's properties count. Only -D can activate one: no JDK, system or file does. */
bool profile_is_active(const Settings *settings, const XmlElement *profile);
bool profile_is_default(const XmlElement *profile);

/* Gives the POM its parents' dependencies too, each with what is managed or usual filled in. */
void dependencies_complete(Pom *pom);
