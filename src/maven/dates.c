#include "maven/dates.h"

#include "base/text.h"

static void append_name(GString *text, const char *name, int width)
{
    g_string_append_printf(text, "%.*s", width < 4 ? 3 : (int)strlen(name), name);
}

static bool append_field(GString *text, GDateTime *date, char letter, int width)
{
    static const char *const months[] = {"January",   "February", "March",    "April",
                                         "May",       "June",     "July",     "August",
                                         "September", "October",  "November", "December"};
    static const char *const days[] = {"Monday", "Tuesday",  "Wednesday", "Thursday",
                                       "Friday", "Saturday", "Sunday"};
    static const char letters[] = "yYMdDHhmsS";
    const int year = g_date_time_get_year(date) % (width == 2 ? 100 : 10000);
    const int hour = g_date_time_get_hour(date);
    const int numbers[] = {year,
                           year,
                           g_date_time_get_month(date),
                           g_date_time_get_day_of_month(date),
                           g_date_time_get_day_of_year(date),
                           hour,
                           (hour + 11) % 12 + 1,
                           g_date_time_get_minute(date),
                           g_date_time_get_second(date),
                           0};
    if (letter == 'M' && width > 2)
        append_name(text, months[g_date_time_get_month(date) - 1], width);
    else if (letter == 'E')
        append_name(text, days[g_date_time_get_day_of_week(date) - 1], width);
    else if (strchr(letters, letter))
        g_string_append_printf(text, "%0*d", width, numbers[strchr(letters, letter) - letters]);
    else if (letter == 'a')
        g_string_append(text, hour < 12 ? "AM" : "PM");
    else if (is_one_of(letter, "zZX"))
        g_string_append(text, letter == 'z' ? "UTC" : letter == 'Z' ? "+0000" : "Z");
    else
        return false;
    return true;
}

char *date_format(gint64 seconds, const char *pattern)
{
    g_autoptr(GDateTime) date = g_date_time_new_from_unix_utc(seconds);
    g_autoptr(GString) text = g_string_new(NULL);
    bool is_quoted = false;
    for (const char *at = pattern; *at && date; at++) {
        if (*at == '\'' && at[1] != '\'') {
            is_quoted = !is_quoted;
        } else if (is_quoted || !g_ascii_isalpha(*at)) {
            at += *at == '\'';
            g_string_append_c(text, *at);
        } else {
            const size_t width = strspn(at, (const char[]){*at, '\0'});
            if (!append_field(text, date, *at, (int)width))
                return NULL;
            at += width - 1;
        }
    }
    return date ? g_strdup(text->str) : NULL;
}
