-- `killicon`. There are none.

---@class (partial) KilliconLibrary
local killicon = {}
_G.killicon = killicon

---@api client (server too) approximate The icon is not kept.
function killicon.Add() end

---@api client (server too) approximate The icon is not kept.
function killicon.AddAlias() end

---@api client (server too) approximate The icon is not kept.
function killicon.AddFont() end

---@api client (server too) approximate The icon is not kept.
function killicon.AddTexCoord() end

---@api client (server too) approximate Always false.
---@return boolean
function killicon.Exists() return false end

---@api client (server too) approximate There are no kill icons, so none has a size.
---@return integer
---@return integer
function killicon.GetSize() return 0, 0 end

---@api client (server too) approximate There are no kill icons, so none is drawn.
function killicon.Draw() end

---@api client (server too) approximate There are no kill icons, so none is drawn.
function killicon.Render() end

return killicon
