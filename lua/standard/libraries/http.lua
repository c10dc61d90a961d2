-- `http`.

---@class (partial) HttpLibrary
local http = {}
_G.http = http

---@api shared approximate Nothing is sent, and neither callback is called.
function http.Fetch() end

---@api shared approximate Nothing is sent, and neither callback is called.
function http.Post() end

return http
