-- The game's small global helpers.

return {
	groupName = "helpers",
	cases = {
		{
			name = "an accessor forces its type",
			func = function()
				for force, case in pairs({
					[FORCE_STRING] = { 5, "5" },
					[FORCE_NUMBER] = { "5", 5 },
					[FORCE_BOOL] = { "0", false },
					[FORCE_ANGLE] = { "1 2 3", Angle(1, 2, 3) },
					[FORCE_COLOR] = { "10 20 30", Color(10, 20, 30) },
					[FORCE_VECTOR] = { Color(255, 0, 0), Vector(1, 0, 0) },
				}) do
					local object = {}
					AccessorFunc(object, "kept", "Value", force)
					object:SetValue(case[1])
					expect({ object:GetValue(), object.kept }).to.deepEqual({ case[2], case[2] })
				end
			end,
		},
		{
			name = "names pass through",
			func = function()
				expect({ Model("a.mdl"), Sound("b.wav"), Format("%02d", 7), Either(true, false, 1) }).to.deepEqual({
					"a.mdl",
					"b.wav",
					"07",
					false,
				})
			end,
		},
		{
			name = "waves swing about the first value, by half the difference",
			func = function()
				expect(TimedSin(0, 10, 14, math.pi / 6)).to.aboutEqual(11)
				expect(TimedCos(0, 10, 14, math.pi)).to.aboutEqual(8)
			end,
		},
		{
			name = "random values keep to their ranges",
			func = function()
				for _ = 1, 50 do
					expect(VectorRand(2, 3):WithinAABox(Vector(2, 2, 2), Vector(3, 3, 3))).to.equal(true)
					expect(AngleRand().p).to.beBetween(-90, 90)
					expect(ColorRand().a).to.equal(255)
				end
				expect(VectorRand()).notTo.equal(VectorRand())
			end,
		},
		{
			name = "safe removal spares the player, and may wait",
			func = function()
				local now, later = ents.Create("prop_dynamic"), ents.Create("prop_dynamic")
				SafeRemoveEntity(nil)
				SafeRemoveEntity(LocalPlayer())
				SafeRemoveEntity(now)
				SafeRemoveEntityDelayed(later, 0.15)
				frisket.Advance(0.1)
				expect({ LocalPlayer():IsValid(), now:IsValid(), later:IsValid() }).to.deepEqual({
					true,
					false,
					true,
				})
				frisket.Advance(0.1)
				expect(later:IsValid()).to.equal(false)
			end,
		},
		{
			name = "console variables by name, and `maxplayers`, which is none",
			func = function()
				CreateClientConVar("test_size", "2.5")
				expect({
					GetConVarNumber("test_size"),
					GetConVarString("test_size"),
					GetConVarNumber("test_none"),
					GetConVarString("test_none"),
				}).to.deepEqual({ 2.5, "2.5", 0, "" })
				expect({ GetConVarNumber("maxplayers"), GetConVarString("maxplayers") }).to.deepEqual({ 1, "1" })
			end,
		},
	},
}
