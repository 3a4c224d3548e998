#include "read/comment/languages.h"

#include "base/text.h"
#include "read/comment/code.h"

static const char *const languages[][2] = {{"afrikaans", "af"},   {"arabic", "ar"},
                                           {"armenian", "hy"},    {"brazilian", "pt-BR"},
                                           {"bulgarian", "bg"},   {"catalan", "ca"},
                                           {"chinese", "zh"},     {"chinese-traditional", "zh-TW"},
                                           {"croatian", "hr"},    {"czech", "cs"},
                                           {"danish", "da"},      {"dutch", "nl"},
                                           {"english", "en"},     {"esperanto", "eo"},
                                           {"farsi", "fa"},       {"finnish", "fi"},
                                           {"french", "fr"},      {"german", "de"},
                                           {"greek", "el"},       {"hindi", "hi"},
                                           {"hungarian", "hu"},   {"indonesian", "id"},
                                           {"italian", "it"},     {"japanese", "ja"},
                                           {"japanese-en", "ja"}, {"korean", "ko"},
                                           {"korean-en", "ko"},   {"latvian", "lv"},
                                           {"lithuanian", "lt"},  {"macedonian", "mk"},
                                           {"norwegian", "no"},   {"persian", "fa"},
                                           {"polish", "pl"},      {"portuguese", "pt"},
                                           {"romanian", "ro"},    {"russian", "ru"},
                                           {"serbian", "sr"},     {"serbian-cyrillic", "sr"},
                                           {"slovak", "sk"},      {"slovene", "sl"},
                                           {"spanish", "es"},     {"swedish", "sv"},
                                           {"turkish", "tr"},     {"ukrainian", "uk"},
                                           {"vietnamese", "vi"}};

const char *language_code(Slice name)
{
    for (size_t index = 0; index < G_N_ELEMENTS(languages); index++)
        if (text_equals_caseless(name, languages[index][0]))
            return languages[index][1];
    return NULL;
}

LanguageMark language_mark_at(Slice text)
{
    if (!slice_take(&text, "\\~") && !slice_take(&text, "@~"))
        return (LanguageMark){0};
    Slice name = {text.start, text.start};
    while (name.end < text.end && (g_ascii_isalpha(*name.end) || *name.end == '-'))
        name.end++;
    const char *code = language_code(name);
    const bool is_bare = slice_is_empty(text) || is_space(*text.start);
    return code || is_bare ? (LanguageMark){name.end, code} : (LanguageMark){0};
}

static unsigned fitness(const char *code, const char *wanted)
{
    if (g_ascii_strcasecmp(code, wanted) == 0)
        return 5;
    if (g_ascii_strncasecmp(code, wanted, 2) == 0)
        return code[2] ? 3 : 4;
    return strcmp(code, "en") == 0 ? 2 : 1;
}

const char *language_shown(Slice text, const Settings *settings, const BookSyntax *book)
{
    const char *wanted = settings->wording && *settings->wording->language
                             ? settings->wording->language
                         : book && book->language ? book->language
                                                  : "en";
    const char *best = NULL;
    for (const char *at = text.start; (at = slice_find((Slice){at, text.end}, '~')) < text.end;
         at++) {
        const char *code =
            at > text.start ? language_mark_at((Slice){at - 1, text.end}).code : NULL;
        if (code && (!best || fitness(code, wanted) > fitness(best, wanted)))
            best = code;
    }
    return best;
}

static void blank(char *text, Slice part)
{
    memset(text + (part.start - text), ' ', slice_length(part));
}

/* Returns whether the text at the line's end is hidden. */
static bool blank_in_line(Slice line, char *text, const char *shown, bool is_hidden)
{
    const char *from = line.start;
    for (const char *at = from; (at = comment_next_sign((Slice){at, line.end})) < line.end; at++) {
        const LanguageMark mark = language_mark_at((Slice){at, line.end});
        if (!mark.end)
            continue;
        blank(text, (Slice){is_hidden ? from : at, mark.end});
        is_hidden = mark.code && strcmp(mark.code, shown) != 0;
        from = mark.end;
    }
    if (is_hidden)
        blank(text, (Slice){from, line.end});
    return is_hidden;
}

void comment_drop_languages(ProseLineStore *lines, char *text, const Settings *settings,
                            const BookSyntax *book)
{
    const char *shown = language_shown(
        (Slice){lines->items->text.start, VECTOR_LAST(*lines).text.end}, settings, book);
    bool is_hidden = false;
    size_t kept = 0;
    for (size_t index = 0; shown && index < lines->count; index++) {
        ProseLine line = lines->items[index];
        const bool was_shown_blank = !is_hidden && line_is_blank(&line);
        if (!line_is_fenced(&line)) {
            is_hidden = blank_in_line(line.text, text, shown, is_hidden);
            line.text = slice_trim(line.text);
        } else if (is_hidden) {
            blank(text, line.text);
        }
        if (line_is_fenced(&line) ? !is_hidden : was_shown_blank || !line_is_blank(&line))
            lines->items[kept++] = line;
    }
    lines->count = shown ? kept : lines->count;
}
