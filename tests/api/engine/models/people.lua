-- The stand-in person, and the weapons that stand in for the game's.

local PERSON = "models/player/kleiner.mdl"
local HEAD, RIGHT_HAND = "ValveBiped.Bip01_Head1", "ValveBiped.Bip01_R_Hand"

local function bone(entity, name) return entity:GetBonePosition(entity:LookupBone(name)) end
local function attachment(entity, name) return entity:GetAttachment(entity:LookupAttachment(name)) end

local function merged(path, parent)
	local child = ClientsideModel(path)
	child:SetParent(parent)
	child:AddEffects(EF_BONEMERGE)
	return child
end

local function isLit(color) return color.r + color.g + color.b > 0 end

-- Two pixels are a unit. The view is from the front, with a height of 40 in the middle.
local function fromTheFront(draw)
	hook.Add("HUDPaint", "front", function()
		render.Clear(0, 0, 0, 255, true)
		local ortho = { left = -40, right = 40, top = -40, bottom = 40 }
		cam.Start({ type = "3D", origin = Vector(100, 0, 40), angles = Angle(0, 180, 0), ortho = ortho })
		render.SuppressEngineLighting(true)
		render.ResetModelLighting(1, 1, 1)
		draw()
		render.SuppressEngineLighting(false)
		cam.End3D()
	end)
	local frame = frisket.Render({ width = 160, height = 160 })
	return function(point) return frame:Pixel(math.floor(80 + 2 * point.y), math.floor(160 - 2 * point.z)) end
end

local function fromTheEye(...)
	local entities = { ... }
	hook.Add("HUDPaint", "eye", function()
		render.Clear(0, 0, 0, 255, true)
		cam.Start3D(Vector(), Angle(), 77, 0, 0, 320, 180, 1, 100)
		for _, entity in ipairs(entities) do
			entity:DrawModel()
		end
		cam.End3D()
	end)
	return frisket.Render({ width = 320, height = 180 })
end

return {
	groupName = "stand-in people and weapons",
	cases = {
		{
			name = "a person has the standard bones, under the numbers that scripts assume",
			func = function()
				for _, path in ipairs({ PERSON, "models/Humans/Group01/male_07.mdl", "models/police.mdl" }) do
					local person = ClientsideModel(path)
					expect(person:LookupBone(HEAD)).to.equal(6)
					expect(person:GetBoneName(11)).to.equal(RIGHT_HAND)
					expect(bone(person, HEAD).z).to.beBetween(62, 66)
					expect(person:OBBMaxs().z).to.beBetween(70, 73)
					expect(person:OBBMins().z).to.beBetween(-1, 1)
				end
			end,
		},
		{
			name = "the head's axes are the game's, so that hats sit right",
			func = function()
				local person = ClientsideModel(PERSON)
				local _, angles = bone(person, HEAD)
				expect(angles:Forward()).to.aboutEqual(Vector(0, 0, 1), 0.01)
				expect(angles:Right()).to.aboutEqual(Vector(1, 0, 0), 0.01)
				expect(attachment(person, "eyes").Ang).to.aboutEqual(Angle(), 0.01)
				person:SetPoseParameter("head_yaw", 75)
				expect(attachment(person, "eyes").Ang).to.aboutEqual(Angle(0, 75, 0), 0.1)
				person:ClearPoseParameters()
				person:SetPoseParameter("head_pitch", 30)
				expect(attachment(person, "eyes").Ang).to.aboutEqual(Angle(30, 0, 0), 0.1)
			end,
		},
		{
			name = "the body is where its bones are, and there is nothing above the head",
			func = function()
				local person = ClientsideModel(PERSON)
				local at = fromTheFront(function() person:DrawModel() end)
				local head, hand = at(bone(person, HEAD) + Vector(0, 2, 1)), at(bone(person, RIGHT_HAND))
				expect(isLit(head)).to.beTrue()
				expect(hand).to.equal(head)
				expect(at(attachment(person, "chest").Pos)).notTo.equal(head)
				expect(isLit(at(bone(person, HEAD) + Vector(0, 0, 10)))).to.beFalse()
			end,
		},
		{
			name = "the player has bones, and is drawn in their colour",
			func = function()
				local player = LocalPlayer()
				player:SetPos(Vector(0, 20, 0))
				player:SetAngles(Angle())
				player:SetPlayerColor(Vector(1, 0, 0))
				expect(bone(player, HEAD).y).to.aboutEqual(20, 0.01)
				local at = fromTheFront(function() player:DrawModel() end)
				expect(at(attachment(player, "chest").Pos)).to.equal(Color(255, 0, 0))
			end,
		},
		{
			name = "any entity may have a player's colour, which a replaced material does not take",
			func = function()
				local person = ClientsideModel(PERSON)
				function person.GetPlayerColor() return Vector(0, 1, 0) end
				local chest = attachment(person, "chest").Pos
				expect(fromTheFront(function() person:DrawModel() end)(chest)).to.equal(Color(0, 255, 0))
				person:SetMaterial("models/debug/debugwhite")
				expect(fromTheFront(function() person:DrawModel() end)(chest)).to.equal(Color(255, 255, 255))
			end,
		},
		{
			name = "people differ in their clothes",
			func = function()
				local seen = {}
				for number = 1, 6 do
					local person = ClientsideModel("models/player/group01/male_0" .. number .. ".mdl")
					local at = fromTheFront(function() person:DrawModel() end)
					seen[tostring(at(Vector(0, 0, 50))) .. tostring(at(Vector(0, 4, 28)))] = true
				end
				expect(table.Count(seen)).to.beGreaterThan(3)
			end,
		},
		{
			name = "a merged weapon is in the right hand, and points where the person aims",
			func = function()
				local person = ClientsideModel(PERSON)
				person:SetPos(Vector(100, 0, 0))
				person:ResetSequence(person:SelectWeightedSequence(ACT_HL2MP_IDLE_PISTOL))
				person:SetPoseParameter("aim_pitch", -45)
				local pistol = merged("models/weapons/w_pistol.mdl", person)
				local muzzle, hand = attachment(pistol, "muzzle"), attachment(person, "anim_attachment_RH")
				expect(muzzle.Pos:Distance(hand.Pos)).to.beBetween(4, 12)
				expect(muzzle.Ang).to.aboutEqual(Angle(-45, 0, 0), 0.1)
				expect(hand.Ang).to.aboutEqual(muzzle.Ang, 0.1)
			end,
		},
		{
			name = "a view model lies low and to the right, and rises as it is drawn",
			func = function()
				for _, name in ipairs({ "v_pistol", "c_smg1", "cstrike/c_rif_ak47", "v_shotgun" }) do
					local gun = ClientsideModel("models/weapons/" .. name .. ".mdl")
					local frame = fromTheEye(gun)
					expect(frame:CountPixels(isLit, 160, 90, 160, 90)).to.beGreaterThan(500)
					expect(frame:CountPixels(isLit, 0, 0, 320, 90)).to.equal(0)
					gun:ResetSequence(gun:SelectWeightedSequence(ACT_VM_DRAW))
					expect(gun:SequenceDuration()).to.beBetween(0.5, 1.5)
					expect(attachment(gun, "muzzle").Pos.z).to.beLessThan(-15)
					gun:SetCycle(1)
					expect(attachment(gun, "muzzle").Pos.z).to.beBetween(-8, -2)
				end
			end,
		},
		{
			name = "hands merge with a view model that has none",
			func = function()
				local gun = ClientsideModel("models/weapons/c_pistol.mdl")
				local hands = merged("models/weapons/c_arms_citizen.mdl", gun)
				expect(bone(hands, RIGHT_HAND)).to.aboutEqual((bone(gun, RIGHT_HAND)))
				local bare = fromTheEye(gun):CountPixels(isLit)
				expect(fromTheEye(gun, hands):CountPixels(isLit)).to.beGreaterThan(bare + 300)
			end,
		},
	},
}
