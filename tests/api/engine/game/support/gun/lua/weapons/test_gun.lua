-- Notes each hook in the list `Calls` of its realm. The test runner loads it by itself too, with no class to fill in.
if not SWEP then return end

SWEP.PrintName, SWEP.Slot, SWEP.UseHands = "Test gun", 4, true
SWEP.ViewModel, SWEP.WorldModel, SWEP.ViewModelFOV =
	"models/weapons/c_pistol.mdl", "models/weapons/w_pistol.mdl", 50
SWEP.Primary = { ClipSize = 3, DefaultClip = 8, Automatic = false, Ammo = "357" }
SWEP.Secondary = { ClipSize = -1, DefaultClip = 0, Automatic = true, Ammo = "none" }

local function note(name) list.Add("Calls", name) end

for name in
	string.gmatch(
		[[
	Initialize Equip OwnerChanged Deploy OnDrop OnRemove RenderScreen TranslateFOV CalcView GetViewModelPosition
	CalcViewModelView
	ShouldDrawViewModel PreDrawViewModel ViewModelDrawn PostDrawViewModel DoDrawCrosshair DrawHUDBackground DrawHUD
]],
		"%S+"
	)
do
	SWEP[name] = function() note(name) end
end

function SWEP:SetupDataTables() self:NetworkVar("Int", 0, "Charge") end

function SWEP:Holster()
	note("Holster")
	return not self.isStuck
end

function SWEP:Think() self.thoughts = (self.thoughts or 0) + 1 end

function SWEP:Tick() self.ticks = (self.ticks or 0) + 1 end

function SWEP:PrimaryAttack()
	if not self:CanPrimaryAttack() then return end
	note("PrimaryAttack")
	self:ShootBullet(10, 1, 0)
	self:TakePrimaryAmmo(1)
end

function SWEP:SecondaryAttack()
	self:SetNextSecondaryFire(CurTime() + 0.095)
	self:SetCharge(self:GetCharge() + 1)
end

function SWEP:Reload() self:DefaultReload(ACT_VM_RELOAD) end

function SWEP:DrawWorldModel()
	note("DrawWorldModel")
	self:DrawModel()
end

function SWEP:Echo(text) note(text) end
