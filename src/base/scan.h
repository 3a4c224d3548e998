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

enum { SCAN_BLOCK = 16, SCAN_PADDING = 4 * SCAN_BLOCK };

typedef enum {
    SCAN_NEWLINE,
    SCAN_SPACE,
    SCAN_NOT_SPACE,
    SCAN_UNUSUAL,     /* anything but printable ASCII, tab and newline */
    SCAN_MARKUP,      /* can start or end inline markup or a comment */
    SCAN_CELL_MARKUP, /* matters when a table line is cut into cells */
    SCAN_QTF_UNSAFE,  /* not promised to stay text in QTF */
    SCAN_CLASS_COUNT,
} ScanClass;

SCAN_INLINE bool scan_includes(ScanClass class, char byte)
{
    const unsigned char code = (unsigned char)byte;
    switch (class) {
    case SCAN_NEWLINE:
        return byte == '\n';
    case SCAN_SPACE:
        return byte == ' ';
    case SCAN_NOT_SPACE:
        return byte != ' ';
    case SCAN_UNUSUAL:
        return code >= 0x7F || (code < ' ' && byte != '\n' && byte != '\t');
    case SCAN_MARKUP:
        return is_one_of(byte, "\\<>{}~");
    case SCAN_CELL_MARKUP:
        return is_one_of(byte, "\\|~");
    default:
        return code < 0x80 && !((code | 0x20) >= 'a' && (code | 0x20) <= 'z') &&
               !(byte >= '0' && byte <= '9') && !is_one_of(byte, " .,;!?%()/<>#");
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
    const __m128i bytes = _mm_loadu_si128((const __m128i_u *)block);
    const __m128i odd = bytes | _mm_set1_epi8(1);
    const __m128i lower = bytes | _mm_set1_epi8(0x20);
    switch (class) {
    case SCAN_NEWLINE:
        return scan_bits(scan_equal(bytes, '\n'));
    case SCAN_SPACE:
        return scan_bits(scan_equal(bytes, ' '));
    case SCAN_NOT_SPACE:
        return all ^ scan_bits(scan_equal(bytes, ' '));
    case SCAN_UNUSUAL:
        return all ^ scan_bits(scan_between(bytes, ' ', '~') | scan_between(bytes, '\t', '\n'));
    case SCAN_MARKUP:
        return scan_bits(scan_equal(bytes, '\\') | scan_equal(bytes | _mm_set1_epi8(2), '>') |
                         scan_equal(bytes, '{') | scan_between(bytes, '}', '~'));
    case SCAN_CELL_MARKUP:
        return scan_bits(scan_equal(lower, '|') | scan_equal(bytes, '~'));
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

/* The first byte of the class in [at, end), or `end`. */
SCAN_INLINE const char *scan_for(ScanClass class, const char *at, const char *end)
{
#ifdef SCAN_WITH_SSE2
    for (; at < end; at += (size_t)2 * SCAN_BLOCK) {
        const uint32_t mask = scan_mask(class, at) | scan_mask(class, at + SCAN_BLOCK)
                                                         << SCAN_BLOCK;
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

/* The start of the first line after `at` that begins with `byte`, or `end`. */
SCAN_INLINE const char *scan_for_line_starting(char byte, const char *at, const char *end)
{
#ifdef SCAN_WITH_SSE2
    for (; at < end; at += SCAN_BLOCK) {
        const __m128i next = _mm_loadu_si128((const __m128i_u *)(at + 1));
        const uint32_t mask = scan_mask(SCAN_NEWLINE, at) & scan_bits(scan_equal(next, byte));
        if (mask) {
            at += __builtin_ctz(mask);
            break;
        }
    }
#else
    while (at < end && !(at[0] == '\n' && at[1] == byte))
        at++;
#endif
    return at < end ? at + 1 : end;
}

/* Copies from *from to *to up to the first byte that QTF needs changed, or to `end`, and advances
 * both. With `collapsing`, a space before more white space is such a byte too. Up to a block more
 * than that is written. */
SCAN_INLINE void scan_copy_safe(const char **from, const char *end, char **to, bool collapsing)
{
    const char *const start = *from;
    const char *at = start;
#ifdef SCAN_WITH_SSE2
    for (; at < end; at += SCAN_BLOCK) {
        uint32_t mask = scan_mask(SCAN_QTF_UNSAFE, at);
        if (collapsing) {
            const __m128i next = _mm_loadu_si128((const __m128i_u *)(at + 1));
            mask |= scan_mask(SCAN_SPACE, at) & scan_bits(scan_between(next, '\0', ' '));
        }
        memcpy(*to + (at - start), at, SCAN_BLOCK);
        if (mask) {
            at += __builtin_ctz(mask);
            break;
        }
    }
#else
    for (; at < end && !scan_includes(SCAN_QTF_UNSAFE, *at); at++) {
        if (collapsing && *at == ' ' && (unsigned char)at[1] <= ' ')
            break;
        (*to)[at - start] = *at;
    }
#endif
    *from = at < end ? at : end;
    *to += *from - start;
}
