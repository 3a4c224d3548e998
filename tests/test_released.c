/* What a release has promised. The files in tests/released only ever grow. */
#include "suites.h"
#include "support/shell.h"

#define EACH "while read -r line <&3; do"
#define OF(file) "; done 3<\"$SOURCE/tests/released/" file "\""

START_TEST(options_are_accepted)
{
    shell_write("a.ptf", " a\n");
    assert_shell(EACH " ptf2qtf $line a.ptf >log || echo \"$line\"" OF("options.txt"), "");
}
END_TEST

START_TEST(warnings_can_be_silenced)
{
    assert_shell(EACH " ptf2qtf -Wno-$line --check </dev/null" OF("warnings.txt"), "");
}
END_TEST

START_TEST(styles_keep_their_numbers_uuids_and_names)
{
    assert_shell("ptf2qtf --code-reference \"$SOURCE/tests/released/labels.h\" | sed -n "
                 "'s/.*[$][$]\\([0-9]*\\),[0-9]*#\\([0-9]*\\):\\(.*\\)]/\\1 \\2 "
                 "\\3/p' >styles;" EACH
                 " grep -qxF \"$line\" styles || echo \"$line\"" OF("styles.txt"),
                 "");
}
END_TEST

START_TEST(labels_stay)
{
    assert_shell(
        "(cd \"$SOURCE/tests/released\"; ptf2qtf --to=json labels.ptf labels.md labels.h;"
        "ptf2qtf --to=json --code-reference labels.h) >json;" EACH
        " grep -qF \"\\\"label\\\":\\\"$line\\\"\" json || echo \"$line\"" OF("labels.txt"),
        "");
}
END_TEST

START_TEST(stored_files_open_whole)
{
    assert_shell("cp \"$SOURCE\"/tests/released/version1.* .; ptf2qtf --strict "
                 "--styles=version1.styles version1.ptf -o a.qtf",
                 "");
    assert_contains(shell_page("a.qtf"), "<tt>void fill(double);</tt>\nDefault: Its overload.\n");
}
END_TEST

START_TEST(files_of_the_second_version_open_whole)
{
    assert_shell(
        "cp \"$SOURCE\"/tests/released/version2* .; ptf2qtf --strict --styles=version2.styles "
        "version2.ptf -o a.qtf; ptf2qtf --strict version2-ide.ptf -o b.qtf",
        "");
    assert_contains(shell_page("a.qtf"), "Its overload.\n");
    assert_contains(shell_page("a.qtf"),
                    "Index: <a #oven::Tray::fill><tt>oven::Tray::fill</tt></a>");
    assert_contains(shell_page("b.qtf"), "Code Item ruler label=oven::Tray::fill(double)");
}
END_TEST

/* Each line has options, a bar, and the files that they give. */
START_TEST(a_tree_keeps_its_outputs)
{
    assert_shell(
        "mkdir -p in/sub; for name in a.ptf b.apt c.apt.vm d.md e.h f.txt g.md.vm sub/index.apt;"
        "do echo ' x' >in/$name; done; set -f;" EACH " rm -rf out; ptf2qtf -q ${line%|*} -d out in;"
        "test \"$(echo $(cd out; find . -type f | cut -c3- | LC_ALL=C sort))\" = \"${line#*|}\" || "
        "echo \"$line\"" OF("trees.txt"),
        "");
}
END_TEST

START_TEST(the_labels_of_a_book_stay)
{
    assert_shell(
        "cp \"$SOURCE\"/tests/released/labels.* .; set -- labels.h labels.md labels.ptf;"
        "ptf2qtf --book --to=json \"$@\" >json; ptf2qtf --book --to=json -d pages \"$@\";" EACH
        " grep -qF \"\\\"label\\\":\\\"$line\\\"\" json || echo \"$line\"" OF(
            "book-labels.txt") ";" EACH
                               " grep -qF \"\\\"label\\\":\\\"${line#* }\\\"\" \"pages/${line% "
                               "*}.json\" || echo \"$line\"" OF("book-page-labels.txt"),
        "");
}
END_TEST

START_TEST(a_style_sheet_of_the_third_version_opens_whole)
{
    shell_write("a.ptf", " a\n");
    assert_shell("ptf2qtf --strict --book --styles=\"$SOURCE/tests/released/version3.styles\" "
                 "a.ptf -d A/g.tpp",
                 "");
    assert_contains(shell_page("A/g.tpp/a_en-us.tpp"), "Navigation center:");
}
END_TEST

/* Each has a command, and the folder that the fourth version made with it. */
static const char *const stored_books[] = {
    "build='ptf2qtf --strict --book --includable'; old=version4-kiln.tpp; out=A/g.tpp;",
    "build='ptf2qtf --strict --book --to=html'; old=version4-kiln-site; out=site;",
};

/* A page's labels stand between colons in a topic, and in an "id" in a site. */
#define LABELS_IN                                                                                  \
    "grep -oE '^\\[s[0-9]+;[^ :]*:([^`:]|`.)+:| id=\"[^\"]+\"' \"$1\" | sed 's/^[^ :]*//' | sort " \
    "-u"

START_TEST(the_book_of_a_doxyfile_is_rebuilt_in_place)
{
    g_autofree char *script = g_strconcat(
        stored_books[_i],
        "labels() { " LABELS_IN "; };"
        "cp -r \"$SOURCE/tests/released/groups\" stored; mv stored/kiln .; mkdir A;"
        "cp -r stored/$old $out; $build -d $out kiln/Doxyfile; $build --check -d $out "
        "kiln/Doxyfile;"
        "for file in $(cd stored/$old; find . -type f); do test -f $out/$file || echo lost $file;"
        " case $file in *.tpp|*.html) labels stored/$old/$file >was; labels $out/$file >is;"
        " comm -23 was is; cat was >>all;; esac; done;"
        "grep -c 'fill-2' all; rm kiln/docs/gone.md; $build -q -d $out kiln/Doxyfile;"
        "ls $out | grep -c gone",
        NULL);
    ck_assert_str_eq(shell(script), "2\n0\n");
}
END_TEST

START_TEST(a_document_of_the_fifth_version_opens_whole)
{
    assert_shell(
        "cp \"$SOURCE/tests/released/version5.ptf\" .; ptf2qtf --strict version5.ptf -o a.qtf", "");
    assert_contains(shell_page("a.qtf"), "label=Pot::Fill(int)");
    assert_contains(shell_page("a.qtf"), "label=3: See <a Pot::Fill(int)>Fill</a>");
    assert_contains(shell_page("a.qtf"), "One cell, two lines");
}
END_TEST

void add_released_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_test(tests, options_are_accepted);
    tcase_add_test(tests, warnings_can_be_silenced);
    tcase_add_test(tests, styles_keep_their_numbers_uuids_and_names);
    tcase_add_test(tests, labels_stay);
    tcase_add_test(tests, stored_files_open_whole);
    tcase_add_test(tests, files_of_the_second_version_open_whole);
    tcase_add_test(tests, a_tree_keeps_its_outputs);
    tcase_add_test(tests, the_labels_of_a_book_stay);
    tcase_add_test(tests, a_style_sheet_of_the_third_version_opens_whole);
    tcase_add_loop_test(tests, the_book_of_a_doxyfile_is_rebuilt_in_place, 0,
                        G_N_ELEMENTS(stored_books));
    tcase_add_test(tests, a_document_of_the_fifth_version_opens_whole);
}
