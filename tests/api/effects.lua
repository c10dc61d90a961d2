local solid = include("standard/support/solid.lua")
local RED, GREEN, expectRect = solid.RED, solid.GREEN, solid.expectRect

local function addParticle(emitter, position, color)
	local particle = emitter:Add("color", position)
	particle:SetColor(color.r, color.g, color.b)
	particle:SetDieTime(1)
	particle:SetStartSize(8)
	particle:SetEndSize(8)
	return particle
end

return {
	groupName = "effects and particles",
	cases = {
		{
			name = "an effect gets its data, and renders until Think returns false",
			func = function()
				local isAlive = true
				effects.Register({
					Init = function(self, data) self.width = data:GetRadius() end,
					Think = function() return isAlive end,
					Render = function(self)
						render.SetColorMaterial()
						render.DrawSprite(self:GetPos(), self.width, 8, RED)
					end,
				}, "Test_Flash")
				local data = EffectData()
				data:SetOrigin(solid.at(64, 48))
				data:SetRadius(20)
				util.Effect("test_flash", data)
				expectRect(solid.render(), RED, 54, 44, 74, 52)
				isAlive = false
				solid.expectEmpty(solid.render())
			end,
		},
		{
			name = "particles are drawn far to near, outlive their emitter, and die on time",
			func = function()
				local emitter = ParticleEmitter(Vector())
				addParticle(emitter, solid.at(64, 48), RED)
				addParticle(emitter, solid.at(64, 48, 128), GREEN)
				expect(emitter:GetNumActiveParticles()).to.equal(2)
				emitter:Finish()
				expect(IsValid(emitter)).to.beFalse()
				expectRect(solid.render(), RED, 56, 40, 72, 56)
				frisket.Advance(1.1)
				solid.expectEmpty(solid.render())
			end,
		},
		{
			name = "a 3D particle faces along its angles, and a hidden emitter draws when asked",
			func = function()
				local emitter = ParticleEmitter(Vector(), true)
				addParticle(emitter, solid.at(32, 48), RED):SetAngles(Angle(0, 180, 0))
				emitter:SetNoDraw(true)
				solid.expectEmpty(solid.render())
				expectRect(solid.render(function() emitter:Draw() end), RED, 24, 40, 40, 56)
			end,
		},
		{
			name = "a particle moves, and bounces off the floor",
			func = function()
				solid.render(nil, { world = "stage" })
				local particle, onHit = addParticle(ParticleEmitter(Vector()), Vector(50, 0, 25), RED), stub()
				particle:SetVelocity(Vector(0, 0, -100))
				particle:SetCollide(true)
				particle:SetBounce(0.5)
				particle:SetCollideCallback(function() onHit() end)
				frisket.Advance(0.75)
				expect(onHit).was.called()
				expect(particle:GetVelocity()).to.equal(Vector(0, 0, 50))
				expect(math.abs(particle:GetPos().z - 25)).to.beLessThan(2)
			end,
		},
		{
			name = "stock smoke is soft, and the light shaft hides a model",
			func = function()
				solid.prop("red"):SetMaterial("models/effects/vol_light001")
				solid.expectEmpty(solid.render())
				local frame = solid.render(function()
					render.SetMaterial(Material("particle/particle_smokegrenade"))
					solid.quad(32, 16, 96, 80, GREEN)
				end)
				expect(frame:Pixel(64, 48).g).to.beGreaterThan(frame:Pixel(40, 48).g)
				expect(frame:Pixel(33, 17)).to.equal(solid.BLACK)
			end,
		},
		{
			name = "the screen-space shader ignores the texture transform",
			func = function()
				local frame = solid.render(function()
					local material = CreateMaterial("effects/screen", "GMODScreenspace", {
						["$basetexturetransform"] = "center .5 .5 scale -1 -1 rotate 0 translate 0 0",
					})
					material:SetTexture("$basetexture", solid.quarters():GetTexture("$basetexture"))
					render.SetMaterial(material)
					render.DrawScreenQuad()
				end)
				expect(solid.initials(frame, 0, 0, 128, 96)).to.equal("RGYB")
			end,
		},
		{
			name = "a collision box can be traced, and a physics object turns directions",
			func = function()
				local box, zero = CreatePhysCollideBox(Vector(-5, -5, -5), Vector(5, 5, 5)), Vector()
				expect({ box:TraceBox(Vector(55, 0, 0), Angle(), zero, Vector(100, 0, 0), zero, zero) }).to.deepEqual({
					Vector(50, 0, 0), Vector(-1, 0, 0), 0.5,
				})
				expect(IsValid(CreatePhysCollideBox(zero, zero))).to.beFalse()
				local prop = frisket.Spawn("prop_physics", Vector(9, 9, 9), Angle(0, 90, 0))
				prop:PhysicsInit(SOLID_VPHYSICS)
				local turned = prop:GetPhysicsObject():LocalToWorldVector(Vector(1, 0, 0))
				expect(turned:Distance(Vector(0, 1, 0))).to.beLessThan(1e-4)
			end,
		},
		{
			name = "activities and their kin have the game's numbers",
			func = function()
				expect({ ACT_INVALID, ACT_IDLE, ACT_GMOD_SHOWOFF_DUCK_02, CLASS_PLAYER }).to.deepEqual({ -1, 1, 2044, 1 })
			end,
		},
	},
}
