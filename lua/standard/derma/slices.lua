-- Drawing parts of a skin's texture.

local slices = {}

---Draws a part over a rectangle, multiplied by a colour.
---@alias SkinPart fun(x: number, y: number, width: number, height: number, color?: RGBA)
---@alias Quad [number, number, number, number]
---Gives the material when it is first needed, so that defining a skin loads nothing.
---@alias Atlas fun(): IMaterial

---Starts drawing from an atlas, and returns its size.
---@param atlas Atlas
---@param color? RGBA
---@return integer
---@return integer
local function bind(atlas, color)
	local material = atlas()
	surface.SetMaterial(material)
	surface.SetDrawColor(color or color_white)
	local texture = material:GetTexture("$basetexture")
	if not texture then return 1, 1 end
	return texture:Width(), texture:Height()
end

---A part that is stretched whole.
---@param atlas Atlas
---@param left number
---@param top number
---@param width number
---@param height number
---@return SkinPart
function slices.stretched(atlas, left, top, width, height)
	return function(x, y, shownWidth, shownHeight, color)
		local across, down = bind(atlas, color)
		local right, bottom = left + width, top + height
		surface.DrawTexturedRectUV(
			x,
			y,
			shownWidth,
			shownHeight,
			left / across,
			top / down,
			right / across,
			bottom / down
		)
	end
end

---A part that keeps its size, in the middle of the rectangle.
---@param atlas Atlas
---@param left number
---@param top number
---@param width number
---@param height number
---@return SkinPart
function slices.centered(atlas, left, top, width, height)
	local drawWhole = slices.stretched(atlas, left, top, width, height)
	return function(x, y, roomX, roomY, color)
		drawWhole(x + (roomX - width) / 2, y + (roomY - height) / 2, width, height, color)
	end
end

---Where the strip before the cut numbered `index`, from 0 to 3, ends.
---@param index integer
---@param start number
---@param length number
---@param near number
---@param far number
---@return number
local function cut(index, start, length, near, far)
	return start + (index == 0 and 0 or index == 1 and near or index == 2 and length - far or length)
end

---A part in nine slices, whose borders keep their thickness unless there is too little room.
---@param atlas Atlas
---@param area Quad
---@param borders Quad
---@return SkinPart
function slices.bordered(atlas, area, borders)
	local u, v, across, down = area[1], area[2], area[3], area[4]
	return function(x, y, width, height, color)
		local atlasWidth, atlasHeight = bind(atlas, color)
		local left, right = math.min(borders[1], math.ceil(width / 2)), math.min(borders[3], math.floor(width / 2))
		local top, bottom =
			math.min(borders[2], math.ceil(height / 2)), math.min(borders[4], math.floor(height / 2))
		for row = 0, 2 do
			local y0, y1 = cut(row, y, height, top, bottom), cut(row + 1, y, height, top, bottom)
			local v0, v1 =
				cut(row, v, down, top, bottom) / atlasHeight, cut(row + 1, v, down, top, bottom) / atlasHeight
			for column = 0, 2 do
				local x0, x1 = cut(column, x, width, left, right), cut(column + 1, x, width, left, right)
				local u0, u1 = cut(column, u, across, left, right), cut(column + 1, u, across, left, right)
				surface.DrawTexturedRectUV(x0, y0, x1 - x0, y1 - y0, u0 / atlasWidth, v0, u1 / atlasWidth, v1)
			end
		end
	end
end

return slices
