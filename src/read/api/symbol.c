#include "read/api/symbol.h"

#include "base/scopes.h"

const char *name_last_part(const char *name)
{
    if (!strchr(name, ':'))
        return name;
    const char *operator_word = strchr(name, ' ') ? strstr(name, "operator ") : NULL;
    const char *colons =
        name_last_colons((Slice){name, operator_word ? operator_word : strchr(name, '\0')});
    return colons ? colons + strlen("::") : name;
}

bool symbol_is_constructor(const Symbol *symbol)
{
    const char *class = symbol_parent(symbol)->name;
    return symbol->kind == SYMBOL_FUNCTION && symbol_parent(symbol)->kind == SYMBOL_RECORD &&
           class && symbol->name &&
           name_is_constructor(slice_of(class), slice_of(name_last_part(symbol->name)));
}

Ancestors symbol_ancestors(const Symbol *record)
{
    Ancestors all = {.count = 0};
    for (size_t next = 0; next <= all.count; next++) {
        const Ancestor heir = next ? all.items[next - 1] : (Ancestor){record, ACCESS_PUBLIC};
        const Signature *signature = &heir.record->signature;
        for (size_t index = 0;
             heir.record->has_bases && index < MIN(signature->piece_count, MOST_PIECES); index++) {
            const Piece *piece = &signature->pieces[index];
            bool is_new = piece->role == PIECE_BASE && piece->target && piece->target != record &&
                          all.count < MOST_ANCESTORS;
            for (size_t known = 0; is_new && known < all.count; known++)
                is_new = all.items[known].record != piece->target;
            if (is_new)
                all.items[all.count++] = (Ancestor){piece->target, MAX(heir.access, piece->access)};
        }
    }
    return all;
}

void unit_clear(Unit *unit)
{
    g_free(unit->symbols.items);
    g_free(unit->lines.items);
    g_free(unit->aliases.items);
    g_free(unit->includes.items);
}

Comment *comment_new(Unit *unit, Slice text, bool is_trailing, Passage passage)
{
    Comment *comment = ARENA_NEW(unit->arena, Comment, 1);
    *comment =
        (Comment){.unit = unit, .text = text, .is_trailing = is_trailing, .passage = passage};
    return comment;
}

void comments_append(Comments *to, Comment *comment)
{
    comments_move(to, &(Comments){comment, comment});
}

void comments_move(Comments *to, Comments *from)
{
    if (!from->first)
        return;
    *(to->last ? &to->last->next : &to->first) = from->first;
    to->last = from->last;
    *from = (Comments){0};
}
