/* The command line, exit codes and the forms of diagnostics. */
#include "suites.h"
#include "support/shell.h"

#include "base/diagnostic.h"

static const char *const wrong_usages[][2] = {
    {"--nonesuch", "unknown option '--nonesuch'"},
    {"--stri", "unknown option '--stri'"},
    {"-o", "'-o' needs a value"},
    {"--to=pdf", "--to=pdf: use qtf, tpp, html, json or ptf"},
    {"--dialect x", "--dialect=x: use ptf or doxia"},
    {"--encoding=nonesuch", "no such encoding"},
    {"-Dname", "-Dname: use name=value"},
    {"-Wno-such", "no such warning"},
    {"-j0", "use a number from 1"},
    {"--lang=english", "such as en-US"},
    {"--marker='('", "missing closing parenthesis"},
    {"--root=nowhere", "no such folder"},
    {"-o a -d b c", "exclude each other"},
    {"-d out", "-d needs"},
    {"--depfile=d", "needs -o or -d"},
    {"--to=tpp -d out .", "topics need a group"},
    {"--includable -o a.qtf", "--includable needs"},
};

START_TEST(wrong_usage_exits_with_2)
{
    g_autofree char *script =
        g_strdup_printf("ptf2qtf %s </dev/null; echo status $?", wrong_usages[_i][0]);
    const char *printed = shell(script);
    assert_contains(printed, wrong_usages[_i][1]);
    assert_contains(printed, "status 2");
}
END_TEST

START_TEST(the_name_of_the_output_picks_its_format)
{
    assert_shell(
        "for end in json html tpp qtf; do echo ' a' | ptf2qtf -o a.$end; head -c1 a.$end; done",
        "{<t[");
}
END_TEST

START_TEST(files_and_standard_input_make_one_document)
{
    shell_write("první díl.ptf", "One\n\n * {{two}}\n");
    assert_shell("printf 'Two\\n' | LC_ALL=C ptf2qtf první* - -o 'a b.qtf'; echo $?", "0\n");
    ck_assert_str_eq(shell_page("a b.qtf"),
                     "Heading 1 label=One: <b>One</b>\nList Item margin=67 bullet=0: <a "
                     "#Two>two</a>\nHeading 1 label=Two: <b>Two</b>\n");
    assert_shell("printf 'Two\\n' | LC_ALL=C.UTF-8 ptf2qtf první* - | cmp - 'a b.qtf'", "");
}
END_TEST

START_TEST(a_warning_shows_its_line_and_the_fix)
{
    shell_write("a.ptf", "Install\n\n\t中 {{instal}}\n");
    assert_shell(
        "ptf2qtf a.ptf -o a.qtf; echo $?",
        "a.ptf:3:4: warning: no anchor is named 'instal'; did you mean 'Install'? [broken-link]\n"
        "    3 |  中 {{instal}}\n"
        "      |     ^\n"
        "0\n");
    assert_shell(
        "ptf2qtf --quiet a.ptf -o a.qtf; ptf2qtf --strict -Wno-broken-link a.ptf -o a.qtf; echo $?",
        "0\n");
    assert_shell("ptf2qtf --strict --quiet a.ptf; echo $?",
                 "a.ptf:1:1: error: 1 warning under --strict [strict]\n1\n");
}
END_TEST

START_TEST(diagnostics_serve_editors_and_github)
{
    shell_write("a,b.ptf", " {{100%\"}}\n");
    assert_shell("ptf2qtf --check --diagnostics=json a,b.ptf",
                 "{\"file\":\"a,b.ptf\",\"line\":1,\"column\":2,\"severity\":\"warning\",\"name\":"
                 "\"broken-link\","
                 "\"message\":\"no anchor is named '100%\\\"'; add one in single braces\"}\n");
    assert_shell("ptf2qtf --check --diagnostics=github a,b.ptf",
                 "::warning file=a%2Cb.ptf,line=1,col=2,title=broken-link::no anchor is named "
                 "'100%25\"'; add one in single braces\n");
}
END_TEST

START_TEST(a_flood_is_cut_short)
{
    assert_shell(
        "yes ' {{a}}' | head -n 100 | ptf2qtf --check 2>log; grep -c warning: log; tail -n 1 log",
        "20\n<stdin>:1:1: note: 80 more of these warnings are not shown [broken-link]\n");
}
END_TEST

START_TEST(only_a_terminal_gets_escapes_and_only_ours)
{
    shell_write("\033[31m.ptf", " \033]0;x\007 \xE2\x80\xAE {{\\033\xC2\x9B}}\n");
    ck_assert_ptr_null(strpbrk(shell("ptf2qtf --check *.ptf; ptf2qtf \"$(printf -- '--\\033')\""),
                               "\033\007\x9B\xAE"));
    const char *colored =
        shell("TERM=xterm NO_COLOR= script -qec 'ptf2qtf --check *.ptf' /dev/null </dev/null");
    assert_contains(colored, "\033[1;35mwarning:");
    ck_assert(!strstr(colored, "\033]") && !strstr(colored, "\033[31m"));
    ck_assert_ptr_null(strchr(
        shell("TERM=xterm NO_COLOR=1 script -qec 'ptf2qtf --check *.ptf' /dev/null </dev/null"),
        '\033'));
}
END_TEST

START_TEST(an_unreadable_or_huge_input_is_an_error)
{
    assert_shell("ptf2qtf none.ptf; echo $?",
                 "none.ptf:1:1: error: cannot read: No such file or directory [read]\n1\n");
    assert_shell("truncate -s 513M big.ptf; ptf2qtf big.ptf; echo $?",
                 "big.ptf:1:1: error: the input is larger than the limit of 512 MB [limit]\n1\n");
}
END_TEST

/* The size is a whole number of pages, so the last newline lies beyond the file. */
START_TEST(a_mapped_file_gives_what_a_pipe_gives)
{
    assert_shell("yes ' word' | head -c 4194304 >a.ptf; ptf2qtf a.ptf -o a.qtf; cat a.ptf | "
                 "ptf2qtf | cmp - a.qtf; tail -c 9 a.qtf",
                 "\n wor]\n]\n");
}
END_TEST

START_TEST(json_is_the_model_with_lines)
{
    shell_write("a.ptf", "A\n\n * <b> \"c\"\\\n {{a}}\n\n+--\nd\n+--\n\n*--:\n|| e\n*--:\n");
    assert_shell(
        "ptf2qtf --to=json a.ptf",
        "{\"type\":\"document\",\"file\":\"a.ptf\",\"blocks\":[\n"
        "  "
        "{\"type\":\"heading\",\"line\":1,\"level\":1,\"content\":[{\"label\":\"A\"},{\"text\":"
        "\"A\"}]},\n"
        "  {\"type\":\"list\",\"line\":3,\"marker\":\"bullet\",\"items\":[\n"
        "    "
        "{\"type\":\"item\",\"line\":3,\"content\":[{\"text\":\"b\",\"font\":\"italic\"},{\"text\":"
        "\" \\\"c\\\"\"},{\"break\":true},{\"text\":\"a\",\"link\":\"#A\"}],\"blocks\":[\n"
        "      {\"type\":\"verbatim\",\"line\":6,\"boxed\":true,\"lines\":[\n"
        "        \"d\"]},\n"
        "      {\"type\":\"table\",\"line\":10,\"columns\":1,\"grid\":true,\"rows\":[\n"
        "        {\"type\":\"row\",\"line\":11,\"cells\":[\n"
        "          "
        "{\"type\":\"header\",\"line\":11,\"align\":\"right\",\"content\":[{\"text\":\"e\"}]}]}]}]}"
        "]}\n"
        "]}\n");
}
END_TEST

START_TEST(printed_styles_are_the_defaults)
{
    assert_shell("ptf2qtf --print-styles >s; echo ' a' | ptf2qtf -o a.qtf; echo ' a' | ptf2qtf "
                 "--styles=s | cmp - a.qtf; grep -FA 2 [Term] s",
                 "[Term]\nbold=true\nspace-before=1\n");
}
END_TEST

START_TEST(a_sheet_is_read_as_it_is_meant)
{
    shell_write("plain", "[Term]\nfont=serif\nbold=false\ncolor=#102030\n");
    shell_write("loose", "[Term]\rfont=Serif # note\rbold=FALSE\rcolor=#102030 # dark\r");
    assert_shell("iconv -t UTF-16 loose >wide; ptf2qtf --styles=plain --print-styles >want; for "
                 "sheet in loose wide; do "
                 "ptf2qtf --strict --styles=$sheet --print-styles | diff want -; done",
                 "");
    shell_write("list", "[Term]\nfont=Arial, sans\n");
    assert_contains(shell("ptf2qtf --styles=list -o a.qtf </dev/null && ls a.qtf"),
                    "[doubtful-style]\na.qtf");
    assert_contains(shell("ptf2qtf --strict --styles=list </dev/null"), "list:2:1: warning");
}
END_TEST

START_TEST(a_marker_finds_each_of_many_long_comments)
{
    assert_shell("long=$(printf %09000d 0); for n in $(seq 600); do echo \"/*$long! a */ int "
                 "f$n;\"; done >a.h;"
                 "ptf2qtf --extract '--marker=(\\d|x)*!' a.h | grep -c '^%{symbol'",
                 "600\n");
}
END_TEST

static const char *const wrong_sheets[][2] = {
    {"[Code]\nsize=9\n\n[Term]\nsize=big\n",
     "s:5:1: error: in style 'Term', 'size' must be 1 to 200 points, not 'big' [styles]\n1\n"},
    {"[Code]\ncolour=#000000\n", "s:2:1: error: style 'Code' has the unknown key 'colour'; "
                                 "--print-styles shows the keys [styles]\n1\n"},
    {"\n[Heading 9]\n",
     "s:2:1: error: there is no style 'Heading 9'; --print-styles shows the styles [styles]\n1\n"},
    {"[Code]\nbold\n", "s:2:1: error: expected '[Style name]', 'key=value' under one, or a '#' "
                       "comment [styles]\n1\n"},
};

START_TEST(a_wrong_sheet_is_named_with_its_line)
{
    shell_write("s", wrong_sheets[_i][0]);
    assert_shell("ptf2qtf --styles=s </dev/null; echo $?", wrong_sheets[_i][1]);
}
END_TEST

START_TEST(prose_and_sources_make_one_manual_that_extract_repeats)
{
    shell_write("intro.ptf", " ---\n Guide\n\nIntro\n\n * {{ns::f}}\n");
    shell_write("src/a.hpp", "namespace ns {\n/// See {{intro}} and {{g}}.\nvoid f();\n}\n");
    shell_write("src/b.c", "/** G. */\nint g;\n");
    assert_shell("ptf2qtf intro.ptf src/* -o m.qtf; ptf2qtf --extract intro.ptf src/* | ptf2qtf | "
                 "cmp - m.qtf",
                 "");
    const char *page = shell_page("m.qtf");
    ck_assert(g_str_has_prefix(page, "Title center: <b>Guide</b>\nContents 1: <a #Intro>"));
    assert_contains(page, "bullet=0: <a #ns::f>ns::f</a>\n");
    assert_contains(page, "Default: See <a #Intro>intro</a> and <a #g>g</a>.\n");
}
END_TEST

START_TEST(markdown_and_plain_text_travel_through_extract)
{
    shell_write("d/a.md", "---\ntitle: T\n---\n> ***a*** ![i](i.svg) [f](#f)\n\n\tcode\n");
    shell_write("d/i.svg", "<svg width='96' height='48'><rect width='96' height='48'/></svg>");
    shell_write("README", "Use\n===\n\n- a <b>\n");
    shell_write("f.h", "/** F. */ int f;\n");
    assert_shell("ptf2qtf --strict d/a.md README f.h -o m.qtf; "
                 "ptf2qtf --extract d/a.md README f.h | ptf2qtf | cmp - m.qtf",
                 "");
    assert_contains(shell_page("m.qtf"), "<image 600&300, 194 bytes> <a #f>f</a>");
}
END_TEST

START_TEST(json_tells_what_markdown_adds)
{
    shell_write("a.md", "> [!NOTE]\n>\n> 3) [x] ***a*** ![b](//c/d)\n");
    assert_shell("ptf2qtf --to=json a.md | tr -d ' \\n\"'",
                 "{type:document,file:a.md,blocks:[{type:quote,line:1,alert:note,blocks:["
                 "{type:list,line:3,marker:1,start:3,affix:),tight:true,items:["
                 "{type:item,line:3,number:3,checked:true,content:["
                 "{text:a,font:bold,fonts:[italic,bold]},{text:},"
                 "{text:b,image://c/d,found:false,link:https://c/d}],blocks:[]}]}]}]}");
}
END_TEST

START_TEST(the_manuals_name_every_option_and_warning)
{
    assert_shell("ptf2qtf --version", "ptf2qtf " PTF2QTF_VERSION "\n");
    assert_shell(
        "ptf2qtf --help | grep -oE -e '--[a-z-]+' | while read -r option; do"
        " grep -qE \"Fl -${option#--}( |$)\" \"$SOURCE/man/ptf2qtf.1\" || echo \"man: $option\";"
        " grep -q -e \"$option\" \"$SOURCE/packaging/completion.bash\" || echo \"completion: "
        "$option\"; done",
        "");
    for (Warning warning = 0; warning < WARNING_COUNT; warning++) {
        g_autofree char *script =
            g_strdup_printf("cd \"$SOURCE\"; grep -c '^.It Cm %1$s$' man/ptf2qtf.1; grep -cw -e "
                            "%1$s packaging/completion.bash | sed s/[1-9]/1/",
                            warning_name(warning));
        ck_assert_msg(strcmp(shell(script), "1\n1\n") == 0, "%s is not listed",
                      warning_name(warning));
    }
}
END_TEST

void add_command_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_loop_test(tests, wrong_usage_exits_with_2, 0, G_N_ELEMENTS(wrong_usages));
    tcase_add_test(tests, the_name_of_the_output_picks_its_format);
    tcase_add_test(tests, files_and_standard_input_make_one_document);
    tcase_add_test(tests, a_warning_shows_its_line_and_the_fix);
    tcase_add_test(tests, diagnostics_serve_editors_and_github);
    tcase_add_test(tests, a_flood_is_cut_short);
    tcase_add_test(tests, only_a_terminal_gets_escapes_and_only_ours);
    tcase_add_test(tests, an_unreadable_or_huge_input_is_an_error);
    tcase_add_test(tests, a_mapped_file_gives_what_a_pipe_gives);
    tcase_add_test(tests, json_is_the_model_with_lines);
    tcase_add_test(tests, printed_styles_are_the_defaults);
    tcase_add_test(tests, a_sheet_is_read_as_it_is_meant);
    tcase_add_test(tests, a_marker_finds_each_of_many_long_comments);
    tcase_add_loop_test(tests, a_wrong_sheet_is_named_with_its_line, 0, G_N_ELEMENTS(wrong_sheets));
    tcase_add_test(tests, prose_and_sources_make_one_manual_that_extract_repeats);
    tcase_add_test(tests, markdown_and_plain_text_travel_through_extract);
    tcase_add_test(tests, json_tells_what_markdown_adds);
    tcase_add_test(tests, the_manuals_name_every_option_and_warning);
}
