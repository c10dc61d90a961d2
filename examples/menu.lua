-- A menu of Derma's controls: a crosshair's settings on one tab, and the ones that were saved on another.
--   frisket run examples/menu.lua
local SHAPES = { Cross = "cross", Dot = "dot", Ring = "ring" }

local size = CreateClientConVar("crosshair_size", "12")
local outline = CreateClientConVar("crosshair_outline", "1")

local function drawCrosshair(x, y, look, grow)
	local color, reach = grow > 0 and color_black or look.color, look.size + grow
	if look.shape == "cross" then
		draw.RoundedBox(0, x - reach, y - 1 - grow, 2 * reach, 2 + 2 * grow, color)
		draw.RoundedBox(0, x - 1 - grow, y - reach, 2 + 2 * grow, 2 * reach, color)
	elseif look.shape == "dot" then
		draw.RoundedBox(reach, x - reach, y - reach, 2 * reach, 2 * reach, color)
	else
		for radius = look.size - 1 - grow, reach do
			surface.DrawCircle(x, y, radius, color)
		end
	end
end

local MENU = {}

function MENU:Init()
	self:SetTitle("Crosshair")
	self:SetIcon("icon16/cog.png")
	self:SetSize(520, 400)
	self.tabs = self:Add("DPropertySheet")
	self.tabs:Dock(FILL)
	self.tabs:AddSheet("Design", self:MakeDesignPage(), "icon16/pencil.png")
	self.tabs:AddSheet("Saved", self:MakeSavedPage(), "icon16/disk.png")
end

function MENU:MakeDesignPage()
	local page = vgui.Create("DPanel")
	page:DockPadding(8, 8, 8, 8)
	local side = page:Add("Panel")
	side:Dock(RIGHT)
	side:SetWide(220)
	side:DockMargin(8, 0, 0, 0)
	self.mixer = side:Add("DColorMixer")
	self.mixer:Dock(FILL)
	self.mixer:SetAlphaBar(false)
	self.mixer:SetColor(Color(96, 232, 150))

	local form = page:Add("DForm")
	form:Dock(TOP)
	form:DockPadding(0, 0, 0, 10)
	form:SetLabel("Shape")
	self.name = form:TextEntry("Name")
	self.name:SetPlaceholderText("To save it under")
	function self.name.OnEnter() self:Save() end
	self.shape = vgui.Create("DComboBox")
	for text, shape in SortedPairs(SHAPES) do
		self.shape:AddChoice(text, shape, shape == "cross")
	end
	form:AddItem(self.shape)
	self.size = form:NumSlider("Size", size:GetName(), 2, 32, 0)
	self.outline = form:CheckBox("Outline", outline:GetName())
	self.save = form:Button("Save")
	function self.save.DoClick() self:Save() end

	self.preview = page:Add("Panel")
	self.preview:Dock(FILL)
	self.preview:DockMargin(0, 6, 0, 0)
	function self.preview.Paint(_, width, height)
		draw.RoundedBox(4, 0, 0, width, height, Color(88, 110, 140))
		local look, x, y = self:GetLook(), math.floor(width / 2), math.floor(height / 2)
		if outline:GetBool() then drawCrosshair(x, y, look, 1) end
		drawCrosshair(x, y, look, 0)
	end
	return page
end

function MENU:MakeSavedPage()
	self.saved = vgui.Create("DListView")
	self.saved:SetMultiSelect(false)
	self.saved:AddColumn("Name")
	self.saved:AddColumn("Shape")
	self.saved:AddColumn("Size"):SetFixedWidth(60)
	function self.saved.OnRowRightClick(list, id, line)
		self.options = DermaMenu()
		self.options:AddOption("Delete", function()
			local question = string.format("Delete '%s'?", line:GetColumnText(1))
			self.question = Derma_Query(question, "Crosshair", "Delete", function() list:RemoveLine(id) end, "Keep")
		end):SetIcon("icon16/delete.png")
		self.options:Open()
	end
	return self.saved
end

function MENU:GetLook()
	return { shape = select(2, self.shape:GetSelected()), size = size:GetInt(), color = self.mixer:GetColor() }
end

function MENU:Save()
	local name = self.name:GetText():Trim()
	if name == "" then return self.name:RequestFocus() end
	self.saved:AddLine(name, self.shape:GetValue(), size:GetInt())
	self.name:SetText("")
	self.tabs:SwitchToName("Saved")
end

vgui.Register("CrosshairMenu", MENU, "DFrame")

local menu = vgui.Create("CrosshairMenu")
menu:Center()
menu:MakePopup()
