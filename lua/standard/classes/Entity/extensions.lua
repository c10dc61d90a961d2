-- The game's additions to entities.

local hook = require("standard.libraries.hook")

---@class (partial) Entity
---@field OnDieFunctions? table<any, { Function: function, Args: any[] }?>
local Entity = FindMetaTable("Entity")

---@api shared unverified
---@param key any
---@param default? any
---@return any
function Entity:GetVar(key, default)
	if self[key] == nil then return default end
	return self[key]
end

---@api shared unverified
---@param key any
---@param value any
function Entity:SetVar(key, value) self[key] = value end

---@api shared unverified
---@return Color
function Entity:GetColor() return Color(self:GetColor4Part()) end

---@api shared exact
---@param color? RGBA
function Entity:SetColor(color)
	color = color or color_white
	self:SetColor4Part(color.r, color.g, color.b, color.a)
end

---@api server (client too) unverified
---@return Player
function Entity:GetCreator() return self:GetNW2Entity("Creator") end

---@api server (client too) approximate Kept as the networked value `Creator`.
---@param creator? Player
function Entity:SetCreator(creator) self:SetNW2Entity("Creator", creator or NULL) end

---@api shared unverified
---@param flags integer
function Entity:SetSpawnFlags(flags) self:SetKeyValue("spawnflags", flags) end

---@api shared unverified
---@param flags integer
function Entity:AddSpawnFlags(flags) self:SetSpawnFlags(bit.bor(self:GetSpawnFlags(), flags)) end

---@api shared unverified
---@param flags integer
function Entity:RemoveSpawnFlags(flags) self:SetSpawnFlags(bit.band(self:GetSpawnFlags(), bit.bnot(flags))) end

---@api shared exact
---@param identifier any
---@param callback fun(entity: Entity, ...: any)
---@param ... any
function Entity:CallOnRemove(identifier, callback, ...)
	self.OnDieFunctions = self.OnDieFunctions or {}
	self.OnDieFunctions[identifier] = { Function = callback, Args = { ... } }
end

---@api shared exact
---@param identifier any
function Entity:RemoveCallOnRemove(identifier)
	if self.OnDieFunctions then self.OnDieFunctions[identifier] = nil end
end

hook.Add("EntityRemoved", "DoDieFunction", function(entity)
	for _, call in pairs(entity.OnDieFunctions or {}) do
		ProtectedCall(call.Function, entity, unpack(call.Args))
	end
end)

---@api shared approximate Always false.
---@return boolean
function Entity:IsWidget() return false end

---@api shared approximate Physics is not simulated.
function Entity:PhysWake() end

---@api shared inert
function Entity:SetShouldPlayPickupSound() end

---@api server (client too) inert
function Entity:SetUnFreezable() end

---@api shared approximate Shares its keys with the `NW` functions.
---@param key any
---@param proxy? fun(entity: Entity, key: any, old: any, new: any)
function Entity:SetNW2VarProxy(key, proxy) self:SetNWVarProxy(key, proxy) end

---@api shared exact
---@param parent integer
---@return integer[]?
function Entity:GetChildBones(parent)
	local count, children = self:GetBoneCount(), {}
	if count == 0 or parent > count then return nil end
	for bone = 0, count - 1 do
		if self:GetBoneParent(bone) == parent then children[#children + 1] = bone end
	end
	return children
end

return Entity
