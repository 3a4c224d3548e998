#include "run/includable.h"

#include "base/limits.h"
#include "base/text.h"
#include "run/walk.h"
#include "write/qtf/topic.h"

#include <stdlib.h>
#include <zlib.h>

#define COPY_MARK "// Made by ptf2qtf from the topic of this name.\n"

static void write_packed(const char *title, Slice qtf, const char *mark, Sink *sink)
{
    enum { BYTES_PER_LINE = 32 };
    uLongf length = compressBound((uLong)slice_length(qtf));
    Bytef *packed = g_malloc(length);
    /* With room for the bound, only a lack of memory could stop it. */
    if (compress(packed, &length, (const Bytef *)qtf.start, (uLong)slice_length(qtf)) != Z_OK)
        g_error("out of memory");

    Output out = output_open(sink);
    output_text(&out, mark);
    output_text(&out, "TITLE(");
    topic_write_string(&out, title);
    output_text(&out, ")\nCOMPRESSED");
    for (size_t index = 0; index < length; index++) {
        if (index % BYTES_PER_LINE == 0)
            output_byte(&out, '\n');
        output_number(&out, packed[index]);
        output_byte(&out, ',');
    }
    output_byte(&out, '\n');
    output_close(&out);
    g_free(packed);
}

void includable_write_topic(Conversion *conversion, const char *address, Sink *sink)
{
    g_autoptr(GString) qtf = g_string_new(NULL);
    StringSink plain = string_sink(qtf);
    conversion_write(conversion, FORMAT_QTF, address, &plain.sink);
    write_packed(conversion->title, string_slice(qtf), "", sink);
}

static bool is_our_copy(Slice text)
{
    return slice_starts_with(text, "// Made by ptf2qtf from");
}

void includable_write_copy(Batch *batch, const char *topic, const char *title, Slice qtf)
{
    g_autofree char *path = g_strconcat(topic, "i", NULL);
    g_auto(Bytes) old = {0};
    if (os_status(path).kind == OS_MISSING ? !batch->request->is_includable
                                           : !is_our_copy(guard_read(path, &old)))
        return;
    g_autoptr(GString) text = g_string_new(NULL);
    StringSink sink = string_sink(text);
    write_packed(title, qtf, COPY_MARK, &sink.sink);
    batch_write_extra(batch, path, string_slice(text), is_our_copy);
}

bool includable_unpack(Slice numbers, GString *qtf)
{
    g_autoptr(GByteArray) packed = g_byte_array_new();
    while ((numbers.start = text_skip(numbers, ", \t\r\n")) < numbers.end &&
           g_ascii_isdigit(*numbers.start)) {
        guint8 byte = 0;
        for (; numbers.start < numbers.end && g_ascii_isdigit(*numbers.start); numbers.start++)
            byte = (guint8)(byte * 10 + *numbers.start - '0');
        g_byte_array_append(packed, &byte, 1);
    }
    int result = Z_BUF_ERROR;
    for (uLongf room = 1 << 16; result == Z_BUF_ERROR && room <= LIMIT_INPUT_BYTES; room *= 4) {
        uLongf length = room;
        result = uncompress((Bytef *)g_string_set_size(qtf, room)->str, &length, packed->data,
                            packed->len);
        g_string_truncate(qtf, length);
    }
    return result == Z_OK;
}

static gint compare_lines(gconstpointer a, gconstpointer b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* TheIDE writes other line ends, open lines and perhaps another order. */
static char *sorted_lines(const char *text)
{
    g_auto(GStrv) lines = g_strsplit_set(text, "\r\n", -1);
    qsort(lines, g_strv_length(lines), sizeof *lines, compare_lines);
    return g_strchug(g_strjoinv("\n", lines));
}

static bool says_the_same(const char *path, const char *list)
{
    g_auto(Bytes) bytes = {0};
    g_autofree char *present = slice_dup(guard_read(path, &bytes));
    g_autofree char *left = sorted_lines(present);
    g_autofree char *right = sorted_lines(list);
    return *present && strcmp(left, right) == 0;
}

/* Ours and TheIDE's alike, since either is made from the folder alone. */
static bool is_list(Slice text)
{
    while ((text.start = text_skip(text, " \t\r\n")) < text.end) {
        const Slice line = slice_take_line(&text);
        if (!slice_starts_with(line, "TOPIC(") && !slice_starts_with(line, "END_TOPIC") &&
            !(slice_starts_with(line, "#include") && text_find(line, ".tppi")))
            return false;
    }
    return true;
}

void includable_write_list(Batch *batch)
{
    const char *path = batch->request->topic_list;
    g_autofree char *folder = g_path_get_dirname(path);
    g_autoptr(GArray) names = walk_list_folder(folder, &batch->diagnostics);
    if (!names)
        return;
    g_autoptr(GString) list = g_string_new(NULL);
    for (guint index = 0; index < names->len; index++) {
        const char *name = g_array_index(names, OsEntry, index).name;
        /* A name that cannot stand in an #include line would become code. */
        if (!g_str_has_suffix(name, ".tppi") || strpbrk(name, "\"\\\n\r"))
            continue;
        const int stem = (int)(strlen(name) - strlen(".tppi"));
        g_autofree char *topic = g_strdup_printf("%s/%.*s.tpp", folder, stem, name);
        if (os_status(topic).kind == OS_FILE)
            g_string_append_printf(list, "TOPIC(\"%.*s\")\n#include \"%s\"\nEND_TOPIC\n", stem,
                                   name, name);
    }
    batch_write_extra(batch, path, says_the_same(path, list->str) ? (Slice){0} : string_slice(list),
                      is_list);
}
