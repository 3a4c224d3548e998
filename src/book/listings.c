/* The files in which a project lists its pages. */
#include "book/project.h"

#include "base/text.h"
#include "maven/xml.h"
#include "read/markdown/markdown.h"
#include "source/report.h"

static void add(Project *project, const char *title, const char *target, size_t depth,
                const char *at)
{
    Arena *arena = &project->space->arena;
    VECTOR_PUSH(project->listing,
                (Listed){title && *title ? arena_copy(arena, slice_of(title)) : NULL,
                         target && *target ? arena_copy(arena, slice_of(target)) : NULL, depth,
                         at});
}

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
        add(project, g_strdelimit(title->str, "\n", ' '), link->target, depth, link->at);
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
        add(project, text, NULL, depth, block->at);
}

static void skip_macro(Workspace *space, InputKind kind, Source *source, Document *document)
{
    (void)space, (void)kind, (void)source, (void)document;
}

/* A title that is not the file's own opens a part, which holds the lists under it. */
void listing_read_summary(Project *project, Source *source)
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
            add(project, document_text(&document, &project->space->arena, index, block->first_span),
                NULL, 0, block->at);
            is_in_part = true;
        } else if (block->kind == BLOCK_ITEM || block->kind == BLOCK_PARAGRAPH) {
            add_links(project, &document, block, lists > 0 ? lists - 1 + is_in_part : 0);
        }
    }
    document_clear(&document);
}

/* NOLINTNEXTLINE(misc-no-recursion): data has a bounded depth. */
static void add_nav(Project *project, const Datum *holder, size_t depth)
{
    for (const Datum *entry = holder->first; entry; entry = entry->next) {
        if (entry->text || entry->key)
            add(project, entry->key, entry->text, depth, entry->at);
        add_nav(project, entry, depth + (entry->key != NULL));
    }
}

void listing_read_nav(Project *project, const Datum *nav)
{
    if (nav && nav->text && *nav->text)
        report_warning(project->space, WARN_BAD_ORDER, nav->at, "this must be a list of pages");
    else if (nav)
        add_nav(project, nav, 0);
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
void listing_read_menus(Project *project, const Source *source)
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
            add(project, xml_attribute(element, "name"), xml_attribute(element, "href"), depth,
                line_start(&lines, element->line));
    }
    if (xml.problem)
        report_warning(project->space, WARN_BAD_ORDER, line_start(&lines, xml.problem_line),
                       "this is not sound XML, so the rest of the file is not used: %.200s",
                       xml.problem);
    xml_clear(&xml);
}
