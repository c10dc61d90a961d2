-- The game's small global helpers.

---@api shared value
vector_origin = Vector(0, 0, 0)
---@api shared value
vector_up = Vector(0, 0, 1)
---@api shared value
angle_zero = Angle(0, 0, 0)

---@api shared exact
Format = string.format
---@api shared unverified
IncludeCS = include

---@api shared exact
---@param condition any
---@param ifTrue any
---@param ifFalse any
---@return any
function Either(condition, ifTrue, ifFalse)
	if condition then return ifTrue end
	return ifFalse
end

---@api shared exact
---@param fraction number
---@param from any
---@param to any
---@return any
function Lerp(fraction, from, to)
	if fraction > 1 then return to end
	if fraction < 0 then return from end
	return from + (to - from) * fraction
end

---@type table<number, string?>
local ORDINAL_ENDINGS = { "st", "nd", "rd" }

---@api shared exact
---@param number number
---@return string
function STNDRD(number) return number % 100 - number % 10 ~= 10 and ORDINAL_ENDINGS[number % 10] or "th" end

---@api shared exact
---@param frequency number
---@param origin number
---@param limit number
---@param offset number
---@return number
function TimedSin(frequency, origin, limit, offset)
	return origin + math.sin(frequency * 2 * math.pi * CurTime() + offset) * (limit - origin) / 2
end

---@api shared exact
---@param frequency number
---@param origin number
---@param limit number
---@param offset number
---@return number
function TimedCos(frequency, origin, limit, offset) return TimedSin(frequency, origin, limit, offset + math.pi / 2) end

---@api shared exact
---@param low? number
---@param high? number
---@return Vector
function VectorRand(low, high)
	low, high = low or -1, high or 1
	return Vector(math.Rand(low, high), math.Rand(low, high), math.Rand(low, high))
end

---@api shared exact
---@param low? number
---@param high? number
---@return Angle
function AngleRand(low, high)
	return Angle(
		math.Rand(low or -90, high or 90),
		math.Rand(low or -180, high or 180),
		math.Rand(low or -180, high or 180)
	)
end

---@api shared unverified
---@param source AnyTable
---@param indent? integer
---@param done? table<AnyTable, boolean?>
function PrintTable(source, indent, done)
	indent, done = indent or 0, done or {}
	done[source] = true
	for key, value in pairs(source) do
		local label = string.rep("\t", indent)
			.. (isstring(key) and '["' .. key .. '"]' or "[" .. tostring(key) .. "]")
		if istable(value) and not done[value] then
			MsgN(label, ":")
			PrintTable(value, indent + 2, done)
			done[value] = nil
		else
			MsgN(label, "\t=\t", value)
		end
	end
end

---@api shared exact
---@param path string
---@return string
function Model(path) return path end

---@api shared exact
---@param path string
---@return string
function Sound(path) return path end

---@api shared unverified
---@param name string
---@return string
function Particle(name) return name end

---@api shared approximate Always false.
---@return boolean
function IsMounted() return false end

---@api shared exact
---@param entity? Entity
function SafeRemoveEntity(entity)
	if entity and IsValid(entity) then entity:Remove() end
end

---@api shared exact
---@param entity Entity?
---@param delay number
function SafeRemoveEntityDelayed(entity, delay)
	timer.Simple(delay, function() SafeRemoveEntity(entity) end)
end

local FRIENDS = " alyx barney breen citizen dog eli fisherman gman kleiner magnusson monk mossman vortigaunt "
local ENEMIES = [[ antlion antlionguard antlion_worker barnacle combine_s combinedropship combinegunship cscanner
	fastzombie fastzombie_torso headcrab headcrab_black headcrab_fast helicopter hunter manhack metropolice poisonzombie
	rollermine stalker strider turret_floor zombie zombie_torso zombine ]]

---@param class string
---@param names string
---@return boolean
local function isListed(class, names)
	local name = string.match(tostring(class), "^npc_([%w_]+)$")
	return name ~= nil and string.find(names, "%s" .. name .. "%s") ~= nil
end

---@api shared approximate Knows the main characters of Half-Life 2.
---@param class string
---@return boolean
function IsFriendEntityName(class) return isListed(class, FRIENDS) end

---@api shared approximate Knows the main characters of Half-Life 2.
---@param class string
---@return boolean
function IsEnemyEntityName(class) return isListed(class, ENEMIES) end

---@api shared unverified
---@param entities? Entity[]
---@return boolean
function IsTableOfEntitiesValid(entities)
	for _, entity in pairs(entities or {}) do
		if not IsValid(entity) then return false end
	end
	return entities ~= nil
end

return {}
