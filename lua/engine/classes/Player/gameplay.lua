-- What a player could do in a running game, and here does not: they stand still, on foot.

local handles = require("engine.entities.handles")

---@class (partial) Player
local Player = {}

---@api shared approximate Always false.
---@return boolean
function Player:InVehicle() return false end

---@api server (client too) approximate Always false.
---@return boolean
function Player:IsTimingOut() return false end

---@api shared approximate Always false.
---@return boolean
function Player:IsDrivingEntity() return false end

---@api shared approximate Always false.
---@return boolean
function Player:IsPlayingTaunt() return false end

---@api shared approximate Always false.
---@return boolean
function Player:IsWorldClicking() return false end

---@api client approximate Always false.
---@return boolean
function Player:IsVoiceAudible() return false end

---@api shared approximate Always false.
---@return boolean
function Player:GetAllowWeaponsInVehicle() return false end

---@api server (client too) approximate Always true.
---@return boolean
function Player:IsFullyAuthenticated() return true end

---@api server (client too) approximate Always true.
---@return boolean
function Player:IsConnected() return true end

---@api shared approximate Always NULL.
---@return Entity
function Player:GetVehicle() return handles.NULL end

---@api shared approximate Always NULL.
---@return Entity
function Player:GetRagdollEntity() return handles.NULL end

---@api shared approximate Always NULL.
---@return Entity
function Player:GetDrivingEntity() return handles.NULL end

---@api shared approximate Always NULL.
---@return Entity
function Player:GetUseEntity() return handles.NULL end

---@api shared approximate Always NULL.
---@return Entity
function Player:GetEntityInUse() return handles.NULL end

---@api client approximate Always 0.
---@return integer
function Player:VoiceVolume() return 0 end

---@api shared approximate Always 0.
---@return integer
function Player:PacketLoss() return 0 end

---@api shared approximate Always 1.
---@return integer
function Player:GetLaggedMovementValue() return 1 end

---@api client approximate Always "none".
---@return string
function Player:GetFriendStatus() return "none" end

---@api shared approximate Gestures are not played.
function Player:DoAnimationEvent() end

---@api shared approximate Gestures are not played.
function Player:AnimRestartGesture() end

---@api shared approximate The view does not move.
function Player:ViewPunch() end

---@api shared approximate The view does not move.
function Player:ViewPunchReset() end

---@api shared inert
function Player:SetDSP() end

---@api client approximate Steam's overlay is not shown.
function Player:ShowProfile() end

---@api shared inert
function Player:LagCompensation() end

---@api shared approximate Gestures are not played.
function Player:AnimResetGestureSlot() end

---@api shared approximate Gestures are not played.
function Player:AnimRestartMainSequence() end

---@api shared approximate Gestures are not played.
function Player:AnimSetGestureSequence() end

---@api shared approximate Gestures are not played.
function Player:AnimSetGestureWeight() end

---@api shared approximate Gestures are not played.
function Player:AddVCDSequenceToGestureSlot() end

---@api shared approximate Gestures are not played.
function Player:DoAttackEvent() end

---@api shared approximate Gestures are not played.
function Player:DoCustomAnimEvent() end

---@api shared approximate Gestures are not played.
function Player:DoReloadEvent() end

---@api shared approximate Gestures are not played.
function Player:DoSecondaryAttack() end

---@api server approximate There are no ragdolls.
function Player:CreateRagdoll() end

---@api server approximate Nobody rides or drives.
function Player:EnterVehicle() end

---@api server approximate Nobody rides or drives.
function Player:ExitVehicle() end

---@api server approximate Nobody rides or drives.
function Player:SetAllowWeaponsInVehicle() end

---@api shared approximate Nobody rides or drives.
function Player:SetDrivingEntity() end

---@api shared approximate Always 0.
---@return integer
function Player:GetDrivingMode() return 0 end

---@api server approximate Nobody moves.
function Player:SetLaggedMovementValue() end

---@api server approximate Nobody moves.
function Player:SprintDisable() end

---@api server approximate Nobody moves.
function Player:SprintEnable() end

---@api shared approximate Nobody moves.
function Player:SetHull() end

---@api shared approximate Nobody moves.
function Player:SetHullDuck() end

---@api shared approximate Nobody moves.
function Player:ResetHull() end

---@api shared approximate Nobody moves.
function Player:SetAllowFullRotation() end

---@api shared approximate Nobody moves.
function Player:SetCurrentViewOffset() end

---@api server approximate NPCs have no mind.
function Player:SetNoTarget() end

---@api server approximate Nothing is carried or sprayed.
function Player:PickupObject() end

---@api server approximate Nothing is carried or sprayed.
function Player:DropObject() end

---@api server approximate Nothing is carried or sprayed.
function Player:AllowImmediateDecalPainting() end

---@api server approximate Nothing is carried or sprayed.
function Player:SprayDecal() end

---@api shared approximate There are no widgets.
function Player:SetHoveredWidget() end

---@api shared approximate There are no widgets.
function Player:SetPressedWidget() end

---@api shared approximate Always NULL.
---@return Entity
function Player:GetHoveredWidget() return handles.NULL end

---@api shared approximate Always NULL.
---@return Entity
function Player:GetPressedWidget() return handles.NULL end

---@api server approximate The world is never clicked.
function Player:DisableWorldClicking() end

return Player
