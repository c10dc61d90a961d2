-- A box to trace against.

local geometry = require("engine.libraries.util.geometry")
local metatables = require("engine.metatables")
local native = require("runtime.native")
local tables = require("runtime.tables")

local Vector = native.Vector

---@class (partial) PhysCollide
local PhysCollide = {}

---@type table<PhysCollide, { mins: Vector, maxs: Vector }?>
local boxes = tables.weak()

---A box without volume gives an invalid object.
---@param mins Vector
---@param maxs Vector
---@return PhysCollide
function PhysCollide.new(mins, maxs)
	local collide = metatables.newObject("PhysCollide")
	if math.min((maxs - mins):Unpack()) > 0 then boxes[collide] = { mins = Vector(mins), maxs = Vector(maxs) } end
	return collide
end

---@api shared unverified
---@return boolean
function PhysCollide:IsValid() return boxes[self] ~= nil end

---@api shared unverified
function PhysCollide:Destroy() boxes[self] = nil end

---@api shared approximate The hull turns with the box.
---@param origin Vector
---@param angles Angle
---@param start Vector
---@param finish Vector
---@param hullMins Vector
---@param hullMaxs Vector
---@return Vector|false
---@return Vector?
---@return number?
function PhysCollide:TraceBox(origin, angles, start, finish, hullMins, hullMaxs)
	local box = boxes[self] or error("Tried to use a NULL PhysCollide!", 2)
	local position, normal, fraction = geometry.IntersectRayWithOBB(
		start,
		finish - start,
		origin,
		angles,
		box.mins - hullMaxs,
		box.maxs - hullMins
	)
	return position or false, normal, fraction
end

return PhysCollide
