#include "maven/effective.h"

#include "base/text.h"

bool profile_is_default(const XmlElement *profile)
{
    const XmlElement *activation = xml_child(profile, slice_of("activation"));
    return g_strcmp0(xml_child_text(activation, "activeByDefault"), "true") == 0;
}

bool profile_is_active(const Settings *settings, const XmlElement *profile)
{
    const XmlElement *activation = xml_child(profile, slice_of("activation"));
    const XmlElement *property = xml_child(activation, slice_of("property"));
    const char *name = xml_child_text(property, "name");
    if (!name || xml_child_text(activation, "jdk") || xml_child_text(activation, "os") ||
        xml_child_text(activation, "file"))
        return false;
    const char *wanted = xml_child_text(property, "value");
    const char *value = settings->variables
                            ? g_hash_table_lookup(settings->variables, name + (*name == '!'))
                            : NULL;
    if (wanted && *wanted)
        return (g_strcmp0(value, wanted + (*wanted == '!')) == 0) != (*wanted == '!');
    return (value && *value) != (*name == '!');
}

static char *key_of(const XmlElement *dependency)
{
    static const char *const parts[][2] = {
        {"groupId", ""}, {"artifactId", ""}, {"type", "jar"}, {"classifier", ""}};
    GString *key = g_string_new(NULL);
    for (size_t index = 0; index < G_N_ELEMENTS(parts); index++) {
        const char *text = xml_child_text(dependency, parts[index][0]);
        g_string_append_c(g_string_append(key, text ? text : parts[index][1]), ':');
    }
    return g_string_free(key, FALSE);
}

/* The nearest POM that names one has the say. Those that are new are added to `found`, if given. */
static void gather(GHashTable *known, const XmlElement *owner, GPtrArray *found)
{
    const XmlElement *list = xml_child(owner, slice_of("dependencies"));
    for (size_t index = 0; list && index < list->children.count; index++) {
        g_autofree char *key = key_of(list->children.items[index]);
        if (g_hash_table_contains(known, key))
            continue;
        g_hash_table_insert(known, g_steal_pointer(&key), list->children.items[index]);
        if (found)
            g_ptr_array_add(found, list->children.items[index]);
    }
}

void dependencies_complete(Pom *pom)
{
    g_autoptr(GHashTable) used = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) managed = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    g_autoptr(GPtrArray) all = g_ptr_array_new();
    for (const Pom *each = pom; each && each->project; each = each->parent) {
        gather(used, each->project, all);
        gather(managed, xml_child(each->project, slice_of("dependencyManagement")), NULL);
    }
    if (!pom || all->len == 0)
        return;
    XmlElement *list = xml_child(pom->project, slice_of("dependencies"));
    list = list ? list : xml_add(&pom->xml, pom->project, "dependencies");
    list->children.count = 0;
    for (guint index = 0; index < all->len; index++) {
        XmlElement *dependency = all->pdata[index];
        g_autofree char *key = key_of(dependency);
        const XmlElement *rule = g_hash_table_lookup(managed, key);
        xml_supply(&pom->xml, dependency, "version", xml_child_text(rule, "version"));
        xml_supply(&pom->xml, dependency, "scope", xml_child_text(rule, "scope"));
        xml_supply(&pom->xml, dependency, "scope", "compile");
        xml_supply(&pom->xml, dependency, "type", "jar");
        VECTOR_PUSH(list->children, dependency);
    }
}
