/* What each paragraph and table means, where no style of ours says so. */
#include "read/qtf/rich.h"

#include "base/scopes.h"
#include "base/text.h"
#include "read/qtf/titles.h"

static bool is_one_link(const Rich *rich, const Paragraph *paragraph)
{
    const char *link = NULL;
    const char *start = paragraph->text.start;
    for (size_t index = 0; index < paragraph->run_count; index++) {
        const Run *run = &rich->runs.items[paragraph->first_run + index];
        if (!slice_is_empty(rich_trim((Slice){start, run->end}))) {
            if (!run->link || (link && strcmp(link, run->link) != 0))
                return false;
            link = run->link;
        }
        start = run->end;
    }
    return link != NULL;
}

static bool has_marker(const Layout *layout)
{
    return layout->bullet == BULLET_SIGN || layout_counters(layout) > 0;
}

/* Its label is TheIDE's id of the function that it spells out. */
static bool is_declaration(const Paragraph *paragraph)
{
    const char *label = paragraph->layout.label;
    if (!label || !strchr(label, '(') || slice_ends_with(rich_trim(paragraph->text), "."))
        return false;
    Slice name = name_in_id(slice_of(label));
    name.start = name_last_colons(name) ? name_last_colons(name) + strlen("::") : name.start;
    g_autofree char *call = g_strdup_printf("%.*s(", (int)slice_length(name), name.start);
    const char *at = slice_is_empty(name) ? NULL : text_find(paragraph->text, call);
    return at && text_consists_of((Slice){slice_find((Slice){at, paragraph->text.end}, ')'),
                                          paragraph->text.end},
                                  ") =0;const" HARD_SPACE);
}

static Use use_of(const Rich *rich, const Paragraph *paragraph)
{
    enum { LONGEST_CODE = 200, LONGEST_TERM = 60 };
    const Layout *layout = &paragraph->layout;
    const Use use = paragraph_use(paragraph);
    const bool is_fixed = paragraph->font & FONT_FIXED;
    if (paragraph->has_object || has_marker(layout))
        return use == USE_CELL || use == USE_HEADER_CELL || use == USE_HEADING ? use : USE_TEXT;
    if (!layout->purpose.is_ours && use <= USE_DESCRIPTION && is_declaration(paragraph))
        return USE_ITEM;
    if (use_is_code(use))
        return is_fixed || paragraph->font == layout->purpose.font ? use : USE_TEXT;
    if (layout->purpose.is_ours || (use > USE_DESCRIPTION && use != USE_SPACER && use != USE_ROW))
        return use;
    const char *tab = slice_find(paragraph->text, '\t');
    const size_t term = slice_length(rich_trim((Slice){paragraph->text.start, tab}));
    if ((use == USE_ROW || layout->bullet == BULLET_TEXT) && tab < paragraph->text.end &&
        term > 0 && term <= LONGEST_TERM)
        return USE_ROW;
    if (is_one_link(rich, paragraph))
        return USE_LINK_LINE;
    if (is_fixed && slice_length(paragraph->text) <= LONGEST_CODE)
        return USE_CODE;
    return use == USE_DESCRIPTION ? use : USE_TEXT;
}

/* A few keep words together. Many only place them. */
static void soften_spaces(Rich *rich, Slice text)
{
    enum { MOST_MEANT = 3 };
    size_t count = 0;
    for (Slice rest = text; count <= MOST_MEANT && (rest.start = text_find(rest, HARD_SPACE));
         rest.start++)
        count++;
    while (count > MOST_MEANT && (text.start = text_find(text, HARD_SPACE)))
        memset(rich->text + (text.start - rich->text), ' ', strlen(HARD_SPACE));
}

static void find_uses(Rich *rich)
{
    enum { FEWEST_RUNS = 5 };
    size_t fixed_runs = 0;
    size_t bold_runs = 0;
    for (size_t index = 0; index < rich->parts.count; index++) {
        Paragraph *paragraph = &rich->parts.items[index].paragraph;
        if (!part_has_text(&rich->parts.items[index]))
            continue;
        const Use use = paragraph->layout.purpose.use = use_of(rich, paragraph);
        if (use <= USE_DESCRIPTION && !paragraph->layout.purpose.is_ours)
            soften_spaces(rich, paragraph->text);
        for (size_t run = 0; run < paragraph->run_count && use <= USE_DESCRIPTION; run++) {
            const unsigned font = rich->runs.items[paragraph->first_run + run].font;
            fixed_runs += (font & FONT_FIXED) != 0;
            bold_runs += (font & FONT_FIXED) && (font & FONT_BOLD);
        }
    }
    rich->has_bold_code = !rich->is_ours && bold_runs >= FEWEST_RUNS && 2 * bold_runs > fixed_runs;
}

typedef struct {
    size_t rows;
    size_t filled_cells;
    size_t lines;
    size_t code_lines;
    size_t bytes;
    bool is_shaded;
    bool has_cell_style;
    bool has_displays; /* that no cell of the model can hold */
} Census;

static Census take_census(const RichPart *table)
{
    enum { LONGEST_LISTING = 3 };
    Census census = {0};
    size_t cell_lines = 0;
    size_t cell_code = 0;
    for (const RichPart *part = table + 1; part < table + part_extent(table);
         part += part_extent(part)) {
        const Use use = part->kind == RICH_PARAGRAPH ? paragraph_use(&part->paragraph) : USE_ITEM;
        census.has_cell_style |= use == USE_CELL || use == USE_HEADER_CELL;
        if (part->kind == RICH_CELL) {
            census.rows += part->cell.starts_row;
            census.is_shaded |= part->cell.shade != 0;
            cell_lines = cell_code = 0;
        } else if (part->kind == RICH_TABLE || part_has_text(part)) {
            census.filled_cells += cell_lines++ == 0;
            census.lines++;
            census.code_lines += use_is_code(use);
            cell_code += use_is_code(use);
            census.bytes += part->kind == RICH_TABLE ? 0 : slice_length(part->paragraph.text);
            census.has_displays |= use_is_declaration(use) || cell_code > LONGEST_LISTING;
        }
    }
    return census;
}

static TableUse table_use_of(const Rich *rich, const RichPart *table)
{
    enum { LONGEST_BANNER = 100, LONGEST_ROW = 800 };
    const Census census = take_census(table);
    const bool is_one_cell = census.rows == 1 && census.filled_cells <= 1;
    if (table[1].cell.has_bar && !table->table.has_lines && is_one_cell)
        return TABLE_QUOTE;
    if (census.has_cell_style && rich->is_ours && census.lines > 0)
        return TABLE_GRID;
    if (census.filled_cells <= 1 && census.code_lines == census.lines)
        return TABLE_BOX;
    if (census.has_displays || (census.rows == 1 && !is_one_cell && census.bytes > LONGEST_ROW))
        return TABLE_LAYOUT;
    if (!is_one_cell)
        return TABLE_GRID;
    const bool is_banner = census.lines == 1 && census.bytes <= LONGEST_BANNER;
    return !is_banner && (census.is_shaded || table->table.has_lines) ? TABLE_QUOTE : TABLE_LAYOUT;
}

static bool has_inner_table(const RichPart *table)
{
    for (size_t index = 1; index < part_extent(table); index++)
        if (table[index].kind == RICH_TABLE)
            return true;
    return false;
}

static void find_table_uses(Rich *rich)
{
    for (size_t index = 0; index < rich->parts.count; index++) {
        RichPart *part = &rich->parts.items[index];
        if (part->kind != RICH_TABLE)
            continue;
        const TableUse use = table_use_of(rich, part);
        part->table.use = use == TABLE_GRID && has_inner_table(part) ? TABLE_LAYOUT : use;
    }
}

/* An editor hands a label on to the next paragraph, where it means nothing. */
static void find_labels(Rich *rich)
{
    rich->labels = g_hash_table_new(text_hash, g_str_equal);
    for (size_t index = 0; index < rich->parts.count; index++) {
        RichPart *part = &rich->parts.items[index];
        const char *label = part->kind == RICH_PARAGRAPH ? part->paragraph.layout.label : NULL;
        RichPart *owner = label ? g_hash_table_lookup(rich->labels, label) : NULL;
        const bool wins = label && (!owner || (part_has_text(part) && !part_has_text(owner)));
        if (wins)
            g_hash_table_insert(rich->labels, text_as_key(label), part);
        if (owner)
            (wins ? owner : part)->paragraph.layout.label = NULL;
    }
}

/* Authors seldom indent the text and code between two steps. */
static void find_interruptions(Rich *rich)
{
    bool goes_on = false;
    for (size_t index = rich->parts.count; index-- > 0 && !rich->is_ours;) {
        RichPart *part = &rich->parts.items[index];
        const Use use = part_has_text(part) ? paragraph_use(&part->paragraph) : USE_TEXT;
        part->stays_in_list = goes_on;
        if (use == USE_HEADING || use_is_declaration(use))
            goes_on = false;
        else if (part_has_text(part) && part->paragraph.number > 0)
            goes_on = part->paragraph.number > 1 || layout_counters(&part->paragraph.layout) > 1;
    }
}

bool rich_infer(Rich *rich, const char *title)
{
    find_uses(rich);
    find_table_uses(rich);
    find_labels(rich);
    const bool shows_title = titles_infer(rich, title);
    find_interruptions(rich);
    return shows_title;
}
