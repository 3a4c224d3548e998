/* Maven: the POM, and the menus of site.xml. */
#include "book/generators/generator.h"

#include "base/text.h"
#include "maven/template.h"
#include "maven/xml.h"
#include "source/files.h"
#include "source/report.h"

/* Maven writes these itself, or from formats that are not read. */
static bool is_made_by_maven(const Project *project, const char *target)
{
    static const char *const sources[][2] = {
        {"xdoc", ".xml"},       {"xdoc", ".xml.vm"},   {"fml", ".fml"}, {"fml", ".fml.vm"},
        {"resources", ".html"}, {"asciidoc", ".adoc"}, {"apt", ".apt"}, {"apt", ".apt.vm"},
        {"markdown", ".md"},    {"markdown", ".md.vm"}};
    g_autofree char *plain =
        target ? g_uri_unescape_segment(target, target + strcspn(target, "#?"), NULL) : NULL;
    if (!plain)
        return false;
    const char *path = plain + strspn(plain, "./");
    const Slice stem = {path, path + strlen(path) -
                                  (g_str_has_suffix(path, ".html") ? strlen(".html") : 0)};
    for (size_t index = 0; index < G_N_ELEMENTS(sources); index++) {
        g_autofree char *file =
            g_strdup_printf("%s/%s/%.*s%s", project->site_folder, sources[index][0],
                            (int)slice_length(stem), stem.start, sources[index][1]);
        if (os_status(file).kind == OS_FILE)
            return true;
    }
    return slice_ends_with(stem, "-mojo") || slice_ends_with(stem, "-report") ||
           slice_ends_with(stem, "-info") || slice_ends_with(stem, "-management") ||
           slice_ends_with(stem, "/index") || slice_ends_with(stem, "/") ||
           text_is_among(
               stem, "dependencies licenses license team mailing-lists scm summary modules plugins "
                     "project-reports checkstyle pmd cpd taglist surefire changes");
}

typedef struct {
    Slice left;
    int line; /* that `left` starts with */
} Lines;

static const char *line_start(Lines *lines, int line)
{
    for (; lines->line < line && slice_find(lines->left, '\n') + 1 < lines->left.end; lines->line++)
        slice_take_line(&lines->left);
    return lines->left.start;
}

/* With the values that "${project.name}" and the like have in the POM. NULL for NULL. Only
 * with `at` is a name with no value reported. */
static const char *filled(Project *project, const char *text, const char *at)
{
    enum { MOST_NAMES = 100 };
    if (!text || !strstr(text, "${"))
        return text;
    g_autoptr(GString) result = g_string_new(NULL);
    for (const char *start, *end; (start = strstr(text, "${")) && (end = strchr(start, '}'));
         text = end + 1) {
        g_autofree char *name = slice_dup((Slice){start + strlen("${"), end});
        if (!g_hash_table_contains(project->values, name) &&
            g_hash_table_size(project->values) < MOST_NAMES)
            g_hash_table_insert(project->values, g_strdup(name),
                                g_strdup(template_value(project->space, project->folder, name)));
        const char *value = g_hash_table_lookup(project->values, name);
        if (!value && at)
            report_warning(project->space, WARN_UNDEFINED_VARIABLE, at,
                           "'${%.100s}' has no value; give it one with -D", name);
        string_append(result, (Slice){text, value ? start : end + 1});
        g_string_append(result,
                        value && workspace_expand(project->space, strlen(value), at) ? value : "");
    }
    return arena_copy(&project->space->arena, string_slice(g_string_append(result, text)));
}

/* The elements come in the order of the text, so an item's depth is that of its parent and one. */
static void read_menus(Project *project, const Source *source)
{
    enum { DEEPEST = 64 };
    Xml xml = xml_read_decoded(source_text(source));
    Lines lines = {source_text(source), 1};
    for (guint index = 0; index < xml.elements->len; index++) {
        const XmlElement *element = xml.elements->pdata[index];
        const XmlElement *menu = element;
        size_t depth = 0;
        for (; menu->parent && strcmp(menu->name, "item") == 0 && depth < DEEPEST;
             menu = menu->parent)
            depth++;
        if (strcmp(menu->name, "menu") != 0 || !xml_attribute(element, "name"))
            continue;
        const char *at = line_start(&lines, element->line);
        const char *target = filled(project, xml_attribute(element, "href"), NULL);
        project_list(project, (Listed){filled(project, xml_attribute(element, "name"), at), target,
                                       depth, at, is_made_by_maven(project, target)});
    }
    if (xml.problem)
        report_warning(project->space, WARN_BAD_SETTINGS, line_start(&lines, xml.problem_line),
                       "this is not sound XML, so the rest of the file is not used: %.200s",
                       xml.problem);
    xml_clear(&xml);
}

static void follow_site(Project *project, SettingsFile file, const char *folder,
                        const Source *menus)
{
    project_place(project, folder, folder);
    project_take_input(project, file, folder);
    project_suggest(project, template_value(project->space, folder, "project.name"),
                    template_value(project->space, folder, "project.version"),
                    template_value(project->space, folder, "project.url"));
    project->format_folders = "apt markdown";
    project->site.may_serve_folders = false;
    if (menus && project->listing.count == 0)
        read_menus(project, menus);
}

/* A site needs no site.xml. Then the POM speaks for what the user names within its folder. */
static bool read_settings(Project *project, SettingsFile file)
{
    const bool is_pom = g_str_has_suffix(file.source->name, "pom.xml");
    const char *usual = project_path(project, file.folder, "src/site");
    if (is_pom && file.named_by) {
        const Source *menus =
            settings_load(project, file, project_path(project, usual, "site.xml"));
        follow_site(project, file, usual, menus);
        return true;
    }
    g_autofree char *site = os_real_path(usual);
    g_autofree char *top = os_real_path(file.top);
    if (is_pom ? !top || !file_is_below(top, site) : !settings_concern(file, file.source->folder))
        return false;
    follow_site(project, file, is_pom ? file.top : file.source->folder,
                is_pom ? NULL : file.source);
    return true;
}

const Generator maven_generator = {.files = "site.xml src/site/site.xml pom.xml",
                                   .read = read_settings};
