#include "resolve/topics.h"

#include "base/text.h"

/* U++ once had a "$" before the language, and still takes either sign for the other. */
char *topic_key(const char *name)
{
    return g_strdelimit(g_strndup(name, strcspn(name, "#")), "$", '_');
}

/* A path does not tell where the name of a package starts, so only its last part counts. */
char *topic_source_key(const char *address_or_path)
{
    enum { PARTS = 3 };
    const bool is_address = g_str_has_prefix(address_or_path, "topic://");
    const char *end = address_or_path + strcspn(address_or_path, is_address ? "#" : "");
    const char *start = end;
    for (size_t slashes = 0; start > address_or_path && (slashes += start[-1] == '/') < PARTS;)
        start--;
    GString *key = g_string_new_len(start, end - start);
    g_string_replace(key, ".tpp", "", 0);
    return g_strdelimit(g_string_free(key, FALSE), "$", '_');
}

bool topic_is_in_group(const SetBook *book, const char *address)
{
    const char *slash = book && book->topics && g_str_has_prefix(address, "topic://")
                            ? g_strrstr_len(address, (gssize)strcspn(address, "#"), "/")
                            : NULL;
    return slash && text_look_up(book->groups, (Slice){address, slash + 1});
}

const SetMember *topic_find(const SetBook *book, const char *address)
{
    g_autofree char *key = topic_key(address);
    return g_hash_table_lookup(book->topics, key);
}

const char *topic_find_label(const SetMember *topic, const char *name)
{
    const Match *match = anchor_index_find(topic->anchors, name, NULL);
    if (match && g_strcmp0(match->anchor->label, name) == 0)
        return match->anchor->label;
    for (size_t index = 0; index < topic->document->anchors.count; index++)
        if (g_strcmp0(topic->document->anchors.items[index].label, name) == 0)
            return name;
    return match ? match->anchor->label : NULL;
}

const char *topic_find_moved(const SetBook *book, const char *address, bool is_gone)
{
    if (!book || !book->moved)
        return NULL;
    g_autofree char *key = topic_source_key(address);
    const char *anchor =
        text_look_up_joined(book->moved, slice_of(key), slice_of(address + strcspn(address, "#")));
    return anchor || !is_gone ? anchor : g_hash_table_lookup(book->moved, key);
}
