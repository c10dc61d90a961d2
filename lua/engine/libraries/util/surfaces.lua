-- What things are made of. The game reads this from its scripts; these are the commonest kinds.

local check = require("runtime.arguments").check
local enums = require("engine.enums")
local tables = require("runtime.tables")

---@class (partial) UtilLibrary
local util = {}

---@alias Surface { name: string, material: integer, density: number, friction: number, elasticity: number }

---By their indices.
---@type table<integer, Surface?>
local SURFACES = {
	[0] = { name = "default", material = enums.MAT_CONCRETE, density = 2000, friction = 0.8, elasticity = 0.25 },
	{ name = "metal", material = enums.MAT_METAL, density = 2700, friction = 0.8, elasticity = 0.25 },
	{ name = "concrete", material = enums.MAT_CONCRETE, density = 2400, friction = 0.8, elasticity = 0.2 },
	{ name = "dirt", material = enums.MAT_DIRT, density = 1600, friction = 0.8, elasticity = 0.01 },
	{ name = "wood", material = enums.MAT_WOOD, density = 700, friction = 0.8, elasticity = 0.1 },
	{ name = "glass", material = enums.MAT_GLASS, density = 2700, friction = 0.5, elasticity = 0.2 },
	{ name = "plastic", material = enums.MAT_PLASTIC, density = 500, friction = 0.8, elasticity = 0.01 },
	{ name = "flesh", material = enums.MAT_FLESH, density = 900, friction = 0.8, elasticity = 0.25 },
}

---@api shared approximate Knows eight kinds, under other numbers than the game's.
---@param index integer
---@return string
function util.GetSurfacePropName(index)
	local surface = SURFACES[check(index, "number", 1, "GetSurfacePropName")]
	return surface and surface.name or ""
end

---@api shared approximate Knows eight kinds, under other numbers than the game's.
---@param name string
---@return integer
function util.GetSurfaceIndex(name)
	for index, surface in next, SURFACES do
		if surface.name == string.lower(check(name, "string", 1, "GetSurfaceIndex")) then return index end
	end
	return -1
end

---@api shared approximate Knows eight kinds, with plausible figures and no sounds.
---@param index integer
---@return Surface?
function util.GetSurfaceData(index)
	local surface = SURFACES[index]
	return surface and tables.copy(surface)
end

return util
