-- Players coming, spawning and going, with the game's hooks in the game's order. The server's instance does it.

local chat = require("engine.players.chat")
local enums = require("engine.enums")
local events = require("engine.events")
local gameevent = require("engine.libraries.gameevent")
local handles = require("engine.entities.handles")
local identity = require("engine.players.identity")
local inventory = require("engine.weapons.inventory")
local lifecycle = require("engine.entities.lifecycle")
local messages = require("engine.messages")
local native = require("runtime.native")
local places = require("engine.players.places")
local states = require("engine.world.states")
local tables = require("runtime.tables")
local timers = require("engine.timers")
local world = require("engine.world.entities")

local Angle = native.Angle

local joining = {}

local USUAL_SLOTS, MOST_SLOTS = 32, 128
local TICKS_BEFORE_JOINING = 4

---Makes the game multiplayer, with room for so many more. Returns whether they fit.
---@param count integer
---@return boolean
function joining.makeRoom(count)
	local needed = #world.players + count
	world.makeRoomForPlayers(math.min(math.max(needed, USUAL_SLOTS), MOST_SLOTS))
	return needed <= MOST_SLOTS
end

---Brings a player to life. They stay where they stood, wherever the gamemode puts them: the scene says where that is.
---@param player PlayerState
function joining.spawn(player)
	local entity, eyeAngles = handles.entityOf(player), player.eyeAngles
	local origin, angles = world.placeOf(player)
	player.isDead, player.health, player.armor, player.moveType = nil, player.maxHealth, 0, enums.MOVETYPE_WALK
	player.flags = bit.band(player.flags, bit.bnot(enums.FL_FROZEN))
	---@api hook GM:PlayerSelectSpawn server approximate Its answer is ignored: a player spawns where the scene put them.
	events.fire("PlayerSelectSpawn", entity, false)
	---@api hook GM:PlayerSpawn server exact
	inventory.quietly(player, events.fire, "PlayerSpawn", entity, false)
	if player.isRemoved then return end
	world.place(player, origin, angles)
	player.eyeAngles = eyeAngles
	gameevent.announce("player_spawn", { userid = player.userId })
end

---@param name string
---@param address string
function joining.announceConnection(name, address)
	---@api hook GM:PlayerConnect shared exact
	events.fire("PlayerConnect", name, address)
end

---@param player PlayerState
local function join(player)
	local facts = {
		name = player.name,
		userid = player.userId,
		index = player.index - 1,
		networkid = identity.steamId(player),
		bot = player.isBot and 1 or 0,
	}
	local address = identity.address(player)
	joining.announceConnection(player.name, address)
	if player.isBot then messages.to("client", joining).announceConnection(player.name, address) end
	gameevent.announce("player_connect", tables.merge({ address = address }, facts))
	gameevent.announce("player_connect_client", facts)

	lifecycle.initialize(player)
	local entity = handles.entityOf(player)
	---@api hook GM:PlayerAuthed server exact
	events.fire("PlayerAuthed", entity, facts.networkid, identity.uniqueId(player))
	---@api hook GM:PlayerInitialSpawn server exact
	events.fire("PlayerInitialSpawn", entity, false)
	if player.isRemoved then return end
	joining.spawn(player)
	gameevent.announce("player_activate", { userid = player.userId })
	if not player.isBot then gameevent.announce("OnRequestFullUpdate", facts) end
end

---What scripts had set on the player before the server started stays as they set it.
function joining.admitHost()
	local player, changed = world.player, {}
	local fresh = states.asPlayer(states.entity(player.class, player.kind, player.serial, player.index))
	for field, value in next, player do
		if type(value) ~= "table" and fresh[field] ~= nil and fresh[field] ~= value then changed[field] = value end
	end
	-- A server has ticked many times before anyone joins, and gamemodes finish their start-up in those ticks.
	for _ = 1, TICKS_BEFORE_JOINING do
		timers.runDue(true)
	end
	join(player)
	tables.merge(player, changed)
end

---Returns nothing if the game is full.
---@param name? string
---@return PlayerState?
function joining.addBot(name)
	if not joining.makeRoom(1) then return nil end
	local bot = world.createPlayer()
	local number = bot.index - 1
	local traits = identity.ofBot(number)
	bot.isBot, bot.userId, bot.name, bot.ping, bot.botModel =
		true, world.nextUserId, name or traits.name, traits.ping, traits.model
	bot.frags, bot.deaths, world.nextUserId = traits.frags, traits.deaths, world.nextUserId + 1
	local origin, angles = places.before(number)
	world.place(bot, origin, angles)
	bot.eyeAngles = Angle(angles)
	world.setModel(bot, "models/player/" .. traits.model .. ".mdl")
	join(bot)
	return bot
end

---The host cannot leave, since the game would end.
---@param player PlayerState
---@param reason string
function joining.drop(player, reason)
	if player == world.player then
		return native.report("the local player is not kicked, since that would end the game: " .. reason, "standIn")
	end
	---@api hook GM:PlayerDisconnected server exact
	events.fire("PlayerDisconnected", handles.entityOf(player))
	gameevent.announce("player_disconnect", {
		name = player.name,
		userid = player.userId,
		networkid = identity.steamId(player),
		bot = 1,
		reason = reason,
	})
	chat.announce(string.format("%s left the game (%s)", player.name, reason), "joinleave")
	lifecycle.remove(player)
end

return joining
