-- `draw`.

local check = require("standard.arguments").check
require("standard.classes.Color")
require("standard.fonts")

local ceil, floor, surface = math.ceil, math.floor, surface

---@class (partial) DrawLibrary
local draw = {}
_G.draw = draw

---@class TextData
---@field text any
---@field font? string
---@field pos [number, number]
---@field color? Color
---@field xalign? integer
---@field yalign? integer

local WHITE, PLAIN = Color(255, 255, 255), surface.GetTextureID("vgui/white")
local TAB_WIDTH = 50

---@api client exact
function draw.NoTexture() surface.SetTexture(PLAIN) end

---@api client exact
---@param font string
---@return integer
function draw.GetFontHeight(font)
	surface.SetFont(font)
	return (select(2, surface.GetTextSize("W")))
end

-- How much of its size lies before a text's anchor.
local LEAD = {
	x = { [TEXT_ALIGN_CENTER] = 0.5, [TEXT_ALIGN_RIGHT] = 1 },
	y = { [TEXT_ALIGN_CENTER] = 0.5, [TEXT_ALIGN_BOTTOM] = 1 },
}

---@param x number?
---@param y number?
---@param width number
---@param height number
---@param alignX? integer
---@param alignY? integer
---@return number
---@return number
local function align(x, y, width, height, alignX, alignY)
	return (x or 0) - width * (LEAD.x[alignX] or 0), (y or 0) - height * (LEAD.y[alignY] or 0)
end

---@api client exact
---@param text any
---@param font? string
---@param x? number
---@param y? number
---@param color? Color
---@param alignX? integer
---@param alignY? integer
---@return integer
---@return integer
function draw.SimpleText(text, font, x, y, color, alignX, alignY)
	text, color = tostring(text), color or WHITE
	surface.SetFont(font or "DermaDefault")
	local width, height = surface.GetTextSize(text)
	x, y = align(x, y, width, height, alignX, alignY)
	surface.SetTextPos(ceil(x), ceil(y))
	surface.SetTextColor(color.r, color.g, color.b, color.a)
	surface.DrawText(text)
	return width, height
end

---@api client exact
---@param text any
---@param font? string
---@param x number
---@param y number
---@param color? Color
---@param alignX? integer
---@param alignY? integer
---@param thickness number
---@param outlineColor? Color
---@return integer
---@return integer
function draw.SimpleTextOutlined(text, font, x, y, color, alignX, alignY, thickness, outlineColor)
	thickness = check(thickness, "number", 8, "SimpleTextOutlined")
	local step = math.max(1, thickness * 2 / 3)
	for dx = -thickness, thickness, step do
		for dy = -thickness, thickness, step do
			draw.SimpleText(text, font, x + dx, y + dy, outlineColor, alignX, alignY)
		end
	end
	local width, height = draw.SimpleText(text, font, x, y, color, alignX, alignY)
	return width, height
end

---In a line with tabs, every piece starts on a stop. The stops count from the screen's edge, not from `x`.
---@param line string
---@param font string
---@param x number
---@param y number
---@param color? Color
---@param alignX? integer
local function drawTabbed(line, font, x, y, color, alignX)
	for tabs, piece in line:gmatch("(\t*)([^\t]*)") do
		x = ceil((x + TAB_WIDTH * math.max(#tabs - 1, 0)) / TAB_WIDTH) * TAB_WIDTH
		if piece ~= "" then x = x + draw.SimpleText(piece, font, x, y, color, alignX) end
	end
end

---@api client exact
---@param text any
---@param font? string
---@param x? number
---@param y? number
---@param color? Color
---@param alignX? integer
function draw.DrawText(text, font, x, y, color, alignX)
	x, y, font = x or 0, y or 0, font or "DermaDefault"
	local lineHeight = draw.GetFontHeight(font)
	for index, line in ipairs(tostring(text or ""):Split("\n")) do
		local drawLine = line:find("\t", 1, true) and drawTabbed or draw.SimpleText
		if line ~= "" then drawLine(line, font, x, y + (index - 1) * lineHeight, color, alignX) end
	end
end

---@api client exact
---@param text TextData
---@return integer
---@return integer
function draw.Text(text)
	local width, height =
		draw.SimpleText(text.text, text.font, text.pos[1], text.pos[2], text.color, text.xalign, text.yalign)
	return width, height
end

---@api client exact
---@param text TextData
---@param distance number
---@param alpha? number
---@return integer
---@return integer
function draw.TextShadow(text, distance, alpha)
	local shadow =
		{ pos = { text.pos[1] + distance, text.pos[2] + distance }, color = Color(0, 0, 0, alpha or 200) }
	draw.Text(setmetatable(shadow, { __index = text }))
	local width, height = draw.Text(text)
	return width, height
end

---@api client approximate The corner textures are generated. Only the smallest has been compared with the game's.
---@param radius number
---@param x number
---@param y number
---@param width number
---@param height number
---@param color Color
---@param topLeft? boolean
---@param topRight? boolean
---@param bottomLeft? boolean
---@param bottomRight? boolean
function draw.RoundedBoxEx(radius, x, y, width, height, color, topLeft, topRight, bottomLeft, bottomRight)
	color = check(color, "table", 6, "RoundedBox")
	surface.SetDrawColor(color.r, color.g, color.b, color.a)
	if radius <= 0 then
		surface.DrawRect(x, y, width, height)
	else
		frisket.DrawRoundedBox(
			floor(radius + 0.5),
			floor(x + 0.5),
			floor(y + 0.5),
			floor(width + 0.5),
			floor(height + 0.5),
			topLeft,
			topRight,
			bottomLeft,
			bottomRight
		)
	end
end

---@api client approximate The corner textures are generated. Only the smallest has been compared with the game's.
---@param radius number
---@param x number
---@param y number
---@param width number
---@param height number
---@param color Color
function draw.RoundedBox(radius, x, y, width, height, color)
	draw.RoundedBoxEx(radius, x, y, width, height, color, true, true, true, true)
end

---@api client approximate The corner textures are generated. Only the smallest has been compared with the game's.
---@param border number
---@param x number
---@param y number
---@param text string
---@param font string
---@param boxColor Color
---@param textColor Color
---@param alignX? integer
---@param alignY? integer
---@return number
---@return number
function draw.WordBox(border, x, y, text, font, boxColor, textColor, alignX, alignY)
	surface.SetFont(font)
	local textWidth, textHeight = surface.GetTextSize(text)
	local width, height = textWidth + 2 * border, textHeight + 2 * border
	x, y = align(x, y, width, height, alignX, alignY)
	draw.RoundedBox(border, x, y, width, height, boxColor)
	surface.SetTextColor(textColor.r, textColor.g, textColor.b, textColor.a)
	surface.SetTextPos(x + border, y + border)
	surface.DrawText(text)
	return width, height
end

---@api client exact
---@param quad { texture: integer, color?: Color, x: number, y: number, w: number, h: number }
function draw.TexturedQuad(quad)
	surface.SetTexture(quad.texture)
	surface.SetDrawColor(quad.color or WHITE)
	surface.DrawTexturedRect(quad.x, quad.y, quad.w, quad.h)
end

return draw
