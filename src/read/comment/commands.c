#include "read/comment/commands.h"

#include "base/scan.h"
#include "base/text.h"
#include "base/words.h"

static const CommandRule rules[] = {
    {"def", .kind = COMMAND_SUBJECT, .subject = SUBJECT_MACRO},
    {"class struct union interface", .kind = COMMAND_SUBJECT, .subject = SUBJECT_RECORD},
    {"enum", .kind = COMMAND_SUBJECT, .subject = SUBJECT_ENUM},
    {"namespace", .kind = COMMAND_SUBJECT, .subject = SUBJECT_NAMESPACE},
    {"concept protocol category module package idlexcept", .kind = COMMAND_SUBJECT},
    {"fn", .kind = COMMAND_DECLARATION, .subject = SUBJECT_FUNCTION},
    {"typedef", .kind = COMMAND_DECLARATION, .subject = SUBJECT_TYPEDEF},
    {"var property", .kind = COMMAND_DECLARATION},
    {"file", .kind = COMMAND_FILE},
    {"defgroup", .kind = COMMAND_GROUP, .group = GROUP_DEFINED},
    {"addtogroup weakgroup", .kind = COMMAND_GROUP, .group = GROUP_ADDED_TO},
    {"name", .kind = COMMAND_GROUP, .group = GROUP_OF_MEMBERS},
    {"ingroup", .kind = COMMAND_IN_GROUP},
    {"cond", .kind = COMMAND_HIDE},
    {"endcond", .kind = COMMAND_SHOW},
    {"private privatesection", .kind = COMMAND_ACCESS, .access = ACCESS_PRIVATE},
    {"protected protectedsection", .kind = COMMAND_ACCESS, .access = ACCESS_PROTECTED},
    {"public publicsection", .kind = COMMAND_ACCESS, .access = ACCESS_PUBLIC},
    {"brief", .kind = COMMAND_PARAGRAPH, .is_brief = true, .marks_doxygen = true},
    {"short", .kind = COMMAND_PARAGRAPH, .is_brief = true},
    {"details", .kind = COMMAND_PARAGRAPH, .summary = ""},
    {"endinternal", .kind = COMMAND_PARAGRAPH},
    {"parblock", .kind = COMMAND_PARAGRAPH, .holds_item = true},
    {"endparblock", .kind = COMMAND_PARAGRAPH, .releases_item = true},
    {"return returns", .kind = COMMAND_LABEL, .text = "Returns", .summary = " ",
     .marks_doxygen = true, .closes_entry = true},
    {"result", .kind = COMMAND_LABEL, .text = "Returns", .closes_entry = true},
    {"note", .kind = COMMAND_LABEL, .text = "Note", .closes_entry = true},
    {"warning", .kind = COMMAND_LABEL, .text = "Warning"},
    {"attention", .kind = COMMAND_LABEL, .text = "Attention"},
    {"important", .kind = COMMAND_LABEL, .text = "Important"},
    {"remark remarks", .kind = COMMAND_LABEL, .text = "Remarks"},
    {"deprecated", .kind = COMMAND_LABEL, .text = "Deprecated", .list = "deprecated",
     .summary = ". ", .closes_entry = true},
    {"since", .kind = COMMAND_LABEL, .text = "Since"},
    {"version", .kind = COMMAND_LABEL, .text = "Version"},
    {"author authors", .kind = COMMAND_LABEL, .text = "Author"},
    {"date", .kind = COMMAND_LABEL, .text = "Date"},
    {"copyright", .kind = COMMAND_LABEL, .text = "Copyright"},
    {"pre", .kind = COMMAND_LABEL, .text = "Precondition"},
    {"post", .kind = COMMAND_LABEL, .text = "Postcondition"},
    {"invariant", .kind = COMMAND_LABEL, .text = "Invariant"},
    {"bug", .kind = COMMAND_LABEL, .text = "Bug", .list = "bug"},
    {"todo", .kind = COMMAND_LABEL, .text = "To do", .list = "todo"},
    {"test", .kind = COMMAND_LABEL, .text = "Test", .list = "test"},
    {"internal", .kind = COMMAND_LABEL, .text = "Internal", .is_internal = true},
    {"qualifier", .kind = COMMAND_LABEL, .text = "Qualifier"},
    {"satisfies", .kind = COMMAND_LABEL, .text = "Satisfies"},
    {"verifies", .kind = COMMAND_LABEL, .text = "Verifies"},
    {"requirement", .kind = COMMAND_LABEL, .text = "Requirement"},
    {"par", .kind = COMMAND_OWN_LABEL},
    {"xrefitem", .kind = COMMAND_OWN_LABEL, .has_key = true},
    {"param", .kind = COMMAND_KEYED, .text = "Parameters", .has_parameter = true,
     .marks_doxygen = true},
    {"tparam", .kind = COMMAND_KEYED, .text = "Template parameters"},
    {"retval", .kind = COMMAND_KEYED, .text = "Return values"},
    {"throw throws exception", .kind = COMMAND_KEYED, .text = "Throws"},
    {"see sa", .kind = COMMAND_SEE, .text = "See also", .closes_entry = true},
    {"li arg", .kind = COMMAND_ITEM},
    {"code", .kind = COMMAND_CODE, .text = "endcode", .is_code = true},
    {"verbatim", .kind = COMMAND_CODE, .text = "endverbatim"},
    {"dot", .kind = COMMAND_CODE, .text = "enddot"},
    {"mermaid", .kind = COMMAND_CODE, .text = "endmermaid"},
    {"msc", .kind = COMMAND_CODE, .text = "endmsc"},
    {"startuml", .kind = COMMAND_CODE, .text = "enduml"},
    {"f[", .kind = COMMAND_CODE, .text = "f]"},
    {"f{", .kind = COMMAND_CODE, .text = "f}", .has_environment = true},
    {"latexonly", .kind = COMMAND_OTHER_OUTPUT, .text = "endlatexonly"},
    {"manonly", .kind = COMMAND_OTHER_OUTPUT, .text = "endmanonly"},
    {"rtfonly", .kind = COMMAND_OTHER_OUTPUT, .text = "endrtfonly"},
    {"xmlonly", .kind = COMMAND_OTHER_OUTPUT, .text = "endxmlonly"},
    {"docbookonly", .kind = COMMAND_OTHER_OUTPUT, .text = "enddocbookonly"},
    {"copydoc", .kind = COMMAND_COPY, .part = COPY_ALL},
    {"copybrief", .kind = COMMAND_COPY, .part = COPY_BRIEF},
    {"copydetails", .kind = COMMAND_COPY, .part = COPY_DETAILS},
    {"inheritdoc inheritDoc", .kind = COMMAND_COPY, .inherits = true},
    {"overload", .kind = COMMAND_OVERLOAD},
    {"image", .kind = COMMAND_IMAGE},
    {"mainpage", .kind = COMMAND_SECTION, .level = 1, .page = PAGE_MAIN},
    {"page", .kind = COMMAND_SECTION, .level = 1, .page = PAGE_OWN},
    {"section", .kind = COMMAND_SECTION, .level = 1},
    {"subsection", .kind = COMMAND_SECTION, .level = 2},
    {"subsubsection", .kind = COMMAND_SECTION, .level = 3},
    {"paragraph subparagraph subsubparagraph", .kind = COMMAND_SECTION, .level = 4},
    {"a e em", .kind = COMMAND_ITALIC},
    {"b", .kind = COMMAND_BOLD},
    {"c cite emoji", .kind = COMMAND_FIXED},
    {"p", .kind = COMMAND_FIXED, .has_parameter = true},
    {"dir", .kind = COMMAND_FIXED, .stands_free = true},
    {"ref refitem", .kind = COMMAND_REFERENCE},
    {"subpage", .kind = COMMAND_REFERENCE, .is_subpage = true},
    {"link linkplain", .kind = COMMAND_LINK, .text = "endlink"},
    {"f$", .kind = COMMAND_FORMULA, .text = "f$"},
    {"f(", .kind = COMMAND_FORMULA, .text = "f)"},
    {"literal", .kind = COMMAND_LITERAL},
    {"include includelineno includedoc dotfile mscfile diafile plantumlfile",
     .kind = COMMAND_EXAMPLE, .is_code = true},
    {"example", .kind = COMMAND_EXAMPLE, .is_code = true, .stands_free = true, .is_example = true},
    {"dontinclude", .kind = COMMAND_EXAMPLE, .is_code = true, .walk = WALK_START},
    {"line", .kind = COMMAND_HIDDEN_LINE, .walk = WALK_LINE},
    {"skip", .kind = COMMAND_HIDDEN_LINE, .walk = WALK_SKIP},
    {"skipline", .kind = COMMAND_HIDDEN_LINE, .walk = WALK_SKIP_LINE},
    {"until", .kind = COMMAND_HIDDEN_LINE, .walk = WALK_UNTIL},
    {"snippet snippetlineno snippetdoc", .kind = COMMAND_EXAMPLE, .is_code = true,
     .has_part = true},
    {"verbinclude htmlinclude", .kind = COMMAND_EXAMPLE},
    {"n", .kind = COMMAND_BREAK},
    {"callgraph hidecallgraph callergraph hidecallergraph showrefby hiderefby showrefs hiderefs "
     "showinitializer hideinitializer showinlinesource hideinlinesource includegraph "
     "hideincludegraph includedbygraph hideincludedbygraph directorygraph hidedirectorygraph "
     "collaborationgraph hidecollaborationgraph inheritancegraph hideinheritancegraph groupgraph "
     "hidegroupgraph showenumvalues hideenumvalues nosubgrouping pure static "
     "secreflist endsecreflist htmlonly endhtmlonly  rst endrst",
     .kind = COMMAND_HIDDEN},
    {"if", .kind = COMMAND_BRANCH, .branch = BRANCH_IF},
    {"ifnot", .kind = COMMAND_BRANCH, .branch = BRANCH_IF_NOT},
    {"elseif", .kind = COMMAND_BRANCH, .branch = BRANCH_ELSE_IF},
    {"else", .kind = COMMAND_BRANCH, .branch = BRANCH_ELSE},
    {"endif", .kind = COMMAND_BRANCH, .branch = BRANCH_END},
    {"tableofcontents", .kind = COMMAND_HIDDEN, .asks_for_contents = true},
    {"anchor", .kind = COMMAND_HIDDEN_WORD, .is_anchor = true},
    {"relates related relatesalso relatedalso", .kind = COMMAND_HIDDEN_WORD, .names_owner = true},
    {"memberof", .kind = COMMAND_HIDDEN_WORD, .names_owner = true, .makes_method = true},
    {"extends implements", .kind = COMMAND_HIDDEN_WORD, .names_base = true},
    {"headerfile", .kind = COMMAND_HIDDEN_LINE, .names_header = true},
    {"doxyconfig showdate lineinfo fileinfo", .kind = COMMAND_HIDDEN, .gives_words = true},
    {"latexinclude maninclude rtfinclude xmlinclude docbookinclude", .kind = COMMAND_HIDDEN_WORD},
    {"addindex noop raisewarning vhdlflow", .kind = COMMAND_HIDDEN_LINE},
};

static const char *names_of(size_t row)
{
    return row < G_N_ELEMENTS(rules) ? rules[row].names : NULL;
}

const CommandRule *command_named(Slice name)
{
    static WordIndex index = {.words_of = names_of};
    const IndexedWord *found = word_index_find(&index, name);
    return found ? &rules[found->row] : NULL;
}

DocCommand command_at(Slice text)
{
    if (slice_length(text) < 2 || !is_one_of(*text.start, "@\\") || !is_word_byte(text.start[1]) ||
        g_ascii_isdigit(text.start[1]))
        return (DocCommand){0};
    Slice name = {text.start + 1, skip_word(text.start + 1, text.end)};
    name.end += slice_equals(name, "f") && name.end < text.end && is_one_of(*name.end, "[{$(");
    return (DocCommand){name, command_named(name)};
}

bool command_reads_as_name(DocCommand command, Slice before, Slice after)
{
    if (!command.rule || command.name.start[-1] != '@' || command.rule->marks_doxygen)
        return false;
    const Slice next = first_word(within_reach(after));
    /* These take a word, which is seldom one of the little ones. */
    if (command_sets_font(command) || command_links(command))
        return slice_is_empty(next) || next.start == after.start ||
               text_is_among(next, "and or to is are of by in into with from for if as at on than "
                                   "must has was will points + - * / < > == != <= >=");
    const Slice gap = {slice_trim_end(before).end, before.end};
    const char *line_end = slice_find(gap, '\n');
    const bool goes_on =
        gap.start > before.start && (is_word_byte(gap.start[-1]) || is_one_of(gap.start[-1], ",("));
    if (goes_on && line_end == gap.end)
        return true;
    /* A tag may start any line, but what steers is not followed by the rest of a sentence. */
    return !command_starts_block(command) && !slice_is_empty(next) &&
           text_consists_of(next, "abcdefghijklmnopqrstuvwxyz,") &&
           (goes_on || slice_ends_with(slice_trim_end(after), "."));
}

const char *command_find(Slice text, const char *name)
{
    for (const char *at = text.start;
         (at = scan_unpadded(SCAN_COMMENT_SIGN, at, text.end)) < text.end; at++)
        if (is_one_of(*at, "@\\") && slice_starts_with((Slice){at + 1, text.end}, name))
            return at;
    return NULL;
}
