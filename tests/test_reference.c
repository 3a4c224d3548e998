/* What the reference of a book shows, on which page, and what links to it. */
#include "suites.h"
#include "support/book.h"
#include "support/shell.h"

START_TEST(a_class_is_a_page_with_its_kin)
{
    shell_write(
        "include/a/base.h",
        "namespace a {\n/// Moves.\nclass Base {\npublic:\n/// Steps.\n"
        "void step();\n/// Paints.\nvoid paint();\nprivate:\n/// Secret.\nvoid hide();\n};\n}\n");
    shell_write("include/a/sprite.h",
                "namespace a {\n/// A picture.\nclass Sprite : public Base {\n"
                "protected:\n/// Tidies.\nvoid tidy();\npublic:\nint size() const;\n/// "
                "Once.\nvoid paint();\n/// Often.\nvoid paint(int n);\n"
                "/** @name Colors\n Of the ink. */\n/// Tints.\nvoid tint(Base b);\n};\n/// "
                "Swaps.\n/// @relates Sprite\nvoid swap();\n}\n");
    assert_shell(BOOK "--strict include;" TREE,
                 "0 index Contents;0 reference Reference;1 namespace_a a;2 class_a_Base Base;"
                 "2 class_a_Sprite Sprite;1  Headers;2 a_base_h a/base.h;2 a_sprite_h a/sprite.h;"
                 "1 hierarchy Class hierarchy;");
    g_autofree char *page = g_strdup(TOPIC("class_a_Sprite"));
    assert_contains(page, "<tt>#include <" LINK("a_sprite_h"));
    assert_contains(page, "<b>Bases</b><tab>" LINK("class_a_Base"));
    assert_contains(page, "#a::Sprite::paint><tt>paint</a>()</tt><tab>Once.\n");
    assert_contains(page, "#a::Sprite::paint-2><tt>paint</a>(int n)</tt><tab>Often.\n");
    assert_contains(page, LINK("class_a_Base") "#a::Base::step><tt>step</tt></a>\n");
    assert_contains(page, "label=a::Sprite::size");
    assert_contains(page, "label=a::swap");
    assert_contains(strstr(page, "Of the ink."), "Tints.");
    assert_contains(strstr(page, "label=a::Sprite::tint"), "label=a::Sprite::tidy");
    assert_contains(TOPIC("class_a_Base"), "<b>Derived</b><tab>" LINK("class_a_Sprite"));
}
END_TEST

START_TEST(a_header_keeps_its_labels_on_rows)
{
    shell_write(
        "d/p.h",
        "/// A pot.\nstruct Pot {\n/// One.\nvoid fill();\n/// Two. More.\nvoid fill(int);\n"
        "/** @name Lid work */\n/// Three.\nvoid lift();\n};\n");
    assert_shell(BOOK "--strict d; grep -l More " GROUP "/*.tpp", GROUP "/class_Pot_en-us.tpp\n");
    assert_contains(strstr(TOPIC("p_h"), "label=Pot::fill-2"), LINK("class_Pot") "#Pot::fill-2>");
    assert_contains(TOPIC("p_h"), "label=Lid_work");
    assert_shell(BOOK "-q --code-reference d;" TOPICS, "index p_h reference\n");
    assert_contains(TOPIC("p_h"), "label=Pot::fill(int)");
}
END_TEST

START_TEST(private_things_are_left_out_unless_asked_for)
{
    shell_write("d/g.md", "# G\n\n@ref detail::help\n");
    shell_write(
        "d/p.h",
        "/// See detail::help().\nclass Pot {\n/// Secret.\nint m;\n};\n"
        "namespace detail {\n/// Secret.\nvoid help();\n}\n"
        "/// A jar.\nstruct Jar { int open;\n/*< private >*/\nint shut; };\nvoid bare(Jar jar);\n");
    assert_shell(BOOK "--strict d; cat " GROUP "/*.tpp | grep -c -e Secret -e shut -e bare", "0\n");
    assert_contains(TOPIC("p_h"), "label=Jar::open");
    assert_shell(BOOK "--strict --private --undocumented d", "");
    assert_contains(TOPIC("p_h"), "label=Pot::m");
    assert_contains(strstr(TOPIC("p_h"), "label=bare"), LINK("p_h") "#Jar>");
    assert_contains(TOPIC("g"), LINK("namespace_detail") "#detail::help>");
    assert_shell("ptf2qtf d/p.h | grep -o Secret | wc -l", "3\n");
}
END_TEST

START_TEST(a_group_is_one_page_from_all_headers)
{
    shell_write("d/a.h", "/** @defgroup parts Parts\n All. */\n/** @defgroup lids Lids\n @ingroup "
                         "parts\n Tops. */\n");
    shell_write("d/b.h",
                "/** @addtogroup lids\n @{ */\n/** Lifts. */\nvoid lift(void);\n/** @} */\n"
                "/** Drops.\n @ingroup lids */\nvoid drop(void);\n");
    assert_shell(BOOK "--strict d;" TREE,
                 "0 index Contents;0 reference Reference;1 group_parts Parts;2 group_lids Lids;"
                 "1  Headers;2 a_h a.h;2 b_h b.h;");
    assert_contains(strstr(TOPIC("group_lids"), "label=lift"), "label=drop");
    assert_contains(TOPIC("group_parts"), LINK("group_lids") "#Lids>Lids</a><tab>Tops.");
    assert_contains(TOPIC("a_h"), "label=drop");
}
END_TEST

START_TEST(guides_link_to_what_can_mean_one_thing)
{
    shell_write("d/g.md", "# Use pour()\n\nCall pour(), `Pot`, `Pot::boil` or Jar::fill; not pour, "
                          "`pot`, fill() or p.pour().\n\n```\npour();\n```\n");
    shell_write("d/p.h", "/// Pours.\nvoid pour();\n/// A pot.\nstruct Pot { void boil(); void "
                         "fill(); };\n/// A jar.\nstruct Jar { void fill(); };\n");
    assert_shell(BOOK "--strict d; grep -o '\\^topic[^^]*#' " GROUP "/g_en-us.tpp | wc -l", "4\n");
    assert_contains(TOPIC("g"), "Call " LINK("p_h") "#pour>pour()</a>, " LINK(
                                    "class_Pot") "#Pot><tt>Pot</tt></a>");
    assert_contains(TOPIC("g"),
                    "#Jar::fill>Jar::fill</a>; not pour, <tt>pot</tt>, fill() or p.pour().");
}
END_TEST

START_TEST(a_reference_reaches_any_declaration)
{
    shell_write("d/Doxyfile", "");
    shell_write(
        "d/g.md",
        "# G\n\n@ref BARE, @ref pot::pot_fill, @ref mode::HOT, @ref mark, @ref size, @ref far\n\n"
        "<div>\n    <div>\n| a |\n| - |\n| b |\n        <div>@anchor far Far</div>\n    "
        "</div>\n</div>\n");
    shell_write("d/p.h", "#define BARE 1\n#define OTHER 2\n/** A pot. */\nstruct pot;\n/** "
                         "Fills.\n @memberof pot */\n"
                         "void pot_fill(void);\n/** Modes. */\nenum mode { HOT };\n/** A box. "
                         "*/\nstruct box { int size; };\n"
                         "/** @defgroup size Sizes\n Text. @anchor mark */\n");
    assert_shell(BOOK "--strict d; grep -l OTHER " GROUP "/*.tpp", "");
    assert_contains(TOPIC("g"), LINK("p_h") "#BARE>");
    assert_contains(TOPIC("g"), LINK("class_pot") "#pot_fill>");
    assert_contains(TOPIC("g"), LINK("p_h") "#HOT>");
    assert_contains(TOPIC("g"), LINK("group_size") "#Sizes>Sizes</a>");
}
END_TEST

START_TEST(circles_are_named_and_the_book_is_whole)
{
    shell_write(
        "d/p.h",
        "/// A.\nstruct A : B { void a(); };\n/// B.\nstruct B : A { void b(); };\n"
        "/** @defgroup x X\n @ingroup y\n Ex. */\n/** @defgroup y Y\n @ingroup x\n Why. */\n"
        "/// Fine.\ntemplate <int N> struct T : T<N - 1> { void t(); };\n");
    assert_shell(
        BOOK "d" BRIEF TREE,
        "d/p.h:4 bad-order\nd/p.h:8 bad-order\n0 index Contents;0 reference Reference;1 group_y Y;"
        "2 group_x X;1  Classes;2 class_A A;2 class_B B;2 class_T T;1 p_h p.h;");
}
END_TEST

START_TEST(a_deep_hierarchy_grows_in_proportion)
{
    assert_shell("mkdir d; for i in $(seq 300); do echo \"/// C.\nstruct C$i : C$((i - 1)) { void "
                 "f$i(); };\"; done >d/p.h;" BOOK
                 "--strict d; for i in 20 300; do grep -o '#C[0-9]*::f' " GROUP
                 "/class_C${i}_en-us.tpp | sort -u | wc -l; done",
                 "8\n8\n");
}
END_TEST

START_TEST(the_index_is_by_letter_without_a_shared_prefix)
{
    assert_shell("mkdir d; for c in a b c d e f g h i j k l m n o p q r s t u v w x; do echo \"/// "
                 "Does $c.\nvoid pot_${c}x();\"; done >d/p.h;" BOOK "--strict d",
                 "");
    assert_contains(strstr(TOPIC("reference"), "label=Letter_K"),
                    "<tt>pot_kx</tt></a><tab>Does k.");
    assert_contains(TOPIC("reference"), "label=Index_of_symbols");
}
END_TEST

START_TEST(a_header_within_a_namespace_belongs_to_it)
{
    shell_write("d/All.h",
                "#ifndef ALL_H\n#define ALL_H\nnamespace Upp {\n#include \"Pot.h\"\n}\n#endif\n");
    shell_write(
        "d/Pot.h",
        "class Lid;\nclass Pot { int m; public: void Fill(); };\ninline void Pot::Fill() {}\n");
    assert_shell(BOOK "--strict --undocumented d;" TREE,
                 "0 index Contents;0 reference Reference;1 namespace_Upp Upp;2 class_Upp_Pot Pot;1 "
                 "Pot_h Pot.h;");
    assert_contains(TOPIC("class_Upp_Pot"), "All.h");
    assert_lacks(TOPIC("reference"), "Lid");
}
END_TEST

START_TEST(the_contents_of_one_document_list_its_classes)
{
    shell_write("a.h", "namespace n {\n/** A. */\nclass A { public: /** F. */ void f(); };\n"
                       "/** B. */\nclass B { public: /** G. */ void g(); };\n}\n");
    assert_shell("ptf2qtf --book a.h -o a.qtf", "");
    const char *page = shell_page("a.qtf");
    assert_contains(page, "Contents 3 margin=233: <a #class_n_A.n::A><tt>n::A</tt></a>\n"
                          "Contents 3 margin=233: <a #class_n_B.n::B><tt>n::B</tt></a>\n");
    assert_lacks(page, ">Summary</a>");
}
END_TEST

void add_reference_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_test(tests, a_class_is_a_page_with_its_kin);
    tcase_add_test(tests, a_header_keeps_its_labels_on_rows);
    tcase_add_test(tests, private_things_are_left_out_unless_asked_for);
    tcase_add_test(tests, a_group_is_one_page_from_all_headers);
    tcase_add_test(tests, guides_link_to_what_can_mean_one_thing);
    tcase_add_test(tests, a_reference_reaches_any_declaration);
    tcase_add_test(tests, circles_are_named_and_the_book_is_whole);
    tcase_add_test(tests, a_deep_hierarchy_grows_in_proportion);
    tcase_add_test(tests, the_index_is_by_letter_without_a_shared_prefix);
    tcase_add_test(tests, a_header_within_a_namespace_belongs_to_it);
    tcase_add_test(tests, the_contents_of_one_document_list_its_classes);
}
