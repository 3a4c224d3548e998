/* Macros and conditions: against the C compiler, and as a reference shows them. */
#include "suites.h"
#include "support/book.h"
#include "support/shell.h"

#include "base/text.h"
#include "read/preprocess/directives.h"
#include "read/preprocess/preprocess.h"

static const char *const programs[] = {
    "#define A B\n#define B A C\n#define f(x) x f\nA B f(f)(1) f (2) f\n",
    "#define s(x) #x\n#define xs(x) s(x)\n#define N 4\ns(a  +\tb) s(\"q\\n\" 'c') xs(N) s(N) s()\n",
    "#define cat(a, b) a ## b\n#define c3(a, b, c) a##b##c\n#define ab 7\ncat(a, b) cat(1, 2) "
    "cat(, x) cat(y, ) c3(p,,r) c3(,,) cat(ab, ab)\n",
    "#define v(f, ...) g(f, __VA_ARGS__)\n#define w(f, r...) g(f, ##r)\n#define o(a, ...) a "
    "__VA_OPT__(, __VA_ARGS__)\n"
    "v(1, 2, (3, 4)) w(1) w(1, 2, 3) o(1) o(1, 2)\n",
    "#define t(a) a\n#define g f\n#define f(a) [a]\n#define h g(~\nt(t(g)(0) + t)(1) h 5) "
    "f(f(z))\n#undef g\ng(1)\n",
    "#define m(a) a * n\n#define n(a) m(a)\nm(2)(9)\n#define e()\n#define l (1)\ne() l\n",
    "#define V 3\n#if V * 2 + 1 == 7 && (V << 2) >= 12 && !defined X && "
    "defined(V)\na\n#else\nb\n#endif\n"
    "#if -1 < 0u\nc\n#elif 0x10 / 010 == 2 ? 0b11 % 2 : 0\nd\n#else\ne\n#endif\n",
    "#define F(a) (a + 1)\n#if F(F(1)) == 3 && 'a' == 97 && ~0 == -1 && (6 & 3 | 8 ^ 1) == 11 && "
    "-7 / 2 == -3\na\n#endif\n"
    "#if 0\n#if 1\nb\n#else\nc\n#endif\n#elif UNSET || 1 || 1 / 0\nd\n#endif\n#ifndef "
    "F\ne\n#endif\n#undef F\n#ifdef F\nf\n#endif\n",
};

static char *code_of(const Tokens *tokens)
{
    GString *text = g_string_new(NULL);
    for (const Token *token = tokens->items; token->kind != TOKEN_END; token++)
        if (token_kind_is_code(token->kind))
            g_string_append_c(string_append(text, token->text), ' ');
    return g_string_free(text, FALSE);
}

START_TEST(it_gives_the_tokens_that_the_compiler_does)
{
    shell_write("a.c", programs[_i]);
    g_autofree char *compiled = g_strdup(shell("cc -E -P a.c"));
    const BookSyntax book = {.symbols = {.has_doxyfile = true, .expands_macros = true}};
    const Settings settings = {0};
    Workspace space = {.settings = &settings, .name = "a.c"};
    Bytes bytes = {0};
    bytes_append(&bytes, slice_of(programs[_i]));
    Source *source = workspace_add(&space, source_new("a.c", ".", bytes));
    source->book = &book;
    Preprocessor *preprocessor = preprocessor_new(&space, (DocRules){0}, &source, 1);
    Tokens typed = {0};
    Tokens given = {0};
    lex(source_text(source), (DocRules){0}, &typed);
    preprocess(preprocessor, &space, source, &typed, &given);
    g_autofree char *ours = code_of(&given);
    lex(slice_of(arena_copy(&space.arena, slice_of(compiled))), (DocRules){0}, &typed);
    g_autofree char *theirs = code_of(&typed);
    ck_assert_str_ne(theirs, "");
    ck_assert_str_eq(ours, theirs);
    g_free(typed.items);
    g_free(given.items);
    preprocessor_free(preprocessor);
    workspace_clear(&space);
}
END_TEST

static char *directives_in(const Tokens *tokens)
{
    GString *text = g_string_new(NULL);
    for (const Token *token = tokens->items; token->kind != TOKEN_END; token++)
        if (token_is_directive(token))
            g_string_append_c(string_append(text, token->text), '\n');
    return g_string_free(text, FALSE);
}

START_TEST(both_lexers_find_the_same_directives)
{
    static const char *const parts[] = {
        "\n",       "\n#if a", "\n #define b", " ",  "x",    "R", "u8", "1",  "1e+",
        ".",        "'",       "\"",           "(",  ")",    "/", "/*", "*/", "/** @code",
        "@endcode", "//",      "///",          "\\", "\\\n", "#", "->"};
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    Tokens tokens = {0};
    size_t found = 0;
    for (size_t trial = 0; trial < 20000; trial++) {
        Arena arena = {0};
        g_autoptr(GString) text = g_string_new(NULL);
        for (size_t count = 0; count < 16; count++)
            g_string_append(text, parts[g_rand_int_range(random, 0, G_N_ELEMENTS(parts))]);
        const Slice code =
            slice_of(arena_copy(&arena, string_slice(g_string_append_c(text, '\n'))));
        lex(code, (DocRules){0}, &tokens);
        g_autofree char *expected = directives_in(&tokens);
        lex_directives(code, (DocRules){0}, &tokens);
        g_autofree char *got = directives_in(&tokens);
        if (strcmp(expected, got) != 0)
            ck_abort_msg("they differ on:\n%s", text->str);
        found += strlen(got);
        arena_clear(&arena);
    }
    ck_assert_uint_gt(found, 0);
    g_free(tokens.items);
}
END_TEST

#define BRANCHES                                                                                   \
    "/** @file */\n/** A handle. */\n#ifdef _WIN32\n#define probe_t void *\n#else\n#define "       \
    "probe_t int\n#endif\n"                                                                        \
    "#if LEVEL > 1 || OLD\n/** Deep. */\nstruct deep {\n/** Its own. */\nint a; };\n#endif\n"

START_TEST(an_entry_says_when_it_holds)
{
    shell_write("a.h",
                "#ifndef A_H\n#define A_H\n#ifdef __cplusplus\nextern \"C\" {\n#endif\n" BRANCHES
                "/** Plain. */\nint plain;\n/** Yours to set. */\n#ifndef SIZE\n#include "
                "<a.h>\n#define SIZE 4\n#endif\n#ifdef __cplusplus\n}\n#endif\n#endif\n");
    assert_shell("ptf2qtf --strict -o m.qtf a.h; grep -c 'Only if' m.qtf", "3\n");
    g_autofree char *page = g_strdup(shell_page("m.qtf"));
    assert_contains(page, "<b>probe_t</b> int</tt>\nDefault: A handle.\nRow: <b>Only "
                          "if</b><tab><tt>!defined(_WIN32)</tt>");
    assert_contains(page,
                    "<b>probe_t</b> void *</tt>\nRow: <b>Only if</b><tab><tt>defined(_WIN32)</tt>");
    assert_contains(page, "Deep.\nRow: <b>Only if</b><tab><tt>LEVEL > 1 || OLD</tt>");
    assert_contains(page, "<b>SIZE</b> 4</tt>\nDefault: Yours to set.");
    assert_shell("ptf2qtf --strict --predefine=_WIN32 --predefine=LEVEL=2 -o m.qtf a.h; grep -c "
                 "'Only if' m.qtf",
                 "0\n");
    assert_contains(shell_page("m.qtf"), "void *</tt>\nDefault: A handle.");
}
END_TEST

START_TEST(each_branch_has_its_own_struct)
{
    shell_write(
        "a.h",
        "#ifdef HEAP\nstruct use { int bytes; };\n#else\nstruct use { int none; };\n#endif\n");
    assert_shell("ptf2qtf --strict --undocumented -o m.qtf a.h; grep -c 'Only if' m.qtf", "2\n");
    assert_contains(strstr(shell_page("m.qtf"), "label=use::none"), "label=use::bytes");
}
END_TEST

START_TEST(a_doxyfile_decides_every_condition)
{
    shell_write("a.h", "#include <config.h>\n" BRANCHES
                       "#define FIELD(x) x\n#define KEPT(x) x\n/** S. */\nstruct s : BASE(b) "
                       "{\n/** N. */\nFIELD(short n);\n};\n"
                       "/** F. */\nIF(c, bool) f(KEPT(int) n);\n");
    shell_write("inc/config.h", "#define OLD NEWER\n");
    shell_write(
        "Doxyfile",
        "INPUT = a.h\nMACRO_EXPANSION = YES\nEXPAND_ONLY_PREDEF = YES\nEXPAND_AS_DEFINED = FIELD\n"
        "PREDEFINED = \"IF(c,r)=r\" \"BASE(x)=\" NEWER:=1\n");
    assert_shell(BOOK "--strict Doxyfile", "");
    g_autofree char *page = g_strdup(TOPIC("a_h"));
    assert_contains(page, "<tt>bool <b>f</b>(KEPT(int) n);");
    assert_contains(page, "<tt>struct <b>s</b></tt>");
    assert_contains(page, "<tt>short <b>n</b></tt><tab>N.");
    assert_lacks(page, "void *");
    assert_lacks(page, "Only if");
    assert_lacks(page, "Deep.");
    assert_shell("echo 'INCLUDE_PATH = inc' >>Doxyfile;" BOOK "--strict Doxyfile", "");
    assert_contains(TOPIC("a_h"), "Deep.");
}
END_TEST

START_TEST(macros_of_any_input_hide_no_declaration)
{
    shell_write("z.h", "#ifdef _WIN32\n#define API __declspec(dllexport)\n#else\n#define "
                       "API\n#endif\n#define OLD __attribute__((deprecated))\n"
                       "#ifndef STDC\n#define const\n#endif\n#define NS garden\n#define BEGIN "
                       "namespace NS { inline namespace v2 "
                       "{\n#define END }}\n#define ALIAS(n, ...) using n = __VA_ARGS__\n");
    shell_write(
        "a.h", "BEGIN\n/** Lights. */\nAPI OLD int light(const char *);\n/** A row. */\nALIAS(row, "
               "map<int, int>);\nEND\n"
               "LIB_BEGIN(v2) {\n/** Inside. */\nvoid inside();\n}\n");
    assert_shell("ptf2qtf --strict --book -d A/g.tpp a.h z.h; ptf2qtf --book -d B/A/g.tpp -j1 z.h "
                 "a.h; diff A/g.tpp/namespace* B/A/g.tpp",
                 "");
    assert_contains(TOPIC("namespace_garden"), "<tt>OLD int <b>light</b>(const char *);");
    assert_contains(TOPIC("namespace_garden"), "<tt>using <b>row</b> = map<int, int>;");
    assert_contains(TOPIC("a_h"), "label=inside");
}
END_TEST

START_TEST(a_label_in_a_branch_ends_with_it)
{
    shell_write("a.h",
                "/** S. */\nclass S {\n/* private: */\nint x;\npublic:\nvoid bare();\n#ifdef "
                "OLD\nprivate:\nS(const S&);\n#endif\n/** Kept. */ void g();\n};\n");
    assert_shell(BOOK "--strict a.h", "");
    assert_contains(TOPIC("class_S"), "Kept.");
    assert_contains(TOPIC("class_S"), "label=S::bare");
}
END_TEST

START_TEST(includes_are_followed_only_below_the_root)
{
    shell_write("far.h", "#define FAR 1\n");
    shell_write("p/pot/near.h", "#define NEAR 1\n");
    shell_write("p/pot/in/a.h", "#include \"../../../far.h\"\n#include <pot/near.h>\n#if FAR\n/** "
                                "A. */\nint a;\n#endif\n#if NEAR\n/** B. */\nint b;\n#endif\n");
    assert_shell("cd p; ptf2qtf --strict pot/in/a.h | grep -o 'FAR\\|NEAR'", "FAR\n");
}
END_TEST

START_TEST(no_expansion_hides_a_comment)
{
    shell_write("a.h", "#define PROP(n) private: int n; public: int get_##n();\n/** S. */\nstruct "
                       "S {\n/** Its width. */\nPROP(width);\n};\n");
    assert_shell(BOOK "a.h" BRIEF, "a.h:5 unknown-declaration\n");
    assert_contains(TOPIC("a_h"), "Its width.");
}
END_TEST

START_TEST(a_name_from_a_line_number_gets_no_entry)
{
    shell_write(
        "a.h",
        "#define JOIN(a, b) a##b\n#define ASSERT(x) typedef char JOIN(check, __LINE__)[x]\n"
        "#define FIELD(x) int x\n/** Pot. */\nstruct Pot {\nASSERT(1);\nFIELD(depth);\n};\n");
    assert_shell("ptf2qtf --strict -o m.qtf a.h", "");
    assert_contains(shell_page("m.qtf"), "label=Pot::depth");
    assert_lacks(shell_page("m.qtf"), "LINE");
}
END_TEST

START_TEST(a_macro_past_the_budget_stays_as_typed)
{
    g_autoptr(GString) header = g_string_new("#define M0(x) int x;\n");
    for (size_t level = 1; level <= 40; level++)
        g_string_append_printf(header, "#define M%zu(x) M%zu(x) M%zu(x)\n", level, level - 1,
                               level - 1);
    g_string_append(header, "M40(a);\nM40(b);\n/** After. */\nint after;\n");
    shell_write("a.h", header->str);
    assert_shell("ptf2qtf -o m.qtf a.h" BRIEF "grep -c After m.qtf", "a.h:42 large-macro\n1\n");
}
END_TEST

void add_preprocessor_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_test(tests, both_lexers_find_the_same_directives);
    tcase_add_loop_test(tests, it_gives_the_tokens_that_the_compiler_does, 0,
                        G_N_ELEMENTS(programs));
    tcase_add_test(tests, an_entry_says_when_it_holds);
    tcase_add_test(tests, each_branch_has_its_own_struct);
    tcase_add_test(tests, a_doxyfile_decides_every_condition);
    tcase_add_test(tests, macros_of_any_input_hide_no_declaration);
    tcase_add_test(tests, a_label_in_a_branch_ends_with_it);
    tcase_add_test(tests, includes_are_followed_only_below_the_root);
    tcase_add_test(tests, no_expansion_hides_a_comment);
    tcase_add_test(tests, a_name_from_a_line_number_gets_no_entry);
    tcase_add_test(tests, a_macro_past_the_budget_stays_as_typed);
}
