/* What a template is given: the values of -D, of the POM and of SOURCE_DATE_EPOCH. */
#include "maven/values.h"

#include "base/text.h"
#include "maven/dates.h"

/* NOLINTBEGIN(misc-no-recursion): expansion_depth and machine_enter bound the depth. */

static const char *defined(const Machine *machine, const char *name)
{
    GHashTable *variables = machine->space->settings->variables;
    return variables ? g_hash_table_lookup(variables, name) : NULL;
}

static void miss(Machine *machine, const char *name)
{
    if (!machine->missing)
        machine->missing = arena_copy(&machine->space->arena, slice_of(name));
}

Value project_date(Machine *machine, const char *pattern)
{
    const Settings *settings = machine->space->settings;
    if (!settings->has_source_date) {
        miss(machine, SOURCE_DATE_VARIABLE);
        return NO_VALUE;
    }
    if (!pattern)
        return (Value){.kind = VALUE_DATE, .number = settings->source_date};
    g_autofree char *date = date_format(settings->source_date, pattern);
    return date ? quoted_value(machine, date) : UNSUPPORTED;
}

static Value expand(Machine *machine, const char *text);

static Value timestamp(Machine *machine)
{
    static const char key[] = "maven.build.timestamp.format";
    const char *pattern =
        defined(machine, key) ? defined(machine, key) : pom_property(machine->pom, key);
    return project_date(machine, pattern ? pattern : "yyyy-MM-dd'T'HH:mm:ss'Z'");
}

static Value model_text(Machine *machine, const char *path)
{
    g_autofree char *name = g_strconcat("project.", path, NULL);
    if (defined(machine, name))
        return quoted_value(machine, defined(machine, name));
    g_autofree char *text = machine->pom ? pom_text(machine->pom, slice_of(path)) : NULL;
    return expand(machine, text);
}

Value project_variable(Machine *machine, const char *name)
{
    if (defined(machine, name))
        return quoted_value(machine, defined(machine, name));
    Value value =
        g_str_has_prefix(name, "project.") ? model_text(machine, strchr(name, '.') + 1) : NO_VALUE;
    if (value_is_null(value))
        value = expand(machine, pom_property(machine->pom, name));
    if (!value_is_null(value))
        return value;
    if (strcmp(name, "maven.build.timestamp") == 0)
        return timestamp(machine);
    if (text_is_among(slice_of(name), "currentDate publishDate"))
        return project_date(machine, NULL);
    if (strcmp(name, "dateRevision") == 0)
        return project_date(machine, "yyyyMMdd");
    return strcmp(name, "project") == 0 && machine->pom && machine->pom->project
               ? (Value){.kind = VALUE_MODEL, .text = slice_of("")}
               : NO_VALUE;
}

/* Within a POM, the model's names work with "pom." before them too, and with nothing. */
static Value pom_reference(Machine *machine, Slice text)
{
    g_autofree char *name = slice_dup(text);
    Value value = project_variable(machine, name);
    if (value.kind != VALUE_STRING)
        value = model_text(machine, name + (g_str_has_prefix(name, "pom.") ? strlen("pom.") : 0));
    if (value_is_null(value))
        miss(machine, name);
    return value;
}

static Value expand(Machine *machine, const char *text)
{
    enum { DEEPEST = 16 };
    if (!text || !strstr(text, "${"))
        return quoted_value(machine, text);
    /* Maven refuses properties that hold each other. */
    if (machine->expansion_depth == DEEPEST || !machine_spend(machine, 1))
        return NO_VALUE;
    machine->expansion_depth++;
    g_autoptr(GString) expanded = g_string_new(NULL);
    for (const char *start, *end; (start = strstr(text, "${")) && (end = strchr(start, '}'));
         text = end + 1) {
        const Value value = pom_reference(machine, (Slice){start + 2, end});
        string_append(expanded, (Slice){text, value_is_null(value) ? end + 1 : start});
        g_autofree char *plain = value_is_null(value) ? g_strdup("") : value_plain(machine, value);
        g_string_append(expanded, plain);
    }
    machine->expansion_depth--;
    return quoted_value(machine, g_string_append(expanded, text)->str);
}

bool project_runs_velocity_2(Machine *machine)
{
    enum { MAJOR = 3, MINOR = 21 };
    const Value version = expand(machine, pom_plugin_version(machine->pom, "maven-site-plugin"));
    g_autofree char *text = value_is_null(version) ? g_strdup("") : value_plain(machine, version);
    char *dot = NULL;
    const guint64 major = g_ascii_strtoull(text, &dot, 10);
    return major > MAJOR ||
           (major == MAJOR && *dot == '.' && g_ascii_strtoull(dot + 1, NULL, 10) >= MINOR);
}

static Value element_value(Machine *machine, const XmlElement *element)
{
    static const char lists[] =
        "licenses developers contributors mailingLists modules dependencies "
        "repositories pluginRepositories plugins profiles roles otherArchives";
    if (!element)
        return NO_VALUE;
    if (!text_is_among(slice_of(element->name), lists))
        return element->children.count ? (Value){.kind = VALUE_ELEMENT, .element = element}
                                       : expand(machine, element->text->str);
    const Value list = list_value(machine, VALUE_LIST);
    for (size_t index = 0; index < element->children.count && machine_enter(machine); index++) {
        list_add(machine, list.list, element_value(machine, element->children.items[index]));
        machine->depth--;
    }
    return list;
}

Value project_member(Machine *machine, Value owner, Slice name)
{
    if (owner.kind == VALUE_ELEMENT)
        return element_value(machine, xml_child(owner.element, name));
    g_autofree char *key = slice_dup(name);
    if (slice_equals(owner.text, "properties"))
        return defined(machine, key) ? quoted_value(machine, defined(machine, key))
                                     : expand(machine, pom_property(machine->pom, key));
    g_autofree char *path =
        g_strdup_printf("%.*s%s%s", (int)slice_length(owner.text), owner.text.start,
                        slice_is_empty(owner.text) ? "" : ".", key);
    if (strcmp(path, "model") == 0)
        return owner;
    const XmlElement *element = pom_element(machine->pom, slice_of(path));
    const Value value = element_value(machine, element);
    if (value.kind == VALUE_ELEMENT || strcmp(path, "properties") == 0)
        return (Value){.kind = VALUE_MODEL, .text = string_value(machine, slice_of(path)).text};
    return value.kind == VALUE_LIST ? value : model_text(machine, path);
}

/* Maven leaves most unknown names as they are, since examples are full of them. */
bool project_would_have(const Machine *machine, const char *name, bool is_prose)
{
    static const char members[] =
        "version name artifactId groupId url description packaging inceptionYear id basedir parent "
        "organization scm issueManagement ciManagement distributionManagement prerequisites build "
        "reporting licenses developers contributors mailingLists modules dependencies properties "
        "artifact artifacts artifactMap file model";
    static const char site_names[] = "relativePath currentFileName alignedFileName decoration "
                                     "supportedLocales doxiaSiteRendererVersion";
    const Slice whole = slice_of(name);
    const Slice first = {name, slice_find(whole, '.')};
    const Slice rest = {MIN(first.end + 1, whole.end), whole.end};
    if (slice_equals(first, "project"))
        return text_is_among((Slice){rest.start, slice_find(rest, '.')}, members) &&
               !slice_ends_with(rest, "Encoding");
    if (text_is_among(first, site_names))
        return true;
    /* It may be a property of a parent that is not here. */
    return is_prose && machine->pom && !pom_is_complete(machine->pom) && g_ascii_islower(*name) &&
           strcmp(name, "basedir") != 0 && !text_is_among(first, "env java os") &&
           (slice_is_empty(rest) || slice_ends_with(rest, "ersion"));
}

/* NOLINTEND(misc-no-recursion) */
