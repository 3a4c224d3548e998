/* What a reference such as "$a.b.c(1)" stands for, and the warning when that is not known. */
#include "maven/values.h"

#include "base/text.h"
#include "source/report.h"

/* "-D a.b=1" and a property "a.b" are "$a.b": the longest such name counts. */
static Value find_root(Machine *machine, const Expression *reference, Expression **step,
                       const Expression *end)
{
    enum { MOST_PARTS = 16 };
    Expression *parts[MOST_PARTS] = {reference->first};
    const Value *set = machine_variable(machine, reference->name);
    *step = reference->first;
    if (set && !value_is_null(*set))
        return *set;
    size_t count = 1;
    for (Expression *part = *step;
         part != end && part->kind == EXPRESSION_PROPERTY && count < MOST_PARTS; part = part->next)
        parts[count++] = part->next;
    while (count-- > 0) {
        g_autofree char *name = slice_dup((Slice){
            reference->name.start, count ? parts[count - 1]->name.end : reference->name.end});
        const Value value =
            machine_spend(machine, strlen(name) / 16) ? project_variable(machine, name) : NO_VALUE;
        if (value.kind != VALUE_NULL) {
            *step = parts[count];
            return value;
        }
    }
    return tool_named(reference->name);
}

static Value take_step(Machine *machine, Value owner, Expression *step)
{
    enum { MOST_ARGUMENTS = 4 };
    if (step->kind == EXPRESSION_PROPERTY)
        return property_get(machine, owner, step->name);
    Value arguments[MOST_ARGUMENTS];
    Call call = {owner, step->kind == EXPRESSION_INDEX ? slice_of("get") : step->name, arguments,
                 0};
    const char *missing = machine->missing;
    for (Expression *argument = step->first; argument; argument = argument->next) {
        if (call.count == MOST_ARGUMENTS)
            return UNSUPPORTED;
        arguments[call.count++] = machine->evaluate(machine, argument);
    }
    machine->missing = missing;
    if (step->kind == EXPRESSION_INDEX && owner.kind != VALUE_LIST && owner.kind != VALUE_MAP &&
        owner.kind != VALUE_MODEL)
        return NO_VALUE;
    if (step->kind == EXPRESSION_INDEX && owner.kind == VALUE_LIST && call.count == 1 &&
        arguments->kind == VALUE_INTEGER && arguments->number < 0)
        arguments->number += (gint64)owner.list->count;
    return method_call(machine, call);
}

Value reference_value(Machine *machine, const Expression *reference, const Expression *end)
{
    Expression *step = NULL;
    machine->missing = NULL;
    Value value = find_root(machine, reference, &step, end);
    for (; step != end && !value_is_null(value) && machine_spend(machine, 1); step = step->next)
        value = take_step(machine, value, step);
    if (end || !reference->fallback || !value_is_empty(value))
        return value;
    machine->missing = NULL;
    return machine->evaluate(machine, reference->fallback);
}

void reference_assign(Machine *machine, const Expression *reference, Value value)
{
    Expression *last = reference->first;
    if (!last) {
        machine_assign(machine, reference->name, value);
        return;
    }
    while (last->next)
        last = last->next;
    const Value owner = reference_value(machine, reference, last);
    const Value arguments[] = {last->kind == EXPRESSION_INDEX
                                   ? machine->evaluate(machine, last->first)
                                   : slice_value(last->name),
                               value};
    if (owner.kind == VALUE_MAP || owner.kind == VALUE_LIST)
        method_call(machine,
                    (Call){owner, slice_of(owner.kind == VALUE_MAP ? "put" : "set"), arguments, 2});
}

static char *dotted_name(const Expression *reference)
{
    Slice name = reference->name;
    for (const Expression *step = reference->first; step && step->kind == EXPRESSION_PROPERTY;
         step = step->next)
        name.end = step->name.end;
    return slice_dup(name);
}

static void warn_undefined(Machine *machine, const Expression *reference, const char *name)
{
    const bool is_date = strcmp(name, SOURCE_DATE_VARIABLE) == 0;
    g_autofree char *own = dotted_name(reference);
    if (is_date)
        report_warning(machine->space, WARN_UNDEFINED_VARIABLE, reference->text.start,
                       "'%.*s' needs a date; set %s, or add -D %.100s=VALUE",
                       BRIEFLY(reference->text), name, own);
    else
        report_warning(
            machine->space, WARN_UNDEFINED_VARIABLE, reference->text.start,
            "'%.*s' has no value%s; add -D %.100s=VALUE%s", BRIEFLY(reference->text),
            !machine->pom                   ? ", as there is no pom.xml above it within the root"
            : pom_is_complete(machine->pom) ? " in the POM"
                                            : " in the POMs within the root",
            name, machine->pom && pom_is_complete(machine->pom) ? "" : ", or widen --root=DIR");
}

bool reference_is_for_maven(const Machine *machine, const Expression *reference, Use use)
{
    g_autofree char *name = dotted_name(reference);
    const bool is_braced = reference->text.end[-1] == '}';
    return machine->missing || project_would_have(machine, name, use == USE_PROSE && is_braced);
}

void reference_report(Machine *machine, Expression *reference, Value value, Use use)
{
    if (reference->has_warned || (!value_is_null(value) && !machine->missing))
        return;
    if (value.kind == VALUE_UNSUPPORTED) {
        report_warning(machine->space, WARN_TEMPLATE_DIRECTIVE, reference->text.start,
                       "'%.*s' cannot be computed; ptf2qtf-templates(5) lists what can",
                       BRIEFLY(reference->text));
        reference->has_warned = true;
        return;
    }
    if (!machine->has_reported_pom)
        machine->has_reported_pom =
            pom_report_malformed(machine->space, machine->pom, reference->text.start);
    /* A test for what the whole POM lacks has its right answer. */
    if (use == USE_TEST && machine->pom && pom_is_complete(machine->pom))
        return;
    reference->has_warned = reference_is_for_maven(machine, reference, use);
    g_autofree char *name = dotted_name(reference);
    if (reference->has_warned)
        warn_undefined(machine, reference, machine->missing ? machine->missing : name);
}
