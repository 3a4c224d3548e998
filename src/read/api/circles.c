/* A chain of bases or groups may be as long as the library, so this walks it with no recursion. */
#include "read/api/pages.h"
#include "read/api/passes.h"

#include "source/report.h"

static void cut(const Catalog *catalog, const ManualPage *page, PageEdge *edge)
{
    if (edge->is_certain)
        report_warning(catalog->space, WARN_BAD_ORDER, edge->said_by->at,
                       page->kind == ABOUT_GROUP
                           ? "this closes a circle, in which the group '%.100s' would be in "
                             "itself; take it out of '%.100s'"
                           : "this closes a circle, in which '%.100s' would derive from itself "
                             "through '%.100s'",
                       page->name, edge->page->name);
    edge->page = NULL;
}

static void walk_from(const Catalog *catalog, ManualPage *start, ManualPages *path)
{
    for (VECTOR_PUSH(*path, start); path->count > 0;) {
        ManualPage *page = VECTOR_LAST(*path);
        page->is_on_path = page->walked < page->edges.count;
        if (!page->is_on_path) {
            path->count--;
            continue;
        }
        PageEdge *edge = &page->edges.items[page->walked];
        ManualPage *above = edge->page;
        if (above->is_on_path) { /* Templates may well derive from each other. */
            edge->is_certain &= above->edges.items[above->walked].is_certain;
            cut(catalog, page, edge);
        } else if (above->walked < above->edges.count) {
            VECTOR_PUSH(*path, above);
            continue;
        } else {
            VECTOR_PUSH(above->below, page);
            page->is_needed |= page->kind == ABOUT_CLASS && above->is_needed;
        }
        page->walked++;
    }
}

void pages_follow_edges(const Catalog *catalog)
{
    ManualPages path = {0};
    for (size_t index = 0; index < catalog->pages.count; index++)
        walk_from(catalog, catalog->pages.items[index], &path);
    g_free(path.items);
}
