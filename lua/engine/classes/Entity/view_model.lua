-- What only a view model does.

local check = require("runtime.arguments").check
local handles = require("engine.entities.handles")
local viewModels = require("engine.weapons.view_models")

local stateOf = handles.stateOf

---@class (partial) Entity
local Entity = {}

---@api shared unverified
---@return integer?
function Entity:ViewModelIndex() return stateOf(self).viewModelSlot end

---@api shared approximate The view model belongs to whichever weapon is in hand.
---@param path string
function Entity:SetWeaponModel(path)
	if stateOf(self).viewModelSlot then
		viewModels.setModel(stateOf(self), check(path, "string", 1, "SetWeaponModel"))
	end
end

return Entity
