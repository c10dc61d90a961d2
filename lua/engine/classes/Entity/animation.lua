-- Bones, sequences and flexes. Models are drawn in their reference pose, so these only keep scripts running.

local check = require("runtime.arguments").check
local handles = require("engine.entities.handles")
local native = require("runtime.native")

local Angle, Vector = native.Angle, native.Vector
local stateOf = handles.stateOf

---@class (partial) Entity
local Entity = {}

---@api shared unverified
---@return number
function Entity:GetCycle() return stateOf(self).cycle end

---@api shared approximate Stored, with no effect on the picture.
---@param cycle number
function Entity:SetCycle(cycle) stateOf(self).cycle = check(cycle, "number", 1, "SetCycle") end

---@api shared unverified
---@return number
function Entity:GetPlaybackRate() return stateOf(self).playbackRate end

---@api shared approximate Stored, with no effect on the picture.
---@param playbackRate number
function Entity:SetPlaybackRate(playbackRate)
	stateOf(self).playbackRate = check(playbackRate, "number", 1, "SetPlaybackRate")
end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return Vector
---@return Angle
function Entity:GetBonePosition() return self:GetPos(), self:GetAngles() end

---@api client (server too) approximate Models are drawn in their reference pose, without bones or animation.
function Entity:SetupBones() end

---@api client (server too) approximate Models are drawn in their reference pose, without bones or animation.
function Entity:InvalidateBoneCache() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:SetSequence() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:ResetSequence() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:ResetSequenceInfo() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:FrameAdvance() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:SetAnimation() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:SetPoseParameter() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:ClearPoseParameters() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:ManipulateBonePosition() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:ManipulateBoneAngles() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:ManipulateBoneScale() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:SetBoneMatrix() end

---@api client (server too) approximate Models are drawn in their reference pose, without bones or animation.
function Entity:SetIK() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:SetFlexWeight() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:SetEyeTarget() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:SetBodyGroups() end

---@api client (server too) approximate Models are drawn in their reference pose, without bones or animation.
function Entity:SetLOD() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:UseClientSideAnimation() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:FollowBone() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:LookupBone() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:GetBoneMatrix() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:GetBoneName() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:GetAttachment() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:SetParentPhysNum() end

---@api client (server too) approximate Models are drawn in their reference pose, without bones or animation.
function Entity:SetBonePosition() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:SetBoneController() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:ManipulateBoneJiggle() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:SetFlexScale() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
function Entity:GetFlexIDByName() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return integer
function Entity:GetSequence() return 0 end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return integer
function Entity:GetBoneCount() return 0 end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return integer
function Entity:LookupAttachment() return 0 end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return integer
function Entity:GetPoseParameter() return 0 end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return integer
function Entity:SequenceDuration() return 0 end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return integer
function Entity:GetNumBodyGroups() return 0 end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return integer
function Entity:GetSequenceCount() return 0 end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return integer
function Entity:GetBodygroupCount() return 0 end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return integer
function Entity:GetFlexNum() return 0 end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return integer
function Entity:GetHitBoxCount() return 0 end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return integer
function Entity:GetNumPoseParameters() return 0 end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return integer
function Entity:GetParentAttachment() return 0 end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return integer
function Entity:GetParentPhysNum() return 0 end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return integer
function Entity:LookupSequence() return -1 end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return integer
function Entity:SelectWeightedSequence() return -1 end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return integer
function Entity:FindBodygroupByName() return -1 end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return integer
function Entity:GetBoneParent() return -1 end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return integer
function Entity:GetSequenceActivity() return -1 end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return integer
function Entity:TranslatePhysBoneToBone() return -1 end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return string
function Entity:GetSequenceName() return "Unknown" end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return any[]
function Entity:GetAttachments() return {} end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return any[]
function Entity:GetBodyGroups() return {} end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return any[]
function Entity:GetSequenceList() return {} end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return Vector
function Entity:GetManipulateBonePosition() return Vector() end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return Vector
function Entity:GetManipulateBoneScale() return Vector(1, 1, 1) end

---@api shared approximate Models are drawn in their reference pose, without bones or animation.
---@return Angle
function Entity:GetManipulateBoneAngles() return Angle() end

return Entity
