#include "write/html/search.h"

#include "base/text.h"
#include "write/json/syntax.h"

#define MARK "// Made by ptf2qtf, which may replace this file while this line is here.\n"

static const char *const script_lines[] = {
#include "search.inc"
};

bool search_is_ours(Slice text)
{
    return slice_starts_with(text, "// Made by ptf2qtf, which may replace");
}

GString *search_script_new(void)
{
    GString *script = g_string_new(MARK);
    for (size_t index = 0; index < G_N_ELEMENTS(script_lines); index++)
        g_string_append(script, script_lines[index]);
    return script;
}

static void write_string(Output *out, const char *text)
{
    output_byte(out, '"');
    json_write_for_script(out, slice_of(text));
    output_byte(out, '"');
}

static void write_text(Output *out, const Document *document)
{
    output_byte(out, '"');
    for (const Block *block = document->blocks.items; block != document_end(document); block++) {
        const Spans spans = document_spans(document, block);
        for (const Span *span = spans.start; span < spans.end && block->kind != BLOCK_ENTRY; span++)
            json_write_words_for_script(out, span_text(span));
        if (spans.start < spans.end)
            output_byte(out, ' ');
    }
    output_byte(out, '"');
}

/* Each is its name, its label, and whether it is a symbol. */
static void write_names(Output *out, const Document *document, bool has_own_titles)
{
    const char *last = "";
    for (size_t index = 0; index < document->anchors.count; index++) {
        const Anchor *anchor = &document->anchors.items[index];
        const Anchor *first = &document->anchors.items[anchor->first];
        const bool is_symbol = anchor->kind == ANCHOR_SYMBOL;
        const bool is_title =
            ((anchor->kind == ANCHOR_HEADING && has_own_titles) || anchor->is_term) &&
            anchor->block > 0 && first->kind != ANCHOR_SYMBOL && first->kind != ANCHOR_LISTED;
        if ((!is_symbol && !is_title) || *anchor->name == '@' || strcmp(anchor->name, last) == 0)
            continue;
        last = anchor->name;
        output_text(out, ",[");
        write_string(out, anchor->name);
        output_byte(out, ',');
        write_string(out, anchor->label);
        output_text(out, is_symbol ? ",1]" : "]");
    }
}

Slice search_entry_of(Arena *arena, const Document *document, const char *address,
                      const char *title, bool has_own_titles)
{
    g_autoptr(GString) entry = g_string_new(NULL);
    StringSink sink = string_sink(entry);
    Output out = output_open(&sink.sink);
    output_byte(&out, '[');
    write_string(&out, address);
    output_byte(&out, ',');
    write_string(&out, title);
    output_byte(&out, ',');
    write_text(&out, document);
    write_names(&out, document, has_own_titles);
    output_text(&out, "],\n");
    output_close(&out);
    const char *copy = arena_copy(arena, string_slice(entry));
    return (Slice){copy, copy + entry->len};
}

GString *search_index_new(const Slice *entries, size_t count, const Wording *wording)
{
    static const char *const words[] = {"Symbols and titles", "Pages", "%d more", "No match"};
    enum { ROOM_FOR_WORDS = 1024 };
    size_t size = ROOM_FOR_WORDS;
    for (size_t each = 0; each < count; each++)
        size += slice_length(entries[each]);
    GString *index = g_string_append(g_string_sized_new(size), MARK);
    StringSink sink = string_sink(index);
    Output out = output_open(&sink.sink);
    for (size_t each = 0; each < G_N_ELEMENTS(words); each++) {
        output_text(&out, each ? "," : "ptf2qtfIndex([");
        write_string(&out, wording_of(wording, words[each]));
    }
    output_text(&out, "],[\n");
    for (size_t each = 0; each < count; each++)
        output_slice(&out, entries[each]);
    output_text(&out, "]);\n");
    output_close(&out);
    return index;
}
