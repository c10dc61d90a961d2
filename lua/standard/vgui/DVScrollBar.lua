-- A vertical scroll bar.

local bar = require("standard.derma.scroll_bar")
local derma = require("standard.libraries.derma")

---@class DVScrollBar: Panel
---@field btnUp DButton
---@field btnDown DButton
local DVScrollBar = { m_Axis = 2 }

---@api client unverified
DVScrollBar.Init = bar.Init
---@api client unverified
DVScrollBar.GetHideButtons = bar.GetHideButtons
---@api client exact
DVScrollBar.SetHideButtons = bar.SetHideButtons
---@api client unverified
DVScrollBar.SetEnabled = bar.SetEnabled
---@api client exact
DVScrollBar.SetUp = bar.SetUp
---@api client exact
DVScrollBar.BarScale = bar.BarScale
---@api client exact
DVScrollBar.GetScroll = bar.GetScroll
---@api client exact
DVScrollBar.GetOffset = bar.GetOffset
---@api client exact
DVScrollBar.SetScroll = bar.SetScroll
---@api client exact
DVScrollBar.AddScroll = bar.AddScroll
---@api client unverified
DVScrollBar.AnimateTo = bar.AnimateTo
---@api client unverified
DVScrollBar.Grip = bar.Grip
---@api client unverified
DVScrollBar.OnMouseWheeled = bar.OnMouseWheeled
---@api client unverified
DVScrollBar.OnMousePressed = bar.OnMousePressed
---@api client unverified
DVScrollBar.OnCursorMoved = bar.OnCursorMoved
---@api client unverified
DVScrollBar.OnMouseReleased = bar.OnMouseReleased
---@api client unverified
DVScrollBar.PerformLayout = bar.PerformLayout

---@api client unverified
function DVScrollBar:Think() end

---@api client unverified
---@param width integer
---@param height integer
---@return any
function DVScrollBar:Paint(width, height) return derma.SkinHook("Paint", "VScrollBar", self, width, height) end

---@api panel DVScrollBar client exact
return derma.DefineControl("DVScrollBar", "A vertical scroll bar", DVScrollBar, "Panel")
