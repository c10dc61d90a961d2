-- `matproxy`.

---@class (partial) MatproxyLibrary
local matproxy = {}
_G.matproxy = matproxy

---@api client (server too) approximate The proxy is never run, so its materials keep their first values.
function matproxy.Add() end

return matproxy
