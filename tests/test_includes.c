/* Figures and snippets, and the root folder that confines them. */
#include "suites.h"
#include "support/shell.h"

#define SVG "<svg width='96' height='48'/>"
#define NAMES " 2>&1 | grep -v '^ ' | grep -o '\\[[a-z-]*]$'"

START_TEST(figures_are_found_beside_the_document_and_fit_the_page)
{
    shell_write("doc/small.svg", SVG);
    shell_write("doc/wide.svg", "<svg width='2000' height='500'/>");
    shell_write("doc/tall.svg", "<svg width='100' height='2000'/>");
    shell_write("doc/a.ptf", "[small]\n\n[wide.svg]\n\n[tall]\n");
    assert_shell("ptf2qtf doc/a.ptf -o a.qtf", "");
    ck_assert_str_eq(shell_page("a.qtf"),
                     "Figure center: <image 600&300, 29 bytes>\nFigure center: <image 2800&700, 32 "
                     "bytes>\nFigure center: <image 258&5163, 32 bytes>\n");
}
END_TEST

START_TEST(figures_are_found_in_a_maven_site)
{
    shell_write("site/resources/images/a.svg", SVG);
    shell_write("site/apt/guide/a.apt", "[../images/a.svg]\n");
    assert_shell("ptf2qtf site/apt/guide/a.apt | grep -c rawimage", "1\n");
}
END_TEST

START_TEST(only_images_within_the_limits_are_embedded)
{
    shell_write("text.png", "not an image");
    assert_shell("mkfifo pipe.png; printf '[text]\\n\\n[pipe]\\n' | ptf2qtf -o a.qtf" NAMES,
                 "[missing-figure]\n[missing-figure]\n");
    ck_assert_str_eq(
        shell_page("a.qtf"),
        "Figure center: [Missing figure: text]\nFigure center: [Missing figure: pipe]\n");
    assert_shell("truncate -s 33M big.png; echo [big] | ptf2qtf" NAMES, "[limit]\n");
    assert_shell(
        "printf 'GIF89a\\377\\377\\377\\377\\0\\0\\0,' >vast.gif; echo [vast] | ptf2qtf" NAMES,
        "[limit]\n");
}
END_TEST

START_TEST(a_snippet_is_the_lines_between_its_markers)
{
    shell_write("a.c", "// START SNIPPET: id-2\nno\n// END SNIPPET: id-2\n  // START SNIPPET: id\n "
                       " if (a)\r\n    b<c>;\n  // END SNIPPET: id\n");
    shell_write("doc/part.apt", " <In>cluded {here}.\n");
    shell_write("doc/a.apt",
                "%{snippet|id=id|file=a.c}\n%{snippet|file=part.apt|verbatim=false}\n {{here}}\n");
    assert_shell("ptf2qtf doc/a.apt -o a.qtf", "");
    ck_assert_str_eq(shell_page("a.qtf"),
                     "Code framed=0,0: <tt>if (a)</tt>\nCode framed=0,0: <tt>  b<c>;</tt>\nDefault "
                     "label=here: <i>In</i>cluded here.\nDefault: <a #here>here</a>\n");
    assert_shell(
        "printf '%%{snippet|id=x|file=a.c}\\n%%{snippet|file=none}\\n' | ptf2qtf --check" NAMES,
        "[missing-snippet]\n[missing-snippet]\n");
}
END_TEST

START_TEST(the_root_confines_what_is_read)
{
    shell_write("project-private/secret", "secret");
    shell_write("project-private/figure.svg", SVG);
    shell_write("project/a.apt", "%{snippet|file=../project-private/"
                                 "secret}\n%{snippet|file=link}\n[../project-private/figure]\n");
    shell("ln -s ../project-private/secret project/link");
    assert_shell("cd project; ptf2qtf a.apt -o a.qtf" NAMES
                 "; grep -c secret a.qtf; grep -c rawimage a.qtf",
                 "[outside-root]\n[outside-root]\n0\n1\n");
    assert_shell("ptf2qtf --root=project project/a.apt -o a.qtf" NAMES
                 "; grep -c -e secret -e rawimage a.qtf",
                 "[outside-root]\n[outside-root]\n[outside-root]\n0\n");
    assert_shell("cd project; ptf2qtf --root=.. a.apt | grep -c secret", "2\n");
}
END_TEST

START_TEST(endless_and_exploding_inclusion_is_refused)
{
    shell_write("loop.apt", "%{snippet|file=loop.apt|verbatim=false}\n");
    assert_contains(shell("ptf2qtf loop.apt"),
                    "loop.apt:1:1: error: snippets are nested more than 16 deep");
    assert_contains(shell("yes 'a line' | head -c 10000000 >big; yes '%{snippet|file=big}' | head "
                          "-n 99 | ptf2qtf"),
                    "add more than 256 MB");
    assert_contains(
        shell("yes ' $v' | head -n 9999 | ptf2qtf -D v=$(head -c 99999 /dev/zero | tr '\\0' x)"),
        "add more than 256 MB");
}
END_TEST

START_TEST(the_depfile_lists_what_was_used)
{
    shell_write("my fig.svg", SVG);
    shell_write("code$.c", "code");
    shell_write("x;rm", "a name that make would run");
    shell_write("look", "[Code]\n");
    shell_write("a.ptf", "[my fig]\n\n%{snippet|file=code$.c}\n%{snippet|file=x;rm}\n");
    assert_shell("ptf2qtf --styles=look --depfile=a.d a.ptf -o a.qtf; cat a.d",
                 "a.qtf: \\\n  a.ptf \\\n  look \\\n  code$$.c \\\n  my\\ fig.svg\ncode$$.c:\nmy\\ "
                 "fig.svg:\n");
}
END_TEST

void add_include_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_test(tests, figures_are_found_beside_the_document_and_fit_the_page);
    tcase_add_test(tests, figures_are_found_in_a_maven_site);
    tcase_add_test(tests, only_images_within_the_limits_are_embedded);
    tcase_add_test(tests, a_snippet_is_the_lines_between_its_markers);
    tcase_add_test(tests, the_root_confines_what_is_read);
    tcase_add_test(tests, endless_and_exploding_inclusion_is_refused);
    tcase_add_test(tests, the_depfile_lists_what_was_used);
}
