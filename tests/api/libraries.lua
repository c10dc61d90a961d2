local flat = include("standard/support/flat.lua")

---A function that notes its calls, and the list of their arguments.
local function recorder()
	local calls = stub()
	return function(...) calls(...) end, calls.callHistory
end

local cases = {
	{ name = "a hook gets the arguments, is replaced by its name, and can be removed", func = function()
		hook.Add("Event", "name", function() return "old" end)
		hook.Add("Event", "name", function(a, b) return a + b, 2, 3, 4, 5, 6, 7 end)
		expect({ hook.Run("Event", 10, 20) }).to.deepEqual({ 30, 2, 3, 4, 5, 6 })
		hook.Remove("Event", "name")
		expect(hook.Run("Event", 10, 20)).to.beNil()
	end },
	{ name = "false ends an event, and nil leaves it to the gamemode", func = function()
		local fallback = { Event = function(_, value) return "gamemode", value end }
		hook.Add("Event", "name", function(value) return value end)
		expect({ hook.Call("Event", fallback, false) }).to.deepEqual({ false })
		expect({ hook.Call("Event", fallback) }).to.deepEqual({ "gamemode" })
	end },
	{ name = "an object as a hook's name comes first in the arguments, while it is valid", func = function()
		local panel, record, calls = vgui.Create("Panel"), recorder()
		hook.Add("Event", panel, record)
		hook.Run("Event", 1)
		panel:Remove()
		hook.Run("Event", 2)
		expect(calls).to.deepEqual({ { panel, 1 } })
		expect(next(hook.GetTable().Event)).to.beNil()
	end },
	{ name = "a frame runs its hooks in the game's order", func = function()
		local seen, order = {}, {
			"Think", "PreRender", "RenderScene", "PreDrawSkyBox", "PostDraw2DSkyBox", "PostDrawSkyBox",
			"PreDrawOpaqueRenderables", "PostDrawOpaqueRenderables", "PreDrawTranslucentRenderables",
			"PostDrawTranslucentRenderables", "PreDrawViewModels", "PreDrawEffects", "RenderScreenspaceEffects",
			"PostDrawEffects", "PreDrawHUD", "HUDPaintBackground", "HUDPaint", "HUDDrawScoreBoard", "PostDrawHUD",
			"DrawOverlay", "PostRenderVGUI", "PostRender",
		}
		for _, event in ipairs(order) do hook.Add(event, "test", function() seen[#seen + 1] = event end) end
		flat.render()
		expect(seen).to.deepEqual(order)
	end },
	{ name = "PreRender, RenderScene and HUDShouldDraw can each keep the HUD away", func = function()
		local record, calls = recorder()
		hook.Add("HUDPaint", "test", record)
		for event, answer in pairs({ PreRender = true, RenderScene = true, HUDShouldDraw = false }) do
			hook.Add(event, "test", function() return answer end)
			flat.render()
			hook.Remove(event, "test")
		end
		flat.render()
		expect(#calls).to.equal(1)
	end },

	{ name = "a timer repeats on the simulated clock, and is then gone", func = function()
		local start, times = CurTime(), {}
		timer.Create("test", 0.1, 2, function() times[#times + 1] = math.Round(CurTime() - start, 3) end)
		frisket.Advance(0.15)
		expect(timer.RepsLeft("test")).to.equal(1)
		expect(timer.TimeLeft("test")).to.aboutEqual(0.05)
		frisket.Advance(0.2)
		expect({ times, timer.Exists("test") }).to.deepEqual({ { 0.1, 0.2 }, false })
	end },
	{ name = "a timer without delay waits for the next frame", func = function()
		local record, calls = recorder()
		timer.Simple(0, record)
		expect(#calls).to.equal(0)
		frisket.Advance(0.1)
		expect(#calls).to.equal(1)
	end },
	{ name = "an endless timer can be paused, adjusted and removed", func = function()
		local record, calls = recorder()
		local function countAfter(change, ...)
			change("test", ...)
			frisket.Advance(0.21)
			return #calls
		end
		expect(countAfter(timer.Create, 0.1, 0, record)).to.equal(2)
		expect(countAfter(timer.Pause)).to.equal(2)
		expect(countAfter(timer.UnPause)).to.equal(4)
		expect(countAfter(timer.Adjust, 0.15)).to.equal(5)
		expect(countAfter(timer.Remove)).to.equal(5)
	end },

	{ name = "include looks beside the file that is loading", func = function()
		local record, calls = recorder()
		hook.Add("Included", "test", record)
		include("support/nested/outer.lua")
		expect(calls).to.deepEqual({ { "inner" }, { "outer" } })
	end },
	{ name = "CompileString speaks GLua, and can return its error", func = function()
		local source = [[
			local sum = 0
			for i = 1, 4 do if i != 2 && !(i == 3) then continue end sum = sum + i end
			return sum // A comment.
		]]
		expect(CompileString(source, "test")()).to.equal(5)
		expect(CompileString("return +", "test", false)).to.beA("string")
	end },

	{ name = "files in DATA are written, appended to, renamed and deleted", func = function()
		file.Write("Note.txt", "one\0")
		file.Append("note.txt", "two")
		expect({ file.Read("note.txt", "DATA"), file.Read("data/note.txt", "GAME") })
			.to.deepEqual({ "one\0two", "one\0two" })
		file.Rename("note.txt", "moved.txt")
		expect({ file.Exists("note.txt", "DATA"), file.Size("moved.txt", "DATA") }).to.deepEqual({ false, 7 })
		file.Delete("moved.txt")
		expect(file.Read("moved.txt", "DATA")).to.beNil()
	end },
	{ name = "Write needs the folder to exist, and an extension that the game allows", func = function()
		for _, name in ipairs({ "absent/note.txt", "script.lua" }) do
			file.Write(name, "text")
			expect(file.Exists(name, "DATA")).to.beFalse()
		end
	end },
	{ name = "Find lists files and folders apart, by a wildcard", func = function()
		file.CreateDir("found/inner")
		for _, name in ipairs({ "b.txt", "a.txt", "c.dat" }) do file.Write("found/" .. name, "") end
		expect({ file.Find("found/*", "DATA") }).to.deepEqual({ { "a.txt", "b.txt", "c.dat" }, { "inner" } })
		expect((file.Find("found/*.txt", "DATA", "namedesc"))).to.deepEqual({ "b.txt", "a.txt" })
		expect(file.IsDir("found/inner", "DATA")).to.beTrue()
	end },
	{ name = "a File writes and reads little-endian numbers", func = function()
		local output = file.Open("numbers.dat", "wb", "DATA")
		output:WriteShort(-2)
		output:WriteULong(0x01020304)
		output:WriteFloat(1.5)
		output:Close()
		expect(file.Read("numbers.dat")).to.equal("\254\255" .. "\4\3\2\1" .. "\0\0\192\63")
		local input = file.Open("numbers.dat", "rb", "DATA")
		expect({ input:ReadShort(), input:ReadULong(), input:ReadFloat(), input:EndOfFile() })
			.to.deepEqual({ -2, 0x01020304, 1.5, true })
	end },

	{ name = "JSON carries tables, vectors and angles there and back", func = function()
		local value = { list = { 1, 2.5, "a\"\n" }, flag = false, place = Vector(1, 2, 3), turn = Angle(4, 5, 6) }
		expect(util.JSONToTable(util.TableToJSON(value))).to.deepEqual(value)
		expect(util.JSONToTable('{"7": "\\u00e9"}')).to.deepEqual({ [7] = "é" })
		expect(util.JSONToTable("{broken")).to.beNil()
	end },
	{ name = "CRC and Base64 give the standard answers", func = function()
		expect(util.CRC("123456789")).to.equal("3421780262")
		expect({ util.Base64Encode("fooba", true), util.Base64Decode("Zm9vYg==") }).to.deepEqual({ "Zm9vYmE=", "foob" })
	end },
	{ name = "KeyValuesToTable reads nested blocks, with keys in lower case", func = function()
		expect(util.KeyValuesToTable('"Root" { "Name" "text" "Inner" { "Count" "2" } }'))
			.to.deepEqual({ name = "text", inner = { count = 2 } })
	end },

	{ name = "a convar converts its value, keeps to its limits, and reverts", func = function()
		local convar = CreateClientConVar("test_size", "2.5", false, false, "Help", 0, 10)
		expect({ convar:GetFloat(), convar:GetInt(), convar:GetString(), convar:GetBool() })
			.to.deepEqual({ 2.5, 2, "2.5", true })
		convar:SetInt(99)
		expect(GetConVar("test_size"):GetInt()).to.equal(10)
		convar:Revert()
		expect({ cvars.Number("test_size"), cvars.Number("test_absent", 7) }).to.deepEqual({ 2.5, 7 })
	end },
	{ name = "a change callback hears of changes, until it is removed", func = function()
		local record, calls = recorder()
		CreateClientConVar("test_mode", "a")
		cvars.AddChangeCallback("test_mode", record, "test")
		RunConsoleCommand("test_mode", "b")
		RunConsoleCommand("test_mode", "b")
		cvars.RemoveChangeCallback("test_mode", "test")
		RunConsoleCommand("test_mode", "c")
		expect(calls).to.deepEqual({ { "test_mode", "a", "b" } })
	end },
	{ name = "a console command gets the player and its arguments", func = function()
		local record, calls = recorder()
		concommand.Add("test_command", record)
		LocalPlayer():ConCommand('test_command one "two words"')
		frisket.Advance(0)
		expect({ unpack(calls[1], 1, 3) }).to.deepEqual({ LocalPlayer(), "test_command", { "one", "two words" } })
	end },

	{ name = "strings split, trim and replace without patterns", func = function()
		expect(string.Explode(".", "a..b")).to.deepEqual({ "a", "", "b" })
		expect(string.Explode("%s+", "a  b", true)).to.deepEqual({ "a", "b" })
		expect({ string.Trim(" a b\n"), string.TrimLeft("..a.", "."), string.Replace("1.5%", ".", "%") })
			.to.deepEqual({ "a b", "a.", "1%5%" })
		expect({ string.Left("hello", 2), string.Right("hello", 2), ("hello")[2] }).to.deepEqual({ "he", "lo", "e" })
	end },
	{ name = "strings format numbers, times and paths for a HUD", func = function()
		expect({ string.Comma(-1234567), string.ToMinutesSeconds(125), string.NiceTime(7200) })
			.to.deepEqual({ "-1,234,567", "02:05", "2 hours" })
		expect(string.FormattedTime(90.5, "%02i:%02i:%02i")).to.equal("01:30:50")
		expect(string.FormattedTime(3690.5)).to.deepEqual({ h = 1, m = 1, s = 30, ms = 50 })
		local path = "a/b.c/d.png"
		expect({ path:GetPathFromFilename(), path:GetFileFromFilename(), path:GetExtensionFromFilename() })
			.to.deepEqual({ "a/b.c/", "d.png", "png" })
	end },
	{ name = "utf8 counts characters, not bytes", func = function()
		expect({ utf8.len("aЖ€"), utf8.sub("aЖ€", 2, 2), utf8.char(0x20AC) }).to.deepEqual({ 3, "Ж", "€" })
		expect({ utf8.sub("aЖ€", 1, 1), utf8.sub("aЖ€", -2), utf8.sub("aЖ€", 4) }).to.deepEqual({ "a", "Ж€", "" })
		expect({ utf8.len("a\255") }).to.deepEqual({ false, 2 })
	end },
	{ name = "utf8.offset counts the characters after its start, unlike Lua 5.3's", func = function()
		local text = "aЖ€z"
		expect({ utf8.offset(text, 1), utf8.offset(text, 2), utf8.offset(text, 1, 4) }).to.deepEqual({ 2, 4, 7 })
		expect({ utf8.offset(text, -1), utf8.offset(text, 0, 5) }).to.deepEqual({ 4, 4 })
		expect(utf8.offset(text, 4)).to.beNil()
	end },
	{ name = "table.insert returns the index", func = function()
		local list = { "a" }
		expect({ table.insert(list, "c"), table.insert(list, 2, "b") }).to.deepEqual({ 2, 2 })
		expect(list).to.deepEqual({ "a", "b", "c" })
	end },
	{ name = "table.Copy is deep, and keeps metatables and cycles", func = function()
		local original = { color = Color(1, 2, 3) }
		original.self = original
		local copy = table.Copy(original)
		copy.color.r = 9
		expect({ original.color.r, IsColor(copy.color), rawequal(copy.self, copy) }).to.deepEqual({ 1, true, true })
	end },
	{ name = "tables merge, search and sort", func = function()
		expect(table.Merge({ a = { x = 1 }, b = 1 }, { a = { y = 2 }, b = 2 }))
			.to.deepEqual({ a = { x = 1, y = 2 }, b = 2 })
		expect({ table.Count({ 1, a = 2 }), table.KeyFromValue({ a = 2 }, 2), table.HasValue({ 1 }, 2) })
			.to.deepEqual({ 2, "a", false })
		local rows = { { n = 1 }, { n = 3 }, { n = 2 } }
		table.SortByMember(rows, "n")
		expect(rows).to.deepEqual({ { n = 3 }, { n = 2 }, { n = 1 } })
		local keys = {}
		for key in SortedPairsByValue({ a = 3, b = 1, c = 2 }) do keys[#keys + 1] = key end
		expect(keys).to.deepEqual({ "b", "c", "a" })
	end },
	{ name = "numbers round, clamp, approach and remap", func = function()
		expect({ math.Round(2.5), math.Round(-2.5), math.Round(1.256, 2), math.Truncate(-1.29, 1) })
			.to.deepEqual({ 3, -2, 1.26, -1.2 })
		expect({ math.Clamp(5, 0, 3), math.Approach(5, 0, 2), math.Approach(5, 6, -2), math.Remap(15, 10, 20, 0, 4) })
			.to.deepEqual({ 3, 3, 6, 2 })
		expect({ Lerp(0.25, 4, 8), Lerp(2, 4, 8), math.NormalizeAngle(270), math.AngleDifference(10, 350) })
			.to.deepEqual({ 5, 8, -90, 20 })
	end },
	{ name = "every easing runs from 0 to 1, and each Out mirrors its In", func = function()
		for shape in ("Sine Quad Cubic Quart Quint Expo Circ Back Elastic Bounce"):gmatch("%a+") do
			for _, kind in ipairs({ "In", "Out", "InOut" }) do
				expect(math.ease[kind .. shape](0)).to.aboutEqual(0)
				expect(math.ease[kind .. shape](1)).to.aboutEqual(1)
			end
			expect(math.ease["Out" .. shape](0.3)).to.aboutEqual(1 - math.ease["In" .. shape](0.7))
		end
		expect(math.ease.InCubic(0.5)).to.equal(0.125)
	end },
	{ name = "types have the game's names and numbers", func = function()
		for value, expected in pairs({
			[Vector()] = { "Vector", 10 }, [Angle()] = { "Angle", 11 }, [Matrix()] = { "VMatrix", 29 },
			[Color(0, 0, 0)] = { "table", 5 }, [LocalPlayer()] = { "Player", 9 },
			[Material("color")] = { "IMaterial", 21 },
		}) do
			expect({ type(value), TypeID(value) }).to.deepEqual(expected)
		end
	end },
	{ name = "list.Get gives a copy", func = function()
		list.Set("Test", "key", { 1 })
		list.Get("Test").key[1] = 2
		expect(list.Get("Test")).to.deepEqual({ key = { 1 } })
	end },

	{ name = "a key is down until released, and runs its binding", func = function()
		local record, calls = recorder()
		hook.Add("ScoreboardShow", "test", record)
		frisket.Press(KEY_TAB)
		flat.render()
		expect({ input.IsKeyDown(KEY_TAB), LocalPlayer():KeyDown(IN_SCORE), #calls }).to.deepEqual({ true, true, 1 })
		frisket.Release(KEY_TAB)
		expect({ input.IsKeyDown(KEY_TAB), LocalPlayer():KeyDown(IN_SCORE) }).to.deepEqual({ false, false })
	end },
	{ name = "PlayerBindPress can swallow a binding", func = function()
		hook.Add("PlayerBindPress", "test", function(_, binding) return binding == "+jump" end)
		frisket.Press(KEY_SPACE)
		expect({ input.IsKeyDown(KEY_SPACE), LocalPlayer():KeyDown(IN_JUMP) }).to.deepEqual({ true, false })
	end },
	{ name = "the mouse has a position and buttons", func = function()
		frisket.MoveMouse(12, 34)
		frisket.Press(MOUSE_RIGHT)
		expect({ input.GetCursorPos() }).to.deepEqual({ 12, 34 })
		expect({ input.IsMouseDown(MOUSE_RIGHT), input.IsMouseDown(MOUSE_LEFT) }).to.deepEqual({ true, false })
	end },
	{ name = "the player starts alive and armed, and a HUD reads what a test sets", func = function()
		local player = LocalPlayer()
		expect({ player:Alive(), player:Health(), IsValid(player:GetActiveWeapon()) }).to.deepEqual({ true, 100, true })
		player:SetHealth(25)
		player:SetArmor(10)
		local frame = flat.paint(function() flat.fill(flat.RED, 0, 0, player:Health(), player:Armor()) end)
		expect(flat.area(frame)).to.equal("25x10 at 0,0")
		player:Kill()
		expect(player:Alive()).to.beFalse()
	end },
	{ name = "a weapon has a clip, and the player its ammunition", func = function()
		local player = LocalPlayer()
		local weapon = player:Give("weapon_357")
		player:SelectWeapon("weapon_357")
		player:SetAmmo(12, "357")
		expect({ player:GetActiveWeapon(), weapon:GetMaxClip1(), player:GetAmmoCount(weapon:GetPrimaryAmmoType()) })
			.to.deepEqual({ weapon, 6, 12 })
	end },
	{ name = "Steam ids convert both ways", func = function()
		expect(util.SteamIDTo64("STEAM_0:1:7099")).to.equal("76561197960279927")
		expect(util.SteamIDFrom64("76561197960279927")).to.equal("STEAM_0:1:7099")
		expect(util.SteamIDTo64("BOT")).to.equal("0")
	end },
	{ name = "the client finds a console variable that only the server creates", func = function()
		frisket.Load("support/server_variable")
		expect(GetConVar("test_server_only"):GetInt()).to.equal(7)
	end },
	{ name = "characters are friends or enemies by class", func = function()
		expect({ IsFriendEntityName("npc_alyx"), IsEnemyEntityName("npc_alyx"), IsEnemyEntityName("npc_zombie") })
			.to.deepEqual({ true, false, true })
	end },
	{ name = "a team has a name, a colour and its players", func = function()
		team.SetUp(3, "Reds", flat.RED)
		LocalPlayer():SetTeam(3)
		expect({ team.GetName(LocalPlayer():Team()), team.GetColor(3), team.GetPlayers(3) })
			.to.deepEqual({ "Reds", flat.RED, { LocalPlayer() } })
	end },
}

return { groupName = "libraries", beforeEach = flat.render, cases = cases }
