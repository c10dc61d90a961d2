-- How an entity looks: its model, colour and materials.
local lib, realm = ...

local world, recordOf, check = lib.world, realm.recordOf, lib.check
local ENTITY = realm.metatables.Entity

realm.defineProperties(ENTITY, {
	{ "GetSkin", "SetSkin", "skin", 0 },
	{ "GetModelScale", "SetModelScale", "scale", 1 },
	{ "GetRenderMode", "SetRenderMode", "renderMode", RENDERMODE_NORMAL },
	{ "GetRenderFX", "SetRenderFX", "renderFx", 0 },
	{ "GetMaterial", false, "materialName", "" },
	{ "GetSequence", false, "sequence", 0 },
	{ "GetCycle", "SetCycle", "cycle", 0 },
	{ "GetPlaybackRate", "SetPlaybackRate", "playbackRate", 1 },
})
lib.approximate("Entity:", "SetModelScale", "Changes at once, whatever time is given.")
lib.approximate("Entity:", "SetRenderMode", "Every mode but NORMAL and NONE is plain translucency.")
lib.approximate("Entity:", "SetRenderFX SetCycle SetPlaybackRate", "Stored, with no effect on the picture.")

---@param path string
function ENTITY:SetModel(path) world.setModel(recordOf(self), check(path, "string", 1, "SetModel")) end
ENTITY.SetModelName = ENTITY.SetModel

---@return string?
function ENTITY:GetModel() return recordOf(self).modelPath end

---@return Vector
---@return Vector
function ENTITY:GetModelBounds()
	local model = recordOf(self).model
	return Vector(model and model.mins), Vector(model and model.maxs)
end
ENTITY.GetModelRenderBounds = ENTITY.GetModelBounds

---@return number
function ENTITY:GetModelRadius()
	local mins, maxs = self:GetModelBounds()
	return math.max(mins:Length(), maxs:Length())
end

---@return string[]
function ENTITY:GetMaterials()
	local model = recordOf(self).model
	return table.Copy(model and model.materials or {})
end

---@return integer
function ENTITY:SkinCount()
	local model = recordOf(self).model
	return model and model.skins or 0
end

---@param r number
---@param g number
---@param b number
---@param a? number
function ENTITY:SetColor4Part(r, g, b, a)
	local function channel(value) return math.Clamp(math.floor(value), 0, 255) end
	recordOf(self).color = { channel(r), channel(g), channel(b), channel(a or 255) }
end

---@return integer
---@return integer
---@return integer
---@return integer
function ENTITY:GetColor4Part() return unpack(recordOf(self).color or { 255, 255, 255, 255 }) end

---@param color? Color
function ENTITY:SetColor(color)
	color = color or Color(255, 255, 255)
	self:SetColor4Part(color.r, color.g, color.b, color.a)
end

---@return Color
function ENTITY:GetColor() return Color(self:GetColor4Part()) end

local function materialNamed(name) return name and name ~= "" and lib.native.Material(name) or nil end

---@param name? string
function ENTITY:SetMaterial(name)
	local record = recordOf(self)
	record.material, record.materialName = materialNamed(name), name
end

---Without arguments, resets all.
---@param index? integer
---@param name? string
function ENTITY:SetSubMaterial(index, name)
	local record, kept = recordOf(self), {}
	for _, sub in ipairs(index and record.subMaterials or {}) do
		if sub.index ~= index then kept[#kept + 1] = sub end
	end
	kept[#kept + 1] = index and materialNamed(name) and { index = index, name = name, material = materialNamed(name) }
		or nil
	record.subMaterials = kept
end

---@param index integer
---@return string
function ENTITY:GetSubMaterial(index)
	for _, sub in ipairs(recordOf(self).subMaterials) do
		if sub.index == index then return sub.name end
	end
	return ""
end

---@param isHidden boolean
function ENTITY:SetNoDraw(isHidden)
	if isHidden then
		self:AddEffects(EF_NODRAW)
	else
		self:RemoveEffects(EF_NODRAW)
	end
end

---@return boolean
function ENTITY:GetNoDraw() return self:IsEffectActive(EF_NODRAW) end

---@param group integer
---@param choice integer
function ENTITY:SetBodygroup(group, choice) recordOf(self).bodygroups[group] = choice end

---@param group integer
---@return integer
function ENTITY:GetBodygroup(group) return recordOf(self).bodygroups[group] or 0 end
lib.approximate("Entity:", "SetBodygroup", "Stored; the first choice of each group is drawn.")

local POSE = "Models are drawn in their reference pose, without bones or animation."
lib.fixed(
	realm,
	"Entity:",
	[[SetupBones InvalidateBoneCache SetSequence ResetSequence ResetSequenceInfo FrameAdvance SetAnimation
	SetPoseParameter ClearPoseParameters ManipulateBonePosition ManipulateBoneAngles ManipulateBoneScale
	SetBoneMatrix SetIK
	SetFlexWeight SetEyeTarget SetBodyGroups SetLOD UseClientSideAnimation FollowBone LookupBone GetBoneMatrix GetBoneName
	GetAttachment SetParentPhysNum SetBonePosition SetBoneController ManipulateBoneJiggle SetFlexScale GetFlexIDByName]],
	nil,
	POSE
)
lib.fixed(
	realm,
	"Entity:",
	[[GetBoneCount LookupAttachment GetPoseParameter SequenceDuration GetNumBodyGroups GetSequenceCount
	GetBodygroupCount GetFlexNum GetHitBoxCount GetNumPoseParameters GetParentAttachment GetParentPhysNum]],
	0,
	POSE
)
lib.fixed(
	realm,
	"Entity:",
	"LookupSequence SelectWeightedSequence FindBodygroupByName GetBoneParent GetSequenceActivity TranslatePhysBoneToBone",
	-1,
	POSE
)
lib.fixed(realm, "Entity:", "GetSequenceName", "Unknown", POSE)
lib.fixed(realm, "Entity:", "GetAttachments GetBodyGroups GetSequenceList", function() return {} end, POSE)
lib.fixed(realm, "Entity:", "GetManipulateBonePosition", function() return Vector() end, POSE)
lib.fixed(realm, "Entity:", "GetManipulateBoneScale", function() return Vector(1, 1, 1) end, POSE)
lib.fixed(realm, "Entity:", "GetManipulateBoneAngles", function() return Angle() end, POSE)
lib.fixed(realm, "Entity:", "GetBonePosition", function(self) return self:GetPos(), self:GetAngles() end, POSE)
lib.fixed(realm, "Entity:", "DrawShadow CreateShadow DestroyShadow MarkShadowAsDirty", nil, "Nothing casts a shadow.")
