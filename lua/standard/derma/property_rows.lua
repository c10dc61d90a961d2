-- The rows of a `DProperties`, and the categories that hold them.

require("standard.libraries.vgui")

---@class PropertyRow: Panel
---@field Label DLabel
---@field Container Panel
---@field Inner? DProperty_Generic
---@field DataChanged? fun(row: PropertyRow, value: any)
local Row = {}

function Row:Init()
	self:Dock(TOP)
	self:SetTall(20)
	self.Label, self.Container = vgui.Create("DLabel", self), vgui.Create("Panel", self)
	self.Label:Dock(LEFT)
	self.Label:DockMargin(4, 2, 2, 2)
	function self.Label.UpdateColours(label, skin) label:SetTextStyleColor(skin.Colours.Properties.Label_Normal) end
	self.Container:Dock(FILL)
end

---Gives the row the editor `DProperty_<kind>`, or a field of text if there is none.
---@param kind string
---@param settings? table<string, any>
function Row:Setup(kind, settings)
	self.Container:Clear()
	local inner = vgui.Create(
		vgui.GetControlTable("DProperty_" .. kind) and "DProperty_" .. kind or "DProperty_Generic",
		self.Container
	)
	self.Inner = inner
	inner:SetRow(self)
	inner:Dock(FILL)
	inner:Setup(settings or {})
end

---@param value any
function Row:SetValue(value)
	if self.CacheValue == value then return end
	self.CacheValue = value
	if self.Inner then self.Inner:SetValue(value) end
end

---@param isEnabled boolean
function Row:SetEnabled(isEnabled)
	FindMetaTable("Panel").SetEnabled(self, isEnabled)
	if self.Inner then self.Inner:SetEnabled(isEnabled) end
end

---@param width integer
function Row:PerformLayout(width) self.Label:SetWide(width * 0.45) end

---@param width integer
---@param height integer
function Row:Paint(width, height)
	local colours = self:GetSkin().Colours.Properties
	if self.Inner and self.Inner:IsEditing() then
		surface.SetDrawColor(colours.Column_Selected)
		surface.DrawRect(0, 0, width * 0.45, height)
	end
	surface.SetDrawColor(colours.Border)
	surface.DrawRect(width * 0.45, 0, 1, height)
	surface.DrawRect(width - 1, 0, 1, height)
	surface.DrawRect(0, height - 1, width, 1)
end

---@class PropertyCategory: Panel
---@field Rows table<string, PropertyRow?>
local Category = {}

function Category:Init()
	self:Dock(TOP)
	self.Rows, self.Header, self.Container = {}, vgui.Create("Panel", self), vgui.Create("Panel", self)
	self.Header:Dock(TOP)
	self.Label, self.Expand = vgui.Create("DLabel", self.Header), vgui.Create("DExpandButton", self.Header)
	self.Label:Dock(FILL)
	self.Label:DockMargin(4, 0, 0, 0)
	function self.Label.UpdateColours(label, skin) label:SetTextStyleColor(skin.Colours.Properties.Title) end
	self.Expand:Dock(LEFT)
	self.Expand:SetWide(16)
	self.Expand:DockMargin(0, 4, 0, 4)
	self.Expand:SetExpanded(true)
	function self.Expand.DoClick()
		self.Container:ToggleVisible()
		self.Expand:SetExpanded(self.Container:IsVisible())
	end
	self.Container:Dock(TOP)
	self.Container:DockMargin(16, 0, 0, 0)
	function self.Container.PerformLayout(container) container:SizeToChildren(false, true) end
	function self.Container.Paint(_, width, height)
		surface.SetDrawColor(self:GetSkin().Colours.Properties.Column_Normal)
		surface.DrawRect(0, 0, width, height)
	end
end

---@param name string
---@param creates? boolean
---@return PropertyRow?
function Category:GetRow(name, creates)
	if creates and not IsValid(self.Rows[name]) then
		local row = vgui.CreateFromTable(Row, self.Container)
		row.Label:SetText(name)
		self.Rows[name] = row
	end
	return self.Rows[name]
end

function Category:PerformLayout() self:SizeToChildren(false, true) end

---@param width integer
---@param height integer
function Category:Paint(width, height)
	surface.SetDrawColor(self:GetSkin().Colours.Properties.Border)
	surface.DrawRect(0, 0, width, height)
end

return { Row = vgui.RegisterTable(Row), Category = vgui.RegisterTable(Category) }
