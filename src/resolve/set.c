#include "resolve/set.h"

#include "base/text.h"
#include "source/files.h"

struct DocumentSet {
    const SetMember *members;
    size_t count;
    char *current_folder;
    GHashTable *by_input;  /* absolute path without extension */
    GHashTable *by_page;   /* as if the set were the root folder */
    GHashTable *by_served; /* in a book; a folder stands for its index */
    GHashTable *by_name;
    AnchorIndex *anchors;
    const SetBook *book;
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

bool page_is_index(const char *page)
{
    const char *slash = strrchr(page, '/');
    const Slice name = slice_of(slash ? slash + 1 : page);
    return text_is_among(name, "index _index") || text_equals_caseless(name, "readme");
}

static char *served_key(const char *folder, const char *page)
{
    char *key = file_path_resolved(folder, page);
    if (page_is_index(key))
        *strrchr(key, '/') = '\0';
    return key;
}

/* The first page that claims a key keeps it. */
static void claim(GHashTable *table, char *key, size_t index)
{
    if (g_hash_table_contains(table, key))
        g_free(key);
    else
        g_hash_table_insert(table, key, GSIZE_TO_POINTER(index + 1));
}

static void add_book_page(DocumentSet *set, size_t index)
{
    const SetMember *member = &set->members[index];
    const char *page = member->permalink ? member->permalink : "";
    g_autofree char *permalink =
        g_strndup(page, strlen(page) - (g_str_has_suffix(page, ".html") ? strlen(".html") : 0));
    if (member->permalink)
        claim(set->by_served, served_key("/", permalink), index);
    claim(set->by_served, served_key("/", member->served), index);
    claim(set->by_name, g_strdup(member->page), index);
    claim(set->by_name, g_path_get_basename(member->input), index);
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

DocumentSet *set_new(const SetMember *members, size_t count, const SetBook *book)
{
    DocumentSet *set = g_new(DocumentSet, 1);
    *set = (DocumentSet){
        .members = members,
        .count = count,
        .current_folder = os_absolute_path("."),
        .by_input = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL),
        .by_page = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL),
        .by_served = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL),
        .by_name = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL),
        .anchors = anchor_index_new(),
        .book = book,
    };
    return set;
}

void set_free(DocumentSet *set)
{
    g_free(set->current_folder);
    g_hash_table_unref(set->by_input);
    g_hash_table_unref(set->by_page);
    g_hash_table_unref(set->by_served);
    g_hash_table_unref(set->by_name);
    anchor_index_free(set->anchors);
    g_free(set);
}

/* A book keeps its place for a page that could not be read. */
void set_build_index(DocumentSet *set, SetIndex kind)
{
    for (size_t index = 0; index < set->count; index++) {
        const SetMember *member = &set->members[index];
        if (kind == SET_INDEX_ANCHORS && member->document)
            anchor_index_add(set->anchors, member->document, index);
        if (kind == SET_INDEX_PAGES && (member->document || member->served))
            add_page(set, index);
        if (kind == SET_INDEX_PAGES && member->served)
            add_book_page(set, index);
    }
}

const SetBook *set_book(const DocumentSet *set)
{
    return set ? set->book : NULL;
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
    g_autofree char *joined =
        g_strconcat(*page == '/' ? "" : file, *page == '/' ? "" : "/../", page, NULL);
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

static size_t find_served_from(const DocumentSet *set, const char *file, const char *page)
{
    g_autofree char *folder = g_path_get_dirname(file);
    g_autofree char *key = path_climbs_out(file, page) ? NULL : served_key(folder, page);
    return key ? GPOINTER_TO_SIZE(g_hash_table_lookup(set->by_served, key)) : 0;
}

/* An address from the top may start with the site's own folder, or with those of the project. */
static size_t find_from_top(const DocumentSet *set, const char *page)
{
    const char *host = set->book->site.url ? strstr(set->book->site.url, "://") : NULL;
    const char *folder = host ? strchr(host + strlen("://"), '/') : NULL;
    size_t place = find_served_from(set, "", page);
    if (!place && folder && g_str_has_prefix(page, folder))
        place = find_served_from(set, "", page + strlen(folder) - g_str_has_suffix(folder, "/"));
    return place ? place : find_beside(set->by_input, "any", set->current_folder, page + 1);
}

/* Many generators serve "a/b.md" as the folder "a/b/", and authors write their links for that. */
static size_t find_served(const DocumentSet *set, const SetMember *from, const char *page)
{
    if (*page == '/')
        return find_from_top(set, page);
    const char *own = from->permalink ? from->permalink + (*from->permalink == '/') : from->served;
    const size_t place = own ? find_served_from(set, own, page) : 0;
    if (place || !own || page_is_index(own) || !set->book->site.may_serve_folders)
        return place;
    g_autofree char *as_folder = g_strconcat(own, "/index", NULL);
    return find_served_from(set, as_folder, page);
}

const SetMember *set_find_named(const DocumentSet *set, const char *name)
{
    const size_t place = GPOINTER_TO_SIZE(g_hash_table_lookup(set->by_name, name));
    return place ? &set->members[place - 1] : NULL;
}

const SetMember *set_find_by_tail(const DocumentSet *set, const char *path)
{
    const SetMember *page = set_find_named(set, strrchr(path, '/') ? strrchr(path, '/') + 1 : path);
    return page && page_is_markdown(path) && g_str_has_suffix(page->input, path) ? page : NULL;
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
    for (size_t index = 0; !names_page && !place && index < (is_web_style || set->book ? 3U : 1U);
         index++) {
        g_autofree char *whole = g_strconcat(page, endings[index], NULL);
        place = find_page(set, from, whole);
    }
    if (!place && set->book)
        place = find_served(set, from, page);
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
    GString *address = g_string_sized_new(strlen(to->output));
    for (const char *at = from->output + shared; (at = strchr(at, '/')); at++)
        g_string_append(address, "../");
    /* A file's name may hold what a link may not. */
    g_autofree char *path = text_printable(slice_of(to->output + shared));
    const bool is_for_browser = text_has_extension(slice_of(path), "html");
    for (const char *at = path; *at; at++)
        if (is_one_of(*at, "#%?:") && (*at == '#' || is_for_browser))
            g_string_append_printf(address, "%%%02X", *at);
        else
            g_string_append_c(address, *at);
    return g_string_free(address, FALSE);
}
