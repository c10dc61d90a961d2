-- The default skin's `tex`: where each part lies in the texture. The names and places are those that GWEN skins share,
-- so another skin's texture fits them.

local slices = require("standard.derma.slices")

---@type IMaterial?
local material

---@return IMaterial
local function atlas()
	material = material or Material("gwenskin/GModDefault.png")
	return material
end

---One border stands for all four.
---@param x integer
---@param y integer
---@param width integer
---@param height integer
---@param left integer
---@param top? integer
---@param right? integer
---@param bottom? integer
---@return SkinPart
local function box(x, y, width, height, left, top, right, bottom)
	return slices.bordered(atlas, { x, y, width, height }, { left, top or left, right or left, bottom or left })
end

---@param x integer
---@param y integer
---@return SkinPart
local function glyph(x, y) return slices.stretched(atlas, x, y, 15, 15) end

local STATES = { "Normal", "Hover", "Down", "Disabled" }

---A part for each state, which `make` cuts given how many come before it.
---@param make fun(step: integer): SkinPart
---@return table<string, SkinPart>
local function states(make)
	local made = {}
	for index, state in ipairs(STATES) do
		made[state] = make(index - 1)
	end
	return made
end

local scroller = { TrackV = box(384, 208, 15, 127, 4), TrackH = box(384, 128, 127, 15, 4) }
for index, state in ipairs(STATES) do
	local step = index - 1
	scroller["ButtonV_" .. state] = box(400 + 16 * step, 208, 15, 127, 4)
	scroller["ButtonH_" .. state] = box(384, 144 + 16 * step, 127, 15, 4)
	local x, y = 464 + 16 * (step % 2), step < 2 and 208 or 272
	for row, way in ipairs({ "Left", "Up", "Right", "Down" }) do
		scroller[way .. "Button_" .. state] = box(x, y + 16 * (row - 1), 15, 15, 2)
	end
end

local window = { Normal = box(0, 0, 127, 127, 8, 24, 8, 8), Inactive = box(128, 0, 127, 127, 8, 24, 8, 8) }
for name, corner in pairs({ Close = { 32, 448 }, Mini = { 128, 448 }, Maxi = { 224, 448 }, Restore = { 224, 480 } }) do
	for index, suffix in ipairs({ "", "_Hover", "_Down" }) do
		window[name .. suffix] = slices.stretched(atlas, corner[1] + 32 * (index - 1), corner[2], 31, 24)
	end
end

---@type table<string, any>
local comboBox = states(function(step) return box(384, 336 + 32 * step, 127, 31, 8, 8, 32, 8) end)
comboBox.Button = states(function(step) return glyph(496, 272 + 16 * step) end)

local tex = {
	Window = window,
	Shadow = box(448, 0, 31, 31, 8),
	Panels = {
		Normal = box(256, 0, 63, 63, 16),
		Bright = box(320, 0, 63, 63, 16),
		Dark = box(256, 64, 63, 63, 16),
		Highlight = box(320, 64, 63, 63, 16),
	},
	Button = box(480, 0, 31, 31, 8),
	Button_Hovered = box(480, 32, 31, 31, 8),
	Button_Dead = box(480, 64, 31, 31, 8),
	Button_Down = box(480, 96, 31, 31, 8),
	ProgressBar = { Back = box(384, 0, 31, 31, 8), Front = box(416, 0, 31, 31, 8) },
	Selection = box(384, 32, 31, 31, 4),
	Tooltip = box(384, 64, 31, 31, 8),
	Checkbox = glyph(464, 32),
	Checkbox_Checked = glyph(448, 32),
	CheckboxD = glyph(464, 48),
	CheckboxD_Checked = glyph(448, 48),
	RadioButton = glyph(464, 64),
	RadioButton_Checked = glyph(448, 64),
	RadioButtonD = glyph(464, 80),
	RadioButtonD_Checked = glyph(448, 80),
	Tree = box(256, 128, 127, 127, 16),
	TreePlus = glyph(448, 96),
	TreeMinus = glyph(464, 96),
	TextBox = box(0, 150, 127, 21, 4),
	TextBox_Focus = box(0, 172, 127, 21, 4),
	TextBox_Disabled = box(0, 194, 127, 21, 4),
	Menu_Strip = box(0, 128, 127, 21, 8),
	MenuBG = box(128, 192, 127, 63, 8),
	MenuBG_Column = box(128, 128, 127, 63, 24, 8, 8, 8),
	MenuBG_Hover = box(128, 256, 127, 31, 8),
	MenuBG_Spacer = slices.stretched(atlas, 128, 288, 127, 3),
	Menu_Check = glyph(448, 112),
	Menu = { RightArrow = glyph(464, 112) },
	Tab_Control = box(0, 256, 127, 127, 8),
	Tab_Bar = box(128, 352, 127, 31, 4),
	TabT_Active = box(0, 384, 63, 31, 8),
	TabT_Inactive = box(128, 384, 63, 31, 8),
	TabB_Active = box(0, 416, 63, 31, 8),
	TabB_Inactive = box(128, 416, 63, 31, 8),
	TabL_Active = box(64, 384, 31, 63, 8),
	TabL_Inactive = box(192, 384, 31, 63, 8),
	TabR_Active = box(96, 384, 31, 63, 8),
	TabR_Inactive = box(224, 384, 31, 63, 8),
	Scroller = scroller,
	CategoryList = {
		Outer = box(256, 384, 63, 63, 8),
		Header = box(320, 352, 63, 31, 8),
		InnerH = box(320, 384, 63, 20, 8),
		Inner = box(320, 405, 63, 42, 8, 0, 8, 8),
	},
	Input = {
		ComboBox = comboBox,
		ListBox = {
			Background = box(256, 256, 63, 127, 8),
			Hovered = box(320, 320, 31, 31, 8),
			EvenLine = box(352, 256, 31, 31, 8),
			OddLine = box(352, 288, 31, 31, 8),
			EvenLineSelected = box(320, 256, 31, 31, 8),
			OddLineSelected = box(320, 288, 31, 31, 8),
		},
		Slider = {
			H = states(function(step) return glyph(416, 32 + 16 * step) end),
			V = states(function(step) return glyph(432, 32 + 16 * step) end),
		},
		UpDown = {
			Up = states(function(step) return slices.centered(atlas, 384 + 8 * step, 112, 7, 7) end),
			Down = states(function(step) return slices.centered(atlas, 384 + 8 * step, 120, 7, 7) end),
		},
	},
}

return { tex = tex, atlas = atlas }
