local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, settle = controls.sized, controls.settle
local click, record = controls.click, controls.record

local function family()
	local tree = sized("DTree", 200, 150)
	local parent = tree:AddNode("Parent")
	local child, uncle = parent:AddNode("Child", "icon16/add.png"), tree:AddNode("Uncle")
	settle()
	return tree, parent, child, uncle
end

local cases = {
	{
		name = "a node opens by its expander, and pushes the next one down",
		func = function()
			local _, parent, child, uncle = family()
			expect(bounds(parent, parent.Expander, parent.Icon, uncle)).to.equal(
				"0 0 200 17 | 2 0 15 15 | 21 0 16 16 | 0 17 200 17"
			)
			expect({ parent.Label:GetTextInset(), uncle.Expander:IsVisible(), child:GetIcon() }).to.deepEqual({
				41,
				false,
				"icon16/add.png",
			})
			click(parent.Expander)
			frisket.Advance(0.4)
			expect(bounds(parent, parent.ChildNodes, child, uncle)).to.equal(
				"0 0 200 34 | 17 17 183 17 | 0 0 183 17 | 0 34 200 17"
			)
		end,
	},
	{
		name = "a click selects a node, and tells the tree",
		func = function()
			local tree, parent, child = family()
			local selections, clicks, rights =
				record(tree, "OnNodeSelected"), record(tree, "DoClick"), record(child, "DoRightClick")
			child:ExpandTo(true)
			frisket.Advance(0.5)
			click(child.Label)
			click(child.Label, 50, 5, MOUSE_RIGHT)
			expect({ selections, clicks, #rights, tree:GetSelectedItem() }).to.deepEqual({
				{ { child } },
				{ { child } },
				1,
				child,
			})
			expect({ child:GetParentNode(), parent:GetChildNode(0), parent:GetChildNodeCount(), child:GetRoot() }).to.deepEqual({
				parent,
				child,
				1,
				tree,
			})
			tree:Clear()
			settle()
			expect(tree:Root():GetTall()).to.equal(0)
		end,
	},
	{
		name = "a folder lists its files when it is opened",
		func = function()
			file.CreateDir("test_tree/inner")
			file.Write("test_tree/note.txt", "")
			local folder = sized("DTree", 200, 150):AddNode("Data")
			folder:MakeFolder("test_tree", "DATA", true)
			folder:SetExpanded(true, true)
			frisket.Advance(0.5)
			local inner, note = unpack(folder:GetChildNodes())
			expect({ inner:GetFolder(), note:GetText(), note:GetFileName() }).to.deepEqual({
				"test_tree/inner",
				"note.txt",
				"test_tree/note.txt",
			})
		end,
	},
}

return { groupName = "DTree", beforeEach = controls.screen, cases = cases }
