/* What samples/ and the public header promise. */
#include "suites.h"
#include "support/shell.h"

#define MAKE "env -u MAKEFLAGS -u MAKELEVEL make -f \"$SOURCE/samples/ptf2qtf.mk\" "

START_TEST(the_samples_convert_without_a_warning)
{
    assert_shell("cp -r \"$SOURCE/samples\" .; ptf2qtf --styles=samples/serif.styles "
                 "samples/README.ptf -o a.qtf;"
                 "ptf2qtf samples/ring/* -o ring.qtf; ptf2qtf -D version=2.1 -d out samples/site; "
                 "ptf2qtf \"$SOURCE/src/ptf2qtf.h\" -o api.qtf",
                 "");
    assert_shell("cd samples; ptf2qtf --book -d MyApp/help.tpp book ring;"
                 "ptf2qtf --comments=ptf pool/pool.h -o pool.qtf",
                 "");
    assert_contains(shell_page("samples/pool.qtf"), "Takes a block from the <a #pool>pool</a>");
    assert_contains(shell_page("samples/MyApp/help.tpp/contents_en-us.tpp"),
                    "questions_en-us><b>Questions");
    assert_contains(shell_page("samples/MyApp/help.tpp/start_en-us.tpp"),
                    "ring_h_en-us#ring_init>");
    assert_contains(shell_page("a.qtf"), "Figure center: <image 2250&563");
    assert_contains(shell_page("ring.qtf"), "Index: <a #ring_take><tt>ring_take</tt></a>");
    assert_contains(shell_page("out/guide/stations.qtf"), "Date center: Release 2.1");
    assert_contains(shell_page("api.qtf"), "label=ptf2qtf_convert index=ptf2qtf_convert");
}
END_TEST

START_TEST(the_make_fragment_follows_a_figure)
{
    shell_write("a.ptf", "[figure]\n");
    shell_write("figure.svg", "<svg/>");
    assert_shell(MAKE
                 "-s a.qtf; touch -d 2001-01-01 a.ptf figure.svg; touch -d 2002-01-01 a.qtf;" MAKE
                 "-q a.qtf; echo $?;"
                 "touch figure.svg;" MAKE "-q a.qtf; echo $?; rm figure.svg;" MAKE
                 "-s a.qtf 2>log; grep -c Missing a.qtf",
                 "0\n1\n1\n");
}
END_TEST

START_TEST(the_make_fragment_converts_and_checks_a_tree)
{
    shell_write("docs/a.ptf", " a\n");
    assert_shell(MAKE "-s check-docs 2>log; echo $?;" MAKE
                      "-s docs check-docs; echo $?; ls build/docs",
                 "2\n0\na.qtf\n");
}
END_TEST

START_TEST(the_make_fragment_builds_and_checks_a_book)
{
    shell_write("docs/a.ptf", " a\n");
    assert_shell(MAKE "-s check-book 2>log; echo $?;" MAKE "-s book site check-book; echo $?;"
                      "ls MyApp/help.tpp/window.i build/site/a.html",
                 "2\n0\nMyApp/help.tpp/window.i\nbuild/site/a.html\n");
}
END_TEST

START_TEST(the_workflow_builds_a_book)
{
    assert_shell(
        "cp -r \"$SOURCE/samples/book\" docs; cp -r \"$SOURCE/samples/ring\" include;"
        "awk '/build.ptf2qtf / { $1 = \"ptf2qtf\"; getline rest; print $0, rest }' "
        "\"$SOURCE/samples/workflow.yml\" >steps;"
        ". ./steps; ls build/docs/MyApp/help.tpp/window.i build/docs/site/ptf2qtf-search.js",
        "build/docs/MyApp/help.tpp/window.i\nbuild/docs/site/ptf2qtf-search.js\n");
}
END_TEST

void add_sample_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_test(tests, the_samples_convert_without_a_warning);
    tcase_add_test(tests, the_make_fragment_follows_a_figure);
    tcase_add_test(tests, the_make_fragment_converts_and_checks_a_tree);
    tcase_add_test(tests, the_make_fragment_builds_and_checks_a_book);
    tcase_add_test(tests, the_workflow_builds_a_book);
}
