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

START_TEST(the_model_is_mavens_own)
{
    shell_write(
        "pom.xml",
        "<project><artifactId>oven</artifactId><organization><url>u</url></organization>"
        "<scm><tag>old</tag></scm><dependencies><dependency><artifactId>fuel</artifactId>"
        "<version>1</version></dependency></dependencies><dependencyManagement><dependencies>"
        "<dependency><artifactId>tin</artifactId><version>2</version><scope>test</scope>"
        "</dependency></dependencies></dependencyManagement><profiles><profile><activation>"
        "<activeByDefault>true</activeByDefault></activation><properties><heat>low</heat>"
        "<fan>on</fan></properties></profile><profile><activation><property><name>!cold</name>"
        "</property></activation><properties><heat>high</heat></properties></profile>"
        "</profiles></project>");
    shell_write(
        "tray/pom.xml",
        "<project><parent><artifactId>oven</artifactId></parent><artifactId>tray</artifactId>"
        "<organization><name>n</name></organization><scm><url>s</url></scm><dependencies>"
        "<dependency><artifactId>tin</artifactId></dependency></dependencies></project>");
    ck_assert_str_eq(page_of(" a=$!{project.organization.url} $project.scm.tag $heat $fan\n"
                             " #foreach($d in $project.dependencies)$d.artifactId $d.version "
                             "$d.scope $d.type;#end\n",
                             ""),
                     "Default: a= HEAD high $fan tin 2 test jar;fuel 1 compile jar;\n");
}
END_TEST

START_TEST(a_new_site_plugin_has_the_meaning_of_velocity_2)
{
    static const char page[] =
        "#set($a = 1)#set($a = $none)#set($e = '')\n a=$!a #if($e)true#{else}false#end\n";
    static const char *const results[][2] = {{"3.12.1", "Default: a=1 true\n"},
                                             {"3.21.0", "Default: a= false\n"}};
    g_autofree char *pom = g_strdup_printf(
        "<project><properties><v>%s</v></properties><build><plugins><plugin><artifactId>"
        "maven-site-plugin</artifactId><version>${v}</version></plugin></plugins></build></"
        "project>",
        results[_i][0]);
    shell_write("pom.xml", pom);
    ck_assert_str_eq(page_of(page, ""), results[_i][1]);
}
END_TEST

START_TEST(a_template_of_markdown_is_a_page_of_its_site)
{
    write_project();
    shell_write("Oven.java", "// START SNIPPET: bake\nbake();\n// END SNIPPET: bake\n");
    shell_write("src/site/markdown/index.md", "[Use](usage.html)\n");
    shell_write("src/site/markdown/usage.md.vm",
                "# ${project.name}\n<!-- MACRO{snippet|id=bake|file=Oven.java} -->\n\n[a](#b)\n");
    assert_shell("ptf2qtf -d out src/site/markdown --include='*.md*' 2>&1 | grep -o '^src[^ ]*'",
                 "src/site/markdown/usage.md.vm:4:1:\n");
    assert_contains(shell_page("out/index.qtf"), "<a usage.qtf>Use</a>");
    assert_contains(shell_page("out/usage.qtf"), "<b>Oven</b>");
    assert_contains(shell_page("out/usage.qtf"), "bake();");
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
    tcase_add_test(tests, the_model_is_mavens_own);
    tcase_add_loop_test(tests, a_new_site_plugin_has_the_meaning_of_velocity_2, 0, 2);
    tcase_add_test(tests, a_template_of_markdown_is_a_page_of_its_site);
    tcase_add_test(tests, dates_come_from_the_source_date);
    tcase_add_test(tests, only_what_maven_would_fill_is_warned_of);
    tcase_add_test(tests, files_are_parsed_and_included_within_the_root);
    tcase_add_test(tests, snippets_are_read_as_doxia_reads_them);
    tcase_add_test(tests, figures_are_found_from_the_top_and_from_a_locale);
    tcase_add_test(tests, shift_jis_keeps_its_markup);
}
