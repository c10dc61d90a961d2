-- `drive`: steering an entity in place of the player. Gamemodes ask it in each move, and nobody ever drives.

---@class (partial) DriveLibrary
local drive = {}
_G.drive = drive

---@api shared approximate Always false: nobody drives.
---@return boolean
function drive.CalcView() return false end

---@api shared approximate Always false: nobody drives.
---@return boolean
function drive.CreateMove() return false end

---@api shared approximate Always false: nobody drives.
---@return boolean
function drive.StartMove() return false end

---@api shared approximate Always false: nobody drives.
---@return boolean
function drive.Move() return false end

---@api shared approximate Always false: nobody drives.
---@return boolean
function drive.FinishMove() return false end

---@api shared approximate Nobody drives.
function drive.Register() end

---@api shared approximate Nobody drives.
function drive.PlayerStartDriving() end

---@api shared approximate Nobody drives.
function drive.PlayerStopDriving() end

return drive
