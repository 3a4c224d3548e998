/* An XML file as a tree of elements with their text. */
#pragma once

#include "base/memory.h"
#include "base/slice.h"

#include <glib.h>

typedef struct XmlElement XmlElement;
struct XmlElement {
    char *name;
    GString *text;
    XmlElement *parent;
    VECTOR(XmlElement *) children;
    char **attributes; /* names and values in turn, up to a NULL; may be NULL */
    int line;
    bool forbids_appending; /* an attribute "*.inherit.append.path" is false */
};

typedef struct {
    GPtrArray *elements; /* the root is the first */
    char *problem;       /* NULL if it is well-formed */
    int problem_line;
} Xml;

Xml xml_read(Slice bytes);
Xml xml_read_decoded(Slice utf8);
char *xml_declared_encoding(Slice bytes); /* empty for none; to be freed */
void xml_clear(Xml *xml);

/* Adds an element that holds text, unless `text` is NULL or there is one of that name. */
void xml_supply(Xml *xml, XmlElement *parent, const char *name, const char *text);
XmlElement *xml_add(Xml *xml, XmlElement *parent, const char *name);

/* Both take NULL for an element that is not there. */
XmlElement *xml_child(const XmlElement *element, Slice name);
const char *xml_child_text(const XmlElement *element, const char *name);

const char *xml_attribute(const XmlElement *element, const char *name);
