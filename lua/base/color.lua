-- `Color`. Unlike vectors, colours are plain tables.
local lib = ...

local min, max, abs, floor, tonumber, setmetatable = math.min, math.max, math.abs, math.floor, tonumber, setmetatable
local COLOR = lib.defineClass(lib.metatables, "Color")
COLOR.MetaID = TYPE_COLOR

---Channels are capped at 255, but have no lower limit and are not rounded.
---@param r number
---@param g number
---@param b number
---@param a? number
---@return Color
local function newColor(r, g, b, a)
	local red, green, blue, alpha = tonumber(r), tonumber(g), tonumber(b), tonumber(a or 255)
	if not (red and green and blue and alpha) then
		for position = 1, 4 do
			lib.check((select(position, r, g, b, a)), "number", position, "Color")
		end
	end
	return setmetatable({ r = min(red, 255), g = min(green, 255), b = min(blue, 255), a = min(alpha, 255) }, COLOR)
end
Color = newColor

color_white, color_black, color_transparent = Color(255, 255, 255), Color(0, 0, 0), Color(255, 255, 255, 0)

---@param value any
---@return boolean
function IsColor(value) return getmetatable(value) == COLOR end

---@param color Color
---@param alpha number
---@return Color
function ColorAlpha(color, alpha) return newColor(color.r, color.g, color.b, alpha) end

---@param withAlpha? boolean
---@return Color
function ColorRand(withAlpha)
	return newColor(
		math.random(0, 255),
		math.random(0, 255),
		math.random(0, 255),
		withAlpha and math.random(0, 255) or 255
	)
end

---@param text string
---@return Color
function HexToColor(text)
	local digits = text:match("^#?(%x+)$") or ""
	if #digits == 3 or #digits == 4 then digits = digits:gsub(".", "%0%0") end
	if #digits ~= 6 and #digits ~= 8 then error("'" .. text .. "' is not a hexadecimal colour", 2) end
	local channels = {}
	for pair in digits:gmatch("..") do
		channels[#channels + 1] = tonumber(pair, 16)
	end
	return newColor(unpack(channels))
end

local SCHEME = {
	FgColor = { 255, 220, 0, 100 },
	BgColor = { 0, 0, 0, 76 },
	BrightFg = { 255, 220, 0, 255 },
	DamagedFg = { 180, 0, 0, 230 },
	BrightDamagedFg = { 255, 0, 0, 255 },
	Normal = { 255, 208, 64, 255 },
	Caution = { 255, 48, 0, 255 },
}

---@param name string
---@return Color?
function NamedColor(name) return SCHEME[name] and newColor(unpack(SCHEME[name])) end
lib.approximate("", "NamedColor", "Knows the HUD's seven main colours.")

---The hue, and the largest and smallest channel from 0 to 1.
local function toHue(color)
	local r, g, b = color.r / 255, color.g / 255, color.b / 255
	local high, low = max(r, g, b), min(r, g, b)
	if high == low then return 0, high, low end
	local sixths = high == r and (g - b) / (high - low)
		or high == g and (b - r) / (high - low) + 2
		or (r - g) / (high - low) + 4
	return sixths % 6 * 60, high, low
end

local function fromHue(hue, high, low)
	local function channel(offset)
		local sixths = (offset + hue / 60) % 6
		-- The game truncates; the nudge keeps a round trip from losing a level to rounding.
		return floor(math.Clamp(high - (high - low) * max(0, min(sixths, 4 - sixths, 1)), 0, 1) * 255 + 1e-6)
	end
	return newColor(channel(5), channel(3), channel(1))
end

---@param color Color
---@return number
---@return number
---@return number
function ColorToHSV(color)
	local hue, high, low = toHue(color)
	return hue, high > 0 and (high - low) / high or 0, high
end

---@param color Color
---@return number
---@return number
---@return number
function ColorToHSL(color)
	local hue, high, low = toHue(color)
	return hue, high > low and (high - low) / (1 - abs(high + low - 1)) or 0, (high + low) / 2
end

---@return number
---@return number
---@return number
function COLOR:ToHWB()
	local hue, high, low = toHue(self)
	return hue, low, 1 - high
end

---@param hue number
---@param saturation number
---@param value number
---@return Color
function HSVToColor(hue, saturation, value) return fromHue(hue, value, value * (1 - saturation)) end

---@param hue number
---@param saturation number
---@param lightness number
---@return Color
function HSLToColor(hue, saturation, lightness)
	local spread = saturation * min(lightness, 1 - lightness)
	return fromHue(hue, lightness + spread, lightness - spread)
end

---@param hue number
---@param whiteness number
---@param blackness number
---@return Color
function HWBToColor(hue, whiteness, blackness)
	local total = max(whiteness + blackness, 1)
	return fromHue(hue, 1 - blackness / total, whiteness / total)
end

COLOR.ToHSV, COLOR.ToHSL = ColorToHSV, ColorToHSL

local COMPONENTS = {
	Hue = { ColorToHSV, HSVToColor, 1 },
	Saturation = { ColorToHSV, HSVToColor, 2 },
	Brightness = { ColorToHSV, HSVToColor, 3 },
	Lightness = { ColorToHSL, HSLToColor, 3 },
	Whiteness = { COLOR.ToHWB, HWBToColor, 2 },
	Blackness = { COLOR.ToHWB, HWBToColor, 3 },
}
for name, component in pairs(COMPONENTS) do
	local split, join, index = unpack(component)
	local function get(self) return (select(index, split(self))) end
	local function set(self, value)
		local parts = { split(self) }
		parts[index] = index == 1 and value % 360 or math.Clamp(value, 0, 1)
		self.r, self.g, self.b = join(unpack(parts)):Unpack()
	end
	COLOR["Get" .. name], COLOR["Set" .. name] = get, set
	COLOR["Add" .. name] = function(self, amount) set(self, get(self) + amount) end
end

---@return number
---@return number
---@return number
---@return number
function COLOR:Unpack() return self.r, self.g, self.b, self.a end

---@param r? number
---@param g? number
---@param b? number
---@param a? number
function COLOR:SetUnpacked(r, g, b, a)
	self.r, self.g, self.b, self.a = r or 255, g or 255, b or 255, a or 255
end

---@return number[]
function COLOR:ToTable() return { self:Unpack() } end

---@return Color
function COLOR:Copy() return newColor(self:Unpack()) end

---@return Vector
function COLOR:ToVector() return Vector(self.r / 255, self.g / 255, self.b / 255) end

---@param omitAlpha? boolean
---@return string
function COLOR:ToHex(omitAlpha)
	return (omitAlpha or self.a == 255) and ("#%02x%02x%02x"):format(self:Unpack())
		or ("#%02x%02x%02x%02x"):format(self:Unpack())
end

---@param target Color
---@param fraction number
---@return Color
function COLOR:Lerp(target, fraction)
	local function mix(channel) return Lerp(fraction, self[channel], target[channel]) end
	return newColor(mix("r"), mix("g"), mix("b"), mix("a"))
end

function COLOR:__tostring() return ("%d %d %d %d"):format(self:Unpack()) end

function COLOR:__eq(other)
	return self.r == other.r and self.g == other.g and self.b == other.b and self.a == other.a
end
