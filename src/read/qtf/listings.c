/* Lines of code and declarations, as verbatim text. */
#include "read/qtf/reader.h"

#include "base/text.h"
#include "read/listing/colors.h"

/* A tab of U++ is about as wide. */
enum { TAB_COLUMNS = 4 };

typedef struct {
    GString *text;
    GString *marks;
    size_t line_start; /* or a tab stop after it */
    bool has_statement;
    bool has_colors;
} Listing;

static void append_code(Listing *listing, Slice code)
{
    while (!slice_is_empty(code)) {
        Slice plain = {code.start, code.start};
        while (plain.end < code.end && *plain.end != '\t' && memcmp(plain.end, HARD_SPACE, 2) != 0)
            plain.end++;
        string_append(listing->text, plain);
        code.start = plain.end;
        size_t spaces = slice_take(&code, HARD_SPACE);
        if (!spaces && slice_take(&code, "\t")) {
            const Slice text = string_slice(listing->text);
            const size_t column = text_columns((Slice){text.start + listing->line_start, text.end});
            spaces = TAB_COLUMNS - column % TAB_COLUMNS;
            listing->line_start = listing->text->len + spaces;
        }
        g_string_append_len(listing->text, "    ", (gssize)spaces);
    }
}

/* The types in code link to their declarations by id, which would only clutter its source. */
static const char *kept_target(QtfReader *reader, const Run *run)
{
    const char *target = run->link ? reader_link_target(reader, run->link) : NULL;
    const bool is_id = target && (g_str_has_prefix(target, CODE_PREFIX) ||
                                  (*target == '#' && !strchr(run->link, '#')));
    return is_id ? NULL : target;
}

static void append_line(QtfReader *reader, Listing *listing, const Paragraph *line)
{
    const Slice code = rich_trim(line->text);
    const char *end = line->size ? code.end : line->text.start;
    const Run *run = reader->rich->runs.items + line->first_run;
    listing->line_start = listing->text->len;
    for (const char *start = line->text.start; start < end; start = run++->end) {
        const Slice piece = {start, MIN(run->end, end)};
        const char *target = kept_target(reader, run);
        const Slice words = target ? rich_trim(piece) : (Slice){piece.end, piece.end};
        append_code(listing, (Slice){piece.start, words.start});
        const size_t offset = listing->text->len;
        append_code(listing, words);
        if (!slice_is_empty(words))
            colors_add_mark(listing->marks, offset, listing->text->len - offset, target);
        append_code(listing, (Slice){words.end, piece.end});
    }
    g_string_append_c(listing->text, '\n');
    listing->has_colors |= line->has_colors;
    listing->has_statement |=
        line->size && (is_one_of(end[-1], ";{}") || slice_starts_with(code, "#include"));
}

/* A label starts another listing. Ours says where it ends with the space under it. */
static const RichPart *end_of_listing(RichParts parts)
{
    const Purpose *first = &parts.start->paragraph.layout.purpose;
    const RichPart *end = parts.start + 1;
    for (const RichPart *part = end; part < parts.end && part->kind == RICH_PARAGRAPH; part++) {
        const Layout *layout = &part->paragraph.layout;
        const bool is_alike = layout->purpose.use == first->use;
        if (layout->label ||
            (first->is_ours && (!is_alike || part[-1].paragraph.layout.after > 0)) ||
            (part_has_text(part) ? !is_alike : use_is_declaration(first->use)))
            break;
        if (part_has_text(part) || first->is_ours)
            end = part + 1;
    }
    return end;
}

const RichPart *reader_read_listing(QtfReader *reader, RichParts parts, bool is_boxed)
{
    Builder *builder = &reader->builder;
    const Layout *first = &parts.start->paragraph.layout;
    const Use use = first->purpose.use;
    const RichPart *end = end_of_listing(parts);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GString) marks = g_string_new(NULL);
    Listing listing = {.text = text, .marks = marks};
    for (const RichPart *line = parts.start; line < end; line++)
        append_line(reader, &listing, &line->paragraph);
    Arena *arena = &builder->space->arena;
    const char *lines = arena_copy(arena, string_slice(text));
    const bool is_guessed = use == USE_CODE && !first->purpose.is_ours;
    const ListingKind kind = use == USE_ITEM    ? LISTING_ITEM
                             : use == USE_CLASS ? LISTING_CLASS
                                                : LISTING_PLAIN;
    builder_place(builder, parts.start->at);
    if (!builder_verbatim(builder, (Slice){lines, lines + text->len},
                          (Block){.listing_kind = kind, .is_framed = is_boxed || is_guessed})) {
        reader_owe_label(reader, first->label);
        return end;
    }
    reader_add_anchors(reader, parts.start);
    builder->document->has_code_items |= kind != LISTING_PLAIN;
    const char *name = kind && first->label ? colors_name_in_id(arena, first->label) : NULL;
    if (kind || marks->len > 0 ||
        (is_guessed ? listing.has_statement : first->purpose.is_ours && listing.has_colors))
        colors_apply(builder->space, builder->document,
                     (Declared){.name = name, .marks = marks->str});
    return end;
}
