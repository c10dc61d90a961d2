-- Models to choose from.

local ContextBase = require("standard.vgui.ContextBase")
local derma = require("standard.libraries.derma")
local gallery = require("standard.derma.gallery")

---@class PropSelect: Gallery
local PropSelect = {}

---@api client unverified
PropSelect.Init = gallery.init
---@api client exact
PropSelect.FindModelByValue = gallery.find
---@api client unverified
PropSelect.FindAndSelectButton = gallery.choose
---@api client unverified
PropSelect.TestForChanges = gallery.follow

---@param self PropSelect
---@param value any
---@param model string
---@param skin? integer
---@param convars? table<string, any>
---@return SpawnIcon
local function addIcon(self, value, model, skin, convars)
	local icon = vgui.Create("SpawnIcon", self)
	icon:SetModel(model, skin)
	icon.Model = model
	gallery.add(self, icon, value, convars)
	return icon
end

---@api client unverified
---@param model string
---@param convars? table<string, any>
---@return SpawnIcon
function PropSelect:AddModel(model, convars) return addIcon(self, model, model, nil, convars) end

---@api client unverified
---@param value any
---@param model string
---@param skin? integer
---@return SpawnIcon
function PropSelect:AddModelEx(value, model, skin) return addIcon(self, value, model, skin) end

---`models` has each path's variables. `modelstable` has a `model` and a `skin` for each value.
---@api client unverified
---@param settings table<string, any>
function PropSelect:ControlValues(settings)
	ContextBase.ControlValues(self, settings)
	self.Height = settings.height or self.Height
	for model, convars in SortedPairs(settings.models or {}) do
		self:AddModel(model, convars)
	end
	for value, entry in SortedPairs(settings.modelstable or {}) do
		self:AddModelEx(value, entry.model, entry.skin)
	end
end

---@api client unverified
function PropSelect:PerformLayout()
	self.Label:SetPos(5, 5)
	self.Label:SetWide(self:GetWide())
	gallery.arrange(self, 30, self.Height > 0 and 64 or nil)
end

---@api panel PropSelect client unverified
return derma.DefineControl("PropSelect", "Models to choose from", PropSelect, "ContextBase")
