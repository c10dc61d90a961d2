-- `team`.
local lib, realm = ...

local DEFAULT_COLOR = Color(255, 255, 100)
local teams = lib.remember({}, 2)

team = {}

---@param id integer
---@param name string
---@param color? Color
---@param isJoinable? boolean
function team.SetUp(id, name, color, isJoinable)
	teams[id] = { Name = name, Color = color or DEFAULT_COLOR, Score = 0, Joinable = isJoinable ~= false }
end
team.SetUp(TEAM_CONNECTING, "Joining/Connecting", nil, false)
team.SetUp(TEAM_UNASSIGNED, "Unassigned", nil, false)
team.SetUp(TEAM_SPECTATOR, "Spectator")

---@return table
function team.GetAllTeams() return teams end

---@param id integer
---@return boolean
function team.Valid(id) return teams[id] ~= nil end

---@param id integer
---@return Color
function team.GetColor(id)
	local color = teams[id] and teams[id].Color or DEFAULT_COLOR
	return Color(color.r, color.g, color.b, color.a)
end

for name, field in pairs({
	GetName = { "Name", "" },
	GetScore = { "Score", 0 },
	Joinable = { "Joinable", false },
	GetClass = { "Class" },
}) do
	team[name] = function(id) return teams[id] and teams[id][field[1]] or field[2] end
end

for _, field in ipairs({ "Color", "Score", "Class" }) do
	team["Set" .. field] = function(id, value)
		if teams[id] then teams[id][field] = value end
	end
end

---@param id integer
---@param points number
function team.AddScore(id, points) team.SetScore(id, team.GetScore(id) + points) end

---@param id integer
---@return Player[]
function team.GetPlayers(id)
	local members = {}
	for _, member in ipairs(player.GetAll()) do
		if member:Team() == id then members[#members + 1] = member end
	end
	return members
end

---@param id integer
---@return integer
function team.NumPlayers(id) return #team.GetPlayers(id) end

for _, tally in ipairs({ "Frags", "Deaths" }) do
	team["Total" .. tally] = function(id)
		local total = 0
		for _, member in ipairs(team.GetPlayers(id)) do
			total = total + member[tally](member)
		end
		return total
	end
end

---The joinable team with the fewest players.
---@return integer
function team.BestAutoJoinTeam()
	local best
	for id, entry in SortedPairs(teams) do
		local isOpen = entry.Joinable and id ~= TEAM_SPECTATOR
		if isOpen and (not best or team.NumPlayers(id) < team.NumPlayers(best)) then best = id end
	end
	return best or TEAM_UNASSIGNED
end

lib.inert(realm, "team.", "SetSpawnPoint GetSpawnPoint GetSpawnPoints")
