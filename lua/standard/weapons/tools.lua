-- The addons' tools, without a tool gun. Their files run for the sake of their console variables, which entities read.

local tools = {}

local FOLDER = "weapons/gmod_tool/stools/"

---@type table<string, boolean?>
local loaded = {}

---@param tool ScriptedClass
---@return table<string, any>
local function buildConVarList(tool)
	local defaults = {}
	for name, default in pairs(tool.ClientConVar) do
		defaults[tool.Mode .. "_" .. name] = default
	end
	return defaults
end

---@param mode string
local function load(mode)
	local tool = { Mode = mode, ClientConVar = {}, ServerConVar = {}, BuildConVarList = buildConVarList }
	_G.TOOL = tool
	include(FOLDER .. mode .. ".lua")
	_G.TOOL = nil
	for name, default in pairs(CLIENT and tool.ClientConVar or tool.ServerConVar) do
		CreateConVar(mode .. "_" .. name, default, CLIENT and { FCVAR_ARCHIVE, FCVAR_USERINFO } or FCVAR_ARCHIVE)
	end
end

function tools.createVariables()
	for _, name in ipairs((file.Find(FOLDER .. "*.lua", "LUA"))) do
		if not loaded[name] then
			loaded[name] = true
			load(string.sub(name, 1, -#".lua" - 1))
		end
	end
end

return tools, { [loaded] = 1 }
