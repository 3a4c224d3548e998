/* Sets of documents: -d, and links from one file to another. */
#include "suites.h"
#include "support/shell.h"

#define LIST_OUT "find out -type f | LC_ALL=C sort"

START_TEST(the_layout_is_mirrored)
{
    shell("mkdir -p in/a/b in/.git more; touch in/x.ptf in/a/y.apt in/a/b/z.apt.vm in/n.txt in/s.h "
          "in/s.c in/.git/h.ptf more/m.ptf");
    assert_shell("ptf2qtf -d out in/ more/m.ptf; " LIST_OUT,
                 "out/a/b/z.qtf\nout/a/y.qtf\nout/m.qtf\nout/x.qtf\n");
    assert_shell("rm -r out in/a; ptf2qtf --from=c -d out in; " LIST_OUT,
                 "out/s.c.qtf\nout/s.h.qtf\nout/x.qtf\n");
    assert_shell("mkdir empty; ptf2qtf -d out empty 2>log; echo $?", "1\n");
}
END_TEST

START_TEST(globs_widen_and_narrow_a_tree)
{
    shell("mkdir -p in/old in/sub/old; cd in; touch a.apt b.md README old/c.apt sub/d.md "
          "sub/old/e.apt sub/f.apt");
    assert_shell("ptf2qtf -d out in --include='*.md' --include=README --exclude=/old "
                 "--exclude='sub/**/[ef].apt'; " LIST_OUT,
                 "out/README.qtf\nout/a.qtf\nout/b.qtf\nout/sub/d.qtf\n");
    assert_shell("rm -r out; ptf2qtf -d out in in/b.md --exclude=old/; " LIST_OUT,
                 "out/a.qtf\nout/b.md.qtf\nout/sub/f.qtf\n");
}
END_TEST

START_TEST(markdown_and_apt_pages_link_to_each_other)
{
    shell_write("in/a.apt", "Start\n\n {{{./sub/b.html#set-up--use}b}}\n");
    shell_write("in/sub/README.md", "[b](b) [gone](c.md) [licence](LICENSE)\n");
    shell_write("in/sub/b.md", "# Set-up & use\n[a](../a.html#Start) [up](./) [no](../a.apt#x)\n");
    assert_shell("ptf2qtf -d out in --include='*.md' 2>&1 | grep -o '^in[^ ]* warning: [^;]*'",
                 "in/sub/README.md:1:8: warning: there is no page 'c.md'\n"
                 "in/sub/b.md:2:31: warning: no anchor in in/a.apt is named 'x'\n");
    assert_contains(shell_page("out/a.qtf"), "<a sub/b.qtf#Set_up_use>b</a>");
    assert_contains(shell_page("out/sub/b.qtf"), "<a ../a.qtf#Start>a</a> <a README.qtf>up</a>");
    assert_contains(shell_page("out/sub/README.qtf"), "<a b.qtf>b</a>");
}
END_TEST

START_TEST(a_page_is_found_as_a_site_would_serve_it)
{
    shell_write("in/a.md",
                "[1](cli/index.html) [2](cli/README.md?plain=1) [3](50%25%20off%3F.md)\n");
    shell("mkdir in/cli; touch in/cli/README.md 'in/50% off?.md'");
    assert_shell(
        "ptf2qtf --to=html -d out in --include='*.md'; grep -o 'href=[^>]*' out/a.html",
        "href=\"cli/README.html\"\nhref=\"cli/README.html\"\nhref=\"50%25%20off%3F.html\"\n");
}
END_TEST

START_TEST(a_bad_file_or_a_clash_stops_no_other)
{
    shell("mkdir in; touch in/a.apt in/a.ptf in/c.ptf; printf '\\177ELF' >in/b.ptf");
    assert_shell(
        "ptf2qtf -d out in; echo $?; " LIST_OUT,
        "in/a.ptf:1:1: error: this and in/a.apt would both be written to out/a.qtf; rename "
        "one [output-clash]\n"
        "in/b.ptf:1:1: error: this is a binary file, not text [binary]\n1\nout/c.qtf\n");
}
END_TEST

START_TEST(a_link_out_of_the_tree_is_not_published)
{
    shell_write("secret.ptf", " secret\n");
    assert_shell("mkdir -p p/in; cd p; touch in/a.ptf; ln -s a.ptf in/b.ptf; ln -s "
                 "../../secret.ptf in/c.ptf; ln -s .. in/loop;"
                 "ptf2qtf -d out in 2>log; echo $?; " LIST_OUT,
                 "1\nout/a.qtf\nout/b.qtf\n");
}
END_TEST

START_TEST(names_are_found_at_home_and_then_in_the_set)
{
    shell_write("in/a.ptf", " {Shared} {{shared}} {{only here}} {{twice}}\n");
    shell_write("in/sub/b.ptf", " {Shared}\n\n {Only here}\n\n {Twice}\n");
    shell_write("in/sub/c.ptf", " {Twice} {{Only_here}}\n");
    assert_contains(shell("ptf2qtf -d out in"),
                    "in/a.ptf:1:36: warning: 'twice' is an anchor in in/sub/b.ptf, which is taken, "
                    "and in in/sub/c.ptf");
    assert_contains(
        shell_page("out/a.qtf"),
        "<a #Shared>shared</a> <a sub/b.qtf#Only_here>only here</a> <a sub/b.qtf#Twice>twice</a>");
    assert_contains(shell_page("out/sub/c.qtf"), "<a b.qtf#Only_here>");
}
END_TEST

START_TEST(site_links_are_pointed_at_the_outputs_and_checked)
{
    shell_write("in/index.apt", "Goals & aims\n");
    shell_write(
        "in/sub/usage.apt.vm",
        " {{{../index.html#Goals_.26_aims}a}} {{{../}b}} {{{/index.html}c}} {{{./usage.html}d}}\n"
        " {{{../index.html#Gols}e}} {{{./other.html#x}f}} {{{../../index.html}g}}\n");
    assert_contains(shell("ptf2qtf -d out in"),
                    "usage.apt.vm:2:2: warning: no anchor in in/index.apt is named 'Gols'; did you "
                    "mean 'Goals & aims'?");
    ck_assert_str_eq(shell_page("out/sub/usage.qtf"),
                     "Default: <a ../index.qtf#Goals_aims>a</a> <a ../index.qtf>b</a> <a "
                     "../index.qtf>c</a> <a usage.qtf>d</a> "
                     "<a ../index.qtf>e</a> <a ./other.html#x>f</a> <a ../../index.html>g</a>\n");
    assert_contains(shell("ptf2qtf --check in"), "[broken-link]");
}
END_TEST

START_TEST(any_number_of_jobs_gives_the_same)
{
    assert_shell("for n in $(seq 200); do mkdir -p in/$((n % 7)); printf 'T%s\\n\\n {{T%s}} <é\\n' "
                 "$n $((n + 1)) >in/$((n % 7))/$n.ptf; done;"
                 "ptf2qtf -j1 -d one in 2>one.log; ptf2qtf -j 8 -d many in 2>many.log; echo $?; "
                 "diff -r one many; diff one.log many.log; grep -c warning: many.log",
                 "0\n201\n");
}
END_TEST

START_TEST(a_second_run_touches_only_what_changed)
{
    shell_write("in/a.ptf", " a\n");
    shell_write("in/b.ptf", " b\n");
    assert_shell("ptf2qtf -d out in; touch -d 2001-01-01 out/* then; echo ' c' >in/b.ptf; ptf2qtf "
                 "-d out in; find out -type f -newer then",
                 "out/b.qtf\n");
    assert_shell("script -qec 'ptf2qtf -d out in' /dev/null </dev/null",
                 "2 files: 0 written, 2 unchanged, 0 failed; 0 warnings\r\n");
}
END_TEST

/* Reading from a pipe makes the run as long as the test likes. */
START_TEST(a_terminal_sees_progress_on_a_long_run)
{
    assert_contains(shell("mkfifo slow.ptf; (exec 3>slow.ptf; sleep 1) & script -qec 'ptf2qtf -j1 "
                          "-d out slow.ptf' /dev/null </dev/null"),
                    "\rreading 1 of 1 files");
}
END_TEST

void add_tree_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_test(tests, the_layout_is_mirrored);
    tcase_add_test(tests, globs_widen_and_narrow_a_tree);
    tcase_add_test(tests, markdown_and_apt_pages_link_to_each_other);
    tcase_add_test(tests, a_page_is_found_as_a_site_would_serve_it);
    tcase_add_test(tests, a_bad_file_or_a_clash_stops_no_other);
    tcase_add_test(tests, a_link_out_of_the_tree_is_not_published);
    tcase_add_test(tests, names_are_found_at_home_and_then_in_the_set);
    tcase_add_test(tests, site_links_are_pointed_at_the_outputs_and_checked);
    tcase_add_test(tests, any_number_of_jobs_gives_the_same);
    tcase_add_test(tests, a_second_run_touches_only_what_changed);
    tcase_add_test(tests, a_terminal_sees_progress_on_a_long_run);
}
