#include "read/comment/commands.h"

#include "base/text.h"

static const CommandRule rules[] = {
    {"def class struct union enum namespace concept interface protocol category module package "
     "idlexcept",
     COMMAND_SUBJECT, NULL, 0},
    {"fn var typedef property", COMMAND_DECLARATION, NULL, 0},
    {"file", COMMAND_FILE, NULL, 0},
    {"defgroup addtogroup weakgroup name", COMMAND_GROUP, NULL, 0},
    {"ingroup", COMMAND_IN_GROUP, NULL, 0},
    {"cond", COMMAND_HIDE, NULL, 0},
    {"endcond", COMMAND_SHOW, NULL, 0},
    {"private protected public privatesection protectedsection publicsection", COMMAND_ACCESS, NULL,
     0},
    {"brief short details endinternal parblock endparblock", COMMAND_PARAGRAPH, NULL, 0},
    {"return returns result", COMMAND_LABEL, "Returns", 0},
    {"note", COMMAND_LABEL, "Note", 0},
    {"warning", COMMAND_LABEL, "Warning", 0},
    {"attention", COMMAND_LABEL, "Attention", 0},
    {"important", COMMAND_LABEL, "Important", 0},
    {"remark remarks", COMMAND_LABEL, "Remarks", 0},
    {"deprecated", COMMAND_LABEL, "Deprecated", 0},
    {"since", COMMAND_LABEL, "Since", 0},
    {"version", COMMAND_LABEL, "Version", 0},
    {"author authors", COMMAND_LABEL, "Author", 0},
    {"date", COMMAND_LABEL, "Date", 0},
    {"copyright", COMMAND_LABEL, "Copyright", 0},
    {"pre", COMMAND_LABEL, "Precondition", 0},
    {"post", COMMAND_LABEL, "Postcondition", 0},
    {"invariant", COMMAND_LABEL, "Invariant", 0},
    {"bug", COMMAND_LABEL, "Bug", 0},
    {"todo", COMMAND_LABEL, "To do", 0},
    {"test", COMMAND_LABEL, "Test", 0},
    {"internal", COMMAND_LABEL, "Internal", 0},
    {"qualifier", COMMAND_LABEL, "Qualifier", 0},
    {"satisfies", COMMAND_LABEL, "Satisfies", 0},
    {"verifies", COMMAND_LABEL, "Verifies", 0},
    {"requirement", COMMAND_LABEL, "Requirement", 0},
    {"par xrefitem", COMMAND_OWN_LABEL, NULL, 0},
    {"param", COMMAND_KEYED, "Parameters", 0},
    {"tparam", COMMAND_KEYED, "Template parameters", 0},
    {"retval", COMMAND_KEYED, "Return values", 0},
    {"throw throws exception", COMMAND_KEYED, "Throws", 0},
    {"see sa", COMMAND_SEE, "See also", 0},
    {"li arg", COMMAND_ITEM, NULL, 0},
    {"code", COMMAND_CODE, "endcode", 0},
    {"verbatim", COMMAND_CODE, "endverbatim", 0},
    {"dot", COMMAND_CODE, "enddot", 0},
    {"msc", COMMAND_CODE, "endmsc", 0},
    {"startuml", COMMAND_CODE, "enduml", 0},
    {"f[", COMMAND_CODE, "f]", 0},
    {"f{", COMMAND_CODE, "f}", 0},
    {"latexonly", COMMAND_OTHER_OUTPUT, "endlatexonly", 0},
    {"manonly", COMMAND_OTHER_OUTPUT, "endmanonly", 0},
    {"rtfonly", COMMAND_OTHER_OUTPUT, "endrtfonly", 0},
    {"xmlonly", COMMAND_OTHER_OUTPUT, "endxmlonly", 0},
    {"docbookonly", COMMAND_OTHER_OUTPUT, "enddocbookonly", 0},
    {"copydoc copybrief copydetails", COMMAND_COPY, NULL, 0},
    {"overload", COMMAND_OVERLOAD, NULL, 0},
    {"image", COMMAND_IMAGE, NULL, 0},
    {"page mainpage section", COMMAND_SECTION, NULL, 1},
    {"subsection", COMMAND_SECTION, NULL, 2},
    {"subsubsection", COMMAND_SECTION, NULL, 3},
    {"paragraph subparagraph subsubparagraph", COMMAND_SECTION, NULL, 4},
    {"a e em", COMMAND_ITALIC, NULL, 0},
    {"b", COMMAND_BOLD, NULL, 0},
    {"c p cite dir emoji", COMMAND_FIXED, NULL, 0},
    {"ref subpage refitem", COMMAND_REFERENCE, NULL, 0},
    {"link", COMMAND_LINK, "endlink", 0},
    {"include includelineno includedoc example snippet snippetlineno snippetdoc verbinclude "
     "htmlinclude dontinclude dotfile mscfile diafile plantumlfile",
     COMMAND_EXAMPLE, NULL, 0},
    {"n", COMMAND_BREAK, NULL, 0},
    {"callgraph hidecallgraph callergraph hidecallergraph showrefby hiderefby showrefs hiderefs "
     "showinitializer hideinitializer showinlinesource hideinlinesource includegraph "
     "hideincludegraph includedbygraph hideincludedbygraph directorygraph hidedirectorygraph "
     "collaborationgraph hidecollaborationgraph inheritancegraph hideinheritancegraph groupgraph "
     "hidegroupgraph showenumvalues hideenumvalues nosubgrouping pure static tableofcontents "
     "secreflist endsecreflist else endif htmlonly endhtmlonly lineinfo fileinfo rst endrst",
     COMMAND_HIDDEN, NULL, 0},
    {"anchor relates related relatesalso relatedalso memberof extends implements if ifnot elseif "
     "doxyconfig latexinclude maninclude rtfinclude xmlinclude docbookinclude",
     COMMAND_HIDDEN_WORD, NULL, 0},
    {"addindex headerfile noop raisewarning showdate vhdlflow line skip skipline until",
     COMMAND_HIDDEN_LINE, NULL, 0},
};

enum { LONGEST_NAME = 31, SLOTS = 1024 };

typedef struct {
    Slice name;
    const CommandRule *rule;
} Slot;

static size_t slot_of(const Slot *slots, Slice name)
{
    size_t index = 0;
    for (const char *at = name.start; at < name.end; at++)
        index = (index * 31 + (guchar)*at) % SLOTS;
    while (slots[index].rule && !slices_equal(slots[index].name, name))
        index = (index + 1) % SLOTS;
    return index;
}

/* It is filled once, and only read after that. */
static const Slot *index_of_rules(void)
{
    static Slot slots[SLOTS];
    static gsize is_filled;
    if (g_once_init_enter(&is_filled)) {
        for (const CommandRule *rule = rules; rule < rules + G_N_ELEMENTS(rules); rule++)
            for (Slice left = slice_of(rule->names); left.start < left.end;
                 left = text_after(left, first_word(left).end))
                slots[slot_of(slots, first_word(left))] = (Slot){first_word(left), rule};
        g_once_init_leave(&is_filled, TRUE);
    }
    return slots;
}

DocCommand command_at(Slice text)
{
    if (slice_length(text) < 2 || !is_one_of(*text.start, "@\\") || !is_word_byte(text.start[1]) ||
        g_ascii_isdigit(text.start[1]))
        return (DocCommand){0};
    Slice name = {text.start + 1, skip_word(text.start + 1, text.end)};
    name.end += slice_equals(name, "f") && name.end < text.end && is_one_of(*name.end, "[{");
    const Slot *slots = index_of_rules();
    return (DocCommand){name, slice_length(name) > LONGEST_NAME ? NULL
                                                                : slots[slot_of(slots, name)].rule};
}

const char *command_find(Slice text, const char *name)
{
    for (const char *at = text.start; (at = text_find((Slice){at, text.end}, name)); at++)
        if (at > text.start && is_one_of(at[-1], "@\\"))
            return at - 1;
    return NULL;
}
