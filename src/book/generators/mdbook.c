/* mdBook: book.toml, SUMMARY.md and "{{#include}}". */
#include "book/generators/generator.h"

#include "base/text.h"
#include "book/directives.h"
#include "read/markdown/markdown.h"
#include "source/report.h"

static void add_links(Project *project, const Document *document, const Block *block, size_t depth)
{
    Arena *arena = &project->space->arena;
    const Spans spans = document_spans(document, block);
    const size_t count = project->listing.count;
    g_autoptr(GString) title = g_string_new(NULL);
    for (const Span *span = spans.start; span < spans.end; span++) {
        if (!span->link)
            continue;
        string_append(title, span_text(span));
        if (span + 1 < spans.end && span[1].link == span->link)
            continue;
        const Link *link = &document->links.items[span->link - 1];
        project_list(project, (Listed){g_strdelimit(title->str, "\n", ' '), link->target, depth,
                                       link->at, false});
        g_string_truncate(title, 0);
    }
    if (block->kind != BLOCK_ITEM || project->listing.count > count)
        return;
    const char *text =
        document_text(document, arena, (size_t)(block - document->blocks.items), block->first_span);
    if (strchr(text, '[') || strstr(text, "]("))
        report_warning(project->space, WARN_BAD_ORDER, block->at,
                       "this entry is no link; write it as '[Title](page.md)'");
    else
        project_list(project, (Listed){text, NULL, depth, block->at, false});
}

static void skip_macro(Workspace *space, InputKind kind, Source *source, Document *document)
{
    (void)space, (void)kind, (void)source, (void)document;
}

/* A title that is not the file's own opens a part, which holds the lists under it. */
static void list_chapters(Project *project, Source *source)
{
    Document document = {0};
    markdown_read(project->space, skip_macro, source, &document);
    size_t lists = 0;
    bool is_in_part = false;
    for (size_t index = 0; index < document.blocks.count && !project->space->failed; index++) {
        const Block *block = &document.blocks.items[index];
        if (block->kind == BLOCK_LIST || block->kind == BLOCK_LIST_END) {
            lists = block->kind == BLOCK_LIST ? lists + 1 : lists - 1;
        } else if (block->kind == BLOCK_HEADING && index > 0 && !block->continues) {
            project_list(project, (Listed){document_text(&document, &project->space->arena, index,
                                                         block->first_span),
                                           NULL, 0, block->at, false});
            is_in_part = true;
        } else if (block->kind == BLOCK_ITEM || block->kind == BLOCK_PARAGRAPH) {
            add_links(project, &document, block, lists > 0 ? lists - 1 + is_in_part : 0);
        }
    }
    document_clear(&document);
}

static void read_summary(Project *project, Source *source)
{
    if (!source || project->listing.count > 0 || project->listing_file)
        return;
    project->listing_file = source->name;
    project->site_folder = source->folder;
    project_place(project, source->folder, NULL);
    list_chapters(project, source);
}

/* Other generators have a SUMMARY.md too, so that alone gives only the order. */
static bool read_settings(Project *project, SettingsFile file)
{
    if (!text_has_extension(slice_of(file.source->name), "toml")) {
        read_summary(project, file.source);
        if (file.named_by)
            project_take_input(project, file, file.folder);
        project->has_only_listed_pages |= file.named_by != NULL;
        return false;
    }
    g_auto(Data) data = settings_check(project, toml_read(source_text(file.source)), "TOML");
    const Datum *book = datum_member(data.root, "book");
    const Datum *named = datum_text(book, "src") ? datum_member(book, "src") : NULL;
    const char *folder = project_path(project, file.folder, named ? named->text : "src");
    if (!settings_concern(file, folder))
        return false;
    if (!settings_may_use(project, file, folder, named ? named->at : NULL))
        folder = file.top;
    project_place(project, file.folder, folder);
    project_suggest(project, datum_text(book, "title"), NULL, NULL);
    project_take_input(project, file, folder);
    project->has_only_listed_pages = project->syntax.hides_rust_lines = true;
    if (!project->listing_file)
        read_summary(project,
                     settings_load(project, file, project_path(project, folder, "SUMMARY.md")));
    return true;
}

static const char *find_directive(Slice text)
{
    const char *hash = slice_starts_with(text, "{{")
                           ? text_skip((Slice){text.start + 2, text.end}, " ")
                           : text.end;
    const char *closer = hash < text.end && *hash == '#' ? text_find(text, "}}") : NULL;
    return closer ? closer + strlen("}}") : NULL;
}

static const char *run_directive(DirectiveRun *run, Slice text)
{
    static const IncludeRules rules = {"ANCHOR:", "ANCHOR_END:", false, false};
    const Slice directive = {text.start, find_directive(slice_head(text, DIRECTIVE_REACH))};
    if (!directive.end)
        return NULL;
    const Slice inside = {slice_find(directive, '#') + 1, directive.end - strlen("}}")};
    const Slice name = {inside.start, skip_word(inside.start, inside.end)};
    const char *file = skip_space(name.end, inside.end);
    const Slice spec = {file, skip_to_space(file, inside.end)};
    const char *const folders[] = {run->out.from.source->folder, NULL};
    if (text.start > run->pending && text.start[-1] == '\\') {
        directive_keep_as_text(run, (Slice){text.start - 1, text.start + 1});
    } else if (slice_equals(name, "title")) {
        directive_take(run, directive);
    } else if (slice_is_empty(spec) || !text_is_among(name, "include rustdoc_include playground")) {
        return NULL;
    } else if (slice_equals(name, "playground")) {
        directive_take(run, (Slice){text.start, text.start});
        rewriter_put(&run->out, "```rust\n");
        directive_include(run, directive, spec, folders, &rules);
        directive_take(run, (Slice){directive.end, directive.end});
        rewriter_put(&run->out, "\n```");
    } else {
        directive_include(run, directive, spec, folders, &rules);
    }
    return directive.end;
}

static const char *find_stray(Slice text)
{
    const char *end = find_directive(text);
    const char *name = end ? slice_find(text, '#') + 1 : NULL;
    return end && text_is_among((Slice){name, skip_word(name, end)},
                                "include rustdoc_include playground title")
               ? end
               : NULL;
}

const Generator mdbook_generator = {.files = "SUMMARY.md book.toml",
                                    .read = read_settings,
                                    .directives = {"{", run_directive, NULL},
                                    .find_directive = find_directive,
                                    .find_stray = find_stray};
