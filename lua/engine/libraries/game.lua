-- `game`: a listen server on the stage.

local ammo = require("engine.ammo")
local check = require("runtime.arguments").check
local commands = require("engine.commands")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local joining = require("engine.players.joining")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

---@class (partial) GameLibrary
local game = {}

---@api shared exact
---@return Entity
function game.GetWorld() return handles.entityOf(world.worldspawn) end

---@api shared exact
---@return string[]
function game.GetAmmoTypes() return ammo.names() end

---@api shared unverified
---@param id integer
---@return string?
function game.GetAmmoName(id) return ammo.names()[id] end

---@api shared unverified
---@param name string
---@return integer
function game.GetAmmoID(name) return ammo.idOf(check(name, "string", 1, "GetAmmoID")) end

---@api shared approximate Only the name is real.
---@param id integer
---@return AmmoData?
function game.GetAmmoData(id)
	local name = ammo.names()[id]
	return name
		and { name = name, maxcarry = game.GetAmmoMax(), plydmg = 0, npcdmg = 0, force = 0, dmgtype = 0, flags = 0 }
end

---@api shared approximate Always 9999.
---@return integer
function game.GetAmmoMax() return 9999 end

---@api shared approximate Always 0.
---@return integer
function game.GetAmmoPlayerDamage() return 0 end

---@api shared approximate Always 0.
---@return integer
function game.GetAmmoNPCDamage() return 0 end

---@api shared approximate Always 0.
---@return integer
function game.GetAmmoForce() return 0 end

---@api shared approximate Always 0.
---@return integer
function game.GetAmmoDamageType() return 0 end

---@api shared approximate Always false.
---@return boolean
function game.IsDedicated() return false end

---@api shared approximate Always 1.
---@return integer
function game.GetTimeScale() return 1 end

---@api shared approximate Always 1.
---@return integer
function game.GetSkillLevel() return 1 end

---@api server (client too) approximate Always 1.
---@return integer
function game.GetMapVersion() return 1 end

---@api shared approximate Always "frisket_stage".
---@return string
function game.GetMap() return "frisket_stage" end

---@api shared approximate Always "loopback".
---@return string
function game.GetIPAddress() return "loopback" end

---@api shared approximate The stage has no 3D skybox.
function game.Get3DSkyboxInfo() end

---@api shared approximate The engine's decals and particle systems are not drawn.
function game.AddParticles() end

---@api shared approximate The engine's decals and particle systems are not drawn.
function game.AddDecal() end

---@api shared approximate Nothing is removed.
function game.RemoveRagdolls() end

---@api shared approximate True until there is a bot.
---@return boolean
function game.SinglePlayer() return world.maxPlayers == 1 end

---@api shared approximate 1, or at least 32 once there is a bot.
---@return integer
function game.MaxPlayers() return world.maxPlayers end

---@api server (client too) approximate Takes effect at once.
---@param line string
function game.ConsoleCommand(line) commands.runLine(check(line, "string", 1, "ConsoleCommand")) end

---@api shared approximate Fires its hooks, and removes nothing, so that the scene stays as it was set.
---@param _keepsClients? boolean
---@param _kept? string[]
---@param callback? fun()
function game.CleanUpMap(_keepsClients, _kept, callback)
	---@api hook GM:PreCleanupMap shared approximate Fired in the realm that cleans up.
	events.fire("PreCleanupMap")
	---@api hook GM:PostCleanupMap shared approximate Fired in the realm that cleans up.
	events.fire("PostCleanupMap")
	if callback then callback() end
end

---@api server approximate Always the stage.
---@return string
function game.GetMapNext() return game.GetMap() end

---@api server approximate The stage is the only map.
function game.LoadNextMap() end

---@api server approximate The clock's speed is not changed.
function game.SetTimeScale() end

---@api server unverified
---@param id integer|string
---@param reason? string
function game.KickID(id, reason)
	for _, player in ipairs(tables.copy(world.players)) do
		if tonumber(id) == player.userId then joining.drop(player, reason or "No reason given") end
	end
end

return game
