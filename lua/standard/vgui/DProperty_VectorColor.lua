-- A row's colour, held as a vector.

local derma = require("standard.libraries.derma")
local DProperty_Generic = require("standard.vgui.DProperty_Generic")

---@class DProperty_VectorColor: DProperty_Generic
local DProperty_VectorColor = {}

---@api client unverified
---@param settings table<string, any>
function DProperty_VectorColor:Setup(settings)
	DProperty_Generic.Setup(self, settings)
	self.Editor:SetEnabled(false)
	self.VectorValue = Vector(1, 1, 1)
	local swatch = vgui.Create("DButton", self)
	swatch:SetText("")
	swatch:SetWide(16)
	swatch:Dock(LEFT)
	swatch:DockMargin(0, 2, 4, 2)
	function swatch.Paint(_, width, height)
		surface.SetDrawColor(self.VectorValue:ToColor())
		surface.DrawRect(0, 0, width, height)
		surface.SetDrawColor(0, 0, 0, 150)
		surface.DrawOutlinedRect(0, 0, width, height)
	end
	function swatch.DoClick()
		local menu, combo = DermaMenu(), vgui.Create("DColorCombo")
		combo:SetColor(self.VectorValue:ToColor())
		function combo.OnValueChanged(_, color)
			self:SetValue(color:ToVector())
			self:ValueChanged(tostring(self.VectorValue))
		end
		menu:AddPanel(combo)
		menu:SetPaintBackground(false)
		menu:Open()
	end
end

---@api client unverified
---@param value Vector|string
function DProperty_VectorColor:SetValue(value)
	self.VectorValue = Vector(value)
	self.Editor:SetText(string.format("%.2f %.2f %.2f", self.VectorValue:Unpack()))
end

---@api panel DProperty_VectorColor client unverified
return derma.DefineControl("DProperty_VectorColor", "A row's colour", DProperty_VectorColor, "DProperty_Generic")
