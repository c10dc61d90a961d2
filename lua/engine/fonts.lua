-- The fonts of the game's schemes. The table stands in for them when no copy of the game is mounted.

local native = require("runtime.native")
local tables = require("runtime.tables")

local fonts = {}

-- Some sizes depend on the screen: one for each of these heights and up.
local HEIGHTS = { 0, 600, 768, 1024, 1200 }

---Names, family, size, weight, and the options that are on.
---@alias SchemeFont [string, string, integer|integer[], integer, string]

---@type SchemeFont[]
local FONTS = {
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
	{ "CloseCaption_Small", "Tahoma", 16, 900, "antialias" },
	{ "Marlett", "Marlett", 14, 0, "" },
	{ "WeaponIcons WeaponIconsSelected", "HalfLife2", 64, 0, "antialias additive" },
	{ "WeaponIconsSmall", "HalfLife2", 32, 0, "antialias additive" },
	{ "Crosshairs", "HalfLife2", 40, 0, "additive" },
	{ "QuickInfo", "HL2cross", 28, 0, "antialias additive" },
	{ "ClientTitleFont", "HalfLife2", 46, 0, "antialias" },
	{ "HL2MPTypeDeath", "HL2MP", 64, 0, "antialias additive" },
	{ "ChatFont TargetID", "Verdana", { 12, 14, 15, 17, 22 }, 700, "shadow" },
	{ "TargetIDSmall", "Verdana", { 11, 12, 13, 14, 15 }, 700, "shadow" },
	{ "HudDefault", "Verdana", { 9, 11, 14, 20, 22 }, 900, "antialias" },
	{ "HudSelectionText", "Verdana", { 8, 10, 12, 16, 17 }, 900, "antialias" },
}

---@param font SchemeFont
---@param size integer
local function define(font, size)
	local settings = { font = font[2], size = size, weight = font[4], extended = true, antialias = false }
	for option in string.gmatch(font[5], "%S+") do
		settings[option] = true
	end
	for name in string.gmatch(font[1], "%S+") do
		native.surface.CreateFont(name, settings)
	end
end

---Defines the fonts whose size depends on the screen's.
---@param screenHeight integer
function fonts.scale(screenHeight)
	if native.defineSchemeFonts(screenHeight) then return end
	local step = #tables.filter(HEIGHTS, function(height) return screenHeight >= height end)
	for _, font in ipairs(FONTS) do
		local size = type(font[3]) == "table" and font[3][step]
		if size then define(font, size) end
	end
end

function fonts.defineFixed()
	if native.defineSchemeFonts() then return end
	for _, font in ipairs(FONTS) do
		if type(font[3]) == "number" then define(font, font[3]) end
	end
end

return fonts
