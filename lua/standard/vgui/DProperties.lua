-- Named values to edit, in categories.

local Category = require("standard.derma.property_rows").Category
local derma = require("standard.libraries.derma")

---@class DProperties: Panel
---@field Categories table<string, PropertyCategory?>
local DProperties = {}

---@api client unverified
function DProperties:Init() self.Categories = {} end

---@api client unverified
---@return DScrollPanel
function DProperties:GetCanvas()
	if not IsValid(self.Canvas) then
		self.Canvas = vgui.Create("DScrollPanel", self)
		self.Canvas:Dock(FILL)
	end
	return self.Canvas
end

---@api client unverified
function DProperties:Clear()
	self:GetCanvas():Clear()
	self.Categories = {}
end

---@api client exact
---@param name string
---@param creates? boolean
---@return PropertyCategory?
function DProperties:GetCategory(name, creates)
	if creates and not IsValid(self.Categories[name]) then
		local category = vgui.CreateFromTable(Category, self:GetCanvas())
		category.Label:SetText(name)
		self.Categories[name] = category
	end
	return self.Categories[name]
end

---@api client exact
---@param category string
---@param name string
---@return PropertyRow?
function DProperties:CreateRow(category, name) return assert(self:GetCategory(category, true)):GetRow(name, true) end

---@api panel DProperties client exact
return derma.DefineControl("DProperties", "Named values to edit", DProperties, "Panel")
