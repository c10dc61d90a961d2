-- A class that was named by its own file wants to be seen, so it is put into a scene that does not have it.

local commands = require("engine.commands")
local content = require("engine.world.content")
local events = require("engine.events")
local inventory = require("engine.weapons.inventory")
local order = require("runtime.order")
local scriptedEffects = require("engine.entities.scripted_effects")
local spawning = require("engine.entities.spawning")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local featured = {}

local EFFECT_DISTANCE = 200

---@type Featured[]
local classes = {}
---The lone files that register their classes themselves.
---@type table<string, boolean?>
local registrars = {}

---@param manifest Manifest
function featured.note(manifest)
	classes[#classes + 1] = manifest.featured
	if not manifest.places and manifest.server[1] then registrars[manifest.server[1]] = true end
end

---Entities come before `InitPostEntity`, as a map's do.
function featured.spawnEntities()
	for _, class in ipairs(classes) do
		if class.kind == "entities" then spawning.putOnDisplay(class.name) end
	end
end

---@param class ScriptedClass
---@return boolean
local function isFromRegistrar(class)
	for _, value in next, class do
		local info = type(value) == "function" and debug.getinfo(value, "S")
		if info and registrars[string.sub(info.source, 2)] then return true end
	end
	return false
end

---Such a file often makes its entities itself, and may register a base that is not meant to be seen.
local function spawnRegistered()
	local getList = next(registrars) and events.libraryFunction("scripted_ents", "GetList")
	local stored = getList and getList() or {}
	local unseen = tables.filter(order.keys(stored), function(name) return isFromRegistrar(stored[name].t) end)
	for _, name in ipairs(tables.copy(unseen)) do
		tables.remove(unseen, stored[name].Base)
	end
	for _, state in ipairs(world.states) do
		if stored[state.class] then return end
	end
	if unseen[1] then spawning.putOnDisplay(unseen[1]) end
end

---@param name string
local function playEffect(name)
	local player = world.player
	local eye, forward = world.placeOf(player) + player.viewOffset, player.eyeAngles:Forward()
	local origin = eye + forward * EFFECT_DISTANCE
	scriptedEffects.start(
		name,
		{ Origin = origin, Start = eye, Normal = -forward, Scale = 1, Magnitude = 1, Radius = 32 }
	)
end

---The rest wait until the options have had their turn.
function featured.showOthers()
	spawnRegistered()
	for _, class in ipairs(classes) do
		if class.kind == "effects" and not content.used.effects[class.name] then playEffect(class.name) end
		if class.kind == "weapons" then inventory.putInHand(class.name) end
		if class.kind == "tools" then
			commands.submit("gmod_toolmode", { class.name })
			inventory.putInHand("gmod_tool")
		end
	end
end

return featured
