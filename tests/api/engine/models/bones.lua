-- Bones: reading them, changing them, and what follows them.

local crane = include("support/crane.lua")

local hookOf, NEAR = crane.hook, 0.01

local function translation(offset)
	local matrix = Matrix()
	matrix:Translate(offset)
	return matrix
end

return {
	groupName = "bones",
	cases = {
		{
			name = "names and parents",
			func = function()
				local model = crane.new()
				expect(model:GetBoneCount()).to.equal(3)
				expect(model:LookupBone("hook")).to.equal(crane.HOOK)
				expect(model:LookupBone("none")).to.beNil()
				expect({ model:GetBoneName(1), model:GetBoneName(3) }).to.deepEqual({ "Arm", "__INVALIDBONE__" })
				expect({ model:GetBoneParent(0), model:GetBoneParent(2) }).to.deepEqual({ -1, 1 })
				expect(model:BoneLength(crane.HOOK)).to.equal(20)
				expect({ model:BoneHasFlag(0, BONE_USED_BY_HITBOX), model:BoneHasFlag(0, BONE_ALWAYS_PROCEDURAL) }).to.deepEqual({
					true,
					false,
				})
				expect({ model:GetBoneSurfaceProp(0), model:GetBoneContents(0) }).to.deepEqual({
					"metal",
					CONTENTS_GRATE,
				})
				expect(model:GetBoneMatrix(3)).to.beNil()
			end,
		},
		{
			name = "bones and attachments follow the entity's place and scale at once",
			func = function()
				local model = crane.new()
				expect(hookOf(model)).to.aboutEqual(Vector(20, 0, 10))
				model:SetPos(Vector(100, 0, 0))
				model:SetAngles(Angle(0, 90, 0))
				model:SetModelScale(2)
				expect(hookOf(model)).to.aboutEqual(Vector(100, 40, 20), NEAR)
				expect(model:GetAttachments()).to.deepEqual({ { id = 1, name = "Tip" } })
				expect({ model:LookupAttachment("tip"), model:LookupAttachment("none") }).to.deepEqual({ 1, 0 })
				expect(model:GetAttachment(1).Pos).to.aboutEqual(Vector(100, 46, 20), NEAR)
				expect(model:GetAttachment(1).Ang).to.aboutEqual(Angle(0, 90, 0), NEAR)
				expect(model:GetAttachment(0)).to.beNil()
			end,
		},
		{
			name = "hitboxes",
			func = function()
				local box =
					{ bone = crane.ARM, group = HITGROUP_CHEST, mins = Vector(-1, -2, -3), maxs = Vector(4, 5, 6) }
				local model = crane.new("boxed", { hitboxSets = { { name = "default" }, { box, name = "close" } } })
				expect({ model:GetHitboxSetCount(), model:GetHitBoxGroupCount() }).to.deepEqual({ 2, 2 })
				expect({ model:GetHitBoxCount(0), model:GetHitBoxCount(1) }).to.deepEqual({ 0, 1 })
				expect({ model:GetHitBoxBone(0, 1), model:GetHitBoxHitGroup(0, 1) }).to.deepEqual({
					box.bone,
					box.group,
				})
				expect({ model:GetHitBoxBounds(0, 1) }).to.deepEqual({ box.mins, box.maxs })
				expect(model:GetHitBoxBone(1, 1)).to.beNil()
				model:SetHitboxSet("close")
				model:SetHitboxSet(5)
				expect({ model:GetHitboxSet() }).to.deepEqual({ 1, "close" })
			end,
		},
		{
			name = "each vertex moves with its bones, by their shares",
			func = function()
				local model = crane.new()
				local covers = crane.draw(model)
				expect({ covers(0, 5.5), covers(0, 6.5), covers(0, 13.5), covers(0, 14.5) }).to.deepEqual({
					false,
					true,
					true,
					false,
				})
				-- The arm rises by 16. The top goes with it, and the bottom a quarter of the way.
				hookOf(model, "rise", 0.8)
				covers = crane.draw(model)
				expect({ covers(0, 9.5), covers(0, 10.5), covers(0, 29.5), covers(0, 30.5) }).to.deepEqual({
					false,
					true,
					true,
					false,
				})
				expect(select(2, model:GetRenderBounds()).z).to.equal(90)
			end,
		},
		{
			name = "body groups choose what is drawn",
			func = function()
				local model = crane.new()
				local function loads()
					local covers = crane.draw(model)
					return { covers(20, 0), covers(-20, 0) }
				end
				expect(loads()).to.deepEqual({ false, false })
				model:SetBodygroup(model:FindBodygroupByName("load"), 1)
				expect(loads()).to.deepEqual({ true, false })
				model:SetBodyGroups("02")
				model:SetBodygroup(1, 3)
				expect(model:GetBodygroup(1)).to.equal(2)
				expect(loads()).to.deepEqual({ false, true })
				hookOf(model, "rise", 0.8)
				expect(crane.draw(model)(-20, 16)).to.beTrue()

				expect({ model:GetNumBodyGroups(), model:GetBodygroupCount(1), model:GetBodygroupName(1) }).to.deepEqual({
					2,
					3,
					"Load",
				})
				expect(model:GetBodyGroups()[2]).to.deepEqual({
					id = 1,
					name = "Load",
					num = 3,
					submodels = { [0] = "", "left.smd", "right.smd" },
				})
			end,
		},
		{
			name = "a manipulation moves a bone's children, but does not scale them",
			func = function()
				local model = crane.new()
				expect(model:HasBoneManipulations()).to.beFalse()
				model:ManipulateBonePosition(crane.ARM, Vector(1, 0, 0))
				model:ManipulateBoneAngles(crane.ARM, Angle(-90, 0, 0))
				model:ManipulateBoneScale(crane.ARM, Vector(2, 3, 4))
				model:ManipulateBoneJiggle(crane.ARM, 1)
				expect(model:HasBoneManipulations()).to.beTrue()
				expect(hookOf(model, "swing", 1)).to.aboutEqual(Vector(1, 0, 30), NEAR)
				expect(model:GetBoneMatrix(crane.ARM):GetScale()).to.aboutEqual(Vector(2, 3, 4), NEAR)
				expect(model:GetBoneMatrix(crane.HOOK):GetScale()).to.aboutEqual(Vector(1, 1, 1), NEAR)
				expect(model:GetManipulateBonePosition(crane.ARM)).to.equal(Vector(1, 0, 0))
				expect(model:GetManipulateBoneAngles(crane.ARM)).to.equal(Angle(-90, 0, 0))
				expect(model:GetManipulateBoneJiggle(crane.ARM)).to.equal(1)
				expect(model:GetManipulateBoneScale(crane.HOOK)).to.equal(Vector(1, 1, 1))
			end,
		},
		{
			name = "a bone that a script sets holds until the bones are set up again",
			func = function()
				local model = crane.new()
				model:SetBoneMatrix(crane.ARM, translation(Vector(0, 0, 30)))
				expect((model:GetBonePosition(crane.ARM))).to.equal(Vector(0, 0, 30))
				expect(hookOf(model)).to.aboutEqual(Vector(20, 0, 10))
				model:SetupBones()
				expect((model:GetBonePosition(crane.ARM))).to.aboutEqual(Vector(0, 0, 10))
				model:SetBonePosition(crane.HOOK, Vector(1, 2, 3), Angle())
				expect(hookOf(model)).to.equal(Vector(1, 2, 3))
				model:InvalidateBoneCache()
				expect(hookOf(model)).to.aboutEqual(Vector(20, 0, 10))
			end,
		},
		{
			name = "BuildBonePositions runs once for a pose, and what it sets is drawn",
			func = function()
				local model, calls = crane.new(), {}
				local number = model:AddCallback("BuildBonePositions", function(entity, count)
					calls[#calls + 1] = count
					entity:SetupBones()
					entity:SetBoneMatrix(crane.ARM, translation(Vector(0, 0, 20)) * entity:GetBoneMatrix(crane.ARM))
				end)
				expect(table.GetKeys(model:GetCallbacks("BuildBonePositions"))).to.deepEqual({ number })
				hookOf(model)
				hookOf(model)
				expect(calls).to.deepEqual({ 3 })
				expect(crane.draw(model)(0, 33.5)).to.beTrue()
				model:RemoveCallback("BuildBonePositions", number)
				expect(crane.draw(model)(0, 33.5)).to.beFalse()
			end,
		},
		{
			name = "a merged model takes its parent's bones by name, and its other bones follow those",
			func = function()
				local parent = crane.new()
				local child = crane.new("merging", {
					bones = { { "Root", -1, Vector() }, { "hook", 0, Vector() }, { "Load", 1, Vector(0, 0, -5) } },
				})
				parent:SetPos(Vector(100, 0, 0))
				child:SetParent(parent)
				child:AddEffects(EF_BONEMERGE)
				expect(child:GetPos()).to.equal(parent:GetPos())
				expect((child:GetBonePosition(2))).to.aboutEqual(Vector(120, 0, 5))
				hookOf(parent, "swing", 1)
				expect((child:GetBonePosition(2))).to.aboutEqual(Vector(100, 20, 5), NEAR)
				expect((child:GetBonePosition(0))).to.aboutEqual(Vector(100, 0, 0))
			end,
		},
		{
			name = "a child follows an attachment, or a bone",
			func = function()
				local parent, onTip, onHook = crane.new(), crane.new(), crane.new()
				onTip:SetParent(parent, parent:LookupAttachment("tip"))
				onTip:SetLocalPos(Vector(1, 0, 0))
				onHook:SetPos(Vector(20, 0, 0))
				onHook:FollowBone(parent, crane.HOOK)
				expect(onHook:GetLocalPos()).to.aboutEqual(Vector(0, 0, -10))
				hookOf(parent, "swing", 1)
				expect(onTip:GetPos()).to.aboutEqual(Vector(0, 24, 10), NEAR)
				expect(onHook:GetPos()).to.aboutEqual(Vector(0, 20, 0), NEAR)
				expect({ onTip:GetParentAttachment(), onHook:GetParentAttachment() }).to.deepEqual({ 1, crane.HOOK })
				onHook:FollowBone()
				hookOf(parent, "still")
				expect(onHook:GetPos()).to.aboutEqual(Vector(0, 20, 0), NEAR)
			end,
		},
		{
			name = "a helper bone is driven by the turn of another",
			func = function()
				local triggers = {
					{ yaw = 0, tolerance = 90, position = Vector(0, 0, 0) },
					{ yaw = 90, tolerance = 90, position = Vector(0, 0, 40) },
				}
				local model = crane.new("driven", {
					bones = {
						{ "Base", -1, Vector() },
						{ "Arm", 0, Vector() },
						{ "Hook", 0, Vector(), driver = { control = 1, triggers = triggers } },
					},
				})
				expect(hookOf(model, "swing", 0.3)).to.aboutEqual(Vector(0, 0, 12), 0.05)
			end,
		},
	},
}
