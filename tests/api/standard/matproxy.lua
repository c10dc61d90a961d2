local flat = include("support/flat.lua")
local solid = include("support/solid.lua")
local RED, GREEN, BLUE = flat.RED, flat.GREEN, flat.BLUE

local function proxied(proxies) return flat.material({ ["$basetexture"] = "color/white", Proxies = proxies }) end

local function shown(material)
	return flat.paint(function() flat.show(material) end):Pixel(9, 9)
end

---Registers a proxy that sets `$color`, and returns its name.
local function painting(colorOf)
	local name = "Paint" .. flat.name()
	matproxy.Add({
		name = name,
		bind = function(_, material, entity) material:SetVector("$color", colorOf(entity)) end,
	})
	return name
end

local cases = {}
local function case(name, func) cases[#cases + 1] = { name = name, func = func } end

case("a proxy starts once for each material, with its values, and runs at each bind", function()
	local starts, binds = {}, 0
	matproxy.Add({
		name = "Counted",
		init = function(self, material, values)
			starts[#starts + 1], self.variable = { material, values }, values.resultvar
		end,
		bind = function(self, material, entity)
			expect(entity).to.beNil()
			binds = binds + 1
			material:SetVector(self.variable, Vector(binds % 2, 1 - binds % 2, 0))
		end,
	})
	local material = proxied({ Counted = { resultVar = "$color", Rate = "2.5", tint = "[1 2 3]" } })
	expect({ shown(material), shown(material) }).to.deepEqual({ RED, GREEN })
	expect(starts).to.deepEqual({ { material, { resultvar = "$color", rate = 2.5, tint = "[1 2 3]" } } })
	render.SetMaterial(material)
	surface.SetTexture(surface.GetTextureID("!" .. material:GetName()))
	render.MaterialOverride(material)
	expect(binds).to.equal(5)
end)

case("only a proxy with a bind is known, by its exact name", function()
	matproxy.Add({ name = "Idle", init = function() end })
	matproxy.Add({ name = "Busy", bind = function() end })
	expect(matproxy.ShouldOverrideProxy("Busy")).to.beTrue()
	expect(matproxy.ShouldOverrideProxy("busy") or matproxy.ShouldOverrideProxy("Idle")).to.beFalse()
end)

case("a proxy that is added again takes over", function()
	local name = painting(function() return Vector(1, 0, 0) end)
	local material = proxied({ [name] = {} })
	expect(shown(material)).to.equal(RED)
	matproxy.Add({ name = name, bind = function(_, own) own:SetVector("$color", Vector(0, 0, 1)) end })
	expect(shown(material)).to.equal(BLUE)
end)

case("each entity gives the proxy its own answer", function()
	local material = proxied({ [painting(function(entity) return entity.tint end)] = {} })
	local left, right = solid.prop("red", Vector(150, 80, 0)), solid.prop("red", Vector(150, -80, 0))
	left.tint, right.tint = Vector(0, 1, 0), Vector(0, 0, 1)
	left:SetMaterial("!" .. material:GetName())
	right:SetMaterial("")
	right:SetSubMaterial(0, "!" .. material:GetName())
	local frame = solid.render()
	expect({ frame:Pixel(26, 48), frame:Pixel(102, 48) }).to.deepEqual({ GREEN, BLUE })
end)

case("the engine's proxies see what a script's has set", function()
	matproxy.Add({ name = "Level", bind = function(_, material) material:SetFloat("$level", 1) end })
	local material =
		proxied({ Level = {}, Subtract = { srcVar1 = 1, srcVar2 = "$level", resultVar = "$color[0]" } })
	expect(shown(material)).to.equal(Color(0, 255, 255))
end)

case("a proxy may bind its own material", function()
	local material
	material = proxied({
		[painting(function()
			surface.SetMaterial(material)
			return Vector(0, 1, 0)
		end)] = {},
	})
	expect(shown(material)).to.equal(GREEN)
end)

case("PlayerColor and PlayerWeaponColor ask the entity and its owner", function()
	local entity = solid.prop("red")
	local function colorFrom(name)
		local material = flat.material({})
		matproxy.Init(name, "test", material, { resultvar = "$color2" })
		matproxy.Call("test", material, entity)
		return material:GetVector("$color2")
	end
	expect(colorFrom("PlayerColor")).to.aboutEqual(Vector(62, 88, 106) / 255, 1e-6)
	entity.GetPlayerColor = function() return Vector(1, 0, 0.5) end
	expect(colorFrom("PlayerColor")).to.equal(Vector(1, 0, 0.5))

	expect(colorFrom("PlayerWeaponColor")).to.equal(Vector(1, 1, 1))
	entity:SetOwner(LocalPlayer())
	frisket.Advance(0.2)
	local pulse = 1.5 + math.sin(5 * CurTime()) / 2
	expect(colorFrom("PlayerWeaponColor")).to.aboutEqual(LocalPlayer():GetWeaponColor() * pulse, 1e-4)
end)

return { groupName = "matproxy", cases = cases }
