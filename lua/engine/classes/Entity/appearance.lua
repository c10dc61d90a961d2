-- How an entity looks: its model, colour and materials.

local check = require("runtime.arguments").check
local enums = require("engine.enums")
local handles = require("engine.entities.handles")
local native = require("runtime.native")
local numbers = require("engine.numbers")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local Vector = native.Vector
local stateOf = handles.stateOf

---@class (partial) Entity
local Entity = {}

---@api shared exact
---@return string?
function Entity:GetModel() return stateOf(self).modelPath end

---@api shared exact
---@param path string
function Entity:SetModel(path) world.setModel(stateOf(self), check(path, "string", 1, "SetModel")) end

---@api shared approximate The same as `SetModel`: it changes the model too.
Entity.SetModelName = Entity.SetModel

---@api shared exact
---@return Vector
---@return Vector
function Entity:GetModelBounds()
	local model = world.modelOf(stateOf(self))
	return Vector(model and model.mins), Vector(model and model.maxs)
end

---@api shared approximate The same as `GetModelBounds`.
Entity.GetModelRenderBounds = Entity.GetModelBounds

---@api shared unverified
---@return number
function Entity:GetModelRadius()
	local mins, maxs = Entity.GetModelBounds(self)
	return math.max(mins:Length(), maxs:Length())
end

---@api shared exact
---@return string[]
function Entity:GetMaterials()
	local model = world.modelOf(stateOf(self))
	return model and tables.copy(model.materials) or {}
end

---@api shared unverified
---@return integer
function Entity:SkinCount()
	local model = world.modelOf(stateOf(self))
	return model and model.skins or 0
end

---@api shared exact
---@return integer
function Entity:GetSkin() return stateOf(self).skin end

---@api shared exact
---@param skin integer
function Entity:SetSkin(skin) stateOf(self).skin = check(skin, "number", 1, "SetSkin") end

---@api shared unverified
---@return number
function Entity:GetModelScale() return stateOf(self).scale end

---@api shared approximate Changes at once, whatever time is given.
---@param scale number
function Entity:SetModelScale(scale) stateOf(self).scale = check(scale, "number", 1, "SetModelScale") end

---@api shared unverified
---@return integer
function Entity:GetRenderMode() return stateOf(self).renderMode end

---@api shared approximate Every mode but NORMAL and NONE is plain translucency.
---@param renderMode integer
function Entity:SetRenderMode(renderMode) stateOf(self).renderMode = check(renderMode, "number", 1, "SetRenderMode") end

---@api shared unverified
---@return integer
function Entity:GetRenderFX() return stateOf(self).renderFx end

---@api shared approximate Stored, with no effect on the picture.
---@param renderFx integer
function Entity:SetRenderFX(renderFx) stateOf(self).renderFx = check(renderFx, "number", 1, "SetRenderFX") end

---@api shared unverified
---@return integer
---@return integer
---@return integer
---@return integer
function Entity:GetColor4Part() return unpack(stateOf(self).color) end

---@param value number
---@return integer
local function toChannel(value) return numbers.clamp(math.floor(value), 0, 255) end

---@api shared unverified
---@param r number
---@param g number
---@param b number
---@param a? number
function Entity:SetColor4Part(r, g, b, a)
	stateOf(self).color = { toChannel(r), toChannel(g), toChannel(b), toChannel(a or 255) }
end

---@api shared unverified
---@return string
function Entity:GetMaterial() return stateOf(self).materialName end

---@api shared exact
---@param name? string
function Entity:SetMaterial(name)
	local state = stateOf(self)
	state.material, state.materialName = name and name ~= "" and native.Material(name) or nil, name or ""
end

---@api shared unverified
---@param index integer
---@return string
function Entity:GetSubMaterial(index)
	for _, sub in ipairs(stateOf(self).subMaterials) do
		if sub.index == index then return sub.name end
	end
	return ""
end

---Without arguments, resets all.
---@api shared exact
---@param index? integer
---@param name? string
function Entity:SetSubMaterial(index, name)
	local state = stateOf(self)
	local kept = tables.filter(state.subMaterials, function(sub) return index and sub.index ~= index end)
	if index and name and name ~= "" then
		kept[#kept + 1] = { index = index, name = name, material = native.Material(name) }
	end
	state.subMaterials = kept
end

---@api shared exact
---@return boolean
function Entity:GetNoDraw() return bit.band(stateOf(self).effects, enums.EF_NODRAW) ~= 0 end

---@api shared exact
---@param isHidden boolean
function Entity:SetNoDraw(isHidden)
	local state = stateOf(self)
	state.effects = bit.bor(bit.band(state.effects, bit.bnot(enums.EF_NODRAW)), isHidden and enums.EF_NODRAW or 0)
end

---@api shared approximate Nothing casts a shadow.
function Entity:DrawShadow() end

---@api client (server too) approximate Nothing casts a shadow.
function Entity:CreateShadow() end

---@api client (server too) approximate Nothing casts a shadow.
function Entity:DestroyShadow() end

---@api client (server too) approximate Nothing casts a shadow.
function Entity:MarkShadowAsDirty() end

return Entity
