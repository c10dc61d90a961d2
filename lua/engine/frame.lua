-- A frame: both realms think, and the client draws, with the game's hooks in the game's order.

local buttons = require("engine.buttons")
local errors = require("runtime.errors")
local events = require("engine.events")
local lifecycle = require("engine.entities.lifecycle")
local native = require("runtime.native")
local painting = require("engine.panels.painting")
local realms = require("runtime.realms")
local tick = require("engine.tick")
local views = require("engine.views")

local Angle, Vector = native.Angle, native.Vector

local frame = {}

local function drawOverlays()
	painting.paintAll()
	---@api hook GM:DrawOverlay client exact
	events.fire("DrawOverlay")
	---@api hook GM:PostRenderVGUI client exact
	events.fire("PostRenderVGUI")
end

local function thinkAndDraw()
	if realms.running.server then realms.twin(realms.running.server, tick).run() end
	lifecycle.receiveEntities()
	tick.run()
	painting.thinkAll()

	native.markRendering()
	local view = views.calculateMain()
	---@api hook GM:PreRender client exact
	if events.fire("PreRender") == true then return end
	---@api hook GM:RenderScene client exact
	if events.fire("RenderScene", Vector(view.origin), Angle(view.angles), view.fov) ~= true then
		views.render(view)
		views.in2D(drawOverlays)
	end
	---@api hook GM:PostRender client exact
	events.fire("PostRender")
end

---@param time number
function frame.run(time)
	native.beginFrame(time)
	views.forgetNesting()
	errors.protect(thinkAndDraw)
	buttons.forgetEdges()
	native.endFrame()
end

return frame
