-- Sets runs of styled text in lines, for `markup`. It breaks them where the game does, odd as that can be.

local utf8 = require("standard.libraries.utf8")

local TAB_WIDTH = 50

---@class Typesetter
---@field blocks MarkupBlock[]
---@field width number
---@field height number
---@field private maxWidth? number
---@field private line MarkupLine
---@field private top number
---@field private left number Where the next block starts.
---@field private textHeight number That of the last text.
local Typesetter = {}
Typesetter.__index = Typesetter

---@param maxWidth? number
---@return Typesetter
function Typesetter.new(maxWidth)
	local setter = { blocks = {}, width = 0, height = 0, top = 0, left = 0, textHeight = 0 }
	setter.maxWidth, setter.line = maxWidth, { width = 0, height = 0 }
	return setmetatable(setter, Typesetter)
end

---@param text string
---@return number
local function widthOf(text) return (surface.GetTextSize(text)) end

---@private
---@param run MarkupRun
---@param text string
function Typesetter:place(run, text)
	local line = self.line
	self.textHeight = select(2, surface.GetTextSize(" "))
	table.insert(self.blocks, {
		text = text,
		font = run.font,
		colour = run.colour,
		offset = { x = self.left, y = self.top },
		thisY = self.textHeight,
		line = line,
	})
	self.left = self.left + widthOf(text)
	line.width, line.height = self.left, math.max(line.height, self.textHeight)
	self.width, self.height = math.max(self.width, line.width), math.max(self.height, self.top + line.height)
end

---@private
---@param advance number
function Typesetter:startLine(advance)
	self.top, self.left, self.line = self.top + advance, 0, { width = 0, height = 0 }
end

---Ends the line within `text`, which has filled it, and returns what is left for the next.
---@private
---@param run MarkupRun
---@param text string
---@return string
function Typesetter:wrap(run, text)
	local previous = self.blocks[#self.blocks]
	local followsSpace = previous and previous.line == self.line and previous.text:sub(-1) == " "
	local before, after = text:match("^(.*) (.*)$")
	if followsSpace and text ~= "" and (after or "") == "" and widthOf(run.text) < self.maxWidth then
		previous.text, after = previous.text:gsub(" +$", ""), text
	elseif before then
		self:place(run, before)
	else
		after = text:match(utf8.charpattern .. "$") or ""
		self:place(run, text:sub(1, #text - #after))
	end
	self:startLine(math.max(self.line.height, (select(2, surface.GetTextSize(" ")))))
	return after or ""
end

---Only a tab that starts at a tab stop can end the line.
---@private
---@param run MarkupRun
---@param text string
function Typesetter:tab(run, text)
	if text ~= "" then self:place(run, text) end
	local isAtStop = self.left % TAB_WIDTH == 0
	self.left = math.ceil(self.left / TAB_WIDTH) * TAB_WIDTH
	if not isAtStop then return end
	self.left = self.left + TAB_WIDTH
	if self.maxWidth and self.left > self.maxWidth then self:startLine(self.textHeight) end
end

---@param run MarkupRun
function Typesetter:add(run)
	surface.SetFont(run.font)
	---@type string, number
	local text, width = "", 0
	for character in run.text:gmatch(utf8.charpattern) do
		if character == "\n" then
			if text ~= "" then self:place(run, text) end
			-- After a tag or an empty line the game moves down by the last text, even if the line holds taller.
			self:startLine(text ~= "" and self.line.height or self.textHeight)
			text, width = "", 0
		elseif character == "\t" then
			self:tab(run, text)
			text, width = "", 0
		else
			local advance = widthOf(character)
			if self.maxWidth and advance < self.maxWidth and self.left + width + advance >= self.maxWidth then
				text = self:wrap(run, text)
				if text ~= "" or character ~= " " then text = text .. character end
				width = widthOf(text)
			else
				text, width = text .. character, width + advance
			end
		end
	end
	if text ~= "" then self:place(run, text) end
end

return Typesetter
