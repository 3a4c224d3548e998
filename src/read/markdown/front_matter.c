/* The other keys are settings of site generators, and are not text. */
#include "read/markdown/front_matter.h"

#include "base/text.h"
#include "read/markdown/markdown.h"
#include "source/quoting.h"

static const struct {
    const char *keys;
    BlockKind kind;
} fields[] = {{"title", BLOCK_TITLE},
              {"subtitle author authors", BLOCK_AUTHOR},
              {"date", BLOCK_DATE},
              {"abstract description summary", BLOCK_PARAGRAPH}};

/* Between the two lines of dashes or plus signs; no slice if there are none. */
static Slice find_body(Slice text, const char **end)
{
    const Slice opener = slice_trim_end(slice_take_line(&text));
    if (!text_is_among(opener, "--- +++"))
        return (Slice){0};
    for (const char *start = text.start; text.start < text.end;) {
        const Slice line = slice_trim_end(slice_take_line(&text));
        *end = text.start;
        if (slices_equal(line, opener) || slice_equals(line, "..."))
            return (Slice){start, line.start};
    }
    return (Slice){0};
}

/* The key of a line such as "key: value"; no slice for another line. */
static Slice key_of(Slice line)
{
    Slice key = {line.start, line.start};
    while (key.end < line.end && (is_word_byte(*key.end) || is_one_of(*key.end, "-.")))
        key.end++;
    const bool is_key = !slice_is_empty(key) && key.end < line.end && *key.end == ':' &&
                        (key.end + 1 == line.end || is_blank(key.end[1]));
    return is_key ? key : (Slice){0};
}

/* Authors forget to quote a value that has a colon. Each key then has the rest of its line. */
static Data read_leniently(Slice body)
{
    Data data = {0};
    data_add(&data, NULL, DATUM_MAP, (Slice){0}, (Slice){0});
    while (body.start < body.end) {
        const Slice line = slice_trim_end(slice_take_line(&body));
        const Slice key = key_of(line);
        if (key.start) {
            g_auto(Data) alone = yaml_read(line);
            const char *value =
                alone.problem || !alone.root || !alone.root->first ? NULL : alone.root->first->text;
            data_add(&data, data.root, DATUM_TEXT, key,
                     value ? slice_of(value) : (Slice){key.end + 1, line.end})
                ->at = line.start;
        } else if (!slice_is_empty(line) &&
                   !is_one_of(*line.start, data.root->first ? " \t-#]}" : "#")) {
            data_clear(&data);
            break;
        }
    }
    return data;
}

/* Unlike "Note: this is a sentence.", which may stand between two rules. */
static bool has_setting(const Datum *map)
{
    for (const Datum *member = map->first; member; member = member->next) {
        const char *text = member->text ? member->text : "";
        const char *space = strchr(text, ' ');
        const bool is_sentence = space && (strchr(space + 1, ' ') || g_str_has_suffix(text, "."));
        if (member->key && !strchr(member->key, ' ') &&
            (!g_ascii_isupper(*member->key) || !is_sentence || strcmp(member->key, "Title") == 0))
            return true;
    }
    return false;
}

Data front_matter_of(const Source *source, const char **end)
{
    const char *after = NULL;
    const Slice body = find_body(source_text(source), &after);
    Data data = {0};
    if (body.start) {
        g_autofree char *plain = source->has_quoted_bytes ? slice_dup(body) : NULL;
        if (plain)
            unquote_in_place(plain, slice_length(body));
        const Slice text = plain ? slice_of(plain) : body;
        data = (*source->text == '+' ? toml_read : yaml_read)(text);
        if (data.problem && (*source->text != '+' || !data.root->first)) {
            data_clear(&data);
            data = *source->text == '+' ? data : read_leniently(text);
        }
        for (guint index = 0; plain && data.all && index < data.all->len; index++)
            ((Datum *)data.all->pdata[index])->at = body.start;
    }
    if (data.root && (data.root->kind != DATUM_MAP || !has_setting(data.root)))
        data_clear(&data);
    /* Jekyll asks for the two lines even with nothing between them. */
    if (end)
        *end = data.root || (body.start && slice_is_empty(body) && *source->text == '-')
                   ? after
                   : source->text;
    return data;
}

/* An author may be a map of a name and an address. */
/* NOLINTNEXTLINE(misc-no-recursion): data has a bounded depth. */
static void add_lines(Builder *builder, const Datum *datum)
{
    for (const Datum *part = datum->first; part; part = part->next)
        add_lines(builder, part);
    if (!datum->text || !*datum->text)
        return;
    builder_place(builder, datum->at);
    builder_prose(builder, slice_of(arena_copy(&builder->space->arena, slice_of(datum->text))));
    builder_break(builder);
}

const char *front_matter_read(Builder *builder)
{
    const char *end = NULL;
    g_auto(Data) data = front_matter_of(builder->source, &end);
    for (size_t index = 0; data.root && index < G_N_ELEMENTS(fields); index++) {
        const size_t depth = builder_depth(builder);
        builder_open(builder, &(Element){.kind = ELEMENT_LINES, .block.kind = fields[index].kind});
        for (const Datum *member = data.root->first; member; member = member->next)
            if (member->key && text_is_among(slice_of(member->key), fields[index].keys))
                add_lines(builder, member);
        builder_close_to(builder, depth);
    }
    return end;
}

bool markdown_has_title(const Source *source)
{
    g_auto(Data) data = front_matter_of(source, NULL);
    return datum_text(data.root, "title") != NULL;
}
