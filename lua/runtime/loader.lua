-- The module loader. `require("engine.timers")` runs lua/engine/timers.lua, and returns the table that it returns.
--
-- The runtime and the world exist once. Every other module is instantiated for each realm that imports it.

---@type Host
local host = ...

---@class Loader
local loader = {}

---@alias Environment table<string, any>
---@alias Require fun(name: string): any
---@alias Restorable table<table<any, any>, integer> Tables that a test case may change, and how deep each is put back.

local LOADING = {}

---The environments that modules run in. A script must never get hold of one.
---@type table<Environment, boolean>
local environments = setmetatable({ [_G] = true }, { __mode = "k" })
---@type table<any, string>
local names = setmetatable({}, { __mode = "k" })
---@type table<string, any>
local shared = { ["runtime.host"] = host, ["runtime.loader"] = loader }

---@param name string
---@return boolean
local function isShared(name) return name:find("^runtime%.") ~= nil or name:find("^%a+%.world%.") ~= nil end

---@param instances table<string, any>
---@param name string
---@param environment Environment
---@return any
local function instantiate(instances, name, environment)
	if instances[name] == LOADING then error("the module " .. name .. " imports itself, through others", 3) end
	if instances[name] then return instances[name] end
	local chunk = host.natives.compileLibrary(name:gsub("%.", "/") .. ".lua")
	if type(chunk) ~= "function" then error(chunk or "there is no module " .. name, 3) end

	instances[name] = LOADING
	setfenv(chunk, environment)
	---@type any, Restorable?
	local exports, restorable = chunk()
	if type(exports) ~= "table" then error("the module " .. name .. " must return a table", 3) end
	instances[name], names[exports] = exports, name
	-- The standard library cannot import the checkpoints, so its modules hand their state over.
	for state, depth in next, restorable or {} do
		loader.requireShared("runtime.checkpoint").track(state, depth)
	end
	return exports
end

---Lua's own functions, which no script can replace here, and nothing of the game's.
---@param import Require
---@return Environment
local function privateEnvironment(import)
	local environment = { require = import }
	for name, value in next, _G do
		if name ~= "_G" and name ~= "require" then environment[name] = value end
	end
	environments[environment] = true
	return setmetatable(environment, {
		__index = function(_, name) error("there is no global '" .. name .. "' here; import it", 2) end,
		__newindex = function(_, name) error("a module may not set the global '" .. name .. "'", 2) end,
	})
end

---@type Environment
local sharedEnvironment

---@param name string
---@return any
function loader.requireShared(name)
	if not isShared(name) then error("a module that both realms share cannot import " .. name, 2) end
	return instantiate(shared, name, sharedEnvironment)
end
sharedEnvironment = privateEnvironment(loader.requireShared)

---The `require` of a new realm. The standard library sees the realm's globals, as any script does, and itself.
---@param globals Environment
---@return Require
function loader.forRealm(globals)
	local instances = {}
	---@type Environment, Environment
	local private, public

	---@param name string
	---@return any
	local function requireStandard(name)
		if not name:find("^standard%.") then error("the standard library cannot import " .. name, 2) end
		return instantiate(instances, name, public)
	end

	---@param name string
	---@return any
	local function requireAny(name)
		if isShared(name) then return loader.requireShared(name) end
		return instantiate(instances, name, name:find("^standard%.") and public or private)
	end

	private = privateEnvironment(requireAny)
	public = setmetatable({ require = requireStandard }, { __index = globals, __newindex = globals })
	environments[public] = true
	return requireAny
end

---@param environment Environment
---@return boolean
function loader.isModuleEnvironment(environment) return environments[environment] or false end

---@param module any
---@return string
function loader.nameOf(module) return names[module] end

return loader
