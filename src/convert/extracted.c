#include "convert/extracted.h"

#include "base/text.h"
#include "read/ptf/parse.h"

/* The macro gives each input what it had as a file: its own folder, title block and lists. */
static void write_file_macro(Output *out, const Part *part)
{
    g_autofree char *printable = text_printable(slice_of(part->source->name));
    output_text(out, "%{file|name=");
    for (const char *at = printable; *at; at++) {
        output_text(out, is_one_of(*at, MACRO_SIGNS) ? "\\" : "");
        output_byte(out, *at);
    }
    if (!part_is_ptf(part)) {
        output_text(out, "|from=");
        output_text(out, input_kind_name(part->kind));
    }
    output_text(out, part_is_ptf(part) ? "}\n\n" : "}\n");
}

/* PTF cannot say all that the others can, so they travel as they are. */
static void write_quoted(Output *out, Slice text)
{
    while (text.start < text.end) {
        const Slice line = slice_take_line(&text);
        output_text(out, slice_is_empty(line) ? ">" : "> ");
        output_slice(out, (Slice){line.start, line.end + 1});
    }
}

void extracted_write(Output *out, const Parts *parts)
{
    for (size_t index = 0; index < parts->count; index++) {
        const Part *part = &parts->items[index];
        const Source *source = part->source;
        const bool is_generated = part_is_generated(part);
        if (!is_generated && (parts->count > 1 || !part_is_ptf(part)))
            write_file_macro(out, part);
        (part_is_ptf(part) ? output_slice : write_quoted)(out, source_text(source));
        if (!is_generated && part->kind != INPUT_C && index + 1 < parts->count)
            output_byte(out, '\n');
    }
}
