-- Derma's controls that hold others, or a model.
local lib, realm = ...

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

---@return number
function SCROLL_BAR:GetOffset() return -self.Scroll end

---@return number
function SCROLL_BAR:BarScale() return self.BarSize == 0 and 1 or self.BarSize / (self.BarSize + self.CanvasSize) end

---@param distance number
---@param length number
---@param delay? number
---@param ease? number
function SCROLL_BAR:AnimateTo(distance, length, delay, ease)
	local from = self.Scroll
	self:NewAnimation(length, delay, ease).Think = function(_, _, part) self:SetScroll(Lerp(part, from, distance)) end
end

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

---@return number
function SCROLL:InnerWidth() return self.pnlCanvas:GetWide() end

---@param child Panel
function SCROLL:ScrollToChild(child)
	realm.panels.settle(self)
	local _, y = self.pnlCanvas:GetChildPosition(child)
	self.VBar:AnimateTo(y + (child:GetTall() - self:GetTall()) / 2, 0.5, 0, 0.5)
end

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

local FITTED = { m_bSizeX = true, m_bSizeY = true }
AccessorFunc(FITTED, "m_bSizeX", "SizeX", FORCE_BOOL)
AccessorFunc(FITTED, "m_bSizeY", "SizeY", FORCE_BOOL)

function FITTED:PerformLayout() self:SizeToChildren(self.m_bSizeX, self.m_bSizeY) end
define("DSizeToContents", FITTED, "Panel")

local COLUMN = { m_bBackground = false }

---@param child Panel
function COLUMN.OnChildAdded(_, child) child:Dock(TOP) end

function COLUMN:PerformLayout() self:SizeToChildren(false, true) end
define("DListLayout", COLUMN, "DPanel")

---Places the visible items in lines no longer than `room`, and returns how far they reach across the lines.
---Lines run along `axis`, 1 for x or 2 for y, and `gaps` is indexed in the same way.
local function flow(items, axis, room, border, gaps)
	local across, at, reach = 3 - axis, { border, border }, border
	for _, item in ipairs(items) do
		if IsValid(item) and item:IsVisible() then
			local size = { item:GetSize() }
			if at[axis] > border and (item.OwnLine or at[axis] + size[axis] > room - border) then
				at[axis], at[across] = border, reach + gaps[across]
			end
			item:SetPos(at[1], at[2])
			reach = math.max(reach, at[across] + size[across])
			at[axis] = item.OwnLine and math.huge or at[axis] + size[axis] + gaps[axis]
		end
	end
	return reach + border
end

---Adds accessors for fields named like them, with their defaults. Setting one lays the panel out again.
local function withSettings(class, defaults)
	for name, default in pairs(defaults) do
		class["m_" .. name] = default
		class["Get" .. name] = function(self) return self["m_" .. name] end
		class["Set" .. name] = function(self, value)
			self["m_" .. name] = value
			self:InvalidateLayout()
		end
	end
	return class
end

local ICONS = withSettings(
	{ m_bBackground = false },
	{ SpaceX = 0, SpaceY = 0, Border = 0, LayoutDir = TOP, StretchWidth = false, StretchHeight = true }
)

function ICONS:Layout() self:InvalidateLayout() end

---@param width number
---@param height number
function ICONS:PerformLayout(width, height)
	local axis = self.m_LayoutDir == LEFT and 2 or 1
	flow(self:GetChildren(), axis, axis == 1 and width or height, self.m_Border, { self.m_SpaceX, self.m_SpaceY })
	self:SizeToChildren(self.m_StretchWidth, self.m_StretchHeight)
end
define("DIconLayout", ICONS, "DPanel")

---Adds what the controls that list their items share.
local function withItems(class)
	function class:GetItems() return self.Items end
	function class:RemoveItem(item, isKept)
		if table.RemoveByValue(self.Items, item) and not isKept then item:Remove() end
		self:InvalidateLayout()
	end
	function class:SortByMember(key, isAscending)
		table.SortByMember(self.Items, key, isAscending ~= false)
		self:InvalidateLayout()
	end
	return class
end

local GRID = withItems(withSettings({}, { Cols = 4, ColWide = 32, RowHeight = 32 }))

function GRID:Init() self.Items = {} end

---@param item Panel
function GRID:AddItem(item)
	item:SetParent(self)
	table.insert(self.Items, item)
end

function GRID:PerformLayout()
	local columns, count = math.max(math.floor(self.m_Cols), 1), 0
	for _, item in ipairs(self.Items) do
		if IsValid(item) and item:IsVisible() then
			item:SetPos(count % columns * self.m_ColWide, math.floor(count / columns) * self.m_RowHeight)
			count = count + 1
		end
	end
	self:SetSize(columns * self.m_ColWide, math.ceil(count / columns) * self.m_RowHeight)
end
define("DGrid", GRID, "Panel")

local LIST = withItems(withSettings({}, { Spacing = 0, Padding = 0, AutoSize = false }))

function LIST:Init() self.Items = {} end

---@param item Panel
function LIST:AddItem(item)
	item:SetParent(self.pnlCanvas)
	table.RemoveByValue(self.Items, item)
	table.insert(self.Items, item)
end
LIST.OnChildAdded = nothing

---@param isHorizontal boolean
function LIST:EnableHorizontal(isHorizontal) self.Horizontal = isHorizontal end

function LIST:EnableVerticalScrollbar() self.m_bScrolls = true end

function LIST:Clear()
	self.Items = {}
	self.pnlCanvas:Clear()
end
lib.approximate("DPanelList:", "Clear", "Always removes the items, where the game may only hide them.")

function LIST:Rebuild()
	local room = self:GetWide() - (self.VBar.Enabled and self.VBar:GetWide() or 0)
	for _, item in ipairs(self.Items) do
		if IsValid(item) and not self.Horizontal then item:SetWide(room - 2 * self.m_Padding) end
	end
	self.pnlCanvas:SetSize(room, flow(self.Items, 1, room, self.m_Padding, { self.m_Spacing, self.m_Spacing }))
end

function LIST:PerformLayout()
	self:Rebuild()
	if self.m_AutoSize then self:SetTall(self.pnlCanvas:GetTall()) end
	self.VBar:SetUp(self:GetTall(), self.m_bScrolls and self.pnlCanvas:GetTall() or 0)
	-- The bar may have come or gone.
	self:Rebuild()
	self.pnlCanvas:SetPos(0, self.VBar:GetOffset())
end
define("DPanelList", LIST, "DScrollPanel")

local MODEL = { PreDrawModel = nothing, PostDrawModel = nothing, RunAnimation = nothing, m_fAnimSpeed = 0.5 }
lib.approximate("DModelPanel:", "RunAnimation", "Models stand in their reference pose.")
for field, name in pairs({
	vCamPos = "CamPos",
	vLookatPos = "LookAt",
	aLookAngle = "LookAng",
	fFOV = "FOV",
	colColor = "Color",
	colAmbientLight = "AmbientLight",
	m_bAnimated = "Animated",
	m_fAnimSpeed = "AnimSpeed",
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

local ICON = { LayoutEntity = nothing }
local ICON_FOV = 30

function ICON:Init()
	self:SetSize(64, 64)
	self:SetFOV(ICON_FOV)
end

---@param path string
function ICON:SetModel(path)
	MODEL.SetModel(self, path)
	local mins, maxs = self.Entity:GetModelBounds()
	local centre, distance = (mins + maxs) / 2, mins:Distance(maxs) / 2 / math.sin(math.rad(ICON_FOV / 2))
	self:SetLookAt(centre)
	self:SetCamPos(centre + Vector(3, 2, 1.5):GetNormalized() * distance)
end
ICON.GetModelName = MODEL.GetModel
lib.approximate("SpawnIcon:", "SetModel", "Draws the whole model from one angle, not the game's saved icon.")
define("SpawnIcon", ICON, "DModelPanel")
vgui.Register("ModelImage", {}, "SpawnIcon")
