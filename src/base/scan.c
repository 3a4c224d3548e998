/* The kernels that see every byte of a document. Each is written once, over masks of 32 bytes, and
 * built for each way of making those: plain C, SSE2, and AVX2 where the processor has it. Only the
 * versions for AVX-512 work in another way. */
#include "base/scan.h"

#include "base/once.h"

/* On Windows, gcc does not align the stack for wide registers. */
#if defined(SCAN_WITH_SSE2) && defined(__x86_64__) && !defined(_WIN32)
#define SCAN_WITH_AVX2
#include <immintrin.h>
/* The C library has asked the processor already. Asking again is slow in a virtual machine. */
#if __has_include(<sys/platform/x86.h>)
#include <sys/platform/x86.h>
#define CPU_HAS(symbol, name) x86_cpu_active(x86_cpu_##symbol)
#else
#define CPU_HAS(symbol, name) __builtin_cpu_supports(name)
#endif
#endif

enum { WIDE = 2 * SCAN_BLOCK };

typedef uint32_t Masker(ScanClass class, const char *block);

/* Copies `length` bytes of a block, with a quote or an '&' before each that `marks` has. What it
 * writes too much is overwritten later. */
typedef char *Marker(char *to, const char *block, size_t length, uint32_t marks);

SCAN_INLINE uint32_t first_bits(size_t count)
{
    return (uint32_t)(((uint64_t)1 << (count < WIDE ? count : WIDE)) - 1);
}

SCAN_INLINE const char *for_unusual(const char *at, const char *end, Masker *mask_of)
{
    for (; at < end; at += (size_t)2 * WIDE) {
        scan_prefetch(at);
        const uint64_t mask = mask_of(SCAN_UNUSUAL, at) | (uint64_t)mask_of(SCAN_UNUSUAL, at + WIDE)
                                                              << WIDE;
        if (mask) {
            at += __builtin_ctzll(mask);
            break;
        }
    }
    return at < end ? at : end;
}

SCAN_INLINE char *mark_in_turn(char *to, const char *block, size_t length, uint32_t marks)
{
    memcpy(to, block, WIDE);
    for (; marks; marks &= marks - 1, to++) {
        const size_t index = (size_t)__builtin_ctz(marks);
        to[index] = block[index] == '\n' ? '&' : '`';
        memcpy(to + index + 1, block + index, WIDE);
    }
    return to + length;
}

SCAN_INLINE char *escape_text(char *to, Slice text, Masker *mask_of, Marker *mark)
{
    for (const char *at = text.start; at < text.end;) {
        scan_prefetch(at);
        const size_t left = (size_t)(text.end - at);
        const uint32_t unsafe = mask_of(SCAN_QTF_UNSAFE, at);
        const uint32_t low = mask_of(SCAN_LOW, at);
        /* A single space is text like any other. */
        const uint32_t gaps = low & (unsafe | mask_of(SCAN_LOW, at + 1)) & first_bits(left);
        const size_t length = gaps ? (size_t)__builtin_ctz(gaps) : left < WIDE ? left : WIDE;
        to = mark(to, at, length, unsafe & first_bits(length));
        at += length;
        if (!gaps)
            continue;
        uint32_t newlines = 0;
        for (size_t run = WIDE; run == WIDE && at < text.end; at += run) {
            run = (size_t)__builtin_ctzll(
                ~(uint64_t)(mask_of(SCAN_LOW, at) & first_bits((size_t)(text.end - at))));
            newlines |= mask_of(SCAN_NEWLINE, at) & first_bits(run);
        }
        *to = '\n';
        to += newlines != 0;
        *to++ = ' ';
    }
    return to;
}

/* A control byte other than a newline, or a space before a newline. */
SCAN_INLINE uint32_t odd_bytes(const char *block, uint32_t unsafe, Masker *mask_of)
{
    return mask_of(SCAN_LOW, block) & ((unsafe & ~mask_of(SCAN_NEWLINE, block)) |
                                       (~unsafe & mask_of(SCAN_NEWLINE, block + 1)));
}

SCAN_INLINE char *escape_lines(char *to, Slice text, Masker *mask_of, Marker *mark)
{
    uint32_t odd = 0;
    for (const char *at = text.start; at < text.end; at += WIDE) {
        scan_prefetch(at);
        const size_t left = (size_t)(text.end - at);
        const uint32_t unsafe = mask_of(SCAN_QTF_UNSAFE, at) & first_bits(left);
        odd |= odd_bytes(at, unsafe, mask_of) & first_bits(left);
        to = mark(to, at, left < WIDE ? left : WIDE, unsafe);
    }
    return odd ? NULL : to;
}

#define TARGET_scalar
#define TARGET_baseline
#define TARGET_avx2 AVX2
#define DEFINE_KERNELS(way, mark)                                                                  \
    TARGET_##way static const char *for_unusual_##way(const char *at, const char *end)             \
    {                                                                                              \
        return for_unusual(at, end, mask_##way);                                                   \
    }                                                                                              \
    TARGET_##way static char *escape_text_##way(char *to, Slice text)                              \
    {                                                                                              \
        return escape_text(to, text, mask_##way, mark);                                            \
    }                                                                                              \
    TARGET_##way static char *escape_lines_##way(char *to, Slice text)                             \
    {                                                                                              \
        return escape_lines(to, text, mask_##way, mark);                                           \
    }                                                                                              \
    static const ScanKernels kernels_##way = {for_unusual_##way, escape_text_##way,                \
                                              escape_lines_##way}

SCAN_INLINE uint32_t mask_scalar(ScanClass class, const char *block)
{
    return scan_mask_scalar(class, block) | scan_mask_scalar(class, block + SCAN_BLOCK)
                                                << SCAN_BLOCK;
}

DEFINE_KERNELS(scalar, mark_in_turn);

SCAN_INLINE uint32_t mask_baseline(ScanClass class, const char *block)
{
    return scan_wide_mask(class, block);
}

DEFINE_KERNELS(baseline, mark_in_turn);

#ifdef SCAN_WITH_AVX2
#define AVX2 __attribute__((target("avx2,bmi,bmi2,popcnt")))

/* For the marks of eight bytes, each paired with a prefix: which of the sixteen to take. */
static unsigned char choices[1 << CHAR_BIT][SCAN_BLOCK];

static void fill_choices(void)
{
    static Once filling;
    if (!once_begin(&filling))
        return;
    for (size_t marks = 0; marks < G_N_ELEMENTS(choices); marks++)
        for (size_t from = 0, to = 0; from < SCAN_BLOCK; from++)
            if (from % 2 || (marks >> from / 2 & 1))
                choices[marks][to++] = (unsigned char)from;
    once_end(&filling);
}

/* How many marks a block has follows no pattern, so this takes no branch. */
AVX2 SCAN_INLINE char *mark_at_once(char *to, const char *block, size_t length, uint32_t marks)
{
    const __m256i bytes = _mm256_loadu_si256((const __m256i_u *)block);
    const __m256i prefixes = _mm256_blendv_epi8(_mm256_set1_epi8('`'), _mm256_set1_epi8('&'),
                                                _mm256_cmpeq_epi8(bytes, _mm256_set1_epi8('\n')));
    const __m256i even = _mm256_unpacklo_epi8(prefixes, bytes);
    const __m256i odd = _mm256_unpackhi_epi8(prefixes, bytes);
    const __m128i quarters[] = {_mm256_castsi256_si128(even), _mm256_castsi256_si128(odd),
                                _mm256_extracti128_si256(even, 1),
                                _mm256_extracti128_si256(odd, 1)};
#pragma GCC unroll 4
    for (unsigned start = 0; start < WIDE; start += CHAR_BIT) {
        const __m128i choice = scan_load((const char *)choices[(unsigned char)(marks >> start)]);
        _mm_storeu_si128((__m128i_u *)(to + start + __builtin_popcount(marks & first_bits(start))),
                         _mm_shuffle_epi8(quarters[start / CHAR_BIT], choice));
    }
    return to + length + __builtin_popcount(marks);
}

/* The class's ASCII bytes are looked up by their halves: for each low half, a bit for each high. */
AVX2 SCAN_INLINE __m256i look_up(__m256i bytes, __m128i highs_by_low)
{
    const __m256i bit_of_high = _mm256_set1_epi64x((long long)0x8040201008040201);
    const __m256i high = _mm256_srli_epi16(bytes, 4) & _mm256_set1_epi8(7);
    return _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(highs_by_low), bytes) &
           _mm256_shuffle_epi8(bit_of_high, high);
}

AVX2 SCAN_INLINE uint32_t mask_avx2(ScanClass class, const char *block)
{
    const __m256i bytes = _mm256_loadu_si256((const __m256i_u *)block);
    const __m256i zero = _mm256_setzero_si256();
    const __m128i unsafe = _mm_set_epi64x((long long)0xA3A3AFA3A70F0303, 0x0707030703070353);
    const __m128i usual = _mm_set_epi64x(0x7CFCFCFCFCFDFDFC, (long long)0xFCFCFCFCFCFCFCFC);
    switch (class) {
    case SCAN_NEWLINE:
        return (uint32_t)_mm256_movemask_epi8(_mm256_cmpeq_epi8(bytes, _mm256_set1_epi8('\n')));
    case SCAN_LOW:
        return (uint32_t)_mm256_movemask_epi8(
            _mm256_cmpeq_epi8(_mm256_min_epu8(bytes, _mm256_set1_epi8(' ')), bytes));
    case SCAN_UNUSUAL:
        return (uint32_t)_mm256_movemask_epi8(_mm256_cmpeq_epi8(look_up(bytes, usual), zero));
    default:
        return ~(uint32_t)_mm256_movemask_epi8(_mm256_cmpeq_epi8(look_up(bytes, unsafe), zero));
    }
}

DEFINE_KERNELS(avx2, mark_at_once);

/* With an instruction that packs the chosen bytes, a block needs no branch at all. */
#define AVX512 __attribute__((target("avx2,bmi,bmi2,popcnt,avx512f,avx512bw,avx512vl,avx512vbmi2")))

/* Pairs each byte with a prefix, and writes those of either kind that are chosen. */
AVX512 SCAN_INLINE char *pack(char *to, __m256i prefixes, uint32_t has_prefix, __m256i bytes,
                              uint32_t is_kept)
{
    const uint64_t even = 0x5555555555555555;
    const __m512i pairs =
        _mm512_cvtepu8_epi16(prefixes) | _mm512_slli_epi16(_mm512_cvtepu8_epi16(bytes), 8);
    const uint64_t chosen = _pdep_u64(has_prefix, even) | _pdep_u64(is_kept, ~even);
    _mm512_storeu_si512(to, _mm512_maskz_compress_epi8(chosen, pairs));
    return to + __builtin_popcountll(chosen);
}

AVX512 static char *escape_text_avx512(char *to, Slice text)
{
    const __m256i space = _mm256_set1_epi8(' ');
    uint64_t open_newline = 0; /* in a run of white space that goes on from the block before */
    for (const char *at = text.start; at < text.end; at += WIDE) {
        scan_prefetch(at);
        const size_t left = (size_t)(text.end - at);
        const uint32_t inside = first_bits(left);
        const __m256i bytes = _mm256_loadu_si256((const __m256i_u *)at);
        const uint64_t low = mask_avx2(SCAN_LOW, at) & inside;
        const uint64_t goes_on = low & mask_avx2(SCAN_LOW, at + 1) & first_bits(left - 1);
        /* A newline's bit, added to its run, carries to just past the run's end. */
        const uint64_t ends_newline_run =
            ((low + ((mask_avx2(SCAN_NEWLINE, at) & low) | open_newline)) & ~low) >> 1;
        open_newline = (ends_newline_run & goes_on) >> (WIDE - 1);
        const uint64_t has_prefix =
            (mask_avx2(SCAN_QTF_UNSAFE, at) & inside & ~low) | (ends_newline_run & ~goes_on);
        to = pack(to,
                  _mm256_mask_blend_epi8(_mm256_cmple_epu8_mask(bytes, space),
                                         _mm256_set1_epi8('`'), _mm256_set1_epi8('\n')),
                  (uint32_t)has_prefix, _mm256_max_epu8(bytes, space), inside & ~(uint32_t)goes_on);
    }
    return to;
}

AVX512 static char *escape_lines_avx512(char *to, Slice text)
{
    uint32_t odd = 0;
    for (const char *at = text.start; at < text.end; at += WIDE) {
        scan_prefetch(at);
        const uint32_t inside = first_bits((size_t)(text.end - at));
        const uint32_t unsafe = mask_avx2(SCAN_QTF_UNSAFE, at) & inside;
        odd |= odd_bytes(at, unsafe, mask_avx2) & inside;
        to = pack(to,
                  _mm256_mask_blend_epi8(mask_avx2(SCAN_NEWLINE, at), _mm256_set1_epi8('`'),
                                         _mm256_set1_epi8('&')),
                  unsafe, _mm256_loadu_si256((const __m256i_u *)at), inside);
    }
    return odd ? NULL : to;
}

static const ScanKernels kernels_avx512 = {for_unusual_avx2, escape_text_avx512,
                                           escape_lines_avx512};
#endif

const ScanKernels *scan_kernels(size_t index)
{
    const ScanKernels *usable[5] = {&kernels_scalar, &kernels_baseline};
#ifdef SCAN_WITH_AVX2
    if (CPU_HAS(AVX2, "avx2") && CPU_HAS(BMI2, "bmi2"))
        usable[2] = &kernels_avx2;
    if (index == 2 && usable[2])
        fill_choices();
    /* Every processor with these has AVX512VL, for which glibc's own test overflows an int. */
    if (usable[2] && CPU_HAS(AVX512_VBMI2, "avx512vbmi2") && CPU_HAS(AVX512BW, "avx512bw"))
        usable[3] = &kernels_avx512;
#endif
    return usable[index < 4 ? index : 4];
}

const ScanKernels *scan_best_kernels(void)
{
    size_t index = 3;
    while (!scan_kernels(index))
        index--;
    return scan_kernels(index);
}
