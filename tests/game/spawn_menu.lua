-- Sandbox's own spawn menu, worked as a player would.

local SCREEN = { width = 1280, height = 720, world = "none" }

local function settle() frisket.Advance(0.1) end

local function click(panel)
	frisket.Click(panel:LocalToScreen(panel:GetWide() / 2, panel:GetTall() / 2))
	frisket.Advance(0)
end

local function findAll(wanted, panel, found)
	panel, found = panel or g_SpawnMenu, found or {}
	if wanted(panel) then table.insert(found, panel) end
	for _, child in ipairs(panel:GetChildren()) do
		if child:IsVisible() then findAll(wanted, child, found) end
	end
	return found
end

local function named(class)
	return function(panel) return panel.ClassName == class end
end

return {
	groupName = "the spawn menu",
	isolate = true,
	beforeEach = function()
		frisket.Render(SCREEN)
		frisket.Press(KEY_Q)
		settle()
	end,
	cases = {
		{
			name = "Q covers the screen with it, and letting go puts it away",
			func = function()
				local function isLit(color) return color.r + color.g + color.b > 0 end
				expect(frisket.Render():CountPixels(isLit, 100, 100, 100, 100)).to.beGreaterThan(9000)
				expect(#findAll(named("SpawnIcon"))).to.beGreaterThan(50)
				frisket.Release(KEY_Q)
				expect(frisket.Render():CountPixels(isLit, 100, 100, 100, 100)).to.equal(0)
			end,
		},
		{
			name = "a click opens each tab",
			func = function()
				local tabs = findAll(named("DTab"))
				expect(#tabs).to.beGreaterThan(8)
				for _, tab in ipairs(tabs) do
					click(tab)
					expect(tab:IsActive() and tab:GetPanel():IsVisible()).to.beTrue()
				end
			end,
		},
		{
			name = "a click on a prop asks the server to spawn its model",
			func = function()
				local command = stub(_G, "RunConsoleCommand")
				local icon = findAll(named("SpawnIcon"))[1]
				click(icon)
				local name, model = unpack(command.callHistory[1])
				expect({ name, model }).to.deepEqual({ "gm_spawn", icon:GetModelName() })
			end,
		},
		{
			name = "a click on a tool shows its controls",
			func = function()
				local tools = findAll(function(panel) return panel.Command and panel.Name end)
				expect(#tools).to.beGreaterThan(25)
				for _, tool in ipairs(tools) do
					local list = tool:GetParent():GetParent():GetParent()
					list:GetVBar():SetScroll(select(2, list:GetCanvas():GetChildPosition(tool)))
					frisket.Advance(0)
					click(tool)
					expect(controlpanel.Get(tool.Name):IsVisible() and tool.Name).to.equal(tool.Name)
				end
			end,
		},
	},
}
