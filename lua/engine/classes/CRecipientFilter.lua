-- A set of players to send something to.

local handles = require("engine.entities.handles")
local recipients = require("engine.players.recipients")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

---@class (partial) CRecipientFilter
local CRecipientFilter = {}

---@param filter CRecipientFilter
---@return table<EntityState, boolean?>
local function membersOf(filter)
	return recipients.filters[filter] or error("Tried to use a NULL CRecipientFilter!", 3)
end

---Adds or removes each player for whom `isMeant` holds.
---@param filter CRecipientFilter
---@param isMember boolean
---@param isMeant? fun(player: PlayerState): boolean
local function mark(filter, isMember, isMeant)
	local members = membersOf(filter)
	for _, player in ipairs(world.players) do
		if not isMeant or isMeant(player) then members[player] = isMember end
	end
end

---@param given Player[]|CRecipientFilter
---@return fun(player: PlayerState): boolean
local function isAmong(given)
	local members = recipients.filters[given]
	if members then
		return function(player) return members[player] or false end
	end
	return function(player) return tables.find(given, handles.entityOf(player)) ~= nil end
end

---@api server (client too) exact
function CRecipientFilter:AddAllPlayers() mark(self, true) end
---@api server (client too) approximate Adds every player.
CRecipientFilter.AddPAS = CRecipientFilter.AddAllPlayers
---@api server (client too) approximate Adds every player.
CRecipientFilter.AddPVS = CRecipientFilter.AddAllPlayers

---@api server (client too) unverified
function CRecipientFilter:RemoveAllPlayers() mark(self, false) end

---@api server (client too) exact
---@param player Player
function CRecipientFilter:AddPlayer(player) mark(self, true, isAmong({ player })) end

---@api server (client too) exact
---@param player Player
function CRecipientFilter:RemovePlayer(player) mark(self, false, isAmong({ player })) end

---@api server unverified
---@param players Player[]|CRecipientFilter
function CRecipientFilter:AddPlayers(players) mark(self, true, isAmong(players)) end

---@api server unverified
---@param players Player[]|CRecipientFilter
function CRecipientFilter:RemovePlayers(players) mark(self, false, isAmong(players)) end

---@api server unverified
---@param team integer
function CRecipientFilter:AddRecipientsByTeam(team)
	mark(self, true, function(player) return player.team == team end)
end

---@api server unverified
---@param team integer
function CRecipientFilter:RemoveRecipientsByTeam(team)
	mark(self, false, function(player) return player.team == team end)
end

---@api server unverified
---@param team integer
function CRecipientFilter:RemoveRecipientsNotOnTeam(team)
	mark(self, false, function(player) return player.team ~= team end)
end

---@api server unverified
---@return Player[]
function CRecipientFilter:GetPlayers()
	local members = membersOf(self)
	return handles.entitiesOf(tables.filter(world.players, function(player) return members[player] end))
end

---@api server unverified
---@return integer
function CRecipientFilter:GetCount() return #CRecipientFilter.GetPlayers(self) end

return CRecipientFilter
