/* Methods and properties of any value, and those of lists and maps. */
#include "maven/values.h"

#include "base/text.h"

static bool is_call(Call call, const char *names, size_t count)
{
    return call.count == count && text_is_among(call.name, names);
}

static gint64 index_of(Machine *machine, const List *list, Value wanted)
{
    for (size_t index = 0; index < list->count && machine_spend(machine, 1); index++)
        if (list->items[index].kind == wanted.kind &&
            values_equal(machine, list->items[index], wanted))
            return (gint64)index;
    return -1;
}

static Value list_call(Machine *machine, Call call)
{
    List *list = call.self.list;
    const Value first = call.count > 0 ? call.arguments[0] : NO_VALUE;
    const bool is_index =
        first.kind == VALUE_INTEGER && first.number >= 0 && (guint64)first.number < list->count;
    if (is_call(call, "get", 1) && is_index)
        return list->items[first.number];
    if (is_call(call, "set", 2) && is_index) {
        const Value old = list->items[first.number];
        list->items[first.number] = call.arguments[1];
        return old;
    }
    if (is_call(call, "contains", 1))
        return boolean_value(index_of(machine, list, first) >= 0);
    if (is_call(call, "indexOf", 1))
        return integer_value(index_of(machine, list, first));
    if (!is_call(call, "add", 1))
        return UNSUPPORTED;
    list_add(machine, list, first);
    return boolean_value(true);
}

static Value map_view(Machine *machine, const List *map, Slice name)
{
    const Value view = list_value(machine, VALUE_LIST);
    for (size_t index = 0; index < map->count; index += 2) {
        Value item = map->items[index + slice_equals(name, "values")];
        if (slice_equals(name, "entrySet")) {
            item = list_value(machine, VALUE_MAP);
            map_put(machine, item.list, slice_value(slice_of("key")), map->items[index]);
            map_put(machine, item.list, slice_value(slice_of("value")), map->items[index + 1]);
        }
        list_add(machine, view.list, item);
    }
    return view;
}

static Value map_call(Machine *machine, Call call)
{
    if (is_call(call, "keySet values entrySet", 0))
        return map_view(machine, call.self.list, call.name);
    if (!is_call(call, "get containsKey", 1) && !is_call(call, "put", 2))
        return UNSUPPORTED;
    const Value *found = map_find(machine, call.self.list, call.arguments[0]);
    const Value old = found ? *found : NO_VALUE;
    if (call.count == 2)
        map_put(machine, call.self.list, call.arguments[0], call.arguments[1]);
    return slice_equals(call.name, "containsKey") ? boolean_value(found) : old;
}

Value property_get(Machine *machine, Value owner, Slice name)
{
    const Value *found =
        owner.kind == VALUE_MAP ? map_find(machine, owner.list, slice_value(name)) : NULL;
    if (found)
        return *found;
    if (owner.kind == VALUE_MODEL || owner.kind == VALUE_ELEMENT)
        return project_member(machine, owner, name);
    if (owner.kind == VALUE_TOOL) {
        /* "$link.html" and "$text.txt" are more likely from a script than for a tool. */
        const Value value = tool_call(machine, (Call){.self = owner, .name = name});
        return value.kind == VALUE_UNSUPPORTED && !slice_equals(owner.text, "esc") ? NO_VALUE
                                                                                   : value;
    }
    if (slice_equals(name, "empty") && (owner.kind == VALUE_STRING || owner.kind == VALUE_LIST))
        return boolean_value(owner.kind == VALUE_LIST ? owner.list->count == 0
                                                      : slice_is_empty(owner.text));
    return NO_VALUE;
}

/* "getName()" is the property "name", and so is "get('name')" of the POM's properties. */
static Value call_getter(Machine *machine, Call call)
{
    if (is_call(call, "get getProperty", 1) && call.self.kind == VALUE_MODEL) {
        g_autofree char *key = value_plain(machine, call.arguments[0]);
        return project_member(machine, call.self, slice_of(key));
    }
    const size_t prefix = slice_starts_with(call.name, "get")  ? strlen("get")
                          : slice_starts_with(call.name, "is") ? strlen("is")
                                                               : 0;
    if (call.count > 0 || (prefix == 0 && !slice_equals(call.name, "hasNext")))
        return UNSUPPORTED;
    g_autofree char *name = slice_dup((Slice){call.name.start + prefix, call.name.end});
    *name = g_ascii_tolower(*name);
    const Value value = property_get(machine, call.self, slice_of(name));
    return value_is_null(value) && call.self.kind != VALUE_MODEL && call.self.kind != VALUE_ELEMENT
               ? UNSUPPORTED
               : value;
}

Value method_call(Machine *machine, Call call)
{
    const ValueKind kind = call.self.kind;
    if (is_call(call, "toString", 0) && kind <= VALUE_MAP)
        return slice_value(value_text(machine, call.self));
    if (is_call(call, "equals", 1))
        return boolean_value(kind == call.arguments[0].kind &&
                             values_equal(machine, call.self, call.arguments[0]));
    if (is_call(call, "size isEmpty", 0) && (kind == VALUE_LIST || kind == VALUE_MAP)) {
        const gint64 size = (gint64)call.self.list->count / (kind == VALUE_MAP ? 2 : 1);
        return *call.name.start == 's' ? integer_value(size) : boolean_value(size == 0);
    }
    const Value value = kind == VALUE_STRING ? string_call(machine, call)
                        : kind == VALUE_LIST ? list_call(machine, call)
                        : kind == VALUE_MAP  ? map_call(machine, call)
                        : kind == VALUE_TOOL ? tool_call(machine, call)
                                             : UNSUPPORTED;
    return value.kind == VALUE_UNSUPPORTED ? call_getter(machine, call) : value;
}
