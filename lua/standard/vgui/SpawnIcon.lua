-- A model's icon.

local derma = require("standard.libraries.derma")
local DModelPanel = require("standard.vgui.DModelPanel")

---@class SpawnIcon: DModelPanel
local SpawnIcon = {}

local FOV = 30

---@api client unverified
function SpawnIcon:Init()
	self:SetSize(64, 64)
	self:SetFOV(FOV)
end

---@api client approximate Draws the whole model from one angle, not the game's saved icon.
---@param path string
function SpawnIcon:SetModel(path)
	DModelPanel.SetModel(self, path)
	local mins, maxs = self.Entity:GetModelBounds()
	local center, distance = (mins + maxs) / 2, mins:Distance(maxs) / 2 / math.sin(math.rad(FOV / 2))
	self:SetLookAt(center)
	self:SetCamPos(center + Vector(3, 2, 1.5):GetNormalized() * distance)
end

---@api client unverified
SpawnIcon.GetModelName = DModelPanel.GetModel

---@api client unverified
function SpawnIcon:LayoutEntity() end

-- Unlike the engine's own, this one has the methods of `SpawnIcon`, which released scripts may call.
vgui.Register("ModelImage", {}, "SpawnIcon")

---@api panel SpawnIcon client approximate Draws the whole model from one angle, not the game's saved icon.
return derma.DefineControl("SpawnIcon", "A model's icon", SpawnIcon, "DModelPanel")
