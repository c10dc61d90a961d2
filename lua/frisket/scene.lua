-- Frisket's own additions, for setting a scene from `--exec` or a test.

local check = require("runtime.arguments").check
local commands = require("engine.commands")
local handles = require("engine.entities.handles")
local inventory = require("engine.weapons.inventory")
local joining = require("engine.players.joining")
local lifecycle = require("engine.entities.lifecycle")
local realms = require("runtime.realms")
local remote = require("engine.remote")
local server = require("engine.server")
local spawning = require("engine.entities.spawning")
local views = require("engine.views")
local world = require("engine.world.entities")

---@class (partial) FrisketLibrary
local frisket = {}

---Moves the player so that their eyes are the camera. What is left out stays.
---@api client exact
---@param origin? Vector
---@param angles? Angle
---@param fov? number
function frisket.SetCamera(origin, angles, fov)
	origin, angles =
		origin and check(origin, "Vector", 1, "SetCamera"), angles and check(angles, "Angle", 2, "SetCamera")
	views.placeEyes(origin, angles, fov and check(fov, "number", 3, "SetCamera"))
end

---Spawns an entity with both its halves. Without a place, it goes where the spawn menu would put it.
---@api client exact
---@param class string
---@param origin? Vector
---@param angles? Angle
---@return Entity
function frisket.Spawn(class, origin, angles)
	class = check(class, "string", 1, "Spawn")
	if not spawning.knows(class) then error("there is no entity class named '" .. class .. "'", 2) end
	return spawning.spawn(
		class,
		origin and check(origin, "Vector", 2, "Spawn"),
		angles and check(angles, "Angle", 3, "Spawn")
	)
end

---Types a line into the console. What only the server can do happens in the next frame.
---@api client exact
---@param line string
function frisket.Command(line) commands.type(check(line, "string", 1, "Command")) end

---Another player joins, and stands in view. It makes the game multiplayer.
---@api client exact
---@param name? string
---@return Player
function frisket.AddBot(name)
	local bot = realms.twin(server.start(), joining).addBot(name and check(name, "string", 1, "AddBot"))
	if not bot then error("the game is full", 2) end
	lifecycle.receiveEntities()
	return handles.entityOf(bot)
end

---The player holds a weapon, already drawn, whatever the gamemode's rules say.
---@api client exact
---@param class string
---@return Weapon
function frisket.Give(class)
	local name = string.lower(check(class, "string", 1, "Give"))
	if not inventory.knows(name) then error("there is no weapon named '" .. class .. "'", 2) end
	inventory.putInHand(name)
	return handles.entityOf(inventory.list(world.player, name)[1]) --[[@as Weapon]]
end

---Runs Lua on the server, and returns copies of what it returns.
---@api client exact
---@param code string
---@return any ...
function frisket.OnServer(code)
	local results =
		realms.twin(server.start(), remote).evaluatePacked(check(code, "string", 1, "OnServer"), "frisket.OnServer")
	lifecycle.receiveEntities()
	return remote.unpack(results)
end

return frisket
