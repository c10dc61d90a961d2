-- What a HUD reads of the player and their weapon.

return {
	groupName = "Player",
	cases = {
		{
			name = "each property is kept apart from the others",
			func = function()
				local member = LocalPlayer()
				local values = {
					WalkSpeed = 11,
					RunSpeed = 12,
					SlowWalkSpeed = 13,
					JumpPower = 14,
					SuitPower = 15,
					PlayerColor = Vector(1, 0, 0),
					WeaponColor = Vector(0, 1, 0),
				}
				for name, value in pairs(values) do
					member["Set" .. name](member, value)
				end
				for name, value in pairs(values) do
					expect(member["Get" .. name](member)).to.equal(value)
				end
				member:SetFrags(3)
				member:SetDeaths(4)
				member:SetPing(50)
				member:SetMuted(true)
				member:Flashlight(true)
				expect({ member:Frags(), member:Deaths(), member:Ping(), member:IsMuted(), member:FlashlightIsOn() }).to.deepEqual({
					3,
					4,
					50,
					true,
					true,
				})
			end,
		},
		{
			name = "the player aims and shoots from the eyes",
			func = function()
				local member = LocalPlayer()
				member:SetPos(Vector(1, 2, 3))
				member:SetEyeAngles(Angle(-30, 90, 0))
				expect(member:GetAimVector()).to.aboutEqual(Vector(0, math.sqrt(3) / 2, 0.5))
				expect(member:GetShootPos()).to.equal(Vector(1, 2, 67))
			end,
		},
		{
			name = "a weapon's two modes are apart",
			func = function()
				local weapon = LocalPlayer():Give("weapon_smg1")
				weapon:SetNextPrimaryFire(2)
				weapon:SetNextSecondaryFire(3)
				weapon:SetClip1(7)
				weapon:SetHoldType("smg")
				expect({
					weapon:GetNextPrimaryFire(),
					weapon:GetNextSecondaryFire(),
					weapon:Clip1(),
					weapon:Clip2(),
					weapon:GetHoldType(),
				}).to.deepEqual({ 2, 3, 7, -1, "smg" })
				-- SMG1_Grenade is the ninth of the game's types.
				expect(weapon:GetSecondaryAmmoType()).to.equal(9)
			end,
		},
	},
}
