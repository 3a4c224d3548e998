/* libyaml's events, as data. The environment is not read, so "!ENV" gives its default, and other
 * tags are ignored. */
#include "read/data/data.h"

#include "base/text.h"

#include <yaml.h>

/* libyaml's time grows with the square of the depth. */
enum { DEEPEST = 64, MOST_COPIED = 20000 };

typedef struct {
    Data data;
    Datum *open;
    size_t depth;
    char *key;            /* that waits for its value */
    GHashTable *anchored; /* the datum of each anchor; may be NULL */
    size_t copied;
    const Datum *variables; /* the open list of an "!ENV", or NULL */
    Slice left;
    size_t line; /* that `left` starts with */
} Reader;

static const char *line_start(Reader *reader, yaml_mark_t mark)
{
    for (; reader->line < mark.line && slice_find(reader->left, '\n') + 1 < reader->left.end;
         reader->line++)
        slice_take_line(&reader->left);
    return reader->left.start;
}

static bool has_tag(const yaml_char_t *tag, const char *name)
{
    return g_strcmp0((const char *)tag, name) == 0;
}

static Slice scalar_of(const yaml_event_t *event)
{
    if (event->type != YAML_SCALAR_EVENT || has_tag(event->data.scalar.tag, "!ENV"))
        return slice_of("");
    const char *start = (const char *)event->data.scalar.value;
    const Slice text = {start, start + event->data.scalar.length};
    const bool is_null =
        event->data.scalar.plain_implicit && text_is_among(text, "~ null Null NULL");
    return is_null ? slice_of("") : text;
}

static bool is_too_deep(Reader *reader, size_t depth, const char *at)
{
    if (depth > DEEPEST && !reader->data.problem) {
        reader->data.problem = g_strdup_printf("it is nested more than %d deep", DEEPEST);
        reader->data.problem_at = at;
    }
    return reader->data.problem != NULL;
}

/* NOLINTNEXTLINE(misc-no-recursion): DEEPEST bounds it. */
static void copy(Reader *reader, Datum *parent, const char *key, const Datum *from, size_t depth)
{
    reader->copied += 1 + (from->text ? strlen(from->text) : 0) / 64 + (key ? strlen(key) : 0) / 64;
    if (reader->copied > MOST_COPIED && !reader->data.problem) {
        reader->data.problem =
            g_strdup_printf("its aliases repeat more than %d values", MOST_COPIED);
        reader->data.problem_at = reader->left.start;
    }
    if (is_too_deep(reader, depth, reader->left.start))
        return;
    const char *text = from->lines ? from->lines : from->text;
    Datum *datum = data_add(&reader->data, parent, from->kind, key ? slice_of(key) : (Slice){0},
                            slice_of(text ? text : ""));
    datum->at = from->at;
    for (const Datum *part = from->first; part && !reader->data.problem; part = part->next)
        copy(reader, datum, part->key, part, depth + 1);
}

static void add(Reader *reader, const yaml_event_t *event, DatumKind kind,
                const yaml_char_t *anchor)
{
    if (reader->open && reader->open->kind == DATUM_MAP && !reader->key && kind == DATUM_TEXT) {
        reader->key = slice_dup(scalar_of(event));
        return;
    }
    g_autofree char *key = g_steal_pointer(&reader->key);
    const char *at = line_start(reader, event->start_mark);
    const Datum *original = event->type == YAML_ALIAS_EVENT && reader->anchored && reader->open
                                ? g_hash_table_lookup(reader->anchored, event->data.alias.anchor)
                                : NULL;
    if (original) {
        copy(reader, reader->open, key, original, reader->depth);
        return;
    }
    Datum *datum = data_add(&reader->data, reader->open, kind, key ? slice_of(key) : (Slice){0},
                            scalar_of(event));
    datum->at = at;
    if (anchor && !reader->anchored)
        reader->anchored = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    if (anchor)
        g_hash_table_insert(reader->anchored, g_strdup((const char *)anchor), datum);
    if (kind != DATUM_TEXT && !is_too_deep(reader, ++reader->depth, at))
        reader->open = datum;
}

/* The last of several is the default. */
static void take_default(Datum *list)
{
    const Datum *last = list->first != list->last ? list->last : NULL;
    list->kind = DATUM_TEXT;
    list->text = g_strdup(last && last->text ? last->text : "");
    list->first = list->last = NULL;
}

/* "<<" gives a map the members of others. They go last, since the first of a key counts. */
static void merge(Reader *reader, Datum *map)
{
    const Datum *others = map->kind == DATUM_MAP ? datum_member(map, "<<") : NULL;
    for (const Datum *other = others && others->kind == DATUM_LIST ? others->first : others; other;
         other = other == others ? NULL : other->next)
        for (const Datum *member = other->first; member && !reader->data.problem;
             member = member->next)
            copy(reader, map, member->key, member, reader->depth);
}

static void close_collection(Reader *reader)
{
    g_clear_pointer(&reader->key, g_free);
    if (!reader->open)
        return;
    if (reader->open == reader->variables)
        take_default(reader->open);
    merge(reader, reader->open);
    reader->open = reader->open->parent;
    reader->depth--;
}

/* Returns whether the first document goes on. */
static bool read_event(Reader *reader, const yaml_event_t *event)
{
    switch (event->type) {
    case YAML_SCALAR_EVENT:
        add(reader, event, DATUM_TEXT, event->data.scalar.anchor);
        break;
    case YAML_ALIAS_EVENT:
        add(reader, event, DATUM_TEXT, NULL);
        break;
    case YAML_SEQUENCE_START_EVENT:
        add(reader, event, DATUM_LIST, event->data.sequence_start.anchor);
        if (has_tag(event->data.sequence_start.tag, "!ENV"))
            reader->variables = reader->open;
        break;
    case YAML_MAPPING_START_EVENT:
        add(reader, event, DATUM_MAP, event->data.mapping_start.anchor);
        break;
    case YAML_SEQUENCE_END_EVENT:
    case YAML_MAPPING_END_EVENT:
        close_collection(reader);
        break;
    default:
        return event->type != YAML_DOCUMENT_END_EVENT && event->type != YAML_STREAM_END_EVENT;
    }
    return !reader->data.problem;
}

Data yaml_read(Slice text)
{
    Reader reader = {.left = text};
    yaml_parser_t parser;
    if (!yaml_parser_initialize(&parser))
        g_error("out of memory");
    yaml_parser_set_input_string(&parser, (const unsigned char *)text.start, slice_length(text));
    for (bool goes_on = true; goes_on;) {
        yaml_event_t event;
        if (!yaml_parser_parse(&parser, &event)) {
            reader.data.problem = g_strdup(parser.problem ? parser.problem : "it is not YAML");
            reader.data.problem_at = line_start(&reader, parser.problem_mark);
            break;
        }
        goes_on = read_event(&reader, &event);
        yaml_event_delete(&event);
    }
    yaml_parser_delete(&parser);
    g_free(reader.key);
    g_clear_pointer(&reader.anchored, g_hash_table_unref);
    return reader.data;
}
