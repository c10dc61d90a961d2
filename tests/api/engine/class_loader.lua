-- Entities, weapons and effects load from their folders, and inherit alike.

return {
	groupName = "the class loader",
	beforeEach = function() frisket.Load("support/classes") end,
	cases = {
		{
			name = "an entity inherits methods, and tables field by field",
			func = function()
				local child = frisket.Spawn("test_child")
				expect(child:Describe()).to.equal("parent")
				expect(child.Settings).to.deepEqual({ size = 2, tint = "red" })
				expect(child.Folder).to.equal("entities/test_child")
				expect(scripted_ents.IsBasedOn("test_child", "base_anim")).to.beTrue()
				expect(scripted_ents.GetType("test_child")).to.equal("anim")
				expect(scripted_ents.GetStored("test_child").t.Describe).to.beNil()
			end,
		},
		{
			name = "a weapon loads with its addon, and inherits from its base",
			func = function()
				local gun = weapons.Get("test_gun")
				expect(gun.Primary).to.deepEqual({
					ClipSize = 30,
					Ammo = "Pistol",
					DefaultClip = 32,
					Automatic = false,
				})
				expect(gun:Describe()).to.equal("gun on base")
				expect(weapons.GetStored("test_gun").Primary.Ammo).to.beNil()
				expect(weapons.IsBasedOn("test_gun", "test_gun_base")).to.beTrue()
				expect(weapons.IsBasedOn("test_gun_base", "test_gun")).to.beFalse()
				expect(weapons.IsBasedOn("test_gun_base", "weapon_base")).to.beTrue()
				expect(SWEP).to.beNil()
			end,
		},
		{
			name = "an effect runs its base's methods",
			func = function()
				local data = EffectData()
				data:SetScale(2)
				util.Effect("test_glow", data)
				expect(GetGlobalFloat("glow")).to.equal(6)
				expect(effects.Create("test_glow").GetTracerShootPos).to.beA("function")
				expect(effects.Create("test_nothing")).to.beNil()
			end,
		},
		{
			name = "classes that derive from each other still resolve",
			func = function()
				weapons.Register({ Base = "test_second", First = 1 }, "test_first")
				weapons.Register({ Base = "test_first", Second = 2 }, "test_second")
				local first = weapons.Get("test_first")
				expect({ first.First, first.Second }).to.deepEqual({ 1, 2 })
			end,
		},
		{
			name = "a hook may refuse a class, and an alias names another",
			func = function()
				hook.Add("PreRegisterSENT", "refuse", function(_, name)
					if name == "test_refused" then return false end
				end)
				scripted_ents.Register({ Type = "anim" }, "test_refused")
				expect(scripted_ents.Get("test_refused")).to.beNil()
				scripted_ents.Alias("test_alias", "test_parent")
				expect(scripted_ents.GetMember("test_alias", "Settings").tint).to.equal("red")
			end,
		},
	},
}
