/* Fuzzes a book's own files. The input is one of them, or else a page with directives. */
#include "book/book.h"
#include "harness.h"
#include "support/trial.h"

#include <glib/gstdio.h>

#define FOLDER "build/fuzz/book"

enum { GUIDES = 4, PAGES = GUIDES + GENERATED_PAGES };

static const char *const settings_files[] = {"SUMMARY.md", "mkdocs.yml",  "site.xml",
                                             "book.toml",  "_config.yml", "Doxyfile"};
static const char *const names[PAGES] = {"index", "a", "b/index", "b/c"};
static const char *const paths[PAGES] = {
    FOLDER "/index.md", FOLDER "/a.md", FOLDER "/b/index.md", FOLDER "/b/c.md", "", ""};
static const char usual_page[] = "---\ntitle: A\nparent: B\n---\n@subpage b [c](b/c.md) {{#x}}\n";

/* Either the input is one file of settings, or they are all there and empty. */
static void write_settings(size_t choice, Slice input)
{
    g_mkdir_with_parents(FOLDER, 0777);
    for (size_t index = 0; index < G_N_ELEMENTS(settings_files); index++) {
        g_autofree char *path = g_build_filename(FOLDER, settings_files[index], NULL);
        g_remove(path);
        if (index == choice || choice >= G_N_ELEMENTS(settings_files))
            g_file_set_contents_full(path, input.start,
                                     index == choice ? (gssize)slice_length(input) : 0,
                                     G_FILE_SET_CONTENTS_NONE, 0666, NULL);
    }
}

static void read_page(Book *book, Conversion *conversion, Classifier *classifier, Slice text)
{
    const size_t index = book->count - 1;
    SetMember *member = &book->members[index];
    Bytes bytes = {0};
    bytes_append(&bytes, text);
    conversion_add(conversion, paths[index], bytes, INPUT_BY_NAME);
    conversion_parse(conversion, classifier);
    book_serve(book->project, member, &conversion->space.arena, "/");
    member->title = page_title(&conversion->space.arena, member->page, conversion->title);
    if (conversion->space.failed)
        return;
    member->document = &conversion->document;
    member->anchors = conversion->anchors;
    book->pages[index].placement =
        placement_of(&conversion->space, conversion->parts.items->source);
    member->permalink = book->pages[index].placement.permalink;
}

static void write_pages(Book *book, Conversion *conversions)
{
    book_name_pages(book);
    book->set = set_new("/", &book->rules);
    for (size_t index = 0; index < book->count; index++)
        set_add(book->set, &book->members[index]);
    for (SetIndex kind = 0; kind < SET_INDEX_COUNT; kind++)
        set_build_index(book->set, kind);
    book_order(book);
    book_generate(book);
    for (uint32_t index = 0; index < GUIDES; index++) {
        g_assert(book->pages[index].node);
        book_add_ways(book, index + 1);
        book_add_side_bar(book, index + 1);
        conversion_resolve(&conversions[index], book->set, &book->members[index]);
        if (!conversions[index].space.failed)
            harness_check(&conversions[index]);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static char folder[] = FOLDER;
    const Slice input =
        size ? (Slice){(const char *)data, (const char *)data + size} : slice_of("");
    const size_t choice = size % (2 * G_N_ELEMENTS(settings_files));
    write_settings(choice, input);
    Options options;
    options_init(&options);
    g_free(options_set(&options, "root", FOLDER));
    Conversion own;
    conversion_init(&own, &options);
    own.space.name = FOLDER;
    Project project;
    project_read(&project, &own.space, (char *const[]){folder}, 1);

    Conversion conversions[PAGES];
    BookPage pages[PAGES];
    SetMember members[PAGES];
    Book book = {.project = &project,
                 .title = project.title,
                 .pages = pages,
                 .members = members,
                 .rules = {.site = project.site}};
    Classifier *classifier = classifier_new();
    for (size_t index = 0; index < PAGES; index++) {
        Conversion *conversion = &conversions[index];
        conversion_init(conversion, &options);
        conversion->project = &project;
        pages[index] = (BookPage){.space = &conversion->space, .document = &conversion->document};
        members[book.count++] =
            (SetMember){.input = paths[index], .page = names[index], .output = "x"};
        if (index < GUIDES)
            read_page(&book, conversion, classifier,
                      choice >= G_N_ELEMENTS(settings_files) && index % 2 ? input
                                                                          : slice_of(usual_page));
    }
    if (!own.space.failed)
        write_pages(&book, conversions);

    classifier_free(classifier);
    book_clear(&book);
    for (size_t index = 0; index < PAGES; index++)
        conversion_clear(&conversions[index]);
    project_clear(&project);
    conversion_clear(&own);
    options_clear(&options);
    return 0;
}
