/* The directives of the inputs, and of the files that they include. Each file is read once. */
#pragma once

#include "base/words.h"
#include "read/preprocess/macro.h"
#include "source/workspace.h"

typedef enum __attribute__((packed)) {
    DIRECTIVE_OTHER,
    DIRECTIVE_IF,
    DIRECTIVE_ELSE, /* with a condition or without */
    DIRECTIVE_ENDIF,
    DIRECTIVE_DEFINE,
    DIRECTIVE_UNDEF,
    DIRECTIVE_INCLUDE,
} DirectiveKind;

typedef struct DirectiveFile DirectiveFile;

typedef struct Binding Binding;
typedef struct {
    Code code; /* after its name; "#ifdef a" has that of "#if defined(a)" */
    Macro *macro;
    Binding *binding; /* of the name that it defines or asks about, once that has been looked up */
    DirectiveFile *included; /* NULL if it is not found */
    uint32_t next_branch; /* the "#else" or "#endif" that ends this branch; or the count of all */
    DirectiveKind kind;
    bool is_guessed; /* the included file is not where a compiler with no options would look */
} Directive;

struct DirectiveFile {
    const char *path; /* from the top of the disk */
    Slice text;
    Directive *directives;
    size_t count;
    size_t read_for; /* the number of the last input that has included it */
};

enum { NAME_HASHES = 32 * 1024 };

typedef struct {
    Workspace *space;
    DocRules doc_rules; /* which tell where a comment ends */
    Arena arena;
    GHashTable *by_path;
    GHashTable *by_tail;         /* the inputs, by each end of their paths */
    GHashTable *definitions;     /* the first Macro of each name, whatever its condition */
    bool has_macro[NAME_HASHES]; /* by the quick hash of a name */
    VECTOR(DirectiveFile *) files;
    Tokens tokens; /* scratch */
    Tokens line;
} Directives;

void directives_read(Directives *all, Workspace *space, DocRules rules, Source *const *sources,
                     size_t count);
void directives_clear(Directives *all);

/* It reads one that is no input. */
DirectiveFile *directives_of(Directives *all, const Source *source);

/* From "NAME", "NAME=VALUE" or "NAME(a)=VALUE". NULL if it has no name. */
Macro *directives_predefine(Directives *all, const char *definition);

/* Every word of the code is asked about, and this rules most out with no table. */
static inline bool directives_may_define(const Directives *all, Slice name)
{
    return all->has_macro[word_quick_hash(name) % NAME_HASHES];
}

static inline bool token_is_directive(const Token *token)
{
    return token->kind == TOKEN_DEFINE || token->kind == TOKEN_CONDITIONAL ||
           token->kind == TOKEN_DIRECTIVE;
}
