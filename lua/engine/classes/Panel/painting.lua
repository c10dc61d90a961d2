-- How a panel is painted.

local check = require("runtime.arguments").check
local layout = require("engine.panels.layout")
local metatables = require("engine.metatables")
local native = require("runtime.native")
local numbers = require("engine.numbers")
local painting = require("engine.panels.painting")
local panelText = require("engine.panels.text")
local tree = require("engine.panels.tree")

local stateOf, surface = tree.stateOf, native.surface

---@class (partial) Panel
local Panel = {}

---@api client exact
---@return integer
function Panel:GetAlpha() return stateOf(self).alpha end

---@api client exact
---@param alpha number
function Panel:SetAlpha(alpha)
	stateOf(self).alpha = numbers.clamp(math.floor(check(alpha, "number", 1, "SetAlpha")), 0, 255)
end

---@api client exact
---@param isPaintedManually boolean
function Panel:SetPaintedManually(isPaintedManually)
	stateOf(self).isPaintedManually = isPaintedManually and true or false
end

---@api client approximate Such panels keep their order among themselves; in the game the latest call is in front.
---@param isOnTop boolean
function Panel:SetDrawOnTop(isOnTop)
	stateOf(self).isOnTop, tree.desktop.floating[self] = isOnTop and true or false, true
end

---@api client exact
---@param isUnclipped boolean
function Panel:NoClipping(isUnclipped) stateOf(self).isUnclipped = isUnclipped and true or false end

---@api client unverified
---@param isFilled boolean
function Panel:SetPaintBackgroundEnabled(isFilled) stateOf(self).isFilled = isFilled and true or false end

---@param color? RGBA
---@return Color
local function toColor(color)
	color = color or panelText.DEFAULT_COLOR
	return metatables.newColor(color.r, color.g, color.b, color.a)
end

---@param method string
---@param r number
---@param g number
---@param b number
---@param a? number
---@return RGBA
local function fromChannels(method, r, g, b, a)
	return {
		r = math.min(check(r, "number", 1, method), 255),
		g = math.min(check(g, "number", 2, method), 255),
		b = math.min(check(b, "number", 3, method), 255),
		a = math.min(check(a or 255, "number", 4, method), 255),
	}
end

---@api client exact
---@return Color
function Panel:GetFGColor() return toColor(stateOf(self).foreground) end

---@api client exact
---@param r number
---@param g number
---@param b number
---@param a? number
---@diagnostic disable-next-line: duplicate-set-field -- The standard library wraps it.
function Panel:SetFGColor(r, g, b, a) stateOf(self).foreground = fromChannels("SetFGColor", r, g, b, a) end

---@api client unverified
---@return Color
function Panel:GetBGColor() return toColor(stateOf(self).background) end

---@api client exact
---@param r number
---@param g number
---@param b number
---@param a? number
---@diagnostic disable-next-line: duplicate-set-field -- The standard library wraps it.
function Panel:SetBGColor(r, g, b, a) stateOf(self).background = fromChannels("SetBGColor", r, g, b, a) end

---@api client exact
---@param x number
---@param y number
function Panel:PaintAt(x, y)
	if not stateOf(self).isVisible then return end
	layout.settle(self)
	if tree.states[self] ~= nil then painting.paintAt(self, x, y, surface.GetAlphaMultiplier()) end
end

---@api client exact
function Panel:PaintManual()
	stateOf(self)
	Panel.PaintAt(self, tree.screenPosition(self))
end

---@api client unverified
function Panel:DrawFilledRect() surface.DrawRect(0, 0, stateOf(self).width, stateOf(self).height) end

---@api client unverified
function Panel:DrawOutlinedRect() surface.DrawOutlinedRect(0, 0, stateOf(self).width, stateOf(self).height) end

---@api client unverified
function Panel:DrawTexturedRect() surface.DrawTexturedRect(0, 0, stateOf(self).width, stateOf(self).height) end

---@api client approximate The engine draws no borders here.
function Panel:SetPaintBorderEnabled() end

---@api client approximate Every panel is in every picture.
function Panel:SetRenderInScreenshots() end

---@api client approximate Every avatar is the same generated silhouette.
function Panel:SetPlayer() end

---@api client approximate Every avatar is the same generated silhouette.
function Panel:SetSteamID() end

return Panel
