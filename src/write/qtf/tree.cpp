// Made by ptf2qtf --book. Include it, and call AddBookTree with a HelpWindow.
static void AddBookTree(Upp::HelpWindow &help)
{
    static const struct {
        int depth;
        const char *topic, *title;
    } pages[] = {
        // ROWS
    };
    static const struct {
        const char *language;
        int count;
    } books[] = {
        // BOOKS
    };
    // The application's language, or that of another country, or else English, or else the first.
    const Upp::String wanted = Upp::ToLower(Upp::LNGAsText(Upp::GetCurrentLanguage())).Left(5);
    int first = 0, count = 0, best = -1, passed = 0;
    for (const auto &book : books) {
        const Upp::String own = book.language;
        const int rank = 8 * (own == wanted) + 4 * (own.Left(2) == wanted.Left(2)) +
                         2 * (own == "en-us") + own.StartsWith("en");
        if (rank > best) {
            best = rank;
            first = passed;
            count = book.count;
        }
        passed += book.count;
    }
    Upp::Vector<int> parents = {0};
    for (int row = first; row < first + count; row++) {
        const auto &page = pages[row];
        const Upp::Image picture = *page.topic ? Upp::CtrlImg::File() : Upp::CtrlImg::Dir();
        const int node = help.AddTree(parents[page.depth], picture, page.topic, page.title);
        parents.At(page.depth + 1) = node;
    }
    if (count <= 40)
        help.OpenDeep();
    // With several languages, the caller cannot name the front page.
    if (count < passed && Upp::IsNull(help.GetCurrent()))
        help.GoTo(pages[first].topic);
    help.FinishTree();
}
