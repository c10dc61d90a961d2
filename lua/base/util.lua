-- The parts of `util` that need no world.
local lib, client = ...

local floor = math.floor

util.tobool = tobool

local ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

---@param bytes string
---@param onOneLine? boolean
---@return string
function util.Base64Encode(bytes, onOneLine)
	local text = bytes:gsub("..?.?", function(group)
		local a, b, c = group:byte(1, 3)
		local bits, digits = a * 65536 + (b or 0) * 256 + (c or 0), ""
		for place = 3, 3 - #group, -1 do
			digits = digits .. ALPHABET[floor(bits / 64 ^ place) % 64 + 1]
		end
		return digits .. ("="):rep(3 - #group)
	end)
	if onOneLine then return text end
	return (text:gsub(("."):rep(76), "%0\n"):gsub("\n$", ""))
end

---@param text string
---@return string
function util.Base64Decode(text)
	return (
		text:gsub("[^%w+/]", ""):gsub("..?.?.?", function(group)
			local bits = 0
			for place = 1, 4 do
				bits = bits * 64 + (place <= #group and ALPHABET:find(group[place], 1, true) - 1 or 0)
			end
			return string.char(floor(bits / 65536), floor(bits / 256) % 256, bits % 256):sub(1, #group - 1)
		end)
	)
end

---@param name string
---@param low number
---@param high number
---@param seed? number
---@return number
function util.SharedRandom(name, low, high, seed)
	return low + (high - low) * util.CRC(util.CRC(name .. "/" .. (seed or 0))) / 2 ^ 32
end
lib.approximate("util.", "SharedRandom", "Repeatable, but not the game's numbers.")

---@param origin Vector
---@param direction Vector
---@param point Vector
---@param normal Vector
---@return Vector?
---@return number?
function util.IntersectRayWithPlane(origin, direction, point, normal)
	local distance = (point - origin):Dot(normal) / direction:Dot(normal)
	if distance >= 0 and distance < math.huge then return origin + direction * distance, distance end
end

---@param start Vector
---@param finish Vector
---@param point Vector
---@return number
---@return Vector
---@return number
function util.DistanceToLine(start, finish, point)
	local direction, length = (finish - start):GetNormalized(), start:Distance(finish)
	local along = (point - start):Dot(direction)
	local nearest = start + direction * math.Clamp(along, 0, length)
	return nearest:Distance(point), nearest, along
end

---@param angles Angle
---@param fov number
---@param x number
---@param y number
---@param width number
---@param height number
---@return Vector
function util.AimVector(angles, fov, x, y, width, height)
	local distance = width / 2 / math.tan(math.rad(fov) / 2)
	local ray = angles:Forward() * distance + angles:Right() * (x - width / 2) + angles:Up() * (height / 2 - y)
	return ray:GetNormalized()
end

---The fractions of `delta` at which the ray enters and leaves.
---@param origin Vector
---@param delta Vector
---@param centre Vector
---@param radius number
---@return number?
---@return number?
function util.IntersectRayWithSphere(origin, delta, centre, radius)
	local nearest = (centre - origin):Dot(delta) / delta:LengthSqr()
	local half = math.sqrt((radius ^ 2 - centre:DistToSqr(origin + delta * nearest)) / delta:LengthSqr())
	if nearest + half >= 0 and nearest - half <= 1 then
		return math.max(nearest - half, 0), math.min(nearest + half, 1)
	end
end

---@param centre Vector
---@param radius number
---@param otherCentre Vector
---@param otherRadius number
---@return boolean
function util.IsSphereIntersectingSphere(centre, radius, otherCentre, otherRadius)
	return centre:Distance(otherCentre) <= radius + otherRadius
end

---@param mins Vector
---@param maxs Vector
---@param centre Vector
---@param radius number
---@return boolean
function util.IsBoxIntersectingSphere(mins, maxs, centre, radius)
	local nearest = Vector(centre)
	for axis = 1, 3 do
		nearest[axis] = math.Clamp(centre[axis], mins[axis], maxs[axis])
	end
	return nearest:Distance(centre) <= radius
end

---@param point Vector
---@param apex Vector
---@param axis Vector
---@param sine number
---@param length number
---@return boolean
function util.IsPointInCone(point, apex, axis, sine, length)
	local along = (point - apex):Dot(axis)
	return along >= 0 and along <= length and (point - apex):Cross(axis):Length() <= sine * point:Distance(apex)
end

local STACK = lib.defineClass(lib.metatables, "Stack")

---@return Stack
function util.Stack() return setmetatable({}, STACK) end

---@param value any
function STACK:Push(value) self[#self + 1] = value end

---@param count? integer
---@return any[]
function STACK:PopMulti(count)
	local popped = {}
	if (count or 1) > #self then error("attempted to pop more elements than there are in the stack", 2) end
	for index = 1, count or 1 do
		popped[index] = table.remove(self)
	end
	return popped
end

---@param count? integer
---@return any
function STACK:Pop(count) return table.remove(self:PopMulti(count)) end

---@return any
function STACK:Top() return self[#self] end

---@return integer
function STACK:Size() return #self end

local TIMER = lib.defineClass(lib.metatables, "Timer")

---@param seconds? number
---@return Timer
function util.Timer(seconds)
	local stopwatch = setmetatable({}, TIMER)
	stopwatch:Start(seconds or 0)
	return stopwatch
end

---@param seconds number
function TIMER:Start(seconds)
	self.starttime, self.endtime = CurTime(), CurTime() + seconds
end

function TIMER:Reset()
	self.starttime, self.endtime = CurTime(), nil
end

---@return boolean
function TIMER:Started() return self.endtime ~= nil end

---@return boolean
function TIMER:Elapsed() return self.endtime == nil or self.endtime <= CurTime() end

---@return number
function TIMER:GetElaspedTime() return self:Started() and CurTime() - self.starttime or self.starttime end

---@param text any
---@return any
function util.FilterText(text) return text end

util.IsValidProp = util.IsValidModel
lib.fixed(client, "util.", "IsBinaryModuleInstalled IsValidRagdoll", false)

local PARSERS = {
	vector = Vector,
	angle = Angle,
	float = tonumber,
	number = tonumber,
	bool = tobool,
	boolean = tobool,
	string = tostring,
	int = function(text) return math.Round(tonumber(text)) end,
}

---@param text string
---@param kind string
---@return any
function util.StringToType(text, kind)
	local parse = PARSERS[kind:lower()]
	return parse and parse(text)
end

---@param value any
---@return string
function util.TypeToString(value)
	if isvector(value) or isangle(value) then return ("%.2f %.2f %.2f"):format(value:Unpack()) end
	if type(value) == "boolean" then return value and "1" or "0" end
	return type(value) == "number" and util.NiceFloat(value) or tostring(value)
end

---@param number number
---@return string
function util.NiceFloat(number) return (("%.7f"):format(number):gsub("%.?0*$", "")) end

---@return string
function util.DateStamp()
	local now = os.date("*t")
	return ("%d-%d-%d %02d-%02d-%02d"):format(now.year, now.month, now.day, now.hour, now.min, now.sec)
end

local lastCycle = lib.remember({ time = 0 }, 1)

---Milliseconds since the last call.
---@return number
function util.TimerCycle()
	local before = lastCycle.time
	lastCycle.time = SysTime()
	return (lastCycle.time - before) * 1000
end

-- A 64-bit id is too long for a double, so its first five digits are kept apart.
local STEAM_PREFIX, FIRST_ACCOUNT = "76561", 197960265728

---@param id string
---@return string
function util.SteamIDTo64(id)
	local parity, half = lib.check(id, "string", 1, "SteamIDTo64"):match("^STEAM_%d:([01]):(%d+)$")
	return parity and ("%s%.0f"):format(STEAM_PREFIX, FIRST_ACCOUNT + half * 2 + parity) or "0"
end

---@param id string
---@return string
function util.SteamIDFrom64(id)
	local rest = lib.check(id, "string", 1, "SteamIDFrom64"):match("^" .. STEAM_PREFIX .. "(%d+)$")
	local account = math.max((tonumber(rest) or 0) - FIRST_ACCOUNT, 0)
	return ("STEAM_0:%d:%d"):format(account % 2, floor(account / 2))
end

local function same(name) return name end
lib.inert(client, "", "Model Sound Particle", same)
lib.inert(client, "util.", "PrecacheModel PrecacheSound AddNetworkString ScreenShake BlastDamage")

local UNDRAWN = "Accepted, but the engine's decals, trails and particle systems are not drawn."
lib.fixed(client, "util.", "Decal DecalEx SpriteTrail ParticleTracer ParticleTracerEx", nil, UNDRAWN)
lib.fixed(client, "", "ParticleEffect ParticleEffectAttach", nil, UNDRAWN)
lib.inert(client, "util.", "NetworkStringToID", 0)

-- Cookies last for the run.
cookie = {}
local cookies = lib.remember({}, 1)

---@param name string
---@param value any
function cookie.Set(name, value) cookies[name] = value ~= nil and tostring(value) or nil end

---@param name string
function cookie.Delete(name) cookies[name] = nil end

---@param name string
---@param default any
---@return any
function cookie.GetString(name, default) return cookies[name] or default end

---@param name string
---@param default any
---@return any
function cookie.GetNumber(name, default) return tonumber(cookies[name]) or default end
