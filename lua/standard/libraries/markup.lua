-- `markup`: text with `<font>` and `<color>` tags, wrapped to a width.

local check = require("standard.arguments").check
require("standard.libraries.draw")
local Typesetter = require("standard.Typesetter")

---@class MarkupRun
---@field text string
---@field font string
---@field colour Color

---@alias MarkupLine { width: number, height: number }

---@class MarkupBlock: MarkupRun
---@field offset { x: number, y: number }
---@field thisY number
---@field line MarkupLine

---@class MarkupObject
---@field blocks MarkupBlock[]
---@field totalWidth number
---@field totalHeight number
---@field maxWidth? number
local MarkupObject = {}
MarkupObject.__index = MarkupObject
RegisterMetaTable("MarkupObject", MarkupObject)

local COLORS = {
	black = "0,0,0",
	white = "255,255,255",
	grey = "128,128,128",
	dkgrey = "64,64,64",
	ltgrey = "192,192,192",
	red = "255,0,0",
	green = "0,255,0",
	blue = "0,0,255",
	yellow = "255,255,0",
	purple = "255,0,255",
	cyan = "0,255,255",
	dkred = "128,0,0",
	dkgreen = "0,128,0",
	dkblue = "0,0,128",
	dkyellow = "128,128,0",
	dkpurple = "128,0,128",
	dkcyan = "0,128,128",
	ltred = "255,128,128",
	ltgreen = "128,255,128",
	ltblue = "128,128,255",
	ltyellow = "255,255,128",
	ltpurple = "255,128,255",
	ltcyan = "128,255,255",
}
local TAGS = { font = "font", face = "font", color = "color", colour = "color" }
local ENTITIES = { ["&lt;"] = "<", ["&gt;"] = ">", ["&amp;"] = "&" }

---@class (partial) MarkupLibrary
local markup = {}
_G.markup = markup

---@api client exact
---@param text string
---@return string
function markup.Escape(text) return (tostring(text):gsub("[&<>]", table.Flip(ENTITIES))) end

---@api client exact
---@param color Color
---@return string
function markup.Color(color)
	return color.r .. "," .. color.g .. "," .. color.b .. (color.a == 255 and "" or "," .. color.a)
end

---@param text string
---@return Color
local function parseColor(text)
	local channels = { 255, 255, 255, 255 }
	for index, number in ipairs((COLORS[text:lower():gsub("gray", "grey"):gsub("turq", "cyan")] or text):Split(",")) do
		channels[index] = tonumber(number) or 255
	end
	return Color(unpack(channels, 1, 4))
end

---Splits text at its tags. A `<` that is never closed hides the rest, and a bare `>` is dropped.
---@param text string
---@return MarkupRun[]
local function splitIntoRuns(text)
	local stacks, runs = { font = { "DermaDefault" }, color = { Color(255, 255, 255) } }, {}
	for plain, tag in text:gmatch("([^<>]*)(<?[^>]*>?)") do
		if plain ~= "" then
			local font, colour = stacks.font[#stacks.font], stacks.color[#stacks.color]
			runs[#runs + 1] = { text = (plain:gsub("&%a+;", ENTITIES)), font = font, colour = colour }
		end
		local slash, name, value = tag:match("^<(/?)(%a*)=?(.*)>$")
		local stack = name and stacks[TAGS[name:lower()]]
		if stack and value and slash == "" then
			stack[#stack + 1] = stack == stacks.color and parseColor(value) or value
		elseif stack and #stack > 1 then
			stack[#stack] = nil
		end
	end
	return runs
end

---@api client exact
---@param text string
---@param maxWidth? number
---@return MarkupObject
function markup.Parse(text, maxWidth)
	local setter = Typesetter.new(maxWidth)
	for _, run in ipairs(splitIntoRuns(check(text, "string", 1, "Parse"))) do
		setter:add(run)
	end
	local object = { blocks = setter.blocks, totalWidth = setter.width, totalHeight = setter.height }
	object.maxWidth = maxWidth
	return setmetatable(object, MarkupObject)
end

---@api client exact
---@return number
---@return number
function MarkupObject:Size() return self.totalWidth, self.totalHeight end

---@api client exact
---@return number
function MarkupObject:GetWidth() return self.totalWidth end

---@api client exact
---@return number
function MarkupObject:GetHeight() return self.totalHeight end

---@api client exact
---@return number
function MarkupObject:GetMaxWidth() return self.maxWidth or self.totalWidth end

---@type table<integer?, number?>
local LEAD = { [TEXT_ALIGN_CENTER] = 0.5, [TEXT_ALIGN_RIGHT] = 1, [TEXT_ALIGN_BOTTOM] = 1 }

---@api client exact
---@param x number
---@param y number
---@param alignX? integer
---@param alignY? integer
---@param alpha? number
---@param alignLines? integer
function MarkupObject:Draw(x, y, alignX, alignY, alpha, alignLines)
	local left, top = x - self.totalWidth * (LEAD[alignX] or 0), y - self.totalHeight * (LEAD[alignY] or 0)
	for _, block in ipairs(self.blocks) do
		local indent, color = (self.totalWidth - block.line.width) * (LEAD[alignLines] or 0), block.colour
		surface.SetFont(block.font)
		surface.SetTextColor(color.r, color.g, color.b, alpha or color.a)
		surface.SetTextPos(left + block.offset.x + indent, top + block.offset.y + block.line.height - block.thisY)
		surface.DrawText(block.text)
	end
end

return markup
