-- The globals that make materials, and those that ask about colours and the view.

local check = require("runtime.arguments").check
local metatables = require("engine.metatables")
local native = require("runtime.native")
local order = require("runtime.order")

local globals = {}

---The second result is how long loading took, which on the simulated clock is no time.
---@api shared approximate The game's own materials are generated likenesses, or missing.
---@param name string
---@param keywords? string
---@return IMaterial
---@return number
function globals.Material(name, keywords)
	return native.Material(name, type(keywords) == "string" and keywords or nil), 0
end

---@param shader string
---@param settings table<string, any>
---@param isProxy boolean
---@return MaterialDescription
local function describe(shader, settings, isProxy)
	local material = { shader = tostring(shader), parameters = {}, proxies = {} }
	for name, value in order.pairs(settings) do
		local isColor = type(value) == "table"
			and getmetatable(value) ~= nil
			and getmetatable(value) == metatables.byName.Color
		if isColor then value = string.format("{%s %s %s}", value.r, value.g, value.b) end
		if type(value) ~= "table" then
			table.insert(material.parameters, { name = name, value = value })
		elseif string.lower(tostring(name)) == "proxies" and not isProxy then
			for proxy, inner in order.pairs(value) do
				if type(inner) == "table" then table.insert(material.proxies, describe(proxy, inner, true)) end
			end
		end
	end
	return material
end

---@api client (server too) approximate Only some shaders and proxies are known: see the porting guide.
---@param name string
---@param shader string
---@param settings? table<string, any>
---@return IMaterial
function globals.CreateMaterial(name, shader, settings)
	return (
		native.CreateMaterial(
			name,
			shader,
			describe(shader, check(settings or {}, "table", 3, "CreateMaterial"), false)
		)
	)
end

---@api client approximate No entity changes its render group, which the effect does not need here.
function globals.DOFModeHack() end

---@api client exact
globals.RenderAngles = native.EyeAngles

---@api client unverified
---@return Panel
function globals.GetHUDPanel() return require("engine.panels.tree").desktop.hud end

local SCHEME = {
	FgColor = { 255, 220, 0, 100 },
	BgColor = { 0, 0, 0, 76 },
	BrightFg = { 255, 220, 0, 255 },
	DamagedFg = { 180, 0, 0, 230 },
	BrightDamagedFg = { 255, 0, 0, 255 },
	Normal = { 255, 208, 64, 255 },
	Caution = { 255, 48, 0, 255 },
}

---@api client (server too) approximate Knows the HUD's seven main colours.
---@param name string
---@return Color?
function globals.NamedColor(name) return SCHEME[name] and metatables.newColor(unpack(SCHEME[name])) end

---The hue, and the largest and smallest channel from 0 to 1.
---@param color RGBA
---@return number
---@return number
---@return number
local function toHue(color)
	local r, g, b = color.r / 255, color.g / 255, color.b / 255
	local high, low = math.max(r, g, b), math.min(r, g, b)
	if high == low then return 0, high, low end
	local sixths = high == r and (g - b) / (high - low)
		or high == g and (b - r) / (high - low) + 2
		or (r - g) / (high - low) + 4
	return sixths % 6 * 60, high, low
end

---@api shared exact
---@param color RGBA
---@return number
---@return number
---@return number
function globals.ColorToHSV(color)
	local hue, high, low = toHue(color)
	return hue, high > 0 and (high - low) / high or 0, high
end

---@api shared exact
---@param color RGBA
---@return number
---@return number
---@return number
function globals.ColorToHSL(color)
	local hue, high, low = toHue(color)
	return hue, high > low and (high - low) / (1 - math.abs(high + low - 1)) or 0, (high + low) / 2
end

return globals
