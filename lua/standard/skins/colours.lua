-- The default skin's colours. Those in `Colours` are also the swatches along the bottom of its texture.

require("standard.classes.Color")

---@param level integer
---@param alpha? integer
---@return Color
local function grey(level, alpha) return Color(level, level, level, alpha) end

---@return Color
local function link() return Color(46, 104, 200) end

---@return Color
local function hovered() return Color(214, 228, 250) end

---@return Color
local function selected() return Color(78, 128, 239) end

---@param face Color
---@param disabledFace Color
---@return table<string, Color>
local function categoryLine(face, disabledFace)
	return {
		Text = grey(81),
		Text_Hover = link(),
		Text_Selected = grey(255),
		Text_Disabled = grey(81),
		Button = face,
		Button_Hover = hovered(),
		Button_Selected = selected(),
		Button_Disabled = disabledFace,
	}
end

return {
	Colours = {
		Window = { TitleActive = grey(236), TitleInactive = grey(200) },
		Label = { Default = grey(220), Bright = grey(255), Dark = grey(40), Highlight = Color(240, 90, 80) },
		Button = { Normal = grey(81), Hover = link(), Down = grey(255), Disabled = grey(150) },
		Tab = {
			Active = { Normal = grey(255), Hover = grey(255), Down = grey(255), Disabled = grey(200) },
			Inactive = { Normal = grey(210), Hover = grey(236), Down = grey(255), Disabled = grey(160) },
		},
		Tree = { Normal = grey(81), Hover = link(), Selected = grey(255), Lines = grey(190) },
		Category = {
			Header = grey(255),
			Header_Closed = grey(236),
			Line = categoryLine(grey(0, 0), grey(210)),
			LineAlt = categoryLine(grey(244), grey(200)),
		},
		Properties = {
			Title = grey(255),
			Border = grey(170),
			Line_Normal = grey(255),
			Line_Hover = hovered(),
			Line_Selected = selected(),
			Column_Normal = grey(255),
			Column_Hover = hovered(),
			Column_Selected = hovered(),
			Column_Disabled = grey(240),
			Label_Normal = grey(81),
			Label_Hover = link(),
			Label_Selected = grey(12),
			Label_Disabled = grey(81),
		},
		TooltipText = grey(40),
	},

	colTextEntryText = grey(20),
	colTextEntryTextHighlight = Color(20, 200, 250),
	colTextEntryTextCursor = Color(0, 0, 100),
	colTextEntryTextPlaceholder = grey(128),
	colNumSliderNotch = grey(0, 100),

	-- No control uses these, but addons ask for them through `derma.Color`.
	bg_color = Color(101, 100, 105),
	bg_color_sleep = grey(70),
	bg_color_dark = Color(55, 57, 61),
	bg_color_bright = grey(220),
	bg_alt1 = grey(50),
	bg_alt2 = grey(55),
	frame_border = grey(50),
	control_color = grey(120),
	control_color_highlight = grey(150),
	control_color_active = Color(110, 150, 250),
	control_color_bright = Color(255, 200, 100),
	control_color_dark = grey(100),
	text_normal = grey(180),
	text_bright = grey(255),
	text_dark = grey(20),
	text_highlight = Color(255, 20, 20),
	listview_hover = grey(70),
	listview_selected = Color(100, 170, 220),
	combobox_selected = Color(100, 170, 220),
	panel_transback = grey(255, 50),
	tooltip = Color(255, 245, 175),
	colButtonText = grey(255),
	colButtonTextDisabled = grey(255, 55),
	colButtonBorder = grey(20),
	colButtonBorderHighlight = grey(255, 50),
	colButtonBorderShadow = grey(0, 100),
	colCategoryText = grey(255),
	colCategoryTextInactive = grey(200),
	colCollapsibleCategory = grey(255, 20),
	colMenuBG = grey(255, 200),
	colMenuBorder = grey(0, 200),
	colNumberWangBG = Color(255, 240, 150),
	colPropertySheet = grey(170),
	colTab = grey(170),
	colTabInactive = grey(140),
	colTabShadow = grey(0, 170),
	colTabText = grey(255),
	colTabTextInactive = grey(0, 200),
	colTextEntryBG = grey(240),
	colTextEntryBorder = grey(20),
}
