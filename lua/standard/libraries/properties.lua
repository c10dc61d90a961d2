-- `properties`.

---@class (partial) PropertiesLibrary
local properties = {}
_G.properties = properties

---@api shared approximate There is no context menu.
function properties.Add() end

return properties
