-- Hurting and killing, as far as a HUD can see it. It happens on the server.

local CTakeDamageInfo = require("engine.classes.CTakeDamageInfo")
local enums = require("engine.enums")
local events = require("engine.events")
local gameevent = require("engine.libraries.gameevent")
local handles = require("engine.entities.handles")
local inventory = require("engine.weapons.inventory")
local lifecycle = require("engine.entities.lifecycle")
local physics = require("engine.entities.physics")
local world = require("engine.world.entities")

local factsOf = CTakeDamageInfo.factsOf

local damage = {}

---Damage from nobody comes from the world.
---@param info CTakeDamageInfo
---@return Entity attacker
---@return Entity inflictor
local function sourceOf(info)
	local facts = factsOf(info)
	local attacker = facts.attacker or world.worldspawn
	return handles.entityOf(attacker), handles.entityOf(facts.inflictor or attacker)
end

---@param victim EntityState
---@param info CTakeDamageInfo
local function announceKill(victim, info)
	local attacker, inflictor = sourceOf(info)
	gameevent.announce("entity_killed", {
		entindex_killed = victim.index,
		entindex_attacker = attacker:EntIndex(),
		entindex_inflictor = inflictor:EntIndex(),
		damagebits = factsOf(info).types,
	})
end

---@param player PlayerState
---@param info? CTakeDamageInfo None for a death that nobody hears of.
function damage.kill(player, info)
	if player.isDead then return end
	local entity = handles.entityOf(player)
	player.health = math.min(player.health, 0)
	if info then
		local attacker, inflictor = sourceOf(info)
		-- `DoPlayerDeath` may itself kill, and must not be run again for that.
		player.isDead = true
		---@api hook GM:DoPlayerDeath server approximate The player already counts as dead.
		events.fire("DoPlayerDeath", entity, attacker, info)
		---@api hook GM:PlayerDeathSound server exact
		events.fire("PlayerDeathSound", entity)
		---@api hook GM:PlayerDeath server exact
		events.fire("PlayerDeath", entity, inflictor, attacker)
		announceKill(player, info)
	else
		player.isDead = true
		---@api hook GM:PlayerSilentDeath server exact
		events.fire("PlayerSilentDeath", entity)
	end
	-- A hook may have brought them back.
	if not player.isDead then return end
	if player.dropsWeapon and player.activeWeapon then inventory.drop(player, player.activeWeapon) end
	inventory.strip(player)
	---@api hook GM:PostPlayerDeath server exact
	events.fire("PostPlayerDeath", entity)
end

---@param player PlayerState
---@param info CTakeDamageInfo
---@return boolean
local function hurtPlayer(player, info)
	if not world.isInPlay(player) or bit.band(player.flags, enums.FL_GODMODE) ~= 0 then return false end
	local entity, attacker = handles.entityOf(player), sourceOf(info)
	---@api hook GM:PlayerShouldTakeDamage server exact
	if events.fire("PlayerShouldTakeDamage", entity, attacker) == false then return false end
	---@api hook GM:HandlePlayerArmorReduction server exact
	events.fire("HandlePlayerArmorReduction", entity, info)
	local amount = factsOf(info).amount
	if amount <= 0 then return false end
	player.health = player.health - math.floor(amount)
	local source = handles.find(attacker) --[[@as PlayerState?]]
	gameevent.announce("player_hurt", {
		userid = player.userId,
		health = math.max(player.health, 0),
		attacker = source and source.userId or 0,
		priority = 5,
	})
	---@api hook GM:PlayerHurt server exact
	events.fire("PlayerHurt", entity, attacker, player.health, amount)
	if player.health <= 0 then damage.kill(player, info) end
	return true
end

---@param npc EntityState
---@param info CTakeDamageInfo
local function hurtNpc(npc, info)
	npc.health = npc.health - math.floor(factsOf(info).amount)
	if npc.health > 0 then return end
	---@api hook GM:OnNPCKilled server approximate The NPC is then removed, and leaves no ragdoll.
	events.fire("OnNPCKilled", handles.entityOf(npc), sourceOf(info))
	announceKill(npc, info)
	lifecycle.remove(npc)
end

---@param victim EntityState
---@param info CTakeDamageInfo
function damage.deal(victim, info)
	local entity, isTaken = handles.entityOf(victim), true
	---@api hook GM:EntityTakeDamage server exact
	if events.fire("EntityTakeDamage", entity, info) == true or victim.isRemoved then return end
	if victim.kind == "Player" then
		isTaken = hurtPlayer(victim --[[@as PlayerState]], info)
	elseif victim.isScripted then
		---@api hook ENT:OnTakeDamage server (client too) exact
		events.send(entity, "ENT", "OnTakeDamage", info)
	elseif victim.kind == "NPC" then
		hurtNpc(victim, info)
	end
	---@api hook GM:PostEntityTakeDamage server exact
	if not victim.isRemoved then events.fire("PostEntityTakeDamage", entity, info, isTaken) end
end

---For the client, whose objects the server cannot read.
---@param victim EntityState
---@param facts DamageFacts
function damage.dealFacts(victim, facts) damage.deal(victim, CTakeDamageInfo.from(facts)) end

---Damage that a trace carried, which counts for more or less by where it hit.
---@param victim EntityState
---@param info CTakeDamageInfo
---@param trace TraceResult
function damage.dealAlong(victim, info, trace)
	local entity = handles.entityOf(victim)
	if victim.kind == "Player" then
		---@api hook GM:PlayerTraceAttack shared approximate Fired on the server alone.
		if events.fire("PlayerTraceAttack", entity, info, trace.Normal, trace) == true then return end
		handles.playerOf(entity).lastHitGroup = trace.HitGroup
		---@api hook GM:ScalePlayerDamage shared approximate Fired on the server alone.
		if events.fire("ScalePlayerDamage", entity, trace.HitGroup, info) == true then return end
	elseif victim.kind == "NPC" then
		---@api hook GM:ScaleNPCDamage server unverified
		events.fire("ScaleNPCDamage", entity, trace.HitGroup, info)
	end
	damage.deal(victim, info)
end

---Hurts all within a radius, the less the further they are.
---@param info CTakeDamageInfo
---@param center Vector
---@param radius number
function damage.spread(info, center, radius)
	for _, state in ipairs(world.list()) do
		local isBody = not state.isRemoved
			and not state.isClientOnly
			and (state.kind == "Player" or physics.isSolid(state))
		local distance = isBody and handles.entityOf(state):NearestPoint(center):Distance(center) or radius
		if distance < radius then
			local share = CTakeDamageInfo.from(factsOf(info))
			share:ScaleDamage(1 - distance / radius)
			share:SetDamagePosition(center)
			damage.deal(state, share)
		end
	end
end

return damage
