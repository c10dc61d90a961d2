SWEP.Primary.ClipSize = 10
SWEP.Primary.Ammo = "Pistol"

function SWEP:Describe() return "base" end
