#include "resolve/links.h"

#include "base/scopes.h"
#include "base/text.h"
#include "resolve/joined.h"
#include "resolve/names.h"
#include "resolve/references.h"
#include "resolve/topics.h"
#include "resolve/web.h"
#include "source/report.h"

typedef struct {
    Workspace *space;
    Document *document;
    AnchorIndex *anchors;
    const DocumentSet *set;
    const SetMember *self;
    const char *first_label;
    const char *scope;
    Joined *joined;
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

void link_point_at(Link *link, Arena *arena, const SetMember *self, const SetMember *page,
                   const char *label)
{
    /* The writer scans past a label's end, where its owner's thread may still be writing. */
    link->label =
        label || page->label ? arena_copy(arena, slice_of(label ? label : page->label)) : NULL;
    if (!page->label && (page != self || !label))
        link->address = set_address(arena, self, page);
}

static void point_at(const Resolver *resolver, Link *link, const SetMember *page, const char *label)
{
    link_point_at(link, &resolver->space->arena, resolver->self, page, label);
}

static bool is_unread_anchor(const Resolver *resolver, const char *name)
{
    const SetBook *book = set_book(resolver->set);
    const Names *unread = book ? book->unread_anchors : &resolver->space->unread_anchors;
    g_autoptr(GString) wanted = g_string_new(NULL);
    g_autoptr(GString) key = g_string_new(NULL);
    name_key(wanted, name);
    for (size_t index = 0; unread && index < unread->count; index++) {
        name_key(key, unread->items[index]);
        if (g_string_equal(key, wanted))
            return true;
    }
    return false;
}

/* A link that names a page, or is written for the web, cannot lead to another. To be freed. */
static char *advice_for(const Resolver *resolver, const Link *link, const char *name,
                        const SetMember *page)
{
    if (is_unread_anchor(resolver, name))
        return g_strdup("a comment has it, but only --comments=ptf reads it as one");
    const char *nearest =
        anchor_index_nearest(page                                   ? page->anchors
                             : resolver->set && !link->is_web_style ? set_anchors(resolver->set)
                                                                    : resolver->anchors,
                             name);
    return nearest ? g_strdup_printf("did you mean '%.100s'?", nearest)
                   : g_strdup(link->is_web_style ? "add a title of that name"
                                                 : "add one in single braces");
}

static void warn_broken(const Resolver *resolver, const Link *link, const char *name,
                        const SetMember *page)
{
    g_autofree char *advice = report_will_show(resolver->space, WARN_BROKEN_LINK)
                                  ? advice_for(resolver, link, name, page)
                                  : NULL;
    report_warning(resolver->space, WARN_BROKEN_LINK, link->at,
                   "no anchor%s%s is named '%.100s'; %s", page ? " in " : "",
                   page ? page->input : "", name, advice ? advice : "");
}

/* A page of HTML may come from another tool, but the source of one is either there or not. */
static bool warn_of_lost_page(const Resolver *resolver, const Link *link, const char *path)
{
    g_autofree char *name = g_uri_unescape_string(path, NULL);
    if (!name || *name == '/' ||
        !text_has_extension(slice_of(name),
                            link->is_web_style ? MARKDOWN_EXTENSIONS " apt ptf" : "apt ptf"))
        return false;
    g_autofree char *folder = g_path_get_dirname(resolver->self->input);
    g_autofree char *file = g_build_filename(folder, g_strdelimit(name, "\\", '/'), NULL);
    if (os_status(file).kind != OS_MISSING)
        return false;
    report_warning(resolver->space, WARN_BROKEN_LINK, link->at,
                   "there is no page '%.200s'; check its name and folder", name);
    return true;
}

/* A link whose text is only the name shows the title, which has not been known until now. */
static bool point_at_referent(const Resolver *resolver, Link *link, Referent referent,
                              const char *name)
{
    if (!referent.page)
        return referent.is_left_out;
    point_at(resolver, link, referent.page, referent.anchor ? referent.anchor->label : NULL);
    const Document *document = resolver->document;
    Span *span =
        link->first_span < document->spans.count ? &document->spans.items[link->first_span] : NULL;
    if (!span || !link->is_web_style || !slice_equals(span_text(span), name))
        return true;
    if (referent.title && workspace_expand(resolver->space, strlen(referent.title), link->at)) {
        span->text = arena_copy(&resolver->space->arena, slice_of(referent.title));
        span->length = (uint32_t)strlen(referent.title);
    } else if (referent.anchor) {
        span->font |= FONT_FIXED;
    }
    return true;
}

static bool resolve_made_name(const Resolver *resolver, Link *link)
{
    const SetBook *book = set_book(resolver->set);
    return book && book->site.has_made_names &&
           point_at_referent(resolver, link,
                             reference_find_address(resolver->set, resolver->self, link->target),
                             "");
}

/* In a book no link may be dead, so one that has nowhere to lead is text. */
static void lead_outside(const Resolver *resolver, Link *link, const char *path)
{
    Workspace *space = resolver->space;
    const SetBook *book = set_book(resolver->set);
    if (resolve_made_name(resolver, link) ||
        (resolver->set && warn_of_lost_page(resolver, link, path) && book))
        return;
    char *address =
        web_address(space->settings, resolver->set, resolver->self, space->name, link->target);
    if (address || !book)
        link->address = address ? arena_take(&space->arena, address) : link->target;
    else
        report_warning(space, WARN_BROKEN_LINK, link->at,
                       "'%.200s' is not in the book, so the link is text; add it, or say with "
                       "--base-url=URL where the input is on the web",
                       link->target);
}

static bool resolve_joined_file(const Resolver *resolver, Link *link)
{
    const JoinedFile file = joined_find(resolver->joined, link);
    if (!file.name)
        return false;
    const char *hash = link->target + strcspn(link->target, "#");
    const char *name = hash + strspn(hash, "#");
    const Match *match = *name ? anchor_index_find(file.anchors, name, NULL) : NULL;
    if (*name && !match)
        warn_broken(resolver, link, name,
                    &(SetMember){.input = file.name, .anchors = file.anchors});
    link->label = match ? match->anchor->label : file.label;
    return true;
}

static void resolve_page(const Resolver *resolver, Link *link)
{
    if (resolver->joined && resolve_joined_file(resolver, link))
        return;
    if (!resolver->set && !resolver->space->settings->base_url) {
        link->address = link->target;
        return;
    }
    const size_t path_length = strcspn(link->target, "#");
    g_autofree char *path = g_strndup(link->target, strcspn(link->target, "#?"));
    const SetMember *page =
        resolver->set ? set_find_page(resolver->set, resolver->self, path, link->is_web_style)
                      : NULL;
    if (!page) {
        lead_outside(resolver, link, path);
        return;
    }
    const char *name = link->target + path_length + strspn(link->target + path_length, "#");
    const Match *match =
        *name && page->anchors ? anchor_index_find(page->anchors, name, NULL) : NULL;
    if (*name && !match && page->anchors)
        warn_broken(resolver, link, name, page);
    point_at(resolver, link, page, match ? match->anchor->label : NULL);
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
    const bool is_symbol =
        match->anchor->kind == ANCHOR_SYMBOL || match->anchor->kind == ANCHOR_LISTED;
    if (match->is_ambiguous && !(set_book(set) && is_symbol) &&
        !set_member(set, match->other_owner)->is_generated)
        report_warning(resolver->space, WARN_AMBIGUOUS_LINK, link->at,
                       "'%.100s' is an anchor in %s, which is taken, and in %s; name the page, as "
                       "in './page.html#name'",
                       name, owner->input, set_member(set, match->other_owner)->input);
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
        const bool lacks_scheme = g_str_has_prefix(target, "//");
        if (lacks_scheme && set_book(resolver->set))
            link->address =
                arena_take(&resolver->space->arena, g_strconcat("https:", target, NULL));
        else if (lacks_scheme || ((resolver->set || resolver->space->settings->base_url) &&
                                  g_uri_peek_scheme(target)))
            link->address = target;
        else
            resolve_page(resolver, link);
        return;
    }
    const char *name = target + 1;
    if (resolve_own_anchor(resolver, link, name) ||
        (g_str_has_prefix(name, "user-content-") &&
         resolve_own_anchor(resolver, link, name + strlen("user-content-"))))
        return;
    if (means_top(name))
        link->label = resolver->first_label;
    else if (!resolve_made_name(resolver, link))
        warn_broken(resolver, link, name, NULL);
}

/* A symbol of the book is a better match than an anchor of the page that only reads like it. */
static bool is_foreign_symbol(const Resolver *resolver, const char *name)
{
    const Match *match = set_book(resolver->set)
                             ? anchor_index_find_strictly(set_anchors(resolver->set), name)
                             : NULL;
    if (!match || match->anchor->kind != ANCHOR_SYMBOL)
        return false;
    const Match *own = anchor_index_find(resolver->anchors, name, resolver->scope);
    return !own || own->anchor->kind == ANCHOR_LISTED || !g_str_has_suffix(own->anchor->name, name);
}

static void resolve_link(const Resolver *resolver, Link *link)
{
    const char *target = link->target;
    const char *name = target + strspn(target, "#");
    if (is_external(target)) {
        link->address = target;
        return;
    }
    if (!is_relative(target) && !is_foreign_symbol(resolver, name) &&
        resolve_own_anchor(resolver, link, name))
        return;
    if (is_relative(target) || reads_as_path(target))
        resolve_page(resolver, link);
    else if (!resolve_foreign_anchor(resolver, link, name) &&
             !(set_book(resolver->set) &&
               point_at_referent(resolver, link,
                                 reference_find(resolver->set, resolver->self, name), name)))
        warn_broken(resolver, link, name, NULL);
}

static void resolve_symbol(const Resolver *resolver, Link *link, const char *name)
{
    const Match *match = anchor_index_find_exactly(set_anchors(resolver->set), name);
    if (match)
        point_at(resolver, link, set_member(resolver->set, match->owner), match->anchor->label);
}

/* Outside a book, TheIDE is left to find it. */
static void resolve_declaration(const Resolver *resolver, Link *link, const char *id)
{
    if (!set_book(resolver->set)) {
        link->address = resolver->space->settings->is_for_other_viewer ? NULL : id;
        return;
    }
    Slice name = name_in_id(slice_of(id));
    slice_take(&name, "Upp::");
    g_autofree char *plain = slice_dup(name);
    const Match *match = anchor_index_find_strictly(set_anchors(resolver->set), plain);
    if (match)
        point_at(resolver, link, set_member(resolver->set, match->owner), match->anchor->label);
}

static void resolve_topic(const Resolver *resolver, Link *link, const SetMember *topic)
{
    const char *name = strchr(link->target, '#') ? strchr(link->target, '#') + 1 : "";
    if (!topic) {
        report_warning(
            resolver->space, WARN_BROKEN_LINK, link->at,
            "the group has no topic '%.*s', so the link is text; check its name and language",
            (int)MIN(strcspn(link->target, "#"), 200), link->target);
        return;
    }
    const char *label = !*name ? NULL : topic->anchors ? topic_find_label(topic, name) : name;
    if (*name && !label)
        report_warning(resolver->space, WARN_BROKEN_LINK, link->at,
                       "%.200s has no label '%.100s', so the link leads to its top", topic->input,
                       name);
    point_at(resolver, link, topic, label);
}

/* Returns whether it leads to a declaration by its id, or to a topic that is among the inputs. */
static bool resolve_link_of_topic(const Resolver *resolver, Link *link)
{
    Slice target = {link->target, link->target + strnlen(link->target, strlen("topic://"))};
    if (slice_take(&target, CODE_PREFIX) && *target.start != '/') {
        resolve_declaration(resolver, link, target.start);
        return true;
    }
    if (!slice_equals(target, "topic://"))
        return false;
    const SetMember *topic = resolver->set ? set_find_topic(resolver->set, link->target) : NULL;
    const char *moved = topic_find_moved(set_book(resolver->set), link->target, topic == NULL);
    if (moved)
        resolve_symbol(resolver, link, moved);
    else if (topic)
        resolve_topic(resolver, link, topic);
    return moved || topic;
}

/* Returns whether the link is one that only a book has. */
static bool resolve_book_link(const Resolver *resolver, Link *link)
{
    const bool is_symbol = slice_starts_with(slice_of(link->target), SYMBOL_PREFIX);
    if (is_symbol)
        resolve_symbol(resolver, link, link->target + strlen(SYMBOL_PREFIX));
    if (is_symbol || link->is_resolved)
        return true;
    if (topic_is_in_group(set_book(resolver->set), link->target)) {
        resolve_topic(resolver, link, topic_find(set_book(resolver->set), link->target));
        return true;
    }
    const char *name = reference_name(link->target);
    if (name && !point_at_referent(resolver, link,
                                   reference_find(resolver->set, resolver->self, name), name))
        report_warning(
            resolver->space, WARN_BROKEN_LINK, link->at,
            "no symbol, id or page of the book is named '%.100s'; check the name, or add its file",
            name);
    return name != NULL;
}

/* As the titles in a symbol's own comment are. */
static bool is_within_entry(const Document *document, const Anchor *title, const Anchor *symbol)
{
    const Block *own = &document->blocks.items[title->block];
    const Block *entry = &document->blocks.items[symbol->block];
    return own->kind == BLOCK_PARAGRAPH ||
           (own->kind == BLOCK_HEADING && entry->kind == BLOCK_HEADING &&
            own->level > entry->level);
}

void links_resolve(Workspace *space, Document *document, AnchorIndex *anchors,
                   const DocumentSet *set, const SetMember *self)
{
    Resolver resolver = {space,   document,
                         anchors, set,
                         self,    document->anchors.count ? document->anchors.items->label : NULL,
                         NULL,    joined_new(space->settings, document)};
    size_t passed = 0;
    const Anchor *symbol = NULL;
    for (size_t index = 0; index < document->links.count; index++) {
        Link *link = &document->links.items[index];
        for (; passed < document->anchors.count; passed++) {
            const Anchor *anchor = &document->anchors.items[passed];
            if (anchor->block > link->block)
                break;
            if (anchor->kind == ANCHOR_SYMBOL)
                symbol = anchor;
            else if (anchor->first == passed && anchor->kind == ANCHOR_HEADING && symbol &&
                     !is_within_entry(document, anchor, symbol))
                symbol = NULL;
            resolver.scope = symbol ? symbol->name : NULL;
        }
        if (!resolve_link_of_topic(&resolver, link) &&
            (!set_book(set) || !resolve_book_link(&resolver, link)))
            (link->is_web_style ? resolve_web_link : resolve_link)(&resolver, link);
    }
    joined_free(resolver.joined);
}

const SetMember *links_find_page(const DocumentSet *set, const SetMember *self, const Link *link)
{
    if (reference_name(link->target))
        return reference_find(set, self, reference_name(link->target)).page;
    if (is_external(link->target) || g_str_has_prefix(link->target, SYMBOL_PREFIX))
        return NULL;
    g_autofree char *path = g_strndup(link->target, strcspn(link->target, "#?"));
    if (link->is_web_style || is_relative(path) || reads_as_path(path))
        return set_find_page(set, self, path, link->is_web_style);
    const Match *match = anchor_index_find(set_anchors(set), link->target, NULL);
    return match ? set_member(set, match->owner) : NULL;
}
