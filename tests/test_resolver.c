/* Where names lead: types in declarations, references in comments, and overloads. */
#include "suites.h"
#include "support/book.h"
#include "support/shell.h"

#define CLASS(name) LINK("class_" name) "#"

START_TEST(each_type_of_a_declaration_has_its_own_link)
{
    shell_write("a.h",
                "namespace a { /// A.\nstruct Pt {}; }\nnamespace b { /// B.\nstruct Pt {}; }\n"
                "/// A node.\nstruct node {};\n/// Converts.\nb::Pt conv(a::Pt p);\n"
                "/// Drops.\nvoid drop(int node, void (*then)(long node), const node *);\n"
                "/// Any.\ntemplate <class node> void any(node n);\n");
    assert_shell(BOOK "--strict a.h", "");
    g_autofree char *page = g_strdup(TOPIC("a_h"));
    assert_contains(page, "b::" LINK("namespace_b") "#b::Pt>Pt</a> <b>conv</b>(a::" LINK(
                              "namespace_a") "#a::Pt>Pt</a> p);");
    assert_contains(page, "<b>drop</b>(int node, void (*then)(long node), const " LINK(
                              "a_h") "#node>node</a> *);");
    assert_contains(page, "<b>any</b>(node n);");
}
END_TEST

START_TEST(names_are_found_in_bases)
{
    shell_write(
        "a.h",
        "/// Other.\nenum Status { Far };\n"
        "/// A socket.\nclass Socket { public:\n/// How it went.\nenum Status { Done };\n/// "
        "Shuts.\nvoid shut(); };\n"
        "typedef Socket Alias;\n/// TCP.\nclass Tcp : public Alias { public:\n"
        "/// Before shut().\nStatus send(); };\n/// Calls Tcp::shut().\nTcp::Status end();\n");
    assert_shell(BOOK "--strict a.h", "");
    assert_contains(TOPIC("class_Tcp"), CLASS("Socket") "Socket::Status><tt>Status</a> <b>send");
    assert_contains(TOPIC("class_Tcp"), "Before " CLASS("Socket") "Socket::shut>");
    assert_contains(TOPIC("a_h"), CLASS("Socket") "Socket::Status>Status</a> <b>end");
    assert_contains(TOPIC("a_h"), "Calls " CLASS("Socket") "Socket::shut>");
}
END_TEST

START_TEST(parameters_choose_an_overload)
{
    shell_write("a.h", "/// One.\nvoid f(int a);\n/// Two.\nvoid f(int a, const int b);\n"
                       "/// See @ref f(int,int), f(int) and f(x, y).\nvoid g();\n");
    assert_shell(BOOK "--strict a.h; ptf2qtf --strict -o m.qtf a.h", "");
    assert_contains(TOPIC("a_h"), "See " LINK("a_h") "#f-2><tt>f(int,int)</tt></a>, ");
    assert_contains(shell_page("m.qtf"), "See <a #f-2><tt>f(int,int)</tt></a>, ");
}
END_TEST

START_TEST(a_parameter_is_no_link)
{
    shell_write("a.h",
                "/// An event.\nstruct Moved {\nint axis; ///< Which.\n};\n/// A size.\nint size;\n"
                "/// Onto `axis` by `size`.\nvoid onto(int size);\n");
    assert_shell("ptf2qtf --strict -o m.qtf a.h", "");
    assert_contains(shell_page("m.qtf"), "Default: Onto <tt>axis</tt> by <tt>size</tt>.\n");
}
END_TEST

/* Two parameter lists that differ in no more than this. */
static const char *const overloads[][2] = {
    {"(std::vector<int> v)", "(std::vector<std::string> v)"},
    {"(a::Pt p)", "(b::Pt p)"},
    {"(Pt p)", "(b::Pt p)"},
    {"(int) &", "(int) &&"},
    {"(T &t)", "(T &&t)"},
    {"(const char *s)", "(char *const s)"},
    {"(void (*f)(A<int>))", "(void (*f)(A<long>))"},
};

START_TEST(each_overload_keeps_its_own_text)
{
    const char *const *list = overloads[_i];
    g_autofree char *header =
        g_strdup_printf("/// A.\nstruct A {\nvirtual void f%1$s;\nvirtual void f%2$s;\n/// "
                        "Bare.\nvoid g%1$s;\nvoid g%2$s;\n};\n"
                        "/// Second.\nvoid A::f%2$s {}\n/// First.\nvoid A::f%1$s {}\n"
                        "/// B.\nstruct B : A {\nvoid f%2$s override;\n};\n",
                        list[0], list[1]);
    shell_write("a.h", header);
    assert_shell(BOOK "--strict a.h", "");
    g_autofree char *page = g_strdup(TOPIC("class_A"));
    assert_contains(strstr(strstr(page, "label=A::f "), "Default: First."), "label=A::f-2");
    assert_contains(strstr(page, "label=A::f-2"), "Default: Second.");
    assert_contains(page, "label=A::g-2");
    assert_contains(TOPIC("class_B"),
                    "Default: Second.\nRow: <b>Text from</b><tab>" CLASS("A") "A::f-2>");
}
END_TEST

START_TEST(a_copy_is_of_the_overload_that_it_names)
{
    shell_write("a.h", "/// Ints.\nvoid put(std::vector<int> v);\n/// Strings.\nvoid "
                       "put(std::vector<std::string> v);\n"
                       "/// @copydoc put(vector<string>)\nvoid add();\n");
    assert_shell("ptf2qtf --strict -o m.qtf a.h", "");
    assert_contains(shell_page("m.qtf"), "<b>add</b>();</tt>\nDefault: Strings.\n");
}
END_TEST

START_TEST(a_summary_has_every_parameter_and_no_default)
{
    shell_write("a.h", "/// A.\nvoid f(int a = (1 < 2), int b = 1 << 3, Map<int, int> c = Map<int, "
                       "int>{}, const char *s = \",)\", int e = 0);\n"
                       "/// B.\nvoid f();\n/// C.\nvoid g();\n");
    assert_shell("ptf2qtf --strict -o m.qtf a.h", "");
    assert_contains(shell_page("m.qtf"),
                    "<tt>f</a>(int a, int b, Map<int, int> c, const char *s, int e)</tt>");
}
END_TEST

START_TEST(templates_that_differ_in_their_heads_are_all_listed)
{
    shell_write("a.h", "/// A.\nstruct A {\ntemplate <class T, If<Big<T>> = 0> void f(T t);\n"
                       "template <class T, If<Small<T>> = 0> void f(T t);\n};\n");
    assert_shell(BOOK "--strict a.h", "");
    assert_contains(TOPIC("class_A"), "label=A::f-2");
}
END_TEST

START_TEST(a_specialization_is_a_type_under_its_template)
{
    shell_write(
        "a.h", "template <class T> struct Cone;\n"
               "/// Small.\ntemplate <> struct Cone<std::pair<int,char>> { static void bend(); };\n"
               "/// Large.\ntemplate <> struct Cone<long> { static void bend(); };\n"
               "/// Bends much.\nvoid Cone<long>::bend() {}\n"
               "/// Makes a @ref Cone<std::pair<int, char> > \"cone\", or "
               "`Cone<long>::bend`.\nCone<long> make(Cone<bool>);\n");
    assert_shell(
        BOOK "--strict a.h;" TREE,
        "0 index Contents;0 reference Reference;1 class_Cone Cone;2 class_Cone_long Cone<long>;"
        "2 class_Cone_std_pair_int_char Cone<std::pair<int, char>>;1 a_h a.h;");
    assert_contains(TOPIC("class_Cone"),
                    "<b>Specializations</b>\nRow: " CLASS("Cone_std_pair_int_char"));
    assert_contains(TOPIC("class_Cone_long"), "<b>Template</b><tab>" CLASS("Cone") "Cone>");
    assert_contains(TOPIC("class_Cone_long"), "Default: Bends much.");
    assert_lacks(TOPIC("class_Cone_std_pair_int_char"), "Bends much.");
    g_autofree char *page = g_strdup(strstr(TOPIC("a_h"), "label=make"));
    assert_contains(page, CLASS("Cone_long") "Cone<long>><tt>Cone</a><long> <b>make</b>(" CLASS(
                              "Cone") "Cone>");
    assert_contains(
        page, "Makes a " CLASS("Cone_std_pair_int_char") "Cone<std::pair<int,_char>>>cone</a>");
    assert_contains(page, "or " CLASS("Cone_long") "Cone<long>::bend>");
}
END_TEST

START_TEST(marks_of_code_go_by_place)
{
    shell_write("a.ptf", "{b}\n\n%{code|marks=2,1;4,1,b;9,9;x;6,1}\n+---\nb b b \u00E9\n+---\n");
    assert_shell("ptf2qtf --strict -o a.qtf a.ptf", "");
    assert_contains(shell_page("a.qtf"), "<tt>b <b>b</b> <a #b>b</a> \u00E9</tt>");
}
END_TEST

void add_resolver_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_test(tests, each_type_of_a_declaration_has_its_own_link);
    tcase_add_test(tests, names_are_found_in_bases);
    tcase_add_test(tests, parameters_choose_an_overload);
    tcase_add_test(tests, a_parameter_is_no_link);
    tcase_add_loop_test(tests, each_overload_keeps_its_own_text, 0, G_N_ELEMENTS(overloads));
    tcase_add_test(tests, a_copy_is_of_the_overload_that_it_names);
    tcase_add_test(tests, a_summary_has_every_parameter_and_no_default);
    tcase_add_test(tests, templates_that_differ_in_their_heads_are_all_listed);
    tcase_add_test(tests, a_specialization_is_a_type_under_its_template);
    tcase_add_test(tests, marks_of_code_go_by_place);
}
