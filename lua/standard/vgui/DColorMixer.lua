-- A colour, chosen by hue, shade, opacity, number or swatch.

local children = require("standard.derma.children")
local colors = require("standard.derma.colors")
local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class DColorMixer: DPanel
---@field m_Color Color
---@field Palette DColorPalette
---@field HSV DColorCube
---@field RGB DRGBPicker
---@field Alpha DAlphaBar
---@field m_Followed table<string, number?> What each variable held when it was last read.
---@field m_bAlpha boolean
---@field m_bPalette boolean
---@field m_bWangsPanel boolean
---@field m_bShowing? boolean
local DColorMixer = { m_bAlpha = true, m_bPalette = true, m_bWangsPanel = true }

local CHANNELS = { "R", "G", "B", "A" }
---The shade of each channel's number.
local INKS = { R = { 150, 0, 0 }, G = { 0, 150, 0 }, B = { 0, 0, 150 }, A = { 80, 80, 80 } }

---@api client unverified
---@return string?
function DColorMixer:GetConVarR() return self.m_ConVarR end

---@api client exact
---@param value string?
function DColorMixer:SetConVarR(value) self.m_ConVarR = value end

---@api client unverified
---@return string?
function DColorMixer:GetConVarG() return self.m_ConVarG end

---@api client unverified
---@param value string?
function DColorMixer:SetConVarG(value) self.m_ConVarG = value end

---@api client unverified
---@return string?
function DColorMixer:GetConVarB() return self.m_ConVarB end

---@api client unverified
---@param value string?
function DColorMixer:SetConVarB(value) self.m_ConVarB = value end

---@api client unverified
DColorMixer.UpdateConVar = colors.updateConVar
---@api client unverified
DColorMixer.UpdateConVars = colors.updateConVars

---@api client unverified
---@return string?
function DColorMixer:GetConVarA() return self.m_ConVarA end

---@api client unverified
---@param name? string
function DColorMixer:SetConVarA(name)
	self.m_ConVarA = name
	self:SetAlphaBar(name ~= nil)
end

---The mixer's colour, with the channels that `changes` has.
---@param self DColorMixer
---@param changes Color|table<string, number?>
---@return Color
local function changed(self, changes)
	local color = self.m_Color
	return Color(changes.r or color.r, changes.g or color.g, changes.b or color.b, changes.a or color.a)
end

---@param self DColorMixer
---@param class string
---@param width integer
---@return any
local function addStrip(self, class, width)
	local strip = vgui.Create(class, self)
	strip:SetWide(width)
	strip:Dock(RIGHT)
	strip:DockMargin(4, 0, 0, 0)
	return strip
end

---@param self DColorMixer
local function addFields(self)
	self.WangsPanel = addStrip(self, "Panel", 50)
	for index, channel in ipairs(CHANNELS) do
		local field = vgui.Create("DNumberWang", self.WangsPanel)
		field:SetTextColor(Color(unpack(INKS[channel])))
		field:SetDecimals(0)
		field:SetMinMax(0, 255)
		field:Dock(TOP)
		field:DockMargin(0, index == 1 and 0 or 4, 0, 0)
		function field.OnValueChanged(_, value)
			if not self.m_bShowing then
				self:SetColor(changed(self, { [channel:lower()] = math.Clamp(value, 0, 255) }))
			end
		end
		self["txt" .. channel] = field
	end
end

---@api client unverified
function DColorMixer:Init()
	self.m_Followed, self.Palette = {}, vgui.Create("DColorPalette", self)
	self.Palette:SetTall(75)
	self.Palette:SetButtonSize(16)
	self.Palette:Dock(BOTTOM)
	self.Palette:DockMargin(0, 8, 0, 0)
	function self.Palette.DoClick(_, color) self:SetColor(changed(self, color)) end
	function self.Palette.OnRightClickButton(palette, swatch)
		local menu = DermaMenu()
		menu:AddOption("Save Color", function() palette:SaveColor(swatch, self:GetColor()) end)
		menu:AddOption("Reset Palette", function() palette:ResetSavedColors() end)
		menu:Open()
	end
	self.label = children.darkLabel(self)
	self.label:Dock(TOP)
	self.label:SetVisible(false)
	addFields(self)
	self.HSV = vgui.Create("DColorCube", self)
	self.HSV:Dock(FILL)
	function self.HSV.OnUserChanged(_, color) self:UpdateColor(ColorAlpha(color, self.m_Color.a)) end
	self.RGB, self.Alpha = addStrip(self, "DRGBPicker", 26), addStrip(self, "DAlphaBar", 26)
	function self.RGB.OnChange(_, hue) self:SetBaseColor(hue) end
	function self.Alpha.OnChange(_, opacity) self:UpdateColor(changed(self, { a = math.floor(255 * opacity) })) end
	self:SetSize(256, 230)
	self:SetColor(Color(255, 0, 0))
end

---@param self DColorMixer
---@param part Panel
---@param isShown any
---@return boolean
local function showPart(self, part, isShown)
	part:SetVisible(tobool(isShown))
	self:InvalidateLayout()
	return part:IsVisible()
end

---@api client exact
---@param text? string
function DColorMixer:SetLabel(text)
	self.label:SetText(text or "")
	showPart(self, self.label, text ~= nil and text ~= "")
end

---@api client unverified
---@return boolean
function DColorMixer:GetPalette() return self.m_bPalette end

---@api client exact
---@param isShown boolean
function DColorMixer:SetPalette(isShown) self.m_bPalette = showPart(self, self.Palette, isShown) end

---@api client unverified
---@return boolean
function DColorMixer:GetWangs() return self.m_bWangsPanel end

---@api client exact
---@param isShown boolean
function DColorMixer:SetWangs(isShown) self.m_bWangsPanel = showPart(self, self.WangsPanel, isShown) end

---@api client unverified
---@return boolean
function DColorMixer:GetAlphaBar() return self.m_bAlpha end

---@api client exact
---@param isShown boolean
function DColorMixer:SetAlphaBar(isShown)
	self.m_bAlpha = showPart(self, self.Alpha, isShown)
	self.txtA:SetVisible(self.m_bAlpha)
end

---@api client exact
---@return Color
function DColorMixer:GetColor() return changed(self, { a = not self.m_bAlpha and 255 or nil }) end

---@api client exact
---@param color RGBA
function DColorMixer:SetColor(color)
	self.HSV:SetColor(color)
	self:InvalidateLayout()
	self:UpdateColor(color)
end

---@api client exact
---@return Vector
function DColorMixer:GetVector() return self.m_Color:ToVector() end

---@api client exact
---@param vector Vector
function DColorMixer:SetVector(vector)
	self:SetColor(
		Color(math.Clamp(vector.x, 0, 1) * 255, math.Clamp(vector.y, 0, 1) * 255, math.Clamp(vector.z, 0, 1) * 255)
	)
end

---Changes the hue alone.
---@api client unverified
---@param hue Color
function DColorMixer:SetBaseColor(hue)
	self.HSV:SetBaseRGB(hue)
	self:UpdateColor(ColorAlpha(self.HSV:GetRGB(), self.m_Color.a))
end

---@api client unverified
function DColorMixer:UpdateDefaultColor() self.HSV:SetDefaultColor(self:GetColor()) end

---Takes a colour that the square already shows, and passes it to the other parts.
---@api client unverified
---@param color RGBA
function DColorMixer:UpdateColor(color)
	self.m_Color = Color(color.r, color.g, color.b, color.a)
	self.Alpha:SetBarColor(ColorAlpha(self.m_Color, 255))
	self.Alpha:SetValue(self.m_Color.a / 255)
	self.m_bShowing = true
	for _, channel in ipairs(CHANNELS) do
		self["txt" .. channel]:SetValue(self.m_Color[channel:lower()])
	end
	self.m_bShowing = false
	self:UpdateConVars(self.m_Color)
	self:ValueChanged(changed(self, {}))
end

---@api client unverified
---@param _color Color
function DColorMixer:ValueChanged(_color) end

---The variable's value, if it has changed since the mixer last looked.
---@api client unverified
---@param name? string
---@return number?
function DColorMixer:DoConVarThink(name)
	local value = name and GetConVarNumber(name)
	if not name or value == self.m_Followed[name] then return nil end
	self.m_Followed[name] = value
	return value
end

---@api client unverified
function DColorMixer:ConVarThink()
	if input.IsMouseDown(MOUSE_LEFT) then return end
	local changes = {}
	for _, channel in ipairs(CHANNELS) do
		changes[channel:lower()] = self:DoConVarThink(self["m_ConVar" .. channel])
	end
	if next(changes) and changed(self, changes) ~= self.m_Color then self:SetColor(changed(self, changes)) end
end

---@api client unverified
function DColorMixer:Think() self:ConVarThink() end

---@api client unverified
function DColorMixer:PerformLayout()
	self.RGB.LastY = (1 - ColorToHSV(self.HSV:GetBaseRGB()) / 360) * self.RGB:GetTall()
end

---@api client unverified
function DColorMixer:Paint() end

---@api panel DColorMixer client exact
return derma.DefineControl("DColorMixer", "A colour", DColorMixer, "DPanel")
