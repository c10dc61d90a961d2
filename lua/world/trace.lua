-- Traces against the stage and against entities' bounding boxes.
local lib, realm = ...

local world, huge = lib.world, math.huge

---Where a ray enters a box: the fraction of `delta` and the face's normal. Starting inside gives 0 and no normal.
local function enterBox(start, delta, mins, maxs)
	local enter, leave, normal = -huge, huge, nil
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

local function enterTurnedBox(start, delta, origin, angles, mins, maxs)
	local from, to = WorldToLocal(start, Angle(), origin, angles), WorldToLocal(start + delta, Angle(), origin, angles)
	local fraction, normal = enterBox(from, to - from, mins, maxs)
	if normal then normal:Rotate(angles) end
	return fraction, normal
end

---@param start Vector
---@param delta Vector
---@param origin Vector
---@param angles Angle
---@param mins Vector
---@param maxs Vector
---@return Vector?
---@return Vector?
---@return number?
function util.IntersectRayWithOBB(start, delta, origin, angles, mins, maxs)
	local fraction, normal = enterTurnedBox(start, delta, origin, angles, mins, maxs)
	if fraction then return start + delta * fraction, normal or -delta:GetNormalized(), fraction end
end

local function admits(request, entity)
	local filter = request.filter
	if type(filter) == "function" then return filter(entity) end
	local listed = type(filter) == "table" and filter or { filter }
	return (table.HasValue(listed, entity) or table.HasValue(listed, entity:GetClass())) == (request.whitelist == true)
end

local function trace(request, hullMins, hullMaxs)
	local start, mask = request.start or Vector(), request.mask or MASK_SOLID
	local delta = (request.endpos or Vector()) - start
	local nearest = { fraction = 1 }
	local function consider(record, box, fraction, normal)
		if fraction and (fraction < nearest.fraction or not nearest.record) then
			nearest = { fraction = fraction, normal = normal, record = record, box = box }
		end
	end

	if not request.ignoreworld and bit.band(mask, CONTENTS_SOLID) ~= 0 then
		for _, box in ipairs(world.stage) do
			consider(world.worldspawn, box, enterBox(start, delta, box.mins - hullMaxs, box.maxs - hullMins))
		end
	end
	for _, record in ipairs(bit.band(mask, CONTENTS_MONSTER) ~= 0 and world.list() or {}) do
		local entity = realm.entityOf(record)
		if record.solid and entity:IsSolid() and admits(request, entity) then
			local origin, angles = world.placeOf(record)
			local mins, maxs = world.boundsOf(record)
			consider(record, nil, enterTurnedBox(start, delta, origin, angles, mins - hullMaxs, maxs - hullMins))
		end
	end

	local hit, hitWorld = nearest.record ~= nil, nearest.box ~= nil
	return table.Merge(request.output or {}, {
		Hit = hit,
		HitWorld = hitWorld,
		HitNonWorld = hit and not hitWorld,
		Entity = realm.entityOf(nearest.record),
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
		HitGroup = 0,
		PhysicsBone = 0,
		SurfaceProps = 0,
		SurfaceFlags = 0,
		DispFlags = 0,
		HitTexture = hitWorld and "frisket/floor" or hit and "**studio**" or "**empty**",
		MatType = hitWorld and MAT_CONCRETE or hit and MAT_METAL or 0,
		Contents = hit and CONTENTS_SOLID or 0,
	}, true),
		nearest.box
end

---@param request table
---@return table
function util.TraceLine(request) return (trace(request, Vector(), Vector())) end

---@param request table
---@return table
function util.TraceHull(request) return (trace(request, request.mins or Vector(), request.maxs or Vector())) end

---@param request table
---@param entity Entity
---@return table
function util.TraceEntity(request, entity) return (trace(request, entity:GetCollisionBounds())) end
lib.approximate(
	"util.",
	"TraceLine TraceHull TraceEntity",
	"Hits the stage and the bounding boxes of solid entities, but not the player."
)

---@param start Vector
---@param delta Vector
---@param filter any
---@return table
function util.QuickTrace(start, delta, filter)
	return util.TraceLine({ start = start, endpos = start + delta, filter = filter })
end

---@param looker Player
---@param direction? Vector
---@return table
function util.GetPlayerTrace(looker, direction)
	return {
		start = looker:EyePos(),
		endpos = looker:EyePos() + (direction or looker:GetAimVector()) * 32768,
		filter = looker,
	}
end

---@param point Vector
---@return integer
function util.PointContents(point)
	return trace({ start = point, endpos = point, mask = CONTENTS_SOLID }, Vector(), Vector()).Contents
end

---@param point Vector
---@return boolean
function util.IsInWorld(point) return util.PointContents(point) == CONTENTS_EMPTY end

if realm.isServer then return end

---@param start Vector
---@param finish Vector
---@return Vector
function render.GetSurfaceColor(start, finish)
	local _, box = trace({ start = start, endpos = finish, mask = CONTENTS_SOLID }, Vector(), Vector())
	return Vector(box and box.color)
end
lib.approximate("render.", "GetSurfaceColor", "The tint of the part of the stage that is hit.")

---@param point Vector
---@param radius number
---@return number
function util.PixelVisible(point, radius)
	local isClear = util.TraceLine({ start = EyePos(), endpos = point }).HitPos:Distance(point) <= radius + 0.01
	return isClear and lib.native.isInView(point, radius) and 1 or 0
end
lib.approximate("util.", "PixelVisible", "0 or 1, by one trace to the centre.")
lib.fixed(realm, "util.", "GetPixelVisibleHandle", function() return {} end, "A plain table.")
lib.fixed(
	realm,
	"util.",
	"GetSunInfo",
	function() return { direction = Vector(-0.48, 0.36, 0.8), obstruction = 0 } end,
	"The direction of the stage's light; the sun itself is never visible."
)
lib.fixed(
	realm,
	"util.",
	"IsSkyboxVisibleFromPoint",
	function() return world.hasStage end,
	"Whether the world is the stage."
)
