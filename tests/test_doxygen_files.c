/* Which files a Doxyfile gives, and the settings that decide what of their comments is shown. */
#include "suites.h"
#include "support/book.h"
#include "support/shell.h"

#define WATER "/** Waters. */\nvoid water(void);\n"

static const struct {
    const char *path; /* of the Doxyfile */
    const char *text;
    const char *arguments;
    const char *result;
} choices[] = {
    {"doc/Doxyfile", "INPUT = .\nRECURSIVE = YES\nEXCLUDE = test/\nFILE_PATTERNS = *.c,*.h\n", "",
     "inc_pot_h index reference top_h\n"},
    {"doc/Doxyfile", "INPUT = @TOP@\nFILE_PATTERNS = *.h\n", "-DTOP=.", "index reference top_h\n"},
    {"doc/Doxyfile", "INPUT = @SRC@ README.md\n", "",
     "doc/Doxyfile:1 undefined-variable\ndoc/Doxyfile:1 undefined-variable\ncontents inc_pot_h "
     "index reference top_h\n"},
    {"doc/Doxyfile", "INPUT = README.md\n", "", "contents index\n"},
    {"doc/any/Doxyfile", "INPUT =\nEXCLUDE_PATTERNS = *\\test\\*\n", "",
     "doc/any/Doxyfile:1 bad-settings\ncontents inc_pot_h index reference top_h\n"},
    {"doc/Doxyfile", "@INCLUDE = paths\n", "", "index pot_h reference\n"},
    {"Doxyfile", "PROJECT_BRIEF = A 3.5\" disk\nINPUT = top.h,faq.doxy a.py\n", "",
     "Doxyfile:1 bad-settings\nDoxyfile:2 bad-settings\nfaq index reference top_h\n"},
    {"Doxyfile", "INPUT = top.h none\n", "-Wno-bad-order", "index reference top_h\n"},
};

START_TEST(the_right_files_are_read)
{
    shell_write("README.md", "# Pot\n");
    shell_write("top.h", WATER);
    shell_write("inc/pot.h", WATER);
    shell_write("test/t.h", WATER);
    shell_write("faq.doxy", "/** @page faq Questions\nDaily. */\n");
    shell_write("a.py", "print(1)\n");
    shell_write("doc/paths.in", "INPUT = @top_srcdir@/inc/pot.h\n");
    shell_write(choices[_i].path, choices[_i].text);
    g_autofree char *script =
        g_strdup_printf(BOOK "%s %s%s", choices[_i].arguments, choices[_i].path, BRIEF TOPICS);
    assert_shell(script, choices[_i].result);
}
END_TEST

START_TEST(what_cannot_be_read_is_named)
{
    shell_write("doc/CMakeLists.txt", "doxygen_add_docs(docs include)\n");
    assert_shell(BOOK "doc/CMakeLists.txt 2>log; echo $?; grep -c 'name the Doxyfile' log",
                 "1\n1\n");
    shell_write("docs/index.md", "# Home\n");
    shell_write("docs/z.mkd", "# Z\n");
    shell_write("mkdocs.yml", "docs_dir: .\\docs\nnav:\n - Zed: z.mkd\n");
    assert_shell(BOOK "mkdocs.yml" BRIEF, "mkdocs.yml:3 bad-order\n");
}
END_TEST

START_TEST(settings_decide_what_of_a_comment_is_shown)
{
    shell_write(
        "a.h",
        "/*********\n * Warms.\n *********/\nvoid warm(void);\n"
        "/** Pours.\n@internal A hack.\n@endinternal\nSlowly. */\nvoid pour(void);\n"
        "/// \xCF\xF0\xE8.\nclass Lamp {\n/// Hook.\nvirtual void hook();\npublic:\n///@{\n/// "
        "Sets or gets.\n/// @param n New.\nvoid level(int n);\nint now();\n///@}\n};\n"
        "/** @mainpage\nThis is @doxyconfig PROJECT_NUMBER of @showdate \"%Y\" 2020-01-02. */\n");
    shell_write("Doxyfile", "INPUT = a.h\nINPUT_ENCODING = CP1251\nPROJECT_NAME = "
                            "\u041F\nPROJECT_NUMBER = 4.2\nPROJECT_BRIEF = Boils, well\n");
    assert_shell(BOOK "--strict Doxyfile; cat " GROUP "/*.tpp | grep -c 'Warms\\|hack\\|Hook'",
                 "0\n");
    assert_contains(TOPIC("index"),
                    "<b>\u041F 4.2</b>\nDefault: Boils, well\nDefault: This is 4.2 of 2020.");
    assert_contains(TOPIC("a_h"), "Slowly.");
    assert_contains(TOPIC("class_Lamp"), "Default: \u041F\u0440\u0438.");
    assert_shell("for key in JAVADOC_BANNER INTERNAL_DOCS EXTRACT_PRIV_VIRTUAL "
                 "DISTRIBUTE_GROUP_DOC; do echo $key = YES; done >>Doxyfile;" BOOK
                 "--strict Doxyfile",
                 "");
    assert_contains(TOPIC("a_h"), "Default: Warms.");
    assert_contains(TOPIC("a_h"), "A hack.");
    assert_contains(TOPIC("class_Lamp"), "Hook.");
    assert_contains(TOPIC("class_Lamp"), "#Lamp::now><tt>now</tt></a><tab>Sets or gets.");
}
END_TEST

START_TEST(examples_are_walked_and_have_pages)
{
    shell_write("ex/brew.c",
                "int main(void)\n{\n  k = make();\n  other();\n  fill(k);\n  boil(k);\n}\n");
    shell_write("a.dox",
                "/** @page tour A tour\n@dontinclude brew.c\nFirst:\n@skipline make\nThen:\n@skip "
                "fill\n@line fill\n@until boil\nSee @ref brew.c.\n@until nothing\n*/\n"
                "/** @example brew.c\nBrews. */\n");
    shell_write("Doxyfile", "INPUT = a.dox\nEXAMPLE_PATH = ex\n");
    assert_shell(BOOK "Doxyfile" BRIEF, "a.dox:10 missing-snippet\n");
    g_autofree char *page = g_strdup(TOPIC("tour"));
    assert_contains(strstr(strstr(page, "k = make();"), "Then:"), "boil(k);");
    assert_lacks(page, "other");
    assert_contains(page, "See " LINK("brew_c"));
    assert_contains(strstr(TOPIC("brew_c"), "Brews."), "other();");
}
END_TEST

START_TEST(aliases_take_every_form)
{
    shell_write("terms.md", "# Terms\n\n## Soil {#soil}\n");
    shell_write("a.h", "/** Is @thread-safe, @pair{a, b|c}.\n * @hint{First:\n * - one\n * - two\n "
                       "* }\n * <a href=\"md_terms.html#soil\">Soil</a> */\nvoid f(void);\n");
    shell_write("Doxyfile", "INPUT = a.h terms.md\nALIASES = thread=x thread-safe=safe "
                            "\"pair{2|}=\\1 then \\2\" \"hint{1}=\\1\"\n");
    assert_shell(BOOK "--strict Doxyfile", "");
    assert_contains(TOPIC("a_h"), "Is safe, a, b then c.");
    assert_contains(TOPIC("a_h"), ": two\n");
    assert_contains(TOPIC("a_h"), LINK("terms") "#Soil_soil>Soil</a>");
}
END_TEST

void add_doxygen_files_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_loop_test(tests, the_right_files_are_read, 0, G_N_ELEMENTS(choices));
    tcase_add_test(tests, what_cannot_be_read_is_named);
    tcase_add_test(tests, settings_decide_what_of_a_comment_is_shown);
    tcase_add_test(tests, examples_are_walked_and_have_pages);
    tcase_add_test(tests, aliases_take_every_form);
}
