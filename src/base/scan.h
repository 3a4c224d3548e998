/* The tuned kernels: every search that looks at many bytes at once.
 *
 * scan_includes defines each class of bytes. scan_mask says the same of a block of bytes, with
 * SSE2 where there is some, and the tests hold one against the other. A block may reach past the
 * end of the text, so scanned text must be followed by SCAN_PADDING readable bytes. */
#pragma once

#include "base/slice.h"

#include <stdint.h>

#if defined(__SSE2__) && !defined(PTF2QTF_SCALAR)
#define SCAN_WITH_SSE2
#include <emmintrin.h>
#endif

#define SCAN_INLINE static inline __attribute__((always_inline))

enum { SCAN_BLOCK = 16, SCAN_PADDING = 8 * SCAN_BLOCK };

typedef enum {
    SCAN_NEWLINE,
    SCAN_LOW, /* a space or a control byte */
    SCAN_NOT_SPACE,
    SCAN_UNUSUAL,     /* anything but printable ASCII, tab and newline */
    SCAN_MARKUP,      /* of text or comments, and |[]^, which cost more to leave out */
    SCAN_CELL_MARKUP, /* matters when a table line is cut into cells */
    SCAN_NOT_DASH,
    SCAN_ALPHANUMERIC, /* in ASCII */
    SCAN_NOT_WORD,     /* any ASCII but letters, digits and '_' */
    SCAN_COMMENT_SIGN, /* may start a command, a tag or code in a comment */
    SCAN_HTML_UNSAFE,
    SCAN_JSON_UNSAFE, /* in a string, also within a script */
    SCAN_QTF_UNSAFE,  /* not promised to stay text in QTF */
    SCAN_CLASS_COUNT,
} ScanClass;

SCAN_INLINE bool scan_is_alphanumeric(unsigned char code)
{
    return ((code | 0x20) >= 'a' && (code | 0x20) <= 'z') || (code >= '0' && code <= '9');
}

SCAN_INLINE bool scan_includes(ScanClass class, char byte)
{
    const unsigned char code = (unsigned char)byte;
    switch (class) {
    case SCAN_NEWLINE:
        return byte == '\n';
    case SCAN_LOW:
        return code <= ' ';
    case SCAN_NOT_SPACE:
        return byte != ' ';
    case SCAN_NOT_DASH:
        return byte != '-';
    case SCAN_ALPHANUMERIC:
        return scan_is_alphanumeric(code);
    case SCAN_NOT_WORD:
        return code < 0x80 && byte != '_' && !scan_is_alphanumeric(code);
    case SCAN_UNUSUAL:
        return code >= 0x7F || (code < ' ' && byte != '\n' && byte != '\t');
    case SCAN_MARKUP:
        return is_one_of(byte, "\\<>{}~|[]^");
    case SCAN_CELL_MARKUP:
        return is_one_of(byte, "\\|~");
    case SCAN_COMMENT_SIGN:
        return is_one_of(byte, "@\\<|`");
    case SCAN_HTML_UNSAFE:
        return is_one_of(byte, "&\"<>\f");
    case SCAN_JSON_UNSAFE:
        return code < ' ' || is_one_of(byte, "\"\\<");
    default:
        return code < 0x80 && !scan_is_alphanumeric(code) && !is_one_of(byte, " .,;!?%()/<>#");
    }
}

/* Bit n is set when block[n] is in the class. */
SCAN_INLINE uint32_t scan_mask_scalar(ScanClass class, const char *block)
{
    uint32_t mask = 0;
    for (unsigned index = 0; index < SCAN_BLOCK; index++)
        mask |= (uint32_t)scan_includes(class, block[index]) << index;
    return mask;
}

#ifdef SCAN_WITH_SSE2
SCAN_INLINE __m128i scan_load(const char *block)
{
    return _mm_loadu_si128((const __m128i_u *)block);
}

SCAN_INLINE __m128i scan_equal(__m128i bytes, char byte)
{
    return _mm_cmpeq_epi8(bytes, _mm_set1_epi8(byte));
}

/* Slides the range to the bottom of the signed bytes, where one comparison tests it. */
SCAN_INLINE __m128i scan_between(__m128i bytes, char low, char high)
{
    return _mm_cmplt_epi8(_mm_add_epi8(bytes, _mm_set1_epi8((char)(128 - low))),
                          _mm_set1_epi8((char)(high - low - 127)));
}

SCAN_INLINE uint32_t scan_bits(__m128i flags)
{
    return (uint32_t)_mm_movemask_epi8(flags);
}

SCAN_INLINE uint32_t scan_mask(ScanClass class, const char *block)
{
    const uint32_t all = (1U << SCAN_BLOCK) - 1;
    const __m128i bytes = scan_load(block);
    const __m128i odd = bytes | _mm_set1_epi8(1);
    const __m128i lower = bytes | _mm_set1_epi8(0x20);
    switch (class) {
    case SCAN_NEWLINE:
        return scan_bits(scan_equal(bytes, '\n'));
    case SCAN_LOW:
        return scan_bits(scan_between(bytes, '\0', ' '));
    case SCAN_NOT_SPACE:
        return all ^ scan_bits(scan_equal(bytes, ' '));
    case SCAN_ALPHANUMERIC:
        return scan_bits(scan_between(lower, 'a', 'z') | scan_between(bytes, '0', '9'));
    case SCAN_NOT_WORD:
        return all ^ scan_bits(bytes | scan_between(lower, 'a', 'z') |
                               scan_between(bytes, '0', '9') | scan_equal(bytes, '_'));
    case SCAN_NOT_DASH:
        return all ^ scan_bits(scan_equal(bytes, '-'));
    case SCAN_UNUSUAL:
        return all ^ scan_bits(scan_between(bytes, ' ', '~') | scan_between(bytes, '\t', '\n'));
    case SCAN_MARKUP:
        return scan_bits(scan_between(lower, '{', '~') | scan_equal(bytes | _mm_set1_epi8(2), '>'));
    case SCAN_CELL_MARKUP:
        return scan_bits(scan_equal(lower, '|') | scan_equal(bytes, '~'));
    case SCAN_COMMENT_SIGN:
        return scan_bits(scan_equal(lower, '`') | scan_equal(lower, '|') | scan_equal(bytes, '<'));
    case SCAN_HTML_UNSAFE:
        return scan_bits(scan_equal(bytes | _mm_set1_epi8(4), '&') |
                         scan_equal(bytes | _mm_set1_epi8(2), '>') | scan_equal(bytes, '\f'));
    case SCAN_JSON_UNSAFE:
        return scan_bits(scan_between(bytes, '\0', ' ' - 1) | scan_equal(bytes, '"') |
                         scan_equal(bytes, '\\') | scan_equal(bytes, '<'));
    default: /* the bytes' own top bits mark those above 127 */
        return all ^
               scan_bits(bytes | scan_between(lower, 'a', 'z') | scan_between(bytes, '.', '9') |
                         scan_equal(odd, '!') | scan_equal(odd, ')') | scan_equal(odd, '?') |
                         scan_between(bytes, ';', '<') | scan_equal(bytes, '#') |
                         scan_equal(bytes, '%') | scan_equal(bytes, ','));
    }
}
#else
#define scan_mask scan_mask_scalar
#endif

/* The same for two blocks. */
SCAN_INLINE uint32_t scan_wide_mask(ScanClass class, const char *block)
{
    return scan_mask(class, block) | scan_mask(class, block + SCAN_BLOCK) << SCAN_BLOCK;
}

/* The first byte of the class in [at, end), or `end`. */
SCAN_INLINE const char *scan_for(ScanClass class, const char *at, const char *end)
{
#ifdef SCAN_WITH_SSE2
    for (; at < end; at += (size_t)2 * SCAN_BLOCK) {
        const uint32_t mask = scan_wide_mask(class, at);
        if (mask) {
            at += __builtin_ctz(mask);
            break;
        }
    }
#else
    while (at < end && !scan_includes(class, *at))
        at++;
#endif
    return at < end ? at : end;
}

/* The same for a text with no padding, of which it reads nothing past `end`. */
SCAN_INLINE const char *scan_unpadded(ScanClass class, const char *at, const char *end)
{
#ifdef SCAN_WITH_SSE2
    for (; end - at >= SCAN_BLOCK; at += SCAN_BLOCK) {
        const uint32_t mask = scan_mask(class, at);
        if (mask)
            return at + __builtin_ctz(mask);
    }
#endif
    while (at < end && !scan_includes(class, *at))
        at++;
    return at;
}

/* Bit n is set when block[n] is in the class, for four blocks: most lines take one step. */
SCAN_INLINE uint64_t scan_long_mask(ScanClass class, const char *block)
{
    uint64_t mask = 0;
#pragma GCC unroll 4
    for (size_t index = 0; index < 4; index++)
        mask |= (uint64_t)scan_mask(class, block + index * SCAN_BLOCK) << (index * SCAN_BLOCK);
    return mask;
}

SCAN_INLINE size_t scan_count(ScanClass class, Slice text)
{
    size_t count = 0;
    for (; text.start < text.end; text.start += (size_t)4 * SCAN_BLOCK) {
        const size_t left = (size_t)(text.end - text.start);
        const uint64_t inside = left < 64 ? ((uint64_t)1 << left) - 1 : UINT64_MAX;
        count += (size_t)__builtin_popcountll(scan_long_mask(class, text.start) & inside);
    }
    return count;
}

/* The first white space in [at, end) that is not a lone space, or `end`. */
SCAN_INLINE const char *scan_for_gap(const char *at, const char *end)
{
    for (; at < end; at += SCAN_BLOCK) {
        const uint32_t mask =
            scan_mask(SCAN_LOW, at) & (scan_mask(SCAN_NOT_SPACE, at) | scan_mask(SCAN_LOW, at + 1));
        if (mask)
            return at + __builtin_ctz(mask) < end ? at + __builtin_ctz(mask) : end;
    }
    return end;
}

#ifdef SCAN_WITH_SSE2
SCAN_INLINE uint32_t scan_address_signs(const char *block)
{
    const __m128i bytes = scan_load(block);
    const __m128i next = scan_load(block + 1);
    return scan_bits(scan_equal(bytes, '@') | (scan_equal(bytes, ':') & scan_equal(next, '/')) |
                     (scan_equal(bytes, 'w') & scan_equal(next, '.')));
}
#endif

/* The first "@", ":/" or "w." in [at, end), or `end`. Every web or mail address has one. */
SCAN_INLINE const char *scan_for_address_sign(const char *at, const char *end)
{
#ifdef SCAN_WITH_SSE2
    for (; at < end; at += (size_t)2 * SCAN_BLOCK) {
        const uint32_t mask = scan_address_signs(at) | scan_address_signs(at + SCAN_BLOCK)
                                                           << SCAN_BLOCK;
        if (mask) {
            at += __builtin_ctz(mask);
            break;
        }
    }
#else
    while (at < end && *at != '@' && memcmp(at, ":/", 2) != 0 && memcmp(at, "w.", 2) != 0)
        at++;
#endif
    return at < end ? at : end;
}

/* The processor does not read ahead from one page of a mapped file into the next by itself. */
SCAN_INLINE void scan_prefetch(const char *at)
{
    enum { DISTANCE = 2048 };
    __builtin_prefetch((const char *)((uintptr_t)at + DISTANCE));
}

/* The next byte of the class, which the caller knows to be there. */
SCAN_INLINE const char *scan_to(ScanClass class, const char *at)
{
#ifdef SCAN_WITH_SSE2
    uint64_t mask = 0;
    for (; scan_prefetch(at), !(mask = scan_long_mask(class, at)); at += (size_t)4 * SCAN_BLOCK) {
    }
    return at + __builtin_ctzll(mask);
#else
    while (!scan_includes(class, *at))
        at++;
    return at;
#endif
}

/* The same for one that is mostly within a block. */
SCAN_INLINE const char *scan_to_near(ScanClass class, const char *at)
{
#ifdef SCAN_WITH_SSE2
    uint32_t mask = 0;
    while (!(mask = scan_mask(class, at)))
        at += SCAN_BLOCK;
    return at + __builtin_ctz(mask);
#else
    return scan_to(class, at);
#endif
}

SCAN_INLINE const char *scan_past_spaces(const char *at)
{
    return scan_to_near(SCAN_NOT_SPACE, at);
}

/* Copies a string up to its end or to either of two bytes, and returns how much that was. Up to a
 * block more is written, and no more than `most` and a block. */
SCAN_INLINE size_t scan_copy_until(char *to, const char *from, size_t most, char first, char second)
{
    size_t length = 0;
#ifdef SCAN_WITH_SSE2
    for (uint32_t mask = 0; length < most && !mask;) {
        const __m128i bytes = scan_load(from + length);
        memcpy(to + length, from + length, SCAN_BLOCK);
        mask = scan_bits(scan_equal(bytes, '\0') | scan_equal(bytes, first) |
                         scan_equal(bytes, second));
        length += (size_t)__builtin_ctz(mask | 1U << SCAN_BLOCK);
    }
#else
    for (; length < most && from[length] && from[length] != first && from[length] != second;
         length++)
        to[length] = from[length];
#endif
    return length;
}

/* The start of the first line that may be longer than `most` bytes, or the end. It goes by the last
 * newline within that reach, and so passes short lines several at a time. */
SCAN_INLINE const char *scan_past_short_lines(Slice lines, size_t most)
{
    enum { WINDOW = 4 * SCAN_BLOCK };
    while (most >= WINDOW && slice_length(lines) > most) {
        const uint64_t newlines = scan_long_mask(SCAN_NEWLINE, lines.start + most + 1 - WINDOW);
        if (!newlines)
            break;
        lines.start += most + 1 - (size_t)__builtin_clzll(newlines);
    }
    return slice_length(lines) > most ? lines.start : lines.end;
}

/* The most bytes in a row that are not white space. */
SCAN_INLINE size_t scan_longest_word(Slice text)
{
    const size_t length = slice_length(text);
    size_t longest = 0;
    size_t word = 0;
    for (size_t block = 0; block < length; block += 64) {
        uint64_t gaps = scan_long_mask(SCAN_LOW, text.start + block);
        if (length - block < 64)
            gaps &= ((uint64_t)1 << (length - block)) - 1;
        for (; gaps; gaps &= gaps - 1) {
            const size_t gap = block + (size_t)__builtin_ctzll(gaps);
            longest = gap - word > longest ? gap - word : longest;
            word = gap + 1;
        }
    }
    return length - word > longest ? length - word : longest;
}

/* The start of the first line after `at` that begins with `byte`, or `end`. */
SCAN_INLINE const char *scan_for_line_starting(char byte, const char *at, const char *end)
{
#ifdef SCAN_WITH_SSE2
    for (; at < end; at += (size_t)4 * SCAN_BLOCK) {
        uint64_t mask = 0;
        scan_prefetch(at);
#pragma GCC unroll 4
        for (size_t index = 0; index < (size_t)4 * SCAN_BLOCK; index += SCAN_BLOCK)
            mask |= (uint64_t)scan_bits(scan_equal(scan_load(at + index), '\n') &
                                        scan_equal(scan_load(at + index + 1), byte))
                    << index;
        if (mask) {
            at += __builtin_ctzll(mask);
            break;
        }
    }
#else
    while (at < end && !(at[0] == '\n' && at[1] == byte))
        at++;
#endif
    return at < end ? at + 1 : end;
}

/* The kernels of scan.c. Those that escape write at most twice their text and SCAN_PADDING, and
 * return the new end. */
typedef struct {
    /* The same as scan_for(SCAN_UNUSUAL), faster over long stretches. */
    const char *(*for_unusual)(const char *at, const char *end);
    /* QTF text: unsafe bytes are quoted, and a run of white space becomes a space, which follows a
     * newline if the run had one. */
    char *(*escape_text)(char *to, Slice text);
    /* QTF paragraphs: unsafe bytes are quoted and '&' is put before each newline. NULL when the
     * text has any other control byte, or a space before a newline. */
    char *(*escape_lines)(char *to, Slice text);
} ScanKernels;

/* Each version that this processor can run, the scalar one first; NULL past the last. */
const ScanKernels *scan_kernels(size_t index);
const ScanKernels *scan_best_kernels(void);
