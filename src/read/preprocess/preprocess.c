#include "read/preprocess/state.h"

#include "base/text.h"

static void predefine(Preprocessor *preprocessor, const char *definition)
{
    Macro *macro = directives_predefine(&preprocessor->directives, definition);
    if (macro)
        g_hash_table_insert(preprocessor->predefined,
                            arena_copy(&preprocessor->directives.arena, macro->name), macro);
}

Preprocessor *preprocessor_new(Workspace *space, DocRules rules, Source *const *sources,
                               size_t count)
{
    static const SymbolRules no_rules;
    Preprocessor *preprocessor = g_new0(Preprocessor, 1);
    directives_read(&preprocessor->directives, space, rules, sources, count);
    preprocessor->expander.arena = &preprocessor->directives.arena;
    preprocessor->rules = count > 0 && sources[0]->book ? &sources[0]->book->symbols : &no_rules;
    preprocessor->predefined = g_hash_table_new(text_hash, g_str_equal);
    preprocessor->bindings = g_hash_table_new(text_hash, g_str_equal);
    for (size_t index = 0; index < preprocessor->rules->predefined.count; index++)
        predefine(preprocessor, preprocessor->rules->predefined.items[index]);
    for (size_t index = 0; index < space->settings->predefined.count; index++)
        predefine(preprocessor, space->settings->predefined.items[index]);
    return preprocessor;
}

void preprocessor_free(Preprocessor *preprocessor)
{
    g_hash_table_unref(preprocessor->predefined);
    g_hash_table_unref(preprocessor->bindings);
    g_free(preprocessor->condition.items);
    directives_clear(&preprocessor->directives);
    g_free(preprocessor);
}
