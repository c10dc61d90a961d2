-- A material, at its own size unless `AutoSize` is cleared.

require("standard.vgui.Button")

---@class MaterialPanel: DButton
---@field Material? IMaterial
---@field Alpha number
---@field AutoSize boolean
local MaterialPanel = { AutoSize = true, Alpha = 255 }

function MaterialPanel:Init()
	self:SetMouseInputEnabled(false)
	self:SetKeyboardInputEnabled(false)
end

---@param alpha number
function MaterialPanel:SetAlpha(alpha) self.Alpha = alpha end

---@param name string
function MaterialPanel:SetMaterial(name)
	local material = Material(name)
	self.Material, self.Width, self.Height = material, material:Width(), material:Height()
	self:InvalidateLayout()
end

function MaterialPanel:PerformLayout()
	if self.Material and self.AutoSize then self:SetSize(self.Width, self.Height) end
end

---@param width integer
---@param height integer
---@return boolean
function MaterialPanel:Paint(width, height)
	if not self.Material then return true end
	surface.SetMaterial(self.Material)
	surface.SetDrawColor(255, 255, 255, self.Alpha)
	surface.DrawTexturedRect(0, 0, width, height)
	return true
end

-- `derma.DefineControl` would replace the global `Material`.
---@api panel Material client exact
return vgui.Register("Material", MaterialPanel, "Button")
