-- The engine's part of `spawnmenu`: the lists of props, which are text files.

local check = require("runtime.arguments").check
local native = require("runtime.native")
local order = require("runtime.order")

---@class (partial) SpawnmenuLibrary
local spawnmenu = {}

local DEFAULT_LISTS = "settings/spawnlist_default/"

---@api client approximate Reads the game's default lists, never the player's own.
---@param callback fun(file: string, name: string, contents: AnyTable, ...: any)
function spawnmenu.PopulateFromTextFiles(callback)
	check(callback, "function", 1, "PopulateFromTextFiles")
	for file, isFolder in order.pairs(native.listFolder(DEFAULT_LISTS, "GAME")) do
		local text = not isFolder and native.readFile(DEFAULT_LISTS .. file, "GAME")
		local list = text and native.util.KeyValuesToTable(text) or {}
		if list.name then
			local contents, needed = list.contents or {}, list.needsapp or ""
			callback(
				DEFAULT_LISTS .. file,
				tostring(list.name),
				contents,
				list.icon,
				list.id,
				list.parentid,
				needed
			)
		end
	end
end

---@api client approximate Nothing is saved.
function spawnmenu.SaveToTextFiles() end

return spawnmenu
