/* A marked file says whose it is. Those of earlier releases look like one whose mark the user took
 * out, or like a copy, so the rest of the folder has to tell. */
#include "run/ownership.h"

#include "base/text.h"
#include "run/group.h"
#include "run/includable.h"
#include "write/html/html.h"
#include "write/qtf/tree.h"

static Authorship authorship_of(const Request *request, const char *name, Slice text)
{
    if (!request_fills_group(request))
        return html_authorship(text, name);
    const Authorship found = topic_authorship(text, name);
    g_autofree char *path = g_build_path("/", request->folder, name, NULL);
    const bool is_edited = found.form == FORM_UNMARKED && includable_is_outdated(path, text);
    return is_edited ? (Authorship){FORM_FOREIGN, false} : found;
}

static void survey_output(Batch *batch, size_t index, Classifier *classifier)
{
    (void)classifier;
    Job *job = batch->jobs.items[index];
    if (!os_name_is_taken(job->output))
        return;
    g_auto(Bytes) bytes = {0};
    job->old_form =
        authorship_of(batch->request, job->member.output, guard_read(job->output, &bytes)).form;
    job->finds_users_file = job->old_form == FORM_FOREIGN;
}

static void list_topics(Batch *batch)
{
    g_autofree char *path = g_build_path("/", batch->request->folder, TREE_FILE, NULL);
    g_auto(Bytes) bytes = {0};
    g_auto(GStrv) names = tree_topics(guard_read(path, &bytes));
    for (char **name = names; *name; name++) {
        g_autofree char *file = g_strconcat(*name, ".tpp", NULL);
        if (group_is_own_language(batch->request, file))
            g_hash_table_add(batch->listed, g_steal_pointer(&file));
    }
}

static void list_linked_pages(Batch *batch, const char *page)
{
    g_autofree char *path = g_build_path("/", batch->request->folder, page, NULL);
    g_auto(Bytes) bytes = {0};
    Slice text = guard_read(path, &bytes);
    while ((text.start = text_find(text, " href=\""))) {
        text.start += strlen(" href=\"");
        char *name = g_uri_unescape_segment(text.start, slice_find(text, '"'), NULL);
        if (name)
            g_hash_table_add(batch->listed, name);
    }
}

void ownership_survey(Batch *batch)
{
    const Request *request = batch->request;
    request->run_tasks(batch, survey_output, batch->jobs.count, NULL);
    for (size_t index = 0; index < batch->jobs.count; index++)
        batch->newest_form = MAX(batch->newest_form, batch->jobs.items[index]->old_form);
    /* The run that marked the others marked this one too. */
    for (size_t index = 0; index < batch->jobs.count && request_fills_group(request); index++)
        batch->jobs.items[index]->finds_users_file |=
            batch->jobs.items[index]->old_form == FORM_UNMARKED &&
            batch->newest_form != FORM_UNMARKED;
    batch->listed = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    if (!request->is_book || !ownership_is_inherited(batch))
        return;
    if (request_fills_group(request)) {
        list_topics(batch);
    } else {
        list_linked_pages(batch, "index.html");
        list_linked_pages(batch, "contents.html");
    }
}

Authorship ownership_of_other(const Batch *batch, const char *name, Slice text)
{
    const Authorship found = authorship_of(batch->request, name, text);
    if (found.form == FORM_MARKED || !found.is_of_book)
        return found;
    /* The tree of such a release has only the language that was built last. */
    const bool was_page =
        g_hash_table_contains(batch->listed, name) ||
        (found.form == FORM_NAMELESS_MARK && g_hash_table_size(batch->listed) == 0);
    return was_page && found.form == batch->newest_form ? found : (Authorship){FORM_FOREIGN, false};
}
