local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, settle = controls.sized, controls.settle
local click, drag, hover, record = controls.click, controls.drag, controls.hover, controls.record

local function people()
	local list = sized("DListView", 300, 100)
	list:AddColumn("Name")
	list:AddColumn("Age")
	list:AddColumn("Note"):SetFixedWidth(40)
	list:AddLine("Cid", 29)
	list:AddLine("ann", 100)
	list:AddLine("Bob", 9)
	settle()
	return list
end

local function tops(list) return { list:GetLine(1):GetY(), list:GetLine(2):GetY(), list:GetLine(3):GetY() } end

local cases = {
	{
		name = "its columns share its width, and its lines lie under them",
		func = function()
			local list = people()
			expect(bounds(unpack(list.Columns))).to.equal("0 0 129 16 | 129 0 129 16 | 258 0 40 16")
			expect(bounds(list:GetCanvas(), list:GetLine(2), list:GetLine(2).Columns[2])).to.equal(
				"0 16 300 51 | 1 17 298 17 | 129 0 129 17"
			)
			for index = 1, 8 do
				list:AddLine(index)
			end
			settle()
			expect(bounds(list.VBar, unpack(list.Columns))).to.equal(
				"284 0 16 100 | 0 0 122 16 | 122 0 122 16 | 244 0 40 16"
			)
		end,
	},
	{
		name = "a column keeps within its limits, and is resized by its edge",
		func = function()
			local list = sized("DListView", 301, 100)
			local first, second, third = list:AddColumn("a"), list:AddColumn("b"), list:AddColumn("c")
			third:SetMaxWidth(30)
			settle()
			expect(bounds(first, second, third)).to.equal("0 0 135 16 | 135 0 135 16 | 270 0 30 16")
			drag(first.DraggerBar, 2, 5, 32, 0)
			expect(bounds(first, second)).to.equal("0 0 165 16 | 165 0 105 16")
		end,
	},
	{
		name = "a header sorts one way and then the other, and numbers sort as numbers",
		func = function()
			local list = people()
			click(list.Columns[1].Header)
			expect(tops(list)).to.deepEqual({ 17, 34, 0 })
			click(list.Columns[1].Header)
			expect(tops(list)).to.deepEqual({ 17, 0, 34 })
			list:SortByColumn(2)
			settle()
			expect(tops(list)).to.deepEqual({ 17, 34, 0 })
			list:GetLine(3):SetSortValue(2, 1000)
			list:SortByColumn(2)
			settle()
			expect(list:GetSortedID(3)).to.equal(3)
		end,
	},
	{
		name = "a click selects one line, control adds one, and shift a range",
		func = function()
			local list = people()
			local selections = record(list, "OnRowSelected")
			click(list:GetLine(2))
			click(list:GetLine(1))
			expect({ list:GetSelectedLine(), #selections, #list:GetSelected() }).to.deepEqual({ 1, 2, 1 })
			frisket.Press(KEY_LCONTROL)
			click(list:GetLine(3))
			frisket.Release(KEY_LCONTROL)
			expect(#list:GetSelected()).to.equal(2)
			list:SelectFirstItem()
			frisket.Press(KEY_LSHIFT)
			click(list:GetLine(3))
			expect(#list:GetSelected()).to.equal(3)
		end,
	},
	{
		name = "the right button and a double click are told apart",
		func = function()
			local list = people()
			local rights, doubles, line =
				record(list, "OnRowRightClick"), record(list, "DoDoubleClick"), list:GetLine(2)
			click(list:GetLine(3), 5, 5, MOUSE_RIGHT)
			hover(line)
			frisket.Click(gui.MousePos())
			frisket.Click(gui.MousePos())
			expect({ rights[1][1], doubles, line:IsLineSelected() }).to.deepEqual({ 3, { { 2, line } }, true })
		end,
	},
	{
		name = "lines keep their IDs and their values",
		func = function()
			local list = people()
			list:RemoveLine(1)
			list:GetLine(3):SetColumnText(3, "new")
			settle()
			expect({
				list:GetLine(3):GetID(),
				list:GetLine(3):GetY(),
				list:GetLine(3):GetValue(2),
				list:GetLine(3):GetColumnText(3),
			}).to.deepEqual({ 3, 17, 9, "new" })
			list:Clear()
			settle()
			expect({ list:GetLines(), list:GetCanvas():ChildCount() }).to.deepEqual({ {}, 0 })
		end,
	},
}

return { groupName = "DListView", beforeEach = controls.screen, cases = cases }
