/* The numbers, strings and colors that codes take. */
#include "read/qtf/parser.h"

#include "base/text.h"
#include "source/report.h"

void parser_fail(QtfParser *parser, const char *at, const char *cause)
{
    report_fault(parser->space, FAULT_QTF, parser_place(parser, at), "%s", cause);
    parser->rest.start = parser->rest.end;
}

void parser_exceed(QtfParser *parser, const char *what, int limit)
{
    report_fault(parser->space, FAULT_LIMIT, parser_place(parser, parser->rest.start - 1),
                 "there are more than %d %s here, which is the limit", limit, what);
    parser->rest.start = parser->rest.end;
}

/* No length, count or style of a real text comes near the bound. */
int parser_take_number(QtfParser *parser)
{
    const int sign = slice_take(&parser->rest, "-") ? -1 : 1;
    int number = 0;
    while (parser_is_at_digit(parser)) {
        const int digit = *parser->rest.start++ - '0';
        number = MIN(number * 10 + digit, G_MAXINT16);
    }
    return sign * number;
}

int parser_require_number(QtfParser *parser)
{
    if (!parser_is_at_digit(parser))
        parser_fail(parser, parser->rest.start, "U++ expects a number here");
    return parser_take_number(parser);
}

Slice parser_take_raw(QtfParser *parser, const char *end)
{
    Slice *rest = &parser->rest;
    Slice raw = *rest;
    while (!slice_is_empty(*rest) && !(*rest->start == *end && slice_starts_with(*rest, end)))
        rest->start += *rest->start == '`' && slice_length(*rest) > 1 ? 2 : 1;
    raw.end = rest->start;
    slice_take(rest, end);
    return raw;
}

const char *parser_take_string(QtfParser *parser, const char *end)
{
    const Slice raw = parser_take_raw(parser, end);
    char *string = arena_alloc(&parser->space->arena, slice_length(raw) + 1);
    char *to = string;
    bool is_ascii = true;
    for (const char *at = raw.start; at < raw.end; at++) {
        at += *at == '`' && at + 1 < raw.end;
        *to = *at;
        to += (guchar)*at >= ' ';
        is_ascii &= (guchar)*at < 0x7F;
    }
    *to = '\0';
    return to == string ? NULL
           : is_ascii   ? string
                        : arena_take(&parser->space->arena, text_printable(slice_of(string)));
}

uint32_t parser_take_color(QtfParser *parser)
{
    enum { WHITE = 0xFFFFFF, NAMED = 0x1000000 };
    const char code = parser_take_byte(parser);
    if (code != '(')
        return is_one_of(code, "2nN") ? 0 : NAMED + (guchar)code;
    uint32_t color = (uint32_t)parser_take_number(parser) & 0xFF;
    const bool is_gray = slice_take(&parser->rest, ")");
    for (size_t step = 0; step < 2; step++) {
        if (!is_gray)
            slice_take(&parser->rest, ".");
        color = color << 8 | ((is_gray ? color : (uint32_t)parser_take_number(parser)) & 0xFF);
    }
    if (!is_gray)
        slice_take(&parser->rest, ")");
    return WHITE - color;
}
