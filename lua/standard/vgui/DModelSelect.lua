-- Icons of models, one of which is chosen.

local derma = require("standard.libraries.derma")
require("standard.vgui.DPanelSelect")

---@class DModelSelect: DPanelSelect
local DModelSelect = {}

---@api client unverified
function DModelSelect:Init() self:SetHeight(2) end

---The height is in rows of icons.
---@api client exact
---@param rows? number
function DModelSelect:SetHeight(rows) self:SetTall(66 * (rows or 2) + 2) end

---Each model has a table of the variables that choosing it sets. `convar` is set to its path.
---@api client exact
---@param models table<string, table<string, any>>
---@param convar? string
---@param isUnsorted? boolean
---@param ignoresVariables? boolean
function DModelSelect:SetModelList(models, convar, isUnsorted, ignoresVariables)
	for path, variables in (isUnsorted and pairs or SortedPairs)(models) do
		local icon, convars = vgui.Create("SpawnIcon"), table.Merge({}, ignoresVariables and {} or variables)
		if convar and convar ~= "" then convars[convar] = path end
		icon:SetModel(path)
		icon.Model = path
		self:AddPanel(icon, convars)
	end
end

---@api panel DModelSelect client exact
return derma.DefineControl("DModelSelect", "Icons of models", DModelSelect, "DPanelSelect")
