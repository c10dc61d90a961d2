-- Derma's simple controls. Each method here is called as `panel:Method(...)`.
local lib, realm = ...

local define, ENGINE = realm.panels.defineControl, realm.metatables.Panel

local function nothing() end

---Adds the accessors that several controls share.
local function withBackground(class)
	AccessorFunc(class, "m_bBackground", "PaintBackground", FORCE_BOOL)
	AccessorFunc(class, "m_bBackground", "DrawBackground", FORCE_BOOL)
	AccessorFunc(class, "m_bgColor", "BackgroundColor")
	class.SetDisabled = function(self, isDisabled) self:SetEnabled(not isDisabled) end
	class.GetDisabled = function(self) return not self:IsEnabled() end
	return class
end

local PANEL = withBackground({ m_bBackground = true, PerformLayout = nothing, UpdateColours = nothing })
AccessorFunc(PANEL, "m_bTabbingDisabled", "TabbingDisabled", FORCE_BOOL)
Derma_Hook(PANEL, "Paint", "Paint", "Panel")
define("DPanel", PANEL, "Panel")

local LABEL = withBackground({
	DoClick = nothing,
	DoRightClick = nothing,
	DoMiddleClick = nothing,
	DoDoubleClick = nothing,
	OnToggled = nothing,
})
AccessorFunc(LABEL, "m_bDark", "Dark", FORCE_BOOL)
AccessorFunc(LABEL, "m_bBright", "Bright", FORCE_BOOL)
AccessorFunc(LABEL, "m_bHighlight", "Highlight", FORCE_BOOL)
AccessorFunc(LABEL, "m_bAutoStretchVertical", "AutoStretchVertical", FORCE_BOOL)
AccessorFunc(LABEL, "m_bIsToggle", "IsToggle", FORCE_BOOL)
AccessorFunc(LABEL, "m_bToggle", "Toggle", FORCE_BOOL)
AccessorFunc(LABEL, "m_bDoubleClicking", "DoubleClickingEnabled", FORCE_BOOL)
lib.approximate("DLabel:", "SetDoubleClickingEnabled", "Stored; a double click is always two clicks.")
AccessorFunc(LABEL, "m_colText", "TextColor")
AccessorFunc(LABEL, "m_colTextStyle", "TextStyleColor")
LABEL.SetColor, LABEL.SetFont = LABEL.SetTextColor, ENGINE.SetFontInternal

function LABEL:Init()
	self:SetMouseInputEnabled(false)
	self:SetKeyboardInputEnabled(false)
	self:SetTall(20)
	self:SetFont("DermaDefault")
	self:SetText("Label")
end

---@return Color
function LABEL:GetColor() return self.m_colText or self.m_colTextStyle or self:GetSkin().Colours.Label.Default end

---@param skin table
function LABEL:UpdateColours(skin)
	local shade = self.m_bBright and "Bright" or self.m_bDark and "Dark" or self.m_bHighlight and "Highlight" or "Default"
	self:SetTextStyleColor(skin.Colours.Label[shade])
end

---Runs just before the text is drawn.
function LABEL:ApplySchemeSettings()
	self:UpdateColours(self:GetSkin())
	self:SetFGColor(self:GetColor())
end

function LABEL:PerformLayout()
	if self.m_bAutoStretchVertical then self:SizeToContentsY() end
end

function LABEL:Toggle()
	if not self.m_bIsToggle then return end
	self:SetToggle(not self.m_bToggle)
	self:OnToggled(self.m_bToggle)
end

function LABEL:OnMousePressed()
	if not self:IsEnabled() then return end
	self.Depressed = true
	self:MouseCapture(true)
end

local CLICKS = { [MOUSE_LEFT] = "DoClick", [MOUSE_RIGHT] = "DoRightClick", [MOUSE_MIDDLE] = "DoMiddleClick" }

---@param button integer
function LABEL:OnMouseReleased(button)
	local isClick = self.Depressed and self:IsHovered() and CLICKS[button]
	self.Depressed = nil
	self:MouseCapture(false)
	if isClick and button == MOUSE_LEFT then self:Toggle() end
	if isClick then self[CLICKS[button]](self) end
end
define("DLabel", LABEL, "Label")

---@param text string
---@param parent? Panel
---@return Panel
function Label(text, parent)
	local label = vgui.Create("DLabel", parent)
	label:SetText(text)
	return label
end

local IMAGE = {}
AccessorFunc(IMAGE, "m_Color", "ImageColor")
AccessorFunc(IMAGE, "m_bKeepAspect", "KeepAspect", FORCE_BOOL)
AccessorFunc(IMAGE, "m_Material", "Material")

function IMAGE:Init()
	self:SetImageColor(Color(255, 255, 255))
	self:SetMouseInputEnabled(false)
	self:SetKeyboardInputEnabled(false)
end

---@param material IMaterial|string
function IMAGE:SetMaterial(material) self.m_Material = type(material) == "string" and Material(material) or material end

---@param name string
---@param fallback? string
function IMAGE:SetImage(name, fallback)
	self.ImageName = name
	self:SetMaterial(name)
	if fallback and self.m_Material:IsError() then self:SetMaterial(fallback) end
end

IMAGE.SetOnViewMaterial = IMAGE.SetImage
lib.approximate("", "DImage:SetOnViewMaterial DImageButton:SetOnViewMaterial", "Loads the material at once.")

---@return string?
function IMAGE:GetImage() return self.ImageName end

function IMAGE:SizeToContents()
	if self.m_Material then self:SetSize(self.m_Material:Width(), self.m_Material:Height()) end
end

---@param width number
---@param height number
function IMAGE:Paint(width, height)
	local material = self.m_Material
	if not material then return end
	-- Keeping the aspect fills the panel, and lets its edges cut off the rest.
	local scale = self.m_bKeepAspect and math.max(width / material:Width(), height / material:Height())
	local shownWidth, shownHeight =
		scale and material:Width() * scale or width, scale and material:Height() * scale or height
	surface.SetMaterial(material)
	surface.SetDrawColor(self.m_Color)
	surface.DrawTexturedRect((width - shownWidth) / 2, (height - shownHeight) / 2, shownWidth, shownHeight)
end
define("DImage", IMAGE, "DPanel")

local BUTTON = { m_bBackground = true }
AccessorFunc(BUTTON, "m_bBorder", "DrawBorder", FORCE_BOOL)
Derma_Hook(BUTTON, "Paint", "Paint", "Button")

function BUTTON:Init()
	self:SetContentAlignment(5)
	self:SetMouseInputEnabled(true)
	self:SetTall(22)
end

---@return boolean
function BUTTON:IsDown() return self.Depressed or false end

---@param skin table
function BUTTON:UpdateColours(skin)
	local shade = not self:IsEnabled() and "Disabled"
		or self:IsDown() and "Down"
		or self:IsHovered() and "Hover"
		or "Normal"
	self:SetTextStyleColor(skin.Colours.Button[shade])
end

---@param material? IMaterial|string
function BUTTON:SetImage(material)
	if self.m_Image then self.m_Image:Remove() end
	self.m_Image = material and vgui.Create("DImage", self)
	if not material then return end
	self.m_Image:SetMaterial(material)
	self.m_Image:SizeToContents()
end
BUTTON.SetIcon, BUTTON.SetMaterial = BUTTON.SetImage, BUTTON.SetImage

---@param name string
---@param argument? string
function BUTTON:SetConsoleCommand(name, argument)
	self.DoClick = function() RunConsoleCommand(name, argument) end
end

function BUTTON:SizeToContents()
	local width, height = self:GetContentSize()
	self:SetSize(width + 8, height + 4)
end

function BUTTON:PerformLayout()
	if self.m_Image then self.m_Image:SetPos(4, (self:GetTall() - self.m_Image:GetTall()) / 2) end
end
define("DButton", BUTTON, "DLabel")
-- The old name, which the game keeps working.
vgui.Register("Button", {}, "DButton")

local IMAGE_BUTTON = { m_bBackground = false }
AccessorFunc(IMAGE_BUTTON, "m_bStretchToFit", "StretchToFit", FORCE_BOOL)

function IMAGE_BUTTON:Init()
	self:SetText("")
	self:SetStretchToFit(true)
	self.m_Image = vgui.Create("DImage", self)
end

for method, forwarded in pairs({
	SetImage = "SetImage",
	SetIcon = "SetImage",
	SetOnViewMaterial = "SetOnViewMaterial",
	GetImage = "GetImage",
	SetMaterial = "SetMaterial",
	SetColor = "SetImageColor",
	SetKeepAspect = "SetKeepAspect",
	SetImageVisible = "SetVisible",
}) do
	IMAGE_BUTTON[method] = function(self, ...) return self.m_Image[forwarded](self.m_Image, ...) end
end

function IMAGE_BUTTON:SizeToContents()
	self.m_Image:SizeToContents()
	self:SetSize(self.m_Image:GetSize())
end

function IMAGE_BUTTON:PerformLayout()
	if self.m_bStretchToFit then
		self.m_Image:SetSize(self:GetSize())
	else
		self.m_Image:SizeToContents()
	end
	self.m_Image:Center()
end
define("DImageButton", IMAGE_BUTTON, "DButton")

local PROGRESS = { m_fFraction = 0 }
AccessorFunc(PROGRESS, "m_fFraction", "Fraction", FORCE_NUMBER)
Derma_Hook(PROGRESS, "Paint", "Paint", "Progress")
define("DProgress", PROGRESS, "Panel")

local SHAPE = {}
AccessorFunc(SHAPE, "m_Color", "Color")
AccessorFunc(SHAPE, "m_BorderColor", "BorderColor")
AccessorFunc(SHAPE, "m_Type", "Type")

function SHAPE:Init() self:SetColor(Color(255, 255, 255)) end

---A rectangle is the only shape that the game has.
---@param width number
---@param height number
function SHAPE:Paint(width, height)
	if self.m_Type ~= "Rect" then error("a DShape needs SetType('Rect')") end
	surface.SetDrawColor(self.m_Color)
	surface.DrawRect(0, 0, width, height)
end
define("DShape", SHAPE, "DPanel")

local BOUND = {}

---@param name string
function BOUND:SetConVar(name) self.m_strConVar = name ~= "" and name or nil end

---@param value any
function BOUND:ConVarChanged(value)
	if self.m_strConVar then RunConsoleCommand(self.m_strConVar, tostring(value)) end
end

for method, read in pairs({ ConVarStringThink = GetConVarString, ConVarNumberThink = GetConVarNumber }) do
	BOUND[method] = function(self)
		local value = self.m_strConVar and read(self.m_strConVar)
		if value == nil or value == self.m_strConVarValue then return end
		self.m_strConVarValue = value
		self:SetValue(value)
	end
end

---Lets a class's value follow a console variable.
---@param class table
function Derma_Install_Convar_Functions(class) table.Merge(class, BOUND) end

local CHECK_BOX = { m_bChecked = false, OnChange = nothing, Think = BOUND.ConVarStringThink }
AccessorFunc(CHECK_BOX, "m_bChecked", "Checked", FORCE_BOOL)
Derma_Hook(CHECK_BOX, "Paint", "Paint", "CheckBox")
table.Merge(CHECK_BOX, BOUND)

function CHECK_BOX:Init()
	self:SetSize(15, 15)
	self:SetText("")
end

---@param value any
function CHECK_BOX:SetValue(value)
	self:SetChecked(tobool(value))
	self:OnChange(self.m_bChecked)
	self.m_strConVarValue = self.m_bChecked and "1" or "0"
	self:ConVarChanged(self.m_strConVarValue)
end

function CHECK_BOX:Toggle() self:SetValue(not self:GetChecked()) end

function CHECK_BOX:DoClick() self:Toggle() end

---@return boolean
function CHECK_BOX:IsEditing() return self:IsDown() end
define("DCheckBox", CHECK_BOX, "DButton")

local CHECK_LABEL = { m_bBackground = false, m_iIndent = 0, OnChange = nothing }
AccessorFunc(CHECK_LABEL, "m_iIndent", "Indent", FORCE_NUMBER)
local CHECK_LABEL_GAP = 9

function CHECK_LABEL:Init()
	self.Button, self.Label = self:Add("DCheckBox"), self:Add("DLabel")
	self.Button.OnChange = function(_, isChecked) self:OnChange(isChecked) end
	self.Label.DoClick = function() self:Toggle() end
	self.Label:SetMouseInputEnabled(true)
	self:SetTall(16)
end

for part, methods in pairs({
	Button = "SetConVar SetValue SetChecked GetChecked Toggle",
	Label = "GetText SetTextColor SetDark SetBright",
}) do
	for method in methods:gmatch("%S+") do
		CHECK_LABEL[method] = function(self, ...) return self[part][method](self[part], ...) end
	end
end

for _, method in ipairs({ "SetText", "SetFont" }) do
	CHECK_LABEL[method] = function(self, value)
		self.Label[method](self.Label, value)
		self:SizeToContents()
	end
end

function CHECK_LABEL:SizeToContents()
	self:InvalidateLayout(true)
	self:SetSize(self.Label:GetX() + self.Label:GetWide(), math.max(self.Button:GetTall(), self.Label:GetTall()))
end

function CHECK_LABEL:PerformLayout()
	self.Label:SizeToContents()
	self.Button:SetX(self.m_iIndent)
	self.Label:MoveRightOf(self.Button, CHECK_LABEL_GAP)
	self.Button:CenterVertical()
	self.Label:CenterVertical()
end
define("DCheckBoxLabel", CHECK_LABEL, "DPanel")

local ENTRY = withBackground({ m_bBackground = true, Think = BOUND.ConVarStringThink })
for _, event in ipairs({ "OnChange", "OnValueChange", "OnEnter", "OnGetFocus", "OnLoseFocus" }) do
	ENTRY[event] = nothing
end
for name in ("DrawBorder EnterAllowed HistoryEnabled Numeric TabbingDisabled UpdateOnType"):gmatch("%a+") do
	AccessorFunc(ENTRY, "m_b" .. name, name, FORCE_BOOL)
end
for name, default in pairs({
	Text = Color(44, 48, 54),
	Placeholder = Color(140, 144, 150),
	Highlight = Color(70, 140, 220),
	Cursor = Color(44, 48, 54),
}) do
	AccessorFunc(ENTRY, "m_col" .. name, name .. "Color")
	ENTRY["Get" .. name .. "Color"] = function(self) return self["m_col" .. name] or default:Copy() end
end
AccessorFunc(ENTRY, "m_txtPlaceholder", "PlaceholderText")
Derma_Hook(ENTRY, "Paint", "Paint", "TextEntry")
table.Merge(ENTRY, BOUND)
ENTRY.SetFont, ENTRY.IsEditing = ENGINE.SetFontInternal, ENGINE.HasFocus

function ENTRY:Init()
	self:SetTall(20)
	self:SetFont("DermaDefault")
end

---@param value any
function ENTRY:SetValue(value)
	self:SetText(value)
	self:ConVarChanged(value)
	self:OnValueChange(self:GetText())
end
lib.approximate("DTextEntry:", "SetValue", "The only way to change the text, with `SetText`: typing does nothing.")

---@param isEditable boolean
function ENTRY:SetEditable(isEditable)
	self:SetKeyboardInputEnabled(isEditable)
	self:SetMouseInputEnabled(isEditable)
end

---@return number?
function ENTRY:GetFloat() return tonumber(self:GetText()) end

---@return integer?
function ENTRY:GetInt() return self:GetFloat() and math.Round(self:GetFloat()) end
define("DTextEntry", ENTRY, "TextEntry")

local STRIP = { OffsetX = 0, m_iOverlap = 0 }
AccessorFunc(STRIP, "m_iOverlap", "Overlap", FORCE_NUMBER)
AccessorFunc(STRIP, "pnlCanvas", "Canvas")

function STRIP:Init()
	-- Scripts restyle the two buttons, though neither shows here.
	self.Panels, self.pnlCanvas, self.btnLeft, self.btnRight = {}, self:Add("Panel"), self:Add("Panel"), self:Add("Panel")
	self.btnLeft:Hide()
	self.btnRight:Hide()
end

---@param panel Panel
function STRIP:AddPanel(panel)
	table.insert(self.Panels, self.pnlCanvas:Add(panel))
	self:InvalidateLayout(true)
end

---@param distance number
function STRIP:SetScroll(distance)
	self.OffsetX = distance
	self:InvalidateLayout(true)
end
lib.approximate("DHorizontalScroller:", "SetScroll", "The wheel scrolls too, but there are no arrow buttons.")

---@param steps number
---@return boolean
function STRIP:OnMouseWheeled(steps)
	self:SetScroll(self.OffsetX - 30 * steps)
	return true
end

---@param width number
---@param height number
function STRIP:PerformLayout(width, height)
	local x = 0
	for _, panel in ipairs(self.Panels) do
		if IsValid(panel) and panel:IsVisible() then
			panel:SetPos(x, 0)
			panel:SetTall(height)
			x = x + panel:GetWide() - self.m_iOverlap
		end
	end
	self.pnlCanvas:SetSize(x + self.m_iOverlap, height)
	self.OffsetX = math.Clamp(self.OffsetX, 0, math.max(self.pnlCanvas:GetWide() - width, 0))
	self.pnlCanvas:SetX(-self.OffsetX)
end
define("DHorizontalScroller", STRIP, "Panel")
