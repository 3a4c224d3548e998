/* What a Doxyfile says of its book. */
#include "suites.h"
#include "support/book.h"
#include "support/shell.h"

START_TEST(a_named_template_chooses_and_orders_the_input)
{
    shell_write("doc/any.txt", "# Settings.\nPROJECT_NAME = \"Tea @VERSION@\"\nINPUT = "
                               "\"@TOP@/doc/z.md\" \\\n  doc/home.md\n"
                               "@INCLUDE = more\nUNKNOWN_KEY = 1\n");
    shell_write(
        "doc/more",
        "INPUT += $(TOP)/doc/a.md lib\nFILE_PATTERNS = *.h\nRECURSIVE = YES\nEXCLUDE = lib/old\n"
        "EXCLUDE_PATTERNS = */inner/* *_p.h\nUSE_MDFILE_AS_MAINPAGE = home.md\n");
    assert_shell(
        "for f in doc/z doc/home doc/a doc/other lib/notes; do mkdir -p lib; echo \"# $f\" >$f.md; "
        "done;"
        "mkdir lib/old lib/inner lib/new; for f in pot pot_p old/a inner/b new/c; do echo '/** F. "
        "*/ void f();' >lib/$f.h; done;" BOOK
        "--strict --depfile=d doc/any.txt; grep -c -e '^doc/any.txt:' -e '^doc/more:' d;" TREE,
        "2\n0 index doc/home;0 contents Contents;0 z doc/z;0 a doc/a;0 reference Reference;1 "
        "new_c_h new/c.h;1 pot_h pot.h;");
    assert_contains(TOPIC("contents"), "<b>Tea</b>\n");
    assert_shell(BOOK "-q -D VERSION=2 --include='*_p.h' doc/any.txt doc/other.md;" TOPICS,
                 "a contents index new_c_h other pot_h pot_p_h reference z\n");
    assert_contains(TOPIC("contents"), "<b>Tea 2</b>\n");
}
END_TEST

START_TEST(one_that_is_found_only_excludes_and_orders)
{
    shell_write("Docs/TEA.Doxyfile.cmake",
                "INPUT = b.md a.md\nEXCLUDE = draft.md\nEXCLUDE_PATTERNS = */Docs/*\n");
    assert_shell("for f in a b c draft; do echo \"# $f\" >Docs/$f.md; done;" BOOK
                 "--strict Docs;" TREE,
                 "0 index Contents;0 b b;0 a a;0 c c;");
    assert_shell(BOOK "--strict Docs Docs/draft.md;" TOPICS, "a b c draft index\n");
}
END_TEST

START_TEST(input_that_finds_nothing_names_its_variable)
{
    shell_write("docs/Doxyfile.in", "PROJECT_NAME = @NAME@\nINPUT = @FILES@\n");
    shell_write("a.md", "# A\n");
    shell_write("b.md", "# B\n");
    assert_contains(shell(BOOK "docs/Doxyfile.in"), "-D FILES=");
    assert_shell(BOOK "docs/Doxyfile.in" BRIEF TREE,
                 "docs/Doxyfile.in:2 undefined-variable\n0 index Contents;0 a A;0 b B;");
    assert_shell(BOOK "--strict -q -D 'FILES=b.md a.md' docs/Doxyfile.in;" TREE,
                 "0 index Contents;0 b B;0 a A;");
}
END_TEST

START_TEST(it_is_used_past_a_fault_and_within_the_root)
{
    shell_write("p/a.md", "# A\n");
    shell_write("p/b.md", "# B\n");
    shell_write("out.md", "# Out\n");
    assert_shell("printf 'INPUT = a.md ../out.md\\r\\n@INCLUDE = none\\r\\nno key\\r\\nINPUT += "
                 "b.md\\r\\n' | "
                 "iconv -t UTF-16 >p/Doxyfile;" BOOK "--root=p p/Doxyfile" BRIEF TOPICS,
                 "p/Doxyfile:1 outside-root\np/Doxyfile:2 bad-settings\np/Doxyfile:3 "
                 "bad-settings\na b index\n");
    shell_write("p/Doxyfile", "INPUT = a.md\n@INCLUDE = Doxyfile\n");
    assert_shell("rm -r A;" BOOK "p/Doxyfile" BRIEF, "p/Doxyfile:2 bad-settings\n");
}
END_TEST

START_TEST(a_definition_documents_its_declaration)
{
    shell_write("Doxyfile", "PREDEFINED = POT_API= DOCS \"OLD(x)=\" SLOW=0\n");
    shell_write("pot.c", "/** Fills. */\nint fill(int cups) { return 0; }\n/** Counts. */\nstatic "
                         "int count(void) { return 0; }\n");
    shell_write("pot.h", "POT_API OLD(\"a)\") int fill(int);\n#ifndef DOCS\n/** Secret. */\nint "
                         "a;\n#elif SLOW && OTHER\n/** Secret. */\nint b;\n"
                         "#elif !defined(OTHER) || SLOW > 1\n/** Maybe. */\nint c;\n#endif\n");
    assert_shell(BOOK "--strict Doxyfile;" TOPICS, "index pot_h reference\n");
    assert_contains(TOPIC("pot_h"), ": <tt>int <b>fill</b>(int);</tt>\nDefault: Fills.");
    assert_contains(TOPIC("pot_h"), "Maybe.");
    assert_lacks(TOPIC("pot_h"), "Secret");
    assert_shell("echo 'EXTRACT_STATIC = YES' >>Doxyfile;" BOOK "--strict Doxyfile", "");
    assert_contains(TOPIC("pot_c"), "Counts.");
}
END_TEST

START_TEST(it_chooses_the_symbols)
{
    shell_write("p.h",
                "/// A pot.\nclass Pot {\n/// Own.\nint own;\npublic:\nint bare;\n};\nint loose;\n"
                "/// Inline.\nstatic inline int quick() { return 0; }\nnamespace a { namespace gen "
                "{\n/// Made.\nint made;\n} }\n");
    static const char *const cases[][2] = {
        {"", "bare made quick\n"},
        {"EXTRACT_ALL = YES\nEXTRACT_PRIVATE = YES\n", "bare loose made own quick\n"},
        {"HIDE_UNDOC_MEMBERS = YES\nEXTRACT_STATIC = NO\nEXCLUDE_SYMBOLS = ge*\n", "\n"}};
    for (size_t index = 0; index < G_N_ELEMENTS(cases); index++) {
        shell_write("Doxyfile", cases[index][0]);
        assert_shell(
            BOOK "-q Doxyfile; echo $(grep -o -w -e own -e bare -e loose -e quick -e made " GROUP
                 "/reference_en-us.tpp | sort -u)",
            cases[index][1]);
    }
}
END_TEST

START_TEST(aliases_and_sections_run_in_comments_and_pages)
{
    shell_write("Doxyfile", "ALIASES = tea=\"green tea\" \"safe=@par Threads^^\" \"on{2}=@note \\1 "
                            "or \\2 @tea */\" loop=@loop\n"
                            "ENABLED_SECTIONS = PRO\n");
    shell_write("a.md", "# A\n\n@tea, `@tea` and me@tea.\n\n```\n@tea\n```\n\n@if "
                        "PRO\nPro.\n@else\nPlain.\n@endif\n\n@loop\n");
    shell_write("p.h", "/// Fills.\n///\n/// @safe Any.\nvoid fill();\n/** Pours.\n * @on{a\\,b,c} "
                       "*/\nvoid pour();\n");
    assert_shell(BOOK "Doxyfile" BRIEF, "./a.md:15 unknown-directive\n");
    assert_contains(
        TOPIC("a"),
        "green tea, <tt>@tea</tt> and me@tea.\nCode framed=0,0: <tt>@tea</tt>\nDefault: Pro.\n");
    assert_contains(TOPIC("p_h"), "<b>Threads</b><tab>Any.");
    assert_contains(TOPIC("p_h"), "<b>Note</b><tab>a,b or c green tea */\n");
}
END_TEST

START_TEST(examples_pages_and_figures_are_found_by_its_paths)
{
    shell_write(
        "docs/Doxyfile",
        "INPUT = docs lib\nEXAMPLE_PATH = demos\nEXAMPLE_RECURSIVE = YES\nIMAGE_PATH = art\n");
    shell_write("demos/a/boil.c", "//! [go]\nboil();\n//! [go]\n");
    shell_write("demos/words.txt", "Some **words**.\n");
    shell_write("docs/my_notes.md", "# Notes\n\n@include{doc} words.txt\n\n@snippet boil.c "
                                    "go\n\n@snippet boil.c stop\n\n@include gone.c\n");
    shell_write("lib/p.h", "/** See @ref my_notes.md, @ref md_docs_my_notes and @ref "
                           "md_docs_2my__notes.\n\n@include{doc} words.txt\n\n"
                           "@image html tide.svg\n@image html gone.png */\nvoid fill();\n");
    assert_shell("mkdir art; cp \"$SOURCE/samples/tide.svg\" art;" BOOK "docs/Doxyfile" BRIEF,
                 "docs/my_notes.md:7 missing-snippet\ndocs/my_notes.md:9 "
                 "missing-snippet\nlib/p.h:6 missing-figure\n");
    assert_contains(shell(BOOK "docs/Doxyfile"),
                    "'gone.c' is not found in 'demos', 'demos/a', '.'");
    assert_contains(TOPIC("my_notes"), "Some <b>words</b>.\nCode framed=0,0: <tt>boil();</tt>");
    assert_contains(TOPIC("p_h"), "Some <b>words</b>.");
    assert_shell("grep -o 'notes_en-us' " GROUP "/p_h_en-us.tpp | wc -l; grep -c rawimage " GROUP
                 "/p_h_en-us.tpp",
                 "3\n1\n");
}
END_TEST

void add_doxyfile_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_test(tests, a_named_template_chooses_and_orders_the_input);
    tcase_add_test(tests, one_that_is_found_only_excludes_and_orders);
    tcase_add_test(tests, input_that_finds_nothing_names_its_variable);
    tcase_add_test(tests, it_is_used_past_a_fault_and_within_the_root);
    tcase_add_test(tests, a_definition_documents_its_declaration);
    tcase_add_test(tests, it_chooses_the_symbols);
    tcase_add_test(tests, aliases_and_sections_run_in_comments_and_pages);
    tcase_add_test(tests, examples_pages_and_figures_are_found_by_its_paths);
}
