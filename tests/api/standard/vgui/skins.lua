local controls = include("support/controls.lua")

local sized, create = controls.sized, controls.create
local area = controls.area
local WHITE, RED, GREEN, BLUE = controls.WHITE, controls.RED, controls.GREEN, controls.BLUE

local function plain(color)
	return function(_, _, width, height)
		surface.SetDrawColor(color)
		surface.DrawRect(0, 0, width, height)
	end
end

local cases = {
	{
		name = "the default skin has the colours that were measured on the game",
		func = function()
			local frame = sized("DFrame", 200, 150)
			frame:MakePopup()
			create("DPanel", frame, 10, 30, 40, 40)
			create("DButton", frame, 60, 30, 40, 22):SetText("")
			create("DTextEntry", frame, 110, 30, 40, 20)
			frisket.MoveMouse(300, 300)
			local picture = controls.screen()
			for place, color in pairs({
				[{ 70, 3 }] = Color(119, 122, 125),
				[{ 100, 100 }] = Color(108, 111, 114),
				[{ 0, 100 }] = Color(75, 75, 75),
				[{ 30, 50 }] = Color(234, 234, 234),
				[{ 80, 30 }] = Color(82, 82, 82),
				[{ 80, 50 }] = Color(217, 217, 217),
				[{ 130, 30 }] = Color(62, 62, 62),
				[{ 130, 40 }] = WHITE,
			}) do
				expect(picture:Pixel(unpack(place))).to.aboutEqual(color, 1)
			end
		end,
	},
	{
		name = "a panel's skin reaches its children, and takes what it lacks from the default",
		func = function()
			local skin = { PaintPanel = plain(RED) }
			derma.DefineSkin("Red", "All red", skin)
			local parent = sized("Panel", 64, 64)
			parent:SetSkin("Red")
			local child = sized("DPanel", 10, 10, parent)
			expect(area(controls.render(), RED)).to.equal("10x10 at 0,0")
			expect({
				child:GetSkin() == skin,
				derma.GetNamedSkin("Red") == skin,
				skin.Name,
				skin.tex == derma.GetDefaultSkin().tex,
			}).to.deepEqual({ true, true, "Red", true })
		end,
	},
	{
		name = "ForceDermaSkin names the default, once skins are refreshed",
		func = function()
			derma.DefineSkin("Green", "", { PaintPanel = plain(GREEN) })
			sized("DPanel", 10, 10)
			controls.render()
			hook.Add("ForceDermaSkin", "test", function() return "Green" end)
			local before = derma.SkinChangeIndex()
			derma.RefreshSkins()
			expect({ area(controls.render(), GREEN), derma.SkinChangeIndex() - before }).to.deepEqual({
				"10x10 at 0,0",
				1,
			})
			hook.Remove("ForceDermaSkin", "test")
			derma.RefreshSkins()
		end,
	},
	{
		name = "a skin may replace only parts or colours",
		func = function()
			local skin = {
				tex = table.Copy(derma.GetDefaultSkin().tex),
				Colours = table.Copy(derma.GetDefaultSkin().Colours),
				accent = GREEN,
			}
			skin.tex.Button = function(_, _, width, height) plain(BLUE)(nil, nil, width, height) end
			skin.Colours.Button.Normal = RED
			derma.DefineSkin("Parts", "", skin)
			local button = create("DButton", nil, 20, 20, 30, 10)
			button:SetText("")
			button:SetSkin("Parts")
			expect({ area(controls.render(), BLUE), button:GetColor() }).to.deepEqual({ "30x10 at 20,20", RED })
			expect({
				derma.SkinTexture("Button", button),
				derma.Color("accent", button),
				derma.Color("none", button, BLUE),
			}).to.deepEqual({ skin.tex.Button, GREEN, BLUE })
		end,
	},
	{
		name = "Derma_Hook sends a method to the skin",
		func = function()
			local panel = sized("Panel", 8, 6)
			derma.DefineSkin("Own", "", { PaintBadge = plain(RED) })
			panel:SetSkin("Own")
			Derma_Hook(panel, "Paint", "Paint", "Badge")
			expect(area(controls.render(), RED)).to.equal("8x6 at 0,0")
		end,
	},
	{
		name = "GWEN cuts a texture into parts that stretch, keep their size or keep their border",
		func = function()
			-- The field of a text entry: white, within a border of one texel.
			local texture = derma.GetDefaultSkin().GwenTexture
			local bordered = GWEN.CreateTextureBorder(0, 150, 127, 21, 4, 4, 4, 4, texture)
			local stretched, centered =
				GWEN.CreateTextureNormal(4, 154, 8, 8, texture), GWEN.CreateTextureCentered(4, 154, 8, 4, texture)
			expect(area(controls.paint(function() bordered(2, 2, 50, 60) end), WHITE)).to.equal("48x58 at 3,3")
			expect(area(controls.paint(function() stretched(2, 2, 50, 60, RED) end), RED)).to.equal("50x60 at 2,2")
			expect(area(controls.paint(function() centered(0, 0, 20, 20) end), WHITE)).to.equal("8x4 at 6,8")
			expect(GWEN.TextureColor(4, 508)).to.equal(derma.GetDefaultSkin().Colours.Window.TitleActive)
		end,
	},
	{
		name = "the engine's classes can be bases",
		func = function()
			expect(baseclass.Get("EditablePanel").SetSize).to.equal(FindMetaTable("Panel").SetSize)
			expect({ vgui.Exists("DPanel"), vgui.Exists("Panel") }).to.deepEqual({ true, false })
		end,
	},
}

return { groupName = "skins", beforeEach = controls.screen, cases = cases }
