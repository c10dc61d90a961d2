-- A window.

local derma = require("standard.libraries.derma")
require("standard.derma.utilities")
require("standard.vgui.DButton")

---@class DFrame: Panel
---@field m_bDraggable boolean
---@field m_bDeleteOnClose boolean
local DFrame = { m_bDraggable = true, m_bDeleteOnClose = true, m_iMinWidth = 50, m_iMinHeight = 50 }

local TITLE_HEIGHT, BUTTON_WIDTH = 24, 31

---@api client unverified
---@return boolean?
function DFrame:GetDraggable() return self.m_bDraggable end

---@api client unverified
---@param value boolean
function DFrame:SetDraggable(value) self.m_bDraggable = tobool(value) end

---@api client unverified
---@return boolean?
function DFrame:GetSizable() return self.m_bSizable end

---@api client unverified
---@param value boolean
function DFrame:SetSizable(value) self.m_bSizable = tobool(value) end

---@api client unverified
---@return boolean?
function DFrame:GetScreenLock() return self.m_bScreenLock end

---@api client unverified
---@param value boolean
function DFrame:SetScreenLock(value) self.m_bScreenLock = tobool(value) end

---@api client unverified
---@return boolean?
function DFrame:GetDeleteOnClose() return self.m_bDeleteOnClose end

---@api client unverified
---@param value boolean
function DFrame:SetDeleteOnClose(value) self.m_bDeleteOnClose = tobool(value) end

---@api client unverified
---@return boolean?
function DFrame:GetBackgroundBlur() return self.m_bBackgroundBlur end

---@api client unverified
---@param value boolean
function DFrame:SetBackgroundBlur(value) self.m_bBackgroundBlur = tobool(value) end

---@api client unverified
---@return boolean?
function DFrame:GetPaintShadow() return self.m_bPaintShadow end

---@api client unverified
---@param value boolean
function DFrame:SetPaintShadow(value) self.m_bPaintShadow = tobool(value) end

---@api client unverified
---@return boolean?
function DFrame:GetIsMenu() return self.m_bIsMenu end

---@api client unverified
---@param value boolean
function DFrame:SetIsMenu(value) self.m_bIsMenu = tobool(value) end

---@api client unverified
---@return number?
function DFrame:GetMinWidth() return self.m_iMinWidth end

---@api client unverified
---@param value number
function DFrame:SetMinWidth(value) self.m_iMinWidth = tonumber(value) end

---@api client unverified
---@return number?
function DFrame:GetMinHeight() return self.m_iMinHeight end

---@api client unverified
---@param value number
function DFrame:SetMinHeight(value) self.m_iMinHeight = tonumber(value) end

---@param frame DFrame
---@param isEnabled boolean
---@return DButton
local function addButton(frame, isEnabled)
	local button = vgui.Create("DButton", frame)
	button:SetText("")
	button:SetSize(BUTTON_WIDTH, TITLE_HEIGHT)
	button:SetEnabled(isEnabled)
	button.Paint = function() end
	return button
end

---@api client unverified
function DFrame:Init()
	self.m_fCreateTime = SysTime()
	self:DockPadding(5, TITLE_HEIGHT + 5, 5, 5)
	self.lblTitle = Label("Window", self)
	self.btnClose, self.btnMaxim, self.btnMinim =
		addButton(self, true), addButton(self, false), addButton(self, false)
	Derma_Hook(self.btnClose, "Paint", "Paint", "WindowCloseButton")
	self.btnClose.DoClick = function() self:Close() end
end

---@api client unverified
---@return string
function DFrame:GetTitle() return self.lblTitle:GetText() end

---@api client unverified
---@param title string
function DFrame:SetTitle(title) self.lblTitle:SetText(title) end

---@api client unverified
---@param name string
function DFrame:SetIcon(name)
	self.imgIcon = self.imgIcon or vgui.Create("DImage", self)
	self.imgIcon:SetImage(name)
	self.imgIcon:SetPos(5, 4)
	self.imgIcon:SetSize(16, 16)
end

---@api client unverified
---@param isShown boolean
function DFrame:ShowCloseButton(isShown)
	for _, button in ipairs({ self.btnClose, self.btnMaxim, self.btnMinim }) do
		button:SetVisible(isShown)
	end
end

---@api client unverified
---@return boolean
function DFrame:IsActive() return self:HasHierarchicalFocus() end

---@api client unverified
function DFrame:Close()
	self:SetVisible(false)
	self:OnClose()
	if self.m_bDeleteOnClose then self:Remove() end
end

---@api client unverified
function DFrame:OnClose() end

---@api client unverified
function DFrame:PerformLayout()
	for index, button in ipairs({ self.btnClose, self.btnMaxim, self.btnMinim }) do
		if button:IsValid() then button:SetPos(self:GetWide() - 4 - BUTTON_WIDTH * index, 0) end
	end
	self.lblTitle:SetPos(self.imgIcon and 24 or 8, 2)
	self.lblTitle:SetSize(self:GetWide() - 25 - self.lblTitle:GetX(), 20)
end

---@api client unverified
---@param width integer
---@param height integer
function DFrame:Paint(width, height)
	if self.m_bBackgroundBlur then Derma_DrawBackgroundBlur(self, self.m_fCreateTime) end
	derma.SkinHook("Paint", "Frame", self, width, height)
end

---@api client unverified
function DFrame:OnMousePressed()
	local x, y = self:CursorPos()
	local isOnCorner = self.m_bSizable and x > self:GetWide() - 20 and y > self:GetTall() - 20
	self.Sizing = isOnCorner and { self:GetWide() - x, self:GetTall() - y } or nil
	self.Dragging = not isOnCorner and self.m_bDraggable and y < TITLE_HEIGHT and { x, y } or nil
	self:MouseCapture(self.Sizing or self.Dragging)
end

---@api client unverified
---@param x number
---@param y number
function DFrame:OnCursorMoved(x, y)
	if self.Dragging then self:SetPos(self:GetX() + x - self.Dragging[1], self:GetY() + y - self.Dragging[2]) end
	if self.Sizing then
		self:SetSize(
			math.max(x + self.Sizing[1], self.m_iMinWidth),
			math.max(y + self.Sizing[2], self.m_iMinHeight)
		)
	end
end

---@api client unverified
function DFrame:OnMouseReleased()
	self.Dragging, self.Sizing = nil, nil
	self:MouseCapture(false)
end

---@api panel DFrame client approximate Its look is Frisket's own. It has no shadow, and the screen lock is only stored.
return derma.DefineControl("DFrame", "A window", DFrame, "EditablePanel")
