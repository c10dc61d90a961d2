-- What `CreateSound` makes. Nothing is played.

---@class (partial) CSoundPatch
local CSoundPatch = {}

---@api shared inert
function CSoundPatch:Play() end

---@api shared inert
function CSoundPatch:PlayEx() end

---@api shared inert
function CSoundPatch:Stop() end

---@api shared inert
function CSoundPatch:FadeOut() end

---@api shared inert
function CSoundPatch:ChangePitch() end

---@api shared inert
function CSoundPatch:ChangeVolume() end

---@api shared inert
function CSoundPatch:SetDSP() end

---@api shared inert
function CSoundPatch:SetSoundLevel() end

---@api shared approximate Always false: nothing is played.
---@return boolean
function CSoundPatch:IsPlaying() return false end

---@api shared approximate Always 0: nothing is played.
---@return integer
function CSoundPatch:GetPitch() return 0 end

---@api shared approximate Always 0: nothing is played.
---@return integer
function CSoundPatch:GetVolume() return 0 end

---@api shared approximate Always 0: nothing is played.
---@return integer
function CSoundPatch:GetDSP() return 0 end

---@api shared approximate Always 0: nothing is played.
---@return integer
function CSoundPatch:GetSoundLevel() return 0 end

return CSoundPatch
