-- The engine's own classes of panel, and what each draws after the script's `Paint`.

local modelImage = require("engine.panels.model_image")
local native = require("runtime.native")
local panelText = require("engine.panels.text")
local tree = require("engine.panels.tree")

local surface = native.surface

---@param panel Panel
---@param state PanelState
local function drawLabel(panel, state)
	---@api hook PANEL:ApplySchemeSettings client approximate Fired before a panel's first layout, and each time
	---before a label's text is drawn.
	tree.send(panel, "ApplySchemeSettings")
	local text, width, height = panelText.layOut(state)
	local key = (state.alignment or 4) - 1
	local column, row = key % 3, 2 - math.floor(key / 3)
	local x = math.floor((state.width - width) * column / 2) + (1 - column) * state.insetX
	-- Centred text gives way only to an inset that reaches it.
	if column == 1 and state.insetX > 0 then x = math.max(x, state.insetX) end
	local y = math.floor((state.height - height) * row / 2) + state.insetY
	local shadow = state.shadow
	if shadow then panelText.draw(text, x + shadow.distance, y + shadow.distance, shadow.color) end
	panelText.draw(text, x, y, state.foreground or panelText.DEFAULT_COLOR)
end

---@param x number
---@param y number
---@param radiusX number
---@param radiusY number
---@param from number
local function drawArc(x, y, radiusX, radiusY, from)
	local points = {}
	for step = 0, 24 do
		local angle = from + (2 * math.pi - from) * step / 24
		points[#points + 1] = { x = x + math.cos(angle) * radiusX, y = y + math.sin(angle) * radiusY }
	end
	surface.DrawPoly(points)
end

---@param _ Panel
---@param state PanelState
local function drawAvatar(_, state)
	local width, height = state.width, state.height
	surface.SetDrawColor(74, 110, 158)
	surface.DrawRect(0, 0, width, height)
	surface.SetDrawColor(222, 230, 240)
	surface.SetTexture(surface.GetTextureID("vgui/white"))
	drawArc(width / 2, height * 0.4, width * 0.19, height * 0.19, 0)
	drawArc(width / 2, height, width * 0.36, height * 0.36, math.pi)
end

---@type table<string, { draw?: fun(panel: Panel, state: PanelState) }?>
return {
	---@api panel Panel client unverified
	Panel = {},
	---@api panel EditablePanel client approximate The same as `Panel`: focus does not move by itself.
	EditablePanel = {},
	---@api panel TextEntry client approximate Holds text, but takes no typing.
	TextEntry = {},
	---@api panel Label client approximate Wraps at spaces alone.
	Label = { draw = drawLabel },
	---@api panel URLLabel client approximate The same as `Label`.
	URLLabel = { draw = drawLabel },
	---@api panel ModelImage client approximate Without a saved icon, it draws the whole model from one angle.
	ModelImage = { draw = modelImage.draw },
	---@api panel HTML client approximate There is no browser, so it stays empty, with a warning.
	HTML = {},
	---@api panel Awesomium client approximate There is no browser, so it stays empty, with a warning.
	Awesomium = {},
	---@api panel AvatarImage client approximate Every avatar is the same generated silhouette.
	AvatarImage = { draw = drawAvatar },
}
