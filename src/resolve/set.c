#include "resolve/set.h"

#include "base/text.h"
#include "source/files.h"

struct DocumentSet {
    const SetMember *members;
    size_t count;
    char *current_folder;
    GHashTable *by_input; /* absolute path without extension */
    GHashTable *by_page;  /* as if the set were the root folder */
    AnchorIndex *anchors;
};

static Slice without_template_extension(const char *name)
{
    const Slice whole = slice_of(name);
    return (Slice){name, whole.end - (text_has_extension(whole, "vm") ? strlen(".vm") : 0)};
}

size_t document_stem_length(const char *name)
{
    const Slice stem = without_template_extension(name);
    return text_has_extension(stem, "ptf apt") ? slice_length(stem) - strlen(".ptf") : strlen(name);
}

bool page_is_markdown(const char *name)
{
    return text_has_extension(without_template_extension(name), MARKDOWN_EXTENSIONS);
}

size_t page_stem_length(const char *name)
{
    const Slice page = without_template_extension(name);
    return page_is_markdown(name)
               ? (size_t)(g_strrstr_len(name, (gssize)slice_length(page), ".") - name)
               : document_stem_length(name);
}

static void add_page(DocumentSet *set, size_t index)
{
    const SetMember *member = &set->members[index];
    char *input = file_path_resolved(set->current_folder, member->input);
    input[page_stem_length(input)] = '\0';
    g_hash_table_insert(set->by_input, input, GSIZE_TO_POINTER(index + 1));
    g_hash_table_insert(set->by_page, g_strconcat("/", member->page, NULL),
                        GSIZE_TO_POINTER(index + 1));
}

DocumentSet *set_new(const SetMember *members, size_t count)
{
    DocumentSet *set = g_new(DocumentSet, 1);
    *set = (DocumentSet){
        .members = members,
        .count = count,
        .current_folder = os_absolute_path("."),
        .by_input = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL),
        .by_page = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL),
        .anchors = anchor_index_new(),
    };
    return set;
}

void set_build_index(DocumentSet *set, SetIndex kind)
{
    for (size_t index = 0; index < set->count; index++) {
        const Document *document = set->members[index].document;
        if (document && kind == SET_INDEX_PAGES)
            add_page(set, index);
        else if (document)
            anchor_index_add(set->anchors, document, index);
    }
}

const SetMember *set_member(const DocumentSet *set, size_t owner)
{
    return &set->members[owner];
}

AnchorIndex *set_anchors(const DocumentSet *set)
{
    return set->anchors;
}

/* The page that a site would serve for `path`, without extension, or its folder. */
static char *page_of(const char *path)
{
    g_autofree char *plain = g_uri_unescape_string(path, NULL);
    if (!plain || !*plain)
        return NULL;
    g_strdelimit(plain, "\\", '/');
    if (text_has_extension(slice_of(plain), "html htm qtf"))
        return g_strndup(plain, (gsize)(strrchr(plain, '.') - plain));
    if (page_stem_length(plain) < strlen(plain))
        return g_strndup(plain, page_stem_length(plain));
    return g_steal_pointer(&plain);
}

static size_t find_beside(GHashTable *table, const char *file, const char *base, const char *page)
{
    g_autofree char *folder = g_path_get_dirname(file);
    g_autofree char *joined = *page == '/' ? g_strdup(page) : g_strconcat(folder, "/", page, NULL);
    g_autofree char *key = file_path_resolved(base, joined);
    return GPOINTER_TO_SIZE(g_hash_table_lookup(table, key));
}

static bool path_climbs_out(const char *file, const char *path)
{
    size_t depth = 0;
    for (const char *at = file; (at = strchr(at, '/')); at++)
        depth++;
    for (; g_str_has_prefix(path, "./") || g_str_has_prefix(path, "../");
         path = strchr(path, '/') + 1)
        if (path[1] == '.' && depth-- == 0)
            return true;
    return false;
}

static size_t find_page(const DocumentSet *set, const SetMember *from, const char *page)
{
    size_t place =
        *page == '/' ? 0 : find_beside(set->by_input, from->input, set->current_folder, page);
    /* Folders that are converted together merge, but a path that climbs out of them is foreign. */
    if (!place && (*page == '/' || !path_climbs_out(from->page, page)))
        place = find_beside(set->by_page, from->page, "/", page);
    return place;
}

const SetMember *set_find_page(const DocumentSet *set, const SetMember *from, const char *path,
                               bool is_web_style)
{
    static const char *const endings[] = {"/index", "", "/README"};
    g_autofree char *page = page_of(path);
    if (!page)
        return NULL;
    const bool names_page =
        text_has_extension(slice_of(path), "html htm qtf") || page_stem_length(path) < strlen(path);
    size_t place = names_page ? find_page(set, from, page) : 0;
    /* A site serves a folder's README as its index. */
    if (!place && names_page && (strcmp(page, "index") == 0 || g_str_has_suffix(page, "/index"))) {
        g_autofree char *readme =
            g_strdup_printf("%.*sREADME", (int)(strlen(page) - strlen("index")), page);
        place = find_page(set, from, readme);
    }
    for (size_t index = 0; !names_page && !place && index < (is_web_style ? 3U : 1U); index++) {
        g_autofree char *whole = g_strconcat(page, endings[index], NULL);
        place = find_page(set, from, whole);
    }
    return place ? &set->members[place - 1] : NULL;
}

char *set_address(const SetMember *from, const SetMember *to)
{
    if (to->address)
        return g_strdup(to->address);
    size_t shared = 0;
    for (size_t index = 0; from->output[index] && from->output[index] == to->output[index]; index++)
        if (from->output[index] == '/')
            shared = index + 1;
    GString *address = g_string_new(NULL);
    for (const char *at = from->output + shared; (at = strchr(at, '/')); at++)
        g_string_append(address, "../");
    /* A file's name may hold what a link may not. */
    g_autofree char *path = text_printable(slice_of(to->output + shared));
    const char *signs = text_has_extension(slice_of(path), "html") ? "#%?:" : "#";
    for (const char *at = path; *at; at++)
        g_string_append_printf(address, is_one_of(*at, signs) ? "%%%02X" : "%c", *at);
    return g_string_free(address, FALSE);
}
