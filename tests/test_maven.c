/* Maven sites: their POMs, included files and folders. */
#include "suites.h"
#include "support/shell.h"

#define NAMES " 2>&1 | grep -v '^ ' | grep -o '\\[[a-z-]*]$'"

static void write_project(void)
{
    shell_write("pom.xml",
                "<?xml version='1.0' encoding='ISO-8859-1'?><project><groupId>org.oven</groupId>"
                "<artifactId>oven</artifactId><name>Oven</name><version>${rev}</version>"
                "<url>https://oven.example</url><description>F\xFCr Br&oslash;d</description>"
                "<developers><developer><id>a</id></developer><developer><id>b</id></developer></"
                "developers>"
                "<properties><rev>3.0</rev><heat>low</heat><full.name>${project.artifactId} "
                "&lt;x></full.name>"
                "</properties></project>");
    shell_write("tray/pom.xml",
                "<project><parent><groupId>org.oven</groupId><artifactId>oven</artifactId>"
                "<version>${rev}</version></parent><artifactId>tray</artifactId>"
                "<properties><heat>high</heat></properties></project>");
}

static const char *page_of(const char *text, const char *options)
{
    shell_write("tray/src/site/apt/a.apt.vm", text);
    g_autofree char *script =
        g_strdup_printf("%s ptf2qtf --strict tray/src/site/apt/a.apt.vm -o a.qtf", options);
    assert_shell(script, "");
    return shell_page("a.qtf");
}

START_TEST(a_module_inherits_from_its_parent)
{
    write_project();
    ck_assert_str_eq(
        page_of(" $project.name ${project.groupId} $project.version $heat ${full.name}\n"
                " ${project.url} ${project.parent.name} $project.description\n"
                " $context.get('full.name') #foreach($each in $project.developers)$each.id#end\n",
                ""),
        "Default: tray org.oven 3.0 high tray <x> https://oven.example/tray Oven Für Brød tray <x> "
        "ab\n");
    assert_shell("ptf2qtf -D rev=4 --depfile=a.d tray/src/site/apt/a.apt.vm -o a.qtf; grep -c "
                 "'oven 4 ' a.qtf;"
                 "grep -c '^pom.xml:\\|^tray/pom.xml:' a.d",
                 "1\n2\n");
}
END_TEST

START_TEST(dates_come_from_the_source_date)
{
    write_project();
    ck_assert_str_eq(page_of(" ${maven.build.timestamp} $date.get('EEE d MMMM yy') "
                             "$dateFormat.format($currentDate)\n",
                             "SOURCE_DATE_EPOCH=86461"),
                     "Default: 1970-01-02T00:01:01Z Fri 2 January 70 1970-01-02\n");
    assert_contains(shell("env -u SOURCE_DATE_EPOCH ptf2qtf --check tray/src/site/apt/a.apt.vm"),
                    "add -D maven.build.timestamp=VALUE [undefined-variable]");
}
END_TEST

START_TEST(only_what_maven_would_fill_is_warned_of)
{
    write_project();
    ck_assert_str_eq(
        page_of(" ${HOME} ${env.HOME} ${basedir} \\${x} #if($project.scm.url)no#end\n", ""),
        "Default: ${HOME} ${env.HOME} ${basedir} \\${x}\n");
    shell_write("tray/b.vm", " ${project.url}\n");
    assert_contains(shell("cd tray; ptf2qtf --check b.vm"), "add -D project.url=VALUE");
    shell_write("pom.xml", "<project>\n<name></project>");
    assert_contains(shell("ptf2qtf --check tray/b.vm"), "pom.xml:2 is malformed");
}
END_TEST

START_TEST(files_are_parsed_and_included_within_the_root)
{
    write_project();
    shell_write("tray/src/site/apt/m.vm", "#macro(twice $x)$x$x#end\n");
    shell_write("tray/raw.txt", "$heat");
    ck_assert_str_eq(page_of("#parse('m.vm')\n #twice($heat) #include(\"raw.txt\").\n", ""),
                     "Default: highhigh $heat.\n");
    assert_shell("cd tray; echo \"#include('../pom.xml')\" >b.vm; ptf2qtf --check b.vm" NAMES,
                 "[outside-root]\n");
    assert_shell("echo \"#parse('c.vm')\" >c.vm; ptf2qtf --check c.vm" NAMES, "[limit]\n");
}
END_TEST

START_TEST(snippets_are_read_as_doxia_reads_them)
{
    shell_write("tray/src/main/A.java", "// SNIPPET START: x\n\xE4\xC1\n// SNIPPET END: x\n");
    shell_write("src/main/A.java", "the parent's\n");
    shell_write("tray/b.html", "<p>Baked <b>well</b></p>\n");
    ck_assert_str_eq(page_of("%{snippet|id=x|file=src/main/"
                             "A.java|encoding=KOI8-R}\n%{snippet|file=b.html|verbatim=false}\n",
                             ""),
                     "Code framed=0,0: <tt>Да</tt>\nDefault: Baked <b>well</b>\n");
}
END_TEST

START_TEST(figures_are_found_from_the_top_and_from_a_locale)
{
    shell_write("src/site/resources/images/a.svg", "<svg width='9' height='9'/>");
    shell_write("src/site/ja/resources/b.svg", "<svg width='9' height='9'/>");
    shell_write("src/site/ja/apt/a.apt", "[/images/a.svg]\n\n[../images/a.svg]\n\n[b.svg]\n");
    assert_shell("ptf2qtf src/site/ja/apt/a.apt | grep -c rawimage", "3\n");
}
END_TEST

START_TEST(shift_jis_keeps_its_markup)
{
    shell_write("a.ptf", " \x95\x5C\\<a ~~ gone\n");
    assert_shell("ptf2qtf --encoding=Shift_JIS a.ptf -o a.qtf", "");
    ck_assert_str_eq(shell_page("a.qtf"), "Default: 表<a\n");
}
END_TEST

void add_maven_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_test(tests, a_module_inherits_from_its_parent);
    tcase_add_test(tests, dates_come_from_the_source_date);
    tcase_add_test(tests, only_what_maven_would_fill_is_warned_of);
    tcase_add_test(tests, files_are_parsed_and_included_within_the_root);
    tcase_add_test(tests, snippets_are_read_as_doxia_reads_them);
    tcase_add_test(tests, figures_are_found_from_the_top_and_from_a_locale);
    tcase_add_test(tests, shift_jis_keeps_its_markup);
}
