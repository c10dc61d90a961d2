local flat = include("support/flat.lua")
local solid = include("support/solid.lua")
local area, fill, grey = flat.area, flat.fill, flat.grey
local BLACK, WHITE, RED, BLUE = flat.BLACK, flat.WHITE, flat.RED, flat.BLUE

local function paint(body) return flat.paint(body, "RenderScreenspaceEffects") end

---Stores these bytes in a rectangle, which drawing would darken.
local function store(level, x, y, width, height)
	render.SetViewPort(x, y, width, height)
	render.Clear(level, level, level, 255)
	render.SetViewPort(0, 0, 64, 64)
end

local function modified(changes)
	local settings = {}
	for name in ("addr addg addb brightness mulr mulg mulb inv contrast colour"):gmatch("%a+") do
		settings["$pp_colour_" .. name] = changes[name] or (name == "contrast" or name == "colour") and 1 or 0
	end
	return paint(function()
		render.Clear(40, 80, 120, 255)
		DrawColorModify(settings)
	end):Pixel(9, 9)
end

local cases = {}
local function case(name, func) cases[#cases + 1] = { name = name, func = func } end

case("DrawColorModify adds, brightens, scales and desaturates", function()
	expect(modified({})).to.aboutEqual(Color(40, 80, 120), 1)
	expect(modified({ addr = 0.2 })).to.aboutEqual(Color(91, 80, 120), 1)
	expect(modified({ brightness = 0.2 })).to.aboutEqual(Color(91, 131, 171), 1)
	expect(modified({ contrast = 2 })).to.aboutEqual(Color(80, 160, 240), 1)
	expect(modified({ inv = 1 })).to.aboutEqual(Color(215, 175, 135), 1)
	expect(modified({ colour = 0 })).to.aboutEqual(grey(73), 1)
end)

case("DrawColorModify tints a grey picture, and a multiplier of 1 is slight", function()
	expect(modified({ colour = 0, addb = 0.4 })).to.aboutEqual(Color(73, 73, 175), 1)
	expect(modified({ colour = 0, addb = 0.4, contrast = 0.2 })).to.aboutEqual(Color(15, 15, 35), 1)
	expect(modified({ colour = 2, addr = 0.2 })).to.aboutEqual(Color(94, 72, 152), 1)
	expect(modified({ mulr = 1, mulg = 1, mulb = 1 })).to.aboutEqual(Color(44, 88, 132), 1)
	expect(modified({ mulg = 10 })).to.aboutEqual(Color(40, 160, 120), 1)
end)

case("DrawMaterialOverlay lays a material over the frame, but not a missing one", function()
	local path = flat.picture({ { RED, Color(0, 0, 0, 0) } })
	local frame = paint(function()
		fill(BLUE)
		DrawMaterialOverlay(path, 0)
		DrawMaterialOverlay("no/such/overlay", 0)
	end)
	expect({ area(frame, RED), area(frame, BLUE) }).to.deepEqual({ "32x64 at 0,0", "32x64 at 32,0" })
end)

case("DrawBloom makes only bright things glow, and adds to the stored bytes", function()
	local frame = paint(function()
		fill(WHITE, 8, 8, 12, 12)
		fill(grey(100), 44, 44, 12, 12)
		DrawBloom(0.6, 2, 1, 1, 1, 1, 1, 0, 0)
	end)
	expect(frame:Pixel(21, 14).r).to.beGreaterThan(20)
	expect({ frame:Pixel(21, 14).g, frame:Pixel(57, 50) }).to.deepEqual({ 0, BLACK })

	local even = paint(function()
		store(100, 0, 0, 64, 64)
		DrawBloom(0.2, 1, 1, 1, 0, 0, 1, 0.5, 0)
	end)
	local glow = (100 - 51) * (280 / 255) ^ 2
	expect(even:Pixel(32, 32)).to.aboutEqual(Color(100 + glow, 100 + glow / 2, 100), 2)
end)

case("DrawToyTown blurs the top and the bottom, more towards the edges", function()
	hook.Add("RenderScreenspaceEffects", "test", function()
		fill(WHITE, 0, 0, 256, 64)
		DrawToyTown(3, 16)
	end)
	local frame = frisket.Render({ width = 512, height = 64, world = "none" })
	for _, y in ipairs({ { 0, 12 }, { 63, 51 } }) do
		expect(frame:Pixel(256, y[2]).r).to.beBetween(1, frame:Pixel(256, y[1]).r - 1)
	end
	expect({ frame:Pixel(256, 32), frame:Pixel(300, 0), frame:Pixel(4, 0) }).to.deepEqual({ BLACK, BLACK, WHITE })
end)

case("DrawSharpen changes edges, and not even areas", function()
	local frame = paint(function()
		store(100, 0, 0, 32, 64)
		store(150, 32, 0, 32, 64)
		DrawSharpen(1, 1)
	end)
	expect(frame:Pixel(16, 32)).to.aboutEqual(grey(100), 1)
	expect(frame:Pixel(63, 63)).to.aboutEqual(grey(150), 1)
	expect(frame:Pixel(32, 32)).to.aboutEqual(grey(200), 1)
end)

case("DrawSobel blackens the edges that pass its threshold", function()
	local frame = paint(function()
		store(100, 0, 0, 64, 64)
		store(110, 0, 0, 8, 64)
		store(200, 32, 0, 32, 64)
		DrawSobel(0.11)
	end)
	expect(area(frame, BLACK)).to.equal("2x64 at 31,0")
	expect(frame:Pixel(50, 9)).to.aboutEqual(grey(200), 1)
end)

case("DrawSunbeams smears what is bright away from the sun", function()
	local frame = paint(function()
		store(60, 0, 0, 64, 64)
		store(255, 24, 28, 8, 8)
		DrawSunbeams(0.5, 1, 0.1, 0.25, 0.5)
	end)
	expect(frame:Pixel(40, 32).r).to.beGreaterThan(90)
	expect(frame:Pixel(20, 32)).to.aboutEqual(grey(60), 1)
	expect(frame:Pixel(28, 10)).to.aboutEqual(grey(60), 1)
end)

case("DrawTexturize gives each eighth of brightness its pattern, which repeats", function()
	local rows = {}
	for y = 0, 15 do
		rows[y + 1] = { Color(math.floor(y / 2) * 30, 0, 0), Color(0, 0, y % 2 * 255) }
	end
	local patterns = Material(flat.picture(rows))
	local frame = paint(function()
		store(70, 0, 0, 32, 64)
		store(250, 32, 0, 32, 64)
		DrawTexturize(4, patterns)
	end)
	expect(frame:Pixel(20, 20)).to.aboutEqual(Color(60, 0, 0), 1)
	expect(frame:Pixel(36, 4)).to.aboutEqual(Color(210, 0, 0), 1)
	expect({ frame:Pixel(28, 20), frame:Pixel(28, 28) }).to.deepEqual({ BLACK, BLUE })
end)

case("DrawBokehDOF blurs what the depth pass says is out of focus", function()
	hook.Add("NeedsDepthPass", "test", function() return true end)
	hook.Add("PostDrawOpaqueRenderables", "test", function()
		for top, distance in pairs({ [0] = 200, [48] = 3000 }) do
			solid.wall(0, top, 64, top + 48, WHITE, distance)
			solid.wall(64, top, 128, top + 48, BLACK, distance)
		end
	end)
	local frame = solid.render(
		function() DrawBokehDOF(6, 200 / 4000, 2) end,
		{ event = "RenderScreenspaceEffects" }
	)
	expect(frame:Pixel(66, 20)).to.equal(BLACK)
	expect(frame:Pixel(66, 70).r).to.beBetween(30, 120)
	expect(frame:Pixel(72, 70)).to.equal(BLACK)
end)

case("DOF_Start blurs what is far, until DOF_Kill", function()
	hook.Add("PostDrawOpaqueRenderables", "test", function()
		for top, distance in pairs({ [0] = 100, [48] = 9000 }) do
			solid.wall(0, top, 64, top + 48, WHITE, distance)
			solid.wall(64, top, 128, top + 48, BLACK, distance)
		end
	end)
	local function edges()
		frisket.Advance(0.05)
		local frame = solid.render()
		return { flat.isLit(frame:Pixel(64, 20)), flat.isLit(frame:Pixel(64, 70)) }
	end
	DOF_Start()
	expect(edges()).to.deepEqual({ false, true })
	DOF_Kill()
	expect(edges()).to.deepEqual({ false, false })
end)

case("RenderStereoscopy draws a view for each eye", function()
	local views = {}
	local frame = solid.render(function()
		hook.Add("PostDrawOpaqueRenderables", "test", function()
			views[#views + 1] = EyePos()
			render.Clear(255, 0, 0, 255)
		end)
		RenderStereoscopy(Vector(), Angle())
	end, { event = "HUDPaint", width = 220, height = 110 })
	expect(views).to.deepEqual({ Vector(0, -6, 0), Vector(0, 6, 0) })
	expect({ frame:Pixel(50, 55), frame:Pixel(170, 55) }).to.deepEqual({ RED, RED })
	expect({ frame:Pixel(110, 55), frame:Pixel(50, 20) }).to.deepEqual({ BLACK, BLACK })
end)

case("RenderDoF keeps only its focus sharp", function()
	hook.Add("PostDrawOpaqueRenderables", "test", function()
		solid.wall(32, 8, 64, 40, WHITE, 100)
		solid.wall(32, 56, 64, 88, WHITE, 3000)
	end)
	local frame = solid.render(
		function() RenderDoF(Vector(), Angle(), Vector(100, 0, 0), 8, 4, 2, false, nil, 90) end,
		{ event = "HUDPaint" }
	)
	expect({ frame:Pixel(61, 30), frame:Pixel(65, 30) }).to.deepEqual({ WHITE, BLACK })
	expect(frame:Pixel(65, 70).r).to.beBetween(20, 230)
end)

case("BlurRenderTarget spreads along the axes that it is given, and leaves its target bound", function()
	local function blurred(x, y)
		local target = GetRenderTargetEx(flat.name(), 64, 64, RT_SIZE_LITERAL, MATERIAL_RT_DEPTH_NONE, 12, 0, 0)
		return paint(function()
			render.ClearRenderTarget(target, BLACK)
			flat.onTarget(target, function() fill(WHITE, 24, 24, 16, 16) end)
			render.BlurRenderTarget(target, x, y, 0)
			expect(render.GetRenderTarget()).to.equal(target)
			render.SetRenderTarget(nil)
			render.DrawTextureToScreen(target)
		end)
	end
	-- It passes through a quarter of the screen's size, which alone spreads by two pixels.
	local x, y, width, height = flat.bounds(blurred(2, 0))
	expect({ y, height, x + width / 2 }).to.deepEqual({ 22, 20, 32 })
	expect(width).to.beBetween(36, 46)
	x, y, width, height = flat.bounds(blurred(0, 2))
	expect({ x, width, y + height / 2 }).to.deepEqual({ 22, 20, 32 })
	expect(height).to.beBetween(36, 46)
end)

case("CopyTexture copies the screen when it is given no source", function()
	local copy, other = flat.target(64, 64), flat.target(64, 64)
	local frame = paint(function()
		fill(RED, 0, 0, 32, 64)
		flat.onTarget(other, function() render.CopyTexture(nil, copy) end)
		fill(BLUE)
		render.DrawTextureToScreen(copy)
	end)
	expect(area(frame)).to.equal("32x64 at 0,0")
	expect(frame:Pixel(9, 9)).to.equal(RED)
end)

case("Derma_DrawBackgroundBlur has the sigma of the game's screenshots", function()
	local panel = vgui.Create("DPanel")
	panel:SetVisible(false)
	hook.Add("HUDPaint", "test", function()
		fill(WHITE, 0, 0, 512, 64)
		local dim = stub(surface, "DrawRect")
		Derma_DrawBackgroundBlur(panel, -10)
		dim:Restore()
	end)
	local frame = frisket.Render({ width = 1024, height = 64, world = "none" })
	-- The slope across an edge is the kernel.
	local variance = 0
	for offset = -30, 30 do
		variance = variance + (frame:Pixel(511 + offset, 32).r - frame:Pixel(512 + offset, 32).r) / 255 * offset ^ 2
	end
	expect(math.sqrt(variance)).to.aboutEqual(5.4, 0.2)
	expect((frame:Pixel(511, 32).r + frame:Pixel(512, 32).r) / 2).to.aboutEqual(128, 10)
end)

return { groupName = "post-processing", cases = cases }
