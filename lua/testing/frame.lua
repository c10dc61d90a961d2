-- The `frisket` library for tests: loading scripts, rendering frames and looking into them.
local lib, client = ...

local native, check, byte = lib.native, lib.check, string.byte
local FRAME = lib.defineClass(lib.metatables, "Frame")
local buffers = setmetatable({}, { __mode = "k" })

---Runs a Lua file or an addon, named from the test file's folder.
---@param path string
function frisket.Load(path)
	local manifest = native.Load(path, lib.testFile)
	-- An addon expects the start-up hooks, which those loaded before it have already had.
	local before = table.Copy(hook.GetTable())
	client.load(manifest)
	for _, event in ipairs({
		"PreGamemodeLoaded",
		"OnGamemodeLoaded",
		"PostGamemodeLoaded",
		"Initialize",
		"InitPostEntity",
	}) do
		for identifier, callback in pairs(hook.GetTable()[event] or {}) do
			if type(identifier) == "string" and (before[event] or {})[identifier] ~= callback then lib.protect(callback) end
		end
	end
end

---Runs frames, sixty to the second, until the clock reads `time`.
---An earlier time is one frame, with the clock set back.
local function runUntil(time)
	repeat
		local now = native.nextFrameTime(time)
		lib.entries.frame(now)
	until now >= time
end

---@param seconds number
function frisket.Advance(seconds) runUntil(CurTime() + check(seconds, "number", 1, "Advance")) end

local OPTIONS = {
	width = "number",
	height = "number",
	time = "number",
	world = "string",
	origin = "Vector",
	angles = "Angle",
	fov = "number",
}

---Renders a frame. The size, the world and the camera stay for the rest of the case.
---@param options? table
---@return Frame
function frisket.Render(options)
	options = check(options or {}, "table", 1, "Render")
	for name, value in pairs(options) do
		if type(value) ~= OPTIONS[name] then
			local known = table.concat(table.GetKeys(OPTIONS), ", ")
			error(
				OPTIONS[name] and ("the option '%s' is a %s, not a %s"):format(name, OPTIONS[name], type(value))
					or ("there is no option '%s'; the options are %s"):format(tostring(name), known),
				2
			)
		end
	end
	if options.world then
		if options.world ~= "stage" and options.world ~= "none" then
			error("the world is 'stage' or 'none', not '" .. options.world .. "'", 2)
		end
		lib.world.setStage(options.world == "stage")
	end
	local width, height = native.screenSize()
	lib.entries.resize(options.width or width, options.height or height)
	frisket.SetCamera(options.origin, options.angles, options.fov)
	runUntil(options.time or CurTime())

	local frame = setmetatable({}, FRAME)
	buffers[frame] = native.readFrame()
	frame.width, frame.height = native.screenSize()
	return frame
end

---@param button integer
function frisket.Press(button) client.setButton(check(button, "number", 1, "Press"), true) end

---@param button integer
function frisket.Release(button) client.setButton(check(button, "number", 1, "Release"), false) end

frisket.MoveMouse, frisket.Scroll = lib.entries.moveCursor, lib.entries.scroll

---@param x number
---@param y number
---@param button? integer
function frisket.Click(x, y, button)
	frisket.MoveMouse(x, y)
	frisket.Press(button or MOUSE_LEFT)
	frisket.Release(button or MOUSE_LEFT)
end

---How many pixels come before this one.
local function offsetOf(frame, x, y)
	if not (x >= 0 and y >= 0 and x < frame.width and y < frame.height) then
		error(("the pixel (%s, %s) is outside the %dx%d frame"):format(x, y, frame.width, frame.height), 3)
	end
	return math.floor(y) * frame.width + math.floor(x)
end

---@param x number
---@param y number
---@return Color
function FRAME:Pixel(x, y)
	local at = 4 * offsetOf(self, x, y)
	return Color(byte(buffers[self].color, at + 1, at + 3))
end

---@param x number
---@param y number
---@return integer
function FRAME:Stencil(x, y) return byte(buffers[self].stencil, offsetOf(self, x, y) + 1) end

---From 0 at the near plane to 1 at the far plane.
---@param x number
---@param y number
---@return number
function FRAME:Depth(x, y)
	local at = 4 * offsetOf(self, x, y)
	return native.floatFromBytes(buffers[self].depth:sub(at + 1, at + 4))
end

local function count(frame, matches, x, y, width, height)
	x, y = x or 0, y or 0
	width, height = width or frame.width - x, height or frame.height - y
	offsetOf(frame, x + width - 1, y + height - 1)
	local total = 0
	for row = y, y + height - 1 do
		local first = offsetOf(frame, x, row)
		for offset = first, first + width - 1 do
			if matches(offset) then total = total + 1 end
		end
	end
	return total
end

---Counts the pixels, in a region or all, that have a colour or for which a function of the colour is true.
---@param wanted Color|function
---@param x? integer
---@param y? integer
---@param width? integer
---@param height? integer
---@return integer
function FRAME:CountPixels(wanted, x, y, width, height)
	local color, isTest = buffers[self].color, isfunction(wanted)
	return (
		count(self, function(offset)
			local r, g, b = byte(color, 4 * offset + 1, 4 * offset + 3)
			if isTest then return wanted(Color(r, g, b)) end
			return r == wanted.r and g == wanted.g and b == wanted.b
		end, x, y, width, height)
	)
end

---@param wanted integer|function
---@param x? integer
---@param y? integer
---@param width? integer
---@param height? integer
---@return integer
function FRAME:CountStencil(wanted, x, y, width, height)
	local stencil, isTest = buffers[self].stencil, isfunction(wanted)
	return (
		count(self, function(offset)
			if isTest then return wanted(byte(stencil, offset + 1)) end
			return byte(stencil, offset + 1) == wanted
		end, x, y, width, height)
	)
end

---The recorded commands, or those of one kind.
---Each has `kind`, `detail` and `call`, and a script's have `file` and `line`.
---@param kind? string
---@return table[]
function FRAME:Commands(kind)
	local found = {}
	for _, command in ipairs(buffers[self].commands) do
		if command.kind == (kind or command.kind) then found[#found + 1] = command end
	end
	return found
end

function FRAME:__tostring() return ("Frame [%dx%d]"):format(self.width, self.height) end

-- Drivers round differently by a level or two. Anything more is a changed pixel, and none is forgiven.
local DEFAULT_LEVELS = 2

function lib.matchers.matchSnapshot(subject, name, options)
	local frame = subject.value
	if not buffers[frame] then error("matchSnapshot needs a frame from frisket.Render, not " .. tostring(frame), 0) end
	options = options or {}
	local mismatch = native.matchSnapshot(
		name,
		lib.testFile,
		buffers[frame].color,
		frame.width,
		options.tolerance or DEFAULT_LEVELS,
		options.pixels or 0,
		not subject.isNegated
	)
	return not mismatch, "the snapshot '" .. name .. "'", mismatch or "the same picture"
end
