-- What scripts keep about a player, in the realm's database.

local sql = require("standard.libraries.sql")

---@class (partial) UtilLibrary
local util = util

---Runs a statement on one value's row, whose key stands for `%s`.
---@param statement string
---@param id string Either form of Steam ID.
---@param name string
---@param value? any
---@return string|number|false|nil
local function query(statement, id, name, value)
	local key = (string.find(id, "^STEAM_") and util.SteamIDTo64(id) or id) .. "[" .. name .. "]"
	sql.Query("CREATE TABLE IF NOT EXISTS playerpdata (infoid TEXT NOT NULL PRIMARY KEY, value TEXT)")
	return sql.QueryValue(string.format(statement, sql.SQLStr(key), sql.SQLStr(value)))
end

---@api shared exact
---@param id string
---@param name string
---@param default? any
---@return any
function util.GetPData(id, name, default)
	return query("SELECT value FROM playerpdata WHERE infoid = %s", id, name) or default
end

---@api shared unverified
---@param id string
---@param name string
---@param value any
function util.SetPData(id, name, value) query("REPLACE INTO playerpdata VALUES (%s, %s)", id, name, value) end

---@api shared unverified
---@param id string
---@param name string
function util.RemovePData(id, name) query("DELETE FROM playerpdata WHERE infoid = %s", id, name) end

return util
