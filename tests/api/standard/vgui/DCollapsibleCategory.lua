local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, settle = controls.sized, controls.settle
local click, record = controls.click, controls.record

local function category()
	local made = sized("DCollapsibleCategory", 200, 100, sized("Panel", 400, 400, sized("Panel", 400, 400)))
	made:SetLabel("Name")
	return made
end

local cases = {
	{
		name = "it is as tall as its contents, or as its header when that is clicked",
		func = function()
			local fold, rows = category(), vgui.Create("DListLayout")
			local toggles = record(fold, "OnToggle")
			controls.fillWith(rows, "Add", { { 10, 25 }, { 10, 25 }, { 10, 25 } })
			fold:SetContents(rows)
			settle()
			expect(bounds(fold, fold.Header, rows)).to.equal("0 0 200 95 | 0 0 200 20 | 0 20 200 75")
			click(fold.Header)
			frisket.Advance(0.25)
			expect({ fold:GetTall(), rows:IsVisible(), fold:GetExpanded() }).to.deepEqual({ 20, false, false })
			fold:DoExpansion(true)
			frisket.Advance(0.1)
			expect(fold:GetTall()).to.beBetween(30, 85)
			frisket.Advance(0.2)
			expect({ fold:GetTall(), toggles }).to.deepEqual({ 95, { { false }, { true } } })
		end,
	},
	{
		name = "empty contents fill the height that it was given",
		func = function()
			local fold, contents = category(), vgui.Create("DPanel")
			fold:SetExpanded(false)
			fold:SetContents(contents)
			settle()
			expect(fold:GetTall()).to.equal(20)
			fold:Toggle()
			frisket.Advance(0.3)
			expect(bounds(fold, contents)).to.equal("0 0 200 100 | 0 20 200 80")
		end,
	},
}

return { groupName = "DCollapsibleCategory", beforeEach = controls.screen, cases = cases }
