-- `spawnmenu`.

---@class (partial) SpawnmenuLibrary
local spawnmenu = spawnmenu or {}
_G.spawnmenu = spawnmenu

---@api client (server too) approximate There is no spawn menu.
function spawnmenu.AddCreationTab() end

---@api client (server too) approximate There is no spawn menu.
function spawnmenu.AddContentType() end

---@api client (server too) approximate There is no spawn menu.
function spawnmenu.AddPropCategory() end

---@api client (server too) approximate There is no spawn menu.
function spawnmenu.AddToolCategory() end

---@api client (server too) approximate There is no spawn menu.
function spawnmenu.AddToolMenuOption() end

---@api client (server too) approximate There is no spawn menu.
function spawnmenu.AddToolTab() end

---@api client (server too) approximate There is no spawn menu.
function spawnmenu.ActivateTool() end

---@api client (server too) approximate There is no spawn menu.
---@return any[]
function spawnmenu.GetTools() return {} end

---@api client (server too) approximate There is no spawn menu.
---@return any[]
function spawnmenu.GetToolMenu() return {} end

---@api client (server too) approximate There is no spawn menu.
---@return any[]
function spawnmenu.GetCreationTabs() return {} end

---@api client (server too) approximate There is no spawn menu.
---@return any[]
function spawnmenu.GetPropTable() return {} end

return spawnmenu
