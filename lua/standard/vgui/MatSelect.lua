-- Materials to choose from.

local derma = require("standard.libraries.derma")
local gallery = require("standard.derma.gallery")
require("standard.vgui.ContextBase")

---@class MatSelect: Gallery
---@field ItemWidth number
---@field ItemHeight number
---@field m_bSizeToContent boolean
local MatSelect = { ItemWidth = 128, ItemHeight = 128, m_bSizeToContent = false }

---@api client unverified
---@return boolean
function MatSelect:GetAutoHeight() return self.m_bSizeToContent end

---@api client unverified
---@param value boolean
function MatSelect:SetAutoHeight(value)
	self.m_bSizeToContent = tobool(value)
	self:InvalidateLayout()
end

---@api client unverified
MatSelect.Init = gallery.init
---@api client exact
MatSelect.FindMaterialByValue = gallery.find
---@api client unverified
MatSelect.FindAndSelectMaterial = gallery.choose
---@api client unverified
MatSelect.TestForChanges = gallery.follow

---A size of 1 or less is a fraction of the gallery's width.
---@api client unverified
---@param width number
function MatSelect:SetItemWidth(width) self.ItemWidth = width end

---@api client unverified
---@param height number
function MatSelect:SetItemHeight(height) self.ItemHeight = height end

---@api client unverified
---@param rows number
function MatSelect:SetNumRows(rows) self.Height = rows end

---@api client unverified
---@param label string
---@param path string
---@param value any
---@param convars? table<string, any>
---@return DImageButton
function MatSelect:AddMaterialEx(label, path, value, convars)
	local picture = vgui.Create("DImageButton", self)
	picture:SetOnViewMaterial(path, "models/wireframe")
	picture:SetTooltip(label)
	gallery.add(self, picture, value or path, convars)
	return picture
end

---@api client unverified
---@param label string
---@param path string
---@return DImageButton
function MatSelect:AddMaterial(label, path) return self:AddMaterialEx(label, path, path) end

---An option is a path, or a table of a `material`, a `value` and other variables.
---@api client unverified
---@param settings table<string, any>
function MatSelect:ControlValues(settings)
	self:SetConVar(settings.convar)
	self.Height = settings.rows or self.Height
	self.ItemWidth, self.ItemHeight = settings.width or self.ItemWidth, settings.height or self.ItemHeight
	for label, option in SortedPairs(settings.options or {}) do
		local convars = istable(option) and table.LowerKeyNames(option) or { material = option }
		local path, value = convars.material, convars.value
		convars.material, convars.value = nil, nil
		self:AddMaterialEx(isstring(label) and label or path, path, value, convars)
	end
end

---@api client unverified
function MatSelect:PerformLayout()
	local width = self.ItemWidth <= 1 and gallery.share(self, self.ItemWidth) or self.ItemWidth
	local height = self.ItemHeight <= 1 and gallery.share(self, self.ItemHeight) or self.ItemHeight
	for _, picture in ipairs(self.Controls) do
		picture:SetSize(width, height)
	end
	gallery.arrange(self, 0, not self.m_bSizeToContent and height or nil)
end

---@api panel MatSelect client unverified
return derma.DefineControl("MatSelect", "Materials to choose from", MatSelect, "ContextBase")
