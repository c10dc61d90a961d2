-- `ents`: making entities, and finding them.

local check = require("runtime.arguments").check
local classLoader = require("engine.class_loader")
local handles = require("engine.entities.handles")
local lifecycle = require("engine.entities.lifecycle")
local native = require("runtime.native")
local numbers = require("engine.numbers")
local physics = require("engine.entities.physics")
local realm = require("engine.realm")
local tables = require("runtime.tables")
local traces = require("engine.entities.traces")
local world = require("engine.world.entities")

local Angle, Vector = native.Angle, native.Vector

---@class (partial) EntsLibrary
local ents = {}

---@api server (client too) approximate Of the engine's classes only props, weapons and some NPCs show anything.
---@param class string
---@return Entity
function ents.Create(class)
	return lifecycle.instantiate(lifecycle.create(string.lower(check(class, "string", 1, "Create"))))
end

---@api client unverified
---@param model? string
---@return Entity
function ents.CreateClientProp(model)
	local state = world.create("class C_PhysPropClientside", "Entity", true)
	if model then world.setModel(state, model) end
	lifecycle.spawn(state)
	return handles.entityOf(state)
end

---@api client exact
---@param class string
---@return Entity
function ents.CreateClientside(class)
	class = check(class, "string", 1, "CreateClientside")
	if not classLoader.hasEntity(class) then error("there is no scripted entity named '" .. class .. "'", 2) end
	return lifecycle.instantiate(world.create(string.lower(class), "Entity", true))
end

---@param test fun(state: EntityState, entity: Entity): boolean
---@return Entity[]
local function find(test)
	return handles.entitiesOf(
		tables.filter(
			world.states,
			function(state) return lifecycle.isKnown(state) and test(state, handles.entityOf(state)) end
		)
	)
end

---@api shared exact
---@return Entity[]
function ents.GetAll()
	return find(function() return true end)
end

---@api shared exact
---@return integer
function ents.GetCount() return #ents.GetAll() end

---Addons tell a first load from a reload by whether `Entity(1)` is there.
---@api shared approximate On the client, a player is NULL while an addon loads, but not while a lone file does.
---@param index integer
---@return Entity
function ents.GetByIndex(index)
	local wanted, isEarly = tonumber(index), world.isLoading and not realm.isServer
	if isEarly and wanted == world.player.index then native.markEarlyPlayer() end
	local knowsPlayers = not isEarly or world.isRunningLoneFile == true
	---@param state EntityState
	---@return boolean
	local function isWanted(state) return state.index == wanted and (state.kind ~= "Player" or knowsPlayers) end
	return wanted ~= -1 and find(isWanted)[1] or handles.NULL
end

---A name may end in `*`.
---@param field "class"|"name"|"modelPath"
---@param wanted string
---@return Entity[]
local function findBy(field, wanted)
	local start = string.match(string.lower(wanted), "^(.*)%*$")
	return find(function(state)
		local name = string.lower(state[field] or "")
		return name == string.lower(wanted) or start ~= nil and string.sub(name, 1, #start) == start
	end)
end

---@api shared exact
---@param class string
---@return Entity[]
function ents.FindByClass(class) return findBy("class", (check(class, "string", 1, "FindByClass"))) end

---@api shared unverified
---@param name string
---@return Entity[]
function ents.FindByName(name) return findBy("name", (check(name, "string", 1, "FindByName"))) end

---@api shared unverified
---@param model string
---@return Entity[]
function ents.FindByModel(model) return findBy("modelPath", (check(model, "string", 1, "FindByModel"))) end

---@api shared exact
---@param center Vector
---@param radius number
---@return Entity[]
function ents.FindInSphere(center, radius)
	return find(
		function(_, entity) return entity:IsValid() and entity:NearestPoint(center):Distance(center) <= radius end
	)
end

---@api shared exact
---@param a Vector
---@param b Vector
---@return Entity[]
function ents.FindInBox(a, b)
	local low, high = numbers.corners(a, b)
	return find(function(_, entity)
		local mins, maxs = entity:WorldSpaceAABB()
		for axis = 1, 3 do
			if maxs[axis] < low[axis] or mins[axis] > high[axis] then return false end
		end
		return entity:IsValid()
	end)
end

---@api shared unverified
---@param apex Vector
---@param direction Vector
---@param range number
---@param cosine number
---@return Entity[]
function ents.FindInCone(apex, direction, range, cosine)
	return find(function(_, entity)
		local offset = entity:WorldSpaceCenter() - apex
		return entity:IsValid() and offset:Length() <= range and offset:GetNormalized():Dot(direction) >= cosine
	end)
end

---@api server approximate The same as `GetCount`.
ents.GetEdictCount = ents.GetCount
---@api server approximate Finds every entity.
ents.FindInPVS = ents.GetAll

---@api shared approximate The stage has no entities of its own.
---@return nil
function ents.GetMapCreatedEntity() return nil end

---@api shared approximate Goes by bounding boxes.
---@param start Vector
---@param finish Vector
---@param mins? Vector
---@param maxs? Vector
---@return Entity[]
function ents.FindAlongRay(start, finish, mins, maxs)
	return find(function(state, entity)
		if not entity:IsValid() then return false end
		local low, high = entity:WorldSpaceAABB()
		local isBody = physics.isSolid(state) or state.kind == "Player"
		return isBody
			and traces.enterTurnedBox(
					start,
					finish - start,
					Vector(),
					Angle(),
					low - (maxs or Vector()),
					high - (mins or Vector())
				)
				~= nil
	end)
end

return ents
