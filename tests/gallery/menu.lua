-- The example of a menu, used as a player would use it.

local function render()
	return frisket.Render({ width = 640, height = 480, world = "none" })
end

local function open()
	render()
	frisket.Load("../../examples/menu.lua")
	frisket.Advance(0.1)
	return vgui.GetWorldPanel():Find("CrosshairMenu")
end

local function click(panel, button, x)
	local left, top = panel:LocalToScreen(x or panel:GetWide() / 2, panel:GetTall() / 2)
	frisket.Click(left, top, button)
	frisket.Advance(0.15)
end

local function save(menu, name)
	click(menu.name)
	frisket.Type(name .. "\n")
	frisket.Advance(0.15)
end

return {
	groupName = "the example of a menu",
	cases = {
		{
			name = "the preview follows the shape, the size, the colour and the outline",
			func = function()
				local menu, red = open(), Color(255, 0, 0)
				click(menu.shape)
				click(menu.shape.Menu:GetChild(2))
				click(menu.size.Slider, MOUSE_LEFT, menu.size.Slider:GetWide() - 1)
				click(menu.mixer.Palette:GetChild(0))
				click(menu.outline.Button)
				local frame, x, y = render(), menu.preview:LocalToScreen(0, 0)
				local width, height = menu.preview:GetSize()
				expect(frame:CountPixels(red, x, y, width, height)).to.aboutEqual(math.pi * 32 ^ 2, 150)
				expect(frame:CountPixels(color_black, x, y, width, height)).to.equal(0)
			end,
		},
		{
			name = "a name that is typed and entered is listed on the other tab",
			func = function()
				local menu = open()
				click(menu.save)
				expect({ menu.saved:GetLines(), menu.name:HasFocus() }).to.deepEqual({ {}, true })
				save(menu, "Snipr\ber")
				local line = menu.saved:GetLine(1)
				expect({ line:GetColumnText(1), line:GetColumnText(2) }).to.deepEqual({ "Sniper", "Cross" })
				expect({ menu.tabs:GetActiveTab():GetText(), menu.name:GetText() }).to.deepEqual({ "Saved", "" })
			end,
		},
		{
			name = "a line is deleted from its menu, once the question is answered",
			func = function()
				local menu = open()
				save(menu, "Old")
				click(menu.saved:GetLine(1), MOUSE_RIGHT)
				click(menu.options:GetChild(1))
				expect(menu.saved:GetLine(1)).to.beValid()
				local buttons = menu.question:GetChildren()[6]
				click(buttons:GetChild(0))
				expect({ menu.saved:GetLines(), IsValid(menu.question) }).to.deepEqual({ {}, false })
			end,
		},
	},
}
