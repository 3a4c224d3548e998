/* Fuzzes templates and POMs. An input that starts with "<" is the POM, and any other the template.
 */
#include "harness.h"

#include <glib.h>
#include <stdbool.h>
#include <string.h>

static const char usual_pom[] =
    "<project><parent><version>1</version></parent><artifactId>a</artifactId><url>u/${a}</url>"
    "<modules><module>m</module></modules><properties><a>&lt;b> {c} | \\</a><b>${b}</b>"
    "</properties></project>";
static const char usual_template[] =
    " $project.name $project.url $project.id $project.scm.url $project.parent.name $harbours\n"
    " ${maven.build.timestamp} #foreach($each in $project.licenses)$each.name#end\n";

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char folder[] = "build/fuzz/project";
    const bool is_pom = size > 0 && *data == '<';
    g_autofree char *path = g_build_filename(folder, "pom.xml", NULL);
    g_autofree char *settings = g_strdup_printf("file=%s/a.apt.vm root=%s", folder, folder);
    g_mkdir_with_parents(folder, 0777);
    g_file_set_contents_full(path, is_pom ? (const char *)data : usual_pom,
                             is_pom ? (gssize)size : -1, G_FILE_SET_CONTENTS_NONE, 0666, NULL);
    harness_run((const char *const[]){settings}, 1, is_pom ? (const uint8_t *)usual_template : data,
                is_pom ? strlen(usual_template) : size);
    return 0;
}
