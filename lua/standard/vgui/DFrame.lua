-- A window.

local children = require("standard.derma.children")
local derma = require("standard.libraries.derma")
require("standard.derma.utilities")

---@class DFrame: Panel
---@field Dragging? [number, number] Where in the frame the cursor holds it.
---@field Sizing? [number, number] How far the cursor is from the corner that it holds.
---@field imgIcon? DImage
---@field m_bDraggable boolean
---@field m_bSizable boolean
---@field m_bScreenLock boolean
---@field m_bDeleteOnClose boolean
---@field m_bPaintShadow boolean
---@field m_iMinWidth number
---@field m_iMinHeight number
local DFrame = {
	m_bDraggable = true,
	m_bSizable = false,
	m_bScreenLock = false,
	m_bDeleteOnClose = true,
	m_bPaintShadow = true,
	m_iMinWidth = 50,
	m_iMinHeight = 50,
}

local TITLE_HEIGHT, BUTTON_WIDTH, CORNER = 24, 31, 20

---@api client unverified
---@return boolean
function DFrame:GetDraggable() return self.m_bDraggable end

---@api client unverified
---@param value boolean
function DFrame:SetDraggable(value) self.m_bDraggable = tobool(value) end

---@api client unverified
---@return boolean
function DFrame:GetSizable() return self.m_bSizable end

---@api client exact
---@param value boolean
function DFrame:SetSizable(value) self.m_bSizable = tobool(value) end

---@api client unverified
---@return boolean
function DFrame:GetScreenLock() return self.m_bScreenLock end

---@api client exact
---@param value boolean
function DFrame:SetScreenLock(value) self.m_bScreenLock = tobool(value) end

---@api client unverified
---@return boolean
function DFrame:GetDeleteOnClose() return self.m_bDeleteOnClose end

---@api client exact
---@param value boolean
function DFrame:SetDeleteOnClose(value) self.m_bDeleteOnClose = tobool(value) end

---@api client unverified
---@return boolean?
function DFrame:GetBackgroundBlur() return self.m_bBackgroundBlur end

---@api client unverified
---@param value boolean
function DFrame:SetBackgroundBlur(value) self.m_bBackgroundBlur = tobool(value) end

---@api client unverified
---@return boolean
function DFrame:GetPaintShadow() return self.m_bPaintShadow end

---@api client unverified
---@param value boolean
function DFrame:SetPaintShadow(value) self.m_bPaintShadow = tobool(value) end

---@api client unverified
---@return boolean?
function DFrame:GetIsMenu() return self.m_bIsMenuComponent end

---@api client unverified
---@param value boolean
function DFrame:SetIsMenu(value) self.m_bIsMenuComponent = tobool(value) end

---@api client unverified
---@return number
function DFrame:GetMinWidth() return self.m_iMinWidth end

---@api client exact
---@param value number
function DFrame:SetMinWidth(value) self.m_iMinWidth = value end

---@api client unverified
---@return number
function DFrame:GetMinHeight() return self.m_iMinHeight end

---@api client unverified
---@param value number
function DFrame:SetMinHeight(value) self.m_iMinHeight = value end

---@api client unverified
function DFrame:Init()
	self.m_fCreateTime = SysTime()
	self:SetFocusTopLevel(true)
	self:DockPadding(5, TITLE_HEIGHT + 5, 5, 5)
	self.btnClose = children.button(self, "WindowCloseButton", function() self:Close() end)
	self.btnMaxim = children.button(self, "WindowMaximizeButton")
	self.btnMinim = children.button(self, "WindowMinimizeButton")
	self.btnMaxim:SetEnabled(false)
	self.btnMinim:SetEnabled(false)
	self.lblTitle = Label("Window", self)
	function self.lblTitle.UpdateColours(label, skin)
		label:SetTextStyleColor(skin.Colours.Window[self:IsActive() and "TitleActive" or "TitleInactive"])
	end
end

---@api client exact
---@return string
function DFrame:GetTitle() return self.lblTitle:GetText() end

---@api client exact
---@param title string
function DFrame:SetTitle(title) self.lblTitle:SetText(title) end

---@api client exact
---@param name? string
function DFrame:SetIcon(name)
	if self.imgIcon then self.imgIcon:Remove() end
	self.imgIcon = name and vgui.Create("DImage", self) or nil
	if self.imgIcon then self.imgIcon:SetMaterial(name) end
	self:InvalidateLayout()
end

---@api client exact
---@param isShown boolean
function DFrame:ShowCloseButton(isShown)
	for _, button in ipairs({ self.btnClose, self.btnMaxim, self.btnMinim }) do
		if IsValid(button) then button:SetVisible(isShown) end
	end
end

---@api client unverified
---@return boolean
function DFrame:IsActive() return self:HasHierarchicalFocus() end

---@api client exact
function DFrame:Center()
	self:InvalidateLayout(true)
	self:CenterHorizontal()
	self:CenterVertical()
end

---@api client exact
function DFrame:Close()
	self:SetVisible(false)
	if self.m_bDeleteOnClose then self:Remove() end
	self:OnClose()
end

---@api client unverified
function DFrame:OnClose() end

---@api client unverified
function DFrame:PerformLayout()
	local width = self:GetWide()
	for index, button in ipairs({ self.btnClose, self.btnMaxim, self.btnMinim }) do
		if IsValid(button) then
			button:SetPos(width - 4 - BUTTON_WIDTH * index, 0)
			button:SetSize(BUTTON_WIDTH, TITLE_HEIGHT)
		end
	end
	local icon = children.live(self.imgIcon)
	if icon then
		icon:SetPos(5, 5)
		icon:SetSize(16, 16)
	end
	if not IsValid(self.lblTitle) then return end
	self.lblTitle:SetPos(icon and 24 or 8, 2)
	self.lblTitle:SetSize(width - 17 - self.lblTitle:GetX(), 20)
end

---@api client unverified
---@param width integer
---@param height integer
---@return boolean
function DFrame:Paint(width, height)
	if self.m_bBackgroundBlur then Derma_DrawBackgroundBlur(self, self.m_fCreateTime) end
	derma.SkinHook("Paint", "Frame", self, width, height)
	return true
end

---What a press would take hold of.
---@param frame DFrame
---@return "corner"|"title"|nil
local function handleUnderCursor(frame)
	local x, y = frame:CursorPos()
	if frame.m_bSizable and x > frame:GetWide() - CORNER and y > frame:GetTall() - CORNER then return "corner" end
	return frame.m_bDraggable and y < TITLE_HEIGHT and "title" or nil
end

---@api client unverified
function DFrame:OnMousePressed()
	local handle, x, y = handleUnderCursor(self), gui.MousePos()
	self.Sizing = handle == "corner" and { x - self:GetWide(), y - self:GetTall() } or nil
	self.Dragging = handle == "title" and { x - self:GetX(), y - self:GetY() } or nil
	if handle then self:MouseCapture(true) end
end

---@api client unverified
function DFrame:OnMouseReleased()
	if self.Dragging or self.Sizing then self:Think() end
	self.Dragging, self.Sizing = nil, nil
	self:MouseCapture(false)
end

local CURSORS = { corner = "sizenwse", title = "sizeall" }

---The game's frame has none, and follows the cursor in `Think`. It stays for the scripts that call it.
---@api client inert
function DFrame:OnCursorMoved() end

---@api client unverified
function DFrame:Think()
	local x, y = math.Clamp(gui.MouseX(), 1, ScrW() - 1), math.Clamp(gui.MouseY(), 1, ScrH() - 1)
	local left, top, width, height = self:GetBounds()
	if self.Dragging then
		left, top = x - self.Dragging[1], y - self.Dragging[2]
		if self.m_bScreenLock then
			left, top = math.Clamp(left, 0, ScrW() - width), math.Clamp(top, 0, ScrH() - height)
		end
		self:SetPos(left, top)
	elseif self.Sizing then
		width, height = x - self.Sizing[1], y - self.Sizing[2]
		if self.m_bScreenLock then
			width, height = math.min(width, ScrW() - left), math.min(height, ScrH() - top)
		end
		self:SetSize(math.max(width, self.m_iMinWidth), math.max(height, self.m_iMinHeight))
	elseif self.Hovered then
		self:SetCursor(CURSORS[handleUnderCursor(self)] or "arrow")
	end
	-- The title must stay within reach.
	if top < 0 then self:SetPos(left, 0) end
end

---@api panel DFrame client exact
return derma.DefineControl("DFrame", "A window", DFrame, "EditablePanel")
