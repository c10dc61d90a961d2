-- Physics simulates nothing. A body only makes an entity solid to traces, and gives it bounds.

local enums = require("engine.enums")
local hull = require("engine.hull")
local metatables = require("engine.metatables")
local native = require("runtime.native")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local physics = {}

---@type table<Body, PhysObj?>
local objects = tables.weak()

---@type table<PhysObj, Body?>
physics.bodies = tables.weak()

local NO_OBJECT = metatables.newObject("PhysObj")

---@param state EntityState
---@param solid integer
function physics.addBody(state, solid)
	state.solid, state.body = solid, { owner = state }
end

---This realm's object for an entity's body; an invalid one if it has none.
---@param state EntityState
---@return PhysObj
function physics.objectOf(state)
	local body = state.body
	if not body then return NO_OBJECT end
	local object = objects[body] or metatables.newObject("PhysObj")
	objects[body], physics.bodies[object] = object, body
	return object
end

---@param state EntityState
---@return boolean
function physics.isSolid(state) return state.solid ~= enums.SOLID_NONE and not state.isNotSolid end

---@param mins Vector
---@param maxs Vector
---@return Vector[]
local function cornersOf(mins, maxs)
	local corners = {}
	for index = 0, 7 do
		local x, y, z = index % 2 == 0, index % 4 < 2, index < 4
		corners[index + 1] = native.Vector((x and mins or maxs).x, (y and mins or maxs).y, (z and mins or maxs).z)
	end
	return corners
end

---The triangles of each of a body's pieces, in its own space.
---@param body Body
---@return { pos: Vector }[][]
function physics.piecesOf(body)
	local pieces = {}
	for number, points in ipairs(body.hulls or { cornersOf(world.boundsOf(body.owner)) }) do
		pieces[number] = {}
		for index, corner in ipairs(body.isMesh and points or hull.around(points)) do
			pieces[number][index] = { pos = native.Vector(corner) }
		end
	end
	return pieces
end

return physics
