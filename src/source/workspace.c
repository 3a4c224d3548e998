#include "source/workspace.h"

#include "base/limits.h"
#include "source/report.h"

Source *workspace_add(Workspace *space, Source *source)
{
    source->order = space->sources.count;
    VECTOR_PUSH(space->sources, source);
    return source;
}

Source *workspace_take_last(Workspace *space)
{
    return space->sources.items[--space->sources.count];
}

void workspace_depend_on(Workspace *space, const char *path)
{
    if (!space->dependencies)
        space->dependencies = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_hash_table_add(space->dependencies, g_strdup(path));
}

Place workspace_place(Workspace *space, const char *at)
{
    for (size_t tried = 0; at && tried < space->sources.count; tried++) {
        const size_t index = (space->recent_source + tried) % space->sources.count;
        if (source_contains(space->sources.items[index], at)) {
            space->recent_source = index;
            return source_trace(space->sources.items[index], at);
        }
    }
    return (Place){0};
}

bool workspace_expand(Workspace *space, size_t bytes, const char *at)
{
    space->expansion += bytes;
    if (space->expansion > LIMIT_EXPANSION_BYTES)
        report_fault(space, FAULT_LIMIT, at,
                     "variables, snippets, figures and generated text add more than %d MB to the "
                     "document, which is the limit",
                     LIMIT_EXPANSION_BYTES / MEGABYTE);
    return !space->failed;
}

void workspace_drop_sources(Workspace *space)
{
    while (space->sources.count > 0)
        source_free(space->sources.items[--space->sources.count]);
}

void workspace_clear(Workspace *space)
{
    Diagnostics untaken = {0};
    report_take(space, &untaken);
    diagnostics_clear(&untaken);
    workspace_drop_sources(space);
    g_free(space->sources.items);
    g_free(space->findings.items);
    g_free(space->read.items);
    g_free(space->missed.items);
    g_free(space->unread_anchors.items);
    g_clear_pointer(&space->dependencies, g_hash_table_unref);
    arena_clear(&space->arena);
    *space = (Workspace){0};
}
