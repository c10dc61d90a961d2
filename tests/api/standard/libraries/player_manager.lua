-- Player classes and models.

return {
	groupName = "player_manager",
	cases = {
		{
			name = "a class inherits, sets the player up, and has network variables in both realms",
			func = function()
				local register = [[
	local scout = { WalkSpeed = 310, StartArmor = 15 }
	function scout:SetupDataTables() self.Player:NetworkVar("Int", 5, "Stamina") end
	function scout:Describe(greeting) return greeting .. " " .. self.Player:Nick() end
	player_manager.RegisterClass("test_scout", scout, "player_default")
]]
				RunString(register)
				frisket.OnServer(
					register
						.. "player_manager.SetPlayerClass(Entity(1), 'test_scout') "
						.. "player_manager.OnPlayerSpawn(Entity(1)) Entity(1):SetStamina(9)"
				)
				frisket.Advance(0.05)
				local me = LocalPlayer()
				expect({ player_manager.GetPlayerClass(me), player_manager.RunClass(me, "Describe", "Hello") }).to.deepEqual({
					"test_scout",
					"Hello Player",
				})
				expect({ me:GetWalkSpeed(), me:GetRunSpeed(), me:Armor(), me:GetStamina() }).to.deepEqual({
					310,
					600,
					15,
					9,
				})
			end,
		},
		{
			name = "models translate both ways, with a default",
			func = function()
				player_manager.AddValidModel("robot", "models/robot.mdl")
				player_manager.AddValidHands("robot", "models/robot_arms.mdl", 2, "01")
				expect({
					player_manager.TranslatePlayerModel("robot"),
					player_manager.TranslateToPlayerModelName("models/robot.mdl"),
				}).to.deepEqual({ "models/robot.mdl", "robot" })
				expect(player_manager.TranslatePlayerHands("robot")).to.deepEqual({
					model = "models/robot_arms.mdl",
					skin = 2,
					matchBodySkin = false,
					body = "01",
				})
				expect({
					player_manager.TranslatePlayerModel("nobody"),
					player_manager.TranslatePlayerHands("nobody").model,
				}).to.deepEqual({ "models/player/kleiner.mdl", "models/weapons/c_arms_citizen.mdl" })
			end,
		},
	},
}
