-- Bones, and the attachments and hitboxes on them.

local animation = require("engine.entities.animation")
local callbacks = require("engine.entities.callbacks")
local check = require("runtime.arguments").check
local handles = require("engine.entities.handles")
local native = require("runtime.native")
local realm = require("engine.realm")
local rigs = require("engine.world.rigs")
local skeletons = require("engine.entities.skeletons")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local Angle, Matrix, Vector = native.Angle, native.Matrix, native.Vector
local floor, stateOf = math.floor, handles.stateOf

---@class (partial) Entity
local Entity = {}

---Scripts pass what `LookupBone` gave them, and a stand-in may lack the bone. So nil is no error here.
---@param bone any
---@return integer
local function toBone(bone) return floor(tonumber(bone) or -1) end

---@param state EntityState
---@param number any
---@return RigBone?
local function boneAt(state, number) return rigs.at(rigs.of(state).bones, toBone(number)) end

---@api shared exact
---@return integer
function Entity:GetBoneCount() return #rigs.of(stateOf(self)).bones end

---@api shared exact
---@param name string
---@return integer?
function Entity:LookupBone(name)
	return rigs.find(rigs.of(stateOf(self)).bones, check(name, "string", 1, "LookupBone"))
end

---@api shared exact
---@param number integer
---@return string
function Entity:GetBoneName(number)
	local bone = boneAt(stateOf(self), number)
	return bone and bone.name or "__INVALIDBONE__"
end

---@api shared exact
---@param number integer
---@return integer
function Entity:GetBoneParent(number)
	local bone = boneAt(stateOf(self), number)
	return bone and bone.parent or -1
end

---@api shared exact
---@param number integer
---@return number
function Entity:BoneLength(number)
	local bone = boneAt(stateOf(self), number)
	return bone and bone.length or 0
end

---@api shared exact
---@param number integer
---@param flag integer
---@return boolean
function Entity:BoneHasFlag(number, flag)
	local bone = boneAt(stateOf(self), number)
	return bone ~= nil and bit.band(bone.flags, check(flag, "number", 2, "BoneHasFlag")) ~= 0
end

---@api shared exact
---@param number integer
---@return integer
function Entity:GetBoneContents(number)
	local bone = boneAt(stateOf(self), number)
	return bone and bone.contents or 0
end

---@api shared exact
---@param number integer
---@return string
function Entity:GetBoneSurfaceProp(number)
	local bone = boneAt(stateOf(self), number)
	return bone and bone.surfaceProperty or ""
end

---@api shared exact
---@param number integer
---@return VMatrix?
function Entity:GetBoneMatrix(number)
	local matrix = rigs.at(skeletons.bonesOf(stateOf(self)), toBone(number))
	return matrix and Matrix(matrix)
end

---@api shared approximate A bone that the model lacks is at the entity's origin, since a stand-in may lack one.
---@param number? integer
---@return Vector
---@return Angle
function Entity:GetBonePosition(number)
	local state = stateOf(self)
	local matrix = rigs.at(skeletons.bonesOf(state), toBone(number))
	if matrix then return matrix:GetTranslation(), matrix:GetAngles() end
	local origin, angles = world.shownAt(state, not realm.isServer)
	return Vector(origin), Angle(angles)
end

---@param state EntityState
---@param number number
---@param matrix VMatrix
local function putBone(state, number, matrix)
	if not realm.isServer and boneAt(state, number) then skeletons.bonesOf(state)[toBone(number) + 1] = matrix end
end

---@api shared exact
---@param number integer
---@param matrix VMatrix
function Entity:SetBoneMatrix(number, matrix)
	putBone(stateOf(self), number, Matrix(check(matrix, "VMatrix", 2, "SetBoneMatrix")))
end

---@api client (server too) exact
---@param number integer
---@param origin Vector
---@param angles Angle
function Entity:SetBonePosition(number, origin, angles)
	origin = check(origin, "Vector", 2, "SetBonePosition")
	putBone(stateOf(self), number, native.placedAt(origin, check(angles, "Angle", 3, "SetBonePosition"), 1))
end

---@api client (server too) exact
function Entity:InvalidateBoneCache() animation.changing(stateOf(self)) end

---@api client (server too) approximate Procedural bones, such as those that jiggle, only follow their parents.
function Entity:SetupBones()
	local state = stateOf(self)
	animation.changing(state)
	skeletons.bonesOf(state)
end

---@api shared approximate Only `BuildBonePositions` is ever called.
---@param name string
---@param callback function
---@return integer?
function Entity:AddCallback(name, callback)
	if type(callback) ~= "function" then return nil end
	local state = stateOf(self)
	local added = callbacks.of(state, check(name, "string", 1, "AddCallback"))
	local number = table.maxn(added) + 1
	added[number] = callback
	if name == "BuildBonePositions" then animation.changing(state) end
	return number
end

---@api shared exact
---@param name string
---@return table<integer, function?>
function Entity:GetCallbacks(name)
	return tables.copy(callbacks.of(stateOf(self), check(name, "string", 1, "GetCallbacks")))
end

---@api shared exact
---@param name string
---@param number integer
function Entity:RemoveCallback(name, number)
	local state = stateOf(self)
	callbacks.of(state, check(name, "string", 1, "RemoveCallback"))[check(number, "number", 2, "RemoveCallback")] =
		nil
	if name == "BuildBonePositions" then animation.changing(state) end
end

---@api shared exact
---@param bone integer
---@param offset Vector
function Entity:ManipulateBonePosition(bone, offset)
	offset = Vector(check(offset, "Vector", 2, "ManipulateBonePosition"))
	skeletons.manipulate(stateOf(self), toBone(bone), { offset = offset })
end

---@api shared exact
---@param bone integer
---@param angles Angle
function Entity:ManipulateBoneAngles(bone, angles)
	angles = Angle(check(angles, "Angle", 2, "ManipulateBoneAngles"))
	skeletons.manipulate(stateOf(self), toBone(bone), { angles = angles })
end

---@api shared exact
---@param bone integer
---@param scale Vector
function Entity:ManipulateBoneScale(bone, scale)
	scale = Vector(check(scale, "Vector", 2, "ManipulateBoneScale"))
	skeletons.manipulate(stateOf(self), toBone(bone), { scale = scale })
end

---@api shared approximate Stored; no bone jiggles.
---@param bone integer
---@param jiggle integer
function Entity:ManipulateBoneJiggle(bone, jiggle)
	skeletons.manipulate(stateOf(self), toBone(bone), { jiggle = tonumber(jiggle) or 0 })
end

---@api shared exact
---@param bone integer
---@return Vector
function Entity:GetManipulateBonePosition(bone)
	return Vector(skeletons.manipulationOf(stateOf(self), toBone(bone)).offset)
end

---@api shared exact
---@param bone integer
---@return Angle
function Entity:GetManipulateBoneAngles(bone)
	return Angle(skeletons.manipulationOf(stateOf(self), toBone(bone)).angles)
end

---@api shared exact
---@param bone integer
---@return Vector
function Entity:GetManipulateBoneScale(bone)
	return Vector(skeletons.manipulationOf(stateOf(self), toBone(bone)).scale)
end

---@api shared exact
---@param bone integer
---@return integer
function Entity:GetManipulateBoneJiggle(bone) return skeletons.manipulationOf(stateOf(self), toBone(bone)).jiggle end

---@api shared exact
---@return boolean
function Entity:HasBoneManipulations() return animation.of(stateOf(self)).manipulations ~= nil end

---@api shared exact
---@param name string
---@return integer
function Entity:LookupAttachment(name)
	local state = stateOf(self)
	local number = rigs.find(rigs.of(state).attachments, check(name, "string", 1, "LookupAttachment"))
	return number and number + 1 or world.modelOf(state) and 0 or -1
end

---@api shared exact
---@param number integer
---@return { Pos: Vector, Ang: Angle, Bone: integer? }?
function Entity:GetAttachment(number)
	local matrix, bone = skeletons.attachmentOf(stateOf(self), tonumber(number) or 0)
	return matrix and { Pos = matrix:GetTranslation(), Ang = matrix:GetAngles(), Bone = bone }
end

---@api shared exact
---@return { id: integer, name: string }[]
function Entity:GetAttachments()
	local attachments = {}
	for number, attachment in ipairs(rigs.of(stateOf(self)).attachments) do
		attachments[number] = { id = number, name = attachment.name }
	end
	return attachments
end

---@api shared exact
---@return integer
function Entity:GetHitboxSetCount() return #rigs.of(stateOf(self)).hitboxSets end

---@api shared exact
Entity.GetHitBoxGroupCount = Entity.GetHitboxSetCount

---@api shared exact
---@return integer?
---@return string?
function Entity:GetHitboxSet()
	local state = stateOf(self)
	local number = animation.of(state).hitboxSet
	local set = rigs.at(rigs.of(state).hitboxSets, number)
	if set then return number, set.name end
end

---@api shared exact
---@param key integer|string
function Entity:SetHitboxSet(key)
	local state = stateOf(self)
	local sets = rigs.of(state).hitboxSets
	local number = type(key) == "string" and (rigs.find(sets, key) or -1) or check(key, "number", 1, "SetHitboxSet")
	if rigs.at(sets, number) then animation.of(state).hitboxSet = floor(number) end
end

---@api shared exact
---@param set integer
---@return integer
function Entity:GetHitBoxCount(set)
	local found = rigs.at(rigs.of(stateOf(self)).hitboxSets, tonumber(set) or 0)
	return found and #found.boxes or 0
end

---@param state EntityState
---@param number number
---@param set? number
---@return RigHitbox?
local function hitboxAt(state, number, set)
	local found = rigs.at(rigs.of(state).hitboxSets, tonumber(set) or 0)
	return found and rigs.at(found.boxes, number)
end

---@api shared exact
---@param number integer
---@param set integer
---@return integer?
function Entity:GetHitBoxBone(number, set)
	local hitbox = hitboxAt(stateOf(self), check(number, "number", 1, "GetHitBoxBone"), set)
	return hitbox and hitbox.bone
end

---@api shared exact
---@param number integer
---@param set integer
---@return integer?
function Entity:GetHitBoxHitGroup(number, set)
	local hitbox = hitboxAt(stateOf(self), check(number, "number", 1, "GetHitBoxHitGroup"), set)
	return hitbox and hitbox.group
end

---@api shared exact
---@param number integer
---@param set integer
---@return Vector?
---@return Vector?
function Entity:GetHitBoxBounds(number, set)
	local hitbox = hitboxAt(stateOf(self), check(number, "number", 1, "GetHitBoxBounds"), set)
	if hitbox then return Vector(hitbox.mins), Vector(hitbox.maxs) end
end

---@api shared approximate Bone controllers, which pose parameters replaced, move nothing.
function Entity:SetBoneController() end

---@api shared approximate There are no ragdolls.
function Entity:SetParentPhysNum() end

---@api shared approximate There are no ragdolls.
---@return integer
function Entity:GetParentPhysNum() return 0 end

---@api shared approximate There are no ragdolls.
---@return integer
function Entity:TranslatePhysBoneToBone() return -1 end

---@api shared approximate There are no ragdolls.
---@return integer
function Entity:TranslateBoneToPhysBone() return -1 end

return Entity
