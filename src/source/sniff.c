#include "source/sniff.h"

#include "base/scan.h"

#include <glib.h>

enum { SAMPLE_BYTES = 4096 };

typedef struct {
    const char *name;
    const char *mark;
    size_t width;
    size_t low_byte;
} WideEncoding;

/* UTF-32LE comes first, because its mark starts with UTF-16LE's. */
static const WideEncoding wide_encodings[] = {
    {"UTF-32LE", "\xFF\xFE\0\0", 4, 0},
    {"UTF-32BE", "\0\0\xFE\xFF", 4, 3},
    {"UTF-16LE", "\xFF\xFE", 2, 0},
    {"UTF-16BE", "\xFE\xFF", 2, 1},
};

static Slice sample_of(Slice bytes)
{
    return (Slice){bytes.start, bytes.start + MIN(slice_length(bytes), SAMPLE_BYTES)};
}

static bool is_binary_control(gunichar code)
{
    return code < ' ' && !is_one_of((char)code, "\t\n\v\f\r\x1A\x1B");
}

/* Text in any script has spaces and line ends, and no stray controls. */
static bool reads_as(const WideEncoding *encoding, Slice sample)
{
    size_t ascii = 0;
    const size_t units = slice_length(sample) / encoding->width;
    for (size_t unit = 0; unit < units; unit++) {
        gunichar code = 0;
        for (size_t index = 0; index < encoding->width; index++) {
            const size_t byte = encoding->low_byte ? encoding->low_byte - index : index;
            code |= (gunichar)(guchar)sample.start[unit * encoding->width + byte] << (8 * index);
        }
        if (is_binary_control(code) || code > 0x10FFFF)
            return false;
        ascii += code < 0x80;
    }
    return ascii > 0 && ascii * 2 > units;
}

static bool has_spaces_as(const WideEncoding *encoding, Slice sample)
{
    size_t spaces = 0;
    for (const char *unit = sample.start; sample.end - unit >= 2; unit += 2) {
        if (unit[1 - encoding->low_byte] != '\0')
            continue;
        if (is_binary_control((guchar)unit[encoding->low_byte]))
            return false;
        spaces += is_space(unit[encoding->low_byte]);
    }
    return spaces >= 3;
}

const char *sniff_wide_encoding(Slice bytes)
{
    const Slice sample = sample_of(bytes);
    const WideEncoding *const end = wide_encodings + G_N_ELEMENTS(wide_encodings);
    for (const WideEncoding *each = wide_encodings; each < end; each++)
        if (slice_length(bytes) >= each->width && memcmp(bytes.start, each->mark, each->width) == 0)
            return each->name;
    if (slice_find(sample, '\0') == sample.end)
        return NULL;
    for (const WideEncoding *each = wide_encodings; each < end; each++)
        if (slice_length(bytes) % each->width == 0 && reads_as(each, sample))
            return each->name;
    for (const WideEncoding *each = wide_encodings; each < end; each++)
        if (each->width == 2 && slice_length(bytes) % 2 == 0 && has_spaces_as(each, sample))
            return each->name;
    return NULL;
}

bool sniff_is_binary(Slice bytes)
{
    static const char *const signatures[] = {
        "\x89PNG", "\177ELF", "PK\3\4", "%PDF-", "\x1F\x8B", "\xFF\xD8\xFF", "\xD0\xCF\x11\xE0",
    };
    for (size_t index = 0; index < G_N_ELEMENTS(signatures); index++)
        if (slice_starts_with(bytes, signatures[index]))
            return true;

    /* A few controls in text are a slip, and are dropped with a warning. */
    const Slice sample = sample_of(bytes);
    size_t controls = 0;
    for (const char *at = sample.start; (at = scan_for(SCAN_UNUSUAL, at, sample.end)) < sample.end;
         at++)
        controls += is_binary_control((guchar)*at);
    return controls >= 4 && controls * 20 > slice_length(sample) &&
           !g_utf8_validate_len(sample.start, slice_length(sample), NULL);
}

bool sniff_is_mostly_utf8(Slice bytes)
{
    size_t sequences = 0;
    size_t strays = 0;
    while (bytes.start < bytes.end) {
        const size_t length = sniff_utf8_length(bytes);
        sequences += length > 0;
        strays += length == 0 && (guchar)*bytes.start >= 0x80;
        bytes.start += MAX(length, 1);
    }
    return sequences >= strays;
}
