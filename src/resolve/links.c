#include "resolve/links.h"

#include "base/text.h"
#include "source/report.h"

typedef struct {
    Workspace *space;
    AnchorIndex *anchors;
    const DocumentSet *set;
    const SetMember *self;
    const char *first_label;
    const char *scope;
} Resolver;

static bool is_external(const char *target)
{
    Slice scheme = {target, target};
    while (g_ascii_isalnum(*scheme.end) || *scheme.end == '+' || *scheme.end == '-')
        scheme.end++;
    if (scheme.end[0] == ':' &&
        (scheme.end[1] == '/' || g_ascii_strncasecmp(target, "mailto:", 7) == 0))
        return true;
    return (*scheme.end == ':' && is_word_byte(scheme.end[1]) &&
            text_is_among(scheme, "news tel urn irc sip xmpp file")) ||
           strstr(target, "://");
}

static bool is_relative(const char *target)
{
    const size_t dots = strspn(target, ".");
    return dots <= 2 && (target[dots] == '/' || (dots > 0 && target[dots] == '\\'));
}

/* As "usage.html#Goals" and "guides/" are, though APT asks for "./" before them. */
static bool reads_as_path(const char *target)
{
    const Slice path = {target, target + strcspn(target, "#?")};
    if (slice_is_empty(path) || slice_find(path, ' ') < path.end)
        return false;
    return path.end[-1] == '/' ||
           text_has_extension(path,
                              "html htm pdf txt xml xsd md apt ptf vm qtf zip gz jar png svg");
}

static void point_at(const Resolver *resolver, Link *link, const SetMember *member,
                     const char *label)
{
    /* The writer scans past a label's end, where its owner's thread may still be writing. */
    link->label = label ? arena_copy(&resolver->space->arena, slice_of(label)) : NULL;
    if (member && (member != resolver->self || !label))
        link->address = arena_take(&resolver->space->arena, set_address(resolver->self, member));
}

static void warn_broken(const Resolver *resolver, const Link *link, const char *name,
                        const SetMember *page)
{
    AnchorIndex *anchors = page ? page->anchors : resolver->anchors;
    const bool is_shown = report_will_show(resolver->space, WARN_BROKEN_LINK);
    const char *nearest = is_shown ? anchor_index_nearest(anchors, name) : NULL;
    if (is_shown && !nearest && !page && resolver->set)
        nearest = anchor_index_nearest(set_anchors(resolver->set), name);
    report_warning(resolver->space, WARN_BROKEN_LINK, link->at,
                   "no anchor%s%s is named '%.100s'; %s%.100s%s", page ? " in " : "",
                   page ? page->input : "", name,
                   nearest              ? "did you mean '"
                   : link->is_web_style ? "add a title of that name"
                                        : "add one in single braces",
                   nearest ? nearest : "", nearest ? "'?" : "");
}

/* A page of HTML may come from another tool, but the source of one is either there or not. */
static void warn_of_lost_page(const Resolver *resolver, const Link *link, const char *path)
{
    g_autofree char *name = g_uri_unescape_string(path, NULL);
    if (!link->is_web_style || !name || *name == '/' ||
        !text_has_extension(slice_of(name), MARKDOWN_EXTENSIONS " apt ptf"))
        return;
    g_autofree char *folder = g_path_get_dirname(resolver->self->input);
    g_autofree char *file = g_build_filename(folder, name, NULL);
    if (os_status(file).kind == OS_MISSING)
        report_warning(resolver->space, WARN_BROKEN_LINK, link->at,
                       "there is no page '%.200s'; check its name and folder", name);
}

static bool resolve_page(const Resolver *resolver, Link *link)
{
    if (!resolver->set)
        return false;
    const size_t path_length = strcspn(link->target, "#");
    g_autofree char *path = g_strndup(link->target, strcspn(link->target, "#?"));
    const SetMember *page = set_find_page(resolver->set, resolver->self, path, link->is_web_style);
    if (!page) {
        warn_of_lost_page(resolver, link, path);
        return false;
    }
    const char *name = link->target + path_length + strspn(link->target + path_length, "#");
    const Match *match = *name ? anchor_index_find(page->anchors, name, NULL) : NULL;
    if (*name && !match)
        warn_broken(resolver, link, name, page);
    point_at(resolver, link, page, match ? match->anchor->label : NULL);
    return true;
}

static bool resolve_own_anchor(const Resolver *resolver, Link *link, const char *name)
{
    const Match *match = anchor_index_find(resolver->anchors, name, resolver->scope);
    if (!match)
        return false;
    link->label = match->anchor->label;
    if (match->is_ambiguous && !link->is_web_style)
        report_warning(resolver->space, WARN_AMBIGUOUS_LINK, link->at,
                       "several anchors match '%.100s', and the first is taken; give the one that "
                       "is meant a name of its own",
                       name);
    return true;
}

static bool resolve_foreign_anchor(const Resolver *resolver, Link *link, const char *name)
{
    const DocumentSet *set = resolver->set;
    const Match *match = set ? anchor_index_find(set_anchors(set), name, resolver->scope) : NULL;
    if (!match)
        return false;
    const SetMember *owner = set_member(set, match->owner);
    point_at(resolver, link, owner, match->anchor->label);
    if (match->is_ambiguous)
        report_warning(resolver->space, WARN_AMBIGUOUS_LINK, link->at,
                       "'%.100s' is an anchor in %s, which is taken, and in %s; name the page, as "
                       "in './page.html#name'",
                       name, owner->input, set_member(set, match->rival_owner)->input);
    return true;
}

/* Browsers and GitHub know these without an anchor. */
static bool means_top(const char *name)
{
    return !*name || text_equals_caseless(slice_of(name), "top") ||
           text_equals_caseless(slice_of(name), "readme");
}

static void resolve_web_link(const Resolver *resolver, Link *link)
{
    const char *target = link->target;
    if (*target != '#') {
        if (!resolver->set || g_uri_peek_scheme(target) || g_str_has_prefix(target, "//") ||
            !resolve_page(resolver, link))
            link->address = target;
        return;
    }
    const char *name = target + 1;
    if (resolve_own_anchor(resolver, link, name) ||
        (g_str_has_prefix(name, "user-content-") &&
         resolve_own_anchor(resolver, link, name + strlen("user-content-"))))
        return;
    if (means_top(name))
        link->label = resolver->first_label;
    else
        warn_broken(resolver, link, name, NULL);
}

static void resolve_link(const Resolver *resolver, Link *link)
{
    const char *target = link->target;
    const char *name = target + strspn(target, "#");
    if (is_external(target)) {
        link->address = target;
        return;
    }
    if (!is_relative(target) && resolve_own_anchor(resolver, link, name))
        return;
    if (is_relative(target) || reads_as_path(target)) {
        if (!resolve_page(resolver, link))
            link->address = target;
    } else if (!resolve_foreign_anchor(resolver, link, name)) {
        warn_broken(resolver, link, name, NULL);
    }
}

void links_resolve(Workspace *space, Document *document, AnchorIndex *anchors,
                   const DocumentSet *set, const SetMember *self)
{
    Resolver resolver = {
        space, anchors, set, self, document->anchors.count ? document->anchors.items->label : NULL,
        NULL};
    size_t passed = 0;
    for (size_t index = 0; index < document->links.count; index++) {
        Link *link = &document->links.items[index];
        for (; passed < document->anchors.count; passed++) {
            const Anchor *anchor = &document->anchors.items[passed];
            if (anchor->block > link->block)
                break;
            if (anchor->kind == ANCHOR_SYMBOL)
                resolver.scope = anchor->name;
            else if (anchor->first == passed && anchor->kind == ANCHOR_HEADING)
                resolver.scope = NULL;
        }
        (link->is_web_style ? resolve_web_link : resolve_link)(&resolver, link);
    }
}
