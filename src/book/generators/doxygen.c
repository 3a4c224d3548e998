/* Doxygen: its Doxyfile. */
#include "book/generators/generator.h"

#include "base/text.h"

static bool read_settings(Project *project, SettingsFile file)
{
    const Slice text = source_text(file.source);
    const char *key = text_find(text, "\nPROJECT_NAME ");
    const Slice line =
        key ? (Slice){key + 1, slice_find((Slice){key + 1, text.end}, '\n')} : slice_of("");
    g_autofree char *name =
        g_strstrip(g_strdelimit(slice_dup((Slice){slice_find(line, '='), line.end}), "=\"", ' '));
    project_suggest(project, strpbrk(name, "@$") ? NULL : name, NULL);
    return true;
}

const Generator doxygen_generator = {"Doxyfile Doxyfile.in doxygen.cfg Doxyfile.cfg", read_settings,
                                     .page_extensions = "dox", .has_commands = true};
