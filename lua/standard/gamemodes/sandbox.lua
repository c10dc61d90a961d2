-- The gamemode. It draws no HUD of its own, but addons call its functions.

---@api shared value
GM.Name = "Sandbox"
---@api shared value
GM.Folder = "gamemodes/sandbox"
---@api shared value
GM.FolderName = "sandbox"
---@api shared value
GM.IsSandboxDerived = true

---@api shared value
DEATH_NOTICE_FRIENDLY_VICTIM = 1
---@api shared value
DEATH_NOTICE_FRIENDLY_ATTACKER = 2

---@api shared inert
function GM.Think() end

if SERVER then return GM end

---@api client approximate Always true.
---@return boolean
function GM.HUDShouldDraw() return true end

---@api client approximate Always true.
---@return boolean
function GM.PostProcessPermitted() return true end

---@api client approximate The gamemode's own HUD is not drawn.
function GM.HUDPaint() end

---@api client approximate The gamemode's own HUD is not drawn.
function GM.HUDPaintBackground() end

---@api client approximate The gamemode's own HUD is not drawn.
function GM.HUDDrawTargetID() end

---@api client approximate The gamemode's own HUD is not drawn.
function GM.HUDDrawPickupHistory() end

---@api client approximate The gamemode's own HUD is not drawn.
function GM.HUDDrawScoreBoard() end

---@api client approximate The gamemode's own HUD is not drawn.
function GM.DrawDeathNotice() end

---@api client approximate No tip is shown.
function AddWorldTip() end

return GM
