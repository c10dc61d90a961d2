-- The default skin: which part each control shows in each of its states.
--
-- Every part and colour is read through `self`, so a skin that replaces only `tex` or `Colours` keeps these methods.

local colours = require("standard.skins.colours")
local draw = require("standard.libraries.draw")
local parts = require("standard.skins.parts")
require("standard.libraries.table")

---@class Skin
---@field tex any
---@field [string] any
local SKIN = {
	Name = "Default",
	PrintName = "Default Derma Skin",
	Author = "Frisket",
	Description = "The game's layout and colours, in Frisket's own art",
	Base = "Default",
	DermaVersion = 1,
	fontFrame = "DermaDefault",
	fontTab = "DermaDefault",
	fontCategoryHeader = "TabLarge",
	tex = parts.tex,
}
table.Merge(SKIN, colours)

---Most scripts never ask for these, so they load when one does.
---@type table<string, (fun(): IMaterial)?>
local MATERIALS = {
	GwenTexture = parts.atlas,
	texGradientUp = function() return (Material("gui/gradient_up")) end,
	texGradientDown = function() return (Material("gui/gradient_down")) end,
}
setmetatable(SKIN, { __index = function(_, key) return MATERIALS[key] and MATERIALS[key]() end })

---@alias ControlState "Normal"|"Hover"|"Down"|"Disabled"

---@param control any
---@return ControlState
local function stateOf(control)
	if not control:IsEnabled() then return "Disabled" end
	if control.Depressed or control:IsSelected() or control.GetToggle and control:GetToggle() then return "Down" end
	return control.Hovered and "Hover" or "Normal"
end

---@param color RGBA
---@param x number
---@param y number
---@param width number
---@param height number
local function fill(color, x, y, width, height)
	surface.SetDrawColor(color)
	surface.DrawRect(x, y, width, height)
end

-- The parts that look the same in every state, by the name of their `Paint` method.
---@type table<string, fun(tex: any): SkinPart>
local PLAIN = {
	ActiveTab = function(tex) return tex.TabT_Active end,
	HScrollBar = function(tex) return tex.Scroller.TrackH end,
	ListBox = function(tex) return tex.Input.ListBox.Background end,
	MenuBar = function(tex) return tex.Menu_Strip end,
	MenuRightArrow = function(tex) return tex.Menu.RightArrow end,
	Selection = function(tex) return tex.Selection end,
	Shadow = function(tex) return tex.Shadow end,
	Tooltip = function(tex) return tex.Tooltip end,
	VScrollBar = function(tex) return tex.Scroller.TrackV end,
}
for name, partOf in pairs(PLAIN) do
	SKIN["Paint" .. name] = function(self, _, width, height) partOf(self.tex)(0, 0, width, height) end
end

local BUTTONS = { Normal = "Button", Hover = "Button_Hovered", Down = "Button_Down", Disabled = "Button_Dead" }

-- The same for those that follow the mouse. `SetPaintBackground(false)` hides them.
---@type table<string, fun(tex: any, state: ControlState): SkinPart>
local STATEFUL = {
	Button = function(tex, state) return tex[BUTTONS[state]] end,
	ButtonDown = function(tex, state) return tex.Scroller["DownButton_" .. state] end,
	ButtonLeft = function(tex, state) return tex.Scroller["LeftButton_" .. state] end,
	ButtonRight = function(tex, state) return tex.Scroller["RightButton_" .. state] end,
	ButtonUp = function(tex, state) return tex.Scroller["UpButton_" .. state] end,
	NumberDown = function(tex, state) return tex.Input.UpDown.Down[state] end,
	NumberUp = function(tex, state) return tex.Input.UpDown.Up[state] end,
	ScrollBarGrip = function(tex, state) return tex.Scroller["ButtonV_" .. state] end,
	SliderKnob = function(tex, state) return tex.Input.Slider.H[state] end,
}
for name, partOf in pairs(STATEFUL) do
	SKIN["Paint" .. name] = function(self, control, width, height)
		if control.m_bBackground then partOf(self.tex, stateOf(control))(0, 0, width, height) end
	end
end

local FAINT = Color(255, 255, 255, 50)
local SUFFIXES = { Normal = "", Hover = "_Hover", Down = "_Down", Disabled = "" }

for name, part in pairs({ Close = "Close", Maximize = "Maxi", Minimize = "Mini" }) do
	SKIN["PaintWindow" .. name .. "Button"] = function(self, button, width, height)
		if not button.m_bBackground then return end
		local state = stateOf(button)
		self.tex.Window[part .. SUFFIXES[state]](0, 0, width, height, state == "Disabled" and FAINT or nil)
	end
end

---@param panel DPanel
---@param width integer
---@param height integer
function SKIN:PaintPanel(panel, width, height)
	if panel.m_bBackground then self.tex.Panels.Normal(0, 0, width, height, panel.m_bgColor) end
end

---@param frame DFrame
---@param width integer
---@param height integer
function SKIN:PaintFrame(frame, width, height)
	if frame.m_bPaintShadow then
		local wasUnclipped = DisableClipping(true)
		self.tex.Shadow(-4, -4, width + 10, height + 10)
		DisableClipping(wasUnclipped)
	end
	self.tex.Window[frame:HasHierarchicalFocus() and "Normal" or "Inactive"](0, 0, width, height)
end

---@param bar DProgress
---@param width integer
---@param height integer
function SKIN:PaintProgress(bar, width, height)
	self.tex.ProgressBar.Back(0, 0, width, height)
	self.tex.ProgressBar.Front(0, 0, width * math.Clamp(bar:GetFraction(), 0, 1), height)
end

---@param kind "Checkbox"|"RadioButton"
---@param control DCheckBox|DMenuOption
---@return string
local function tickPart(kind, control)
	return kind .. (control:IsEnabled() and "" or "D") .. (control:GetChecked() and "_Checked" or "")
end

---@param box DCheckBox
---@param width integer
---@param height integer
function SKIN:PaintCheckBox(box, width, height) self.tex[tickPart("Checkbox", box)](0, 0, width, height) end

---@param box DCheckBox
---@param width integer
---@param height integer
function SKIN:PaintRadioButton(box, width, height) self.tex[tickPart("RadioButton", box)](0, 0, width, height) end

---@param entry DTextEntry
---@param width integer
---@param height integer
function SKIN:PaintTextEntry(entry, width, height)
	if entry.m_bBackground then
		local suffix = not entry:IsEnabled() and "_Disabled" or entry:HasFocus() and "_Focus" or ""
		self.tex["TextBox" .. suffix](0, 0, width, height)
	end
	local hint = entry:GetText() == "" and entry.GetPlaceholderText and entry:GetPlaceholderText()
	if hint then
		local y = entry:IsMultiline() and 1 or math.floor((height - draw.GetFontHeight(entry:GetFont())) / 2)
		draw.SimpleText(hint, entry:GetFont(), 3, y, entry:GetPlaceholderColor())
	end
	entry:DrawTextEntryText(entry:GetTextColor(), entry:GetHighlightColor(), entry:GetCursorColor())
end

---@param menu DMenu
---@param width integer
---@param height integer
function SKIN:PaintMenu(menu, width, height)
	self.tex[menu:GetDrawColumn() and "MenuBG_Column" or "MenuBG"](0, 0, width, height)
end

local SPACER, DIMMED = Color(0, 0, 0, 100), Color(0, 0, 0, 50)

---@param _ Panel
---@param width integer
---@param height integer
function SKIN:PaintMenuSpacer(_, width, height) fill(SPACER, 0, 0, width, height) end

---@param option DMenuOption
---@param width integer
---@param height integer
function SKIN:PaintMenuOption(option, width, height)
	if option.m_bBackground and not option:IsEnabled() then
		fill(DIMMED, 0, 0, width, height)
	elseif option.m_bBackground and (option.Hovered or option.Highlight) then
		self.tex.MenuBG_Hover(0, 0, width, height)
	end
	if not (option:GetRadio() or option:GetChecked()) then return end
	self.tex[option:GetRadio() and tickPart("RadioButton", option) or "Menu_Check"](5, height / 2 - 7, 15, 15)
end

---@param box DComboBox
---@return ControlState
local function comboStateOf(box) return box:IsEnabled() and box:IsMenuOpen() and "Down" or stateOf(box) end

---@param box DComboBox
---@param width integer
---@param height integer
function SKIN:PaintComboBox(box, width, height) self.tex.Input.ComboBox[comboStateOf(box)](0, 0, width, height) end

---@param arrow { ComboBox: DComboBox }
---@param width integer
---@param height integer
function SKIN:PaintComboDownArrow(arrow, width, height)
	self.tex.Input.ComboBox.Button[comboStateOf(arrow.ComboBox)](0, 0, width, height)
end

---@param sheet DPropertySheet
---@param width integer
---@param height integer
function SKIN:PaintPropertySheet(sheet, width, height)
	local tab = sheet:GetActiveTab()
	local top = IsValid(tab) and tab and tab:GetTall() - 8 or 0
	self.tex.Tab_Control(0, top, width, height - top)
end

---@param tab DTab
---@param width integer
---@param height integer
function SKIN:PaintTab(tab, width, height)
	if tab:IsActive() then return self:PaintActiveTab(tab, width, height) end
	self.tex.TabT_Inactive(0, 0, width, height)
end

---@param slider DSlider
---@param width integer
---@param height integer
function SKIN:PaintNumSlider(slider, width, height)
	local color, notches = slider:GetNotchColor(), slider:GetNotches()
	fill(color, 8, height / 2 - 1, width - 15, 1)
	for notch = 0, notches and notches > 0 and notches or -1 do
		surface.DrawRect(8 + notch * (width - 16) / notches, height / 2 + 3, 1, 5)
	end
end

---@param list DListView
---@param width integer
---@param height integer
function SKIN:PaintListView(list, width, height)
	if list.m_bBackground then self.tex.Input.ListBox.Background(0, 0, width, height) end
end

---@param line DListView_Line
---@param width integer
---@param height integer
function SKIN:PaintListViewLine(line, width, height)
	if not (line:IsSelected() or line.Hovered or line:GetAltLine()) then return end
	local part = line:IsSelected() and "EvenLineSelected" or line.Hovered and "Hovered" or "EvenLine"
	self.tex.Input.ListBox[part](0, 0, width, height)
end

---@param list DCategoryList
---@param width integer
---@param height integer
function SKIN:PaintCategoryList(list, width, height)
	self.tex.CategoryList.Outer(0, 0, width, height, list.m_bgColor)
end

---@param category DCollapsibleCategory
---@param width integer
---@param height integer
function SKIN:PaintCollapsibleCategory(category, width, height)
	local tex, header = self.tex.CategoryList, category:GetHeaderHeight()
	if height > header then
		tex.InnerH(0, 0, width, header)
		tex.Inner(0, header, width, height - header)
	else
		tex.Header(0, 0, width, height)
		if not category:GetExpanded() then
			self.tex.Input.ComboBox.Button.Down(width - 18, height / 2 - 8, 15, 15)
		end
	end
end

local FACES = { Normal = "Button", Hover = "Button_Hover", Down = "Button_Selected", Disabled = "Button_Disabled" }

---@param button any
---@param width integer
---@param height integer
function SKIN:PaintCategoryButton(button, width, height)
	local state = button.m_bSelected and "Down" or stateOf(button)
	fill(self.Colours.Category[button.AltLine and "LineAlt" or "Line"][FACES[state]], 0, 0, width, height)
end

---@param tree DTree
---@param width integer
---@param height integer
function SKIN:PaintTree(tree, width, height)
	if tree.m_bBackground then self.tex.Tree(0, 0, width, height, tree.m_bgColor) end
end

---@param node DTree_Node
---@param _ integer
---@param height integer
function SKIN:PaintTreeNode(node, _, height)
	if not node.m_bDrawLines then return end
	fill(self.Colours.Tree.Lines, 9, 0, 1, node.m_bLastChild and 7 or height)
	fill(self.Colours.Tree.Lines, 9, 7, 9, 1)
end

---@param button DTree_Node_Button
---@param _ integer
---@param height integer
function SKIN:PaintTreeNodeButton(button, _, height)
	if button.m_bSelected then
		self.tex.Selection(button:GetTextInset() - 3, 0, button:GetTextSize() + 6, height)
	end
end

---@param button DExpandButton
---@param width integer
---@param height integer
function SKIN:PaintExpandButton(button, width, height)
	self.tex[button:GetExpanded() and "TreeMinus" or "TreePlus"](0, 0, width, height)
end

return SKIN
