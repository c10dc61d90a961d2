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
		for place = 3, 3 - #group, -1 do digits = digits .. ALPHABET[floor(bits / 64 ^ place) % 64 + 1] end
		return digits .. ("="):rep(3 - #group)
	end)
	if onOneLine then return text end
	return (text:gsub(("."):rep(76), "%0\n"):gsub("\n$", ""))
end

---@param text string
---@return string
function util.Base64Decode(text)
	return (text:gsub("[^%w+/]", ""):gsub("..?.?.?", function(group)
		local bits = 0
		for place = 1, 4 do bits = bits * 64 + (place <= #group and ALPHABET:find(group[place], 1, true) - 1 or 0) end
		return string.char(floor(bits / 65536), floor(bits / 256) % 256, bits % 256):sub(1, #group - 1)
	end))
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
	return (angles:Forward() * distance + angles:Right() * (x - width / 2) + angles:Up() * (height / 2 - y)):GetNormalized()
end

local PARSERS = {
	vector = Vector, angle = Angle, float = tonumber, number = tonumber, bool = tobool, boolean = tobool, string = tostring,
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
function util.NiceFloat(number)
	return (("%.7f"):format(number):gsub("%.?0*$", ""))
end

---@return string
function util.DateStamp()
	local now = os.date("*t")
	return ("%d-%d-%d %02d-%02d-%02d"):format(now.year, now.month, now.day, now.hour, now.min, now.sec)
end

local function same(name) return name end
lib.inert(client, "", "Model Sound Particle", same)
lib.inert(client, "util.", "PrecacheModel PrecacheSound AddNetworkString ScreenShake Effect Decal DecalEx BlastDamage SpriteTrail")
lib.inert(client, "util.", "NetworkStringToID", 0)

-- Cookies last for the run.
cookie = {}
local cookies = lib.remember({}, 1)

---@param name string
---@param value any
function cookie.Set(name, value)
	cookies[name] = value ~= nil and tostring(value) or nil
end

---@param name string
function cookie.Delete(name)
	cookies[name] = nil
end

---@param name string
---@param default any
---@return any
function cookie.GetString(name, default)
	return cookies[name] or default
end

---@param name string
---@param default any
---@return any
function cookie.GetNumber(name, default)
	return tonumber(cookies[name]) or default
end
