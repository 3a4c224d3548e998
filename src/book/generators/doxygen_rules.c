/* What a Doxyfile says of comments, macros and symbols. */
#include "book/generators/doxyfile.h"

#include "base/text.h"
#include "book/directives.h"
#include "read/comment/languages.h"
#include "source/files.h"

/* "name=text", or "name{2}=text" for one with arguments, or "name{2|}=text" with their separator.
 */
static void add_alias(Project *project, const char *definition)
{
    const Slice name = alias_name_at(slice_of(definition));
    const char *closer = *name.end == '{' ? strchr(name.end, '}') : NULL;
    const char *equals = strchr(closer ? closer : name.end, '=');
    if (slice_is_empty(name) || !equals)
        return;
    const size_t count = *name.end == '{' ? (size_t)MAX(g_ascii_digit_value(name.end[1]), 0) : 0;
    g_hash_table_insert(project->values, alias_key(name, count), g_strdup(equals + 1));
    if (count > 0)
        g_hash_table_insert(project->values, alias_key(name, SIZE_MAX),
                            closer && closer > name.end + 2
                                ? slice_dup((Slice){name.end + 2, closer})
                                : g_strdup(","));
}

static void read_preprocessing(const Doxyfile *doxyfile)
{
    Workspace *space = doxyfile->project->space;
    SymbolRules *rules = &doxyfile->project->syntax.symbols;
    rules->keeps_all_branches = doxyfile_choice(doxyfile, "ENABLE_PREPROCESSING") == CHOICE_NO;
    rules->follows_no_includes = doxyfile_choice(doxyfile, "SEARCH_INCLUDES") == CHOICE_NO;
    rules->expands_macros = doxyfile_choice(doxyfile, "MACRO_EXPANSION") == CHOICE_YES;
    rules->expands_only_predefined = doxyfile_choice(doxyfile, "EXPAND_ONLY_PREDEF") == CHOICE_YES;
    Words words = doxyfile_words(doxyfile, "PREDEFINED");
    for (size_t index = 0; index < words.count; index++)
        VECTOR_PUSH(rules->predefined,
                    arena_copy(&space->arena, slice_of(words.items[index]->text)));
    words = doxyfile_words(doxyfile, "EXPAND_AS_DEFINED");
    if (words.count > 0 && !rules->expanded_names)
        rules->expanded_names = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    for (size_t index = 0; index < words.count; index++)
        g_hash_table_add(rules->expanded_names, g_strdup(words.items[index]->text));
    words = doxyfile_words(doxyfile, "INCLUDE_PATH");
    for (size_t index = 0; index < words.count; index++) {
        const char *path = doxyfile_find_quietly(doxyfile, words.items[index]->text);
        if (path)
            VECTOR_PUSH(rules->include_path,
                        arena_take(&space->arena,
                                   file_path_resolved(space->settings->current_folder, path)));
    }
}

/* What the pages say of a symbol beside its own text. */
static void read_page_rules(const Doxyfile *doxyfile)
{
    static const char *const lists[][2] = {{"GENERATE_DEPRECATEDLIST", "deprecated"},
                                           {"GENERATE_TODOLIST", "todo"},
                                           {"GENERATE_BUGLIST", "bug"},
                                           {"GENERATE_TESTLIST", "test"}};
    Workspace *space = doxyfile->project->space;
    SymbolRules *rules = &doxyfile->project->syntax.symbols;
    rules->hides_include_lines = doxyfile_choice(doxyfile, "SHOW_HEADERFILE") == CHOICE_NO;
    rules->titles_by_tag = doxyfile_choice(doxyfile, "TYPEDEF_HIDES_STRUCT") != CHOICE_YES;
    rules->inherits_no_text = doxyfile_choice(doxyfile, "INHERIT_DOCS") == CHOICE_NO;
    for (size_t index = 0; index < G_N_ELEMENTS(lists); index++)
        if (doxyfile_choice(doxyfile, lists[index][0]) == CHOICE_NO)
            VECTOR_PUSH(rules->omitted_lists, lists[index][1]);
    const Words words = doxyfile_words(doxyfile, "STRIP_FROM_INC_PATH");
    for (size_t index = 0; index < words.count; index++) {
        const char *path = doxyfile_find_quietly(doxyfile, words.items[index]->text);
        if (path)
            VECTOR_PUSH(rules->include_folders,
                        arena_take(&space->arena,
                                   file_path_resolved(space->settings->current_folder, path)));
    }
}

static void read_symbol_rules(const Doxyfile *doxyfile)
{
    BookSyntax *syntax = &doxyfile->project->syntax;
    SymbolRules *rules = &syntax->symbols;
    rules->statics = doxyfile_choice(doxyfile, "EXTRACT_STATIC");
    rules->lists_undocumented = doxyfile_choice(doxyfile, "EXTRACT_ALL") == CHOICE_YES;
    rules->shows_private = doxyfile_choice(doxyfile, "EXTRACT_PRIVATE") == CHOICE_YES;
    rules->shows_private_virtuals = doxyfile_choice(doxyfile, "EXTRACT_PRIV_VIRTUAL") == CHOICE_YES;
    rules->hides_internal_text = doxyfile_choice(doxyfile, "INTERNAL_DOCS") != CHOICE_YES;
    rules->shares_text_in_groups = doxyfile_choice(doxyfile, "DISTRIBUTE_GROUP_DOC") == CHOICE_YES;
    rules->takes_banners = doxyfile_choice(doxyfile, "JAVADOC_BANNER") == CHOICE_YES;
    rules->hides_bare_members = doxyfile_choice(doxyfile, "HIDE_UNDOC_MEMBERS") == CHOICE_YES;
    rules->hides_bare_classes = doxyfile_choice(doxyfile, "HIDE_UNDOC_CLASSES") == CHOICE_YES;
    rules->has_doxyfile = true;
    rules->joins_definitions |= doxyfile->file.named_by != NULL;
    Words words = doxyfile_words(doxyfile, "EXCLUDE_SYMBOLS");
    if (words.count > 0 && !rules->excluded_names)
        rules->excluded_names = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    for (size_t index = 0; index < words.count; index++) {
        if (strpbrk(words.items[index]->text, "*?"))
            VECTOR_PUSH(rules->excluded, g_pattern_spec_new(words.items[index]->text));
        else
            g_hash_table_add(rules->excluded_names, g_strdup(words.items[index]->text));
    }
    words = doxyfile_words(doxyfile, "ENABLED_SECTIONS");
    if (!syntax->sections)
        syntax->sections = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    for (size_t index = 0; index < words.count; index++)
        g_hash_table_insert(syntax->sections, g_strdup(words.items[index]->text), text_as_key("1"));
    words = doxyfile_words(doxyfile, "OUTPUT_LANGUAGE");
    if (words.count > 0)
        syntax->language = language_code(slice_of(words.items[0]->text));
    words = doxyfile_words(doxyfile, "ALIASES");
    for (size_t index = 0; index < words.count; index++)
        add_alias(doxyfile->project, words.items[index]->text);
}

void doxyfile_read_rules(const Doxyfile *doxyfile)
{
    read_symbol_rules(doxyfile);
    read_page_rules(doxyfile);
    read_preprocessing(doxyfile);
}
