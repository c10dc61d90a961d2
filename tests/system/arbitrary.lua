-- Calls each function in names.lua, in an order and with arguments that depend on the global Seed.

-- `frisket test` finds this file too, and should take it for a helper.
if expect then return end

local random, pcall, unpack, print = math.random, pcall, unpack, print
local function pick(list) return list[random(#list)] end

-- These would end the test rather than exercise it.
local spared = {}
for name in ("hook.Remove math.randomseed module setfenv debug.setfenv table.move"):gmatch("%S+") do
	spared[name] = true
end

local SMALL = { 0, 1, 1, 2, 3, 8, 16, 50, 255, -1, 0.5, -0.5 }
local ALL = table.Add({ 1e-40, 2 ^ 31, -2 ^ 31, 1e30, 1 / 0, -1 / 0, 0 / 0 }, SMALL)
local numbers = ALL
local function number() return pick(numbers) end

local target = GetRenderTarget("arbitrary", 16, 16)
local objects = {
	IMaterial = CreateMaterial("arbitrary", "UnlitGeneric", { ["$basetexture"] = "arbitrary" }),
	ITexture = target,
	IMesh = Mesh(),
	Entity = ClientsideModel("models/hunter/blocks/cube1x1x1.mdl"),
	Player = LocalPlayer(),
	Weapon = LocalPlayer():GetActiveWeapon(),
	Panel = vgui.Create("DButton"),
	ConVar = CreateClientConVar("arbitrary", "1"),
	VMatrix = Matrix(),
	Vector = Vector(1, 2, 3),
	Angle = Angle(1, 2, 3),
	Color = Color(1, 2, 3),
	File = file.Open("arbitrary.txt", "wb", "DATA"),
	MarkupObject = markup.Parse("<b>a</b>"),
}
local pool = table.ClearKeys(objects)
local strings =
	{ "", "a", "\0\255", "$basetexture", "$color", "$alpha", "arbitrary", "DermaDefault", "%", "../..", "3D" }

local makers = {
	function() return Vector(number(), number(), number()) end,
	function() return Angle(number(), number(), number()) end,
	function() return { r = number(), g = number(), b = number(), a = number() } end,
	function() return random(2) == 1 end,
	function() return pick(strings) end,
	function() return pick(pool) end,
	function() end,
	function()
		return function() end
	end,
	function()
		local function vertex() return { x = number(), y = number(), u = number(), pos = Vector(number(), 1, 1) } end
		return {
			vertex(),
			vertex(),
			vertex(),
			x = number(),
			w = number(),
			h = number(),
			size = number(),
			fov = number(),
			znear = number(),
			blursize = pick({ 0, 2, -1, 0 / 0 }),
			type = pick(strings),
			format = "png",
		}
	end,
	number,
	number,
	number,
	number,
	number,
	number,
}
local makerOfType = { number = number, Vector = makers[1], Angle = makers[2], table = makers[9], string = makers[5] }
for class, object in pairs(objects) do
	makerOfType[class] = makerOfType[class] or function() return object end
end

-- An argument of the wrong type is replaced by what the error asks for, so that calls get past the checks.
local function call(callee, receiver)
	local arguments = {}
	for index = 1, 12 do
		arguments[index] = pick(makers)()
	end
	arguments[1] = receiver or arguments[1]
	for _ = 1, 12 do
		local ok, problem = pcall(callee, unpack(arguments, 1, 12))
		local index, wanted = tostring(not ok and problem):match("bad argument #(%d+) .-%((%w+) expected")
		if not index then return end
		arguments[tonumber(index)] = (makerOfType[wanted] or pick(makers))()
	end
end

local calls, drawing = {}, {}
for name in include("names.lua"):gmatch("%S+") do
	local class, method = name:match("^(.*):(.*)$")
	local receiver, callee = objects[class], _G
	if class then
		receiver = receiver or vgui.GetControlTable(class) and vgui.Create(class)
		callee = receiver and receiver[method] or (FindMetaTable(class) or {})[method]
	else
		for part in name:gmatch("[^.]+") do
			callee = istable(callee) and callee[part]
		end
	end
	if isfunction(callee) and not spared[name] then
		-- A control counts through rows and tiles in Lua, as the game's does, and would only meet the time limit.
		local range = class and vgui.GetControlTable(class) and SMALL or ALL
		calls[#calls + 1] = function()
			numbers = range
			call(callee, receiver)
		end
		local library = name:match("^%a+")
		if ({ render = 1, surface = 1, cam = 1, mesh = 1, draw = 1 })[library] then
			drawing[#drawing + 1] = calls[#calls]
		end
	end
end
assert(#calls > 1500 and #drawing > 150)

local done = 0
hook.Add("PreRender", "arbitrary", function()
	if done == 0 then
		math.randomseed(_G.Seed)
		table.Shuffle(calls)
	end
	for _ = 1, #calls / 6 + 1 do
		done = done + 1
		calls[done % #calls + 1]()
		pick(drawing)()
	end
	if done > #calls then print("called them all") end
end)
