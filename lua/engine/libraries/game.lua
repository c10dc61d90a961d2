-- `game`: a single-player game on the stage.

local ammo = require("engine.ammo")
local check = require("runtime.arguments").check
local handles = require("engine.entities.handles")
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

---@api shared approximate Always true.
---@return boolean
function game.SinglePlayer() return true end

---@api shared approximate Always false.
---@return boolean
function game.IsDedicated() return false end

---@api shared approximate Always 1.
---@return integer
function game.MaxPlayers() return 1 end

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
function game.CleanUpMap() end

---@api shared approximate Nothing is removed.
function game.RemoveRagdolls() end

---@api server (client too) approximate The command is not run.
function game.ConsoleCommand() end

return game
