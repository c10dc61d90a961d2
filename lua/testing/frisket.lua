-- The `frisket` library for tests: loading scripts, rendering frames, and the keyboard and the mouse.

local buttons = require("engine.buttons")
local check = require("runtime.arguments").check
local enums = require("engine.enums")
local errors = require("runtime.errors")
local frame = require("engine.frame")
local Frame = require("testing.Frame")
local native = require("runtime.native")
local options = require("testing.options")
local order = require("runtime.order")
local pointer = require("engine.panels.pointer")
local realm = require("engine.realm")
local running = require("testing.world.running")
local screen = require("engine.screen")
local stage = require("engine.world.stage")
local startup = require("engine.startup")
local views = require("engine.views")

---@class (partial) FrisketLibrary
local frisket = {}

---The hooks of an event that are named by a string.
---@param event string
---@return table<string, function>
local function namedHooks(event)
	local named = {}
	for identifier, callback in next, realm.globals.hook.GetTable()[event] or {} do
		if type(identifier) == "string" then named[identifier] = callback end
	end
	return named
end

---Runs a Lua file or an addon, named from the test file's folder.
---@api client exact
---@param path string
function frisket.Load(path)
	local manifest, startEvents, before = native.Load(path, running.file), { unpack(startup.EVENTS) }, {}
	table.insert(startEvents, "InitPostEntity")
	for _, event in ipairs(startEvents) do
		before[event] = namedHooks(event)
	end
	startup.load(manifest)
	-- An addon expects the start-up hooks, which those loaded before it have already had.
	for _, event in ipairs(startEvents) do
		for identifier, callback in order.pairs(namedHooks(event)) do
			if before[event][identifier] ~= callback then errors.protect(callback) end
		end
	end
end

---Runs frames, sixty to the second, until the clock reads `time`.
---An earlier time is one frame, with the clock set back.
---@param time number
local function runUntil(time)
	repeat
		local now = native.nextFrameTime(time)
		frame.run(now)
	until now >= time
end

---@api client exact
---@param seconds number
function frisket.Advance(seconds) runUntil(native.CurTime() + check(seconds, "number", 1, "Advance")) end

---@class RenderOptions
---@field width? integer
---@field height? integer
---@field time? number
---@field world? "stage"|"none"
---@field origin? Vector
---@field angles? Angle
---@field fov? number

local OPTIONS = {
	width = "number",
	height = "number",
	time = "number",
	world = "string",
	origin = "Vector",
	angles = "Angle",
	fov = "number",
}

---@param given RenderOptions
---@return string?
local function complaintAbout(given)
	local complaint = options.complaintAbout(given, OPTIONS)
	local world = tostring(given.world or "stage")
	if complaint or world == "stage" or world == "none" then return complaint end
	return "the world is 'stage' or 'none', not '" .. world .. "'"
end

---Renders a frame. The size, the world and the camera stay for the rest of the case.
---@api client exact
---@param settings? RenderOptions
---@return Frame
function frisket.Render(settings)
	---@type RenderOptions
	local given = check(settings or {}, "table", 1, "Render")
	if complaintAbout(given) then error(complaintAbout(given), 2) end
	if given.world then stage.show(given.world == "stage") end
	local width, height = native.screenSize()
	screen.resize(given.width or width, given.height or height)
	views.placeEyes(given.origin, given.angles, given.fov)
	runUntil(given.time or native.CurTime())
	return Frame.capture()
end

---@api client exact
---@param button integer
function frisket.Press(button) buttons.set(check(button, "number", 1, "Press"), true) end

---@api client exact
---@param button integer
function frisket.Release(button) buttons.set(check(button, "number", 1, "Release"), false) end

---@api client exact
---@param x number
---@param y number
function frisket.MoveMouse(x, y)
	pointer.moveTo(check(x, "number", 1, "MoveMouse"), check(y, "number", 2, "MoveMouse"))
end

---@api client exact
---@param steps number
function frisket.Scroll(steps) buttons.scroll(check(steps, "number", 1, "Scroll")) end

---@api client exact
---@param x number
---@param y number
---@param button? integer
function frisket.Click(x, y, button)
	frisket.MoveMouse(x, y)
	frisket.Press(button or enums.MOUSE_LEFT)
	frisket.Release(button or enums.MOUSE_LEFT)
end

return frisket
