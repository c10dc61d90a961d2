-- A frame: the game's hooks, in the game's order.
local lib, realm = ...

local native, fire, setFogMode, getFogMode, clear =
	lib.native, realm.fire, render.FogMode, render.GetFogMode, render.Clear
local viewDepth = 0

-- Frisket draws none of these, but addons use the question to learn that the HUD is being drawn.
local HUD_ELEMENTS =
	{ "CHudHealth", "CHudBattery", "CHudAmmo", "CHudSecondaryAmmo", "CHudCrosshair", "CHudWeaponSelection" }

local function drawRenderables(kind)
	if fire("PreDraw" .. kind .. "Renderables", false, false, false) == true then return end
	realm.drawEntities(kind == "Translucent")
	fire("PostDraw" .. kind .. "Renderables", false, false, false)
end

local function drawWorld()
	if fire("PreDrawSkyBox") ~= true then
		if lib.world.hasStage then native.sky() end
		fire("PostDraw2DSkyBox")
		fire("PostDrawSkyBox")
	end
	if fire("SetupWorldFog") ~= true then setFogMode(MATERIAL_FOG_NONE) end
	if lib.world.hasStage then native.stage() end
	drawRenderables("Opaque")
	drawRenderables("Translucent")
	fire("PreDrawViewModels")
	fire("PreDrawEffects")
end

local function inTwoDimensions(body, ...)
	native.push2D(...)
	body()
	native.popContext()
end

local function drawFade(fade)
	local age, goesOut = CurTime() - fade.start, bit.band(fade.flags, SCREENFADE.OUT) ~= 0
	if age > fade.duration + fade.hold and bit.band(fade.flags, SCREENFADE.STAYOUT) == 0 then return end
	local progress = math.Clamp((goesOut and age or age - fade.hold) / math.max(fade.duration, 1e-6), 0, 1)
	draw.RoundedBox(
		0,
		0,
		0,
		ScrW(),
		ScrH(),
		ColorAlpha(fade.color, fade.color.a * (goesOut and progress or 1 - progress))
	)
end

local function drawScreenEffects()
	if lib.world.player.fade then lib.protect(drawFade, lib.world.player.fade) end
	fire("RenderScreenspaceEffects")
end

local function drawHud()
	for _, element in ipairs(HUD_ELEMENTS) do
		fire("HUDShouldDraw", element)
	end
	if fire("HUDShouldDraw", "CHudGMod") ~= false and cvars.Bool("cl_drawhud") then
		fire("HUDPaintBackground")
		fire("HUDPaint")
		fire("HUDDrawScoreBoard")
	end
	fire("PostDrawHUD")
end

local function renderView(view)
	local outerFog = getFogMode()
	native.push3D(view)
	viewDepth = viewDepth + 1
	setFogMode(MATERIAL_FOG_NONE)
	clear(0, 0, 0, 255, true, true)
	drawWorld()
	setFogMode(MATERIAL_FOG_NONE)
	if view.dopostprocess then inTwoDimensions(drawScreenEffects) end
	fire("PostDrawEffects")
	if view.drawhud then
		fire("PreDrawHUD")
		inTwoDimensions(drawHud)
	end
	viewDepth = viewDepth - 1
	native.popContext()
	setFogMode(outerFog)
end

---Clears colour, depth and stencil, and draws the scene again with all its 3D hooks.
---@param view? table
function render.RenderView(view)
	native.checkDepth("views", viewDepth)
	view = table.Merge({}, lib.check(view or {}, "table", 1, "RenderView"), true)
	view.w, view.h = view.w or ScrW(), view.h or ScrH()
	renderView(view)
end
lib.approximate("render.", "RenderView", "There are no view models, monitors or player models to draw.")

---@param x integer
---@param y integer
---@param width integer
---@param height integer
function render.RenderHUD(x, y, width, height)
	native.checkDepth("views", viewDepth)
	viewDepth = viewDepth + 1
	inTwoDimensions(drawHud, x, y, width, height)
	viewDepth = viewDepth - 1
end

local function eyeView()
	local looker = realm.localPlayer
	return {
		origin = looker:EyePos(),
		angles = looker:EyeAngles(),
		fov = looker:GetFOV(),
		znear = 7,
		zfar = 16384 * math.sqrt(3),
	}
end

---The player's field of view is horizontal at 4:3, and widens with the screen.
local function setMainView(view)
	local width, height = native.screenSize()
	view.fov = 2 * math.deg(math.atan(math.tan(math.rad(view.fov) / 2) * 0.75 * width / height))
	native.setMainView(view)
	return view
end

---Points `EyePos` and its kin at the player's eyes, for code that runs before the next frame.
function realm.lookThroughEyes() setMainView(eyeView()) end

local VIEW_FIELDS =
	{ origin = "Vector", angles = "Angle", fov = "number", znear = "number", zfar = "number", ortho = "table" }

local function calculateView()
	local view, given = eyeView(), eyeView()
	local changed = fire("CalcView", realm.localPlayer, given.origin, given.angles, given.fov, given.znear, given.zfar)
	-- A hook may also change the vector and the angle that it was given.
	for _, source in ipairs({ given, type(changed) == "table" and changed or nil }) do
		for field, kind in pairs(VIEW_FIELDS) do
			if type(source[field]) == kind then view[field] = source[field] end
		end
	end
	view.drawhud, view.dopostprocess = true, true
	return setMainView(view)
end

local function think(each)
	each.runTimers()
	each.fire("Tick")
	each.fire("Think")
	each.thinkEntities()
end

local function drawOverlays()
	realm.paintPanels()
	fire("DrawOverlay")
	fire("PostRenderVGUI")
end

local function runFrame()
	if lib.server then think(lib.server) end
	realm.receiveEntities()
	think(realm)
	realm.thinkPanels()

	local view = calculateView()
	if fire("PreRender") == true then return end
	if fire("RenderScene", Vector(view.origin), Angle(view.angles), view.fov) ~= true then
		renderView(view)
		inTwoDimensions(drawOverlays)
	end
	fire("PostRender")
end

---@param time number
function lib.entries.frame(time)
	native.beginFrame(time)
	viewDepth = 0
	lib.protect(runFrame)
	realm.forgetEdges()
	native.endFrame()
end

---@param width integer
---@param height integer
function lib.entries.resize(width, height)
	local oldWidth, oldHeight = native.screenSize()
	if width == oldWidth and height == oldHeight then return end
	realm.setScreenSize(width, height)
	fire("OnScreenSizeChanged", oldWidth, oldHeight, width, height)
end

---Changes the size without telling scripts.
---@param width integer
---@param height integer
function realm.setScreenSize(width, height)
	native.resize(width, height)
	realm.scaleFonts(height)
	realm.fitRootPanels()
	realm.lookThroughEyes()
end
