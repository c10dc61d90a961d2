-- Bullets: a trace for each, a callback, and on the server the damage. Neither tracers nor impacts are drawn.

local ammo = require("engine.ammo")
local CTakeDamageInfo = require("engine.classes.CTakeDamageInfo")
local damage = require("engine.entities.damage")
local enums = require("engine.enums")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local native = require("runtime.native")
local realm = require("engine.realm")
local traces = require("engine.entities.traces")

local Vector = native.Vector

local bullets = {}

local LONGEST_RANGE, MOST_PELLETS = 56756, 255

---From -1 to 1, mostly near 0, and the same in both realms.
---@param seed string
---@return number
local function scatter(seed)
	local hash = assert(tonumber(native.util.CRC(native.util.CRC(seed))))
	return hash % 65536 / 65536 + math.floor(hash / 65536) / 65536 - 1
end

---@param bullet Bullet
---@param pellet integer
---@return Vector
local function directionOf(bullet, pellet)
	local aim, spread, seed =
		bullet.Dir or Vector(), bullet.Spread or Vector(), native.FrameNumber() .. "/" .. pellet
	local frame = aim:Angle()
	return (aim:GetNormalized() + frame:Right() * spread.x * scatter(seed .. "x") + frame:Up() * spread.y * scatter(
		seed .. "y"
	)):GetNormalized()
end

---@param shooter EntityState
---@param bullet Bullet
---@param pellet integer
local function firePellet(shooter, bullet, pellet)
	local start, direction = bullet.Src or Vector(), directionOf(bullet, pellet)
	local ignored = { handles.entityOf(shooter), handles.entityOf(shooter.owner), bullet.IgnoreEntity }
	local trace = traces.run({
		start = start,
		endpos = start + direction * (bullet.Distance or LONGEST_RANGE),
		filter = ignored,
	})
	local attacker = handles.find(bullet.Attacker) or shooter
	local held = (shooter --[[@as PlayerState]]).activeWeapon
	local info = CTakeDamageInfo.of(
		bullet.Damage or 1,
		enums.DMG_BULLET,
		attacker,
		handles.find(bullet.Inflictor) or shooter
	)
	local facts = CTakeDamageInfo.factsOf(info)
	facts.position, facts.force, facts.weapon, facts.ammoType =
		trace.HitPos, direction * (bullet.Force or 1), held, ammo.idOf(bullet.AmmoType or "")
	local verdict = bullet.Callback and bullet.Callback(handles.entityOf(attacker), trace, info)
	---@api hook SWEP:DoImpactEffect shared approximate The engine's own effect is not drawn, whatever it returns.
	if held and trace.Hit then
		events.send(handles.entityOf(held), "SWEP", "DoImpactEffect", trace, enums.DMG_BULLET)
	end
	local victim = realm.isServer and trace.HitNonWorld and handles.find(trace.Entity)
	if victim and not (type(verdict) == "table" and verdict.damage == false) then
		damage.dealAlong(victim, info, trace)
	end
end

---@param shooter EntityState
---@param bullet Bullet
function bullets.fire(shooter, bullet)
	local held = (shooter --[[@as PlayerState]]).activeWeapon
	if held then held.lastShot = native.CurTime() end
	---@api hook GM:EntityFireBullets shared approximate What it changes in the bullet counts, whatever it returns.
	if events.fire("EntityFireBullets", handles.entityOf(shooter), bullet) == false then return end
	for pellet = 1, math.floor(math.min(tonumber(bullet.Num) or 1, MOST_PELLETS)) do
		if not shooter.isRemoved then firePellet(shooter, bullet, pellet) end
	end
end

return bullets
