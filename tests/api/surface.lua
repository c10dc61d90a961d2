local flat = include("standard/support/flat.lua")
local paint, fill, area = flat.paint, flat.fill, flat.area
local BLACK, WHITE, RED, GREEN, BLUE = flat.BLACK, flat.WHITE, flat.RED, flat.GREEN, flat.BLUE

local cases = {
	{ name = "DrawRect covers its first row and column but not its last", func = function()
		expect(area(paint(function() fill(RED, 4, 6, 10, 8) end), RED)).to.equal("10x8 at 4,6")
	end },
	{ name = "DrawRect truncates each number towards zero", func = function()
		expect(area(paint(function() fill(RED, 4.9, 6.9, 10.9, 8.9) end))).to.equal("10x8 at 4,6")
		expect(area(paint(function() fill(RED, -1.9, -0.9, 4, 4) end))).to.equal("3x4 at 0,0")
	end },
	{ name = "DrawRect is cut at the screen's edge, and an empty one draws nothing", func = function()
		expect(area(paint(function() fill(RED, 60, -10, 1000, 12) end))).to.equal("4x2 at 60,0")
		expect(area(paint(function() fill(RED, 8, 8, 0, 8) end))).to.equal("nothing")
	end },
	{ name = "DrawRect ignores the bound texture", func = function()
		local quarters = flat.quarters()
		local frame = paint(function()
			surface.SetMaterial(quarters)
			fill(WHITE, 0, 0, 8, 8)
		end)
		expect(area(frame, WHITE)).to.equal("8x8 at 0,0")
	end },
	{ name = "later draws cover earlier ones, textured or not", func = function()
		local quarters = flat.quarters()
		local frame = paint(function()
			fill(flat.YELLOW)
			flat.show(quarters)
			fill(flat.YELLOW, 2, 2, 4, 4)
		end)
		expect(area(frame, flat.YELLOW)).to.equal("4x4 at 2,2")
	end },
	{ name = "SetDrawColor takes numbers, numeric strings, a Color or a plain table", func = function()
		for _, arguments in ipairs({ { 0, 255, 0 }, { "0", "255", "0" }, { GREEN }, { { r = 0, g = 255, b = 0 } } }) do
			local frame = paint(function()
				surface.SetDrawColor(RED)
				surface.SetDrawColor(unpack(arguments))
				surface.DrawRect(0, 0, 1, 1)
			end)
			expect(frame:Pixel(0, 0)).to.equal(GREEN)
		end
	end },
	{ name = "the draw colour lasts into the next frame, and can be read", func = function()
		paint(function() surface.SetDrawColor(BLUE) end)
		expect(paint(function() surface.DrawRect(0, 0, 1, 1) end):Pixel(0, 0)).to.equal(BLUE)
		surface.SetDrawColor(1, 2, 3, 4)
		expect(surface.GetDrawColor()).to.equal(Color(1, 2, 3, 4))
	end },
	{ name = "a missing argument is the game's error", func = function()
		expect(function() surface.DrawRect(0, 0, 4) end).to.err()
		expect(function() surface.DrawRect(nil, 0, 4, 4) end)
			.to.errWith("bad argument #1 to 'DrawRect' (number expected, got nil)")
	end },
	{ name = "SetAlphaMultiplier scales later draws", func = function()
		local frame = paint(function()
			surface.SetAlphaMultiplier(0.2)
			expect(surface.GetAlphaMultiplier()).to.aboutEqual(0.2)
			fill(WHITE, 0, 0, 1, 1)
			surface.SetAlphaMultiplier(1)
			fill(WHITE, 1, 0, 1, 1)
		end)
		expect(frame:Pixel(0, 0)).to.aboutEqual(flat.grey(flat.encode(0.2)), 2)
		expect(frame:Pixel(1, 0)).to.equal(WHITE)
	end },
	{ name = "DrawOutlinedRect lies inside its rectangle", func = function()
		for thickness, hole in pairs({ [false] = 18 * 10, [3] = 14 * 6, [6] = 0 }) do
			local frame = paint(function()
				surface.SetDrawColor(RED)
				surface.DrawOutlinedRect(4, 6, 20, 12, thickness or nil)
			end)
			expect({ flat.bounds(frame, RED) }).to.deepEqual({ 4, 6, 20, 12, 20 * 12 - hole })
		end
	end },
	{ name = "DrawOutlinedRect blends its corners once", func = function()
		local frame = paint(function()
			surface.SetDrawColor(255, 255, 255, 128)
			surface.DrawOutlinedRect(0, 0, 10, 10, 2)
		end)
		expect(frame:CountPixels(frame:Pixel(5, 0))).to.equal(100 - 36)
	end },
	{ name = "DrawLine is one pixel wide and leaves out its last pixel", func = function()
		local function line(x0, y0, x1, y1)
			return paint(function()
				surface.SetDrawColor(RED)
				surface.DrawLine(x0, y0, x1, y1)
			end)
		end
		expect(area(line(4, 8, 20, 8), RED)).to.equal("16x1 at 4,8")
		expect(area(line(8, 4, 8, 20), RED)).to.equal("1x16 at 8,4")
		local diagonal = line(4, 4, 20, 20)
		expect({ flat.bounds(diagonal) }).to.deepEqual({ 4, 4, 16, 16, 16 })
		expect(diagonal:Pixel(11, 11)).to.equal(RED)
	end },
	{ name = "DrawCircle draws an outline at its radius, from numbers or a Color", func = function()
		local frame = paint(function() surface.DrawCircle(32, 30, 20, 0, 255, 0) end)
		for y = 0, 63 do
			for x = 0, 63 do
				if frame:Pixel(x, y) ~= BLACK then expect(math.Distance(x, y, 32, 30)).to.aboutEqual(20, 1.1) end
			end
		end
		-- A ring without gaps has 4 * sqrt(2) pixels for each of its radius.
		expect(frame:CountPixels(GREEN)).to.aboutEqual(113, 8)
		expect(flat.difference(frame, paint(function() surface.DrawCircle(32, 30, 20, GREEN) end))).to.equal(0)
	end },
	{ name = "DrawTexturedRect stretches the material the right way up", func = function()
		local quarters = flat.quarters()
		local frame = paint(function() flat.show(quarters, 8, 4, 32, 16) end)
		expect(area(frame, RED)).to.equal("16x8 at 8,4")
		expect(area(frame, GREEN)).to.equal("16x8 at 24,4")
		expect(area(frame, BLUE)).to.equal("16x8 at 8,12")
	end },
	{ name = "the draw colour tints a texture", func = function()
		local quarters = flat.quarters()
		local frame = paint(function()
			surface.SetMaterial(quarters)
			surface.SetDrawColor(flat.YELLOW)
			surface.DrawTexturedRect(0, 0, 64, 64)
		end)
		expect(flat.quartersOf(frame)).to.deepEqual({ RED, GREEN, BLACK, flat.YELLOW })
	end },
	{ name = "DrawTexturedRectUV crops and mirrors", func = function()
		local quarters = flat.quarters()
		local function part(u0, v0, u1, v1)
			return flat.quartersOf(paint(function()
				surface.SetMaterial(quarters)
				surface.SetDrawColor(WHITE)
				surface.DrawTexturedRectUV(0, 0, 64, 64, u0, v0, u1, v1)
			end))
		end
		expect(part(0.5, 0, 1, 1)).to.deepEqual({ GREEN, GREEN, WHITE, WHITE })
		expect(part(1, 0, 0, 1)).to.deepEqual({ GREEN, RED, WHITE, BLUE })
		expect(part(0, 1, 1, 0)).to.deepEqual({ BLUE, WHITE, RED, GREEN })
	end },
	{ name = "DrawTexturedRectRotated turns counter-clockwise about its centre", func = function()
		local quarters = flat.quarters()
		local function turned(degrees)
			return paint(function()
				surface.SetMaterial(quarters)
				surface.SetDrawColor(WHITE)
				surface.DrawTexturedRectRotated(32, 32, 40, 20, degrees)
			end)
		end
		expect(area(turned(0), GREEN)).to.equal("20x10 at 32,22")
		expect(area(turned(90), GREEN)).to.equal("10x20 at 22,12")
		expect(area(turned(180), GREEN)).to.equal("20x10 at 12,32")
	end },
	{ name = "DrawPoly fills a clockwise fan and culls a counter-clockwise one", func = function()
		local function polygon(vertices)
			return area(paint(function()
				draw.NoTexture()
				surface.SetDrawColor(RED)
				surface.DrawPoly(vertices)
			end), RED)
		end
		expect(polygon(flat.square(4, 6, 10))).to.equal("10x10 at 4,6")
		expect(polygon(table.Reverse(flat.square(4, 6, 10)))).to.equal("nothing")
		expect(polygon({ { x = 0, y = 0 }, { x = 9, y = 9 } })).to.equal("nothing")
	end },
	{ name = "CullMode reverses the winding that DrawPoly needs", func = function()
		local frame = paint(function()
			render.CullMode(MATERIAL_CULLMODE_CW)
			surface.DrawPoly(flat.square(0, 0, 8))
			surface.DrawPoly(table.Reverse(flat.square(16, 16, 8)))
			render.CullMode(MATERIAL_CULLMODE_CCW)
		end)
		expect(area(frame)).to.equal("8x8 at 16,16")
	end },
	{ name = "DrawPoly's triangles neither overlap nor leave cracks", func = function()
		local frame = paint(function()
			surface.SetDrawColor(255, 255, 255, 128)
			surface.DrawPoly(flat.square(8, 8, 32))
		end)
		expect(area(frame, frame:Pixel(30, 10))).to.equal("32x32 at 8,8")
	end },
	{ name = "DrawPoly maps a texture by u and v", func = function()
		local quarters, vertices = flat.quarters(), flat.square(0, 0, 64)
		for _, vertex in ipairs(vertices) do vertex.u, vertex.v = vertex.y / 64, vertex.x / 64 end
		local frame = paint(function()
			surface.SetMaterial(quarters)
			surface.SetDrawColor(WHITE)
			surface.DrawPoly(vertices)
		end)
		expect(flat.quartersOf(frame)).to.deepEqual({ RED, BLUE, GREEN, WHITE })
	end },
	{ name = "SetTexture binds what GetTextureID numbered", func = function()
		local id = surface.GetTextureID(flat.picture({ { RED, GREEN } }))
		expect({ surface.GetTextureSize(id) }).to.deepEqual({ 2, 1 })
		local frame = paint(function()
			surface.SetTexture(id)
			surface.SetDrawColor(WHITE)
			surface.DrawTexturedRect(0, 0, 8, 8)
		end)
		expect(area(frame, GREEN)).to.equal("4x8 at 4,0")
	end },
	{ name = "texture 0 is no texture, and not the missing one", func = function()
		local frame = paint(function()
			surface.SetTexture(0)
			surface.SetDrawColor(GREEN)
			surface.DrawTexturedRect(0, 0, 8, 8)
		end)
		expect(area(frame, GREEN)).to.equal("8x8 at 0,0")
		expect(surface.GetTextureID("___error")).toNot.equal(0)
	end },
	{ name = "a texture keeps its number, which leads back to its name", func = function()
		local id = surface.GetTextureID("gui/gradient")
		expect(surface.GetTextureID("GUI\\Gradient")).to.equal(id)
		expect(surface.GetTextureID("vgui/white")).toNot.equal(id)
		expect(surface.GetTextureNameByID(id)).to.equal("gui/gradient")
	end },
	{ name = "surface and render each have their own material", func = function()
		local quarters = flat.quarters()
		local frame = paint(function()
			surface.SetMaterial(quarters)
			render.SetColorMaterial()
			surface.DrawTexturedRect(0, 0, 64, 64)
		end)
		expect(flat.quartersOf(frame)).to.deepEqual(flat.QUARTERS)
	end },
	{ name = "a model matrix moves and scales surface drawing", func = function()
		local matrix = Matrix()
		matrix:Translate(Vector(10, 20, 0))
		matrix:Scale(Vector(2, 3, 1))
		local frame = paint(function()
			cam.PushModelMatrix(matrix)
			fill(RED, 1, 1, 4, 4)
			cam.PopModelMatrix()
			fill(GREEN, 1, 1, 4, 4)
		end)
		expect(area(frame, RED)).to.equal("8x12 at 12,23")
		expect(area(frame, GREEN)).to.equal("4x4 at 1,1")
	end },
	{ name = "drawing on a large target stops at the screen's size, until DisableClipping", func = function()
		paint(function()
			flat.onTarget(flat.target(128, 128), function()
				render.Clear(0, 0, 0, 255)
				fill(RED)
				expect({ flat.read(63, 63), flat.read(64, 64) }).to.deepEqual({ RED, BLACK })
				expect(surface.DisableClipping(true)).to.beFalse()
				fill(GREEN)
				expect(surface.DisableClipping(false)).to.beTrue()
				expect(flat.read(127, 127)).to.equal(GREEN)
			end)
		end)
	end },
	{ name = "the screen's size, and sizes scaled from 640x480", func = function()
		frisket.Render({ width = 160, height = 48, world = "none" })
		expect({ surface.ScreenWidth(), surface.ScreenHeight(), ScrW(), ScrH() }).to.deepEqual({ 160, 48, 160, 48 })
		expect({ ScreenScale(100), ScreenScaleH(100) }).to.deepEqual({ 25, 10 })
	end },
	{ name = "PlaySound is accepted, and changes nothing", func = function()
		expect(area(paint(function() surface.PlaySound("buttons/button15.wav") end))).to.equal("nothing")
	end },
}

return { groupName = "surface", cases = cases }
