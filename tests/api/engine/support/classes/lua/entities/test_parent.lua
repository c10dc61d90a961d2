ENT.Type = "anim"
ENT.Settings = { size = 1, tint = "red" }

function ENT:Describe() return "parent" end
