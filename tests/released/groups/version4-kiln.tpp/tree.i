// Made by ptf2qtf --book. Include it, and call AddBookTree with a HelpWindow.
static void AddBookTree(Upp::HelpWindow& help)
{
	static const struct { int depth; const char *topic, *title; } pages[] = {
		{ 0, "topic://A/g/index_en-us", "Kiln" },
		{ 0, "topic://A/g/contents_en-us", "Contents" },
		{ 0, "topic://A/g/start_en-us", "Firing" },
		{ 0, "topic://A/g/gone_en-us", "Gone" },
		{ 0, "topic://A/g/reference_en-us", "Reference" },
		{ 1, "topic://A/g/group_wares_en-us", "Wares" },
		{ 1, "topic://A/g/namespace_kiln_en-us", "kiln" },
		{ 2, "topic://A/g/class_kiln_Mug_en-us", "Mug" },
		{ 2, "topic://A/g/class_kiln_Ware_en-us", "Ware" },
		{ 1, "topic://A/g/kiln_ware_h_en-us", "kiln/ware.h" },
	};
	int parents[13] = { 0 };
	for(const auto& page : pages)
		parents[page.depth + 1] = help.AddTree(parents[page.depth],
			*page.topic ? Upp::CtrlImg::File() : Upp::CtrlImg::Dir(), page.topic, page.title);
	help.OpenDeep();
	help.FinishTree();
}
