local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, settle = controls.sized, controls.settle

local cases = {
	{
		name = "a double click edits it, and enter keeps the text",
		func = function()
			local frame = sized("EditablePanel", 200, 100)
			frame:MakePopup()
			local label = sized("DLabelEditable", 100, 20, frame)
			label:SetText("Old")
			label:SetKeyboardInputEnabled(true)
			label:DoDoubleClick()
			settle()
			expect(bounds(label._TextEdit)).to.equal("0 0 100 20")
			label._TextEdit:SetText("New")
			label._TextEdit:OnEnter()
			settle()
			expect({ label:GetText(), label:IsEditing() }).to.deepEqual({ "New", false })
		end,
	},
}

return { groupName = "DLabelEditable", beforeEach = controls.screen, cases = cases }
