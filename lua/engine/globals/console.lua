-- Writing to the console, and its variables and commands.

local chat = require("engine.players.chat")
local check = require("runtime.arguments").check
local commands = require("engine.commands")
local console = require("engine.world.console")
local ConVar = require("engine.classes.ConVar")
local enums = require("engine.enums")
local events = require("engine.events")
local native = require("runtime.native")
local realm = require("engine.realm")

local globals = {}

---@param separator string
---@param ... any
---@return string
local function joined(separator, ...)
	local pieces = {}
	for index = 1, select("#", ...) do
		pieces[index] = tostring((select(index, ...)))
	end
	return table.concat(pieces, separator)
end

---@api shared unverified
---@param ... any
function globals.print(...) native.write(joined("\t", ...) .. "\n") end

---@api shared unverified
---@param ... any
function globals.Msg(...) native.write(joined("", ...)) end
---@api shared unverified
globals.MsgAll = globals.Msg

---@api shared unverified
---@param ... any
function globals.MsgN(...) native.write(joined("", ...) .. "\n") end

---@api shared approximate Prints without the colours.
---@param ... any
function globals.MsgC(...)
	for index = 1, select("#", ...) do
		local value = select(index, ...)
		if not (type(value) == "table" and value.r and value.g and value.b) then globals.Msg(value) end
	end
end

---@api shared unverified
---@param ... any
function globals.ErrorNoHalt(...) events.report((string.gsub(joined("", ...), "\n$", ""))) end
---@api shared unverified
globals.ErrorNoHaltWithStack = globals.ErrorNoHalt
---@api shared unverified
globals.Error = globals.ErrorNoHalt

---@api server (client too) inert
function globals.ServerLog() end

---@api shared approximate Nothing is shown.
function globals.DebugInfo() end

local REALM_FLAGS = realm.isServer and enums.FCVAR_GAMEDLL + enums.FCVAR_LUA_SERVER
	or enums.FCVAR_CLIENTDLL + enums.FCVAR_LUA_CLIENT

---@api shared exact
---@param name string
---@param default string|number|boolean
---@param flags? integer|integer[]
---@param help? string
---@param low? number
---@param high? number
---@return ConVar
function globals.CreateConVar(name, default, flags, help, low, high)
	local existing = console.variables[string.lower(check(name, "string", 1, "CreateConVar"))]
	if existing ~= nil then return ConVar.of(existing) end
	local text = type(default) == "boolean" and (default and "1" or "0")
		or check(default, "string", 2, "CreateConVar")
	local bits = REALM_FLAGS
	for _, flag in ipairs(type(flags) == "table" and flags or { flags }) do
		bits = bit.bor(bits, flag)
	end
	return ConVar.of(console.create(tostring(name), text, bits, help, tonumber(low), tonumber(high)))
end

---@api shared unverified
---@param name string
---@return ConVar?
function globals.GetConVar_Internal(name)
	local variable = commands.findVariable(check(name, "string", 1, "GetConVar"))
	return variable and ConVar.of(variable)
end

---@api shared unverified
---@param name string
---@return boolean
function globals.ConVarExists(name) return commands.findVariable(check(name, "string", 1, "ConVarExists")) ~= nil end

---@api shared unverified
---@param name string
function globals.AddConsoleCommand(name)
	console.commands[realm.name][string.lower(check(name, "string", 1, "AddConsoleCommand"))] = true
end

---@api shared approximate Takes effect at once, unless it is the other realm's. Few of the engine's commands exist.
---@param name string
---@param ... any
function globals.RunConsoleCommand(name, ...)
	local words = { ... }
	for index, value in ipairs(words) do
		words[index] = tostring(value)
	end
	commands.submit(check(name, "string", 1, "RunConsoleCommand"), words)
end

---@api shared approximate Always false.
---@return boolean
function globals.IsConCommandBlocked() return false end

---@api server (client too) exact
---@param place integer
---@param text string
function globals.PrintMessage(place, text) chat.print(place, tostring(text)) end

return globals
