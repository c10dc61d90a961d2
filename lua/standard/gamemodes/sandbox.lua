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
GM.Author = "TEAM GARRY"
---@api shared value
GM.Email = "teamgarry@garrysmod.com"
---@api shared value
GM.Website = "www.garrysmod.com"
---@api shared value
GM.TeamBased = false

---@api shared value
DEATH_NOTICE_FRIENDLY_VICTIM = 1
---@api shared value
DEATH_NOTICE_FRIENDLY_ATTACKER = 2

---@api shared inert
function GM.Think() end

-- The base gamemode has the same functions, and keeps them when a script replaces the sandbox's.
---@type ScriptedClass
local base = { Name = "Base Gamemode", Author = "Garry Newman", Folder = "gamemodes/base", FolderName = "base" }

---@api shared value
GM.BaseClass = setmetatable({}, { __index = base })

---@return ScriptedClass
local function finish()
	for key, value in pairs(GM) do
		if type(value) == "function" then base[key] = value end
	end
	return GM
end

if SERVER then return finish() end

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

return finish()
