-- The default skin: a plain one of Frisket's own.

local draw = require("standard.libraries.draw")
require("standard.classes.Color")

---@class Skin
---@field [string] any
local SKIN = {
	Colours = {
		Label = {
			Default = Color(214, 217, 222),
			Bright = Color(255, 255, 255),
			Dark = Color(44, 48, 54),
			Highlight = Color(240, 90, 80),
		},
		Button = {
			Normal = Color(44, 48, 54),
			Hover = Color(30, 100, 190),
			Down = Color(255, 255, 255),
			Disabled = Color(140, 144, 150),
		},
	},
}

---@param panel DPanel
---@param width integer
---@param height integer
function SKIN:PaintPanel(panel, width, height)
	if not panel.m_bBackground then return end
	local tint, shade = panel.m_bgColor or color_white, 234 / 255
	draw.RoundedBox(3, 0, 0, width, height, Color(tint.r * shade, tint.g * shade, tint.b * shade, tint.a))
end

---@param _ Panel
---@param width integer
---@param height integer
function SKIN:PaintFrame(_, width, height)
	draw.RoundedBox(4, 0, 0, width, height, Color(104, 109, 118, 250))
	draw.RoundedBoxEx(4, 0, 0, width, 24, Color(72, 77, 86), true, true)
end

---@param button DButton
---@param width integer
---@param height integer
function SKIN:PaintButton(button, width, height)
	if not button.m_bBackground then return end
	local face = not button:IsEnabled() and Color(200, 202, 206)
		or button.Depressed and Color(70, 140, 220)
		or button:IsHovered() and Color(250, 251, 253)
		or Color(228, 231, 235)
	draw.RoundedBox(3, 0, 0, width, height, Color(88, 93, 102))
	draw.RoundedBox(2, 1, 1, width - 2, height - 2, face)
end

---@param button DButton
---@param width integer
---@param height integer
function SKIN:PaintWindowCloseButton(button, width, height)
	surface.SetDrawColor(button:IsHovered() and Color(255, 130, 120) or SKIN.Colours.Label.Default)
	local x, y = math.floor(width / 2) - 4, math.floor(height / 2) - 4
	surface.DrawLine(x, y, x + 9, y + 9)
	surface.DrawLine(x + 8, y, x - 1, y + 9)
end

---@param _ Panel
---@param width integer
---@param height integer
function SKIN:PaintVScrollBar(_, width, height) draw.RoundedBox(0, 0, 0, width, height, Color(60, 64, 72, 160)) end

---@param _ Panel
---@param width integer
---@param height integer
function SKIN:PaintScrollBarGrip(_, width, height) draw.RoundedBox(3, 2, 0, width - 4, height, Color(200, 204, 210)) end

---@param bar DProgress
---@param width integer
---@param height integer
function SKIN:PaintProgress(bar, width, height)
	draw.RoundedBox(3, 0, 0, width, height, Color(228, 231, 235))
	draw.RoundedBox(3, 0, 0, width * math.Clamp(bar:GetFraction() or 0, 0, 1), height, Color(90, 180, 100))
end

---@param width integer
---@param height integer
local function paintField(width, height)
	draw.RoundedBox(2, 0, 0, width, height, Color(88, 93, 102))
	draw.RoundedBox(0, 1, 1, width - 2, height - 2, Color(255, 255, 255))
end

---@param box DCheckBox
---@param width integer
---@param height integer
function SKIN:PaintCheckBox(box, width, height)
	paintField(width, height)
	if box:GetChecked() then draw.RoundedBox(2, 3, 3, width - 6, height - 6, SKIN.Colours.Button.Hover) end
end

SKIN.colTextEntryText, SKIN.colTextEntryTextCursor = Color(44, 48, 54), Color(44, 48, 54)
SKIN.colTextEntryTextPlaceholder, SKIN.colTextEntryTextHighlight = Color(140, 144, 150), Color(70, 140, 220)

---@param entry DTextEntry
---@param width integer
---@param height integer
function SKIN:PaintTextEntry(entry, width, height)
	if entry.m_bBackground then paintField(width, height) end
	local hint = entry:GetText() == "" and entry.m_txtPlaceholder
	if not hint then
		return entry:DrawTextEntryText(entry:GetTextColor(), entry:GetHighlightColor(), entry:GetCursorColor())
	end
	local y = math.floor((height - draw.GetFontHeight(entry:GetFont())) / 2)
	draw.SimpleText(hint, entry:GetFont(), 3, y, entry:GetPlaceholderColor())
end

return SKIN
