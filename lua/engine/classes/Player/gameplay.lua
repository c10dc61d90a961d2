-- What a player is and does in a running game. There is one, who stands still on their own server.

local handles = require("engine.entities.handles")

---@class (partial) Player
local Player = {}

---@api shared approximate Always false.
---@return boolean
function Player:InVehicle() return false end

---@api shared approximate Always false.
---@return boolean
function Player:IsBot() return false end

---@api shared approximate Always false.
---@return boolean
function Player:IsSpeaking() return false end

---@api shared approximate Always false.
---@return boolean
function Player:IsTyping() return false end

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

---@api client approximate Always false.
---@return boolean
function Player:ShouldDrawLocalPlayer() return false end

---@api shared approximate Always false.
---@return boolean
function Player:GetAllowWeaponsInVehicle() return false end

---@api shared approximate Always true.
---@return boolean
function Player:IsSuitEquipped() return true end

---@api shared approximate Always true.
---@return boolean
function Player:IsListenServerHost() return true end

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
function Player:GetObserverTarget() return handles.NULL end

---@api shared approximate Always NULL.
---@return Entity
function Player:GetRagdollEntity() return handles.NULL end

---@api shared approximate Always NULL.
---@return Entity
function Player:GetViewModel() return handles.NULL end

---@api shared approximate Always NULL.
---@return Entity
function Player:GetHands() return handles.NULL end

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

---@api shared approximate Always 2.
---@return integer
function Player:UserID() return 2 end

---@api shared approximate Always 1.
---@return integer
function Player:UniqueID() return 1 end

---@api shared approximate Always 1.
---@return integer
function Player:AccountID() return 1 end

---@api shared approximate Always 1.
---@return integer
function Player:GetLaggedMovementValue() return 1 end

---@api shared approximate Always "STEAM_0:0:0".
---@return string
function Player:SteamID() return "STEAM_0:0:0" end

---@api shared approximate Always "76561197960265728".
---@return string
function Player:SteamID64() return "76561197960265728" end

---@api client approximate Always "none".
---@return string
function Player:GetFriendStatus() return "none" end

---@api shared approximate Neither the player nor a view model is drawn.
function Player:DrawViewModel() end

---@api shared approximate Neither the player nor a view model is drawn.
function Player:DoAnimationEvent() end

---@api shared approximate Neither the player nor a view model is drawn.
function Player:AnimRestartGesture() end

---@api server (client too) approximate The code is not run.
function Player:SendLua() end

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

return Player
