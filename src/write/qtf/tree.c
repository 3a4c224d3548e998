#include "write/qtf/tree.h"

#include "base/limits.h"
#include "base/text.h"
#include "write/qtf/topic.h"

#define FIRST_LINE "// Made by ptf2qtf --book. Include it, and call AddBookTree with a HelpWindow."
#define TABLE_START "pages[] = {"

static const char *const window_lines[] = {
#include "window.inc"
};

static void write_rows(Output *out, const TreeRows *tree, bool is_for_window)
{
    for (size_t index = 0; index < tree->count; index++) {
        const TreeRow *row = &tree->items[index];
        output_text(out, is_for_window ? "\t{ " : "\t\t{ ");
        output_number(out, row->depth);
        output_text(out, ", ");
        topic_write_string(out, row->address ? row->address : "");
        output_text(out, ", ");
        topic_write_string(out, row->title);
        output_text(out, !is_for_window    ? " },\n"
                         : row->only_lists ? ", true },\n"
                                           : ", false },\n");
    }
}

void window_write(Output *out, const TreeRows *tree)
{
    for (size_t index = 0; index < G_N_ELEMENTS(window_lines); index++) {
        if (strstr(window_lines[index], "// ROWS"))
            write_rows(out, tree, true);
        else
            output_text(out, window_lines[index]);
    }
}

bool window_is_ours(Slice text)
{
    return slice_starts_with(text, "// Made by ptf2qtf --book. Include it after CtrlLib.h");
}

/* A table, since a compiler takes minutes over a function of ten thousand calls. */
void tree_write(Output *out, const TreeRows *tree)
{
    enum { MOST_OPENED = 40 };
    output_text(out, FIRST_LINE
                "\nstatic void AddBookTree(Upp::HelpWindow& help)\n{\n"
                "\tstatic const struct { int depth; const char *topic, *title; } " TABLE_START
                "\n");
    write_rows(out, tree, false);
    output_text(out, "\t};\n\tint parents[");
    output_number(out, LIMIT_BOOK_DEPTH + 1);
    output_text(out, "] = { 0 };\n\tfor(const auto& page : pages)\n"
                     "\t\tparents[page.depth + 1] = help.AddTree(parents[page.depth],\n"
                     "\t\t\t*page.topic ? Upp::CtrlImg::File() : Upp::CtrlImg::Dir(), page.topic, "
                     "page.title);\n");
    output_text(out, tree->count <= MOST_OPENED ? "\thelp.OpenDeep();\n" : "");
    output_text(out, "\thelp.FinishTree();\n}\n");
}

bool tree_is_ours(Slice text)
{
    return slice_starts_with(text, FIRST_LINE);
}

/* The rows end at the first line that is none, such as a comment that someone has added. */
char **tree_topics(Slice text)
{
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    const char *table = tree_is_ours(text) ? text_find(text, TABLE_START) : NULL;
    text.start = table ? table : text.end;
    slice_take_line(&text);
    while (slice_starts_with(text, "\t\t{ ")) {
        const Slice line = slice_take_line(&text);
        const Slice link = {MIN(slice_find(line, '"') + 1, line.end), line.end};
        g_autofree char *address = slice_dup((Slice){link.start, text_find_unquoted(link, '"')});
        if (g_str_has_prefix(address, "topic://"))
            g_strv_builder_add(names, strrchr(address, '/') + 1);
    }
    return g_strv_builder_end(names);
}
