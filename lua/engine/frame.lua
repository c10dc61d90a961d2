-- A frame: both realms think, and the client draws, with the game's hooks in the game's order.

local buttons = require("engine.buttons")
local controls = require("engine.players.controls")
local errors = require("runtime.errors")
local events = require("engine.events")
local exchange = require("engine.exchange")
local lifecycle = require("engine.entities.lifecycle")
local native = require("runtime.native")
local painting = require("engine.panels.painting")
local presses = require("engine.presses")
local realms = require("runtime.realms")
local tick = require("engine.tick")
local views = require("engine.views")
local weaponDrawing = require("engine.weapons.drawing")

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
	-- A key that is held from the first frame shows its effect there, even if the server has to answer first.
	if presses.runDue(native.CurTime()) and native.FrameNumber() == 1 then exchange.settle() end
	exchange.run()
	controls.predict()
	if realms.running.server then realms.twin(realms.running.server, tick).run() end
	lifecycle.receiveEntities()
	tick.run()
	painting.thinkAll()

	native.markRendering()
	local view = views.calculateMain()
	---@api hook GM:PreRender client exact
	if events.fire("PreRender") == true then return end
	weaponDrawing.renderScreen()
	---@api hook GM:RenderScene client exact
	if events.fire("RenderScene", Vector(view.origin), Angle(view.angles), view.fov) ~= true then
		views.render(view)
	end
	-- The game's Super DoF replaces the scene, and its window still shows.
	views.in2D(drawOverlays)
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
