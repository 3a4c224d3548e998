#include "resolve/joined.h"

#include "base/text.h"
#include "resolve/set.h"
#include "source/files.h"

struct Joined {
    const Document *document;
    const char *current_folder;
    GHashTable *by_stem;   /* each DocumentFile, by its whole path without extension */
    AnchorIndex **anchors; /* of each, made when they are first needed */
};

Joined *joined_new(const Settings *settings, const Document *document)
{
    if (document->files.count < 2)
        return NULL;
    Joined *joined = g_new(Joined, 1);
    *joined = (Joined){document, settings->current_folder ? settings->current_folder : "/",
                       g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL),
                       g_new0(AnchorIndex *, document->files.count)};
    /* Of two with one name, the first is meant. */
    for (size_t index = document->files.count; index-- > 0;) {
        const char *name = document->files.items[index].name;
        g_autofree char *stem = g_strndup(name, page_stem_length(name));
        g_hash_table_insert(joined->by_stem, file_path_resolved(joined->current_folder, stem),
                            &document->files.items[index]);
    }
    return joined;
}

void joined_free(Joined *joined)
{
    if (!joined)
        return;
    for (size_t index = 0; index < joined->document->files.count; index++)
        anchor_index_free(joined->anchors[index]);
    g_free(joined->anchors);
    g_hash_table_unref(joined->by_stem);
    g_free(joined);
}

static const DocumentFile *file_around(const Document *document, const Link *link)
{
    const size_t index = (size_t)(link - document->links.items);
    size_t low = 0;
    for (size_t high = document->files.count; high - low > 1;) {
        const size_t middle = low + (high - low) / 2;
        *(document->files.items[middle].first_link <= index ? &low : &high) = middle;
    }
    return &document->files.items[low];
}

/* A name with no dot or slash is an anchor's, and not a path. */
static const DocumentFile *file_named_by(const Joined *joined, const Link *link)
{
    g_autofree char *path = g_strndup(link->target, strcspn(link->target, "#?"));
    g_autofree char *page = strpbrk(path, "./") && !strchr(path, ':') ? page_of_link(path) : NULL;
    if (!page || *page == '/')
        return NULL;
    g_autofree char *own = g_path_get_dirname(file_around(joined->document, link)->name);
    g_autofree char *folder = file_path_resolved(joined->current_folder, own);
    g_autofree char *key = file_path_resolved(folder, page);
    return g_hash_table_lookup(joined->by_stem, key);
}

static bool is_last(const Document *document, const DocumentFile *file)
{
    return file == &VECTOR_LAST(document->files);
}

/* The first that can have a label, or NULL. */
static const Block *first_text(const Document *document, const DocumentFile *file)
{
    const size_t end = is_last(document, file) ? document->blocks.count : file[1].first_block;
    for (size_t index = file->first_block; index < MIN(end, document->blocks.count); index++) {
        const BlockKind kind = document->blocks.items[index].kind;
        if (block_is_running_text(kind) || kind == BLOCK_ITEM || kind == BLOCK_TERM ||
            kind == BLOCK_VERBATIM || kind == BLOCK_CELL || kind == BLOCK_CAPTION)
            return &document->blocks.items[index];
    }
    return NULL;
}

void joined_mark_starts(Workspace *space, Document *document)
{
    Joined *joined = joined_new(space->settings, document);
    for (size_t index = 0; joined && index < document->links.count; index++) {
        const DocumentFile *file = file_named_by(joined, &document->links.items[index]);
        const Block *start = file ? first_text(document, file) : NULL;
        if (!start || start->anchor)
            continue;
        document_add_anchor(document, ANCHOR_SLUG, "@", (size_t)(start - document->blocks.items));
        VECTOR_LAST(document->anchors).label = arena_take(
            &space->arena, g_strdup_printf(".file%td", file - document->files.items + 1));
    }
    joined_free(joined);
}

JoinedFile joined_find(Joined *joined, const Link *link)
{
    const DocumentFile *file = file_named_by(joined, link);
    if (!file)
        return (JoinedFile){0};
    const Document *document = joined->document;
    AnchorIndex **anchors = &joined->anchors[file - document->files.items];
    if (!*anchors) {
        const size_t end = is_last(document, file) ? document->anchors.count : file[1].first_anchor;
        *anchors = anchor_index_new(end > 0 ? &document->anchors.items[file->first_anchor] : NULL,
                                    end - file->first_anchor);
    }
    const Block *start = first_text(document, file);
    return (JoinedFile){
        file->name,
        start && start->anchor ? document->anchors.items[start->anchor - 1].label : NULL, *anchors};
}
