local solid = include("support/solid.lua")
local RED, GREEN, BLUE, BLACK = solid.RED, solid.GREEN, solid.BLUE, solid.BLACK
local expectRect = solid.expectRect

---A frame with one halo, over whatever `scene` draws.
local function withHalo(scene, ...)
	local arguments, count = { ... }, select("#", ...)
	hook.Add("PreDrawHalos", "test", function() halo.Add(unpack(arguments, 1, count)) end)
	local frame = solid.render(scene)
	hook.Remove("PreDrawHalos", "test")
	return frame
end

local function hasGreen(color) return color.g > 0 end

local function backdrop(color)
	return function() solid.wall(0, 0, 128, 96, color, 500) end
end

---A cube that resets the stencil while it draws, as stencil entities do.
local function stencilUser(isPolite)
	local entity = solid.prop("red")
	function entity:RenderOverride()
		self:DrawModel()
		if isPolite and halo.RenderedEntity() == self then return end
		render.ClearStencil()
		render.SetStencilEnable(false)
	end
	return entity
end

return {
	groupName = "halo",
	cases = {
		{
			name = "a halo glows around the entity, fading outwards, and not over it",
			func = function()
				local frame = withHalo(nil, { solid.prop("red") }, GREEN, 2, 2, 1)
				expectRect(frame, RED, 48, 32, 80, 64)
				local rim = frame:Pixel(47, 48)
				expect(rim.g).to.beGreaterThan(128)
				expect(rim.r + rim.b).to.equal(0)
				expect(frame:Pixel(80, 48)).to.aboutEqual(rim, 2)
				expect(frame:Pixel(64, 31)).to.aboutEqual(frame:Pixel(64, 64), 2)
				-- The blur goes down to a quarter of the size along x and comes back along y, so they differ a little.
				expect(frame:Pixel(64, 31)).to.aboutEqual(rim, 20)
				expect(frame:Pixel(42, 48).g).to.beBetween(1, rim.g - 1)
				expect(frame:CountPixels(hasGreen)).to.equal(frame:CountPixels(hasGreen, 24, 8, 80, 80))
			end,
		},
		{
			name = "the scene and its depth come through a halo unchanged",
			func = function()
				local function scene()
					solid.wall(0, 0, 20, 96, Color(37, 99, 201), 300)
					solid.wall(108, 0, 128, 96, Color(20, 21, 22), 300)
				end
				local entity = solid.prop("red")
				local before, after = solid.render(scene), withHalo(scene, { entity }, GREEN)
				for _, x in ipairs({ 0, 19, 20, 64, 108, 127 }) do
					expect(after:Pixel(x, 48)).to.equal(before:Pixel(x, 48))
					expect(after:Depth(x, 48)).to.equal(before:Depth(x, 48))
				end
			end,
		},
		{
			name = "each axis has its own blur",
			func = function()
				local frame = withHalo(nil, { solid.prop("red") }, GREEN, 5, 0)
				expect(frame:Pixel(33, 48).g).to.beGreaterThan(20)
				-- Even with no blur, each of the two passes through a quarter of the size spreads it.
				expect(frame:Pixel(64, 30).g).to.beGreaterThan(0)
				expect(frame:Pixel(64, 25)).to.equal(BLACK)
			end,
		},
		{
			name = "more passes are brighter",
			func = function()
				local entities = { solid.prop("red") }
				local once, often = withHalo(nil, entities, GREEN, 2, 2, 1), withHalo(nil, entities, GREEN, 2, 2, 4)
				expect(often:Pixel(45, 48).g).to.beGreaterThan(once:Pixel(45, 48).g)
			end,
		},
		{
			name = "an additive halo adds to the scene, and another darkens it",
			func = function()
				local entities = { solid.prop("red") }
				local added = withHalo(backdrop(BLUE), entities, GREEN):Pixel(47, 48)
				expect(added.b).to.equal(255)
				expect(added.g).to.beGreaterThan(128)
				local frame = withHalo(backdrop(solid.WHITE), entities, GREEN, 2, 2, 1, false)
				expect(frame:Pixel(47, 48).g).to.equal(255)
				expect(frame:Pixel(47, 48).r).to.beLessThan(220)
				expect(frame:Pixel(5, 5)).to.equal(solid.WHITE)
			end,
		},
		{
			name = "a hidden entity has a halo only with ignoreZ",
			func = function()
				local entities = { solid.prop("red") }
				local function wall() solid.wall(0, 0, 128, 96, BLUE, 30) end
				expectRect(withHalo(wall, entities, GREEN), BLUE, 0, 0, 128, 96)
				local frame = withHalo(wall, entities, GREEN, 2, 2, 1, true, true)
				expect(frame:Pixel(47, 48).g).to.beGreaterThan(128)
				expect(frame:CountPixels(BLUE, 48, 32, 32, 32)).to.equal(32 * 32)
			end,
		},
		{
			name = "removed and undrawn entities have no halo",
			func = function()
				local removed, hidden = solid.prop("red"), solid.prop("red")
				removed:Remove()
				hidden:SetNoDraw(true)
				solid.expectEmpty(withHalo(nil, { removed, hidden, NULL }, GREEN))
			end,
		},
		{
			name = "a halo lasts one frame",
			func = function()
				local entity = solid.prop("red")
				expect(withHalo(nil, { entity }, GREEN):CountPixels(hasGreen)).to.beGreaterThan(0)
				expect(solid.render():CountPixels(hasGreen)).to.equal(0)
			end,
		},
		{
			name = "two halos each keep their colour",
			func = function()
				local left, right = solid.prop("red", Vector(150, 80, 0)), solid.prop("red", Vector(150, -80, 0))
				hook.Add("PreDrawHalos", "other", function() halo.Add({ right }, BLUE) end)
				local frame = withHalo(nil, { left }, GREEN)
				local function hasBlue(color) return color.b > 0 end
				expect(frame:CountPixels(hasGreen, 0, 0, 64, 96)).to.beGreaterThan(100)
				expect(frame:CountPixels(hasBlue, 64, 0)).to.beGreaterThan(100)
				expect(frame:CountPixels(hasGreen, 64, 0) + frame:CountPixels(hasBlue, 0, 0, 64, 96)).to.equal(0)
			end,
		},
		{
			name = "the entity is drawn again, and RenderedEntity says when",
			func = function()
				local entity, seen = solid.prop("red"), {}
				function entity:RenderOverride()
					seen[#seen + 1] = halo.RenderedEntity()
					self:DrawModel()
				end
				withHalo(nil, { entity }, GREEN)
				expect(seen).to.deepEqual({ NULL, entity })
				expect(halo.RenderedEntity()).to.equal(NULL)
			end,
		},
		{
			name = "a halo replaces the stencil buffer with the entity's silhouette",
			func = function()
				local function fill() render.ClearStencilBufferRectangle(0, 0, 128, 96, 6) end
				local frame = withHalo(fill, { solid.prop("red") }, GREEN)
				expect(frame:CountStencil(1, 48, 32, 32, 32)).to.equal(32 * 32)
				expect(frame:CountStencil(0)).to.equal(128 * 96 - 32 * 32)
			end,
		},
		{
			name = "a halo leaves the stencil off, and the write mask at zero",
			func = function()
				hook.Add("HUDPaint", "test", function()
					draw.RoundedBox(0, 0, 0, 10, 10, BLUE)
					render.SetStencilEnable(true)
					render.SetStencilReferenceValue(9)
					render.SetStencilCompareFunction(STENCIL_NEVER)
					render.SetStencilFailOperation(STENCIL_REPLACE)
					draw.RoundedBox(0, 0, 0, 10, 10, BLUE)
					render.SetStencilEnable(false)
				end)
				local entity = solid.prop("red")
				expect(solid.render():Stencil(5, 5)).to.equal(9)
				local frame = withHalo(nil, { entity }, GREEN)
				expect(frame:Stencil(5, 5)).to.equal(0)
				expectRect(frame, BLUE, 0, 0, 10, 10)
			end,
		},
		{
			name = "a halo leaves NOTEQUAL, a reference of zero and a test mask of zero",
			func = function()
				hook.Add("HUDPaint", "test", function()
					render.SetStencilEnable(true)
					draw.RoundedBox(0, 0, 0, 128, 96, solid.WHITE)
					render.SetStencilTestMask(255)
					render.SetStencilWriteMask(255)
					draw.RoundedBox(0, 0, 0, 128, 48, BLUE)
				end)
				local frame = withHalo(nil, { solid.prop("red") }, GREEN)
				expect(frame:CountPixels(solid.WHITE)).to.equal(0)
				expectRect(frame, BLUE, 48, 32, 80, 48)
				expect(frame:CountStencil(1)).to.equal(32 * 32)
			end,
		},
		{
			name = "an entity that uses the stencil under its halo floods the screen, unless it asks RenderedEntity",
			func = function()
				local polite = stencilUser(true)
				expect(withHalo(nil, { polite }, GREEN):Pixel(5, 5)).to.equal(BLACK)
				polite:Remove()
				expect(withHalo(nil, { stencilUser(false) }, GREEN):CountPixels(hasGreen)).to.equal(128 * 96)
			end,
		},
		{
			name = "a halo works in a view that is rendered into a target",
			func = function()
				local target, entity =
					GetRenderTarget("halo_view", 128, 96), solid.prop("red", solid.CENTRE + Vector(0, 5000, 0))
				hook.Add("PreDrawHalos", "test", function() halo.Add({ entity }, GREEN) end)
				local frame = solid.render(function()
					render.PushRenderTarget(target)
					render.RenderView({ origin = Vector(0, 5000, 0) })
					render.PopRenderTarget()
					render.DrawTextureToScreen(target)
				end, { event = "HUDPaint" })
				expectRect(frame, RED, 48, 32, 80, 64)
				expect(frame:Pixel(47, 48).g).to.beGreaterThan(128)
			end,
		},
	},
}
