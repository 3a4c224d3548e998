/* A condition as an entry states it. */
#include "read/preprocess/condition.h"

#include "base/text.h"

bool condition_is_about_language(Code code)
{
    for (const Token *at = code.start; at < code.end; at++)
        if (at->kind == TOKEN_WORD && !token_is_among(at, "defined __cplusplus c_plusplus"))
            return false;
    return true;
}

/* Whether it needs no parentheses after a '!'. */
static bool is_simple(Code code)
{
    return code.end - code.start == 1 ||
           (code.end - code.start == 2 && token_is(code.start, "defined")) ||
           (code.start + 1 < code.end && code.start->kind == TOKEN_WORD &&
            token_is_sign(code.start + 1, "(") && code_step(code, code.start + 1) == code.end);
}

void condition_append(GString *text, Code code, bool is_negated)
{
    if (code_is_empty(code) || condition_is_about_language(code) || text->len > LONGEST_CONDITION)
        return;
    const bool has_not =
        token_is_sign(code.start, "!") && is_simple((Code){code.start + 1, code.end});
    code.start += has_not;
    is_negated ^= has_not;
    const Token *choice = code.start;
    for (; choice < code.end && !token_is_sign(choice, "|?");
         choice = token_is_sign(choice, "(") ? code_step(code, choice) : choice + 1) {
    }
    const bool is_enclosed = is_negated ? !is_simple(code) : choice < code.end;
    g_string_append_printf(text, "%s%s%s", text->len ? " && " : "", is_negated ? "!" : "",
                           is_enclosed ? "(" : "");
    for (const Token *at = code.start; at < code.end; at++)
        string_append(g_string_append(text, at > code.start && at->follows_gap ? " " : ""),
                      at->text);
    g_string_append(text, is_enclosed ? ")" : "");
}
