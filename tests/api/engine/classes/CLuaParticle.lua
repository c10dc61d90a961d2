-- How a particle changes over its life, and what an effect is told.

-- At a distance of 64, a unit is a pixel.
local function look()
	return frisket.Render({
		width = 128,
		height = 96,
		world = "none",
		origin = Vector(),
		angles = Angle(),
		fov = 90,
	})
end

local function still(emitter)
	local particle = emitter:Add("color", Vector(64, 0, 0))
	particle:SetColor(255, 0, 0)
	particle:SetDieTime(1000)
	particle:SetStartSize(8)
	particle:SetEndSize(8)
	return particle
end

return {
	groupName = "a particle's look",
	cases = {
		{
			name = "alpha goes evenly from its start to its end",
			func = function()
				local particle = still(ParticleEmitter(Vector()))
				particle:SetStartAlpha(200)
				particle:SetEndAlpha(0)
				particle:SetLifeTime(250)
				expect({ particle:GetLifeTime(), particle:GetDieTime() }).to.deepEqual({ 250, 1000 })
				-- An alpha of 150 blends in linear light, and 150 / 255 is 201.6 in sRGB.
				expect(look():Pixel(64, 48).r).to.aboutEqual(201.6, 1.5)
			end,
		},
		{
			name = "roll is in radians: an eighth of a turn stands the square on its corner",
			func = function()
				still(ParticleEmitter(Vector())):SetRoll(math.pi / 4)
				local frame = look()
				expect({ frame:Pixel(73, 48).r, frame:Pixel(71, 55).r }).to.deepEqual({ 255, 0 })
			end,
		},
		{
			name = "an emitter is valid until it is finished",
			func = function()
				local emitter = ParticleEmitter(Vector())
				expect(emitter:IsValid()).to.equal(true)
				emitter:Finish()
				expect(emitter:IsValid()).to.equal(false)
			end,
		},
		{
			name = "each of an effect's arguments reaches it",
			func = function()
				local data, got = EffectData(), {}
				local values = {
					Origin = Vector(1, 2, 3),
					Start = Vector(4, 5, 6),
					Normal = Vector(0, 1, 0),
					Angles = Angle(0, 90, 0),
					Magnitude = 7,
					Flags = 8,
					Attachment = 9,
					Color = 10,
				}
				for name, value in pairs(values) do
					data["Set" .. name](data, value)
				end
				local function init(_, given)
					for name in pairs(values) do
						got[name] = given["Get" .. name](given)
					end
				end
				effects.Register(
					{ Init = init, Think = function() return false end, Render = function() end },
					"test_arguments"
				)
				util.Effect("test_arguments", data)
				expect(got).to.deepEqual(values)
			end,
		},
	},
}
