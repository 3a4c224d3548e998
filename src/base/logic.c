#include "base/logic.h"

#include "base/text.h"

typedef struct {
    Slice text;
    GHashTable *values;
    Truth otherwise;
} Reader;

static bool takes(Reader *reader, const char *sign)
{
    reader->text.start = text_skip(reader->text, " \t\n\\");
    const bool is_there = slice_starts_with(reader->text, sign);
    reader->text.start += is_there ? strlen(sign) : 0;
    return is_there;
}

static Slice take_word(Reader *reader)
{
    takes(reader, "");
    const Slice word = {reader->text.start, skip_word(reader->text.start, reader->text.end)};
    reader->text.start = word.end;
    return word;
}

static Truth read_name(Reader *reader)
{
    Slice name = take_word(reader);
    const bool asks_if_defined = slice_equals(name, "defined");
    const bool has_parenthesis = asks_if_defined && takes(reader, "(");
    name = asks_if_defined ? take_word(reader) : name;
    if (has_parenthesis)
        takes(reader, ")");
    const char *value = reader->values ? text_look_up(reader->values, name) : NULL;
    return !value                                       ? reader->otherwise
           : asks_if_defined || strcmp(value, "0") != 0 ? TRUTH_TRUE
                                                        : TRUTH_FALSE;
}

/* Up to the next operator that is known. Tells whether there was anything to skip. */
static bool skip_comparison(Reader *reader)
{
    takes(reader, "");
    Slice *text = &reader->text;
    const char *start = text->start;
    for (size_t depth = 0; text->start < text->end; text->start++) {
        if (depth == 0 && (*text->start == ')' || slice_starts_with(*text, "&&") ||
                           slice_starts_with(*text, "||")))
            break;
        depth = depth + (*text->start == '(') - (*text->start == ')');
    }
    return text->start > start;
}

/* NOLINTNEXTLINE(misc-no-recursion): the length of a condition is bounded. */
static Truth read_alternatives(Reader *reader)
{
    Truth any = TRUTH_FALSE;
    do {
        Truth all = TRUTH_TRUE;
        do {
            bool is_negated = false;
            while (takes(reader, "!"))
                is_negated = !is_negated;
            const bool is_inner = takes(reader, "(");
            Truth one = is_inner ? read_alternatives(reader) : read_name(reader);
            if (is_inner)
                takes(reader, ")");
            one =
                skip_comparison(reader) && reader->otherwise == TRUTH_UNKNOWN ? TRUTH_UNKNOWN : one;
            all = MIN(all, is_negated ? TRUTH_TRUE - one : one);
        } while (takes(reader, "&&"));
        any = MAX(any, all);
    } while (takes(reader, "||"));
    return any;
}

Truth logic_evaluate(Slice condition, GHashTable *values, Truth otherwise)
{
    enum { LONGEST = 1000 };
    return slice_length(condition) > LONGEST
               ? otherwise
               : read_alternatives(&(Reader){condition, values, otherwise});
}
