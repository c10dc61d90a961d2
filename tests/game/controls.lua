-- Every control in the game's `lua/vgui` is made and painted.

---The controls that exist only inside another, and how to get that one to make them.
local OWNERS = {
	DCategoryHeader = { "DCollapsibleCategory" },
	DListView_Column = { "DListView", function(list) list:AddColumn("a") end },
	DListView_ColumnPlain = { "DListView", function(list) vgui.Create("DListView_ColumnPlain", list) end },
	DListView_Line = { "DListView", function(list) list:AddLine(list:AddColumn("a") and "b") end },
	DProperty_Generic = { "DProperties", function(sheet) sheet:CreateRow("a", "b"):Setup("Generic") end },
	DTab = { "DPropertySheet", function(sheet) sheet:AddSheet("a", vgui.Create("DPanel")) end },
}
OWNERS.DListViewLine, OWNERS.DListViewLabel = OWNERS.DListView_Line, OWNERS.DListView_Line
for _, kind in ipairs({ "Boolean", "Combo", "Entity", "Float", "Int", "VectorColor" }) do
	local function addRow(sheet) sheet:CreateRow("a", "b"):Setup(kind, {}) end
	OWNERS["DProperty_" .. kind] = { "DProperties", addRow }
end

---What a control must be told before it can paint.
local SET_UP = {
	DBubbleContainer = function(bubble) bubble:OpenForPos(50, 50, 80, 60) end,
	DMenuOptionCVar = function(option) option:SetConVar("developer") end,
	DShape = function(shape) shape:SetType("Rect") end,
	DTooltip = function(tip) tip:OpenForPanel(tip:GetParent()) end,
	FingerVar = function(finger) finger:SetVarName(CreateClientConVar("finger", "0 0"):GetName()) end,
	ImageCheckBox = function(box) box:SetMaterial("vgui/white") end,
}

local function definedControls()
	local names = {}
	for _, name in ipairs((file.Find("vgui/*.lua", "LUA"))) do
		local source = file.Read("vgui/" .. name, "LUA"):gsub("vgui%.Register%(", "derma.DefineControl(")
		for control in source:gmatch('derma%.DefineControl%(%s*"([%w_]+)"') do
			table.insert(names, control)
		end
	end
	return names
end

local cases = {}
for _, name in ipairs(definedControls()) do
	table.insert(cases, {
		name = name,
		func = function()
			local frame = vgui.Create("DFrame")
			frame:SetSize(300, 300)
			frame:MakePopup()
			local class, prepare = unpack(OWNERS[name] or { name, SET_UP[name] })
			local panel = frame:Add(class)
			panel:SetPos(20, 40)
			panel:SetSize(200, 200)
			if prepare then prepare(panel) end
			local picture = frisket.Render({ width = 320, height = 320, world = "none", time = 0.02 })
			expect(picture:CountPixels(color_black, 0, 0, 300, 24)).to.beLessThan(1000)
		end,
	})
end
table.insert(cases, { name = "were all found", func = function() expect(#cases).to.beGreaterThan(100) end })

return { groupName = "the game's controls", cases = cases }
