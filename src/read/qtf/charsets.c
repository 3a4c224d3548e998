/* The character sets of one byte that old texts have. */
#include "read/qtf/parser.h"

#include "base/text.h"
#include "source/decode.h"

static const Charset *load(Arena *arena, const char *name)
{
    Charset *charset = ARENA_NEW(arena, Charset, 1);
    for (size_t index = 0; index < G_N_ELEMENTS(charset->characters); index++) {
        const char byte = (char)(0x80 + index);
        g_autofree char *utf8 = g_convert(&byte, 1, "UTF-8", name, NULL, NULL, NULL);
        charset->characters[index] = utf8 && *utf8 ? g_utf8_get_char(utf8) : 0xFFFD;
    }
    return charset;
}

const Charset *charset_named(QtfParser *parser, const char *name, const Charset *otherwise)
{
    enum { MOST = 64 };
    if (text_equals_caseless(slice_of(name), "utf-8") ||
        text_equals_caseless(slice_of(name), "utf8"))
        return NULL;
    if (!parser->charsets)
        parser->charsets = g_hash_table_new(text_hash, g_str_equal);
    if (!g_hash_table_contains(parser->charsets, name) &&
        g_hash_table_size(parser->charsets) < MOST)
        g_hash_table_insert(parser->charsets, text_as_key(name),
                            decode_knows_encoding(name)
                                ? text_as_key((const char *)load(&parser->space->arena, name))
                                : NULL);
    const Charset *charset = g_hash_table_lookup(parser->charsets, name);
    return charset ? charset : otherwise;
}

/* The letters were meant for ISO 8859, but U++ has always counted them from the wrong place. */
const Charset *charset_of_code(QtfParser *parser, const char *code, const Charset *otherwise)
{
    static const char *const by_digit[] = {"CP1250", "CP1251", "CP1252", "CP1253", "CP1254",
                                           "CP1255", "CP1256", "CP1257", "CP1258"};
    static const char *const by_letter[] = {
        "CP1253", "CP1254",    "CP1255", "CP1256", "CP1257", "CP1258", "KOI8-R", "CP852",  "MJK",
        "CP850",  "ARMSCII-8", "CP1046", "CP1124", "CP1125", "CP1129", "CP1133", "CP1161", "CP1162",
        "CP1163", "CP1250",    "CP1251", "CP1252", "CP1253", "CP1254", "CP1255", "CP1256"};
    if (!code || code[1])
        return code ? charset_named(parser, code, otherwise) : otherwise;
    return *code == '_'                  ? NULL
           : *code >= '0' && *code < '9' ? charset_named(parser, by_digit[*code - '0'], otherwise)
           : g_ascii_isupper(*code)      ? charset_named(parser, by_letter[*code - 'A'], otherwise)
                                         : otherwise;
}
