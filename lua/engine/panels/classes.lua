-- The engine's own classes of panel, and what each does by itself.

local html = require("engine.panels.html")
local modelImage = require("engine.panels.model_image")
local native = require("runtime.native")
local panelText = require("engine.panels.text")
local richText = require("engine.panels.rich_text")
local textEntry = require("engine.panels.text_entry")

local surface = native.surface

---@param _ Panel
---@param state PanelState
local function drawLabel(_, state)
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

---What the engine does for a panel after the script's own hook, unless that has returned true.
---@class PanelClass
---@field isFilled? boolean Whether its background is painted unless a script says otherwise.
---@field cursor? string
---@field draw? fun(panel: Panel, state: PanelState)
---@field press? fun(panel: Panel, state: PanelState, click: Click)
---@field drag? fun(panel: Panel, state: PanelState, x: integer, y: integer)
---@field release? fun(panel: Panel, state: PanelState, x: integer, y: integer)
---@field scroll? fun(state: PanelState, steps: number): boolean Returns whether it has used the wheel.
---@field typeKey? fun(panel: Panel, state: PanelState, stroke: Keystroke)
---@field typeText? fun(panel: Panel, state: PanelState, text: string)
---@field changeFocus? fun(panel: Panel, state: PanelState, isGained: boolean)

local panelClasses = {}

---@type table<string, PanelClass?>
panelClasses.byName = {
	---@api panel Panel client exact
	Panel = {},
	---@api panel EditablePanel client exact
	EditablePanel = {},
	---@api panel TextEntry client approximate The right button opens no menu, and the scroll bar is Frisket's own.
	TextEntry = textEntry.class,
	---@api panel RichText client approximate The right button opens no menu, and the scroll bar is Frisket's own.
	RichText = richText.class,
	---@api panel Label client approximate Text that does not fit is cut off, with no dots.
	Label = { draw = drawLabel },
	---@api panel URLLabel client approximate The same as `Label`.
	URLLabel = { draw = drawLabel },
	---@api panel ModelImage client approximate Without a saved icon, it draws the whole model from one angle.
	ModelImage = { draw = modelImage.draw },
	---@api panel HTML client approximate There is no browser: it shows a label in place of its page, with a warning.
	HTML = { draw = html.draw },
	---@api panel Awesomium client approximate The same as `HTML`.
	Awesomium = { draw = html.draw },
	---@api panel Chromium client approximate The same as `HTML`.
	Chromium = { draw = html.draw },
	---@api panel AvatarImage client approximate Every avatar is the same generated silhouette.
	AvatarImage = { draw = drawAvatar },
}

---@param state PanelState
---@return PanelClass
function panelClasses.of(state) return panelClasses.byName[state.class] or {} end

return panelClasses
