-- The fonts that the game's Lua creates. The first is the one in force before any `surface.SetFont`.

---Name, family, size and weight.
---@type [string, string, integer, integer][]
local FONTS = {
	{ "DermaDefault", "Tahoma", 13, 500 },
	{ "DermaDefaultBold", "Tahoma", 13, 800 },
	{ "DermaLarge", "Roboto", 32, 500 },
	{ "ScoreboardDefault", "Helvetica", 22, 800 },
	{ "ScoreboardDefaultTitle", "Helvetica", 32, 800 },
	{ "GModNotify", "Arial", 21, 0 },
	{ "GModWorldtip", "Helvetica", 20, 700 },
	{ "GModToolName", "Roboto Bk", 80, 1000 },
	{ "GModToolSubtitle", "Roboto Bk", 24, 1000 },
	{ "GModToolHelp", "Roboto Bk", 17, 1000 },
	{ "ContentHeader", "Helvetica", 50, 1000 },
}

for _, font in ipairs(FONTS) do
	surface.CreateFont(font[1], { font = font[2], size = font[3], weight = font[4], extended = true })
end

return FONTS
