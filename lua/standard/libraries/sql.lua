-- The game's additions to `sql`.

---@class (partial) SqlLibrary
local sql = sql

---@api shared unverified
---@param text any
---@param omitQuotes? boolean
---@return string
function sql.SQLStr(text, omitQuotes)
	local escaped = string.gsub(string.gsub(tostring(text), "%z.*", ""), "'", "''")
	return omitQuotes and escaped or "'" .. escaped .. "'"
end

---@api shared unverified
SQLStr = sql.SQLStr

---@api shared approximate There is no database: nothing is stored or found.
function sql.QueryRow() end

---@api shared approximate There is no database: nothing is stored or found.
function sql.QueryValue() end

---@api shared approximate There is no database: nothing is stored or found.
function sql.Begin() end

---@api shared approximate There is no database: nothing is stored or found.
function sql.Commit() end

---@api shared approximate There is no database: nothing is stored or found.
function sql.LastError() end

---@api shared approximate There is no database: nothing is stored or found.
---@return boolean
function sql.TableExists() return false end

return sql
