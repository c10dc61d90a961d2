-- `resource`. There is no client to download anything.

---@class (partial) ResourceLibrary
local resource = {}

---@api server (client too) inert
function resource.AddFile() end

---@api server (client too) inert
function resource.AddSingleFile() end

---@api server (client too) inert
function resource.AddWorkshop() end

return resource
