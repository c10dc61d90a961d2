-- The fonts that the game defines. The first is the one in force before any `surface.SetFont`.
local _, realm = ...

local createFont = surface.CreateFont

-- Some sizes depend on the screen: one for each of these heights and up.
local HEIGHTS = { 0, 600, 768, 1024, 1200 }

-- Names, family, size, weight, and the options that are on.
local FONTS = {
	{ "DermaDefault", "Tahoma", 13, 500, "antialias" },
	{ "DermaDefaultBold", "Tahoma", 13, 800, "antialias" },
	{ "DermaLarge", "Roboto", 32, 500, "antialias" },
	{ "Default", "Verdana", 12, 700, "antialias" },
	{ "DefaultSmall", "Verdana", 12, 0, "" },
	{ "DefaultVerySmall", "Verdana", 11, 0, "" },
	{ "DefaultUnderline", "Tahoma", 12, 700, "underline" },
	{ "DefaultFixed", "Lucida Console", 11, 0, "" },
	{ "DefaultFixedDropShadow", "Lucida Console", 11, 0, "shadow" },
	{ "DebugFixed DebugFixedSmall", "Courier New", 14, 400, "antialias" },
	{ "BudgetLabel DebugOverlay", "Courier New", 14, 400, "outline" },
	{ "Trebuchet18", "Trebuchet MS", 18, 900, "" },
	{ "Trebuchet24 HDRDemoText", "Trebuchet MS", 24, 900, "antialias additive" },
	{ "CenterPrintText", "Trebuchet MS", 18, 900, "antialias additive" },
	{ "CreditsText CreditsOutroText", "Trebuchet MS", 20, 900, "antialias additive" },
	{ "CreditsLogo CreditsOutroLogos", "HalfLife2", 128, 0, "antialias additive" },
	{ "HudHintTextLarge", "Verdana", 14, 1000, "antialias additive" },
	{ "HudHintTextSmall", "Verdana", 11, 0, "antialias additive" },
	{ "HudSelectionNumbers", "Verdana", 11, 700, "antialias additive" },
	{ "HudNumbers HudNumbersGlow", "HalfLife2", { 32, 40, 51, 68, 80 }, 0, "antialias additive" },
	{ "HudNumbersSmall", "HalfLife2", { 16, 20, 25, 34, 40 }, 1000, "antialias additive" },
	{ "CloseCaption_Normal", "Tahoma", 26, 500, "antialias" },
	{ "CloseCaption_Italic", "Tahoma", 26, 500, "antialias italic" },
	{ "CloseCaption_Bold", "Tahoma", 26, 900, "antialias" },
	{ "CloseCaption_BoldItalic", "Tahoma", 26, 900, "antialias italic" },
	{ "ChatFont TargetID", "Verdana", { 12, 14, 15, 17, 22 }, 700, "shadow" },
	{ "TargetIDSmall", "Verdana", { 11, 12, 13, 14, 15 }, 700, "shadow" },
	{ "HudDefault", "Verdana", { 9, 11, 14, 20, 22 }, 900, "antialias" },
	{ "HudSelectionText", "Verdana", { 8, 10, 12, 16, 17 }, 900, "antialias" },
	{ "ScoreboardDefault", "Helvetica", 22, 800, "antialias" },
	{ "ScoreboardDefaultTitle", "Helvetica", 32, 800, "antialias" },
	{ "GModNotify", "Arial", 21, 0, "antialias" },
	{ "GModWorldtip", "Helvetica", 20, 700, "antialias" },
	{ "GModToolName", "Roboto Bk", 80, 1000, "antialias" },
	{ "GModToolSubtitle", "Roboto Bk", 24, 1000, "antialias" },
	{ "GModToolHelp", "Roboto Bk", 17, 1000, "antialias" },
	{ "ContentHeader", "Helvetica", 50, 1000, "antialias" },
}

local function define(font, screenHeight)
	local settings = { font = font[2], size = font[3], weight = font[4], extended = true, antialias = false }
	for option in font[5]:gmatch("%S+") do settings[option] = true end
	for index, height in ipairs(HEIGHTS) do
		if type(font[3]) == "table" and screenHeight >= height then settings.size = font[3][index] end
	end
	for name in font[1]:gmatch("%S+") do createFont(name, settings) end
end

for _, font in ipairs(FONTS) do define(font, ScrH()) end

---@param screenHeight integer
function realm.scaleFonts(screenHeight)
	for _, font in ipairs(FONTS) do
		if type(font[3]) == "table" then define(font, screenHeight) end
	end
end
