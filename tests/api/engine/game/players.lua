-- Players: joining, being hurt, dying, using things and leaving.
local record = include("support/record.lua")
local nextFrame, onServer = record.nextFrame, frisket.OnServer

return {
	groupName = "players",
	cases = {
		{
			name = "a bot joins with the game's hooks in the game's order",
			func = function()
				local take = record.onServer(
					"PlayerConnect PlayerAuthed PlayerInitialSpawn PlayerSelectSpawn PlayerSpawn "
						.. "PlayerLoadout PlayerSetModel WeaponEquip PlayerCanPickupWeapon"
				)
				local arrivals = record.here("NetworkEntityCreated")
				local bot = frisket.AddBot("Zed")
				expect(take()).to.deepEqual({
					"PlayerConnect Zed none",
					"PlayerAuthed Zed BOT " .. bot:UniqueID(),
					"PlayerInitialSpawn Zed false",
					"PlayerSelectSpawn Zed false",
					"PlayerSpawn Zed false",
					"PlayerLoadout Zed",
					"PlayerCanPickupWeapon Zed weapon_smg1",
					"WeaponEquip weapon_smg1 Zed",
					"PlayerSetModel Zed",
				})
				expect(table.HasValue(arrivals(), "NetworkEntityCreated Zed")).to.beTrue()
				expect({ bot:IsBot(), bot:EntIndex(), bot:IsAdmin(), bot:GetActiveWeapon():GetClass() }).to.deepEqual({
					true,
					2,
					false,
					"weapon_smg1",
				})
				expect({ game.SinglePlayer(), game.MaxPlayers(), player.GetCount() }).to.deepEqual({ false, 32, 2 })
				expect({ player.GetHumans(), player.GetBots(), player.GetByID(2), Player(bot:UserID()) }).to.deepEqual({
					{ LocalPlayer() },
					{ bot },
					bot,
					bot,
				})
			end,
		},
		{
			name = "what a test did to the player outlasts the start of the server",
			func = function()
				expect(player.GetCount()).to.equal(1)
				LocalPlayer():SetHealth(20)
				LocalPlayer():SetWalkSpeed(7)
				LocalPlayer():StripWeapons()
				expect({
					onServer(
						"local p = Entity(1) return p:Health(), p:GetWalkSpeed(), #p:GetWeapons(), p:GetRunSpeed()"
					),
				}).to.deepEqual({ 20, 7, 0, 400 })
			end,
		},
		{
			name = "bots differ, and stand in view with the first under the crosshair",
			func = function()
				frisket.Render({ width = 320, height = 180, origin = Vector(50, 20, 64), angles = Angle(0, 130, 0) })
				local seen = {}
				for _ = 1, 7 do
					local bot = frisket.AddBot()
					for _, trait in ipairs({
						bot:Nick(),
						bot:GetModel(),
						"frags " .. bot:Frags(),
						"ping " .. bot:Ping(),
						bot:SteamID64(),
						tostring(bot:GetPos()),
					}) do
						expect(seen[trait]).to.beNil()
						seen[trait] = true
					end
					local spot = bot:EyePos():ToScreen()
					expect(spot.visible and spot.x > 0 and spot.x < 320 and bot:GetPos().z == 0).to.beTrue()
				end
				expect(LocalPlayer():GetEyeTrace().Entity).to.equal(Entity(2))
			end,
		},
		{
			name = "armour takes four fifths of a blow, and hooks can scale or refuse it",
			func = function()
				local take = record.onServer(
					"EntityTakeDamage PlayerShouldTakeDamage HandlePlayerArmorReduction PlayerHurt PostEntityTakeDamage"
				)
				local me = LocalPlayer()
				me:SetArmor(50)
				me:TakeDamage(20)
				expect({ me:Health(), me:Armor() }).to.deepEqual({ 96, 34 })
				expect(take()).to.deepEqual({
					"EntityTakeDamage Player 20",
					"PlayerShouldTakeDamage Player worldspawn",
					"HandlePlayerArmorReduction Player 20",
					"PlayerHurt Player worldspawn 96 4",
					"PostEntityTakeDamage Player 4 true",
				})
				onServer("hook.Add('EntityTakeDamage', 'a', function(_, info) info:ScaleDamage(0.5) end)")
				local fall = DamageInfo()
				fall:SetDamage(20)
				fall:SetDamageType(DMG_FALL)
				me:TakeDamageInfo(fall)
				expect({ me:Health(), me:Armor() }).to.deepEqual({ 86, 34 })
				onServer("Entity(1):GodEnable() Entity(1):TakeDamage(50)")
				expect(me:Health()).to.equal(86)
			end,
		},
		{
			name = "a death is counted and heard, and a click respawns two seconds later",
			func = function()
				local bot, me = frisket.AddBot("Zed"), LocalPlayer()
				local frags, take =
					bot:Frags(),
					record.onServer("DoPlayerDeath PlayerDeathSound PlayerDeath PostPlayerDeath PlayerSpawn")
				local killed
				gameevent.Listen("entity_killed")
				hook.Add(
					"entity_killed",
					"test",
					function(data) killed = { data.entindex_killed, data.entindex_attacker } end
				)
				me:TakeDamage(150, bot)
				expect(take()).to.deepEqual({
					"DoPlayerDeath Player Zed 150",
					"PlayerDeathSound Player",
					"PlayerDeath Player Zed Zed",
					"PostPlayerDeath Player",
				})
				expect({ me:Alive(), me:Deaths(), bot:Frags() - frags, me:GetActiveWeapon() }).to.deepEqual({
					false,
					1,
					1,
					NULL,
				})
				local waiting = record.onServer("PlayerDeathThink")
				frisket.Click(0, 0)
				nextFrame()
				expect({ killed, me:Alive(), waiting() }).to.deepEqual({
					{ 1, 2 },
					false,
					{ "PlayerDeathThink Player" },
				})
				frisket.Advance(2)
				frisket.Click(0, 0)
				nextFrame()
				expect({ me:Alive(), me:Health(), me:GetActiveWeapon():Clip1(), me:GetPos() }).to.deepEqual({
					true,
					100,
					45,
					Vector(),
				})
			end,
		},
		{
			name = "a silent death, a change of team and leaving have their own hooks",
			func = function()
				local bot = frisket.AddBot("Zed")
				local take, lines =
					record.onServer("PlayerSilentDeath PlayerDeath PlayerChangedTeam PlayerDisconnected"),
					record.here("ChatText EntityRemoved")
				onServer("Entity(2):KillSilent() Entity(2):SetTeam(3) Entity(2):Kick('rude')")
				nextFrame()
				expect(take()).to.deepEqual({
					"PlayerSilentDeath Zed",
					"PlayerChangedTeam Zed 1001 3",
					"PlayerDisconnected Zed",
				})
				expect(lines()).to.deepEqual({
					"EntityRemoved weapon_smg1 false",
					"EntityRemoved Zed false",
					"ChatText 0  Zed left the game (rude) joinleave",
				})
				expect({ IsValid(bot), player.GetCount() }).to.deepEqual({ false, 1 })
			end,
		},
		{
			name = "a blast hurts less with distance, and an NPC that dies is gone",
			func = function()
				local near, far =
					frisket.Spawn("npc_citizen", Vector(300, 0, 0)), frisket.Spawn("npc_zombie", Vector(363, 0, 0))
				expect({ near:IsNPC(), near:Health(), far:GetMaxHealth() }).to.deepEqual({ true, 40, 50 })
				local take = record.onServer("OnNPCKilled")
				onServer("util.BlastDamage(Entity(1), Entity(1), Vector(300, 0, 10), 100, 60)")
				expect({ IsValid(near), far:Health(), LocalPlayer():Health() }).to.deepEqual({ false, 20, 100 })
				expect(take()).to.deepEqual({ "OnNPCKilled npc_citizen Player Player" })
			end,
		},
		{
			name = "E uses what is in reach, once or all the while",
			func = function()
				frisket.Load("support/button")
				local button = frisket.Spawn("test_button", Vector(300, 0, 64))
				nextFrame()
				local function uses(seconds)
					local before = button:GetUses()
					frisket.Press(KEY_E)
					frisket.Advance(seconds)
					frisket.Release(KEY_E)
					frisket.Advance(0.05)
					return button:GetUses() - before
				end
				expect(uses(0.1)).to.equal(0)
				button:SetPos(Vector(80, 0, 64))
				expect(uses(0.1)).to.equal(6)
				button:SetUseType(SIMPLE_USE)
				expect(uses(0.1)).to.equal(1)
				onServer("hook.Add('PlayerUse', 'locked', function() return false end)")
				expect(uses(0.1)).to.equal(0)
			end,
		},
		{
			name = "an entity takes damage and inputs",
			func = function()
				frisket.Load("support/button")
				local button = frisket.Spawn("test_button", Vector(300, 0, 64))
				local take = record.onServer("AcceptInput")
				button:TakeDamage(7)
				button:Input("Add", LocalPlayer(), nil, 3)
				button:Fire("Kill", nil, 0.5)
				frisket.Advance(0.4)
				expect({ button:GetUses(), take() }).to.deepEqual({
					10,
					{ "AcceptInput test_button Add Player NULL 3" },
				})
				frisket.Advance(0.2)
				expect(button).to.beInvalid()
			end,
		},
		{
			name = "an addon that a test loads sees the player join, though the server runs already",
			func = function()
				onServer("")
				frisket.Load("support/button")
				nextFrame()
				expect(LocalPlayer():GetNWString("greeting")).to.equal(
					"CreateTeams OnGamemodeLoaded PostGamemodeLoaded Initialize InitPostEntity PlayerInitialSpawn"
				)
			end,
		},
		{
			name = "a user command carries the keys, and a hook can take them away",
			func = function()
				local seen = {}
				hook.Add("CreateMove", "test", function(command)
					seen = { command:KeyDown(IN_FORWARD), command:GetForwardMove() > 0 }
					command:RemoveKey(IN_FORWARD)
					command:AddKey(IN_JUMP)
					command:SetViewAngles(Angle(0, 45, 0))
				end)
				onServer(
					"hook.Add('StartCommand', 'a', function(_, command) Buttons = command:GetButtons() end) "
						.. "hook.Add('Move', 'a', function(_, move) Jumps = move:KeyPressed(IN_JUMP) end)"
				)
				frisket.Press(KEY_W)
				nextFrame()
				expect({ seen, LocalPlayer():EyeAngles() }).to.deepEqual({ { true, true }, Angle(0, 45, 0) })
				expect({ onServer("return Buttons, Jumps") }).to.deepEqual({ IN_JUMP, true })
			end,
		},
	},
}
