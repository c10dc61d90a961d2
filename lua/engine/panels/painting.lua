-- Each frame's thinking and painting of the panel tree.

local errors = require("runtime.errors")
local events = require("engine.events")
local keyboard = require("engine.panels.keyboard")
local layout = require("engine.panels.layout")
local native = require("runtime.native")
local panelClasses = require("engine.panels.classes")
local pointer = require("engine.panels.pointer")
local tree = require("engine.panels.tree")

local states, desktop, surface = tree.states, tree.desktop, native.surface

local painting = {}

---@alias ClipRect [number, number, number, number] Left, top, right and bottom, on the screen.

local isPainting = false

---@param panel Panel
local function think(panel)
	local state = states[panel]
	if not state or not state.isVisible then return end
	state.needsLayout, state.needsLayoutNextFrame = state.needsLayout or state.needsLayoutNextFrame or false, false
	---@api hook PANEL:AnimationThink client exact
	tree.send(panel, "AnimationThink")
	---@api hook PANEL:Think client exact
	tree.send(panel, "Think")
	for _, child in ipairs(tree.childrenOf(state)) do
		think(child)
	end
end

function painting.thinkAll()
	tree.deleteRemoved()
	for _, root in ipairs({ desktop.hud, desktop.root }) do
		think(root)
		layout.settle(root)
	end
	pointer.updateHover()
	keyboard.announceFocus()
end

---@param panel Panel
---@param state PanelState
---@param event "Paint"|"PaintOver"
---@return any
local function paintWith(panel, state, event)
	local method = states[panel] and events.handler(panel, "PANEL", event)
	if not method then return nil end
	return (select(2, errors.protect(errors.scoped, "PANEL:" .. event, method, panel, state.width, state.height)))
end

---@param state PanelState
---@param x number
---@param y number
---@param clip ClipRect
---@param alpha number
local function enter(state, x, y, clip, alpha)
	native.setPaintArea(x, y, unpack(clip))
	surface.SetAlphaMultiplier(alpha)
	native.DisableClipping(state.isUnclipped)
end

---@param panel Panel
---@param x number
---@param y number
---@param outerClip ClipRect?
---@param outerAlpha number
local function paint(panel, x, y, outerClip, outerAlpha)
	local state = states[panel]
	local clip = { x, y, x + state.width, y + state.height }
	if outerClip then
		clip[1], clip[2] = math.max(clip[1], outerClip[1]), math.max(clip[2], outerClip[2])
		clip[3], clip[4] = math.min(clip[3], outerClip[3]), math.min(clip[4], outerClip[4])
	end
	local alpha = outerAlpha * state.alpha / 255
	if alpha == 0 or not state.isUnclipped and (clip[1] >= clip[3] or clip[2] >= clip[4]) then return end

	enter(state, x, y, clip, alpha)
	local class = panelClasses.of(state)
	if state.background and (state.isFilled or state.isFilled == nil and class.isFilled) then
		surface.SetDrawColor(state.background)
		surface.DrawRect(0, 0, state.width, state.height)
	end
	local drawContent = class.draw
	-- Returning true from `Paint` keeps the engine from drawing a label's text.
	---@api hook PANEL:Paint client exact
	if paintWith(panel, state, "Paint") ~= true and drawContent and states[panel] then
		errors.protect(drawContent, panel, state)
	end
	for _, child in ipairs(tree.childrenOf(state)) do
		local inner = states[child]
		if
			inner
			and inner.isVisible
			and not inner.isPaintedManually
			and not inner.isPopup
			and not inner.isOnTop
		then
			paint(child, x + inner.x, y + inner.y, clip, alpha)
		end
	end
	enter(state, x, y, clip, alpha)
	---@api hook PANEL:PaintOver client exact
	paintWith(panel, state, "PaintOver")
end

---Paints a panel and what is in it, and leaves `surface` as it was.
---@param panel Panel
---@param x number
---@param y number
---@param alpha number
function painting.paintAt(panel, x, y, alpha)
	local outer, outerAlpha, wasPainting = surface.GetPanelPaintState(), surface.GetAlphaMultiplier(), isPainting
	isPainting = true
	paint(panel, x, y, nil, alpha)
	isPainting = wasPainting
	local left = wasPainting and outer.scissor_left or nil
	native.setPaintArea(
		outer.translate_x,
		outer.translate_y,
		left,
		outer.scissor_top,
		outer.scissor_right,
		outer.scissor_bottom
	)
	surface.SetAlphaMultiplier(outerAlpha)
	native.DisableClipping(not outer.scissor_enabled)
end

function painting.paintAll()
	isPainting = false
	for _, panel in ipairs(tree.layers()) do
		local state = states[panel]
		if state and not state.isPaintedManually and (state.parent or state.childCount > 0) then
			local x, y = tree.screenPosition(panel)
			painting.paintAt(panel, x, y, 1)
		end
	end
end

return painting
