-- A picture.

local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class DImage: DPanel
---@field m_Material? IMaterial
---@field ActualWidth number
---@field ActualHeight number
---@field m_bKeepAspect boolean
local DImage = { ImageName = "", ActualWidth = 10, ActualHeight = 10, m_bKeepAspect = false }

---@api client unverified
---@return Color
function DImage:GetImageColor() return self.m_Color end

---@api client exact
---@param value Color
function DImage:SetImageColor(value) self.m_Color = value end

---@api client unverified
---@return boolean
function DImage:GetKeepAspect() return self.m_bKeepAspect end

---@api client unverified
---@param value boolean
function DImage:SetKeepAspect(value) self.m_bKeepAspect = tobool(value) end

---@api client unverified
---@return string?
function DImage:GetMatName() return self.m_strMatName end

---@api client unverified
---@param value string?
function DImage:SetMatName(value) self.m_strMatName = value end

---@api client unverified
---@return string?
function DImage:GetFailsafeMatName() return self.m_strMatNameFailsafe end

---@api client unverified
---@param value string?
function DImage:SetFailsafeMatName(value) self.m_strMatNameFailsafe = value end

---@api client unverified
function DImage:Init()
	self:SetImageColor(Color(255, 255, 255))
	self:SetMouseInputEnabled(false)
	self:SetKeyboardInputEnabled(false)
end

---@api client unverified
---@return IMaterial?
function DImage:GetMaterial() return self.m_Material end

---@api client unverified
---@param material? IMaterial|string
function DImage:SetMaterial(material)
	if type(material) == "string" then return self:SetImage(material) end
	self.m_Material = material
	if not material then return end
	local texture = material:GetTexture("$basetexture") or material
	self.ActualWidth, self.ActualHeight = texture:Width(), texture:Height()
end

---@api client exact
---@return string
function DImage:GetImage() return self.ImageName end

---The material loads when it is first painted.
---@api client exact
---@param name string
---@param fallback? string
function DImage:SetOnViewMaterial(name, fallback)
	self.ImageName, self.m_strMatName, self.m_strMatNameFailsafe = name, name, fallback
end

---@api client exact
---@param name string
---@param fallback? string
function DImage:SetImage(name, fallback)
	self:SetOnViewMaterial(name, fallback)
	self:LoadMaterial()
end

---@api client exact
---@return boolean
function DImage:Unloaded() return self.m_strMatName ~= nil end

---@api client unverified
function DImage:LoadMaterial()
	if not self:Unloaded() then return end
	self:DoLoadMaterial()
	self.m_strMatName = nil
end

---@api client unverified
function DImage:DoLoadMaterial()
	local material = Material(self.m_strMatName or "")
	if material:IsError() and self.m_strMatNameFailsafe then material = Material(self.m_strMatNameFailsafe) end
	self:SetMaterial(material)
	self:FixVertexLitMaterial()
	self:InvalidateParent()
end

---A panel has no light, so a lit material is swapped for an unlit one with the same texture.
---@api client unverified
function DImage:FixVertexLitMaterial()
	local material = self.m_Material
	local shader = material and material:GetShader() or ""
	local texture = material
		and (shader:find("VertexLitGeneric") or shader:find("Cable"))
		and material:GetString("$basetexture")
	if not (material and texture) then return end
	local parameters = { ["$basetexture"] = texture, ["$vertexcolor"] = 1, ["$vertexalpha"] = 1 }
	self:SetMaterial(CreateMaterial(material:GetName() .. "_DImage", "UnlitGeneric", parameters))
end

---@api client exact
function DImage:SizeToContents() self:SetSize(self.ActualWidth, self.ActualHeight) end

---@api client unverified
---@param x number
---@param y number
---@param width? number
---@param height? number
function DImage:PaintAt(x, y, width, height)
	self:LoadMaterial()
	if not self.m_Material then return end
	width, height = width or self:GetWide(), height or self:GetTall()
	local shownWidth, shownHeight = width, height
	if self.m_bKeepAspect then
		-- It fills the rectangle, and the panel's edges cut off the rest.
		local scale = math.max(width / self.ActualWidth, height / self.ActualHeight)
		shownWidth, shownHeight = self.ActualWidth * scale, self.ActualHeight * scale
	end
	surface.SetMaterial(self.m_Material)
	surface.SetDrawColor(self.m_Color.r, self.m_Color.g, self.m_Color.b, self.m_Color.a)
	surface.DrawTexturedRect(x + (width - shownWidth) / 2, y + (height - shownHeight) / 2, shownWidth, shownHeight)
end

---@api client unverified
function DImage:Paint() self:PaintAt(0, 0, self:GetSize()) end

---@api panel DImage client approximate The game's own pictures are generated likenesses, or missing.
return derma.DefineControl("DImage", "A picture", DImage, "DPanel")
