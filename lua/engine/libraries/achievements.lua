-- `achievements`. The player has none.

---@class AchievementsLibrary
local achievements = {}

---@api client inert
function achievements.BalloonPopped() end

---@api client inert
function achievements.EatBall() end

---@api client inert
function achievements.IncBaddies() end

---@api client inert
function achievements.IncBystander() end

---@api client inert
function achievements.IncGoodies() end

---@api client inert
function achievements.Remover() end

---@api client inert
function achievements.SpawnMenuOpen() end

---@api client inert
function achievements.SpawnedNPC() end

---@api client inert
function achievements.SpawnedProp() end

---@api client inert
function achievements.SpawnedRagdoll() end

---@api client approximate There are no achievements.
---@return integer
function achievements.Count() return 0 end

---@api client approximate There are no achievements.
---@return integer
function achievements.GetCount() return 0 end

---@api client approximate There are no achievements.
---@return integer
function achievements.GetGoal() return 0 end

---@api client approximate There are no achievements.
---@return string
function achievements.GetName() return "" end

---@api client approximate There are no achievements.
---@return string
function achievements.GetDesc() return "" end

---@api client approximate There are no achievements.
---@return boolean
function achievements.IsAchieved() return false end

return achievements
