#define CAT(a, b) a##b
#define STR(x) #x
#define OPEN(n, ...)                                                                               \
    namespace n                                                                                    \
    {                                                                                              \
    __VA_OPT__(int __VA_ARGS__;)
#define FIELD(t, n) t CAT(n, _)[sizeof STR(t)]
OPEN(a, b)
#if defined(A) && (B << 2) / C ? 1 : 0
/** One. */
FIELD(int, x);
#elif !D
/** Two. */
FIELD(char, x);
#endif
}
