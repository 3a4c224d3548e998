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
        if (strcmp(menu->name, "menu") == 0 && xml_attribute(element, "name"))
            project_list(project,
                         (Listed){xml_attribute(element, "name"), xml_attribute(element, "href"),
                                  depth, line_start(&lines, element->line),
                                  is_made_by_maven(project, xml_attribute(element, "href"))});
    }
    if (xml.problem)
        report_warning(project->space, WARN_BAD_ORDER, line_start(&lines, xml.problem_line),
                       "this is not sound XML, so the rest of the file is not used: %.200s",
                       xml.problem);
    xml_clear(&xml);
}

/* A site needs no site.xml. Then the POM speaks for what the user names within its folder. */
static bool read_settings(Project *project, SettingsFile file)
{
    const bool is_pom = g_str_has_suffix(file.source->name, "pom.xml");
    g_autofree char *site = os_real_path(project_path(project, file.folder, "src/site"));
    g_autofree char *top = os_real_path(file.top);
    if (is_pom ? !top || !file_is_below(top, site) : !settings_concern(file, file.source->folder))
        return false;
    const char *folder = is_pom ? file.top : file.source->folder;
    project_place(project, folder, folder);
    project_suggest(project, template_value(project->space, folder, "project.name"),
                    template_value(project->space, folder, "project.url"));
    project->format_folders = "apt markdown";
    project->site.may_serve_folders = false;
    if (!is_pom && project->listing.count == 0)
        read_menus(project, file.source);
    return true;
}

const Generator maven_generator = {.files = "site.xml src/site/site.xml pom.xml",
                                   .read = read_settings};
