-- The `frisket` library for tests: loading scripts, and rendering frames.

local check = require("runtime.arguments").check
local frame = require("engine.frame")
local Frame = require("testing.Frame")
local native = require("runtime.native")
local options = require("testing.options")
local running = require("testing.world.running")
local screen = require("engine.screen")
local stage = require("engine.world.stage")
local startup = require("engine.startup")
local views = require("engine.views")

---@class (partial) FrisketLibrary
local frisket = {}

---Runs a Lua file or an addon, named from the test file's folder.
---@api client exact
---@param path string
function frisket.Load(path) startup.load(native.Load(path, running.file)) end

---Runs frames, sixty to the second, until the clock reads `time`.
---An earlier time is one frame, with the clock set back.
---@param time number
local function runUntil(time)
	repeat
		local now = native.nextFrameTime(time)
		-- Only the last frame can be asked for its commands.
		native.skipOrigins(now < time)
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

return frisket
