-- Traces against the stage and against entities' bounding boxes.

local enums = require("engine.enums")
local handles = require("engine.entities.handles")
local native = require("runtime.native")
local physics = require("engine.entities.physics")
local stage = require("engine.world.stage")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local Angle, Vector = native.Angle, native.Vector

local traces = {}

---Where a ray enters a box: the fraction of `delta` and the face's normal. Starting inside gives 0 and no normal.
---@param start Vector
---@param delta Vector
---@param mins Vector
---@param maxs Vector
---@return number?
---@return Vector?
local function enterBox(start, delta, mins, maxs)
	local enter, leave, normal = -math.huge, math.huge, nil
	for axis = 1, 3 do
		local from, step = start[axis], delta[axis]
		if step ~= 0 then
			local a, b = (mins[axis] - from) / step, (maxs[axis] - from) / step
			if math.min(a, b) > enter then
				enter, normal = math.min(a, b), Vector()
				normal[axis] = step > 0 and -1 or 1
			end
			leave = math.min(leave, math.max(a, b))
		elseif from <= mins[axis] or from >= maxs[axis] then
			return nil
		end
	end
	if enter >= leave or leave <= 0 or enter > 1 then return nil end
	if enter < 0 then return 0 end
	return enter, normal
end

---@param start Vector
---@param delta Vector
---@param origin Vector
---@param angles Angle
---@param mins Vector
---@param maxs Vector
---@return number?
---@return Vector?
function traces.enterTurnedBox(start, delta, origin, angles, mins, maxs)
	local from = native.WorldToLocal(start, Angle(), origin, angles)
	local to = native.WorldToLocal(start + delta, Angle(), origin, angles)
	local fraction, normal = enterBox(from, to - from, mins, maxs)
	if normal then normal:Rotate(angles) end
	return fraction, normal
end

---@param request TraceRequest
---@param state EntityState
---@return boolean
local function admits(request, state)
	local filter, entity = request.filter, handles.entityOf(state)
	if type(filter) == "function" then return filter(entity) end
	local listed = type(filter) == "table" and filter or { filter }
	return (tables.find(listed, entity) ~= nil or tables.find(listed, state.class) ~= nil)
		== (request.whitelist == true)
end

---The local player never is, so that a trace from the camera needs no filter.
---@param state EntityState
---@return boolean
local function isInTheWay(state)
	if state.kind ~= "Player" then return physics.isSolid(state) end
	return state ~= world.player and not state.isNotSolid and world.isInPlay(state --[[@as PlayerState]])
end

---Of a body's parts, only the head, the chest and the legs are told apart, by height.
---@param state? EntityState
---@param point Vector
---@return integer
local function hitGroupAt(state, point)
	if not state or state.kind ~= "Player" and state.kind ~= "NPC" then return enums.HITGROUP_GENERIC end
	local height = point.z - world.placeOf(state).z
	return height > 60 and enums.HITGROUP_HEAD or height > 34 and enums.HITGROUP_CHEST or enums.HITGROUP_LEFTLEG
end

---@class Hit
---@field fraction number
---@field normal? Vector
---@field state? EntityState
---@field box? StageBox

---@param request TraceRequest
---@param start Vector
---@param delta Vector
---@param hullMins Vector
---@param hullMaxs Vector
---@return Hit
local function findNearest(request, start, delta, hullMins, hullMaxs)
	---@type Hit
	local nearest = { fraction = 1 }
	---@param state EntityState
	---@param box StageBox?
	---@param fraction? number
	---@param normal? Vector
	local function consider(state, box, fraction, normal)
		if fraction and (fraction < nearest.fraction or not nearest.state) then
			nearest = { fraction = fraction, normal = normal, state = state, box = box }
		end
	end

	local mask = request.mask or enums.MASK_SOLID
	if not request.ignoreworld and bit.band(mask, enums.CONTENTS_SOLID) ~= 0 then
		for _, box in ipairs(stage.boxes) do
			consider(world.worldspawn, box, enterBox(start, delta, box.mins - hullMaxs, box.maxs - hullMins))
		end
	end
	for _, state in ipairs(bit.band(mask, enums.CONTENTS_MONSTER) ~= 0 and world.list() or {}) do
		if isInTheWay(state) and admits(request, state) then
			local origin, angles = world.placeOf(state)
			if state.kind == "Player" then angles = Angle() end
			local mins, maxs = world.boundsOf(state)
			consider(
				state,
				nil,
				traces.enterTurnedBox(start, delta, origin, angles, mins - hullMaxs, maxs - hullMins)
			)
		end
	end
	return nearest
end

---Also returns the part of the stage that was hit.
---@param request TraceRequest
---@param hullMins? Vector
---@param hullMaxs? Vector
---@return TraceResult
---@return StageBox?
function traces.run(request, hullMins, hullMaxs)
	local start = request.start or Vector()
	local delta = (request.endpos or Vector()) - start
	local nearest = findNearest(request, start, delta, hullMins or Vector(), hullMaxs or Vector())
	local hit, hitWorld = nearest.state ~= nil, nearest.box ~= nil
	---@type TraceResult
	local result = {
		Hit = hit,
		HitWorld = hitWorld,
		HitNonWorld = hit and not hitWorld,
		Entity = handles.entityOf(nearest.state),
		Fraction = nearest.fraction,
		StartPos = Vector(start),
		HitPos = start + delta * nearest.fraction,
		Normal = delta:GetNormalized(),
		HitNormal = nearest.normal or Vector(),
		StartSolid = hit and not nearest.normal,
		AllSolid = hit and not nearest.normal,
		FractionLeftSolid = 0,
		HitSky = false,
		HitNoDraw = false,
		HitBox = 0,
		HitGroup = hitGroupAt(nearest.state, start + delta * nearest.fraction),
		PhysicsBone = 0,
		SurfaceProps = 0,
		SurfaceFlags = 0,
		DispFlags = 0,
		HitTexture = hitWorld and "frisket/floor" or hit and "**studio**" or "**empty**",
		MatType = hitWorld and enums.MAT_CONCRETE or hit and enums.MAT_METAL or 0,
		Contents = hit and enums.CONTENTS_SOLID or 0,
	}
	return request.output and tables.merge(request.output, result) or result, nearest.box
end

return traces
