-- The globals for console variables.

local cvars = require("standard.libraries.cvars")

---@api shared exact
---@param name string
---@return ConVar?
function GetConVar(name) return (GetConVar_Internal(name)) end

---@api shared exact
---@param name string
---@return number
function GetConVarNumber(name) return name == "maxplayers" and game.MaxPlayers() or cvars.Number(name, 0) end

---@api shared exact
---@param name string
---@return string
function GetConVarString(name) return name == "maxplayers" and tostring(game.MaxPlayers()) or cvars.String(name, "") end

---@api shared exact
---@param name string
---@param default string|number
---@param save? boolean
---@param isUserInfo? boolean
---@param help? string
---@param low? number
---@param high? number
---@return ConVar
function CreateClientConVar(name, default, save, isUserInfo, help, low, high)
	---@type integer[]
	local flags = { save ~= false and FCVAR_ARCHIVE or 0, isUserInfo and FCVAR_USERINFO or 0 }
	return (CreateConVar(name, default, flags, help, low, high))
end

return {}
