/* Follows the directives of a file: which branches are read, in what order, and under what
 * condition. */
#include "read/preprocess/state.h"

#include "base/text.h"

enum { DEEPEST_INCLUDE = 64, USUAL_DEPTH = 8 };

/* One of an "#if" that may hold. */
typedef struct {
    size_t directive;
    const char
        *condition; /* in the words of its "#if" alone; empty where that is not to be shown */
    bool is_default;
} Branch;

/* An "#if" whose branches are being read. */
typedef struct {
    size_t first; /* these are places in the walk's branches */
    size_t current;
    size_t endif;
    const char *condition; /* of all that are open, this one too */
    ptrdiff_t open_brackets;
    bool is_decided;
    bool is_uncertain; /* these three hold within it */
    bool is_off_default;
    bool repeats_code; /* the branch before has left a bracket open, so only comments count */
} Open;

typedef struct {
    Preprocessor *preprocessor;
    const DirectiveFile *file;
    const Token **places; /* of each directive, and then of the end; NULL in an included file */
    const Token *first_token;
    size_t depth;
    VECTOR(Branch) branches;
    VECTOR(Open) open; /* the first is what is around the file */
} Walk;

/* What is predefined stays so. `record` may be NULL. */
static Binding binding_in(const Preprocessor *preprocessor, const Binding *record, Slice name)
{
    Macro *predefined = g_hash_table_size(preprocessor->predefined)
                            ? text_look_up(preprocessor->predefined, name)
                            : NULL;
    const bool is_bound =
        !predefined && record && record->input_number == preprocessor->input_number;
    return is_bound ? *record : (Binding){predefined, .is_uncertain = !predefined};
}

Binding preprocessor_binding(const Preprocessor *preprocessor, Slice name)
{
    return binding_in(preprocessor, text_look_up(preprocessor->bindings, name), name);
}

/* Every input walks the directives of what it includes, so each keeps its name's record. */
static Binding *record_of(Preprocessor *preprocessor, Directive *directive, Slice name)
{
    Arena *arena = &preprocessor->directives.arena;
    if (!directive->binding && !(directive->binding = text_look_up(preprocessor->bindings, name))) {
        *(directive->binding = ARENA_NEW(arena, Binding, 1)) = (Binding){0};
        g_hash_table_insert(preprocessor->bindings, arena_copy(arena, name), directive->binding);
    }
    return directive->binding;
}

/* The default branch is read first, and its definition stays. */
static void bind(const Walk *walk, Directive *directive, Slice name)
{
    const Open *open = &VECTOR_LAST(walk->open);
    const size_t input = walk->preprocessor->input_number;
    Binding *binding = record_of(walk->preprocessor, directive, name);
    if (binding->input_number == input && open->is_off_default)
        binding->is_uncertain = true;
    else
        *binding = (Binding){directive->macro, open->is_uncertain, open->is_off_default, input};
}

static Truth is_bound(Binding binding, bool takes_unknown_as_zero)
{
    if (binding.is_uncertain && !takes_unknown_as_zero)
        return TRUTH_UNKNOWN;
    return binding.macro && !binding.is_off_default ? TRUTH_TRUE : TRUTH_FALSE;
}

static Macro *find_certain(Expander *expander, Slice name)
{
    const Preprocessor *preprocessor = (const Preprocessor *)expander;
    if (!directives_may_define(&preprocessor->directives, name))
        return NULL;
    const Binding binding = preprocessor_binding(preprocessor, name);
    return (preprocessor->takes_unknown_as_zero ? binding.is_off_default : binding.is_uncertain)
               ? NULL
               : binding.macro;
}

typedef struct {
    DefinedNames names; /* first, since its callback is given this */
    Preprocessor *preprocessor;
} BoundNames;

static Truth is_defined(const DefinedNames *names, Slice name)
{
    const Preprocessor *preprocessor = ((const BoundNames *)names)->preprocessor;
    return is_bound(preprocessor_binding(preprocessor, name), preprocessor->takes_unknown_as_zero);
}

static Truth evaluate(Preprocessor *preprocessor, Directive *directive, bool takes_unknown_as_zero)
{
    const Code code = directive->code;
    if (!code.start)
        return TRUTH_TRUE;
    /* Most only ask for one name. */
    const bool is_negated = token_is_sign(code.start, "!");
    const Token *asks = code.start + is_negated;
    if (code.end - asks == 4 && token_is(asks, "defined") && token_is_sign(asks + 1, "(")) {
        const Truth truth =
            is_bound(binding_in(preprocessor, record_of(preprocessor, directive, asks[2].text),
                                asks[2].text),
                     takes_unknown_as_zero);
        return is_negated ? TRUTH_TRUE - truth : truth;
    }
    Tokens expanded = preprocessor->condition;
    expanded.count = 0;
    preprocessor->takes_unknown_as_zero = takes_unknown_as_zero;
    preprocessor->expander.find = find_certain;
    preprocessor->expander.keeps_defined = true;
    macros_expand(&preprocessor->expander, code, &expanded);
    const Truth truth =
        preprocessor->expander.has_failed || expanded.count == 0
            ? TRUTH_UNKNOWN
            : condition_evaluate((Code){expanded.items, expanded.items + expanded.count},
                                 &(BoundNames){{is_defined}, preprocessor}.names);
    preprocessor->condition = expanded;
    return truth == TRUTH_UNKNOWN && takes_unknown_as_zero ? TRUTH_FALSE : truth;
}

/* The name in "#if !defined(NAME)", if the branch defines it: a guard, or a default. */
static const Macro *own_macro_of(const Walk *walk, size_t index)
{
    enum { REACH = 16 };
    const Directive *directive = &walk->file->directives[index];
    const Code code = directive->code;
    if (code.end - code.start < 3 || !token_is_sign(code.start, "!") ||
        !token_is(code.start + 1, "defined"))
        return NULL;
    const Token *name = code.start + 2 + token_is_sign(code.start + 2, "(");
    for (size_t each = index + 1; each < MIN(directive->next_branch, index + REACH); each++)
        if (walk->file->directives[each].macro &&
            slices_equal(walk->file->directives[each].macro->name, name->text))
            return walk->file->directives[each].macro;
    return NULL;
}

/* It gives its name no value, or is around all other directives. */
static bool is_include_guard(const Walk *walk, size_t index)
{
    const Macro *macro = own_macro_of(walk, index);
    const Directive *directive = &walk->file->directives[index];
    const bool holds_code = walk->places && walk->places[index + 2] > walk->places[index + 1] + 1;
    return macro && directive[1].macro == macro &&
           walk->file->directives[directive->next_branch].kind == DIRECTIVE_ENDIF &&
           (directive->next_branch > index + 2 || holds_code) &&
           (code_is_empty(macro->body) ||
            (index == 0 && directive->next_branch + 1 >= walk->file->count));
}

/* `failed` says that none of the branches before holds, and then gains this one. */
static const char *word_branch(Preprocessor *preprocessor, GString *failed, Code code, Truth truth)
{
    g_autoptr(GString) condition = g_string_new(failed->str);
    condition_append(condition, truth == TRUTH_UNKNOWN ? code : (Code){0}, false);
    condition_append(failed, code, true);
    return condition->len <= LONGEST_CONDITION
               ? arena_copy(&preprocessor->directives.arena, string_slice(condition))
               : "";
}

static void move_last_to(const Walk *walk, size_t place)
{
    const Branch last = VECTOR_LAST(walk->branches);
    Branch *to = &walk->branches.items[place];
    memmove(to + 1, to, (walk->branches.count - 1 - place) * sizeof last);
    *to = last;
}

/* Adds those of the "#if" at `index` that may hold, the default one first. Tells whether that is
 * certain. */
static bool add_branches(Walk *walk, size_t index, size_t *endif)
{
    Preprocessor *preprocessor = walk->preprocessor;
    const size_t first = walk->branches.count;
    const bool is_guard = is_include_guard(walk, index);
    const bool is_shown =
        walk->places && !preprocessor_follows_doxygen(preprocessor) && !own_macro_of(walk, index);
    g_autoptr(GString) failed = is_shown ? g_string_new(NULL) : NULL;
    Truth taken = TRUTH_FALSE;
    /* In an included file it matters only for the macros of the default branches. */
    bool has_default = !walk->places && VECTOR_LAST(walk->open).is_off_default;
    for (Directive *each; (each = &walk->file->directives[index])->kind != DIRECTIVE_ENDIF;
         index = each->next_branch) {
        const Truth truth = taken == TRUTH_TRUE
                                ? TRUTH_FALSE
                                : evaluate(preprocessor, each,
                                           is_guard || preprocessor_follows_doxygen(preprocessor));
        if (truth == TRUTH_FALSE)
            continue;
        const char *condition =
            is_shown ? word_branch(preprocessor, failed, each->code, truth) : "";
        const bool is_default =
            !has_default && (truth == TRUTH_TRUE || condition_is_about_language(each->code) ||
                             evaluate(preprocessor, each, true) == TRUTH_TRUE);
        VECTOR_PUSH(walk->branches, (Branch){index, condition, is_default});
        if (is_default)
            move_last_to(walk, first);
        has_default |= is_default;
        taken = truth;
    }
    *endif = index;
    return walk->branches.count == first ||
           (walk->branches.count == first + 1 && taken == TRUTH_TRUE);
}

static void put_mark(const Walk *walk, size_t directive, BranchMark mark, const char *condition)
{
    if (!walk->places)
        return;
    Token token = *walk->places[directive];
    token.kind = TOKEN_CONDITIONAL;
    token.text = slice_of(condition);
    token.marker_length = (uint16_t)mark;
    preprocessor_put(walk->preprocessor, token);
}

/* The comment above it stands free. */
static void put_barrier(const Walk *walk, size_t directive)
{
    Token token = *walk->places[directive];
    token.kind = TOKEN_DIRECTIVE;
    token.text = slice_of("#");
    token.follows_blank_line = true;
    preprocessor_put(walk->preprocessor, token);
}

/* Returns the directive that opens the current branch of the innermost "#if". */
static size_t enter_branch(Walk *walk)
{
    Open *open = &VECTOR_LAST(walk->open);
    const Open *outer = open - 1;
    const Branch *branch = &walk->branches.items[open->current];
    const bool fits = strlen(outer->condition) + strlen(branch->condition) <= LONGEST_CONDITION;
    open->condition =
        !*branch->condition || !fits ? outer->condition
        : !*outer->condition
            ? branch->condition
            : arena_take(&walk->preprocessor->directives.arena,
                         g_strconcat(outer->condition, " && ", branch->condition, NULL));
    open->is_uncertain = outer->is_uncertain || !open->is_decided;
    open->is_off_default = outer->is_off_default || !branch->is_default;
    open->repeats_code |=
        outer->repeats_code || walk->preprocessor->open_brackets != open->open_brackets;
    if (!open->is_decided)
        put_mark(walk, branch->directive,
                 open->current > open->first ? BRANCH_FOLLOWS
                 : branch->is_default        ? BRANCH_OPENS_DEFAULT
                                             : BRANCH_OPENS_OTHER,
                 open->condition);
    return branch->directive;
}

/* A comment on what is left out must not go to the next declaration, unless that follows closely.
 */
static bool strands_comment(const Walk *walk, size_t index, size_t endif)
{
    const Token *after = walk->places[endif] + (endif < walk->file->count);
    const bool is_apart = after->follows_blank_line || !token_kind_is_code(after->kind);
    bool has_declaration = (size_t)(walk->places[endif] - walk->places[index]) > endif - index;
    for (size_t each = index; each < endif; each++)
        has_declaration |= walk->file->directives[each].kind == DIRECTIVE_DEFINE;
    return is_apart && has_declaration;
}

/* Such as the "#error" of a check of the configuration. */
static bool changes_nothing(const DirectiveFile *file, size_t index)
{
    const size_t end = file->directives[index].next_branch;
    return file->directives[end].kind == DIRECTIVE_ENDIF &&
           (end == index + 1 ||
            (end == index + 2 && file->directives[index + 1].kind == DIRECTIVE_OTHER));
}

/* These two return the directive after which the reading goes on. */
static size_t open_conditional(Walk *walk, size_t index)
{
    if (!walk->places && changes_nothing(walk->file, index))
        return walk->file->directives[index].next_branch;
    Open open = {.first = walk->branches.count,
                 .current = walk->branches.count,
                 .open_brackets = walk->preprocessor->open_brackets};
    open.is_decided = add_branches(walk, index, &open.endif);
    const bool is_empty = walk->branches.count == open.first;
    if (walk->places &&
        (is_empty ? strands_comment(walk, index, open.endif) : is_include_guard(walk, index)))
        put_barrier(walk, index);
    else if (walk->places)
        preprocessor_drop(walk->preprocessor, walk->places[index]);
    if (is_empty)
        return open.endif;
    VECTOR_PUSH(walk->open, open);
    return enter_branch(walk);
}

static size_t end_branch(Walk *walk)
{
    if (++VECTOR_LAST(walk->open).current < walk->branches.count)
        return enter_branch(walk);
    const Open open = walk->open.items[--walk->open.count];
    walk->branches.count = open.first;
    if (!open.is_decided)
        put_mark(walk, open.endif, BRANCH_CLOSES, VECTOR_LAST(walk->open).condition);
    return open.endif;
}

/* NOLINTBEGIN(misc-no-recursion): DEEPEST_INCLUDE bounds it. */
static void walk_file(Walk *walk, Open around);

/* Each file is read once for an input, as if it had a guard. */
static void include(const Walk *walk, const Directive *directive)
{
    Preprocessor *preprocessor = walk->preprocessor;
    DirectiveFile *file = directive->included;
    const bool is_found =
        file && !(preprocessor_follows_doxygen(preprocessor) &&
                  (directive->is_guessed || preprocessor->rules->follows_no_includes));
    if (!is_found || file->read_for == preprocessor->input_number ||
        walk->depth == DEEPEST_INCLUDE || file->count > preprocessor->steps)
        return;
    file->read_for = preprocessor->input_number;
    preprocessor->steps -= file->count;
    walk_file(&(Walk){preprocessor, file, .depth = walk->depth + 1}, VECTOR_LAST(walk->open));
}

static size_t follow(Walk *walk, size_t index)
{
    Directive *directive = &walk->file->directives[index];
    if (directive->kind == DIRECTIVE_IF)
        return open_conditional(walk, index);
    if (directive->kind == DIRECTIVE_ELSE || directive->kind == DIRECTIVE_ENDIF)
        return end_branch(walk);
    if (directive->kind == DIRECTIVE_DEFINE)
        bind(walk, directive, directive->macro->name);
    else if (directive->kind == DIRECTIVE_UNDEF && !code_is_empty(directive->code))
        bind(walk, directive, directive->code.start->text);
    else if (directive->kind == DIRECTIVE_INCLUDE)
        include(walk, directive);
    if (walk->places && walk->places[index]->kind != TOKEN_CONDITIONAL)
        preprocessor_put(walk->preprocessor, *walk->places[index]);
    return index;
}

/* The end of the file closes each "#if" that is still open. */
static void walk_file(Walk *walk, Open around)
{
    const size_t count = walk->file->count;
    const Token *from = walk->first_token;
    VECTOR_RESERVE(walk->open, USUAL_DEPTH);
    VECTOR_PUSH(walk->open, around);
    for (size_t index = 0;;) {
        if (walk->places)
            preprocessor_emit(walk->preprocessor, (Code){from, walk->places[index]},
                              !VECTOR_LAST(walk->open).repeats_code);
        if (index == count && walk->open.count == 1)
            break;
        const size_t last = follow(walk, index);
        from = walk->places ? walk->places[last] + (last < count) : NULL;
        index = MIN(last + 1, count);
    }
    g_free(walk->branches.items);
    g_free(walk->open.items);
}
/* NOLINTEND(misc-no-recursion) */

void preprocess(Preprocessor *preprocessor, Workspace *space, const Source *source,
                const Tokens *input, Tokens *out)
{
    enum { STEPS_PER_FILE = 20000, TOKENS_PER_TOKEN = 16, TOKENS_PER_FILE = 1000000 };
    DirectiveFile *file = directives_of(&preprocessor->directives, source);
    const Token **places = g_new(const Token *, file->count + 2);
    size_t count = 0;
    for (const Token *token = input->items; token->kind != TOKEN_END; token++)
        if (token_is_directive(token) && count < file->count)
            places[count++] = token;
    while (count < file->count + 2)
        places[count++] = &VECTOR_LAST(*input);
    file->read_for = ++preprocessor->input_number;
    preprocessor->space = space;
    preprocessor->out = out;
    preprocessor->steps = STEPS_PER_FILE;
    preprocessor->expander.budget = TOKENS_PER_FILE + TOKENS_PER_TOKEN * input->count;
    preprocessor->body_depth = out->count = 0;
    VECTOR_RESERVE(*out, input->count + input->count / 16);
    walk_file(&(Walk){preprocessor, file, places, input->items, .depth = 0},
              (Open){.condition = ""});
    preprocessor_put(preprocessor, VECTOR_LAST(*input));
    g_free(places);
}
