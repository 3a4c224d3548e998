/* A header that is included within a namespace belongs to it, and so do those that it includes. */
#include "read/manual/pages.h"

#include "base/text.h"
#include "source/files.h"

typedef struct {
    Outlines outlines;
    GHashTable *by_path; /* made when it is first needed */
    VECTOR(Outline *) enclosed;
} Follower;

static void enclose(Follower *follower, const Outline *outer, Slice name, const Entry *scope)
{
    if (!follower->by_path) {
        follower->by_path = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
        for (size_t index = 0; index < follower->outlines.count; index++)
            g_hash_table_insert(
                follower->by_path,
                file_path_resolved("/", follower->outlines.items[index].source->name),
                &follower->outlines.items[index]);
    }
    g_autofree char *file = slice_dup(name);
    g_autofree char *path = file_path_from(outer->source->folder, file);
    g_autofree char *key = file_path_resolved("/", path);
    Outline *inner = g_hash_table_lookup(follower->by_path, key);
    if (!inner || inner->included_in || inner == scope->outline)
        return;
    inner->included_in = scope;
    VECTOR_PUSH(follower->enclosed, inner);
}

void includes_follow(Outlines outlines)
{
    Follower follower = {.outlines = outlines};
    for (const Outline *outline = outlines.items; outline < outlines.items + outlines.count;
         outline++) {
        for (size_t index = 0; index < outline->includes.count; index++) {
            const Entry *scope = entry_at(outline, outline->includes.items[index].scope);
            if (scope && !scope->is_hidden)
                enclose(&follower, outline, outline->includes.items[index].name, scope);
        }
    }
    for (size_t next = 0; next < follower.enclosed.count; next++) {
        const Outline *outline = follower.enclosed.items[next];
        for (size_t index = 0; index < outline->includes.count; index++)
            enclose(&follower, outline, outline->includes.items[index].name, outline->included_in);
    }
    g_clear_pointer(&follower.by_path, g_hash_table_unref);
    g_free(follower.enclosed.items);
}
