-- A rendered frame, to look into.

local metatables = require("engine.metatables")
local native = require("runtime.native")
local tables = require("runtime.tables")

local byte = string.byte

---@class (partial) Frame
---@field width integer
---@field height integer
local Frame = {}

---@type table<Frame, FrameBuffers>
Frame.buffers = tables.weak()
local buffers = Frame.buffers

metatables.of("Frame").__tostring = function(self) return string.format("Frame [%dx%d]", self.width, self.height) end

---The screen as it is now.
---@return Frame
function Frame.capture()
	local self = setmetatable({}, metatables.of("Frame")) --[[@as Frame]]
	local owners = {}
	for _, earlier in pairs(buffers) do
		owners[#owners + 1] = earlier.owner
	end
	local own = native.readFrame(owners)
	buffers[self], self.width, self.height = own, own.width, own.height
	return self
end

---@param self Frame
---@return string
local function stencilOf(self)
	local own = buffers[self]
	own.stencil = own.stencil or native.readStencil(own)
	return own.stencil
end

---@param self Frame
---@return string
local function depthOf(self)
	local own = buffers[self]
	own.depth = own.depth or native.readDepth(own)
	return own.depth
end

---How many pixels come before this one.
---@param self Frame
---@param x number
---@param y number
---@return integer
local function offsetOf(self, x, y)
	if not (x >= 0 and y >= 0 and x < self.width and y < self.height) then
		error(string.format("the pixel (%s, %s) is outside the %dx%d frame", x, y, self.width, self.height), 3)
	end
	return math.floor(y) * self.width + math.floor(x)
end

---@api client exact
---@param x number
---@param y number
---@return Color
function Frame:Pixel(x, y)
	local at = 4 * offsetOf(self, x, y)
	local r, g, b = byte(buffers[self].color, at + 1, at + 3)
	return metatables.newColor(r, g, b)
end

---@api client exact
---@param x number
---@param y number
---@return integer
function Frame:Stencil(x, y) return byte(stencilOf(self), offsetOf(self, x, y) + 1) end

---From 0 at the near plane to 1 at the far plane.
---@api client exact
---@param x number
---@param y number
---@return number
function Frame:Depth(x, y)
	local at = 4 * offsetOf(self, x, y)
	return (assert(native.floatFromBytes(string.sub(depthOf(self), at + 1, at + 4))))
end

---@param self Frame
---@param matches fun(offset: integer): any
---@param x? integer
---@param y? integer
---@param width? integer
---@param height? integer
---@return integer
local function count(self, matches, x, y, width, height)
	local left, top = x or 0, y or 0
	local right, bottom = width and left + width or self.width, height and top + height or self.height
	offsetOf(self, right - 1, bottom - 1)
	local total = 0
	for row = top, bottom - 1 do
		local first = offsetOf(self, left, row)
		for offset = first, first + right - left - 1 do
			if matches(offset) then total = total + 1 end
		end
	end
	return total
end

---Counts the pixels, in a region or all, that have a colour or for which a function of the colour is true.
---@api client exact
---@param wanted RGBA|fun(color: Color): any
---@param x? integer
---@param y? integer
---@param width? integer
---@param height? integer
---@return integer
function Frame:CountPixels(wanted, x, y, width, height)
	local color = buffers[self].color
	---@param offset integer
	---@return any
	local function matches(offset)
		local r, g, b = byte(color, 4 * offset + 1, 4 * offset + 3)
		if type(wanted) == "function" then return wanted(metatables.newColor(r, g, b)) end
		return r == wanted.r and g == wanted.g and b == wanted.b
	end
	return (count(self, matches, x, y, width, height))
end

---@api client exact
---@param wanted integer|fun(value: integer): any
---@param x? integer
---@param y? integer
---@param width? integer
---@param height? integer
---@return integer
function Frame:CountStencil(wanted, x, y, width, height)
	local stencil = stencilOf(self)
	---@param offset integer
	---@return any
	local function matches(offset)
		if type(wanted) == "function" then return wanted(byte(stencil, offset + 1)) end
		return byte(stencil, offset + 1) == wanted
	end
	return (count(self, matches, x, y, width, height))
end

---The recorded commands, or those of one kind.
---@api client unverified
---@param kind? string
---@return RecordedCommand[]
function Frame:Commands(kind)
	return tables.filter(
		buffers[self].commands,
		function(command) return command.kind == (kind or command.kind) end
	)
end

return Frame
