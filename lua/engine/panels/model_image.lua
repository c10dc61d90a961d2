-- What a `ModelImage` shows: the icon that the game has saved for its model, or else the model itself.

local native = require("runtime.native")

local Angle, Vector, render, surface = native.Angle, native.Vector, native.render, native.surface

local modelImage = {}

---@class ModelIcon
---@field model? string
---@field skin integer
---@field picture? string

local FOV = 30

---@param path string
---@param state PanelState
local function drawPicture(path, state)
	surface.SetMaterial(native.Material(path, "smooth"))
	surface.SetDrawColor(255, 255, 255)
	surface.DrawTexturedRect(0, 0, state.width, state.height)
end

---@param model ModelInfo
---@param skin integer
---@param state PanelState
local function drawModel(model, skin, state)
	local area, backwards = surface.GetPanelPaintState(), Vector(3, 2, 1.5):GetNormalized()
	local distance = math.max(model.mins:Distance(model.maxs), 1) / 2 / math.sin(math.rad(FOV / 2))
	native.push3D({
		origin = (model.mins + model.maxs) / 2 + backwards * distance,
		angles = (-backwards):Angle(),
		fov = FOV,
		znear = distance / 2,
		zfar = distance * 2,
		x = area.translate_x,
		y = area.translate_y,
		w = state.width,
		h = state.height,
	})
	render.SetScissorRect(area.scissor_left, area.scissor_top, area.scissor_right, area.scissor_bottom, true)
	render.ClearDepth(false)
	native.DrawModel(model.id, native.placedAt(Vector(), Angle(), 1), skin)
	render.SetScissorRect(0, 0, 0, 0, false)
	native.popContext()
end

---@param _ Panel
---@param state PanelState
function modelImage.draw(_, state)
	local icon = state.icon
	if not icon then return end
	local saved = icon.model and "spawnicons/" .. string.gsub(icon.model, "%.mdl$", "") .. ".png"
	local picture = icon.picture or saved and native.file.Exists("materials/" .. saved, "GAME") and saved
	if picture then
		drawPicture(picture, state)
	elseif icon.model and icon.model ~= "" then
		drawModel(native.SetModel(icon.model), icon.skin, state)
	end
end

return modelImage
