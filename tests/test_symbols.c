/* The facts that a reference states of a symbol: what it inherits, where it is, whether it is
 * shown. */
#include "suites.h"
#include "support/book.h"
#include "support/shell.h"

#define CLASS(name) LINK("class_" name) "#"

START_TEST(an_override_takes_the_text_of_its_base)
{
    shell_write(
        "a.h", "/// Ware.\nstruct Ware {\n/// Weighs.\n/// @param unit Of mass.\nvirtual int "
               "weight(int unit, char *) const;\n"
               "/// Not virtual.\nvoid plain(); };\n"
               "/// Cup.\nstruct Cup : Ware { int weight(int, char *s) const; void plain(); };\n"
               "/// Mug.\nstruct Mug : Cup {\n/// Its own.\nint weight(int u, char *s) const "
               "override; };\n"
               "/// Any.\ntemplate <class T> struct Any {\n/// Takes.\nvirtual void take(T t); };\n"
               "/// One.\nstruct One : Any<int> { void take(int n) override; };\n");
    assert_shell(BOOK "--strict a.h; ptf2qtf --strict -o m.qtf a.h", "");
    g_autofree char *page = g_strdup(TOPIC("class_Cup"));
    assert_contains(page, "<b>weight</b>(int unit, char *s) const;</tt>\nDefault: Weighs.\n");
    assert_contains(page, "<b>Text from</b><tab>" CLASS("Ware") "Ware::weight>");
    assert_lacks(page, "Not virtual.");
    assert_contains(TOPIC("class_Mug"),
                    "Its own.\nRow: <b>Overrides</b><tab>" CLASS("Cup") "Cup::weight>");
    assert_contains(TOPIC("class_One"), "Default: Takes.\n");
    assert_contains(strstr(shell_page("m.qtf"), "label=Cup::weight"), "<b>Text from</b>");
    shell_write("Doxyfile", "INPUT = a.h\nINHERIT_DOCS = NO\n");
    assert_shell(BOOK "--strict Doxyfile", "");
    assert_lacks(TOPIC("class_Cup"), "Weighs.");
}
END_TEST

START_TEST(a_declaration_shows_the_names_that_its_text_has)
{
    shell_write("a.h", "/** @file */\nint fill(int p, char*, long);\n/// @param kept Mine.\nvoid "
                       "own(int kept);\n");
    shell_write("a.c",
                "/// Fills.\n/// @param pot Which.\nint fill(int pot, char *with, long n) {}\n"
                "/// @param other Theirs.\nvoid own(int other) {}\n");
    shell_write("Doxyfile", "INPUT = a.h a.c\n");
    assert_shell(BOOK "--strict Doxyfile", "");
    assert_contains(TOPIC("a_h"), "<b>fill</b>(int pot, char* with, long n);");
    assert_contains(TOPIC("a_h"), "<b>own</b>(int kept);");
}
END_TEST

START_TEST(a_type_leads_to_where_its_words_are)
{
    shell_write(
        "a.h",
        "/** @class Heap\n What an allocator must do. */\n/// Real.\nstruct Key { void f(); };\n"
        "/// Box.\ntemplate <class Heap, class Key> struct Box { typedef ::Key Bare;\n/// "
        "Told.\ntypedef ::Key Told;\n"
        "/// Puts.\nvoid put(Heap &h, Key k, Bare b, Told t); };\n");
    assert_shell(BOOK "--strict a.h", "");
    const char *box = strstr(TOPIC("class_Box"), "<b>put</b>(");
    assert_contains(box, "#Heap>Heap</a> &h, Key k, " CLASS("Key") "Key>Bare</a> b, " CLASS(
                             "Box") "Box::Told>Told</a> t");
}
END_TEST

START_TEST(a_doxyfile_says_whether_a_struct_goes_by_its_tag)
{
    shell_write("a.h", "/** @file */\n/// A spot.\ntypedef struct tag_spot { int x; } Spot;\n"
                       "typedef struct seed_s Seed;\n/// A seed.\nstruct seed_s { int age; };\n");
    assert_shell("echo INPUT = a.h >Doxyfile;" BOOK "--strict Doxyfile", "");
    assert_contains(TOPIC("a_h"), "label=Spot index=Spot: <b><tt>tag_spot<");
    assert_contains(TOPIC("a_h"), "label=Seed index=Seed: <b><tt>seed_s<");
    assert_shell("echo TYPEDEF_HIDES_STRUCT = YES >>Doxyfile;" BOOK "--strict Doxyfile", "");
    assert_contains(TOPIC("a_h"), "label=Spot index=Spot: <b><tt>Spot<");
    assert_contains(TOPIC("a_h"), "label=Seed index=Seed: <b><tt>Seed<");
}
END_TEST

START_TEST(a_search_for_headers_finds_the_library_and_not_its_copy)
{
    shell_write("src/pot/clay/mug.h", "/// A mug.\nstruct Mug { void fill(); };\n");
    shell_write("single_include/pot.h", "/// An old mug.\nstruct Mug { void fill(); };\n");
    shell_write("src/pot/pot.hpp", "#include \"clay/mug.h\"\n");
    shell_write("README.md", "# Pot\n");
    shell_write("Doxyfile", "PROJECT_NAME = Pot\nINPUT = README.md @SOURCES@\n");
    assert_shell(BOOK "-q Doxyfile", "");
    assert_contains(TOPIC("class_Mug"), "pot/clay/mug.h");
    assert_lacks(TOPIC("class_Mug"), "An old mug.");
}
END_TEST

START_TEST(inherited_members_go_by_access)
{
    shell_write("a.h", "/// G.\nclass G { protected:\n/// M.\nvirtual void melt();\n/// K.\nvoid "
                       "mark();\npublic:\n/// C.\nint colour(); };\n"
                       "/// T.\nclass T : public G { void melt() override; public: int side(); };\n"
                       "/// P.\nclass P : protected G { public: int side(); };\n"
                       "/// U.\nclass U : G { public: using G::mark; int side(); };\n");
    assert_shell(BOOK "--strict a.h", "");
    g_autofree char *page = g_strdup(strstr(TOPIC("class_T"), "Inherited members"));
    assert_contains(page, "G</tt></a><tab>" CLASS("G") "G::colour><tt>colour</tt></a>\n");
    assert_contains(strstr(page, "(protected)"), "G::mark><tt>mark</tt></a>\n");
    assert_lacks(page, "melt");
    assert_contains(strstr(TOPIC("class_P"), "(protected)"), "G::colour");
    assert_contains(TOPIC("class_U"), "G</tt></a><tab>" CLASS("G") "G::mark><tt>mark</tt></a>\n");
    assert_lacks(TOPIC("class_U"), "colour");
}
END_TEST

START_TEST(what_details_make_public_is_shown)
{
    shell_write("a.h",
                "namespace lib {\nnamespace detail {\nstruct Base {\n/// Gives the size.\nint "
                "size();\nprivate:\n/// Secret.\nint n; };\n"
                "/// Thing.\nstruct Thing {\n/// Runs.\nvoid run(); };\n/// Unused.\nstruct Other "
                "{ void f(); };\n"
                "/// Core.\ntemplate <class T> struct Core {\n/// Spins.\nvoid spin(); };\n}\n"
                "/// V.\nstruct Vec : detail::Base {};\nusing detail::Thing;\n/// Fast.\nusing "
                "Fast = detail::Core<int>;\n}\n");
    assert_shell(BOOK "--strict a.h;" TOPICS "cat " GROUP "/*.tpp | grep -c 'Secret\\|Unused'",
                 "a_h class_lib_Thing class_lib_Vec class_lib_detail_Core index namespace_lib "
                 "reference\n0\n");
    assert_contains(strstr(TOPIC("class_lib_Vec"), "label=lib::Vec::size"), "Gives the size.");
    assert_contains(TOPIC("class_lib_Thing"), "Default: Runs.");
    assert_contains(TOPIC("namespace_lib"), "detail::" CLASS("lib_detail_Core"));
}
END_TEST

START_TEST(a_struct_extends_another_by_its_comment)
{
    shell_write("a.h", "/// Any.\nstruct Obj { int refs; };\n/// Holds. @memberof Obj\nvoid "
                       "obj_hold(struct Obj *);\n"
                       "/// Not one. @relates Obj\nvoid obj_count(void);\n/// A door. @extends "
                       "Obj\nstruct Door { int w; };\n");
    assert_shell(BOOK "--strict a.h", "");
    assert_contains(TOPIC("class_Door"), "<b>Bases</b><tab>" CLASS("Obj"));
    assert_contains(TOPIC("class_Door"), "#obj_hold><tt>obj_hold</tt></a>\n");
}
END_TEST

static const struct {
    const char *path;
    const char *command;
    const char *setting;
    const char *line;
} includes[] = {
    {"kiln/parts/a.h", "", "", "#include <a.h>"},
    {"kiln/include/parts/a.h", "", "", "#include <parts/a.h>"},
    {"kiln/parts/a.h", "", "STRIP_FROM_INC_PATH = . kiln nowhere", "#include <parts/a.h>"},
    {"kiln/a.h", "@headerfile a.h <kiln/Pot>", "", "#include <kiln/Pot>"},
    {"kiln/a.h", "@headerfile pot.h \"\"", "", "#include \"pot.h\""},
    {"kiln/a.h", "@class Pot a.h \"kiln/pot.h\"", "", "#include \"kiln/pot.h\""},
    {"kiln/a.h", "@class Pot a.h kiln/Pot", "", "#include <kiln/Pot>"},
    {"kiln/a.h", "", "SHOW_HEADERFILE = NO", ""},
};

START_TEST(the_include_line_is_one_that_compiles)
{
    g_autofree char *header = g_strdup_printf(
        "/** %s\n * A pot. */\nstruct Pot { void fill(); };\n", includes[_i].command);
    g_autofree char *settings =
        g_strdup_printf("INPUT = kiln\nRECURSIVE = YES\n%s\n", includes[_i].setting);
    shell_write(includes[_i].path, header);
    shell_write("Doxyfile", settings);
    assert_shell("ptf2qtf --strict --book --to=html -d o Doxyfile; sed 's/<[^>]*>//g; s/&lt;/</; "
                 "s/&gt;/>/; s/&quot;/\"/g' o/class_Pot.html |"
                 "grep 'include\\|Pot>$' | tr -d '\\n'",
                 includes[_i].line);
}
END_TEST

START_TEST(what_a_reader_needs_is_shown_without_a_comment)
{
    shell_write("a.h", "class Pot { public: void fill(); };\nclass Lid { public: void lift(); "
                       "};\nclass Far { public: void f(); };\n"
                       "/// Makes one. See Lid::lift.\nPot make();\n/** @name Short\n@{ "
                       "*/\n#define soak() 1\n/** @} */\nint status();\n");
    assert_shell(BOOK "--strict a.h;" TOPICS "ptf2qtf -o m.qtf a.h",
                 "a_h class_Lid class_Pot index reference\n");
    assert_contains(strstr(TOPIC("a_h"), "label=Short"), "label=soak");
    assert_contains(strstr(shell_page("m.qtf"), "label=Short"), "label=soak");
    assert_lacks(TOPIC("a_h"), "status");
    shell_write("Doxyfile", "INPUT = a.h\n");
    assert_shell("echo '/** @file */' >>a.h;" BOOK "--strict Doxyfile;" TOPICS,
                 "a_h class_Far class_Lid class_Pot index reference\n");
    assert_contains(strstr(TOPIC("a_h"), "label=soak"), "<b>Declarations</b>\nRow label=status");
    assert_shell("printf 'HIDE_UNDOC_CLASSES = YES\\nHIDE_UNDOC_MEMBERS = YES' >>Doxyfile;" BOOK
                 "-q Doxyfile;" TOPICS,
                 "a_h index reference\n");
    assert_lacks(TOPIC("a_h"), "status");
}
END_TEST

START_TEST(a_header_is_summarized_by_kind)
{
    shell_write("i/a.h",
                "/** @file\n@brief Pots.\n@ingroup kinds */\n/** @defgroup kinds Kinds */\n/// "
                "Most.\n#define MOST 9\n/// A pot.\ntypedef struct pot pot;\n"
                "/// Frees.\nvoid pot_free(pot *);\n/// Its layout.\nstruct pot { int size; };\n"
                "typedef struct _seed seed;\n/// A seed.\nstruct _seed { int age; };\n");
    shell_write("i/b.h", "namespace detail {\n/// Helper.\nint helper();\n}\n");
    assert_shell(BOOK "--strict i;" TOPICS, "a_h group_kinds index reference\n");
    g_autofree char *page = g_strdup(TOPIC("a_h"));
    assert_contains(
        page, "<b>Types</b>\nRow: " LINK("a_h") "#pot><tt>pot</tt></a><tab>A pot.\nRow: " LINK(
                  "a_h") "#seed><tt>seed</tt></a><tab>A seed.\nRow: <b>Functions</b>");
    assert_contains(page, "Default: A pot.\nCode framed=0,0 label=pot-2");
    assert_contains(strstr(page, "label=pot::size"), "label=pot_free");
    assert_contains(page, "<b>Group</b><tab>" LINK("group_kinds"));
    assert_contains(TOPIC("group_kinds"), "#a_h>a.h</a><tab>Pots.");
}
END_TEST

START_TEST(the_hierarchy_passes_over_hidden_classes)
{
    shell_write("a.h", "/// Top.\nstruct A { void f(); };\nnamespace detail { struct H : A {}; "
                       "}\n/// C.\nstruct C : detail::H {};\n"
                       "/// B.\nstruct B : A {};\n/// D.\nstruct D : B {};\n/// Alone.\nstruct E { "
                       "void f(); };\n/// P.\nclass P : E {};\n");
    assert_shell(
        "ptf2qtf --strict --book --to=html -d o a.h; sed -n '/<h1/,/<nav/p' o/hierarchy.html | "
        "grep -o '</*ul\\|>[A-Z]</' | tr -d '\\n<>'",
        "ulA/ulB/ulD//ulC//ul/ul");
}
END_TEST

START_TEST(what_is_deprecated_or_to_do_is_listed)
{
    shell_write("a.h", "/// Pours.\n/// @deprecated Use a can.\n/// @todo Drop it.\nvoid pour(int "
                       "n = 1);\n/// Old.\n[[deprecated(\"x\")]] void old();\n"
                       "/// New.\n/// @bug Leaks.\n/// @xrefitem ideas \"Idea\" \"All ideas\" "
                       "Paint it.\nvoid fresh(int deprecated);\n"
                       "namespace detail {\n/// @deprecated Hidden.\nvoid h(); }\n");
    assert_shell(BOOK "--strict a.h;" TOPICS, "a_h deprecated index reference\n");
    assert_contains(TOPIC("a_h"), "<tab><i>Deprecated.</i> Old.");
    assert_contains(TOPIC("a_h"), "<tab>New.");
    assert_contains(TOPIC("deprecated"),
                    "#old><tt>old</a>()</tt><tab>Old.\nRow: " LINK(
                        "a_h") "#pour><tt>pour</a>(int n)</tt><tab>Use a can.\n");
    assert_lacks(TOPIC("deprecated"), "Hidden");
    shell_write("Doxyfile", "INPUT = a.h\nGENERATE_BUGLIST = NO\n");
    assert_shell(BOOK "--strict Doxyfile;" TOPICS, "a_h deprecated ideas index reference todo\n");
    assert_contains(strstr(TOPIC("ideas"), "All ideas"), "Paint it.");
    assert_contains(TOPIC("reference"), LINK("todo"));
}
END_TEST

START_TEST(rarer_declarations_are_understood)
{
    shell_write("a.h", "/// A box.\ntemplate <class T> struct box {};\n/// A guide.\ntemplate "
                       "<class T> box(T *) -> box<T *>;\n"
                       "/// A dial.\nclass Dial {\nQ_OBJECT\n/// Its angle.\nQ_PROPERTY(int angle "
                       "READ angle)\nint secret;\npublic:\n/// Gets it.\nint angle();\n};\n"
                       "enum Tea { Green };\n/** @var Tea Tea::Green\nNot oxidised. */\n");
    assert_shell(BOOK "--strict a.h", "");
    assert_contains(TOPIC("a_h"), "label=box-2 index=box: <b><tt>box</b></tt>");
    assert_contains(TOPIC("a_h"),
                    "label=Green index=Green: <b><tt>Green</b></tt><tab>Not oxidised.");
    assert_contains(strstr(TOPIC("class_Dial"), "Its angle."), "Heading 3 label=Dial::angle ");
    assert_lacks(TOPIC("class_Dial"), "secret");
}
END_TEST

START_TEST(copied_and_inherited_text_count_toward_the_limit)
{
    g_autofree char *word = g_strnfill(100000, 'a');
    g_autoptr(GString) header = g_string_new(NULL);
    g_string_printf(header, "struct A {\n/// Long.\n///\n/// %s\nvirtual void f(); };\n", word);
    for (size_t index = 0; index < 2000; index++)
        g_string_append_printf(header,
                               _i ? "/// B.\nstruct B%zu : A { void f(); };\n"
                                  : "/// @copydoc A::f\nvoid g%zu();\n",
                               index);
    shell_write("a.h", header->str);
    assert_shell(BOOK "a.h" BRIEF, "a.h:5 limit\n");
}
END_TEST

void add_symbols_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_test(tests, an_override_takes_the_text_of_its_base);
    tcase_add_test(tests, a_declaration_shows_the_names_that_its_text_has);
    tcase_add_test(tests, a_type_leads_to_where_its_words_are);
    tcase_add_test(tests, a_doxyfile_says_whether_a_struct_goes_by_its_tag);
    tcase_add_test(tests, a_search_for_headers_finds_the_library_and_not_its_copy);
    tcase_add_test(tests, inherited_members_go_by_access);
    tcase_add_test(tests, what_details_make_public_is_shown);
    tcase_add_test(tests, a_struct_extends_another_by_its_comment);
    tcase_add_loop_test(tests, the_include_line_is_one_that_compiles, 0, G_N_ELEMENTS(includes));
    tcase_add_test(tests, what_a_reader_needs_is_shown_without_a_comment);
    tcase_add_test(tests, a_header_is_summarized_by_kind);
    tcase_add_test(tests, the_hierarchy_passes_over_hidden_classes);
    tcase_add_test(tests, what_is_deprecated_or_to_do_is_listed);
    tcase_add_test(tests, rarer_declarations_are_understood);
    tcase_add_loop_test(tests, copied_and_inherited_text_count_toward_the_limit, 0, 2);
}
