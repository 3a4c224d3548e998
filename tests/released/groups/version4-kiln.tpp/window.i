// Made by ptf2qtf --book. Include it after CtrlLib.h, and open a BookWindow.
// It is private to the source file, or to the namespace, that includes it.
namespace
{
namespace BookWindowParts
{

using namespace Upp;

const struct Row {
	int depth;
	const char *topic, *title;
	bool only_lists;
} rows[] = {
	{ 0, "topic://A/g/index_en-us", "Kiln", false },
	{ 0, "topic://A/g/contents_en-us", "Contents", true },
	{ 0, "topic://A/g/start_en-us", "Firing", false },
	{ 0, "topic://A/g/gone_en-us", "Gone", false },
	{ 0, "topic://A/g/reference_en-us", "Reference", true },
	{ 1, "topic://A/g/group_wares_en-us", "Wares", false },
	{ 1, "topic://A/g/namespace_kiln_en-us", "kiln", false },
	{ 2, "topic://A/g/class_kiln_Mug_en-us", "Mug", false },
	{ 2, "topic://A/g/class_kiln_Ware_en-us", "Ware", false },
	{ 1, "topic://A/g/kiln_ware_h_en-us", "kiln/ware.h", false },
};

// The label of the first match, on a page that is opened from the results.
const char MATCH[] = "?";
const String DASH = " \xe2\x80\x93 ";

void AppendFolded(String &folded, wchar c)
{
	// What Unicode does not take apart: letters with a stroke, a final sigma, an apostrophe.
	static const VectorMap<wchar, wchar> plain = {{0x142, 'l'}, {0xf8, 'o'},    {0x111, 'd'},
												  {0x131, 'i'}, {0x3c2, 0x3c3}, {0x2019, '\''},
												  {0x3000, ' '}};
	// Kana and Hangul stay whole: their marks are no accents.
	wchar parts[MAX_DECOMPOSED];
	const int count = c >= 0xa0 && (c < 0x3000 || c >= 0xfb00) ? UnicodeDecompose(c, parts) : 0;
	for (int part = 0; part < count; part++)
		AppendFolded(folded, parts[part]);
	c = ToLower(c);
	c = c < ' ' ? ' ' : c < 0x80 ? c : plain.Get(c, c);
	const bool is_unseen = (c >= 0x300 && c < 0x370) || c == 0xad || c == 0x200b;
	if (count || is_unseen || (c == ' ' && folded.EndsWith(" ")))
		return;
	if (c < 0x80)
		folded.Cat(c);
	else
		folded.Cat(c == 0xdf ? String("ss") : ToUtf8(c));
}

// Text as it is compared: without case, accents, or runs of spaces. `origins` gets the position
// in `text` of each byte.
String Fold(const WString &text, Vector<int> *origins = nullptr)
{
	String folded;
	for (int at = 0; at < text.GetCount(); at++) {
		AppendFolded(folded, text[at]);
		if (origins)
			origins->SetCount(folded.GetCount(), at);
	}
	return folded;
}

// Calls `visit` for each paragraph, also in tables, and keeps those for which it returns true.
void EachParagraph(RichText &text, Function<bool(RichPara &)> visit)
{
	struct Walk : RichText::UpdateIterator {
		Function<bool(RichPara &)> visit;
		int operator()(int, RichPara &paragraph) override
		{
			return visit(paragraph) ? UPDATE : CONTINUE;
		}
	} walk;
	walk.visit = visit;
	text.Iterate(walk);
}

struct Query {
	String phrase;
	Vector<String> words;

	// People quote a phrase, and put brackets after a function.
	void Set(const WString &typed)
	{
		String text = Fold(typed);
		for (const char *sign : {"\"", "()"})
			text.Replace(sign, " ");
		words = Split(IsNull(TrimBoth(text)) ? Fold(typed) : text, ' ');
		phrase = Join(words, " ");
	}

	bool IsIn(const String &folded) const
	{
		return FindMatch(words, [&](const String &word) { return folded.Find(word) < 0; }) < 0;
	}

	// Gives the words a coloured ground. Returns 3 for the phrase, 2 for all words, 1 for any.
	int Mark(RichPara &paragraph) const
	{
		Vector<int> origins;
		const String folded = Fold(paragraph.GetText(), &origins);
		Bits marked;
		int rank = 0;
		for (const String &word : Split(Join(Split(phrase, "::"), " "), ' '))
			for (int at = -1; (at = folded.Find(word, at + 1)) >= 0; rank = 1)
				for (int each = origins[at]; each <= origins[at + word.GetCount() - 1]; each++)
					marked.Set(each);
		if (!rank)
			return 0;
		Array<RichPara::Part> parts = pick(paragraph.part);
		int at = 0;
		for (const RichPara::Part &part : parts)
			for (int start = 0, end = 0; start < part.GetLength(); start = end) {
				const bool is_marked = marked[at];
				for (; end < part.GetLength() && marked[at] == is_marked; end++)
					at++;
				RichPara::Part &piece = paragraph.part.Add(part);
				piece.text = part.text.Mid(start, end - start);
				if (!is_marked)
					continue;
				// A dark theme turns both around when it paints.
				piece.format.ink = Black();
				piece.format.paper = IsDarkTheme() ? Color(230, 170, 0) : Color(255, 220, 90);
			}
		return rank + IsIn(folded) + (folded.Find(phrase) >= 0);
	}
};

struct Result : Moveable<Result> {
	int rank; // the lowest is shown first
	String link, title;
};

// What can be found on a page. It is read when the first search comes to it.
struct Page {
	struct Name : Moveable<Name> {
		String folded, label, title;
	};
	Vector<Name> names; // its title, symbols and headings
	String text;

	void Read(const Row &row, const Topic &topic)
	{
		const String page_title = Nvl(topic.title, String(row.title));
		Index<String> seen;
		auto add = [&](const String &name, const String &label, const String &title) {
			if (seen.FindAdd(name) == names.GetCount())
				names.Add(Name{{}, Fold(ToUtf32(name)), label, title});
		};
		add(page_title, MATCH, page_title);
		if (names[0].folded.Find(Fold(ToUtf32(row.title))) < 0)
			add(row.title, MATCH, row.title + DASH + page_title);
		RichText page = ParseQTF(topic.text);
		EachParagraph(page, [&](RichPara &paragraph) {
			const String style = page.GetStyle(paragraph.format.styleid).name;
			if (style == "Navigation" || style.StartsWith("Contents "))
				return false;
			const WString line = paragraph.GetText();
			const String &label = paragraph.format.label;
			text << Fold(line) << '\n';
			if (IsNull(label) || line.IsEmpty())
				return false;
			const String symbol = ToUtf8(paragraph[0].format.indexentry);
			if (symbol.GetCount())
				add(symbol, label, symbol);
			else if (style.StartsWith("Heading "))
				add(ToUtf8(line), label, ToUtf8(line) + DASH + page_title);
			return false;
		});
	}

	// A scope alone does not find its members: "list" is not for "List::add".
	static int Rank(const Query &query, const String &name)
	{
		const int scope = name.ReverseFind("::"), own = scope < 0 ? 0 : scope + 2;
		auto is_own = [&](const String &word) {
			return name.Find(word, max(own + 1 - word.GetCount(), 0)) >= 0;
		};
		if (!query.IsIn(name) || FindMatch(query.words, is_own) < 0)
			return -1;
		if (name == query.phrase || name.EndsWith("::" + query.phrase))
			return 0;
		return name.Mid(own).StartsWith(query.words.Top()) ? 1 : 2;
	}

	void Search(const Query &query, const Row &row, Vector<Result> &named, Vector<Result> &pages)
	{
		const String topic = *Split(row.topic, '#').begin() + '#';
		for (const Name &name : names) {
			const int rank = Rank(query, name.folded);
			if (rank >= 0)
				named.Add(Result{{}, rank, topic + name.label, name.title});
		}
		if (!query.IsIn(text) || Rank(query, names[0].folded) >= 0)
			return;
		int count = 0;
		for (int at = -1; count < 50 && (at = text.Find(query.phrase, at + 1)) >= 0;)
			count++;
		pages.Add(Result{{}, -count, topic + MATCH, names[0].title});
	}
};

class BookWindow : public HelpWindow
{
  public:
	BookWindow()
	{
		field.NullText(t_("Search")).WhenAction = [this] { Restart(); };
		tree.WhenSel << [this] { Reveal(); };
		// The tree keeps Escape to itself, unless its menu has that key.
		tree.WhenBar = [this](Bar &bar) {
			if (field.GetLength())
				bar.Add(t_("Whole book"), [this] { Key(K_ESCAPE, 1); }).Key(K_ESCAPE);
		};
		view.NoHyperlinkDecoration();
		GoTo(rows[0].topic);
		ShowBook();
	}

	void BarEx(Bar &bar) override
	{
		bar.Gap();
		bar.Add(field, Zx(220));
	}

	bool Key(dword key, int count) override
	{
		if (key == K_CTRL_F) {
			field.SetFocus();
			field.SelectAll();
		} else if (key == K_ESCAPE && field.GetLength()) {
			field.Clear();
			Restart();
		} else if (field.HasFocus() && (key == K_ENTER || key == K_DOWN || key == K_UP)) {
			Choose(key);
		} else {
			return HelpWindow::Key(key, count);
		}
		return true;
	}

	void FinishText(RichText &text) override
	{
		if (query.words.IsEmpty())
			return;
		Vector<int> ranks;
		EachParagraph(text, [&](RichPara &each) { return ranks.Add(query.Mark(each)) > 0; });
		int left = GetCurrentLabel() == MATCH && ranks.GetCount() ? FindMax(ranks) : -1;
		EachParagraph(text, [&](RichPara &each) {
			if (left-- != 0)
				return false;
			each.format.label = MATCH;
			return true;
		});
	}

  private:
	enum { PAGES = __countof(rows), MOST_OPENED = 40, MOST_RESULTS = 300, SLICE_MS = 15 };

	// HelpWindow keeps these two to itself.
	RichTextView &view = *Find<RichTextView>(*this);
	TreeCtrl &tree = *Find<TreeCtrl>(*this);
	EditString field;
	Query query;
	Array<Page> pages;
	Vector<Result> found_names, found_pages;
	int searched = PAGES;
	bool wants_first = false;
	TimeCallback next_slice;

	template <class T> static T *Find(Ctrl &parent)
	{
		T *found = dynamic_cast<T *>(&parent);
		for (Ctrl *child = parent.GetFirstChild(); child && !found; child = child->GetNext())
			found = Find<T>(*child);
		return found;
	}

	// Each page that opens rebuilds the tool bar, which takes the focus from the field.
	void KeepTyping(Event<> change)
	{
		const bool is_typing = field.HasFocus();
		int from, to;
		field.GetSelection(from, to);
		change();
		if (is_typing && field.SetFocus())
			field.SetSelection(from, to);
	}

	void ShowBook()
	{
		ClearTree();
		Vector<int> parents = {0};
		for (const Row &row : rows) {
			const Image picture = *row.topic ? CtrlImg::File() : CtrlImg::Dir();
			const int node = AddTree(parents[row.depth], picture, row.topic, row.title);
			parents.At(row.depth + 1) = node;
		}
		if (PAGES <= MOST_OPENED)
			OpenDeep();
		const int scrolled = view.GetSb();
		FinishTree();
		view.SetSb(scrolled);
	}

	void Restart()
	{
		next_slice.Kill();
		query.Set(field.GetText());
		found_names.Clear();
		found_pages.Clear();
		wants_first = false;
		searched = query.words.GetCount() ? 0 : PAGES;
		ClearCurrentLink();
		KeepTyping([this] { searched ? ShowBook() : SearchOn(); });
	}

	// A slice at a time, so that keys are never kept waiting.
	void SearchOn()
	{
		const bool is_first = searched == 0;
		for (const int start = msecs(); searched < PAGES && msecs(start) < SLICE_MS; searched++) {
			const Row &row = rows[searched];
			Page &page = pages.At(searched);
			if (*row.topic && page.names.IsEmpty())
				page.Read(row, row.only_lists ? Topic() : AcquireTopic(row.topic));
			if (*row.topic)
				page.Search(query, row, found_names, found_pages);
		}
		if (is_first || searched == PAGES)
			ShowResults();
		if (searched < PAGES)
			next_slice.Set(1, [this] { SearchOn(); });
		else if (wants_first)
			Choose(K_ENTER);
	}

	void AddResults(const char *heading, Vector<Result> &results)
	{
		if (results.IsEmpty())
			return;
		StableSort(results, [](const Result &a, const Result &b) { return a.rank < b.rank; });
		const int parent = AddTree(0, CtrlImg::Dir(), Null, heading);
		for (const Result &result :
			 SubRange(results, 0, min<int>(results.GetCount(), MOST_RESULTS)))
			AddTree(parent, CtrlImg::File(), result.link, result.title);
		if (results.GetCount() > MOST_RESULTS)
			AddTree(parent, Null, Null, Format(t_("%d more"), results.GetCount() - MOST_RESULTS));
	}

	void ShowResults()
	{
		ClearTree();
		AddResults(t_("Symbols and titles"), found_names);
		AddResults(t_("Pages"), found_pages);
		if (searched < PAGES)
			AddTree(0, Null, Null, t_("Searching..."));
		else if (found_names.IsEmpty() && found_pages.IsEmpty())
			AddTree(0, Null, Null, t_("No match"));
		OpenDeep();
	}

	void Choose(dword key)
	{
		wants_first = key == K_ENTER && searched < PAGES;
		if (wants_first)
			return;
		KeepTyping([&] {
			if (!tree.IsCursor() && found_names.GetCount() + found_pages.GetCount())
				tree.SetCursor(tree.GetChild(tree.GetChild(0, 0), 0));
			else if (key == K_UP)
				Prev();
			else
				Next();
		});
	}

	// The ground that a link gives its whole paragraph would hide the marks.
	void Reveal()
	{
		if (query.words.GetCount())
			view.ClearHighlight();
	}
};

} // namespace BookWindowParts
using BookWindowParts::BookWindow;
} // namespace
