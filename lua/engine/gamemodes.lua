-- Loads gamemodes from their folders, and registers them with the game's `gamemode` library.

local console = require("engine.world.console")
local enums = require("engine.enums")
local events = require("engine.events")
local native = require("runtime.native")
local order = require("runtime.order")
local realm = require("engine.realm")
local scripts = require("engine.scripts")

local globals = realm.globals

local gamemodes = {}

---@type table<string, ScriptedClass?>
local loaded = {}

---The `settings` in a gamemode's description are console variables.
---@param name string
local function createSettings(name)
	local text = native.readFile(string.format("gamemodes/%s/%s.txt", name, name), "GAME")
	local description = text and native.util.KeyValuesToTable(text) or {}
	for _, setting in order.pairs(type(description.settings) == "table" and description.settings or {}) do
		if type(setting) == "table" and setting.name then
			local default = tostring(setting.default or "")
			console.create(tostring(setting.name), default, enums.FCVAR_REPLICATED, tostring(setting.help or ""))
		end
	end
end

---Runs a gamemode's files, unless that has happened, and returns its table.
---@param name string
---@return ScriptedClass
function gamemodes.load(name)
	local known = loaded[name]
	if known then return known end
	local outer, gamemode = globals.GM, { Folder = "gamemodes/" .. name, FolderName = name }
	loaded[name], globals.GM = gamemode, gamemode
	createSettings(name)
	scripts.runPath(name .. "/gamemode/" .. (realm.isServer and "init.lua" or "cl_init.lua"))
	globals.GM = outer

	local register = events.libraryFunction("gamemode", "Register")
	if register then events.protect(register, gamemode, name, gamemode.DerivedFrom or "base") end
	return gamemode
end

---Makes the gamemode that is loading inherit from another.
---@param base string
function gamemodes.derive(base)
	local derived = globals.GM
	if type(derived) ~= "table" then error("DeriveGamemode was called while no gamemode was loading", 3) end
	gamemodes.load(base)
	derived.DerivedFrom = base
end

return gamemodes
