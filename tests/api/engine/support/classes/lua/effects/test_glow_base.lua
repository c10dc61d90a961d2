function EFFECT:Init(data) SetGlobalFloat("glow", data:GetScale() * self.Strength) end
