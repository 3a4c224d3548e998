#include "resolve/web.h"

#include "base/text.h"

static char *joined(const char *base, const char *page, const char *target)
{
    const GUriFlags flags = G_URI_FLAGS_ENCODED | G_URI_FLAGS_PARSE_RELAXED;
    g_autofree char *path = g_uri_escape_string(page, "/", FALSE);
    g_autofree char *own = g_strconcat(base, g_str_has_suffix(base, "/") ? "" : "/", path, NULL);
    return g_uri_resolve_relative(own, target, flags, NULL);
}

/* A site has pages where its project has their sources, and its top is its own folder. */
static char *on_site(const SetBook *book, const SetMember *self, const char *target)
{
    g_autofree char *path = g_strndup(target, strcspn(target, "#?"));
    const char *rest = target + strlen(path);
    const bool is_source = page_stem_length(path) < strlen(path);
    path[page_stem_length(path)] = '\0';
    const bool is_index = is_source && page_is_index(path);
    if (is_index)
        *(strrchr(path, '/') ? strrchr(path, '/') + 1 : path) = '\0';
    const char *folder = strchr(strstr(book->site.url, "://") + strlen("://"), '/');
    const bool is_from_top =
        *path == '/' && !(folder && folder[1] && g_str_has_prefix(path, folder));
    g_autofree char *served =
        g_strconcat(*path == '/' && !is_from_top ? "" : "./", path + is_from_top,
                    is_source && !is_index ? book->site.page_ending : "", rest, NULL);
    return joined(book->site.url, is_from_top || !self->served ? "" : self->served, served);
}

char *web_address(const Settings *settings, const DocumentSet *set, const SetMember *self,
                  const char *name, const char *target)
{
    if (!settings->base_url)
        return set_book(set) && set_book(set)->site.url ? on_site(set_book(set), self, target)
                                                        : NULL;
    if (self)
        return joined(settings->base_url, self->page, target);
    /* The address may be that of the file, or of its folder. */
    g_autofree char *file = g_path_get_basename(name);
    g_autofree char *base = g_strdup(settings->base_url);
    char *last = strrchr(base, '/') + 1;
    if (strcmp(last, file) == 0)
        *last = '\0';
    return joined(base, "", target);
}
