-- Sequences: what they are called, how they are stored and mixed, and how they advance.

local crane = include("support/crane.lua")

local hookOf, NEAR = crane.hook, 0.01

local function swung(degrees) return Vector(20 * math.cos(math.rad(degrees)), 20 * math.sin(math.rad(degrees)), 10) end

-- A clip of one frame, with the arm somewhere.
local function armAt(x, y, z) return { { bone = crane.ARM, position = Vector(x, y, z) } } end

local function lift(height)
	return { isDelta = true, { bone = crane.ARM, move = function() return Vector(0, 0, height) end } }
end

return {
	groupName = "sequences",
	cases = {
		{
			name = "names, activities and durations",
			func = function()
				local model = crane.new()
				expect(model:GetSequenceCount()).to.equal(3)
				expect(model:GetSequenceList()).to.deepEqual({ [0] = "still", "Swing", "rise" })
				expect({ model:LookupSequence("SWING") }).to.deepEqual({ 1, 1 })
				expect({ model:LookupSequence("none") }).to.deepEqual({ -1, 0 })
				expect({ model:GetSequenceName(2), model:GetSequenceName(3), model:GetSequenceName(-1) }).to.deepEqual({
					"rise",
					"Unknown",
					"Not Found!",
				})
				expect({ model:GetSequenceActivity(0), model:GetSequenceActivity(1) }).to.deepEqual({
					-1,
					ACT_VM_DRAW,
				})
				expect(model:GetSequenceActivityName(2)).to.equal("ACT_IDLE")
				expect(model:SelectWeightedSequence(ACT_IDLE)).to.equal(2)
				expect({ model:SelectWeightedSequence(ACT_RUN), model:SelectWeightedSequence(-1) }).to.deepEqual({
					-1,
					-1,
				})
				expect(model:SequenceDuration()).to.equal(0)
				expect(model:SequenceDuration(2)).to.aboutEqual(2)
				expect(model:GetSequenceMoveDist(2)).to.aboutEqual(50)
				expect(model:GetSequenceGroundSpeed(2)).to.aboutEqual(25)
				expect(select(2, model:GetSequenceMovement(2, 0, 0.5))).to.aboutEqual(Vector(15, 20, 0))
				expect(model:GetSequenceInfo(2).anims).to.deepEqual({ 2 })
				expect(model:GetAnimCount()).to.equal(3)
				expect(model:GetAnimInfo(0)).to.deepEqual({ label = "@still", fps = 10, flags = 0, numframes = 1 })
			end,
		},
		{
			name = "an activity's sequences are chosen by weight, and a model may have activities of its own",
			func = function()
				local model = crane.new("weighted", {
					sequences = {
						{ 0, label = "rare", activity = "ACT_HOIST" },
						{ 0, label = "common", activity = "ACT_HOIST", weight = 4 },
					},
				})
				local activity, common = model:GetSequenceActivity(0), 0
				expect(activity).to.beGreaterThan(LAST_SHARED_ACTIVITY)
				expect(util.GetActivityIDByName("ACT_HOIST")).to.equal(activity)
				expect({ util.GetActivityNameByID(activity), util.GetActivityNameByID(ACT_RUN) }).to.deepEqual({
					"ACT_HOIST",
					"ACT_RUN",
				})
				for seed = 1, 500 do
					common = common + model:SelectWeightedSequenceSeeded(activity, seed)
				end
				expect(common).to.beBetween(370, 430)
			end,
		},
		{
			name = "a pose lies between its frames",
			func = function()
				local model = crane.new()
				expect(hookOf(model)).to.aboutEqual(Vector(20, 0, 10))
				for _, cycle in ipairs({ 0, 0.25, 0.4, 0.93, 1 }) do
					expect(hookOf(model, "swing", cycle)).to.aboutEqual(swung(90 * cycle), NEAR)
				end
				expect(hookOf(model, "swing", 7)).to.aboutEqual(swung(90), NEAR)
				expect(hookOf(model, "rise", 1.125)).to.aboutEqual(Vector(20, 0, 12.5), NEAR)
				expect(hookOf(model, "swing", 0 / 0)).to.aboutEqual(swung(0), NEAR)
			end,
		},
		{
			name = "frames are the same whole, in sections, and in an ANI file",
			func = function()
				local function height(frame) return frame < 6 and math.min(frame, 1) or frame * frame / 4 end
				local clips, sequences = {}, {}
				for index, storage in ipairs({
					{},
					{ sectionFrames = 5 },
					{ sectionFrames = 4 },
					{ isInAni = true },
					{ isInAni = true, sectionFrames = 5 },
				}) do
					storage.frames = 13
					storage[1] = { bone = crane.BASE, yaw = 90, position = Vector(0, -2.5, 0) }
					storage[2] = { bone = crane.ARM, move = function(frame) return Vector(0, 0, height(frame)) end }
					clips[index], sequences[index] = storage, { index - 1, label = "way" .. index }
				end
				local model = crane.new("stored", { clips = clips, sequences = sequences })
				for sequence = 0, #sequences - 1 do
					for frame = 0, 12 do
						expect(hookOf(model, sequence, frame / 12)).to.aboutEqual(
							Vector(0, 17.5, 10 + height(frame)),
							NEAR
						)
					end
				end
			end,
		},
		{
			name = "angles turn about X, then Y, then Z",
			func = function()
				local model = crane.new("tumbled", {
					clips = { { { bone = crane.ARM, turn = function() return Vector(20, 30, 40) end } } },
					sequences = { { 0, label = "tumbled" } },
				})
				expect(select(2, model:GetBonePosition(crane.HOOK))).to.aboutEqual(Angle(30, 40, 20), NEAR)
			end,
		},
		{
			name = "pose parameters blend a grid of clips, evenly or by keys",
			func = function()
				local model = crane.new("blended", {
					parameters = { { "reach", -10, 10 }, { "Height", 0, 100 }, { "heading", -180, 180, 360 } },
					clips = {
						armAt(0, 0, 0),
						armAt(0, 4, 0),
						armAt(0, 16, 0),
						armAt(0, 0, 8),
						armAt(0, 4, 8),
						armAt(0, 16, 8),
					},
					sequences = {
						{ 0, 1, 2, 3, 4, 5, label = "even", axes = { { 0, -10, 10, 3 }, { 1, 100, 0, 2 } } },
						{ 0, 1, 2, label = "keyed", axes = { { 0, -10, 10, 3 } }, keys = { -10, 6, 10, 0 } },
					},
				})
				expect(hookOf(model)).to.aboutEqual(Vector(20, 4, 8))
				model:SetPoseParameter("REACH", 5)
				model:SetPoseParameter(1, 75)
				expect(hookOf(model)).to.aboutEqual(Vector(20, 10, 2))
				expect(hookOf(model, "keyed")).to.aboutEqual(Vector(20, 3.75, 0))
				model:SetPoseParameter("reach", 99)
				expect(hookOf(model)).to.aboutEqual(Vector(20, 16, 0))

				expect(model:GetNumPoseParameters()).to.equal(3)
				expect({ model:LookupPoseParameter("height"), model:LookupPoseParameter("none") }).to.deepEqual({
					1,
					-1,
				})
				expect(model:GetPoseParameterName(1)).to.equal("Height")
				expect({ model:GetPoseParameterRange(0) }).to.deepEqual({ -10, 10 })
				model:SetPoseParameter("heading", 270)
				expect(model:GetPoseParameter("heading")).to.equal(0.25)
				model:ClearPoseParameters()
				expect(model:GetPoseParameter("reach")).to.equal(0.5)
			end,
		},
		{
			name = "differences add to the pose, from layers and from sequences that always play",
			func = function()
				local BY_PARAMETER, AUTOPLAY, CYCLE_BY_PARAMETER = 0x4000, 8, 0x80
				local model = crane.new("layered", {
					parameters = { { "load", 0, 10 } },
					clips = {
						{},
						lift(8),
						lift(1),
						{ frames = 5, { bone = crane.ARM, move = function(frame) return Vector(frame, 0, 0) end } },
					},
					sequences = {
						{ 0, label = "plain" },
						{ 1, label = "lift", flags = crane.DELTA },
						{ 2, label = "always", flags = crane.DELTA + AUTOPLAY, boneWeights = { 1, 0.5, 1 } },
						{ 0, label = "ramped", layers = { { 0.2, 0.4, 0.6, 1, sequence = 1 } } },
						{ 0, label = "loaded", layers = { { 0, 10, 20, 20, sequence = 1, flags = BY_PARAMETER } } },
						{ 3, label = "wound", flags = CYCLE_BY_PARAMETER },
					},
				})
				expect(hookOf(model).z).to.aboutEqual(10.5)
				for cycle, height in pairs({ [0.1] = 0, [0.25] = 2, [0.5] = 8, [0.8] = 4 }) do
					expect(hookOf(model, "ramped", cycle).z).to.aboutEqual(10.5 + height, NEAR)
				end
				model:SetPoseParameter("load", 7.5)
				expect(hookOf(model, "loaded").z).to.aboutEqual(16.5, NEAR)
				expect(hookOf(model, "wound", 0).x).to.aboutEqual(23, NEAR)
			end,
		},
		{
			name = "a difference turns a bone in its parent's space, or with POST in its own",
			func = function()
				local POST = 0x10
				local function turn(angles, isDelta)
					return { isDelta = isDelta, { bone = crane.ARM, turn = function() return angles end } }
				end
				local model = crane.new("ordered", {
					clips = { turn(Vector(0, 0, 90)), turn(Vector(0, 90, 0), true) },
					sequences = {
						{ 0, label = "before", layers = { { sequence = 2 } } },
						{ 0, label = "after", layers = { { sequence = 3 } } },
						{ 1, label = "pitch", flags = crane.DELTA },
						{ 1, label = "own pitch", flags = crane.DELTA + POST },
					},
				})
				expect(hookOf(model, "before")).to.aboutEqual(Vector(0, 20, 10), NEAR)
				expect(hookOf(model, "after")).to.aboutEqual(Vector(0, 0, -10), NEAR)
			end,
		},
		{
			name = "an included model's sequences move the bones of the same names",
			func = function()
				local DECLARATION = 0x800
				local shared = crane.mount("shared", {
					bones = {
						{ "Other", -1, Vector() },
						{ "base", -1, Vector() },
						{ "Spare", 1, Vector() },
						{ "ARM", 1, Vector(0, 0, 10) },
					},
					attachments = { { "pivot", 3, Vector() } },
					clips = { { isInAni = true, { bone = 3, yaw = 90 } }, { { bone = 3, yaw = -90 } } },
					sequences = { { 0, label = "left" }, { 0, label = "still" }, { 1, label = "right" } },
					includes = { "models/studio/including.mdl" },
					bodyGroups = false,
				})
				local model = crane.new("including", {
					sequences = { { 0, label = "still" }, { label = "right", flags = DECLARATION } },
					includes = { shared },
				})
				expect(model:GetSubModels()).to.deepEqual({ { id = 0, name = shared } })
				expect(model:GetSequenceList()).to.deepEqual({ [0] = "still", "right", "left" })
				expect(hookOf(model, "still")).to.aboutEqual(swung(0), NEAR)
				expect(hookOf(model, "left")).to.aboutEqual(swung(90), NEAR)
				expect(hookOf(model, "right")).to.aboutEqual(swung(-90), NEAR)
				expect(model:GetAttachment(model:LookupAttachment("pivot")).Bone).to.equal(crane.ARM)
			end,
		},
		{
			name = "a model that includes the game's player animations gets the stand-in's",
			func = function()
				local model = crane.new("dressed", {
					bones = {
						{ "ValveBiped.Bip01_Pelvis", -1, Vector() },
						{ "Arm", 0, Vector() },
						{ "Hook", 1, Vector() },
					},
					includes = { "models/m_anm.mdl" },
				})
				expect(hookOf(model, model:SelectWeightedSequence(ACT_HL2MP_IDLE)).z).to.beBetween(35, 40)
			end,
		},
		{
			name = "FrameAdvance follows the clock, once in a frame, and stops at the end unless it loops",
			func = function()
				local model = crane.new()
				model:ResetSequence("swing")
				frisket.Advance(0.25)
				expect(model:GetCycle()).to.equal(0)
				model:FrameAdvance()
				model:FrameAdvance()
				expect(model:GetCycle()).to.aboutEqual(0.25)
				expect(model:GetAnimTime()).to.equal(CurTime())
				expect(model:IsSequenceFinished()).to.beFalse()
				model:SetAnimTime(CurTime() - 2)
				model:FrameAdvance()
				expect({ model:GetCycle(), model:IsSequenceFinished() }).to.deepEqual({ 1, true })

				model:ResetSequence("rise")
				model:SetPlaybackRate(-3)
				frisket.Advance(0.5)
				model:FrameAdvance()
				expect(model:GetCycle()).to.aboutEqual(0.25)
				model:ResetSequenceInfo()
				expect(model:GetPlaybackRate()).to.equal(1)
			end,
		},
		{
			name = "what starts a sequence anew",
			func = function()
				local model = crane.new()
				local function cycleAfter(method, sequence)
					model:SetCycle(0.5)
					model[method](model, sequence)
					return model:GetCycle()
				end
				expect(cycleAfter("SetSequence", 1)).to.equal(0.5)
				expect(cycleAfter("ResetSequence", 1)).to.equal(0)
				expect(cycleAfter("ResetSequence", 2)).to.equal(0)
				expect(cycleAfter("ResetSequence", 2)).to.equal(0.5)
				expect(cycleAfter("SendViewModelMatchingSequence", 2)).to.equal(0)
				model:SetModel("models/hunter/plates/plate1x1.mdl")
				expect(model:GetSequence()).to.equal(0)
			end,
		},
		{
			name = "players, dynamic props and entities with AutomaticFrameAdvance play by themselves",
			func = function()
				scripted_ents.Register({ Type = "anim", Base = "base_anim" }, "crane_by_hand")
				scripted_ents.Register(
					{ Type = "anim", Base = "base_anim", AutomaticFrameAdvance = true },
					"crane_automatic"
				)
				local function playing(entity)
					entity:SetModel(crane.mount("crane"))
					entity:ResetSequence("rise")
					return entity
				end
				local function spawned(class) return playing(frisket.Spawn(class, Vector(100, 0, 0))) end
				local automatic = { spawned("prop_dynamic"), spawned("crane_automatic"), playing(LocalPlayer()) }
				local byHand = spawned("crane_by_hand")
				frisket.Advance(0.5)
				for _, entity in ipairs(automatic) do
					expect(entity:GetCycle()).to.aboutEqual(0.25)
				end
				expect(byHand:GetCycle()).to.equal(0)
			end,
		},
	},
}
