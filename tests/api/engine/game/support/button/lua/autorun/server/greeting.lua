if CLIENT then return end
local events = {}
for event in string.gmatch("CreateTeams OnGamemodeLoaded PostGamemodeLoaded Initialize InitPostEntity", "%S+") do
	hook.Add(event, "greeting", function() events[#events + 1] = event end)
end
hook.Add(
	"PlayerInitialSpawn",
	"greeting",
	function(ply) ply:SetNWString("greeting", table.concat(events, " ") .. " PlayerInitialSpawn") end
)
