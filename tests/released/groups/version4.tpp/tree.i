// Made by ptf2qtf --book. Include it, and call AddBookTree with a HelpWindow.
static void AddBookTree(Upp::HelpWindow& help)
{
	static const struct { int depth; const char *topic, *title; } pages[] = {
		{ 0, "topic://A/g/index_en-us", "Home" },
		{ 0, "topic://A/g/contents_en-us", "Contents" },
		{ 0, "topic://A/g/kept_en-us", "Kept" },
		{ 0, "topic://A/g/gone_en-us", "Gone" },
	};
	int parents[13] = { 0 };
	for(const auto& page : pages)
		parents[page.depth + 1] = help.AddTree(parents[page.depth],
			*page.topic ? Upp::CtrlImg::File() : Upp::CtrlImg::Dir(), page.topic, page.title);
	help.OpenDeep();
	help.FinishTree();
}
