-- The addons' tools, without a tool gun. Their files run for the sake of their console variables, which entities read.

local tools = {}

local FOLDER = "weapons/gmod_tool/stools/"

---What every tool derives from, as far as a file uses it while it loads.
---@class ToolBase
---@field Mode string
---@field ClientConVar table<string, string|number>
---@field ServerConVar table<string, string|number>
local ToolBase = {}
ToolBase.__index = ToolBase

---@return ToolBase
function ToolBase:Create()
	self.__index = self
	return setmetatable({ Mode = "", ClientConVar = {}, ServerConVar = {} }, self)
end

function ToolBase:CreateConVars()
	for name, default in pairs(CLIENT and self.ClientConVar or self.ServerConVar) do
		CreateConVar(
			self.Mode .. "_" .. name,
			default,
			CLIENT and { FCVAR_ARCHIVE, FCVAR_USERINFO } or FCVAR_ARCHIVE
		)
	end
end

---@return table<string, string|number>
function ToolBase:BuildConVarList()
	local defaults = {}
	for name, default in pairs(self.ClientConVar) do
		defaults[self.Mode .. "_" .. name] = default
	end
	return defaults
end

---@type table<string, ToolBase?>
local byMode = {}

---Sets or clears the globals that a tool's file sees. A pack of tools makes its own from `ToolObj`, and puts them
---into the gun's table.
---@param tool? ToolBase
local function expose(tool)
	rawset(_G, "TOOL", tool)
	rawset(_G, "ToolObj", tool and ToolBase)
	rawset(_G, "SWEP", tool and { Tool = byMode, Folder = "weapons/gmod_tool" })
end

---@param mode string
local function load(mode)
	local tool = ToolBase:Create()
	tool.Mode, byMode[mode] = mode, tool
	expose(tool)
	include(FOLDER .. mode .. ".lua")
	ToolBase.CreateConVars(rawget(_G, "TOOL") or tool)
	expose(nil)
end

function tools.createVariables()
	for _, name in ipairs((file.Find(FOLDER .. "*.lua", "LUA"))) do
		local mode = string.match(name, "^(.*)%.lua$")
		if mode and not byMode[mode] then load(mode) end
	end
end

return tools, { [byMode] = 1 }
