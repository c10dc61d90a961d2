-- `player`.

local check = require("runtime.arguments").check
local handles = require("engine.entities.handles")
local joining = require("engine.players.joining")
local lifecycle = require("engine.entities.lifecycle")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

---@class (partial) PlayerLibrary
local player = {}

---@param test fun(state: PlayerState): any
---@return Player[]
local function find(test)
	return handles.entitiesOf(
		tables.filter(world.players, function(state) return lifecycle.isKnown(state) and test(state) end)
	)
end

---@api shared exact
---@return Player[]
function player.GetAll()
	return find(function() return true end)
end

---@api shared exact
---@return Player[]
function player.GetHumans()
	return find(function(state) return not state.isBot end)
end

---@api shared exact
---@return Player[]
function player.GetBots()
	return find(function(state) return state.isBot end)
end

---@api shared exact
---@param index integer
---@return Player
function player.GetByID(index)
	return find(function(state) return state.index == index end)[1] or handles.NULL
end

---@api shared exact
---@return integer
function player.GetCount() return #player.GetAll() end

---@api server approximate Always 0.
---@return integer
function player.GetCountConnecting() return 0 end

---@api server approximate The bot stands in view, and the game becomes multiplayer.
---@param name string
---@return Player
function player.CreateNextBot(name)
	return handles.entityOf(joining.addBot(check(name, "string", 1, "CreateNextBot")))
end

return player
