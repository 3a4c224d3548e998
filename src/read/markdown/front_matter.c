/* YAML front matter. Its other keys are settings of site generators, and are not text. */
#include "read/markdown/front_matter.h"

#include "base/text.h"
#include "read/markdown/markdown.h"

static const struct {
    const char *keys;
    BlockKind kind;
} fields[] = {{"title", BLOCK_TITLE},
              {"subtitle author authors", BLOCK_AUTHOR},
              {"date", BLOCK_DATE},
              {"abstract description summary", BLOCK_PARAGRAPH}};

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

/* Between the lines of dashes; no slice if they hold something else than YAML. */
static Slice find_body(Slice text, const char **end)
{
    if (!slice_equals(slice_trim_end(slice_take_line(&text)), "---"))
        return (Slice){0};
    bool has_key = false;
    bool has_setting = false; /* unlike "Note: ..." in prose between two rules */
    for (const char *start = text.start; text.start < text.end;) {
        const Slice line = slice_trim_end(slice_take_line(&text));
        *end = text.start;
        if (text_is_among(line, "--- ..."))
            return has_setting ? (Slice){start, line.start} : (Slice){0};
        has_setting |= key_of(line).start && (!g_ascii_isupper(*line.start) || line.end[-1] != '.');
        if (key_of(line).start)
            has_key = true;
        else if (!slice_is_empty(line) && !is_one_of(*line.start, has_key ? " \t-#]}" : "#"))
            break;
    }
    return (Slice){0};
}

static void add_scalar(Builder *builder, Slice value)
{
    value = slice_trim(value);
    builder_place(builder, value.start);
    const char quote = (char)(slice_length(value) > 1 ? *value.start : '\0');
    if (!is_one_of(quote, "\"'") || value.end[-1] != quote) {
        const char *comment = text_find(value, " #");
        builder_prose(builder, (Slice){value.start, comment ? comment : value.end});
        return;
    }
    g_autoptr(GString) text = g_string_new(NULL);
    for (const char *at = value.start + 1; at < value.end - 1; at++) {
        at += quote == '"' ? *at == '\\' && is_one_of(at[1], "\"\\") : *at == quote;
        g_string_append_c(text, *at);
    }
    builder_copy_text(builder, string_slice(text));
}

static void add_flow_list(Builder *builder, Slice list)
{
    while ((list.start = skip_space(list.start, list.end)) < list.end) {
        const char *from = is_one_of(*list.start, "\"'")
                               ? slice_find((Slice){list.start + 1, list.end}, *list.start)
                               : list.start;
        const char *comma = slice_find((Slice){from, list.end}, ',');
        add_scalar(builder, (Slice){list.start, comma});
        builder_break(builder);
        list.start = MIN(comma + 1, list.end);
    }
}

static void add_value(Builder *builder, Slice value, Slice below)
{
    if (slice_starts_with(value, "[") && slice_ends_with(value, "]"))
        add_flow_list(builder, (Slice){value.start + 1, value.end - 1});
    else if (!text_is_among(value, "> | >- |- >+ |+"))
        add_scalar(builder, value);
    const bool has_members = slice_is_empty(value);
    while (below.start < below.end &&
           !key_of((Slice){below.start, slice_find(below, '\n')}).start) {
        Slice line = slice_trim(slice_take_line(&below));
        if (slice_starts_with(line, "#"))
            continue;
        const bool is_item = has_members && slice_starts_with(line, "- ");
        line.start = skip_space(line.start + is_item, line.end);
        const Slice key = has_members ? key_of(line) : (Slice){0};
        if (is_item || key.start)
            builder_break(builder);
        builder_copy_text(builder, slice_of(" "));
        add_scalar(builder, (Slice){key.start ? key.end + 1 : line.start, line.end});
    }
}

const char *front_matter_read(Builder *builder, Slice text)
{
    const char *end = NULL;
    const Slice body = find_body(text, &end);
    if (!body.start)
        return text.start;
    for (size_t index = 0; index < G_N_ELEMENTS(fields); index++) {
        const size_t depth = builder_depth(builder);
        builder_open(builder, (Element){.kind = ELEMENT_LINES, .block.kind = fields[index].kind});
        for (Slice left = body; left.start < left.end;) {
            const Slice line = slice_take_line(&left);
            const Slice key = key_of(line);
            if (!key.start || !text_is_among(key, fields[index].keys))
                continue;
            add_value(builder, slice_trim((Slice){key.end + 1, line.end}), left);
            if (builder->pending_breaks == 0)
                builder_break(builder);
        }
        builder_close_to(builder, depth);
    }
    return end;
}

bool markdown_has_title(const Source *source)
{
    const char *end = NULL;
    for (Slice body = find_body(source_text(source), &end); body.start < body.end;)
        if (slice_starts_with(slice_take_line(&body), "title:"))
            return true;
    return false;
}
