#include "resolve/set.h"

#include "base/text.h"
#include "resolve/topics.h"
#include "source/files.h"

struct DocumentSet {
    VECTOR(const SetMember *) members;
    const char *current_folder;
    GHashTable *names; /* every name of every page: its kind, and then its path */
    AnchorIndex *anchors;
    const SetBook *book;
};

typedef enum {
    NAME_ON_DISK = 'd', /* from the top of the disk */
    NAME_IN_SET = 's',  /* as if the set were the root folder */
    NAME_ON_SITE = 'w', /* where a folder stands for its index */
    NAME_ALONE = 'a',   /* the same from every page */
    NAME_OF_TOPIC = 't',
} NameKind;

/* Ends a name that a link gives with an extension, whichever that is. */
#define ANY_EXTENSION ".*"

/* Of the pages that have one name, the first of the best rank keeps it. */
typedef enum { RANK_OWN, RANK_NO_EXTENSION, RANK_README, RANK_PART_OF_FILE } Rank;

typedef struct {
    const SetMember *member;
    Rank rank;
} Claim;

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

static const char *last_part(const char *path)
{
    return strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
}

bool page_is_index(const char *page)
{
    const Slice name = slice_of(last_part(page));
    return text_is_among(name, "index _index") || text_equals_caseless(name, "readme");
}

static char *key_of(NameKind kind, const char *folder, const char *path, const char *ending)
{
    g_autofree char *whole = kind == NAME_ALONE ? g_strdup(path) : file_path_resolved(folder, path);
    if (kind == NAME_ON_SITE && page_is_index(whole))
        *strrchr(whole, '/') = '\0';
    return g_strconcat((const char[]){(char)kind, '\0'}, whole, ending, NULL);
}

static void claim(DocumentSet *set, char *key, const SetMember *member, Rank rank)
{
    const Claim claim = {member, member->is_part_of_file && *key == NAME_ON_DISK ? RANK_PART_OF_FILE
                                                                                 : rank};
    const Claim *held = g_hash_table_lookup(set->names, key);
    if (held && held->rank <= claim.rank)
        g_free(key);
    else
        g_hash_table_insert(set->names, key, g_memdup2(&claim, sizeof claim));
}

/* A site serves a folder's index for it, or else its README. */
static void claim_path(DocumentSet *set, NameKind kind, const char *folder, const char *stem,
                       const SetMember *member)
{
    claim(set, key_of(kind, folder, stem, ANY_EXTENSION), member, RANK_OWN);
    claim(set, key_of(kind, folder, stem, ""), member, RANK_NO_EXTENSION);
    const bool is_readme = strcmp(last_part(stem), "README") == 0;
    if (!is_readme && strcmp(last_part(stem), "index") != 0)
        return;
    g_autofree char *own = slice_dup((Slice){stem, last_part(stem)});
    claim(set, key_of(kind, folder, own, ""), member, is_readme ? RANK_README : RANK_OWN);
    if (is_readme)
        claim(set, key_of(kind, folder, own, "/index" ANY_EXTENSION), member, RANK_README);
}

static void claim_in_book(DocumentSet *set, const SetMember *member)
{
    const char *link = member->permalink ? member->permalink : "";
    g_autofree char *permalink =
        g_strndup(link, strlen(link) - (g_str_has_suffix(link, ".html") ? strlen(".html") : 0));
    if (member->permalink)
        claim(set, key_of(NAME_ON_SITE, "/", permalink, ""), member, RANK_OWN);
    claim(set, key_of(NAME_ON_SITE, "/", member->served, ""), member, RANK_OWN);
    claim(set, key_of(NAME_ALONE, "", member->page, ""), member, RANK_OWN);
    const Rank rank = member->is_part_of_file ? RANK_PART_OF_FILE : RANK_OWN;
    for (const char *tail = member->input; tail;
         tail = strchr(tail, '/') ? strchr(tail, '/') + 1 : NULL)
        if (set->book->site.has_made_names || !strchr(tail, '/'))
            claim(set, key_of(NAME_ALONE, "", tail, ""), member, rank);
}

DocumentSet *set_new(const char *current_folder, const SetBook *book)
{
    DocumentSet *set = g_new(DocumentSet, 1);
    *set = (DocumentSet){
        .current_folder = current_folder,
        .names = g_hash_table_new_full(text_hash, g_str_equal, g_free, g_free),
        .anchors = anchor_index_new(NULL, 0),
        .book = book,
    };
    return set;
}

static bool is_plain_path(const char *path)
{
    while (g_ascii_isalnum(*path) || is_one_of(*path, "_.-/"))
        path++;
    return !*path;
}

void set_add(DocumentSet *set, SetMember *member)
{
    member->place = set->members.count;
    member->has_plain_output = member->output && is_plain_path(member->output);
    VECTOR_PUSH(set->members, member);
    if (member->topic)
        claim(set, g_strconcat((const char[]){NAME_OF_TOPIC, '\0'}, member->topic, NULL), member,
              RANK_OWN);
}

const SetMember *set_find_topic(const DocumentSet *set, const char *address)
{
    g_autofree char *topic = topic_source_key(address);
    const Claim *held = text_look_up_joined(
        set->names, slice_of((const char[]){NAME_OF_TOPIC, '\0'}), slice_of(topic));
    return held ? held->member : NULL;
}

void set_free(DocumentSet *set)
{
    g_free(set->members.items);
    g_hash_table_unref(set->names);
    anchor_index_free(set->anchors);
    g_free(set);
}

/* A book keeps its place for a page that could not be read. */
void set_build_index(DocumentSet *set, SetIndex kind)
{
    for (size_t index = 0; index < set->members.count; index++) {
        const SetMember *member = set->members.items[index];
        if (kind == SET_INDEX_ANCHORS && member->document)
            anchor_index_add(set->anchors, member->document, index);
        if (kind != SET_INDEX_PAGES || member->is_generated ||
            !(member->document || member->served))
            continue;
        g_autofree char *stem = g_strndup(member->input, page_stem_length(member->input));
        claim_path(set, NAME_ON_DISK, set->current_folder, stem, member);
        claim_path(set, NAME_IN_SET, "/", member->page, member);
        if (member->served)
            claim_in_book(set, member);
    }
}

const SetBook *set_book(const DocumentSet *set)
{
    return set ? set->book : NULL;
}

size_t set_size(const DocumentSet *set)
{
    return set->members.count;
}

const SetMember *set_member(const DocumentSet *set, size_t owner)
{
    return set->members.items[owner];
}

AnchorIndex *set_anchors(const DocumentSet *set)
{
    return set->anchors;
}

char *page_of_link(const char *path)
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

typedef struct {
    const DocumentSet *set;
    const char *ending;
    Rank worst; /* that counts */
    const SetMember *found;
} Search;

/* Unless the page has been found, tries `path` as seen from the folder of `file`. Folders that are
 * converted together merge, but a path that climbs out of them is foreign. */
static void try_name(Search *search, NameKind kind, const char *file, const char *path)
{
    if (search->found || (kind != NAME_ON_DISK && path_climbs_out(file, path)))
        return;
    g_autofree char *own = slice_dup((Slice){file, last_part(file)});
    g_autofree char *folder =
        file_path_resolved(kind == NAME_ON_DISK ? search->set->current_folder : "/", own);
    g_autofree char *key = key_of(
        kind, folder, path, kind == NAME_ON_DISK || kind == NAME_IN_SET ? search->ending : "");
    const Claim *claim = g_hash_table_lookup(search->set->names, key);
    search->found = claim && claim->rank <= search->worst ? claim->member : NULL;
}

/* An address from the top may start with the site's own folder, or with those of the project. */
static void try_from_top(Search *search, const char *page)
{
    const char *url = search->set->book->site.url;
    const char *folder = url ? strchr(strstr(url, "://") + strlen("://"), '/') : NULL;
    try_name(search, NAME_ON_SITE, "", page);
    if (folder && g_str_has_prefix(page, folder))
        try_name(search, NAME_ON_SITE, "", page + strlen(folder) - g_str_has_suffix(folder, "/"));
    search->ending = ANY_EXTENSION;
    try_name(search, NAME_ON_DISK, "", page + 1);
}

static void try_on_site(Search *search, const SetMember *from, const char *page)
{
    const char *own = from->permalink ? from->permalink + (*from->permalink == '/') : from->served;
    if (!own)
        return;
    try_name(search, NAME_ON_SITE, own, page);
    g_autofree char *as_folder = g_strconcat(own, "/", NULL);
    if (search->set->book->site.may_serve_folders && !page_is_index(own))
        try_name(search, NAME_ON_SITE, as_folder, page);
}

const SetMember *set_find_named(const DocumentSet *set, const char *name)
{
    Search search = {set, "", RANK_PART_OF_FILE, NULL};
    try_name(&search, NAME_ALONE, "", name);
    return search.found;
}

const SetMember *set_find_page(const DocumentSet *set, const SetMember *from, const char *path,
                               bool is_web_style)
{
    g_autofree char *page = page_of_link(path);
    if (!page)
        return NULL;
    const bool has_extension =
        text_has_extension(slice_of(path), "html htm qtf") || page_stem_length(path) < strlen(path);
    Search search = {set, has_extension ? ANY_EXTENSION : "",
                     has_extension || is_web_style || set->book ? RANK_PART_OF_FILE : RANK_OWN,
                     NULL};
    if (*page != '/')
        try_name(&search, NAME_ON_DISK, from->input, page);
    try_name(&search, NAME_IN_SET, from->page, page);
    if (!set->book || search.found)
        return search.found;
    if (*page == '/')
        try_from_top(&search, page);
    else
        try_on_site(&search, from, page);
    if (set->book->site.has_made_names && page_is_markdown(path))
        try_name(&search, NAME_ALONE, "", path);
    return search.found;
}

/* A file's name may hold what a link may not. */
static char *escaped_path(const char *path)
{
    g_autofree char *printable = text_printable(slice_of(path));
    const bool is_for_browser = text_has_extension(slice_of(printable), "html");
    GString *escaped = g_string_new(NULL);
    for (const char *at = printable; *at; at++)
        if (is_one_of(*at, "#%?:") && (*at == '#' || is_for_browser))
            g_string_append_printf(escaped, "%%%02X", *at);
        else
            g_string_append_c(escaped, *at);
    return g_string_free(escaped, FALSE);
}

const char *set_address(Arena *arena, const SetMember *from, const SetMember *to)
{
    if (to->address)
        return arena_copy(arena, slice_of(to->address));
    size_t shared = 0;
    for (size_t index = 0; from->output[index] && from->output[index] == to->output[index]; index++)
        if (from->output[index] == '/')
            shared = index + 1;
    size_t climbs = 0;
    for (const char *at = from->output + shared; (at = strchr(at, '/')); at++)
        climbs++;
    g_autofree char *escaped = to->has_plain_output ? NULL : escaped_path(to->output + shared);
    const char *path = escaped ? escaped : to->output + shared;
    char *address = arena_alloc(arena, climbs * strlen("../") + strlen(path) + 1);
    char *end = address;
    for (; climbs > 0; climbs--)
        end = g_stpcpy(end, "../");
    g_stpcpy(end, path);
    return address;
}
