#include "read/api/symbol.h"

#include "base/scopes.h"

const char *name_last_part(const char *name)
{
    const char *last = strrchr(name, ':');
    if (!last)
        return name;
    const char *operator_word = strchr(name, ' ') ? strstr(name, "operator ") : NULL;
    const char *colons = name_last_colons((Slice){name, operator_word ? operator_word : last + 1});
    return colons ? colons + strlen("::") : name;
}

void unit_clear(Unit *unit)
{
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
