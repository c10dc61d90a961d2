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
---@api client unverified
DVScrollBar.SetHideButtons = bar.SetHideButtons
---@api client unverified
DVScrollBar.SetEnabled = bar.SetEnabled
---@api client unverified
DVScrollBar.SetUp = bar.SetUp
---@api client unverified
DVScrollBar.BarScale = bar.BarScale
---@api client unverified
DVScrollBar.GetScroll = bar.GetScroll
---@api client unverified
DVScrollBar.GetOffset = bar.GetOffset
---@api client unverified
DVScrollBar.SetScroll = bar.SetScroll
---@api client unverified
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

---@api panel DVScrollBar client unverified
return derma.DefineControl("DVScrollBar", "A vertical scroll bar", DVScrollBar, "Panel")
