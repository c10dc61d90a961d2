-- Drawing entities: one at a time for `DrawModel`, and all of a render group for the scene.

local enums = require("engine.enums")
local errors = require("runtime.errors")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local native = require("runtime.native")
local poses = require("engine.players.poses")
local proxies = require("engine.proxies")
local rigs = require("engine.world.rigs")
local skeletons = require("engine.entities.skeletons")
local typeName = require("runtime.arguments").typeName
local world = require("engine.world.entities")

local Angle, Vector = native.Angle, native.Vector
local render, isTracing = native.render, native.isTracing()

local drawing = {}

---As in the game, alpha counts only in a render mode other than the normal one.
---@param state EntityState
---@return number
local function alphaOf(state)
	if state.renderMode == enums.RENDERMODE_NONE then return 0 end
	return state.renderMode ~= enums.RENDERMODE_NORMAL and state.color[4] / 255 or 1
end

---@param state EntityState
---@return integer
function drawing.groupOf(state)
	local isTranslucent = state.material and native.isTranslucent(state.material)
		or not state.material and state.model and state.model.translucent
	return handles.entityOf(state).RenderGroup
		or state.renderGroup
		or (isTranslucent or alphaOf(state) < 1) and enums.RENDERGROUP_TRANSLUCENT
		or enums.RENDERGROUP_OPAQUE
end

---@param state EntityState
---@return Vector
---@return Vector
function drawing.boundsOf(state)
	if state.renderMins then return Vector(state.renderMins), Vector(state.renderMaxs) end
	return skeletons.boundsOf(state)
end

---Any entity may have a player's colour, by having the method.
---@param entity Entity
---@return Vector?
local function playerColorOf(entity)
	local color = type(entity.GetPlayerColor) == "function" and entity:GetPlayerColor()
	return typeName(color) == "Vector" and color or nil
end

---@param entity Entity
---@param state EntityState
local function drawMesh(entity, state)
	---@api hook ENT:GetRenderMesh client exact
	local getMesh = events.handler(entity, "ENT", "GetRenderMesh")
	local custom = getMesh and getMesh(entity)
	local model = world.modelOf(state)
	if custom and custom.Mesh then
		local transform = skeletons.transformOf(state)
		transform = custom.Matrix and transform * custom.Matrix or transform
		proxies.bind(state.material or custom.Material, entity)
		native.GetRenderMesh(custom.Mesh, transform, state.material or custom.Material)
	elseif model then
		local stance, choices = skeletons.stanceOf(state, model), next(state.bodygroups) and rigs.choicesOf(state)
		local color = model.takesPlayerColor and playerColorOf(entity) or nil
		proxies.bindModel(entity, state, model)
		native.DrawModel(model.id, stance, state.skin, state.material, state.subMaterials, choices, color)
	end
end

---Runs the entity's own drawing method, inside which `DrawModel` means the mesh.
---@param entity Entity
---@param state EntityState
---@param isTranslucent boolean
---@param flags integer
local function drawOwn(entity, state, isTranslucent, flags)
	---@api hook ENT:RenderOverride client exact
	---@api hook EFFECT:Render client exact
	---@api hook ENT:DrawTranslucent client exact
	---@api hook ENT:Draw client exact
	local name = entity.RenderOverride and "RenderOverride"
		or state.isEffect and "Render"
		---@api hook SWEP:DrawWorldModel client exact
		---@api hook SWEP:DrawWorldModelTranslucent client unverified
		or state.kind == "Weapon" and (isTranslucent and "DrawWorldModelTranslucent" or "DrawWorldModel")
		or isTranslucent and "DrawTranslucent"
		or "Draw"
	local owner = name == "Render" and "EFFECT" or state.kind == "Weapon" and "SWEP" or "ENT"
	local method = events.handler(entity, owner, name)
	if not method then return drawMesh(entity, state) end
	local wasDrawing = state.isDrawing
	state.isDrawing = true
	errors.protect(errors.scoped, (owner == "SWEP" and "SWEP:" or "ENT:") .. name, method, entity, flags)
	state.isDrawing = wasDrawing
end

---@param entity Entity
---@param state EntityState
---@param isTranslucent boolean
---@param flags integer
local function drawThrough(entity, state, isTranslucent, flags)
	if state.kind ~= "Player" then return drawOwn(entity, state, isTranslucent, flags) end
	poses.update(state --[[@as PlayerState]])
	state.isDrawing = true
	---@api hook GM:PrePlayerDraw client exact
	if events.fire("PrePlayerDraw", entity, flags) ~= true then
		drawOwn(entity, state, isTranslucent, flags)
		---@api hook GM:PostPlayerDraw client exact
		events.fire("PostPlayerDraw", entity, flags)
	end
	state.isDrawing = false
end

---A trace notes this, since an entity that uses the stencil spoils its own halo.
---@param entity Entity
---@return boolean
local function isDrawnForHalo(entity)
	local renderedEntity = isTracing and events.libraryFunction("halo", "RenderedEntity")
	return renderedEntity and rawequal(renderedEntity(), entity) or false
end

---@param state EntityState
---@param flags integer
function drawing.drawModel(state, flags)
	local entity = handles.entityOf(state)
	if state.isDrawing then return drawMesh(entity, state) end
	local isHalo = isDrawnForHalo(entity)
	if isHalo then native.markHalo(true) end
	drawThrough(entity, state, drawing.groupOf(state) == enums.RENDERGROUP_TRANSLUCENT, flags)
	if isHalo then native.markHalo(false) end
end

---@param state EntityState
---@param isTranslucent boolean
local function drawInScene(state, isTranslucent)
	local r, g, b = render.GetColorModulation()
	local blend, color, plane = render.GetBlend(), state.color, state.isClipped and state.clipPlane
	render.SetColorModulation(color[1] / 255, color[2] / 255, color[3] / 255)
	render.SetBlend(alphaOf(state))
	local wasClipping = plane and render.EnableClipping(true)
	if plane then render.PushCustomClipPlane(plane.normal, plane.distance) end
	local flags = enums.STUDIO_RENDER + (isTranslucent and enums.STUDIO_TRANSPARENCY or 0)
	state.wasDrawn = true
	drawThrough(handles.entityOf(state), state, isTranslucent, flags)
	if plane then
		render.PopCustomClipPlane()
		render.EnableClipping(wasClipping)
	end
	render.SetColorModulation(r, g, b)
	render.SetBlend(blend)
end

---Draws an entity that is in no group, such as a view model, with its colour and its clip plane.
---@param state EntityState
function drawing.drawAsInScene(state) drawInScene(state, false) end

---The centre of an entity's bounds, if they reach into the view. One without any bounds is never left out.
---@param state EntityState
---@return Vector?
local function visibleCenter(state)
	local mins, maxs = drawing.boundsOf(state)
	local center = native.LocalToWorld((mins + maxs) / 2, Angle(), world.shownAt(state, true))
	local radius = mins:Distance(maxs) / 2
	if radius == 0 or state.matrix or native.isInView(center, radius) then return center end
end

---A player who is out of play has no body, and a weapon shows only on the floor or in a hand that shows.
---@param state EntityState
---@param unseen? EntityState The one whose eyes the camera is in.
---@return boolean
local function isPresent(state, unseen)
	if state.kind == "Player" then
		return state ~= unseen and world.isInPlay(state --[[@as PlayerState]])
	end
	local owner = state.kind == "Weapon" and state.owner --[[@as PlayerState?]]
	if not owner then return state.isInitialized.client and state ~= world.worldspawn end
	local isHidden = bit.band(owner.effects, enums.EF_NODRAW) ~= 0 or owner.drawsWorldModel == false
	return owner.activeWeapon == state and not isHidden and isPresent(owner, unseen)
end

---@param state EntityState
---@param wanted integer
---@param unseen? EntityState
---@return boolean
local function isInGroup(state, wanted, unseen)
	if not isPresent(state, unseen) then return false end
	if bit.band(state.effects, enums.EF_NODRAW) ~= 0 or handles.entityOf(state).Type == "point" then
		return false
	end
	if state.kind == "Player" or state.kind == "Weapon" then world.modelOf(state) end
	local group = drawing.groupOf(state)
	return group == wanted or group == enums.RENDERGROUP_BOTH
end

---Draws the opaque entities in order, or the translucent ones from far to near.
---@param isTranslucent boolean
---@param unseen? EntityState The one whose eyes the camera is in.
function drawing.drawGroup(isTranslucent, unseen)
	local wanted = isTranslucent and enums.RENDERGROUP_TRANSLUCENT or enums.RENDERGROUP_OPAQUE
	local eye, forward, queue, depths = native.EyePos(), native.EyeVector(), {}, {}
	for _, state in ipairs(world.states) do
		local center = isInGroup(state, wanted, unseen) and visibleCenter(state)
		if center then
			queue[#queue + 1], depths[state] = state, isTranslucent and (center - eye):Dot(forward) or 0
		end
	end
	table.sort(
		queue,
		function(a, b) return depths[a] > depths[b] or depths[a] == depths[b] and a.serial < b.serial end
	)
	for _, state in ipairs(queue) do
		if not state.isRemoved then errors.protect(drawInScene, state, isTranslucent) end
	end
end

return drawing
