-- The methods of `ModelImage`.

local check = require("runtime.arguments").check
local stateOf = require("engine.panels.tree").stateOf

---@class (partial) Panel
local Panel = {}

---@api client approximate Body groups are ignored.
---@param model string
---@param skin? integer
function Panel:SetModel(model, skin)
	stateOf(self).icon =
		{ model = check(model, "string", 1, "SetModel"), skin = check(skin or 0, "number", 2, "SetModel") }
end

---@api client unverified
---@param picture string
function Panel:SetSpawnIcon(picture)
	local path = string.gsub(check(picture, "string", 1, "SetSpawnIcon"), "^materials/", "")
	stateOf(self).icon = { picture = path, skin = 0 }
end

---@api client approximate No icon is saved, so none is rebuilt.
function Panel:RebuildSpawnIcon() end

---@api client approximate No icon is saved, so none is rebuilt.
function Panel:RebuildSpawnIconEx() end

return Panel
