-- `Color`. Unlike vectors, colours are plain tables.

local check = require("standard.arguments").check

local min, floor, tonumber, setmetatable = math.min, math.floor, tonumber, setmetatable

---@class Color: RGBA
---@field a number
local Color = { MetaID = 255 }
Color.__index = Color
RegisterMetaTable("Color", Color)

---Channels are capped at 255, but have no lower limit and are not rounded.
---@param r number|string
---@param g number|string
---@param b number|string
---@param a? number|string
---@return Color
local function newColor(r, g, b, a)
	local red, green, blue, alpha = tonumber(r), tonumber(g), tonumber(b), tonumber(a or 255)
	return setmetatable({
		r = min(red or check(r, "number", 1, "Color"), 255),
		g = min(green or check(g, "number", 2, "Color"), 255),
		b = min(blue or check(b, "number", 3, "Color"), 255),
		a = min(alpha or check(a, "number", 4, "Color"), 255),
	}, Color)
end

---@api shared exact
_G.Color = newColor

---@api shared value
color_white = newColor(255, 255, 255)
---@api shared value
color_black = newColor(0, 0, 0)
---@api shared value
color_transparent = newColor(255, 255, 255, 0)

---@api shared exact
---@param value any
---@return boolean
function IsColor(value) return getmetatable(value) == Color end

---@api shared exact
---@param color RGBA
---@param alpha number
---@return Color
function ColorAlpha(color, alpha) return newColor(color.r, color.g, color.b, alpha) end

---@api shared exact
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

---@api shared exact
---@param text string
---@return Color
function HexToColor(text)
	local digits = string.match(text, "^#?(%x+)$") or ""
	if #digits == 3 or #digits == 4 then digits = string.gsub(digits, ".", "%0%0") end
	if #digits ~= 6 and #digits ~= 8 then error("'" .. text .. "' is not a hexadecimal colour", 2) end
	---@param at integer
	---@return integer
	local function channel(at) return tonumber(string.sub(digits, at, at + 1), 16) or 255 end
	return newColor(channel(1), channel(3), channel(5), channel(7))
end

---Channels are truncated as the game's are, so a round trip may lose a level to rounding.
---@param hue number
---@param chroma number How far the strongest channel is above the weakest.
---@param weakest number
---@return Color
local function fromHue(hue, chroma, weakest)
	local sixths = hue % 360 / 60
	---@param peak integer The hue at which the channel is alone, in sixths of a turn.
	---@return number
	local function channel(peak)
		local share = 1 - math.Clamp(math.max(peak - 1 - sixths, sixths - (peak + 1)), 0, 1)
		return math.Clamp(floor((weakest + chroma * share) * 255), 0, 255)
	end
	return newColor(channel(sixths < 3 and 0 or 6), channel(2), channel(4))
end

---@api shared exact
---@param hue number
---@param saturation number
---@param value number
---@return Color
function HSVToColor(hue, saturation, value) return fromHue(hue, value * saturation, value - value * saturation) end

---@api shared exact
---@param hue number
---@param saturation number
---@param lightness number
---@return Color
function HSLToColor(hue, saturation, lightness)
	local chroma = saturation * (1 - math.abs(2 * lightness - 1))
	return fromHue(hue, chroma, lightness - chroma / 2)
end

---Where the two add up to more than 1, the game gives the opposite hue, and not the grey of CSS.
---@api shared exact
---@param hue number
---@param whiteness number
---@param blackness number
---@return Color
function HWBToColor(hue, whiteness, blackness)
	return HSVToColor(hue, blackness < 1 and 1 - whiteness / (1 - blackness) or 0, 1 - blackness)
end

---@api shared exact
---@return number
---@return number
---@return number
function Color:ToHSV() return ColorToHSV(self) end

---@api shared exact
---@return number
---@return number
---@return number
function Color:ToHSL() return ColorToHSL(self) end

---@api shared exact
---@return number
---@return number
---@return number
function Color:ToHWB()
	local hue, saturation, value = ColorToHSV(self)
	return hue, value * (1 - saturation), 1 - value
end

---@class ColorSpace
---@field split fun(color: Color): number, number, number
---@field join fun(hue: number, second: number, third: number): Color

---@type ColorSpace, ColorSpace, ColorSpace
local HSV, HSL, HWB =
	{ split = Color.ToHSV, join = HSVToColor },
	{ split = Color.ToHSL, join = HSLToColor },
	{ split = Color.ToHWB, join = HWBToColor }

---@param color Color
---@param space ColorSpace
---@param index integer
---@return number
local function get(color, space, index) return (select(index, space.split(color))) end

---@param color Color
---@param space ColorSpace
---@param index integer
---@param value number
local function set(color, space, index, value)
	local parts = { space.split(color) }
	parts[index] = index == 1 and value % 360 or math.Clamp(value, 0, 1)
	color.r, color.g, color.b = space.join(unpack(parts)):Unpack()
end

---@api shared exact
---@return number
function Color:GetHue() return get(self, HSV, 1) end

---@api shared exact
---@param value number
function Color:SetHue(value) set(self, HSV, 1, value) end

---@api shared exact
---@param amount number
function Color:AddHue(amount) set(self, HSV, 1, get(self, HSV, 1) + amount) end

---@api shared exact
---@return number
function Color:GetSaturation() return get(self, HSV, 2) end

---@api shared exact
---@param value number
function Color:SetSaturation(value) set(self, HSV, 2, value) end

---@api shared exact
---@param amount number
function Color:AddSaturation(amount) set(self, HSV, 2, get(self, HSV, 2) + amount) end

---@api shared exact
---@return number
function Color:GetBrightness() return get(self, HSV, 3) end

---@api shared exact
---@param value number
function Color:SetBrightness(value) set(self, HSV, 3, value) end

---@api shared exact
---@param amount number
function Color:AddBrightness(amount) set(self, HSV, 3, get(self, HSV, 3) + amount) end

---@api shared exact
---@return number
function Color:GetLightness() return get(self, HSL, 3) end

---@api shared exact
---@param value number
function Color:SetLightness(value) set(self, HSL, 3, value) end

---@api shared exact
---@param amount number
function Color:AddLightness(amount) set(self, HSL, 3, get(self, HSL, 3) + amount) end

---@api shared exact
---@return number
function Color:GetWhiteness() return get(self, HWB, 2) end

---@api shared exact
---@param value number
function Color:SetWhiteness(value) set(self, HWB, 2, value) end

---@api shared exact
---@param amount number
function Color:AddWhiteness(amount) set(self, HWB, 2, get(self, HWB, 2) + amount) end

---@api shared exact
---@return number
function Color:GetBlackness() return get(self, HWB, 3) end

---@api shared exact
---@param value number
function Color:SetBlackness(value) set(self, HWB, 3, value) end

---@api shared exact
---@param amount number
function Color:AddBlackness(amount) set(self, HWB, 3, get(self, HWB, 3) + amount) end

---@api shared exact
---@return number
---@return number
---@return number
---@return number
function Color:Unpack() return self.r, self.g, self.b, self.a end

---@api shared exact
---@param r? number
---@param g? number
---@param b? number
---@param a? number
function Color:SetUnpacked(r, g, b, a)
	self.r, self.g, self.b, self.a = r or 255, g or 255, b or 255, a or 255
end

---@api shared exact
---@return number[]
function Color:ToTable() return { self:Unpack() } end

---@api shared exact
---@return Color
function Color:Copy() return newColor(self:Unpack()) end

---@api shared exact
---@return Vector
function Color:ToVector() return Vector(self.r / 255, self.g / 255, self.b / 255) end

---@api shared exact
---@param omitAlpha? boolean
---@return string
function Color:ToHex(omitAlpha)
	return string.format((omitAlpha or self.a == 255) and "#%02x%02x%02x" or "#%02x%02x%02x%02x", self:Unpack())
end

---@api shared exact
---@param target RGBA
---@param fraction number
---@return Color
function Color:Lerp(target, fraction)
	---@param channel string
	---@return number
	local function mix(channel) return Lerp(fraction, self[channel], target[channel]) end
	return newColor(mix("r"), mix("g"), mix("b"), mix("a"))
end

---@return string
function Color:__tostring() return string.format("%d %d %d %d", self:Unpack()) end

---@param other Color
---@return boolean
function Color:__eq(other)
	return self.r == other.r and self.g == other.g and self.b == other.b and self.a == other.a
end

return Color
