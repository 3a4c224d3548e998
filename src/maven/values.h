/* The values of a running template, and what its parts share. */
#pragma once

#include "maven/pom.h"
#include "maven/syntax.h"

typedef enum {
    VALUE_NULL,
    VALUE_UNSUPPORTED, /* what Velocity may know how to compute, and this does not */
    VALUE_BOOLEAN,
    VALUE_INTEGER,
    VALUE_REAL,
    VALUE_STRING,
    VALUE_LIST,
    VALUE_MAP, /* a list of keys and values in turn */
    VALUE_MODEL,
    VALUE_ELEMENT,
    VALUE_DATE,
    VALUE_TOOL,
} ValueKind;

typedef struct Value Value;
typedef VECTOR(Value) List;

struct Value {
    ValueKind kind;
    union {
        gint64 number; /* a truth too, and a date's seconds */
        double real;
        /* A string, in which what came from outside is quoted as quoting.h has it. The path of a
         * part of the POM. A tool's name. */
        Slice text;
        List *list;
        const XmlElement *element;
    };
};

typedef struct Machine Machine;
struct Machine {
    Workspace *space;
    const Pom *pom; /* may be NULL */
    Budget budget;
    size_t depth;
    size_t expansion_depth;
    const char *at;
    GHashTable *variables;
    GPtrArray *lists;
    bool has_reported_pom;
    bool is_markdown;
    bool is_modern;      /* the POM names a site plugin that runs Velocity 2 */
    const char *missing; /* a name that the last reference lacked, and that Maven would have had */
    Value (*evaluate)(Machine *machine, Expression *expression);
    Value (*interpolate)(Machine *machine, Slice text);
};

#define NO_VALUE ((Value){.kind = VALUE_NULL})
#define UNSUPPORTED ((Value){.kind = VALUE_UNSUPPORTED})

static inline bool value_is_null(Value value)
{
    return value.kind <= VALUE_UNSUPPORTED;
}

/* What Velocity 2 takes for false. */
static inline bool value_is_empty(Value value)
{
    switch (value.kind) {
    case VALUE_BOOLEAN:
    case VALUE_INTEGER:
        return value.number == 0;
    case VALUE_STRING:
        return slice_is_empty(value.text);
    case VALUE_LIST:
    case VALUE_MAP:
        return value.list->count == 0;
    default:
        return value_is_null(value);
    }
}

static inline Value boolean_value(bool truth)
{
    return (Value){.kind = VALUE_BOOLEAN, .number = truth};
}

static inline Value integer_value(gint64 number)
{
    return (Value){.kind = VALUE_INTEGER, .number = number};
}

static inline Value slice_value(Slice text)
{
    return (Value){.kind = VALUE_STRING, .text = text};
}

/* values.c. Past a limit, these two fail the conversion and return false. */
bool machine_spend(Machine *machine, size_t steps);
bool machine_enter(Machine *machine); /* depth-- undoes it */
void machine_start(Machine *machine);
void machine_clear(Machine *machine);
const Value *machine_variable(const Machine *machine, Slice name);
void machine_assign(Machine *machine, Slice name, Value value);

Value string_value(Machine *machine, Slice text);       /* a copy */
Value quoted_value(Machine *machine, const char *text); /* a copy that is never markup; or null */
Value list_value(Machine *machine, ValueKind kind);
void list_add(Machine *machine, List *list, Value item);
Value *map_find(Machine *machine, List *map, Value key); /* NULL if it has none */
void map_put(Machine *machine, List *map, Value key, Value value);
Slice value_text(Machine *machine, Value value);
char *value_plain(Machine *machine, Value value); /* its text with nothing quoted */
bool values_equal(Machine *machine, Value a, Value b);

/* project.c: -D, the POM and the clock. `name` may have dots. */
Value project_variable(Machine *machine, const char *name);
Value project_member(Machine *machine, Value owner, Slice name);
Value project_date(Machine *machine, const char *pattern);
bool project_runs_velocity_2(Machine *machine);
bool project_would_have(const Machine *machine, const char *name, bool is_prose);

typedef struct {
    Value self;
    Slice name;
    const Value *arguments;
    size_t count;
} Call;

/* strings.c, tools.c and methods.c. The last serves any value. */
Value string_call(Machine *machine, Call call);
Value tool_named(Slice name);
Value tool_call(Machine *machine, Call call);
Value method_call(Machine *machine, Call call);
Value property_get(Machine *machine, Value owner, Slice name);

/* references.c. The value is that of the steps before `end`, which is NULL for all of them. */
typedef enum { USE_TEST, USE_VALUE, USE_PROSE } Use;
Value reference_value(Machine *machine, const Expression *reference, const Expression *end);
void reference_assign(Machine *machine, const Expression *reference, Value value);

/* Of the reference that was computed last. Only one that Maven would have filled is warned of. */
bool reference_is_for_maven(const Machine *machine, const Expression *reference, Use use);
void reference_report(Machine *machine, Expression *reference, Value value, Use use);

/* evaluate.c */
Value evaluate(Machine *machine, Expression *expression);
bool evaluate_test(Machine *machine, Expression *expression);
