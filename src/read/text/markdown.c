#include "read/text/markdown.h"

#include "read/text/parts.h"
#include "source/report.h"

typedef struct {
    const char *first_sign;
    size_t unindented;
    size_t indented;
    const char *fence; /* that ends the verbatim text being skipped */
    bool is_ptf;
} Evidence;

static bool is_markdown_title(Slice line)
{
    const size_t hashes = strspn(line.start, "#");
    return hashes >= 1 && hashes <= 6 && line.start[hashes] == ' ';
}

static void weigh(Evidence *evidence, Slice line)
{
    const Slice text = slice_trim(line);
    if (evidence->fence) {
        evidence->fence = slice_starts_with(line, evidence->fence) ? NULL : evidence->fence;
    } else if (slice_starts_with(line, "```") || is_markdown_title(line) ||
               slice_starts_with(line, "- ") ||
               (text.start == line.start && text_find(line, "](http"))) {
        evidence->fence = *line.start == '`' ? "```" : NULL;
        evidence->first_sign = evidence->first_sign ? evidence->first_sign : line.start;
    } else if (slice_starts_with(line, "---")) {
        evidence->fence = "---";
    } else if (slice_starts_with(line, "+--") || slice_starts_with(line, "*--") ||
               slice_starts_with(line, "%{") || slice_starts_with(text, "---") ||
               slice_starts_with(line, "~~ ")) {
        evidence->is_ptf = true;
    } else if (!slice_is_empty(text)) {
        evidence->unindented += text.start == line.start;
        evidence->indented += text.start > line.start;
    }
}

/* A Markdown title, fence, item or link, among text that mostly starts in the first column. */
static const char *find_sign(const Source *source)
{
    enum { LINES_WEIGHED = 100 };
    Evidence evidence = {0};
    Slice text = source_text(source);
    for (size_t count = 0; count < LINES_WEIGHED && text.start < text.end && !evidence.is_ptf;
         count++) {
        const char *end = slice_find(text, '\n');
        weigh(&evidence, (Slice){text.start, end});
        text.start = end + 1;
    }
    if (text_has_extension(slice_of(source->name), "md markdown") && source->length > 0)
        return evidence.first_sign ? evidence.first_sign : source->text;
    return !evidence.is_ptf && evidence.unindented >= evidence.indented ? evidence.first_sign
                                                                        : NULL;
}

Source *markdown_recover(Workspace *space, Source *source)
{
    const char *sign = find_sign(source);
    if (!sign)
        return source;
    const bool recovers = space->settings->dialect == DIALECT_PTF;
    report_warning(space, WARN_MARKDOWN, sign, "this looks like Markdown, not PTF; %s",
                   recovers
                       ? "only its commonest markup is read. Rewrite it as ptf(5) describes, or "
                         "use --from=ptf if it is PTF"
                       : "it is read as Doxia reads it");
    if (!recovers)
        return source;

    VECTOR(ProseLine) lines = {0};
    for (Slice text = source_text(source); text.start < text.end;) {
        const char *end = slice_find(text, '\n');
        VECTOR_PUSH(lines, prose_line((Slice){text.start, end}, 0));
        text.start = end + 1;
    }
    Rewriter out = rewriter_start(space, source);
    Prose prose = {.out = &out, .is_markdown = true, .first_level = 1};
    prose_write(&prose, (ProseLines){lines.items, lines.items + lines.count});
    g_free(lines.items);
    return rewriter_finish(&out);
}
