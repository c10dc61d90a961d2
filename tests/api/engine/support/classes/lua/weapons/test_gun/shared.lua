local BaseClass = baseclass.Get("test_gun_base")

SWEP.Primary.ClipSize = 30

function SWEP:Describe() return "gun on " .. BaseClass.Describe(self) end
