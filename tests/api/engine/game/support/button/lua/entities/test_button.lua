-- The test runner loads every file here by itself too, with no class to fill in.
if not ENT then return end
ENT.Type = "anim"

function ENT:SetupDataTables() self:NetworkVar("Int", 0, "Uses") end

function ENT:Initialize()
	self:SetModel("models/hunter/blocks/cube025x025x025.mdl")
	self:PhysicsInit(SOLID_VPHYSICS)
end

function ENT:Use() self:SetUses(self:GetUses() + 1) end

function ENT:OnTakeDamage(info) self:SetUses(self:GetUses() + info:GetDamage()) end

function ENT:AcceptInput(name, _, _, value)
	if name == "Add" then self:SetUses(self:GetUses() + value) end
end
