// QtfToPdf [--letter] manual.qtf manual.pdf
#include <PdfDraw/PdfDraw.h>
#include <RichText/RichText.h>

using namespace Upp;

// In dots, of which an inch has 600.
const Size A4(4960, 7016), LETTER(5100, 6600);
const int TEXT_WIDTH = 3968; // that ptf2qtf lays tables out for

String StyleOf(const RichText& text, const RichPara& line)
{
	return text.GetStyle(line.format.styleid).name;
}

// The lines of the contents and of the indexes. That of a book's reference is made of rows.
Vector<int> FindEntries(const RichText& text)
{
	Vector<int> entries;
	bool is_in_index = false;
	for(int part = 0; part < text.GetPartCount(); part++) {
		if(!text.IsPara(part))
			continue;
		const RichPara line = text.Get(part);
		const String style = StyleOf(text, line);
		if(style == "Heading 1" || style == "Heading 2")
			is_in_index = line.format.label == "Index_of_symbols";
		if(style.StartsWith("Contents ") || style.StartsWith("Index") || (is_in_index && style == "Row"))
			entries.Add(part);
	}
	return entries;
}

VectorMap<String, int> FindPages(const RichText& text, Size page)
{
	VectorMap<String, int> pages;
	for(const RichValPos& label : text.GetValPos(page, RichText::LABELS))
		pages.Add("#" + label.data.ToString(), label.py.page + 1);
	return pages;
}

// Ends the line in dots, and the pages that its links lead to.
RichPara WithPages(const RichText& text, int entry, const VectorMap<String, int>& pages)
{
	RichPara line = text.Get(entry);
	Index<String> numbers;
	for(const RichPara::Part& part : line.part)
		if(pages.Find(part.format.link) >= 0)
			numbers.FindAdd(AsString(pages.Get(part.format.link)));
	if(numbers.IsEmpty())
		return line;
	RichPara::Tab& tab = line.format.tab.Add();
	tab.pos = TEXT_WIDTH - 10;
	tab.align = ALIGN_RIGHT;
	tab.fillchar = 1;
	const int tab_place = line.GetLength() + 1;
	line.Cat(" \t" + Join(numbers.GetKeys(), ", "), text.GetStyle(line.format.styleid).format);
	// U++ would break a number that lacks room. Hard spaces push the tab onto the next line.
	for(int pushed = 0; pushed < 40; pushed++) {
		const RichPara::Lines lines = line.FormatLines(TEXT_WIDTH, RichPara::Number());
		if(lines[lines.GetCount() - 1].pos <= tab_place + pushed)
			break;
		line.part.Top().text.Insert(line.part.Top().text.ReverseFind('\t'), 0xA0);
	}
	return line;
}

// A number may make its line wrap, and so move the pages. Hence the rounds.
void AddPageNumbers(RichText& text, Size page)
{
	const Vector<int> entries = FindEntries(text);
	const RichText plain = clone(text);
	VectorMap<String, int> before;
	for(int round = 0; round < 10; round++) {
		VectorMap<String, int> pages = FindPages(text, page);
		if(pages == before)
			return;
		for(int part : entries)
			text.RichTxt::Set(part, WithPages(plain, part, pages), text.GetStyles());
		before = pick(pages);
	}
	Panic("the page numbers do not settle");
}

// A title page has no header and no footer, so they start on the page after it.
void ClearTitlePage(RichText& text)
{
	for(int part = 0; part < text.GetPartCount() && text.IsPara(part); part++) {
		RichPara line = text.Get(part);
		if(findarg(StyleOf(text, line), "Title", "Author", "Date") >= 0)
			continue;
		if(part > 0 && line.format.newpage) {
			line.format.newhdrftr = true;
			line.format.header_qtf = text.GetHeaderQtf();
			line.format.footer_qtf = text.GetFooterQtf();
			text.RichTxt::Set(part, line, text.GetStyles());
			text.ClearHeader();
			text.ClearFooter();
		}
		return;
	}
}

CONSOLE_APP_MAIN
{
	Vector<String> files = clone(CommandLine());
	const bool is_letter = files.GetCount() && files[0] == "--letter";
	files.Remove(0, is_letter);
	if(files.GetCount() != 2 || ToLower(GetFileExt(files[1])) != ".pdf") {
		Cerr() << "Usage: QtfToPdf [--letter] FILE.qtf FILE.pdf\n";
		return SetExitCode(2);
	}
	const String qtf = LoadFile(files[0]);
	if(qtf.IsVoid()) {
		Cerr() << files[0] << ": cannot be read\n";
		return SetExitCode(1);
	}
	const Size paper = is_letter ? LETTER : A4;
	const int margin = (paper.cx - TEXT_WIDTH) / 2;
	const Size page = paper - 2 * margin;
	RichText text = ParseQTF(qtf);
	ClearTitlePage(text);
	AddPageNumbers(text, page);
	if(!SaveFile(files[1], Pdf(text, page, margin))) {
		Cerr() << files[1] << ": cannot be written\n";
		SetExitCode(1);
	}
}
