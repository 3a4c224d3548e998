#include "read/qtf/titles.h"

#include "base/text.h"

enum { LEVELS = 5 };

typedef VECTOR(RichPart *) Lines;

/* A help window follows only whole addresses, so a topic names itself. */
const char *rich_own_label(const Rich *rich, const char *link)
{
    const char *hash = strchr(link, '#');
    if (!hash)
        return g_hash_table_contains(rich->labels, link) ? link : NULL;
    Slice name = {hash, hash};
    while (name.start > link && name.start[-1] != '/')
        name.start--;
    g_autofree char *topic = g_strdelimit(slice_dup(name), "$", '_');
    const bool is_own =
        hash == link || (g_str_has_prefix(link, "topic://") && strcmp(topic, rich->name) == 0);
    return is_own && g_hash_table_contains(rich->labels, hash + 1) ? hash + 1 : NULL;
}

/* The paragraphs with text that no grid, box or quote holds. */
static Lines free_lines(Rich *rich)
{
    Lines lines = {0};
    for (size_t index = 0; index < rich->parts.count; index++) {
        RichPart *part = &rich->parts.items[index];
        if (part_has_text(part))
            VECTOR_PUSH(lines, part);
        else if (part->kind == RICH_TABLE && part->table.use != TABLE_LAYOUT)
            index += part->table.part_count;
    }
    return lines;
}

/* The size that most of the prose has. Titles are short, and so hardly count where there is any. */
static unsigned body_size(const Rich *rich)
{
    enum { LARGEST = 511, USUAL = 84, PROSE_BYTES = 60, PROSE_WEIGHT = 100 };
    size_t bytes[LARGEST + 1] = {0};
    unsigned best = USUAL;
    for (size_t index = 0; index < rich->parts.count; index++) {
        const Paragraph *paragraph = &rich->parts.items[index].paragraph;
        if (!part_has_text(&rich->parts.items[index]) || paragraph->has_object ||
            paragraph_use(paragraph) == USE_HEADING || use_is_code(paragraph_use(paragraph)))
            continue;
        const size_t length = slice_length(paragraph->text);
        const bool is_prose = length > PROSE_BYTES || slice_ends_with(paragraph->text, ".");
        const unsigned size = MIN(paragraph->size, LARGEST);
        bytes[size] += (paragraph->font & FONT_BOLD) ? 1 : length * (is_prose ? PROSE_WEIGHT : 1);
        best = bytes[size] > bytes[best] ? size : best;
    }
    return best;
}

/* It is alone in a shaded table. */
static bool is_banner(const Rich *rich, const RichPart *line)
{
    return line - rich->parts.items >= 2 && line[-1].kind == RICH_CELL && line[-1].cell.shade &&
           line[-2].kind == RICH_TABLE && line[-2].table.part_count == 2;
}

static bool looks_like_title(const Rich *rich, const RichPart *line, unsigned body)
{
    enum { LONGEST_STYLED = 200, LONGEST_LARGE = 120, LONGEST_BOLD = 70 };
    const Paragraph *paragraph = &line->paragraph;
    const Layout *layout = &paragraph->layout;
    const Slice text = rich_trim(paragraph->text);
    const Use use = paragraph_use(paragraph);
    const bool is_bold = paragraph->font & FONT_BOLD;
    const bool is_large = paragraph->size * 100U >= body * (is_bold ? 112 : 125);
    if (layout->purpose.is_ours || paragraph->has_object || !text_has_word(text) ||
        layout->bullet == BULLET_SIGN)
        return false;
    const bool is_sentence = is_one_of(text.end[-1], ".,:;");
    if (use == USE_HEADING)
        return slice_length(text) <= LONGEST_STYLED &&
               (layout->purpose.level || is_bold || paragraph->size > body);
    if (use > USE_DESCRIPTION && use != USE_LINK_LINE && !(use == USE_CODE && is_bold && is_large))
        return false;
    if (is_large || is_banner(rich, line))
        return slice_length(text) <= (is_sentence ? LONGEST_BOLD : LONGEST_LARGE);
    return is_bold && use == USE_TEXT && paragraph->size >= body && !is_sentence &&
           slice_length(text) <= LONGEST_BOLD && slice_find(text, '\t') == text.end &&
           layout_counters(layout) == 0;
}

/* The greater, the higher its rank: by the level in its style's name, or else by its look. */
static unsigned weight_of(const Rich *rich, const RichPart *line)
{
    const Paragraph *paragraph = &line->paragraph;
    const unsigned level = paragraph->layout.purpose.level;
    const unsigned look =
        4U * paragraph->size + 2U * is_banner(rich, line) + ((paragraph->font & FONT_BOLD) != 0);
    const unsigned counters = (unsigned)MAX(layout_counters(&paragraph->layout), 1);
    return (level ? (SECTION_LEVELS + 1 - level) << 20 : look) * RICH_COUNTERS + RICH_COUNTERS -
           counters;
}

static Purpose *purpose_of(RichPart *line)
{
    return &line->paragraph.layout.purpose;
}

/* Several in a row that look alike are a list, or one sentence. */
static void find_headings(const Rich *rich, const Lines *lines)
{
    enum { MOST_IN_A_ROW = 2 };
    const unsigned body = body_size(rich);
    RichPart *const *line = lines->items;
    for (size_t first = 0, end = 0; first < lines->count; first = MAX(end, first + 1)) {
        for (end = first; end < lines->count && looks_like_title(rich, line[end], body) &&
                          weight_of(rich, line[end]) == weight_of(rich, line[first]) &&
                          (end == first || line[end] - line[end - 1] <= 2);)
            end++;
        const bool heads_nothing =
            end > first && first > 0 && line[end - 1] == &VECTOR_LAST(rich->parts);
        for (size_t index = first; index < MAX(end, first + 1); index++) {
            Purpose *purpose = purpose_of(line[index]);
            const bool is_styled = purpose->use == USE_HEADING;
            if (end > first && (is_styled || (end - first <= MOST_IN_A_ROW && !heads_nothing)))
                *purpose = (Purpose){.use = USE_HEADING, .level = is_styled ? purpose->level : 0};
            else if (is_styled && !purpose->is_ours)
                purpose->use = USE_TEXT;
        }
    }
}

/* Each ranks right under the nearest greater one before it, so that no level is skipped. */
static void rank_headings(const Rich *rich, const Lines *lines)
{
    unsigned above[LEVELS];
    size_t depth = 0;
    for (size_t index = 0; index < lines->count; index++) {
        Purpose *purpose = purpose_of(lines->items[index]);
        if (purpose->use != USE_HEADING || purpose->is_ours)
            continue;
        const unsigned weight = weight_of(rich, lines->items[index]);
        while (depth > 0 && (above[depth - 1] <= weight || depth == LEVELS))
            depth--;
        above[depth++] = weight;
        purpose->level = (uint8_t)depth;
    }
}

static char *letters_of(Slice text)
{
    GString *letters = g_string_new(NULL);
    for (const char *at = text.start; at < text.end; at = next_character(at))
        if (g_unichar_isalnum(g_utf8_get_char(at)))
            g_string_append_unichar(letters, g_unichar_tolower(g_utf8_get_char(at)));
    return g_string_free(letters, FALSE);
}

/* An author types a title twice, and seldom quite alike. */
static bool has_most_words(const char *shown, const char *title)
{
    size_t count = 0;
    size_t found = 0;
    g_auto(GStrv) words = g_strsplit(title, " ", -1);
    for (char **word = words; *word; word++) {
        g_autofree char *letters = letters_of(slice_of(*word));
        count += *letters != '\0';
        found += *letters && strstr(shown, letters);
    }
    return 3 * found >= 2 * count;
}

static bool first_outranks_all(const Rich *rich, const Lines *lines)
{
    bool has_others = false;
    for (size_t index = 1; index < lines->count; index++) {
        if (purpose_of(lines->items[index])->use != USE_HEADING)
            continue;
        if (weight_of(rich, lines->items[index]) >= weight_of(rich, lines->items[0]))
            return false;
        has_others = true;
    }
    return has_others;
}

static bool find_title(const Rich *rich, const Lines *lines, const char *title)
{
    RichPart *first = lines->count > 0 ? lines->items[0] : NULL;
    if (!first || rich->is_ours)
        return rich->is_ours;
    for (const RichPart *part = rich->parts.items; part < first; part++)
        if (part_has_text(part))
            return false;
    g_autofree char *wanted = letters_of(slice_of(title ? title : ""));
    g_autofree char *shown = letters_of(first->paragraph.text);
    const Use use = purpose_of(first)->use;
    const bool is_title =
        use == USE_HEADING
            ? (*wanted ? has_most_words(shown, title) : first_outranks_all(rich, lines))
            : use <= USE_DESCRIPTION && *wanted && strcmp(shown, wanted) == 0 &&
                  !first->paragraph.has_object;
    if (is_title)
        purpose_of(first)->use = USE_TITLE;
    return is_title;
}

/* The heading that the line's link leads to, or NULL. */
static const RichPart *target_of(const Rich *rich, const RichPart *line)
{
    const char *link = NULL;
    for (size_t index = 0; index < line->paragraph.run_count && !link; index++)
        link = rich->runs.items[line->paragraph.first_run + index].link;
    const char *label = link ? rich_own_label(rich, link) : NULL;
    const RichPart *target = label ? g_hash_table_lookup(rich->labels, label) : NULL;
    return target && paragraph_use(&target->paragraph) == USE_HEADING ? target : NULL;
}

/* The deepest level, if the lines list just the titles down to that, word for word; else 0. */
static uint8_t listed_depth(const Rich *rich, const Lines *lines, size_t first, size_t end)
{
    uint8_t depth = 0;
    for (size_t index = first; index < end; index++) {
        const Paragraph *line = &lines->items[index]->paragraph;
        const RichPart *target = target_of(rich, lines->items[index]);
        if (!target || (index > first && line->layout.label) ||
            !slices_equal(rich_trim(target->paragraph.text), rich_trim(line->text)))
            return 0;
        depth = MAX(depth, target->paragraph.layout.purpose.level);
    }
    size_t next = first;
    for (size_t index = 0; index < lines->count; index++) {
        const Purpose *purpose = purpose_of(lines->items[index]);
        if (purpose->use != USE_HEADING || purpose->level > depth)
            continue;
        if (next < end && target_of(rich, lines->items[next]) == lines->items[index])
            next++;
        else if (index + 1 != first || purpose->is_ours)
            return 0;
    }
    return next == end ? depth : 0;
}

static void find_contents(const Rich *rich, const Lines *lines)
{
    enum { MOST_TRIES = 8, FEWEST_TYPED = 3 };
    RichPart *const *line = lines->items;
    for (size_t first = 0, end = 0, tries = 0; first < lines->count; first = MAX(end, first + 1)) {
        for (end = first; end < lines->count && purpose_of(line[end])->use == USE_LINK_LINE;)
            end++;
        const bool is_list = end > first && (rich->is_ours || end - first >= FEWEST_TYPED);
        const uint8_t depth = is_list && target_of(rich, line[first]) && tries++ < MOST_TRIES
                                  ? listed_depth(rich, lines, first, end)
                                  : 0;
        for (size_t index = first; index < end && (depth || !is_list); index++)
            *purpose_of(line[index]) =
                (Purpose){.use = depth ? USE_CONTENTS : USE_TEXT, .level = depth};
        /* The contents would else list their own title. */
        if (depth && first > 0 && !rich->is_ours && purpose_of(line[first - 1])->use == USE_HEADING)
            purpose_of(line[first - 1])->use = USE_TEXT;
    }
}

bool titles_infer(Rich *rich, const char *title)
{
    const Lines lines = free_lines(rich);
    find_headings(rich, &lines);
    const bool shows_title = find_title(rich, &lines, title);
    rank_headings(rich, &lines);
    find_contents(rich, &lines);
    g_free(lines.items);
    return shows_title;
}
