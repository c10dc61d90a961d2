local solid = include("standard/support/solid.lua")

local function place(path, origin, angles)
	local entity = ClientsideModel("models/" .. path .. ".mdl")
	entity:SetPos(origin)
	entity:SetAngles(angles or Angle())
	return entity
end

local function isLit(color) return color.r + color.g + color.b > 0 end

---A green square of 8 units that faces the camera, 64 units away.
local function drawScreen()
	cam.Start3D2D(Vector(64, 0, 0), Angle(0, -90, 90), 0.1)
	surface.SetDrawColor(0, 255, 0)
	surface.DrawRect(-40, -40, 80, 80)
	cam.End3D2D()
end

return {
	groupName = "stand-in props",
	cases = {
		{
			name = "a missing model hides no screen within it, whatever its material",
			func = function()
				local entity = place("none/such", Vector(70, 0, 0))
				expect(solid.render(drawScreen):CountPixels(solid.GREEN)).to.equal(64)
				entity:SetMaterial("models/debug/debugwhite")
				expect(solid.render(drawScreen):CountPixels(solid.GREEN)).to.equal(64)
			end,
		},
		{
			name = "a screen's rectangle may have a negative size",
			func = function()
				local function drawn(...)
					local rect = { ... }
					return solid.render(function()
						cam.Start3D2D(Vector(64, 0, 0), Angle(0, -90, 90), 1)
						surface.SetDrawColor(0, 255, 0)
						surface.DrawRect(unpack(rect))
						cam.End3D2D()
					end):CountPixels(solid.GREEN, 64, 48, 10, 6)
				end
				expect({ drawn(0, 0, 10, 6), drawn(10, 6, -10, -6), drawn(0, 6, 10, -6) }).to.deepEqual({ 60, 60, 60 })
			end,
		},
		{
			name = "a prop ends just short of where addons draw its screen, and hides what is inside it",
			func = function()
				-- How far from the origin the screen is, and the angles that turn that side to the camera.
				for path, screen in pairs({
					["props_c17/consolebox01a"] = { 10.6, Angle(-90, 0, 0) },
					["props_lab/reciever01a"] = { 3.1, Angle(-90, 0, 0) },
					["props_lab/keypad"] = { 0.68, Angle(0, 180, 0) },
					["props_lab/monitor01b"] = { 6.53, Angle(0, 180, 0) },
					["props/cs_assault/billboard"] = { 1, Angle(0, 180, 0) },
				}) do
					local entity = place(path, Vector(64 + screen[1], 0, 0), screen[2])
					expect(solid.render(drawScreen):Pixel(64, 48)).to.equal(solid.GREEN)
					entity:SetPos(Vector(63.5 + screen[1], 0, 0))
					expect(solid.render(drawScreen):Pixel(64, 48)).toNot.equal(solid.GREEN)
					entity:Remove()
				end
			end,
		},
		{
			name = "a hoverball is a ball of radius 6",
			func = function()
				place("dav0r/hoverball", Vector(64, 0, 0)):SetModelScale(5)
				local frame, radius = solid.render(), 64 * 30 / math.sqrt(64 ^ 2 - 30 ^ 2)
				expect(frame:CountPixels(isLit) / (math.pi * radius ^ 2)).to.beBetween(0.96, 1)
				expect(frame:Depth(64, 48)).to.beBetween(solid.depth(33.9), solid.depth(34.5))
			end,
		},
		{
			name = "a drum stands on its origin, and is closed at both ends",
			func = function()
				local drum = place("props_c17/oildrum001", Vector(64, 0, 0), Angle(90, 0, 0))
				local base = solid.render()
				drum:SetPos(Vector(64 + 45, 0, 0))
				drum:SetAngles(Angle(-90, 0, 0))
				for _, frame in ipairs({ base, solid.render() }) do
					expect(frame:CountPixels(isLit) / (math.pi * 14.3 ^ 2)).to.aboutEqual(1, 0.03)
					expect(frame:Depth(64, 48)).to.aboutEqual(solid.depth(64))
				end
			end,
		},
		{
			name = "a PHX frame is open, with a bar across unless its name ends in b",
			func = function()
				for name, hasBar in pairs({ metal_wire1x2 = true, metal_wire1x2b = false }) do
					local entity = place("props_phx/construct/" .. name, Vector(64, -23.725, 0), Angle(90, 0, 0))
					local frame = solid.render()
					local lit = { isLit(frame:Pixel(64, 48)), isLit(frame:Pixel(44, 48)), isLit(frame:Pixel(20, 48)) }
					expect(lit).to.deepEqual({ hasBar, false, true })
					entity:Remove()
				end
			end,
		},
		{
			name = "a prop's material is found by the name that it reports",
			func = function()
				local material = Material(place("props_c17/oildrum001", Vector()):GetMaterials()[1])
				expect({ material:IsError(), material:GetShader() }).to.deepEqual({ false, "VertexLitGeneric" })
			end,
		},
		{
			name = "spheres and discs are as wide as their names say",
			func = function()
				local _, sphere = place("hunter/misc/sphere075x075", Vector()):GetModelBounds()
				local _, disc = place("hunter/tubes/circle2x2", Vector()):GetModelBounds()
				expect(sphere).to.aboutEqual(Vector(1, 1, 1) * 0.75 * solid.HALF_CUBE, 0.01)
				expect(disc).to.aboutEqual(Vector(47.45, 47.45, 1.5), 0.01)
			end,
		},
	},
}
