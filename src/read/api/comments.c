/* Lists of comments. */
#include "read/api/symbol.h"

Comment *comment_new(Unit *unit, const Token *token, Passage passage)
{
    Comment *comment = ARENA_NEW(unit->arena, Comment, 1);
    *comment = (Comment){unit, token, passage, NULL};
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
