-- The console, the keys that are bound to it, and the chat.
local record = include("support/record.lua")
local nextFrame, onServer = record.nextFrame, frisket.OnServer

local function tap(key)
	frisket.Press(key)
	frisket.Release(key)
end

local function countIn(frame, color, left, top, right, bottom)
	local count = 0
	for y = top, bottom - 1 do
		for x = left, right - 1 do
			count = count + (frame:Pixel(x, y) == color and 1 or 0)
		end
	end
	return count
end

local function render() return frisket.Render({ width = 640, height = 360, world = "none" }) end

return {
	groupName = "the console",
	cases = {
		{
			name = "Escape opens the pause menu, which a script can hide or refuse",
			func = function()
				frisket.Press(KEY_ESCAPE)
				expect(gui.IsGameUIVisible()).to.equal(true)
				gui.HideGameUI()
				expect(gui.IsGameUIVisible()).to.equal(false)
				frisket.Release(KEY_ESCAPE)
				hook.Add("OnPauseMenuShow", "own menu", function() return false end)
				frisket.Press(KEY_ESCAPE)
				expect(gui.IsGameUIVisible()).to.equal(false)
			end,
		},
		{
			name = "a line splits at semicolons and spaces, but not inside quotes",
			func = function()
				local calls = {}
				concommand.Add("note", function(_, _, words, text) calls[#calls + 1] = { words, text } end)
				frisket.Command('note a "b; c" "" ;NOTE; hostname My server')
				expect(calls).to.deepEqual({ { { "a", "b; c", "" }, 'a "b; c" ""' }, { {}, "" } })
				expect(GetHostName()).to.equal("My server")
			end,
		},
		{
			name = "the server's commands and its hearing of a variable wait a frame",
			func = function()
				onServer([[
	Heard = {}
	concommand.Add("pay", function(caller, _, words) table.insert(Heard, caller:Nick() .. words[1]) end)
	CreateConVar("rate", "1")
	cvars.AddChangeCallback("rate", function(_, _, new) table.insert(Heard, new) end)
]])
				frisket.Command("pay 5; rate 2")
				expect(onServer("return Heard")).to.deepEqual({})
				nextFrame()
				expect(onServer("return Heard")).to.deepEqual({ "Player5", "2" })
			end,
		},
		{
			name = "F1 to F4 reach the server, and so do keys and buttons",
			func = function()
				local take = record.onServer("ShowHelp ShowTeam ShowSpare1 ShowSpare2 KeyPress KeyRelease")
				for _, key in ipairs({ KEY_F1, KEY_F2, KEY_F3, KEY_F4, KEY_R }) do
					tap(key)
				end
				nextFrame()
				expect(take()).to.deepEqual({
					"ShowHelp Player",
					"ShowTeam Player",
					"ShowSpare1 Player",
					"ShowSpare2 Player",
					"KeyPress Player " .. IN_RELOAD,
					"KeyRelease Player " .. IN_RELOAD,
				})
			end,
		},
		{
			name = "TAB, Q and C last while they are held, and a key can be bound anew",
			func = function()
				local take = record.here(
					"ScoreboardShow ScoreboardHide OnSpawnMenuOpen OnSpawnMenuClose OnContextMenuOpen OnContextMenuClose"
				)
				tap(KEY_TAB)
				tap(KEY_Q)
				frisket.Command("unbind c; bind [ +menu_context")
				tap(KEY_C)
				frisket.Press(KEY_LBRACKET)
				expect(take()).to.deepEqual({
					"ScoreboardShow",
					"ScoreboardHide",
					"OnSpawnMenuOpen",
					"OnSpawnMenuClose",
					"OnContextMenuOpen",
				})
				expect({
					input.LookupBinding("+menu_context"),
					input.LookupKeyBinding(KEY_F4),
					input.GetKeyCode("uparrow"),
				}).to.deepEqual({ "[", "gm_showspare2", KEY_UP })
				for key = KEY_0, MOUSE_LEFT do
					expect(input.GetKeyCode(input.GetKeyName(key))).to.equal(key)
				end
			end,
		},
		{
			name = "the engine has commands to set a scene",
			func = function()
				local me, take = LocalPlayer(), record.onServer("CanPlayerSuicide")
				frisket.Command(
					"hurtme 30; give weapon_357; use weapon_357; setpos 1 2 3; impulse 100; noclip; bot; lua_run SetGlobalInt('a', 4)"
				)
				frisket.Advance(0.05)
				expect({ me:Health(), me:GetActiveWeapon():GetClass(), me:GetPos(), me:FlashlightIsOn() }).to.deepEqual({
					70,
					"weapon_357",
					Vector(1, 2, 3),
					true,
				})
				expect({ me:GetMoveType(), player.GetCount(), GetGlobalInt("a") }).to.deepEqual({
					MOVETYPE_NOCLIP,
					2,
					4,
				})
				frisket.Command("kill")
				nextFrame()
				expect({ me:Alive(), me:Frags(), take() }).to.deepEqual({ false, -1, { "CanPlayerSuicide Player" } })
			end,
		},
		{
			name = "Y opens the chat, and what is typed goes through the server and back",
			func = function()
				onServer(
					"hook.Add('PlayerSay', 'shout', function(_, text) return text == 'secret' and '' or string.upper(text) end)"
				)
				local take = record.here("StartChat ChatTextChanged FinishChat OnPlayerChat GetTeamColor")
				tap(KEY_Y)
				expect(LocalPlayer():IsTyping()).to.beTrue()
				frisket.Type("hi\n")
				frisket.Command("say secret")
				frisket.Advance(0.05)
				expect(take()).to.deepEqual({
					"StartChat false",
					"ChatTextChanged h",
					"ChatTextChanged hi",
					"FinishChat",
					"ChatTextChanged ",
					"OnPlayerChat Player HI false false",
					"GetTeamColor Player",
				})
				expect(LocalPlayer():IsTyping()).to.beFalse()
			end,
		},
		{
			name = "chat lines are drawn in their colours inside the box, wrap, fade, and can be hidden",
			func = function()
				local RED, GREEN = Color(255, 0, 0), Color(0, 255, 0)
				render()
				chat.AddText(RED, string.rep("MMM ", 8), GREEN, "MMM")
				local x, y = chat.GetChatBoxPos()
				local width, height = chat.GetChatBoxSize()
				local frame = render()
				expect(frame:CountPixels(GREEN)).to.beGreaterThan(20)
				expect(frame:CountPixels(RED) / frame:CountPixels(GREEN)).to.aboutEqual(8, 1)
				expect(countIn(frame, RED, x, y, x + width, y + height)).to.equal(frame:CountPixels(RED))
				hook.Add("HUDShouldDraw", "test", function(name)
					if name == "CHudChat" then return false end
				end)
				expect(render():CountPixels(RED)).to.equal(0)
				hook.Remove("HUDShouldDraw", "test")
				frisket.Advance(12)
				expect(render():CountPixels(Color(0, 0, 0))).to.equal(640 * 360)
			end,
		},
		{
			name = "the server prints to the chat and to the centre",
			func = function()
				local take = record.here("ChatText")
				onServer("Entity(1):ChatPrint('one') PrintMessage(HUD_PRINTCENTER, 'MMMM')")
				local frame = render()
				expect(take()).to.deepEqual({ "ChatText 0  one none" })
				expect(countIn(frame, color_white, 260, 120, 380, 160)).to.beGreaterThan(50)
			end,
		},
		{
			name = "a notification shows at the right for its time, and a progress bar until it is killed",
			func = function()
				local GREEN = Color(0, 255, 0)
				notification.AddLegacy("MMMM", NOTIFY_ERROR, 1)
				expect(countIn(render(), color_white, 480, 160, 620, 215)).to.beGreaterThan(50)
				frisket.Advance(1)
				expect(render():CountPixels(Color(0, 0, 0))).to.equal(640 * 360)
				notification.AddProgress("job", "MMMMMMMM", 1)
				local full = render():CountPixels(GREEN)
				notification.AddProgress("job", "MMMMMMMM", 0.25)
				expect(render():CountPixels(GREEN) / full).to.aboutEqual(0.25, 0.02)
				notification.Kill("job")
				frisket.Advance(0.9)
				expect(render():CountPixels(GREEN)).to.equal(0)
			end,
		},
		{
			name = "a loop that waits on SysTime ends in a few hundred turns, and drawing keeps the clock fine",
			func = function()
				local deadline, turns = SysTime() + 0.02, 0
				while SysTime() < deadline do
					turns = turns + 1
				end
				expect(turns).to.beBetween(200, 300)
				local elapsed
				hook.Add("HUDPaint", "test", function()
					local start = SysTime()
					for _ = 1, 500 do
						surface.SetDrawColor(255, 255, 255)
						surface.DrawRect(0, 0, 1, 1)
						elapsed = SysTime() - start
					end
				end)
				render()
				expect(elapsed).to.aboutEqual(500e-6, 1e-6)
			end,
		},
	},
}
