#include "source/decode.h"

#include "base/limits.h"
#include "base/scan.h"
#include "base/text.h"
#include "source/report.h"
#include "source/sniff.h"

enum { CONTROL_Z = 0x1A, ESCAPE = 0x1B, NO_BREAK_SPACE = 0xA0, ZERO_WIDTH_MARK = 0xFEFF };

static const size_t NOWHERE = SIZE_MAX;

typedef enum { READ_UTF8, READ_WINDOWS_1252 } Reading;

typedef struct {
    Bytes clean;         /* stays empty while the input needs no change */
    const char *pending; /* the input from here on is not in `clean` yet */
    const char *indentation_end;
    size_t first_stray; /* offsets in the clean text */
    size_t first_control;
    size_t controls;
    bool has_cjk;
    bool keeps_hard_spaces; /* Doxia does, in verbatim text; the classifier still counts them */
} Cleaner;

/* Puts `character`, or nothing for 0, in place of the bytes of `old`. */
static void replace(Cleaner *cleaner, Slice old, gunichar character)
{
    char utf8[6];
    const int length = character ? g_unichar_to_utf8(character, utf8) : 0;
    bytes_append(&cleaner->clean, (Slice){cleaner->pending, old.start});
    bytes_append(&cleaner->clean, (Slice){utf8, utf8 + length});
    cleaner->pending = old.end;
}

static bool is_in_indentation(const Cleaner *cleaner, const char *at)
{
    while (at > cleaner->indentation_end && is_blank(at[-1]))
        at--;
    return at == cleaner->indentation_end || at[-1] == '\n' || at[-1] == '\r';
}

static void clean_character(Cleaner *cleaner, Slice bytes, gunichar character, bool is_utf8)
{
    const size_t offset = cleaner->clean.count + (size_t)(bytes.start - cleaner->pending);
    if (!is_utf8)
        cleaner->first_stray = MIN(cleaner->first_stray, offset);
    cleaner->has_cjk |= character >= 0x3000 && character <= 0x9FFF;

    if (character == '\r') {
        replace(cleaner, bytes, *bytes.end == '\n' ? 0 : '\n');
    } else if (character == NO_BREAK_SPACE && !cleaner->keeps_hard_spaces &&
               is_in_indentation(cleaner, bytes.start)) {
        replace(cleaner, bytes, ' ');
        cleaner->indentation_end = bytes.end;
    } else if (character == ZERO_WIDTH_MARK && is_in_indentation(cleaner, bytes.start)) {
        /* At the start, and wherever files were joined. */
        replace(cleaner, bytes, 0);
        cleaner->indentation_end = bytes.end;
    } else if (is_control_character(character) && character != '\f') {
        cleaner->first_control = MIN(cleaner->first_control, offset);
        cleaner->controls++;
        replace(cleaner, bytes, character == '\v' || character == 0x85 ? ' ' : 0);
    } else if (!is_utf8) {
        replace(cleaner, bytes, character);
    }
}

/* A colour code in pasted terminal output goes whole, and of any other only the escape itself. */
static size_t color_code_length(const char *escape)
{
    const size_t digits = escape[1] == '[' ? strspn(escape + 2, "0123456789;") : 0;
    return escape[1] == '[' && escape[2 + digits] == 'm' ? digits + 3 : 1;
}

/* Returns false, having done part of the work, at a stray byte if `stops_at_stray`. */
static bool clean(Cleaner *cleaner, Slice text, Reading reading, bool stops_at_stray)
{
    g_free(cleaner->clean.items);
    *cleaner = (Cleaner){.pending = text.start,
                         .indentation_end = text.start,
                         .keeps_hard_spaces = cleaner->keeps_hard_spaces,
                         .first_stray = NOWHERE,
                         .first_control = NOWHERE};
    const ScanKernels *kernels = scan_best_kernels();
    const char *at = text.start;
    while ((at = kernels->for_unusual(at, text.end)) < text.end) {
        const size_t length = reading == READ_UTF8 ? sniff_utf8_length((Slice){at, text.end}) : 0;
        const bool is_utf8 = length > 0 || (guchar)*at < 0x80;
        if (!is_utf8 && stops_at_stray)
            return false;
        const Slice bytes = {at, at + (*at == ESCAPE ? color_code_length(at) : MAX(length, 1))};
        clean_character(cleaner, bytes,
                        length ? g_utf8_get_char(at) : text_from_windows_1252((guchar)*at),
                        is_utf8);
        at = bytes.end;
    }
    return true;
}

/* Shift_JIS has a yen sign and an overline in the places of two signs that are markup. */
static void append_with_ascii_signs(Bytes *bytes, Slice text, const char *encoding)
{
    g_autofree char *signs = g_convert("\\~", 2, "UTF-8", encoding, NULL, NULL, NULL);
    const bool has_others = g_strcmp0(signs, "\u00A5\u203E") == 0;
    for (const char *at = text.start; has_others && at < text.end; at = next_character(at)) {
        const gunichar character = g_utf8_get_char(at);
        if (character != 0xA5 && character != 0x203E)
            continue;
        bytes_append(bytes, (Slice){text.start, at});
        bytes_append(bytes, slice_of(character == 0xA5 ? "\\" : "~"));
        text.start = next_character(at);
    }
    bytes_append(bytes, text);
}

static bool transcode(Workspace *space, Bytes *bytes, const char *encoding)
{
    gsize read = 0;
    gsize written = 0;
    g_autofree char *utf8 =
        g_convert(bytes->items, (gssize)bytes->count, "UTF-8", encoding, &read, &written, NULL);
    const bool is_whole = utf8 && read == bytes->count;
    if (!utf8)
        utf8 = g_convert(bytes->items, (gssize)read, "UTF-8", encoding, NULL, &written, NULL);
    bytes_free(bytes);
    if (utf8)
        append_with_ascii_signs(bytes, (Slice){utf8, utf8 + written}, encoding);
    bytes_seal(bytes);
    if (is_whole)
        return true;

    /* The text before the fault gives the message its line. */
    const size_t good = bytes->count;
    const Source *start = workspace_add(space, source_new(space->name, ".", *bytes));
    report_fault(space, FAULT_ENCODING, start->text + good,
                 "byte %zu is not valid %s; name the file's encoding with --encoding=NAME",
                 read + 1, encoding);
    return false;
}

static bool refuse(Workspace *space, Bytes bytes)
{
    if (bytes.count > LIMIT_INPUT_BYTES)
        report_input_too_large(space);
    else if (sniff_is_binary(bytes_slice(&bytes)))
        report_fault(space, FAULT_BINARY, NULL, "this is a binary file, not text");
    if (space->failed)
        bytes_free(&bytes);
    return space->failed;
}

static void warn_of_repairs(Workspace *space, const Source *source, const Cleaner *cleaner,
                            Reading reading)
{
    if (cleaner->first_stray != NOWHERE)
        report_warning(space, WARN_ENCODING, source->text + cleaner->first_stray,
                       "%s read as Windows-1252; save the file as UTF-8, or use --encoding=NAME",
                       reading == READ_UTF8 ? "bytes that are not UTF-8, like this one, are"
                                            : "the file is not UTF-8, and is");
    if (cleaner->controls > 0)
        report_warning(space, WARN_CONTROL_CHARACTER, source->text + cleaner->first_control,
                       "a control character is left out here (%zu in the file); delete it",
                       cleaner->controls);
}

static const char *usual_encoding(const Workspace *space)
{
    return space->settings->encoding ? space->settings->encoding : space->encoding;
}

static Source *decode(Workspace *space, const char *name, Bytes bytes, const char *given_encoding)
{
    space->name = arena_copy(&space->arena, slice_of(name));
    bytes_seal(&bytes);
    const bool is_marked_utf8 = slice_starts_with(bytes_slice(&bytes), BYTE_ORDER_MARK);
    const char *encoding = sniff_wide_encoding(bytes_slice(&bytes));
    if (!encoding && !is_marked_utf8)
        encoding = given_encoding;
    if (encoding && bytes.count <= LIMIT_INPUT_BYTES && !transcode(space, &bytes, encoding))
        return NULL;
    if (refuse(space, bytes))
        return NULL;

    while (bytes.count > 0 && VECTOR_LAST(bytes) == CONTROL_Z)
        bytes.count--;
    const Slice text = bytes_slice(&bytes);
    Cleaner cleaner = {.keeps_hard_spaces = space->settings->dialect == DIALECT_DOXIA};
    Reading reading = READ_UTF8;
    if (!clean(&cleaner, text, reading, true)) {
        reading = is_marked_utf8 || sniff_is_mostly_utf8(text) ? READ_UTF8 : READ_WINDOWS_1252;
        clean(&cleaner, text, reading, false);
    }
    if (cleaner.pending != text.start) {
        bytes_append(&cleaner.clean, (Slice){cleaner.pending, text.end});
        bytes_free(&bytes);
        bytes = cleaner.clean;
    }
    const char *folder = arena_take(&space->arena, g_path_get_dirname(name));
    const bool lacks_line_end = bytes.count > 0 && VECTOR_LAST(bytes) != '\n';
    Source *source = workspace_add(space, source_new(space->name, folder, bytes));
    source->lacked_line_end = lacks_line_end;
    space->may_have_cjk |= cleaner.has_cjk;
    warn_of_repairs(space, source, &cleaner, reading);
    return source;
}

Source *decode_source(Workspace *space, const char *name, Bytes bytes)
{
    return decode(space, name, bytes, usual_encoding(space));
}

Source *decode_included(Workspace *space, const char *name, Bytes bytes, const char *encoding,
                        const char *at)
{
    /* Opening a file has a cost of its own, which must count even when the file is empty. */
    enum { COST_OF_A_FILE = 2048 };
    const char *including = space->name;
    workspace_expand(space, bytes.count + COST_OF_A_FILE, at);
    Source *source = decode(space, name, bytes, encoding ? encoding : usual_encoding(space));
    space->name = including;
    return source;
}

bool decode_knows_encoding(const char *encoding)
{
    g_autofree char *nothing = g_convert("", 0, "UTF-8", encoding, NULL, NULL, NULL);
    return *encoding && nothing;
}
