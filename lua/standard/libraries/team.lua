-- `team`.

require("standard.classes.Color")

---@class (partial) TeamLibrary
local team = {}
_G.team = team

---@class Team
---@field Name string
---@field Color Color
---@field Score number
---@field Joinable boolean
---@field Class? string[]

local DEFAULT_COLOR = Color(255, 255, 100)
---@type table<integer, Team?>
local teams = {}

---Scores are networked, under the names that the game gives them.
---@param id integer
---@return string
local function scoreKey(id) return "Team." .. tostring(id) .. ".Score" end

---@api shared exact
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

---@api shared exact
---@return table<integer, Team?>
function team.GetAllTeams() return teams end

---@api shared exact
---@param id integer
---@return boolean
function team.Valid(id) return teams[id] ~= nil end

---@api shared exact
---@param id integer
---@return string
function team.GetName(id) return teams[id] and teams[id].Name or "" end

---@api shared exact
---@param id integer
---@return boolean
function team.Joinable(id) return teams[id] and teams[id].Joinable or false end

---@api shared exact
---@param id integer
---@return Color
function team.GetColor(id)
	local color = teams[id] and teams[id].Color or DEFAULT_COLOR
	return Color(color.r, color.g, color.b, color.a)
end

---@api shared exact
---@param id integer
---@param color Color
---@return Color|false
function team.SetColor(id, color)
	local entry = teams[id]
	if entry then entry.Color = color end
	return entry ~= nil and color
end

---@api shared exact
---@param id integer
---@return string|string[]|nil
function team.GetClass(id) return teams[id] and teams[id].Class end

---@api shared exact
---@param id integer
---@param class string|string[]
function team.SetClass(id, class)
	if teams[id] then teams[id].Class = type(class) == "table" and class or { class } end
end

---@api shared exact
---@param id integer
---@return number
function team.GetScore(id) return GetGlobalInt(scoreKey(id), 0) end

---@api shared exact
---@param id integer
---@param score number
function team.SetScore(id, score) SetGlobalInt(scoreKey(id), score) end

---@api shared exact
---@param id integer
---@param points number
function team.AddScore(id, points) team.SetScore(id, team.GetScore(id) + points) end

---@api shared exact
---@param id integer
---@return Player[]
function team.GetPlayers(id)
	local members = {}
	for _, member in ipairs(player.GetAll()) do
		if member:Team() == id then members[#members + 1] = member end
	end
	return members
end

---@api shared exact
---@param id integer
---@return integer
function team.NumPlayers(id) return #team.GetPlayers(id) end

---@param id integer
---@param method "Frags"|"Deaths"
---@return integer
local function total(id, method)
	local sum = 0
	for _, member in ipairs(team.GetPlayers(id)) do
		sum = sum + member[method](member)
	end
	return sum
end

---@api shared exact
---@param id integer
---@return integer
function team.TotalFrags(id) return total(id, "Frags") end

---@api shared exact
---@param id integer
---@return integer
function team.TotalDeaths(id) return total(id, "Deaths") end

---The joinable team with the fewest players.
---@api shared exact
---@return integer
function team.BestAutoJoinTeam()
	local best
	for id, entry in SortedPairs(teams) do
		local isOpen = entry.Joinable and id ~= TEAM_SPECTATOR
		if isOpen and (not best or team.NumPlayers(id) < team.NumPlayers(best)) then best = id end
	end
	return best or TEAM_UNASSIGNED
end

---@api shared approximate There are no spawn points.
function team.SetSpawnPoint() end

---@api shared approximate There are no spawn points.
function team.GetSpawnPoint() end

---@api shared approximate There are no spawn points.
function team.GetSpawnPoints() end

return team, { [teams] = 2 }
