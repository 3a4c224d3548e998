#include "read/data/data.h"

#include "base/text.h"

static void free_datum(gpointer pointer)
{
    Datum *datum = pointer;
    g_free(datum->key);
    g_free(datum->text);
    g_free(datum->lines);
    g_free(datum);
}

static char *line_of(Slice text)
{
    g_autofree char *line = g_strdelimit(slice_dup(text), "\r\n", ' ');
    return text_printable(slice_trim(slice_of(line)));
}

Datum *data_add(Data *data, Datum *parent, DatumKind kind, Slice key, Slice text)
{
    Datum *datum = g_new(Datum, 1);
    *datum = (Datum){
        .kind = kind,
        .key = key.start ? line_of(key) : NULL,
        .text = kind == DATUM_TEXT ? line_of(text) : NULL,
        .lines = kind == DATUM_TEXT && slice_find(text, '\n') < text.end ? slice_dup(text) : NULL,
        .parent = parent};
    if (!data->all)
        data->all = g_ptr_array_new_with_free_func(free_datum);
    g_ptr_array_add(data->all, datum);
    if (!parent)
        return data->root = datum;
    *(parent->last ? &parent->last->next : &parent->first) = datum;
    return parent->last = datum;
}

void data_clear(Data *data)
{
    g_clear_pointer(&data->all, g_ptr_array_unref);
    g_free(data->problem);
    *data = (Data){0};
}

const Datum *datum_member(const Datum *map, const char *key)
{
    const Datum *member = map ? map->first : NULL;
    while (member && g_strcmp0(member->key, key) != 0)
        member = member->next;
    return member;
}

const char *datum_text(const Datum *map, const char *key)
{
    const Datum *member = datum_member(map, key);
    return member && member->text && *member->text ? member->text : NULL;
}

bool datum_is_false(const Datum *map, const char *key)
{
    const char *text = datum_text(map, key);
    return text && text_is_among(slice_of(text), "false False FALSE no No NO off Off OFF");
}
