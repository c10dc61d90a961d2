-- Drawing players.
local record = include("support/record.lua")
local onServer = frisket.OnServer

local BLACK = Color(0, 0, 0)

local function render() return frisket.Render({ width = 160, height = 120, world = "none" }) end

local function showsSomethingAt(frame, point)
	local spot = point:ToScreen()
	return frame:Pixel(math.floor(spot.x), math.floor(spot.y)) ~= BLACK
end

return {
	groupName = "players' bodies",
	cases = {
		{
			name = "a bot is drawn between its two hooks, which can hide it, and not once it is dead",
			func = function()
				local bot, take = frisket.AddBot("Zed"), record.here("PrePlayerDraw PostPlayerDraw")
				hook.Add("HUDDrawTargetID", "test", function() return false end)
				expect(showsSomethingAt(render(), bot:GetPos() + Vector(0, 0, 40))).to.beTrue()
				expect(take()).to.deepEqual({ "PrePlayerDraw Zed 1", "PostPlayerDraw Zed 1" })
				bot:StripWeapons()
				hook.Add("PrePlayerDraw", "hide", function() return true end)
				expect(render():CountPixels(BLACK)).to.equal(160 * 120)
				hook.Remove("PrePlayerDraw", "hide")
				onServer("Entity(2):KillSilent()")
				expect(render():CountPixels(BLACK)).to.equal(160 * 120)
			end,
		},
		{
			name = "the local player is drawn only in third person, however that is asked for",
			func = function()
				local me, drawsViewer = LocalPlayer(), false
				local chest = Vector(0, 0, 45)
				hook.Add(
					"CalcView",
					"behind",
					function() return { origin = Vector(-100, 0, 45), drawviewer = drawsViewer } end
				)
				expect({ showsSomethingAt(render(), chest), me:ShouldDrawLocalPlayer() }).to.deepEqual({
					false,
					false,
				})
				drawsViewer = true
				expect({ showsSomethingAt(render(), chest), me:ShouldDrawLocalPlayer() }).to.deepEqual({
					true,
					true,
				})
				drawsViewer = false
				hook.Add("ShouldDrawLocalPlayer", "test", function(ply) return not ply:ShouldDrawLocalPlayer() end)
				expect(showsSomethingAt(render(), chest)).to.beTrue()
			end,
		},
		{
			name = "thirdperson moves the camera back, and a view entity takes it",
			func = function()
				local eye
				hook.Add("PostDrawOpaqueRenderables", "test", function() eye = EyePos() end)
				frisket.Command("thirdperson")
				expect(showsSomethingAt(render(), Vector(0, 0, 45))).to.beTrue()
				expect(eye).to.equal(Vector(-100, 0, 64))
				frisket.Command("firstperson")
				local prop = frisket.Spawn("prop_physics", Vector(5, 6, 700))
				onServer("Entity(1):SetViewEntity(ents.FindByClass('prop_physics')[1])")
				render()
				expect({ eye, GetViewEntity() }).to.deepEqual({ Vector(5, 6, 700), prop })
			end,
		},
		{
			name = "the name of the player under the crosshair is drawn in the team's colour",
			func = function()
				local bot, take = frisket.AddBot("MMMMM"), record.here("HUDDrawPickupHistory DrawDeathNotice")
				team.SetUp(5, "Green", Color(0, 255, 0))
				bot:SetTeam(5)
				expect(render():CountPixels(Color(0, 255, 0))).to.beGreaterThan(50)
				expect(take()).to.deepEqual({ "HUDDrawPickupHistory", "DrawDeathNotice 0.85 0.04" })
				bot:SetPos(Vector(200, 60, 0))
				expect(render():CountPixels(Color(0, 255, 0))).to.equal(0)
			end,
		},
		{
			name = "what lies flat at a player's feet shows over the floor",
			func = function()
				hook.Add("PostDrawTranslucentRenderables", "test", function()
					cam.Start3D2D(LocalPlayer():GetPos(), Angle(), 1)
					surface.SetDrawColor(255, 0, 0)
					surface.DrawRect(-400, -400, 800, 800)
					cam.End3D2D()
				end)
				for pitch = 50, 90, 5 do
					expect(
						frisket
							.Render({ width = 64, height = 48, angles = Angle(pitch, 10, 0) })
							:CountPixels(Color(255, 0, 0))
					).to.equal(64 * 48)
				end
			end,
		},
		{
			name = "a zoom takes its time, and zero ends it",
			func = function()
				LocalPlayer():SetFOV(35, 1)
				frisket.Advance(0.5)
				expect(LocalPlayer():GetFOV()).to.aboutEqual(55)
				LocalPlayer():SetFOV(0)
				expect(LocalPlayer():GetFOV()).to.equal(75)
			end,
		},
	},
}
