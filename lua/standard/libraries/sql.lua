-- The game's additions to `sql`.

---@class (partial) SqlLibrary
local sql = sql

---@api shared exact
---@param text any
---@param omitQuotes? boolean
---@return string
function sql.SQLStr(text, omitQuotes)
	local escaped = string.gsub(string.gsub(tostring(text), "%z.*", ""), "'", "''")
	return omitQuotes and escaped or "'" .. escaped .. "'"
end

---@api shared unverified
SQLStr = sql.SQLStr

---@api shared exact
---@param query string
---@param row? integer
---@return SqlRow|false|nil
function sql.QueryRow(query, row)
	local rows = sql.Query(query)
	return rows and rows[row or 1]
end

---@api shared exact
---@param query string
---@return string|number|false|nil
function sql.QueryValue(query)
	local row = sql.QueryRow(query)
	return row and select(2, next(row))
end

---@api shared exact
function sql.Begin() sql.Query("BEGIN") end

---@api shared exact
function sql.Commit() sql.Query("COMMIT") end

---@api shared exact
---@return string?
function sql.LastError() return rawget(sql, "m_strError") end

---@param kind "table"|"index"
---@param name string
---@return boolean
local function exists(kind, name)
	return sql.Query("SELECT 1 FROM sqlite_master WHERE type = '" .. kind .. "' AND name = " .. sql.SQLStr(name))
			and true
		or false
end

---@api shared exact
---@param name string
---@return boolean
function sql.TableExists(name) return exists("table", name) end

---@api shared exact
---@param name string
---@return boolean
function sql.IndexExists(name) return exists("index", name) end

return sql
