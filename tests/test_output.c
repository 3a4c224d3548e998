/* An output is replaced whole or not at all. */
#include "suites.h"
#include "support/shell.h"

START_TEST(a_failed_conversion_keeps_the_old_output)
{
    assert_shell("echo old >a.qtf; echo ' {{a}}' | ptf2qtf -q --strict -o a.qtf 2>log; ptf2qtf "
                 "none -o a.qtf 2>log; cat a.qtf",
                 "old\n");
}
END_TEST

/* A limit on file size fails a write part-way, as a full disk does. */
START_TEST(a_full_disk_is_an_error_and_leaves_nothing_behind)
{
    assert_shell("echo ' a' | ptf2qtf >/dev/full; echo $?",
                 "<stdout>: error: cannot write: No space left on device [write]\n1\n");
    assert_shell(
        "mkdir out; echo old >out/a.qtf; yes ' text' | head -n 99999 >a.ptf; ulimit -f 64;"
        "ptf2qtf a.ptf -o out/a.qtf; ptf2qtf -d out a.ptf; echo $?; ls -A out; cat out/a.qtf",
        "out/a.qtf:1:1: error: cannot write: File too large [write]\nout/a.qtf:1:1: error: cannot "
        "write: "
        "File too large [write]\n1\na.qtf\nold\n");
}
END_TEST

START_TEST(a_read_only_folder_is_an_error)
{
    shell_write("a.ptf", " a\n");
    shell("mkdir out; echo old >out/a.qtf; chmod 555 out");
    ck_assert_str_eq(shell_unprivileged("ptf2qtf -d out a.ptf; echo $?; cat out/a.qtf"),
                     "out/a.qtf:1:1: error: cannot write: Permission denied [write]\n1\nold\n");
    ck_assert_str_eq(shell_unprivileged("ptf2qtf a.ptf -o out/new/a.qtf"),
                     "out/new/a.qtf:1:1: error: cannot write: Permission denied [write]\n");
}
END_TEST

START_TEST(a_named_output_gets_its_folder_and_a_warning_for_another_format)
{
    shell_write("a.ptf", " a\n");
    assert_shell("ptf2qtf a.ptf -o new/sub/a.qtf; ls new/sub", "a.qtf\n");
    assert_shell("for mode in '' --book; do ptf2qtf $mode --strict a.ptf -o a.PDF 2>&1 | grep -c "
                 "'^a.PDF.*output-name'; done;"
                 "ls a.PDF 2>log; ptf2qtf --to=qtf a.ptf -o a.pdf; ptf2qtf --extract a.ptf -o "
                 "a.txt; ptf2qtf a.ptf -o a.out; ls a.*",
                 "1\n1\na.out\na.pdf\na.ptf\na.txt\n");
}
END_TEST

/* The run is killed as soon as it has a new file open. Whenever that turns out to be, each output
 * is the old one or the new. */
START_TEST(a_killed_run_leaves_no_partial_file)
{
    assert_shell("mkdir in out; yes ' a-b' | head -n 2000000 >in/a.ptf; ptf2qtf -d whole in; echo "
                 "old >old; cp old out/a.qtf;"
                 "ptf2qtf -d out in & while kill -0 $! 2>log && ! ls -l /proc/$!/fd 2>log | grep "
                 "-q '/out/[#.]' &&"
                 " cmp -s old out/a.qtf; do :; done; kill -9 $! 2>log; wait 2>log;"
                 "for file in $(find out -type f); do cmp -s $file old || cmp -s $file whole/a.qtf "
                 "|| echo $file; done; ls out",
                 "a.qtf\n");
}
END_TEST

START_TEST(links_permissions_and_inputs_are_respected)
{
    shell_write("a.ptf", " a\n");
    assert_shell("echo old >real; chmod 640 real; ln -s real link; ptf2qtf a.ptf -o link; stat -c "
                 "'%F' link; stat -c %a real; tail -n 2 real",
                 "symbolic link\n640\n[s0; a]\n]\n");
    assert_shell("ptf2qtf a.ptf --to=qtf -o ./a.ptf; cat a.ptf",
                 "./a.ptf:1:1: error: this is an input too, and would be lost; name another output "
                 "[output-clash]\n a\n");
    assert_shell("mkfifo pipe; cat pipe >piped & ptf2qtf a.ptf -o pipe; wait; cmp piped real", "");
    assert_shell("mkdir out; ln -s ../pipe out/a.qtf; ptf2qtf -d out a.ptf; cmp out/a.qtf real; "
                 "stat -c %F pipe",
                 "fifo\n");
}
END_TEST

START_TEST(an_update_that_differs_late_is_whole)
{
    assert_shell("yes ' text' | head -n 99999 >a.ptf; ptf2qtf -d out a.ptf; echo ' end' >>a.ptf; "
                 "ptf2qtf -d out a.ptf; ptf2qtf a.ptf | cmp - out/a.qtf;"
                 "echo extra >>out/a.qtf; ptf2qtf -d out a.ptf; ptf2qtf a.ptf | cmp - out/a.qtf",
                 "");
}
END_TEST

START_TEST(check_writes_nothing_and_finds_stale_output)
{
    shell_write("a.ptf", " a\n");
    assert_shell(
        "ptf2qtf --check a.ptf; echo $?; ptf2qtf --check --depfile=d a.ptf -o a.qtf; ptf2qtf "
        "--check -d out a.ptf; echo $?; ls",
        "0\na.qtf:1:1: error: this output is missing; run the command without --check [stale]\n"
        "out/a.qtf:1:1: error: this output is missing; run the command without --check "
        "[stale]\n1\na.ptf\n");
    assert_shell("ptf2qtf a.ptf -o a.qtf; ptf2qtf --check a.ptf -o a.qtf; echo $?; echo ' b' "
                 ">a.ptf; ptf2qtf --check a.ptf -o a.qtf; echo $?; tail -n 2 a.qtf",
                 "0\na.qtf:1:1: error: this output is stale; run the command without --check "
                 "[stale]\n1\n[s0; a]\n]\n");
}
END_TEST

START_TEST(a_named_stream_is_added_to)
{
    shell_write("a.ptf", " a\n");
    assert_shell(
        "echo old >log; ptf2qtf a.ptf -o /dev/stdout >>log; ptf2qtf a.ptf -o /dev/fd/3 3>>log;"
        "head -n 1 log; grep -c 's0; a' log",
        "old\n2\n");
}
END_TEST

START_TEST(a_dangling_link_is_followed)
{
    shell_write("a.ptf", " a\n");
    assert_shell("mkdir d; ln -s ../new d/link; ptf2qtf a.ptf -o d/link; readlink d/link; grep -c "
                 "'s0; a' new",
                 "../new\n1\n");
    assert_contains(shell("ln -s circle circle; ptf2qtf a.ptf -o circle"), "[write]");
}
END_TEST

/* Only root can make the file another's; for others it stays their own. */
START_TEST(a_replaced_file_keeps_its_owner_and_group)
{
    shell_write("a.ptf", " a\n");
    assert_shell("touch a.qtf; chown 12:34 a.qtf 2>log; ls -n a.qtf | cut -d ' ' -f 1-4 >before; "
                 "ptf2qtf a.ptf -o a.qtf;"
                 "ls -n a.qtf | cut -d ' ' -f 1-4 | diff before -; grep -c 's0; a' a.qtf",
                 "1\n");
}
END_TEST

static const char *const overwriting[] = {
    "a.ptf -o a.qtf --depfile=a.ptf",
    "-o a.ptf <a.ptf",
    "a.ptf >>a.ptf",
    "a.ptf -o code",
    "a.ptf -o f.svg",
    "a.ptf -o a.qtf --depfile=f.svg",
    "--styles=look a.ptf -o look",
    "--styles=look --print-styles -o look",
    "-d . a.ptf b.ptf",
};

START_TEST(no_output_replaces_what_is_read)
{
    shell_write("a.ptf", "%{snippet|file=code}\n%{snippet|file=b.qtf}\n[f.svg]\n");
    shell_write("f.svg", "<svg/>");
    g_autofree char *script = g_strdup_printf(
        "echo '[Term]' | tee code b.ptf b.qtf >look; all='a.ptf code f.svg look b.qtf'; cat $all "
        ">before;"
        "ptf2qtf -q %s 2>log; echo $?; cat $all | cmp - before; grep -c output-clash log",
        overwriting[_i]);
    assert_shell(script, "1\n1\n");
}
END_TEST

/* The second input is a pipe, which holds the run while the first is changed. */
START_TEST(an_input_that_changes_ends_the_run_with_a_message)
{
    g_autofree char *script =
        g_strdup_printf("yes ' text' | head -n 600000 >a.ptf; echo old >a.qtf; mkfifo pipe; "
                        "ptf2qtf a.ptf pipe -o a.qtf &"
                        "{ %s; echo ' b'; } >pipe; wait $!; echo $?; cat a.qtf",
                        _i == 0 ? ": >a.ptf" : "touch -d 2001-01-01 a.ptf");
    assert_shell(script,
                 "a.ptf:1:1: error: another program changed this file during the run; run the "
                 "command again [read]\n1\nold\n");
}
END_TEST

void add_output_tests(TCase *tests)
{
    tcase_add_loop_test(tests, no_output_replaces_what_is_read, 0, G_N_ELEMENTS(overwriting));
    tcase_add_loop_test(tests, an_input_that_changes_ends_the_run_with_a_message, 0, 2);
    tcase_add_test(tests, a_named_stream_is_added_to);
    tcase_add_test(tests, a_dangling_link_is_followed);
    tcase_add_test(tests, a_replaced_file_keeps_its_owner_and_group);
    shell_add_fixture(tests);
    tcase_add_test(tests, a_failed_conversion_keeps_the_old_output);
    tcase_add_test(tests, a_full_disk_is_an_error_and_leaves_nothing_behind);
    tcase_add_test(tests, a_read_only_folder_is_an_error);
    tcase_add_test(tests, a_named_output_gets_its_folder_and_a_warning_for_another_format);
    tcase_add_test(tests, a_killed_run_leaves_no_partial_file);
    tcase_add_test(tests, links_permissions_and_inputs_are_respected);
    tcase_add_test(tests, an_update_that_differs_late_is_whole);
    tcase_add_test(tests, check_writes_nothing_and_finds_stale_output);
}
