-- Things that surprise people in the game, and so must happen here too.
local flat = include("standard/support/flat.lua")
local paint, fill, area, stencil, stencilArea = flat.paint, flat.fill, flat.area, flat.stencil, flat.stencilArea
local BLACK, WHITE, RED, GREEN = flat.BLACK, flat.WHITE, flat.RED, flat.GREEN

local WRITE_ONES = { pass = STENCIL_REPLACE, reference = 1 }

local function maskOf(body)
	return stencilArea(paint(function()
		stencil(WRITE_ONES)
		body()
		render.SetStencilEnable(false)
	end), 1)
end

local cases = {
	{ name = "ClearDepth wipes the stencil too, unless given false", func = function()
		local function after(...)
			local arguments = { ... }
			return maskOf(function()
				fill(RED, 0, 0, 8, 8)
				render.ClearDepth(unpack(arguments))
			end)
		end
		expect({ after(), after(true), after(false) }).to.deepEqual({ "nothing", "nothing", "8x8 at 0,0" })
	end },
	{ name = "transparent texels write the stencil, unless they are alpha-tested", func = function()
		local path = flat.picture({ { WHITE, Color(255, 255, 255, 0) } })
		expect(maskOf(function() flat.show(Material(path), 0, 0, 16, 8) end)).to.equal("16x8 at 0,0")
		expect(maskOf(function() flat.show(Material(path, "alphatest"), 0, 0, 16, 8) end)).to.equal("8x8 at 0,0")
		expect(maskOf(function() draw.RoundedBox(8, 0, 0, 32, 32, RED) end)).to.equal("32x32 at 0,0")
		expect(maskOf(function() draw.SimpleText("O", "DermaLarge") end):match("^%d+x%d+ at %d+,%d+$")).to.exist()
	end },
	{ name = "surface draws at alpha 0 are skipped, stencil and all", func = function()
		for _, body in ipairs({
			function() surface.DrawRect(0, 0, 8, 8) end,
			function() surface.DrawOutlinedRect(0, 0, 8, 8) end,
			function() surface.DrawTexturedRect(0, 0, 8, 8) end,
			function() surface.DrawTexturedRectRotated(8, 8, 8, 8, 30) end,
			function() surface.DrawPoly(flat.square(0, 0, 8)) end,
			function() surface.DrawLine(0, 0, 8, 8) end,
			function() draw.SimpleText("H", nil, 0, 0, surface.GetDrawColor()) end,
		}) do
			surface.SetDrawColor(0, 0, 0, 0)
			expect(maskOf(body)).to.equal("nothing")
			surface.SetDrawColor(0, 0, 0, 1)
			expect(maskOf(body)).toNot.equal("nothing")
		end
	end },
	{ name = "a halo draws its entity again, and leaves both masks at 0", func = function()
		local entity, seen = ClientsideModel("models/hunter/blocks/cube025x025x025.mdl"), {}
		entity:SetPos(Vector(100, 0, 64))
		function entity:RenderOverride()
			seen[#seen + 1] = halo.RenderedEntity()
			self:DrawModel()
		end
		hook.Add("PreDrawHalos", "test", function() halo.Add({ entity }, RED) end)
		local frame = paint(function()
			render.ClearStencil()
			render.SetStencilEnable(true)
			render.SetStencilCompareFunction(STENCIL_ALWAYS)
			render.SetStencilPassOperation(STENCIL_INVERT)
			fill(GREEN)
		end)
		expect(seen).to.deepEqual({ NULL, entity })
		expect({ frame:CountPixels(GREEN), frame:CountStencil(0) }).to.deepEqual({ 4096, 4096 })
	end },
	{ name = "draw colours come out darker than their numbers, but Clear's do not", func = function()
		for given, shown in pairs({ [10] = 3, [20] = 12, [30] = 24, [50] = 46, [100] = 100, [200] = 201 }) do
			local frame = paint(function()
				render.Clear(given, given, given, 255)
				fill(flat.grey(given), 0, 0, 1, 1)
			end)
			expect(frame:Pixel(0, 0)).to.aboutEqual(flat.grey(shown), 1)
			expect(frame:Pixel(1, 0)).to.equal(flat.grey(given))
		end
	end },
	{ name = "the HUD blends in linear light, so faint alpha looks strong", func = function()
		for alpha, shown in pairs({ [1] = 13, [10] = 56, [128] = 188 }) do
			expect(paint(function() fill(Color(255, 255, 255, alpha)) end):Pixel(0, 0))
				.to.aboutEqual(flat.grey(shown), 1)
		end
	end },
	{ name = "other blended draws leave a target's alpha alone, unless overridden", func = function()
		paint(function()
			flat.onTarget(flat.target(2, 1), function()
				local function alphaAfterQuad()
					render.Clear(0, 0, 0, 10)
					render.SetColorMaterialIgnoreZ()
					render.DrawScreenQuad()
					return flat.read(0, 0).a
				end
				expect(alphaAfterQuad()).to.equal(10)
				render.OverrideAlphaWriteEnable(true, true)
				expect(alphaAfterQuad()).to.equal(255)
				render.OverrideAlphaWriteEnable(false)
			end)
		end)
	end },
	{ name = "surface draws leave a target's alpha alone only if told to", func = function()
		paint(function()
			flat.onTarget(flat.target(2, 1), function()
				render.Clear(0, 0, 0, 10)
				render.OverrideAlphaWriteEnable(true, true)
				fill(RED, 0, 0, 1, 1)
				render.OverrideAlphaWriteEnable(true, false)
				fill(RED, 1, 0, 1, 1)
				render.OverrideAlphaWriteEnable(false)
				expect({ flat.read(0, 0), flat.read(1, 0) }).to.deepEqual({ RED, Color(255, 0, 0, 10) })
			end)
		end)
	end },
	{ name = "stale depth hides textured rectangles, but not plain ones or $ignorez", func = function()
		local path = flat.picture({ { RED } })
		local function survivors(isCleared)
			local found
			paint(function()
				flat.onTarget(flat.target(64, 64), function()
					render.Clear(0, 0, 0, 255, true, true)
					cam.Start3D()
					render.DepthRange(0, 0)
					render.OverrideDepthEnable(true, true)
					render.SetColorMaterial()
					render.DrawQuadEasy(EyePos() + EyeVector() * 50, -EyeVector(), 200, 200, BLACK)
					render.OverrideDepthEnable(false, false)
					render.DepthRange(0, 1)
					cam.End3D()
					if isCleared then render.ClearDepth() end
					flat.show(Material(path), 0, 0, 1, 1)
					flat.show(Material(path, "ignorez"), 1, 0, 1, 1)
					fill(RED, 2, 0, 1, 1)
					found = { flat.read(0, 0), flat.read(1, 0), flat.read(2, 0) }
				end)
			end)
			return found
		end
		expect(survivors(false)).to.deepEqual({ BLACK, RED, RED })
		expect(survivors(true)).to.deepEqual({ RED, RED, RED })
	end },
	{ name = "a SHARED target writes the screen's stencil, and a plain one its own", func = function()
		local function through(target)
			return maskOf(function() flat.onTarget(target, function() fill(RED, 4, 6, 8, 8) end) end)
		end
		flat.render()
		expect(through(flat.target(64, 64, MATERIAL_RT_DEPTH_SHARED))).to.equal("8x8 at 4,6")
		expect(through(flat.target(32, 32, MATERIAL_RT_DEPTH_SHARED))).to.equal("8x8 at 4,6")
		expect(through(GetRenderTarget(flat.name(), 64, 64))).to.equal("nothing")
	end },
	{ name = "RenderView wipes colour, depth and stencil", func = function()
		local frame = paint(function()
			flat.show(flat.material({ ["$basetexture"] = "color/white" }))
			cam.Start3D()
			render.SetMaterial(flat.material({ ["$basetexture"] = "color/white" }))
			render.DrawQuadEasy(EyePos() + EyeVector() * 50, -EyeVector(), 200, 200)
			cam.End3D()
			render.ClearStencilBufferRectangle(0, 0, 64, 64, 1)
			render.RenderView({ x = 0, y = 0, w = 32, h = 64 })
		end)
		expect({ area(frame), stencilArea(frame, 1) }).to.deepEqual({ "32x64 at 32,0", "32x64 at 32,0" })
		expect({ frame:Depth(9, 9) == 1, frame:Depth(40, 9) == 1 }).to.deepEqual({ true, false })
	end },
	{ name = "DrawTexturedRectUV is inset by half a texel, so it repeats too few times", func = function()
		local material = Material(flat.picture({ { RED, GREEN, GREEN, GREEN } }), "noclamp")
		local function stripes(u0, u1)
			local frame = paint(function()
				surface.SetMaterial(material)
				surface.DrawTexturedRectUV(0, 0, 64, 1, u0, 0, u1, 1)
			end)
			local count = 0
			for x = 1, 63 do
				if frame:Pixel(x - 1, 0) == RED and frame:Pixel(x, 0) == GREEN then count = count + 1 end
			end
			return count
		end
		local function corrected(u) return (u - 1 / 8) / (1 - 2 / 8) end
		expect({ stripes(0, 8), stripes(corrected(0), corrected(8)) }).to.deepEqual({ 6, 8 })
	end },
	{ name = "rectangles snap to whole pixels, and polygons do not", func = function()
		expect(area(paint(function() fill(RED, 4.9, 4.9, 8, 8) end))).to.equal("8x8 at 4,4")
		expect(area(paint(function() flat.show(Material("vgui/white"), 4.9, 4.9, 8, 8) end))).to.equal("8x8 at 4,4")
		expect(area(paint(function() surface.DrawPoly(flat.square(4.9, 4.9, 8)) end))).to.equal("8x8 at 5,5")
	end },
	{ name = "DrawPoly uses the texture and colour that were left bound", func = function()
		local function polygon() surface.DrawPoly(flat.square(4, 4, 8)) end
		paint(function() draw.RoundedBox(8, 0, 0, 32, 32, GREEN) end)
		expect(area(paint(polygon))).to.equal("nothing")
		draw.NoTexture()
		expect(area(paint(polygon), GREEN)).to.equal("8x8 at 4,4")
	end },
	{ name = "a screen quad switches the scissor off", func = function()
		for _, quad in ipairs({ render.DrawScreenQuad, function() render.DrawScreenQuadEx(0, 0, 1, 1) end }) do
			local frame = paint(function()
				render.SetScissorRect(0, 0, 8, 8, true)
				render.SetColorMaterial()
				quad()
				fill(RED)
			end)
			expect(area(frame, RED)).to.equal("64x64 at 0,0")
		end
	end },
	{ name = "what a frame leaves open is closed, and a surplus End is an error", func = function()
		paint(function()
			render.PushRenderTarget(flat.target(8, 8))
			cam.Start3D()
			cam.Start3D2D(Vector(), Angle(), 1)
		end, "PostRender")
		local frame = paint(function()
			expect(render.GetRenderTarget()).to.beNil()
			for _, close in ipairs({ cam.End3D2D, cam.End3D, render.PopRenderTarget }) do expect(close).to.err() end
			fill(RED, 4, 6, 8, 8)
		end)
		expect(area(frame, RED)).to.equal("8x8 at 4,6")
	end },
}

return { groupName = "pitfalls", cases = cases }
