-- The entities that exist. Both realms share their states, and only the network variables in them have two sides.

local checkpoint = require("runtime.checkpoint")
local enums = require("runtime.host").constants
local native = require("runtime.native")
local states = require("engine.world.states")
local tables = require("runtime.tables")
local typeName = require("runtime.arguments").typeName

local Vector = native.Vector

---@class World
---@field states EntityState[] Oldest first.
---@field made integer How many there have been.
---@field nextIndex integer
---@field worldspawn EntityState
---@field player PlayerState The one at the keyboard, who hosts the game.
---@field players PlayerState[] By their indices.
---@field maxPlayers integer
---@field nextUserId integer
---@field fieldsOnClient fun(state: EntityState): ScriptedClass?
---@field isRunningLoneFile? boolean
---@field isLoading? boolean While scripts load, when the game's client has no entity yet.
local world = checkpoint.track({ states = {}, made = 0, nextIndex = 0, maxPlayers = 1, nextUserId = 3 }, 5)

---@param class string
---@param kind EntityKind
---@param isClientOnly? boolean
---@return EntityState
function world.create(class, kind, isClientOnly)
	world.made = world.made + 1
	local state = states.entity(class, kind, world.made, isClientOnly and -1 or world.nextIndex)
	if not isClientOnly then world.nextIndex = world.nextIndex + 1 end
	table.insert(world.states, state)
	return state
end

---A copy of the list, so that entities may come and go while it is walked.
---@return EntityState[]
function world.list() return tables.copy(world.states) end

---Whether its bones, and its origin, are its parent's.
---@param state EntityState
---@return boolean
function world.isMerged(state) return state.parent ~= nil and bit.band(state.effects, enums.EF_BONEMERGE) ~= 0 end

---What a child's origin and angles are relative to.
---@param child EntityState
---@return Vector
---@return Angle
local function frameOf(child)
	if child.anchor then return child.anchor.locate(child) end
	return world.placeOf(assert(child.parent))
end

---@param state EntityState
---@return Vector
---@return Angle
function world.placeOf(state)
	if not state.parent then return state.origin, state.angles end
	if world.isMerged(state) then return world.placeOf(state.parent) end
	return native.LocalToWorld(state.origin, state.angles, frameOf(state))
end

---While the client overrides where an entity is drawn, that is where it says it is.
---@param state EntityState
---@param isOnClient boolean
---@return Vector
---@return Angle
function world.shownAt(state, isOnClient)
	local origin, angles = world.placeOf(state)
	if not isOnClient then return origin, angles end
	-- The game keeps these two in the entity's Lua table, and its engine looks for them there.
	local fields = world.fieldsOnClient(state)
	local ownOrigin, ownAngles = fields and fields.m_RenderOrigin, fields and fields.m_RenderAngles
	return typeName(ownOrigin) == "Vector" and ownOrigin or origin,
		typeName(ownAngles) == "Angle" and ownAngles or angles
end

---@param state EntityState
---@param origin Vector
---@param angles Angle
function world.place(state, origin, angles)
	if state.parent then
		origin, angles = native.WorldToLocal(origin, angles, frameOf(state))
	end
	state.origin, state.angles = origin, angles
end

---The box that the entity collides with, in its own space.
---@param state EntityState
---@return Vector
---@return Vector
function world.boundsOf(state)
	if state.mins and state.maxs then return state.mins, state.maxs end
	if not state.model then return Vector(), Vector() end
	return state.model.mins * state.scale, state.model.maxs * state.scale
end

---@param player PlayerState
---@return EntityState
function world.viewEntityOf(player)
	return player.viewEntity and not player.viewEntity.isRemoved and player.viewEntity or player
end

---Whether a player has a body: they are neither dead nor watching.
---@param player PlayerState
---@return boolean
function world.isInPlay(player) return not player.isDead and player.observerMode == enums.OBS_MODE_NONE end

---@param state EntityState
---@param path string
function world.setModel(state, path)
	if state.modelPath == path then return end
	state.modelPath, state.model = path, path ~= "" and native.SetModel(path) or nil
end

---A player's or a weapon's model is loaded when it is first needed: most pictures show neither.
---@param state EntityState
---@return ModelInfo?
function world.modelOf(state)
	if not state.model and state.modelPath and state.modelPath ~= "" then
		state.model = native.SetModel(state.modelPath)
	end
	return state.model
end

world.worldspawn = world.create("worldspawn", "Entity")
world.worldspawn.isSpawned = true
world.player = states.asPlayer(world.create("player", "Player"))
world.players = { world.player }

---Players have the lowest indices, so any other entity that has one of those gets a new one.
---@param count integer
function world.makeRoomForPlayers(count)
	if count <= world.maxPlayers then return end
	world.maxPlayers, world.nextIndex = count, math.max(world.nextIndex, count + 1)
	for _, state in ipairs(world.states) do
		if state.kind ~= "Player" and state.index > 0 and state.index <= count then
			state.index, world.nextIndex = world.nextIndex, world.nextIndex + 1
		end
	end
end

---There must be room.
---@return PlayerState
function world.createPlayer()
	local index = 1
	while world.players[index] and world.players[index].index == index do
		index = index + 1
	end
	world.made = world.made + 1
	local player = states.asPlayer(states.entity("player", "Player", world.made, index))
	table.insert(world.states, player)
	table.insert(world.players, index, player)
	return player
end

return world
