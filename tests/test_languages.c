/* One group with the books of several languages, and the words that we add in each. */
#include "suites.h"
#include "support/book.h"
#include "support/shell.h"

#include "base/wording.h"
#include "read/comment/commands.h"

#define ENGLISH BOOK "--includable en api "
#define CZECH BOOK "--includable --lang=cs-CZ cs api "

/* It gives a book most of our words. */
static const char header[] =
    "/** @defgroup g Kitchen\n * @{ */\nnamespace n {\n/** A. @deprecated No. */\nstruct Base "
    "{\n/** @return One. */\nint f();\n"
    "int bare;\nprotected:\n/** @overload */\nvoid p();\n};\n"
    "/** B. @see Base */\nstruct Pot : Base {\n/** @inheritdoc */\nvoid h();\n"
    "/** C.\n * @param x X.\n * @note N.\n * @throws E Bad.\n * > [!TIP]\n * > T. */\nvoid g(int "
    "x);\n"
    "/** D. */\nenum Kind { ONE };\n};\n}\n/** @} */\n";

static void write_books(void)
{
    shell_write("en/index.ptf", "Home\n");
    shell_write("cs/index.ptf", "Dom\u016F\n");
    shell_write("cs/extra.ptf", "Nav\u00EDc\n");
    shell_write("api/pot.h", header);
}

START_TEST(the_runs_for_two_languages_settle_in_any_order)
{
    write_books();
    assert_shell(ENGLISH ";" CZECH "; mv A first;" CZECH ";" ENGLISH "; diff -r A first;" ENGLISH
                         "--check;" CZECH "--check; grep -h '{ \"..-..\", ' " GROUP "/tree.i " GROUP
                         "/window.i | cut -c1-32",
                 "\t\t{ \"cs-cz\", 11 },\n\t\t{ \"en-us\", 10 },\n\t{ \"cs-cz\", 11, { \"Hledat\", "
                 "\"Sym\n\t{ \"en-us\", 10, { \"Search\", \"Sym\n");
    assert_shell("rm " GROUP "/*_cs-cz*;" ENGLISH "; grep -c cs-cz " GROUP "/tree.i " GROUP
                 "/window.i",
                 GROUP "/tree.i:0\n" GROUP "/window.i:0\n");
}
END_TEST

START_TEST(a_released_group_keeps_its_language_when_another_joins)
{
    write_books();
    assert_shell("mkdir A; cp -r \"$SOURCE/tests/released/groups/version4.tpp\" " GROUP ";" CZECH
                 "; grep -hc _en-us " GROUP "/tree.i " GROUP "/window.i;" BOOK
                 "\"$SOURCE/tests/released/groups/docs\";" CZECH "--check",
                 "4\n4\n");
}
END_TEST

#define LABELS(folder) "(cd " folder "; grep -o '\"label\": *\"[^\"]*\"' *)"

START_TEST(labels_and_names_do_not_change_with_the_words)
{
    write_books();
    assert_shell(
        "for lang in en-US ja-JP; do ptf2qtf --book --lang=$lang --to=json -d $lang api;"
        "ptf2qtf --lang=$lang api/pot.h -o $lang/manual.json;"
        "ptf2qtf --lang=$lang --code-reference api/pot.h -o $lang/tips.json;"
        "ptf2qtf --lang=$lang --book api -o $lang/print.json; done;" LABELS(
            "en-US") " >labels;" LABELS("ja-JP") " | diff - labels; grep -oE "
                                                 "'Summary|Type_n|Index_of' labels | sort -u; cmp "
                                                 "-s "
                                                 "en-US/manual.json ja-JP/manual.json; echo $?",
        "Index_of\nSummary\nType_n\n1\n");
}
END_TEST

/* With every phrase replaced, a word that is left is one that the table lacks. */
START_TEST(a_style_sheet_replaces_every_word)
{
    write_books();
    assert_shell(
        "ptf2qtf --print-styles | sed 's/^#\\([^ =][^=]*\\)=.*/\\1=Z<Z]/' >s;"
        "ptf2qtf --strict --styles=s --book --to=html -d site api; ptf2qtf --strict --styles=s "
        "api/pot.h -o site/m.html;"
        "sed '/<style>/,/<.style>/d; s/<[^>]*>/ /g; s/&[a-z]*;//g' site/*.html | grep -o "
        "'[A-Za-z][A-Za-z]*' | sort -u >words;"
        "grep -o '[A-Za-z][A-Za-z]*' api/pot.h | sort -u | comm -13 - words | tr '\\n' ' '",
        "Z ZZ api include pot ");
    assert_shell(
        "printf '[Words]\\nSummery=x\\n' >s; ptf2qtf --styles=s api/pot.h",
        "s:2:1: error: ptf2qtf never writes 'Summery'; --print-styles shows the words [styles]\n");
}
END_TEST

static const char *const languages[] = {"CS-CZ", "DE-AT", "FR-FR", "ES-MX", "IT-IT",
                                        "PL-PL", "PT-BR", "RU-RU", "JA-JP", "ZH-CN"};

START_TEST(each_language_has_every_phrase)
{
    Wording wording = {0};
    wording_set_language(&wording, languages[_i]);
    size_t count = 0;
    size_t same = 0;
    for (char *english; (english = wording_phrase(count)); count++) {
        ck_assert_msg(*wording_of(&wording, english), "%s", english);
        same += wording_of(&wording, english) == english;
        g_free(english);
    }
    ck_assert_uint_lt(same * 5, count);
    ck_assert(wording_has_phrase(command_named(slice_of("tparam"))->text));
    wording_clear(&wording);
}
END_TEST

static const char *const choices[][3] = {{"", "", "English"},
                                         {"--lang=de-DE", "", "Deutsch"},
                                         {"", "German", "Deutsch"},
                                         {"--lang=en-GB", "German", "English"},
                                         {"--lang=fr-FR", "", "English"}};

START_TEST(a_text_in_several_languages_shows_one)
{
    shell_write("d/a.h",
                "/**\n * \\~german\n * \\brief Deutsch.\n * \\code\n * Deutsch\n * \\endcode\n * "
                "\\~english\n * \\brief English.\n"
                " * \\~\n * \\since All\n */\nint a;\n/** @~english English @~german Deutsch @~ "
                "`@~german` */\nint b;\n"
                "/** \\~dutch Alone \\~french Not */\nint c;\n/** A \\~ b and \\~Pot */\nint d;\n");
    shell_write("d/p.md", "# P\n\n\\~english English\n\\~german Deutsch\n\\~ All\n");
    g_autofree char *script = g_strdup_printf(
        "printf 'INPUT = d\\nOUTPUT_LANGUAGE = %s\\n' >Doxyfile; ptf2qtf --book %s --to=json "
        "Doxyfile |"
        "grep -oE 'English|Deutsch|All|Alone|Not|@?~[a-zP]*' | LC_ALL=C sort -u | tr '\\n' ' '",
        choices[_i][1], choices[_i][0]);
    g_autofree char *expected =
        g_strdup_printf("@~german All %s%s %s~ ~Pot ", _i == 4 ? "" : "Alone ", choices[_i][2],
                        _i == 4 ? "Not " : "");
    assert_shell(script, expected);
}
END_TEST

void add_language_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_test(tests, the_runs_for_two_languages_settle_in_any_order);
    tcase_add_test(tests, a_released_group_keeps_its_language_when_another_joins);
    tcase_add_test(tests, labels_and_names_do_not_change_with_the_words);
    tcase_add_test(tests, a_style_sheet_replaces_every_word);
    tcase_add_loop_test(tests, each_language_has_every_phrase, 0, G_N_ELEMENTS(languages));
    tcase_add_loop_test(tests, a_text_in_several_languages_shows_one, 0, G_N_ELEMENTS(choices));
}
