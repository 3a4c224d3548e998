/* A Topic++ group as input: on its way to PTF, and in a book. */
#include "suites.h"
#include "support/book.h"
#include "support/shell.h"

#define STYLES                                                                                     \
    "[ $$1,0#37138531426314131252341829483370:item][ $$2,0#96390100711032703541132217272105:end]"
#define SVG                                                                                        \
    "@@rawimage:600&600`<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><rect "       \
    "width='9' height='9'/></svg>`"

static void write_help(void)
{
    shell_write("A/help.tpp/Start$en-us.tpp",
                "topic \"Start\";\n[s0;:a`:b c: See [^topic`:`/`/A`/help`/Next`$en`-us`#1^ "
                "next].&][s0; " SVG "&][s0; End.]");
    shell_write("A/help.tpp/Next_en-us.tpp",
                "topic \"Next\";\n[s0;:1: Go [^topic://A/help/Start_en-us#a:b c^ back].]");
    shell_write("A/help.tpp/Next_cs-cz.tpp", "topic \"Dal\";\n[s0; Slova.]");
}

START_TEST(a_group_goes_to_ptf_and_back_with_its_names_labels_and_links)
{
    write_help();
    assert_shell("ptf2qtf --to=ptf -d A/docs A/help.tpp; cd A/docs; LC_ALL=C ls; cat Start.ptf",
                 "A/help.tpp:1:1: note: topics in other languages are left out (1); convert them "
                 "in a run of their own, as with --lang=cs-cz [read]\n"
                 "Next.ptf\nStart-1.svg\nStart.ptf\n"
                 "  ------\n  Start\n  ------\n\n%{anchor|id=a:b c}\n  See "
                 "{{{./Next.ptf#1}next}}.\n\n[Start-1.svg]\n\n  End.\n");
    assert_shell("ptf2qtf -q --lang=cs-CZ --to=ptf -d cs A/help.tpp; ls cs", "Next.ptf\n");
    assert_shell("ptf2qtf --strict -d " GROUP " A/docs;" TOPICS, "Next Start\n");
    assert_contains(TOPIC("Start"), LINK("Next") "#1>next");
    assert_contains(TOPIC("Next"), LINK("Start") "#a:b c>back");
}
END_TEST

START_TEST(no_source_or_image_is_ever_replaced)
{
    write_help();
    assert_shell(
        "ptf2qtf -q --to=ptf -d docs A/help.tpp && ptf2qtf -q --to=ptf -d docs A/help.tpp; echo $?",
        "0\n");
    assert_shell("echo mine >docs/Next.ptf; echo mine >docs/Start-1.svg; rm docs/Start.ptf; "
                 "ptf2qtf -q --to=ptf -d docs A/help.tpp" BRIEF "cat docs/*",
                 "docs/Next.ptf:1 output-clash\ndocs/Start-1.svg:1 output-clash\nmine\nmine\n");
}
END_TEST

START_TEST(an_image_keeps_its_name_or_gets_a_file)
{
    assert_shell("mkdir -p in/img; cp \"$SOURCE/samples/tide.svg\" in/img/a.svg; cp in/img/a.svg "
                 "b.svg; printf '[img/a] A\\n\\n[../b.svg]\\n' >in/x.ptf;"
                 "ptf2qtf in/x.ptf -o out/deep/y.ptf; cat out/deep/y.ptf; cmp b.svg "
                 "out/deep/img/a.svg; cmp b.svg out/deep/y-1.svg",
                 "[img/a] A\n\n[y-1.svg]\n");
    write_help();
    assert_shell("ptf2qtf -q --to=ptf 'A/help.tpp/Start$en-us.tpp' | ptf2qtf --strict --from=ptf | "
                 "grep -c rawimage",
                 "1\n");
}
END_TEST

START_TEST(only_a_group_that_is_named_gives_its_topics)
{
    write_help();
    shell_write("A/a.ptf", "  Text.\n");
    shell_write("t.tpp", "template <class T> void f();\n");
    assert_shell("ptf2qtf -d out A; ls out; ptf2qtf --to=json t.tpp | grep -c 'void f'",
                 "a.qtf\n1\n");
}
END_TEST

static void write_library(void)
{
    shell_write("Pot/Pot.h",
                "namespace Upp {\nstruct Pot {\n    void Fill(const String &tea, int cups = 1);\n  "
                "  void Fill(double);\n    void Heat();\n    void Cool();\n"
                "    /** Its own words. */\n    void Pour();\n};\n}\n");
    shell_write("Pot/src.tpp/Pot_en-us.tpp",
                "topic \"Pot\";\n" STYLES
                "[s1;:Upp`:`:Pot`:`:Fill`(const Upp`:`:String`&`,int`): void Fill(const String`& "
                "tea, int cups)&][s0; Fills with tea.&][s2; &]"
                "[s0; Free words between entries.&]"
                "[s1;:Pot`:`:Heat(): void Heat()&][s1;:Pot`:`:Cool(): void "
                "Cool()&][s1;:Pot`:`:Boil(): void Boil()&][s0; Changes the warmth.&][s2; &]"
                "[s1;:Pot`:`:Pour(): void Pour()&][s0; Words of the topic.&][s2; &]"
                "[s1;:Pot`:`:Fill(int): void Fill(int)&][s0; Fills no more.]");
    shell_write("Pot/src.tpp/All_en-us.tpp",
                "topic \"All\";\n" STYLES
                "[s1;:Pot`:`:Fill(double): void Fill(double)&][s0; Fills a share.]");
    shell_write("Pot/srcdoc.tpp/Tour_en-us.tpp",
                "topic \"Tour\";\n[s0; Call [^topic://Pot/src/Pot_en-us#Pot`:`:Heat()^ it] or "
                "[^topic://Pot/src/All$en-us^ that].]");
}

#define GROUPS " Pot Pot/src.tpp Pot/srcdoc.tpp"

START_TEST(an_entry_is_the_text_of_a_declaration_and_stands_once)
{
    write_library();
    assert_shell(
        "ptf2qtf --strict --book --to=html -d site" GROUPS
        "; cd site; for words in 'Fills with tea' 'Fills a share' 'the warmth' 'Its own words'"
        " 'Words of the topic' 'Fills no more' 'Free words' Boil; do echo $(grep -l "
        "--exclude=Pot.h.html \"$words\" "
        "*.html); done; ls All.html 2>/dev/null",
        "class_Upp_Pot.html\nclass_Upp_Pot.html\nclass_Upp_Pot.html\nclass_Upp_Pot.html\nPot."
        "html\nPot.html\nPot.html\nPot.html\n");
    assert_shell(
        "grep -o 'href=\"[^\"]*\">\\(it\\|that\\|See also[^<]*\\)<' site/Tour.html site/Pot.html",
        "site/Tour.html:href=\"class_Upp_Pot.html#Upp::Pot::Heat\">it<\nsite/"
        "Tour.html:href=\"class_Upp_Pot.html#Upp::Pot::Fill-2\">that<\n"
        "site/Pot.html:href=\"class_Upp_Pot.html#Upp::Pot::Heat\">See also Upp::Pot::Heat<\n");
    assert_shell("ptf2qtf --strict --book -o print.qtf" GROUPS
                 "; grep -c 'Call \\|Fills no more' print.qtf",
                 "2\n");
}
END_TEST

START_TEST(a_topic_book_links_topics_where_they_lie)
{
    write_library();
    assert_shell("cksum Pot/*.tpp/* >before;" BOOK "--strict --includable" GROUPS
                 "; cksum Pot/*.tpp/* | cmp - before;"
                 "grep -o 'topic://Pot[^\"]*' " GROUP "/tree.i; cat " GROUP
                 "/*.tpp | grep -c 'Call \\|Fills no more'",
                 "topic://Pot/srcdoc/Tour_en-us\ntopic://Pot/src/Pot_en-us\n0\n");
    assert_contains(TOPIC("class_Upp_Pot"), "Fills with tea.");
}
END_TEST

void add_named_group_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_test(tests, a_group_goes_to_ptf_and_back_with_its_names_labels_and_links);
    tcase_add_test(tests, no_source_or_image_is_ever_replaced);
    tcase_add_test(tests, an_image_keeps_its_name_or_gets_a_file);
    tcase_add_test(tests, only_a_group_that_is_named_gives_its_topics);
    tcase_add_test(tests, an_entry_is_the_text_of_a_declaration_and_stands_once);
    tcase_add_test(tests, a_topic_book_links_topics_where_they_lie);
}
