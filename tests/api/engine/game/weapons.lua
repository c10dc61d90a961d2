-- Scripted weapons.
local record = include("support/record.lua")
local nextFrame, onServer = record.nextFrame, frisket.OnServer

local BLACK = Color(0, 0, 0)
local TAKE = "local calls = table.concat(list.Get('Calls'), ' ') table.Empty(list.GetForEdit('Calls')) return calls"

local function takeHere() return CompileString(TAKE, "take")() end
local function takeOnServer() return onServer(TAKE) end
local function render() return frisket.Render({ width = 160, height = 120, world = "none" }) end

local function hold()
	local gun = LocalPlayer():Give("test_gun")
	LocalPlayer():SelectWeapon("test_gun")
	frisket.Advance(0.5)
	takeHere()
	takeOnServer()
	return gun
end

local function holdDown(button, seconds)
	frisket.Press(button)
	frisket.Advance(seconds)
	frisket.Release(button)
	nextFrame()
end

---The columns in which something is drawn.
local function span(frame)
	local left, right = math.huge, -math.huge
	for y = 0, 119 do
		for x = 0, 159 do
			if frame:Pixel(x, y) ~= BLACK then
				left, right = math.min(left, x), math.max(right, x)
			end
		end
	end
	return left, right
end

return {
	groupName = "scripted weapons",
	beforeEach = function() frisket.Load("support/gun") end,
	cases = {
		{
			name = "frisket.Give passes over the gamemode's rules, and refuses an unknown class",
			func = function()
				frisket.OnServer("hook.Add('PlayerCanPickupWeapon', 'never', function() return false end)")
				local weapon = frisket.Give("weapon_pistol")
				expect({ weapon:GetClass(), LocalPlayer():GetActiveWeapon() == weapon }).to.deepEqual({
					"weapon_pistol",
					true,
				})
				expect(frisket.Give, "weapon_none").to.errWith("there is no weapon named 'weapon_none'")
			end,
		},
		{
			name = "one is made in both realms, with a full clip and the rest in reserve",
			func = function()
				local pickups = record.here("HUDWeaponPickedUp HUDAmmoPickedUp")
				local gun, me = LocalPlayer():Give("test_gun"), LocalPlayer()
				expect({ takeOnServer(), takeHere() }).to.deepEqual({
					"Initialize Equip OwnerChanged",
					"Initialize",
				})
				expect({
					gun:Clip1(),
					gun:GetMaxClip1(),
					gun:Ammo1(),
					gun:Clip2(),
					gun:GetPrintName(),
					gun:GetSlot(),
				}).to.deepEqual({ 3, 3, 5, -1, "Test gun", 4 })
				expect({ gun.Owner, gun:IsScripted(), me:GetActiveWeapon():GetClass() }).to.deepEqual({
					me,
					true,
					"weapon_smg1",
				})
				onServer("Entity(1):GiveAmmo(4, '357')")
				nextFrame()
				expect(pickups()).to.deepEqual({ "HUDWeaponPickedUp test_gun", "HUDAmmoPickedUp 357 4" })
			end,
		},
		{
			name = "slot keys switch, unless the weapon will not be holstered",
			func = function()
				local gun, me = LocalPlayer():Give("test_gun"), LocalPlayer()
				takeOnServer()
				holdDown(KEY_5, 0)
				expect({ me:GetActiveWeapon(), takeOnServer() }).to.deepEqual({ gun, "Deploy" })
				onServer("Entity(1):GetActiveWeapon().isStuck = true")
				holdDown(KEY_3, 0)
				expect({ me:GetActiveWeapon(), takeOnServer() }).to.deepEqual({ gun, "Holster" })
				onServer("Entity(1):GetActiveWeapon().isStuck = false")
				frisket.Scroll(-1)
				nextFrame()
				expect({ me:GetActiveWeapon():GetClass(), me:GetPreviousWeapon() }).to.deepEqual({
					"weapon_smg1",
					gun,
				})
			end,
		},
		{
			name = "it thinks once a frame in each realm, and only in a hand",
			func = function()
				local gun = LocalPlayer():Give("test_gun")
				frisket.Advance(0.1)
				expect(gun.thoughts).to.beNil()
				hold()
				local count = "return Entity(1):GetActiveWeapon().thoughts"
				local here, there = gun.thoughts, onServer(count)
				frisket.Advance(0.1)
				expect({ gun.thoughts - here, onServer(count) - there, gun.ticks }).to.deepEqual({
					6,
					6,
					gun.thoughts,
				})
			end,
		},
		{
			name = "a press fires once, or at its rate if automatic, on the server alone in single player",
			func = function()
				local gun = hold()
				holdDown(MOUSE_LEFT, 0.5)
				expect({ gun:Clip1(), takeOnServer(), takeHere():find("PrimaryAttack") }).to.deepEqual({
					2,
					"PrimaryAttack",
				})
				holdDown(MOUSE_RIGHT, 0.5)
				expect(gun:GetCharge()).to.equal(5)
			end,
		},
		{
			name = "in multiplayer the client predicts a shot, which still costs one round and hurts once",
			func = function()
				local bot, gun = frisket.AddBot(), hold()
				holdDown(MOUSE_LEFT, 0.1)
				expect({ gun:Clip1(), takeOnServer(), select(2, takeHere():gsub("PrimaryAttack", "")) }).to.deepEqual({
					2,
					"PrimaryAttack",
					1,
				})
				-- Eye level is the head, which counts double.
				expect(bot:Health()).to.equal(80)
				holdDown(MOUSE_RIGHT, 0.5)
				expect({ gun:GetCharge(), onServer("return Entity(1):GetActiveWeapon():GetCharge()") }).to.deepEqual({
					5,
					5,
				})
			end,
		},
		{
			name = "a reload fills the clip from the reserve when the view model's sequence ends",
			func = function()
				local gun = hold()
				gun:SetClip1(1)
				holdDown(KEY_R, 0)
				local viewModel = LocalPlayer():GetViewModel()
				expect(viewModel:GetSequenceActivity(viewModel:GetSequence())).to.equal(ACT_VM_RELOAD)
				frisket.Advance(viewModel:SequenceDuration() - 0.1)
				expect({ gun:Clip1(), gun:Ammo1() }).to.deepEqual({ 1, 5 })
				frisket.Advance(0.2)
				expect({ gun:Clip1(), gun:Ammo1() }).to.deepEqual({ 3, 3 })
			end,
		},
		{
			name = "the drawing hooks run in the game's order, among the gamemode's",
			func = function()
				hold()
				for event in
					string.gmatch(
						"RenderScene PostDrawTranslucentRenderables PreDrawViewModels PreDrawViewModel PostDrawViewModel "
							.. "PreDrawPlayerHands PostDrawPlayerHands PreDrawEffects HUDPaintBackground HUDPaint",
						"%S+"
					)
				do
					hook.Add(event, "test", function() list.Add("Calls", "GM:" .. event) end)
				end
				nextFrame()
				expect(string.Explode(" ", takeHere())).to.deepEqual({
					"TranslateFOV",
					"GetViewModelPosition",
					"CalcViewModelView",
					"CalcView",
					"RenderScreen",
					"GM:RenderScene",
					"GM:PostDrawTranslucentRenderables",
					"GM:PreDrawViewModels",
					"ShouldDrawViewModel",
					"GM:PreDrawViewModel",
					"PreDrawViewModel",
					"ViewModelDrawn",
					"GM:PostDrawViewModel",
					"GM:PreDrawPlayerHands",
					"GM:PostDrawPlayerHands",
					"PostDrawViewModel",
					"GM:PreDrawEffects",
					"DoDrawCrosshair",
					"GM:HUDPaintBackground",
					"DrawHUDBackground",
					"DrawHUD",
					"GM:HUDPaint",
				})
			end,
		},
		{
			name = "the view model has its own field of view, which a zoom narrows, and stays in front of a wall",
			func = function()
				local gun, RED = hold(), Color(255, 0, 0)
				gun.PreDrawViewModel = function()
					_G.render.SetColorMaterial()
					_G.render.DrawQuadEasy(EyePos() + Vector(100, 0, 0), Vector(-1, 0, 0), 20, 20, RED)
					return true
				end
				hook.Add("PostDrawOpaqueRenderables", "wall", function()
					_G.render.SetColorMaterial()
					_G.render.DrawQuadEasy(Vector(10, 0, 64), Vector(-1, 0, 0), 99, 99, BLACK)
				end)
				local function expectSide(fov)
					expect(math.sqrt(render():CountPixels(RED))).to.aboutEqual(
						20 / 100 * 80 / math.tan(math.rad(fov / 2)),
						1
					)
				end
				expectSide(50)
				gun.TranslateFOV = function(_, fov) return fov - 20 end
				expectSide(30)
			end,
		},
		{
			name = "the view model is drawn at the right, mirrored if asked, and not for a stock weapon",
			func = function()
				expect(render():CountPixels(BLACK)).to.equal(160 * 120)
				local gun = hold()
				local left, right = span(render())
				expect(left + right).to.beGreaterThan(170)
				gun.ViewModelFlip = true
				local flippedLeft, flippedRight = span(render())
				expect(159 - flippedRight).to.aboutEqual(left, 1)
				expect(159 - flippedLeft).to.aboutEqual(right, 1)
				LocalPlayer():DrawViewModel(false)
				expect(render():CountPixels(BLACK)).to.equal(160 * 120)
			end,
		},
		{
			name = "the world model shows in third person and on the floor, and E picks it up again",
			func = function()
				local gun = hold()
				frisket.Command("thirdperson")
				nextFrame()
				local calls = takeHere()
				expect({ calls:find("DrawWorldModel") ~= nil, calls:find("ViewModelDrawn") }).to.deepEqual({ true })
				frisket.Command("firstperson")
				local take = record.onServer("PlayerDroppedWeapon")
				onServer("Entity(1):DropWeapon()")
				expect({ takeOnServer(), take(), gun:GetOwner() }).to.deepEqual({
					"OnDrop OwnerChanged",
					{ "PlayerDroppedWeapon Player test_gun" },
					NULL,
				})
				frisket.SetCamera(nil, (gun:WorldSpaceCenter() - LocalPlayer():EyePos()):Angle())
				nextFrame()
				expect(takeHere()).to.equal("DrawWorldModel")
				holdDown(KEY_E, 0)
				expect(gun:GetOwner()).to.equal(LocalPlayer())
			end,
		},
		{
			name = "the server calls a method on the client, and stripping tells both",
			func = function()
				hold()
				onServer("Entity(1):GetActiveWeapon():CallOnClient('Echo', 'hello')")
				nextFrame()
				expect(takeHere():match("^%a+")).to.equal("hello")
				LocalPlayer():StripWeapon("test_gun")
				expect({ takeHere(), takeOnServer() }).to.deepEqual({ "OnRemove", "OnRemove" })
			end,
		},
		{
			name = "a tool's variables exist without the tool gun",
			func = function()
				expect(GetConVar("painter_colour"):GetString()).to.equal("teal")
				expect(onServer("return Entity(1):GetInfo('painter_colour')")).to.equal("teal")
			end,
		},
	},
}
