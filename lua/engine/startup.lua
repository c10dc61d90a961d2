-- The client's start-up, in the game's order.

local classLoader = require("engine.class_loader")
local console = require("engine.world.console")
local content = require("engine.world.content")
local events = require("engine.events")
local host = require("runtime.host")
local loadOrder = require("engine.load_order")
local native = require("runtime.native")
local order = require("runtime.order")
local realms = require("runtime.realms")
local scripts = require("engine.scripts")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local startup = {}

---The server starts only when it is needed, and a console variable that it alone creates is such a need.
local function noteServerVariables()
	for name in order.pairs(native.listFolder("autorun/server/", "LUA")) do
		local source = name:find("%.lua$") and native.readFile("autorun/server/" .. name, "LUA") or ""
		for variable in source:gmatch("CreateConVar%s*%(%s*[\"']([^\"']+)") do
			console.serverVariables[variable:lower()] = true
		end
	end
end

---With the game's own Lua nothing runs until all is mounted, since addons load in the midst of it.
---@type Manifest[]?
local waiting = host.hasGame and {} or nil

---@param manifest Manifest
local function loadEagerClasses(manifest)
	for _, name in ipairs(manifest.eager) do
		classLoader.load("entities", name)
	end
end

---Runs what a PATH holds: autorun files first, then entity classes.
---@param manifest Manifest
function startup.load(manifest)
	world.isLoading = true
	local isAddon = manifest.places ~= nil
	tables.merge(content.places, manifest.places or {})
	content.addClasses("entities", manifest.classes, isAddon)
	content.addClasses("weapons", manifest.weapons, isAddon)
	content.addClasses("effects", manifest.effects, isAddon)
	for _, name in ipairs(manifest.server) do
		table.insert(content.serverFiles, name)
		if realms.running.server then realms.twin(realms.running.server, scripts).run(name) end
	end
	if manifest.server[1] then noteServerVariables() end
	if waiting then return table.insert(waiting, manifest) end
	for _, name in ipairs(manifest.client) do
		scripts.run(name)
	end
	loadEagerClasses(manifest)
end

---@param manifests Manifest[]
local function loadWithGame(manifests)
	local names = {}
	for _, manifest in ipairs(manifests) do
		for _, name in ipairs(manifest.client) do
			table.insert(names, name)
		end
	end
	loadOrder.run(names)
	for _, manifest in ipairs(manifests) do
		loadEagerClasses(manifest)
	end
end

---The events between loading and the first entity.
startup.EVENTS = {
	---@api hook GM:PreGamemodeLoaded shared approximate Fired on the client alone, after all that was named has loaded.
	"PreGamemodeLoaded",
	---@api hook GM:OnGamemodeLoaded shared approximate Fired on the client alone.
	"OnGamemodeLoaded",
	---@api hook GM:PostGamemodeLoaded shared approximate Fired on the client alone.
	"PostGamemodeLoaded",
	---@api hook GM:Initialize shared unverified
	"Initialize",
}

function startup.initialize()
	local manifests = waiting
	waiting = nil
	if manifests then loadWithGame(manifests) end
	for _, event in ipairs(startup.EVENTS) do
		events.fire(event)
	end
	world.isLoading = false
end

function startup.finish()
	---@api hook GM:InitPostEntity shared unverified
	events.fire("InitPostEntity")
end

return startup
