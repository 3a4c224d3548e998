#include "maven/template.h"

#include "base/text.h"
#include "maven/expansion.h"
#include "source/files.h"
#include "source/report.h"

typedef enum { FLOW_ON, FLOW_BREAK, FLOW_STOP } Flow;

/* A node, with the others of its template and the file that they are from. */
typedef struct {
    Node *nodes;
    Node *node;
    Source *source;
} Step;

static Flow run_nodes(Expansion *expansion, Step step, const Node *end);

static Flow run_body(Expansion *expansion, Step step)
{
    return run_nodes(expansion, (Step){step.nodes, step.node + 1, step.source},
                     step.nodes + step.node->next);
}

static void free_nodes(gpointer nodes)
{
    g_free(((Nodes *)nodes)->items);
    g_free(nodes);
}

/* A macro can be called above its definition, and the first of a name counts. */
static Flow run_text(Expansion *expansion, Source *source, Slice text)
{
    gpointer key = GSIZE_TO_POINTER(GPOINTER_TO_SIZE(text.start));
    Nodes *nodes = g_hash_table_lookup(expansion->parsed, key);
    if (!nodes) {
        const Nodes parsed =
            template_parse(&expansion->machine.budget, text, expansion->machine.is_markdown);
        g_hash_table_insert(expansion->parsed, key, nodes = g_memdup2(&parsed, sizeof parsed));
        for (size_t index = parsed.count; index-- > 0;) {
            const Step macro = {parsed.items, &parsed.items[index], source};
            if (macro.node->kind == NODE_MACRO)
                g_hash_table_insert(expansion->macros, slice_dup(macro.node->arguments->text),
                                    g_memdup2(&macro, sizeof macro));
        }
    }
    if (!machine_spend(&expansion->machine, 1) || nodes->count == 0)
        return FLOW_ON;
    return run_nodes(expansion, (Step){nodes->items, nodes->items, source},
                     nodes->items + nodes->count) == FLOW_STOP
               ? FLOW_STOP
               : FLOW_ON;
}

static Value interpolate(Machine *machine, Slice text)
{
    Expansion *expansion = (Expansion *)machine;
    GString *outer = expansion->string;
    g_autoptr(GString) string = expansion->string = g_string_new(NULL);
    run_text(expansion, expansion->out.from.source, text);
    expansion->string = outer;
    return string_value(machine, string_slice(string));
}

static Value exchange(Machine *machine, Slice name, Value value)
{
    const Value *set = machine_variable(machine, name);
    const Value old = set ? *set : NO_VALUE;
    machine_assign(machine, name, value);
    return old;
}

static Flow run_set(Expansion *expansion, Step step)
{
    const Value value = evaluate(&expansion->machine, step.node->arguments->next);
    if (!value_is_null(value) || expansion->machine.is_modern)
        reference_assign(&expansion->machine, step.node->arguments, value);
    return FLOW_ON;
}

static Flow run_if(Expansion *expansion, Step step)
{
    for (; step.node->kind != NODE_END; step.node = step.nodes + step.node->next)
        if (!machine_spend(&expansion->machine, 1) || step.node->kind == NODE_ELSE ||
            evaluate_test(&expansion->machine, step.node->arguments))
            return run_body(expansion, step);
    return FLOW_ON;
}

static void describe_round(List *map, size_t index, size_t count)
{
    static const char *const names[] = {"index", "count", "hasNext", "first", "last"};
    const Value values[] = {integer_value((gint64)index), integer_value((gint64)index + 1),
                            boolean_value(index + 1 < count), boolean_value(index == 0),
                            boolean_value(index + 1 == count)};
    map->count = 0;
    for (size_t each = 0; each < G_N_ELEMENTS(names); each++) {
        VECTOR_PUSH(*map, slice_value(slice_of(names[each])));
        VECTOR_PUSH(*map, values[each]);
    }
}

static Flow run_foreach(Expansion *expansion, Step step)
{
    enum { COST = 4 };
    Machine *machine = &expansion->machine;
    const Value all = evaluate(machine, step.node->arguments->next);
    if ((all.kind != VALUE_LIST && all.kind != VALUE_MAP) || all.list->count == 0)
        return run_if(expansion, (Step){step.nodes, step.nodes + step.node->next, step.source});
    const size_t stride = all.kind == VALUE_MAP ? 2 : 1;
    const size_t count = all.list->count / stride;
    const Value round = list_value(machine, VALUE_MAP);
    const Slice names[] = {step.node->arguments->name, slice_of("foreach"),
                           slice_of("velocityCount"), slice_of("velocityHasNext")};
    Value outer[G_N_ELEMENTS(names)];
    for (size_t each = 0; each < G_N_ELEMENTS(names); each++)
        outer[each] = exchange(machine, names[each], NO_VALUE);
    Flow flow = FLOW_ON;
    for (size_t index = 0; index < count && flow == FLOW_ON && machine_spend(machine, COST);
         index++) {
        const Value values[] = {all.list->items[index * stride + stride - 1], round,
                                integer_value((gint64)index + 1), boolean_value(index + 1 < count)};
        describe_round(round.list, index, count);
        for (size_t each = 0; each < G_N_ELEMENTS(names); each++)
            machine_assign(machine, names[each], values[each]);
        flow = run_body(expansion, step);
    }
    for (size_t each = G_N_ELEMENTS(names); each-- > 0;)
        machine_assign(machine, names[each], outer[each]);
    machine_spend(machine, COST);
    return flow == FLOW_STOP ? FLOW_STOP : FLOW_ON;
}

static void exchange_parameters(Machine *machine, const Step *macro, List *values)
{
    const Expression *parameter = macro->node->arguments->next;
    for (size_t index = 0; parameter && index < values->count; parameter = parameter->next, index++)
        if (parameter->kind == EXPRESSION_REFERENCE)
            values->items[index] = exchange(machine, parameter->name, values->items[index]);
}

/* "#word" is text unless it is a macro's name. */
static Flow run_call(Expansion *expansion, Step step)
{
    Node *node = step.node;
    g_autofree char *name = slice_dup(node->name);
    const Step *found = g_hash_table_lookup(expansion->macros, name);
    if (!found) {
        const bool starts_line =
            node->text.start == step.source->text || node->text.start[-1] == '\n';
        if (starts_line && *node->name.end == '(' && !node->is_in_fence)
            expansion_show(expansion, node, "there is no such macro");
        else
            expansion_copy(expansion, node->text);
        return FLOW_ON;
    }
    const Step macro = *found;
    List values = {0};
    for (Expression *argument = node->arguments; argument; argument = argument->next)
        list_add(&expansion->machine, &values, evaluate(&expansion->machine, argument));
    size_t place = 0;
    for (const Expression *parameter = macro.node->arguments->next; parameter;
         parameter = parameter->next)
        if (place++ == values.count && parameter->fallback)
            list_add(&expansion->machine, &values,
                     evaluate(&expansion->machine, parameter->fallback));
    exchange_parameters(&expansion->machine, &macro, &values);
    const Flow flow = run_body(expansion, macro);
    exchange_parameters(&expansion->machine, &macro, &values);
    g_free(values.items);
    return flow == FLOW_STOP ? FLOW_STOP : FLOW_ON;
}

/* Maven looks from the top of the project and of the site, and beside the template. */
static Source *load(Expansion *expansion, const Node *node, const char *name)
{
    enum { COST = 1000 };
    Workspace *space = expansion->machine.space;
    Source *source = g_hash_table_lookup(expansion->files, name);
    if (source || !machine_spend(&expansion->machine, COST))
        return source;
    g_auto(GStrv) folders =
        file_folders_up_to_root(space->settings, expansion->out.original->folder);
    source = file_search(space, (FileSearch){INCLUDE_TEMPLATE, name, (const char *const *)folders,
                                             .at = node->text.start});
    if (source)
        g_hash_table_insert(expansion->files, g_strdup(name), source);
    return source;
}

static Flow run_file(Expansion *expansion, Step step)
{
    Node *node = step.node;
    Flow flow = FLOW_ON;
    for (Expression *argument = node->arguments; argument && flow == FLOW_ON;
         argument = argument->next) {
        g_autofree char *name =
            value_plain(&expansion->machine, evaluate(&expansion->machine, argument));
        Source *source = load(expansion, node, name);
        if (!source) {
            expansion_show(expansion, node, NULL);
            break;
        }
        /* Decoding ends the last line, which would here split the line of the directive. */
        const Slice text = {source->text, source->text + source->length - source->lacked_line_end};
        expansion->out.from = (Origin){source, source->text};
        if (node->kind == NODE_PARSE)
            flow = run_text(expansion, source, text);
        else
            expansion_copy(expansion, text);
        expansion->out.from = (Origin){step.source, step.source->text};
    }
    return flow;
}

static Flow run_shown(Expansion *expansion, Step step)
{
    expansion_show(expansion, step.node,
                   "it is not supported, or is malformed, or lacks its start or '#end'");
    if (step.node->kind != NODE_SHOWN_BLOCK)
        return FLOW_ON;
    const Flow flow = run_body(expansion, step);
    expansion_show(expansion, step.nodes + step.node->next, NULL);
    return flow;
}

static Flow run_simple(Expansion *expansion, Step step)
{
    Node *node = step.node;
    if (node->kind == NODE_UNCLOSED && !node->has_warned)
        report_warning(expansion->machine.space, WARN_UNCLOSED_MARKUP, node->text.start,
                       "'%.*s' is never closed, and is kept as text; add '%s'", BRIEFLY(node->text),
                       node->name.start);
    if (node->kind == NODE_TEXT || node->kind == NODE_UNCLOSED)
        expansion_copy(expansion, node->text);
    else if (node->kind == NODE_REFERENCE)
        expansion_put_reference(expansion, node);
    else if (node->kind == NODE_CUT)
        expansion_cut(expansion, node);
    node->has_warned = true;
    return node->kind == NODE_BREAK ? FLOW_BREAK : node->kind == NODE_STOP ? FLOW_STOP : FLOW_ON;
}

static Flow (*const runners[NODE_SHOWN_BLOCK + 1])(Expansion *, Step) = {
    [NODE_SET] = run_set,         [NODE_IF] = run_if,
    [NODE_FOREACH] = run_foreach, [NODE_CALL] = run_call,
    [NODE_PARSE] = run_file,      [NODE_INCLUDE] = run_file,
    [NODE_SHOWN] = run_shown,     [NODE_SHOWN_BLOCK] = run_shown,
};

static Flow run_nodes(Expansion *expansion, Step step, const Node *end)
{
    Machine *machine = &expansion->machine;
    if (!machine_enter(machine))
        return FLOW_STOP;
    const Origin outer = expansion->out.from;
    expansion->out.from = (Origin){step.source, step.source->text};
    Flow flow = FLOW_ON;
    for (; step.node < end && flow == FLOW_ON; step.node++) {
        machine->at = step.node->text.start;
        flow = !machine_spend(machine, 1 + slice_length(step.node->name) / 64) ? FLOW_STOP
               : runners[step.node->kind] ? runners[step.node->kind](expansion, step)
                                          : run_simple(expansion, step);
        while (node_holds_others(step.node->kind) && machine_spend(machine, 1))
            step.node = step.nodes + step.node->next;
    }
    expansion->out.from = outer;
    machine->depth--;
    return flow;
}

Source *template_expand(Workspace *space, Source *source, InputKind kind)
{
    Pom *pom = pom_find(space, source->folder);
    Expansion expansion = {
        .machine = {.space = space,
                    .pom = pom,
                    .at = source->text,
                    .is_markdown = kind == INPUT_MARKDOWN,
                    .evaluate = evaluate,
                    .interpolate = interpolate},
        .out = rewriter_start(space, source),
        .macros = g_hash_table_new_full(text_hash, g_str_equal, g_free, g_free),
        .parsed = g_hash_table_new_full(NULL, NULL, NULL, free_nodes),
        .files = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL),
    };
    machine_start(&expansion.machine);
    space->may_have_cjk = true; /* in a value, which no decoder has seen */
    /* A long template with no loop is within the limit. */
    expansion.machine.budget.steps += 4 * source->length;
    expansion.machine.is_modern = project_runs_velocity_2(&expansion.machine);
    run_text(&expansion, source, source_text(source));
    Source *expanded = expansion_finish(&expansion);
    if (pom)
        expanded->project_folder = arena_copy(&space->arena, slice_of(pom->folder));
    g_hash_table_unref(expansion.macros);
    g_hash_table_unref(expansion.parsed);
    g_hash_table_unref(expansion.files);
    machine_clear(&expansion.machine);
    pom_free(pom);
    return expanded;
}

const char *template_value(Workspace *space, const char *folder, const char *name)
{
    Pom *pom = pom_find(space, folder);
    Machine machine = {.space = space, .pom = pom};
    machine_start(&machine);
    const Value value = project_variable(&machine, name);
    const char *text = value.kind == VALUE_STRING && !machine.missing
                           ? arena_take(&space->arena, value_plain(&machine, value))
                           : NULL;
    machine_clear(&machine);
    pom_free(pom);
    return text;
}
