-- `system`: a Windows desktop.

local native = require("runtime.native")

---@class (partial) SystemLibrary
local system = {}

---@api shared approximate Always true.
---@return boolean
function system.IsWindows() return true end

---@api shared approximate Always true.
---@return boolean
function system.HasFocus() return true end

---@api client approximate Always true.
---@return boolean
function system.IsWindowed() return true end

---@api shared approximate Always false.
---@return boolean
function system.IsLinux() return false end

---@api shared approximate Always false.
---@return boolean
function system.IsOSX() return false end

---@api shared approximate Always "US".
---@return string
function system.GetCountry() return "US" end

---@api shared approximate Always 255.
---@return integer
function system.BatteryPower() return 255 end

---@api shared approximate The same as `CurTime`.
system.AppTime = native.CurTime
---@api shared approximate The same as `CurTime`.
system.UpTime = native.CurTime

---@api shared approximate The same as `os.time`.
---@return integer
function system.SteamTime() return require("engine.libraries.os").time() end

---@api client inert
function system.FlashWindow() end

return system
