-- Each frame's thinking and painting of the panel tree.
local lib, realm = ...

local native, panels, states = lib.native, realm.panels, realm.panelStates
local PANEL = realm.metatables.Panel
local getAlpha, setAlpha, disableClipping = surface.GetAlphaMultiplier, surface.SetAlphaMultiplier, DisableClipping

local function think(panel)
	local state = states[panel]
	if not state or not state.isVisible then return end
	if state.animations then lib.protect(panels.animate, panel) end
	panels.send(panel, "Think")
	for _, child in ipairs(state.children) do
		think(child)
	end
end

function realm.thinkPanels()
	for _, root in ipairs({ panels.hud, panels.root }) do
		think(root)
		panels.settle(root)
	end
	panels.updateHover()
end

local function paintWith(panel, state, method)
	if states[panel] and panel[method] then
		return select(2, lib.protect(lib.scoped, "PANEL:" .. method, panel[method], panel, state.width, state.height))
	end
end

---`clip` is left, top, right and bottom; nil clips nothing.
local function paint(panel, x, y, clip, outerAlpha)
	local state = states[panel]
	local own = { x, y, x + state.width, y + state.height }
	for edge = 1, clip and 4 or 0 do
		own[edge] = (edge <= 2 and math.max or math.min)(own[edge], clip[edge])
	end
	local alpha = outerAlpha * state.alpha / 255
	if alpha == 0 or not state.isUnclipped and (own[1] >= own[3] or own[2] >= own[4]) then return end

	local function enter()
		native.setPaintArea(x, y, unpack(own))
		setAlpha(alpha)
		disableClipping(state.isUnclipped)
	end
	enter()
	if state.isFilled and state.background then draw.RoundedBox(0, 0, 0, state.width, state.height, state.background) end
	local drawContent = panels.ENGINE_CLASSES[state.class]
	-- Returning true from `Paint` keeps the engine from drawing a label's text.
	if paintWith(panel, state, "Paint") ~= true and drawContent and states[panel] then
		lib.protect(drawContent, panel, state)
	end
	for _, child in ipairs(state.children) do
		local inner = states[child]
		if inner and inner.isVisible and not inner.isPaintedManually and not inner.isPopup and not inner.isOnTop then
			paint(child, x + inner.x, y + inner.y, own, alpha)
		end
	end
	enter()
	paintWith(panel, state, "PaintOver")
end

---Paints a panel and what is in it, and leaves `surface` as it was.
local function paintAt(panel, x, y, alpha)
	local outer, outerAlpha = surface.GetPanelPaintState(), getAlpha()
	local wasClipped = panels.isPainting
	panels.isPainting = true
	paint(panel, x, y, nil, alpha)
	panels.isPainting = wasClipped
	native.setPaintArea(
		outer.translate_x,
		outer.translate_y,
		wasClipped and outer.scissor_left or nil,
		outer.scissor_top,
		outer.scissor_right,
		outer.scissor_bottom
	)
	setAlpha(outerAlpha)
	disableClipping(not outer.scissor_enabled)
end

---The visible panels that stand apart from their parents, from back to front: popups, then those drawn on top.
---@return Panel[]
function panels.floating()
	local found = {}
	local function search(panel)
		for _, child in ipairs(states[panel].children) do
			if states[child].isVisible then
				found[#found + 1] = (states[child].isPopup or states[child].isOnTop) and child or nil
				search(child)
			end
		end
	end
	search(panels.hud)
	search(panels.root)
	table.sort(found, function(a, b)
		a, b = states[a], states[b]
		if (a.isOnTop or false) ~= (b.isOnTop or false) then return b.isOnTop or false end
		return a.order < b.order
	end)
	return found
end

function realm.paintPanels()
	panels.isPainting = false
	for _, panel in ipairs({ panels.hud, panels.root, unpack(panels.floating()) }) do
		local state = states[panel]
		if state and not state.isPaintedManually and (state.parent or state.children[1]) then
			local x, y = PANEL.LocalToScreen(panel, 0, 0)
			paintAt(panel, x, y, 1)
		end
	end
end

---@param x number
---@param y number
function PANEL:PaintAt(x, y)
	if not panels.stateOf(self).isVisible then return end
	panels.settle(self)
	paintAt(self, x, y, getAlpha())
end

function PANEL:PaintManual() self:PaintAt(PANEL.LocalToScreen(self, 0, 0)) end
