-- What the weapon in the local player's hand draws: its view model, its screen and its HUD.

local console = require("engine.world.console")
local drawing = require("engine.entities.drawing")
local enums = require("engine.enums")
local errors = require("runtime.errors")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local inventory = require("engine.weapons.inventory")
local native = require("runtime.native")
local numbers = require("engine.numbers")
local tables = require("runtime.tables")
local typeName = require("runtime.arguments").typeName
local viewModels = require("engine.weapons.view_models")
local world = require("engine.world.entities")

local Angle, Vector, render = native.Angle, native.Vector, native.render

local weaponDrawing = {}

-- A view model keeps to the nearest part of the depth buffer, so that it never sinks into a wall.
local NEAR_PLANE, DEPTH_RANGE = 1, 0.1
---Counter-Strike's view models are left-handed, and a weapon asks to have each slot's mirrored.
local FLIP_FIELDS = { [0] = "ViewModelFlip", "ViewModelFlip1", "ViewModelFlip2" }
local MIRROR = native.Matrix({ { 1, 0, 0, 0 }, { 0, -1, 0, 0 }, { 0, 0, 1, 0 }, { 0, 0, 0, 1 } })

---The weapon in hand, if it has anything to draw.
---@return WeaponState?
local function shownWeapon()
	local weapon = inventory.held(world.player)
	return weapon and viewModels.isShownFor(weapon) and weapon.isInitialized.client and weapon or nil
end

---@param event string
---@param ... any
---@return any ...
local function send(event, ...)
	local weapon = shownWeapon()
	if not weapon then return nil end
	return events.send(handles.entityOf(weapon), "SWEP", event, ...)
end

function weaponDrawing.renderScreen()
	---@api hook SWEP:RenderScreen client exact
	send("RenderScreen")
end

---@param fov number
---@return number
function weaponDrawing.translateFov(fov)
	---@api hook SWEP:TranslateFOV shared approximate Fired on the client alone, for the view.
	return tonumber((send("TranslateFOV", fov))) or fov
end

function weaponDrawing.drawCrosshair()
	local weapon = shownWeapon()
	if not (weapon and world.player.hasCrosshair and handles.entityOf(weapon).DrawCrosshair) then return end
	---@api hook SWEP:DoDrawCrosshair client approximate The game's own crosshair is not drawn, whatever it returns.
	send("DoDrawCrosshair", native.ScrW() / 2, native.ScrH() / 2)
end

function weaponDrawing.drawHud()
	---@api hook SWEP:DrawHUDBackground client exact
	send("DrawHUDBackground")
	---@api hook SWEP:DrawHUD client exact
	send("DrawHUD")
end

---The view models that have a model. Only the first follows the weapon; scripts fill the others.
---@return EntityState[]
local function inUse()
	local found, weapon = {}, inventory.held(world.player)
	-- As in the game, it takes a tick for a switch to reach the client.
	if weapon and weapon.deployedAt == native.CurTime() then return found end
	for slot = 0, viewModels.SLOTS - 1 do
		local state = world.player.viewModels[slot]
		if state and not state.isRemoved and world.modelOf(state) then found[#found + 1] = state end
	end
	return found
end

---Puts the view models at the eyes, or where the scripts would rather have them. It is done once in a frame.
---@param origin Vector
---@param angles Angle
function weaponDrawing.placeViewModels(origin, angles)
	local weapon = shownWeapon()
	for _, state in ipairs(weapon and inUse() or {}) do
		local isFlipped = handles.entityOf(weapon)[FLIP_FIELDS[state.viewModelSlot]] and true or false
		if isFlipped ~= (state.isFlipped or false) then
			state.isFlipped, state.matrix = isFlipped, isFlipped and MIRROR or nil
		end
		---@api hook GM:CalcViewModelView client approximate There is no bobbing or sway, so the old place is the new one.
		local newOrigin, newAngles = events.fire(
			"CalcViewModelView",
			handles.entityOf(weapon),
			handles.entityOf(state),
			Vector(origin),
			Angle(angles),
			Vector(origin),
			Angle(angles)
		)
		world.place(
			state,
			Vector(typeName(newOrigin) == "Vector" and newOrigin or origin),
			Angle(typeName(newAngles) == "Angle" and newAngles or angles)
		)
	end
end

---@param weapon WeaponState
---@param state EntityState
local function drawViewModel(weapon, state)
	local viewModel, player, entity =
		handles.entityOf(state), handles.entityOf(world.player), handles.entityOf(weapon)
	local flags = enums.STUDIO_RENDER
	---@api hook GM:PreDrawViewModel client exact
	if events.fire("PreDrawViewModel", viewModel, player, entity, flags) == true then return end
	if state.isFlipped then render.CullMode(enums.MATERIAL_CULLMODE_CW) end
	drawing.drawAsInScene(state)
	if state.isFlipped then render.CullMode(enums.MATERIAL_CULLMODE_CCW) end
	---@api hook SWEP:ViewModelDrawn client exact
	send("ViewModelDrawn", viewModel, flags)
	---@api hook GM:PostDrawViewModel client exact
	events.fire("PostDrawViewModel", viewModel, player, entity, flags)
end

---A zoom narrows the view model's field of view by as many degrees as the world's.
---@param weapon WeaponState
---@param view ViewData
---@return number
local function fovOf(weapon, view)
	local own = tonumber(weapon.isScripted and handles.entityOf(weapon).ViewModelFOV)
		or console.variables.viewmodel_fov.number
	local zoom = view.playerFov and world.player.defaultFov - view.playerFov or 0
	return view.viewmodelfov or numbers.widenFov(numbers.clamp(own - zoom, 0.1, 179), native.ScrW() / native.ScrH())
end

---@param view ViewData
function weaponDrawing.drawViewModels(view)
	local weapon, player = shownWeapon(), world.player
	if not (weapon and player.drawsViewModel and world.isInPlay(player)) then return end
	---@api hook SWEP:ShouldDrawViewModel client exact
	if console.variables.r_drawviewmodel.number == 0 or send("ShouldDrawViewModel") == false then return end
	local camera = tables.copy(view)
	camera.fov, camera.znear = fovOf(weapon, view), NEAR_PLANE
	native.push3D(camera)
	render.DepthRange(0, DEPTH_RANGE)
	for _, state in ipairs(inUse()) do
		if bit.band(state.effects, enums.EF_NODRAW) == 0 then errors.protect(drawViewModel, weapon, state) end
	end
	render.DepthRange(0, 1)
	native.popContext()
end

return weaponDrawing
