#include "write/qtf/tree.h"

#include "base/limits.h"
#include "base/text.h"
#include "write/qtf/topic.h"

#define FIRST_LINE                                                                                 \
    "// Made by ptf2qtf --book. Include it, and call AddBookTree with a HelpWindow.\n"

/* A table, since a compiler takes minutes over a function of ten thousand calls. */
void tree_write(Output *out, const TreeRows *tree)
{
    enum { MOST_OPENED = 40 };
    output_text(out, FIRST_LINE
                "static void AddBookTree(Upp::HelpWindow& help)\n{\n"
                "\tstatic const struct { int depth; const char *topic, *title; } pages[] = {\n");
    for (size_t index = 0; index < tree->count; index++) {
        const TreeRow *row = &tree->items[index];
        output_text(out, "\t\t{ ");
        output_number(out, row->depth);
        output_text(out, ", ");
        topic_write_string(out, row->address ? row->address : "");
        output_text(out, ", ");
        topic_write_string(out, row->title);
        output_text(out, " },\n");
    }
    output_text(out, "\t};\n\tint parents[");
    output_number(out, LIMIT_BOOK_DEPTH + 1);
    output_text(out, "] = { 0 };\n\tfor(const auto& page : pages)\n"
                     "\t\tparents[page.depth + 1] = help.AddTree(parents[page.depth],\n"
                     "\t\t\t*page.topic ? Upp::CtrlImg::File() : Upp::CtrlImg::Dir(), page.topic, "
                     "page.title);\n");
    output_text(out, tree->count <= MOST_OPENED ? "\thelp.OpenDeep();\n" : "");
    output_text(out, "\thelp.FinishTree();\n}\n");
}

char **tree_topics(Slice text)
{
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    const bool is_ours =
        slices_equal(slice_trim_end(slice_take_line(&text)), slice_trim_end(slice_of(FIRST_LINE)));
    while (is_ours && text.start < text.end) {
        const Slice line = slice_take_line(&text);
        const char *quote = slice_find(line, '"');
        if (!slice_starts_with((Slice){quote, line.end}, "\"topic://"))
            continue;
        Slice name = {quote, text_find_unquoted((Slice){quote + 1, line.end}, '"')};
        for (name.start = name.end; is_word_byte(name.start[-1]) || name.start[-1] == '-';)
            name.start--;
        g_autofree char *copy = slice_dup(name);
        g_strv_builder_add(names, copy);
    }
    return g_strv_builder_end(names);
}
