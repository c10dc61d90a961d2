-- What one entity does to another: damage, bullets, use and inputs. It is the server's doing, whichever realm asks.

local bullets = require("engine.weapons.bullets")
local check = require("runtime.arguments").check
local CTakeDamageInfo = require("engine.classes.CTakeDamageInfo")
local damage = require("engine.entities.damage")
local enums = require("engine.enums")
local handles = require("engine.entities.handles")
local inputs = require("engine.entities.inputs")
local realm = require("engine.realm")
local realms = require("runtime.realms")
local server = require("engine.server")
local timers = require("engine.timers")

local stateOf, find = handles.stateOf, handles.find

---@class (partial) Entity
local Entity = {}

---@api server (client too) approximate Nothing is pushed, and props do not break.
---@param info CTakeDamageInfo
function Entity:TakeDamageInfo(info)
	if realm.isServer then
		return damage.deal(stateOf(self), check(info, "CTakeDamageInfo", 1, "TakeDamageInfo"))
	end
	realms.twin(server.start(), damage).dealFacts(stateOf(self), CTakeDamageInfo.factsOf(info))
end

---@api server (client too) approximate Nothing is pushed, and props do not break.
---@param amount number
---@param attacker? Entity
---@param inflictor? Entity
function Entity:TakeDamage(amount, attacker, inflictor)
	Entity.TakeDamageInfo(
		self,
		CTakeDamageInfo.of(
			check(amount, "number", 1, "TakeDamage"),
			enums.DMG_GENERIC,
			find(attacker),
			find(inflictor)
		)
	)
end

---@api shared approximate Nothing is pushed, and props do not break.
---@param info CTakeDamageInfo
---@param trace TraceResult
function Entity:DispatchTraceAttack(info, trace)
	if realm.isServer then damage.dealAlong(stateOf(self), info, trace) end
end

---@api shared approximate Neither tracers nor impacts are drawn, and the local player is never hit.
---@param bullet Bullet
function Entity:FireBullets(bullet) bullets.fire(stateOf(self), check(bullet, "table", 1, "FireBullets")) end

---@api server (client too) unverified
---@param activator? Entity
---@param caller? Entity
---@param useType? integer
---@param value? number
function Entity:Use(activator, caller, useType, value)
	realms
		.twin(server.start(), inputs)
		.use(stateOf(self), find(activator), find(caller), useType or enums.USE_ON, value or 0)
end

---@api server (client too) exact
---@param useType integer
function Entity:SetUseType(useType) stateOf(self).useType = check(useType, "number", 1, "SetUseType") end

---@api server (client too) approximate Of the engine's own inputs, only `Use` and `Kill` do anything.
---@param name string
---@param activator? Entity
---@param caller? Entity
---@param value? string|number|boolean
function Entity:Input(name, activator, caller, value)
	realms
		.twin(server.start(), inputs)
		.send(stateOf(self), check(name, "string", 1, "Input"), find(activator), find(caller), value)
end

---@api server (client too) approximate Of the engine's own inputs, only `Use` and `Kill` do anything.
---@param name string
---@param value? string|number|boolean
---@param delay? number
---@param activator? Entity
---@param caller? Entity
function Entity:Fire(name, value, delay, activator, caller)
	local target = stateOf(self)
	name = check(name, "string", 1, "Fire")
	timers.add(nil, tonumber(delay) or 0, 1, function()
		if not target.isRemoved then
			Entity.Input(self, name, activator, caller, value ~= nil and tostring(value) or nil)
		end
	end)
end

---@api server approximate Only the stage and solid entities are in the way.
---@param target Entity
---@return boolean
function Entity:Visible(target) return self:IsLineOfSightClear(target) end
---@api server approximate Only the stage and solid entities are in the way.
Entity.VisibleVec = Entity.Visible

return Entity
