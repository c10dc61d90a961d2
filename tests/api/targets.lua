local flat = include("standard/support/flat.lua")
local paint, fill, area, read, onTarget = flat.paint, flat.fill, flat.area, flat.read, flat.onTarget
local BLACK, WHITE, RED, GREEN, BLUE = flat.BLACK, flat.WHITE, flat.RED, flat.GREEN, flat.BLUE

---Fills the viewport's quarters with the colours of `flat.QUARTERS`.
local function fillQuarters()
	local width, height = ScrW() / 2, ScrH() / 2
	for index, color in ipairs(flat.QUARTERS) do
		fill(color, (index - 1) % 2 * width, index > 2 and height or 0, width, height)
	end
end

local function expectQuarters(body)
	expect(flat.quartersOf(paint(body))).to.deepEqual(flat.QUARTERS)
end

local cases = {
	{ name = "a pushed target takes the drawing, and the screen does not", func = function()
		local target = GetRenderTarget(flat.name(), 16, 8)
		expect(area(paint(function() onTarget(target, fillQuarters) end))).to.equal("nothing")
		expectQuarters(function() flat.show(flat.material({ ["$basetexture"] = target:GetName() })) end)
	end },
	{ name = "a name that is taken gives the first target, whatever its extension", func = function()
		local target = GetRenderTarget("taken", 16, 8)
		expect(GetRenderTarget("Taken.png", 32, 32)).to.equal(target)
		expect({ target:GetName(), target:Width(), target:Height() }).to.deepEqual({ "taken", 16, 8 })
	end },
	{ name = "a frame-buffer target has the screen's size", func = function()
		flat.render()
		local target = GetRenderTargetEx(flat.name(), 1, 1, RT_SIZE_FULL_FRAME_BUFFER, MATERIAL_RT_DEPTH_NONE, 0, 0,
			IMAGE_FORMAT_RGB888)
		expect({ target:Width(), target:Height() }).to.deepEqual({ 64, 64 })
	end },
	{ name = "pushes nest, and ScrW and ScrH follow the viewport", func = function()
		local outer, inner = flat.target(32, 16), flat.target(8, 4)
		local function state() return { render.GetRenderTarget() or "screen", ScrW(), ScrH() } end
		paint(function()
			render.PushRenderTarget(outer, 1, 2, 10, 12)
			render.PushRenderTarget(inner, Material("vgui/white"))
			expect(state()).to.deepEqual({ inner, 8, 4 })
			render.PushRenderTarget(nil)
			expect(state()).to.deepEqual({ "screen", 64, 64 })
			render.PopRenderTarget()
			render.PopRenderTarget()
			expect(state()).to.deepEqual({ outer, 10, 12 })
			render.PopRenderTarget()
			expect(state()).to.deepEqual({ "screen", 64, 64 })
		end)
	end },
	{ name = "a push keeps the projection, so drawing shrinks without cam.Start2D", func = function()
		paint(function()
			render.PushRenderTarget(flat.target(16, 16))
			render.Clear(0, 0, 0, 255)
			fill(RED, 0, 0, 32, 32)
			expect({ read(7, 7), read(8, 8) }).to.deepEqual({ RED, BLACK })
			render.PopRenderTarget()
		end)
	end },
	{ name = "SetRenderTarget and SetRenderTargetEx switch without a stack", func = function()
		for _, set in ipairs({ render.SetRenderTarget, function(target) render.SetRenderTargetEx(0, target) end }) do
			local target = flat.target(64, 64)
			local frame = paint(function()
				local screen = render.GetRenderTarget()
				set(target)
				fillQuarters()
				set(screen)
				fill(RED, 0, 0, 2, 2)
			end)
			expect(area(frame)).to.equal("2x2 at 0,0")
			expectQuarters(function() render.DrawTextureToScreen(target) end)
		end
	end },
	{ name = "SetRenderTarget takes a whole viewport along, and leaves a narrowed one", func = function()
		local target = flat.target(16, 8)
		paint(function()
			render.SetRenderTarget(target)
			expect({ ScrW(), ScrH() }).to.deepEqual({ 16, 8 })
			render.SetRenderTarget()
			expect({ ScrW(), ScrH() }).to.deepEqual({ 64, 64 })
			render.SetViewPort(0, 0, 4, 2)
			render.SetRenderTarget(target)
			expect({ ScrW(), ScrH() }).to.deepEqual({ 4, 2 })
			render.SetRenderTarget()
		end)
	end },
	{ name = "SetViewPort moves and bounds the drawing", func = function()
		local frame = paint(function()
			render.SetViewPort(8, 16, 32, 20)
			cam.Start2D()
			fill(RED, 2, 2, 100, 100)
			cam.End2D()
			render.SetViewPort(0, 0, 64, 64)
		end)
		expect(area(frame, RED)).to.equal("30x18 at 10,18")
	end },
	{ name = "each depth mode has the screen's stencil, its own, or none", func = function()
		-- The screen's stencil holds 1 on the left, and a target's own holds 1 on the right.
		local function shown(depth)
			local target = flat.target(64, 64, depth)
			return area(paint(function()
				onTarget(target, function()
					render.Clear(0, 0, 0, 255, true, true)
					render.ClearStencilBufferRectangle(32, 0, 64, 64, 1)
				end)
				render.ClearStencil()
				render.ClearStencilBufferRectangle(0, 0, 32, 64, 1)
				onTarget(target, function() flat.reveal(1) end)
				render.DrawTextureToScreen(target)
			end))
		end
		expect(shown(MATERIAL_RT_DEPTH_SHARED)).to.equal("32x64 at 0,0")
		expect(shown(MATERIAL_RT_DEPTH_SEPARATE)).to.equal("32x64 at 32,0")
		expect(shown(MATERIAL_RT_DEPTH_ONLY)).to.equal("32x64 at 32,0")
		expect(shown(MATERIAL_RT_DEPTH_NONE)).to.equal("64x64 at 0,0")
	end },
	{ name = "only a render target can be pushed, and only a pushed one popped", func = function()
		paint(function()
			expect(render.PushRenderTarget, Material("vgui/white"):GetTexture("$basetexture")).to.err()
			expect(render.PopRenderTarget).to.err()
		end)
	end },
	{ name = "the largest texture that is claimed can be made", func = function()
		expect(GetRenderTarget(flat.name(), render.MaxTextureWidth(), 1):Width()).to.equal(render.MaxTextureWidth())
		expect(GetRenderTarget(flat.name(), 1, render.MaxTextureHeight()):Height()).to.beGreaterThan(4095)
		expect(GetRenderTarget, flat.name(), render.MaxTextureWidth() + 1, 1).to.err()
	end },
	{ name = "the hardware passes the checks that addons make", func = function()
		expect(render.GetDXLevel()).to.equal(95)
		expect(render.SupportsPixelShaders_2_0()).to.beTrue()
	end },

	{ name = "Clear stores its four bytes exactly", func = function()
		paint(function()
			onTarget(flat.target(4, 4), function()
				render.Clear(10, 20, 30, 40)
				expect(read(3, 3)).to.equal(Color(10, 20, 30, 40))
			end)
		end)
	end },
	{ name = "ClearRenderTarget clears a target that is not the current one", func = function()
		local target = flat.target(4, 4)
		expect(area(paint(function() render.ClearRenderTarget(target, Color(10, 20, 30, 40)) end))).to.equal("nothing")
		paint(function() onTarget(target, function() expect(read(3, 3)).to.equal(Color(10, 20, 30, 40)) end) end)
	end },
	{ name = "CopyRenderTargetToTexture and CopyTexture scale to the destination", func = function()
		local first, second = flat.target(32, 16), flat.target(8, 8)
		expectQuarters(function()
			fillQuarters()
			render.CopyRenderTargetToTexture(first)
			render.Clear(0, 0, 0, 255)
			render.CopyTexture(first, second)
			expect(read(16, 16)).to.equal(BLACK)
			render.DrawTextureToScreen(second)
		end)
	end },
	{ name = "the two screen-effect textures each keep their own copy", func = function()
		local frame = paint(function()
			fill(RED)
			render.UpdateScreenEffectTexture()
			fill(GREEN)
			render.UpdateScreenEffectTexture(1)
			fill(BLUE)
			render.DrawTextureToScreenRect(render.GetScreenEffectTexture(), 2, 4, 6, 8)
			render.DrawTextureToScreenRect(render.GetScreenEffectTexture(1), 20, 4, 6, 8)
		end)
		expect({ area(frame, RED), area(frame, GREEN) }).to.deepEqual({ "6x8 at 2,4", "6x8 at 20,4" })
	end },
	{ name = "the refraction, power-of-two and depth textures take a copy of the frame", func = function()
		for _, name in ipairs({ "RefractTexture", "PowerOfTwoTexture", "FullScreenDepthTexture" }) do
			expectQuarters(function()
				render.ClearRenderTarget(render["Get" .. name](), BLACK)
				fillQuarters()
				render["Update" .. name]()
				fill(BLACK)
				render.DrawTextureToScreen(render["Get" .. name]())
			end)
		end
	end },
	{ name = "the two SuperFP textures are separate targets", func = function()
		expectQuarters(function()
			onTarget(render.GetSuperFPTex(), fillQuarters)
			onTarget(render.GetSuperFPTex2(), function() fill(RED) end)
			render.DrawTextureToScreen(render.GetSuperFPTex())
		end)
	end },
	{ name = "DrawScreenQuad covers the viewport, and DrawScreenQuadEx a rectangle", func = function()
		local quarters = flat.quarters()
		render.SetMaterial(quarters)
		expect(area(paint(render.DrawScreenQuad), WHITE)).to.equal("32x32 at 32,32")
		expect(area(paint(render.DrawScreenQuad, "PostDrawOpaqueRenderables"), WHITE)).to.equal("32x32 at 32,32")
		expect(area(paint(function() render.DrawScreenQuadEx(4, 8, 20, 10) end), WHITE)).to.equal("10x5 at 14,13")
	end },
	{ name = "pp/copy, pp/add and pp/sub combine the copied frame with the screen", func = function()
		for name, expected in pairs({ ["pp/copy"] = flat.YELLOW, ["pp/add"] = WHITE, ["pp/sub"] = RED }) do
			local frame = paint(function()
				fill(flat.YELLOW)
				render.UpdateScreenEffectTexture()
				fill(flat.PURPLE)
				render.SetMaterial(Material(name))
				render.DrawScreenQuad()
			end)
			expect(frame:Pixel(9, 9)).to.equal(expected)
		end
	end },
	{ name = "pp/blurscreen blurs the copied frame where it is drawn", func = function()
		local frame = paint(function()
			fill(WHITE, 0, 0, 32, 64)
			render.UpdateScreenEffectTexture()
			render.SetScissorRect(0, 0, 64, 32, true)
			flat.show(Material("pp/blurscreen"))
			render.SetScissorRect(0, 0, 0, 0, false)
		end)
		expect(frame:Pixel(33, 16).r).to.beBetween(20, 235)
		expect({ frame:Pixel(2, 16), frame:Pixel(61, 16), frame:Pixel(33, 48) }).to.deepEqual({ WHITE, BLACK, BLACK })
	end },

	{ name = "ReadPixel reads the last capture, not the live target", func = function()
		paint(function()
			fill(RED, 3, 5, 1, 1)
			render.CapturePixels()
			fill(GREEN)
			expect({ Color(render.ReadPixel(3, 5)), Color(render.ReadPixel(5, 3)) }).to.deepEqual({ RED, BLACK })
		end)
	end },
	{ name = "ReadPixel gives no alpha for a target without any", func = function()
		paint(function()
			onTarget(flat.target(4, 4, nil, IMAGE_FORMAT_RGB888), function()
				render.Clear(1, 2, 3, 4)
				render.CapturePixels()
				expect({ render.ReadPixel(0, 0) }).to.deepEqual({ 1, 2, 3 })
			end)
		end)
	end },
	{ name = "Capture encodes a rectangle as PNG or JPEG", func = function()
		for format, signature in pairs({ png = "\137PN", jpeg = "\255\216\255" }) do
			local name = flat.name() .. (format == "png" and ".png" or ".jpg")
			paint(function()
				fillQuarters()
				file.Write(name, render.Capture({ format = format, x = 32, y = 16, w = 16, h = 32, quality = 95 }))
			end)
			expect(file.Read(name):sub(1, 3)).to.equal(signature)
			local picture, tolerance = Material("data/" .. name), format == "png" and 0 or 4
			expect({ picture:Width(), picture:Height() }).to.deepEqual({ 16, 32 })
			expect(picture:GetColor(8, 4)).to.aboutEqual(GREEN, tolerance)
			expect(picture:GetColor(8, 28)).to.aboutEqual(WHITE, tolerance)
		end
	end },
	{ name = "Capture drops alpha on request, and refuses what lies outside", func = function()
		paint(function()
			onTarget(flat.target(4, 4), function()
				render.Clear(10, 20, 30, 40)
				file.Write("opaque.png", render.Capture({ format = "png", x = 0, y = 0, w = 4, h = 4, alpha = false }))
				expect(render.Capture, { format = "png", x = 1, y = 0, w = 4, h = 4 }).to.err()
			end)
		end)
		expect(Material("data/opaque.png"):GetColor(0, 0)).to.equal(Color(10, 20, 30))
	end },
	{ name = "a capture outside a frame is black", func = function()
		paint(function() fill(RED) end)
		expect(read(1, 1)).to.equal(BLACK)
	end },

	{ name = "SetScissorRect takes corners, ignores matrices, and can be switched off", func = function()
		local matrix = Matrix()
		matrix:Translate(Vector(-5, -5, 0))
		local frame = paint(function()
			render.SetScissorRect(4, 6, 14, 10, true)
			cam.PushModelMatrix(matrix)
			fill(RED)
			cam.PopModelMatrix()
			render.SetScissorRect(4, 6, 14, 10, false)
			fill(GREEN, 30, 30, 2, 2)
		end)
		expect({ area(frame, RED), area(frame, GREEN) }).to.deepEqual({ "10x4 at 4,6", "2x2 at 30,30" })
	end },
	{ name = "an empty or inverted scissor hides everything", func = function()
		for _, right in ipairs({ 20, 10 }) do
			expect(area(paint(function()
				render.SetScissorRect(20, 0, right, 64, true)
				fill(RED)
				render.SetScissorRect(0, 0, 0, 0, false)
			end))).to.equal("nothing")
		end
	end },
	{ name = "PushFilterMag chooses how texels are enlarged, until it is popped", func = function()
		local material = Material(flat.picture({ { RED, GREEN } }), "smooth")
		local frame = paint(function()
			render.PushFilterMag(TEXFILTER.POINT)
			flat.show(material, 0, 0, 64, 1)
			render.PushFilterMag(TEXFILTER.LINEAR)
			flat.show(material, 0, 1, 64, 1)
			render.PopFilterMag()
			flat.show(material, 0, 2, 64, 1)
			render.PopFilterMag()
			flat.show(material, 0, 3, 64, 1)
		end)
		local mixed = Color(flat.encode(32.5 / 64), flat.encode(31.5 / 64), 0)
		for y, expected in ipairs({ RED, mixed, RED, mixed }) do
			expect(frame:Pixel(31, y - 1)).to.aboutEqual(expected, 3)
		end
	end },
	{ name = "PushFilterMin chooses how texels are reduced, until it is popped", func = function()
		local material = Material(flat.picture({ { RED, GREEN, RED, GREEN, RED, GREEN, RED, GREEN } }))
		local frame = paint(function()
			render.PushFilterMin(TEXFILTER.LINEAR)
			flat.show(material, 0, 0, 1, 1)
			render.PopFilterMin()
			flat.show(material, 1, 0, 1, 1)
		end)
		expect(frame:Pixel(0, 0)).to.aboutEqual(Color(flat.encode(0.5), flat.encode(0.5), 0), 3)
		expect(frame:Pixel(1, 0) == RED or frame:Pixel(1, 0) == GREEN).to.beTrue()
	end },

	{ name = "OverrideBlend knows each factor and function", func = function()
		-- In linear light, a source of 0.5 at alpha 0.4 meets a destination of 0.2 at alpha 0.6.
		local function blended(source, destination, operation)
			local light
			paint(function()
				onTarget(flat.target(1, 1), function()
					render.Clear(124, 124, 124, 153)
					render.OverrideBlend(true, source, destination, operation)
					fill(Color(186, 186, 186, 102))
					render.OverrideBlend(false)
					light = read(0, 0).r
				end)
			end)
			return light
		end
		for factor, weight in pairs({
			[BLEND_ZERO] = 0, [BLEND_ONE] = 1, [BLEND_DST_COLOR] = 0.2, [BLEND_ONE_MINUS_DST_COLOR] = 0.8,
			[BLEND_SRC_ALPHA] = 0.4, [BLEND_ONE_MINUS_SRC_ALPHA] = 0.6, [BLEND_DST_ALPHA] = 0.6,
			[BLEND_ONE_MINUS_DST_ALPHA] = 0.4, [BLEND_SRC_ALPHA_SATURATE] = 0.4, [BLEND_SRC_COLOR] = 0.5,
			[BLEND_ONE_MINUS_SRC_COLOR] = 0.5,
		}) do
			expect(blended(factor, BLEND_ONE, BLENDFUNC_ADD)).to.aboutEqual(flat.encode(0.5 * weight + 0.2), 2)
		end
		for operation, light in pairs({
			[BLENDFUNC_SUBTRACT] = 0.3, [BLENDFUNC_REVERSE_SUBTRACT] = 0, [BLENDFUNC_MIN] = 0.2, [BLENDFUNC_MAX] = 0.5,
		}) do
			expect(blended(BLEND_ONE, BLEND_ONE, operation)).to.aboutEqual(flat.encode(light), 2)
		end
	end },
	{ name = "OverrideBlend can treat alpha separately", func = function()
		paint(function()
			onTarget(flat.target(1, 1), function()
				render.Clear(255, 0, 0, 100)
				render.OverrideAlphaWriteEnable(true, true)
				render.OverrideBlend(true, BLEND_ZERO, BLEND_ONE, BLENDFUNC_ADD, BLEND_ONE, BLEND_ONE, BLENDFUNC_ADD)
				fill(Color(0, 255, 0, 50))
				expect(read(0, 0)).to.equal(Color(255, 0, 0, 150))
			end)
		end)
	end },
	{ name = "OverrideBlendFunc adds by two factors, until it is switched off", func = function()
		local frame = paint(function()
			fill(RED)
			render.OverrideBlendFunc(true, BLEND_ONE, BLEND_ONE)
			fill(GREEN, 0, 0, 1, 1)
			render.OverrideBlendFunc(false)
			fill(GREEN, 1, 0, 1, 1)
		end)
		expect({ frame:Pixel(0, 0), frame:Pixel(1, 0) }).to.deepEqual({ flat.YELLOW, GREEN })
	end },
	{ name = "OverrideColorWriteEnable hides a draw that still writes the stencil", func = function()
		local frame = paint(function()
			flat.stencil({ reference = 1, pass = STENCIL_REPLACE })
			render.OverrideColorWriteEnable(true, false)
			fill(RED, 0, 0, 8, 8)
			render.OverrideColorWriteEnable(false)
			fill(RED, 8, 0, 8, 8)
		end)
		expect({ area(frame), flat.stencilArea(frame, 1) }).to.deepEqual({ "8x8 at 8,0", "16x8 at 0,0" })
	end },
	{ name = "surface draws build up a target's alpha, and leave an opaque one opaque", func = function()
		paint(function()
			onTarget(flat.target(2, 1), function()
				render.Clear(0, 0, 0, 0)
				fill(RED, 0, 0, 1, 1)
				fill(Color(0, 0, 0, 100), 0, 0, 2, 1)
				expect({ read(0, 0).a, read(1, 0).a }).to.deepEqual({ 255, 100 })
			end)
		end)
	end },
	{ name = "one target masks another through OverrideBlend", func = function()
		local mask, picture = flat.target(2, 1), flat.target(2, 1)
		paint(function()
			onTarget(mask, function()
				render.Clear(0, 0, 0, 0)
				fill(WHITE, 0, 0, 1, 1)
			end)
			onTarget(picture, function()
				render.Clear(255, 0, 0, 255, true)
				render.OverrideBlend(true, BLEND_ZERO, BLEND_SRC_ALPHA, BLENDFUNC_ADD)
				flat.show(flat.material({ ["$basetexture"] = mask:GetName(), ["$translucent"] = 1 }), 0, 0, 2, 1)
				render.OverrideBlend(false)
				expect({ read(0, 0).a, read(1, 0).a }).to.deepEqual({ 255, 0 })
			end)
		end)
	end },
	{ name = "an opaque material writes alpha unless OverrideAlphaWriteEnable forbids it", func = function()
		local opaque = flat.material({ ["$basetexture"] = "color/white", ["$ignorez"] = 1 })
		paint(function()
			onTarget(flat.target(2, 1), function()
				render.Clear(0, 0, 0, 7)
				render.OverrideAlphaWriteEnable(true, false)
				flat.show(opaque, 0, 0, 1, 1)
				render.OverrideAlphaWriteEnable(false)
				flat.show(opaque, 1, 0, 1, 1)
				expect({ read(0, 0), read(1, 0) }).to.deepEqual({ Color(255, 255, 255, 7), WHITE })
			end)
		end)
	end },
	{ name = "DrawMotionBlur leaves a trail of the last frame", func = function()
		local function frameOf(color)
			return paint(function()
				fill(color)
				DrawMotionBlur(0.25, 1, 0)
			end, "RenderScreenspaceEffects")
		end
		expect(frameOf(RED):Pixel(9, 9)).to.equal(RED)
		expect(frameOf(GREEN):Pixel(9, 9)).to.aboutEqual(Color(flat.encode(0.75), flat.encode(0.25), 0), 2)
	end },
}

return { groupName = "render targets", cases = cases }
