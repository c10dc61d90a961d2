-- The screen's size, and what follows it.

local events = require("engine.events")
local fonts = require("engine.fonts")
local native = require("runtime.native")
local tree = require("engine.panels.tree")
local views = require("engine.views")

local screen = {}

---Fits the fonts, the root panels and the view to the screen.
function screen.fit()
	fonts.scale((select(2, native.screenSize())))
	tree.fitRoots()
	views.lookThroughEyes()
end

---Changes the size without telling scripts.
---@param width integer
---@param height integer
function screen.setSize(width, height)
	native.resize(width, height)
	screen.fit()
end

---@param width integer
---@param height integer
function screen.resize(width, height)
	local oldWidth, oldHeight = native.screenSize()
	if width == oldWidth and height == oldHeight then return end
	screen.setSize(width, height)
	---@api hook GM:OnScreenSizeChanged client unverified
	events.fire("OnScreenSizeChanged", oldWidth, oldHeight, width, height)
	---@api hook PANEL:OnScreenSizeChanged client exact
	tree.broadcast("OnScreenSizeChanged", oldWidth, oldHeight, width, height)
end

return screen
