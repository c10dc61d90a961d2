-- Drawing entities: one at a time for `DrawModel`, and all of a render group for the scene.
local lib, realm = ...

local native, world, recordOf, entityOf, check = lib.native, lib.world, realm.recordOf, realm.entityOf, lib.check
local setModulation, getModulation, setBlend, getBlend =
	render.SetColorModulation, render.GetColorModulation, render.SetBlend, render.GetBlend
local ENTITY = realm.metatables.Entity

for name, field in pairs({ RenderOrigin = { "renderOrigin", Vector }, RenderAngles = { "renderAngles", Angle } }) do
	local key, copy = field[1], field[2]
	ENTITY["Set" .. name] = function(self, value) recordOf(self)[key] = value and copy(value) end
	ENTITY["Get" .. name] = function(self) return recordOf(self)[key] and copy(recordOf(self)[key]) end
end

---@param kind string
---@param matrix VMatrix
function ENTITY:EnableMatrix(kind, matrix)
	if kind == "RenderMultiply" then recordOf(self).matrix = Matrix(check(matrix, "VMatrix", 2, "EnableMatrix")) end
end

---@param kind string
function ENTITY:DisableMatrix(kind)
	if kind == "RenderMultiply" then recordOf(self).matrix = nil end
end

---@param mins Vector
---@param maxs Vector
---@param margin? Vector
function ENTITY:SetRenderBounds(mins, maxs, margin)
	local record = recordOf(self)
	record.renderMins = check(mins, "Vector", 1, "SetRenderBounds") - (margin or Vector())
	record.renderMaxs = check(maxs, "Vector", 2, "SetRenderBounds") + (margin or Vector())
end

---@param a Vector
---@param b Vector
---@param margin? Vector
function ENTITY:SetRenderBoundsWS(a, b, margin)
	local mins, maxs = self:WorldToLocal(a), self:WorldToLocal(b)
	OrderVectors(mins, maxs)
	self:SetRenderBounds(mins, maxs, margin)
end

---@return Vector
---@return Vector
function ENTITY:GetRenderBounds()
	local record = recordOf(self)
	if record.renderMins then return Vector(record.renderMins), Vector(record.renderMaxs) end
	local mins, maxs = self:GetModelBounds()
	return mins * (record.scale or 1), maxs * (record.scale or 1)
end

---@param normal Vector
---@param distance number
function ENTITY:SetRenderClipPlane(normal, distance) recordOf(self).clipPlane = { Vector(normal), distance } end

---@param isEnabled boolean
function ENTITY:SetRenderClipPlaneEnabled(isEnabled) recordOf(self).isClipped = isEnabled end

---As in the game, alpha counts only in a render mode other than the normal one.
local function alphaOf(record)
	if record.renderMode == RENDERMODE_NONE then return 0 end
	return record.color and (record.renderMode or RENDERMODE_NORMAL) ~= RENDERMODE_NORMAL and record.color[4] / 255 or 1
end

---@return integer
function ENTITY:GetRenderGroup()
	local record = recordOf(self)
	local isTranslucent = record.material and native.isTranslucent(record.material)
		or not record.material and record.model and record.model.translucent
	return self.RenderGroup
		or record.renderGroup
		or (isTranslucent or alphaOf(record) < 1) and RENDERGROUP_TRANSLUCENT
		or RENDERGROUP_OPAQUE
end

local function drawMesh(entity, record)
	local origin, angles = realm.shownAt(record)
	local transform = native.placedAt(origin, angles, record.scale or 1)
	if record.matrix then transform = transform * record.matrix end

	local custom = entity.GetRenderMesh and entity:GetRenderMesh()
	if custom and custom.Mesh then
		native.GetRenderMesh(
			custom.Mesh,
			custom.Matrix and transform * custom.Matrix or transform,
			record.material or custom.Material
		)
	elseif record.model then
		native.DrawModel(record.model.id, transform, record.skin or 0, record.material, record.subMaterials)
	end
end

---Runs the entity's own drawing method, inside which `DrawModel` means the mesh.
local function drawThrough(entity, record, method, flags)
	method = entity.RenderOverride and "RenderOverride" or record.isEffect and "Render" or method
	if not entity[method] then return drawMesh(entity, record) end
	local wasDrawing = record.isDrawing
	record.isDrawing = true
	lib.protect(lib.scoped, "ENT:" .. method, entity[method], entity, flags)
	record.isDrawing = wasDrawing
end

---@param flags? integer
function ENTITY:DrawModel(flags)
	local record = recordOf(self)
	if record.isDrawing then
		drawMesh(self, record)
	else
		drawThrough(
			self,
			record,
			self:GetRenderGroup() == RENDERGROUP_TRANSLUCENT and "DrawTranslucent" or "Draw",
			flags or STUDIO_RENDER
		)
	end
end

local function drawInScene(entity, record, method, flags)
	local r, g, b = getModulation()
	local blend, color, plane = getBlend(), record.color or { 255, 255, 255 }, record.isClipped and record.clipPlane
	setModulation(color[1] / 255, color[2] / 255, color[3] / 255)
	setBlend(alphaOf(record))
	local wasClipping = plane and render.EnableClipping(true)
	if plane then render.PushCustomClipPlane(plane[1], plane[2]) end
	drawThrough(entity, record, method, flags)
	if plane then
		render.PopCustomClipPlane()
		render.EnableClipping(wasClipping)
	end
	setModulation(r, g, b)
	setBlend(blend)
end

---The centre of an entity's bounds, if they reach into the view. One without any bounds is never left out.
local function visibleCentre(entity, record)
	local mins, maxs = entity:GetRenderBounds()
	local centre, radius = entity:LocalToWorld((mins + maxs) / 2), mins:Distance(maxs) / 2
	if radius == 0 or record.matrix or native.isInView(centre, radius) then return centre end
end

---Draws the opaque entities in order, or the translucent ones from far to near.
---@param isTranslucent boolean
function realm.drawEntities(isTranslucent)
	local wanted, eye, forward, queue =
		isTranslucent and RENDERGROUP_TRANSLUCENT or RENDERGROUP_OPAQUE, EyePos(), EyeVector(), {}
	for _, record in ipairs(world.records) do
		local entity = record[realm] and entityOf(record)
		if entity and entity:IsValid() and not entity:GetNoDraw() and entity.Type ~= "point" then
			local group = entity:GetRenderGroup()
			local centre = (group == wanted or group == RENDERGROUP_BOTH) and visibleCentre(entity, record)
			if centre then
				queue[#queue + 1] = { record = record, depth = isTranslucent and (centre - eye):Dot(forward) or 0 }
			end
		end
	end
	table.sort(
		queue,
		function(a, b) return a.depth > b.depth or a.depth == b.depth and a.record.serial < b.record.serial end
	)

	local method, flags =
		isTranslucent and "DrawTranslucent" or "Draw", STUDIO_RENDER + (isTranslucent and STUDIO_TRANSPARENCY or 0)
	for _, item in ipairs(queue) do
		if not item.record.isRemoved then lib.protect(drawInScene, entityOf(item.record), item.record, method, flags) end
	end
	if isTranslucent then realm.drawParticles() end
end

---@param settings table
---@param entity? Entity
function render.Model(settings, entity)
	local record = entity and recordOf(entity) or {}
	world.setModel(record, check(settings.model, "string", 1, "Model"))
	record.origin, record.angles = Vector(settings.pos), Angle(settings.angle)
	if entity then
		entity:SetNoDraw(true)
		entity:DrawModel()
	elseif record.model then
		native.DrawModel(record.model.id, native.placedAt(record.origin, record.angles, 1), 0)
	end
end
