#include "qtf_codes.h"

#include <string.h>

bool qtf_take(QtfScanner *scanner, const char *text)
{
    const bool is_there = strncmp(scanner->at, text, strlen(text)) == 0;
    scanner->at += is_there ? strlen(text) : 0;
    return is_there;
}

int qtf_take_number(QtfScanner *scanner)
{
    /* U++ keeps most lengths in 16 bits. */
    enum { LARGEST = 65535 };
    int number = 0;
    if (!g_ascii_isdigit(*scanner->at))
        scanner->error = "a number is missing";
    while (g_ascii_isdigit(*scanner->at) && number <= LARGEST)
        number = number * 10 + (*scanner->at++ - '0');
    if (number > LARGEST)
        scanner->error = "a number is too large";
    return number;
}

const char *qtf_take_until(QtfScanner *scanner, const char *delimiter)
{
    g_autoptr(GString) text = g_string_new(NULL);
    while (!scanner->error && !qtf_take(scanner, delimiter)) {
        qtf_take(scanner, "`");
        if ((guchar)*scanner->at < ' ')
            scanner->error = "an argument is not closed on its line";
        else
            g_string_append_c(text, *scanner->at++);
    }
    return g_string_chunk_insert(scanner->strings, text->str);
}

static void take_color(QtfScanner *scanner)
{
    if (qtf_take(scanner, "N"))
        return;
    for (const char *sign = "(..)"; *sign && !scanner->error; sign++)
        if (!qtf_take(scanner, (const char[]){*sign, '\0'}) ||
            (sign[1] && qtf_take_number(scanner) > 255))
            scanner->error = "a color is wrong";
}

static void take_style(QtfScanner *scanner, QtfFormat *format)
{
    const int number = qtf_take_number(scanner);
    if (number >= QTF_STYLES || !scanner->styles[number].style)
        scanner->error = "a style is not defined";
    else
        *format = scanner->styles[number];
}

static void take_levels(QtfScanner *scanner, QtfFormat *format)
{
    const size_t count = MIN(strspn(scanner->at, "-10aAiI"), QTF_COUNTERS);
    memcpy(format->levels, scanner->at, count);
    format->levels[count] = '\0';
    scanner->at += count;
    format->restarts = qtf_take(scanner, "!");
}

static bool take_text_code(QtfScanner *scanner, QtfFormat *format, char code)
{
    const struct {
        char code;
        const char *delimiter;
        const char **field;
    } codes[] = {
        {'^', "^", &format->link},         {':', ":", &format->label},
        {'I', ";", &format->index_entry},  {'n', ";", &format->before_number},
        {'m', ";", &format->after_number},
    };
    for (size_t index = 0; index < G_N_ELEMENTS(codes); index++) {
        if (codes[index].code == code) {
            *codes[index].field = qtf_take_until(scanner, codes[index].delimiter);
            return true;
        }
    }
    return false;
}

static void take_code(QtfScanner *scanner, QtfFormat *format, char code)
{
    format->is_bold ^= code == '*';
    format->is_italic ^= code == '/';
    format->is_struck ^= code == '-';
    format->is_raised ^= code == '`';
    format->is_lowered ^= code == ',';
    format->breaks_page ^= code == 'P';
    if (strchr("ARCG!", code))
        format->is_fixed =
            code == '!' ? strstr(qtf_take_until(scanner, "!"), "Mono") != NULL : code == 'C';
    else if (strchr("<=>#", code))
        format->align = code;
    else if (code == 's')
        take_style(scanner, format);
    else if (code == 'N')
        take_levels(scanner, format);
    else if (code == 'O')
        format->bullet = (char)('0' + qtf_take_number(scanner));
    else if (code == 'l')
        format->margin = qtf_take_number(scanner);
    else if (code == 'H')
        format->has_ruler = qtf_take_number(scanner) > 0;
    else if (code == 'a' && qtf_take(scanner, "-"))
        scanner->error = qtf_take_number(scanner) && format->style
                             ? "only a style can have a negative space"
                             : scanner->error;
    else if (strchr("+iba", code))
        qtf_take_number(scanner);
    else if (strchr("@$h", code))
        take_color(scanner);
    else if (code == '%' && strspn(scanner->at, "ABCDEFGHIJKLMNOPQRSTUVWXYZ-") == strlen("EN-US"))
        scanner->at += strlen("EN-US");
    else if (code == 'p' && *scanner->at && strchr("nwhd", *scanner->at))
        scanner->at++;
    else if (!strchr("*/PKQ;-_`,", code) && !(code == '{' && qtf_take(scanner, "_}")) &&
             !take_text_code(scanner, format, code))
        scanner->error = "a formatting code is unknown";
}

void qtf_take_format(QtfScanner *scanner, QtfFormat *format)
{
    while (!scanner->error && !qtf_take(scanner, " ")) {
        if (*scanner->at)
            take_code(scanner, format, *scanner->at++);
        else
            scanner->error = "the text ends among formatting codes";
    }
}

void qtf_take_table_format(QtfScanner *scanner, QtfTable *table)
{
    while (!scanner->error && !qtf_take(scanner, " ")) {
        const char code = *scanner->at;
        scanner->at += code != '\0';
        table->breaks_page |= code == 'P';
        if (!code || !strchr("PKk^fh<>BAglrtb@FGR-|", code)) {
            scanner->error = "a table code is unknown";
        } else if (strchr("@FGR", code)) {
            take_color(scanner);
        } else if (!strchr("PKk^", code)) {
            qtf_take(scanner, "/");
            const int number = qtf_take_number(scanner);
            if (qtf_take(scanner, "/"))
                qtf_take_number(scanner);
            table->is_framed = code == 'f' ? number > 0 : table->is_framed;
            table->header_rows = code == 'h' ? number : table->header_rows;
        }
    }
}

static void append_numeral(GString *text, int number, char scheme)
{
    static const char *const ones[] = {"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"};
    const gssize start = (gssize)text->len;
    if (scheme == '1')
        g_string_append_printf(text, "%d", number);
    for (int rest = number; g_ascii_tolower(scheme) == 'a' && rest > 0; rest = (rest - 1) / 26)
        g_string_insert_c(text, start, (char)('a' + (rest - 1) % 26));
    if (g_ascii_tolower(scheme) == 'i' && number < 40)
        g_string_append_printf(text, "%.*s%s", number / 10, "xxx", ones[number % 10]);
    for (char *at = text->str + start; g_ascii_isupper(scheme) && *at; at++)
        *at = g_ascii_toupper(*at);
}

char *qtf_next_number(int counters[QTF_COUNTERS], const QtfFormat *format)
{
    const size_t depth = strlen(format->levels);
    if (depth > 0)
        counters[depth - 1] = format->restarts ? 1 : counters[depth - 1] + 1;
    for (size_t deeper = depth; depth > 0 && deeper < QTF_COUNTERS; deeper++)
        counters[deeper] = 0;
    GString *text = g_string_new(NULL);
    for (size_t level = 0; level < depth; level++) {
        if (format->levels[level] == '-')
            continue;
        if (text->len > 0)
            g_string_append_c(text, '.');
        append_numeral(text, counters[level], format->levels[level]);
    }
    g_string_prepend(text, format->before_number ? format->before_number : "");
    return g_string_free(g_string_append(text, format->after_number ? format->after_number : ""),
                         FALSE);
}
