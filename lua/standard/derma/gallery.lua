-- What `MatSelect` and `PropSelect` share: pictures in rows, one of which a variable names.

local gallery = {}

---@class Gallery: ContextBase
---@field List DPanelList
---@field Controls Panel[]
---@field Height number In rows.
---@field CurrentValue? string
---@field Chosen? Panel

local PADDING, SPACING = 3, 1

---@param self Gallery
function gallery.init(self)
	self.Controls, self.Height, self.List = {}, 2, vgui.Create("DPanelList", self)
	self.List:EnableHorizontal(true)
	self.List:EnableVerticalScrollbar()
	self.List:SetPadding(PADDING)
	self.List:SetSpacing(SPACING)
end

---A click on the picture sets the gallery's variable to `value`, and each of `convars` to its own.
---@param self Gallery
---@param picture DButton
---@param value any
---@param convars? table<string, any>
function gallery.add(self, picture, value, convars)
	picture.Value = value
	function picture.DoClick()
		for name, setting in pairs(convars or {}) do
			RunConsoleCommand(name, setting)
		end
		if self.ConVarValue and self.ConVarValue ~= "" then RunConsoleCommand(self.ConVarValue, value) end
		self.Chosen = picture
	end
	function picture.PaintOver(_, width, height)
		if self.Chosen ~= picture then return end
		surface.SetDrawColor(255, 200, 0)
		surface.DrawOutlinedRect(0, 0, width, height, 3)
	end
	table.insert(self.Controls, picture)
	self.List:AddItem(picture)
	self.CurrentValue = nil
	self:InvalidateLayout()
end

---@param self Gallery
---@param value string
---@return Panel?
function gallery.find(self, value)
	for _, picture in ipairs(self.Controls) do
		if tostring(picture.Value) == value then return picture end
	end
	return nil
end

---@param self Gallery
---@param value string
function gallery.choose(self, value)
	self.CurrentValue, self.Chosen = value, gallery.find(self, value)
end

---@param self Gallery
function gallery.follow(self)
	local value = self.ConVarValue and GetConVarString(self.ConVarValue)
	if value and value ~= self.CurrentValue then gallery.choose(self, value) end
end

---The width that a fraction of a row gives each picture.
---@param self Gallery
---@param fraction number
---@return number
function gallery.share(self, fraction) return (self:GetWide() - 2 * PADDING) * fraction - SPACING end

---Puts the list at `top`, with room for the gallery's rows, or else for all its pictures.
---@param self Gallery
---@param top number
---@param rowHeight? number
function gallery.arrange(self, top, rowHeight)
	local list = self.List
	list:SetPos(0, top)
	list:SetWide(self:GetWide())
	list:SetAutoSize(rowHeight == nil)
	if rowHeight then list:SetTall(self.Height * (rowHeight + SPACING) + 2 * PADDING - SPACING) end
	list:InvalidateLayout(true)
	self:SetTall(top + list:GetTall() + 5)
end

return gallery
