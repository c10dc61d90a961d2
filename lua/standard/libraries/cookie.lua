-- `cookie`. Cookies last for the run.

---@class (partial) CookieLibrary
local cookie = {}
_G.cookie = cookie

---@type table<string, string?>
local cookies = {}

---@api shared exact
---@param name string
---@param value any
function cookie.Set(name, value) cookies[name] = value ~= nil and tostring(value) or nil end

---@api shared unverified
---@param name string
function cookie.Delete(name) cookies[name] = nil end

---@api shared exact
---@param name string
---@param default? any
---@return any
function cookie.GetString(name, default) return cookies[name] or default end

---@api shared exact
---@param name string
---@param default? any
---@return any
function cookie.GetNumber(name, default) return tonumber(cookies[name]) or default end

return cookie, { [cookies] = 1 }
