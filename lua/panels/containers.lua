-- Derma's controls that hold others, or a model.
local _, realm = ...

local define = realm.panels.defineControl

local function nothing() end

local FRAME = { m_bDraggable = true, m_bDeleteOnClose = true, m_iMinWidth = 50, m_iMinHeight = 50, OnClose = nothing }
local TITLE_HEIGHT = 24
for _, name in ipairs({
	"Draggable",
	"Sizable",
	"ScreenLock",
	"DeleteOnClose",
	"BackgroundBlur",
	"PaintShadow",
	"IsMenu",
}) do
	AccessorFunc(FRAME, "m_b" .. name, name, FORCE_BOOL)
end
AccessorFunc(FRAME, "m_iMinWidth", "MinWidth", FORCE_NUMBER)
AccessorFunc(FRAME, "m_iMinHeight", "MinHeight", FORCE_NUMBER)

function FRAME:Init()
	self.m_fCreateTime = SysTime()
	self:DockPadding(5, TITLE_HEIGHT + 5, 5, 5)
	self.lblTitle = Label("Window", self)
	for _, field in ipairs({ "btnClose", "btnMaxim", "btnMinim" }) do
		self[field] = vgui.Create("DButton", self)
		self[field]:SetText("")
		self[field]:SetSize(31, TITLE_HEIGHT)
		self[field]:SetEnabled(field == "btnClose")
		self[field].Paint = nothing
	end
	Derma_Hook(self.btnClose, "Paint", "Paint", "WindowCloseButton")
	self.btnClose.DoClick = function() self:Close() end
end

---@param title string
function FRAME:SetTitle(title) self.lblTitle:SetText(title) end

---@return string
function FRAME:GetTitle() return self.lblTitle:GetText() end

---@param name string
function FRAME:SetIcon(name)
	self.imgIcon = self.imgIcon or vgui.Create("DImage", self)
	self.imgIcon:SetImage(name)
	self.imgIcon:SetPos(5, 4)
	self.imgIcon:SetSize(16, 16)
end

---@param isShown boolean
function FRAME:ShowCloseButton(isShown)
	for _, button in ipairs({ self.btnClose, self.btnMaxim, self.btnMinim }) do
		button:SetVisible(isShown)
	end
end

---@return boolean
function FRAME:IsActive() return self:HasHierarchicalFocus() end

function FRAME:Close()
	self:SetVisible(false)
	self:OnClose()
	if self.m_bDeleteOnClose then self:Remove() end
end

function FRAME:PerformLayout()
	for index, button in ipairs({ self.btnClose, self.btnMaxim, self.btnMinim }) do
		if button:IsValid() then button:SetPos(self:GetWide() - 4 - 31 * index, 0) end
	end
	self.lblTitle:SetPos(self.imgIcon and 24 or 8, 2)
	self.lblTitle:SetSize(self:GetWide() - 25 - self.lblTitle:GetX(), 20)
end

---@param width number
---@param height number
function FRAME:Paint(width, height)
	if self.m_bBackgroundBlur then Derma_DrawBackgroundBlur(self, self.m_fCreateTime) end
	derma.SkinHook("Paint", "Frame", self, width, height)
end

function FRAME:OnMousePressed()
	local x, y = self:CursorPos()
	local isOnCorner = self.m_bSizable and x > self:GetWide() - 20 and y > self:GetTall() - 20
	self.Sizing = isOnCorner and { self:GetWide() - x, self:GetTall() - y } or nil
	self.Dragging = not isOnCorner and self.m_bDraggable and y < TITLE_HEIGHT and { x, y } or nil
	self:MouseCapture(self.Sizing or self.Dragging)
end

---@param x number
---@param y number
function FRAME:OnCursorMoved(x, y)
	if self.Dragging then self:SetPos(self:GetX() + x - self.Dragging[1], self:GetY() + y - self.Dragging[2]) end
	if self.Sizing then
		self:SetSize(math.max(x + self.Sizing[1], self.m_iMinWidth), math.max(y + self.Sizing[2], self.m_iMinHeight))
	end
end

function FRAME:OnMouseReleased()
	self.Dragging, self.Sizing = nil, nil
	self:MouseCapture(false)
end
define("DFrame", FRAME, "EditablePanel")

local SCROLL_BAR = { Scroll = 0, CanvasSize = 0, BarSize = 1 }
AccessorFunc(SCROLL_BAR, "m_HideButtons", "HideButtons", FORCE_BOOL)
Derma_Hook(SCROLL_BAR, "Paint", "Paint", "VScrollBar")

function SCROLL_BAR:Init()
	-- Scripts restyle all three parts, though only the grip shows here.
	self.btnUp, self.btnDown, self.btnGrip = self:Add("Panel"), self:Add("Panel"), self:Add("Panel")
	self.btnUp:Hide()
	self.btnDown:Hide()
	Derma_Hook(self.btnGrip, "Paint", "Paint", "ScrollBarGrip")
	self:SetWide(15)
end

---@param visibleSize number
---@param canvasSize number
function SCROLL_BAR:SetUp(visibleSize, canvasSize)
	self.BarSize, self.CanvasSize, self.Enabled =
		visibleSize, math.max(canvasSize - visibleSize, 0), canvasSize > visibleSize
	self.Scroll = math.min(self.Scroll, self.CanvasSize)
	self:SetVisible(self.Enabled)
	self:InvalidateLayout()
end

---@param distance number
function SCROLL_BAR:SetScroll(distance)
	self.Scroll = math.Clamp(distance, 0, self.CanvasSize)
	self:InvalidateParent()
end

---@return number
function SCROLL_BAR:GetScroll() return self.Scroll end

---@param steps number
---@return boolean
function SCROLL_BAR:AddScroll(steps)
	local before = self.Scroll
	self:SetScroll(before + steps * 25)
	return self.Scroll ~= before
end

---@param width number
---@param height number
function SCROLL_BAR:PerformLayout(width, height)
	local total = math.max(self.BarSize + self.CanvasSize, 1)
	self.btnGrip:SetPos(0, height * self.Scroll / total)
	self.btnGrip:SetSize(width, height * self.BarSize / total)
end
define("DVScrollBar", SCROLL_BAR, "Panel")

local SCROLL = { m_bBackground = false }
AccessorFunc(SCROLL, "pnlCanvas", "Canvas")
AccessorFunc(SCROLL, "VBar", "VBar")
AccessorFunc(SCROLL, "Padding", "Padding")

function SCROLL:Init()
	local canvas, bar = self:Add("Panel"), self:Add("DVScrollBar")
	self.pnlCanvas, self.VBar = canvas, bar
	canvas.PerformLayout = function() self:InvalidateLayout() end
	bar:Dock(RIGHT)
end

---@param child Panel
function SCROLL:AddItem(child)
	if self.pnlCanvas then child:SetParent(self.pnlCanvas) end
end
SCROLL.OnChildAdded = SCROLL.AddItem

function SCROLL:Clear() self.pnlCanvas:Clear() end

---@param steps number
---@return boolean
function SCROLL:OnMouseWheeled(steps) return self.VBar:AddScroll(-2 * steps) end

---@param width number
---@param height number
function SCROLL:PerformLayout(width, height)
	local canvas, bar = self.pnlCanvas, self.VBar
	canvas:SizeToChildren(false, true)
	bar:SetUp(height, canvas:GetTall())
	canvas:SetPos(0, -bar:GetScroll())
	canvas:SetWide(bar.Enabled and width - bar:GetWide() or width)
end
define("DScrollPanel", SCROLL, "DPanel")

local MODEL = { PreDrawModel = nothing, PostDrawModel = nothing }
for field, name in pairs({
	vCamPos = "CamPos",
	vLookatPos = "LookAt",
	aLookAngle = "LookAng",
	fFOV = "FOV",
	colColor = "Color",
	colAmbientLight = "AmbientLight",
	m_bAnimated = "Animated",
	Entity = "Entity",
}) do
	AccessorFunc(MODEL, field, name)
end

function MODEL:Init()
	self.vCamPos, self.vLookatPos, self.fFOV = Vector(50, 50, 50), Vector(0, 0, 40), 70
	self.colColor, self.colAmbientLight = Color(255, 255, 255), Color(50, 50, 50)
	self.DirectionalLight = { [BOX_TOP] = Color(255, 255, 255), [BOX_FRONT] = Color(255, 255, 255) }
	self:SetText("")
end

---@param side integer
---@param color Color
function MODEL:SetDirectionalLight(side, color) self.DirectionalLight[side] = color end

---@param path string
function MODEL:SetModel(path)
	self:OnRemove()
	self.Entity = ClientsideModel(path)
	self.Entity:SetNoDraw(true)
end

---@return string?
function MODEL:GetModel() return IsValid(self.Entity) and self.Entity:GetModel() or nil end

function MODEL:OnRemove() SafeRemoveEntity(self.Entity) end

MODEL.LayoutEntity = function(_, entity) entity:SetAngles(Angle(0, RealTime() * 10 % 360, 0)) end

function MODEL:DrawModel()
	if self:PreDrawModel(self.Entity) == false then return end
	self.Entity:DrawModel()
	self:PostDrawModel(self.Entity)
end

---@param width number
---@param height number
function MODEL:Paint(width, height)
	if not IsValid(self.Entity) then return end
	self:LayoutEntity(self.Entity)
	local x, y = self:LocalToScreen(0, 0)
	cam.Start3D(
		self.vCamPos,
		self.aLookAngle or (self.vLookatPos - self.vCamPos):Angle(),
		self.fFOV,
		x,
		y,
		width,
		height,
		5,
		4096
	)
	render.ClearDepth(false)
	render.SuppressEngineLighting(true)
	render.ResetModelLighting(self.colAmbientLight:ToVector():Unpack())
	for side, color in pairs(self.DirectionalLight) do
		render.SetModelLighting(side, color.r / 255, color.g / 255, color.b / 255)
	end
	render.SetColorModulation(self.colColor.r / 255, self.colColor.g / 255, self.colColor.b / 255)
	render.SetBlend(surface.GetAlphaMultiplier() * self.colColor.a / 255)
	self:DrawModel()
	render.SetBlend(1)
	render.SetColorModulation(1, 1, 1)
	render.SuppressEngineLighting(false)
	cam.End3D()
end
define("DModelPanel", MODEL, "DButton")
