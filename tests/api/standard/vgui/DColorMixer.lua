local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, settle = controls.sized, controls.settle
local click, record = controls.click, controls.record

local function mixer()
	local made = sized("DColorMixer", 260, 220)
	made:SetColor(Color(50, 100, 200, 128))
	settle()
	return made
end

local cases = {
	{
		name = "its parts share its area, and can be left out",
		func = function()
			local mix = mixer()
			expect(bounds(mix.HSV, mix.Alpha, mix.RGB)).to.equal("0 0 146 164 | 150 0 26 164 | 180 0 26 164")
			expect(bounds(mix.WangsPanel, mix.txtG, mix.Palette)).to.equal(
				"210 0 50 164 | 0 24 50 20 | 0 172 260 48"
			)
			mix:SetLabel("Tint")
			mix:SetAlphaBar(false)
			mix:SetPalette(false)
			mix:SetWangs(false)
			settle()
			expect(bounds(mix.label, mix.HSV, mix.RGB)).to.equal("0 0 260 20 | 0 20 230 200 | 234 20 26 200")
			expect(mix:GetColor()).to.equal(Color(50, 100, 200, 255))
		end,
	},
	{
		name = "each part changes its share of the colour",
		func = function()
			local mix = mixer()
			local changes = record(mix, "ValueChanged")
			click(mix.HSV, 73, 0)
			expect(mix:GetColor()).to.aboutEqual(Color(127, 170, 255, 128), 1)
			click(mix.RGB, 5, 82)
			expect(mix:GetColor()).to.aboutEqual(Color(127, 255, 255, 128), 3)
			click(mix.Alpha, 5, 41)
			expect(mix:GetColor().a).to.equal(191)
			click(mix.Palette:GetChild(0))
			mix.txtG:SetValue(9)
			expect({ mix:GetColor(), changes[#changes][1].g }).to.deepEqual({ Color(255, 9, 0), 9 })
		end,
	},
	{
		name = "it follows its variables, and sets them",
		func = function()
			local mix, convar = mixer(), CreateClientConVar("test_red", "77")
			mix:SetConVarR("test_red")
			frisket.Advance(0.3)
			expect(mix:GetColor().r).to.equal(77)
			mix:SetVector(Vector(1, 0, 0))
			settle()
			expect({ convar:GetInt(), mix:GetVector() }).to.deepEqual({ 255, Vector(1, 0, 0) })
		end,
	},
}

return { groupName = "DColorMixer", beforeEach = controls.screen, cases = cases }
