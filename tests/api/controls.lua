local flat = include("support/flat.lua")
local area, RED = flat.area, flat.RED

local function sized(class, width, height, parent)
	local panel = vgui.Create(class, parent)
	panel:SetSize(width, height)
	return panel
end

---Gives a container three 10 by 8 items through `method`, and returns their bounds once it is laid out.
local function arrange(container, method)
	local items = {}
	for index = 1, 3 do
		items[index] = sized("Panel", 10, 8)
		container[method](container, items[index])
	end
	flat.render()
	for index, item in ipairs(items) do
		items[index] = table.concat({ item:GetBounds() }, " ")
	end
	return items
end

local cases = {
	{ name = "a DShape is a rectangle of its colour", func = function()
		local shape = sized("DShape", 12, 7)
		shape:SetType("Rect")
		shape:SetColor(RED)
		expect(area(flat.render(), RED)).to.equal("12x7 at 0,0")
	end },
	{ name = "a check box follows its variable, sets it, and shows its state", func = function()
		local convar, box = CreateClientConVar(flat.name(), "1"), vgui.Create("DCheckBoxLabel")
		box:SetText("On")
		box:SetConVar(convar:GetName())
		local checked = flat.render()
		expect(box:GetChecked()).to.equal(true)
		box:Toggle()
		expect(convar:GetString()).to.equal("0")
		expect(flat.difference(checked, flat.render()) > 0).to.equal(true)
	end },
	{ name = "a DTextEntry draws its value, or else its placeholder", func = function()
		local entry = sized("DTextEntry", 60, 20)
		entry:SetPaintBackground(false)
		entry:SetTextColor(RED)
		entry:SetPlaceholderColor(RED)
		entry:SetPlaceholderText("12")
		local hinted = flat.render()
		entry:SetValue(12)
		expect(entry:GetInt()).to.equal(12)
		expect(area(hinted)).toNot.equal("nothing")
		expect(flat.difference(hinted, flat.render())).to.equal(0)
	end },
	{ name = "a DListLayout stacks its children and fits them", func = function()
		local column = sized("DListLayout", 30, 1)
		expect(arrange(column, "Add")).to.deepEqual({ "0 0 30 8", "0 8 30 8", "0 16 30 8" })
		expect(column:GetTall()).to.equal(24)
	end },
	{ name = "a DIconLayout wraps rows or columns", func = function()
		local rows, columns = sized("DIconLayout", 25, 1), sized("DIconLayout", 40, 20)
		rows:SetSpaceX(2)
		rows:SetSpaceY(3)
		rows:SetBorder(1)
		expect(arrange(rows, "Add")).to.deepEqual({ "1 1 10 8", "13 1 10 8", "1 12 10 8" })
		columns:SetLayoutDir(LEFT)
		columns:SetStretchHeight(false)
		columns:SetTall(20)
		expect(arrange(columns, "Add")).to.deepEqual({ "0 0 10 8", "0 8 10 8", "10 0 10 8" })
	end },
	{ name = "a DGrid has cells of one size", func = function()
		local grid = vgui.Create("DGrid")
		grid:SetCols(2)
		grid:SetColWide(12)
		grid:SetRowHeight(9)
		expect(arrange(grid, "AddItem")).to.deepEqual({ "0 0 10 8", "12 0 10 8", "0 9 10 8" })
		expect({ grid:GetSize() }).to.deepEqual({ 24, 18 })
	end },
	{ name = "a DPanelList stretches its items, and leaves room for its bar", func = function()
		local list = sized("DPanelList", 40, 20)
		list:SetPadding(2)
		list:SetSpacing(1)
		list:EnableVerticalScrollbar()
		expect(arrange(list, "AddItem")).to.deepEqual({ "2 2 21 8", "2 11 21 8", "2 20 21 8" })
	end },
	{ name = "a DHorizontalScroller lines its panels up, and scrolls no further than their end", func = function()
		local strip = sized("DHorizontalScroller", 20, 12)
		strip:SetOverlap(-2)
		expect(arrange(strip, "AddPanel")).to.deepEqual({ "0 0 10 12", "12 0 10 12", "24 0 10 12" })
		strip:SetScroll(99)
		expect(strip:GetCanvas():GetX()).to.equal(-14)
	end },
	{ name = "a SpawnIcon shows its model, in the middle", func = function()
		vgui.Create("SpawnIcon"):SetModel("models/hunter/blocks/cube1x1x1.mdl")
		local frame = flat.render()
		expect({ flat.isLit(frame:Pixel(32, 32)), flat.isLit(frame:Pixel(1, 1)) }).to.deepEqual({ true, false })
	end },
	{ name = "Button is a DButton", func = function()
		expect(vgui.Create("Button"):IsDown()).to.beFalse()
	end },
	{ name = "MoveToBefore and MoveToAfter reorder siblings only", func = function()
		local parent = vgui.Create("Panel")
		local a, b, c = parent:Add("Panel"), parent:Add("Panel"), parent:Add("Panel")
		c:MoveToBefore(a)
		a:MoveToAfter(b)
		expect(parent:GetChildren()).to.deepEqual({ c, b, a })
		expect(a:MoveToAfter(parent)).to.equal(false)
	end },
	{ name = "a queued animation starts when the others end", func = function()
		local panel = vgui.Create("Panel")
		local first = panel:NewAnimation(2)
		panel:Queue()
		expect(panel:NewAnimation(1).StartTime).to.equal(first.EndTime)
		expect(panel:NewAnimation(1).StartTime).to.equal(first.StartTime)
	end },
	{ name = "a Derma_Anim runs to its end, once", func = function()
		local fractions = {}
		local animation = Derma_Anim("test", nil, function(_, _, fraction) table.insert(fractions, fraction) end)
		animation:Start(0.5)
		for _ = 1, 3 do
			animation:Run()
			frisket.Advance(0.6)
		end
		expect({ #fractions, math.Round(fractions[1], 2), fractions[2] }).to.deepEqual({ 2, 0, 1 })
		expect(animation:Active()).to.equal(false)
	end },
}

return { groupName = "controls", beforeEach = flat.render, cases = cases }
