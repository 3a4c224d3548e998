/* The POM that a template belongs to, with what it inherits from its local parents. */
#pragma once

#include "maven/xml.h"
#include "source/workspace.h"

typedef struct Pom Pom;
struct Pom {
    char *folder;
    Xml xml;
    XmlElement *project; /* NULL when the file is malformed */
    GHashTable *properties;
    Pom *parent; /* the last of the chain holds Maven's defaults */
    char *path;
};

/* The nearest one at or above `folder`, within the root; or NULL. */
Pom *pom_find(Workspace *space, const char *folder);
void pom_free(Pom *pom);

/* Whether all of its parents were read. */
bool pom_is_complete(const Pom *pom);

/* Warns at `at` of a malformed file in the chain, and tells whether there is one. */
bool pom_report_malformed(Workspace *space, const Pom *pom, const char *at);

/* `path` is such as "scm.url". References in the text are not expanded. */
const XmlElement *pom_element(const Pom *pom, Slice path);
char *pom_text(const Pom *pom, Slice path);
const char *pom_property(const Pom *pom, const char *name);

/* As the nearest POM that has one gives it; else NULL. */
const char *pom_plugin_version(const Pom *pom, const char *artifact);
