/* libyaml's events, as data. Tags are ignored, and an alias is an empty text. */
#include "read/data/data.h"

#include "base/text.h"

#include <yaml.h>

/* libyaml's time grows with the square of the depth. */
enum { DEEPEST = 64 };

typedef struct {
    Data data;
    Datum *open;
    size_t depth;
    char *key; /* that waits for its value */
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

static Slice scalar_of(const yaml_event_t *event)
{
    if (event->type != YAML_SCALAR_EVENT)
        return slice_of("");
    const char *start = (const char *)event->data.scalar.value;
    const Slice text = {start, start + event->data.scalar.length};
    const bool is_null = event->data.scalar.plain_implicit && text_is_among(text, "~ null");
    return is_null ? slice_of("") : text;
}

static void add(Reader *reader, const yaml_event_t *event, DatumKind kind)
{
    if (reader->open && reader->open->kind == DATUM_MAP && !reader->key && kind == DATUM_TEXT) {
        reader->key = slice_dup(scalar_of(event));
        return;
    }
    g_autofree char *key = g_steal_pointer(&reader->key);
    Datum *datum = data_add(&reader->data, reader->open, kind, key ? slice_of(key) : (Slice){0},
                            scalar_of(event));
    datum->at = line_start(reader, event->start_mark);
    if (kind == DATUM_TEXT)
        return;
    reader->open = datum;
    if (++reader->depth > DEEPEST) {
        reader->data.problem = g_strdup_printf("it is nested more than %d deep", DEEPEST);
        reader->data.problem_at = datum->at;
    }
}

/* Returns whether the first document goes on. */
static bool read_event(Reader *reader, const yaml_event_t *event)
{
    switch (event->type) {
    case YAML_SCALAR_EVENT:
    case YAML_ALIAS_EVENT:
        add(reader, event, DATUM_TEXT);
        break;
    case YAML_SEQUENCE_START_EVENT:
    case YAML_MAPPING_START_EVENT:
        add(reader, event, event->type == YAML_MAPPING_START_EVENT ? DATUM_MAP : DATUM_LIST);
        break;
    case YAML_SEQUENCE_END_EVENT:
    case YAML_MAPPING_END_EVENT:
        g_clear_pointer(&reader->key, g_free);
        reader->open = reader->open ? reader->open->parent : NULL;
        reader->depth--;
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
    return reader.data;
}
