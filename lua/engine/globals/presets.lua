-- The files behind the game's `presets` library.

local native = require("runtime.native")
local order = require("runtime.order")

local globals = {}

local FOLDER = "settings/presets/"

---@alias Preset table<string, string|number>

---@param group string
---@return table<string, Preset>
local function readGroup(group)
	local presets = {}
	for file, isFolder in order.pairs(native.listFolder(FOLDER .. group, "GAME")) do
		local text = not isFolder and native.readFile(FOLDER .. group .. "/" .. file, "GAME")
		local name = text and string.match(text, '^%s*"([^"]*)"')
		if text and name then presets[name] = native.util.KeyValuesToTable(text) end
	end
	return presets
end

---@api client unverified
---@return table<string, table<string, Preset>>
function globals.LoadPresets()
	local groups = {}
	for group, isFolder in order.pairs(native.listFolder(FOLDER, "GAME")) do
		if isFolder then groups[group] = readGroup(group) end
	end
	return groups
end

---@api client approximate Nothing is saved.
function globals.SavePresets() end

return globals
