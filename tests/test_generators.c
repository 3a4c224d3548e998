/* What the settings of MkDocs, mdBook, Jekyll and Maven say of their books. */
#include "suites.h"
#include "support/book.h"
#include "support/shell.h"

START_TEST(mkdocs_inherits_and_excludes)
{
    shell_write("conf/base.yml",
                "site_name: !ENV [NAME, Tea]\nshared: &list [z.md, a.md]\nnav:\n  - Part: *list\n"
                "defaults: &defaults {base_path: [demos]}\nmarkdown_extensions:\n  "
                "pymdownx.snippets:\n    <<: *defaults\n");
    shell_write(
        "site.yml",
        "INHERIT: conf/base.yml\nsite_url: https://t.example/\nuse_directory_urls: Off\n"
        "exclude_docs: |\n  # Own.\n  /plan.md\n  parts/\n  !parts/kept.md\ndraft_docs: wip*\n");
    shell_write("demos/boil.c", "boil();\n");
    shell_write(
        "docs/z.md",
        "# Caf\u00e9 mode\n\n`#!c++ fill()` `#!/bin/sh` [p](plan.md)\n\n--8<-- \"boil.c\"\n");
    shell_write("docs/a.md", "# A\n\n[mode](z.md#cafe-mode)\n");
    assert_shell(
        "mkdir docs/parts docs/x; for f in plan x/plan parts/a parts/kept wip1; do echo \"# $f\" "
        ">docs/$f.md; done;" BOOK "--strict site.yml;" TREE,
        "0 index Tea;0  Part;1 z Caf\u00e9 mode;1 a A;0 parts_kept parts/kept;0 x_plan x/plan;");
    assert_contains(TOPIC("z"), "<tt>fill()</tt> <tt>#!/bin/sh</tt> <a "
                                "https://t.example/plan.html>p</a>\nDefault: boil();");
}
END_TEST

START_TEST(aliases_of_yaml_have_a_limit)
{
    shell_write("docs/a.md", "# A\n");
    assert_shell("(echo 'site_name: T'; echo 'a0: &a0 [x, x]'; for i in $(seq 40); do echo \"a$i: "
                 "&a$i [*a$((i - 1)), *a$((i - 1))]\"; done) >mkdocs.yml;" BOOK
                 "mkdocs.yml" BRIEF TREE,
                 "mkdocs.yml:14 bad-settings\n0 index T;0 a A;");
}
END_TEST

START_TEST(mdbook_takes_any_toml_and_only_its_chapters)
{
    static const char *const forms[] = {
        "# The [book] table.\nbook.title = 'T'\nbook.'src' = \"text\"\n",
        "book = { title = \"\"\"\nT\"\"\", src = 'text', authors = ['a', # one\n'b'] }\n",
        ("[output.html]\ntitle = 'No'\n[[a.b]]\nsrc = 'no'\n"
         "[ book ] # ours\ntitle = \"\\u0054\"\nsrc = 'text'\n")};
    shell_write("text/SUMMARY.md", "- [A](a.md)\n");
    shell_write("text/a.md", "# A\n\n1. ```c\n   {{#include two.c}}\n   ```\n\n{{#include "
                             "part.md}}\n\n```rust,ignore\n# fn main() {\n#[a]\n## b\n#\n```\n");
    shell_write("text/two.c", "one\ntwo\n");
    shell_write("text/part.md", "Part.\n");
    shell_write("text/loose.md", "# Loose\n\n{{#include two.c:3:4}}\n");
    for (size_t index = 0; index < G_N_ELEMENTS(forms); index++) {
        shell_write("book.toml", forms[index]);
        assert_shell(BOOK "--strict book.toml;" TREE, "0 index T;0 a A;");
    }
    assert_contains(TOPIC("a"), "<tt>two</tt>\nDefault: Part.\nCode");
    assert_contains(TOPIC("a"), ": <tt>#[a]</tt>\nCode framed=0,0: <tt># b</tt>\n");
    assert_lacks(TOPIC("a"), "main");
    shell_write("book.toml", "book.src = 'text'\nbook.title = 'open\n");
    assert_shell(BOOK "text" BRIEF TOPICS,
                 "book.toml:2 bad-settings\ntext/loose.md:3 missing-snippet\na index loose\n");
}
END_TEST

START_TEST(jekyll_leaves_out_what_it_would_not_publish)
{
    shell_write("_config.yml",
                "exclude: [NOTES.md, '*.draft.md']\ncollections:\n  guides: {output: true}\n");
    shell_write("later.md", "---\npublished: no\n---\nText.\n");
    shell_write("a.md", "# A\n\n[x]({{ site.gone }}/x)\n");
    assert_shell("mkdir _guides _drafts node_modules sub; for f in NOTES sub/NOTES sub/b.draft "
                 "_guides/g _drafts/d node_modules/n;"
                 "do echo '# T' >$f.md; done;" BOOK "_config.yml" BRIEF TOPICS,
                 "./a.md:3 unknown-directive\n_guides_g a index sub_NOTES\n");
    assert_shell(BOOK "-q --include=d.md . later.md;" TOPICS,
                 "_drafts_d _guides_g a index later sub_NOTES\n");
}
END_TEST

START_TEST(maven_fills_in_its_menus)
{
    shell_write("pom.xml", "<project><name>Tea</name><version>2</version></project>\n");
    shell_write("src/site/site.xml",
                "<project><body>\n<menu name='${project.name} ${project.version}'>\n"
                "<item name='${gone}' href='use.html'/></menu></body></project>\n");
    shell_write("src/site/apt/use.apt", "Use\n\n  Text.\n");
    shell_write("other.md", "# Other\n");
    assert_shell(BOOK "pom.xml" BRIEF TREE,
                 "src/site/site.xml:3 undefined-variable\n0 index Tea 2;0  Tea 2;1 use ${gone};");
}
END_TEST

START_TEST(mkdocs_has_section_pages_entities_and_icons)
{
    shell_write("mkdocs.yml", "site_name: K\nnav:\n  - index.md\n  - Glazes:\n    - g/index.md\n   "
                              " - 'a&lt;b&gt;': g/a.md\n");
    shell_write("docs/index.md",
                "# K\n\n:material-fire: Hot `:material-fire: x` :material-check:\n");
    shell_write("docs/g/index.md", "# All\n");
    shell_write("docs/g/a.md", "# A\n");
    assert_shell(BOOK "--strict mkdocs.yml;" TREE,
                 "0 index K;0 contents Contents;0 g_index Glazes;1 g_a a<b>;");
    assert_contains(TOPIC("index"), "Default: Hot <tt>:material-fire: x</tt> :material-check:\n");
}
END_TEST

START_TEST(only_upp_is_warned_of_what_it_cannot_draw)
{
    shell_write("a.md", "![Flow](a.svg)\n");
    shell_write("a.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><path d='M0 "
                         "0H8' marker-end='url(#m)'/></svg>");
    assert_shell("ptf2qtf -o a.html a.md; ptf2qtf -o a.qtf a.md" BRIEF, "a.md:1 faulty-figure\n");
}
END_TEST

START_TEST(a_directive_with_no_generator_is_a_warning)
{
    shell_write("d/a.md", "# A\n\n--8<-- \"x\"\n");
    shell_write("d/b.md", "# B\n\n[x]({% link a.md %})\n");
    shell_write("d/c.md", "# C\n\n@note me, {{ name }} and `{{#include x}}`\n");
    assert_shell(BOOK "d" BRIEF, "d/a.md:3 unknown-directive\nd/b.md:3 unknown-directive\n");
}
END_TEST

void add_generator_tests(TCase *tests)
{
    shell_add_fixture(tests);
    tcase_add_test(tests, mkdocs_inherits_and_excludes);
    tcase_add_test(tests, mkdocs_has_section_pages_entities_and_icons);
    tcase_add_test(tests, only_upp_is_warned_of_what_it_cannot_draw);
    tcase_add_test(tests, aliases_of_yaml_have_a_limit);
    tcase_add_test(tests, mdbook_takes_any_toml_and_only_its_chapters);
    tcase_add_test(tests, jekyll_leaves_out_what_it_would_not_publish);
    tcase_add_test(tests, maven_fills_in_its_menus);
    tcase_add_test(tests, a_directive_with_no_generator_is_a_warning);
}
