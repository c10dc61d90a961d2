-- `team`.

return {
	groupName = "team",
	cases = {
		{
			name = "a score is a networked global, even for a team that was never set up",
			func = function()
				team.SetScore(7, 3)
				team.AddScore(7, 2)
				expect({ team.GetScore(7), GetGlobalInt("Team.7.Score"), team.GetScore(8) }).to.deepEqual({
					5,
					5,
					0,
				})
			end,
		},
		{
			name = "a team keeps its colour and its classes",
			func = function()
				local red = Color(255, 0, 0)
				team.SetUp(1, "Red", color_white, false)
				expect({ team.SetColor(1, red), team.SetColor(2, red), team.GetAllTeams()[1].Color }).to.deepEqual({
					red,
					false,
					red,
				})
				team.SetClass(1, "soldier")
				expect(team.GetClass(1)).to.deepEqual({ "soldier" })
				expect({ team.Valid(1), team.Valid(2), team.Joinable(1), team.Joinable(TEAM_SPECTATOR) }).to.deepEqual({
					true,
					false,
					false,
					true,
				})
			end,
		},
		{
			name = "totals are over the members, and the emptiest team is best",
			func = function()
				local member = LocalPlayer()
				team.SetUp(1, "Red", color_white)
				team.SetUp(2, "Blue", color_white)
				member:SetTeam(1)
				member:SetFrags(4)
				member:SetDeaths(6)
				expect({ team.NumPlayers(1), team.TotalFrags(1), team.TotalDeaths(1), team.TotalFrags(2) }).to.deepEqual({
					1,
					4,
					6,
					0,
				})
				expect(team.BestAutoJoinTeam()).to.equal(2)
			end,
		},
	},
}
