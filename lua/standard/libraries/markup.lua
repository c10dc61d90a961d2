-- `markup`: text with `<font>` and `<color>` tags, wrapped to a width.

local check = require("standard.arguments").check
require("standard.libraries.draw")
local utf8 = require("standard.libraries.utf8")

---@class MarkupPiece
---@field text string
---@field font string
---@field colour Color
---@field followsText? boolean Whether text comes just before it, with no tag or line end between.

---@alias MarkupLine { width: number, height: number }

---@class MarkupBlock: MarkupPiece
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

local TAB_WIDTH = 50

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

---Breaks text into words, runs of spaces, tabs and line ends, each with its font and colour.
---@param text string
---@return MarkupPiece[]
local function tokenise(text)
	local stacks, pieces = { font = { "DermaDefault" }, color = { Color(255, 255, 255) } }, {}
	for plain, tag in (text .. "<>"):gmatch("(.-)<([^<>]*)>") do
		local followsText = false
		for word, gap in plain:gsub("&%a+;", ENTITIES):gmatch("([^ \t\n]*)([ \t\n]?)") do
			for _, piece in ipairs({ word, gap }) do
				if piece ~= "" then
					local font, colour = stacks.font[#stacks.font], stacks.color[#stacks.color]
					pieces[#pieces + 1] = { text = piece, font = font, colour = colour, followsText = followsText }
					followsText = piece ~= "\n"
				end
			end
		end
		local slash, name, value = tag:match("^(/?)(%a*)=?(.*)$")
		local stack = name and stacks[TAGS[name:lower()]]
		if stack and value and slash == "" then
			stack[#stack + 1] = stack == stacks.color and parseColor(value) or value
		elseif stack and #stack > 1 then
			stack[#stack] = nil
		end
	end
	return pieces
end

---@api client approximate A word wider than the line, and a bare `<`, may break differently.
---@param text string
---@param maxWidth? number
---@return MarkupObject
function markup.Parse(text, maxWidth)
	local object = setmetatable({ blocks = {}, totalWidth = 0, totalHeight = 0, maxWidth = maxWidth }, MarkupObject)
	---@type MarkupLine
	local line = { width = 0, height = 0 }
	---@type number, number
	local top, lastHeight = 0, 0
	---@param advance number
	local function endLine(advance)
		object.totalWidth = math.max(object.totalWidth, line.width)
		if line.height > 0 then object.totalHeight = math.max(object.totalHeight, top + line.height) end
		top, line = top + advance, { width = 0, height = 0 }
	end
	---@param piece MarkupPiece
	---@param content string
	local function place(piece, content)
		local width, height = surface.GetTextSize(content)
		if maxWidth and line.width > 0 and line.width + width > maxWidth then
			-- The space at which a line breaks is no part of its width.
			local last = object.blocks[#object.blocks]
			if last and last.line == line and last.text == " " then line.width = last.offset.x end
			endLine(line.height)
			if content == " " then return end
		end
		local offset = { x = line.width, y = top }
		table.insert(object.blocks, {
			text = content,
			font = piece.font,
			colour = piece.colour,
			offset = offset,
			thisY = height,
			line = line,
		})
		line.width, line.height, lastHeight = line.width + width, math.max(line.height, height), height
	end

	for _, piece in ipairs(tokenise(check(text, "string", 1, "Parse"))) do
		surface.SetFont(piece.font)
		if piece.text == "\n" then
			-- After a tag or an empty line the game moves down by the last text, even if the line holds taller.
			endLine(piece.followsText and line.height or lastHeight)
		elseif piece.text == "\t" then
			line.width = (math.floor(line.width / TAB_WIDTH) + 1) * TAB_WIDTH
		elseif maxWidth and surface.GetTextSize(piece.text) > maxWidth then
			for character in piece.text:gmatch(utf8.charpattern) do
				place(piece, character)
			end
		else
			place(piece, piece.text)
		end
	end
	endLine(0)
	return object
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
