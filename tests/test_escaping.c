/* A seeded property: whatever the text and wherever it stands, U++ reads that very text. */
#include "suites.h"
#include "support/trial.h"

enum { ROUNDS = 300 };

typedef enum { AS_TEXT, AS_VERBATIM, AS_LINK, AS_VALUE, AS_HEADER, AS_INDEX_ENTRY } Role;

static const struct {
    const char *document; /* with the text at each '@' */
    const char *style;
    Role role;
} positions[] = {
    {" ---\n @\n", "Title", AS_TEXT},
    {"* @\n", "Heading 2", AS_TEXT},
    {"%{toc}\n\n* @\n", "Contents 2", AS_TEXT},
    {" @\n", "Default", AS_TEXT},
    {" <<<@>>>\n", "Default", AS_TEXT},
    {" {@}\n", "Default", AS_TEXT},
    {" {{{./a}<<@>>}}\n", "Default", AS_TEXT},
    {" * @\n", "List Item", AS_TEXT},
    {" [@]\n", "Term", AS_TEXT},
    {"*--+\n| @ |\n*--+\n", "Table Cell", AS_TEXT},
    {"*--+\n|| @\n*--+\n", "Table Header", AS_TEXT},
    {"[a] @\n", "Caption", AS_TEXT},
    {"---\n@\n---\n", "Code", AS_VERBATIM},
    {"+--\n@\n+--\n", "Code", AS_VERBATIM},
    {" {{{./@}a}}\n", "Default", AS_LINK},
    {" ${v}\n", "Default", AS_VALUE},
    {"*--+\n| ${v} |\n*--+\n", "Table Cell", AS_VALUE},
    {"---\n${v}\n---\n", "Code", AS_VALUE},
    {" a\n", "Default", AS_HEADER},
    {"%{symbol|name=@}\n a\n", "Default", AS_INDEX_ENTRY},
};

/* Rich in the pairs that are commands in QTF, and now and then longer than the writer's buffers. */
static GString *random_text(GRand *random)
{
    static const char *const pieces[] = {
        "--",    "++", "::", "||",   "{{", "}}", "@@", "$$",           "^^",  "^H",        "-|",
        "@$41;", "{:", "``", "\\\\", "é",  "中", "😀",  "\xEF\xBF\xBD", "x y", "x\xC2\xA0y"};
    GString *text = g_string_new("x");
    const int length = g_rand_int_range(random, 0, g_rand_int_range(random, 0, 50) ? 40 : 9000);
    for (int count = 0; count < length; count++) {
        if (g_rand_boolean(random))
            g_string_append(text, pieces[g_rand_int_range(random, 0, G_N_ELEMENTS(pieces))]);
        else
            g_string_append_c(text, (char)g_rand_int_range(random, '!', '~' + 1));
    }
    return text;
}

static char *spell(const char *text, Role role)
{
    const char *special = role == AS_VERBATIM      ? ""
                          : role == AS_INDEX_ENTRY ? "\\|={}"
                                                   : "\\|~=-+*[]<>{}";
    GString *spelled = g_string_new(NULL);
    for (; *text; text++)
        g_string_append_c(g_string_append(spelled, strchr(special, *text) ? "\\" : ""), *text);
    return g_string_free(spelled, FALSE);
}

static char *found_in(const QtfText *page, const char *style, Role role)
{
    if (role == AS_HEADER) {
        const char *qtf = g_ptr_array_index(page->running, 0);
        QtfText header = qtf_read(qtf, strlen(qtf));
        char *found = g_strdup(header.error ? header.error : qtf_paragraph(&header, 0)->text->str);
        qtf_text_clear(&header);
        return found;
    }
    for (guint index = 0; index < page->paragraphs->len; index++) {
        const QtfParagraph *paragraph = qtf_paragraph(page, index);
        if (strcmp(paragraph->style, style) != 0)
            continue;
        if (role == AS_INDEX_ENTRY)
            return g_strdup(strstr(paragraph->layout->str, " index=") + strlen(" index="));
        return g_strdup(role == AS_LINK ? paragraph->link + strlen("./") : paragraph->text->str);
    }
    return g_strdup("no such paragraph");
}

START_TEST(random_text_survives)
{
    const Role role = positions[_i].role;
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    for (int round = 0; round < ROUNDS; round++) {
        g_autoptr(GString) text = random_text(random);
        g_autofree char *spelled = spell(text->str, role);
        g_autofree char *quoted = g_shell_quote(text->str);
        g_autofree char *settings = role == AS_VALUE
                                        ? g_strconcat("file=a.vm define=v=", quoted, NULL)
                                    : role == AS_HEADER ? g_strconcat("header=", quoted, NULL)
                                                        : g_strdup("");
        g_autoptr(GString) document = g_string_new(positions[_i].document);
        g_string_replace(document, "@", spelled, 1);

        g_autoptr(Trial) trial = trial_run(settings, slice_of(document->str));
        QtfText page = qtf_read(trial->qtf->str, trial->qtf->len);
        ck_assert_pstr_eq(page.error, NULL);
        g_autofree char *found = found_in(&page, positions[_i].style, role);
        ck_assert_str_eq(found, text->str);
        qtf_text_clear(&page);
    }
}
END_TEST

START_TEST(a_long_gap_is_one_space)
{
    g_autofree char *document = g_strdup_printf(" a%*sb%*s\n c\n", 4090 + _i, "", 9000, "");
    g_autoptr(Trial) trial = trial_run("", slice_of(document));
    g_autofree char *page = trial_page(trial);
    ck_assert_str_eq(page, "Default: a b c\n");
}
END_TEST

void add_escaping_tests(TCase *tests)
{
    tcase_add_loop_test(tests, random_text_survives, 0, G_N_ELEMENTS(positions));
    tcase_add_loop_test(tests, a_long_gap_is_one_space, 0, 10);
}
