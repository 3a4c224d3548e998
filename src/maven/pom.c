#include "maven/pom.h"

#include "base/limits.h"
#include "base/text.h"
#include "maven/effective.h"
#include "source/files.h"
#include "source/report.h"

/* NOLINTBEGIN(misc-no-recursion): the chain of parents is short. */

/* Maven's folders are absolute. Those here are not, so that output is the same on any machine. */
static const char defaults[] =
    "<project><name>${project.artifactId}</name><packaging>jar</packaging><basedir>.</basedir>"
    "<id>${project.groupId}:${project.artifactId}:${project.packaging}:${project.version}</id>"
    "<build><directory>target</directory>"
    "<finalName>${project.artifactId}-${project.version}</finalName>"
    "<outputDirectory>${project.build.directory}/classes</outputDirectory>"
    "<testOutputDirectory>${project.build.directory}/test-classes</testOutputDirectory>"
    "<sourceDirectory>src/main/java</sourceDirectory>"
    "<testSourceDirectory>src/test/java</testSourceDirectory></build>"
    "<reporting><outputDirectory>${project.build.directory}/site</outputDirectory></reporting>"
    "</project>";

static void add_properties(Pom *pom, const XmlElement *owner)
{
    const XmlElement *list = xml_child(owner, slice_of("properties"));
    for (size_t index = 0; list && index < list->children.count; index++)
        g_hash_table_insert(pom->properties, list->children.items[index]->name,
                            list->children.items[index]->text->str);
}

/* Any active profile turns off those of its POM that are active by default. */
static void add_profiles(Pom *pom, const Settings *settings)
{
    const XmlElement *profiles = xml_child(pom->project, slice_of("profiles"));
    bool has_active = false;
    for (size_t index = 0; profiles && index < profiles->children.count; index++)
        has_active |= profile_is_active(settings, profiles->children.items[index]);
    for (size_t index = 0; profiles && index < profiles->children.count; index++) {
        const XmlElement *profile = profiles->children.items[index];
        if (has_active ? profile_is_active(settings, profile) : profile_is_default(profile))
            add_properties(pom, profile);
    }
}

static Pom *pom_new(const char *folder, Slice bytes)
{
    Pom *pom = g_new(Pom, 1);
    *pom = (Pom){g_strdup(folder),
                 xml_read(bytes),
                 NULL,
                 g_hash_table_new(text_hash, g_str_equal),
                 NULL,
                 NULL};
    XmlElement *root = pom->xml.elements->len ? pom->xml.elements->pdata[0] : NULL;
    if (!pom->xml.problem && (!root || strcmp(root->name, "project") != 0)) {
        pom->xml.problem = g_strdup("its root element is not <project>");
        pom->xml.problem_line = 1;
    }
    pom->project = pom->xml.problem ? NULL : root;
    add_properties(pom, pom->project);
    xml_supply(&pom->xml, xml_child(pom->project, slice_of("scm")), "tag", "HEAD");
    return pom;
}

static Pom *read_file(Workspace *space, const char *path)
{
    Bytes bytes = {0};
    if (file_include(space, INCLUDE_POM, path, &bytes) != INCLUDE_READ)
        return NULL;
    g_autofree char *folder = g_path_get_dirname(path);
    Pom *pom = pom_new(folder, bytes_slice(&bytes));
    pom->path = g_strdup(path);
    add_profiles(pom, space->settings);
    bytes_free(&bytes);
    return pom;
}

/* A POM in the parent's place that is another project's is not the parent. */
static Pom *read_parent(Workspace *space, const Pom *pom)
{
    const XmlElement *wanted = xml_child(pom->project, slice_of("parent"));
    const char *relative = xml_child_text(wanted, "relativePath");
    if (!wanted || (relative && !*relative))
        return NULL;
    g_autofree char *above = file_folder_above(pom->folder);
    g_autofree char *named = relative ? file_path_from(pom->folder, relative) : g_strdup(above);
    g_autofree char *path =
        os_status(named).kind == OS_FOLDER ? file_path_from(named, "pom.xml") : g_strdup(named);
    Pom *parent = read_file(space, path);
    if (parent && parent->project &&
        g_strcmp0(xml_child_text(parent->project, "artifactId"),
                  xml_child_text(wanted, "artifactId")) != 0)
        g_clear_pointer(&parent, pom_free);
    return parent;
}

Pom *pom_find(Workspace *space, const char *folder)
{
    g_auto(GStrv) folders = file_folders_up_to_root(space->settings, folder);
    Pom *pom = NULL;
    for (char **each = folders; *each && !pom; each++) {
        g_autofree char *path = file_path_from(*each, "pom.xml");
        pom = read_file(space, path);
    }
    Pom *last = pom;
    for (size_t depth = 0;
         last && depth < LIMIT_INCLUDE_DEPTH && (last->parent = read_parent(space, last)); depth++)
        last = last->parent;
    if (!last)
        return NULL;
    last->parent = pom_new(".", slice_of(defaults));
    dependencies_complete(pom);
    return pom;
}

void pom_free(Pom *pom)
{
    for (Pom *parent = NULL; pom; pom = parent) {
        parent = pom->parent;
        g_hash_table_unref(pom->properties);
        xml_clear(&pom->xml);
        g_free(pom->folder);
        g_free(pom->path);
        g_free(pom);
    }
}

bool pom_is_complete(const Pom *pom)
{
    while (pom->parent->parent)
        pom = pom->parent;
    return pom->project && !xml_child(pom->project, slice_of("parent"));
}

bool pom_report_malformed(Workspace *space, const Pom *pom, const char *at)
{
    while (pom && pom->project)
        pom = pom->parent;
    if (pom)
        report_warning(space, WARN_BAD_POM, at, "%s:%d is malformed, and gives no values: %.200s",
                       pom->path, pom->xml.problem_line, pom->xml.problem);
    return pom != NULL;
}

static const XmlElement *own_element(const XmlElement *element, Slice path)
{
    while (element && path.start < path.end) {
        const char *dot = slice_find(path, '.');
        element = xml_child(element, (Slice){path.start, dot});
        path.start = MIN(dot + 1, path.end);
    }
    return element;
}

/* Leaves `*pom` at the one that has the element. */
static const XmlElement *find_element(const Pom **pom, Slice *path)
{
    const Slice first = {path->start, slice_find(*path, '.')};
    if (slice_equals(first, "parent") && first.end < path->end && (*pom)->parent->parent &&
        !own_element((*pom)->project, *path)) {
        *pom = (*pom)->parent;
        path->start = first.end + 1;
        return find_element(pom, path);
    }
    const bool is_inherited =
        !text_is_among(first, "artifactId name packaging modules prerequisites parent profiles");
    for (const Pom *each = *pom; each && each->project; each = each->parent) {
        const XmlElement *found = is_inherited || each == *pom || !each->parent
                                      ? own_element(each->project, *path)
                                      : NULL;
        if (!found && text_is_among(*path, "groupId version"))
            found = xml_child(xml_child(each->project, slice_of("parent")), *path);
        /* These replace the parent's as a whole. */
        if (found || (text_is_among(first, "organization issueManagement ciManagement") &&
                      xml_child(each->project, first)))
            return found;
    }
    return NULL;
}

const XmlElement *pom_element(const Pom *pom, Slice path)
{
    return pom->project ? find_element(&pom, &path) : NULL;
}

/* Each module that inherits an address stands in a folder below it. */
static void append_modules(GString *address, const Pom *pom, const XmlElement *element, Slice path)
{
    if (own_element(pom->project, path) == element)
        return;
    append_modules(address, pom->parent, element, path);
    const char *folder = g_hash_table_lookup(pom->properties, "project.directory");
    folder = folder ? folder : xml_child_text(pom->project, "artifactId");
    const bool has_slash = g_str_has_suffix(address->str, "/");
    if (folder)
        g_string_append_printf(address, has_slash ? "%s/" : "/%s", folder);
}

char *pom_text(const Pom *pom, Slice path)
{
    const XmlElement *element = pom->project ? find_element(&pom, &path) : NULL;
    if (!element || !element->parent || element->children.count > 0)
        return NULL;
    GString *text = g_string_new(element->text->str);
    if (text->len > 0 && !element->parent->forbids_appending &&
        text_is_among(
            path,
            "url scm.url scm.connection scm.developerConnection distributionManagement.site.url"))
        append_modules(text, pom, element, path);
    return g_string_free(text, FALSE);
}

const char *pom_property(const Pom *pom, const char *name)
{
    const char *value = NULL;
    for (; pom && !value; pom = pom->parent)
        value = g_hash_table_lookup(pom->properties, name);
    return value;
}

const char *pom_plugin_version(const Pom *pom, const char *artifact)
{
    static const char *const lists[] = {"build.plugins", "build.pluginManagement.plugins"};
    for (; pom; pom = pom->parent) {
        for (size_t list = 0; list < G_N_ELEMENTS(lists); list++) {
            const XmlElement *plugins = own_element(pom->project, slice_of(lists[list]));
            for (size_t index = 0; plugins && index < plugins->children.count; index++) {
                const XmlElement *plugin = plugins->children.items[index];
                if (g_strcmp0(xml_child_text(plugin, "artifactId"), artifact) == 0 &&
                    xml_child_text(plugin, "version"))
                    return xml_child_text(plugin, "version");
            }
        }
    }
    return NULL;
}

/* NOLINTEND(misc-no-recursion) */
