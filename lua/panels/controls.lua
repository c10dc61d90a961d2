-- Derma's simple controls. Each method here is called as `panel:Method(...)`.
local _, realm = ...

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

local PANEL = withBackground({ m_bBackground = true, PerformLayout = nothing })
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
