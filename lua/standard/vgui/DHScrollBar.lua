-- A horizontal scroll bar.

local bar = require("standard.derma.scroll_bar")
local derma = require("standard.libraries.derma")

---@class DHScrollBar: Panel
---@field btnLeft DButton
---@field btnRight DButton
local DHScrollBar = { m_Axis = 1 }

---@api client unverified
DHScrollBar.Init = bar.Init
---@api client unverified
DHScrollBar.GetHideButtons = bar.GetHideButtons
---@api client unverified
DHScrollBar.SetHideButtons = bar.SetHideButtons
---@api client unverified
DHScrollBar.SetEnabled = bar.SetEnabled
---@api client exact
DHScrollBar.SetUp = bar.SetUp
---@api client unverified
DHScrollBar.BarScale = bar.BarScale
---@api client unverified
DHScrollBar.GetScroll = bar.GetScroll
---@api client unverified
DHScrollBar.GetOffset = bar.GetOffset
---@api client exact
DHScrollBar.SetScroll = bar.SetScroll
---@api client unverified
DHScrollBar.AddScroll = bar.AddScroll
---@api client unverified
DHScrollBar.AnimateTo = bar.AnimateTo
---@api client unverified
DHScrollBar.Grip = bar.Grip
---@api client unverified
DHScrollBar.OnMouseWheeled = bar.OnMouseWheeled
---@api client unverified
DHScrollBar.OnMousePressed = bar.OnMousePressed
---@api client unverified
DHScrollBar.OnCursorMoved = bar.OnCursorMoved
---@api client unverified
DHScrollBar.OnMouseReleased = bar.OnMouseReleased
---@api client unverified
DHScrollBar.PerformLayout = bar.PerformLayout

---@api client unverified
function DHScrollBar:Think() end

---@api client unverified
---@param width integer
---@param height integer
---@return any
function DHScrollBar:Paint(width, height) return derma.SkinHook("Paint", "HScrollBar", self, width, height) end

---@api panel DHScrollBar client exact
return derma.DefineControl("DHScrollBar", "A horizontal scroll bar", DHScrollBar, "Panel")
