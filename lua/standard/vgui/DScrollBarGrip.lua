-- The part of a scroll bar that is dragged.

local children = require("standard.derma.children")
local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class DScrollBarGrip: DPanel
---@field Depressed? boolean
local DScrollBarGrip = {}

---@api client unverified
function DScrollBarGrip:OnMousePressed() children.owner(self):Grip() end

---@api client unverified
---@param width integer
---@param height integer
---@return any
function DScrollBarGrip:Paint(width, height) return derma.SkinHook("Paint", "ScrollBarGrip", self, width, height) end

---@api panel DScrollBarGrip client unverified
return derma.DefineControl("DScrollBarGrip", "The part of a scroll bar that is dragged", DScrollBarGrip, "DPanel")
