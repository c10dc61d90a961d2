-- A lamp that would cast a picture. It keeps its settings, and lights nothing.

local check = require("runtime.arguments").check
local handles = require("engine.entities.handles")
local metatables = require("engine.metatables")
local native = require("runtime.native")
local tables = require("runtime.tables")

local Angle, Vector = native.Angle, native.Vector

---@class (partial) ProjectedTexture
local ProjectedTexture = {}

---@class Lamp
---@field position Vector
---@field angles Angle
---@field color RGBA
---@field texture? ITexture
---@field target? EntityState
---@field box [boolean, number, number, number, number] Whether it is orthographic, and its four sides.
---@field [string] any

---@type table<ProjectedTexture, Lamp?>
local lamps = tables.weak()

---@param object ProjectedTexture
---@return Lamp
local function lampOf(object) return lamps[object] or error("Tried to use a NULL ProjectedTexture!", 3) end

---@return ProjectedTexture
function ProjectedTexture.new()
	local object = metatables.newObject("ProjectedTexture")
	lamps[object] = {
		position = Vector(),
		angles = Angle(),
		color = { r = 255, g = 255, b = 255 },
		box = { false, 0, 0, 0, 0 },
		brightness = 1,
		near = 4,
		far = 750,
		horizontalFov = 90,
		verticalFov = 90,
		constantFalloff = 0,
		linearFalloff = 100,
		quadraticFalloff = 0,
		frame = 0,
		castsShadows = true,
		lightsWorld = true,
		isUnculled = false,
		depthBias = 0,
		slopeBias = 0,
		shadowFilter = 0,
	}
	return object
end

---@api client unverified
---@return boolean
function ProjectedTexture:IsValid() return lamps[self] ~= nil end

---@api client exact
function ProjectedTexture:Remove() lamps[self] = nil end

---@api client approximate Nothing is lit, and a warning says so.
function ProjectedTexture:Update()
	lampOf(self)
	native.report("a ProjectedTexture lights nothing in Frisket", "standIn")
end

---@api client exact
---@return Vector
function ProjectedTexture:GetPos() return Vector(lampOf(self).position) end

---@api client approximate Stored; nothing is lit.
---@param position Vector
function ProjectedTexture:SetPos(position) lampOf(self).position = Vector(check(position, "Vector", 1, "SetPos")) end

---@api client unverified
---@return Angle
function ProjectedTexture:GetAngles() return Angle(lampOf(self).angles) end

---@api client approximate Stored; nothing is lit.
---@param angles Angle
function ProjectedTexture:SetAngles(angles) lampOf(self).angles = Angle(check(angles, "Angle", 1, "SetAngles")) end

---@api client unverified
---@return number
function ProjectedTexture:GetBrightness() return lampOf(self).brightness end

---@api client approximate Stored; nothing is lit.
---@param brightness number
function ProjectedTexture:SetBrightness(brightness)
	lampOf(self).brightness = check(brightness, "number", 1, "SetBrightness")
end

---@api client unverified
---@return number
function ProjectedTexture:GetNearZ() return lampOf(self).near end

---@api client approximate Stored; nothing is lit.
---@param near number
function ProjectedTexture:SetNearZ(near) lampOf(self).near = check(near, "number", 1, "SetNearZ") end

---@api client unverified
---@return number
function ProjectedTexture:GetFarZ() return lampOf(self).far end

---@api client approximate Stored; nothing is lit.
---@param far number
function ProjectedTexture:SetFarZ(far) lampOf(self).far = check(far, "number", 1, "SetFarZ") end

---@api client unverified
---@return number
function ProjectedTexture:GetHorizontalFOV() return lampOf(self).horizontalFov end

---@api client approximate Stored; nothing is lit.
---@param horizontalFov number
function ProjectedTexture:SetHorizontalFOV(horizontalFov)
	lampOf(self).horizontalFov = check(horizontalFov, "number", 1, "SetHorizontalFOV")
end

---@api client exact
---@return number
function ProjectedTexture:GetVerticalFOV() return lampOf(self).verticalFov end

---@api client approximate Stored; nothing is lit.
---@param verticalFov number
function ProjectedTexture:SetVerticalFOV(verticalFov)
	lampOf(self).verticalFov = check(verticalFov, "number", 1, "SetVerticalFOV")
end

---@api client unverified
---@return number
function ProjectedTexture:GetConstantAttenuation() return lampOf(self).constantFalloff end

---@api client approximate Stored; nothing is lit.
---@param constantFalloff number
function ProjectedTexture:SetConstantAttenuation(constantFalloff)
	lampOf(self).constantFalloff = check(constantFalloff, "number", 1, "SetConstantAttenuation")
end

---@api client unverified
---@return number
function ProjectedTexture:GetLinearAttenuation() return lampOf(self).linearFalloff end

---@api client approximate Stored; nothing is lit.
---@param linearFalloff number
function ProjectedTexture:SetLinearAttenuation(linearFalloff)
	lampOf(self).linearFalloff = check(linearFalloff, "number", 1, "SetLinearAttenuation")
end

---@api client unverified
---@return number
function ProjectedTexture:GetQuadraticAttenuation() return lampOf(self).quadraticFalloff end

---@api client approximate Stored; nothing is lit.
---@param quadraticFalloff number
function ProjectedTexture:SetQuadraticAttenuation(quadraticFalloff)
	lampOf(self).quadraticFalloff = check(quadraticFalloff, "number", 1, "SetQuadraticAttenuation")
end

---@api client unverified
---@return integer
function ProjectedTexture:GetTextureFrame() return lampOf(self).frame end

---@api client approximate Stored; nothing is lit.
---@param frame integer
function ProjectedTexture:SetTextureFrame(frame) lampOf(self).frame = check(frame, "number", 1, "SetTextureFrame") end

---@api client unverified
---@return boolean
function ProjectedTexture:GetEnableShadows() return lampOf(self).castsShadows end

---@api client approximate Stored; nothing is lit.
---@param castsShadows boolean
function ProjectedTexture:SetEnableShadows(castsShadows) lampOf(self).castsShadows = castsShadows and true or false end

---@api client unverified
---@return boolean
function ProjectedTexture:GetLightWorld() return lampOf(self).lightsWorld end

---@api client approximate Stored; nothing is lit.
---@param lightsWorld boolean
function ProjectedTexture:SetLightWorld(lightsWorld) lampOf(self).lightsWorld = lightsWorld and true or false end

---@api client unverified
---@return boolean
function ProjectedTexture:GetNoCull() return lampOf(self).isUnculled end

---@api client approximate Stored; nothing is lit.
---@param isUnculled boolean
function ProjectedTexture:SetNoCull(isUnculled) lampOf(self).isUnculled = isUnculled and true or false end

---@api client unverified
---@return number
function ProjectedTexture:GetShadowDepthBias() return lampOf(self).depthBias end

---@api client approximate Stored; nothing is lit.
---@param depthBias number
function ProjectedTexture:SetShadowDepthBias(depthBias)
	lampOf(self).depthBias = check(depthBias, "number", 1, "SetShadowDepthBias")
end

---@api client unverified
---@return number
function ProjectedTexture:GetShadowSlopeScaleDepthBias() return lampOf(self).slopeBias end

---@api client approximate Stored; nothing is lit.
---@param slopeBias number
function ProjectedTexture:SetShadowSlopeScaleDepthBias(slopeBias)
	lampOf(self).slopeBias = check(slopeBias, "number", 1, "SetShadowSlopeScaleDepthBias")
end

---@api client unverified
---@return number
function ProjectedTexture:GetShadowFilter() return lampOf(self).shadowFilter end

---@api client approximate Stored; nothing is lit.
---@param shadowFilter number
function ProjectedTexture:SetShadowFilter(shadowFilter)
	lampOf(self).shadowFilter = check(shadowFilter, "number", 1, "SetShadowFilter")
end

---@api client unverified
---@return Entity
function ProjectedTexture:GetTargetEntity() return handles.entityOf(lampOf(self).target) end

---@api client approximate Stored; nothing is lit.
---@param target Entity
function ProjectedTexture:SetTargetEntity(target) lampOf(self).target = handles.find(target) end

---@api client approximate Stored; nothing is lit.
---@param fov number
function ProjectedTexture:SetFOV(fov)
	lampOf(self).horizontalFov, lampOf(self).verticalFov = fov, fov
end

---@api client unverified
---@return Color
function ProjectedTexture:GetColor()
	local color = lampOf(self).color
	return metatables.newColor(color.r, color.g, color.b)
end

---@api client approximate Stored; nothing is lit.
---@param color RGBA
function ProjectedTexture:SetColor(color) lampOf(self).color = tables.copy(check(color, "table", 1, "SetColor")) end

---@api client unverified
---@return ITexture?
function ProjectedTexture:GetTexture()
	local lamp = lampOf(self)
	return lamp.texture or lamp.textureName and native.loadTexture(lamp.textureName)
end

---@api client approximate Stored; nothing is lit.
---@param texture string|ITexture
function ProjectedTexture:SetTexture(texture)
	local lamp, isName = lampOf(self), type(texture) == "string"
	lamp.texture, lamp.textureName = not isName and texture --[[@as ITexture]] or nil, isName and texture or nil
end

---@api client unverified
---@return boolean
---@return number ...
function ProjectedTexture:GetOrthographic() return unpack(lampOf(self).box) end

---@api client approximate Stored; nothing is lit.
---@param isOrthographic boolean
---@param left? number
---@param top? number
---@param right? number
---@param bottom? number
function ProjectedTexture:SetOrthographic(isOrthographic, left, top, right, bottom)
	lampOf(self).box = { isOrthographic, left or 0, top or 0, right or 0, bottom or 0 }
end

return ProjectedTexture
