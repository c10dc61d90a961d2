-- `sql`: SQLite, with a database for each realm that lasts for the run.

local check = require("runtime.arguments").check
local native = require("runtime.native")
local realm = require("engine.realm")

---@class (partial) SqlLibrary
local sql = {}

---@alias SqlRow table<string, string|number>

if realm.isServer then native.forgetServerDatabase() end

---@param valueOf fun(cell: SqlCell): string|number|nil
---@param query string
---@param ... any
---@return SqlRow[]|false
local function run(valueOf, query, ...)
	local rows, complaint = native.runSql(query, ...)
	if not rows then
		-- This is where the game's `sql.LastError` looks.
		realm.globals.sql.m_strError = complaint
		return false
	end
	local found = {}
	for index, cells in ipairs(rows) do
		local row = {}
		for column, cell in next, cells do
			row[column] = valueOf(cell)
		end
		found[index] = row
	end
	return found
end

---@api shared approximate The database starts empty. It cannot attach a file, and its `now` is the real time.
---@param query string
---@return SqlRow[]|false|nil
function sql.Query(query)
	local rows = run(function(cell) return cell.text or "NULL" end, (check(query, "string", 1, "Query")))
	if rows and not rows[1] then return nil end
	return rows
end

---@api shared approximate A column named as a boolean gives 0 or 1, and a large integer loses precision.
---@param query string
---@param ... string|number|boolean|nil
---@return SqlRow[]|false
function sql.QueryTyped(query, ...)
	return run(function(cell) return cell.number or cell.text end, check(query, "string", 1, "QueryTyped"), ...)
end

return sql
