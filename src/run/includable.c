#include "run/includable.h"

#include "base/text.h"
#include "read/qtf/topic_text.h"
#include "run/folder.h"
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

/* The QTF of a topic or a .tppi, without the carriage returns that a checkout may have added. */
static GString *plain_qtf(const TopicText *topic)
{
    GString *qtf = string_append(g_string_new(NULL), topic->qtf);
    gsize kept = 0;
    for (gsize index = 0; index < qtf->len; index++)
        if (qtf->str[index] != '\r')
            qtf->str[kept++] = qtf->str[index];
    return g_string_truncate(qtf, kept);
}

/* As a copy, or with a topic that the user has taken over since. */
static bool is_ours(Slice includable)
{
    if (slice_starts_with(includable, "// Made by ptf2qtf from"))
        return true;
    g_auto(TopicText) packed = topic_text_of(includable);
    g_autoptr(GString) qtf = plain_qtf(&packed);
    return packed.is_compressed && topic_has_our_start(string_slice(qtf));
}

bool includable_is_outdated(const char *topic, Slice text)
{
    g_autofree char *path = g_strconcat(topic, "i", NULL);
    g_auto(Bytes) bytes = {0};
    const Slice includable = guard_read(path, &bytes);
    if (!is_ours(includable))
        return false;
    g_auto(TopicText) then = topic_text_of(includable);
    g_auto(TopicText) now = topic_text_of(text);
    g_autoptr(GString) old_qtf = plain_qtf(&then);
    g_autoptr(GString) qtf = plain_qtf(&now);
    return !g_string_equal(old_qtf, qtf) ||
           (now.title && *now.title && g_strcmp0(then.title, now.title) != 0);
}

void includable_write_copy(Batch *batch, const char *topic, const char *title, Slice qtf)
{
    g_autofree char *path = g_strconcat(topic, "i", NULL);
    g_autoptr(GString) text = g_string_new(NULL);
    StringSink sink = string_sink(text);
    write_packed(title, qtf, COPY_MARK, &sink.sink);
    batch_write_extra(batch, path, string_slice(text), is_ours);
}

static void refresh_copy(Batch *batch, const char *name)
{
    g_autofree char *path = g_build_path("/", batch->request->folder, name, NULL);
    g_auto(Bytes) bytes = {0};
    const Slice text = guard_read(path, &bytes);
    if (topic_authorship(text, name).form == FORM_MARKED || !includable_is_outdated(path, text))
        return;
    g_auto(TopicText) topic = topic_text_of(text);
    g_autoptr(GString) qtf = plain_qtf(&topic);
    if (!topic.fault)
        includable_write_copy(batch, path, topic.title ? topic.title : "", string_slice(qtf));
}

void includable_refresh_copies(Batch *batch)
{
    g_autoptr(GPtrArray) names = folder_other_files(batch);
    for (guint index = 0; index < names->len; index++)
        refresh_copy(batch, names->pdata[index]);
}

static gint compare_lines(gconstpointer a, gconstpointer b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* Earlier releases wrote other line ends and no open lines, and a checkout may change the ends. */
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
            g_string_append_printf(list, "TOPIC(\"%.*s\")\r\n#include \"%s\"\r\nEND_TOPIC\r\n\r\n",
                                   stem, name, name);
    }
    if (!batch->request->only_checks || !says_the_same(path, list->str))
        batch_write_extra(batch, path, string_slice(list), is_list);
}
