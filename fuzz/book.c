/* Fuzzes a book's own files. The input is one of them, or else both a page with directives and a
 * topic that was written by hand. */
#include "book/build.h"
#include "harness.h"

#include <glib/gstdio.h>

#define FOLDER "build/fuzz/book"
#define GROUP FOLDER "/A/g.tpp"

static const char *const settings_files[] = {"SUMMARY.md", "mkdocs.yml",  "site.xml",
                                             "book.toml",  "_config.yml", "Doxyfile"};
static const char *const pages[] = {"index.md", "a.md", "b/index.md", "b/c.md", "b/d.h", "b/e.c"};
static const char usual_page[] = "---\ntitle: A\nparent: B\n---\n@subpage b [c](b/c.md) {{#x}}\n";

/* With no slice for `text`, it is only removed. */
static void put_file(const char *name, Slice text)
{
    g_autofree char *path = g_build_filename(FOLDER, name, NULL);
    (void)g_remove(path);
    if (text.start)
        g_file_set_contents_full(path, text.start, (gssize)slice_length(text),
                                 G_FILE_SET_CONTENTS_NONE, 0666, NULL);
}

static const char usual_doxyfile[] = "ALIASES = a=@b{1,2} \"b{2}=\\1^^@note \\2\"\nEXTRACT_ALL = "
                                     "YES\nPREDEFINED = A B= C(x)=\nRECURSIVE = YES\n";

/* Either the input is one file of settings, or they are all there. Returns the one to name. */
static const char *put_files(Slice input)
{
    const size_t choice = slice_length(input) % (2 * G_N_ELEMENTS(settings_files));
    const bool is_page = choice >= G_N_ELEMENTS(settings_files);
    g_mkdir_with_parents(FOLDER "/b", 0777);
    for (size_t index = 0; index < G_N_ELEMENTS(settings_files); index++)
        put_file(settings_files[index],
                 index == choice ? input
                 : is_page
                     ? slice_of(index + 1 == G_N_ELEMENTS(settings_files) ? usual_doxyfile : "")
                     : (Slice){0});
    for (size_t index = 0; index < G_N_ELEMENTS(pages); index++)
        put_file(pages[index],
                 is_page && index > 0 && index % 2 == choice % 2 ? input : slice_of(usual_page));
    g_mkdir_with_parents(GROUP, 0777);
    put_file("A/g.tpp/mine_en-us.tpp", is_page ? input : (Slice){0});
    return settings_files[MIN(choice, G_N_ELEMENTS(settings_files) - 1)];
}

static void run_in_turn(Batch *batch, BatchTask *task, size_t count, const char *verb)
{
    (void)verb;
    Classifier *classifier = classifier_new();
    for (size_t item = 0; item < count; item++)
        task(batch, item, classifier);
    classifier_free(classifier);
}

static char *spell(const Request *request, const Diagnostic *diagnostic)
{
    (void)request;
    return g_strdup(diagnostic->message);
}

static void check_outputs(const Batch *batch)
{
    for (size_t index = 0; index < batch->jobs.count; index++) {
        const Job *job = batch->jobs.items[index];
        g_autofree char *text = NULL;
        if (job->outcome != OUTCOME_FAILED && g_file_get_contents(job->output, &text, NULL, NULL))
            harness_check_output(slice_of(text), job->request->format);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static char folder[] = FOLDER;
    static char group[] = "A/g";
    g_autofree char *settings = g_build_filename(
        FOLDER,
        put_files(size ? (Slice){(const char *)data, (const char *)data + size} : slice_of("")),
        NULL);
    char *inputs[] = {size % 7 < 3 ? settings : folder};
    const Format format = (const Format[]){FORMAT_TOPIC, FORMAT_TOPIC, FORMAT_TOPIC, FORMAT_HTML,
                                           FORMAT_QTF}[size % 5];
    Request request = {.inputs = {inputs, 1, 1},
                       .folder = format == FORMAT_TOPIC  ? GROUP
                                 : format == FORMAT_HTML ? FOLDER "/site"
                                                         : NULL,
                       .output = format == FORMAT_QTF ? FOLDER "/book.qtf" : NULL,
                       .topic_group = group,
                       .format = format,
                       .is_book = true,
                       .run_tasks = run_in_turn,
                       .spell = spell};
    options_init(&request.options);
    request.options.settings.current_folder = os_absolute_path(".");
    g_free(options_set(&request.options, "root", FOLDER));
    Book book;
    book_build(&book, &request);
    check_outputs(&book.batch);
    book_clear(&book);
    options_clear(&request.options);
    return 0;
}
