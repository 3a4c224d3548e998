#include "suites.h"

#include "read/ptf/classifier.h"
#include "source/source.h"

static const struct {
    const char *text;
    size_t indent;
    size_t marker_length;
    LineKind kind;
} lines[] = {
    {"", 0, 0, LINE_END},
    {"\n", 0, 0, LINE_BLANK},
    {" \t \n", 10, 0, LINE_BLANK},
    {"~~ c", 0, 2, LINE_COMMENT},
    {"   ~~~~", 3, 2, LINE_COMMENT},
    {"~ c", 0, 0, LINE_TEXT},
    {"Title", 0, 0, LINE_TEXT},
    {"  \ttext", 10, 0, LINE_TEXT},
    {"\xC2\xA0\xC2\xA0text", 2, 0, LINE_TEXT},
    {"                                        text", 40, 0, LINE_TEXT},
    {"***Title", 0, 3, LINE_SUBSECTION},
    {"*-x", 0, 1, LINE_SUBSECTION},
    {"*--+", 0, 3, LINE_TABLE_RULE},
    {" ** item", 1, 2, LINE_BULLET},
    {" *--verbose is a flag", 1, 1, LINE_BULLET},
    {" *---+--:  ", 1, 3, LINE_INDENTED_TABLE},
    {" [[iv]] item", 1, 6, LINE_NUMBER},
    {" [[a] b] text", 1, 1, LINE_TERM},
    {" [term]", 1, 1, LINE_TERM},
    {"[figure]", 0, 1, LINE_FIGURE},
    {"[]", 0, 2, LINE_LIST_BREAK},
    {"    []", 4, 2, LINE_LIST_BREAK},
    {"-----", 0, 3, LINE_FENCE},
    {"+--+", 0, 3, LINE_FENCE},
    {"--", 0, 0, LINE_TEXT},
    {"+-+", 0, 0, LINE_TEXT},
    {"  ---", 2, 3, LINE_DASHES},
    {"====", 0, 3, LINE_RULE},
    {" ===", 1, 0, LINE_TEXT},
    {"\f", 0, 1, LINE_PAGE_BREAK},
    {" \f", 2, 0, LINE_BLANK},
    {"%{toc}", 0, 2, LINE_MACRO},
    {" %{toc}", 1, 2, LINE_INDENTED_MACRO},
    {" %{name} is an RPM macro", 1, 0, LINE_TEXT},
};

/* Often enough for the patterns to be compiled to machine code on the way. */
START_TEST(classifies_a_line)
{
    Bytes bytes = {0};
    bytes_append(&bytes, slice_of(lines[_i].text));
    Source *source = source_new("line", ".", bytes);
    Classifier *classifier = classifier_new();
    for (int round = 0; round < 600; round++) {
        Line line;
        classifier_read(classifier, source_text(source), &line);
        ck_assert_int_eq(line.kind, lines[_i].kind);
        ck_assert_uint_eq(line.indent, lines[_i].indent);
        ck_assert_uint_eq(line.marker_end - line.text, lines[_i].marker_length);
    }
    classifier_free(classifier);
    source_free(source);
}
END_TEST

void add_classifier_tests(TCase *tests)
{
    tcase_add_loop_test(tests, classifies_a_line, 0, G_N_ELEMENTS(lines));
}
