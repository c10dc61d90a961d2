-- `gamemode`.

local baseclass = require("standard.libraries.baseclass").library
local hook = require("standard.libraries.hook")

---@class (partial) GamemodeLibrary
local gamemode = {}
_G.gamemode = gamemode

---@type table<string, ScriptedClass?>
local registered = {}

---@api shared exact
---@param event string
---@param ... any
---@return any ...
function gamemode.Call(event, ...) return hook.Run(event, ...) end

---@api shared unverified
---@param mode ScriptedClass
---@param name string
---@param baseName string
function gamemode.Register(mode, name, baseName)
	local base = name ~= "base" and registered[baseName] or nil
	for key, value in pairs(base or {}) do
		if mode[key] == nil then mode[key] = value end
	end
	registered[name], mode.BaseClass = mode, base
	baseclass.Set("gamemode_" .. name, mode)
end

---@api shared unverified
---@param name string
---@return ScriptedClass?
function gamemode.Get(name) return registered[name] end

return gamemode
