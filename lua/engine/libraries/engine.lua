-- `engine`.

local content = require("engine.world.content")
local gamemodes = require("engine.gamemodes")
local native = require("runtime.native")

---@class (partial) EngineLibrary
local engine = {}

---@api client approximate Always false.
---@return boolean
function engine.IsPlayingDemo() return false end

---@api client approximate Always false.
---@return boolean
function engine.IsRecordingDemo() return false end

---@api shared approximate Always empty.
---@return any[]
function engine.GetAddons() return {} end

---@api shared approximate Always empty.
---@return any[]
function engine.GetGames() return {} end

---@api shared approximate There is one tick in each frame.
---@return number
function engine.TickInterval() return 1 / 60 end

---@api client approximate There is one tick in each frame.
---@return number
function engine.ServerFrameTime() return 1 / 60 end

---@api shared approximate There is one tick in each frame.
engine.TickCount = native.FrameNumber
---@api shared unverified
engine.AbsoluteFrameTime = native.FrameTime

---@api shared unverified
---@return string
function engine.ActiveGamemode() return content.gamemode.name end

---@api shared approximate Lists those that have a folder among the mounts.
---@return table<string, string|boolean>[]
function engine.GetGamemodes()
	local found = {}
	for index, name in ipairs(native.gamemodeNames()) do
		local described = gamemodes.describe(name)
		found[index] = {
			name = name,
			title = tostring(described.title or name),
			maps = tostring(described.maps or ""),
			workshopid = tostring(described.workshopid or ""),
			menusystem = described.menusystem == 1,
		}
	end
	return found
end

return engine
