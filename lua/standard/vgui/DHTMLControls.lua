-- The buttons and the address bar of a web page.

local derma = require("standard.libraries.derma")
require("standard.vgui.DImageButton")
require("standard.vgui.DTextEntry")

---@class DHTMLControls: Panel
---@field HTML? Panel
---@field AddressBar DTextEntry
---@field HomeURL string
---@field History string[]
---@field Cur integer The page of the history that is shown.
---@field BorderSize number
---@field BackgroundColor Color
local DHTMLControls = {}

local BUTTON_SIDE, MARGIN = 32, 2

---@param bar DHTMLControls
---@param address string?
local function show(bar, address)
	if not (address and bar.HTML) then return end
	bar.AddressBar:SetText(address)
	bar.HTML:OpenURL(address)
	bar:UpdateNavButtonStatus()
end

---@param bar DHTMLControls
---@param address string
local function visit(bar, address)
	bar:UpdateHistory(address)
	show(bar, address)
end

---@param bar DHTMLControls
---@param steps integer
local function browse(bar, steps)
	if bar.History[bar.Cur + steps] then bar.Cur = bar.Cur + steps end
	show(bar, bar.History[bar.Cur])
end

---@type { field: string, icon: string, dock: integer, click: fun(bar: DHTMLControls) }[]
local BUTTONS = {
	{ field = "BackButton", icon = "arrow_left", dock = LEFT, click = function(bar) browse(bar, -1) end },
	{ field = "ForwardButton", icon = "arrow_right", dock = LEFT, click = function(bar) browse(bar, 1) end },
	{ field = "RefreshButton", icon = "arrow_refresh", dock = LEFT, click = function(bar) browse(bar, 0) end },
	{ field = "HomeButton", icon = "house", dock = LEFT, click = function(bar) visit(bar, bar.HomeURL) end },
	{ field = "StopButton", icon = "cross", dock = RIGHT, click = function(bar) bar:FinishedLoading() end },
}

---@api client unverified
function DHTMLControls:Init()
	self.History, self.Cur, self.HomeURL = {}, 0, "about:blank"
	self.BorderSize, self.BackgroundColor = 4, Color(40, 40, 40)
	self:SetTall(BUTTON_SIDE + 2 * MARGIN)
	for _, kind in ipairs(BUTTONS) do
		local button = self:Add("DImageButton")
		button:SetSize(BUTTON_SIDE, BUTTON_SIDE)
		button:SetImage("icon16/" .. kind.icon .. ".png")
		button:SetStretchToFit(false)
		button:Dock(kind.dock)
		button:DockMargin(0, MARGIN, 0, MARGIN)
		self[kind.field], button.DoClick = button, function() kind.click(self) end
	end
	self.AddressBar = self:Add("DTextEntry")
	self.AddressBar:Dock(FILL)
	self.AddressBar:DockMargin(0, 3 * MARGIN, 3 * MARGIN, 3 * MARGIN)
	self.AddressBar.OnEnter = function() visit(self, self.AddressBar:GetText()) end
	self:UpdateNavButtonStatus()
end

---@api client approximate It follows only what its own buttons and address bar open.
---@param page Panel
function DHTMLControls:SetHTML(page)
	self.HTML, self.HomeURL = page, page.URL or self.HomeURL
end

---@api client unverified
---@param color Color
function DHTMLControls:SetButtonColor(color)
	for _, kind in ipairs(BUTTONS) do
		self[kind.field]:SetColor(color)
	end
end

---Whatever lay ahead in the history is dropped.
---@api client unverified
---@param address string
function DHTMLControls:UpdateHistory(address)
	self.History = { unpack(self.History, 1, self.Cur) }
	self.Cur = self.Cur + 1
	self.History[self.Cur] = address
	self:UpdateNavButtonStatus()
end

---@api client unverified
function DHTMLControls:UpdateNavButtonStatus()
	self.BackButton:SetEnabled(self.Cur > 1)
	self.ForwardButton:SetEnabled(self.Cur < #self.History)
end

---@api client unverified
function DHTMLControls:StartedLoading()
	self.StopButton:SetEnabled(true)
	self.RefreshButton:SetEnabled(false)
end

---@api client unverified
function DHTMLControls:FinishedLoading()
	self.StopButton:SetEnabled(false)
	self.RefreshButton:SetEnabled(true)
end

---@api client unverified
---@param width integer
---@param height integer
function DHTMLControls:Paint(width, height)
	draw.RoundedBoxEx(self.BorderSize, 0, 0, width, height, self.BackgroundColor, true, true, false, false)
end

---@api panel DHTMLControls client approximate Its icons are Frisket's own.
return derma.DefineControl("DHTMLControls", "The controls of a web page", DHTMLControls, "Panel")
