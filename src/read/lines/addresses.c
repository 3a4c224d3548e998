#include "read/lines/addresses.h"

#include "base/scan.h"
#include "base/text.h"

/* As RFC 5321 has them. They also bound the looks around each '@'. */
enum { LONGEST_MAILBOX = 64, LONGEST_DOMAIN = 255 };

static bool ends_address(const char *at)
{
    if ((guchar)*at < 0x80)
        return (guchar)*at <= ' ' || is_one_of(*at, "<>\"`");
    if (is_utf8_tail(*at))
        return false;
    const gunichar character = g_utf8_get_char(at);
    return g_unichar_ispunct(character) || g_unichar_isspace(character);
}

/* A closing bracket belongs to the address only if the opening one does. */
static const char *web_address_end(Slice text)
{
    const char *end = text.start;
    size_t depth = 0;
    for (; end < text.end && !ends_address(end); end++) {
        depth += is_one_of(*end, "([{");
        if (is_one_of(*end, ")]}") && depth-- == 0)
            break;
    }
    while (end > text.start && is_one_of(end[-1], "?!.,:;*_~'(["))
        end--;
    return end;
}

static Address web_address(Slice text, const char *start, const char *host, const char *scheme)
{
    if (host >= text.end || !is_word_byte(*host))
        return (Address){0};
    const char *end = web_address_end((Slice){host, text.end});
    return end > host ? (Address){{start, end}, scheme} : (Address){0};
}

static Address at_colon(Slice text, const char *colon)
{
    if (!slice_starts_with((Slice){colon, text.end}, "://"))
        return (Address){0};
    static const char *const schemes[] = {"http", "https", "sftp", "ftp", "ftps"};
    for (size_t index = 0; index < G_N_ELEMENTS(schemes); index++) {
        const size_t length = strlen(schemes[index]);
        if ((size_t)(colon - text.start) >= length &&
            text_equals_caseless((Slice){colon - length, colon}, schemes[index]))
            return web_address(text, colon - length, colon + strlen("://"), "");
    }
    return (Address){0};
}

static Address at_dot(Slice text, const char *dot)
{
    if (dot == text.end || dot - text.start < 3 || memcmp(dot - 3, "www", 3) != 0)
        return (Address){0};
    const char *start = dot - 3;
    if (start > text.start && (g_ascii_isalnum(start[-1]) || is_one_of(start[-1], "/.-@=")))
        return (Address){0};
    const Slice near = {dot + 1, dot + MIN(text.end - dot, LONGEST_DOMAIN)};
    const char *next = skip_word(near.start, near.end);
    const bool has_domain = near.end - next > 1 && is_one_of(*next, ".-") && is_word_byte(next[1]);
    return has_domain ? web_address(text, start, dot + 1, "http://") : (Address){0};
}

static bool is_mail_byte(char byte, const char *signs)
{
    return g_ascii_isalnum(byte) || is_one_of(byte, signs);
}

/* Not "git@host:path", "name@1.2", "icon@2x.png" or a unit of systemd. */
static Address at_mail_sign(Slice text, const char *sign)
{
    Slice mail = {sign, sign + 1};
    while (mail.start > text.start && sign - mail.start < LONGEST_MAILBOX &&
           is_mail_byte(mail.start[-1], "._+-"))
        mail.start--;
    while (mail.end < text.end && mail.end - sign < LONGEST_DOMAIN && is_mail_byte(*mail.end, ".-"))
        mail.end++;
    mail.start = text_skip(mail, ".-");
    while (is_one_of(mail.end[-1], ".-"))
        mail.end--;
    const char *last = mail.end;
    while (g_ascii_isalpha(last[-1]))
        last--;
    const bool has_path =
        text.end - mail.end > 1 && is_one_of(*mail.end, ":/") && !is_space(mail.end[1]);
    if (mail.start >= sign || last[-1] != '.' || mail.end - last < 2 || sign[1] == '.' ||
        has_path || text_is_among((Slice){last, mail.end}, "service socket timer png jpg svg") ||
        (mail.start > text.start && mail.start[-1] == '/'))
        return (Address){0};
    if (slice_ends_with((Slice){text.start, mail.start}, "mailto:"))
        return (Address){{mail.start - strlen("mailto:"), mail.end}, ""};
    return (Address){mail, "mailto:"};
}

Address address_find(Slice text)
{
    for (const char *at = text.start; (at = scan_for_address_sign(at, text.end)) < text.end; at++) {
        const Address address = *at == 'w'   ? at_dot(text, at + 1)
                                : *at == ':' ? at_colon(text, at)
                                             : at_mail_sign(text, at);
        if (address.text.start)
            return address;
    }
    return (Address){0};
}
