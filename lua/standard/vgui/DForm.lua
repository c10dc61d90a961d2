-- A category of labelled controls for console variables.

local children = require("standard.derma.children")
local derma = require("standard.libraries.derma")
require("standard.vgui.DCollapsibleCategory")

---@class DForm: DCollapsibleCategory
---@field Items DSizeToContents[] The rows.
---@field m_iSpacing number
---@field m_Padding number
local DForm = { m_iSpacing = 4, m_Padding = 10 }

local LABEL_WIDTH, PADDING = 100, 10

---@api client unverified
---@return boolean?
function DForm:GetAutoSize() return self.m_bSizeToContents end

---@api client unverified
---@param value boolean
function DForm:SetAutoSize(value) self.m_bSizeToContents = tobool(value) end

---@api client unverified
---@return number
function DForm:GetSpacing() return self.m_iSpacing end

---@api client unverified
---@param value number
function DForm:SetSpacing(value) self.m_iSpacing = value end

---@api client unverified
---@return number
function DForm:GetPadding() return self.m_Padding end

---@api client unverified
---@param value number
function DForm:SetPadding(value) self.m_Padding = value end

---@api client unverified
function DForm:Init() self.Items = {} end

---@api client unverified
---@param name string
function DForm:SetName(name) self:SetLabel(name) end

---@api client exact
function DForm:Clear()
	for _, row in ipairs(self.Items) do
		if IsValid(row) then row:Remove() end
	end
	self.Items = {}
end

---@api client unverified
function DForm:Rebuild() end

---@param self DForm
---@return DSizeToContents
local function addRow(self)
	local row = vgui.Create("DSizeToContents", self)
	row:SetSizeX(false)
	row:Dock(TOP)
	table.insert(self.Items, row)
	return row
end

---@api client exact
---@param left Panel
---@param right? Panel
function DForm:AddItem(left, right)
	local row = addRow(self)
	row:DockPadding(PADDING, PADDING, PADDING, 0)
	left:SetParent(row)
	if not (right and right:IsValid()) then return left:Dock(TOP) end
	left:Dock(LEFT)
	left:SetSize(LABEL_WIDTH, 20)
	right:SetParent(row)
	right:SetPos(LABEL_WIDTH + PADDING, 0)
end

---@param self DForm
---@param text string
---@param class string
---@param convar? string
---@return any
---@return DLabel
local function addLabelled(self, text, class, convar)
	local label, control = children.darkLabel(self, text), vgui.Create(class, self)
	control:SetConVar(convar)
	self:AddItem(label, control)
	return control, label
end

---@api client exact
---@param text string
---@param convar? string
---@return DTextEntry
---@return DLabel
function DForm:TextEntry(text, convar)
	local entry, label = addLabelled(self, text, "DTextEntry", convar)
	entry:Dock(TOP)
	return entry, label
end

---@api client exact
---@param text string
---@param convar? string
---@return DComboBox
---@return DLabel
function DForm:ComboBox(text, convar)
	local box, label = addLabelled(self, text, "DComboBox", convar)
	box:Dock(FILL)
	function box.OnSelect(_, _, choice, data) box:ConVarChanged(data or choice) end
	return box, label
end

---@api client unverified
---@param text string
---@param convar string?
---@param least number
---@param most number
---@param decimals? integer
---@return DNumberWang
---@return DLabel
function DForm:NumberWang(text, convar, least, most, decimals)
	local field, label = addLabelled(self, text, "DNumberWang", convar)
	field:SetMinMax(least, most)
	field:SetDecimals(decimals or field:GetDecimals())
	field:SizeToContents()
	return field, label
end

---@api client exact
---@param text string
---@param convar string?
---@param least number
---@param most number
---@param decimals? integer
---@return DNumSlider
function DForm:NumSlider(text, convar, least, most, decimals)
	local slider = vgui.Create("DNumSlider", self)
	slider:SetText(text)
	slider:SetDark(true)
	slider:SetMinMax(least, most)
	slider:SetDecimals(decimals or slider:GetDecimals())
	slider:SetConVar(convar)
	local variable = convar and GetConVar(convar)
	if variable then slider:SetDefaultValue(tonumber(variable:GetDefault())) end
	self:AddItem(slider)
	return slider
end

---@api client exact
---@param text string
---@param convar? string
---@return DCheckBoxLabel
function DForm:CheckBox(text, convar)
	local box = vgui.Create("DCheckBoxLabel", self)
	box:SetText(text)
	box:SetDark(true)
	box:SetConVar(convar)
	self:AddItem(box)
	return box
end

---@api client exact
---@param text string
---@param command? string
---@param ... any
---@return DButton
function DForm:Button(text, command, ...)
	local button = vgui.Create("DButton", self)
	button:SetText(text)
	if command then button:SetConsoleCommand(command, ...) end
	self:AddItem(button)
	return button
end

---Each model is a path with a table of variables, or a value with a table that has its `model`.
---@api client exact
---@param text string
---@param convar? string
---@param models table<any, table<string, any>>
---@param rows? integer
---@return PropSelect
function DForm:PropSelect(text, convar, models, rows)
	local props, _, sample = vgui.Create("PropSelect", self), next(models)
	local key = sample and sample.model and "modelstable" or "models"
	props:ControlValues({ label = text, convar = convar, height = rows, [key] = models })
	self:AddItem(props)
	return props
end

---@api client unverified
---@return DPanelSelect
function DForm:PanelSelect()
	local list = vgui.Create("DPanelSelect", self)
	self:AddItem(list)
	return list
end

---@param parent Panel
---@param text string
---@param alignment integer
---@param indent integer
---@return DLabel
local function paragraph(parent, text, alignment, indent)
	local label = children.darkLabel(parent, text)
	label:SetWrap(true)
	label:SetAutoStretchVertical(true)
	label:SetContentAlignment(alignment)
	label:Dock(TOP)
	label:DockMargin(indent, 0, indent, 8)
	return label
end

---@api client exact
---@param text string
---@return DLabel
function DForm:Help(text)
	local label = paragraph(self, text, 7, 8)
	self:AddItem(label)
	return label
end

---@api client exact
---@param text string
---@return DLabel
function DForm:ControlHelp(text)
	local label = paragraph(addRow(self), text, 5, 32)
	label:SetTextColor(self:GetSkin().Colours.Tree.Hover)
	return label
end

---@api panel DForm client exact
return derma.DefineControl("DForm", "A category of labelled", DForm, "DCollapsibleCategory")
