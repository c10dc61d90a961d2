-- `sql`.

---@class (partial) SqlLibrary
local sql = {}

---@api shared approximate There is no database: nothing is stored or found.
function sql.Query() end

return sql
