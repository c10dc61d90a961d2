-- Rendering a view: the sky, the world, the entities, the screen effects and the HUD.

local chatBox = require("engine.chat_box")
local console = require("engine.world.console")
local drawing = require("engine.entities.drawing")
local enums = require("engine.enums")
local errors = require("runtime.errors")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local native = require("runtime.native")
local numbers = require("engine.numbers")
local particles = require("engine.entities.particles")
local stage = require("engine.world.stage")
local typeName = require("runtime.arguments").typeName
local viewpoint = require("engine.players.viewpoint")
local weaponDrawing = require("engine.weapons.drawing")
local world = require("engine.world.entities")

local Angle = native.Angle
local fire, render = events.fire, native.render

local views = {}

local nesting = 0

-- Frisket draws none of these, but addons use the question to learn that the HUD is being drawn.
local HUD_ELEMENTS =
	{ "CHudHealth", "CHudBattery", "CHudAmmo", "CHudSecondaryAmmo", "CHudCrosshair", "CHudWeaponSelection" }

local function drawSky()
	---@api hook GM:PreDrawSkyBox client exact
	if fire("PreDrawSkyBox") == true then return end
	if stage.isShown then native.sky() end
	---@api hook GM:PostDraw2DSkyBox client exact
	fire("PostDraw2DSkyBox")
	---@api hook GM:PostDrawSkyBox client exact
	fire("PostDrawSkyBox")
end

---@param view ViewData
---@param unseen? EntityState The one whose eyes the camera is in.
local function drawWorld(view, unseen)
	drawSky()
	---@api hook GM:SetupWorldFog client exact
	if fire("SetupWorldFog") ~= true then render.FogMode(enums.MATERIAL_FOG_NONE) end
	if stage.isShown then native.stage() end
	---@api hook GM:PreDrawOpaqueRenderables client exact
	if fire("PreDrawOpaqueRenderables", false, false, false) ~= true then
		drawing.drawGroup(false, unseen)
		---@api hook GM:PostDrawOpaqueRenderables client exact
		fire("PostDrawOpaqueRenderables", false, false, false)
	end
	---@api hook GM:PreDrawTranslucentRenderables client exact
	if fire("PreDrawTranslucentRenderables", false, false, false) ~= true then
		drawing.drawGroup(true, unseen)
		particles.drawAll()
		---@api hook GM:PostDrawTranslucentRenderables client exact
		fire("PostDrawTranslucentRenderables", false, false, false)
	end
	---@api hook GM:PreDrawViewModels client exact
	fire("PreDrawViewModels")
	if unseen == world.player and view.drawviewmodel ~= false then weaponDrawing.drawViewModels(view) end
	---@api hook GM:PreDrawEffects client exact
	fire("PreDrawEffects")
end

---Draws how far the opaque things are into the texture of `render.GetResolvedFullFrameDepth`.
---@param unseen? EntityState
local function drawDepth(unseen)
	render.PushRenderTarget(native.loadTexture("_rt_resolvedfullframedepth"))
	render.Clear(255, 255, 255, 255, true, true)
	native.setDepthPass(true)
	if stage.isShown then native.stage() end
	if fire("PreDrawOpaqueRenderables", true, false, false) ~= true then
		drawing.drawGroup(false, unseen)
		fire("PostDrawOpaqueRenderables", true, false, false)
	end
	native.setDepthPass(false)
	render.PopRenderTarget()
end

---@param ... integer A viewport.
---@param body fun()
function views.in2D(body, ...)
	native.push2D(...)
	body()
	native.popContext()
end

---@param fade ScreenFade
local function drawFade(fade)
	local age, goesOut = native.CurTime() - fade.start, bit.band(fade.flags, enums["SCREENFADE.OUT"]) ~= 0
	if age > fade.duration + fade.hold and bit.band(fade.flags, enums["SCREENFADE.STAYOUT"]) == 0 then return end
	local progress = numbers.clamp((goesOut and age or age - fade.hold) / math.max(fade.duration, 1e-6), 0, 1)
	native.surface.SetDrawColor(fade.r, fade.g, fade.b, fade.a * (goesOut and progress or 1 - progress))
	native.surface.DrawRect(0, 0, native.ScrW(), native.ScrH())
end

local function drawScreenEffects()
	if world.player.fade then errors.protect(drawFade, world.player.fade) end
	---@api hook GM:RenderScreenspaceEffects client exact
	fire("RenderScreenspaceEffects")
end

local function drawHud()
	local isShown = math.abs(console.variables.cl_drawhud.number) >= 1
	for _, element in ipairs(HUD_ELEMENTS) do
		---@api hook GM:HUDShouldDraw client approximate Asked about eight elements, of which `CHudGMod` and `CHudChat` show.
		if fire("HUDShouldDraw", element) ~= false and element == "CHudCrosshair" and isShown then
			weaponDrawing.drawCrosshair()
		end
	end
	if fire("HUDShouldDraw", "CHudGMod") ~= false and isShown then
		---@api hook GM:HUDPaintBackground client exact
		fire("HUDPaintBackground")
		weaponDrawing.drawHud()
		---@api hook GM:HUDPaint client exact
		fire("HUDPaint")
		---@api hook GM:HUDDrawScoreBoard client exact
		fire("HUDDrawScoreBoard")
	end
	if fire("HUDShouldDraw", "CHudChat") ~= false and isShown then chatBox.drawLines() end
	if isShown then chatBox.drawCenter() end
	---@api hook GM:PostDrawHUD client exact
	fire("PostDrawHUD")
end

---Clears colour, depth and stencil, and draws the scene with all its hooks.
---@param view ViewData
function views.render(view)
	native.checkDepth("views", nesting)
	local outerFog, outerDrawsViewer = render.GetFogMode(), viewpoint.state.drawsViewer
	viewpoint.state.drawsViewer = view.drawviewer and true or false
	local unseen = not viewpoint.isThirdPerson() and viewpoint.subject() or nil
	native.push3D(view)
	nesting = nesting + 1
	render.FogMode(enums.MATERIAL_FOG_NONE)
	---@api hook GM:NeedsDepthPass client approximate Asked for the outermost view only. There is no alpha test.
	if nesting == 1 and fire("NeedsDepthPass") == true then drawDepth(unseen) end
	render.Clear(0, 0, 0, 255, true, true)
	drawWorld(view, unseen)
	render.FogMode(enums.MATERIAL_FOG_NONE)
	if view.dopostprocess then views.in2D(drawScreenEffects) end
	---@api hook GM:PostDrawEffects client exact
	fire("PostDrawEffects")
	if view.drawhud then
		---@api hook GM:PreDrawHUD client exact
		fire("PreDrawHUD")
		views.in2D(drawHud)
	end
	nesting = nesting - 1
	native.popContext()
	render.FogMode(outerFog)
	if nesting > 0 then viewpoint.state.drawsViewer = outerDrawsViewer end
end

---@param x integer
---@param y integer
---@param width integer
---@param height integer
function views.renderHud(x, y, width, height)
	native.checkDepth("views", nesting)
	nesting = nesting + 1
	views.in2D(drawHud, x, y, width, height)
	nesting = nesting - 1
end

---An error may have left views unfinished in the last frame.
function views.forgetNesting()
	nesting, viewpoint.state.isAsking = 0, false
end

---@return MainView
local function eyeView()
	local origin, angles = viewpoint.place()
	return {
		origin = origin,
		angles = angles,
		fov = viewpoint.fovOf(world.player),
		znear = 7,
		zfar = 16384 * math.sqrt(3),
	}
end

---@param view MainView
---@return MainView
local function setMain(view)
	local width, height = native.screenSize()
	view.playerFov, view.fov = view.fov, numbers.widenFov(view.fov, width / height)
	native.setMainView(view)
	return view
end

---Points `EyePos` and its kin at the player's eyes, for code that runs before the next frame.
function views.lookThroughEyes() setMain(eyeView()) end

---Moves the player so that their eyes are the camera. What is left out stays.
---@param origin? Vector
---@param angles? Angle
---@param fov? number
function views.placeEyes(origin, angles, fov)
	local player = world.player
	local oldOrigin, oldAngles = world.placeOf(player)
	world.place(
		player,
		origin and origin - player.viewOffset or oldOrigin,
		angles and Angle(0, angles.y, 0) or oldAngles
	)
	player.eyeAngles, player.fov = Angle(angles or player.eyeAngles), fov or player.fov
	if fov then
		player.defaultFov, player.zoom = fov, nil
	end
	views.lookThroughEyes()
end

local VIEW_FIELDS = {
	origin = "Vector",
	angles = "Angle",
	fov = "number",
	znear = "number",
	zfar = "number",
	ortho = "table",
	drawviewer = "boolean",
}

---@return ViewData
function views.calculateMain()
	local view, given, player = eyeView(), eyeView(), handles.entityOf(world.player)
	view.fov = weaponDrawing.translateFov(view.fov)
	given.fov = view.fov
	weaponDrawing.placeViewModels(viewpoint.place())
	---@api hook GM:CalcView client exact
	local changed = fire("CalcView", player, given.origin, given.angles, given.fov, given.znear, given.zfar)
	-- A hook may also change the vector and the angle that it was given.
	for _, source in ipairs({ given, type(changed) == "table" and changed or nil }) do
		for field, kind in next, VIEW_FIELDS do
			if typeName(source[field]) == kind then view[field] = source[field] end
		end
	end
	view.drawhud, view.dopostprocess = true, true
	return setMain(view)
end

return views
