local solid = include("standard/support/solid.lua")
local RED, GREEN, BLUE = solid.RED, solid.GREEN, solid.BLUE
local expectRect = solid.expectRect
local IN_HUD = { event = "HUDPaint" }

local SCENE = {
	"PreDrawSkyBox", "PostDraw2DSkyBox", "PostDrawSkyBox", "PreDrawOpaqueRenderables", "PostDrawOpaqueRenderables",
	"PreDrawTranslucentRenderables", "PostDrawTranslucentRenderables", "PreDrawViewModels", "PreDrawEffects",
}
local BEFORE = { "Think", "CalcView", "PreRender", "RenderScene" }
local AFTER = {
	"RenderScreenspaceEffects", "PostDrawEffects", "PreDrawHUD", "HUDPaintBackground", "HUDPaint",
	"HUDDrawScoreBoard", "PostDrawHUD", "DrawOverlay", "PostRenderVGUI", "PostRender",
}
local FRAME = table.Add(table.Add(table.Add({}, BEFORE), SCENE), AFTER)

---A list that grows by the name of each of the frame's hooks as it runs.
local function listen()
	local heard = {}
	for _, event in ipairs(FRAME) do
		hook.Add(event, "listen", function() heard[#heard + 1] = event end)
	end
	return heard
end

local function renderPlainly()
	return frisket.Render({ width = 128, height = 96, world = "none", origin = Vector(), angles = Angle(), fov = 90 })
end

local function inEveryView(body)
	hook.Add("PostDrawOpaqueRenderables", "scene", function()
		render.SetColorMaterial()
		body()
	end)
end

local function viewFromHud(view)
	return solid.render(function() render.RenderView(view) end, IN_HUD)
end

return {
	groupName = "views and the frame",
	cases = {
		{
			name = "a frame runs the game's hooks in the game's order",
			func = function()
				local heard = listen()
				renderPlainly()
				expect(heard).to.deepEqual(FRAME)
			end,
		},
		{
			name = "true from PreRender cancels the frame, and from RenderScene the scene and the HUD, but not the panels",
			func = function()
				local heard = listen()
				hook.Add("RenderScene", "listen", function() return true end)
				renderPlainly()
				expect(heard).to.deepEqual({ "Think", "CalcView", "PreRender", "DrawOverlay", "PostRenderVGUI", "PostRender" })
				table.Empty(heard)
				hook.Add("PreRender", "listen", function() return true end)
				renderPlainly()
				expect(heard).to.deepEqual({ "Think", "CalcView" })
			end,
		},
		{
			name = "true from PreDrawOpaqueRenderables skips the entities",
			func = function()
				solid.prop("red")
				hook.Add("PreDrawOpaqueRenderables", "test", function(...)
					expect({ ... }).to.deepEqual({ false, false, false })
					return true
				end)
				solid.expectEmpty(solid.render())
			end,
		},
		{
			name = "each frame starts with clear depth and stencil, which the HUD then inherits",
			func = function()
				solid.render(function()
					solid.countInStencil()
					solid.wall(50, 10, 70, 30, BLUE, 20)
				end)
				hook.Add("HUDPaint", "test", function()
					render.SetStencilReferenceValue(1)
					render.SetStencilCompareFunction(STENCIL_EQUAL)
					draw.RoundedBox(0, 0, 0, 128, 96, GREEN)
				end)
				local frame = solid.render(function() solid.wall(10, 10, 30, 30, RED) end)
				expectRect(frame, GREEN, 10, 10, 30, 30)
				expect(frame:Depth(60, 20)).to.equal(1)
			end,
		},
		{
			name = "RenderView reruns the 3D hooks, and the HUD's only with drawhud",
			func = function()
				local heard = listen()
				solid.render(function()
					table.Empty(heard)
					render.RenderView()
					expect(heard).to.deepEqual(table.Add(table.Add({}, SCENE), { "PostDrawEffects" }))
					render.RenderView({ drawhud = true })
					expect(table.HasValue(heard, "HUDPaint")).to.beTrue()
					expect(table.HasValue(heard, "RenderScene")).to.beFalse()
				end, { event = "PostRender" })
			end,
		},
		{
			name = "RenderView shows the entities from another camera",
			func = function()
				local camera = { origin = Vector(200, 90, 70), angles = Angle(28, -135, 10), fov = 60 }
				solid.prop("red")
				solid.expectHull(viewFromHud(camera), solid.cube(solid.CENTRE), camera)
			end,
		},
		{
			name = "RenderView from RenderScene replaces the player's view",
			func = function()
				solid.prop("red")
				hook.Add("RenderScene", "test", function(origin, angles, fov)
					render.RenderView({ origin = origin + Vector(0, 20, 0), angles = angles, fov = fov })
					return true
				end)
				solid.expectHull(renderPlainly(), solid.cube(solid.CENTRE), { origin = Vector(0, 20, 0) })
			end,
		},
		{
			name = "RenderView clears and fills only its viewport",
			func = function()
				solid.prop("red")
				local frame = solid.render(function()
					render.Clear(0, 0, 255, 255, true)
					render.ClearStencilBufferRectangle(0, 0, 128, 96, 5)
					render.RenderView({ x = 60, y = 10, w = 64, h = 48 })
					draw.RoundedBox(0, 0, 90, 128, 6, GREEN)
				end, IN_HUD)
				expectRect(frame, RED, 84, 26, 100, 42)
				expectRect(frame, GREEN, 0, 90, 128, 96)
				expect(frame:CountPixels(BLUE)).to.equal(128 * 90 - 64 * 48)
				expect(frame:CountStencil(0, 60, 10, 64, 48)).to.equal(64 * 48)
				expect(frame:CountStencil(0)).to.equal(64 * 48)
			end,
		},
		{
			name = "RenderView takes its own near and far planes",
			func = function()
				inEveryView(function()
					solid.wall(0, 0, 10, 10, RED, 40)
					solid.wall(10, 0, 20, 10, GREEN, 60)
					solid.wall(20, 0, 30, 10, BLUE, 110)
				end)
				local frame = viewFromHud({ znear = 50, zfar = 100 })
				expect(frame:CountPixels(solid.isDrawn)).to.equal(100)
				expect(frame:Depth(15, 5)).to.aboutEqual(solid.depth(60, 50, 100))
			end,
		},
		{
			name = "an orthographic view from above is a map, in either spelling",
			func = function()
				inEveryView(function() render.DrawBox(Vector(), Angle(), Vector(20, 40, -300), Vector(60, 100, 0), RED) end)
				for _, view in ipairs({
					{ ortho = { left = -128, right = 128, top = -96, bottom = 96 } },
					{ ortho = true, ortholeft = -128, orthoright = 128, orthotop = -96, orthobottom = 96 },
				}) do
					view.origin, view.angles = Vector(0, 0, 500), Angle(90, 0, 0)
					expectRect(viewFromHud(view), RED, 14, 18, 44, 38)
				end
			end,
		},
		{
			name = "RenderView into a target leaves the screen alone, and fits the target",
			func = function()
				local target = GetRenderTarget("views_monitor", 64, 64)
				inEveryView(function() solid.wall(-64, 32, -32, 64, RED) end)
				local function record()
					render.PushRenderTarget(target)
					render.RenderView({ origin = Vector(0, 112, 0), fov = 90 })
					render.PopRenderTarget()
				end
				solid.expectEmpty(solid.render(record, IN_HUD))
				local frame = solid.render(function() render.DrawTextureToScreenRect(target, 10, 10, 64, 64) end, IN_HUD)
				expectRect(frame, RED, 34, 34, 50, 50)
			end,
		},
		{
			name = "views nest, and each gets its camera back",
			func = function()
				local depth, eyes = 0, {}
				inEveryView(function()
					depth = depth + 1
					local level = depth
					if level < 3 then render.RenderView({ origin = EyePos() + Vector(0, 20, 0) }) end
					eyes[level] = EyePos().y
					solid.quad(10, 10, 20, 20, ({ RED, GREEN, BLUE })[level])
				end)
				local frame = renderPlainly()
				expect(eyes).to.deepEqual({ 0, 20, 40 })
				expectRect(frame, RED, 10, 10, 20, 20)
				expectRect(frame, GREEN, 30, 10, 40, 20)
				expectRect(frame, BLUE, 50, 10, 60, 20)
			end,
		},
		{
			name = "views that nest without end are refused",
			func = function()
				local views, refusal = 0, nil
				inEveryView(function()
					views = views + 1
					local ok, problem = pcall(render.RenderView)
					if not ok then refusal = problem end
				end)
				renderPlainly()
				expect(views).to.beBetween(4, 64)
				expect(tostring(refusal):find("views", 1, true)).to.exist()
			end,
		},
		{
			name = "a portal shows another place through a stencil mask",
			func = function()
				local target = GetRenderTarget("views_portal", 128, 96)
				solid.prop("red", solid.CENTRE + Vector(0, 5000, 0))
				local frame = solid.render(function()
					render.PushRenderTarget(target)
					render.RenderView({ origin = Vector(0, 5000, 0) })
					render.PopRenderTarget()
					solid.wall(0, 0, 128, 96, BLUE, 100)
					solid.countInStencil()
					solid.quad(60, 20, 100, 50, GREEN)
					render.SetStencilReferenceValue(1)
					render.SetStencilCompareFunction(STENCIL_EQUAL)
					render.DrawTextureToScreen(target)
				end)
				expectRect(frame, RED, 60, 32, 80, 50)
				expect(frame:CountPixels(BLUE)).to.equal(128 * 96 - 40 * 30)
			end,
		},
		{
			name = "a clip plane around RenderView cuts the scene in it",
			func = function()
				solid.prop("red")
				local frame = solid.render(function()
					render.EnableClipping(true)
					render.PushCustomClipPlane(Vector(0, 1, 0), 0)
					render.RenderView()
					render.PopCustomClipPlane()
				end, IN_HUD)
				expectRect(frame, RED, 48, 32, 64, 64)
			end,
		},
		{
			name = "GetViewSetup describes the player's view, with the field of view widened and not",
			func = function()
				solid.render(function()
					local view = render.GetViewSetup()
					expect({ view.x, view.y, view.width, view.height, view.znear }).to.deepEqual({ 0, 0, 160, 90, 7 })
					expect(view.origin).to.equal(Vector(1, 2, 3))
					expect(view.angles).to.equal(Angle(10, 20, 0))
					expect(view.aspect).to.aboutEqual(16 / 9)
					expect(view.fov).to.aboutEqual(91.31, 0.01)
					expect(view.fov_unscaled).to.aboutEqual(75, 0.01)
					expect(view.zfar).to.aboutEqual(28378, 1)
				end, { width = 160, height = 90, origin = Vector(1, 2, 3), angles = Angle(10, 20, 0), fov = 75 })
			end,
		},
		{
			name = "GetViewSetup gives a nested view only when asked",
			func = function()
				local current, players
				inEveryView(function() current, players = render.GetViewSetup(true), render.GetViewSetup() end)
				viewFromHud({ origin = Vector(5, 6, 7), fov = 40, x = 8, y = 4, w = 32, h = 16 })
				expect({ current.x, current.y, current.width, current.height, current.fov }).to.deepEqual({ 8, 4, 32, 16, 40 })
				expect(current.origin).to.equal(Vector(5, 6, 7))
				expect(players.origin).to.equal(Vector())
				expect(players.width).to.equal(128)
			end,
		},
		{
			name = "RenderHUD paints the HUD into a part of the screen",
			func = function()
				hook.Add("HUDPaint", "test", function() draw.RoundedBox(0, 0, 0, ScrW(), ScrH(), GREEN) end)
				hook.Add("RenderScene", "test", function()
					render.RenderHUD(10, 20, 40, 30)
					return true
				end)
				expectRect(renderPlainly(), GREEN, 10, 20, 50, 50)
			end,
		},
		{
			name = "the stage has a floor at height zero under a sky without depth",
			func = function()
				local frame = solid.render(nil, { world = "stage", origin = Vector(0, 0, 64) })
				expect(frame:Depth(64, 90)).to.aboutEqual(solid.depth(64 * 64 / 42.5), 1e-4)
				expect(frame:Depth(64, 5)).to.equal(1)
				expect(frame:Pixel(64, 5).b).to.beGreaterThan(frame:Pixel(64, 5).r)
				expect(frame:CountPixels(solid.BLACK)).to.equal(0)
			end,
		},
	},
}
