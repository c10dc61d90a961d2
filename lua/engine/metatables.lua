-- The realm's metatables, by the name of their class.

local enums = require("engine.enums")
local host = require("runtime.host")
local realm = require("engine.realm")
local tables = require("runtime.tables")

local metatables = {}

local TYPE_IDS = {
	Angle = enums.TYPE_ANGLE,
	bf_read = enums.TYPE_USERMSG,
	CEffectData = enums.TYPE_EFFECTDATA,
	CLuaEmitter = enums.TYPE_PARTICLEEMITTER,
	CLuaParticle = enums.TYPE_PARTICLE,
	CMoveData = enums.TYPE_MOVEDATA,
	CNewParticleEffect = enums.TYPE_NEWPARTICLEEFFECT,
	ConVar = enums.TYPE_CONVAR,
	CRecipientFilter = enums.TYPE_RECIPIENTFILTER,
	CSoundPatch = enums.TYPE_SOUND,
	CTakeDamageInfo = enums.TYPE_DAMAGEINFO,
	CUserCmd = enums.TYPE_USERCMD,
	Entity = enums.TYPE_ENTITY,
	File = enums.TYPE_FILE,
	IMaterial = enums.TYPE_MATERIAL,
	IMesh = enums.TYPE_IMESH,
	ITexture = enums.TYPE_TEXTURE,
	NextBot = enums.TYPE_ENTITY,
	NPC = enums.TYPE_ENTITY,
	Panel = enums.TYPE_PANEL,
	PhysCollide = enums.TYPE_PHYSCOLLIDE,
	PhysObj = enums.TYPE_PHYSOBJ,
	Player = enums.TYPE_ENTITY,
	ProjectedTexture = enums.TYPE_PROJECTEDTEXTURE,
	Vector = enums.TYPE_VECTOR,
	Vehicle = enums.TYPE_ENTITY,
	VMatrix = enums.TYPE_MATRIX,
	Weapon = enums.TYPE_ENTITY,
}

---@type table<string, Metatable?>
metatables.byName = {}

---The metatable of one of the engine's classes, which is made on first use.
---@param class string
---@return Metatable
function metatables.of(class)
	local metatable = metatables.byName[class]
	if metatable then return metatable end
	-- The bindings keep their tables for good, so an earlier server may have left something in one.
	metatable = host.metatables[realm.name][class] or {}
	tables.clear(metatable)
	metatable.MetaName, metatable.MetaID, metatable.__index = class, TYPE_IDS[class], metatable
	metatables.byName[class] = metatable
	return metatable
end

---Makes userdata with no contents, as the game's objects are. Their state is kept beside them.
---@param class string
---@return any
function metatables.newObject(class)
	local object = newproxy(false)
	debug.setmetatable(object, metatables.of(class))
	return object
end

---The engine makes colours with whatever metatable the standard library has registered.
---@param r number
---@param g number
---@param b number
---@param a? number
---@return Color
function metatables.newColor(r, g, b, a)
	return setmetatable({ r = r, g = g, b = b, a = a or 255 }, metatables.byName.Color)
end

return metatables
