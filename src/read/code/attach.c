#include "read/code/attach.h"

#include "base/text.h"
#include "read/code/gutter.h"
#include "read/comment/conditions.h"
#include "read/comment/languages.h"

static Symbol *symbol_of(const Attacher *attacher, size_t index)
{
    return &attacher->unit->symbols.items[index];
}

static Declaration *declaration_of(const Attacher *attacher, size_t index)
{
    return &attacher->declarations->items[index];
}

static void push(const Attacher *attacher, Symbol symbol)
{
    symbol.unit = attacher->unit;
    VECTOR_PUSH(attacher->unit->symbols, symbol);
    VECTOR_PUSH(*attacher->declarations, (Declaration){0});
}

static Comment *new_comment(const Attacher *attacher, const Token *token, Passage passage)
{
    return comment_new(attacher->unit, token->text, token->kind == TOKEN_TRAILING_DOC, passage);
}

/* Groups pass through namespaces, but not through records. */
static SymbolIndex current_owner(const Attacher *attacher)
{
    const SymbolIndex symbol = attacher->scopes[attacher->depth].symbol;
    const SymbolKind kind = symbol_of(attacher, symbol)->kind;
    return kind == SYMBOL_RECORD || kind == SYMBOL_ENUM ? symbol : 0;
}

static const OpenGroup *innermost_group(const Attacher *attacher)
{
    const OpenGroup *group = attacher->groups.count ? &VECTOR_LAST(attacher->groups) : NULL;
    return group && group->owner == current_owner(attacher) ? group : NULL;
}

static SymbolIndex add_symbol(Attacher *attacher, Symbol symbol)
{
    Unit *unit = attacher->unit;
    const Scope *scope = &attacher->scopes[attacher->depth];
    const SymbolIndex index = (SymbolIndex)unit->symbols.count;
    symbol.parent = scope->symbol;
    symbol.access = scope->access;
    symbol.is_withheld = attacher->hidden_depth > 0;
    symbol.group = innermost_group(attacher) ? innermost_group(attacher)->section : 0;
    push(attacher, symbol);
    Symbol *parent = symbol_of(attacher, scope->symbol);
    *(parent->last_child ? &symbol_of(attacher, parent->last_child)->next : &parent->first_child) =
        index;
    parent->last_child = index;
    return index;
}

static SymbolIndex add_comment_symbol(Attacher *attacher, SymbolKind kind, Comments comments)
{
    return add_symbol(
        attacher, (Symbol){.kind = kind, .at = comments.first->text.start, .comments = comments});
}

void attach_conditional(Attacher *attacher, const Token *token)
{
    const BranchMark mark = (BranchMark)token->marker_length;
    Access *access = &attacher->scopes[attacher->depth].access;
    attacher->condition =
        slice_is_empty(token->text) ? NULL : arena_copy(attacher->unit->arena, token->text);
    if (mark == BRANCH_OPENS_DEFAULT || mark == BRANCH_OPENS_OTHER) {
        VECTOR_PUSH(attacher->branches,
                    (OpenBranch){attacher->depth, *access, *access, mark == BRANCH_OPENS_DEFAULT});
        return;
    }
    if (attacher->branches.count == 0)
        return;
    OpenBranch *branch = &VECTOR_LAST(attacher->branches);
    branch->after = branch->is_default ? *access : branch->after;
    branch->is_default = false;
    if (branch->scope_depth == attacher->depth)
        *access = mark == BRANCH_CLOSES ? branch->after : branch->before;
    if (mark == BRANCH_CLOSES) {
        attacher->branches.count--;
        if (attacher->doubtful)
            declaration_of(attacher, attacher->doubtful)->touches_endif =
                !token[1].follows_blank_line;
    } else if (attacher->branches.count == attacher->doubtful_depth + 1) {
        /* With another branch, the comment is for what the branches declare. */
        attacher->branched = attacher->doubtful;
        attacher->doubtful = 0;
    }
}

void attach_free_waiting(Attacher *attacher)
{
    if (attacher->waiting.first)
        add_comment_symbol(attacher, SYMBOL_NOTE, attacher->waiting);
    attacher->waiting = (Comments){0};
}

static void close_group(Attacher *attacher)
{
    const bool has_symbol = VECTOR_LAST(attacher->groups).symbol != 0;
    attacher->groups.count--;
    if (has_symbol)
        add_symbol(attacher, (Symbol){.kind = SYMBOL_GROUP_END});
    attacher->last_group = 0;
}

static void close_unbraced(Attacher *attacher)
{
    while (innermost_group(attacher) && !innermost_group(attacher)->is_braced)
        close_group(attacher);
}

static void open_group(Attacher *attacher, SymbolIndex symbol, bool is_braced)
{
    const OpenGroup *outer = innermost_group(attacher);
    const OpenGroup group = {symbol, symbol || !outer ? symbol : outer->section,
                             current_owner(attacher), is_braced, 0};
    VECTOR_PUSH(attacher->groups, group);
}

/* Without braces, "@name" holds all up to the next group, and the others hold nothing. */
static void read_group(Attacher *attacher, Comment *comment)
{
    attach_free_waiting(attacher);
    close_unbraced(attacher);
    const SymbolIndex symbol =
        add_comment_symbol(attacher, SYMBOL_GROUP, (Comments){comment, comment});
    open_group(attacher, symbol, comment->passage.opens);
    attacher->last_group = comment->passage.opens ? 0 : symbol;
}

/* Where it is too late for a lone "@{". */
static void settle_group(Attacher *attacher)
{
    const Symbol *group = unit_symbol(attacher->unit, attacher->last_group);
    if (group && group->comments.first->passage.rule->group != GROUP_OF_MEMBERS)
        close_unbraced(attacher);
    attacher->last_group = 0;
}

/* DISTRIBUTE_GROUP_DOC: the members of a section that have no comment get that of the first. */
static void share_text(Attacher *attacher, SymbolIndex index)
{
    OpenGroup *group = innermost_group(attacher) ? &VECTOR_LAST(attacher->groups) : NULL;
    Symbol *symbol = symbol_of(attacher, index);
    if (!group || !symbol_rules(symbol)->shares_text_in_groups ||
        (group->symbol && symbol_of(attacher, group->symbol)->comments.first->passage.rule->group !=
                              GROUP_OF_MEMBERS))
        return;
    group->first = group->first ? group->first : index;
    const Comment *first = symbol_of(attacher, group->first)->comments.first;
    if (!first || symbol->comments.first || first->passage.kind != PASSAGE_TEXT)
        return;
    comments_append(&symbol->comments,
                    comment_new(attacher->unit, first->text, false, first->passage));
    symbol->may_have_other_parameters =
        symbol_of(attacher, group->first)->may_have_other_parameters = true;
}

SymbolIndex attach_declaration(Attacher *attacher, SymbolKind kind, const char *at,
                               Declaration declaration)
{
    Symbol symbol = {.kind = kind, .at = at, .condition = attacher->condition};
    settle_group(attacher);
    comments_move(&symbol.comments, &attacher->waiting);
    const SymbolIndex index = add_symbol(attacher, symbol);
    *declaration_of(attacher, index) = declaration;
    attacher->scopes[attacher->depth].last_declared = index;
    if (attacher->branched && attacher->branches.count > attacher->doubtful_depth)
        declaration_of(attacher, attacher->branched)->after_else = index;
    attacher->branched = 0;
    if (attacher->doubtful && attacher->branches.count <= attacher->doubtful_depth) {
        const bool is_sibling =
            symbol_of(attacher, attacher->doubtful)->parent == symbol_of(attacher, index)->parent;
        declaration_of(attacher, attacher->doubtful)->after_endif = is_sibling ? index : 0;
        attacher->doubtful = 0;
    }
    if (symbol.comments.first) {
        attacher->doubtful = attacher->branches.count > attacher->waiting_depth ? index : 0;
        attacher->doubtful_depth = attacher->waiting_depth;
    }
    share_text(attacher, index);
    return index;
}

static void read_brace(Attacher *attacher, PassageKind kind)
{
    if (kind == PASSAGE_CLOSE) {
        attach_free_waiting(attacher);
        close_unbraced(attacher);
        if (innermost_group(attacher))
            close_group(attacher);
    } else if (attacher->last_group) {
        VECTOR_LAST(attacher->groups).is_braced = true;
        attacher->last_group = 0;
    } else {
        open_group(attacher, 0, true);
    }
}

void attach_end_scope(Attacher *attacher)
{
    attach_free_waiting(attacher);
    attacher->doubtful = 0;
    while (current_owner(attacher) && innermost_group(attacher))
        close_group(attacher);
}

/* As Doxygen has it: one line after slashes, or a lone "@brief". */
static bool is_brief_alone(const Comment *comment)
{
    const ProseLines lines = comment_lines(comment);
    if (lines.start == lines.end || prose_find_details(lines) < lines.end)
        return false;
    const CommandRule *rule = command_of_line(lines.start).rule;
    return rule ? rule->is_brief
                : lines.end == lines.start + 1 && comment->text.start[1] == '/' &&
                      slice_find(comment->text, '\n') == comment->text.end &&
                      text_has_word(lines.start->text);
}

static bool has_brief(const Comment *comment)
{
    const ProseLines lines = comment_lines(comment);
    for (const ProseLine *line = lines.start; line < lines.end; line++)
        if (command_of_line(line).rule && command_of_line(line).rule->is_brief)
            return true;
    return is_brief_alone(comment);
}

/* An open line may stand between a brief and its details. The details may come first only if the
 * brief stands apart from its declaration too, since a heading looks the same otherwise. */
static bool completes(const Comments *waiting, const Comment *comment, const Token *token)
{
    const Comment *first = waiting->first;
    if (!first || first != waiting->last)
        return false;
    if (is_brief_alone(first))
        return !has_brief(comment);
    return token[1].follows_blank_line && !token_is_doc(token + 1) && is_brief_alone(comment) &&
           !has_brief(first);
}

static void read_text(Attacher *attacher, Comment *comment, const Token *token, bool is_first)
{
    const Scope *scope = &attacher->scopes[attacher->depth];
    if (token->kind == TOKEN_TRAILING_DOC) {
        comments_append(
            &symbol_of(attacher, scope->last_declared ? scope->last_declared : scope->symbol)
                 ->comments,
            comment);
        return;
    }
    const ProseLines lines = comment_lines(comment);
    const bool stands_apart = token[1].follows_blank_line || token_is_doc(token + 1);
    const bool opens_section = comment->passage.kind == PASSAGE_NOTE ||
                               prose_starts_with_section(lines) ||
                               (stands_apart && prose_starts_with_title(lines));
    if (opens_section ||
        (token->follows_blank_line && is_first && !completes(&attacher->waiting, comment, token)))
        attach_free_waiting(attacher);
    if (opens_section)
        close_unbraced(attacher);
    comments_append(&attacher->waiting, comment);
    attacher->waiting_depth = attacher->branches.count;
    if (opens_section)
        attach_free_waiting(attacher);
}

static bool is_hidden(Attacher *attacher, const Token *token, const Passage *passage)
{
    if (passage->kind == PASSAGE_HIDE &&
        (attacher->hidden_depth > 0 ||
         !condition_holds(passage->name, attacher->unit->source->book))) {
        if (attacher->hidden_depth++ == 0)
            attacher->hider = token;
    } else if (passage->kind == PASSAGE_SHOW && attacher->hidden_depth > 0) {
        attacher->lacks_end = --attacher->hidden_depth > 0;
    }
    return attacher->hidden_depth > 0 || passage_hides_or_shows(passage);
}

typedef struct {
    Neighbor neighbor;
    const Token *first; /* of the unit */
    const Token *comment;
} Beside;

/* The declaration has not been read yet, so its tokens are looked through. */
static bool has_parameter(const Neighbor *neighbor, Slice name)
{
    enum { REACH = 200 };
    const Beside *beside = (const Beside *)neighbor;
    const Token *token = beside->comment + 1;
    if (beside->comment->kind == TOKEN_TRAILING_DOC)
        for (token = beside->comment;
             token > beside->first && beside->comment - token < REACH && !token->starts_line;)
            token--;
    if (token->kind == TOKEN_DEFINE)
        return macro_has_parameter(token->text, name);
    bool is_in_list = false;
    for (const Token *start = token;
         token->kind != TOKEN_END && token - start < REACH && !token_is_sign(token, ";{") &&
         (is_in_list || !token_is_doc(token));
         token++) {
        is_in_list |= token_is_sign(token, "(");
        if (is_in_list && slices_equal(token->text, name) && token_is_sign(token + 1, ",)=["))
            return true;
    }
    return false;
}

static ProseLines all_of(const ProseLineStore *store)
{
    return (ProseLines){store->items, store->items + store->count};
}

/* No command steers it, so it is one passage. */
static void take_ptf(Attacher *attacher, const Token *token)
{
    Unit *unit = attacher->unit;
    const size_t first = unit->lines.count;
    gutter_strip_ptf(token, unit->source->text, unit->copy, &unit->lines);
    if (unit->lines.count > first)
        VECTOR_PUSH(attacher->passages,
                    (Passage){.first_line = first, .end_line = unit->lines.count});
}

static void divide(Attacher *attacher, const Token *token)
{
    Unit *unit = attacher->unit;
    const Beside beside = {{has_parameter}, attacher->first_token, token};
    attacher->lines.count = attacher->marked.count = attacher->passages.count = 0;
    if (unit->copy == unit->source->text)
        unit->copy = arena_copy(unit->arena, source_text(unit->source));
    if (attacher->settings->has_ptf_comments)
        take_ptf(attacher, token);
    else
        gutter_strip(token, unit->source->text, unit->copy, &attacher->lines);
    if (attacher->lines.count == 0)
        return;
    comment_mark_code(all_of(&attacher->lines), &attacher->marked);
    comment_drop_languages(&attacher->marked, unit->copy, attacher->settings, unit->source->book);
    if (attacher->marked.count > 0)
        comment_drop_branches(&attacher->marked, unit->copy, unit->source->book);
    if (unit->source->book && unit->source->book->symbols.hides_internal_text)
        comment_drop_internal(&attacher->marked, unit->copy);
    if (attacher->marked.count > 0)
        passages_divide(all_of(&attacher->marked), &beside.neighbor, &unit->lines,
                        &attacher->passages);
}

static void read_passage(Attacher *attacher, Comment *comment, const Token *token, bool is_first)
{
    const PassageKind kind = comment->passage.kind;
    if (kind == PASSAGE_OPEN || kind == PASSAGE_CLOSE) {
        read_brace(attacher, kind);
        return;
    }
    settle_group(attacher);
    if (comment->passage.page && attacher->unit->is_in_book) {
        push(attacher, (Symbol){.kind = SYMBOL_PAGE,
                                .at = comment->text.start,
                                .comments = {comment, comment}});
    } else if (kind == PASSAGE_TEXT || kind == PASSAGE_NOTE || comment->is_trailing) {
        read_text(attacher, comment, token, is_first);
    } else if (kind == PASSAGE_GROUP) {
        read_group(attacher, comment);
    } else if (kind == PASSAGE_FILE) {
        attach_free_waiting(attacher);
        comments_append(&symbol_of(attacher, 0)->comments, comment);
    } else {
        if (token->follows_blank_line && is_first)
            attach_free_waiting(attacher);
        add_comment_symbol(attacher, SYMBOL_NAMED, (Comments){comment, comment});
        if (comment->passage.opens)
            open_group(attacher, 0, true);
    }
}

void attach_comment(Attacher *attacher, const Token *token)
{
    divide(attacher, token);
    for (size_t index = 0; index < attacher->passages.count; index++)
        if (!is_hidden(attacher, token, &attacher->passages.items[index]))
            read_passage(attacher, new_comment(attacher, token, attacher->passages.items[index]),
                         token, index == 0);
}

void attach_inner_comment(Attacher *attacher, const Token *token, SymbolIndex owner)
{
    divide(attacher, token);
    for (size_t index = 0; index < attacher->passages.count; index++) {
        const Passage *passage = &attacher->passages.items[index];
        if (!is_hidden(attacher, token, passage) && passage->first_line < passage->end_line)
            comments_append(&symbol_of(attacher, owner)->comments,
                            new_comment(attacher, token, *passage));
    }
}

void attacher_clear(Attacher *attacher)
{
    g_free(attacher->groups.items);
    g_free(attacher->branches.items);
    g_free(attacher->lines.items);
    g_free(attacher->marked.items);
    g_free(attacher->passages.items);
}
