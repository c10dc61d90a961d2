-- The types of ammunition that scripts add.

local check = require("standard.arguments").check

---@class (partial) GameLibrary
local game = game

---@type AmmoData[]
local added = {}

---@api shared exact
---@param kind AmmoData
function game.AddAmmoType(kind)
	local name = check(check(kind, "table", 1, "AddAmmoType").name, "string", 1, "AddAmmoType")
	for index, known in ipairs(added) do
		if string.lower(known.name) == string.lower(name) then
			added[index] = kind
			return
		end
	end
	added[#added + 1] = kind
end

---@api shared approximate In the order in which they were added; the game sorts them by name.
---@return AmmoData[]
function game.BuildAmmoTypes() return added end

return game, { [added] = 1 }
