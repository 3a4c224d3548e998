/* Commands within text, and the ways in which comments name symbols. */
#include "read/comment/rewriting.h"

static const Markup none = {.kind = MARKUP_NONE};

static const char *skip_operator(Slice text)
{
    if (slice_starts_with(text, "()") || slice_starts_with(text, "[]"))
        return text.start + 2;
    return MIN(text_skip(text, "+-*/%<>=!&|^~"), text.start + 3);
}

Slice symbol_at(Slice text)
{
    const char *at = text.start;
    for (const char *part = at;; part = at + 2) {
        part += part < text.end && *part == '~';
        if (part == text.end || g_ascii_isdigit(*part) || !is_word_byte(*part))
            break;
        at = skip_word(part, text.end);
        if (slice_equals((Slice){part, at}, "operator"))
            at = skip_operator((Slice){at, text.end});
        if (!slice_starts_with((Slice){at, text.end}, "::"))
            break;
    }
    return (Slice){text.start,
                   at > text.start && slice_starts_with((Slice){at, text.end}, "()") ? at + 2 : at};
}

Slice symbol_with_arguments_at(Slice text)
{
    Slice name = symbol_at(text);
    for (const char *past;
         !slice_is_empty(name) &&
         (past = skip_template_arguments((Slice){name.end, text.end})) > name.end;) {
        Slice rest = {past, text.end};
        name.end = slice_take(&rest, "::") && !slice_is_empty(symbol_at(rest)) ? symbol_at(rest).end
                                                                               : past;
    }
    return name;
}

/* Its parameters and a "const" after them choose among overloads. */
static Slice with_parameters(Slice name, const char *end)
{
    name.end = skip_parameters((Slice){name.end, MAX(end, name.end)});
    if (slice_ends_with(name, ")") &&
        slice_starts_with((Slice){name.end, MAX(end, name.end)}, " const") &&
        !is_word_byte(name.end[strlen(" const")]))
        name.end += strlen(" const");
    return name;
}

static Markup symbol_markup(const Spot *spot, Slice name, bool is_meant)
{
    const Prose *prose = spot->prose;
    const Slice whole = with_parameters(name, spot->ahead.end);
    const LinkTarget overload = whole.end > name.end && !slice_is_empty(name)
                                    ? prose->find(prose, whole, is_meant)
                                    : (LinkTarget){0};
    return (Markup){.kind = MARKUP_SYMBOL,
                    .content = name,
                    .end = name.end,
                    .found = overload.name ? overload : prose->find(prose, name, is_meant)};
}

Slice reference_at(Slice text)
{
    text = within_reach(slice_trim(text));
    Slice reference = {text.start,
                       symbol_with_arguments_at((Slice){text_skip(text, "#:"), text.end}).end};
    reference.end = skip_parameters((Slice){reference.end, text.end});
    if (reference.end < text.end && !is_space(*reference.end) && !is_one_of(*reference.end, ".,|"))
        reference.end = skip_parameters((Slice){slice_find(first_word(text), '('), text.end});
    const Slice after = first_word((Slice){reference.end, text.end});
    return slice_equals(after, "const") ? (Slice){text.start, after.end} : reference;
}

static Markup font_markup(const Spot *spot, const CommandRule *rule, Slice word)
{
    const CommandKind kind = rule->kind;
    /* "\n and \b or \a" speaks of characters. */
    if (kind != COMMAND_FIXED && *spot->at == '\\' && text_is_among(word, "and or is") &&
        slice_find(spot->before, '\\') < spot->before.end && kind != COMMAND_BOLD)
        return none;
    if (kind == COMMAND_FIXED && symbol_at(word).end == word.end && !rule->has_parameter &&
        !spot->prose->find(spot->prose, word, false).title)
        return symbol_markup(spot, word, false);
    return (Markup){.kind = kind == COMMAND_FIXED  ? MARKUP_MARKED_CODE
                            : kind == COMMAND_BOLD ? MARKUP_BOLD
                                                   : MARKUP_ITALIC,
                    .content = word,
                    .end = word.end};
}

/* A subpage's link tells the book which page is under which. */
static Markup reference_markup(const Spot *spot, const CommandRule *rule, Arguments found)
{
    const Prose *prose = spot->prose;
    const Slice symbol = symbol_at(found.word);
    const bool is_plain = found.end == skip_parameters((Slice){found.word.end, spot->ahead.end});
    /* As in "@ref width/height". */
    if (is_plain && symbol.end > symbol.start && symbol.end < found.word.end &&
        !is_one_of(*symbol.end, "-<") && !prose->find(prose, found.word, true).name)
        found = (Arguments){symbol, .end = symbol.end};
    Markup markup = symbol_markup(spot, found.word, true);
    markup.content.end = skip_parameters((Slice){found.word.end, found.end});
    markup.end = found.end;
    if (!slice_is_empty(found.text)) {
        markup.kind = markup.found.name ? MARKUP_LINK : MARKUP_PLAIN;
        markup.content = found.text;
    }
    if (rule->is_subpage && prose->is_in_book && markup.found.title)
        markup.found.name =
            arena_take(&prose->out->space->arena,
                       g_strdup_printf(SUBPAGE_PREFIX "%.*s", (int)slice_length(found.word),
                                       found.word.start));
    return markup;
}

Markup javadoc_markup(const Spot *spot)
{
    const DocCommand command = command_at((Slice){spot->at + 1, spot->ahead.end});
    const char *closer = command.rule ? slice_find(spot->ahead, '}') : spot->ahead.end;
    if (closer == spot->ahead.end)
        return none;
    const Slice rest = {command.name.end, closer};
    if (command.rule->inherits)
        return (Markup){.kind = MARKUP_COPY, .end = closer + 1};
    if (command.rule->kind == COMMAND_LINK)
        return reference_markup(spot, command.rule, link_arguments(slice_trim(rest), closer + 1));
    return command.rule->kind == COMMAND_CODE || command.rule->kind == COMMAND_LITERAL
               ? (Markup){.kind = MARKUP_CODE, .content = slice_trim(rest), .end = closer + 1}
               : none;
}

static Markup known_command(const Spot *spot, DocCommand command, Slice rest)
{
    const Arguments found =
        command_steers(command) ? (Arguments){0} : command_arguments(command, rest.end);
    if (!found.end || command.rule->gives_words)
        return none;
    if (command.rule->walk && command.rule->walk != WALK_START && spot->prose->walked.start)
        return (Markup){.kind = MARKUP_WALK,
                        .content = slice_trim((Slice){rest.start, found.end}),
                        .end = found.end};
    switch (command.rule->kind) {
    case COMMAND_ITALIC:
    case COMMAND_BOLD:
    case COMMAND_FIXED:
        return font_markup(spot, command.rule, found.word);
    case COMMAND_REFERENCE:
    case COMMAND_LINK:
        return reference_markup(spot, command.rule, found);
    case COMMAND_FORMULA:
    case COMMAND_CODE: /* in a cell, where no block can be */
        return (Markup){.kind = MARKUP_CODE, .content = found.text, .end = found.end};
    case COMMAND_LABEL:
        return (Markup){.kind = MARKUP_BOLD, .content = command.name, .end = rest.start};
    case COMMAND_COPY:
        rest = command.rule->inherits ? (Slice){rest.start, rest.start} : reference_at(rest);
        return (Markup){.kind = MARKUP_COPY, .content = rest, .end = rest.end};
    case COMMAND_EXAMPLE:
        return (Markup){
            .kind = MARKUP_EXAMPLE, .content = found.word, .target = found.text, .end = found.end};
    case COMMAND_BREAK:
        return (Markup){.kind = MARKUP_BREAK, .end = found.end};
    default:
        return command_shows_nothing(command) ? (Markup){.kind = MARKUP_HIDDEN, .end = found.end}
                                              : none;
    }
}

/* With the ".member" or "->member" after it. */
static Slice with_members(Slice name, const char *end)
{
    for (size_t sign; end - name.end > 2 &&
                      (sign = *name.end == '.'                                  ? 1
                              : slice_starts_with((Slice){name.end, end}, "->") ? 2
                                                                                : 0) &&
                      (g_ascii_islower(name.end[sign]) || name.end[sign] == '_');)
        name.end = skip_word(name.end + sign, end);
    return name;
}

Markup command_markup(const Spot *spot)
{
    const Prose *prose = spot->prose;
    const DocCommand command = command_at(spot->ahead);
    if (!command.name.start)
        return *spot->at == '@' && slice_length(spot->ahead) > 1 &&
                       is_one_of(spot->at[1], "@\\&$#<>%") && !spot->is_glued
                   ? (Markup){.kind = MARKUP_LITERAL,
                              .content = {spot->at + 1, spot->at + 2},
                              .end = spot->at + 2}
                   : none;
    const Slice rest = {command.name.end, spot->ahead.end};
    if (command_is(command, COMMAND_FORMULA))
        return known_command(spot, command, rest);
    const bool is_reference =
        *spot->at == '@' && !spot->is_glued &&
        (prose->is_kernel_doc ||
         (command.rule
              ? prose_means_parameter(prose, (Slice){spot->before.start, rest.end}, command)
              : prose_has_parameter(prose, command.name)));
    if (is_reference) {
        const Slice name = with_members(command.name, spot->ahead.end);
        return (Markup){.kind = MARKUP_CODE, .content = name, .end = name.end};
    }
    /* A path or an address is no command, but a line break may follow a word closely. */
    if (command.rule &&
        (!spot->is_glued || (*spot->at == '\\' && command.rule->kind == COMMAND_BREAK)))
        return known_command(spot, command, rest);
    const Markup symbol =
        symbol_markup(spot, symbol_at((Slice){spot->at + 1, spot->ahead.end}), true);
    return *spot->at == '@' && !spot->is_glued && symbol.found.name ? symbol : none;
}

static bool is_plain_word(Slice name)
{
    for (const char *at = name.start; at < name.end; at++)
        if (!g_ascii_islower(*at) && !(at == name.start && g_ascii_isupper(*at)))
            return false;
    return true;
}

/* "#Type", with gtk-doc's "#Type:property", "#Type::signal" and "#Type.member". */
static Markup hash_markup(const Spot *spot, Slice name)
{
    const bool is_color = (slice_length(name) == 6 || slice_length(name) == 8) &&
                          text_consists_of(name, "0123456789ABCDEFabcdef");
    if (is_color ||
        text_is_among(name, "if ifdef ifndef else elif endif define undef include error pragma"))
        return none;
    if (spot->prose->is_kernel_doc) {
        name = with_members(name, spot->ahead.end);
        while (spot->ahead.end - name.end > 1 && is_one_of(*name.end, ":-") &&
               g_ascii_islower(name.end[1]) &&
               slice_find((Slice){name.start, name.end + 1}, ':') <= name.end)
            name.end = skip_word(name.end + 1, spot->ahead.end);
    }
    const Markup markup = symbol_markup(spot, name, true);
    return markup.found.name || spot->prose->is_kernel_doc || !is_plain_word(name) ||
                   (g_ascii_isupper(*name.start) && slice_length(name) > 3)
               ? markup
               : none;
}

/* A constant in kernel-doc, and in Doxygen a word that is not to be linked; but not "%s". */
static Markup percent_markup(const Spot *spot, Slice name)
{
    const Slice rest = {spot->at + 1, spot->ahead.end};
    const bool is_kernel_doc = spot->prose->is_kernel_doc;
    if (is_kernel_doc && slice_is_empty(name))
        name.end = skip_word(rest.start + slice_starts_with(rest, "-"), rest.end);
    if (!text_has_word(name) || (name.end < rest.end && *name.end == '%') ||
        (slice_length(name) < 3 && !(is_kernel_doc && text_consists_of(name, "-0123456789"))))
        return none;
    if (is_kernel_doc || text_is_among(name, "NULL TRUE FALSE"))
        return symbol_markup(spot, name, true);
    return slice_length(name) > 3 || g_ascii_isupper(*name.start)
               ? (Markup){.kind = MARKUP_LITERAL, .content = name, .end = name.end}
               : none;
}

static Markup ampersand_markup(const Spot *spot, Slice name)
{
    g_autoptr(GString) scratch = g_string_new(NULL);
    const char *end = html_append_entity(scratch, spot->ahead);
    if (end)
        return (Markup){.kind = MARKUP_ENTITY, .content = {spot->at, end}, .end = end};
    const bool has_keyword = text_is_among(name, "struct enum union typedef");
    const Slice own = has_keyword ? symbol_at(text_after(spot->ahead, name.end)) : name;
    if (spot->is_glued || slice_is_empty(own))
        return none;
    Markup markup = symbol_markup(spot, own, true);
    markup.content = (Slice){name.start, markup.end = with_members(own, spot->ahead.end).end};
    return has_keyword || (spot->prose->is_kernel_doc && (markup.found.name || !is_plain_word(own)))
               ? markup
               : none;
}

Markup sigil_markup(const Spot *spot)
{
    const size_t width = slice_starts_with(spot->ahead, "::") ? 2 : 1;
    const Slice name = symbol_at((Slice){spot->at + width, spot->ahead.end});
    if (*spot->at == '&')
        return ampersand_markup(spot, name);
    if (spot->is_glued || (!slice_is_empty(spot->before) && is_one_of(spot->at[-1], "#%>:")))
        return none;
    if (*spot->at == '%')
        return percent_markup(spot, name);
    /* A role of reStructuredText, as in ":class:`name`". */
    if (*spot->at == ':' && !slice_is_empty(name) &&
        slice_starts_with((Slice){name.end, spot->ahead.end}, ":`"))
        return (Markup){.kind = MARKUP_HIDDEN, .end = name.end + 1};
    if (slice_is_empty(name) || (*spot->at == ':' && width == 1))
        return none;
    return *spot->at == '#' ? hash_markup(spot, name) : symbol_markup(spot, name, true);
}

/* After "See also" a plain word counts too, but only where no sentence goes on after it. */
Markup name_markup(const Spot *spot)
{
    const Prose *prose = spot->prose;
    const Slice name = symbol_at(spot->ahead);
    if (slice_is_empty(name) || (!prose->links_names && is_plain_word(name)))
        return none;
    const Slice after = {name.end, spot->ahead.end};
    const char *next = skip_space(after.start, after.end);
    const bool is_member = !slice_is_empty(spot->before) && is_one_of(spot->at[-1], ".>/-:\\");
    const bool is_file =
        slice_length(after) > 1 && is_one_of(*after.start, "./") && is_word_byte(after.start[1]);
    const bool is_in_sentence = is_plain_word(name) && !slice_is_empty(spot->before) &&
                                next < after.end && is_word_byte(*next);
    if (is_member || is_file || is_in_sentence)
        return none;
    Markup markup = symbol_markup(spot, name, prose->links_names);
    const bool is_code = name.end[-1] == ')' || slice_find(name, ':') < name.end;
    /* "ID" and "OK" are words, whatever else they are. */
    const bool is_capitals = text_consists_of(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    if (markup.found.title ||
        (!is_code && (!markup.found.name || (is_capitals && !prose->links_names))))
        return prose->links_names && skip_parameters(after) > after.start
                   ? (Markup){.kind = MARKUP_CODE,
                              .content = {name.start, skip_parameters(after)},
                              .end = skip_parameters(after)}
                   : none;
    if (prose->links_names || is_code)
        markup.target = (Slice){name.end, markup.end = skip_parameters(after)};
    return markup;
}
